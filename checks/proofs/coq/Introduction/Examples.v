(** * Examples for Section 1

    Each theorem of Theorems.v, applied to the path 0 - 1 - 2 - 3. It has α = 2 and α_b = 4. *)

From Coq Require Import List Arith Lia.
From Bcast Require Import Definitions Distance Numbered Sums.
From Bcast Require Import Introduction.Construction Introduction.Theorems.
Import ListNotations.

Definition P4 := numbered 4 [(0, 1); (1, 2); (2, 3)].
Definition first : P4 := exist _ 0 eq_refl.
Definition last : P4 := exist _ 3 eq_refl.

Lemma P4_connected : connected P4.
Proof. now apply connected_test_sound. Qed.

Lemma P4_order : order P4 >= 2.
Proof. now apply Nat.leb_le. Qed.

Lemma P4_alpha : is_alpha P4 2.
Proof. replace 2 with (alpha P4) by now vm_compute. apply alpha_is_alpha. Qed.

Lemma P4_alpha_b : is_alpha_b P4 4.
Proof. replace 4 with (alpha_b P4) by now vm_compute. apply alpha_b_is_alpha_b, P4_connected. Qed.

Theorem intro_distance_example : is_distance first last 3.
Proof. now apply (intro_distance P4 P4_connected). Qed.

Theorem intro_eccentricity_example : is_eccentricity first 3.
Proof. now apply (intro_eccentricity P4 P4_connected). Qed.

Theorem intro_alpha_exists_example : exists a, is_alpha P4 a /\ a = 2.
Proof.
  destruct (intro_alpha_exists P4) as [a A].
  exact (ex_intro _ a (conj A (greatest_unique _ _ _ A P4_alpha))).
Qed.

Theorem intro_alpha_b_exists_example : exists b, is_alpha_b P4 b /\ b = 4.
Proof.
  destruct (intro_alpha_b_exists P4 P4_connected) as [b B].
  exact (ex_intro _ b (conj B (greatest_unique _ _ _ B P4_alpha_b))).
Qed.

(** With the value 3 at one end, the other end is silent. *)
Theorem intro_abstract_example : forall f : P4 -> nat, B2 f -> f first = 3 -> f last = 0.
Proof.
  intros f B E. apply (proj1 (intro_abstract P4 f) B first last 3); try lia.
  - discriminate.
  - exact intro_distance_example.
Qed.

Theorem intro_universal_alpha_example : is_alpha (with_universal_vertex P4) 2.
Proof. apply intro_universal_alpha; [apply P4_connected | exact P4_alpha]. Qed.

Theorem intro_universal_diameter_example :
  connected_with_diameter (with_universal_vertex P4) 2.
Proof. apply intro_universal_diameter. exists first, last. now split. Qed.

Theorem intro_diameter_two_example : is_alpha_b (with_universal_vertex P4) 2.
Proof.
  exact (intro_diameter_two _ _ intro_universal_diameter_example intro_universal_alpha_example).
Qed.

(** The clique number of the path, from α_b of the construction by brute force. *)
Theorem proposition1_construction_example : is_clique_number P4 2.
Proof.
  destruct (proposition1_construction P4 (proj1 P4_connected)) as (C & _ & w & W & B).
  replace 2 with w; [exact W |]. rewrite (greatest_unique _ _ _ B (alpha_b_is_alpha_b _ C)).
  now vm_compute.
Qed.

Theorem intro_lower_bound_example : alpha_b P4 >= 2.
Proof.
  exact (intro_lower_bound P4 P4_connected _ _ P4_order P4_alpha
    (alpha_b_is_alpha_b _ P4_connected)).
Qed.

Theorem intro_upper_bound_example : alpha_b P4 <= 4 * 2.
Proof.
  exact (intro_upper_bound P4 P4_connected _ _ P4_alpha (alpha_b_is_alpha_b _ P4_connected)).
Qed.

Theorem intro_approximation_example :
  independent_broadcast (ones [first; last]) /\ 4 <= 4 * 2 * weight (ones [first; last]).
Proof.
  apply (intro_approximation P4 P4_connected _ 2 4 P4_order); [| split | exact P4_alpha_b].
  - intros x. apply Nat.leb_le. revert x. now apply every_iff.
  - split; [repeat constructor; simpl; intuition discriminate | now apply independent_test_iff].
  - intros x S. enough (3 <= 2) by lia. apply P4_alpha. now exists [x; first; last].
Qed.

Theorem proposition1_one_more_example : 9 ^ 2 <= 8 ^ 3.
Proof. apply (proposition1_one_more 2 8); lia. Qed.
