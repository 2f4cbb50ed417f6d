(** * Definitions for Section 1

    The notions behind Proposition 1.1: diameter, cliques, the complement, a universal vertex.

    A reader may skip everything between [Proof] and [Qed] or [Defined]. It only shows that the
    constructions are finite, simple graphs. *)

From Coq Require Import List Bool.
From Bcast Require Import Definitions Sums.

(** ** Diameter, cliques and independent sets *)

(** G is connected, and its largest distance is D. *)
Definition connected_with_diameter (G : graph) (D : nat) :=
  connected G /\ greatest (fun d => exists x y : G, is_distance x y d) D.

(** A largest clique of F has w vertices. *)
Definition clique {F : graph} (K : list F) :=
  NoDup K /\ forall x y, In x K -> In y K -> x <> y -> adjacent x y = true.
Definition is_clique_number (F : graph) (w : nat) :=
  greatest (fun k => exists K : list F, clique K /\ length K = k) w.

(** An independent set to which no vertex can be added. *)
Definition maximal_independent_set {G : graph} (I : list G) :=
  independent_set I /\ forall x, ~ independent_set (x :: I).

(** The value 1 on the list I, and 0 elsewhere. *)
Definition ones {G : graph} (I : list G) (x : G) := if member I x then 1 else 0.

(** ** The complement and the universal vertex *)

Section Constructions.
Variable F : graph.

(** In the complement, two distinct vertices are adjacent if they are not adjacent in F. *)
Definition non_adjacent (x y : F) := if same x y then false else negb (adjacent x y).

Lemma complement_undirected x y : non_adjacent x y = non_adjacent y x.
Proof. unfold non_adjacent. rewrite undirected. destruct (same x y), (same y x); congruence. Qed.

Lemma complement_no_loop x : non_adjacent x x = false.
Proof. unfold non_adjacent. now destruct same. Qed.

Definition complement : graph := {|
  vertex := F; vertices := vertices F; adjacent := non_adjacent; same := same;
  all_listed := all_listed F; listed_once := listed_once F;
  undirected := complement_undirected; no_loop := complement_no_loop |}.

(** F with a new vertex that is adjacent to all the old ones. *)
Inductive old_or_new := Old (x : F) | Universal.

Definition joined (x y : old_or_new) :=
  match x, y with Old x, Old y => adjacent x y | Universal, Universal => false | _, _ => true end.

Definition old_and_new := map Old (vertices F) ++ Universal :: nil.

Definition universal_same (x y : old_or_new) : {x = y} + {x <> y}.
Proof. decide equality. apply same. Defined.

Lemma universal_listed x : In x old_and_new.
Proof. apply in_or_app. destruct x; auto using in_map, all_listed, in_eq. Qed.

Lemma universal_once : NoDup old_and_new.
Proof.
  apply NoDup_append; [apply NoDup_map_injective; [apply listed_once | congruence] | |].
  - now repeat constructor.
  - now intros x (y & <- & _)%in_map_iff [|].
Qed.

Lemma universal_undirected x y : joined x y = joined y x.
Proof. destruct x, y; simpl; auto using undirected. Qed.

Lemma universal_no_loop x : joined x x = false.
Proof. destruct x; simpl; auto using no_loop. Qed.

Definition with_universal_vertex : graph := {|
  vertex := old_or_new; vertices := old_and_new; adjacent := joined; same := universal_same;
  all_listed := universal_listed; listed_once := universal_once;
  undirected := universal_undirected; no_loop := universal_no_loop |}.

End Constructions.
