(** * Examples for the cubic graphs

    Each theorem of Theorems.v on a concrete graph: K₄, which has a perfect code; the triangular
    prism, which has none; and the cube, which is bipartite and has one. *)

From Coq Require Import List Arith Bool Lia.
From Bcast Require Import Definitions Distance Numbered Sums.
From Bcast Require Import Cubic.Notions Cubic.Splice Cubic.Construction Cubic.Codes Cubic.Gadgets.
From Bcast Require Import Cubic.Reduction Cubic.Theorems Planarity.Drawings Planarity.Theorems.
Import ListNotations.

(** ** Three graphs *)

Definition prism := numbered 6
  [(0, 1); (1, 2); (0, 2); (3, 4); (4, 5); (3, 5); (0, 3); (1, 4); (2, 5)].
Definition cube := numbered 8
  [(0, 1); (2, 3); (4, 5); (6, 7); (0, 2); (1, 3); (4, 6); (5, 7); (0, 4); (1, 5); (2, 6); (3, 7)].

Definition prism_0 : prism := exist _ 0 eq_refl.
Definition prism_1 : prism := exist _ 1 eq_refl.
Definition cube_0 : cube := exist _ 0 eq_refl.
Definition cube_1 : cube := exist _ 1 eq_refl.

(** The graph G of each, with 01 as the edge uv. *)
Notation G_of_K4 := (cubic_reduction K4 K4_a K4_b (forward _)).
Notation G_of_prism := (cubic_reduction prism prism_0 prism_1 (forward _)).
Notation G_of_cube := (cubic_reduction cube cube_0 cube_1 (forward _)).

Lemma prism_connected : connected prism.
Proof. apply connected_test_sound. evaluate. Qed.

Lemma prism_cubic : cubic prism.
Proof. apply cubic_test_sound. evaluate. Qed.

Lemma cube_connected : connected cube.
Proof. apply connected_test_sound. evaluate. Qed.

Lemma cube_is_cubic : cubic cube.
Proof. apply cubic_test_sound. evaluate. Qed.

Lemma K4_code : perfect_code (among [0] : K4 -> bool).
Proof. apply code_test_sound. evaluate. Qed.

Lemma cube_code : perfect_code (among [0; 7] : cube -> bool).
Proof. apply code_test_sound. evaluate. Qed.

Lemma prism_no_code : ~ has_perfect_code prism.
Proof. intros (C & S%(code_size C prism_cubic)). change (order prism) with 6 in S. lia. Qed.

Lemma orders : order G_of_K4 = 196 /\ order G_of_prism = 294 /\ order G_of_cube = 588.
Proof. split; [| split]; evaluate. Qed.

(** ** The theorems *)

Theorem cubic_bipartite_test_example : bipartite cube /\ ~ bipartite prism.
Proof.
  split; [apply (cubic_bipartite_test cube cube_connected); evaluate |].
  intros T%(cubic_bipartite_test prism prism_connected). vm_compute in T. discriminate.
Qed.

Theorem cubic_choices_exist_example :
  exists (u v : prism) (o : orientation (prepared prism u v)), adjacent u v = true.
Proof. exact (cubic_choices_exist prism prism_connected prism_cubic). Qed.

Theorem cubic_gadgets_example : exists C, perfect_code C /\ C cube_a = false /\ C cube_b = false.
Proof. destruct cubic_gadgets as (_ & _ & _ & _ & _ & N). exact N. Qed.

Theorem cubic_splicing_example : cubic (splice prism (one_arc prism_0 prism_1) K4 K4_a K4_b).
Proof. exact (cubic_splicing prism _ K4 K4_a K4_b K4_edge prism_cubic K4_cubic). Qed.

Theorem cubic_lemma_B_example :
  has_perfect_code (splice cube (one_arc cube_0 cube_1) K4 K4_a K4_b) /\
  ~ has_perfect_code (splice prism (forward prism) K4 K4_a K4_b).
