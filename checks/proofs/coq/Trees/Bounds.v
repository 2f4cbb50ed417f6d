(** * Definitions: the bounds g

    The functions g, and conditions (iii) to (v) of Lemma 3.5.

    [Z] is the integers. [fst] and [snd] take a pair apart, and [<=?] is the test for ≤. *)

From Coq Require Import List ZArith.
Local Open Scope Z_scope.

(** ** The function g *)

(** A pair (p, q), and the function g_(p,q). *)
Definition bound := (Z * Z)%type.
Definition g (b : bound) (d : Z) : Z := if d <=? fst b then 0 else d - fst b + snd b - 1.

Definition in_range (n : Z) (b : bound) := - n <= fst b <= n /\ 1 <= snd b <= n.

(** The largest and the least h(b), where b is [first] or a member of [others]. *)
Definition max_over (h : bound -> Z) first others := fold_right Z.max (h first) (map h others).
Definition min_over (h : bound -> Z) first others := fold_right Z.min (h first) (map h others).

(** ** The conditions of Lemma 3.5 *)

(** [b_in] is (p_in, q_in), and [b_out] is (p_out, q_out). [in0], [out0], [in1] and [out1] are the
    pairs with the superscripts (0) and (1). *)
Definition condition_iii (b_in in0 out1 : bound) :=
  forall d, d >= 0 -> g in0 d = Z.min (g b_in d) (g out1 (d + 1)).
Definition condition_iv (b_in in1 out0 : bound) :=
  forall d, d >= 0 -> g in1 d = Z.min (g b_in (d + 1)) (g out0 (d + 1)).
Definition condition_v (b_out out0 out1 : bound) :=
  forall d, d >= 1 -> g b_out d <= Z.min (g out0 d) (g out1 (d + 1)).

(** The four pairs are in range and satisfy (iii), (iv) and (v). *)
Definition fitting (n : Z) (b_in b_out in0 out0 in1 out1 : bound) :=
  (in_range n in0 /\ in_range n out0 /\ in_range n in1 /\ in_range n out1) /\
  condition_iii b_in in0 out1 /\ condition_iv b_in in1 out0 /\ condition_v b_out out0 out1.

(** The one entry of the table at which Lemmas 3.5 and 3.6 fail as they are printed. *)
Definition corner (n : Z) (b_in b_out : bound) := b_in = (- n, n) /\ b_out = (- n, n).
