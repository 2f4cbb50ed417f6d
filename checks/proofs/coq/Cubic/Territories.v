(** * Lemma C

    Lemma C: with the chamfered cube spliced into every edge, a connected cubic graph is wide.

    By Balls.v it is enough that more than 4r vertices lie within the distance r of x, for r >= 2
    with 2r <= ecc(x) + 1. The territory of a vertex p of H is p and the nearer half of each of its
    three gadgets. It has 49 vertices, all within 7 of p, and adjacent vertices of H end up at most
    5 apart. Let x lie in the territory of p.

    For r <= 18, p and its gadgets suffice, by the table of Gadgets.v. For larger r, take j with
    14 + 5j <= r <= 18 + 5j. Since ecc(x) <= 14 + 5 ecc(p), H has a vertex at each distance
    0, ..., j from p. Their territories lie within r of x, and 49(j + 1) > 4r. *)

From Coq Require Import List Arith Bool Lia Morphisms.
From Bcast Require Import Definitions Distance Sums Cubic.Notions Cubic.Tools Cubic.Balls.
From Bcast Require Import Cubic.Splice Cubic.Splicing Cubic.Construction Cubic.Gadgets.
Import ListNotations.

(** This lets [rewrite] use an inequality inside a sum. *)
Local Instance add_monotone : Proper (le ==> le ==> le) Nat.add.
Proof. intros ? ? ? ? ? ?. now apply Nat.add_le_mono. Qed.

Section Territories.
Context {H : graph} (o : orientation H) (CH : connected H) (KH : cubic H).
Notation G := (chamfer H o).
Implicit Types (p q : H) (y z : gadget) (x : G).

(** ** Distances in G *)

Lemma chamfer_connected : connected G.
Proof. exact (splice_connected o cube_a cube_b CH gadget_connected). Qed.

Lemma chamfer_cubic : cubic G.
Proof. exact (splice_cubic o cube_a cube_b cube_edge KH cube_cubic). Qed.

Lemma chamfer_order : order G = 49 * order H.
Proof.
  unfold chamfer. rewrite order_splice, cube_order. pose proof (arcs_of_orientation o KH). lia.
Qed.

Let C := chamfer_connected.

Definition old p : G := inl p.
Definition new (e : arc o) y : G := inr (e, y).

Lemma new_injective e y e' y' : new e y = new e' y' -> e = e' /\ y = y'.
Proof. intros E. split; now inversion E. Qed.

Lemma five_apart p q : adjacent p q = true -> walk (old p) (old q) 5.
Proof.
  intros E%(every_edge H o). destruct (link_of o p q) as [e <- <- | e <- <- | P Q].
  - exact (walk_across o cube_a cube_b e 3 b_to_a).
  - exact (walk_sym _ _ _ (walk_across o cube_a cube_b e 3 b_to_a)).
  - destruct E; congruence.
Qed.

Lemma dist_old p q : dist (old p) (old q) <= 5 * dist p q.
Proof.
  apply dist_le_walk. induction (dist_walk CH p q) as [| p m q k E _ IH]; [apply stay |].
  replace (5 * (1 + k)) with (5 + 5 * k) by lia. exact (walk_app _ _ _ _ _ (five_apart _ _ E) IH).
Qed.

(** The vertex y of the gadget on the edge pq, numbered so that b is next to p. *)
Definition seen p q y : G :=
  match link_of o p q with
  | forth _ _ _ e _ _ => new e y
  | back _ _ _ e _ _ => new e (mirror y)
  | plain _ _ _ _ _ => old p
  end.

Lemma seen_cases p q : adjacent p q = true -> exists e : arc o,
  tail e = p /\ head e = q /\ (forall y, seen p q y = new e y) \/
  tail e = q /\ head e = p /\ (forall y, seen p q y = new e (mirror y)).
Proof.
  intros E%(every_edge H o). unfold seen.
  destruct (link_of o p q) as [e | e |]; [exists e; auto .. | destruct E; congruence].
