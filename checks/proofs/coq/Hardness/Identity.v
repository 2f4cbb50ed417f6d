(** * The identity

    α_b(G) = α(G) = α(H) + 45n/2.

    Bring a broadcast into normal form and trade it for the union of the sets I(x), which is
    independent and no smaller. The other inequality holds in every graph with an edge. *)

From Coq Require Import List Arith Lia.
From Bcast Require Import Definitions Distance Sums Introduction.LowerBound.
From Bcast Require Import Hardness.Construction Hardness.Counts Hardness.Steps Hardness.Distances.
From Bcast Require Import Hardness.Alpha Hardness.NormalForm Hardness.Collisions.

Section Identity.
Context {H : graph}.
Hypothesis (C : connected H) (Q : cubic H).
Notation G := (reduction H).

(** The end of Section 2: α_b(G) = α(G). *)
Lemma alpha_b_G a : is_alpha G a -> is_alpha_b G a.
Proof.
  intros [(I & S & <-) M]. split.
  - eexists. apply ones_broadcast; [now apply G_connected | | assumption].
    rewrite (order_G Q). destruct C. lia.
  - intros w (f & B & <-). destruct (normalises_exists C Q f) as [g R].
    destruct (normal_form C Q f g B R) as (B' & W & N), (sets_exist C Q g B' N) as [J T].
    destruct (union_independent C Q g J B' N T) as (_ & U & W').
    assert (length (union g J) <= length I) by eauto. lia.
Qed.

(** Section 2: m = 3n/2, and α(H') = α(H) + m. *)
Lemma subdivision : 2 * number_of_edges H = 3 * order H /\
  exists a, is_alpha H a /\ is_alpha (subdivided H) (a + number_of_edges H).
Proof. split; [apply (edges_H Q) |]. destruct (alpha_exists H). eauto using alpha_H'. Qed.

(** Section 2: α(G) = α(H') + 21n = α(H) + 45n/2. *)
Lemma three_alphas : exists a a' b, is_alpha H a /\ is_alpha (subdivided H) a' /\ is_alpha G b /\
  b = a' + 21 * order H /\ 2 * b = 2 * a + 45 * order H.
Proof.
  destruct subdivision as (E & a & A & A'). pose proof (alpha_G Q _ A').
  do 3 eexists. do 3 (split; [eassumption |]). lia.
Qed.

(** The identity behind Theorem 1.1. *)
Lemma identity :
  exists a b, is_alpha H a /\ is_alpha G b /\ is_alpha_b G b /\ 2 * b = 2 * a + 45 * order H.
Proof.
  destruct three_alphas as (a & a' & b & A & _ & B & _ & E).
  exists a, b. exact (conj A (conj B (conj (alpha_b_G b B) E))).
Qed.

(** Theorem 1.1: the reduction keeps the answer. *)
Lemma decision a b k : is_alpha H a -> is_alpha_b G b -> a >= k <-> 2 * b >= 2 * k + 45 * order H.
Proof.
  intros A B. destruct identity as (a' & b' & A' & _ & B' & E).
  rewrite (greatest_unique _ _ _ A A'), (greatest_unique _ _ _ B B'). lia.
Qed.

End Identity.
