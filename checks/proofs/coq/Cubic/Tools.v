(** * Tools for the cubic graphs

    Small facts on lists, neighbourhoods and walks that the other files of this folder share. *)

From Coq Require Import List Arith Bool Lia.
From Bcast Require Import Definitions Distance Sums.
Import ListNotations.

(** ** Lists *)

(** 1 for true and 0 for false. *)
Notation bit := Nat.b2n.

Lemma count_bits {A} (p : A -> bool) l : count p l = sum (fun x => bit (p x)) l.
Proof. apply count_sum. Qed.

Lemma count_le {A} (p q : A -> bool) l :
  (forall x, p x = true -> q x = true) -> count p l <= count q l.
Proof.
  intros I. rewrite !count_bits. apply sum_le. intros x _. specialize (I x).
  destruct (p x); [now rewrite I | apply Nat.le_0_l].
Qed.

Lemma count_map {A B} (p : B -> bool) (g : A -> B) l :
  count p (map g l) = count (fun x => p (g x)) l.
Proof. now rewrite !count_bits, sum_map. Qed.

Lemma count_positive {A} (p : A -> bool) l : count p l > 0 <-> exists x, In x l /\ p x = true.
Proof.
  rewrite count_bits. split.
  - intros (x & I & P)%sum_positive. exists x. now destruct (p x).
  - intros (x & I%(sum_member (fun x => bit (p x))) & P). now rewrite P in I.
Qed.

Lemma list_prod_flat_map {A B} (l : list A) (m : list B) :
  list_prod l m = flat_map (fun x => map (pair x) m) l.
Proof. induction l as [|x l IH]; simpl; [| rewrite IH]; reflexivity. Qed.

Lemma NoDup_list_prod {A B} (l : list A) (m : list B) : NoDup l -> NoDup m -> NoDup (list_prod l m).
Proof.
  intros L M. rewrite list_prod_flat_map. apply NoDup_flat_map; [assumption | |].
  - intros x _. apply NoDup_map_injective; [assumption | congruence].
  - intros x y z _ _ (? & <- & _)%in_map_iff (? & ? & _)%in_map_iff. congruence.
Qed.

(** The vertex list of a disjoint union. *)
Definition both {A B} (l : list A) (m : list B) : list (A + B) := map inl l ++ map inr m.

Lemma NoDup_both {A B} (l : list A) (m : list B) : NoDup l -> NoDup m -> NoDup (both l m).
Proof.
  intros L M. apply NoDup_append; try (apply NoDup_map_injective; [assumption | congruence]).
  now intros z (? & <- & _)%in_map_iff (? & ? & _)%in_map_iff.
Qed.

Lemma walk_map {G G' : graph} (g : G -> G') :
  (forall x y, adjacent x y = true -> adjacent (g x) (g y) = true) ->
  forall x y k, walk x y k -> walk (g x) (g y) k.
Proof. intros E. induction 1; [apply stay | eapply step; eauto]. Qed.

(** ** Neighbourhoods and half-edges *)

Section Graph.
Context {G : graph}.
Implicit Types x y u w : G.

Lemma adjacent_sym x y : adjacent x y = true -> adjacent y x = true.
Proof. now rewrite undirected. Qed.

Lemma adjacent_differ x y : adjacent x y = true -> x <> y.
Proof. intros E ->. now rewrite no_loop in E. Qed.

Lemma NoDup_neighbours x : NoDup (neighbours x).
Proof. apply NoDup_filter, listed_once. Qed.

Lemma NoDup_closed x : NoDup (x :: neighbours x).
Proof. constructor; [now rewrite in_neighbours, no_loop | apply NoDup_neighbours]. Qed.

Lemma count_ge (p : G -> bool) l :
  NoDup l -> (forall x, In x l -> p x = true) -> length l <= count p (vertices G).
Proof.
  intros N P. apply (NoDup_incl_length N). intros x I. apply filter_In. auto using all_listed.
Qed.

(** The sum of g(u, w) over all half-edges (u, w). *)
Definition half_edge_sum (g : G -> G -> nat) :=
  sum (fun u => sum (g u) (neighbours u)) (vertices G).

