(** * Counting in H' and G

    Darts, degrees and orders in H' and G.

    A sum over the vertices of G splits into a sum over H' and one over the stars, and a sum over
    H' into one over H and one over its darts. A cubic graph of order n has 3n darts. *)

From Coq Require Import List Arith Bool Lia Permutation.
From Bcast Require Import Definitions Distance Numbered Sums Hardness.Construction.
Import ListNotations.

(** Decide every comparison of two vertices or stars that is in sight. *)
Ltac compare_all :=
  repeat match goal with
  | |- context [if ?c then _ else _] => match type of c with sumbool _ _ => destruct c end
  | _ : context [if ?c then _ else _] |- _ => match type of c with sumbool _ _ => destruct c end
  end.

Ltac distinct := repeat constructor; simpl; intuition congruence.

Lemma degree_is {G : graph} (x : G) l :
  NoDup l -> (forall w, adjacent x w = true <-> In w l) -> degree x = length l.
Proof.
  intros N E. apply same_length; [apply NoDup_filter, listed_once | assumption |].
  intros w. now rewrite in_neighbours.
Qed.

Section Counts.
Context {H : graph}.
Implicit Types (u v : H) (d e : dart H) (s t : star H).

(** ** Darts *)

Lemma equal_iff u v : equal u v = true <-> u = v.
Proof. unfold equal. now destruct same. Qed.

Lemma dart_adjacent d : adjacent (tail d) (head d) = true.
Proof. exact (proj2_sig d). Qed.

Lemma dart_eq d e : tail d = tail e -> head d = head e -> d = e.
Proof. intros. now apply subtype_eq, injective_projections. Qed.

Definition dart_of u v (E : adjacent u v = true) : dart H := exist _ (u, v) E.

Definition reverse d : dart H :=
  dart_of (head d) (tail d) (eq_trans (undirected H _ _) (dart_adjacent d)).

Lemma reverse_twice d : reverse (reverse d) = d.
Proof. now apply dart_eq. Qed.

Lemma subdivisions_adjacent d e :
  edge_of_H' H (Subdivision d) (Subdivision e) = true <-> e = reverse d.
Proof.
  simpl. rewrite andb_true_iff, !equal_iff. split; [intros []; now apply dart_eq | now intros ->].
Qed.

Lemma forward_reverse d : forward (reverse d) = negb (forward d).
Proof.
  assert (N : position H (tail d) (vertices H) <> position H (head d) (vertices H)).
  { assert (tail d <> head d).
    { intros E. pose proof (dart_adjacent d) as A. now rewrite E, no_loop in A. }
    generalize (all_listed H (tail d)). induction (vertices H); simpl; [easy |].
    compare_all; intuition congruence. }
  unfold forward. change (tail (reverse d)) with (head d). change (head (reverse d)) with (tail d).
  apply eq_true_iff_eq. rewrite negb_true_iff, Nat.ltb_lt, Nat.ltb_ge. lia.
Qed.

(** Taking each dart together with its reverse counts everything twice. *)
Lemma sum_both_ways (g : dart H -> nat) :
  sum (fun d => g d + g (reverse d)) (darts H) = 2 * sum g (darts H).
Proof.
  rewrite sum_add, <- (sum_map g reverse), (sum_permutation g (map _ _) (darts H)); [lia |].
  apply NoDup_Permutation; [| apply darts_once |].
  - apply NoDup_map_injective; [apply darts_once |]. intros d e _ _ E.
    now rewrite <- (reverse_twice d), E, reverse_twice.
  - intros d. split; intros _; [apply darts_listed |].
    rewrite <- (reverse_twice d). apply in_map, darts_listed.
Qed.

Lemma one_dart_of_each_edge (p : dart H -> bool) :
  (forall d, p (reverse d) = negb (p d)) -> 2 * count p (darts H) = length (darts H).
Proof.
  intros R. rewrite count_sum, <- sum_both_ways, <- (Nat.mul_1_l (length _)), <- sum_const.
  apply sum_ext. intros d _. rewrite R. now destruct (p d).
Qed.

Lemma darts_and_edges : length (darts H) = 2 * number_of_edges H.
Proof. symmetry. apply one_dart_of_each_edge, forward_reverse. Qed.

Definition darts_from u := filter (fun d => equal (tail d) u) (darts H).

Lemma in_darts_from u d : In d (darts_from u) <-> tail d = u.
Proof. unfold darts_from. rewrite filter_In, equal_iff. pose proof (darts_listed H d). tauto. Qed.

Lemma sum_by_tail (g : dart H -> nat) :
  sum (fun u => sum g (darts_from u)) (vertices H) = sum g (darts H).
Proof.
  erewrite sum_ext by (intros; apply sum_filter). rewrite sum_exchange. apply sum_ext.
  intros d _. rewrite (sum_single _ _ (tail d)); auto using listed_once, all_listed;
    intros; unfold equal; destruct same; congruence.
Qed.

Lemma darts_from_length u : length (darts_from u) = degree u.
Proof.
  rewrite <- (map_length head). symmetry. apply degree_is.
  - apply NoDup_map_injective; [apply NoDup_filter, darts_once |].
    intros d e ?%in_darts_from ?%in_darts_from ?. apply dart_eq; congruence.
  - intros v. rewrite in_map_iff. split.
    + intros E. exists (dart_of u v E). now rewrite in_darts_from.
    + intros (d & <- & <-%in_darts_from). apply dart_adjacent.
Qed.

(** ** Sums over H' and G *)

Lemma sum_H' (g : vertex_of_H' H -> nat) :
  sum g (all_of_H' H) =
  sum (fun u => g (Original u)) (vertices H) + sum (fun d => g (Subdivision d)) (darts H).
Proof. unfold all_of_H'. now rewrite sum_app, !sum_map. Qed.

Lemma sum_G (g : vertex_of_G H -> nat) :
  sum g (all_of_G H) =
  sum (fun y => g (Base y)) (all_of_H' H) +
  sum (fun s => g (Centre s) + sum g (leaves_of s)) (stars H).
Proof. unfold all_of_G. now rewrite sum_app, sum_map, sum_flat_map. Qed.

Lemma in_leaves_of s z : In z (leaves_of s) <-> exists i, z = Leaf s i.
Proof. simpl. split; [intuition eauto | intros [[] ->]; auto]. Qed.

(** ** Degrees *)

Lemma degree_leaf s i : degree (Leaf s i) = 1.
Proof.
  apply (degree_is (Leaf s i) [Centre s]); [distinct |].
  intros []; simpl; compare_all; intuition congruence.
Qed.

Lemma degree_centre s : degree (Centre s) = 4.
Proof.
  apply (degree_is (Centre s) (Base (anchor s) :: leaves_of s)); [distinct |].
  intros [| | ? []]; simpl; compare_all; subst; intuition congruence.
Qed.

Lemma degree_original u : degree (Original u) = degree u.
Proof.
  rewrite <- (darts_from_length u), <- (map_length Subdivision). apply (degree_is (Original u)).
  - apply NoDup_map_injective; [apply NoDup_filter, darts_once | congruence].
  - intros w. rewrite in_map_iff. setoid_rewrite in_darts_from. split.
    + destruct w as [| d]; [easy |]. intros E%equal_iff. eauto.
    + intros (d & <- & E). now apply equal_iff.
Qed.

Lemma degree_subdivision d : degree (Subdivision d) = 2.
Proof.
  apply (degree_is (Subdivision d) [Original (tail d); Subdivision (reverse d)]); [distinct |].
  cbn [adjacent subdivided In].
  intros []; [simpl; rewrite equal_iff | rewrite subdivisions_adjacent]; intuition congruence.
Qed.

Lemma degree_base (y : vertex_of_H' H) : degree (Base y) = degree y + length (stars_at y).
Proof.
  rewrite (degree_is (Base y) (map Base (neighbours y) ++ map Centre (stars_at y))).
  - now rewrite app_length, !map_length.
  - apply NoDup_append; try apply NoDup_map_injective; try congruence.
    + apply NoDup_filter, H'_once.
    + apply stars_at_once.
    + now intros z (? & <- & _)%in_map_iff (? & ? & _)%in_map_iff.
  - intros w. rewrite in_app_iff, !in_map_iff. split.
    + destruct w as [y' | s |]; [left; exists y' | right; exists s | easy].
      * split; [reflexivity | now apply (in_neighbours y)].
      * rewrite in_stars_at. simpl in *. now compare_all.
    + intros [(y' & <- & E%(in_neighbours y)) | (s & <- & E%in_stars_at)]; [exact E |].
      simpl. now compare_all.
Qed.

(** ** The counts for a cubic H *)

Hypothesis Q : cubic H.

Lemma darts_length : length (darts H) = 3 * order H.
Proof.
  rewrite <- (Nat.mul_1_l (length _)), <- sum_const, <- sum_by_tail. unfold order.
  rewrite <- sum_const. apply sum_ext. intros u _. now rewrite sum_const, darts_from_length, Q.
Qed.

Lemma stars_length : length (stars H) = 7 * order H.
Proof.
  unfold stars. rewrite length_flat_map, sum_H'. cbn [stars_at length].
  rewrite !sum_const, darts_length. unfold order. lia.
Qed.

(** Section 2: G has 32n vertices. *)
Lemma order_G : order (reduction H) = 32 * order H.
Proof.
  change (length (all_of_G H) = 32 * order H).
  rewrite <- (Nat.mul_1_l (length _)), <- sum_const, sum_G, sum_H'.
  rewrite (sum_ext _ (fun _ => 4) (stars H)) by reflexivity.
  rewrite !sum_const, darts_length, stars_length. unfold order. lia.
Qed.

Definition is_leaf (z : vertex_of_G H) := match z with Leaf _ _ => true | _ => false end.

Lemma degree_G (z : vertex_of_G H) : degree z = if is_leaf z then 1 else 4.
Proof.
  destruct z as [[] | |]; [| | apply degree_centre | apply degree_leaf]; rewrite degree_base.
  - now rewrite degree_original, Q.
  - now rewrite degree_subdivision.
Qed.

Lemma endvertex_iff (z : vertex_of_G H) : endvertex z <-> is_leaf z = true.
Proof. unfold endvertex. rewrite degree_G. now destruct is_leaf. Qed.

(** Section 2: G has 21n endvertices. *)
Lemma endvertices_G : length (endvertices (reduction H)) = 21 * order H.
Proof.
  transitivity (count is_leaf (all_of_G H)).
  - apply count_ext. intros z _. rewrite degree_G. now destruct is_leaf.
  - rewrite count_sum, sum_G, (sum_ext _ (fun _ => 3) (stars H)) by reflexivity.
    cbn [is_leaf]. rewrite !sum_const, stars_length. lia.
Qed.

(** Section 2: G has maximum degree 4. *)
Lemma maximum_degree_G : connected H -> maximum_degree (reduction H) 4.
Proof.
  intros [N _]. split.
  - unfold order in N. destruct (vertices H) as [| u]; [easy |].
    exists (Centre (K u)). apply degree_centre.
  - intros k (z & <-). rewrite degree_G. destruct is_leaf; lia.
Qed.

End Counts.
