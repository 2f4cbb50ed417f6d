(** * The reduction to cubic graphs

    The two steps of the reduction together.

    After the first step the graph is not bipartite: it was not before, or K₄ has left a triangle.
    The second step turns each edge into a walk of odd length, so G is not bipartite either. It is
    wide by Lemma C, so by Lemma A α_b(G) = n(G)/2 exactly if G has a perfect code. By Lemma B,
    applied twice, that is so exactly if H has one. *)

From Coq Require Import List Arith Bool Lia.
From Bcast Require Import Definitions Distance Numbered Sums.
From Bcast Require Import Cubic.Notions Cubic.Splice Cubic.Construction Cubic.Tools Cubic.Codes.
From Bcast Require Import Cubic.Wide Cubic.Splicing Cubic.SplicedCodes Cubic.Gadgets.
From Bcast Require Import Cubic.Territories.
Import ListNotations.

(** ** Bipartite graphs *)

Lemma colour_along {G : graph} (c : G -> bool) :
  (forall x y, adjacent x y = true -> c x <> c y) ->
  forall x y k, walk x y k -> c y = xorb (c x) (Nat.odd k).
Proof.
  intros P. induction 1 as [x | x y z k E%P _ ->]; [now destruct (c x) |].
  change (1 + k) with (S k). rewrite Nat.odd_succ, <- Nat.negb_odd.
  now destruct (c x), (c y), (Nat.odd k).
Qed.

(** The test of the construction finds the bipartite graphs. *)
Lemma bipartite_test_iff H : connected H -> bipartite_test H = true <-> bipartite H.
Proof.
  intros C. unfold bipartite_test. pose proof (proj1 C) as O. unfold order in O.
  destruct (vertices H) as [|r l] eqn:V; [easy |]. rewrite <- V, forallb_forall. clear O V. split.
  - intros T. exists (fun x => Nat.odd (dist r x)). intros x y E.
    pose proof (proj1 (forallb_forall _ _) (T x (all_listed H x)) y) as N.
    rewrite in_neighbours, negb_true_iff, Nat.eqb_neq in N. specialize (N E).
    pose proof (dist_step C r x y E). pose proof (dist_step C r y x (adjacent_sym _ _ E)).
    assert (dist r x = S (dist r y) \/ dist r y = S (dist r x)) as [-> | ->] by lia;
      rewrite Nat.odd_succ, <- Nat.negb_odd; now destruct Nat.odd.
  - intros (c & P) x _. apply forallb_forall. intros y E%in_neighbours.
    apply negb_true_iff, Nat.eqb_neq. intros D. apply (P x y E).
    rewrite (colour_along c P _ _ _ (dist_walk C r x)), D.
    symmetry. apply (colour_along c P), (dist_walk C).
Qed.

Lemma chamfer_not_bipartite H (o : orientation H) : ~ bipartite H -> ~ bipartite (chamfer H o).
Proof.
  intros N (c & P). apply N. exists (fun p => c (old o p)).
  intros p q ->%(five_apart o)%(colour_along c P). now destruct (c (old o p)).
Qed.

(** ** The choices can be made *)

(** Every graph has an orientation: from the earlier to the later vertex of its list. *)
Definition position {G : graph} (x : G) := first_with x (map (fun y => [y]) (vertices G)).

Lemma nth_position {G : graph} (x : G) : nth_error (vertices G) (position x) = Some x.
Proof.
  unfold position. generalize (all_listed G x). induction (vertices G) as [|y l IH]; [easy |].
  cbn [map first_with]. destruct in_dec as [[-> | []] | N]; [reflexivity |].
  intros [-> | I]; [destruct N; apply in_eq | exact (IH I)].
Qed.

Definition forward (H : graph) : orientation H.
Proof.
  unshelve refine {| oriented :=
    {| is_arc u v := if adjacent u v then position u <? position v else false |} |}; cbn [is_arc].
  - abstract (intros u v; now destruct adjacent).
  - abstract (intros u v; destruct (adjacent u v), (adjacent v u); try easy;
      rewrite Nat.ltb_lt, Nat.ltb_ge; apply Nat.lt_le_incl).
  - abstract (intros u v E; rewrite E, (adjacent_sym _ _ E), !Nat.ltb_lt; apply Nat.lt_gt_cases;
      intros P; apply (adjacent_differ _ _ E); pose proof (nth_position u);
      pose proof (nth_position v); congruence).
Defined.

(** There are an edge for K₄ and an orientation. *)
Lemma choices_exist H : connected H -> cubic H ->
  exists (u v : H) (o : orientation (prepared H u v)), adjacent u v = true.
Proof.
  intros [u]%some_vertex K. destruct (some_neighbour K u) as (v & E). now exists u, v, (forward _).
Qed.

(** ** The graph after each step *)

Section Reduction.
Context (H : graph) (u v : H) (C : connected H) (K : cubic H) (UV : adjacent u v = true).

Lemma prepared_connected : connected (prepared H u v).
Proof. exact (splice_connected _ _ _ C K4_minus_connected). Qed.

Lemma prepared_cubic : cubic (prepared H u v).
Proof. exact (splice_cubic _ _ _ K4_edge K K4_cubic). Qed.

