(** * Splicing keeps a graph planar

    Draw F with ab between two different faces. When F is spliced into uv, each of these two merges
    with a face of H beside uv, and every other face stays. So a copy of F adds n(F) vertices, m(F)
    edges and f(F) − 2 faces, which keeps Euler's formula. *)

From Coq Require Import List Arith Bool Lia Permutation.
From Bcast Require Import Definitions Distance Numbered Sums.
From Bcast Require Import Planarity.Drawings Planarity.Faces Planarity.Test.
From Bcast Require Import Cubic.Tools Cubic.Splice Cubic.Construction Cubic.Splicing Cubic.Gadgets.
Import ListNotations.

(** A plane drawing of F in which the two sides of the edge ab are different faces. *)
Definition two_sided (F : graph) (a b : F) := exists around left right others,
  plane_drawing around (((a, b) :: left) :: ((b, a) :: right) :: others).

Section Drawing.
Context {H : graph} (A : arcs H) {F : graph} (a b : F) (AB : adjacent a b = true).
Context (around_H : H -> list H) (RH : rotation_system around_H).
Context (around_F : F -> list F) (left right : list (F * F)) (others : list (list (F * F))).
Hypothesis DF : plane_drawing around_F (((a, b) :: left) :: ((b, a) :: right) :: others).
Notation G := (splice H A F a b).
Notation toward := (toward A a b).
Notation inside := (inside A a b).

(** ** The rotation system: each new neighbour takes the place of the old one *)

Definition around_G (p : G) : list G :=
  match p with
  | inl u => map (toward u) (around_H u)
  | inr (e, x) => map (inside e x) (around_F x)
  end.

Lemma around_G_rotation : rotation_system around_G.
Proof.
  intros [u | [e x]]; [rewrite (neighbours_old A a b AB) | rewrite (neighbours_new A a b AB)];
    apply Permutation_map; [apply RH | apply DF].
Qed.

(** ** The faces of F in a copy *)

(** The directed edge xy of F, as it leaves x in the copy on the arc e, and as it enters y. *)
Definition leaving e : F * F -> G * G := fun '(x, y) => (inr (e, x), inside e x y).
Definition entering e : F * F -> G * G := fun '(x, y) => (inside e y x, inr (e, y)).

(** The two are the same for every edge but ab. *)
Lemma uncut e d : In d (left ++ right ++ concat others) -> leaving e d = entering e d.
Proof.
  destruct DF as (_ & [_ P] & _), d as [x y]. cbn [concat app] in P.
  rewrite <- Permutation_middle in P. pose proof (@directed_edges_once F) as N.
  rewrite <- P, !NoDup_cons_iff in N. intros I. unfold leaving, entering, Splicing.inside.
  destruct (one_arc a b x y) eqn:X; [apply one_arc_iff in X as (-> & -> & _); simpl in N; tauto |].
  destruct (one_arc a b y x) eqn:Y; [apply one_arc_iff in Y as (-> & -> & _); tauto | reflexivity].
Qed.

Lemma copy_turns e l : incl l (left ++ right ++ concat others) -> forall d d',
  leads (turn around_F) d l d' ->
  leads (turn around_G) (entering e d) (map (leaving e) l) (leaving e d').
Proof.
  assert (T : forall d d', turn around_F d d' -> turn around_G (entering e d) (leaving e d')).
  { intros [x y] [y' z] [-> N]. split; [reflexivity | now apply follows_map]. }
  induction l as [|c l IH]; [intros _; exact T |]. intros [C L]%incl_cons_inv d d' [D E].
  split; [now apply T |]. rewrite (uncut e c C). now apply IH.
Qed.

(** The faces of the copies that do not touch ab. *)
Definition inner_faces := flat_map (fun e => map (map (leaving e)) others) (all_arcs A).

Lemma inner_faces_are_faces : Forall (is_face around_G) inner_faces.
Proof.
  destruct DF as (_ & [Faces%Forall_inv_tail%Forall_inv_tail _] & _).
  rewrite Forall_forall in *. intros ? (e & _ & (face & <- & I)%in_map_iff)%in_flat_map.
  assert (S : incl face (left ++ right ++ concat others)).
  { intros d D. rewrite !in_app_iff, in_concat. eauto. }
  apply Faces in I. destruct face as [|d l]; [now destruct I |]. apply incl_cons_inv in S as [D L].
  apply is_face_iff. rewrite (uncut e d D) at 1. now apply copy_turns, is_face_iff.
Qed.

(** ** The walk that replaces a directed edge of H runs along one side of the copy *)

Definition start : H * H -> G * G := fun '(u, v) => (inl u, toward u v).
Definition rest : H * H -> list (G * G) := fun '(u, v) =>
  match link_of A u v with
  | forth _ _ _ e _ _ => map (leaving e) (left ++ [(a, b)])
  | back _ _ _ e _ _ => map (leaving e) (right ++ [(b, a)])
  | plain _ _ _ _ _ => []
  end.

Lemma along e : toward (tail e) (head e) = inr (e, b) /\
  rest (tail e, head e) = map (leaving e) (left ++ [(a, b)]).
Proof.
  pose proof (arc_in A e). unfold rest, Splicing.toward. destruct link_of as [e' | e' |];
    [now rewrite (arc_eq A e' e) | now destruct (no_reverse A e' e) | congruence].
Qed.

Lemma against e : toward (head e) (tail e) = inr (e, a) /\
  rest (head e, tail e) = map (leaving e) (right ++ [(b, a)]).
Proof.
  pose proof (arc_in A e). unfold rest, Splicing.toward. destruct link_of as [e' | e' |];
    [now destruct (no_reverse A e' e) | now rewrite (arc_eq A e' e) | congruence].
Qed.

Lemma walks_turn u v w : follows (around_H v) u w ->
  leads (turn around_G) (start (u, v)) (rest (u, v)) (start (v, w)).
Proof.
  intros N%(follows_map (toward v)).
  assert (Arrive : turn around_G (toward v u, inl v) (start (v, w))) by now split.
  clear N. revert Arrive. generalize (start (v, w)). intros last Arrive. unfold start.
  destruct DF as (_ & [Faces _] & _). pose proof (Forall_inv Faces) as L%is_face_iff.
  pose proof (Forall_inv (Forall_inv_tail Faces)) as R%is_face_iff.
  destruct (link_of A u v) as [e <- <- | e <- <- | P Q].
  - destruct (along e) as [-> ->], (against e) as [E _]. rewrite E in Arrive.
    rewrite map_app, <- (inside_ba A a b AB e). apply leads_app.
    + apply (copy_turns e left) in L; [exact L | now apply incl_appl].
    + cbn [leads leaving]. now rewrite (inside_ab A a b AB).
  - destruct (against e) as [-> ->], (along e) as [E _]. rewrite E in Arrive.
    rewrite map_app, <- (inside_ab A a b AB e). apply leads_app.
    + apply (copy_turns e right) in R; [exact R | now apply incl_appr, incl_appl].
    + cbn [leads leaving]. now rewrite (inside_ba A a b AB).
  - unfold rest, Splicing.toward in *.
    destruct (link_of A u v) as [e | e |], (link_of A v u) as [e' | e' |];
      try pose proof (arc_in A e); try pose proof (arc_in A e'); congruence || exact Arrive.
Qed.

(** ** The walks and the inner faces use each directed edge of G once *)

Notation walks := (flat_map (fun d => start d :: rest d) (directed_edges H)).

Lemma all_covered : incl (directed_edges G) (walks ++ concat inner_faces).
Proof.
  intros [p q] I%in_directed_edges%(in_around around_G_rotation). rewrite in_app_iff, in_flat_map.
  destruct DF as (RF & [_ P] & _), p as [u | [e x]]; apply in_map_iff in I as (y & <- & I).
  - left. exists (u, y). split; [now apply in_directed_edges, (in_around RH) | now left].
  - apply (in_around RF), in_directed_edges in I. rewrite <- P in I. cbn [concat] in I.
    change (inr (e, x), inside e x y) with (leaving e (x, y)). pose proof (arc_adjacent A e) as E.
    apply in_app_or in I as [I | [I | (face & J & I)%in_concat]%in_app_or].
    + left. exists (tail e, head e). split; [now apply in_directed_edges | right].
      rewrite (proj2 (along e)). apply in_map. now rewrite <- Permutation_cons_append.
    + left. exists (head e, tail e). split; [now apply in_directed_edges, adjacent_sym | right].
      rewrite (proj2 (against e)). apply in_map. now rewrite <- Permutation_cons_append.
    + right. apply in_concat. exists (map (leaving e) face). split; [| now apply in_map].
      apply in_flat_map. exists e. split; [| now apply in_map].
      apply in_passing. destruct (proj1_sig e). apply in_prod; apply all_listed.
Qed.

Lemma covering_length : length (walks ++ concat inner_faces) =
  length (directed_edges H) + length (all_arcs A) * length (directed_edges F).
Proof.
  assert (Inner : length (concat inner_faces) = length (all_arcs A) * length (concat others)).
  { unfold inner_faces. induction (all_arcs A) as [|e l IH]; [reflexivity |]. cbn [flat_map].
    now rewrite concat_app, app_length, IH, <- concat_map, map_length. }
  assert (Each : forall u v, length (start (u, v) :: rest (u, v)) =
    1 + (S (length left) * bit (A u v) + S (length right) * bit (A v u))).
  { intros u v. unfold rest. destruct link_of as [e <- <- | e <- <- | -> ->];
      rewrite ?(one_way H A _ _ (arc_in A e)), ?(arc_in A e); cbn [length bit];
      rewrite ?map_length, ?app_length; cbn [length]; lia. }
  assert (Scale : forall c g, @half_edge_sum H (fun u v => c * g u v) = c * half_edge_sum g).
  { intros. unfold half_edge_sum. rewrite <- sum_scale. apply sum_ext. intros. apply sum_scale. }
  rewrite app_length, Inner, length_flat_map, sum_directed_edges.
  change (sum _ (vertices H))
    with (half_edge_sum (fun u v => length (start (u, v) :: rest (u, v)))).
  rewrite (half_edge_sum_ext _ _ (fun u v _ => Each u v)), !half_edge_sum_add, !Scale.
  rewrite (half_edge_sum_flip (fun u v => bit (A v u))), <- number_of_arcs.
  destruct DF as (_ & [_ <-] & _). cbn [concat]. rewrite !app_length. cbn [length].
  unfold half_edge_sum. rewrite <- (sum_directed_edges (fun _ => 1)), sum_const. lia.
Qed.

End Drawing.

(** Splicing in a cubic F with such a drawing keeps a cubic graph planar. *)
Lemma splice_planar {H : graph} (A : arcs H) {F : graph} (a b : F) :
  adjacent a b = true -> cubic F -> connected (minus F (one_arc a b)) -> two_sided F a b ->
  cubic H -> connected_planar H -> connected_planar (splice H A F a b).
Proof.
  intros AB QF C (around_F & l & r & others & DF) QH P.
  split; [now apply splice_connected; [apply P |] | right].
  destruct (cubic_drawing QH P) as (around_H & faces & RH & Faces & Euler).
  assert (Size : length (directed_edges (splice H A F a b)) =
    length (directed_edges H) + length (all_arcs A) * length (directed_edges F)).
  { rewrite !cubic_directed_edges, order_splice; auto using splice_cubic. lia. }
  exists (around_G A a b around_H around_F). eexists.
  split; [eapply around_G_rotation; eassumption |]. split.
  - eapply faces_carry_over; [eapply walks_turn | exact Faces | eapply inner_faces_are_faces |
      eapply all_covered | rewrite Size; eapply covering_length]; eassumption.
  - unfold inner_faces. rewrite app_length, map_length, length_flat_map, Size, order_splice.
    rewrite (sum_ext _ (fun _ => length others)), sum_const by (intros; apply map_length).
    destruct DF as (_ & _ & Euler_F). cbn [length] in Euler_F. nia.
Qed.

(** ** Drawings of the two gadgets *)

(** Trace the faces, those through ab and ba first, and test the result. *)
Definition two_sided_test (F : graph) (a b : F) around :=
  match faces_of around ((a, b) :: (b, a) :: directed_edges F) with
  | (_ :: l) :: (_ :: r) :: others => drawing_test around (((a, b) :: l) :: ((b, a) :: r) :: others)
  | _ => false
  end.

Lemma two_sided_test_sound F a b around : two_sided_test F a b around = true -> two_sided F a b.
Proof.
  unfold two_sided_test. destruct faces_of as [|[|? l] [|[|? r] others]]; try discriminate.
  intros D%drawing_test_iff. now exists around, l, r, others.
Qed.

Lemma K4_two_sided : two_sided K4 K4_a K4_b.
Proof. apply (two_sided_test_sound _ _ _ K4_around). evaluate. Qed.

Lemma cube_two_sided : two_sided chamfered_cube cube_a cube_b.
Proof.
  apply (two_sided_test_sound chamfered_cube _ _ (from_table
    [[1; 16; 11]; [0; 8; 17]; [8; 3; 18]; [2; 9; 19]; [9; 5; 20]; [4; 10; 21]; [10; 7; 22];
     [6; 11; 23]; [1; 12; 2]; [3; 13; 4]; [5; 14; 6]; [7; 15; 0]; [15; 13; 8]; [12; 14; 9];
     [13; 15; 10]; [11; 14; 12]; [17; 27; 0]; [24; 16; 1]; [19; 24; 2]; [25; 18; 3]; [21; 25; 4];
     [26; 20; 5]; [23; 26; 6]; [7; 27; 22]; [18; 28; 17]; [20; 29; 19]; [22; 30; 21];
     [16; 31; 23]; [31; 24; 29]; [28; 25; 30]; [29; 26; 31]; [27; 28; 30]])).
  evaluate.
Qed.

(** The theorem on cubic graphs: G is planar if H is. *)
Lemma reduction_planar (H : graph) (u v : H) (o : orientation (prepared H u v)) :
  connected_planar H -> cubic H -> connected_planar (cubic_reduction H u v o).
Proof.
  intros P Q. apply (splice_planar o _ _ cube_edge cube_cubic gadget_connected cube_two_sided).
  - exact (splice_cubic _ _ _ K4_edge Q K4_cubic).
  - exact (splice_planar _ _ _ K4_edge K4_cubic K4_minus_connected K4_two_sided Q P).
Qed.
