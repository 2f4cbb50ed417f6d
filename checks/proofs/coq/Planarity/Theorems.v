(** * The theorems on planarity

    They test the definition of Drawings.v on one graph from each side. That both reductions keep a
    graph planar is stated in their own folders. *)

From Coq Require Import List Bool Lia.
From Bcast Require Import Definitions Numbered Sums.
From Bcast Require Import Planarity.Drawings Planarity.Faces Planarity.Test.

(** K₄ has a rotation system that satisfies Euler's formula. *)
Theorem K4_is_planar : connected_planar K4.
Proof.
  split; [exact K4_connected | right]. exists K4_around, (faces_of K4_around (directed_edges K4)).
  now apply drawing_test_iff.
Qed.

(** K₃,₃ is connected, and has no such rotation system. *)
Theorem K33_is_not_planar : connected K33 /\ ~ connected_planar K33.
Proof.
  split; [now apply connected_test_sound |]. intros P%few_faces.
  - change (order K33) with 6 in P. lia.
  - now apply cubic_test_sound.
  - assert (T : every (fun x : K33 => every (fun y => every (fun z =>
      negb (adjacent x y && adjacent y z && adjacent x z)))) = true) by reflexivity.
    intros x y z A B. repeat setoid_rewrite every_iff in T. specialize (T x y z).
    rewrite A, B in T. now apply negb_true_iff.
Qed.
