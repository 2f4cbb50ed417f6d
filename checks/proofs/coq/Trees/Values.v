(** * The values β

    The values β: what they mean, and Lemmas 3.3, 3.4 and 3.6.

    Lemma 3.6 is Lemma 3.5 applied to best functions. One for the whole splits into two parts, and
    one for each part glue to a function on the whole. *)

From Coq Require Import List ZArith Lia.
From Bcast Require Import Definitions Distance Sums Trees.Rooted Trees.Bounds Trees.Compatible.
From Bcast Require Import Trees.Algorithm Trees.Arithmetic Trees.Subtrees Trees.Search.
From Bcast Require Import Trees.Outside Trees.Splitting.
Import ListNotations.

(** ** What β means *)

(** The function that is f0 on X and f1 elsewhere. *)
Definition glue {G : graph} (X : list G) (f0 f1 : G -> nat) (x : G) :=
  if in_dec same x X then f0 x else f1 x.

Lemma glue_in {G : graph} X f0 f1 (x : G) : In x X -> glue X f0 f1 x = f0 x.
Proof. unfold glue. now destruct in_dec. Qed.

Lemma glue_out {G : graph} X f0 f1 (x : G) : ~ In x X -> glue X f0 f1 x = f1 x.
Proof. unfold glue. now destruct in_dec. Qed.

