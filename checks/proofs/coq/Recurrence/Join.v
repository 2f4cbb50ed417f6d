(** * Joining two parts

    The rule for a join.

    A path between the two parts runs through u. So they cannot hear each other if neither is heard
    as far beyond u as the other's nearest broadcasting vertex. Conversely, take for s and t the
    distances of those nearest vertices, cut off at c. *)

From Coq Require Import List Arith Lia Permutation.
From Bcast Require Import Definitions Distance Sums Trees.Rooted Trees.Compatible Trees.Paths.
From Bcast Require Import Trees.Subtrees Trees.Search Trees.Values.
From Bcast Require Import Recurrence.Parts Recurrence.Rules.
Import ListNotations.

(** The least of c and the values d(x) on a list. *)
Lemma nearest {A} (d : A -> nat) l c : exists s,
  s <= c /\ (forall x, In x l -> s <= d x) /\ (s = c \/ exists x, In x l /\ s = d x).
Proof.
  induction l as [|x l (s & L & M & E)]; [exists c; simpl; intuition auto |].
  destruct (le_lt_dec s (d x)); [exists s | exists (d x)];
    (split; [lia |]; split; [intros y [<- | ?%M]; lia |]); [| eauto using in_eq].
  destruct E as [| (y & ? & ?)]; eauto using in_cons.
Qed.

(** ** The two parts *)

Section Join.
Context {T : rooted} (O : ordered_tree T).
Let Tree : tree T := proj1 O.
Let C : connected T := proj1 Tree.

Lemma subtree_is_join (u v : T) i : ith_child u i v -> is_join u (V u (i - 1)) (V v (k v)) (V u i).
Proof.
  intros Ith. pose proof (ith_in Ith) as Child. split; [apply subtree_is_part |].
  split; [| exact (conj (parts_disjoint O Ith) (conj (V_once u i) (in_parts O Ith)))].
  split; [apply V_once |]. exists [v]. split; [now intros ? [<- | []] |]. intros x _.
  rewrite (in_branch O u v x Child), <- (descends_nearer O u v x Child).
  split; [eauto using in_eq | now intros (? & [<- | []] & ?)].
Qed.

Context (u : T) (X1 X2 X : list T) (W1 W2 W : nat -> nat -> nat).
Hypotheses (J : is_join u X1 X2 X).
Hypotheses (H1 : is_table u X1 W1) (H2 : is_table u X2 W2) (H : is_table u X W).

Lemma in_join x : In x X <-> In x X1 \/ In x X2.
Proof. apply J. Qed.

Lemma join_disjoint x : In x X1 -> ~ In x X2.
Proof. apply J. Qed.

Lemma join_distance x y : In x X1 -> In y X2 -> dist x y = dist u x + dist u y.
Proof.
  intros I K. destruct (same x u) as [-> | Nx]; [now rewrite dist_refl |].
  destruct (same y u) as [-> | Ny]; [now rewrite dist_refl, (dist_sym C) |].
  destruct (proj1 (proj2 J)) as (_ & chosen & Children & E).
  destruct (proj1 (E y Ny) K) as (v & Chosen & D). pose proof (Children v Chosen) as Child.
  apply (descends_nearer O u v y Child) in D. pose proof (child_adjacent O _ _ Child) as Edge.
  destruct (two_sides Tree u v x Edge) as [Near | Far]; [| now apply (across Tree u v)].
  destruct (join_disjoint x I). apply (E x Nx). exists v. now rewrite (descends_nearer O u).
Qed.

Lemma join_weight f : weight_on X f = weight_on X1 f + weight_on X2 f.
Proof.
  etransitivity; [apply (sum_permutation f X (X1 ++ X2)) | apply sum_app].
  apply NoDup_Permutation; [apply J | apply NoDup_append; apply J |].
  intros x. rewrite in_app_iff. apply in_join.
Qed.

(** ** The rule *)

Lemma glued a c a1 c1 a2 c2 : c1 <= a2 /\ c2 <= a1 -> a <= a1 /\ a <= a2 -> c1 <= c /\ c2 <= c ->
  W1 a1 c1 + W2 a2 c2 <= W a c.
Proof.
  intros ? ? ?. destruct (proj1 (H1 a1 c1)) as (f1 & (A1 & B1 & D1) & <-).
  destruct (proj1 (H2 a2 c2)) as (f2 & (A2 & B2 & D2) & <-).
  pose proof (glue_in X1 f1 f2) as E1.
  assert (E2 : forall x, In x X2 -> glue X1 f1 f2 x = f2 x).
  { intros x K. apply glue_out. intros I. now apply (join_disjoint x). }
  assert (Apart : forall x y, In x X1 -> In y X2 -> f1 x > 0 -> f2 y > 0 ->
    dist x y > max (f1 x) (f2 y)).
  { intros x y I K ?%D1 ?%D2; try assumption. rewrite (join_distance x y I K). lia. }
  apply (H a c). exists (glue X1 f1 f2).
  split; [split; [| split] | rewrite join_weight; f_equal; now apply weight_on_ext].
  - intros x [I | I]%in_join; [rewrite E1 | rewrite E2]; auto.
  - intros x y [I | I]%in_join [K | K]%in_join;
      rewrite ?(E1 _ I), ?(E2 _ I), ?(E1 _ K), ?(E2 _ K); auto.
    rewrite (dist_sym C), Nat.max_comm. auto.
  - intros x [I | I]%in_join; [rewrite (E1 _ I); specialize (D1 x I) |
      rewrite (E2 _ I); specialize (D2 x I)]; lia.
