(** * G is planar if H is

    Subdividing an edge makes two faces longer, and adding a leaf makes one longer. Neither changes
    the number of faces, or n − m. We do all of them at once: each directed edge of H becomes a
    walk along its subdivided edge and around some of the stars. *)

From Coq Require Import List Arith Bool Lia Permutation.
From Bcast Require Import Definitions Distance Numbered Sums Planarity.Drawings Planarity.Faces.
From Bcast Require Import Hardness.Construction Hardness.Counts Hardness.Distances.
Import ListNotations.

Section Drawing.
Context {H : graph} (Q : cubic H) (around : H -> list H) (R : rotation_system around).
Notation G := (reduction H).
Implicit Types (u v w : H) (d : dart H) (s : star H).

(** ** The rotation system of G *)

Definition between u v : option (dart H) :=
  match bool_dec (adjacent u v) true with left E => Some (dart_of u v E) | _ => None end.

Lemma between_dart u v (E : adjacent u v = true) : between u v = Some (dart_of u v E).
Proof. unfold between. destruct bool_dec; [f_equal; now apply dart_eq | easy]. Qed.

(** The neighbour of u in G that lies on the edge uv. *)
Definition next_to u v : G :=
  match between u v with Some d => Base (Subdivision d) | None => Base (Original u) end.

(** A vertex of H keeps its order, and its star comes first. *)
Definition around_G (z : G) : list G :=
  match z with
  | Base (Original u) => Centre (K u) :: map (next_to u) (around u)
  | Base (Subdivision d) =>
    [Base (Original (tail d)); Centre (K1 d); Centre (K2 d); Base (Subdivision (reverse d))]
  | Centre s => Base (anchor s) :: leaves_of s
  | Leaf s _ => [Centre s]
  end.

Lemma in_around_G (x z : G) : adjacent x z = true -> In z (around_G x).
Proof.
  destruct x as [[u | d] | s | s i], z as [[v | e] | t | t j]; try easy;
    [| | | intros ->%subdivisions_adjacent; simpl; tauto | ..]; cbn [adjacent reduction edge_of_G].
  - intros <-%equal_iff. right. apply in_map_iff. exists (head e). unfold next_to.
    rewrite (between_dart _ _ (dart_adjacent e)), (in_around R).
    split; [do 2 f_equal; now apply dart_eq | apply dart_adjacent].
  - compare_all; [| easy]. destruct t; simpl in *; intuition congruence.
  - intros <-%equal_iff. now left.
  - compare_all; [| easy]. destruct t; simpl in *; intuition congruence.
  - compare_all; simpl; intuition congruence.
  - compare_all; simpl; intuition congruence.
  - destruct j; compare_all; subst; simpl; intuition congruence.
  - compare_all; simpl; intuition congruence.
Qed.

Lemma around_G_rotation : rotation_system around_G.
Proof.
  intros x. symmetry. apply NoDup_Permutation_bis; [apply NoDup_filter, listed_once | |].
  - change (length (around_G x) <= degree x). rewrite (degree_G Q).
    destruct x as [[u |] | |]; try apply le_n. simpl. rewrite map_length, (R u).
    fold (degree u). now rewrite Q.
  - intros z I%in_neighbours. now apply in_around_G.
Qed.

(** ** The walk that replaces a directed edge *)

(** From the anchor of a star around all its leaves, and back. *)
Definition tour s : list (G * G) :=
  (Base (anchor s), Centre s) ::
  flat_map (fun leaf => [(Centre s, leaf); (leaf, Centre s)]) (leaves_of s) ++
  [(Centre s, Base (anchor s))].

(** The edge uv goes around the two stars at its first subdivision vertex. If v comes first around
    u, it goes around the star at u before it leaves. *)
Definition walk_along u v : list (G * G) :=
  (if equal v (hd u (around u)) then tour (K u) else []) ++
  (Base (Original u), next_to u v) ::
  match between u v with
  | Some d =>
    let near := Base (Subdivision d) in let far := Base (Subdivision (reverse d)) in
    tour (K1 d) ++ tour (K2 d) ++ [(near, far); (far, Base (Original v))]
  | None => []
  end.

Definition start : H * H -> G * G := fun '(u, v) =>
  (Base (Original u), if equal v (hd u (around u)) then Centre (K u) else next_to u v).
Definition rest : H * H -> list (G * G) := fun '(u, v) => tl (walk_along u v).

Lemma start_and_rest u v : start (u, v) :: rest (u, v) = walk_along u v.
Proof. unfold start, rest, walk_along. now destruct equal. Qed.

(** The walks turn as the edges of H did. *)
Lemma walks_turn u v w : follows (around v) u w ->
  leads (turn around_G) (start (u, v)) (rest (u, v)) (start (v, w)).
