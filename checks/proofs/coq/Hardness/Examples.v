(** * Examples for Section 2

    Each theorem of Theorems.v, applied to H = K4. The vertices and sets are those of Samples.v. *)

From Coq Require Import List Arith Lia.
From Bcast Require Import Definitions Distance Numbered Sums.
From Bcast Require Import Hardness.Construction Hardness.Steps Hardness.Counts Hardness.Distances.
From Bcast Require Import Hardness.SingleSteps Hardness.Samples Hardness.Theorems.
From Bcast Require Import Planarity.Drawings Planarity.Theorems.
Import ListNotations.

(** ** The construction *)

Theorem hardness_connected_example : connected (reduction K4).
Proof. exact (hardness_connected K4 C). Qed.

Theorem hardness_planar_example : connected_planar (reduction K4).
Proof. exact (hardness_planar K4 K4_is_planar Q). Qed.

Theorem hardness_order_example : order (reduction K4) = 128.
Proof. now rewrite (hardness_order K4 Q). Qed.

Theorem hardness_degree_example : maximum_degree (reduction K4) 4.
Proof. exact (hardness_degree K4 C Q). Qed.

Theorem hardness_endvertices_example : length (endvertices (reduction K4)) = 84.
Proof. now rewrite (hardness_endvertices K4 Q). Qed.

Theorem hardness_subdivision_example : is_alpha (subdivided K4) 7.
Proof. destruct (hardness_subdivision K4 Q) as (_ & a & ->%alpha_K4 & A). exact A. Qed.

Theorem hardness_peel_example : exists I : list G,
  independent_set I /\ is_alpha G (length I) /\ In at_u I /\ In at_uv I.
Proof.
  destruct (hardness_peel K4 Q) as [(I & S & A & E) _]. exists I.
  do 2 (split; [assumption |]). split; apply E, degree_leaf.
Qed.

