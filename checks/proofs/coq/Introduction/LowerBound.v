(** * The lower bound

    α_b >= α: the value 1 on an independent set is an independent broadcast, provided that there
    is a second vertex, so that (B1) allows the value 1. *)

From Coq Require Import List Arith Bool Lia.
From Bcast Require Import Definitions Distance Sums Introduction.Construction.
Import ListNotations.

Section LowerBound.
Context {G : graph}.
Hypothesis C : connected G.

Lemma ecc_positive (x : G) : order G >= 2 -> ecc x >= 1.
Proof.
  intros N. destruct (ecc x) eqn:E; [| lia]. enough (order G <= length [x]) by (simpl in *; lia).
  apply NoDup_incl_length; [apply listed_once |]. intros y _. left. apply (dist_zero C).
  pose proof (dist_le_ecc x y). lia.
Qed.

Lemma dist_two (x y : G) : dist x y >= 2 <-> x <> y /\ adjacent x y = false.
Proof.
  rewrite <- not_true_iff_false, <- (dist_one C). split.
  - intros D. split; [intros ->; rewrite dist_refl in D |]; lia.
  - intros [N D]. assert (dist x y <> 0) by now intros ?%(dist_zero C). lia.
Qed.

(** Section 1: an independent set, with the value 1 on each vertex, is a broadcast. *)
Lemma ones_broadcast (I : list G) : order G >= 2 -> independent_set I ->
  independent_broadcast (ones I) /\ weight (ones I) = length I.
Proof.
  intros N [D S]. unfold ones. split; [split |].
  - apply (B1_iff C). intros x. pose proof (ecc_positive x N). destruct member; lia.
  - apply (B2_iff C). intros x y. unfold member. do 2 destruct in_dec; try lia.
    intros. apply dist_two. auto.
  - now rewrite weight_sum, <- count_sum, count_member.
Qed.

(** Section 1, and the end of Section 2: α_b >= α. *)
Lemma alpha_le_alpha_b a b : order G >= 2 -> is_alpha G a -> is_alpha_b G b -> b >= a.
Proof. intros N [(I & S & <-) _] [_ M]. apply M. exists (ones I). now apply ones_broadcast. Qed.

End LowerBound.
