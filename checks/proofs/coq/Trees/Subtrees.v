(** * The subtrees

    The sets V(u, i), by distances.

    The descendants of a child v of u are the vertices that are nearer to v than to u. From this,
    V(u, i) is the disjoint union of V(u, i − 1) and V(v_i, k_i), and every path that leaves it
    runs through u. *)

From Coq Require Import List Arith Bool Lia Permutation.
From Bcast Require Import Definitions Distance Sums Trees.Rooted Trees.Paths.
Import ListNotations.

(** ** Lists of children *)

Lemma firstn_next {A} (l : list A) : forall i a,
  nth_error l i = Some a -> firstn (S i) l = firstn i l ++ [a].
Proof.
  induction l as [|b l IH]; intros [|i] a Q; try discriminate; [now inversion Q |].
  change (b :: firstn (S i) l = b :: firstn i l ++ [a]). f_equal. now apply IH.
Qed.

Lemma in_firstn {A} (l : list A) i a : In a (firstn i l) -> In a l.
Proof. intros. rewrite <- (firstn_skipn i l). apply in_or_app. now left. Qed.

Lemma next_is_new {A} (l : list A) :
  NoDup l -> forall i a, nth_error l i = Some a -> ~ In a (firstn i l).
Proof.
  induction 1 as [|b l N _ IH]; intros [|i] a Q; simpl in *; try tauto.
  intros [-> | I]; [eauto using nth_error_In | now apply (IH i a)].
Qed.

(** The children of each vertex, in the order in which the graph lists them. *)
Lemma ordering_exists (G : graph) (r : G) : tree G ->
  exists lists, ordered_tree {| graph_of := G; root := r; children := lists |}.
Proof.
  intros Tree. exists (fun u => filter (fun v => dist r u <? dist r v) (neighbours u)).
  split; [exact Tree |]. intros u. split; [apply NoDup_filter, NoDup_filter, listed_once |].
  intros v. unfold child. simpl. now rewrite filter_In, in_neighbours, Nat.ltb_lt.
Qed.

Lemma V_once {T : rooted} (u : T) i : NoDup (V u i).
Proof. apply NoDup_filter, listed_once. Qed.

Lemma V_inside {T : rooted} (u : T) i x : In x (V u i) <-> inside u i x = true.
Proof. unfold V. rewrite filter_In. pose proof (all_listed T x). tauto. Qed.

(** ** Who is in V(u, i) *)

Section Subtrees.
Context {T : rooted} (O : ordered_tree T).
Implicit Types u v w x y : T.
Let Tree : tree T := proj1 O.
Let C : connected T := proj1 Tree.

Lemma in_children u v :
  In v (children u) <-> adjacent u v = true /\ dist v (root T) = 1 + dist u (root T).
Proof.
  rewrite (proj2 (proj2 O u)). unfold child. rewrite !(dist_sym C (root T)).
  split; intros [E D]; pose proof (two_sides Tree u v (root T) E); split; auto; lia.
Qed.

Lemma child_adjacent u v : In v (children u) -> adjacent u v = true.
Proof. now intros []%in_children. Qed.

Lemma descends_nearer u v x :
  In v (children u) -> (descends x v = true <-> dist u x = 1 + dist v x).
Proof.
  intros [E D]%in_children. unfold descends. rewrite Nat.eqb_eq, (dist_sym C _ v). split; intros Q.
  - pose proof (dist_triangle C (root T) u x) as L. rewrite (dist_sym C _ u) in L.
    destruct (two_sides Tree u v x E); lia.
  - rewrite (across Tree u v _ _ E D Q). lia.
Qed.

Lemma in_V u i x :
  In x (V u i) <-> x = u \/ exists v, In v (firstn i (children u)) /\ dist u x = 1 + dist v x.
Proof.
  rewrite V_inside. unfold inside. destruct (same x u) as [| N]; [tauto |].
  rewrite existsb_exists. split; [intros (v & I & D); right | intros [| (v & I & D)]; [easy |]];
    exists v; (split; [assumption |]); apply (descends_nearer u v x); eauto using in_firstn.
Qed.

Lemma V_zero u : V u 0 = [u].
Proof.
  apply Permutation_length_1_inv, NoDup_Permutation; [repeat constructor; auto | apply V_once |].
  intros x. rewrite in_V. simpl. split; [intros [| []]; auto | intros [| (? & [] & _)]; auto].
Qed.

