(** * The shape of the subtrees

    The shape and the number of the subtrees T(u, i).

    The descendants of a child form one component of T − u. Each vertex but the root is the child
    of exactly one vertex, so there are n − 1 children in all, one for each edge. *)

From Coq Require Import List Arith Bool Lia.
From Bcast Require Import Definitions Distance Numbered Sums.
From Bcast Require Import Trees.Rooted Trees.Paths Trees.Subtrees.
Import ListNotations.

(** The subgraph on the vertices that pass a test. *)
Definition subgraph {G : graph} (test : G -> bool) : graph := {|
  vertex := subtype test;
  vertices := passing test (vertices G);
  adjacent a b := adjacent (proj1_sig a) (proj1_sig b);
  all_listed a := in_passing test a _ (all_listed G _);
  listed_once := passing_once test _ (listed_once G);
  undirected a b := undirected G _ _;
  no_loop a := no_loop G _;
  same := subtype_same test same
|}.

Section Shape.
Context {T : rooted} (O : ordered_tree T).
Implicit Types u v w x y : T.
Let Tree : tree T := proj1 O.
Let C : connected T := proj1 Tree.

(** ** The shape *)

Lemma leaving_edge u i x y : In x (V u i) -> ~ In y (V u i) -> adjacent x y = true -> x = u.
Proof.
  intros I N [E _]%(edge_length Tree). rewrite (through_u O u i x y I N) in E.
  destruct (dist u x) eqn:D; [symmetry; now apply (dist_zero C) |].
  destruct N. apply (in_V O). left. symmetry. apply (dist_zero C). lia.
Qed.

(** Section 3: T(u, i) is u with some components of T − u, and edges leave it only at u. *)
Lemma boundary u i :
  (forall x, In x (V u i) <-> x = u \/ exists j v, j <= i /\ ith_child u j v /\ linked u v x) /\
  (forall j j' v v', ith_child u j v -> ith_child u j' v' -> linked u v v' -> j = j') /\
  (forall x y, In x (V u i) -> ~ In y (V u i) -> adjacent x y = true -> x = u) /\
  V u 0 = [u].
