(** * The gadgets

    The finite facts on K₄ and the chamfered cube. Coq evaluates each of them.

    The last is the table behind Lemma C. It bounds from below the number of vertices within the
    distance r of a vertex x, by counting only an original vertex p and its three gadgets. *)

From Coq Require Import List Arith Bool Lia.
From Bcast Require Import Definitions Distance Numbered Sums.
From Bcast Require Import Cubic.Notions Cubic.Tools Cubic.Splice Cubic.Construction Cubic.Codes.
Import ListNotations.

Ltac evaluate := vm_compute; reflexivity.

(** ** Their perfect codes *)

(** The set of the vertices with the numbers in l. *)
Definition among {n edges} (l : list nat) (x : numbered n edges) := existsb (Nat.eqb (number x)) l.

Lemma K4_edge : adjacent K4_a K4_b = true.
Proof. reflexivity. Qed.

Lemma K4_states : three_states K4 K4_a K4_b.
Proof.
  split; [exists (among [0]) | split; [exists (among [1]) | exists (among [2])]];
    (split; [apply code_test_sound; evaluate | easy]).
Qed.

Lemma K4_minus_connected : connected (minus K4 (one_arc K4_a K4_b)).
Proof. apply connected_test_sound. evaluate. Qed.

Lemma cube_edge : adjacent cube_a cube_b = true.
Proof. reflexivity. Qed.

Lemma cube_order : order chamfered_cube = 32.
Proof. evaluate. Qed.

Lemma cube_cubic : cubic chamfered_cube.
Proof. apply cubic_test_sound. evaluate. Qed.

Lemma cube_states : three_states chamfered_cube cube_a cube_b.
Proof.
  split; [exists (among [4; 7; 8; 14; 16; 19; 26; 28]) |
    split; [exists (among [0; 3; 10; 12; 20; 23; 24; 30]) |
      exists (among [8; 9; 10; 11; 24; 25; 26; 27])]];
    (split; [apply code_test_sound; evaluate | now repeat split]).
Qed.

(** Both gadgets meet the hypotheses of Lemma B. *)
Lemma both_serve :
  (adjacent K4_a K4_b = true /\ cubic K4 /\ three_states K4 K4_a K4_b) /\
  (adjacent cube_a cube_b = true /\ cubic chamfered_cube /\
   three_states chamfered_cube cube_a cube_b).
Proof.
  exact (conj (conj K4_edge (conj K4_cubic K4_states))
    (conj cube_edge (conj cube_cubic cube_states))).
Qed.

(** ** The chamfered cube without ab *)

Definition triangle_test (G : graph) :=
  every (fun y : G => independent_test (neighbours y)).

Lemma triangle_test_sound G : triangle_test G = true -> triangle_free G.
Proof.
  unfold triangle_test. rewrite every_iff. intros T x y z X%adjacent_sym Z.
  apply (proj1 (independent_test_iff _) (T y)); now apply in_neighbours.
Qed.

Lemma cube_triangle_free : triangle_free chamfered_cube.
Proof. apply triangle_test_sound. evaluate. Qed.

(** The gadget is the chamfered cube without ab. Its near half is the one with b. *)
Definition gadget := minus chamfered_cube (one_arc cube_a cube_b).
Definition gadget_a : gadget := cube_a.
Definition gadget_b : gadget := cube_b.
Definition label : gadget -> nat := fun x : chamfered_cube => number x.
Definition near (x : gadget) := label x <? 16.
Definition near_half := filter near (vertices gadget).
Definition mirror (x : gadget) : gadget := nth ((label x + 16) mod 32) (vertices gadget) x.

Lemma near_half_size : length near_half = 16.
Proof. evaluate. Qed.

Lemma mirror_b : mirror gadget_b = gadget_a.
Proof. apply subtype_eq. evaluate. Qed.

Lemma mirror_twice x : mirror (mirror x) = x.
Proof.
  apply (reflect_iff _ _ (equal_spec _ _)). revert x. apply every_iff. evaluate.
Qed.

Lemma mirror_near x : near (mirror x) = negb (near x).
Proof. apply eqb_prop. revert x. apply every_iff. evaluate. Qed.

Lemma mirror_adjacent x y : adjacent x y = true -> adjacent (mirror x) (mirror y) = true.
Proof.
  intros E%in_neighbours. revert y E. apply forallb_forall. revert x. apply every_iff. evaluate.
Qed.

(** ** Distances in it *)

(** All distances from x by one search, if they are less than [fuel]. *)
Section Search.
Context {G : graph}.

Fixpoint layers (here : list G) fuel :=
  match fuel with 0 => [] | S fuel => here :: layers (onward here) fuel end.

Fixpoint first_with (y : G) (ls : list (list G)) :=
  match ls with [] => 0 | l :: ls => if in_dec same y l then 0 else S (first_with y ls) end.

Definition distances (x : G) fuel :=
  let ls := layers [x] fuel in map (fun y => first_with y ls) (vertices G).

Lemma first_with_steps y fuel : forall more here, fuel <= more ->
  first_with y (layers here fuel) = min fuel (steps_to y here more).