Qed.

(** It remains to say how near and how loud an f that counts for the whole is on each part. *)
Lemma split_up a c f a1 c1 a2 c2 : counts u X a c f ->
  (forall x, In x X1 -> f x > 0 -> dist u x >= a1 /\ f x < dist u x + c1) ->
  (forall x, In x X2 -> f x > 0 -> dist u x >= a2 /\ f x < dist u x + c2) ->
  weight_on X f <= W1 a1 c1 + W2 a2 c2.
Proof.
  intros (A & B & _) D1 D2. rewrite join_weight.
  apply Nat.add_le_mono; [apply (H1 a1 c1) | apply (H2 a2 c2)]; exists f;
    (split; [split; [| split] |]); try easy; red; intros;
    first [apply A | apply B]; rewrite ?in_join; auto.
Qed.

Lemma join_apart a c : c <= a -> W a c = W1 a c + W2 a c.
Proof.
  intros L. apply Nat.le_antisymm; [| apply glued; lia].
  destruct (proj1 (H a c)) as (f & F & <-).
  apply (split_up a c f _ _ _ _ F); intros x I; apply F, in_join; auto.
Qed.

Lemma join_attained a c : a <= c ->
  exists s t, a <= s <= c /\ a <= t <= c /\ W1 s t + W2 t s = W a c.
Proof.
  intros L. destruct (proj1 (H a c)) as (f & F & Q). destruct (proj2 F) as [B D].
  destruct (nearest (dist u) (loud X1 f) c) as (s & Ls & Ms & Es).
  destruct (nearest (dist u) (loud X2 f) c) as (t & Lt & Mt & Et).
  assert (D1 := fun x I => D x (proj2 (in_join x) (or_introl I))).
  assert (D2 := fun x I => D x (proj2 (in_join x) (or_intror I))).
  assert (Apart : forall x y, In x X1 -> In y X2 -> f x > 0 -> f y > 0 ->
    dist u x + dist u y > max (f x) (f y)).
  { intros x y I K. rewrite <- join_distance by assumption. apply B; rewrite ?in_join; auto.
    intros ->. now apply (join_disjoint y). }
  assert (a <= s) by (destruct Es as [| (x & []%in_loud & ->)]; [lia | now apply D1]).
  assert (a <= t) by (destruct Et as [| (x & []%in_loud & ->)]; [lia | now apply D2]).
  exists s, t. do 2 (split; [lia |]). apply Nat.le_antisymm; [apply glued; lia |].
  rewrite <- Q. apply (split_up a c f _ _ _ _ F); intros x I P.
  - split; [now apply Ms, in_loud |]. destruct Et as [-> | (y & [K R]%in_loud & ->)].
    + now apply D1.
    + specialize (Apart x y I K P R). lia.
  - split; [now apply Mt, in_loud |]. destruct Es as [-> | (y & [K R]%in_loud & ->)].
    + now apply D2.
    + specialize (Apart y x K I R P). lia.
Qed.

(** The rule for a join. *)
Lemma join a c :
  (c <= a -> W a c = W1 a c + W2 a c) /\
  (c > a ->
   greatest (fun w => exists s t, a <= s <= c /\ a <= t <= c /\ W1 s t + W2 t s = w) (W a c)).
Proof.
  split; [apply join_apart |]. intros L. split; [apply join_attained; lia |].
  intros w (s & t & ? & ? & <-). apply glued; lia.
Qed.

(** For c > a, four candidates are enough. *)
Lemma join_four a c : c > a ->
  W a c = max (max (W (a + 1) c) (W a (c - 1))) (max (W1 a c + W2 c a) (W1 c a + W2 a c)).
Proof.
  intros L. apply Nat.le_antisymm.
  - destruct (join_attained a c) as (s & t & ? & ? & <-); [lia |]. rewrite !Nat.max_le_iff.
    assert (s > a /\ t > a \/ s < c /\ t < c \/ s = a /\ t = c \/ s = c /\ t = a)
      as [| [| [[-> ->] | [-> ->]]]] by lia; [left; left | left; right | auto ..];
      apply glued; lia.
  - repeat apply Nat.max_lub; try (apply glued; lia);
      apply (table_le u u X W W); try assumption; intros; lia.
Qed.

End Join.
