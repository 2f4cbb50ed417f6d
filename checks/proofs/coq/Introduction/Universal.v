(** * A universal vertex

    A universal vertex keeps α and brings all distances down to at most 2, where α_b = α.

    At such distances a vertex with the value 2 broadcasts alone, and by (B1) it has a
    non-neighbour, so α >= 2. Every other broadcast is the value 1 on an independent set. *)

From Coq Require Import List Arith Bool Lia.
From Bcast Require Import Definitions Distance Sums.
From Bcast Require Import Introduction.Construction Introduction.LowerBound.
Import ListNotations.

(** The abstract's wording of (B2) agrees with that of Section 1. *)
Lemma B2_as_silence (G : graph) (f : G -> nat) :
  B2 f <-> forall x y d, f x > 0 -> y <> x -> is_distance x y d -> d <= f x -> f y = 0.
Proof.
  split.
  - intros B x y d P N%not_eq_sym D L. specialize (B x y d N P).
    destruct (f y); [reflexivity |]. specialize (B ltac:(lia) D). lia.
  - intros S x y d N P P' D.
    assert (D' : is_distance y x d) by (destruct D; split; auto using walk_sym).
    generalize (S x y d P (not_eq_sym N) D), (S y x d P' N D'). lia.
Qed.

(** ** Diameter 2 *)

Lemma small_diameter (G : graph) a : connected G -> order G >= 2 ->
  (forall x y : G, dist x y <= 2) -> is_alpha G a -> is_alpha_b G a.
Proof.
  intros C N D [(I & S & <-) M]. split; [exists (ones I); now apply ones_broadcast |].
  intros w (f & [E B] & <-). rewrite (B1_iff C) in E. rewrite (B2_iff C) in B. rewrite weight_sum.
  destruct (Nat.eq_0_gt_0_cases (sum (fun x => f x - 1) (vertices G)))
    as [Z | (x & _ & P)%sum_positive]; apply M.
  - exists (filter (fun x => 0 <? f x) (vertices G)). split; [split |].
    + apply NoDup_filter, listed_once.
    + intros x y [_ X%Nat.ltb_lt]%filter_In [_ Y%Nat.ltb_lt]%filter_In.
      destruct (same x y) as [-> | U]; [apply no_loop |].
      apply (dist_two C). specialize (B x y U X Y). lia.
    + etransitivity; [apply count_sum |]. apply sum_ext. intros x X.
      apply (sum_member (fun x => f x - 1)) in X. destruct (Nat.ltb_spec 0 (f x)); lia.
  - rewrite (sum_single f _ x); auto using listed_once, all_listed.
    + destruct (ecc_attained x) as [y Y]. specialize (E x). specialize (D x y).
      destruct (proj1 (dist_two C x y)) as [U A]; [lia |].
      exists [x; y]. split; [split | simpl; lia].
      * repeat constructor; simpl; intuition.
      * intros v w [<- | [<- | []]] [<- | [<- | []]]; auto using no_loop. now rewrite undirected.
    + intros y _ U%not_eq_sym. specialize (B x y U). specialize (D x y). lia.
Qed.

(** Section 1: at diameter 2, α_b = α. *)
Lemma diameter_two (G : graph) a :
  connected_with_diameter G 2 -> is_alpha G a -> is_alpha_b G a.
Proof.
  intros [C [(x & y & D%(dist_is_distance C)) M]]. apply small_diameter; [assumption | |].
  - pose proof (dist_lt_order C x y). lia.
  - intros v w. apply M. exists v, w. now apply dist_is_distance.
Qed.

(** ** Adding the vertex *)

Section Universal.
Variable F : graph.
Notation G := (with_universal_vertex F).

Lemma universal_order : order G = order F + 1.
Proof. unfold order. simpl. unfold old_and_new. now rewrite app_length, map_length. Qed.

Lemma short_walks (x y : G) : exists k, k <= 2 /\ walk x y k.
Proof.
  assert (W : forall z : G, exists k, k <= 1 /\ walk z (Universal F) k).
  { intros [z |]; [exists 1 | exists 0]; split; auto using stay. now apply walk_edge. }
  destruct (W x) as (j & ? & X), (W y) as (k & ? & Y%walk_sym).
  exists (j + k). split; [lia | exact (walk_app _ _ _ _ _ X Y)].
Qed.

Lemma universal_connected : connected G.
Proof.
  split; [rewrite universal_order; lia |]. intros x y.
  destruct (short_walks x y) as (k & _ & W). eauto.
Qed.

Lemma universal_dist (x y : G) : dist x y <= 2.
Proof. destruct (short_walks x y) as (k & ? & ?%dist_le_walk). lia. Qed.

(** Section 1: a universal vertex gives diameter 2. *)
Lemma universal_diameter : (exists x y : F, x <> y /\ adjacent x y = false) ->
  connected_with_diameter G 2.
Proof.
  pose proof universal_connected as C. intros (x & y & N & A). split; [assumption | split].
  - exists (Old F x), (Old F y). apply (dist_is_distance C), Nat.le_antisymm.
    + apply (dist_two C). split; [congruence | exact A].
    + apply universal_dist.
  - intros d (v & w & ->%(dist_is_distance C)). apply universal_dist.
Qed.

Lemma only_old (I : list G) : ~ In (Universal F) I -> exists J, I = map (Old F) J.
Proof.
  induction I as [| [x |] I IH]; simpl; intros N; [now exists [] | | tauto].
  destruct IH as [J ->]; [tauto | now exists (x :: J)].
Qed.

(** Section 1: a universal vertex keeps α. *)
Lemma universal_alpha a : order F >= 1 -> is_alpha F a -> is_alpha G a.
Proof.
  intros N [(I & [D S] & <-) M]. split.
  - exists (map (Old F) I). split; [split | apply map_length].
    + apply NoDup_map_injective; [assumption | congruence].
    + intros ? ? (x & <- & X)%in_map_iff (y & <- & Y)%in_map_iff. now apply S.
  - intros k (J & [D' S'] & <-). destruct (in_dec (@same G) (Universal F) J) as [U | U].
    + transitivity 1.
      * apply (NoDup_incl_length (l' := [Universal F]) D').
        intros [x |] X; [discriminate (S' _ _ X U) | now left].
      * apply M. unfold order in N. destruct (vertices F) as [| x]; [easy |]. exists [x].
        repeat split; [now repeat constructor |]. intros ? ? [<- | []] [<- | []]. apply no_loop.
    + apply only_old in U as [J' ->]. apply M. exists J'.
      split; [split | symmetry; apply map_length]; [now apply NoDup_map_inv in D' |].
      intros x y X Y. apply (S' (Old F x) (Old F y)); now apply in_map.
Qed.

Lemma clique_iff (K : list F) : clique K <-> @independent_set (complement F) K.
Proof.
  split; intros [D A]; (split; [assumption |]); intros x y X Y; specialize (A x y X Y);
    simpl in *; unfold non_adjacent in *; destruct (@same F x y); try easy.
  - now rewrite A.
  - now apply negb_false_iff in A.
Qed.

End Universal.

(** ** From cliques to broadcasts *)

(** Proposition 1.1: the construction turns the clique number into α_b. *)
Lemma clique_construction (F : graph) : order F >= 1 ->
  let G := with_universal_vertex (complement F) in
  connected G /\ order G = order F + 1 /\ exists w, is_clique_number F w /\ is_alpha_b G w.
Proof.
  intros N G. pose proof (universal_order (complement F) : order G = order F + 1) as O.
  split; [apply universal_connected |]. split; [exact O |].
  destruct (alpha_exists (complement F)) as [w A]. exists w. split.
  - destruct A as [(K & S%clique_iff & E) M]. split; [now exists K |].
    intros k (K' & S'%clique_iff & E'). apply M. now exists K'.
  - apply small_diameter; [apply universal_connected | lia | apply universal_dist |].
    now apply universal_alpha.
Qed.