Proof.
  induction fuel as [|fuel IH]; intros [|more] here L; simpl; try lia.
  destruct in_dec; [reflexivity | f_equal; apply IH; lia].
Qed.

Lemma distances_exact x fuel : fuel <= order G ->
  forallb (fun d => d <? fuel) (distances x fuel) = true ->
  distances x fuel = map (dist x) (vertices G) /\ forall y, dist x y < fuel.
Proof.
  intros L. unfold distances. rewrite forallb_forall. intros T.
  assert (E : forall y, first_with y (layers [x] fuel) = dist x y /\ dist x y < fuel).
  { intros y. pose proof (T _ (in_map _ _ y (all_listed G y))) as Y. apply Nat.ltb_lt in Y.
    rewrite (first_with_steps y fuel _ _ L) in *. unfold dist. lia. }
  split; [apply map_ext |]; apply E.
Qed.

Lemma connected_from (r : G) d : d <= order G -> (forall y, dist r y < d) -> connected G.
Proof.
  intros O D. split; [specialize (D r); lia |].
  assert (W : forall y, walk r y (dist r y)).
  { intros y. apply (proj1 (steps_to_spec r y (order G) 0)), (Nat.lt_le_trans _ _ _ (D y) O). }
  intros x y. eexists. eapply walk_app; [apply walk_sym |]; apply W.
Qed.

End Search.

(** The distances from b to the vertices 0, ..., 31 of the gadget. *)
Definition from_b :=
  [0; 1; 3; 4; 6; 5; 3; 2; 2; 5; 4; 1; 3; 4; 3; 2; 3; 2; 4; 5; 7; 6; 4; 3; 3; 6; 5; 4; 4; 5; 6; 5].

Lemma from_b_exact :
  from_b = map (dist gadget_b) (vertices gadget) /\ forall y, dist gadget_b y < 8.
Proof.
  assert (E : from_b = distances gadget_b 8) by evaluate.
  destruct (distances_exact gadget_b 8) as [D L]; [apply Nat.leb_le; evaluate | evaluate |].
  exact (conj (eq_trans E D) L).
Qed.

Lemma gadget_connected : connected gadget.
Proof. refine (connected_from gadget_b 8 _ (proj2 from_b_exact)). apply Nat.leb_le. evaluate. Qed.

Lemma b_to_a : walk gadget_b gadget_a 3.
Proof.
  assert (D : dist gadget_b gadget_a = 3) by evaluate.
  exact (eq_ind _ (walk gadget_b gadget_a) (dist_walk gadget_connected _ _) _ D).
Qed.

(** ** The table of Lemma C *)

(** The vertices within r of x in a gadget at p, if x is d away from p and not in that gadget. *)
Definition in_other_gadget d r := count (fun t => d + 1 + t <=? r) from_b.

(** The count for x = p, and for an x in a gadget, with the distances [own] to its vertices. The
    first of these is the distance to b. *)
Definition around_centre r := 1 + 3 * in_other_gadget 0 r.
Definition around (own : list nat) r :=
  let d := hd 0 own + 1 in
  bit (d <=? r) + count (fun t => t <=? r) own + 2 * in_other_gadget d r.

Lemma centre_table r : 2 <= r <= 18 -> 4 * r < around_centre r.
Proof.
  intros R. apply Nat.ltb_lt. assert (I : In r (seq 2 17)) by (apply in_seq; lia). clear R.
  revert r I. apply forallb_forall. evaluate.
Qed.

Definition row_test (own : list nat) :=
  forallb (fun d => d <? 8) own && (hd 0 own <=? 6) &&
  forallb (fun r => 4 * r <? around own r) (seq 2 17).

Lemma row_test_sound own : row_test own = true ->
  forallb (fun d => d <? 8) own = true /\ hd 0 own <= 6 /\
  forall r, 2 <= r <= 18 -> 4 * r < around own r.
Proof.
  unfold row_test. rewrite !andb_true_iff, Nat.leb_le. intros [[E B] T].
  repeat (split; [assumption |]).
  intros r R. apply Nat.ltb_lt, (proj1 (forallb_forall _ _) T), in_seq. clear - R. lia.
Qed.

Lemma all_rows : forallb (fun x => row_test (distances x 8)) near_half = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Lemma b_is_first (g : gadget -> nat) : hd 0 (map g (vertices gadget)) = g gadget_b.
Proof.
  assert (E : hd_error (map label (vertices gadget)) = Some 0) by evaluate.
  destruct (vertices gadget); [discriminate |]. injection E as E. simpl. f_equal.
  now apply subtype_eq.
Qed.

(** Lemma C: the table, for a vertex in a gadget. *)
Lemma near_table x : near x = true ->
  dist x gadget_b <= 6 /\
  forall r, 2 <= r <= 18 -> 4 * r < around (map (dist x) (vertices gadget)) r.
Proof.
  intros N. assert (I : In x near_half) by (apply filter_In; auto using all_listed).
  destruct (row_test_sound _ (proj1 (forallb_forall _ _) all_rows x I)) as (E & B & T).
  apply distances_exact in E as [E _]; [| apply Nat.leb_le; evaluate]. rewrite E in B, T.
  rewrite b_is_first in B. exact (conj B T).
Qed.