Proof.
  pose proof (fun H A => cubic_lemma_B H A K4 K4_a K4_b K4_edge K4_cubic K4_states) as B. split.
  - exact (proj2 (B _ _) (ex_intro _ _ cube_code)).
  - exact (fun P => prism_no_code (proj1 (B _ _) P)).
Qed.

Theorem cubic_planar_example : connected_planar G_of_K4.
Proof. exact (cubic_planar K4 K4_a K4_b (forward _) K4_is_planar K4_cubic). Qed.

Theorem cubic_lemma_C_example : wide G_of_cube /\ ~ bipartite G_of_cube /\ order G_of_cube = 588.
Proof.
  destruct (cubic_lemma_C cube cube_0 cube_1 cube_connected cube_is_cubic eq_refl (forward _))
    as (_ & _ & _ & N & W & O & _).
  exact (conj W (conj N (eq_trans (O (proj1 cubic_bipartite_test_example)) (eq_refl 588)))).
Qed.

(** The cube is wide because its diameter is 3. *)
Theorem cubic_lemma_A_example : is_alpha_b cube 4.
Proof.
  destruct (cubic_lemma_A cube) as (b & A & _ & [_ E]).
  - split; [exact cube_connected |]. split; [exact cube_is_cubic |].
    split; [apply triangle_test_sound; evaluate |]. intros x k L.
    enough (ecc x = 3) by lia. apply Nat.eqb_eq. clear L. revert x. apply every_iff. evaluate.
  - specialize (E (or_introl (proj1 cubic_bipartite_test_example))).
    change (order cube) with 8 in E. replace 4 with b by lia. exact A.
Qed.

Lemma half_of_the_order G P n : order G = 2 * n ->
  (exists b, is_alpha_b G b /\ 2 * b <= order G /\ (2 * b = order G <-> P)) ->
  (P -> is_alpha_b G n) /\ (~ P -> exists b, is_alpha_b G b /\ b < n).
Proof.
  intros -> (b & A & L & <-). split; intros E; [replace n with b by lia; exact A |].
  exists b. split; [exact A | lia].
Qed.

Theorem cubic_theorem_example :
  is_alpha_b G_of_K4 98 /\ (exists b, is_alpha_b G_of_prism b /\ b < 147) /\
  is_alpha_b G_of_cube 294.
Proof.
  destruct orders as (O1 & O2 & O3). split; [| split].
  - exact (proj1 (half_of_the_order _ _ 98 O1
      (cubic_theorem K4 K4_a K4_b K4_connected K4_cubic K4_edge _)) (ex_intro _ _ K4_code)).
  - exact (proj2 (half_of_the_order _ _ 147 O2
      (cubic_theorem prism prism_0 prism_1 prism_connected prism_cubic eq_refl _)) prism_no_code).
  - exact (proj1 (half_of_the_order _ _ 294 O3
      (cubic_theorem cube cube_0 cube_1 cube_connected cube_is_cubic eq_refl _))
      (ex_intro _ _ cube_code)).
Qed.

Theorem cubic_way_there_example : exists f : G_of_K4 -> nat,
  independent_broadcast f /\ 2 * weight f = 196 /\ f (original K4_a) = 2 /\ f (original K4_b) = 0.
Proof.
  destruct (cubic_way_there K4 K4_a K4_b K4_connected K4_cubic (forward _) _ K4_code)
    as (f & B & W & V).
  exists f. exact (conj B (conj (eq_trans W (proj1 orders)) (conj (V K4_a) (V K4_b)))).
Qed.

Theorem cubic_way_back_example : exists f : G_of_K4 -> nat,
  2 * weight f = 196 /\ perfect_code (fun x : K4 => f (original x) =? 2).
Proof.
  destruct cubic_way_there_example as (f & B & W & _). exists f. split; [exact W |].
  exact (proj2 (cubic_way_back K4 K4_a K4_b K4_connected K4_cubic K4_edge _ f B
    (eq_trans W (eq_sym (proj1 orders))))).
Qed.
