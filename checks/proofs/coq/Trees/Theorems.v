(** * The theorems of Section 3

    Section 3 of the paper, for every tree, every root and every order of the children.

    The statements speak of Rooted.v, Bounds.v, Compatible.v and Algorithm.v. Throughout, n is the
    order of the tree, and v is the child v_i of u. Running times are not treated here. *)

From Coq Require Import List ZArith.
From Bcast Require Import Definitions Distance.
From Bcast Require Import Trees.Rooted Trees.Bounds Trees.Compatible Trees.Algorithm.
From Bcast Require Trees.Subtrees Trees.Shape Trees.Arithmetic Trees.Search Trees.Outside.
From Bcast Require Trees.Splitting Trees.Values Trees.Table.
Import ListNotations.

(** ** The subtrees *)

(** Every tree has an order of the children for every root, so what follows covers them all. *)
Theorem ordering_exists : forall (G : graph) (r : G), tree G ->
  exists lists, ordered_tree {| graph_of := G; root := r; children := lists |}.
Proof. exact Subtrees.ordering_exists. Qed.

(** There is a child v_i for each i from 1 to k. *)
Theorem ith_child_exists : forall (T : rooted) (u : T) i,
  1 <= i <= k u -> exists v, ith_child u i v.
Proof. exact @Subtrees.ith_exists. Qed.

(** V(u, i) is u and i different components of T − u. Edges leave it at u only. V(u, 0) is u. *)
Theorem subtree_boundary : forall T, ordered_tree T -> forall (u : T) i,
  (forall x, In x (V u i) <-> x = u \/ exists j v, j <= i /\ ith_child u j v /\ linked u v x) /\
  (forall j j' v v', ith_child u j v -> ith_child u j' v' -> linked u v v' -> j = j') /\
  (forall x y, In x (V u i) -> ~ In y (V u i) -> adjacent x y = true -> x = u) /\
  V u 0 = [u].
Proof. exact @Shape.boundary. Qed.

(** V(u, i) induces a tree. *)
Theorem subtree_is_tree : forall T, ordered_tree T -> forall (u : T) i,
  exists (H : graph) (place : H -> T), induces (V u i) H place /\ tree H.
Proof. exact @Shape.subtree_is_tree. Qed.

(** The number of pairs (u, i) is 1 plus the sum of the degrees, which is 2n − 1. *)
Theorem subtree_count : forall T, ordered_tree T ->
  length (subtrees T) = 1 + list_sum (map degree (vertices T)) /\
  length (subtrees T) + 1 = 2 * order T.
Proof. exact @Shape.subtree_count. Qed.

(** V(u, i) is the disjoint union of V(u, i − 1) and V(v_i, k_i), joined by the edge u v_i. *)
Theorem subtree_partition : forall T, ordered_tree T -> forall (u v : T) i, ith_child u i v ->
  (forall x, In x (V u i) <-> In x (V u (i - 1)) \/ In x (V v (k v))) /\
  (forall x, In x (V u (i - 1)) -> ~ In x (V v (k v))) /\
  (forall x, In x (V v (k v)) -> dist u x = 1 + dist v x) /\
  (forall x, ~ In x (V v (k v)) -> dist v x = 1 + dist u x) /\
  (forall x y, In x (V u (i - 1)) -> In y (V v (k v)) -> dist x y = dist u x + 1 + dist v y).
Proof. exact @Subtrees.partition. Qed.

(** ** The bounds, and Lemmas 3.1 and 3.2 *)

(** The restriction of an independent broadcast obeys (C1) and (C2). *)
Theorem restriction : forall T, ordered_tree T -> forall (u : T) i f,
  independent_broadcast f -> C1 (V u i) f /\ C2 (V u i) f.
Proof. exact @Outside.restriction. Qed.

(** For x inside and a broadcasting y outside, (B2) says that f(x) is at most a value of g. *)
Theorem one_outsider : forall T, ordered_tree T -> forall (u : T) i f x y,
  In x (V u i) -> ~ In y (V u i) -> f y > 0 ->
  let p := (Z.of_nat (f y) - Z.of_nat (dist u y))%Z in let q := Z.of_nat (f y) in
  dist x y = dist u x + dist u y /\
  ((f x > 0 -> dist x y > max (f x) (f y)) <->
   (Z.of_nat (f x) <= g (p, q) (Z.of_nat (dist u x)))%Z).
