(** * How faces carry over to a larger graph

    Both reductions replace each directed edge of H with a walk in G. If these walks turn as the
    edges did, then each face of H becomes a face of G. That is [faces_carry_over]. *)

From Coq Require Import List Arith Lia Permutation.
From Bcast Require Import Definitions Distance Sums Planarity.Drawings.
Import ListNotations.

(** ** Cyclic lists *)

Section Lists.
Context {A B : Type}.
Implicit Types (R : A -> A -> Prop) (l : list A).

(** Each of a, the entries of l, and b is related to the next. *)
Fixpoint leads R a l b := match l with [] => R a b | c :: l => R a c /\ leads R c l b end.

Lemma leads_app R a l c l' b : leads R a l c -> leads R c l' b -> leads R a (l ++ c :: l') b.
Proof. revert a. induction l; simpl; intuition. Qed.

Lemma leads_iff R a l b :
  leads R a l b <-> forall d e, In (d, e) (combine (a :: l) (l ++ [b])) -> R d e.
Proof.
  revert a. induction l as [|c l IH]; intros a; cbn [leads]; [| rewrite IH]; simpl; split; auto.
  - now intros ? d e [[= <- <-] | []].
  - intros [] d e [[= <- <-] |]; auto.
Qed.

Lemma follows_in l a b : follows l a b -> In a l /\ In b l.
Proof.
  intros F. split; [exact (in_combine_l _ _ _ _ F) |]. apply in_combine_r, in_app_or in F.
  destruct l; simpl in *; tauto.
Qed.

Lemma follows_map (g : A -> B) l a b : follows l a b -> follows (map g l) (g a) (g b).
Proof.
  destruct l as [|c l]; [easy |]. unfold follows. cbn [map tl firstn].
  generalize c at 1 3. induction l as [|d l IH]; intros e [[= <- <-] | I];
    [now left | easy | now left | right; now apply IH].
Qed.

End Lists.

(** ** Directed edges *)

Section Graph.
Context {G : graph}.

Lemma in_directed_edges (x y : G) : In (x, y) (directed_edges G) <-> adjacent x y = true.
Proof.
  unfold directed_edges. rewrite in_flat_map, <- in_neighbours. split.
  - now intros (? & _ & (? & [= -> ->] & I)%in_map_iff).
  - exists x. auto using all_listed, in_map.
Qed.

Lemma directed_edges_once : NoDup (directed_edges G).
Proof.
  apply NoDup_flat_map; [apply listed_once | |].
  - intros. apply NoDup_map_injective; [apply NoDup_filter, listed_once | congruence].
  - intros u v p _ _ (? & <- & _)%in_map_iff (? & ? & _)%in_map_iff. congruence.
Qed.

Lemma sum_directed_edges g :
  sum g (directed_edges G) = sum (fun x => sum (fun y => g (x, y)) (neighbours x)) (vertices G).
Proof. unfold directed_edges. rewrite sum_flat_map. apply sum_ext. intros. apply sum_map. Qed.

Lemma handshake : length (directed_edges G) = sum degree (vertices G).
Proof. unfold directed_edges. rewrite length_flat_map. apply sum_ext. intros. apply map_length. Qed.

Lemma cubic_directed_edges : cubic G -> length (directed_edges G) = 3 * order G.
Proof. intros Q. rewrite handshake, (sum_ext _ (fun _ => 3)); [apply sum_const | auto]. Qed.

Lemma cubic_drawing : cubic G -> connected_planar G ->
  exists (around : G -> list G) faces, plane_drawing around faces.
Proof.
  intros Q [_ [O | D]]; [exfalso | exact D]. unfold order in O.
  assert (L : forall x : G, 3 <= length (vertices G)).
  { intros x. rewrite <- (Q x). apply count_le_length. }
  destruct (vertices G) as [|x]; [easy | specialize (L x); lia].
Qed.

Context {around : G -> list G}.

Lemma is_face_iff d l : is_face around (d :: l) <-> leads (turn around) d l d.
Proof. rewrite leads_iff. split; [now intros [] | now split]. Qed.

Hypothesis R : rotation_system around.

Lemma in_around x y : In y (around x) <-> adjacent x y = true.
Proof. now rewrite (R x), in_neighbours. Qed.

Lemma three_around x : cubic G ->
  exists p q r, around x = [p; q; r] /\ p <> q /\ p <> r /\ q <> r.
Proof.
  intros Q. assert (L : length (around x) = 3) by (rewrite (R x); apply Q).
  assert (N : NoDup (around x)) by (rewrite (R x); apply NoDup_filter, listed_once).
  destruct (around x) as [|p [|q [|r [|]]]]; try discriminate. exists p, q, r.
  rewrite !NoDup_cons_iff in N. simpl in N. intuition congruence.
Qed.

End Graph.

(** ** From the faces of H to those of G *)

Section CarryOver.
Context {H G : graph} (around : H -> list H) (around' : G -> list G).

(** The directed edge d of H becomes a walk: first [start d], and then [rest d]. *)
Context (start : H * H -> G * G) (rest : H * H -> list (G * G)).
Notation replaced := (flat_map (fun d => start d :: rest d)).

Hypothesis Turns : forall u v w, follows (around v) u w ->
  leads (turn around') (start (u, v)) (rest (u, v)) (start (v, w)).

Lemma face_carries_over face : is_face around face -> is_face around' (replaced face).
Proof.
  destruct face as [|d l]; [now intros [] |]. cbn [flat_map app]. rewrite !is_face_iff.
  assert (T : forall d e, turn around d e -> leads (turn around') (start d) (rest d) (start e)).
  { intros [u v] [v' w] [-> F]. now apply Turns. }
  generalize d at 2 5. revert d. induction l as [|c l IH]; intros d e; simpl.
  - rewrite app_nil_r. apply T.
  - intros [D L]. apply leads_app; auto.
Qed.

(** The new walks and some extra faces are all the faces of G, if they leave out no directed edge
    and are no longer than needed for that. *)
Lemma faces_carry_over faces extra : are_the_faces around faces -> Forall (is_face around') extra ->
  let all := replaced (directed_edges H) ++ concat extra in
  incl (directed_edges G) all -> length all = length (directed_edges G) ->
  are_the_faces around' (map replaced faces ++ extra).
Proof.
  intros [F P] E all I L. split.
  - apply Forall_app. split; [| exact E]. apply Forall_map. revert F.
    apply Forall_impl, face_carries_over.
  - rewrite (NoDup_Permutation_bis directed_edges_once (Nat.eq_le_incl _ _ L) I), concat_app.
    apply Permutation_app_tail. rewrite <- P. clear. induction faces as [|f l IH]; [constructor |].
    cbn [map concat]. now rewrite flat_map_app, IH.
Qed.

End CarryOver.

(** ** A cubic planar graph of order below 8 has a triangle

    Otherwise each face has four or more edges, which Euler's formula does not allow. *)

Lemma few_faces (G : graph) : cubic G -> connected_planar G ->
  (forall x y z : G, adjacent x y = true -> adjacent y z = true -> adjacent x z = false) ->
  order G >= 8.
Proof.
  intros Q (around & faces & R & [F P] & Euler)%(cubic_drawing Q) T.
  assert (Turn : forall x y y' z, turn around (x, y) (y', z) ->
    y' = y /\ x <> z /\ adjacent y z = true).
  { intros x y y' z [-> N]. pose proof (proj2 (follows_in _ _ _ N)) as I%(in_around R).
    destruct (three_around R y Q) as (p & q & r & E & D). rewrite E in N. cbv in N.
    intuition congruence. }
  assert (Long : forall face, is_face around face -> 4 <= length face).
  { intros [|[x y] [|[y' z] [|[z' w] [|]]]] I; [now destruct I | .. | simpl; lia];
      apply is_face_iff in I; cbn [leads] in I.
    - apply Turn in I. intuition congruence.
    - destruct I as [A%Turn B%Turn]. intuition congruence.
    - destruct I as ((-> & _ & A)%Turn & (-> & _ & B)%Turn & (-> & _ & C)%Turn).
      now rewrite undirected, (T _ _ _ A B) in C. }
  assert (4 * length faces <= length (concat faces)).
  { clear -F Long. induction F as [|f l I%Long]; simpl; rewrite ?app_length; lia. }
  rewrite P in *. pose proof (cubic_directed_edges Q). lia.
Qed.
