(** * Definitions: the algorithm

    The algorithm in the proof of Theorem 1.2, as a program that Coq can run.

    The formulas are those of bcast/paper/. [Z.to_nat] regards an integer that is not negative
    as a natural number, [&&] is "and" for tests, and [list_max] of an empty list is 0. *)

From Coq Require Import List ZArith Bool.
From Bcast Require Import Definitions Distance Trees.Rooted Trees.Bounds.
Import ListNotations.
Local Open Scope Z_scope.

(** ** The conditions in constant time *)

(** The pair of Lemma 3.1 for two bounds, and the pair of d ↦ g(d + 1). *)
Definition meet (a b : bound) : bound :=
  let p := Z.max (fst a) (fst b) in (p, Z.min (g a (p + 1)) (g b (p + 1))).
Definition shifted (b : bound) : bound := (fst b - 1, snd b).

(** Conditions (iii), (iv) and (v) in constant time. Where (iv) would have p = −n − 1, the pair
    (−n, q + 1) has the same values at all d ≥ 0. *)
Definition solve_iii (b_in out1 : bound) := meet b_in (shifted out1).
Definition solve_iv (n : Z) (b_in out0 : bound) : bound :=
  let b := meet (shifted b_in) (shifted out0) in
  if - n <=? fst b then b else (fst b + 1, snd b + 1).
Definition below (lower upper : bound) :=
  let d := Z.max (fst lower) 0 + 1 in g lower d <=? g upper d.
Definition range_test (n : Z) (b : bound) :=
  (- n <=? fst b) && (fst b <=? n) && (1 <=? snd b) && (snd b <=? n).

(** ** Tables *)

(** The integers from [low] to [high], and all pairs in range. *)
Definition span (low high : Z) :=
  map (fun j => low + Z.of_nat j) (seq 0 (Z.to_nat (high - low + 1))).
Definition pairs (n : Z) : list bound := list_prod (span (- n) n) (span 1 n).

(** A table is stored in nested lists, by p_in, q_in, p_out and q_out. *)
Definition store {A} (n : Z) (h : bound -> A) :=
  map (fun p => map (fun q => h (p, q)) (span 1 n)) (span (- n) n).
Definition fetch {A} (n : Z) (missing : A) (stored : list (list A)) (b : bound) :=
  nth (Z.to_nat (snd b - 1)) (nth (Z.to_nat (fst b - - n)) stored []) missing.
Definition tabulate (n : Z) (h : bound -> bound -> nat) := store n (fun b_in => store n (h b_in)).
Definition entry (n : Z) t (b_in b_out : bound) := fetch n 0%nat (fetch n [] t b_in) b_out.

(** ** Filling them *)

(** An entry for T(u, 0) by Lemma 3.4, where e is the eccentricity of u. *)
Definition leaf_entry (e : nat) (b_in b_out : bound) : nat :=
  if snd b_out >? fst b_out then 0
  else Z.to_nat (Z.min (Z.of_nat e) (Z.min (g b_in 0) (fst b_out))).

(** An entry for T(u, i) by Lemma 3.6, from the tables t0 and t1 of its parts: try all out0 and
    out1 that pass (v), solve (iii) and (iv), and add. *)
Definition join_entry (n : Z) t0 t1 (b_in b_out : bound) : nat :=
  let outs0 := filter (below b_out) (pairs n) in
  let outs1 := filter (fun out1 => below b_out (shifted out1)) (pairs n) in
  list_max (flat_map (fun out0 =>
    let in1 := solve_iv n b_in out0 in
    if range_test n in1
    then map (fun out1 => entry n t0 (solve_iii b_in out1) out0 + entry n t1 in1 out1)%nat outs1
    else []) outs0).

(** The table of T(u, i): start from u alone, and join the tables of v_1, ..., v_i in turn.
    Coq wants to see that a recursion ends, so [levels] counts down. No tree has more than n. *)
Fixpoint fill {T : rooted} (n : Z) (levels : nat) (u : T) (i : nat) :=
  match levels with
  | O => []
  | S levels =>
    fold_left (fun t v => tabulate n (join_entry n t (fill n levels v (k v))))
      (firstn i (children u)) (tabulate n (leaf_entry (ecc u)))
  end.
Definition table {T : rooted} (u : T) (i : nat) := fill (Z.of_nat (order T)) (order T) u i.

(** The algorithm's answer: the entry of Lemma 3.3. *)
Definition algorithm (T : rooted) : nat :=
  let n := Z.of_nat (order T) in entry n (table (root T) (k (root T))) (-1, n) (n, 1).