Lemma compatible_ext {T : rooted} (u : T) i b_in b_out f f' :
  (forall x, In x (V u i) -> f' x = f x) ->
  compatible u i b_in b_out f -> compatible u i b_in b_out f'.
Proof.
  intros E (A & B & C & D).
  repeat split; [intros x I | intros x y I J | intros x I ..]; rewrite !E by assumption; auto.
Qed.

(** Theorem 1.2 takes one solution of (iii) and (iv), and any gives the same β. *)
Lemma any_solution {T : rooted} (u : T) i b_in b_in' b_out b :
  (forall d, (d >= 0)%Z -> g b_in d = g b_in' d) ->
  (is_beta u i b_in b_out b <-> is_beta u i b_in' b_out b).
Proof.
  intros E. apply greatest_iff. intros w.
  split; intros (f & (A & B & C & D) & W); exists f; repeat split; try assumption; intros x I;
    [rewrite <- E | rewrite E]; auto; lia.
Qed.

Section Values.
Context {T : rooted} (O : ordered_tree T).
Implicit Types u v : T.
Let C : connected T := proj1 (proj1 O).
Let n := Z.of_nat (order T).

(** Section 3 describes β in two ways, and they agree. *)
Lemma beta_meaning u i b_in b_out b : is_beta u i b_in b_out b <->
  greatest (fun w => exists f, independent_broadcast f /\
    C3 (V u i) u b_in f /\ C4 (V u i) u b_out f /\ weight_on (V u i) f = w) b.
Proof.
  apply greatest_iff. intros w. split.
  - intros (f & F & <-). exists (glue (V u i) f (fun _ => 0)).
    pose proof (glue_in (V u i) f (fun _ => 0)) as E.
    destruct (compatible_ext _ _ _ _ _ _ E F) as (_ & _ & F3 & F4). destruct F as (F1 & F2 & _).
    repeat split; try assumption; [| | now apply weight_on_ext]; unfold glue.
    + apply (B1_iff C). intros x. destruct in_dec; [auto | lia].
    + apply (B2_iff C). intros x y. do 2 destruct in_dec; auto; lia.
  - intros (f & []%(restriction O u i) & ? & ? & ?). now exists f.
Qed.

(** ** Lemma 3.3 *)

Lemma valid_on_all (f : T -> nat) :
  C1 (vertices T) f /\ C2 (vertices T) f <-> independent_broadcast f.
Proof.
  unfold independent_broadcast, C1, C2. rewrite (B1_iff C), (B2_iff C).
  split; intros []; split; auto using all_listed.
Qed.

(** Lemma 3.3: α_b is an entry of the table. *)
Lemma lemma3 : V (root T) (degree (root T)) = vertices T /\
  forall b, is_alpha_b T b <-> is_beta (root T) (degree (root T)) (-1, n)%Z (n, 1%Z) b.
Proof.
  rewrite (root_degree O). split; [apply (V_whole O) |]. intros b. apply greatest_iff. intros w.
  unfold compatible. rewrite (V_whole O). split.
  - intros (f & [A B]%valid_on_all & W). exists f. repeat split; try assumption;
      intros x I%A; pose proof (ecc_lt_order C x); [ramps |].
    intros F. apply lemma2_zero; lia.
  - intros (f & (A & B & _) & W). exists f. now rewrite <- valid_on_all.
Qed.

(** ** Lemma 3.4 *)

Lemma alone_compatible u b_in b_out f : in_range n b_in -> in_range n b_out ->
  (compatible u 0 b_in b_out f <-> f u <= leaf_entry (ecc u) b_in b_out).
Proof.
  intros [_ [Qin _]] [_ [Qout _]]. destruct b_out as [p q]. pose proof (g_nonnegative b_in 0 Qin).
  pose proof (lemma2_zero p q (Z.of_nat (f u)) (Z.of_nat 0)) as Two.
  unfold compatible, leaf_entry. rewrite (V_zero O). cbn [fst snd] in *. split.
  - intros (A & _ & B & D). specialize (A u (in_eq _ _)). specialize (B u (in_eq _ _)).
    specialize (D u (in_eq _ _)). rewrite dist_refl in *. change (Z.of_nat 0) with 0%Z in *.
    destruct (Nat.eq_0_gt_0_cases (f u)) as [| F]; [lia |]. specialize (D F).
    rewrite Two in D by lia. destruct (Z.gtb_spec q p); lia.
  - intros L. repeat split; intros x; [| intros y [<- | []] [<- | []]; easy | |];
      intros [<- | []]; rewrite ?dist_refl; [| simpl | intros F; apply Two];
      clear Two; destruct (Z.gtb_spec q p); lia.
Qed.

Lemma leaf_is_beta u b_in b_out : in_range n b_in -> in_range n b_out ->
  is_beta u 0 b_in b_out (leaf_entry (ecc u) b_in b_out).
Proof.
  intros Rin Rout. unfold is_beta, weight_on. rewrite (V_zero O). split.
  - exists (fun _ => leaf_entry (ecc u) b_in b_out). split; [now apply alone_compatible |].
    simpl. lia.
  - intros w (f & F%alone_compatible & <-); [simpl; lia | assumption ..].
Qed.

(** Lemma 3.4: the table of a single vertex. *)
Lemma lemma4 u p_in q_in p_out q_out b :
  in_range n (p_in, q_in) -> in_range n (p_out, q_out) ->
  is_beta u 0 (p_in, q_in) (p_out, q_out) b ->
  (q_out > p_out -> Z.of_nat b = 0)%Z /\
  (q_out <= p_out -> Z.of_nat b = Z.min (Z.of_nat (ecc u)) (Z.min (g (p_in, q_in) 0) p_out))%Z.
Proof.
  intros Rin Rout B. rewrite (greatest_unique _ _ _ B (leaf_is_beta u _ _ Rin Rout)).
  pose proof (g_nonnegative (p_in, q_in) 0). unfold leaf_entry, in_range in *. cbn [fst snd] in *.
  destruct (Z.gtb_spec q_out p_out); lia.
Qed.

(** ** Lemma 3.6 *)

(** At the corner the silent function is compatible. *)
Lemma corner_silent u i : compatible u i (- n, n)%Z (- n, n)%Z (fun _ => 0).
Proof. pose proof (proj1 C). repeat split; red; intros; ramps. Qed.

(** No other function is, so β is 0 there. *)
Lemma corner_beta u i : is_beta u i (- n, n)%Z (- n, n)%Z 0.
Proof.
  split; [exists (fun _ => 0); split; [apply corner_silent | now apply sum_zero] |].
  intros w (f & (_ & _ & _ & D) & <-). apply Nat.eq_le_incl, sum_zero. intros x I.
  destruct (Nat.eq_0_gt_0_cases (f x)) as [| F]; [assumption |]. specialize (D x I F).
  pose proof (dist_lt_order C u x). rewrite lemma2_zero in D; lia.
Qed.

Section Join.
Context {u v : T} {i : nat} (Ith : ith_child u i v).

Lemma weight_parts f : weight_on (V u i) f = weight_on (V u (i - 1)) f + weight_on (V v (k v)) f.
Proof.
  etransitivity; [apply (sum_permutation f _ _ (parts_permutation O Ith)) | apply sum_app].
Qed.

(** Lemma 3.6, one half: best functions on the parts glue, by the second part of Lemma 3.5. *)
Lemma sum_le_beta b_in b_out b s :
  is_beta u i b_in b_out b -> sum_of_parts u i v b_in b_out s -> s <= b.
Proof.
  intros [_ M] (in0 & out0 & in1 & out1 & ? & ? & Fit & [(f0 & F0 & <-) _] &
    [(f1 & F1 & <-) _] & ->).
  pose proof (glue_in (V u (i - 1)) f0 f1) as E0.
  assert (E1 : forall x, In x (V v (k v)) -> glue (V u (i - 1)) f0 f1 x = f1 x).
  { intros x J. apply glue_out. intros I. now apply (parts_disjoint O Ith x). }
  apply M. exists (glue (V u (i - 1)) f0 f1). split.
  - apply (converse O Ith _ _ in0 out0 in1 out1); eauto using compatible_ext.
  - rewrite weight_parts. f_equal; now apply weight_on_ext.
Qed.

(** Lemma 3.6, the other half: a best function splits, by the first part of Lemma 3.5. *)
Lemma lemma6_off_corner b_in b_out b : in_range n b_in -> in_range n b_out ->
  ~ corner n b_in b_out -> is_beta u i b_in b_out b -> greatest (sum_of_parts u i v b_in b_out) b.
Proof.
  intros Rin Rout N B. split; [| intros s; now apply sum_le_beta].
  destruct (proj1 B) as (f & F & W).
  destruct (forward O Ith _ _ f Rin Rout N F) as (in0 & out0 & in1 & out1 & F0 & F1 & Fit).
  destruct (proj1 Fit) as (Ra & Rb & Rc & Rd).
  destruct (beta_exists u (i - 1) Ra Rb) as [b0 B0], (beta_exists v (k v) Rc Rd) as [b1 B1].
  assert (S : sum_of_parts u i v b_in b_out (b0 + b1)) by now exists in0, out0, in1, out1, b0, b1.
  replace b with (b0 + b1); [assumption |].
  apply Nat.le_antisymm; [now apply (sum_le_beta b_in b_out) |].
  rewrite <- W, weight_parts. apply Nat.add_le_mono; [apply B0 | apply B1]; eauto.
Qed.

Lemma corner_no_sum s : ~ sum_of_parts u i v (- n, n)%Z (- n, n)%Z s.
Proof. intros (? & ? & ? & ? & _ & _ & Fit%corner_unfit & _). exact Fit. Qed.

(** Lemma 3.6, with the corner. *)
Lemma lemma6 b_in b_out b : in_range n b_in -> in_range n b_out -> is_beta u i b_in b_out b ->
  (~ corner n b_in b_out -> greatest (sum_of_parts u i v b_in b_out) b) /\
  (corner n b_in b_out -> b = 0 /\ forall s, ~ sum_of_parts u i v b_in b_out s).
Proof.
  intros Rin Rout B. split; [intros; now apply lemma6_off_corner |]. intros [-> ->].
  split; [exact (greatest_unique _ _ _ B (corner_beta u i)) | apply corner_no_sum].
Qed.

End Join.
End Values.
