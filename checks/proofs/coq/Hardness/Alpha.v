(** * α(H') and α(G)

    The independence numbers of H' and G.

    A set is given by its membership test. An independent set of H grows by one subdivision vertex
    on each edge. One of H' shrinks to one of H if it loses an end of each edge that has both, and
    such an edge had no chosen subdivision vertex. A star adds its three leaves, and no more. *)

From Coq Require Import List Arith Bool Lia.
From Bcast Require Import Definitions Distance Sums Hardness.Construction Hardness.Counts.
Import ListNotations.

(** ** Sets as tests *)

Definition independent {G : graph} (p : G -> bool) :=
  forall x y, p x = true -> p y = true -> adjacent x y = true -> False.

Lemma independent_filter {G : graph} (p : G -> bool) :
  independent p -> independent_set (filter p (vertices G)).
Proof.
  intros I. split; [apply NoDup_filter, listed_once |].
  intros x y [_ X]%filter_In [_ Y]%filter_In. apply not_true_is_false. exact (I x y X Y).
Qed.

Lemma is_alpha_iff (G : graph) a : is_alpha G a <->
  greatest (fun k => exists p : G -> bool, independent p /\ count p (vertices G) = k) a.
Proof.
  enough (E : forall k, (exists I : list G, independent_set I /\ length I = k) <->
    exists p : G -> bool, independent p /\ count p (vertices G) = k).
  { unfold is_alpha, greatest. now setoid_rewrite E. }
  intros k. split.
  - intros (I & [N T] & <-). exists (member I). split; [| now apply count_member].
    intros x y X%member_iff Y%member_iff. now rewrite T.
  - intros (p & I%independent_filter & <-). eauto.
Qed.

(** ** Subdividing each edge twice *)

Section Alpha.
Context {H : graph}.

Definition chosen_dart (p : H -> bool) (d : dart H) :=
  if p (head d) then true else if p (tail d) then false else forward d.

(** α(H') >= α(H) + m. *)
Lemma grow (p : H -> bool) : independent p -> exists q : subdivided H -> bool,
  independent q /\ count q (all_of_H' H) = count p (vertices H) + number_of_edges H.
Proof.
  intros I. pose proof (fun d X Y => I _ _ X Y (dart_adjacent d)) as J.
  assert (R : forall d, chosen_dart p (reverse d) = negb (chosen_dart p d)).
  { intros d. unfold chosen_dart. rewrite forward_reverse. specialize (J d).
    change (tail (reverse d)) with (head d). change (head (reverse d)) with (tail d).
    destruct (p (tail d)), (p (head d)); tauto. }
  assert (T : forall d, p (tail d) = true -> chosen_dart p d = true -> False).
  { intros d P. unfold chosen_dart. specialize (J d P). rewrite P.
    destruct (p (head d)); easy || auto. }
  exists (fun y => match y with Original u => p u | Subdivision d => chosen_dart p d end). split.
  - intros [u | d] [v | e] X Y; [easy | intros <-%equal_iff; eauto .. |].
    intros ->%subdivisions_adjacent. now rewrite R, X in Y.
  - rewrite count_sum, (@sum_H' H), <- !count_sum. apply one_dart_of_each_edge in R.
    rewrite darts_and_edges in R. change (fun d => chosen_dart p d) with (chosen_dart p).
    change (fun u => p u) with p. lia.
Qed.

(** α(H') <= α(H) + m. *)
Lemma shrink (q : subdivided H -> bool) : independent q -> exists p : H -> bool,
  independent p /\ count q (all_of_H' H) <= count p (vertices H) + number_of_edges H.
Proof.
  intros I.
  set (full d := if q (Original (tail d)) && q (Original (head d)) && forward d then 1 else 0).
  set (p u := q (Original u) && (sum full (darts_from u) =? 0)). exists p. split.
  - assert (F : forall d, p (tail d) = true -> p (head d) = true -> forward d = false).
    { intros d [X Z%Nat.eqb_eq]%andb_true_iff [Y _]%andb_true_iff.
      pose proof (sum_member full _ d (proj2 (in_darts_from _ _) eq_refl)) as M.
      rewrite Z in M. unfold full in M. rewrite X, Y in M. now destruct (forward d). }
    intros u v U V E. pose proof (F (reverse (dart_of u v E)) V U) as B.
    now rewrite forward_reverse, (F (dart_of u v E) U V) in B.
  - assert (A : sum (fun u => if q (Original u) then 1 else 0) (vertices H) <=
      count p (vertices H) + sum full (darts H)).
    { rewrite count_sum, <- sum_by_tail, <- sum_add. apply sum_le. intros u _. unfold p.
      destruct (q (Original u)), (sum full (darts_from u)); simpl; lia. }
    assert (B : 2 * sum (fun d => (if q (Subdivision d) then 1 else 0) + full d) (darts H) <=
      1 * length (darts H)).
    { rewrite <- sum_both_ways, <- sum_const. apply sum_le. intros d _. unfold full.
      pose proof (fun d X Y => I (Original (tail d)) (Subdivision d) X Y
        (proj2 (equal_iff _ _) eq_refl)) as T.
      generalize (T d), (T (reverse d)), (fun X Y => I (Subdivision d) (Subdivision (reverse d)) X Y
        (proj2 (subdivisions_adjacent _ _) eq_refl)).
      rewrite forward_reverse.
      change (tail (reverse d)) with (head d). change (head (reverse d)) with (tail d). clear.
      destruct (q (Subdivision d)), (q (Subdivision (reverse d))), (q (Original (tail d))),
        (q (Original (head d))), (forward d); simpl; auto; intros; exfalso; auto. }
    rewrite sum_add, darts_and_edges in B. rewrite (count_sum q), (@sum_H' H). lia.
Qed.

(** Section 2: α(H') = α(H) + m. *)
Lemma alpha_H' a : is_alpha H a -> is_alpha (subdivided H) (a + number_of_edges H).
Proof.
  rewrite !is_alpha_iff. intros [(p & I & <-) M]. split; [now apply grow |].
  intros k (q & (p' & J & L)%shrink & <-). etransitivity; [exact L |].
  apply Nat.add_le_mono_r, M. eauto.
Qed.

(** ** Adding the stars *)

Definition with_leaves (p : subdivided H -> bool) (z : reduction H) :=
  match z with Base y => p y | Centre _ => false | Leaf _ _ => true end.

Lemma with_leaves_independent p : independent p -> independent (with_leaves p).
Proof. intros I [y | |] [y' | |]; try easy. apply I. Qed.

Lemma with_leaves_count p :
  count (with_leaves p) (all_of_G H) = count p (all_of_H' H) + 3 * length (stars H).
Proof. now rewrite !count_sum, (@sum_G H), <- sum_const. Qed.

Lemma alpha_stars a :
  is_alpha (subdivided H) a -> is_alpha (reduction H) (a + 3 * length (stars H)).
Proof.
  rewrite !is_alpha_iff. intros [(p & I & <-) M]. split.
  - exists (with_leaves p). split; [now apply with_leaves_independent | apply with_leaves_count].
  - intros k (q & J & <-). rewrite (count_sum q). etransitivity; [apply Nat.eq_le_incl, sum_G |].
    apply Nat.add_le_mono.
    + rewrite <- count_sum. apply M. exists (fun y => q (Base y)). split; [| reflexivity].
      intros y y'. apply (J (Base y) (Base y')).
    + rewrite <- sum_const. apply sum_le. intros s _.
      assert (T : q (Centre s) = true -> q (Leaf s First) = true -> False).
      { intros X Y. apply (J _ _ X Y). simpl. now compare_all. }
      cbn. destruct (q (Centre s)), (q (Leaf s First)), (q (Leaf s Second)), (q (Leaf s Third));
        simpl; auto; tauto.
Qed.

Hypothesis Q : cubic H.

(** Section 2: H has m = 3n/2 edges. *)
Lemma edges_H : 2 * number_of_edges H = 3 * order H.
Proof. now rewrite <- darts_and_edges, darts_length. Qed.

(** Section 2: α(G) = α(H') + 21n. *)
Lemma alpha_G a : is_alpha (subdivided H) a -> is_alpha (reduction H) (a + 21 * order H).
Proof.
  replace (21 * order H) with (3 * length (stars H)) by (rewrite (stars_length Q); lia).
  apply alpha_stars.
Qed.

(** Section 2: some largest independent set of G holds all endvertices. *)
Lemma endvertices_in_optimum : exists I : list (reduction H),
  independent_set I /\ is_alpha (reduction H) (length I) /\ forall z, endvertex z -> In z I.
Proof.
  destruct (alpha_exists (subdivided H)) as [a A]. pose proof (alpha_stars a A) as B.
  apply is_alpha_iff in A as [(p & I & <-) _].
  exists (filter (with_leaves p) (vertices (reduction H))). split; [| split].
  - now apply independent_filter, with_leaves_independent.
  - now rewrite <- with_leaves_count in B.
  - intros z E%(endvertex_iff Q). apply filter_In. split; [apply all_listed | now destruct z].
Qed.

(** Section 2: without the endvertices and their neighbours, H' remains. *)
Lemma peeled (z : reduction H) :
  (~ endvertex z /\ forall e, endvertex e -> adjacent e z = false) <-> exists y, z = Base y.
Proof.
  split.
  - intros [N A]. destruct z as [y | s | s i]; [eauto | | destruct N; apply degree_leaf].
    specialize (A (Leaf s First) (degree_leaf _ _)). simpl in A. now compare_all.
  - intros [y ->]. split; [now intros E%(endvertex_iff Q) |]. now intros [] E%(endvertex_iff Q).
Qed.

End Alpha.
