(** * The cubic graph, as data

    The construction and the table of Lemma C as plain data, to be compared with the Python code. *)

From Coq Require Import List Arith.
From Bcast Require Import Definitions Numbered EdgeList Cubic.Splice Cubic.Construction.
From Bcast Require Import Cubic.Gadgets Cubic.Reduction.
Import ListNotations.

(** The order and the edges of G, for the graph H on 0, ..., n - 1 with the given edges, and the
    edge uv for K₄. The result is [None] if uv is not an edge.

    The vertices of H keep their numbers, and those of K₄ follow if H is bipartite. Then each edge
    is directed towards its larger end, and gets the next 32 numbers, in lexicographic order. *)
Definition cubic_graph (n : nat) (edges : list (nat * nat)) (u v : nat) :
  option (nat * list (nat * nat)) :=
  let H := numbered n edges in
  match nth_error (vertices H) u, nth_error (vertices H) v with
  | Some x, Some y =>
    if adjacent x y then
      let G := cubic_reduction H x y (forward _) in Some (order G, edge_list G)
    else None
  | _, _ => None
  end.

(** The chamfered cube: its edges, a and b. *)
Definition cubic_gadget : list (nat * nat) * nat * nat :=
  (edge_list chamfered_cube, number cube_a, number cube_b).

(** For r = 0, ..., 18, the least number of vertices within r of x among an original vertex p and
    its three gadgets, where x is p or lies in the near half of one of them. *)
Definition cubic_ball_table (_ : unit) : list nat :=
  let rows := map (fun x => distances x 8) near_half in
  map (fun r => fold_right min (around_centre r) (map (fun own => around own r) rows)) (seq 0 19).
