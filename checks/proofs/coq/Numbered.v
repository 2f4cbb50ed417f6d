(** * Numbered graphs

    Concrete graphs on the vertices 0, ..., n - 1, from a list of edges, and tests that Coq can
    evaluate on them. The examples and the comparisons with the Python code start here. *)

From Coq Require Import List Arith Bool Lia Eqdep_dec.
From Bcast Require Import Definitions Distance.
Import ListNotations.

(** ** Subtypes *)

(** The members of a type that pass a test, as a type of their own. *)
Section Subtype.
Context {A : Type} (test : A -> bool).

Definition subtype := {a : A | test a = true}.

Lemma subtype_eq (x y : subtype) : proj1_sig x = proj1_sig y -> x = y.
Proof. destruct x, y; simpl; intros ->. f_equal. apply UIP_dec, bool_dec. Qed.

Definition subtype_same (same : forall a b : A, {a = b} + {a <> b}) (x y : subtype) :
  {x = y} + {x <> y}.
Proof.
  destruct (same (proj1_sig x) (proj1_sig y)); [left; now apply subtype_eq | right; congruence].
Defined.

Fixpoint passing (l : list A) : list subtype :=
  match l with
  | [] => []
  | a :: l =>
    match bool_dec (test a) true with left p => exist _ a p :: passing l | _ => passing l end
  end.

Lemma passing_values l : map (@proj1_sig _ _) (passing l) = filter test l.
Proof.
  induction l as [|a l IH]; simpl; [reflexivity |].
  destruct (bool_dec (test a) true) as [p | ->%not_true_is_false]; simpl; [| exact IH].
  now rewrite p, IH.
Qed.

Lemma in_passing (x : subtype) l : In (proj1_sig x) l -> In x (passing l).
Proof.
  intros I. assert (F : In (proj1_sig x) (filter test l)).
  { apply filter_In. split; [assumption | apply (proj2_sig x)]. }
  rewrite <- passing_values in F. now apply in_map_iff in F as (y & ->%subtype_eq & ?).
Qed.

Lemma passing_once l : NoDup l -> NoDup (passing l).
Proof.
  intros. apply (NoDup_map_inv (@proj1_sig _ _)). rewrite passing_values. now apply NoDup_filter.
Qed.

End Subtype.

(** ** A graph from its edges *)

Definition listed (edges : list (nat * nat)) (a b : nat) :=
  existsb (fun e => if fst e =? a then snd e =? b else false) edges.

(** The graph on 0, ..., n − 1 with these edges. *)
Definition numbered (n : nat) (edges : list (nat * nat)) : graph.
Proof.
  refine {|
    vertex := subtype (fun a => a <? n);
    vertices := passing _ (seq 0 n);
    adjacent x y :=
      let a := proj1_sig x in let b := proj1_sig y in
      negb (a =? b) && (listed edges a b || listed edges b a);
    same := subtype_same _ Nat.eq_dec
  |}.
  - abstract (intros [a L]; apply in_passing, in_seq; simpl; apply Nat.ltb_lt in L; lia).
  - abstract (apply passing_once, seq_NoDup).
  - abstract (intros; simpl; now rewrite Nat.eqb_sym, orb_comm).
  - abstract (intros; simpl; now rewrite Nat.eqb_refl).
Defined.

Definition number {n edges} (x : numbered n edges) : nat := proj1_sig x.

(** ** Tests, and K₄ *)

Definition connected_test (G : graph) :=
  match vertices G with
  | [] => false
  | x :: _ => forallb (fun y => dist x y <? order G) (vertices G)
  end.

Lemma connected_test_sound G : connected_test G = true -> connected G.
Proof.
  unfold connected_test. destruct (vertices G) as [|r l] eqn:V; [discriminate |]. rewrite <- V.
  rewrite forallb_forall. intros T. split; [unfold order; rewrite V; simpl; lia |].
  assert (W : forall y, walk r y (dist r y)).
  { intros y. apply (proj1 (steps_to_spec r y (order G) 0)), Nat.ltb_lt, T, all_listed. }
  intros x y. eexists. eapply walk_app; [apply walk_sym |]; apply W.
Qed.

Definition cubic_test (G : graph) := forallb (fun x => degree x =? 3) (vertices G).

Lemma cubic_test_sound G : cubic_test G = true -> cubic G.
Proof. unfold cubic_test. rewrite forallb_forall. intros T x. apply Nat.eqb_eq, T, all_listed. Qed.

Definition K4 := numbered 4 [(0, 1); (0, 2); (0, 3); (1, 2); (1, 3); (2, 3)].

Lemma K4_connected : connected K4.
Proof. now apply connected_test_sound. Qed.

Lemma K4_cubic : cubic K4.
Proof. now apply cubic_test_sound. Qed.
