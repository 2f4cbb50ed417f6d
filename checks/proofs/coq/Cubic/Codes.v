(** * Perfect codes

    Perfect codes as sums. In a cubic graph a perfect code holds a quarter of the vertices. *)

From Coq Require Import List Arith Bool Lia.
From Bcast Require Import Definitions Distance Sums Cubic.Notions Cubic.Tools.
Import ListNotations.

Section Codes.
Context {G : graph}.
Implicit Types (x y u : G) (C : G -> bool).

Lemma perfect_code_sum C :
  perfect_code C <-> forall x, bit (C x) + sum (fun y => bit (C y)) (neighbours x) = 1.
Proof.
  split; intros P x; specialize (P x); (etransitivity; [| exact P]); [symmetry |];
    apply (count_bits C (x :: neighbours x)).
Qed.

Lemma perfect_code_ext C C' : (forall x, C x = C' x) -> perfect_code C -> perfect_code C'.
Proof. intros E P x. rewrite <- (filter_ext _ _ E). apply P. Qed.

Lemma code_unique C u x y : perfect_code C ->
  In x (u :: neighbours u) -> In y (u :: neighbours u) -> C x = true -> C y = true -> x = y.
Proof.
  intros P I J X Y. specialize (P u).
  pose proof (proj2 (filter_In C _ _) (conj I X)) as I'.
  pose proof (proj2 (filter_In C _ _) (conj J Y)) as J'.
  destruct (filter C _) as [|z [|]]; try discriminate.
  now destruct I' as [<- | []], J' as [<- | []].
Qed.

Lemma code_independent C x y : perfect_code C -> adjacent x y = true -> C x = true -> C y = false.
Proof.
  intros P E X. apply not_true_is_false. intros Y. apply (adjacent_differ _ _ E).
  apply (code_unique C x); auto using in_eq. right. now apply in_neighbours.
Qed.

(** A perfect code of a cubic graph holds a quarter of the vertices. *)
Lemma code_size C : cubic G -> perfect_code C -> 4 * count C (vertices G) = order G.
Proof.
  intros K P. rewrite perfect_code_sum in P.
  pose proof (sum_ext _ _ (vertices G) (fun x _ => P x)) as S. rewrite sum_add, sum_const in S.
  pose proof (half_edge_sum_head K (fun y => bit (C y))) as E. unfold half_edge_sum in E.
  rewrite count_bits. unfold order. lia.
Qed.

Definition code_test C := every (fun x => count C (x :: neighbours x) =? 1).

Lemma code_test_sound C : code_test C = true -> perfect_code C.
Proof. unfold code_test. rewrite every_iff. intros T x. apply Nat.eqb_eq, T. Qed.

End Codes.
