(** * Distances in G

    Distances in G, and the sets L(y).

    A walk leaves a star through its anchor. So each distance in G is a distance in H' plus the
    steps into the stars, unless both ends lie in one star. [apart] is that formula. *)

From Coq Require Import List Arith Bool Lia.
From Bcast Require Import Definitions Distance Sums.
From Bcast Require Import Hardness.Construction Hardness.Counts Hardness.Steps.
Import ListNotations.

Lemma inhabited_order {G : graph} (x : G) : order G >= 1.
Proof. unfold order. generalize (all_listed G x). destruct (vertices G); simpl; [easy | lia]. Qed.

Section Distances.
Context {H : graph}.
Implicit Types (s t : star H) (y : vertex_of_H' H) (x z : vertex_of_G H).

(** ** A formula for the distance *)

Definition apart x z : nat :=
  match x, z with
  | Base y, Base y' => dist y y'
  | Base y, Centre t => 1 + dist y (anchor t)
  | Base y, Leaf t _ => 2 + dist y (anchor t)
  | Centre s, Base y => 1 + dist (anchor s) y
  | Leaf s _, Base y => 2 + dist (anchor s) y
  | Centre s, Centre t => if same_star H s t then 0 else 2 + dist (anchor s) (anchor t)
  | Centre s, Leaf t _ | Leaf s _, Centre t =>
    if same_star H s t then 1 else 3 + dist (anchor s) (anchor t)
  | Leaf s i, Leaf t j =>
    if same_star H s t then if same_leaf i j then 0 else 2 else 4 + dist (anchor s) (anchor t)
  end.

Hypothesis C : connected H.

Lemma some_vertex : exists u : H, True.
Proof. destruct C as [N _]. unfold order in N. destruct (vertices H) as [| u]; [easy | eauto]. Qed.

Lemma H'_connected : connected (subdivided H).
Proof.
  split; [destruct some_vertex as [u _]; apply (inhabited_order (Original u)) |].
  assert (T : forall d : dart H, walk (Original (tail d)) (Subdivision d) 1).
  { intros d. now apply walk_edge, equal_iff. }
  assert (W : forall u v : H, exists k, walk (Original u) (Original v) k).
  { intros u v. destruct (proj2 C u v) as [k W].
    induction W as [| u w v k E _ [j IH]]; eexists; [apply stay |].
    eapply walk_app; [apply (T (dart_of u w E)) |].
    eapply step; [now apply subdivisions_adjacent |].
    eapply walk_app; [apply walk_sym, T | exact IH]. }
  assert (O : forall y, exists u k, walk (Original u) y k).
  { intros [u | d]; [exists u, 0; apply stay | eauto]. }
  intros y y'. destruct (O y) as (u & ? & A%walk_sym), (O y') as (v & ? & B), (W u v) as [? M].
  eexists. exact (walk_app _ _ _ _ _ A (walk_app _ _ _ _ _ M B)).
Qed.

Lemma anchor_edge s : adjacent (Centre s) (Base (anchor s)) = true.
Proof. simpl. now compare_all. Qed.

Lemma leaf_edge s i : adjacent (Leaf s i) (Centre s) = true.
Proof. simpl. now compare_all. Qed.

