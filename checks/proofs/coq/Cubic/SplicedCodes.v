(** * Lemma B

    Lemma B: splicing a cubic graph F with the three boundary states changes nothing about whether
    a perfect code exists.

    A code of H extends: in the copy on the arc u → v take a code of F that holds a exactly if u is
    in the code, and b exactly if v is. Conversely every code of the spliced graph is of this kind.
    The order of F is a multiple of 4, so counting in the copy shows that the code holds as many of
    a, b as of u, v, and ub and av are edges. *)

From Coq Require Import List Arith Bool Lia.
From Bcast Require Import Definitions Distance Sums.
From Bcast Require Import Cubic.Notions Cubic.Tools Cubic.Splice Cubic.Splicing Cubic.Codes.

Section SplicedCodes.
Context {H : graph} (A : arcs H) {F : graph} (a b : F) (AB : adjacent a b = true).
Notation G := (splice H A F a b).

(** ** A code extends *)

Definition copies_ends (D : G -> bool) :=
  forall e, D (inr (e, a)) = D (inl (tail e)) /\ D (inr (e, b)) = D (inl (head e)).

(** Such a set looks the same from a vertex of H as it would without the splicing. *)
Lemma seen_from_old D u : copies_ends D ->
  sum (fun p => bit (D p)) (@neighbours G (inl u)) = sum (fun v => bit (D (inl v))) (neighbours u).
Proof.
  intros E. rewrite (sum_permutation _ _ _ (neighbours_old A a b AB u)), sum_map.
  apply sum_ext. intros v _. f_equal. unfold toward.
  destruct link_of as [e _ <- | e <- _ |]; [apply E | apply E | reflexivity].
Qed.

(** Lemma B, one half: a perfect code of H extends. *)
Lemma code_extends (C : H -> bool) : three_states F a b -> perfect_code C ->
  exists D : G -> bool, perfect_code D /\ forall u, D (inl u) = C u.
Proof.
  intros ((Ca & Pa & Aa) & (Cb & Pb & Bb) & (Cn & Pn & An & Bn)) P.
  set (code (e : arc A) := if C (tail e) then Ca else if C (head e) then Cb else Cn).
  set (D (p : G) := match p with inl u => C u | inr (e, x) => code e x end).
  assert (E : copies_ends D).
  { intros e. simpl. unfold code. destruct (C (tail e)) eqn:U.
    - now rewrite (code_independent C _ _ P (arc_adjacent A e) U), (code_independent Ca a b).
    - destruct (C (head e)); [| easy].
      now rewrite (code_independent Cb b a Pb (adjacent_sym _ _ AB)). }
  exists D. split; [| reflexivity]. apply perfect_code_sum. intros [u | [e x]].
  - rewrite (seen_from_old D u E). now apply (perfect_code_sum C).
  - assert (Q : perfect_code (code e)) by (unfold code; now destruct (C (tail e)), (C (head e))).
    rewrite (sum_permutation _ _ _ (neighbours_new A a b AB e x)), sum_map.
    rewrite <- (proj1 (perfect_code_sum _) Q x). f_equal. apply sum_ext.
    intros y Y%in_neighbours%(inside_cases A a b e). f_equal.
    destruct Y as [(_ & -> & ->) | [(_ & -> & ->) | (_ & ->)]]; symmetry;
      [apply E .. | reflexivity].
Qed.

(** ** A code restricts *)

Lemma sum_on_one_arc (x y : F) c : adjacent x y = true ->
  half_edge_sum (fun u w => if one_arc x y u w then c else 0) = c.
Proof.
  intros E. rewrite (half_edge_sum_single _ x y E); [now rewrite (proj2 (one_arc_iff x y x y)) |].
  intros u w N. destruct (one_arc x y u w) eqn:P; [apply one_arc_iff in P; tauto | reflexivity].
Qed.

Hypothesis K : cubic F.

(** Lemma B: the count in one copy of F. *)
Lemma count_in_copy (D : G -> bool) e : perfect_code D ->
  order F + bit (D (inr (e, b))) + bit (D (inr (e, a))) =
  4 * sum (fun x => bit (D (inr (e, x)))) (vertices F) +
  bit (D (inl (head e))) + bit (D (inl (tail e))).
Proof.
  intros P. rewrite perfect_code_sum in P.
  assert (S : sum (fun x => bit (D (inr (e, x)))) (vertices F) +
              half_edge_sum (fun x y => bit (D (inside A a b e x y))) = 1 * order F).
  { unfold half_edge_sum, order. rewrite <- sum_add, <- sum_const. apply sum_ext. intros x _.
    rewrite <- (P (inr (e, x))).
    now rewrite (sum_permutation _ _ _ (neighbours_new A a b AB e x)), sum_map. }
  assert (E : half_edge_sum (fun x y => bit (D (inside A a b e x y)) +
                (if one_arc a b x y then bit (D (inr (e, b))) else 0) +
                (if one_arc a b y x then bit (D (inr (e, a))) else 0)) =
              half_edge_sum (fun x y => bit (D (inr (e, y))) +
                (if one_arc a b x y then bit (D (inl (head e))) else 0) +
                (if one_arc a b y x then bit (D (inl (tail e))) else 0))).
  { clear. apply half_edge_sum_ext. intros x y _. unfold inside. destruct (one_arc a b x y) eqn:Q.
    - rewrite (one_way _ _ _ _ Q). apply one_arc_iff in Q as (_ & -> & _). lia.
    - destruct (one_arc a b y x) eqn:R; [apply one_arc_iff in R as (-> & _) |]; lia. }
  rewrite !half_edge_sum_add, (half_edge_sum_head K) in E.
  rewrite !(half_edge_sum_flip (fun x y => if one_arc a b y x then _ else 0)) in E.
  rewrite !(sum_on_one_arc a b _ AB) in E. lia.
Qed.

(** Lemma B, the other half: a perfect code of the spliced graph restricts to H. *)
Lemma code_restricts (D : G -> bool) :
  has_perfect_code F -> perfect_code D -> perfect_code (fun u : H => D (inl u)).
Proof.
  intros (C & Four%(code_size C K)) P. assert (E : copies_ends D).
  { intros e. pose proof (count_in_copy D e P) as S. rewrite <- Four in S.
    assert (U : D (inl (tail e)) = true -> D (inr (e, b)) = false).
    { apply (code_independent D _ _ P), old_new. auto. }
    assert (V : D (inl (head e)) = true -> D (inr (e, a)) = false).
    { apply (code_independent D _ _ P), old_new. auto. }
    clear - S U V.
    destruct (D (inl (tail e))), (D (inl (head e))), (D (inr (e, a))), (D (inr (e, b)));
      cbn [Nat.b2n] in S;
      solve [auto | discriminate (U eq_refl) | discriminate (V eq_refl) | lia]. }
  apply perfect_code_sum. intros u. rewrite <- (seen_from_old D u E).
  now apply (perfect_code_sum D).
Qed.

(** Lemma B. *)
Lemma splice_keeps_codes : three_states F a b -> has_perfect_code G <-> has_perfect_code H.
Proof.
  intros S. split.
  - intros (D & P). eexists. apply (code_restricts D); [| exact P].
    destruct S as ((C & ? & _) & _). now exists C.
  - intros (C & (D & P & _)%(code_extends C S)). now exists D.
Qed.

End SplicedCodes.
