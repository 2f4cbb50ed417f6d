(** * Sums and counting

    Sums over lists, counting, and the existence of α and α_b.

    [sum f l] adds f(x) over the list l, so [weight f] is [sum f (vertices G)] by definition.
    [count p l] is the number of members of l that pass the test p. The two numbers exist because
    only finitely many sets and broadcasts need to be tried. *)

From Coq Require Import List Arith Bool Lia Permutation.
From Bcast Require Import Definitions Distance.
Import ListNotations.

Definition sum {A} (f : A -> nat) (l : list A) := list_sum (map f l).
Definition count {A} (p : A -> bool) (l : list A) := length (filter p l).

(** ** Sums over one list *)

Section Sums.
Context {A : Type}.
Implicit Types (f g : A -> nat) (p q : A -> bool) (l : list A).

Lemma sum_cons f a l : sum f (a :: l) = f a + sum f l.
Proof. reflexivity. Qed.

Lemma sum_app f l l' : sum f (l ++ l') = sum f l + sum f l'.
Proof. unfold sum. now rewrite map_app, list_sum_app. Qed.

Lemma sum_ext f g l : (forall x, In x l -> f x = g x) -> sum f l = sum g l.
Proof. intros E. unfold sum. f_equal. now apply map_ext_in. Qed.

Lemma sum_le f g l : (forall x, In x l -> f x <= g x) -> sum f l <= sum g l.
Proof.
  induction l; intros L; [apply le_n |]. rewrite !sum_cons.
  apply Nat.add_le_mono; auto using in_eq, in_cons.
Qed.

(** The case of equality in [sum_le]. *)
Lemma sum_tight f g l : (forall x, In x l -> f x <= g x) -> sum g l <= sum f l ->
  forall x, In x l -> f x = g x.
