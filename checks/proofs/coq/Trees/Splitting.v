(** * Lemma 3.5

    Lemma 3.5: a compatible function splits in two, and two parts that fit can be glued.

    The proof is the paper's, with two additions. The pair that a part imposes starts from the pair
    of [silent_pair], so that it exists if nobody in the part broadcasts. And (iv) has a solution in
    range only outside the corner. *)

From Coq Require Import List ZArith Lia.
From Bcast Require Import Definitions Distance Trees.Rooted Trees.Bounds Trees.Compatible.
From Bcast Require Import Trees.Algorithm Trees.Arithmetic Trees.Subtrees Trees.Outside.

(** ** The pair that a part imposes *)

(** For a set X seen from w: the pair "out" that it imposes, cut off at [quiet]. It obeys (C4), and
    lets every other vertex have any value that (C2) lets it have. *)
Lemma promise {G : graph} (C : connected G) (w : G) X f quiet :
  let n := Z.of_nat (order G) in
  C1 X f -> in_range n quiet -> exists out,
    in_range n out /\ C4 X w out f /\ (forall d, g out d <= g quiet d)%Z /\
    forall z d, (z <= g quiet d)%Z ->
      (forall y, In y X -> f y > 0 ->
        (z <= g (Z.of_nat (f y), Z.of_nat (f y)) (d + Z.of_nat (dist w y)))%Z) ->
      (z <= g out d)%Z.
Proof.
  intros n A R. destruct (imposed_by_all C w f X quiet A R) as (out & Rout & Q).
  exists out. split; [assumption |]. split; [| split].
  - intros y I F d _. now apply (proj1 (Q _ d) (Z.le_refl _)).
  - intros d. apply (proj1 (Q _ d) (Z.le_refl _)).
  - intros z d L M. now apply Q.
Qed.

(** ** Splitting and gluing *)

Section Splitting.
Context {T : rooted} (O : ordered_tree T) {u v : T} {i : nat} (Ith : ith_child u i v).
Let C : connected T := proj1 (proj1 O).
Let n := Z.of_nat (order T).

Lemma in_first x : In x (V u (i - 1)) -> In x (V u i).
Proof. rewrite (in_parts O Ith). auto. Qed.

Lemma in_second x : In x (V v (k v)) -> In x (V u i).
Proof. rewrite (in_parts O Ith). auto. Qed.

Lemma parts_differ x y : In x (V u (i - 1)) -> In y (V v (k v)) -> x <> y.
Proof. intros I J ->. now apply (parts_disjoint O Ith y). Qed.

Lemma second_farther x :
  In x (V v (k v)) -> (Z.of_nat (dist u x) = Z.of_nat (dist v x) + 1)%Z.
Proof. intros ->%(second_part O Ith). lia. Qed.

(** Lemma 3.5, first part, outside the corner. *)
Lemma forward b_in b_out f : in_range n b_in -> in_range n b_out -> ~ corner n b_in b_out ->
  compatible u i b_in b_out f ->
  exists in0 out0 in1 out1,
    compatible u (i - 1) in0 out0 f /\ compatible v (k v) in1 out1 f /\
    fitting n b_in b_out in0 out0 in1 out1.
