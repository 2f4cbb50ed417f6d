(** Task 6: finish two proofs in Coq.

    Replace each [admit] with the missing steps, and [Admitted] with [Qed]. Leave g and the
    statements as they are. [coqc proof.v] shows what Coq makes of a step, and [Show.] prints the
    goal there. These tactics are enough:

      unfold g.                    replaces g by its definition
      destruct (Z.leb_spec x y).   makes two goals of a test [x <=? y], one for each outcome
      split.                       makes two goals of a [<->]
      lia.                         solves a goal of linear arithmetic

    Check it with:  bcast grade proof proof.v *)

From Coq Require Import ZArith Lia.
Open Scope Z_scope.

(** The largest value that the pair (p, q) allows at the depth d; see chapter 3 of the lesson. *)
Definition g (p q d : Z) : Z := if d <=? p then 0 else d - p + q - 1.

(** One step further is one less p. The proof of the paper's Lemma 3.5 uses this. *)
Lemma shift : forall p q d, g p q (d + 1) = g (p - 1) q d.
Proof.
  intros p q d. unfold g.
  destruct (Z.leb_spec (d + 1) p).
  - destruct (Z.leb_spec d (p - 1)).
    + reflexivity.
    + admit.
  - admit.
Admitted.

(** Where g comes from. A vertex with the value k lies a steps beyond u. One at the depth d can take
    the value v exactly if neither of the two hears the other. *)
Lemma hearing : forall k a d v, k >= 1 -> v >= 1 ->
  (v <= g (k - a) k d <-> a + d > Z.max v k).
Proof.
  intros k a d v k_positive v_positive.
  admit.
Admitted.
