(** * Distance and eccentricity

    Distance and eccentricity as functions that Coq can evaluate, and their basic facts.

    [dist_is_distance] and [ecc_is_eccentricity] say that on a connected graph these functions
    are the numbers of Definitions.v, so a reader need not study how they are computed. *)

From Coq Require Import List Arith Bool Lia.
From Bcast Require Import Definitions.
Import ListNotations.

Section Distance.
Context {G : graph}.
Implicit Types x y z : G.

(** ** Walks *)

Lemma walk_app x y z a b : walk x y a -> walk y z b -> walk x z (a + b).
Proof. induction 1; intros; simpl; [assumption | eapply step; eauto]. Qed.

Lemma walk_edge x y : adjacent x y = true -> walk x y 1.
Proof. intros. eapply step; [eassumption | apply stay]. Qed.

Lemma walk_snoc x y z k : walk x y k -> adjacent y z = true -> walk x z (S k).
Proof. intros. rewrite <- Nat.add_1_r. eauto using walk_app, walk_edge. Qed.

Lemma walk_sym x y k : walk x y k -> walk y x k.
Proof.
  induction 1; [apply stay |]. eapply walk_snoc; [eassumption | now rewrite undirected].
Qed.

Lemma walk_split a b : forall x z, walk x z (a + b) -> exists y, walk x y a /\ walk y z b.
Proof.
  induction a as [|a IH]; intros x z W; [exists x; split; [apply stay | exact W] |].
  inversion W as [|? y ? ? E W']; subst. destruct (IH _ _ W') as (m & ? & ?).
  exists m. split; [eapply step; eauto | assumption].
Qed.

Lemma walk_zero x y : walk x y 0 -> x = y.
Proof. now inversion 1. Qed.

Lemma walk_last x z k : walk x z (S k) -> exists y, walk x y k /\ adjacent y z = true.
Proof.
  intros W%walk_sym. inversion W; subst. eexists. split; [apply walk_sym; eassumption |].
  now rewrite undirected.
Qed.

Lemma in_neighbours x y : In y (neighbours x) <-> adjacent x y = true.
Proof. unfold neighbours. rewrite filter_In. pose proof (all_listed G y). tauto. Qed.

(** ** The functions dist and ecc *)

(** The vertices one step from the list [here]; and the ends of the walks with k edges from x. *)
Definition onward (here : list G) :=
  filter (fun z => existsb (fun y => adjacent y z) here) (vertices G).
Definition ends x k := Nat.iter k onward [x].

Lemma in_ends x k : forall z, In z (ends x k) <-> walk x z k.
Proof.
  induction k as [|k IH]; intros z.
  - simpl. split; [intros [<- | []]; apply stay | intros ->%walk_zero; auto].
  - change (ends x (S k)) with (onward (ends x k)). unfold onward.
    rewrite filter_In, existsb_exists. split.
    + intros (_ & y & W%IH & E). eauto using walk_snoc.
    + intros (y & W%IH & E)%walk_last. split; [apply all_listed | eauto].
Qed.

Fixpoint steps_to y (here : list G) (fuel : nat) : nat :=
  match fuel with
  | 0 => 0
  | S fuel => if in_dec same y here then 0 else S (steps_to y (onward here) fuel)
  end.

(** dist(x, y), by a search from x. *)
Definition dist x y := steps_to y [x] (order G).

(** ecc(x), the largest distance from x. *)
Definition ecc x := list_max (map (dist x) (vertices G)).

Lemma steps_to_spec x y fuel : forall k,
  let s := steps_to y (ends x k) fuel in
  (s < fuel -> walk x y (k + s)) /\ forall j, j < s -> ~ walk x y (k + j).
Proof.
  induction fuel as [|fuel IH]; intros k; simpl; [split; intros; lia |].
  destruct (in_dec same y (ends x k)) as [I | N].
  - split; [intros _; rewrite Nat.add_0_r; now apply in_ends | intros; lia].
  - destruct (IH (S k)) as [A B]. change (onward (ends x k)) with (ends x (S k)). split.
    + intros L. rewrite Nat.add_succ_r. apply A. lia.
    + intros [|j] L; [now rewrite Nat.add_0_r, <- in_ends |].
      rewrite Nat.add_succ_r. apply B. lia.
Qed.

Lemma dist_le_walk x y k : walk x y k -> dist x y <= k.
Proof.
  intros W. destruct (le_lt_dec (dist x y) k) as [|L]; [assumption |].
  now destruct (proj2 (steps_to_spec x y (order G) 0) k L).
Qed.

(** Cutting out the loops of a walk leaves one whose vertices differ. *)
Lemma simple_walk x y k : walk x y k ->
  exists l, NoDup (x :: l) /\
    forall a z b, x :: l = a ++ z :: b -> walk z y (length b).
Proof.
  induction 1 as [x | x y z k E _ (l & N & IH)].
  - exists []. split; [repeat constructor; auto |].
    intros [|? [|]] z b [=]; subst. apply stay.
  - destruct (in_dec same x (y :: l)) as [(a & b & Q)%in_split | F].
    + exists b. split.
      * rewrite Q in N. clear -N. induction a; [assumption | inversion N; auto].
      * intros a' w b' Q'. apply (IH (a ++ a')). now rewrite Q, Q', app_assoc.
    + exists (y :: l). split; [now constructor |].
      intros [|? a] w b [= -> Q]; [subst; eapply step; [eassumption | now apply (IH [])] | eauto].
