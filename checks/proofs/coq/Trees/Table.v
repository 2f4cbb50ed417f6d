(** * Theorem 1.2

    The algorithm fills its table with the values β.

    Each sum that [join_entry] tries is one of Lemma 3.6, since its formulas solve (iii) and (iv).
    Each sum of Lemma 3.6 is tried, since any one solution of (iii) and (iv) gives the same β. The
    rest is an induction from the leaves up. *)

From Coq Require Import List ZArith Lia.
From Bcast Require Import Definitions Distance Sums Trees.Rooted Trees.Bounds Trees.Compatible.
From Bcast Require Import Trees.Algorithm Trees.Arithmetic Trees.Subtrees Trees.Values.
Import ListNotations.

(** ** Storing and fetching *)

Lemma in_span low high z : In z (span low high) <-> (low <= z <= high)%Z.
Proof.
  unfold span. rewrite in_map_iff. setoid_rewrite in_seq. split; [intros (j & ? & ?); lia |].
  exists (Z.to_nat (z - low)). lia.
Qed.

Lemma in_pairs n b : In b (pairs n) <-> in_range n b.
Proof. destruct b. unfold pairs, bound. now rewrite in_prod_iff, !in_span. Qed.

Lemma nth_span {A} (h : Z -> A) low high z missing :
  (low <= z <= high)%Z -> nth (Z.to_nat (z - low)) (map h (span low high)) missing = h z.
Proof.
  intros L. unfold span. rewrite map_map. apply nth_error_nth.
  erewrite map_nth_error by (apply (nth_error_nth' _ 0); rewrite seq_length; lia).
  rewrite seq_nth by lia. do 2 f_equal. lia.
Qed.

Lemma fetch_store {A} n missing (h : bound -> A) b :
  in_range n b -> fetch n missing (store n h) b = h b.
Proof. destruct b. intros []. unfold fetch, store. now rewrite !nth_span. Qed.

Lemma entry_tabulate n h b_in b_out :
  in_range n b_in -> in_range n b_out -> entry n (tabulate n h) b_in b_out = h b_in b_out.
Proof. intros. unfold entry, tabulate. now rewrite !fetch_store. Qed.

(** ** The table holds β *)

Section Table.
Context {T : rooted} (O : ordered_tree T).
Implicit Types u v : T.
Let C : connected T := proj1 (proj1 O).
Let n := Z.of_nat (order T).

Definition holds_beta u i t := forall b_in b_out,
  in_range n b_in -> in_range n b_out -> is_beta u i b_in b_out (entry n t b_in b_out).

(** Theorem 1.2, one step: the loops compute the maximum of Lemma 3.6. *)
Lemma join_right u i v t0 t1 : ith_child u i v ->
  holds_beta u (i - 1) t0 -> holds_beta v (k v) t1 ->
  holds_beta u i (tabulate n (join_entry n t0 t1)).
Proof.
  intros Ith H0 H1 b_in b_out Rin Rout. rewrite entry_tabulate by assumption.
  unfold join_entry. set (tried := flat_map _ _).
  assert (Tried : forall s, In s tried <-> sum_of_parts u i v b_in b_out s).
  { intros s. unfold tried. rewrite in_flat_map. clear tried. split.
    - intros (out0 & [R0%in_pairs V0]%filter_In & I).
      destruct range_test eqn:R in I; [apply range_test_iff in R | destruct I].
      apply in_map_iff in I as (out1 & <- & [R1%in_pairs V1]%filter_In).
      destruct (solve_iii_solves n b_in out1 Rin R1) as [Rin0 III].
      exists (solve_iii b_in out1), out0, (solve_iv n b_in out0), out1. do 2 eexists.
      split; [| split; [now apply H0 | split; [now apply H1 | reflexivity]]].
      split; [auto |]. split; [assumption |]. split; [now apply solve_iv_solves |].
      apply v_iff; [apply Rout | apply R0 | apply R1 | auto].
    - intros (in0 & out0 & in1 & out1 & b0 & b1 & ((_ & R0 & R & R1) & III & IV & Five) &
        B0 & B1 & ->).
      apply v_iff in Five as [V0 V1]; [| apply Rout | apply R0 | apply R1].
      destruct (solve_iii_solves n b_in out1 Rin R1) as [Rin0 III'].
      pose proof (solve_iv_solves n b_in out0 Rin R0) as IV'.
      pose proof (solve_iv_in_range n _ _ Rin R0 (iv_unsolvable _ _ _ _ R IV)) as Rin1.
      exists out0. rewrite filter_In, in_pairs, (proj2 (range_test_iff _ _) Rin1). split; [auto |].
      apply in_map_iff. exists out1. rewrite filter_In, in_pairs. split; [| auto].
      apply (any_solution _ _ _ (solve_iii b_in out1)) in B0; [| intros; now rewrite III, III'].
      apply (any_solution _ _ _ (solve_iv n b_in out0)) in B1; [| intros; now rewrite IV, IV'].
      f_equal; [exact (greatest_unique _ _ _ (H0 _ _ Rin0 R0) B0) |
        exact (greatest_unique _ _ _ (H1 _ _ Rin1 R1) B1)]. }
  clearbody tried. destruct (Search.beta_exists u i Rin Rout) as [b B].
  replace (list_max tried) with b; [assumption |]. apply Nat.le_antisymm.
  - destruct (lemma6 O Ith _ _ _ Rin Rout B) as [Off At].
    destruct (corner_or_not n b_in b_out) as [[-> _]%At | [I%Tried _]%Off]; [lia |].
    clear -I. revert b I. apply Forall_forall, list_max_le, le_n.
  - apply list_max_le, Forall_forall. intros s S%Tried. exact (sum_le_beta O Ith _ _ _ _ B S).
Qed.

(** Theorem 1.2: the induction from the leaves up. *)
Lemma fill_right levels : forall u i, order T <= levels + dist u (root T) -> i <= k u ->
  holds_beta u i (fill n levels u i).
Proof.
  induction levels as [|levels Below]; intros u i L;
    [pose proof (dist_lt_order C u (root T)); lia |].
  induction i as [|i Before]; intros K.
  - intros b_in b_out ? ?. cbn [fill firstn fold_left]. rewrite entry_tabulate by assumption.
    now apply (leaf_is_beta O).
  - destruct (ith_exists u (S i)) as [v Ith]; [lia |].
    cbn [fill]. rewrite (ith_firstn Ith), fold_left_app. apply (join_right _ _ v _ _ Ith).
    + replace (S i - 1) with i by lia. apply Before. lia.
    + apply Below; [| apply le_n]. pose proof (proj1 (in_children O u v) (ith_in Ith)). lia.
Qed.

(** Theorem 1.2: every entry of the table is β. *)
Lemma table_right u i : i <= k u -> holds_beta u i (table u i).
Proof. apply fill_right. lia. Qed.

(** Theorem 1.2: by Lemma 3.3 the answer is α_b. *)
Lemma algorithm_right : is_alpha_b T (algorithm T).
Proof.
  apply (lemma3 O). rewrite (root_degree O). pose proof (proj1 C).
  apply table_right; [apply le_n | ramps | ramps].
Qed.

End Table.
