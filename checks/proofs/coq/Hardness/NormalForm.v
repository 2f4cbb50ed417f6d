(** * The normal form

    The steps, repeated, end in the normal form.

    Each step removes one value that needs it and creates none, so it can be repeated only so
    often. After the first step, the only new values are 0, and 1 on a leaf. No step needs those,
    so no step undoes an earlier one. *)

From Coq Require Import List Arith Bool Lia.
From Bcast Require Import Definitions Distance Sums.
From Bcast Require Import Hardness.Construction Hardness.Counts Hardness.Steps Hardness.Distances.
From Bcast Require Import Hardness.SingleSteps.
Import ListNotations.

Section NormalForm.
Context {H : graph}.
Hypothesis (C : connected H) (Q : cubic H).
Notation G := (reduction H).
Implicit Types (f g : G -> nat) (x z : G) (needs : G -> nat -> bool).
Implicit Type R : (G -> nat) -> (G -> nat) -> Prop.

(** ** Repeating a step *)

(** R applies exactly if some value needs it, and then leaves fewer such values. *)
Definition removes R needs :=
  (forall f x, needs x (f x) = true -> exists g, R f g) /\
  forall f g, R f g -> (exists x, needs x (f x) = true /\ needs x (g x) = false) /\
    forall z, needs z (f z) = false -> needs z (g z) = false.

Definition left_over needs f := sum (fun x => if needs x (f x) then 1 else 0) (vertices G).

Lemma fewer R needs f g : removes R needs -> R f g -> left_over needs g < left_over needs f.
Proof.
  intros [_ M] [(x & F & N) K]%M. apply Nat.nle_gt. intros E.
  apply sum_tight with (x := x) in E; [now rewrite F, N in E | | apply all_listed].
  intros z _. specialize (K z).
  destruct (needs z (f z)); [destruct (needs z (g z)) | rewrite K]; auto.
Qed.

Lemma not_for_ever R needs (f : nat -> G -> nat) :
  removes R needs -> ~ forall i, R (f i) (f (1 + i)).
Proof.
  intros M A. enough (E : forall i, i + left_over needs (f i) <= left_over needs (f 0)).
  { specialize (E (1 + left_over needs (f 0))). lia. }
  induction i; [lia |]. pose proof (fewer _ _ _ _ M (A i)). simpl in *. lia.
Qed.

Lemma repeated_exists R needs : removes R needs -> forall f, exists g, repeated R f g.
Proof.
  intros M f. induction f as [f IH] using (induction_ltof1 _ (left_over needs)). unfold ltof in IH.
  destruct (Nat.eq_0_gt_0_cases (left_over needs f)) as [Z | (x & _ & P)%sum_positive].
  - exists f. apply finished. intros g S%(fewer _ _ _ _ M). lia.
  - destruct (proj1 M f x) as [g S]; [now destruct needs |].
    destruct (IH g (fewer _ _ _ _ M S)) as [h ?]. eauto using once_more.
Qed.

Definition free_of needs f := forall x, needs x (f x) = false.

Lemma repeated_frees R needs f g : removes R needs -> repeated R f g -> free_of needs g.
Proof.
  intros [A _]. induction 1 as [f N |]; [| assumption]. intros x. apply not_true_is_false.
  now intros [g S%N]%A.
Qed.

Lemma repeated_keeps R (P : (G -> nat) -> Prop) f g :
  repeated R f g -> (forall f g, R f g -> P f -> P g) -> P f -> P g.
Proof. induction 1; eauto. Qed.

(** ** The four steps *)

Definition needs_first x k := if is_leaf x then false else 2 <=? k.
Definition needs_centre x k := match x with Centre _ => k =? 1 | _ => false end.
Definition needs_second x k := if is_leaf x then (2 <=? k) && (k <=? 3) else false.
Definition needs_third x k :=
  match x with Leaf (K1 _ | K2 _) _ => (4 <=? k) && (k <=? 6) | _ => false end.

Definition calms f g := forall z, g z = f z \/ g z = 0 \/ g z = 1 /\ is_leaf z = true.
Definition calm needs := forall z, needs z 0 = false /\ (is_leaf z = true -> needs z 1 = false).

