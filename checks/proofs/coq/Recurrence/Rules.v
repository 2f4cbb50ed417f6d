(** * The simple rules

    That W exists, and the rules for a vertex alone, for the parent and for the whole tree.

    Each rule compares the functions that count on its two sides, and finds them the same. *)

From Coq Require Import List Arith Bool Lia.
From Bcast Require Import Definitions Distance Trees.Rooted Trees.Compatible.
From Bcast Require Import Trees.Subtrees Trees.Search Trees.Values Recurrence.Parts.
Import ListNotations.

(** ** Any set of vertices *)

Definition counts_test (a c value distance : nat) := (a <=? distance) && (value <? distance + c).

(** The table by trying every function. *)
Definition searched_table {G : graph} (u : G) (X : list G) :=
  let found := profiles X u in fun a c => best (counts_test a c) found.

(** W is well defined. *)
Lemma searched_is_table {G : graph} (u : G) X : is_table u X (searched_table u X).
Proof.
  intros a c. apply best_greatest. intros f. rewrite passes_iff. unfold counts, counts_test.
  setoid_rewrite andb_true_iff. setoid_rewrite Nat.leb_le at 1. setoid_rewrite Nat.ltb_lt.
  unfold ge. tauto.
Qed.

Lemma table_le {G : graph} (u u' : G) X W W' a c a' c' : is_table u X W -> is_table u' X W' ->
  (forall x m, In x X -> m <= ecc x ->
    dist u x >= a /\ m < dist u x + c -> dist u' x >= a' /\ m < dist u' x + c') ->
  W a c <= W' a' c'.
Proof.
  intros H H' Weaker. destruct (proj1 (H a c)) as (f & (A & B & D) & <-).
  apply (H' a' c'). exists f. unfold counts. auto 8.
Qed.

(** The rule for a vertex alone. *)
Lemma alone {G : graph} (u : G) W : is_table u [u] W ->
  forall a c, (a = 0 -> W a c = min (c - 1) (ecc u)) /\ (a >= 1 -> W a c = 0).
Proof.
  intros H a c. destruct (H a c) as [(f & (A & _ & D) & Q) M].
  specialize (A u (in_eq _ _)). specialize (D u (in_eq _ _)). rewrite dist_refl in D.
  unfold weight_on in *. simpl in Q. split; [intros -> | lia].
  enough (min (c - 1) (ecc u) <= W 0 c) by lia.
  apply M. exists (fun _ => min (c - 1) (ecc u)). split; [| simpl; lia].
  split; [| split]; [intros x [<- | []] | intros x y [<- | []] [<- | []] | intros x [<- | []]];
    easy || lia.
Qed.

Lemma ecc_le_diameter {G : graph} D (x : G) : connected G -> is_diameter G D -> ecc x <= D.
Proof.
  intros C [_ M]. destruct (ecc_attained x) as [y <-]. apply M. exists x, y.
  now apply dist_is_distance.
Qed.

(** The column D + 1 stands for all later ones. *)
Lemma last_column (G : graph) : connected G -> forall (u : G) X W D,
  is_diameter G D -> is_table u X W -> forall a c, c >= D + 1 -> W a c = W a (D + 1).
Proof.
  intros C u X W D Diameter H a c L.
  apply Nat.le_antisymm; apply (table_le u u X W W); try assumption; intros x m _;
    pose proof (ecc_le_diameter D x C Diameter); lia.
Qed.

(** ** Parts of a tree *)

Section Rules.
Context {T : rooted} (O : ordered_tree T).
Implicit Types u v : T.

Lemma subtree_is_part u i : is_part u (V u i).
Proof.
  split; [apply V_once |]. exists (firstn i (children u)). split; [exact (in_firstn _ i) |].
  intros x N. rewrite V_inside. unfold inside. destruct (same x u); [easy | apply existsb_exists].
Qed.

Lemma part_in_branch v X x : is_part v X -> In x X -> In x (V v (k v)).
Proof.
  intros (_ & chosen & Children & E) I. apply V_inside. unfold inside, k. rewrite firstn_all.
  destruct (same x v) as [| N]; [reflexivity |]. apply existsb_exists.
  apply (E x N) in I as (w & ? & ?). eauto.
Qed.

(** The rule for the step to the parent. *)
Lemma parent u v X W W' : In v (children u) -> is_part v X -> is_table v X W -> is_table u X W' ->
  forall a c, W' a c = W (a - 1) (c + 1).
Proof.
  intros Child Part H H' a c.
  apply Nat.le_antisymm; [apply (table_le u v X) | apply (table_le v u X)]; try assumption;
    intros x m ->%(part_in_branch _ _ _ Part)%(in_branch O u v x Child); lia.
Qed.

(** α_b is an entry of the table at the root. *)
Lemma whole_tree W D : is_diameter T D -> is_table (root T) (V (root T) (k (root T))) W ->
  is_alpha_b T (W 0 (D + 1)).
Proof.
  rewrite (V_whole O). intros Diameter H. generalize (H 0 (D + 1)). apply greatest_iff. intros w.
  split.
  - intros (f & [A B]%(valid_on_all O) & Q). exists f. do 3 (split; try assumption).
    intros x I%A _. pose proof (ecc_le_diameter D x (proj1 (proj1 O)) Diameter). lia.
  - intros (f & (A & B & _) & Q). exists f. now rewrite <- (valid_on_all O).
Qed.

End Rules.
