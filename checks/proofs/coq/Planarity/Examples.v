(** * Examples for planarity

    What the theorems of Theorems.v say of the faces. *)

From Coq Require Import List Lia.
From Bcast Require Import Definitions Numbered.
From Bcast Require Import Planarity.Drawings Planarity.Faces Planarity.Test Planarity.Theorems.

Theorem K4_is_planar_example :
  exists (around : K4 -> list K4) faces, are_the_faces around faces /\ length faces = 4.
Proof.
  destruct (cubic_drawing K4_cubic K4_is_planar) as (around & faces & _ & F & Euler).
  exists around, faces. split; [exact F |]. change (2 * (4 + length faces) = 16) in Euler. lia.
Qed.

Theorem K33_is_not_planar_example : forall (around : K33 -> list K33) faces,
  rotation_system around -> are_the_faces around faces -> length faces <> 5.
Proof.
  intros around faces R F L. destruct K33_is_not_planar as [C []]. split; [exact C | right].
  exists around, faces. do 2 (split; [assumption |]). now rewrite L.
Qed.
