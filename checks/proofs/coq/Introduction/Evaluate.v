(** * Section 1, as data

    The construction of Proposition 1.1 as plain data, for the comparison with the Python code. *)

From Coq Require Import List.
From Bcast Require Import Definitions Numbered Sums EdgeList Introduction.Construction.

(** Each function takes a graph on the vertices 0, ..., n - 1. *)
Definition construction (n : nat) (edges : list (nat * nat)) : graph :=
  with_universal_vertex (complement (numbered n edges)).

(** The order and the edges of the construction. The universal vertex has the number n. *)
Definition construct (n : nat) (edges : list (nat * nat)) : nat * list (nat * nat) :=
  let G := construction n edges in (order G, edge_list G).

(** α_b of the construction, by trying all functions that obey (B1). *)
Definition construction_alpha_b (n : nat) (edges : list (nat * nat)) : nat :=
  alpha_b (construction n edges).

(** α and α_b of a connected graph, by the same brute force. Sums.v proves both right. *)
Definition optima (n : nat) (edges : list (nat * nat)) : nat * nat :=
  let G := numbered n edges in (alpha G, alpha_b G).
