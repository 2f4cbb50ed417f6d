(** * The theorems of Section 2

    Section 2 of the paper, for every connected cubic graph H, planar or not.

    H' is [subdivided H] and G is [reduction H], from Construction.v. Equations with 45n/2 or 3n/2
    are doubled, so that nothing is rounded. The theorems from [hardness_L] on also use Steps.v.
    Those files take [count] and [member] from Sums.v, and [subtype] and [passing] from Numbered.v.

    Not proved here: any running time, and so Theorem 1.1 itself. *)

From Coq Require Import List Arith.
From Bcast Require Import Definitions Distance Hardness.Construction Hardness.Steps.
From Bcast Require Import Hardness.Counts Hardness.Alpha Hardness.Distances Hardness.SingleSteps.
From Bcast Require Import Hardness.NormalForm Hardness.Sets Hardness.Collisions Hardness.Identity.
From Bcast Require Import Planarity.Drawings Hardness.Planar.
Import ListNotations.

(** ** The construction *)

(** G is connected. *)
Theorem hardness_connected : forall H : graph, connected H -> connected (reduction H).
Proof. exact @G_connected. Qed.

(** G is planar if H is. *)
Theorem hardness_planar : forall H : graph,
  connected_planar H -> cubic H -> connected_planar (reduction H).
Proof. exact G_planar. Qed.

(** G has 32n vertices. *)
Theorem hardness_order : forall H : graph, cubic H -> order (reduction H) = 32 * order H.
Proof. exact @order_G. Qed.

(** The largest degree in G is 4. *)
Theorem hardness_degree : forall H : graph,
  connected H -> cubic H -> maximum_degree (reduction H) 4.
Proof. intros. now apply maximum_degree_G. Qed.

(** G has 21n endvertices. *)
Theorem hardness_endvertices : forall H : graph,
  cubic H -> length (endvertices (reduction H)) = 21 * order H.
Proof. exact @endvertices_G. Qed.

(** ** The identity *)

