(** * Graphs, broadcasts, α and α_b

    The definitions of the paper's introduction, from scratch. Every theorem speaks of these.

    To read Coq: [f x] is f(x), [A -> B] is "if A then B", [/\] is "and", [~] is "not", [<>] is
    "differs from", and [fun x => ...] is x ↦ .... [nat] is 0, 1, 2, .... A [Prop] is a statement.
    A [bool] is the outcome of a test, so [adjacent x y = true] says that x and y are adjacent.
    Braces, as in [{G : graph}], mark a variable that Coq fills in from the others.

    [In x S] says that the list S holds x, and [NoDup S] that it holds nothing twice. [length S] is
    its number of entries, [filter test S] keeps those that pass the test, [map f S] applies f to
    each, and [list_sum] adds a list up. *)

From Coq Require Import List.

(** ** Graphs *)

(** A finite, simple, undirected graph. [x : G] says that x is a vertex of G. *)
Record graph := {
  vertex :> Type;
  vertices : list vertex;
  adjacent : vertex -> vertex -> bool;
  all_listed : forall x, In x vertices;
  listed_once : NoDup vertices;
  undirected : forall x y, adjacent x y = adjacent y x;
  no_loop : forall x, adjacent x x = false;
  same : forall x y : vertex, {x = y} + {x <> y}  (* vertices can be told apart *)
}.
Arguments adjacent {_}.  (* these two lines only shorten the notation *)
Arguments same {_}.

(** The number of vertices; the neighbours of x and their number; all degrees are 3. *)
Definition order (G : graph) := length (vertices G).
Definition neighbours {G : graph} (x : G) := filter (adjacent x) (vertices G).
Definition degree {G : graph} (x : G) := length (neighbours x).
Definition cubic (G : graph) := forall x : G, degree x = 3.

(** ** Distances and trees *)

(** m is the least, or the greatest, number with the property P. *)
Definition least (P : nat -> Prop) (m : nat) := P m /\ forall k, P k -> m <= k.
Definition greatest (P : nat -> Prop) (m : nat) := P m /\ forall k, P k -> k <= m.

(** [walk x y k]: some walk with k edges leads from x to y. [Inductive] means that this holds
    exactly when the two rules, applied again and again, give it. *)
Inductive walk {G : graph} : G -> G -> nat -> Prop :=
  | stay x : walk x x 0
  | step x y z k : adjacent x y = true -> walk y z k -> walk x z (1 + k).

Definition connected (G : graph) := order G >= 1 /\ forall x y : G, exists k, walk x y k.

(** dist(x, y) = d, and ecc(x) = e. *)
Definition is_distance {G : graph} (x y : G) (d : nat) := least (walk x y) d.
Definition is_eccentricity {G : graph} (x : G) (e : nat) :=
  greatest (fun d => exists y, is_distance x y d) e.

(** A cycle is c(0), ..., c(k - 1): three or more distinct vertices, each adjacent to the next,
    where c(k) is c(0) again. A tree is connected and has no cycle. *)
Definition is_cycle {G : graph} (c : nat -> G) (k : nat) :=
  k >= 3 /\ c k = c 0 /\
  (forall i, i < k -> adjacent (c i) (c (1 + i)) = true) /\
  (forall i j, i < j < k -> c i <> c j).
Definition tree (G : graph) := connected G /\ forall (c : nat -> G) k, ~ is_cycle c k.

(** ** Independent sets and independent broadcasts *)

(** α(G) = a. *)
Definition independent_set {G : graph} (I : list G) :=
  NoDup I /\ forall x y, In x I -> In y I -> adjacent x y = false.
Definition is_alpha (G : graph) (a : nat) :=
  greatest (fun k => exists I : list G, independent_set I /\ length I = k) a.

(** No value exceeds the eccentricity, and no broadcasting vertex hears another. *)
Definition B1 {G : graph} (f : G -> nat) := forall x e, is_eccentricity x e -> f x <= e.
Definition B2 {G : graph} (f : G -> nat) :=
  forall x y d, x <> y -> f x > 0 -> f y > 0 -> is_distance x y d -> d > max (f x) (f y).
Definition independent_broadcast {G : graph} (f : G -> nat) := B1 f /\ B2 f.

(** The sum of f(x) over all vertices. *)
Definition weight {G : graph} (f : G -> nat) := list_sum (map f (vertices G)).

(** α_b(G) = b. *)
Definition is_alpha_b (G : graph) (b : nat) :=
  greatest (fun w => exists f : G -> nat, independent_broadcast f /\ weight f = w) b.
