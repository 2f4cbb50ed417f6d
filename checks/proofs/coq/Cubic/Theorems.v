(** * The theorems on cubic graphs

    From a connected cubic graph H, the reduction builds a cubic graph G such that
    α_b(G) = n(G)/2 if H has a perfect code, and α_b(G) < n(G)/2 otherwise.

    This result is ours, not the paper's, and it is not peer-reviewed. The statements speak of
    Definitions.v, Distance.v, Notions.v, Splice.v and Construction.v, which take [numbered],
    [K4] and [subtype] from Numbered.v, and [both] from Tools.v. They hold for every choice of the
    edge uv for K₄ and of the orientation o. The running time of the reduction, and that perfect
    codes are NP-complete, are not proved here. *)

From Coq Require Import List.
From Bcast Require Import Definitions Distance Numbered Sums.
From Bcast Require Import Cubic.Notions Cubic.Splice Cubic.Construction Planarity.Drawings.
From Bcast Require Cubic.Tools Cubic.Wide Cubic.Splicing Cubic.SplicedCodes Cubic.Gadgets.
From Bcast Require Cubic.Territories Cubic.Reduction Cubic.Planar.

(** ** Lemmas A and B *)

(** Lemma A. *)
Theorem cubic_lemma_A : forall G : graph, wide G ->
  exists b, is_alpha_b G b /\ 2 * b <= order G /\
    (2 * b = order G <-> bipartite G \/ has_perfect_code G).
Proof. exact @Wide.lemma_A. Qed.

(** Lemma B, for any set of edges of any graph H. *)
Theorem cubic_lemma_B : forall (H : graph) (A : arcs H) (F : graph) (a b : F),
  adjacent a b = true -> cubic F -> three_states F a b ->
  (has_perfect_code (splice H A F a b) <-> has_perfect_code H).
Proof. exact @SplicedCodes.splice_keeps_codes. Qed.

(** Splicing keeps a graph cubic. *)
Theorem cubic_splicing : forall (H : graph) (A : arcs H) (F : graph) (a b : F),
  adjacent a b = true -> cubic H -> cubic F -> cubic (splice H A F a b).
Proof. exact @Splicing.splice_cubic. Qed.

(** K₄ and the chamfered cube meet the hypotheses of Lemma B. *)
Theorem cubic_gadgets :
  (adjacent K4_a K4_b = true /\ cubic K4 /\ three_states K4 K4_a K4_b) /\
  (adjacent cube_a cube_b = true /\ cubic chamfered_cube /\
   three_states chamfered_cube cube_a cube_b).
Proof. exact Gadgets.both_serve. Qed.

(** ** The construction, and Lemma C *)

(** The reduction uses K₄ exactly if H is bipartite. *)
Theorem cubic_bipartite_test : forall H : graph, connected H ->
  (bipartite_test H = true <-> bipartite H).
Proof. exact Reduction.bipartite_test_iff. Qed.

(** The choices that the reduction takes can be made. *)
Theorem cubic_choices_exist : forall H : graph, connected H -> cubic H ->
  exists (u v : H) (o : orientation (prepared H u v)), adjacent u v = true.
Proof. exact Reduction.choices_exist. Qed.

(** G is planar if H is. *)
Theorem cubic_planar : forall (H : graph) (u v : H) (o : orientation (prepared H u v)),
  connected_planar H -> cubic H -> connected_planar (cubic_reduction H u v o).
Proof. exact Planar.reduction_planar. Qed.

(** Lemma C. *)
Theorem cubic_lemma_C : forall (H : graph) (u v : H), connected H -> cubic H ->
  adjacent u v = true -> forall o : orientation (prepared H u v),
  let G := cubic_reduction H u v o in
  connected G /\ cubic G /\ triangle_free G /\ ~ bipartite G /\ wide G /\
  (bipartite H -> order G = 49 * (order H + 4)) /\ (~ bipartite H -> order G = 49 * order H).
Proof. exact Reduction.lemma_C. Qed.

(** ** The theorem *)

(** The theorem. *)
Theorem cubic_theorem : forall (H : graph) (u v : H), connected H -> cubic H ->
  adjacent u v = true -> forall o : orientation (prepared H u v),
  let G := cubic_reduction H u v o in
  exists b, is_alpha_b G b /\ 2 * b <= order G /\ (2 * b = order G <-> has_perfect_code H).
Proof. exact Reduction.reduction_alpha_b. Qed.

(** A perfect code of H extends to an independent broadcast on G of weight n(G)/2. *)
Theorem cubic_way_there : forall (H : graph) (u v : H), connected H -> cubic H ->
  forall (o : orientation (prepared H u v)) (C : H -> bool), perfect_code C ->
  let G := cubic_reduction H u v o in
  exists f : G -> nat, independent_broadcast f /\ 2 * weight f = order G /\
    forall x : H, f (original x) = if C x then 2 else 0.
Proof. exact Reduction.reduction_way_there. Qed.

(** Any such broadcast has only the values 0 and 2, and it shows a perfect code of H. *)
Theorem cubic_way_back : forall (H : graph) (u v : H), connected H -> cubic H ->
  adjacent u v = true -> forall o : orientation (prepared H u v),
  let G := cubic_reduction H u v o in
  forall f : G -> nat, independent_broadcast f -> 2 * weight f = order G ->
  (forall x, f x = 0 \/ f x = 2) /\ perfect_code (fun x : H => Nat.eqb (f (original x)) 2).
Proof. exact Reduction.reduction_way_back. Qed.
