(** * Two sets I(x) neither meet nor touch

    Two sets I(x) and I(x') that meet or touch would contradict (B2). So their union is
    independent.

    Each bound on dist(x, x') is read off from the formula for distances in G, for each way in
    which a vertex can lie in the two sets. *)

From Coq Require Import List Arith Bool Lia.
From Bcast Require Import Definitions Distance Sums.
From Bcast Require Import Hardness.Construction Hardness.Counts Hardness.Steps Hardness.Distances.
From Bcast Require Import Hardness.Sets.
Import ListNotations.

Section Collisions.
Context {H : graph}.
Hypothesis (C : connected H) (Q : cubic H).
Notation G := (reduction H).
Implicit Types (x z : G) (I : list G) (s t : star H).

Lemma leaves_within s i t j : dist (Leaf s i) (Leaf t j) <= 4 + dist (anchor s) (anchor t).
Proof. measure C. Qed.

Lemma middle_value s i k : normal (Leaf s i) k -> 4 <= k <= 6 -> exists u, s = K u.
Proof.
  intros (_ & _ & _ & M) [u (t & j & [= <- _] & E)%(in_L C Q)]%M. destruct s; easy || eauto.
Qed.

Lemma at_original t u : anchor t = anchor (K u) -> t = K u.
Proof. destruct t; simpl; congruence. Qed.

Lemma I_values x k I : is_I x k I -> k = 1 \/ k >= 4.
Proof. destruct 1; lia. Qed.

Lemma two_sets_sym x k I x' k' I' : two_sets x k I x' k' I' -> two_sets x' k' I' x k I.
Proof. unfold two_sets. intuition. Qed.

(** ** Sets that meet *)

Lemma common x k I x' k' I' : two_sets x k I x' k' I' -> meet I I' ->
  x <> x' /\ normal x k /\ normal x' k' /\ exists z, in_I x k z /\ in_I x' k' z.
Proof.
  intros (N & A & S & A' & S') (z & Z%(I_members C Q _ _ _ _ S) & Z'%(I_members C Q _ _ _ _ S')).
  eauto 6.
Qed.

(** Disjointness, first case: f(x) = 1. The paper omits the values f(x') >= 5. *)
Lemma meet_one x I x' k' I' : two_sets x 1 I x' k' I' -> meet I I' ->
  k' >= 4 /\ (k' = 4 -> dist x x' <= 2) /\ (k' = 5 -> dist x x' <= 5) /\
  (k' >= 6 -> dist x x' <= k' / 2 + 2) /\ dist x x' <= k'.
Proof.
  intros T (N & _ & A & z & Z & Z')%(common _ _ _ _ _ _ T). clear T.
  assert (z = x) as -> by (inversion Z; easy || lia). clear Z. rewrite (dist_sym (G_connected C)).
  destruct Z' as [| s i | s i k t j K E | s i t j E | s i k t j K E]; [easy | ..].
  - clear A. measure C.
  - destruct (middle_value _ _ _ A) as [u ->]; [lia |]. apply at_original in E as ->.
    clear A. measure C.
  - apply (dist_one (H'_connected C)) in E. pose proof (leaves_within s i t j). lia.
  - pose proof (leaves_within s i t j). pose proof (halves k). lia.
Qed.

(** Disjointness, second case: both values are 4 or 5. *)
Lemma meet_middle x k I x' k' I' : two_sets x k I x' k' I' -> meet I I' ->
  4 <= k <= 5 -> 4 <= k' <= 5 -> dist x x' = 2.
Proof.
  intros T (N & A & A' & z & Z & Z')%(common _ _ _ _ _ _ T) M M'. clear T.
  (* Every vertex of such a set belongs to one vertex of H. *)
  set (home (y : subdivided H) := match y with Original u => u | Subdivision d => tail d end).
  set (owner z := match z with Base y => home y | Centre s | Leaf s _ => home (anchor s) end).
  assert (O : forall x k, in_I x k z -> normal x k -> 4 <= k <= 5 ->
    exists i, x = Leaf (K (owner z)) i).
  { clear -C Q. intros x k [| s i | s i ? t j _ E | s i t j E |] A M; try lia; exists i;
      (destruct (middle_value _ _ _ A) as [u ->]; [lia |]); cbn [owner].
    - reflexivity.
    - now rewrite E.
    - destruct (anchor t); [easy |]. now apply equal_iff in E as <-. }
  destruct (O x k Z A M) as [i ->], (O x' k' Z' A' M') as [j ->]. clear -C N. measure C.
Qed.

(** A vertex in a set for a value of 6 or more is a leaf that hangs from the path. *)
Lemma large_value x k z : in_I x k z -> k >= 6 -> exists s i t j,
  x = Leaf s i /\ z = Leaf t j /\ 2 + dist (anchor t) (anchor s) <= k / 2.
Proof.
  intros [| | | | s i ? t j] ?; try lia. exists s, i, t, j. now rewrite (dist_sym (H'_connected C)).
Qed.

(** Disjointness, third case: 4 or 5 against 6 or more, with + 3 for the value 5. *)
Lemma meet_mixed x k I x' k' I' : two_sets x k I x' k' I' -> meet I I' -> k' >= 6 ->
  (k = 4 -> dist x x' <= k' / 2 + 2) /\ (k = 5 -> dist x x' <= k' / 2 + 3).
Proof.
  intros T (_ & _ & _ & z & Z & Z')%(common _ _ _ _ _ _ T) K. clear T.
  destruct (large_value _ _ _ Z' K) as (s' & i' & t & j & -> & -> & D). clear Z'.
  inversion Z as [| | s i ? ? ? _ E | s i ? ? E |]; subst; try lia;
    pose proof (leaves_within s i s' i').
  - rewrite E in D. lia.
  - apply (dist_one (H'_connected C)) in E.
    pose proof (dist_triangle (H'_connected C) (anchor s) (anchor t) (anchor s')). lia.
Qed.

(** Disjointness, last case: both values are 6 or more. *)
Lemma meet_large x k I x' k' I' : two_sets x k I x' k' I' -> meet I I' -> k >= 6 -> k' >= 6 ->
  dist x x' <= k / 2 + k' / 2.
Proof.
  intros T (_ & _ & _ & z & Z & Z')%(common _ _ _ _ _ _ T) K K'.
  destruct (large_value _ _ _ Z K) as (s & i & t & j & -> & -> & D).
  destruct (large_value _ _ _ Z' K') as (s' & i' & ? & ? & -> & [= <- <-] & D').
  rewrite (dist_sym (H'_connected C)) in D. pose proof (leaves_within s i s' i').
  pose proof (dist_triangle (H'_connected C) (anchor s) (anchor t) (anchor s')). lia.
Qed.

(** Disjointness: in each of the four cases x and x' are too close for (B2). *)
Lemma meet_close x k I x' k' I' : two_sets x k I x' k' I' -> meet I I' -> dist x x' <= max k k'.
Proof.
  assert (O : forall x k I x' k' I',
    two_sets x k I x' k' I' -> meet I I' -> k <= k' -> dist x x' <= k').
  { clear -C Q. intros x k I x' k' I' T M O.
    destruct (I_values x k I) as [-> | K]; [apply T | now apply (meet_one x I x' k' I') |].
    pose proof (halves k). pose proof (halves k').
    destruct (le_lt_dec 6 k); [pose proof (meet_large _ _ _ _ _ _ T M); lia |].
    destruct (le_lt_dec 6 k'); [pose proof (meet_mixed _ _ _ _ _ _ T M); lia |].
    pose proof (meet_middle _ _ _ _ _ _ T M). lia. }
  intros T M. destruct (Nat.le_ge_cases k k') as [E | E].
  - rewrite Nat.max_r; eauto.
  - rewrite Nat.max_l, (dist_sym (G_connected C)) by assumption.
    apply (O _ _ _ _ _ _ (two_sets_sym _ _ _ _ _ _ T)); [| assumption].
    destruct M as (z & ? & ?). now exists z.
Qed.

(** ** Sets that an edge joins *)

(** Every neighbour of I(x) hears x. *)
Lemma neighbours_hear x k z (w : G) : in_I x k z -> adjacent z w = true -> dist x w <= k.
Proof.
  intros Z A. pose proof (proj2 (dist_one (G_connected C) _ _) A) as D.
  assert (F : forall s i t j, z = Leaf t j -> dist (Leaf s i) w <= 3 + dist (anchor s) (anchor t)).
  { clear -C A. intros s i t j ->. destruct w; try easy. simpl in A. measure C. }
  destruct Z as [| s i | s i k t j K E | s i t j E | s i k t j K E];
    try specialize (F s i t j eq_refl).
  - lia.
  - pose proof (dist_triangle (G_connected C) (Leaf s i) (Base (anchor s)) w) as T.
    rewrite D, (dist_apart C _ (Base _)) in T. cbn [apart] in T. rewrite dist_refl in T. lia.
  - rewrite E, dist_refl in F. lia.
  - apply (dist_one (H'_connected C)) in E. lia.
  - pose proof (halves k). lia.
Qed.

(** Non-adjacency: an edge between two sets puts x and x' too close for (B2). *)
Lemma touch_close x k I x' k' I' : two_sets x k I x' k' I' -> touch I I' ->
  (k = 1 \/ k' = 1) /\ dist x x' <= max k k'.
Proof.
  intros (_ & A & S & A' & S') (z & z' & Z & Z' & E).
  apply (I_members C Q _ _ _ _ S) in Z. apply (I_members C Q _ _ _ _ S') in Z'.
  assert (F : forall x k z, in_I x k z -> normal x k ->
    k = 1 /\ z = x \/ is_leaf z = true \/ exists u, z = Base (Original u)).
  { clear -C Q. intros x k z [| s i | | |] A; auto.
    destruct (middle_value _ _ _ A) as [u ->]; [lia | simpl; eauto]. }
  destruct (F _ _ _ Z A) as [[-> ->] | P]; [| destruct (F _ _ _ Z' A') as [[-> ->] | P']].
  - rewrite undirected in E. apply (neighbours_hear _ _ _ _ Z') in E.
    rewrite (dist_sym (G_connected C)). lia.
  - apply (neighbours_hear _ _ _ _ Z) in E. lia.
  - clear -P P' E. destruct P as [| [u ->]], P' as [| [v ->]];
      try destruct z; try destruct z'; easy.
Qed.

(** ** The union *)

(** The end of Section 2: the union I is independent, and as large as the weight. *)
Lemma union_independent (f : G -> nat) (I : G -> list G) :
  independent_broadcast f -> (forall x, normal x (f x)) ->
  (forall x, f x > 0 -> is_I x (f x) (I x)) ->
  (forall x x', x <> x' -> f x > 0 -> f x' > 0 -> ~ meet (I x) (I x')) /\
  independent_set (union f I) /\ length (union f I) >= weight f.
Proof.
  intros [_ B] N S. rewrite (B2_iff (G_connected C)) in B.
  assert (T : forall x x', x <> x' -> f x > 0 -> f x' > 0 ->
    ~ meet (I x) (I x') /\ ~ touch (I x) (I x')).
  { intros x x' D P P'. specialize (B x x' D P P').
    assert (T : two_sets x (f x) (I x) x' (f x') (I x')) by (unfold two_sets; auto 6).
    split; [intros ?%(meet_close _ _ _ _ _ _ T) | intros [_ ?]%(touch_close _ _ _ _ _ _ T)]; lia. }
  split; [apply T |]. unfold union. split; [split |].
  - apply NoDup_flat_map; [apply NoDup_filter, listed_once | |].
    + intros x [_ P%Nat.ltb_lt]%filter_In. apply (I_once C Q _ _ _ (S x P)).
    + intros x x' z [_ P%Nat.ltb_lt]%filter_In [_ P'%Nat.ltb_lt]%filter_In Z Z'.
      destruct (same x x') as [| D]; [assumption |]. destruct (proj1 (T x x' D P P')). now exists z.
  - intros z z' (x & [_ P%Nat.ltb_lt]%filter_In & Z)%in_flat_map
      (x' & [_ P'%Nat.ltb_lt]%filter_In & Z')%in_flat_map.
    destruct (same x x') as [<- | D]; [now apply (I_independent C Q _ _ _ (S x P)) |].
    apply not_true_is_false. intros E. apply (proj2 (T x x' D P P')). now exists z, z'.
  - rewrite length_flat_map, sum_filter. apply sum_le. intros x _.
    destruct (Nat.ltb_spec 0 (f x)) as [P |]; [apply (I_size C Q _ _ _ (S x P)) | assumption].
Qed.

Lemma sets_exist (f : G -> nat) : independent_broadcast f -> (forall x, normal x (f x)) ->
  exists I : G -> list G, forall x, f x > 0 -> is_I x (f x) (I x).
Proof.
  intros [B _] N. rewrite (B1_iff (G_connected C)) in B.
  enough (E : forall l, exists I : G -> list G, forall x, In x l -> f x > 0 -> is_I x (f x) (I x)).
  { destruct (E (vertices G)) as [I S]. eauto using all_listed. }
  induction l as [| a l [I S]]; [now exists (fun _ => []) |].
  destruct (Nat.eq_0_gt_0_cases (f a)) as [Z | P]; [exists I; intros x [<- |]; [lia | auto] |].
  destruct (I_exists C Q a (f a)) as [J ?]; auto. exists (fun x => if same a x then J else I x).
  intros x X. destruct (same a x) as [<- |]; [auto | destruct X; [easy | auto]].
Qed.

End Collisions.
