(** * Tests for rooted trees

    Numbered rooted trees, and tests that Coq can evaluate on them.

    A connected graph is a tree if each vertex has at most one neighbour that is no farther from
    the root than itself: the farthest vertex of a cycle would have two. *)

From Coq Require Import List Arith Bool Lia.
From Bcast Require Import Definitions Distance Numbered Sums Trees.Rooted.
Import ListNotations.

Lemma highest (h : nat -> nat) m : exists j, j <= m /\ forall l, l <= m -> h l <= h j.
Proof.
  induction m as [|m (j & L & M)]; [exists 0; split; [lia | now intros l ->%Nat.le_0_r] |].
  destruct (le_lt_dec (h (S m)) (h j)); [exists j | exists (S m)];
    (split; [lia |]); intros a [?%M | ->]%Nat.le_succ_r; lia.
Qed.

Lemma no_cycle {G : graph} (depth : G -> nat) :
  (forall x y z : G, adjacent x y = true -> adjacent x z = true ->
    depth y <= depth x -> depth z <= depth x -> y = z) ->
  forall (c : nat -> G) m, ~ is_cycle c m.
Proof.
  intros One c m (L & Closed & E & N).
  destruct (highest (fun j => depth (c j)) (m - 1)) as (j & J & M).
  assert (Back : forall l, l < m -> adjacent (c (1 + l)) (c l) = true).
  { intros. rewrite undirected. auto. }
  destruct j as [|j].
  - apply (N 1 (m - 1)); [lia |]. apply (One (c 0)); try (apply M; lia); [apply E; lia |].
    rewrite <- Closed. replace m with (1 + (m - 1)) at 1 by lia. apply Back. lia.
  - destruct (Nat.eq_dec (2 + j) m) as [<- |].
    + apply (N 0 j); [lia |]. apply (One (c (S j))); try (apply M; lia); [| apply Back; lia].
      rewrite <- Closed. apply E. lia.
    + apply (N j (2 + j)); [lia |].
      apply (One (c (S j))); try (apply M; lia); [apply Back | apply E]; lia.
Qed.

Fixpoint once_test {G : graph} (l : list G) :=
  match l with [] => true | x :: l => negb (member l x) && once_test l end.

Lemma once_test_sound {G : graph} (l : list G) : once_test l = true -> NoDup l.
Proof.
  induction l as [|x l IH]; simpl; [constructor |]. intros [N ?]%andb_true_iff.
  constructor; [| auto]. rewrite <- member_iff. now destruct member.
Qed.

Definition ordered_tree_test (T : rooted) :=
  let farther (u v : T) := dist (root T) u <? dist (root T) v in
  connected_test T && every (fun u : T =>
    (length (filter (fun v => negb (farther u v)) (neighbours u)) <=? 1) &&
    once_test (children u) &&
    every (fun v => eqb (member (children u) v) (adjacent u v && farther u v))).

Lemma ordered_tree_test_sound T : ordered_tree_test T = true -> ordered_tree T.
Proof.
  intros [C%connected_test_sound A]%andb_true_iff. rewrite every_iff in A.
  do 2 setoid_rewrite andb_true_iff in A. split; [split; [assumption |] |].
  - apply (no_cycle (dist (root T))). intros x y z Ey Ez Ly Lz.
    destruct (A x) as [[L%Nat.leb_le _] _]. set (l := filter _ _) in L.
    assert (I : In y l /\ In z l).
    { unfold l. now rewrite !filter_In, !in_neighbours, !negb_true_iff, !Nat.ltb_ge. }
    destruct l as [|a [|b l]]; simpl in I, L; [tauto | intuition congruence | lia].
  - intros u. destruct (A u) as [[_ N%once_test_sound] M]. split; [assumption |]. intros v.
    rewrite every_iff in M. rewrite <- member_iff, (eqb_prop _ _ (M v)).
    now rewrite andb_true_iff, Nat.ltb_lt.
Qed.

(** The graph on 0, ..., n − 1 with the root r. The children of u are at place u of [lists]. *)
Definition numbered_rooted n edges (r : numbered n edges) (lists : list (list nat)) : rooted := {|
  graph_of := numbered n edges;
  root := r;
  children u := passing _ (nth (number u) lists [])
|}.

(** For each vertex u in turn, the list of h(u, i) for i = 0, ..., k. The result is empty unless
    the data describe a tree, a vertex of it, and an order of the children of each vertex. *)
Definition for_subtrees {A} (h : forall T : rooted, T -> nat -> A) n edges r lists :=
  match passing (fun a => a <? n) [r] with
  | [] => []
  | r :: _ =>
    let T := numbered_rooted n edges r lists in
    if ordered_tree_test T then map (fun u : T => map (h T u) (seq 0 (1 + k u))) (vertices T)
    else []
  end.
