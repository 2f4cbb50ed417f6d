(** * The sets I(x)

    The sets I(x): they exist, are independent, and have at least f(x) vertices.

    A shortest walk towards a farthest vertex gives the path. Its vertices differ, since they lie
    at different distances from x, so their sets L do not overlap. *)

From Coq Require Import List Arith Bool Lia.
From Bcast Require Import Definitions Distance Sums.
From Bcast Require Import Hardness.Construction Hardness.Counts Hardness.Steps Hardness.Distances.
Import ListNotations.

Lemma halves k : 2 * (k / 2) <= k <= 2 * (k / 2) + 1.
Proof. pose proof (Nat.div_mod k 2). pose proof (Nat.mod_upper_bound k 2). lia. Qed.

(** ** Shortest walks *)

Lemma walk_as_function {G : graph} (x z : G) m : walk x z m ->
  exists p : nat -> G, p 0 = x /\ p m = z /\ forall i, i < m -> adjacent (p i) (p (1 + i)) = true.
Proof.
  induction 1 as [x | x y z k E _ (p & <- & <- & A)]; [now exists (fun _ => x) |].
  exists (fun i => match i with 0 => x | S i => p i end). repeat split.
  intros [| i] ?; [assumption | apply A; lia].
Qed.

Lemma along_shortest {G : graph} (p : nat -> G) m : connected G ->
  (forall i, i < m -> adjacent (p i) (p (1 + i)) = true) -> dist (p 0) (p m) = m ->
  forall i, i <= m -> dist (p 0) (p i) = i.
Proof.
  intros C A D i I.
  assert (W : forall a b, b + a <= m -> walk (p a) (p (b + a)) b).
  { induction b; intros; [apply stay |]. eapply walk_snoc; [apply IHb | apply A]; lia. }
  pose proof (dist_le_walk _ _ _ (W 0 i ltac:(lia))) as X. rewrite Nat.add_0_r in X.
  pose proof (dist_le_walk _ _ _ (W i (m - i) ltac:(lia))) as Y. rewrite Nat.sub_add in Y by lia.
  pose proof (dist_triangle C (p 0) (p i) (p m)). lia.
Qed.

(** ** The sets exist *)

Section Sets.
Context {H : graph}.
Hypothesis (C : connected H) (Q : cubic H).
Notation G := (reduction H).
Notation H' := (subdivided H).
Implicit Types (x z : G) (I : list G) (s t : star H).

