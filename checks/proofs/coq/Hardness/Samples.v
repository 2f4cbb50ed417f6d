(** * Samples in the graph G of K₄

    Vertices, broadcasts and sets I(x) in the graph G that belongs to K4, for Examples.v. *)

From Coq Require Import List Arith Lia.
From Bcast Require Import Definitions Distance Numbered Sums.
From Bcast Require Import Hardness.Construction Hardness.Steps Hardness.Counts Hardness.Distances.
From Bcast Require Import Hardness.Sets.
Import ListNotations.

(* Computing a set L(y) would take Coq seconds, and no proof here needs it. *)
Opaque L.

Notation C := K4_connected.
Notation Q := K4_cubic.
Notation G := (reduction K4).

(** ** Vertices *)

(** Two vertices of K4, and the subdivision vertex next to u on the edge between them. *)
Definition u : K4 := exist _ 0 eq_refl.
Definition v : K4 := exist _ 1 eq_refl.
Definition uv : dart K4 := exist _ (u, v) eq_refl.

(** Two leaves of the star at u, one at uv, and one at v. *)
Definition at_u : G := Leaf (K u) First.
Definition also_at_u : G := Leaf (K u) Second.
Definition at_uv : G := Leaf (K1 uv) First.
Definition at_v : G := Leaf (K v) First.

Lemma alpha_K4 a : is_alpha K4 a -> a = 1.
Proof. intros A. now rewrite (greatest_unique _ _ _ A (alpha_is_alpha K4)). Qed.

(** ** Broadcasts *)

(** The value k at x, the value 4 on a leaf at v, and silence elsewhere. *)
Definition sample (x : G) (k : nat) : G -> nat := set x k (set at_v 4 (fun _ => 0)).

Lemma sample_independent x k : (max k 4 <? apart x at_v) = true ->
  independent_broadcast (sample x k).
Proof.
  intros D%Nat.ltb_lt. rewrite <- (dist_apart C) in D. pose proof (G_connected C) as CG.
  pose proof (dist_sym CG x at_v). unfold sample, set.
  split; [apply (B1_iff CG); intros z | apply (B2_iff CG); intros z w].
  - pose proof (dist_le_ecc x at_v). pose proof (dist_le_ecc at_v x). compare_all; subst; lia.
  - compare_all; subst; try lia; easy.
Qed.

Lemma normal_one (x : G) k : k <= 1 -> normal x k.
Proof. repeat split; lia. Qed.

Lemma normal_original (w : K4) i k : k >= 4 -> normal (Leaf (K w) i) k.
Proof.
  repeat split; try lia; intros _; [apply degree_leaf | exists w; apply (leaf_in_L C Q (K w))].
Qed.

Lemma sample_normal z : normal z (sample at_u 6 z).
Proof.
  unfold sample, set. compare_all; subst; [apply normal_original .. | apply normal_one]; lia.
Qed.

(** ** Sets I(x) *)

Definition I4 := Base (Original u) :: L (Original u).
Definition I5 := L (Original u) ++ L (Subdivision uv).
Definition towards_v j := match j with 2 => Original u | _ => Subdivision uv end.
Definition I6 := flat_map (fun j => L (towards_v j)) (seq 2 (6 / 2 - 1)).

Lemma is_I4 i : is_I (Leaf (K u) i) 4 I4.
Proof. apply I_four, (leaf_in_L C Q (K u)). Qed.

Lemma is_I5 i : is_I (Leaf (K u) i) 5 I5.
Proof. apply I_five; [apply (leaf_in_L C Q (K u)) | reflexivity]. Qed.

Lemma is_I6 i : is_I (Leaf (K u) i) 6 I6.
Proof.
  apply (I_large (Leaf (K u) i) 6 towards_v); [lia | apply (leaf_in_L C Q (K u)) |].
  change (6 / 2) with 3.
  exists (fun j =>
    match j with 0 => Leaf (K u) i | 1 => Centre (K u) | _ => Base (towards_v j) end).
  split; [reflexivity |]. split; [| split].
  - intros [| [| [| j]]] J; [reflexivity .. | lia].
  - rewrite (dist_apart C). reflexivity.
  - intros [| [| j]] J; [lia .. | reflexivity].
Qed.

(** Each of the three sets holds [at_u]. *)
Lemma in_I4 : In at_u I4.
Proof. apply in_cons, (leaf_in_L C Q (K u)). Qed.
Lemma in_I5 : In at_u I5.
Proof. apply in_or_app. left. apply (leaf_in_L C Q (K u)). Qed.
Lemma in_I6 : In at_u I6.
Proof. exact (in_or_app _ _ _ (or_introl (leaf_in_L C Q (K u) First))). Qed.

Lemma in_one_star k I k' I' : is_I at_u k I -> is_I also_at_u k' I' -> k >= 4 -> k' >= 4 ->
  two_sets at_u k I also_at_u k' I'.
Proof.
  intros S S' M M'. split; [discriminate |].
  exact (conj (normal_original _ _ _ M) (conj S (conj (normal_original _ _ _ M') S'))).
Qed.

Lemma one_against_five (x : G) : x <> at_u -> two_sets x 1 [x] at_u 5 I5.
Proof.
  split; [assumption |]. split; [now apply normal_one |]. split; [apply I_one |].
  split; [apply normal_original; lia | apply is_I5].
Qed.