Lemma prepared_order : order (prepared H u v) = order H + if bipartite_test H then 4 else 0.
Proof.
  unfold prepared. rewrite order_splice.
  destruct (bipartite_test H); [now rewrite (arcs_of_one u v UV) | now rewrite arcs_of_none].
Qed.

Lemma prepared_not_bipartite : ~ bipartite (prepared H u v).
Proof.
  unfold prepared. destruct (bipartite_test H) eqn:T; intros (c & P).
  - assert (I : one_arc u v u v = true) by now apply one_arc_iff.
    set (e := exist _ (u, v) I : arc (one_arc u v)).
    set (k2 := exist _ 2 eq_refl : K4). set (k3 := exist _ 3 eq_refl : K4).
    assert (Q : forall x y, @adjacent (minus K4 (one_arc K4_a K4_b)) x y = true ->
      c (inr (e, x)) <> c (inr (e, y))).
    { intros x y E. exact (P _ _ (proj2 (new_new _ K4_a K4_b e x e y) (conj eq_refl E))). }
    assert (Two : forall p q r : bool, p <> q -> p <> r -> q <> r -> False)
      by (clear; intros [] [] []; congruence).
    exact (Two _ _ _ (Q K4_a k2 eq_refl) (Q K4_a k3 eq_refl) (Q k2 k3 eq_refl)).
  - apply not_true_iff_false in T. apply T, (bipartite_test_iff H C).
    exists (fun x => c (inl x)). intros x y E. now apply P, old_old.
Qed.

Context (o : orientation (prepared H u v)).
Notation G := (cubic_reduction H u v o).

Lemma reduction_wide : wide G.
Proof. exact (chamfer_wide o prepared_connected prepared_cubic). Qed.

Lemma reduction_not_bipartite : ~ bipartite G.
Proof. exact (chamfer_not_bipartite _ o prepared_not_bipartite). Qed.

Lemma reduction_order :
  (bipartite H -> order G = 49 * (order H + 4)) /\ (~ bipartite H -> order G = 49 * order H).
Proof.
  unfold cubic_reduction. rewrite (chamfer_order o prepared_cubic), prepared_order.
  rewrite <- (bipartite_test_iff H C). destruct (bipartite_test H); split; try easy.
  now rewrite Nat.add_0_r.
Qed.

(** ** The theorem *)

(** Lemma B, twice: G has a perfect code exactly if H has. *)
Lemma reduction_codes : has_perfect_code G <-> has_perfect_code H.
Proof.
  etransitivity.
  - exact (splice_keeps_codes o _ _ cube_edge cube_cubic cube_states).
  - exact (splice_keeps_codes _ _ _ K4_edge K4_cubic K4_states).
Qed.

(** Lemma C, with the other properties of G. *)
Lemma lemma_C : connected G /\ cubic G /\ triangle_free G /\ ~ bipartite G /\ wide G /\
  (bipartite H -> order G = 49 * (order H + 4)) /\ (~ bipartite H -> order G = 49 * order H).
Proof.
  destruct reduction_wide as (CG & KG & T & _).
  exact (conj CG (conj KG (conj T (conj reduction_not_bipartite
    (conj reduction_wide reduction_order))))).
Qed.

(** The theorem: α_b(G) tells whether H has a perfect code. *)
Lemma reduction_alpha_b :
  exists b, is_alpha_b G b /\ 2 * b <= order G /\ (2 * b = order G <-> has_perfect_code H).
Proof.
  destruct (lemma_A reduction_wide) as (b & A & L & E). exists b. do 2 (split; [assumption |]).
  rewrite E, <- reduction_codes.
  split; [intros [[]%reduction_not_bipartite | P]; exact P | now right].
Qed.

(** From a broadcast of weight n(G)/2 to a perfect code of H. *)
Lemma reduction_way_back (f : G -> nat) : independent_broadcast f -> 2 * weight f = order G ->
  (forall x, f x = 0 \/ f x = 2) /\ perfect_code (fun x : H => f (original x) =? 2).
Proof.
  intros B [[]%reduction_not_bipartite | [V P]]%(at_equality reduction_wide f B).
  split; [exact V |].
  apply (code_restricts o _ _ cube_edge cube_cubic) in P.
  - apply (code_restricts _ _ _ K4_edge K4_cubic) in P; [exact P |].
    destruct K4_states as ((D & ? & _) & _). now exists D.
  - destruct cube_states as ((D & ? & _) & _). now exists D.
Qed.

(** From a perfect code of H to a broadcast of weight n(G)/2. *)
Lemma reduction_way_there (D : H -> bool) : perfect_code D ->
  exists f : G -> nat, independent_broadcast f /\ 2 * weight f = order G /\
    forall x, f (original x) = if D x then 2 else 0.
Proof.
  intros P.
  destruct (code_extends (if bipartite_test H then one_arc u v else no_arc H)
    _ _ K4_edge D K4_states P) as (D1 & P1 & E1).
  destruct (code_extends o _ _ cube_edge D1 cube_states P1) as (D2 & P2 & E2).
  exists (fun x => 2 * bit (D2 x)). destruct (two_on_a_code reduction_wide D2 P2) as [B S].
  split; [exact B |]. split; [exact S |]. intros x.
  replace (D2 (original x)) with (D x) by (rewrite <- E1; symmetry; apply E2). now destruct (D x).
Qed.

End Reduction.