Proof. exact @Outside.one_outsider. Qed.

(** A connected graph has a diameter. *)
Theorem diameter_exists : forall G, connected G -> exists D, is_diameter G D.
Proof. exact (fun G C => ex_intro _ _ (Outside.diameter_value G C)). Qed.

(** The pair of a broadcasting y has q > 0, and |p| and q are at most the diameter D ≤ n. *)
Theorem pair_range : forall G, connected G -> forall (u : G) f D y,
  is_diameter G D -> B1 f -> f y > 0 ->
  let p := (Z.of_nat (f y) - Z.of_nat (dist u y))%Z in let q := Z.of_nat (f y) in
  (0 < q <= Z.of_nat D /\ Z.abs p <= Z.of_nat D)%Z /\ D <= order G.
Proof. exact @Outside.pair_range. Qed.

(** Lemma 3.1, for the pair [first] and any number of others. *)
Theorem lemma1 : forall n first others, (forall b, In b (first :: others) -> in_range n b) ->
  let p := max_over fst first others in
  let q := min_over (fun b => g b (p + 1)) first others in
  in_range n (p, q) /\
  forall d, (d >= 0)%Z -> g (p, q) d = min_over (fun b => g b d) first others.
Proof. exact Arithmetic.lemma1. Qed.

(** If somebody outside broadcasts, one pair in range says which values that allows inside. *)
Theorem encoding_inwards : forall T, ordered_tree T -> forall (u : T) i f,
  B1 f -> (exists y, ~ In y (V u i) /\ f y > 0) ->
  exists b, in_range (Z.of_nat (order T)) b /\ forall x m, In x (V u i) ->
    (allowed (fun y => ~ In y (V u i)) f x m <-> (Z.of_nat m <= g b (Z.of_nat (dist u x)))%Z).
Proof. exact @Outside.encoding_inwards. Qed.

(** The same with inside and outside exchanged. *)
Theorem encoding_outwards : forall T, ordered_tree T -> forall (u : T) i f,
  B1 f -> (exists y, In y (V u i) /\ f y > 0) ->
  exists b, in_range (Z.of_nat (order T)) b /\ forall x m, ~ In x (V u i) ->
    (allowed (fun y => In y (V u i)) f x m <-> (Z.of_nat m <= g b (Z.of_nat (dist u x)))%Z).
Proof. exact @Outside.encoding_outwards. Qed.

(** Lemma 3.2 as printed. *)
Theorem lemma2 : forall n p q f distance : Z,
  (- n <= p <= n -> 1 <= q <= n -> 1 <= f <= n -> 1 <= distance <= n ->
   (forall d, d >= 1 -> g (p, q) d <= g (f, f) (d + distance)) <->
   Z.max (f - Z.max p 0) (q - p) <= distance)%Z.
Proof. exact Arithmetic.lemma2. Qed.

(** Lemma 3.2 holds at distance 0 too, and needs no upper bounds. *)
Theorem lemma2_zero : forall p q f distance : Z,
  (q >= 1 -> f >= 1 -> distance >= 0 ->
   (forall d, d >= 1 -> g (p, q) d <= g (f, f) (d + distance)) <->
   Z.max (f - Z.max p 0) (q - p) <= distance)%Z.
Proof. exact Arithmetic.lemma2_zero. Qed.

(** ** The values β, and Lemmas 3.3 to 3.6 *)

(** β exists for all pairs in range. *)
Theorem beta_exists : forall (T : rooted) (u : T) i n b_in b_out,
  in_range n b_in -> in_range n b_out -> exists b, is_beta u i b_in b_out b.
Proof. exact @Search.beta_exists. Qed.

(** β is the most that V(u, i) contributes to an independent broadcast with (C3) and (C4). *)
Theorem beta_meaning : forall T, ordered_tree T -> forall (u : T) i b_in b_out b,
  is_beta u i b_in b_out b <->
  greatest (fun w => exists f, independent_broadcast f /\
    C3 (V u i) u b_in f /\ C4 (V u i) u b_out f /\ weight_on (V u i) f = w) b.
Proof. exact @Values.beta_meaning. Qed.

(** Lemma 3.3: T(r, d(r)) is T, and α_b(T) = β((r, d(r)), (−1, n), (n, 1)). *)
Theorem lemma3 : forall T, ordered_tree T -> let n := Z.of_nat (order T) in
  V (root T) (degree (root T)) = vertices T /\
  forall b, is_alpha_b T b <-> is_beta (root T) (degree (root T)) (-1, n)%Z (n, 1)%Z b.
