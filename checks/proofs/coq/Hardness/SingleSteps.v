(** * The single steps

    Each single step keeps a broadcast independent and loses no weight.

    A step puts values on leaves that are at least as far from every other broadcasting vertex as
    the vertex that gave up its value. So (B2) survives, and only the weight has to be counted. *)

From Coq Require Import List Arith Bool Lia.
From Bcast Require Import Definitions Distance Sums.
From Bcast Require Import Hardness.Construction Hardness.Counts Hardness.Steps Hardness.Distances.
Import ListNotations.

(** ** Changing some values *)

Lemma weight_change {G : graph} (f g : G -> nat) S : NoDup S ->
  (forall z, ~ In z S -> g z = f z) -> weight g + sum f S = weight f + sum g S.
Proof.
  intros N E.
  assert (R : forall h, sum h S = sum (fun z => if member S z then h z else 0) (vertices G)).
  { intros h. rewrite <- sum_filter. apply sum_permutation, Permutation.NoDup_Permutation;
      auto using NoDup_filter, listed_once.
    intros z. rewrite filter_In, member_iff. pose proof (all_listed G z). tauto. }
  rewrite !R, !weight_sum, <- !sum_add. apply sum_ext. intros z _. unfold member.
  destruct in_dec; [lia | now rewrite E].
Qed.

Section SingleSteps.
Context {H : graph}.
Hypothesis (C : connected H) (Q : cubic H).
Notation G := (reduction H).
Implicit Types (f g : G -> nat) (s t : star H).
Let CG := G_connected C.

Lemma far f : independent_broadcast f ->
  forall x z : G, x <> z -> f x > 0 -> f z > 0 -> dist x z > max (f x) (f z).
Proof. intros [_ B]. now apply (B2_iff CG). Qed.

Lemma weight_set x k f : weight (set x k f) + f x = weight f + k.
Proof.
  pose proof (weight_change f (set x k f) [x]) as W. rewrite !sum_cons in W.
  replace (set x k f x) with k in W by (unfold set; now destruct same).
  cbn [sum map list_sum fold_right] in W. rewrite !Nat.add_0_r in W. apply W; [distinct |].
  intros z N. unfold set. destruct same; [subst; destruct N; now left | reflexivity].
Qed.

Lemma weight_ones S f : NoDup S -> weight (ones_on S f) + sum f S = weight f + length S.
Proof.
  intros N. rewrite (weight_change f _ S N).
  - rewrite (sum_ext _ (fun _ => 1)), sum_const; [lia |].
    intros z I%member_iff. unfold ones_on. now rewrite I.
  - intros z I. unfold ones_on, member. now destruct in_dec.
Qed.

Lemma silence_independent x f : independent_broadcast f -> independent_broadcast (set x 0 f).
Proof.
  intros [A B]. unfold set. split.
  - intros z e E. destruct same; [lia | auto].
  - intros z w d. destruct (same z x), (same w x); try lia. apply B.
Qed.

Lemma ecc_leaf s i : ecc (Leaf s i) >= 2.
Proof. generalize (dist_le_ecc (Leaf s i) (Base (anchor s))). intros E. measure C. Qed.

(** Leaves that hear nobody else can all take the value 1. *)
Lemma ones_independent S f : independent_broadcast f ->
  (forall z, In z S -> exists s i, z = Leaf s i) ->
  (forall z w : G, In z S -> ~ In w S -> f w > 0 -> dist z w > f w) ->
  independent_broadcast (ones_on S f).
