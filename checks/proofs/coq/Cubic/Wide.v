(** * Lemma A

    Lemma A: a wide graph has α_b <= n/2, with equality exactly if it is bipartite or has a
    perfect code.

    The half-balls are disjoint, that of the value k has at least 6k half-edges, and there are 3n
    half-edges. At equality no value exceeds 3 and the half-balls cover everything. Two that touch
    have equal values, so all values are equal. The value 2 gives a perfect code, and the values
    1 and 3 give a colouring with two colours. *)

From Coq Require Import List Arith Bool Lia.
From Bcast Require Import Definitions Distance Sums HalfBalls.
From Bcast Require Import Cubic.Notions Cubic.Tools Cubic.Balls Cubic.Codes.
Import ListNotations.

Section Wide.
Context {G : graph} (W : wide G).
Implicit Types x y u w : G.

Let C : connected G := proj1 W.
Let K : cubic G := proj1 (proj2 W).
Let T : triangle_free G := proj1 (proj2 (proj2 W)).

(** ** The upper bound *)

Section Broadcast.
Context (f : G -> nat) (B : independent_broadcast f).

Lemma apart x y : x <> y -> f x > 0 -> f y > 0 -> dist x y > max (f x) (f y).
Proof. apply (B2_iff C), B. Qed.

Lemma large_value x : f x > 3 -> 6 * f x < length (half_ball x (f x)).
Proof. intros L. apply W. split; [exact L | apply (proj1 (B1_iff C f)), B]. Qed.

Lemma six_each x : 6 * f x <= length (half_ball x (f x)).
Proof.
  destruct (le_lt_dec (f x) 3); [now apply half_ball_small | now apply Nat.lt_le_incl, large_value].
Qed.

(** The number of half-balls that hold the half-edge (u, w). *)
Definition owners u w := count (fun x => holds x (f x) u w) (vertices G).

Lemma one_owner u w : adjacent u w = true -> owners u w <= 1.
Proof.
  intros E. pose proof (half_balls_count f u w C B) as L. unfold in_half_ball in L.
  now rewrite E in L.
Qed.

Lemma all_half_balls :
  sum (fun x => length (half_ball x (f x))) (vertices G) = half_edge_sum owners.
Proof.
  erewrite sum_ext by (intros; apply half_ball_sum). unfold half_edge_sum. rewrite sum_exchange.
  apply sum_ext. intros u _. rewrite sum_exchange. apply sum_ext. intros.
  symmetry. apply count_bits.
Qed.

Lemma counting : 6 * weight f <= half_edge_sum owners <= 3 * order G.
Proof.
  split.
  - rewrite <- all_half_balls, weight_sum, <- sum_scale. apply sum_le. intros. apply six_each.
  - rewrite <- (half_edge_sum_one K). apply half_edge_sum_le, one_owner.
Qed.

(** Lemma A: the weight is at most n/2. *)
Lemma at_most_half : 2 * weight f <= order G.
Proof. pose proof counting. lia. Qed.

(** ** Equality *)

Hypothesis Half : 2 * weight f = order G.

Lemma small_values x : f x <= 3.
Proof.
  enough (6 * f x = length (half_ball x (f x))) by (pose proof (large_value x); lia).
  apply (sum_tight _ _ (vertices G) (fun x _ => six_each x)); [| apply all_listed].
  rewrite all_half_balls, sum_scale, <- weight_sum. pose proof counting. lia.
Qed.

Lemma covered u w : adjacent u w = true ->
  exists x, f x > 0 /\ dist x u + min (dist x u) (dist x w) <= f x.
Proof.
  intros E. assert (O : owners u w > 0).
  { rewrite (half_edge_sum_tight _ _ one_owner); [auto | | exact E].
    rewrite (half_edge_sum_one K). pose proof counting. lia. }
  apply count_positive in O as (x & _ & L%Nat.leb_le). exists x. lia.
Qed.

Lemma touching x y : f x > 0 -> f y > 0 -> 2 * dist x y <= f x + f y + 2 -> f x = f y.
Proof. intros X Y L. destruct (same x y) as [-> | N]; [| pose proof (apart x y N X Y)]; lia. Qed.