(** H has m = 3n/2 edges, and α(H') = α(H) + m. *)
Theorem hardness_subdivision : forall H : graph, cubic H ->
  2 * number_of_edges H = 3 * order H /\
  exists a, is_alpha H a /\ is_alpha (subdivided H) (a + number_of_edges H).
Proof. exact @subdivision. Qed.

(** A largest independent set holds all endvertices; without them and their neighbours, G is H'. *)
Theorem hardness_peel : forall H : graph, cubic H ->
  (exists I : list (reduction H),
    independent_set I /\ is_alpha (reduction H) (length I) /\ forall z, endvertex z -> In z I) /\
  (forall z : reduction H,
    (~ endvertex z /\ forall e, endvertex e -> adjacent e z = false) <-> exists y, z = Base y) /\
  (forall y y' : subdivided H, adjacent (Base y) (Base y') = adjacent y y').
Proof. split; [now apply endvertices_in_optimum | split; [now apply peeled | easy]]. Qed.

(** α(G) = α(H') + 21n = α(H) + 45n/2. *)
Theorem hardness_alpha : forall H : graph, cubic H ->
  exists a a' b, is_alpha H a /\ is_alpha (subdivided H) a' /\ is_alpha (reduction H) b /\
    b = a' + 21 * order H /\ 2 * b = 2 * a + 45 * order H.
Proof. exact @three_alphas. Qed.

(** α_b(G) = α(G) = α(H) + 45n/2. *)
Theorem hardness_identity : forall H : graph, connected H -> cubic H ->
  exists a b, is_alpha H a /\ is_alpha (reduction H) b /\ is_alpha_b (reduction H) b /\
    2 * b = 2 * a + 45 * order H.
Proof. exact @identity. Qed.

(** α(H) >= k exactly when α_b(G) >= k + 45n/2. *)
Theorem hardness_decision : forall H : graph, connected H -> cubic H ->
  forall a b k, is_alpha H a -> is_alpha_b (reduction H) b ->
  (a >= k <-> 2 * b >= 2 * k + 45 * order H).
Proof. exact @decision. Qed.

(** ** The normal form *)

(** L(y) has 3 vertices for y in H and 6 otherwise. Each endvertex lies in exactly one L(y). *)
Theorem hardness_L : forall H : graph, connected H -> cubic H ->
  (forall u : H, length (L (Original u)) = 3) /\
  (forall d : dart H, length (L (Subdivision d)) = 6) /\
  (forall z : reduction H, endvertex z -> exists! y, In z (L y)).
Proof. intros H C Q. repeat split; intros; apply (L_length C Q) || now apply L_partition. Qed.

(** The first step: a value of 2 or more moves to a nearest endvertex. *)
Theorem hardness_step1 : forall H : graph, connected H -> cubic H ->
  forall (f : reduction H -> nat) (x y : reduction H),
  independent_broadcast f -> ~ endvertex x -> f x >= 2 -> nearest_endvertex x y ->
  let g := set y (f x) (set x 0 f) in independent_broadcast g /\ weight g = weight f.
Proof. exact @step1. Qed.

(** A centre with the value 1 gives way to its three leaves, which gains 2. *)
Theorem hardness_centres : forall H : graph, connected H ->
  forall (f : reduction H -> nat) (s : star H), independent_broadcast f -> f (Centre s) = 1 ->
  let g := ones_on (leaves_of s) (set (Centre s) 0 f) in
  independent_broadcast g /\ weight g = weight f + 2.
Proof. exact @centres. Qed.

(** The second step, if the centres next to y are silent. *)
Theorem hardness_step2 : forall H : graph, connected H -> cubic H ->
  forall (f : reduction H -> nat) (x : reduction H) (y : subdivided H),
  independent_broadcast f -> In x (L y) -> 2 <= f x <= 3 ->
  (forall s, anchor s = y -> f (Centre s) = 0) ->
  let g := ones_on (L y) f in independent_broadcast g /\ weight g >= weight f.
Proof. exact @step2. Qed.

(** The third step. *)
Theorem hardness_step3 : forall H : graph, connected H -> cubic H ->
  forall (f : reduction H -> nat) (x : reduction H) (d : dart H),
  independent_broadcast f -> In x (L (Subdivision d)) -> 4 <= f x <= 6 ->
  let g := ones_on (L (Subdivision d)) f in independent_broadcast g /\ weight g >= weight f.
Proof. exact @step3. Qed.

(** No step can be repeated for ever. *)
Theorem hardness_steps_stop : forall H : graph, connected H -> cubic H ->
  forall step (f : nat -> reduction H -> nat),
  In step [first_step; centre_step; second_step; third_step] ->
  ~ forall i, step (f i) (f (1 + i)).
Proof. exact @steps_stop. Qed.

(** The steps lead somewhere, and wherever they lead is a broadcast in normal form, no lighter. *)
Theorem hardness_normal_form : forall H : graph, connected H -> cubic H ->
  forall f : reduction H -> nat, independent_broadcast f ->
  (exists g, normalises f g) /\
  forall g, normalises f g ->
    independent_broadcast g /\ weight g >= weight f /\ forall x, normal x (g x).
Proof. intros. split; [now apply normalises_exists | intros; now apply normal_form]. Qed.

(** ** The sets I(x) *)

(** For a value k of 6 or more, a shortest path of length k / 2 stays in H' from y(2) on. *)
Theorem hardness_path : forall H : graph, connected H -> cubic H ->
  forall (x : reduction H) (y2 : subdivided H) k, In x (L y2) -> 6 <= k <= ecc x ->
  exists y, y 2 = y2 /\ path_into_H' x y (k / 2).
Proof. exact @path_exists. Qed.

(** Each I(x) is independent. In particular it lists no vertex twice. *)
Theorem hardness_I_independent : forall H : graph, connected H -> cubic H ->
  forall (x : reduction H) k I, is_I x k I -> independent_set I.
Proof. exact @I_independent. Qed.

(** One end of each edge of H' has six leaves. *)
Theorem hardness_six_leaves : forall H : graph, connected H -> cubic H ->
  forall y y' : subdivided H, adjacent y y' = true -> length (L y) = 6 \/ length (L y') = 6.
Proof. exact @six_leaves. Qed.

(** Each I(x) is large enough. *)
Theorem hardness_I_size : forall H : graph, connected H -> cubic H ->
  forall (x : reduction H) k I, is_I x k I ->
  length I >= k /\ (k >= 6 -> length I >= 3 * (k / 2 - 1) + 3).
Proof. exact @I_size. Qed.

(** ** Two sets neither meet nor touch *)

(** Sets that meet: the value 1 against any other. The paper treats only k' = 4. *)
Theorem hardness_meet_one : forall H : graph, connected H -> cubic H ->
  forall (x : reduction H) I x' k' I', two_sets x 1 I x' k' I' -> meet I I' ->
  k' >= 4 /\ (k' = 4 -> dist x x' <= 2) /\ (k' = 5 -> dist x x' <= 5) /\
  (k' >= 6 -> dist x x' <= k' / 2 + 2) /\ dist x x' <= k'.
Proof. exact @meet_one. Qed.

(** Sets that meet: both values 4 or 5. *)
Theorem hardness_meet_middle : forall H : graph, connected H -> cubic H ->
  forall (x : reduction H) k I x' k' I', two_sets x k I x' k' I' -> meet I I' ->
  4 <= k <= 5 -> 4 <= k' <= 5 -> dist x x' = 2.
Proof. exact @meet_middle. Qed.

(** Sets that meet: 4 or 5 against 6 or more. The paper has + 2 for the value 5 too. *)
Theorem hardness_meet_mixed : forall H : graph, connected H -> cubic H ->
  forall (x : reduction H) k I x' k' I', two_sets x k I x' k' I' -> meet I I' -> k' >= 6 ->
  (k = 4 -> dist x x' <= k' / 2 + 2) /\ (k = 5 -> dist x x' <= k' / 2 + 3).
Proof. exact @meet_mixed. Qed.

(** Sets that meet: both values 6 or more. *)
Theorem hardness_meet_large : forall H : graph, connected H -> cubic H ->
  forall (x : reduction H) k I x' k' I', two_sets x k I x' k' I' -> meet I I' ->
  k >= 6 -> k' >= 6 -> dist x x' <= k / 2 + k' / 2.
Proof. exact @meet_large. Qed.

(** No two endvertices are adjacent, and from the value 5 on I(x) holds only endvertices. *)
Theorem hardness_only_leaves : forall H : graph, connected H -> cubic H ->
  (forall x z : reduction H, endvertex x -> endvertex z -> adjacent x z = false) /\
  (forall (x : reduction H) k I z, is_I x k I -> k >= 5 -> In z I -> endvertex z).
Proof. intros H C Q. exact (conj (endvertices_apart Q) (only_leaves C Q)). Qed.

(** Sets that an edge joins contradict (B2). The paper's f is optimal, so it can also say that
    both values are 1 or 4. *)
Theorem hardness_touch : forall H : graph, connected H -> cubic H ->
  forall (x : reduction H) k I x' k' I', two_sets x k I x' k' I' -> touch I I' ->
  (k = 1 \/ k' = 1) /\ dist x x' <= max k k'.
Proof. exact @touch_close. Qed.

(** In normal form sets I(x) exist. Any such sets are disjoint, with a large independent union. *)
Theorem hardness_union : forall H : graph, connected H -> cubic H ->
  forall f : reduction H -> nat, independent_broadcast f -> (forall x, normal x (f x)) ->
  (exists I, forall x, f x > 0 -> is_I x (f x) (I x)) /\
  forall I, (forall x, f x > 0 -> is_I x (f x) (I x)) ->
    (forall x x', x <> x' -> f x > 0 -> f x' > 0 -> ~ meet (I x) (I x')) /\
    independent_set (union f I) /\ length (union f I) >= weight f.
Proof. intros. split; [now apply sets_exist | intros; now apply union_independent]. Qed.
