(** * Definitions: compatible functions and β

    Conditions (C1) to (C4), compatible functions, and β.

    A function on a set X of vertices is given as a function on all vertices, of which nothing here
    reads a value outside X. So f also serves as its own restriction. Distances and eccentricities
    are those of the whole tree. [Z.of_nat] regards a natural number as an integer, and [%Z] marks
    a formula about integers. *)

From Coq Require Import List ZArith.
From Bcast Require Import Definitions Distance Trees.Rooted Trees.Bounds.

(** ** The four conditions *)

(** (C1): no value exceeds the eccentricity. *)
Definition C1 {G : graph} (X : list G) (f : G -> nat) := forall x, In x X -> f x <= ecc x.

(** (C2): no broadcasting vertex hears another. *)
Definition C2 {G : graph} (X : list G) (f : G -> nat) :=
  forall x y, In x X -> In y X -> x <> y -> f x > 0 -> f y > 0 -> dist x y > max (f x) (f y).

(** (C3): each value keeps below the bound that comes in through u. *)
Definition C3 {G : graph} (X : list G) (u : G) (b_in : bound) (f : G -> nat) :=
  forall x, In x X -> (Z.of_nat (f x) <= g b_in (Z.of_nat (dist u x)))%Z.

(** (C4): each broadcasting vertex leaves the outside at least the bound that goes out. *)
Definition C4 {G : graph} (X : list G) (u : G) (b_out : bound) (f : G -> nat) :=
  forall x, In x X -> f x > 0 -> forall d : Z,
    (d >= 1 -> g b_out d <= g (Z.of_nat (f x), Z.of_nat (f x)) (d + Z.of_nat (dist u x)))%Z.

(** f, as a function on V(u, i), is ((p_in, q_in), (p_out, q_out))-compatible. *)
Definition compatible {T : rooted} (u : T) (i : nat) (b_in b_out : bound) (f : T -> nat) :=
  C1 (V u i) f /\ C2 (V u i) f /\ C3 (V u i) u b_in f /\ C4 (V u i) u b_out f.

(** ** The values β *)

(** The sum of f(x) over X. *)
Definition weight_on {G : graph} (X : list G) (f : G -> nat) := list_sum (map f X).

(** β((u, i), (p_in, q_in), (p_out, q_out)) = b. *)
Definition is_beta {T : rooted} (u : T) (i : nat) (b_in b_out : bound) (b : nat) :=
  greatest (fun w => exists f, compatible u i b_in b_out f /\ weight_on (V u i) f = w) b.

(** s is one of the sums of which Lemma 3.6 takes the maximum. The vertex v stands for v_i. *)
Definition sum_of_parts {T : rooted} (u : T) (i : nat) (v : T) (b_in b_out : bound) (s : nat) :=
  exists in0 out0 in1 out1 b0 b1,
    fitting (Z.of_nat (order T)) b_in b_out in0 out0 in1 out1 /\
    is_beta u (i - 1) in0 out0 b0 /\ is_beta v (k v) in1 out1 b1 /\ s = b0 + b1.

(** (B2) lets x take the value m, as far as the vertices y with the property P are concerned. *)
Definition allowed {G : graph} (P : G -> Prop) (f : G -> nat) (x : G) (m : nat) :=
  forall y, P y -> m > 0 -> f y > 0 -> dist x y > max m (f y).