Proof.
  induction l as [|a l IH]; [intros _ _ ? [] |]. rewrite !sum_cons. intros L E.
  assert (L' : forall x, In x l -> f x <= g x) by auto using in_cons.
  pose proof (sum_le _ _ _ L'). pose proof (L a (in_eq _ _)).
  intros x [<- | I]; [lia | apply IH; [assumption | lia | assumption]].
Qed.

Lemma sum_const c l : sum (fun _ => c) l = c * length l.
Proof. induction l; [now cbn | rewrite sum_cons; simpl; lia]. Qed.

Lemma sum_add f g l : sum (fun x => f x + g x) l = sum f l + sum g l.
Proof. induction l; [reflexivity | rewrite !sum_cons; lia]. Qed.

Lemma sum_scale c f l : sum (fun x => c * f x) l = c * sum f l.
Proof. induction l; [now cbn | rewrite !sum_cons; lia]. Qed.

Lemma sum_zero f l : (forall x, In x l -> f x = 0) -> sum f l = 0.
Proof. intros Z. now rewrite (sum_ext _ _ _ Z), sum_const. Qed.

Lemma sum_member f l x : In x l -> f x <= sum f l.
Proof. induction l; [intros [] |]. rewrite sum_cons. intros [-> | ?%IHl]; lia. Qed.

Lemma sum_positive f l : sum f l > 0 -> exists x, In x l /\ f x > 0.
Proof.
  induction l as [|a l IH]; [now cbn |]. rewrite sum_cons. destruct (f a) eqn:E.
  - intros (x & ? & ?)%IH. eauto using in_cons.
  - exists a. split; [apply in_eq | lia].
Qed.

Lemma sum_single f l x : NoDup l -> In x l -> (forall y, In y l -> y <> x -> f y = 0) ->
  sum f l = f x.
Proof.
  intros N (a & b & ->)%in_split Z. apply NoDup_remove_2 in N. rewrite in_app_iff in N.
  rewrite sum_app, sum_cons, !sum_zero; [lia | |];
    (intros y I; apply Z; [rewrite in_app_iff; simpl | intros ->]; tauto).
Qed.

Lemma sum_permutation f l l' : Permutation l l' -> sum f l = sum f l'.
Proof. induction 1; rewrite ?sum_cons; lia. Qed.

Lemma sum_incl f l : NoDup l -> forall l', incl l l' -> sum f l <= sum f l'.
Proof.
  induction 1 as [|x l F _ IH]; intros l' I; [apply Nat.le_0_l |].
  destruct (in_split x l' (I x (in_eq _ _))) as (a & b & ->).
  rewrite <- (sum_permutation f _ _ (Permutation_middle a b x)), !sum_cons.
  apply Nat.add_le_mono_l, IH. intros y J. specialize (I y (in_cons _ _ _ J)).
  rewrite in_app_iff in *. destruct I as [| [-> |]]; tauto.
Qed.

Lemma sum_filter f p l : sum f (filter p l) = sum (fun x => if p x then f x else 0) l.
Proof.
  induction l as [|a l IH]; [reflexivity |]. rewrite sum_cons, <- IH. simpl. now destruct (p a).
Qed.

Lemma count_sum p l : count p l = sum (fun x => if p x then 1 else 0) l.
Proof. now rewrite <- sum_filter, sum_const, Nat.mul_1_l. Qed.

Lemma count_ext p q l : (forall x, In x l -> p x = q x) -> count p l = count q l.
Proof. intros E. unfold count. f_equal. now apply filter_ext_in. Qed.

Lemma count_le_length p l : count p l <= length l.
Proof. unfold count. induction l as [|a l]; simpl; [| destruct (p a); simpl]; lia. Qed.

Lemma count_at_most_one p l : NoDup l ->
  (forall x y, In x l -> In y l -> p x = true -> p y = true -> x = y) -> count p l <= 1.
Proof.
  intros N%(NoDup_filter p) U. unfold count. pose proof (filter_In p) as F.
  destruct (filter p l) as [|x [|y r]] eqn:E; simpl; try lia.
  assert (In x l /\ p x = true) as [] by (apply F; rewrite E; simpl; auto).
  assert (In y l /\ p y = true) as [] by (apply F; rewrite E; simpl; auto).
  inversion N as [|? ? M]. destruct M. left. auto.
Qed.

Lemma same_length l l' : NoDup l -> NoDup l' -> (forall x, In x l <-> In x l') ->
  length l = length l'.
Proof. intros. now apply Permutation_length, NoDup_Permutation. Qed.

Lemma NoDup_append l l' : NoDup l -> NoDup l' -> (forall x, In x l -> ~ In x l') ->
  NoDup (l ++ l').
Proof.
  induction 1 as [|a l F _ IH]; intros N D; [assumption |]. simpl. constructor.
  - rewrite in_app_iff. specialize (D a (in_eq _ _)). tauto.
  - auto using in_cons.
Qed.

End Sums.

(** ** Sums over two lists *)

Section TwoLists.
Context {A B : Type}.

Lemma sum_map (f : B -> nat) (g : A -> B) l : sum f (map g l) = sum (fun x => f (g x)) l.
Proof. unfold sum. now rewrite map_map. Qed.

Lemma sum_flat_map (f : B -> nat) (g : A -> list B) l :
  sum f (flat_map g l) = sum (fun x => sum f (g x)) l.
Proof. induction l as [|a l IH]; [reflexivity |]. simpl. now rewrite sum_app, IH. Qed.

Lemma length_flat_map (g : A -> list B) l : length (flat_map g l) = sum (fun x => length (g x)) l.
Proof. induction l as [|a l IH]; [reflexivity |]. simpl. now rewrite app_length, IH. Qed.

Lemma sum_exchange (f : A -> B -> nat) l m :
  sum (fun x => sum (f x) m) l = sum (fun y => sum (fun x => f x y) l) m.
Proof.
  induction l as [|a l IH]; [symmetry; now apply sum_zero |]. now rewrite sum_cons, IH, <- sum_add.
Qed.

(** Double counting. *)
Lemma count_exchange (r : A -> B -> bool) l m :
  sum (fun x => count (r x) m) l = sum (fun y => count (fun x => r x y) l) m.
Proof.
  erewrite sum_ext by (intros; apply count_sum). rewrite sum_exchange.
  apply sum_ext. intros. now rewrite count_sum.
Qed.

Lemma NoDup_map_injective (g : A -> B) l : NoDup l ->
  (forall x y, In x l -> In y l -> g x = g y -> x = y) -> NoDup (map g l).
Proof.
  induction 1 as [|a l F _ IH]; intros U; simpl; constructor; [| auto using in_cons].
  intros (y & E & I)%in_map_iff. apply F. rewrite <- (U y a); auto using in_eq, in_cons.
Qed.

Lemma NoDup_flat_map (g : A -> list B) l : NoDup l -> (forall x, In x l -> NoDup (g x)) ->
  (forall x y z, In x l -> In y l -> In z (g x) -> In z (g y) -> x = y) -> NoDup (flat_map g l).
Proof.
  induction 1 as [|a l F _ IH]; intros N U; simpl; [constructor |].
  apply NoDup_append; [auto using in_eq | apply IH; eauto using in_cons |].
  intros z I (y & J & K)%in_flat_map. apply F. rewrite (U a y z); auto using in_eq, in_cons.
Qed.

End TwoLists.

(** ** α and α_b exist *)

Section Existence.
Context {G : graph}.

Lemma weight_sum (f : G -> nat) : weight f = sum f (vertices G).
Proof. reflexivity. Qed.

Lemma weight_ext (f g : G -> nat) : (forall x, f x = g x) -> weight f = weight g.
Proof. intros. now apply sum_ext. Qed.

Definition member (l : list G) (x : G) := if in_dec same x l then true else false.

Lemma member_iff l x : member l x = true <-> In x l.
Proof. unfold member. now destruct in_dec. Qed.

Lemma count_member l : NoDup l -> count (member l) (vertices G) = length l.
Proof.
  intros N. apply same_length; [apply NoDup_filter, listed_once | assumption |].
  intros x. rewrite filter_In, member_iff. pose proof (all_listed G x). tauto.
Qed.

(** All functions with f(x) <= top(x) on the list l and the value 0 elsewhere. *)
Fixpoint functions (top : G -> nat) (l : list G) : list (G -> nat) :=
  match l with
  | [] => [fun _ => 0]
  | x :: l =>
    flat_map (fun f => map (fun k y => if same y x then k else f y) (seq 0 (1 + top x)))
      (functions top l)
  end.

Lemma functions_complete top f l : (forall x, f x <= top x) ->
  exists g, In g (functions top l) /\ forall x, In x l -> g x = f x.
Proof.
  intros T. induction l as [|x l (g & I & E)]; [exists (fun _ => 0); simpl; tauto |].
  exists (fun y => if same y x then f x else g y). split.
  - apply in_flat_map. exists g. split; [assumption |]. apply in_map_iff. exists (f x).
    split; [reflexivity |]. apply in_seq. specialize (T x). lia.
  - intros y J. destruct (same y x) as [-> |]; [reflexivity |]. apply E. now destruct J; subst.
Qed.

Lemma list_max_greatest (P : nat -> Prop) l :
  P 0 -> (forall k, In k l -> P k) -> (forall k, P k -> In k l) -> greatest P (list_max l).
Proof.
  intros Z S K. split.
  - clear K. induction l; simpl; [assumption |]. apply Nat.max_case; auto using in_eq, in_cons.
  - intros k I%K. revert k I. apply Forall_forall, list_max_le, le_n.
Qed.

Definition every (p : G -> bool) := forallb p (vertices G).

Lemma every_iff p : every p = true <-> forall x, p x = true.
Proof. unfold every. rewrite forallb_forall. split; auto using all_listed. Qed.

Definition independent_test (I : list G) :=
  forallb (fun x => forallb (fun y => negb (adjacent x y)) I) I.

Lemma independent_test_iff I :
  independent_test I = true <-> forall x y, In x I -> In y I -> adjacent x y = false.
Proof.
  unfold independent_test. rewrite forallb_forall. setoid_rewrite forallb_forall.
  setoid_rewrite negb_true_iff. split; auto.
Qed.

Definition broadcast_test (f : G -> nat) :=
  every (fun x => if f x =? 0 then true else (f x <=? ecc x) &&
    every (fun y => if same x y then true else if f y =? 0 then true else f x <? dist x y)).

Lemma broadcast_test_iff f : connected G -> broadcast_test f = true <-> independent_broadcast f.
Proof.
  intros C. unfold broadcast_test, independent_broadcast.
  rewrite every_iff, (B1_iff C), (B2_iff C). split.
  - intros T.
    assert (U : forall x, f x > 0 ->
      f x <= ecc x /\ forall y, x <> y -> f y > 0 -> f x < dist x y).
    { intros x P. specialize (T x). destruct (Nat.eqb_spec (f x) 0); [lia |].
      apply andb_true_iff in T as [L%Nat.leb_le T]. split; [assumption |]. intros y N Q.
      rewrite every_iff in T. specialize (T y). destruct (same x y); [easy |].
      destruct (Nat.eqb_spec (f y) 0); [lia | now apply Nat.ltb_lt]. }
    split; [intros x; specialize (U x); lia |]. intros x y N P Q.
    apply Nat.max_lub_lt; [| rewrite (dist_sym C)]; apply U; auto.
  - intros [E D] x. destruct (Nat.eqb_spec (f x) 0); [reflexivity |].
    apply andb_true_iff. split; [apply Nat.leb_le, E |]. apply every_iff. intros y.
    destruct (same x y) as [| N]; [reflexivity |]. destruct (Nat.eqb_spec (f y) 0); [reflexivity |].
    apply Nat.ltb_lt. specialize (D x y N). lia.
Qed.

End Existence.

(** α and α_b by trying everything, which Coq can do for a handful of vertices. *)
Definition alpha (G : graph) :=
  list_max (map (@length G) (filter independent_test
    (map (fun f => filter (fun x => f x =? 1) (vertices G))
      (functions (fun _ => 1) (vertices G))))).

Definition alpha_b (G : graph) :=
  list_max (map weight (filter broadcast_test (functions ecc (vertices G)))).

(** The search finds α. *)
Theorem alpha_is_alpha G : is_alpha G (alpha G).
Proof.
  apply list_max_greatest.
  - exists []. repeat split; [constructor | intros ? ? []].
  - intros k (I & <- & [(f & <- & _)%in_map_iff T]%filter_In)%in_map_iff.
    eexists. split; [| reflexivity].
    split; [apply NoDup_filter, listed_once | now apply independent_test_iff].
  - intros k (I & [N T] & <-).
    destruct (functions_complete (fun _ => 1) (fun x => if member I x then 1 else 0) (vertices G))
      as (g & J & E); [intros; destruct member; lia |].
    apply in_map_iff. exists (filter (member I) (vertices G)). split; [now apply count_member |].
    apply filter_In. split.
    + apply in_map_iff. exists g. split; [| assumption]. apply filter_ext_in.
      intros x ->%E. now destruct member.
    + apply independent_test_iff.
      intros x y [_ ?%member_iff]%filter_In [_ ?%member_iff]%filter_In. auto.
Qed.

(** The search finds α_b. *)
Theorem alpha_b_is_alpha_b G : connected G -> is_alpha_b G (alpha_b G).
Proof.
  intros C. apply list_max_greatest.
  - exists (fun _ => 0). split; [split; red; intros; lia | now apply sum_zero].
  - intros k (f & <- & [_ T]%filter_In)%in_map_iff. exists f. now rewrite <- broadcast_test_iff.
  - intros k (f & [E D] & <-).
    destruct (functions_complete ecc f (vertices G)) as (g & J & Q); [now apply B1_iff |].
    apply in_map_iff. exists g. split; [now apply sum_ext |]. apply filter_In.
    split; [assumption |]. apply (broadcast_test_iff _ C).
    split; [intros x e | intros x y d]; rewrite !Q by apply all_listed; auto.
Qed.

(** Section 1: α is well defined. *)
Theorem alpha_exists G : exists a, is_alpha G a.
Proof. eexists. apply alpha_is_alpha. Qed.

(** Section 1: α_b is well defined. *)
Theorem alpha_b_exists G : connected G -> exists b, is_alpha_b G b.
Proof. eexists. now apply alpha_b_is_alpha_b. Qed.