Qed.

Lemma short_walk x y k : walk x y k -> exists j, j < order G /\ walk x y j.
Proof.
  intros (l & N & W)%simple_walk. exists (length l). split; [| now apply (W [])].
  apply (NoDup_incl_length N). intros z _. apply all_listed.
Qed.

Lemma dist_refl x : dist x x = 0.
Proof. pose proof (dist_le_walk _ _ _ (stay x)). lia. Qed.

Lemma dist_le_ecc x y : dist x y <= ecc x.
Proof.
  pose proof (proj1 (list_max_le (map (dist x) (vertices G)) (ecc x)) (le_n _)) as F.
  rewrite Forall_forall in F. apply F, in_map, all_listed.
Qed.

Lemma ecc_attained x : exists y, dist x y = ecc x.
Proof.
  unfold ecc. induction (vertices G) as [|z l (y & IH)]; simpl; [exists x; apply dist_refl |].
  destruct (le_lt_dec (dist x z) (dist x y)); [exists y | exists z]; lia.
Qed.

(** ** In a connected graph they are the distance and the eccentricity *)

Hypothesis C : connected G.

Lemma dist_lt_order x y : dist x y < order G.
Proof. destruct (proj2 C x y) as (k & (j & L & W%dist_le_walk)%short_walk). lia. Qed.

Lemma dist_walk x y : walk x y (dist x y).
Proof. apply (proj1 (steps_to_spec x y (order G) 0)), dist_lt_order. Qed.

(** The function [dist] computes the distance of Definitions.v. *)
Theorem dist_is_distance x y d : is_distance x y d <-> d = dist x y.
Proof.
  split; [| intros ->; split; [apply dist_walk | apply dist_le_walk]].
  intros [W%dist_le_walk L]. specialize (L _ (dist_walk x y)). lia.
Qed.

(** The function [ecc] computes the eccentricity of Definitions.v. *)
Theorem ecc_is_eccentricity x e : is_eccentricity x e <-> e = ecc x.
Proof.
  destruct (ecc_attained x) as [far F]. split.
  - intros [(y & ->%dist_is_distance) M]. apply Nat.le_antisymm; [apply dist_le_ecc |].
    apply M. exists far. now apply dist_is_distance.
  - intros ->. split; [exists far; now apply dist_is_distance |].
    intros d (y & ->%dist_is_distance). apply dist_le_ecc.
Qed.

Lemma ecc_lt_order x : ecc x < order G.
Proof. destruct (ecc_attained x) as [y <-]. apply dist_lt_order. Qed.

Lemma dist_sym x y : dist x y = dist y x.
Proof. apply Nat.le_antisymm; apply dist_le_walk, walk_sym, dist_walk. Qed.

Lemma dist_triangle x y z : dist x z <= dist x y + dist y z.
Proof. eapply dist_le_walk, walk_app; apply dist_walk. Qed.

Lemma dist_zero x y : dist x y = 0 -> x = y.
Proof. intros Z. apply walk_zero. rewrite <- Z. apply dist_walk. Qed.

Lemma dist_one x y : dist x y = 1 <-> adjacent x y = true.
Proof.
  split.
  - intros D. pose proof (dist_walk x y) as W. rewrite D in W.
    now apply walk_last in W as (z & ->%walk_zero & E).
  - intros E. pose proof (dist_le_walk _ _ _ (walk_edge _ _ E)).
    destruct (dist x y) eqn:D; [| lia]. apply dist_zero in D as ->. now rewrite no_loop in E.
Qed.

(** A shortest walk from x to z has a vertex at each distance from x. *)
Lemma dist_between x z a : a <= dist x z -> exists y, dist x y = a /\ dist y z = dist x z - a.
Proof.
  intros L. pose proof (dist_walk x z) as W.
  replace (dist x z) with (a + (dist x z - a)) in W by lia.
  apply walk_split in W as (y & A%dist_le_walk & B%dist_le_walk).
  exists y. pose proof (dist_triangle x y z). lia.
Qed.

(** (B1) and (B2) in terms of the functions. *)
Lemma B1_iff (f : G -> nat) : B1 f <-> forall x, f x <= ecc x.
Proof.
  split; intros B x; [now apply B, ecc_is_eccentricity | intros e ->%ecc_is_eccentricity; auto].
Qed.

Lemma B2_iff (f : G -> nat) :
  B2 f <-> forall x y, x <> y -> f x > 0 -> f y > 0 -> dist x y > max (f x) (f y).
Proof.
  split; intros B x y; [intros; now apply B, dist_is_distance |].
  intros d ? ? ? ->%dist_is_distance. auto.
Qed.

End Distance.

Lemma greatest_unique P a b : greatest P a -> greatest P b -> a = b.
Proof. intros [] []. apply Nat.le_antisymm; auto. Qed.
