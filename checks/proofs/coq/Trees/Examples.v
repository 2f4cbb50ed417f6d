(** * Examples for Section 3

    Each theorem of Theorems.v, applied to the tree of Sample.v with all its hypotheses met. *)

From Coq Require Import List ZArith Bool Lia.
From Bcast Require Import Definitions Distance Numbered.
From Bcast Require Import Trees.Rooted Trees.Bounds Trees.Compatible Trees.Algorithm.
From Bcast Require Import Trees.Search Trees.Tests Trees.Sample Trees.Theorems.
From Bcast Require Trees.Arithmetic Trees.Subtrees.
Import ListNotations.

(** Three facts that are settled by computing: a range, a compatible function, a value β. *)
Ltac ranged := now apply Arithmetic.range_test_iff.
Ltac tested :=
  apply (compatible_iff _ _ (n := 4)); [ranged | ranged | now rewrite <- valid_test_iff].

Lemma beta_by_search (u : P4) i b_in b_out b :
  range_test 4 b_in && range_test 4 b_out &&
    (best (bounds_test b_in b_out) (profiles (V u i) u) =? b) = true -> is_beta u i b_in b_out b.
Proof.
  intros [[]%andb_true_iff <-%Nat.eqb_eq]%andb_true_iff. apply (best_is_beta u i (n := 4)); ranged.
Qed.
Ltac searched := apply beta_by_search; now vm_compute.

(** ** Subtrees *)

Theorem ordering_exists_example :
  exists lists, ordered_tree {| graph_of := P4; root := x3; children := lists |}.
Proof. apply ordering_exists, P4_ordered. Qed.

Theorem ith_child_exists_example : exists v, ith_child x0 2 v.
Proof. apply ith_child_exists. now vm_compute; auto. Qed.

Theorem subtree_boundary_example : exists j v, j <= 1 /\ ith_child x0 j v /\ linked x0 v x1.
Proof. now destruct (proj1 (proj1 (subtree_boundary P4 P4_ordered x0 1) x1) x1_inside). Qed.

Theorem subtree_is_tree_example : exists (H : graph) place, induces (V x0 1) H place /\ tree H.
Proof. apply subtree_is_tree, P4_ordered. Qed.

Theorem subtree_count_example : length (subtrees P4) + 1 = 8.
Proof. apply (subtree_count P4 P4_ordered). Qed.

Theorem subtree_partition_example : dist x1 x3 = dist x0 x1 + 1 + dist x2 x3.
Proof. apply (subtree_partition P4 P4_ordered _ _ _ second_child); now apply Subtrees.V_inside. Qed.

(** ** Bounds *)

Theorem restriction_example : C1 (V x0 1) both_ends /\ C2 (V x0 1) both_ends.
Proof. apply (restriction P4 P4_ordered), both_ends_independent. Qed.

Theorem one_outsider_example : (2 > 0 -> dist x1 x3 > 2) <-> (2 <= g (0, 2) 1)%Z.
Proof.
  exact (proj2 (one_outsider P4 P4_ordered x0 1 both_ends x1 x3 x1_inside x3_outside Nat.lt_0_2)).
Qed.

Theorem diameter_exists_example : exists D, is_diameter P4 D.
Proof. apply diameter_exists, P4_connected. Qed.

(** Here p is negative: x3 has the value 2 at distance 3 from x1. *)
Theorem pair_range_example :
  let p := (Z.of_nat (both_ends x3) - Z.of_nat (dist x1 x3))%Z in (p = -1 /\ Z.abs p <= 3)%Z.
Proof.
  split; [reflexivity |].
  apply (pair_range P4 P4_connected x1 both_ends 3 x3 P4_diameter (proj1 both_ends_independent)).
  exact Nat.lt_0_2.
Qed.

Theorem lemma1_example : forall d, (d >= 0 -> g (1, 3) d = Z.min (g (0, 2) d) (g (1, 4) d))%Z.
Proof. apply (lemma1 4 (1, 4)%Z [(0, 2)%Z]). intros b [<- | [<- | []]]; ranged. Qed.

Theorem encoding_inwards_example : exists b, in_range 4 b /\ forall x m, In x (V x0 1) ->
  (allowed (fun y => ~ In y (V x0 1)) both_ends x m <->
   (Z.of_nat m <= g b (Z.of_nat (dist x0 x)))%Z).
Proof.
  apply (encoding_inwards P4 P4_ordered); [apply both_ends_independent |].
  exact (ex_intro _ x3 (conj x3_outside Nat.lt_0_2)).