Lemma calms_keeps needs f g z : calm needs -> calms f g ->
  needs z (f z) = false -> needs z (g z) = false.
Proof. intros N M. destruct (N z), (M z) as [-> | [-> | [-> ?]]]; auto. Qed.

Lemma all_calm : calm needs_first /\ calm needs_centre /\ calm needs_second /\ calm needs_third.
Proof. repeat split; now destruct z as [| | []]. Qed.

Lemma spread_calms (y : subdivided H) f : calms f (ones_on (L y) f).
Proof.
  intros z. unfold ones_on, member. destruct in_dec as [(s & i & -> & _)%(in_L C Q) |]; auto.
Qed.

Lemma centre_calms f g : centre_step f g -> calms f g.
Proof.
  intros (s & _ & ->) z. unfold ones_on, member, set.
  destruct in_dec as [[i ->]%in_leaves_of |]; [| destruct same]; auto.
Qed.

Lemma ones_on_in S f x : In x S -> ones_on S f x = 1.
Proof. intros I%member_iff. unfold ones_on. now rewrite I. Qed.

Lemma between_iff a b k : (a <=? k) && (k <=? b) = true <-> a <= k <= b.
Proof. now rewrite andb_true_iff, !Nat.leb_le. Qed.

(** The first step can be repeated until only leaves have values above 1. *)
Lemma first_removes : removes first_step needs_first.
Proof.
  unfold needs_first. split.
  - intros f x. destruct (is_leaf x) eqn:X; [easy |]. intros P%Nat.leb_le.
    destruct (some_star x X) as [s A]. eexists. exists x, (Leaf s First).
    rewrite (endvertex_iff Q), X, (nearest_iff C Q _ _ X). repeat split; eauto.
  - intros f g (x & y & X & P%Nat.leb_le & [Y%(endvertex_iff Q) _] & ->).
    rewrite (endvertex_iff Q), not_true_iff_false in X. unfold set. split.
    + exists x. rewrite X. split; [assumption |]. compare_all; easy || congruence.
    + intros z. destruct (same z y) as [-> |]; [now rewrite Y |].
      destruct same; [now destruct (is_leaf z) | easy].
Qed.

(** The added step can be repeated until no centre has the value 1. *)
Lemma centre_removes : removes centre_step needs_centre.
Proof.
  split.
  - intros f [| s |]; try easy. intros P%Nat.eqb_eq. eexists. now exists s.
  - intros f g S. split; [| intros z; apply calms_keeps; [apply all_calm | now apply centre_calms]].
    destruct S as (s & P & ->). exists (Centre s). rewrite P. split; [reflexivity |].
    unfold ones_on, member, set. destruct in_dec as [[i ?]%in_leaves_of |]; [easy |].
    now destruct same.
Qed.

(** The second step can be repeated until no leaf has the value 2 or 3. *)
Lemma second_removes : removes second_step needs_second.
Proof.
  split.
  - intros f [| | s i]; try easy. intros P%between_iff. eexists. exists (Leaf s i), (anchor s).
    split; [apply (leaf_in_L C Q) | easy].
  - intros f g (x & y & X & P%between_iff & ->).
    split; [| intros z; apply calms_keeps; [apply all_calm | apply spread_calms]].
    exists x. rewrite (ones_on_in _ _ _ X). now apply (in_L C Q) in X as (s & i & -> & _).
Qed.

