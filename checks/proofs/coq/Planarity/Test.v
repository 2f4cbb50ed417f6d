(** * A test of a drawing that Coq can evaluate

    [drawing_test] decides the definition itself. [faces_of] only proposes the faces, so nothing
    needs to be proved about it. *)

From Coq Require Import List Arith Bool Permutation.
From Bcast Require Import Definitions Numbered Sums Planarity.Drawings.
Import ListNotations.

Section Lists.
Context {A : Type} (eq : forall a b : A, {a = b} + {a <> b}).

Definition same_pair (p q : A * A) : {p = q} + {p <> q}.
Proof. decide equality. Defined.

Definition steps (l : list A) := combine l (tl l ++ firstn 1 l).

Definition permutation_test (l m : list A) :=
  forallb (fun a => count_occ eq l a =? count_occ eq m a) (l ++ m).

Lemma permutation_test_iff l m : permutation_test l m = true <-> Permutation l m.
Proof.
  unfold permutation_test. rewrite (Permutation_count_occ eq), forallb_forall.
  setoid_rewrite Nat.eqb_eq. split; [| auto]. intros E a.
  destruct (in_dec eq a (l ++ m)) as [| N]; [auto |]. rewrite in_app_iff in N.
  rewrite !(proj1 (count_occ_not_In eq _ a)); tauto.
Qed.

End Lists.

Section Test.
Context {G : graph} (around : G -> list G).

Definition turn_test : (G * G) * (G * G) -> bool := fun '((x, y), (y', z)) =>
  if same y' y then if in_dec (same_pair same) (x, z) (steps (around y)) then true else false
  else false.

Definition face_test face := match face with [] => false | _ => forallb turn_test (steps face) end.

Lemma face_test_iff face : face_test face = true <-> is_face around face.
Proof.
  assert (T : forall d e, turn_test (d, e) = true <-> turn around d e).
  { intros [x y] [y' z]. simpl. destruct same; [destruct in_dec |]; intuition discriminate. }
  destruct face as [|c l]; [split; [easy | now intros []] |]. unfold face_test, is_face.
  rewrite forallb_forall. split.
  - split; [easy |]. intros. apply T. auto.
  - intros [_ F] [d e] I. now apply T, F.
Qed.

Definition drawing_test faces :=
  if 2 * (order G + length faces) =? length (directed_edges G) + 4 then
    every (fun x => permutation_test same (around x) (neighbours x)) && forallb face_test faces &&
    permutation_test (same_pair same) (concat faces) (directed_edges G)
  else false.

Lemma drawing_test_iff faces : drawing_test faces = true <-> plane_drawing around faces.
Proof.
  unfold drawing_test, plane_drawing, are_the_faces, rotation_system.
  rewrite <- andb_lazy_alt, !andb_true_iff, Nat.eqb_eq, every_iff, forallb_forall, Forall_forall.
  setoid_rewrite permutation_test_iff. setoid_rewrite face_test_iff. tauto.
Qed.

(** ** Tracing the faces *)

Definition next_edge : G * G -> G * G := fun '(x, y) =>
  match find (fun p => if same (fst p) x then true else false) (steps (around y)) with
  | Some (_, z) => (y, z)
  | None => (y, x)
  end.

(** The walk from d until it is back at [first], with at most so many edges. *)
Fixpoint trace (most : nat) (first d : G * G) :=
  match most with
  | 0 => []
  | S most =>
    let e := next_edge d in d :: if same_pair same e first then [] else trace most first e
  end.

(** The faces through these directed edges, in their order. *)
Definition faces_of (edges : list (G * G)) :=
  let most := length edges in
  fold_left (fun faces d =>
    if in_dec (same_pair same) d (concat faces) then faces else faces ++ [trace most d d]) edges [].

End Test.

(** A rotation system from a table, whose row x lists the numbers of the neighbours of x. *)
Definition from_table {n edges} (table : list (list nat)) (x : numbered n edges) :
  list (numbered n edges) := passing _ (nth (number x) table []).

Definition K4_around : K4 -> list K4 := from_table [[1; 2; 3]; [0; 3; 2]; [0; 1; 3]; [0; 2; 1]].

Definition K33 :=
  numbered 6 [(0, 3); (0, 4); (0, 5); (1, 3); (1, 4); (1, 5); (2, 3); (2, 4); (2, 5)].