Proof.
  assert (E : forall j v, ith_child u j v -> adjacent u v = true).
  { intros j v Ith. apply (child_adjacent O), (ith_in Ith). }
  assert (First : forall v, In v (firstn i (children u)) <-> exists j, j <= i /\ ith_child u j v).
  { intros v. unfold ith_child. clear E. revert i.
    induction (children u) as [|w l IH]; intros [|i]; simpl;
      try (split; [easy | intros (j & ? & ? & Q); try lia; now destruct (j - 1)]).
    rewrite IH. split.
    - intros [-> | (j & ? & ? & Q)]; [exists 1 | exists (S j)]; repeat split; try lia.
      now replace (S j - 1) with (S (j - 1)) by lia.
    - intros ([|[|j]] & ? & ? & Q); [lia | left; now inversion Q | right].
      exists (S j). simpl in *. rewrite Nat.sub_0_r. repeat split; [lia .. | assumption]. }
  split; [| split; [| split; [apply leaving_edge | apply (V_zero O)]]].
  - intros x. rewrite (in_V O). apply or_iff_compat_l. split.
    + intros (v & (j & L & Ith)%First & D). exists j, v. rewrite (linked_nearer Tree); eauto.
    + intros (j & v & L & Ith & D). exists v. rewrite First, <- (linked_nearer Tree); eauto.
  - intros j j' v v' A B L. apply (neighbours_apart Tree) in L as <-; eauto.
    destruct A as [? A], B as [? B]. enough (j - 1 = j' - 1) by lia.
    apply (proj1 (NoDup_nth_error _) (proj1 (proj2 O u))); [apply nth_error_Some |]; congruence.
Qed.

(** Section 3: T(u, i) is a tree. *)
Lemma subtree_is_tree u i : exists (H : graph) (place : H -> T), induces (V u i) H place /\ tree H.
Proof.
  set (H := subgraph (inside u i)). exists H, (@proj1_sig _ _).
  assert (U : inside u i u = true) by (apply V_inside, (in_V O); auto).
  set (top := exist _ u U : H). split; [| split; [split |]].
  - split; [apply subtype_eq |]. split; [| reflexivity]. intros x. rewrite V_inside.
    split; [intros I; now exists (exist _ x I) | intros ([y I] & <-); exact I].
  - pose proof (all_listed H top). unfold order. destruct (vertices H); [easy | simpl; lia].
  - assert (Up : forall m (a : H), walk (proj1_sig a) u m -> exists l, walk a top l).
    { induction m as [|m IH]; intros a W; destruct (same (proj1_sig a) u) as [Q | N];
        try (exists 0; rewrite (subtype_eq _ a top Q); apply stay); [now apply walk_zero in W |].
      inversion W as [| ? y ? ? E W']; subst.
      destruct (bool_dec (inside u i y) true) as [J | J].
      - destruct (IH (exist _ y J) W') as [l L]. exists (1 + l).
        now apply (@step H a (exist _ y J)).
      - destruct N. apply (leaving_edge u i _ y); rewrite ?V_inside; auto. apply (proj2_sig a). }
    intros a b. destruct (Up _ a (dist_walk C _ _)) as [l A], (Up _ b (dist_walk C _ _)) as [m B].
    exists (l + m). eapply walk_app; [exact A | now apply walk_sym].
  - intros c m (L & Closed & E & N). apply (proj2 Tree (fun j => proj1_sig (c j)) m).
    repeat split; [assumption | now rewrite Closed | exact E |].
    intros j j' J Q. now apply (N j j' J), subtype_eq.
Qed.

(** ** The number *)

Lemma children_count u : count (member (children u)) (vertices T) = k u.
Proof. apply count_member, O. Qed.

Lemma parent_count v :
  count (fun u => member (children u) v) (vertices T) + count (member [root T]) [v] = 1.
Proof.
  unfold count at 2, member at 2. cbn [filter]. destruct in_dec as [[<- | []] | N]; simpl.
  - rewrite count_sum, sum_zero; [reflexivity |]. intros u _.
    destruct member eqn:M; [| reflexivity]. apply member_iff, (in_children O) in M.
    rewrite dist_refl in M. lia.
  - destruct (first_step Tree v (root T)) as (u & E & D); [simpl in N; tauto |].
    rewrite Nat.add_0_r.
    apply (same_length _ [u]); [apply NoDup_filter, listed_once | repeat constructor; auto |].
    intros w. rewrite filter_In, member_iff, (in_children O), undirected. split.
    + intros (_ & Ew & Dw). left. now apply (one_way Tree v u w (root T)).
    + intros [<- | []]. auto using all_listed.
Qed.

Lemma all_children : sum k (vertices T) + 1 = order T.
Proof.
  rewrite <- (sum_ext _ _ _ (fun u _ => children_count u)), count_exchange.
  replace 1 with (sum (fun v => count (member [root T]) [v]) (vertices T)).
  - rewrite <- sum_add, (sum_ext _ _ _ (fun v _ => parent_count v)), sum_const. apply Nat.mul_1_l.
  - transitivity (count (member [root T]) (vertices T)).
    + rewrite count_sum. apply sum_ext. intros v _. unfold count. cbn [filter]. now destruct member.
    + apply count_member. repeat constructor. auto.
Qed.

Lemma degree_split u :
  degree u = count (member (children u)) (vertices T) +
    count (fun v => member (children v) u) (vertices T).
Proof.
  change (degree u) with (count (adjacent u) (vertices T)). rewrite !count_sum, <- sum_add.
  apply sum_ext. intros v _. pose proof (two_sides Tree u v (root T)) as Sides.
  pose proof (in_children O u v) as Down. pose proof (in_children O v u) as Up.
  rewrite <- member_iff in Down, Up. rewrite undirected in Up.
  destruct (adjacent u v), (member (children u) v), (member (children v) u);
    intuition (easy || lia).
Qed.

(** Section 3: there are O(n) pairs (u, i). *)
Lemma subtree_count :
  length (subtrees T) = 1 + list_sum (map degree (vertices T)) /\
  length (subtrees T) + 1 = 2 * order T.
Proof.
  assert (L : length (subtrees T) = order T + sum k (vertices T)).
  { unfold subtrees. rewrite length_flat_map, (sum_ext _ (fun u => 1 + k u)).
    - now rewrite sum_add, sum_const, Nat.mul_1_l.
    - intros. now rewrite map_length, seq_length. }
  fold (sum degree (vertices T)). rewrite (sum_ext _ _ _ (fun u _ => degree_split u)), sum_add.
  rewrite <- (count_exchange (fun v => member (children v))).
  rewrite (sum_ext _ _ _ (fun u _ => children_count u)). pose proof all_children. lia.
Qed.

End Shape.
