(** * What splicing does

    What splicing does to neighbourhoods, degrees, the order, connectedness and triangles.

    Splicing replaces neighbours one for one. The neighbour v of a vertex u of H becomes
    [toward u v], and the neighbour y of x in the copy of F on the arc e becomes [inside e x y]. *)

From Coq Require Import List Arith Bool Lia Permutation.
From Bcast Require Import Definitions Distance Numbered Sums.
From Bcast Require Import Cubic.Notions Cubic.Tools Cubic.Splice.
Import ListNotations.

Lemma equal_refl {G : graph} (x : G) : equal x x = true.
Proof. now destruct (equal_spec x x). Qed.

Lemma one_arc_iff {G : graph} (u v x y : G) :
  one_arc u v x y = true <-> x = u /\ y = v /\ adjacent x y = true.
Proof. simpl. destruct (equal_spec x u), (equal_spec y v); simpl; intuition congruence. Qed.

Lemma minus_iff {G : graph} (A : arcs G) (x y : G) :
  @adjacent (minus G A) x y = true <-> adjacent x y = true /\ A x y = false /\ A y x = false.
Proof. simpl. destruct (adjacent x y), (A x y), (A y x); simpl; intuition congruence. Qed.

Lemma minus_one_iff {G : graph} (a b x y : G) :
  @adjacent (minus G (one_arc a b)) x y = true <->
  adjacent x y = true /\ ~ (x = a /\ y = b) /\ ~ (x = b /\ y = a).
Proof. rewrite minus_iff, <- !not_true_iff_false, !one_arc_iff, (undirected G y x). tauto. Qed.

(** ** Arcs *)

Section Arcs.
Context {H : graph} (A : arcs H).

Lemma arc_in (e : arc A) : A (tail e) (head e) = true.
Proof. exact (proj2_sig e). Qed.

Lemma arc_adjacent (e : arc A) : adjacent (tail e) (head e) = true.
Proof. apply (arc_is_edge H A), arc_in. Qed.