Proof.
  intros F. pose proof (proj1 (follows_in _ _ _ F)) as VU%(in_around R).
  pose proof (eq_trans (undirected H u v) VU) as UV. set (d := dart_of u v UV).
  assert (Arrive :
    turn around_G (Base (Subdivision (reverse d)), Base (Original v)) (start (v, w))).
  { replace (Base (Subdivision (reverse d))) with (next_to v u)
      by (unfold next_to; rewrite (between_dart _ _ VU); do 2 f_equal; now apply dart_eq).
    split; [reflexivity |]. cbn [around_G].
    destruct (three_around R v Q) as (p & q & r & E & D). rewrite E in *. unfold follows, equal.
    destruct F as [[= <- <-] | [[= <- <-] | [[= <- <-] | []]]]; simpl; compare_all;
      intuition congruence. }
  assert (Leave : equal v (hd u (around u)) = true ->
    follows (around_G (Base (Original u))) (Centre (K u)) (next_to u v)).
  { intros E%equal_iff. cbn [around_G]. destruct (three_around R u Q) as (p & q & r & A & _).
    rewrite A in *. simpl in E. subst p. now left. }
  revert Arrive. generalize (start (v, w)). intros last Arrive.
  unfold start, rest, walk_along. unfold next_to at 1 2. unfold next_to in Leave at 1.
  rewrite (between_dart u v UV) in *. fold d in Leave |- *.
  destruct equal; cbn [tour leaves_of flat_map app tl leads anchor];
    repeat (split; [split; [reflexivity |] |]); try exact Arrive; try now apply Leave.
  all: unfold follows; cbn [around_G]; rewrite ?reverse_twice; simpl; auto 6.
Qed.

(** ** The walks use each directed edge of G once *)

Notation walks := (flat_map (fun e => start e :: rest e) (directed_edges H)).

Lemma in_walks u v (E : adjacent u v = true) e : In e (walk_along u v) -> In e walks.
Proof.
  intros I. apply in_flat_map. exists (u, v). now rewrite in_directed_edges, start_and_rest.
Qed.

Lemma dart_in_walks d :
  let near := Base (Subdivision d) in let far := Base (Subdivision (reverse d)) in
  incl ((Base (Original (tail d)), near) ::
    tour (K1 d) ++ tour (K2 d) ++ [(near, far); (far, Base (Original (head d)))]) walks.
Proof.
  intros near far e I. apply (in_walks _ _ (dart_adjacent d)), in_or_app. right. unfold next_to.
  rewrite (between_dart _ _ (dart_adjacent d)). now rewrite (dart_eq (dart_of _ _ _) d).
Qed.

Lemma tour_in_walks s : incl (tour s) walks.
Proof.
  intros e I. destruct s as [u | d | d];
    [| apply (dart_in_walks d); right; rewrite !in_app_iff; tauto ..].
  destruct (three_around R u Q) as (p & q & r & E & _).
  apply (in_walks u p); [apply (in_around R); rewrite E; now left |]. apply in_or_app. left.
  rewrite E. cbn [hd]. now rewrite (proj2 (equal_iff p p)).
Qed.

Lemma walks_cover : incl (directed_edges G) walks.
Proof.
  intros [x z] I%in_directed_edges%in_around_G. destruct x as [[u | d] | s | s i].
  - destruct I as [<- | (v & <- & E%(in_around R))%in_map_iff].
    + apply (tour_in_walks (K u)). now left.
    + apply (in_walks u v E), in_elt.
  - destruct I as [<- | [<- | [<- | [<- | []]]]].
    + apply (dart_in_walks (reverse d)). right. rewrite reverse_twice, !in_app_iff. simpl. tauto.
    + apply (tour_in_walks (K1 d)). now left.
    + apply (tour_in_walks (K2 d)). now left.
    + apply (dart_in_walks d). right. rewrite !in_app_iff. simpl. tauto.
  - apply (tour_in_walks s). destruct I as [<- | [<- | [<- | [<- | []]]]]; simpl; tauto.
  - apply (tour_in_walks s). destruct I as [<- | []], i; simpl; tauto.
Qed.

(** Three walks of 19 edges start at each vertex of H, and one of them also tours its star. *)
Lemma walks_length : length walks = 65 * order H.
Proof.
  rewrite length_flat_map, sum_directed_edges. unfold order. rewrite <- sum_const.
  apply sum_ext. intros u _. rewrite <- (sum_permutation _ _ _ (R u)).
  rewrite (sum_ext _ (fun v => if equal v (hd u (around u)) then 27 else 19)).
  - destruct (three_around R u Q) as (p & q & r & -> & D). unfold sum, equal. simpl.
    compare_all; intuition congruence.
  - intros v E%(in_around R). rewrite start_and_rest. unfold walk_along.
    rewrite (between_dart u v E). now destruct equal.
Qed.

Lemma directed_edges_G : length (directed_edges G) = 65 * order H.
Proof.
  rewrite handshake, (sum_ext _ _ _ (fun z _ => degree_G Q z)). cbn [vertices reduction].
  rewrite sum_G, sum_H', (sum_ext _ (fun _ => 7) (stars H)) by reflexivity. cbn [is_leaf].
  rewrite !sum_const, (darts_length Q), (stars_length Q). unfold order. lia.
Qed.

End Drawing.

(** Section 2: G is planar. It has as many faces as H. *)
Lemma G_planar (H : graph) : connected_planar H -> cubic H -> connected_planar (reduction H).
Proof.
  intros P Q. split; [apply G_connected, P | right].
  destruct (cubic_drawing Q P) as (around & faces & R & F & Euler).
  exists (around_G around). eexists. split; [now apply around_G_rotation |]. split.
  - apply (faces_carry_over around _ _ _ (walks_turn Q around R) faces [] F (Forall_nil _));
      cbn [concat]; rewrite app_nil_r; [now apply walks_cover |].
    now rewrite walks_length, directed_edges_G.
  - rewrite app_nil_r, map_length, (directed_edges_G Q), (order_G Q).
    rewrite (cubic_directed_edges Q) in Euler. lia.
Qed.