Proof.
  intros B A D. unfold ones_on, member. split; [apply (B1_iff CG) | apply (B2_iff CG)].
  - intros z. destruct in_dec as [(s & i & ->)%A |]; [| apply (proj1 (B1_iff CG f) (proj1 B))].
    pose proof (ecc_leaf s i). lia.
  - intros z w N. destruct (in_dec same z S) as [Z | Z], (in_dec same w S) as [W | W]; intros P P'.
    + destruct (A z Z) as (s & i & ->), (A w W) as (t & j & ->). measure C.
    + specialize (D z w Z W P'). lia.
    + specialize (D w z W Z P). rewrite (dist_sym CG). lia.
    + now apply far.
Qed.

(** ** The first step *)

Definition above (x : G) s := x = Centre s \/ x = Base (anchor s).

Lemma some_star (x : G) : is_leaf x = false -> exists s, above x s.
Proof.
  unfold above. destruct x as [[u | d] | s |]; [exists (K u) | exists (K1 d) | exists s |]; auto.
  easy.
Qed.

Lemma nearest_iff (x y : G) : is_leaf x = false ->
  nearest_endvertex x y <-> exists s i, y = Leaf s i /\ above x s.
Proof.
  intros X. split.
  - intros [E%(endvertex_iff Q) M]. destruct y as [| | t j]; try easy. exists t, j.
    split; [reflexivity |]. destruct (some_star x X) as [s A].
    specialize (M (Leaf s First) (degree_leaf _ _)). destruct A as [-> | ->]; [left | right].
    + measure C.
    + f_equal. apply (dist_zero (H'_connected C)). measure C.
  - intros (s & i & -> & A). split; [apply degree_leaf |].
    intros [] E%(endvertex_iff Q); try easy. destruct A as [-> | ->]; measure C.
Qed.

(** The first step of Section 2: a value of 2 or more moves to a nearest endvertex. *)
Lemma step1 f (x y : G) : independent_broadcast f -> ~ endvertex x -> f x >= 2 ->
  nearest_endvertex x y ->
  independent_broadcast (set y (f x) (set x 0 f)) /\ weight (set y (f x) (set x 0 f)) = weight f.
Proof.
  intros B X P N. rewrite (endvertex_iff Q), not_true_iff_false in X.
  apply (nearest_iff _ _ X) in N as (s & i & Y & A).
  assert (XY : x <> y) by (now intros <-; subst).
  assert (D : dist x y <= 2) by (destruct A; subst; measure C).
  assert (F : forall z : G, dist x z > 2 -> dist x z <= dist y z).
  { clear -C A Y. intros z D. destruct A, z; subst; measure C. }
  pose proof (far f B x) as Far.
  assert (Z : f y = 0) by (specialize (Far y XY); lia). split.
  - unfold set. split; [apply (B1_iff CG) | apply (B2_iff CG)].
    + pose proof (proj1 (B1_iff CG f) (proj1 B)) as E. intros z.
      destruct (same z y) as [-> |]; [| destruct same; [lia | apply E]].
      specialize (E x). destruct (ecc_attained x) as [w W]. specialize (F w).
      pose proof (dist_le_ecc y w). assert (ecc y >= 2) by (subst y; apply ecc_leaf). lia.
    + assert (T : forall z : G, z <> x -> f z > 0 -> dist y z > max (f x) (f z)).
      { intros z N%not_eq_sym ?. specialize (Far z N). specialize (F z). lia. }
      clear Y. intros z w N. destruct (same z y) as [-> |], (same w y) as [-> |]; [easy | | |].
      * destruct same; [lia | auto].
      * rewrite (dist_sym CG), Nat.max_comm. destruct same; [lia | auto].
      * destruct (same z x), (same w x); try lia. now apply far.
  - pose proof (weight_set x 0 f). pose proof (weight_set y (f x) (set x 0 f)) as W.
    replace (set x 0 f y) with 0 in W by (unfold set; now destruct same). lia.
Qed.

(** ** The step at a centre *)

(** Our added step: a centre gives way to its leaves. So an optimal f has silent centres. *)
Lemma centres f s : independent_broadcast f -> f (Centre s) = 1 ->
  independent_broadcast (ones_on (leaves_of s) (set (Centre s) 0 f)) /\
  weight (ones_on (leaves_of s) (set (Centre s) 0 f)) = weight f + 2.
Proof.
  intros B P. pose proof (far f B (Centre s)) as Far. rewrite P in Far. split.
  - apply ones_independent; [now apply silence_independent | intros z ?%in_leaves_of; eauto |].
    intros z w [i ->]%in_leaves_of W. unfold set. destruct same as [| N%not_eq_sym]; [lia |].
    intros P'. specialize (Far w N (le_n _) P'). clear W P. destruct w; measure C.
  - pose proof (weight_set (Centre s) 0 f).
    pose proof (weight_ones (leaves_of s) (set (Centre s) 0 f) ltac:(distinct)) as W.
    rewrite sum_zero in W; [cbn [length leaves_of] in W; lia |].
    intros z [i ->]%in_leaves_of. unfold set. destruct same as [| N%not_eq_sym]; [reflexivity |].
    specialize (Far _ N). clear W. measure C.
Qed.

(** ** The second and third steps *)

(** All of L(y) can take the value 1 if one of it broadcasts and the centres are silent, since each
    vertex outside the stars at y is equally far from all of L(y). *)
Lemma spread_independent f x (y : subdivided H) :
  independent_broadcast f -> In x (L y) -> f x > 0 ->
  (forall s, anchor s = y -> f (Centre s) = 0) -> independent_broadcast (ones_on (L y) f).
Proof.
  intros B X P Z.
  apply ones_independent; [assumption | intros z (s & i & ? & _)%(in_L C Q); eauto |].
  intros z w I W P'. assert (N : x <> w) by congruence.
  enough (dist z w = dist x w) by (pose proof (far f B x w N P P'); lia).
  apply (in_L C Q) in X as (s & i & -> & <-), I as (t & j & -> & E). clear P N.
  destruct w as [y' | r | r k].
  - measure C.
  - assert (anchor r <> anchor s) by (intros ?%Z; lia). clear Z W. measure C.
  - assert (anchor r <> anchor s) by (intros R; apply W, (in_L C Q); eauto). clear Z W. measure C.
Qed.

Lemma stars_at_length (y : subdivided H) : length (L y) = 3 * length (stars_at y).
Proof. rewrite (L_length C Q). now destruct y. Qed.

(** The second step of Section 2: the values 2 and 3 become ones. *)
Lemma step2 f x (y : subdivided H) : independent_broadcast f -> In x (L y) -> 2 <= f x <= 3 ->
  (forall s, anchor s = y -> f (Centre s) = 0) ->
  independent_broadcast (ones_on (L y) f) /\ weight (ones_on (L y) f) >= weight f.
Proof.
  intros B X P Z. split; [apply (spread_independent f x); auto; lia |].
  enough (sum f (L y) <= length (L y)) by (pose proof (weight_ones _ f (L_once y)); lia).
  rewrite (sum_L C Q), stars_at_length, <- sum_const. apply sum_le. intros t E%in_stars_at.
  apply (in_L C Q) in X as (s & i & -> & <-). clear Z.
  assert (T : forall j, f (Leaf t j) <= 3).
  { intros j. destruct (same (Leaf s i) (Leaf t j)) as [<- | N]; [apply P |].
    pose proof (far f B _ _ N) as D. measure C. }
  assert (U : forall j k, j <> k -> f (Leaf t j) = 0 \/ f (Leaf t k) = 0 \/
    f (Leaf t j) + f (Leaf t k) = 2).
  { intros j k N. pose proof (far f B (Leaf t j) (Leaf t k) ltac:(congruence)) as D.
    clear E P T. measure C. }
  generalize (T First), (T Second), (T Third), (U First Second ltac:(easy)),
    (U First Third ltac:(easy)), (U Second Third ltac:(easy)). clear. cbn. lia.
Qed.

(** The third step of Section 2: at a subdivision vertex, 4, 5 and 6 become ones. *)
Lemma step3 f x (d : dart H) : independent_broadcast f -> In x (L (Subdivision d)) ->
  4 <= f x <= 6 ->
  independent_broadcast (ones_on (L (Subdivision d)) f) /\
  weight (ones_on (L (Subdivision d)) f) >= weight f.
Proof.
  intros B X P. pose proof (far f B x) as Far. split.
  - apply (spread_independent f x); auto; [lia |]. intros t E.
    apply (in_L C Q) in X as (s & i & -> & E'). specialize (Far (Centre t) ltac:(easy)). measure C.
  - pose proof (weight_ones _ f (L_once (Subdivision d))) as W.
    rewrite (L_length C Q), (sum_single f _ x) in W; [lia | apply L_once | assumption |]. clear W.
    intros z (t & j & -> & E)%(in_L C Q) N%not_eq_sym. specialize (Far _ N).
    apply (in_L C Q) in X as (s & i & -> & E'). measure C.
Qed.

End SingleSteps.