Lemma in_branch u v x : In v (children u) -> (In x (V v (k v)) <-> dist u x = 1 + dist v x).
Proof.
  intros [E D]%in_children. pose proof (adjacent_sym _ _ E) as E'.
  rewrite in_V. unfold k. rewrite firstn_all. split.
  - intros [-> | (w & [Ew Dw]%in_children & Q)].
    + rewrite dist_refl. now apply (edge_length Tree).
    + destruct (two_sides Tree u v x E) as [| Q']; [assumption |].
      rewrite (one_way Tree v w u x) in Dw by assumption. lia.
  - intros Q. destruct (same x v) as [| N]; [now left | right].
    destruct (first_step Tree v x N) as (w & Ew & Dw). exists w. split; [| assumption].
    apply in_children. split; [assumption |].
    destruct (two_sides Tree v w (root T) Ew); [| assumption].
    rewrite (one_way Tree v w u (root T)) in Dw by assumption. lia.
Qed.

Lemma root_children v : In v (children (root T)) <-> adjacent (root T) v = true.
Proof.
  rewrite in_children, dist_refl. split; [tauto |]. intros E. now destruct (edge_length Tree _ _ E).
Qed.

Lemma root_degree : degree (root T) = k (root T).
Proof.
  apply Permutation_length, NoDup_Permutation; [apply NoDup_filter, listed_once | apply O |].
  intros v. now rewrite root_children, in_neighbours.
Qed.

Lemma in_whole x : In x (V (root T) (k (root T))).
Proof.
  apply in_V. unfold k. rewrite firstn_all. destruct (same x (root T)) as [| N]; [now left | right].
  destruct (first_step Tree _ _ N) as (v & E%root_children & D). eauto.
Qed.

(** Lemma 3.3: the last subtree at the root is all of T. *)
Lemma V_whole : V (root T) (k (root T)) = vertices T.
Proof.
  unfold V. induction (vertices T) as [|x l IH]; simpl; [reflexivity |].
  now rewrite (proj1 (V_inside _ _ _) (in_whole x)), IH.
Qed.

(** Before the paper's (2): each path from the inside to the outside runs through u. *)
Lemma through_u u i x y : In x (V u i) -> ~ In y (V u i) -> dist x y = dist u x + dist u y.
Proof.
  rewrite !in_V. intros [-> | (v & I & D)] N; [now rewrite dist_refl |].
  pose proof (child_adjacent _ _ (in_firstn _ _ _ I)) as E.
  destruct (two_sides Tree u v y E) as [| Q]; [destruct N; eauto |].
  rewrite (dist_sym C), (across Tree u v y x E Q D). lia.
Qed.

(** ** The two parts of V(u, i) *)

Section Parts.
Context {u v : T} {i : nat} (Ith : ith_child u i v).

Lemma ith_in : In v (children u).
Proof. exact (nth_error_In _ _ (proj2 Ith)). Qed.

Lemma ith_firstn : firstn i (children u) = firstn (i - 1) (children u) ++ [v].
Proof. destruct Ith as [L Q]. rewrite <- (firstn_next _ _ _ Q). f_equal. lia. Qed.

Lemma in_parts x : In x (V u i) <-> In x (V u (i - 1)) \/ In x (V v (k v)).
Proof.
  rewrite (in_branch u v x ith_in), !in_V, ith_firstn. split.
  - intros [| (w & [| [<- | []]]%in_app_or & D)]; eauto.
  - intros [[| (w & I & D)] | D]; [now left | right; exists w | right; exists v];
      rewrite in_app_iff; simpl; auto.
Qed.

Lemma second_part x : In x (V v (k v)) -> dist u x = 1 + dist v x.
Proof. apply in_branch, ith_in. Qed.

Lemma not_second_part x : ~ In x (V v (k v)) -> dist v x = 1 + dist u x.
Proof.
  rewrite (in_branch u v x ith_in).
  pose proof (two_sides Tree u v x (child_adjacent _ _ ith_in)). tauto.
Qed.

Lemma parts_disjoint x : In x (V u (i - 1)) -> ~ In x (V v (k v)).
Proof.
  intros [-> | (w & I & D)]%in_V Q%second_part; [now rewrite dist_refl in Q |].
  apply (next_is_new _ (proj1 (proj2 O u)) _ _ (proj2 Ith)).
  rewrite (one_way Tree u v w x); eauto using child_adjacent, ith_in, in_firstn.
Qed.

Lemma between_parts x y :
  In x (V u (i - 1)) -> In y (V v (k v)) -> dist x y = dist u x + 1 + dist v y.
Proof.
  intros X%parts_disjoint%not_second_part Y%second_part.
  rewrite (across Tree u v x y (child_adjacent _ _ ith_in) X Y). lia.
Qed.

Lemma parts_permutation : Permutation (V u i) (V u (i - 1) ++ V v (k v)).
Proof.
  apply NoDup_Permutation; [apply V_once | | intros; rewrite in_app_iff; apply in_parts].
  apply NoDup_append; [apply V_once | apply V_once | apply parts_disjoint].
Qed.

Lemma two_vertices : order T >= 2.
Proof.
  pose proof (dist_lt_order C u v).
  pose proof (edge_length Tree _ _ (child_adjacent _ _ ith_in)). lia.
Qed.

(** Lemmas 3.5 and 3.6: V(u, i) falls into two parts, which the edge uv joins. *)
Lemma partition :
  (forall x, In x (V u i) <-> In x (V u (i - 1)) \/ In x (V v (k v))) /\
  (forall x, In x (V u (i - 1)) -> ~ In x (V v (k v))) /\
  (forall x, In x (V v (k v)) -> dist u x = 1 + dist v x) /\
  (forall x, ~ In x (V v (k v)) -> dist v x = 1 + dist u x) /\
  (forall x y, In x (V u (i - 1)) -> In y (V v (k v)) -> dist x y = dist u x + 1 + dist v y).
Proof.
  exact (conj in_parts (conj parts_disjoint (conj second_part (conj not_second_part
    between_parts)))).
Qed.

End Parts.

Lemma ith_exists u i : 1 <= i <= k u -> exists v, ith_child u i v.
Proof.
  intros L. destruct (nth_error (children u) (i - 1)) as [v |] eqn:Q; [now exists v |].
  apply nth_error_None in Q. unfold k in L. lia.
Qed.

End Subtrees.
