(** * The upper bound

    α_b <= 4α, and what that gives at bounded degree.

    For a vertex x with the value k, pick one vertex at each distance 2j from x with 4j < k. These
    are at least k/4 vertices, and by (B2) any two picked vertices are at distance 2 or more. *)

From Coq Require Import List Arith Bool Lia.
From Bcast Require Import Definitions Distance Sums.
From Bcast Require Import Introduction.Construction Introduction.LowerBound.
Import ListNotations.

Lemma quarters k : k <= 4 * ((k + 3) / 4) <= k + 3.
Proof. pose proof (Nat.div_mod (k + 3) 4). pose proof (Nat.mod_upper_bound (k + 3) 4). lia. Qed.

Section UpperBound.
Context {G : graph}.
Hypothesis C : connected G.

(** ** The factor 4 *)

Definition at_distance (x : G) (d : nat) : G :=
  match find (fun z => dist x z =? d) (vertices G) with Some z => z | None => x end.

Lemma at_distance_spec x d : d <= ecc x -> dist x (at_distance x d) = d.
Proof.
  destruct (ecc_attained x) as [y <-]. intros (z & Z & _)%(dist_between C). unfold at_distance.
  destruct find eqn:F; [now apply find_some in F as [_ ?%Nat.eqb_eq] |].
  now apply (fun F => find_none _ _ F z (all_listed G z)), Nat.eqb_neq in F.
Qed.

(** The picked vertices are an independent set, a quarter as large as the weight or more. *)
Lemma quarter_set (f : G -> nat) : independent_broadcast f ->
  exists I : list G, independent_set I /\ weight f <= 4 * length I.
Proof.
  intros [E B]. rewrite (B1_iff C) in E. rewrite (B2_iff C) in B.
  set (steps x := seq 0 ((f x + 3) / 4)). set (pick x j := at_distance x (2 * j)).
  assert (S : forall x j, In j (steps x) -> 4 * j < f x /\ dist x (pick x j) = 2 * j).
  { intros x j J%in_seq. pose proof (quarters (f x)). specialize (E x).
    split; [| apply at_distance_spec]; lia. }
  assert (A : forall x y i j, In i (steps x) -> In j (steps y) ->
    dist (pick x i) (pick y j) <= 1 -> x = y /\ i = j).
  { intros x y i j [I X]%S [J Y]%S D. pose proof (dist_triangle C x (pick x i) (pick y j)).
    destruct (same x y) as [<- | N].
    - pose proof (dist_triangle C x (pick x j) (pick x i)) as T.
      rewrite (dist_sym C (pick x j)) in T. split; [reflexivity | lia].
    - specialize (B x y N). pose proof (dist_triangle C x (pick y j) y) as T.
      rewrite (dist_sym C (pick y j)) in T. lia. }
  exists (flat_map (fun x => map (pick x) (steps x)) (vertices G)). split; [split |].
  - apply NoDup_flat_map; [apply listed_once | |].
    + intros x _. apply NoDup_map_injective; [apply seq_NoDup |]. intros i j I J P.
      apply (A x x i j I J). rewrite P, dist_refl. auto.
    + intros x y z _ _ (i & <- & I)%in_map_iff (j & P & J)%in_map_iff.
      apply (A x y i j I J). rewrite P, dist_refl. auto.
  - intros v w (x & _ & (i & <- & I)%in_map_iff)%in_flat_map
      (y & _ & (j & <- & J)%in_map_iff)%in_flat_map.
    apply not_true_is_false. intros P. destruct (A x y i j I J) as [-> ->].
    + now apply dist_le_walk, walk_edge.
    + now rewrite no_loop in P.
  - rewrite length_flat_map, <- sum_scale. apply sum_le. intros x _. unfold steps.
    rewrite map_length, seq_length. apply quarters.
Qed.

(** Section 1: α_b <= 4α, which the paper cites from its companion. *)
Lemma alpha_b_le_four_alpha a b : is_alpha G a -> is_alpha_b G b -> b <= 4 * a.
Proof.
  intros [_ M] [(f & (I & S & W)%quarter_set & <-) _]. assert (length I <= a) by eauto. lia.
Qed.

(** ** Bounded degree *)

(** Each vertex of J is in I or next to it, and a vertex of I accounts for at most D of them. *)
Lemma maximal_is_large (I J : list G) D : D >= 1 -> (forall x : G, degree x <= D) ->
  maximal_independent_set I -> independent_set J -> length J <= D * length I.
Proof.
  intros P Deg [[N S] M] [N' S']. set (near (x y : G) := if same x y then true else adjacent x y).
  transitivity (sum (fun x => count (near x) J) I).
  - rewrite count_exchange, <- (Nat.mul_1_l (length J)), <- sum_const. apply sum_le. intros y _.
    unfold count. pose proof (fun x => filter_In (fun x => near x y) x I) as F.
    destruct (filter _ I); [| simpl; lia]. destruct (M y).
    assert (A : forall x, In x I -> x <> y /\ adjacent x y = false).
    { intros x X. specialize (F x). unfold near in F. simpl in F.
      destruct (same x y), (adjacent x y); tauto. }
    split; [constructor; [now intros ?%A | assumption] |].
    intros v w [<- | V] [<- | W]; [apply no_loop | rewrite undirected | | auto]; now apply A.
  - rewrite <- sum_const. apply sum_le. intros x _. destruct (in_dec same x J) as [X | X].
    + transitivity 1; [| exact P]. apply count_at_most_one; [assumption |].
      intros v w V W. unfold near.
      rewrite !S' by assumption. destruct (same x v), (same x w); congruence.
    + rewrite <- (Deg x). apply NoDup_incl_length; [now apply NoDup_filter |].
      intros y [Y A]%filter_In. apply in_neighbours. unfold near in A. destruct same; congruence.
Qed.

(** Section 1: at bounded degree there is an approximation with a constant factor. *)
Lemma approximation (I : list G) D b : order G >= 2 -> (forall x : G, degree x <= D) ->
  maximal_independent_set I -> is_alpha_b G b ->
  independent_broadcast (ones I) /\ b <= 4 * D * weight (ones I).
Proof.
  intros N Deg M [(f & (J & S & W)%quarter_set & <-) _].
  destruct (ones_broadcast C I N (proj1 M)) as [B ->]. split; [assumption |].
  enough (P : D >= 1) by (pose proof (maximal_is_large I J D P Deg M S); lia).
  pose proof N as N'. unfold order in N'. destruct (vertices G) as [| x]; [easy |].
  pose proof (at_distance_spec x 1 (ecc_positive C x N)) as A.
  apply (dist_one C), in_neighbours in A.
  specialize (Deg x). unfold degree in Deg. destruct (neighbours x); [easy | simpl in Deg; lia].
Qed.

End UpperBound.