(** The third step can be repeated until the paper's (1) holds. *)
Lemma third_removes : removes third_step needs_third.
Proof.
  split.
  - intros f x N. destruct x as [| | s i]; try easy. pose proof (leaf_in_L C Q s i) as X.
    destruct s as [| d | d]; [easy | ..]; apply between_iff in N; do 3 eexists; eauto.
  - intros f g (x & d & X & P%between_iff & ->).
    split; [| intros z; apply calms_keeps; [apply all_calm | apply spread_calms]].
    exists x. rewrite (ones_on_in _ _ _ X). now apply (in_L C Q) in X as ([] & i & -> & E).
Qed.

(** ** Where they lead *)

Lemma normalises_exists f : exists g, normalises f g.
Proof.
  destruct (repeated_exists _ _ first_removes f) as [f1 ?].
  destruct (repeated_exists _ _ centre_removes f1) as [f2 ?].
  destruct (repeated_exists _ _ second_removes f2) as [f3 ?].
  destruct (repeated_exists _ _ third_removes f3) as [g ?]. now exists g, f1, f2, f3.
Qed.

(** Section 2 applies each step again and again. That ends. *)
Lemma steps_stop R (f : nat -> G -> nat) :
  In R [first_step; centre_step; second_step; third_step] -> ~ forall i, R (f i) (f (1 + i)).
Proof.
  intros [<- | [<- | [<- | [<- | []]]]]; eapply not_for_ever;
    [apply first_removes | apply centre_removes | apply second_removes | apply third_removes].
Qed.

Lemma silent_centres f s : free_of needs_first f -> free_of needs_centre f -> f (Centre s) = 0.
Proof. intros A B. generalize (A (Centre s)), (B (Centre s)). now destruct (f _) as [| [|]]. Qed.

Lemma free_is_normal x k :
  needs_first x k = false -> needs_second x k = false -> needs_third x k = false -> normal x k.
Proof.
  unfold normal. rewrite (endvertex_iff Q). destruct x as [| | s i].
  1, 2: intros ?%Nat.leb_gt _ _; repeat split; lia.
  intros _ A B. apply not_true_iff_false in A, B. unfold needs_second in A. cbn [is_leaf] in A.
  rewrite between_iff in A. repeat split; try lia. intros M%between_iff.
  destruct s as [u | |]; [exists u; apply (leaf_in_L C Q (K u)) | now destruct B ..].
Qed.

(** Section 2, up to (1): the steps end in a normal form that is no lighter. *)
Lemma normal_form f g : independent_broadcast f -> normalises f g ->
  independent_broadcast g /\ weight g >= weight f /\ forall x, normal x (g x).
Proof.
  intros B (f1 & f2 & f3 & R1 & R2 & R3 & R4).
  set (good g := independent_broadcast g /\ weight g >= weight f).
  destruct all_calm as (K1 & K2 & K3 & _).
  assert (keep : forall needs f g, calm needs -> calms f g -> free_of needs f -> free_of needs g).
  { intros ? ? ? ? ? ? z. eauto using calms_keeps. }
  assert (P1 : good f1).
  { apply (repeated_keeps _ good _ _ R1); [| exact (conj B (le_n _))].
    intros h ? (x & y & X & P & N & ->) [I W].
    destruct (step1 C Q h x y I X P N). split; [assumption | lia]. }
  pose proof (repeated_frees _ _ _ _ first_removes R1) as F1.
  assert (P2 : good f2 /\ free_of needs_first f2).
  { pattern f2. apply (repeated_keeps _ _ _ _ R2); [| now split]. intros h h' S [[I W] F].
    split; [| eauto using centre_calms]. destruct S as (s & P & ->).
    destruct (centres C h s I P). split; [assumption | lia]. }
  pose proof (repeated_frees _ _ _ _ centre_removes R2) as F2.
  assert (P3 : good f3 /\ free_of needs_first f3 /\ free_of needs_centre f3).
  { pattern f3. apply (repeated_keeps _ _ _ _ R3); [| tauto].
    intros h ? (x & y & X & P & ->) ([I W] & F & F'). split; [| eauto using spread_calms].
    destruct (step2 C Q h x y I X P); [auto using silent_centres |]. split; [assumption | lia]. }
  pose proof (repeated_frees _ _ _ _ second_removes R3) as F3.
  assert (P4 : good g /\ free_of needs_first g /\ free_of needs_second g).
  { pattern g. apply (repeated_keeps _ _ _ _ R4); [| tauto].
    intros h ? (x & d & X & P & ->) ([I W] & F & F'). split; [| eauto using spread_calms].
    destruct (step3 C Q h x d I X P). split; [assumption | lia]. }
  pose proof (repeated_frees _ _ _ _ third_removes R4) as F4.
  destruct P4 as ([I W] & A1 & A3). auto using free_is_normal.
Qed.

End NormalForm.
