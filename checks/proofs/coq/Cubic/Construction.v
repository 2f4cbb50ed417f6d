(** * Definitions: the cubic graph G

    The graph G that the reduction builds from a connected cubic graph H. *)

From Coq Require Import List Arith Bool.
From Bcast Require Import Definitions Distance Numbered Cubic.Splice.
Import ListNotations.

(** ** The two gadgets *)

(** K₄ (see Numbered.v) with its edge ab. [exist _ 0 eq_refl] is the vertex with the number 0. *)
Definition K4_a : K4 := exist _ 0 eq_refl.
Definition K4_b : K4 := exist _ 1 eq_refl.

(** The chamfered cube, as two mirror images on 0, ..., 15 and 16, ..., 31 and eight edges between
    them. In the first, 8 to 11 are corners of the cube, 12 to 15 are a square, and 0 to 7 lie on
    the four squares that the mirror cuts. Its edge ab lies on the square 0, 1, 17, 16. *)
Definition half_of_the_edges :=
  [(0, 1); (2, 3); (4, 5); (6, 7);
   (1, 8); (2, 8); (3, 9); (4, 9); (5, 10); (6, 10); (7, 11); (0, 11);
   (8, 12); (9, 13); (10, 14); (11, 15); (12, 13); (13, 14); (14, 15); (12, 15)].

Definition chamfered_cube := numbered 32
  (half_of_the_edges ++ map (fun '(x, y) => (16 + x, 16 + y)) half_of_the_edges ++
   map (fun x => (x, 16 + x)) (seq 0 8)).
Definition cube_a : chamfered_cube := exist _ 16 eq_refl.
Definition cube_b : chamfered_cube := exist _ 0 eq_refl.

(** ** The two steps *)

(** No edge has both ends equally far from the first vertex. For a connected graph this says that
    it is bipartite, by [cubic_bipartite_test] of Theorems.v. *)
Definition bipartite_test (H : graph) : bool :=
  match vertices H with
  | [] => true
  | r :: _ =>
    forallb (fun x => forallb (fun y => negb (dist r x =? dist r y)) (neighbours x)) (vertices H)
  end.

(** The first step: K₄ is spliced into the edge uv if H is bipartite, and otherwise into no edge. *)
Definition prepared (H : graph) (u v : H) : graph :=
  splice H (if bipartite_test H then one_arc u v else no_arc H) K4 K4_a K4_b.

(** The second step: the chamfered cube is spliced into every edge, in the direction that o says. *)
Definition chamfer (H : graph) (o : orientation H) : graph :=
  splice H o chamfered_cube cube_a cube_b.

(** G, for the choices uv and o. The vertex x of H is its vertex [original x]. *)
Definition cubic_reduction (H : graph) (u v : H) (o : orientation (prepared H u v)) : graph :=
  chamfer (prepared H u v) o.

Definition original {H : graph} {u v o} (x : H) : cubic_reduction H u v o := inl (inl x).