Theorem hardness_alpha_example : is_alpha (reduction K4) 91.
Proof.
  destruct (hardness_alpha K4 Q) as (a & a' & b & ->%alpha_K4 & _ & B & _ & E).
  change (order K4) with 4 in E. now replace 91 with b by lia.
Qed.

Theorem hardness_identity_example : is_alpha_b (reduction K4) 91.
Proof.
  destruct (hardness_identity K4 C Q) as (a & b & ->%alpha_K4 & _ & B & E).
  change (order K4) with 4 in E. now replace 91 with b by lia.
Qed.

(** From α_b(G) = 91 < 2 + 90 it follows that K4 has no two independent vertices. *)
Theorem hardness_decision_example : ~ alpha K4 >= 2.
Proof.
  rewrite (hardness_decision K4 C Q _ 91 2 (alpha_is_alpha K4) hardness_identity_example).
  change (order K4) with 4. lia.
Qed.

(** ** The normal form *)

Theorem hardness_L_example : length (L (Subdivision uv)) = 6 /\ exists! y, In at_u (L y).
Proof. destruct (hardness_L K4 C Q) as (_ & S & E). split; [apply S | apply E, degree_leaf]. Qed.

Theorem hardness_step1_example :
  let x := Base (Original u) in independent_broadcast (set at_u 3 (set x 0 (sample x 3))).
Proof.
  intros x. apply (hardness_step1 K4 C Q (sample x 3) x at_u).
  - now apply sample_independent.
  - now rewrite (endvertex_iff Q).
  - now apply Nat.leb_le.
  - apply (nearest_iff C Q x at_u eq_refl). exists (K u), First. now split; [| right].
Qed.

Theorem hardness_centres_example :
  let x := Centre (K u) in independent_broadcast (ones_on (leaves_of (K u)) (set x 0 (sample x 1))).
Proof. apply (hardness_centres K4 C); [now apply sample_independent | reflexivity]. Qed.

Theorem hardness_step2_example :
  independent_broadcast (ones_on (L (Subdivision uv)) (sample at_uv 3)).
Proof.
  apply (hardness_step2 K4 C Q (sample at_uv 3) at_uv (Subdivision uv)).
  - now apply sample_independent.
  - apply (leaf_in_L C Q (K1 uv)).
  - now split; apply Nat.leb_le.
  - reflexivity.
Qed.

Theorem hardness_step3_example :
  independent_broadcast (ones_on (L (Subdivision uv)) (sample at_uv 5)).
Proof.
  apply (hardness_step3 K4 C Q (sample at_uv 5) at_uv uv).
  - now apply sample_independent.
  - apply (leaf_in_L C Q (K1 uv)).
  - now split; apply Nat.leb_le.
Qed.

Theorem hardness_steps_stop_example :
  ~ exists f : nat -> G -> nat, forall i, second_step (f i) (f (1 + i)).
Proof.
  intros [f S]. apply (hardness_steps_stop K4 C Q second_step f); auto using in_eq, in_cons.
Qed.

Theorem hardness_normal_form_example : exists g, normalises (sample (Base (Original u)) 3) g /\
  independent_broadcast g /\ weight g >= 7 /\ forall x, normal x (g x).
Proof.
  destruct (hardness_normal_form K4 C Q (sample (Base (Original u)) 3)) as [[g R] N].
  - now apply sample_independent.
  - exists g. replace 7 with (weight (sample (Base (Original u)) 3)) by now vm_compute. auto.
Qed.

(** ** The sets I(x) *)

Theorem hardness_path_example : exists y, y 2 = Original u /\ path_into_H' at_u y 3.
Proof.
  apply (hardness_path K4 C Q at_u (Original u) 7); [apply (leaf_in_L C Q (K u)) |].
  split; [lia |]. rewrite <- (dist_le_ecc at_u at_v), (dist_apart C). now apply Nat.leb_le.
Qed.

Theorem hardness_I_independent_example : independent_set I4.
Proof. exact (hardness_I_independent K4 C Q _ _ _ (is_I4 First)). Qed.

Theorem hardness_six_leaves_example :
  length (L (Original u)) = 6 \/ length (L (Subdivision uv)) = 6.
Proof. exact (hardness_six_leaves K4 C Q (Original u) (Subdivision uv) eq_refl). Qed.

Theorem hardness_I_size_example : length I6 >= 9.
Proof. exact (proj2 (hardness_I_size K4 C Q _ _ _ (is_I6 First)) (le_n 6)). Qed.

Theorem hardness_meet_one_example : dist at_uv at_u <= 5.
Proof.
  destruct (hardness_meet_one K4 C Q at_uv [at_uv] at_u 5 I5) as (_ & _ & D & _).
  - apply one_against_five. discriminate.
  - exists at_uv. split; [apply in_eq | apply in_or_app; right; apply (leaf_in_L C Q (K1 uv))].
  - exact (D eq_refl).
Qed.

Theorem hardness_meet_middle_example : dist at_u also_at_u = 2.
Proof.
  apply (hardness_meet_middle K4 C Q at_u 4 I4 also_at_u 5 I5); try lia.
  - apply in_one_star; [apply is_I4 | apply is_I5 | lia ..].
  - exact (ex_intro _ at_u (conj in_I4 in_I5)).
Qed.

Theorem hardness_meet_mixed_example : dist at_u also_at_u <= 6 / 2 + 3.
Proof.
  refine (proj2 (hardness_meet_mixed K4 C Q at_u 5 I5 also_at_u 6 I6 _ _ (le_n 6)) eq_refl).
  - apply in_one_star; [apply is_I5 | apply is_I6 | lia ..].
  - exact (ex_intro _ at_u (conj in_I5 in_I6)).
Qed.

Theorem hardness_meet_large_example : dist at_u also_at_u <= 6 / 2 + 6 / 2.
Proof.
  apply (hardness_meet_large K4 C Q at_u 6 I6 also_at_u 6 I6); try lia.
  - apply in_one_star; [apply is_I6 | apply is_I6 | lia ..].
  - exact (ex_intro _ at_u (conj in_I6 in_I6)).
Qed.

Theorem hardness_only_leaves_example : forall z, In z I5 -> endvertex z.
Proof. intros z. exact (proj2 (hardness_only_leaves K4 C Q) _ _ _ z (is_I5 First) (le_n 5)). Qed.

Theorem hardness_touch_example : dist (Centre (K1 uv)) at_u <= 5.
Proof.
  refine (proj2 (hardness_touch K4 C Q (Centre (K1 uv)) 1 [Centre (K1 uv)] at_u 5 I5 _ _)).
  - apply one_against_five. discriminate.
  - exists (Centre (K1 uv)), at_uv. split; [apply in_eq |]. split; [| reflexivity].
    apply in_or_app. right. apply (leaf_in_L C Q (K1 uv)).
Qed.

Theorem hardness_union_example : exists I,
  independent_set (union (sample at_u 6) I) /\ length (union (sample at_u 6) I) >= 10.
Proof.
  destruct (hardness_union K4 C Q (sample at_u 6)) as [[I S] U].
  - now apply sample_independent.
  - apply sample_normal.
  - exists I. replace 10 with (weight (sample at_u 6)) by now vm_compute. exact (proj2 (U I S)).
Qed.
