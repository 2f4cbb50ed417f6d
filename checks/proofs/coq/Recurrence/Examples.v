(** * Examples for our recurrence

    Each theorem of Theorems.v, applied to the tree of Trees/Sample.v with all its hypotheses met.

    [searched_table] is the table that trying every function finds. *)

From Coq Require Import List Arith Lia.
From Bcast Require Import Definitions Distance Trees.Rooted Trees.Sample.
From Bcast Require Import Recurrence.Parts Recurrence.Rules Recurrence.Theorems.
From Bcast Require Trees.Subtrees.
Import ListNotations.

(** Seen from the root x0: the part x0, x1, the branch x2, x3, and the whole path. *)
Definition W_left := searched_table x0 (V x0 1).
Definition W_right := searched_table x0 (V x2 1).
Definition W_path := searched_table x0 (V x0 2).

Theorem W_exists_example : exists W, is_table x0 (V x0 2) W.
Proof. apply W_exists. Qed.

Theorem W_subtrees_example : is_join x0 (V x0 1) (V x2 1) (V x0 2).
Proof. exact (proj2 (W_subtrees P4 P4_ordered x0 2) x2 second_child). Qed.

Theorem W_alone_example : searched_table x3 [x3] 0 3 = 2.
Proof. exact (proj1 (W_alone P4 x3 _ (searched_is_table _ _) 0 3) eq_refl). Qed.

Theorem W_parent_example : W_right 2 1 = searched_table x2 (V x2 1) 1 2 /\ W_right 2 1 = 2.
Proof.
  split; [| now vm_compute].
  exact (W_parent P4 P4_ordered x0 x2 _ _ _ (Subtrees.ith_in second_child)
    (subtree_is_part x2 1) (searched_is_table _ _) (searched_is_table _ _) 2 1).
Qed.

Theorem W_join_example :
  greatest (fun w => exists s t, 0 <= s <= 4 /\ 0 <= t <= 4 /\ W_left s t + W_right t s = w) 4.
Proof.
  replace 4 with (W_path 0 4) at 3 by now vm_compute.
  apply (W_join P4 P4_ordered x0 _ _ _ W_left W_right W_path W_subtrees_example);
    [apply searched_is_table .. | lia].
Qed.

Theorem W_join_four_example : 4 =
  max (max (W_path 2 2) (W_path 1 1)) (max (W_left 1 2 + W_right 2 1) (W_left 2 1 + W_right 1 2)).
Proof.
  replace 4 with (W_path 1 2) by now vm_compute.
  apply (W_join_four P4 P4_ordered x0 _ _ _ W_left W_right W_path W_subtrees_example);
    [apply searched_is_table .. | lia].
Qed.

Theorem W_last_column_example : W_left 0 100 = 3.
Proof.
  rewrite (W_last_column P4 P4_connected x0 _ W_left 3 P4_diameter (searched_is_table _ _)) by lia.
  now vm_compute.
Qed.

Theorem W_root_example : is_alpha_b P4 4.
Proof.
  replace 4 with (W_path 0 (3 + 1)) by now vm_compute.
  exact (W_root P4 P4_ordered W_path 3 P4_diameter (searched_is_table _ _)).
Qed.
