(** * A graph as a list of edges

    Any graph as plain data: its vertices are numbered from 0 in the order of their list. *)

From Coq Require Import List.
From Bcast Require Import Definitions.
Import ListNotations.

Fixpoint edges_among {G : graph} (l : list (nat * G)) : list (nat * nat) :=
  match l with
  | [] => []
  | (a, x) :: later =>
    map (fun p => (a, fst p)) (filter (fun p => adjacent x (snd p)) later) ++ edges_among later
  end.

(** The edges (a, b) with a < b, in lexicographic order. *)
Definition edge_list (G : graph) := edges_among (combine (seq 0 (order G)) (vertices G)).
