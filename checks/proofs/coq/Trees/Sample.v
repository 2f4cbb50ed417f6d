(** * A sample tree

    The tree of the examples: the path x1, x0, x2, x3 with the root x0, whose first child is x1. *)

From Coq Require Import List.
From Bcast Require Import Definitions Numbered Sums Trees.Rooted Trees.Subtrees Trees.Tests.
From Bcast Require Trees.Outside.
Import ListNotations.

Definition P4 := numbered_rooted 4 [(0, 1); (0, 2); (2, 3)] (exist _ 0 eq_refl) [[1; 2]; []; [3]].
Definition x0 : P4 := exist _ 0 eq_refl.
Definition x1 : P4 := exist _ 1 eq_refl.
Definition x2 : P4 := exist _ 2 eq_refl.
Definition x3 : P4 := exist _ 3 eq_refl.

(** The broadcast in which both ends have the value 2. *)
Definition both_ends (x : P4) := nth (number x) [0; 2; 0; 2] 0.

Lemma P4_ordered : ordered_tree P4.
Proof. now apply ordered_tree_test_sound. Qed.

Lemma P4_connected : connected P4.
Proof. apply P4_ordered. Qed.

Lemma second_child : ith_child x0 2 x2.
Proof. split; [auto | apply (f_equal Some); now apply subtype_eq]. Qed.

Lemma both_ends_independent : independent_broadcast both_ends.
Proof. now apply (broadcast_test_iff _ P4_connected). Qed.

Lemma P4_diameter : is_diameter P4 3.
Proof. exact (Outside.diameter_value P4 P4_connected). Qed.

Lemma x1_inside : In x1 (V x0 1).
Proof. now apply V_inside. Qed.

Lemma x3_outside : ~ In x3 (V x0 1).
Proof. now rewrite V_inside. Qed.
