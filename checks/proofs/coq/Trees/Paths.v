(** * Paths in a tree

    Distances in a tree.

    Two neighbours of u lie in different components of T − u, since a path between them would close
    a cycle. So an edge uv cuts the tree in two: the vertices that are one step nearer to v than to
    u, and those that are one step farther. Every path between the two sides uses that edge. *)

From Coq Require Import List Arith Lia.
From Bcast Require Import Definitions Distance Trees.Rooted.
Import ListNotations.

Section Paths.
Context {G : graph}.
Implicit Types u v w x y z : G.

(** ** Walks that avoid a vertex *)

Lemma adjacent_sym x y : adjacent x y = true -> adjacent y x = true.
Proof. now rewrite undirected. Qed.

Lemma linked_ends u x y : linked u x y -> x <> u /\ y <> u.
Proof. induction 1; tauto. Qed.

Lemma linked_trans u x y z : linked u x y -> linked u y z -> linked u x z.
Proof. induction 1; eauto using linked_step. Qed.

Lemma linked_snoc u x y z : linked u x y -> adjacent y z = true -> z <> u -> linked u x z.
Proof.
  intros L E N. apply (linked_trans _ _ _ _ L).
  apply linked_step with z; [apply (linked_ends _ _ _ L) | assumption | now constructor].
Qed.

Lemma linked_sym u x y : linked u x y -> linked u y x.
Proof. induction 1; [now constructor | eauto using linked_snoc, adjacent_sym]. Qed.

(** [path x l y]: the list l holds the vertices of a path from x to y, in order. *)
Inductive path : G -> list G -> G -> Prop :=
  | path_stay x : path x [x] x
  | path_step x y l z : adjacent x y = true -> ~ In x l -> path y l z -> path x (x :: l) z.

Lemma path_tail x l z w : path x l z -> In w l -> exists m, path w m z /\ incl m l.
Proof.
  induction 1 as [x | x y l z E N P IH]; intros [<- | I].
  - exists [x]. split; [constructor | apply incl_refl].
  - destruct I.
  - exists (x :: l). split; [econstructor; eauto | apply incl_refl].
  - destruct (IH I) as (m & ? & ?). exists m. auto using incl_tl.
Qed.

Lemma linked_path u x y : linked u x y -> exists l, path x l y /\ ~ In u l.
Proof.
  induction 1 as [x N | x y z N E _ (l & P & F)].
  - exists [x]. split; [constructor | simpl; tauto].
  - destruct (in_dec same x l) as [I | O].
    + destruct (path_tail _ _ _ _ P I) as (m & ? & ?). exists m. auto.
    + exists (x :: l). split; [econstructor; eauto | simpl; tauto].
Qed.

Lemma path_places u x l y : path x l y ->
  exists m, length l = S m /\ NoDup l /\ nth 0 l u = x /\ nth m l u = y /\
    forall i, i < m -> adjacent (nth i l u) (nth (S i) l u) = true.
Proof.
  induction 1 as [x | x y l z E N _ (m & L & O & F & Z & A)].
  - exists 0. repeat split; [repeat constructor; auto | lia].
  - exists (S m). repeat split; [simpl; lia | now constructor | exact Z |].
    intros [|i] ?; simpl; [now rewrite F | apply A; lia].
Qed.

(** ** The two sides of an edge *)

Hypothesis Tree : tree G.
Let C : connected G := proj1 Tree.

Lemma neighbours_apart u v w : adjacent u v = true -> adjacent u w = true -> linked u v w -> v = w.
Proof.
  intros Ev Ew (l & P & F)%linked_path.
  destruct (path_places u _ _ _ P) as ([|m] & L & O & First & Last & A); [congruence |].
  destruct (proj2 Tree (fun i => nth i (u :: l) u) (3 + m)). repeat split.
  - lia.
  - apply nth_overflow. simpl. lia.
  - intros [|i] ?; simpl; [now rewrite First |].
    destruct (Nat.eq_dec i (S m)) as [-> | ?]; [| apply A; lia].
    rewrite Last, nth_overflow by lia. now apply adjacent_sym.
  - intros i j ? Q. apply (proj1 (NoDup_nth (u :: l) u)) in Q; simpl; try lia. now constructor.
Qed.

Lemma edge_length u v : adjacent u v = true -> dist u v = 1 /\ dist v u = 1.
Proof. intros E. split; apply (dist_one C); auto using adjacent_sym. Qed.

(** A walk that is too short to visit u avoids it. *)
Lemma short_linked u x y : dist x y < dist x u + dist u y -> linked u x y.
Proof.
  generalize (dist_walk C x y). generalize (dist x y). intros m W.
  induction W as [x | x y z m E W IH]; intros L.
  - constructor. intros ->. rewrite dist_refl in L. lia.
  - apply linked_step with y; [| assumption |].
    + intros ->. pose proof (dist_le_walk _ _ _ (step _ _ _ _ E W)). rewrite dist_refl in L. lia.
    + apply IH. pose proof (dist_triangle C x y u). apply edge_length in E. lia.
Qed.

Lemma first_step u x : x <> u -> exists v, adjacent u v = true /\ dist u x = 1 + dist v x.
Proof.
  intros N. assert (dist u x <> 0) by (intros Z%(dist_zero C); congruence).
  destruct (dist_between C u x 1) as (v & E%(dist_one C) & D); [lia |].
  exists v. split; [assumption | lia].
Qed.

Lemma linked_nearer u v x : adjacent u v = true -> (linked u v x <-> dist u x = 1 + dist v x).
Proof.
  intros E. split; [| intros; apply short_linked; lia].
  intros L. destruct (first_step u x) as (w & Ew & D); [apply (linked_ends _ _ _ L) |].
  replace v with w; [assumption |]. apply (neighbours_apart u); try assumption.
  apply linked_trans with x; [apply short_linked; lia | now apply linked_sym].
Qed.

Lemma two_sides u v x : adjacent u v = true -> dist u x = 1 + dist v x \/ dist v x = 1 + dist u x.
Proof.
  intros E. pose proof (edge_length _ _ E). pose proof (dist_triangle C v u x).
  destruct (le_lt_dec (1 + dist u x) (dist v x)); [lia | left].
  apply linked_nearer, short_linked; [assumption | lia].
Qed.

Lemma one_way u v w x : adjacent u v = true -> adjacent u w = true ->
  dist u x = 1 + dist v x -> dist u x = 1 + dist w x -> v = w.
Proof.
  intros Ev Ew Dv Dw. apply (neighbours_apart u); try assumption.
  apply linked_trans with x; [| apply linked_sym]; now apply linked_nearer.
Qed.

(** A path between the two sides of the edge uv runs through u. *)
Lemma across u v x y : adjacent u v = true ->
  dist v x = 1 + dist u x -> dist u y = 1 + dist v y -> dist x y = dist u x + dist u y.
Proof.
  intros E Dx Dy. pose proof (dist_triangle C x u y). pose proof (dist_sym C x u).
  destruct (le_lt_dec (dist x u + dist u y) (dist x y)) as [| L%short_linked]; [lia |].
  enough (dist u x = 1 + dist v x) by lia. apply linked_nearer; [assumption |].
  apply linked_trans with y; [now apply linked_nearer | now apply linked_sym].
Qed.

End Paths.
