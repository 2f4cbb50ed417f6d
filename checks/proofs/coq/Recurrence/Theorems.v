(** * The theorems on our recurrence

    Our recurrence W(a, c) with (B1), for every tree, every root and every order of the children.

    The statements speak of Parts.v and Trees/Rooted.v. On natural numbers, [a - 1] is
    max(a − 1, 0). Not treated here: the faster form without (B1), the running times, negative c,
    and the formula that gives β from W. *)

From Coq Require Import List.
From Bcast Require Import Definitions Distance Trees.Rooted Recurrence.Parts.
From Bcast Require Recurrence.Rules Recurrence.Join.
Import ListNotations.

(** Every set of vertices has a table. *)
Theorem W_exists : forall (G : graph) (u : G) X, exists W, is_table u X W.
Proof. exact (fun G u X => ex_intro _ _ (Rules.searched_is_table u X)). Qed.

(** The rules reach every subtree: each is a part, and the join of the paper's two parts. *)
Theorem W_subtrees : forall T, ordered_tree T -> forall (u : T) i,
  is_part u (V u i) /\ forall v, ith_child u i v -> is_join u (V u (i - 1)) (V v (k v)) (V u i).
Proof. split; [apply Rules.subtree_is_part | intro; now apply Join.subtree_is_join]. Qed.

(** The table of u alone. *)
Theorem W_alone : forall (G : graph) (u : G) W, is_table u [u] W ->
  forall a c, (a = 0 -> W a c = min (c - 1) (ecc u)) /\ (a >= 1 -> W a c = 0).
Proof. exact @Rules.alone. Qed.

(** The table W' of a part at v, seen from the parent u of v. *)
Theorem W_parent : forall T, ordered_tree T -> forall (u v : T) X W W',
  In v (children u) -> is_part v X -> is_table v X W -> is_table u X W' ->
  forall a c, W' a c = W (a - 1) (c + 1).
Proof. exact @Rules.parent. Qed.

(** The table of a join. *)
Theorem W_join : forall T, ordered_tree T -> forall (u : T) X1 X2 X W1 W2 W,
  is_join u X1 X2 X -> is_table u X1 W1 -> is_table u X2 W2 -> is_table u X W ->
  forall a c,
  (c <= a -> W a c = W1 a c + W2 a c) /\
  (c > a ->
   greatest (fun w => exists s t, a <= s <= c /\ a <= t <= c /\ W1 s t + W2 t s = w) (W a c)).
Proof. exact @Join.join. Qed.

(** For c > a, four candidates are enough. *)
Theorem W_join_four : forall T, ordered_tree T -> forall (u : T) X1 X2 X W1 W2 W,
  is_join u X1 X2 X -> is_table u X1 W1 -> is_table u X2 W2 -> is_table u X W ->
  forall a c, c > a ->
  W a c = max (max (W (a + 1) c) (W a (c - 1))) (max (W1 a c + W2 c a) (W1 c a + W2 a c)).
Proof. exact @Join.join_four. Qed.

(** If D is the diameter, the column D + 1 stands for all the later ones. *)
Theorem W_last_column : forall G, connected G -> forall (u : G) X W D,
  is_diameter G D -> is_table u X W -> forall a c, c >= D + 1 -> W a c = W a (D + 1).
Proof. exact Rules.last_column. Qed.

(** α_b = W(0, D + 1) at the root. *)
Theorem W_root : forall T, ordered_tree T -> forall W D,
  is_diameter T D -> is_table (root T) (V (root T) (k (root T))) W -> is_alpha_b T (W 0 (D + 1)).
Proof. exact @Rules.whole_tree. Qed.
