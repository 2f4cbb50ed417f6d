(** * Half-balls

    The half-balls of an independent broadcast are disjoint.

    The half-edge (u, w) is the half of the edge uw at u. The half-ball of the value k at x holds
    it if max(1, dist(x, u) + min(dist(x, u), dist(x, w))) <= k. If the half-balls of x and y both
    hold it, then a walk from x to y through u or through w contradicts (B2). *)

From Coq Require Import List Arith Bool Lia.
From Bcast Require Import Definitions Distance Numbered Sums.
Import ListNotations.

Definition in_half_ball {G : graph} (x : G) (k : nat) (u w : G) : bool :=
  adjacent u w && (max 1 (dist x u + min (dist x u) (dist x w)) <=? k).

Lemma in_half_ball_iff {G : graph} (x : G) k u w :
  in_half_ball x k u w = true <->
  adjacent u w = true /\ max 1 (dist x u + min (dist x u) (dist x w)) <= k.
Proof. unfold in_half_ball. now rewrite andb_true_iff, Nat.leb_le. Qed.

(** No half-edge lies in the half-balls of two vertices. *)
Theorem half_balls_disjoint : forall (G : graph) (f : G -> nat),
  connected G -> independent_broadcast f ->
  forall x y u w : G, adjacent u w = true ->
  max 1 (dist x u + min (dist x u) (dist x w)) <= f x ->
  max 1 (dist y u + min (dist y u) (dist y w)) <= f y ->
  x = y.
Proof.
  intros G f C [_ B] x y u w E%(dist_one C) X Y. destruct (same x y) as [| N]; [assumption |].
  rewrite (B2_iff C) in B. specialize (B x y N).
  pose proof (dist_triangle C x u y) as T. pose proof (dist_triangle C x w u) as Tx.
  pose proof (dist_triangle C y w u) as Ty. pose proof (dist_triangle C x w y) as T'.
  rewrite (dist_sym C u y) in T. rewrite (dist_sym C w y) in T'.
  rewrite (dist_sym C w u) in Tx, Ty. lia.
Qed.

(** The same, as a count. *)
Lemma half_balls_count {G : graph} (f : G -> nat) u w : connected G -> independent_broadcast f ->
  count (fun x => in_half_ball x (f x) u w) (vertices G) <= 1.
Proof.
  intros C B. apply count_at_most_one; [apply listed_once |].
  intros x y _ _ [E X]%in_half_ball_iff [_ Y]%in_half_ball_iff.
  exact (half_balls_disjoint G f C B x y u w E X Y).
Qed.

(** ** An example *)

(** On the path 0 - 1 - 2 - 3 with the value 2 at both ends, the half-ball of 0 holds the
    half-edge (1, 2), so no other does. *)
Definition P4 := numbered 4 [(0, 1); (1, 2); (2, 3)].
Definition two_at_the_ends (x : P4) := nth (number x) [2; 0; 0; 2] 0.

Theorem half_balls_disjoint_example :
  let v0 : P4 := exist _ 0 eq_refl in
  let v1 : P4 := exist _ 1 eq_refl in
  let v2 : P4 := exist _ 2 eq_refl in
  forall y : P4, in_half_ball y (two_at_the_ends y) v1 v2 = true -> v0 = y.
Proof.
  intros v0 v1 v2 y [E Y]%in_half_ball_iff.
  assert (C : connected P4) by now apply connected_test_sound.
  apply (half_balls_disjoint P4 two_at_the_ends C) with (u := v1) (w := v2); try assumption.
  - now apply broadcast_test_iff.
  - now apply Nat.leb_le.
Qed.
