(** * One vertex more

    The arithmetic that takes Proposition 1.1 from the order n to the order n + 1.

    Each factor n + 1 in place of n costs about a share 1/n, so m of them cost at most a factor 2
    while n >= 2m. One more factor n pays for that. *)

From Coq Require Import Arith Lia.

Lemma shares n m : forall rest, m + rest = n + 1 -> (n + 1) ^ m * rest <= n ^ m * (n + 1).
Proof.
  induction m as [|m IH]; intros rest E; [simpl; lia |].
  specialize (IH (rest + 1) ltac:(lia)). rewrite !Nat.pow_succ_r'.
  assert (L : (n + 1) * rest <= n * (rest + 1)) by lia.
  apply (Nat.mul_le_mono_l _ _ ((n + 1) ^ m)) in L. apply (Nat.mul_le_mono_l _ _ n) in IH. lia.
Qed.

(** Proposition 1.1: the new vertex does not spoil the factor. *)
Lemma one_more k n : k >= 1 -> n >= 4 * k -> (n + 1) ^ (2 * k - 2) <= n ^ (2 * k - 1).
Proof.
  intros K N. replace (2 * k - 1) with (S (2 * k - 2)) by lia. rewrite Nat.pow_succ_r'.
  pose (m := 2 * k - 2). fold m. pose (rest := n + 1 - m).
  pose proof (shares n m rest ltac:(lia)) as B.
  assert (L : n + 1 <= n * rest).
  { apply Nat.le_trans with (n * 2); [| apply Nat.mul_le_mono_l]; lia. }
  apply (Nat.mul_le_mono_l _ _ (n ^ m)) in L. apply (Nat.mul_le_mono_pos_r _ _ rest); lia.
Qed.
