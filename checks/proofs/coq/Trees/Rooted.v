(** * Definitions: rooted trees

    A rooted tree with ordered children, and its subtrees T(u, i).

    [length l] is the length of a list, [firstn i l] its first i members, and [nth_error l j] is
    [Some x] if x stands at place j, counting from 0. [filter test l] keeps the members that pass
    the test, and [existsb test l] says whether some member does. [=?] is the test for =. *)

From Coq Require Import List Arith.
From Bcast Require Import Definitions Distance.

(** ** Roots and children *)

(** A graph, one of its vertices, and a list for each vertex. [ordered_tree] gives them meaning. *)
Record rooted := {
  graph_of :> graph;
  root : graph_of;
  children : graph_of -> list graph_of
}.
Arguments children {_}.

(** v is a child of u if it is a neighbour of u that is farther from the root. *)
Definition child {T : rooted} (u v : T) :=
  adjacent u v = true /\ dist (root T) v > dist (root T) u.

(** T is a tree, and [children u] lists each child of u once, in any order. *)
Definition ordered_tree (T : rooted) :=
  tree T /\ forall u : T, NoDup (children u) /\ forall v, In v (children u) <-> child u v.

(** u has [k u] children, v_1 to v_k. [ith_child u i v] says that 1 ≤ i ≤ k and that v is v_i. *)
Definition k {T : rooted} (u : T) := length (children u).
Definition ith_child {T : rooted} (u : T) (i : nat) (v : T) :=
  i >= 1 /\ nth_error (children u) (i - 1) = Some v.

(** ** The subtrees T(u, i) *)

(** x is v or a descendant of v: the path from the root to x runs through v. *)
Definition descends {T : rooted} (x v : T) := dist (root T) x =? dist (root T) v + dist v x.

(** V(u, i) holds u, its first i children, and their descendants. *)
Definition inside {T : rooted} (u : T) (i : nat) (x : T) :=
  if same x u then true else existsb (descends x) (firstn i (children u)).
Definition V {T : rooted} (u : T) (i : nat) : list T := filter (inside u i) (vertices T).

(** All the pairs (u, i) with 0 ≤ i ≤ k. *)
Definition subtrees (T : rooted) : list (T * nat) :=
  flat_map (fun u => map (fun i => (u, i)) (seq 0 (1 + k u))) (vertices T).

(** ** Components, subgraphs and the diameter *)

(** [linked u x y]: a walk leads from x to y without u, so they lie in one component of G − u. *)
Inductive linked {G : graph} (u : G) : G -> G -> Prop :=
  | linked_stay x : x <> u -> linked u x x
  | linked_step x y z : x <> u -> adjacent x y = true -> linked u y z -> linked u x z.

(** H is a copy of the subgraph of G that the vertices in X induce, and [place] is the copying. *)
Definition induces {G : graph} (X : list G) (H : graph) (place : H -> G) :=
  (forall a b, place a = place b -> a = b) /\
  (forall x, In x X <-> exists a, place a = x) /\
  (forall a b, adjacent a b = adjacent (place a) (place b)).

Definition is_diameter (G : graph) (D : nat) :=
  greatest (fun d => exists x y : G, is_distance x y d) D.
