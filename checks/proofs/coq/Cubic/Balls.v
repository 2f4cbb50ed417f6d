(** * Balls and half-balls

    Lower bounds on the size of a half-ball in a connected cubic graph.

    The half-ball of the value k at x holds all three half-edges at each vertex within k/2 of x.
    If k is odd, it also holds one at each vertex at distance (k + 1)/2, the one towards x. So a
    graph is wide if its balls of radius r >= 2 have more than 4r vertices. The value 3 needs a
    finer count, which uses that there is no triangle. *)

From Coq Require Import List Arith Bool Lia.
From Bcast Require Import Definitions Distance Sums Cubic.Notions Cubic.Tools.
Import ListNotations.

Section Balls.
Context {G : graph}.
Implicit Types x y u w : G.

Definition holds x k u w := max 1 (dist x u + min (dist x u) (dist x w)) <=? k.

(** The number of vertices within the distance r of x. *)
Definition ball x r := count (fun u => dist x u <=? r) (vertices G).

(** ** From balls to half-balls *)

Lemma half_ball_sum x k : length (half_ball x k) = half_edge_sum (fun u w => bit (holds x k u w)).
Proof.
  unfold half_ball, half_edges. etransitivity; [apply count_bits |]. rewrite sum_flat_map.
  apply sum_ext. intros u _. now rewrite sum_map.
Qed.

Hypothesis C : connected G.
Hypothesis K : cubic G.

Lemma half_ball_from_balls x r s : 1 <= s -> r <= s <= r + 1 ->
  2 * ball x r + ball x s <= length (half_ball x (r + s)).
Proof.
  intros P R. rewrite half_ball_sum. unfold ball. rewrite !count_bits, <- sum_scale, <- sum_add.
  apply sum_le. intros u _.
  destruct (Nat.leb_spec (dist x u) r), (Nat.leb_spec (dist x u) s); try lia;
    [| | apply Nat.le_0_l].
  - rewrite (sum_ext _ (fun _ => 1)), (sum_three K); [reflexivity |].
    intros w _. unfold holds. rewrite leb_correct; [reflexivity | lia].
  - destruct (dist_between C x u r) as (w & D & E); [lia |].
    rewrite <- count_bits. apply count_positive. exists w. split.
    + apply in_neighbours, adjacent_sym, (dist_one C). lia.
    + apply leb_correct. lia.
Qed.

Lemma ball_zero x : 1 <= ball x 0.
Proof. apply count_positive. exists x. rewrite dist_refl. auto using all_listed. Qed.

Lemma ball_one x : 4 <= ball x 1.
Proof.
  replace 4 with (1 + degree x) by now rewrite K. apply (count_ge _ _ (NoDup_closed x)).
  now intros y ?%(in_closed C)%Nat.leb_le.
Qed.

(** ** The values 1, 2 and 3 *)

Hypothesis T : triangle_free G.

(** A neighbour u of x has two neighbours at distance 2 from x. *)
Lemma two_onward x u : adjacent x u = true -> 2 <= count (fun w => dist x w =? 2) (neighbours u).
Proof.
  intros E. assert (count (fun w => dist x w =? 0) (neighbours u) <= 1).
  { apply count_at_most_one; [apply NoDup_neighbours |].
    now intros y z _ _ <-%Nat.eqb_eq%(dist_zero C) <-%Nat.eqb_eq%(dist_zero C). }
  enough (3 * 1 <= count (fun w => dist x w =? 0) (neighbours u) +
                   count (fun w => dist x w =? 2) (neighbours u)) by lia.
  rewrite <- (sum_three K 1 u), !count_bits, <- sum_add. apply sum_le. intros w W%in_neighbours.
  pose proof (dist_step C x u w W) as S. rewrite (proj2 (dist_one C x u) E) in S.
  destruct (dist x w) as [|[|[|]]] eqn:D; simpl; try lia.
  apply (dist_one C) in D. now rewrite (T x u w) in D.
Qed.

Lemma ecc_at_least_two x : 2 <= ecc x.
Proof.
  destruct (some_neighbour K x) as (u & E%two_onward).
  destruct (proj1 (count_positive (fun w => dist x w =? 2) (neighbours u)))
    as (w & _ & <-%Nat.eqb_eq); [lia | apply dist_le_ecc].
Qed.

Lemma half_ball_three x : 18 <= length (half_ball x 3).
Proof.
  rewrite half_ball_sum.
  transitivity (half_edge_sum (fun u w =>
    bit (dist x u <=? 1) + bit ((dist x w =? 1) && (dist x u =? 2)))).
  - rewrite half_edge_sum_add, (half_edge_sum_tail K), <- count_bits, half_edge_sum_flip.
    apply (Nat.add_le_mono (3 * 4) _ (3 * 2)); [apply Nat.mul_le_mono_l, ball_one |].
    rewrite <- (sum_three K 2 x). unfold neighbours at 1. rewrite sum_filter.
    apply sum_le. intros u _. destruct (adjacent x u) eqn:E; [| apply Nat.le_0_l].
    rewrite (proj2 (dist_one C x u) E), <- count_bits. now apply two_onward.
  - apply half_edge_sum_le. intros u w _. unfold holds.
    destruct (dist x u) as [|[|[|]]], (dist x w) as [|[|]]; simpl; lia.
Qed.

(** Lemma A: the values up to 3 take six half-edges for each unit. *)
Lemma half_ball_small x k : k <= 3 -> 6 * k <= length (half_ball x k).
Proof.
  intros L. pose proof (ball_zero x). pose proof (ball_one x).
  destruct k as [|[|[|[|]]]]; [lia | | | apply half_ball_three | lia].
  - pose proof (half_ball_from_balls x 0 1) as B. simpl (0 + 1) in B. lia.
  - pose proof (half_ball_from_balls x 1 1) as B. simpl (1 + 1) in B. lia.
Qed.

(** ** Larger values *)

(** Lemma C: it is enough that the balls are large. *)
Lemma wide_from_balls :
  (forall x r, 2 <= r -> 2 * r <= ecc x + 1 -> 4 * r < ball x r) -> wide G.
Proof.
  intros B. repeat (split; [assumption |]). intros x k L.
  assert (exists r s, k = r + s /\ r <= s <= r + 1) as (r & s & -> & R).
  { destruct (Nat.Even_or_Odd k) as [[r E] | [r E]]; [exists r, r | exists r, (r + 1)]; lia. }
  pose proof (half_ball_from_balls x r s). pose proof (B x r). pose proof (B x s). lia.
Qed.

End Balls.
