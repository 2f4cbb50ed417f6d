(** * Section 3, as data

    The tables β of a small numbered tree, as plain data for a comparison with the Python code.

    Both functions take the order n, the edges, the root, and the list of children of each vertex
    0, ..., n − 1. They give one table for each u and each i = 0, ..., k, with a row for each pair
    "in" and a column for each pair "out", in the order of [pairs]. For data that describe no
    ordered tree they give the empty list. *)

From Coq Require Import List ZArith.
From Bcast Require Import Definitions Trees.Rooted Trees.Bounds Trees.Compatible Trees.Algorithm.
From Bcast Require Import Trees.Search Trees.Table Trees.Tests.

Definition rows (T : rooted) (h : bound -> bound -> nat) :=
  let P := pairs (Z.of_nat (order T)) in map (fun b_in => map (h b_in) P) P.

(** By the definition of β: try every function. *)
Definition beta_table (T : rooted) (u : T) (i : nat) :=
  let found := profiles (V u i) u in rows T (fun b_in b_out => best (bounds_test b_in b_out) found).
Definition beta_tables := for_subtrees beta_table.

(** By the algorithm, which is much slower on trees this small. *)
Definition algorithm_table (T : rooted) (u : T) (i : nat) :=
  let t := table u i in rows T (entry (Z.of_nat (order T)) t).
Definition algorithm_tables := for_subtrees algorithm_table.

(** They are the same, so by [theorem2_table] both hold β. *)
Theorem beta_table_right : forall T, ordered_tree T -> forall (u : T) i, i <= k u ->
  beta_table T u i = algorithm_table T u i.
Proof.
  intros T O u i K. apply map_ext_in. intros b_in Rin%in_pairs.
  apply map_ext_in. intros b_out Rout%in_pairs.
  exact (Distance.greatest_unique _ _ _ (best_is_beta u i Rin Rout)
    (table_right O u i K _ _ Rin Rout)).
Qed.