Lemma walk_apart x z : walk x z (apart x z).
Proof.
  assert (B : forall y y', walk (Base y) (Base y') (dist y y')).
  { intros y y'. induction (dist_walk H'_connected y y') as [| a b c]; [apply stay |].
    now apply (step (Base a) (Base b)). }
  assert (A : forall y z, walk (Base y) z (apart (Base y) z)).
  { intros y [y' | t | t j]; [apply B | |];
      pose proof (walk_snoc _ _ (Centre t) _ (B y (anchor t)) (anchor_edge t)) as W; [exact W |].
    exact (walk_snoc _ _ (Leaf t j) _ W (leaf_edge t j)). }
  assert (M : forall s z, walk (Centre s) z (apart (Centre s) z)).
  { intros s w. pose proof (step _ _ _ _ (anchor_edge s) (A (anchor s) w)) as W.
    destruct w as [| t | t j]; cbn [apart] in *; compare_all; subst; try exact W; [apply stay |].
    apply walk_edge, (leaf_edge t j). }
  destruct x as [| | s i]; [apply A | apply M |].
  pose proof (step _ _ _ _ (leaf_edge s i) (M s z)) as W.
  destruct z; cbn [apart] in *; compare_all; subst; try exact W. apply stay.
Qed.

(** Section 2: G is connected. *)
Lemma G_connected : connected (reduction H).
Proof.
  split; [destruct some_vertex as [u _]; apply (inhabited_order (Centre (K u))) |].
  intros x z. eexists. apply walk_apart.
Qed.

Lemma apart_step x x' z : edge_of_G H x x' = true -> apart x z <= 1 + apart x' z.
Proof.
  destruct x as [y | s | s i], x' as [y' | t | t j]; try easy; cbn [edge_of_G]; intros E.
  - apply (dist_one H'_connected) in E. pose proof (dist_triangle H'_connected y y') as T.
    rewrite E in T. destruct z; cbn [apart]; repeat apply le_n_S; apply T.
  - destruct z; cbn [apart]; compare_all; subst; try easy; rewrite ?dist_refl; lia.
  - destruct z; cbn [apart]; compare_all; subst; try easy; lia.
  - destruct z; cbn [apart]; compare_all; subst; try easy; lia.
  - destruct z; cbn [apart]; compare_all; subst; try easy; lia.
Qed.

(** The formula is right. *)
Lemma dist_apart x z : dist x z = apart x z.
Proof.
  apply Nat.le_antisymm; [apply dist_le_walk, walk_apart |].
  induction (dist_walk G_connected x z) as [x | x x' z k E _ IH].
  - destruct x; cbn [apart]; compare_all; rewrite ?dist_refl; easy.
  - pose proof (apart_step x x' z E). lia.
Qed.

(** ** The sets L(y) *)

Hypothesis Q : cubic H.

(** L(y) consists of the leaves of the stars at y. *)
Lemma in_L y z : In z (L y) <-> exists s i, z = Leaf s i /\ anchor s = y.
Proof.
  unfold L, endvertices. rewrite !filter_In, !Nat.eqb_eq, dist_apart, (degree_G Q). split.
  - destruct z as [| | s i]; try easy. intros [_ [= E%(dist_zero H'_connected)]]. eauto.
  - intros (s & i & -> & <-). cbn [apart is_leaf]. rewrite dist_refl. auto using all_listed.
Qed.

Lemma leaf_in_L s i : In (Leaf s i) (L (anchor s)).
Proof. apply in_L. eauto. Qed.

Lemma L_once y : NoDup (L y).
Proof. apply NoDup_filter, NoDup_filter, listed_once. Qed.

Lemma sum_L (g : reduction H -> nat) y :
  sum g (L y) = sum (fun s => sum g (leaves_of s)) (stars_at y).
Proof.
  rewrite <- sum_flat_map. apply sum_permutation, Permutation.NoDup_Permutation.
  - apply L_once.
  - apply NoDup_flat_map; [apply stars_at_once | intros; distinct |].
    intros s t z _ _ [i ->]%in_leaves_of [j ?]%in_leaves_of. congruence.
  - intros z. rewrite in_L, in_flat_map. split.
    + intros (s & i & -> & E). exists s. split; [now apply in_stars_at | apply in_leaves_of; eauto].
    + intros (s & E%in_stars_at & [i ->]%in_leaves_of). eauto.
Qed.

(** Section 2: L(y) has 3 vertices if y is in H, and 6 otherwise. *)
Lemma L_length y : length (L y) = match y with Original _ => 3 | Subdivision _ => 6 end.
Proof. rewrite <- (Nat.mul_1_l (length _)), <- sum_const, sum_L. now destruct y. Qed.

Lemma L_disjoint y y' z : In z (L y) -> In z (L y') -> y = y'.
Proof. intros (s & i & -> & <-)%in_L (t & j & E & <-)%in_L. congruence. Qed.

(** Each endvertex lies in just one set L(y). *)
Lemma L_partition z : endvertex z -> exists! y, In z (L y).
Proof.
  intros E%(endvertex_iff Q). destruct z as [| | s i]; try easy. exists (anchor s).
  split; [| intros y; apply L_disjoint]; apply leaf_in_L.
Qed.

(** The size of I(x): of two neighbours in H', one has six leaves. *)
Lemma six_leaves y y' : adjacent y y' = true -> length (L y) = 6 \/ length (L y') = 6.
Proof. rewrite !L_length. destruct y, y'; auto; easy. Qed.

End Distances.

(** Write each distance in G by the formula, and split its cases. *)
Ltac measure C :=
  rewrite ?(dist_apart C) in *; cbn [apart] in *; compare_all; subst;
  repeat match goal with E : anchor _ = _ |- _ => rewrite E in *; clear E end;
  rewrite ?dist_refl in *; try congruence; try lia.