(** For f(x) >= 6 the paper's path exists, and can be chosen in H'. *)
Lemma path_exists x (y0 : H') k : In x (L y0) -> 6 <= k <= ecc x ->
  exists y, y 2 = y0 /\ path_into_H' x y (k / 2).
Proof.
  intros (s & i & -> & <-)%(in_L C Q) K. pose proof (halves k) as M.
  destruct (k / 2) as [| [| m]]; try lia.
  assert (F : exists b : H', m <= dist (anchor s) b).
  { destruct (ecc_attained (Leaf s i)) as [[b | t | t j] E];
      [exists b | exists (anchor t) ..]; measure C. }
  destruct F as (b & (c & D & _)%(dist_between (H'_connected C))).
  destruct (walk_as_function _ _ _ (dist_walk (H'_connected C) (anchor s) c)) as (q & Q0 & Qm & A).
  rewrite D in *. exists (fun j => q (j - 2)). split; [assumption |].
  exists (fun j => match j with 0 => Leaf s i | 1 => Centre s | S (S j) => Base (q j) end).
  repeat split.
  - intros [| [| j]] J; [apply leaf_edge | cbn [plus]; rewrite Q0; apply anchor_edge |].
    apply A. lia.
  - rewrite Qm, (dist_apart C). cbn [apart]. now rewrite D.
  - intros [| [| j]] J; try lia. simpl. now rewrite Nat.sub_0_r.
Qed.

Lemma path_distance x y m j : path_into_H' x y m -> 2 <= j <= m -> dist x (Base (y j)) = j.
Proof.
  intros (p & <- & A & D & B) J. rewrite <- (B j J).
  now apply (along_shortest p m (G_connected C)).
Qed.

(** Each positive value in normal form has a set I(x). *)
Lemma I_exists x k : normal x k -> 0 < k <= ecc x -> exists I, is_I x k I.
Proof.
  intros (E & N2 & N3 & M) K.
  assert (k = 1 \/ k = 4 \/ k = 5 \/ k >= 6) as [-> | [-> | [-> | K6]]] by lia.
  - eexists. apply I_one.
  - destruct M as [u X]; [lia | eexists; apply I_four, X].
  - destruct M as [u X]; [lia |]. pose proof (degree_original u) as D. rewrite Q in D.
    unfold degree in D. pose proof (in_neighbours (Original u)) as A.
    destruct (neighbours (Original u)) as [| y']; [easy |].
    eexists. apply (I_five x _ y' X), A, in_eq.
  - destruct (L_partition C Q x) as (y0 & X & _); [apply E; lia |].
    destruct (path_exists x y0 k X) as (y & <- & P); [lia | eexists; apply I_large; eassumption].
Qed.

(** ** They are independent and large *)

(** What may lie in I(x). *)
Inductive in_I : G -> nat -> G -> Prop :=
  | itself x : in_I x 1 x
  | its_anchor s i : in_I (Leaf s i) 4 (Base (anchor s))
  | own_leaf s i k t j : 4 <= k <= 5 -> anchor t = anchor s -> in_I (Leaf s i) k (Leaf t j)
  | next_leaf s i t j : adjacent (anchor s) (anchor t) = true -> in_I (Leaf s i) 5 (Leaf t j)
  | path_leaf s i k t j : k >= 6 -> 2 + dist (anchor s) (anchor t) <= k / 2 ->
      in_I (Leaf s i) k (Leaf t j).

Lemma I_members x k I z : is_I x k I -> In z I -> in_I x k z.
Proof.
  intros [| y X | y y' X A | k' y K X P]; [intros [<- | []]; constructor | ..];
    apply (in_L C Q) in X as (s & i & -> & E).
  - subst y. intros [<- | (t & j & -> & E)%(in_L C Q)]; constructor; auto.
  - subst y. intros [(t & j & -> & E)%(in_L C Q) | (t & j & -> & <-)%(in_L C Q)]%in_app_or.
    + apply own_leaf; auto.
    + now apply next_leaf.
  - intros (n & N%in_seq & (t & j & -> & T)%(in_L C Q))%in_flat_map.
    apply path_leaf; [assumption |]. pose proof (path_distance _ _ _ n P ltac:(lia)) as D.
    rewrite <- T, (dist_apart C) in D. cbn [apart] in D. lia.
Qed.

Lemma I_once x k I : is_I x k I -> NoDup I.
Proof.
  intros [| y X | y y' X A | k' y K X P].
  - distinct.
  - constructor; [now intros (? & ? & ? & _)%(in_L C Q) | apply L_once].
  - apply NoDup_append; try apply L_once. intros z Y Y'.
    now rewrite (L_disjoint C Q _ _ _ Y Y'), no_loop in A.
  - apply NoDup_flat_map; [apply seq_NoDup | intros; apply L_once |].
    intros i j z A%in_seq B%in_seq Y Y'.
    rewrite <- (path_distance _ _ _ i P), (L_disjoint C Q _ _ _ Y Y') by lia.
    apply (path_distance _ _ _ j P). lia.
Qed.

(** Section 2: each I(x) is independent. *)
Lemma I_independent x k I : is_I x k I -> independent_set I.
Proof.
  intros S. split; [now apply (I_once x k) |].
  intros z w Z%(I_members _ _ _ _ S) W%(I_members _ _ _ _ S). clear S.
  destruct Z; inversion W; subst; try reflexivity; try apply no_loop; lia.
Qed.

(** Section 2: I(x) has at least f(x) vertices. *)
Lemma I_size x k I : is_I x k I -> length I >= k /\ (k >= 6 -> length I >= 3 * (k / 2 - 1) + 3).
Proof.
  assert (T : forall y : H', length (L y) >= 3) by (intros []; rewrite (L_length C Q); lia).
  intros [| y X | y y' X A | k' y K X (p & _ & A & _ & B)].
  - simpl. lia.
  - specialize (T y). cbn [length]. lia.
  - rewrite app_length. generalize (T y), (T y'). lia.
  - pose proof (halves k') as M. destruct (k' / 2) as [| [| [| m]]]; try lia.
    specialize (A 2 ltac:(lia)). rewrite !B in A by lia. apply (six_leaves C Q) in A.
    cbn [Nat.sub seq flat_map]. rewrite !app_length, length_flat_map.
    pose proof (sum_le (fun _ => 3) (fun i => length (L (y i))) (seq 4 m)
      (fun i _ => T (y i))) as S.
    rewrite sum_const, seq_length in S. generalize (T (y 2)), (T (y 3)). cbn [plus] in A. lia.
Qed.

(** Non-adjacency: from the value 5 on, I(x) holds only endvertices. *)
Lemma only_leaves x k I z : is_I x k I -> k >= 5 -> In z I -> endvertex z.
Proof. intros S K Z%(I_members _ _ _ _ S). destruct Z; try lia; apply degree_leaf. Qed.

(** Non-adjacency: no two endvertices are adjacent. *)
Lemma endvertices_apart x z : endvertex x -> endvertex z -> adjacent x z = false.
Proof. rewrite !(endvertex_iff Q). now destruct x, z. Qed.

End Sets.
