(** * β by search

    β by trying every function.

    A function that obeys (C1) and (C2) is judged by its profile: the value and the distance from u
    of each broadcasting vertex. By Lemma 3.2, (C3) and (C4) are a test on each item of the profile.
    So β exists, and Coq can compute it on a small tree without Lemmas 3.4 to 3.6. *)

From Coq Require Import List ZArith Bool Lia.
From Bcast Require Import Definitions Distance Sums.
From Bcast Require Import Trees.Rooted Trees.Bounds Trees.Compatible Trees.Arithmetic.
Import ListNotations.

Lemma greatest_iff (P Q : nat -> Prop) b :
  (forall w, P w <-> Q w) -> greatest P b <-> greatest Q b.
Proof. intros E. unfold greatest. now setoid_rewrite E. Qed.

Lemma weight_on_ext {G : graph} X (f f' : G -> nat) :
  (forall x, In x X -> f x = f' x) -> weight_on X f = weight_on X f'.
Proof. apply sum_ext. Qed.

(** ** The functions that obey (C1) and (C2) *)

Section Valid.
Context {G : graph} (X : list G).
Implicit Types f : G -> nat.

Definition loud f := filter (fun x => 0 <? f x) X.

Lemma in_loud f x : In x (loud f) <-> In x X /\ f x > 0.
Proof. unfold loud. now rewrite filter_In, Nat.ltb_lt. Qed.

Definition valid_test f :=
  let l := loud f in
  if forallb (fun x =>
    forallb (fun y => if same x y then true else max (f x) (f y) <? dist x y) l) l
  then forallb (fun x => f x <=? ecc x) l else false.

Lemma valid_test_iff f : valid_test f = true <-> C1 X f /\ C2 X f.
Proof.
  unfold valid_test. rewrite <- andb_lazy_alt, andb_true_iff, !forallb_forall. split.
  - intros [B A]. split.
    + intros x I. destruct (Nat.eq_0_gt_0_cases (f x)); [lia |]. now apply Nat.leb_le, A, in_loud.
    + intros x y I J N P Q. specialize (B x (proj2 (in_loud f x) (conj I P))).
      rewrite forallb_forall in B. specialize (B y (proj2 (in_loud f y) (conj J Q))).
      destruct (same x y); [easy | now apply Nat.ltb_lt].
  - intros [A B]. split; intros x []%in_loud; [| now apply Nat.leb_le, A].
    apply forallb_forall. intros y []%in_loud. destruct (same x y); [easy |].
    now apply Nat.ltb_lt, B.
Qed.

Lemma valid_ext f f' : (forall x, In x X -> f' x = f x) -> C1 X f /\ C2 X f -> C1 X f' /\ C2 X f'.
Proof. intros E [A B]. split; [intros x I | intros x y I J]; rewrite !E by assumption; auto. Qed.

End Valid.

(** The functions on X that obey (C1) and (C2), extended by one vertex at a time. *)
Fixpoint valid_functions {G : graph} (X : list G) : list (G -> nat) :=
  match X with
  | [] => [fun _ => 0]
  | x :: rest =>
    let values := seq 0 (1 + ecc x) in
    filter (valid_test X)
      (flat_map (fun f => map (fun m y => if same y x then m else f y) values)
        (valid_functions rest))
  end.

Lemma valid_sound {G : graph} X (f : G -> nat) : In f (valid_functions X) -> C1 X f /\ C2 X f.
Proof. destruct X; [now split; intros ? | intros [_ ?]%filter_In; now apply valid_test_iff]. Qed.

Lemma valid_complete {G : graph} X (f : G -> nat) : C1 X f /\ C2 X f ->
  exists f', In f' (valid_functions X) /\ forall x, In x X -> f' x = f x.
Proof.
  induction X as [|x X IH]; intros [A B]; [exists (fun _ => 0); simpl; tauto |].
  destruct IH as (f' & I & E); [split; red; auto using in_cons |].
  assert (Same : forall y, In y (x :: X) -> (if same y x then f x else f' y) = f y).
  { intros y J. destruct (same y x) as [-> |]; [reflexivity |]. apply E. now destruct J; subst. }
  exists (fun y => if same y x then f x else f' y). split; [| assumption].
  apply filter_In. split; [| now apply valid_test_iff, (valid_ext _ f)].
  apply in_flat_map. exists f'. split; [assumption |]. apply in_map_iff. exists (f x).
  split; [reflexivity |]. apply in_seq. specialize (A x (in_eq _ _)). lia.
Qed.

(** ** Profiles *)

Section Search.
Context {G : graph} (X : list G) (u : G).
Implicit Types f : G -> nat.

Definition profile f := map (fun x => (f x, dist u x)) (loud X f).
Definition profiles := map profile (valid_functions X).

Definition passes (test : nat -> nat -> bool) := forallb (fun item => test (fst item) (snd item)).

Lemma passes_iff test f :
  passes test (profile f) = true <-> forall x, In x X -> f x > 0 -> test (f x) (dist u x) = true.
Proof.
  unfold passes, profile. rewrite forallb_forall. split.
  - intros A x I P. apply (A (f x, dist u x)), in_map_iff. exists x. now rewrite in_loud.
  - intros A item (x & <- & []%in_loud)%in_map_iff. now apply A.
Qed.

Lemma profile_weight f : sum fst (profile f) = weight_on X f.
Proof.
  unfold profile, loud. rewrite sum_map, sum_filter. apply sum_ext. intros x _. simpl.
  now destruct (f x).
Qed.

Definition best test (found : list (list (nat * nat))) :=
  list_max (map (sum fst) (filter (passes test) found)).

Lemma best_greatest test (P : (G -> nat) -> Prop) :
  (forall f, P f <-> (C1 X f /\ C2 X f) /\ passes test (profile f) = true) ->
  greatest (fun w => exists f, P f /\ weight_on X f = w) (best test profiles).
Proof.
  intros E. apply list_max_greatest.
  - exists (fun _ => 0). split; [| now apply sum_zero]. apply E. rewrite passes_iff.
    unfold C1, C2. repeat split; intros; lia.
  - intros w (l & <- & [(f & <- & A%valid_sound)%in_map_iff B]%filter_In)%in_map_iff.
    exists f. now rewrite E, profile_weight.
  - intros w (f & [A B]%E & <-).
    destruct (valid_complete X f A) as (f' & I & Same).
    apply in_map_iff. exists (profile f'). split; [rewrite profile_weight; now apply sum_ext |].
    apply filter_In. split.
    + now apply in_map.
    + rewrite passes_iff in *. intros x J. rewrite (Same x J). now apply B.
Qed.

Definition bounds_test (b_in b_out : bound) (value distance : nat) :=
  let m := Z.of_nat value in let d := Z.of_nat distance in
  if (m <=? g b_in d)%Z
  then (Z.max (m - Z.max (fst b_out) 0) (snd b_out - fst b_out) <=? d)%Z else false.

Lemma bounds_test_iff b_in b_out f : (1 <= snd b_in)%Z -> (1 <= snd b_out)%Z ->
  (C3 X u b_in f /\ C4 X u b_out f <-> passes (bounds_test b_in b_out) (profile f) = true).
Proof.
  intros Qin Qout. destruct b_out as [p q]. rewrite passes_iff. unfold bounds_test.
  setoid_rewrite <- andb_lazy_alt. setoid_rewrite andb_true_iff. setoid_rewrite Z.leb_le.
  cbn [fst snd] in *. split.
  - intros [A B] x I P. split; [now apply A |]. apply lemma2_zero; [lia .. | now apply B].
  - intros A. split; intros x I.
    + destruct (Nat.eq_0_gt_0_cases (f x)) as [-> |]; [now apply g_nonnegative | now apply A].
    + intros P. apply lemma2_zero; [lia .. | now apply A].
Qed.

End Search.

(** ** β exists *)

Section Beta.
Context {T : rooted} (u : T) (i : nat) {n : Z} {b_in b_out : bound}.
Hypotheses (Rin : in_range n b_in) (Rout : in_range n b_out).

Lemma compatible_iff f : compatible u i b_in b_out f <->
  (C1 (V u i) f /\ C2 (V u i) f) /\ passes (bounds_test b_in b_out) (profile (V u i) u f) = true.
Proof. rewrite <- bounds_test_iff; [unfold compatible; tauto | apply Rin | apply Rout]. Qed.

Lemma best_is_beta : is_beta u i b_in b_out (best (bounds_test b_in b_out) (profiles (V u i) u)).
Proof. apply best_greatest, compatible_iff. Qed.

(** Section 3: β is well defined. *)
Lemma beta_exists : exists b, is_beta u i b_in b_out b.
Proof. eexists. apply best_is_beta. Qed.

End Beta.