Qed.

Theorem encoding_outwards_example : exists b, in_range 4 b /\ forall x m, ~ In x (V x0 1) ->
  (allowed (fun y => In y (V x0 1)) both_ends x m <->
   (Z.of_nat m <= g b (Z.of_nat (dist x0 x)))%Z).
Proof.
  apply (encoding_outwards P4 P4_ordered); [apply both_ends_independent |].
  exact (ex_intro _ x1 (conj x1_inside Nat.lt_0_2)).
Qed.

Theorem lemma2_example : forall d, (d >= 1 -> g (1, 2) d <= g (3, 3) (d + 2))%Z.
Proof. apply (lemma2 4); lia. Qed.

Theorem lemma2_zero_example : forall d, (d >= 1 -> g (3, 2) d <= g (3, 3) (d + 0))%Z.
Proof. apply lemma2_zero; lia. Qed.

(** ** The table *)

Theorem beta_exists_example : exists b, is_beta x0 1 (0, 2)%Z (1, 1)%Z b.
Proof. apply (beta_exists P4 x0 1 4); ranged. Qed.

Theorem beta_meaning_example :
  greatest (fun w => exists f, independent_broadcast f /\
    C3 (V x0 1) x0 (0, 2)%Z f /\ C4 (V x0 1) x0 (1, 1)%Z f /\ weight_on (V x0 1) f = w) 2.
Proof. apply (beta_meaning P4 P4_ordered). searched. Qed.

Theorem lemma3_example : is_alpha_b P4 4.
Proof. apply (lemma3 P4 P4_ordered). searched. Qed.

Theorem lemma4_example : (2 = Z.min (Z.of_nat (ecc x3)) (Z.min (g (-1, 2) 0) 4))%Z.
Proof. apply (lemma4 P4 P4_ordered x3 (-1) 2 4 1 2); [ranged | ranged | searched | lia]. Qed.

Theorem lemma5_forward_example : exists in0 out0 in1 out1,
  compatible x0 1 in0 out0 both_ends /\ compatible x2 1 in1 out1 both_ends /\
  fitting 4 (-1, 4)%Z (4, 1)%Z in0 out0 in1 out1.
Proof.
  apply (lemma5_forward P4 P4_ordered _ _ _ second_child);
    [ranged | ranged | now intros [] | tested].
Qed.

Theorem lemma5_corner_example : compatible x0 2 (-4, 4)%Z (-4, 4)%Z (fun _ => 0) /\
  forall in0 out0 in1 out1, ~ fitting 4 (-4, 4)%Z (-4, 4)%Z in0 out0 in1 out1.
Proof. split; apply (lemma5_corner P4 P4_ordered). Qed.

Theorem lemma5_converse_example : compatible x0 2 (-1, 4)%Z (4, 1)%Z both_ends.
Proof.
  apply (lemma5_converse P4 P4_ordered _ _ _ second_child _ _ (0, 2) (1, 2) (0, 2) (1, 2))%Z;
    [tested | tested |].
  split; [repeat (split; [ranged |]); ranged |]. repeat split; intros d D; Arithmetic.ramps.
Qed.

Theorem lemma6_example : greatest (sum_of_parts x0 2 x2 (-1, 4)%Z (4, 1)%Z) 4.
Proof.
  apply (lemma6 P4 P4_ordered _ _ _ second_child); [ranged | ranged | searched | now intros []].
Qed.

Theorem lemma6_any_solution_example : is_beta x0 2 (-2, 1)%Z (4, 1)%Z 4.
Proof. apply (lemma6_any_solution P4 x0 2 (-1, 2)%Z); [intros; Arithmetic.ramps | searched]. Qed.

Theorem theorem2_table_example : entry (Z.of_nat (order P4)) (table x0 1) (0, 2)%Z (1, 1)%Z = 2.
Proof.
  eapply greatest_unique; [apply (theorem2_table P4 P4_ordered); [| ranged ..] | searched].
  exact (Nat.le_succ_diag_r 1).
Qed.

(** The algorithm takes about n⁹ table look-ups, so it runs on a path with three vertices. *)
Definition P3 := numbered_rooted 3 [(0, 1); (0, 2)] (exist _ 0 eq_refl) [[1; 2]].

Lemma P3_ordered : ordered_tree P3.
Proof. now apply ordered_tree_test_sound. Qed.

Theorem theorem2_correct_example : is_alpha_b P3 2.
Proof. replace 2 with (algorithm P3) by now vm_compute. apply theorem2_correct, P3_ordered. Qed.
