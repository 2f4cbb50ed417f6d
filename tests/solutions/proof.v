(** A model solution of the task `proof`. *)

From Coq Require Import ZArith Lia.
Open Scope Z_scope.

Definition g (p q d : Z) : Z := if d <=? p then 0 else d - p + q - 1.

Lemma shift : forall p q d, g p q (d + 1) = g (p - 1) q d.
Proof.
  intros p q d. unfold g. destruct (Z.leb_spec (d + 1) p), (Z.leb_spec d (p - 1)); lia.
Qed.

Lemma hearing : forall k a d v, k >= 1 -> v >= 1 ->
  (v <= g (k - a) k d <-> a + d > Z.max v k).
Proof. intros k a d v K V. unfold g. destruct (Z.leb_spec d (k - a)); lia. Qed.