Lemma arc_eq (e e' : arc A) : tail e = tail e' -> head e = head e' -> e = e'.
Proof. intros. now apply subtype_eq, injective_projections. Qed.

Lemma no_reverse (e e' : arc A) : tail e = head e' -> head e = tail e' -> False.
Proof. intros P Q. pose proof (one_way H A _ _ (arc_in e)). pose proof (arc_in e'). congruence. Qed.

(** What A has between u and v. *)
Inductive link (u v : H) : Type :=
  | forth (e : arc A) : tail e = u -> head e = v -> link u v
  | back (e : arc A) : tail e = v -> head e = u -> link u v
  | plain : A u v = false -> A v u = false -> link u v.

Definition link_of u v : link u v.
Proof.
  destruct (A u v) eqn:P; [now apply (forth u v (exist _ (u, v) P)) |].
  destruct (A v u) eqn:Q; [now apply (back u v (exist _ (v, u) Q)) | now apply plain].
Qed.

Lemma number_of_arcs : length (all_arcs A) = half_edge_sum (fun u v => bit (A u v)).
Proof.
  etransitivity; [symmetry; apply (map_length (@proj1_sig _ _)) |].
  unfold all_arcs. rewrite passing_values.
  etransitivity; [apply count_bits |]. rewrite list_prod_flat_map, sum_flat_map.
  apply sum_ext. intros u _. unfold neighbours. rewrite sum_map, sum_filter. apply sum_ext.
  intros v _. simpl. destruct (A u v) eqn:P; [now rewrite (arc_is_edge H A u v) |].
  now destruct adjacent.
Qed.

End Arcs.

Lemma arcs_of_orientation {H : graph} (o : orientation H) :
  cubic H -> 2 * length (all_arcs o) = 3 * order H.
Proof.
  intros K. rewrite <- (half_edge_sum_one K), number_of_arcs.
  rewrite (half_edge_sum_ext (fun _ _ => 1) (fun u v => bit (o u v) + bit (o v u))).
  - rewrite half_edge_sum_add, (half_edge_sum_flip (fun u v => bit (o v u))). lia.
  - intros u v [P | P]%(every_edge H o); now rewrite P, (one_way H o _ _ P).
Qed.

Lemma arcs_of_one {H : graph} (u v : H) :
  adjacent u v = true -> length (all_arcs (one_arc u v)) = 1.
Proof.
  intros E. rewrite number_of_arcs, (half_edge_sum_single _ u v E).
  - simpl. now rewrite !equal_refl, E.
  - intros x y N. destruct (one_arc u v x y) eqn:P; [apply one_arc_iff in P; tauto | reflexivity].
Qed.

Lemma arcs_of_none (H : graph) : length (all_arcs (no_arc H)) = 0.
Proof. rewrite number_of_arcs. apply sum_zero. intros. now apply sum_zero. Qed.

(** ** Adjacency and connectedness *)

Section Splicing.
Context {H : graph} (A : arcs H) {F : graph} (a b : F).
Notation G := (splice H A F a b).
Notation M := (minus F (one_arc a b)).
Implicit Types (u v : H) (x y : F) (e : arc A).

Lemma order_splice : order G = order H + length (all_arcs A) * order F.
Proof. unfold order. simpl. unfold both. now rewrite app_length, !map_length, prod_length. Qed.

Lemma old_old u v : @adjacent G (inl u) (inl v) = true <->
  adjacent u v = true /\ A u v = false /\ A v u = false.
Proof. apply minus_iff. Qed.

Lemma old_new u e x : @adjacent G (inl u) (inr (e, x)) = true <->
  u = tail e /\ x = b \/ u = head e /\ x = a.
Proof.
  simpl. rewrite orb_true_iff, !andb_true_iff, <- !(reflect_iff _ _ (equal_spec _ _)). reflexivity.
Qed.

Lemma new_old u e x : @adjacent G (inr (e, x)) (inl u) = true <->
  u = tail e /\ x = b \/ u = head e /\ x = a.
Proof. apply old_new. Qed.

Lemma new_new e x e' y : @adjacent G (inr (e, x)) (inr (e', y)) = true <->
  e = e' /\ @adjacent M x y = true.
Proof. cbn [adjacent splice]. destruct (same_arc e e'); intuition congruence. Qed.

Lemma walk_in_copy e x y k : @walk M x y k -> @walk G (inr (e, x)) (inr (e, y)) k.
Proof. apply (@walk_map M G (fun x => inr (e, x))). intros. now apply new_new. Qed.

(** A walk from b to a in F - ab gives a walk between the ends of each arc. *)
Lemma walk_across e k : @walk M b a k -> @walk G (inl (tail e)) (inl (head e)) (2 + k).
Proof.
  intros W%(walk_in_copy e). eapply step; [| eapply walk_snoc; [exact W |]].
  - apply old_new. auto.
  - apply new_old. auto.
Qed.

(** The spliced graph is connected if H and F − ab are. *)
Lemma splice_connected : connected H -> connected M -> connected G.
Proof.
  intros [O C] [_ D]. split; [rewrite order_splice; lia |].
  assert (Old : forall u v, exists k, @walk G (inl u) (inl v) k).
  { intros u v. destruct (C u v) as (k & W), (D b a) as (l & L).
    induction W as [| u w v k E _ (j & IH)]; [eexists; apply stay |].
    destruct (link_of A u w) as [e <- <- | e <- <- | P Q]; eexists; (eapply walk_app; [| exact IH]).
    - apply walk_across, L.
    - apply walk_sym, walk_across, L.
    - now apply walk_edge, old_old. }
  assert (New : forall p : G, exists u k, @walk G (inl u) p k).
  { intros [u | [e x]]; [exists u, 0; apply stay |]. destruct (D b x) as (k & W%(walk_in_copy e)).
    exists (tail e), (1 + k). eapply step; [| exact W]. apply old_new. auto. }
  intros p q.
  destruct (New p) as (u & ? & U%walk_sym), (New q) as (v & ? & V), (Old u v) as (? & W).
  eexists. exact (walk_app _ _ _ _ _ U (walk_app _ _ _ _ _ W V)).
Qed.

(** ** Neighbourhoods *)

Hypothesis AB : adjacent a b = true.

Definition toward u v : G :=
  match link_of A u v with
  | forth _ _ _ e _ _ => inr (e, b)
  | back _ _ _ e _ _ => inr (e, a)
  | plain _ _ _ _ _ => inl v
  end.

Definition inside e x y : G :=
  if one_arc a b x y then inl (head e) else if one_arc a b y x then inl (tail e) else inr (e, y).

Lemma neighbours_old u : Permutation (@neighbours G (inl u)) (map (toward u) (neighbours u)).
Proof.
  pose proof (adjacent_differ _ _ AB) as N.
  apply NoDup_Permutation; [apply NoDup_neighbours | |].
  - apply NoDup_map_injective; [apply NoDup_neighbours |]. intros v w _ _. unfold toward.
    destruct (link_of A u v), (link_of A u w); congruence.
  - intros p. rewrite in_neighbours, in_map_iff. unfold toward. split.
    + destruct p as [v | [e x]].
      * intros (E%in_neighbours & P & Q)%old_old. exists v. split; [| exact E].
        destruct (link_of A u v) as [e | e |]; try pose proof (arc_in A e); congruence.
      * pose proof (arc_in A e) as I. pose proof (arc_adjacent A e) as E.
        intros [[-> ->] | [-> ->]]%old_new; [exists (head e) | exists (tail e)];
          (split; [| apply in_neighbours; auto using adjacent_sym]);
          destruct link_of as [e' P Q | e' P Q |]; try congruence;
          solve [now rewrite (arc_eq A e' e) | now destruct (no_reverse A e' e)].
    + intros (v & <- & E%in_neighbours).
      destruct (link_of A u v); [apply old_new | apply old_new | apply old_old]; auto.
Qed.

Lemma inside_cases e x y : adjacent x y = true ->
  x = a /\ y = b /\ inside e x y = inl (head e) \/
  x = b /\ y = a /\ inside e x y = inl (tail e) \/
  @adjacent M x y = true /\ inside e x y = inr (e, y).
Proof.
  intros E. unfold inside. destruct (one_arc a b x y) eqn:P; [apply one_arc_iff in P; tauto |].
  destruct (one_arc a b y x) eqn:Q; [apply one_arc_iff in Q; tauto |].
  right. right. split; [now apply minus_iff | reflexivity].
Qed.

Lemma inside_ab e : inside e a b = inl (head e).
Proof. unfold inside. now rewrite (proj2 (one_arc_iff a b a b)). Qed.

Lemma inside_ba e : inside e b a = inl (tail e).
Proof.
  assert (P : one_arc a b a b = true) by now apply one_arc_iff.
  unfold inside. now rewrite P, (one_way _ _ _ _ P).
Qed.

Lemma neighbours_new e x :
  Permutation (@neighbours G (inr (e, x))) (map (inside e x) (neighbours x)).
Proof.
  pose proof (adjacent_differ _ _ AB) as N.
  apply NoDup_Permutation; [apply NoDup_neighbours | |].
  - apply NoDup_map_injective; [apply NoDup_neighbours |].
    intros y z Y%in_neighbours%(inside_cases e) Z%in_neighbours%(inside_cases e).
    destruct Y as [(? & ? & ->) | [(? & ? & ->) | (_ & ->)]],
      Z as [(? & ? & ->) | [(? & ? & ->) | (_ & ->)]]; congruence.
  - intros p. rewrite in_neighbours, in_map_iff. split.
    + destruct p as [v | [e' y]].
      * intros [[-> ->] | [-> ->]]%new_old; [exists a | exists b]; rewrite in_neighbours;
          auto using inside_ab, inside_ba, adjacent_sym.
      * intros (<- & (E & P & Q)%minus_iff)%new_new. exists y. unfold inside.
        now rewrite P, Q, in_neighbours.
    + intros (y & <- & E%in_neighbours).
      destruct (inside_cases e x y E) as [(? & ? & ->) | [(? & ? & ->) | (? & ->)]];
        [apply new_old | apply new_old | apply new_new]; auto.
Qed.

(** Splicing keeps a graph cubic. *)
Lemma splice_cubic : cubic H -> cubic F -> cubic G.
Proof.
  intros KH KF [u | [e x]]; unfold degree.
  - rewrite (Permutation_length (neighbours_old u)), map_length. apply KH.
  - rewrite (Permutation_length (neighbours_new e x)), map_length. apply KF.
Qed.

End Splicing.

(** ** Triangles *)

(** From here on F is spliced into every edge. *)
Section EveryEdge.
Context {H : graph} (o : orientation H) {F : graph} (a b : F).
Notation G := (splice H o F a b).

Lemma no_old_edge u v : @adjacent G (inl u) (inl v) = true -> False.
Proof. intros ([|]%(every_edge H o) & ? & ?)%old_old; congruence. Qed.

Lemma splice_triangle_free : triangle_free F -> triangle_free G.
Proof.
  intros T.
  assert (Old : forall u (p q : G), @adjacent G (inl u) p = true -> @adjacent G (inl u) q = true ->
    adjacent p q = true -> False).
  { intros u [v | [e x]] [w | [e' y]] P Q; try solve [now apply no_old_edge in P];
      [now apply no_old_edge in Q |].
    intros (<- & (E%adjacent_differ & ?)%minus_one_iff)%new_new. apply old_new in P, Q.
    destruct P as [[_ ->] | [_ ->]], Q as [[_ ->] | [_ ->]]; tauto. }
  intros p q r PQ QR. apply not_true_is_false. intros PR.
  destruct p as [u | [e x]]; [exact (Old u q r PQ PR QR) |].
  destruct q as [u | [e' y]]; [exact (Old u _ r (adjacent_sym _ _ PQ) QR PR) |].
  destruct r as [u | [e'' z]]; [exact (Old u _ _ (adjacent_sym _ _ PR) (adjacent_sym _ _ QR) PQ) |].
  apply new_new in PQ as [_ [PQ _]%minus_iff], QR as [_ [QR _]%minus_iff],
    PR as [_ [PR _]%minus_iff].
  now rewrite (T x y z) in PR.
Qed.

End EveryEdge.
