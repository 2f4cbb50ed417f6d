(** * Planarity, as data

    A search through all rotation systems, for the comparison with a planarity test. *)

From Coq Require Import List Arith Bool.
From Bcast Require Import Definitions Numbered Planarity.Drawings Planarity.Test.
Import ListNotations.

Fixpoint insertions (a : nat) (l : list nat) :=
  (a :: l) :: match l with [] => [] | b :: l => map (cons b) (insertions a l) end.

(** Each cyclic order of a list once: its first entry stays first. *)
Definition cyclic_orders (l : list nat) :=
  map (app (firstn 1 l)) (fold_right (fun a => flat_map (insertions a)) [[]] (tl l)).

(** All ways to take one entry from each list. *)
Definition choices {A} : list (list A) -> list (list A) :=
  fold_right (fun options later => flat_map (fun a => map (cons a) later) options) [[]].

(** The number of rotation systems that are plane drawings of the graph with these edges. *)
Definition plane_drawings (n : nat) (edges : list (nat * nat)) : nat :=
  let G := numbered n edges in
  let all := directed_edges G in
  let tables :=
    choices (map (fun x : G => cyclic_orders (map number (neighbours x))) (vertices G)) in
  length (filter (fun table =>
    let rows := map (from_table table) (vertices G) in
    let around (x : G) := nth (number x) rows [] in
    drawing_test around (faces_of around all)) tables).
