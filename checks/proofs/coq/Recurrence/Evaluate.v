(** * The tables W, as data

    The tables W of a small numbered tree, as plain data for a comparison with the Python code.

    [W_tables] takes the order n, the edges, the root, and the list of children of each vertex
    0, ..., n − 1. It gives the table of V(u, i), seen from u, for each u and each i = 0, ..., k.
    The rows are a = 0, ..., D + 1, and the columns are c = 0, ..., D + 1. For data that describe no
    ordered tree it gives the empty list. By [searched_is_table] these are the tables of Parts.v. *)

From Coq Require Import List.
From Bcast Require Import Definitions Distance Trees.Rooted Trees.Tests Recurrence.Rules.

Definition W_table (T : rooted) (u : T) (i : nat) :=
  let W := searched_table u (V u i) in
  let span := seq 0 (list_max (map ecc (vertices T)) + 2) in
  map (fun a => map (W a) span) span.
Definition W_tables := for_subtrees W_table.
