(** * Definitions: parts and their tables

    Parts of a rooted tree and their tables W, as in docs/mathematics/fast-algorithm.md.

    This recurrence is ours and is not in the paper. Rooted trees are defined in Trees/Rooted.v.
    [C1] and [C2] of Trees/Compatible.v are (B1) and (B2) for the vertices of a set. *)

From Coq Require Import List.
From Bcast Require Import Definitions Distance Trees.Rooted Trees.Compatible.

(** A part at u is a set X of some whole branches below u, with or without u itself. *)
Definition is_part {T : rooted} (u : T) (X : list T) :=
  NoDup X /\ exists chosen, incl chosen (children u) /\
    forall x, x <> u -> (In x X <-> exists v, In v chosen /\ descends x v = true).

(** X is the union of the disjoint parts X1 and X2 at u. *)
Definition is_join {T : rooted} (u : T) (X1 X2 X : list T) :=
  is_part u X1 /\ is_part u X2 /\ (forall x, In x X1 -> ~ In x X2) /\
  NoDup X /\ forall x, In x X <-> In x X1 \/ In x X2.

(** f counts for (a, c): on X it obeys (B1) and (B2), nothing broadcasts nearer to u than a, and
    nothing is heard at distance c beyond u. *)
Definition counts {G : graph} (u : G) (X : list G) (a c : nat) (f : G -> nat) :=
  C1 X f /\ C2 X f /\ forall x, In x X -> f x > 0 -> dist u x >= a /\ f x < dist u x + c.

(** W is the table of X, seen from u: W(a, c) is the greatest weight of an f that counts. *)
Definition is_table {G : graph} (u : G) (X : list G) (W : nat -> nat -> nat) :=
  forall a c, greatest (fun w => exists f, counts u X a c f /\ weight_on X f = w) (W a c).