Proof. exact @Values.lemma3. Qed.

(** Lemma 3.4, with ecc(u) for the printed ecc(x). *)
Theorem lemma4 : forall T, ordered_tree T -> let n := Z.of_nat (order T) in
  forall (u : T) p_in q_in p_out q_out b,
  in_range n (p_in, q_in) -> in_range n (p_out, q_out) ->
  is_beta u 0 (p_in, q_in) (p_out, q_out) b ->
  (q_out > p_out -> Z.of_nat b = 0)%Z /\
  (q_out <= p_out -> Z.of_nat b = Z.min (Z.of_nat (ecc u)) (Z.min (g (p_in, q_in) 0) p_out))%Z.
Proof. exact @Values.lemma4. Qed.

(** Lemma 3.5, first part: outside the corner, a compatible function splits. *)
Theorem lemma5_forward : forall T, ordered_tree T -> let n := Z.of_nat (order T) in
  forall (u v : T) i, ith_child u i v ->
  forall b_in b_out f, in_range n b_in -> in_range n b_out -> ~ corner n b_in b_out ->
  compatible u i b_in b_out f ->
  exists in0 out0 in1 out1,
    compatible u (i - 1) in0 out0 f /\ compatible v (k v) in1 out1 f /\
    fitting n b_in b_out in0 out0 in1 out1.
Proof. exact @Splitting.forward. Qed.

(** The corner must be left out: f = 0 is compatible there, yet no pairs satisfy (iii) to (v). *)
Theorem lemma5_corner : forall T, ordered_tree T -> let n := Z.of_nat (order T) in
  (forall (u : T) i, compatible u i (- n, n)%Z (- n, n)%Z (fun _ => 0)) /\
  forall in0 out0 in1 out1, ~ fitting n (- n, n)%Z (- n, n)%Z in0 out0 in1 out1.
Proof. exact (fun T H => conj (Values.corner_silent H) (Arithmetic.corner_unfit _)). Qed.

(** Lemma 3.5, second part: conditions (i) to (v) make f compatible. *)
Theorem lemma5_converse : forall T, ordered_tree T -> let n := Z.of_nat (order T) in
  forall (u v : T) i, ith_child u i v ->
  forall b_in b_out in0 out0 in1 out1 f,
  compatible u (i - 1) in0 out0 f -> compatible v (k v) in1 out1 f ->
  fitting n b_in b_out in0 out0 in1 out1 ->
  compatible u i b_in b_out f.
Proof. exact @Splitting.converse. Qed.

(** Lemma 3.6: β is the greatest of the sums. At the corner there is no sum, and β is 0. *)
Theorem lemma6 : forall T, ordered_tree T -> let n := Z.of_nat (order T) in
  forall (u v : T) i, ith_child u i v ->
  forall b_in b_out b, in_range n b_in -> in_range n b_out -> is_beta u i b_in b_out b ->
  (~ corner n b_in b_out -> greatest (sum_of_parts u i v b_in b_out) b) /\
  (corner n b_in b_out -> b = 0 /\ forall s, ~ sum_of_parts u i v b_in b_out s).
Proof. exact @Values.lemma6. Qed.

(** Two pairs "in" whose g agree at all d ≥ 0 give the same β. *)
Theorem lemma6_any_solution : forall (T : rooted) (u : T) i b_in b_in' b_out b,
  (forall d, (d >= 0)%Z -> g b_in d = g b_in' d) ->
  (is_beta u i b_in b_out b <-> is_beta u i b_in' b_out b).
Proof. exact @Values.any_solution. Qed.

(** ** Theorem 1.2 *)

(** Theorem 1.2: every entry of the algorithm's table is β. *)
Theorem theorem2_table : forall T, ordered_tree T -> let n := Z.of_nat (order T) in
  forall (u : T) i, i <= k u -> forall b_in b_out, in_range n b_in -> in_range n b_out ->
  is_beta u i b_in b_out (entry n (table u i) b_in b_out).
Proof. exact @Table.table_right. Qed.

(** Theorem 1.2 without the running time: the algorithm's answer is α_b. *)
Theorem theorem2_correct : forall T, ordered_tree T -> is_alpha_b T (algorithm T).
Proof. exact @Table.algorithm_right. Qed.
