(** * Definitions: what planar means

    Draw a connected graph on an orientable surface, without crossings and with discs as its faces.
    The drawing is fixed by the clockwise order of the neighbours around each vertex, and the faces
    can be read from these orders. The surface is the sphere exactly if Euler's formula holds, and
    we take that as the definition. *)

From Coq Require Import List Permutation.
From Bcast Require Import Definitions.
Import ListNotations.

(** b comes right after a in the list l, where the first entry comes after the last. *)
Definition follows {A} (l : list A) (a b : A) := In (a, b) (combine l (tl l ++ firstn 1 l)).

(** [around x] lists the neighbours of x, each once, in some order. *)
Definition rotation_system {G : graph} (around : G -> list G) :=
  forall x, Permutation (around x) (neighbours x).

(** Each edge in both directions, so 2m pairs. *)
Definition directed_edges (G : graph) : list (G * G) :=
  flat_map (fun x => map (pair x) (neighbours x)) (vertices G).

(** Having come from x to y, go on to the neighbour of y that follows x. *)
Definition turn {G : graph} (around : G -> list G) : G * G -> G * G -> Prop :=
  fun '(x, y) '(y', z) => y' = y /\ follows (around y) x z.

(** A face is a closed walk that always turns so. Each directed edge lies on just one face. *)
Definition is_face {G : graph} (around : G -> list G) (face : list (G * G)) :=
  face <> [] /\ forall d e, follows face d e -> turn around d e.
Definition are_the_faces {G : graph} (around : G -> list G) (faces : list (list (G * G))) :=
  Forall (is_face around) faces /\ Permutation (concat faces) (directed_edges G).

(** Euler's formula n − m + f = 2, doubled. *)
Definition plane_drawing {G : graph} (around : G -> list G) (faces : list (list (G * G))) :=
  rotation_system around /\ are_the_faces around faces /\
  2 * (order G + length faces) = length (directed_edges G) + 4.

(** The formula is one for connected graphs. A lone vertex has no walk to show its face. *)
Definition connected_planar (G : graph) :=
  connected G /\ (order G = 1 \/ exists (around : G -> list G) faces, plane_drawing around faces).
