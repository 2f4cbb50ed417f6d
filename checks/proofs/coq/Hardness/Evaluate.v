(** * Section 2, as data

    The graph G of Construction.v as plain data, for the comparison with the Python code. *)

From Coq Require Import List Arith.
From Bcast Require Import Definitions Numbered EdgeList Hardness.Construction.
Import ListNotations.

(** 0 for a vertex of H, 1 for a subdivision vertex, 2 for a centre and 3 for a leaf. *)
Definition role {H : graph} (z : reduction H) : nat :=
  match z with
  | Base (Original _) => 0
  | Base (Subdivision _) => 1
  | Centre _ => 2
  | Leaf _ _ => 3
  end.

(** [reduce n edges] takes H on the vertices 0, ..., n - 1. It gives the roles of the vertices
    0, 1, ... of G, and the edges (a, b) of G with a < b. The vertices of H keep their numbers. *)
Definition reduce (n : nat) (edges : list (nat * nat)) : list nat * list (nat * nat) :=
  let G := reduction (numbered n edges) in (map role (vertices G), edge_list G).
