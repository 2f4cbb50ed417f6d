(** * Definitions: the steps and the sets I(x)

    The notions of the proof that α_b(G) <= α(G): the sets L(y), the steps that lead to the normal
    form, and the sets I(x). Only the claims in between use them, not the identity itself. *)

From Coq Require Import List Arith Bool.
From Bcast Require Import Definitions Distance Sums Hardness.Construction.
Import ListNotations.

Section Steps.
Context {H : graph}.
Notation H' := (subdivided H).
Notation G := (reduction H).

(** L(y): the endvertices at distance 2 from y. *)
Definition L (y : H') : list G := filter (fun z => dist (Base y) z =? 2) (endvertices G).

(** ** The steps and the normal form *)

(** f with the value k at x, and f with the value 1 on all of S. *)
Definition set (x : G) (k : nat) (f : G -> nat) (z : G) := if same z x then k else f z.
Definition ones_on (S : list G) (f : G -> nat) (z : G) := if member S z then 1 else f z.

Definition nearest_endvertex (x y : G) :=
  endvertex y /\ forall z, endvertex z -> dist x y <= dist x z.

(** The paper's three steps, and the step at a centre that the second needs. Each turns f into g. *)
Definition first_step (f g : G -> nat) :=
  exists x y, ~ endvertex x /\ f x >= 2 /\ nearest_endvertex x y /\ g = set y (f x) (set x 0 f).
Definition centre_step (f g : G -> nat) :=
  exists s, f (Centre s) = 1 /\ g = ones_on (leaves_of s) (set (Centre s) 0 f).
Definition second_step (f g : G -> nat) :=
  exists x y, In x (L y) /\ 2 <= f x <= 3 /\ g = ones_on (L y) f.
Definition third_step (f g : G -> nat) :=
  exists x d, In x (L (Subdivision d)) /\ 4 <= f x <= 6 /\ g = ones_on (L (Subdivision d)) f.

(** [repeated step f g]: taking the step for as long as it applies can lead from f to g. *)
Inductive repeated (step : (G -> nat) -> (G -> nat) -> Prop) : (G -> nat) -> (G -> nat) -> Prop :=
  | finished f : (forall g, ~ step f g) -> repeated step f f
  | once_more f g h : step f g -> repeated step g h -> repeated step f h.

Definition normalises (f g : G -> nat) := exists f1 f2 f3,
  repeated first_step f f1 /\ repeated centre_step f1 f2 /\
  repeated second_step f2 f3 /\ repeated third_step f3 g.

(** The value k at x is in normal form. *)
Definition normal (x : G) (k : nat) :=
  (k >= 2 -> endvertex x) /\ k <> 2 /\ k <> 3 /\ (4 <= k <= 6 -> exists u, In x (L (Original u))).

(** ** The sets I(x) *)

(** p(0), ..., p(m) is a shortest path from x, and from p(2) on it is y(2), ..., y(m) in H'. *)
Definition path_into_H' (x : G) (y : nat -> H') (m : nat) := exists p : nat -> G,
  p 0 = x /\ (forall i, i < m -> adjacent (p i) (p (1 + i)) = true) /\ dist x (p m) = m /\
  forall i, 2 <= i <= m -> p i = Base (y i).

(** [is_I x k I]: the paper allows the list I as I(x) if f(x) = k. Here k / 2 is rounded down,
    [++] joins two lists, and [seq 2 (k / 2 - 1)] is 2, 3, ..., k / 2. The path is one that stays in
    H'. For the values 4 and 5 the paper has y in H, which is what [normal] says. *)
Inductive is_I (x : G) : nat -> list G -> Prop :=
  | I_one : is_I x 1 [x]
  | I_four y : In x (L y) -> is_I x 4 (Base y :: L y)
  | I_five y y' : In x (L y) -> adjacent y y' = true -> is_I x 5 (L y ++ L y')
  | I_large k y : k >= 6 -> In x (L (y 2)) -> path_into_H' x y (k / 2) ->
      is_I x k (flat_map (fun i => L (y i)) (seq 2 (k / 2 - 1))).

(** The setting of the claims on two sets: distinct vertices x and x', values k and k' in normal
    form, and sets I and I' for them. (B2) is not assumed. *)
Definition two_sets (x : G) (k : nat) (I : list G) (x' : G) (k' : nat) (I' : list G) :=
  x <> x' /\ normal x k /\ is_I x k I /\ normal x' k' /\ is_I x' k' I'.
Definition meet (I I' : list G) := exists z, In z I /\ In z I'.
Definition touch (I I' : list G) := exists z z', In z I /\ In z' I' /\ adjacent z z' = true.

(** The sets I(x) of all broadcasting vertices, one after the other. *)
Definition union (f : G -> nat) (I : G -> list G) :=
  flat_map I (filter (fun x => 0 <? f x) (vertices G)).

End Steps.