Proof.
  intros Rin Rout N (F1 & F2 & F3 & F4).
  destruct (silent_pair n b_out) as (quiet & Rq & Quiet & Corner);
    [pose proof (two_vertices O Ith); lia | assumption |].
  assert (A0 : C1 (V u (i - 1)) f) by (intros x ?%in_first; auto).
  assert (A1 : C1 (V v (k v)) f) by (intros x ?%in_second; auto).
  destruct (promise C u _ f quiet A0 Rq) as (out0 & R0 & P0 & Cap0 & Least0).
  destruct (promise C v _ f quiet A1 Rq) as (out1 & R1 & P1 & _ & Least1).
  destruct (solve_iii_solves n b_in out1 Rin R1) as [Rin0 III].
  pose proof (solve_iv_solves n b_in out0 Rin R0) as IV.
  assert (Rin1 : in_range n (solve_iv n b_in out0)).
  { apply solve_iv_in_range; try assumption. intros [? ->]. apply N. split; auto. }
  assert (Room : forall x d, In x (V u i) -> (Z.of_nat (f x) <= g quiet (Z.of_nat d + 1))%Z).
  { intros x d I%F1. pose proof (ecc_lt_order C x). specialize (Quiet (Z.of_nat d + 1)%Z). lia. }
  assert (Apart : forall x y, In x (V u (i - 1)) -> In y (V v (k v)) -> f x > 0 -> f y > 0 ->
    dist u x + 1 + dist v y > max (f x) (f y)).
  { intros x y I J. rewrite <- (between_parts O Ith) by assumption.
    apply F2; auto using in_first, in_second, parts_differ. }
  exists (solve_iii b_in out1), out0, (solve_iv n b_in out0), out1. split; [| split].
  - repeat split; try assumption; [intros x y ?%in_first ?%in_first; auto |].
    intros x I. rewrite III by lia. apply Z.min_glb; [auto using in_first |].
    apply Least1; [auto using in_first |]. intros y J F. specialize (Apart x y I J).
    apply g_hearing; lia.
  - repeat split; try assumption; [intros x y ?%in_second ?%in_second; auto |].
    intros y J. rewrite IV by lia.
    apply Z.min_glb; [rewrite <- second_farther; auto using in_second |].
    apply Least0; [auto using in_second |]. intros x I F. specialize (Apart x y I J).
    apply g_hearing; lia.
  - split; [auto |]. split; [assumption |]. split; [assumption |].
    intros d D. specialize (Quiet d D). apply Z.min_glb.
    + apply Least0; [lia |]. intros x I F. apply F4; auto using in_first.
    + apply Least1; [lia |]. intros y J F.
      rewrite <- Z.add_assoc, (Z.add_comm 1), <- second_farther by assumption.
      apply F4; auto using in_second.
Qed.

(** Lemma 3.5, second part. *)
Lemma converse b_in b_out in0 out0 in1 out1 f :
  compatible u (i - 1) in0 out0 f -> compatible v (k v) in1 out1 f ->
  fitting n b_in b_out in0 out0 in1 out1 -> compatible u i b_in b_out f.
Proof.
  intros (A1 & A2 & A3 & A4) (B1 & B2 & B3 & B4) (_ & III & IV & Five).
  assert (Apart : forall x y, In x (V u (i - 1)) -> In y (V v (k v)) -> f x > 0 -> f y > 0 ->
    dist x y > max (f x) (f y)).
  { intros x y I J P Q. rewrite (between_parts O Ith) by assumption.
    specialize (A3 x I). rewrite III in A3 by lia. apply Z.min_glb_r in A3.
    specialize (B4 y J Q (Z.of_nat (dist u x) + 1)%Z ltac:(lia)).
    pose proof (Z.le_trans _ _ _ A3 B4) as L. rewrite g_hearing in L; lia. }
  repeat split.
  - intros x [|]%(in_parts O Ith); auto.
  - intros x y [|]%(in_parts O Ith) [|]%(in_parts O Ith); auto.
    rewrite (dist_sym C), Nat.max_comm. auto.
  - intros x [I | J]%(in_parts O Ith).
    + specialize (A3 x I). rewrite III in A3; lia.
    + specialize (B3 x J). rewrite second_farther by assumption. rewrite IV in B3; lia.
  - intros x [I | J]%(in_parts O Ith) F d D; specialize (Five d D).
    + specialize (A4 x I F d D). lia.
    + specialize (B4 x J F (d + 1)%Z).
      rewrite second_farther, (Z.add_comm _ 1), Z.add_assoc by assumption. lia.
Qed.

End Splitting.
