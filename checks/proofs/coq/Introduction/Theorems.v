(** * The theorems of Section 1

    Section 1 of the paper. Of Proposition 1.1 this has the construction and its arithmetic, but
    neither its running time nor the hardness of cliques.

    The statements use Definitions.v and Construction.v, [dist] and [ecc] from Distance.v, and
    [member] from Sums.v. *)

From Coq Require Import List Arith.
From Bcast Require Import Definitions Distance Sums Introduction.Construction.
From Bcast Require Import Introduction.LowerBound Introduction.Universal Introduction.UpperBound.
From Bcast Require Import Introduction.OneMore.

(** ** The definitions make sense *)

(** The function [dist] is the distance. *)
Theorem intro_distance : forall G : graph, connected G ->
  forall (x y : G) d, is_distance x y d <-> d = dist x y.
Proof. exact @dist_is_distance. Qed.

(** The function [ecc] is the eccentricity. *)
Theorem intro_eccentricity : forall G : graph, connected G ->
  forall (x : G) e, is_eccentricity x e <-> e = ecc x.
Proof. exact @ecc_is_eccentricity. Qed.

(** Every graph has an independence number. *)
Theorem intro_alpha_exists : forall G : graph, exists a, is_alpha G a.
Proof. exact alpha_exists. Qed.

(** Every connected graph has a broadcast independence number. *)
Theorem intro_alpha_b_exists : forall G : graph, connected G -> exists b, is_alpha_b G b.
Proof. exact alpha_b_exists. Qed.

(** (B2) says that each broadcasting x silences all other vertices within distance f(x). *)
Theorem intro_abstract : forall (G : graph) (f : G -> nat),
  B2 f <-> forall x y d, f x > 0 -> y <> x -> is_distance x y d -> d <= f x -> f y = 0.
Proof. exact B2_as_silence. Qed.

(** ** Proposition 1.1 *)

(** A universal vertex does not change α. *)
Theorem intro_universal_alpha : forall (F : graph) a,
  order F >= 1 -> is_alpha F a -> is_alpha (with_universal_vertex F) a.
Proof. exact universal_alpha. Qed.

(** A universal vertex gives diameter 2 to a graph that is not complete. The paper says
    "non-empty"; a complete graph keeps the diameter 1. *)
Theorem intro_universal_diameter : forall F : graph,
  (exists x y : F, x <> y /\ adjacent x y = false) ->
  connected_with_diameter (with_universal_vertex F) 2.
Proof. exact universal_diameter. Qed.

(** At diameter 2, α_b = α. The paper also assumes α >= 3, which is not needed. *)
Theorem intro_diameter_two : forall (G : graph) a,
  connected_with_diameter G 2 -> is_alpha G a -> is_alpha_b G a.
Proof. exact diameter_two. Qed.

(** The complement of F with a universal vertex has the clique number of F as its α_b. *)
Theorem proposition1_construction : forall F : graph, order F >= 1 ->
  let G := with_universal_vertex (complement F) in
  connected G /\ order G = order F + 1 /\ exists w, is_clique_number F w /\ is_alpha_b G w.
Proof. exact clique_construction. Qed.

(** For large n, a factor (n + 1)^(1 − 1/k) is at most n^(1 − 1/2k). Here are the 2k-th powers. *)
Theorem proposition1_one_more : forall k n,
  k >= 1 -> n >= 4 * k -> (n + 1) ^ (2 * k - 2) <= n ^ (2 * k - 1).
Proof. exact one_more. Qed.

(** ** Bounds in terms of α *)

(** α_b >= α, from two vertices on. The paper does not set the single vertex aside. *)
Theorem intro_lower_bound : forall G : graph, connected G ->
  forall a b, order G >= 2 -> is_alpha G a -> is_alpha_b G b -> b >= a.
Proof. exact @alpha_le_alpha_b. Qed.

(** α_b <= 4α. *)
Theorem intro_upper_bound : forall G : graph, connected G ->
  forall a b, is_alpha G a -> is_alpha_b G b -> b <= 4 * a.
Proof. exact @alpha_b_le_four_alpha. Qed.

(** With degrees up to D, ones on a maximal independent set are within a factor 4D of α_b. *)
Theorem intro_approximation : forall G : graph, connected G ->
  forall (I : list G) D b, order G >= 2 -> (forall x : G, degree x <= D) ->
  maximal_independent_set I -> is_alpha_b G b ->
  independent_broadcast (ones I) /\ b <= 4 * D * weight (ones I).
Proof. exact @approximation. Qed.