Qed.

Lemma dist_seen p q y z : adjacent p q = true -> dist (seen p q y) (seen p q z) <= dist y z.
Proof.
  intros E. apply dist_le_walk. pose proof (dist_walk gadget_connected y z) as W.
  destruct (seen_cases p q E) as (e & [(_ & _ & S) | (_ & _ & S)]); rewrite !S;
    apply (walk_in_copy o cube_a cube_b e); [exact W | exact (walk_map _ mirror_adjacent _ _ _ W)].
Qed.

Lemma dist_centre p q y : adjacent p q = true -> dist (old p) (seen p q y) <= 1 + dist gadget_b y.
Proof.
  intros E. rewrite (dist_triangle C _ (seen p q gadget_b)).
  apply Nat.add_le_mono; [apply dist_le_walk, walk_edge | now apply dist_seen].
  destruct (seen_cases p q E) as (e & [(P & _ & ->) | (_ & P & ->)]);
    apply (old_new o cube_a cube_b); [left | right]; (split; [now symmetry |]);
    [reflexivity | exact mirror_b].
Qed.

Lemma seen_injective p q y q' y' : adjacent p q = true -> adjacent p q' = true ->
  seen p q y = seen p q' y' -> q = q' /\ y = y'.
Proof.
  intros E E'. pose proof (adjacent_differ _ _ E).
  destruct (seen_cases p q E) as (e & [(? & ? & ->) | (? & ? & ->)]),
    (seen_cases p q' E') as (e' & [(? & ? & ->) | (? & ? & ->)]);
    intros [<- Y]%new_injective; try (split; congruence).
  split; [congruence |]. now rewrite <- (mirror_twice y), Y, mirror_twice.
Qed.

(** ** Territories *)

(** p, and the vertices of the list l in each of its gadgets. *)
Definition star (l : list gadget) p := old p :: flat_map (fun q => map (seen p q) l) (neighbours p).

Lemma in_star l p x :
  In x (star l p) <-> x = old p \/ exists q y, adjacent p q = true /\ In y l /\ x = seen p q y.
Proof.
  split.
  - intros [<- | (q & E%in_neighbours & (y & <- & I)%in_map_iff)%in_flat_map]; eauto 6.
  - intros [-> | (q & y & E%in_neighbours & I & ->)]; [apply in_eq | right].
    apply in_flat_map. eauto using in_map.
Qed.

Lemma NoDup_star l p : NoDup l -> NoDup (star l p).
Proof.
  intros N. constructor; [| apply NoDup_flat_map; [apply NoDup_neighbours | |]].
  - intros (q & E%in_neighbours & (y & Q & _)%in_map_iff)%in_flat_map.
    destruct (seen_cases p q E) as (e & [(_ & _ & S) | (_ & _ & S)]); now rewrite S in Q.
  - intros q E%in_neighbours. apply NoDup_map_injective; [exact N |].
    now intros y z _ _ []%seen_injective.
  - intros q q' x E%in_neighbours E'%in_neighbours (y & <- & _)%in_map_iff (z & Q & _)%in_map_iff.
    now apply seen_injective in Q as [].
Qed.

Definition territory := star near_half.

Definition owner x : H :=
  match x with inl p => p | inr (e, y) => if near y then tail e else head e end.

Lemma owner_new e y : owner (new e y) = if near y then tail e else head e.
Proof. reflexivity. Qed.

Lemma in_near_half y : In y near_half <-> near y = true.
Proof. unfold near_half. rewrite filter_In. pose proof (all_listed gadget y). tauto. Qed.

Lemma territory_owner p x : In x (territory p) -> owner x = p.
Proof.
  intros [-> | (q & y & E & N%in_near_half & ->)]%in_star; [reflexivity |].
  destruct (seen_cases p q E) as (e & [(P & _ & ->) | (_ & P & ->)]);
    rewrite owner_new, ?mirror_near, N; exact P.
Qed.

Lemma in_territory x : exists p, In x (territory p).
Proof.
  destruct x as [p | [e y]]; [exists p; apply in_eq |]. change (inr (e, y)) with (new e y).
  pose proof (arc_adjacent o e) as E. destruct (near y) eqn:N.
  - exists (tail e). apply in_star. right. exists (head e), y. rewrite in_near_half.
    destruct (seen_cases _ _ E) as (e' & [(P & Q & ->) | (P & Q & _)]).
    + now rewrite (arc_eq o e' e P Q).
    + destruct (no_reverse o e' e P Q).
  - apply adjacent_sym in E. exists (head e). apply in_star. right. exists (tail e), (mirror y).
    rewrite in_near_half, mirror_near, N.
    destruct (seen_cases _ _ E) as (e' & [(P & Q & _) | (P & Q & ->)]).
    + destruct (no_reverse o e' e P Q).
    + now rewrite (arc_eq o e' e P Q), mirror_twice.
Qed.

Lemma territory_size p : length (territory p) = 49.
Proof.
  unfold territory, star. cbn [length].
  rewrite length_flat_map, (sum_ext _ (fun _ => 16)); [now rewrite (sum_three KH) |].
  intros. rewrite map_length. exact near_half_size.
Qed.

Lemma territory_radius p x : In x (territory p) -> dist (old p) x <= 7.
Proof.
  intros [-> | (q & y & E & N%in_near_half & ->)]%in_star; [rewrite dist_refl; apply Nat.le_0_l |].
  rewrite (dist_centre p q y E), (dist_sym gadget_connected). now apply le_n_S, near_table.
Qed.

Lemma dist_territories p q x x' : In x (territory p) -> In x' (territory q) ->
  dist x x' <= 14 + 5 * dist p q.
Proof.
  intros X%territory_radius X'%territory_radius. rewrite (dist_sym C) in X.
  rewrite (dist_triangle C x (old p)), (dist_triangle C (old p) (old q) x'), X, X', dist_old. lia.
Qed.

(** ** Large radii *)

Lemma vertices_within p j : j <= ecc p ->
  exists l, NoDup l /\ length l = j + 1 /\ forall q, In q l -> dist p q <= j.
Proof.
  destruct (ecc_attained p) as (far & <-). induction j as [|j IH]; intros L.
  - exists [p]. repeat split; [now repeat constructor |]. intros q [<- | []]. now rewrite dist_refl.
  - destruct (dist_between CH p far (S j) L) as (m & M & _), IH as (l & N & S & D); [lia |].
    exists (m :: l). split; [constructor; [intros ?%D; lia | exact N] |].
    split; [simpl; lia | intros q [<- | ?%D]; lia].
Qed.

(** Lemma C for r >= 19. *)
Lemma large_radius x r : 19 <= r -> 2 * r <= ecc x + 1 -> 4 * r < ball x r.
Proof.
  intros R E. destruct (in_territory x) as (p & X).
  assert (exists j, 14 + 5 * j <= r <= 18 + 5 * j) as (j & J).
  { exists ((r - 14) / 5). pose proof (Nat.div_mod (r - 14) 5).
    pose proof (Nat.mod_upper_bound (r - 14) 5). lia. }
  destruct (vertices_within p j) as (l & N & S & D).
  { destruct (ecc_attained x) as (far & Far), (in_territory far) as (q & Q).
    pose proof (dist_territories p q x far X Q). pose proof (dist_le_ecc p q). lia. }
  apply (Nat.lt_le_trans _ (length (flat_map territory l))); [| apply count_ge].
  - rewrite length_flat_map, (sum_ext _ (fun _ => 49)), sum_const; [lia |].
    intros. apply territory_size.
  - apply NoDup_flat_map; [exact N | intros; apply NoDup_star, NoDup_filter, listed_once |].
    now intros q q' x' _ _ <-%territory_owner <-%territory_owner.
  - intros x' (q & I%D & Q)%in_flat_map. apply Nat.leb_le.
    rewrite (dist_territories p q x x' X Q). lia.
Qed.

(** ** Small radii *)

(** The vertices within r of x in the gadget on the edge pq. *)
Definition in_gadget x r p q := count (fun y => dist x (seen p q y) <=? r) (vertices gadget).

Lemma star_in_ball x r p :
  bit (dist x (old p) <=? r) + sum (in_gadget x r p) (neighbours p) <= ball x r.
Proof.
  unfold ball. rewrite count_bits.
  rewrite <- (sum_incl _ _ (NoDup_star _ p (listed_once gadget)) _ (fun x _ => all_listed G x)).
  unfold star. rewrite sum_cons, sum_flat_map. apply Nat.add_le_mono_l, sum_le. intros q _.
  unfold in_gadget. now rewrite sum_map, count_bits.
Qed.

Lemma other_gadget x r p q d : adjacent p q = true -> dist x (old p) <= d ->
  in_other_gadget d r <= in_gadget x r p q.
Proof.
  intros E D. unfold in_other_gadget. rewrite (proj1 from_b_exact), count_map.
  apply count_le. intros y L%Nat.leb_le. apply Nat.leb_le.
  now rewrite (dist_triangle C x (old p)), D, (dist_centre p q y E), Nat.add_assoc.
Qed.

(** Lemma C for r <= 18. *)
Lemma small_radius x r : 2 <= r <= 18 -> 4 * r < ball x r.
Proof.
  intros R. destruct (in_territory x) as (p & X).
  refine (Nat.lt_le_trans _ _ _ _ (star_in_ball x r p)).
  apply in_star in X as [-> | (q & y & E & N%in_near_half & X)].
  - apply (Nat.lt_le_trans _ _ _ (centre_table r R)). unfold around_centre.
    rewrite dist_refl, <- (sum_three KH _ p). apply Nat.add_le_mono; [reflexivity |].
    apply sum_le. intros q E%in_neighbours. apply other_gadget; [exact E | now rewrite dist_refl].
  - apply (Nat.lt_le_trans _ _ _ (proj2 (near_table y N) r R)). unfold around.
    rewrite b_is_first, count_map, <- Nat.add_assoc.
    assert (D : dist x (old p) <= dist y gadget_b + 1).
    { rewrite (dist_sym C), X, (dist_sym gadget_connected), Nat.add_comm. now apply dist_centre. }
    revert D. generalize (dist y gadget_b + 1). intros d D. apply Nat.add_le_mono.
    { destruct (Nat.leb_spec d r); [rewrite leb_correct by lia; apply le_n | apply Nat.le_0_l]. }
    destruct (in_split q _ (proj2 (in_neighbours p q) E)) as (l & l' & S).
    rewrite S, <- (sum_permutation _ _ _ (Permutation.Permutation_middle l l' q)), sum_cons.
    apply Nat.add_le_mono.
    + apply count_le. intros z L%Nat.leb_le. apply Nat.leb_le. now rewrite X, (dist_seen p q y z E).
    + replace 2 with (length (l ++ l')).
      * rewrite Nat.mul_comm, <- sum_const. apply sum_le. intros q' I.
        apply other_gadget; [| exact D]. apply in_neighbours. rewrite S.
        apply in_or_app. apply in_app_or in I as [|]; auto using in_cons.
      * pose proof (KH p) as K. unfold degree in K. rewrite S in K. rewrite app_length in *.
        simpl in K. clear - K. lia.
Qed.

(** Lemma C: G is wide. *)
Lemma chamfer_wide : wide G.
Proof.
  apply (wide_from_balls C chamfer_cubic (splice_triangle_free o _ _ cube_triangle_free)).
  intros x r R E. destruct (le_lt_dec r 18); [now apply small_radius | now apply large_radius].
Qed.

End Territories.