(** Along a walk, each half-ball touches the next. *)
Lemma equal_along u u' k : walk u u' k -> forall x y, f x > 0 -> f y > 0 ->
  2 * dist x u <= f x + 1 -> 2 * dist y u' <= f y + 1 -> f x = f y.
Proof.
  induction 1 as [u | u w u' k E _ IH]; intros x y X Y U U'.
  - apply touching; try assumption. pose proof (dist_through C x y u). lia.
  - pose proof (adjacent_sym _ _ E) as E'.
    destruct (covered u w E) as (p & P & Lp), (covered w u E') as (q & Q & Lq).
    pose proof (dist_step C p w u E'). pose proof (dist_step C q u w E).
    transitivity (f p); [| transitivity (f q)]; [apply touching | apply touching | apply IH];
      try assumption; clear IH.
    + pose proof (dist_through C x p u). lia.
    + pose proof (dist_step C p u w E). pose proof (dist_step C q w u E').
      pose proof (dist_through C p q u). pose proof (dist_through C p q w). lia.
    + lia.
Qed.

(** At equality all positive values are the same. *)
Lemma one_value : exists k, 1 <= k <= 3 /\ forall x, f x > 0 -> f x = k.
Proof.
  destruct (sum_positive f (vertices G)) as (y & _ & Y).
  { rewrite <- weight_sum. pose proof (proj1 C). lia. }
  exists (f y). split; [split; [exact Y | apply small_values] |]. intros x X.
  apply (equal_along x y _ (dist_walk C x y)); try assumption; rewrite dist_refl; apply Nat.le_0_l.
Qed.

Lemma value_two : (forall x, f x > 0 -> f x = 2) -> perfect_code (fun x => f x =? 2).
Proof.
  intros V u. apply Nat.le_antisymm.
  - apply count_at_most_one; [apply NoDup_closed |].
    intros x y I%(in_closed C) J%(in_closed C) X%Nat.eqb_eq Y%Nat.eqb_eq.
    destruct (same x y) as [| N%apart]; [assumption | exfalso | lia ..].
    pose proof (dist_triangle C x u y) as L. rewrite (dist_sym C x u) in L. lia.
  - destruct (some_neighbour K u) as (w & E). destruct (covered u w E) as (x & X%V & L).
    apply count_positive. exists x. split; [| now apply Nat.eqb_eq].
    apply (in_closed C). rewrite (dist_sym C). pose proof (dist_step C x w u (adjacent_sym _ _ E)).
    lia.
Qed.

(** One colour class is the vertices at distance r from a broadcasting vertex. *)
Lemma value_odd r : r <= 1 -> (forall x, f x > 0 -> f x = 2 * r + 1) -> bipartite G.
Proof.
  intros R V. set (colour u := existsb (fun x => (0 <? f x) && (dist x u =? r)) (vertices G)).
  assert (I : forall u, colour u = true <-> exists x, f x > 0 /\ dist x u = r).
  { intros u. unfold colour. rewrite existsb_exists. setoid_rewrite andb_true_iff.
    setoid_rewrite Nat.ltb_lt. setoid_rewrite Nat.eqb_eq.
    split; intros (x & ?); exists x; intuition auto using all_listed. }
  clearbody colour. exists colour. intros u w E Q. pose proof (adjacent_sym _ _ E) as E'.
  assert (U : colour u = true).
  { destruct (covered u w E) as (x & X & L). rewrite (V x X) in L.
    pose proof (dist_step C x u w E). pose proof (dist_step C x w u E').
    assert (dist x u = 0 -> dist x w = 1) by (intros ->%(dist_zero C); now apply (dist_one C)).
    assert (dist x u = r \/ dist x w = r) as [|] by lia; [| rewrite Q]; apply I; eauto. }
  pose proof U as U'. rewrite Q in U'. apply I in U as (x & X & Dx), U' as (y & Y & Dy).
  destruct (same x y) as [<- | N].
  - destruct r as [|[|]]; [| | lia].
    + apply (dist_zero C) in Dx, Dy. apply (adjacent_differ _ _ E). congruence.
    + apply (dist_one C) in Dx, Dy. now rewrite (T x u w) in Dy.
  - pose proof (apart x y N X Y) as A. rewrite (V x X) in A.
    pose proof (dist_through C x y w). pose proof (dist_step C x u w E). lia.
Qed.

(** Lemma A: equality needs a bipartition or a perfect code. *)
Lemma at_equality :
  bipartite G \/ (forall x, f x = 0 \/ f x = 2) /\ perfect_code (fun x => f x =? 2).
Proof.
  destruct one_value as ([|[|[|[|]]]] & L & V); [lia | left | right | left | lia].
  - now apply (value_odd 0); [auto |].
  - split; [intros x; specialize (V x); lia | now apply value_two].
  - now apply (value_odd 1).
Qed.

End Broadcast.

(** ** The converse *)

(** The value k on a set whose vertices are more than k apart. *)
Lemma uniform_broadcast (S : G -> bool) k : k <= 2 ->
  (forall x y, S x = true -> S y = true -> dist x y <= k -> x = y) ->
  independent_broadcast (fun x => k * bit (S x)) /\
  weight (fun x => k * bit (S x)) = k * count S (vertices G).
Proof.
  intros L A. split; [split | now rewrite weight_sum, sum_scale, count_bits].
  - apply (B1_iff C). intros x. pose proof (ecc_at_least_two C K T x). destruct (S x); simpl; lia.
  - apply (B2_iff C). intros x y N. specialize (A x y).
    destruct (S x), (S y); simpl; try lia. destruct (le_lt_dec (dist x y) k); [tauto | lia].
Qed.

(** Lemma A: a bipartition reaches n/2. *)
Lemma half_from_colouring :
  bipartite G -> exists f : G -> nat, independent_broadcast f /\ 2 * weight f = order G.
Proof.
  intros (c & P). destruct (uniform_broadcast c 1) as [B S]; [auto | |].
  - intros x y X Y [| E%in_neighbours%P]%(in_closed C); congruence.
  - eexists. split; [exact B |]. rewrite S, count_bits.
    assert (E : half_edge_sum (fun u w => bit (c u) + bit (c w)) = 3 * order G).
    { rewrite <- (half_edge_sum_one K). apply half_edge_sum_ext. intros u w E%P.
      now destruct (c u), (c w). }
    rewrite half_edge_sum_add, (half_edge_sum_tail K), (half_edge_sum_head K) in E. lia.
Qed.

(** Lemma A: a perfect code reaches n/2. *)
Lemma two_on_a_code (c : G -> bool) : perfect_code c ->
  independent_broadcast (fun x => 2 * bit (c x)) /\ 2 * weight (fun x => 2 * bit (c x)) = order G.
Proof.
  intros P. destruct (uniform_broadcast c 2) as [B S]; [auto | |].
  - intros x y X Y L. destruct (dist_between C x y (min 1 (dist x y))) as (u & U & V); [lia |].
    rewrite (dist_sym C) in U. apply (code_unique c u); try assumption; apply (in_closed C); lia.
  - split; [exact B |]. rewrite S, <- (code_size c K P). lia.
Qed.

(** Lemma A. *)
Lemma lemma_A : exists b, is_alpha_b G b /\ 2 * b <= order G /\
  (2 * b = order G <-> bipartite G \/ has_perfect_code G).
Proof.
  destruct (alpha_b_exists G C) as (b & A). exists b. split; [exact A |].
  destruct A as [(f & B & <-) M]. pose proof (at_most_half f B) as L. split; [exact L |]. split.
  - intros [| [_ P]]%(at_equality f B); [now left | right; eexists; exact P].
  - intros [(g & Bg & E)%half_from_colouring | (c & [Bg E]%two_on_a_code)];
      specialize (M _ (ex_intro _ _ (conj Bg eq_refl))); lia.
Qed.

End Wide.
