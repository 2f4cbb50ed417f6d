(** * Definitions for the cubic graphs

    The properties of graphs that the theorem on cubic graphs speaks of.

    The theorem is ours, not the paper's, which only conjectures that α_b is hard on cubic graphs.
    Its definitions are this file, Splice.v and Construction.v. A set of vertices is a function
    [C : G -> bool], and [filter C l] is the part of the list l that lies in C. *)

From Coq Require Import List Arith.
From Bcast Require Import Definitions Distance.

(** ** Colourings and codes *)

Definition bipartite (G : graph) :=
  exists colour : G -> bool, forall x y, adjacent x y = true -> colour x <> colour y.

Definition triangle_free (G : graph) :=
  forall x y z : G, adjacent x y = true -> adjacent y z = true -> adjacent x z = false.

(** Every closed neighbourhood holds exactly one vertex of C. *)
Definition perfect_code {G : graph} (C : G -> bool) :=
  forall x, length (filter C (x :: neighbours x)) = 1.
Definition has_perfect_code (G : graph) := exists C : G -> bool, perfect_code C.

(** F has a perfect code with a, one with b, and one with neither. *)
Definition three_states (F : graph) (a b : F) :=
  (exists C, perfect_code C /\ C a = true) /\
  (exists C, perfect_code C /\ C b = true) /\
  (exists C, perfect_code C /\ C a = false /\ C b = false).

(** ** Wide graphs *)

(** The half-edge (u, w) is the half of the edge uw at u. *)
Definition half_edges (G : graph) : list (G * G) :=
  flat_map (fun u => map (fun w => (u, w)) (neighbours u)) (vertices G).

(** The half-edges in the half-ball of the value k at x. *)
Definition half_ball {G : graph} (x : G) (k : nat) :=
  filter (fun '(u, w) => max 1 (dist x u + min (dist x u) (dist x w)) <=? k) (half_edges G).

Definition wide (G : graph) :=
  connected G /\ cubic G /\ triangle_free G /\
  forall (x : G) k, 4 <= k <= ecc x -> length (half_ball x k) > 6 * k.