Lemma half_edge_sum_flip g : half_edge_sum g = half_edge_sum (fun u w => g w u).
Proof.
  unfold half_edge_sum, neighbours. erewrite sum_ext by (intros; apply sum_filter).
  rewrite sum_exchange. apply sum_ext. intros u _. rewrite sum_filter. apply sum_ext.
  intros w _. now rewrite undirected.
Qed.

Lemma half_edge_sum_add g h :
  half_edge_sum (fun u w => g u w + h u w) = half_edge_sum g + half_edge_sum h.
Proof. unfold half_edge_sum. rewrite <- sum_add. apply sum_ext. intros. apply sum_add. Qed.

Lemma half_edge_sum_le g h :
  (forall u w, adjacent u w = true -> g u w <= h u w) -> half_edge_sum g <= half_edge_sum h.
Proof. intros L. apply sum_le. intros u _. apply sum_le. intros w ?%in_neighbours. auto. Qed.

Lemma half_edge_sum_ext g h :
  (forall u w, adjacent u w = true -> g u w = h u w) -> half_edge_sum g = half_edge_sum h.
Proof. intros L. apply sum_ext. intros u _. apply sum_ext. intros w ?%in_neighbours. auto. Qed.

Lemma half_edge_sum_tight g h :
  (forall u w, adjacent u w = true -> g u w <= h u w) -> half_edge_sum h <= half_edge_sum g ->
  forall u w, adjacent u w = true -> g u w = h u w.
Proof.
  intros L T u w E%in_neighbours. revert w E.
  apply sum_tight; [intros w ?%in_neighbours; auto |]. apply Nat.eq_le_incl. symmetry.
  refine (sum_tight _ _ _ _ T u (all_listed G u)).
  intros v _. apply sum_le. intros w ?%in_neighbours. auto.
Qed.

(** The sum of a function that vanishes outside one half-edge. *)
Lemma half_edge_sum_single g x y : adjacent x y = true ->
  (forall u w, u <> x \/ w <> y -> g u w = 0) -> half_edge_sum g = g x y.
Proof.
  intros E%in_neighbours Z. unfold half_edge_sum.
  rewrite (sum_single _ _ x (listed_once G) (all_listed G x)).
  - apply sum_single; auto using NoDup_neighbours.
  - intros. apply sum_zero. auto.
Qed.

Section Cubic.
Hypothesis K : cubic G.

Lemma sum_three c x : sum (fun _ => c) (neighbours x) = 3 * c.
Proof. rewrite sum_const. fold (degree x). rewrite K. lia. Qed.

Lemma half_edge_sum_tail g : half_edge_sum (fun u _ => g u) = 3 * sum g (vertices G).
Proof. rewrite <- sum_scale. apply sum_ext. intros. apply sum_three. Qed.

Lemma half_edge_sum_head g : half_edge_sum (fun _ w => g w) = 3 * sum g (vertices G).
Proof. rewrite half_edge_sum_flip. apply half_edge_sum_tail. Qed.

Lemma half_edge_sum_one : half_edge_sum (fun _ _ => 1) = 3 * order G.
Proof. now rewrite half_edge_sum_tail, sum_const, Nat.mul_1_l. Qed.

Lemma some_neighbour x : exists y, adjacent x y = true.
Proof.
  pose proof (K x) as D. unfold degree in D. pose proof (in_neighbours x) as I.
  destruct (neighbours x) as [|y]; [discriminate |]. exists y. apply I, in_eq.
Qed.

End Cubic.

(** ** Distances *)

Hypothesis C : connected G.

Lemma some_vertex : inhabited G.
Proof. destruct C as [O _]. unfold order in O. destruct (vertices G); [easy | now constructor]. Qed.

Lemma dist_step x u w : adjacent u w = true -> dist x w <= dist x u + 1.
Proof. intros <-%(dist_one C). apply (dist_triangle C). Qed.

Lemma dist_through x y u : dist x y <= dist x u + dist y u.
Proof. rewrite (dist_sym C y u). apply (dist_triangle C). Qed.

Lemma in_closed x y : In y (x :: neighbours x) <-> dist x y <= 1.
Proof.
  simpl. rewrite in_neighbours, <- (dist_one C). split.
  - intros [-> | ->]; [rewrite dist_refl |]; auto.
  - intros L. destruct (dist x y) eqn:D; [left; now apply (dist_zero C) | lia].
Qed.

End Graph.
