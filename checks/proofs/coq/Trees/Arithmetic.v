(** * The arithmetic of the bounds g

    Lemmas 3.1 and 3.2, and the constant-time formulas for conditions (iii) to (v).

    Each g is 0 up to p and a ramp of slope 1 from there. So once we know on which side of p each
    argument lies, every statement is linear, and [lia], Coq's solver for those, finds a proof. *)

From Coq Require Import List ZArith Bool Lia.
From Bcast Require Import Trees.Bounds Trees.Algorithm.
Local Open Scope Z_scope.

(** ** One bound *)

Lemma g_cases b d : d <= fst b /\ g b d = 0 \/ d > fst b /\ g b d = d - fst b + snd b - 1.
Proof. unfold g. destruct (Z.leb_spec d (fst b)); lia. Qed.

(** Replace each g in the goal by its two cases, and solve. *)
Ltac ramps :=
  unfold in_range in *; cbn [fst snd] in *;
  repeat match goal with |- context [g ?b ?d] =>
    generalize (g_cases b d); generalize (g b d); intro; cbn [fst snd]
  end; lia.

Lemma g_nonnegative b d : 1 <= snd b -> 0 <= g b d.
Proof. ramps. Qed.

Lemma g_shifted b d : g (shifted b) d = g b (d + 1).
Proof. unfold shifted. ramps. Qed.

(** The bound that the value m, at distance a from u, imposes beyond u. *)
Lemma g_imposed m a d : g (m - a, m) d = g (m, m) (d + a).
Proof. ramps. Qed.

(** What g means: (B2) for the values m and m' at distance d. *)
Lemma g_hearing m m' d : 1 <= m' -> (m <= g (m', m') d <-> (m > 0 -> d > Z.max m m')).
Proof. ramps. Qed.

(** ** Lemma 3.1 *)

Lemma meet_cases a b : 1 <= snd a -> 1 <= snd b ->
  fst (meet a b) = Z.max (fst a) (fst b) /\
  snd (meet a b) = fst (meet a b) + Z.min (snd a - fst a) (snd b - fst b).
Proof. intros. unfold meet. ramps. Qed.

(** Lemma 3.1 for two bounds. *)
Lemma g_meet a b d : 1 <= snd a -> 1 <= snd b -> g (meet a b) d = Z.min (g a d) (g b d).
Proof. intros A B. pose proof (meet_cases a b A B). ramps. Qed.

Lemma meet_in_range n a b : in_range n a -> in_range n b -> in_range n (meet a b).
Proof. intros. pose proof (meet_cases a b). ramps. Qed.

Lemma meet_all n first others : in_range n first -> (forall b, In b others -> in_range n b) ->
  let m := fold_right meet first others in
  in_range n m /\ fst m = max_over fst first others /\
  forall d, g m d = min_over (fun b => g b d) first others.
Proof.
  intros F. unfold max_over, min_over. induction others as [|b l IH]; intros R; [easy |].
  destruct IH as (M & P & Q); [auto with datatypes |]. specialize (R b (or_introl eq_refl)).
  cbn [fold_right map]. split; [now apply meet_in_range |]. split; [now rewrite <- P |].
  intros d. rewrite <- Q. apply g_meet; [apply R | apply M].
Qed.

(** Lemma 3.1: a minimum of bounds is a bound of the same form. *)
Lemma lemma1 n first others : (forall b, In b (first :: others) -> in_range n b) ->
  let p := max_over fst first others in
  let q := min_over (fun b => g b (p + 1)) first others in
  in_range n (p, q) /\ forall d, d >= 0 -> g (p, q) d = min_over (fun b => g b d) first others.
Proof.
  intros R. destruct (meet_all n first others) as (M & <- & Q); auto with datatypes.
  cbv zeta. rewrite <- Q. destruct (fold_right meet first others) as [p q]. cbn [fst].
  replace (g (p, q) (p + 1)) with q by ramps. auto.
Qed.

Lemma le_min_over z h first others :
  z <= min_over h first others <-> z <= h first /\ forall b, In b others -> z <= h b.
Proof.
  unfold min_over. rewrite <- Forall_forall. induction others as [|b l IH]; simpl.
  - split; [auto | tauto].
  - rewrite Z.min_glb_iff, Forall_cons_iff. tauto.
Qed.

(** ** Lemma 3.2 *)

(** Two bounds compare at all d ≥ 1 as they do where the lower one turns positive. *)
Lemma below_iff a b : 1 <= snd a -> 1 <= snd b ->
  (below a b = true <-> forall d, d >= 1 -> g a d <= g b d).
Proof.
  intros A B. unfold below. rewrite Z.leb_le. split; [| intros L; apply L; lia].
  intros L d D. revert L. ramps.
Qed.

(** Lemma 3.2, for the distance 0 too. *)
Lemma lemma2_zero p q f dist : q >= 1 -> f >= 1 -> dist >= 0 ->
  ((forall d, d >= 1 -> g (p, q) d <= g (f, f) (d + dist)) <->
   Z.max (f - Z.max p 0) (q - p) <= dist).
Proof.
  intros Q F D. split; [| intros; ramps].
  intros L. generalize (L (Z.max p 0 + 1) ltac:(lia)). clear L. ramps.
Qed.

(** Lemma 3.2 as printed. *)
Lemma lemma2 n p q f dist : - n <= p <= n -> 1 <= q <= n -> 1 <= f <= n -> 1 <= dist <= n ->
  ((forall d, d >= 1 -> g (p, q) d <= g (f, f) (d + dist)) <->
   Z.max (f - Z.max p 0) (q - p) <= dist).
Proof. intros. apply lemma2_zero; lia. Qed.

(** ** Conditions (iii) to (v), and the corner *)

Lemma range_test_iff n b : range_test n b = true <-> in_range n b.
Proof. unfold range_test, in_range. rewrite !andb_true_iff, !Z.leb_le. tauto. Qed.

(** Theorem 1.2: (iii) is solved in constant time. *)
Lemma solve_iii_solves n b_in out1 : in_range n b_in -> in_range n out1 ->
  in_range n (solve_iii b_in out1) /\ condition_iii b_in (solve_iii b_in out1) out1.
Proof.
  intros A B. unfold solve_iii. split.
  - generalize (meet_cases b_in (shifted out1)). generalize (meet b_in (shifted out1)).
    unfold shifted. intro. ramps.
  - intros d _. rewrite g_meet, g_shifted; [reflexivity | apply A | apply B].
Qed.

(** Theorem 1.2: (iv) is solved in constant time. *)
Lemma solve_iv_solves n b_in out0 : in_range n b_in -> in_range n out0 ->
  condition_iv b_in (solve_iv n b_in out0) out0.
Proof.
  intros A B d D. rewrite <- !g_shifted, <- g_meet; [| apply A | apply B].
  unfold solve_iv. generalize (meet (shifted b_in) (shifted out0)). intros b.
  destruct (Z.leb_spec (- n) (fst b)); [reflexivity | clear B; ramps].
Qed.

Lemma corner_iff n a b :
  corner n a b <-> fst a = - n /\ snd a = n /\ fst b = - n /\ snd b = n.
Proof. destruct a, b. unfold corner. simpl. intuition congruence. Qed.

Lemma corner_or_not n a b : corner n a b \/ ~ corner n a b.
Proof. rewrite corner_iff. lia. Qed.

(** The step that Lemma 3.5 passes over: outside the corner, that solution is in range. *)
Lemma solve_iv_in_range n b_in out0 : in_range n b_in -> in_range n out0 ->
  ~ corner n b_in out0 -> in_range n (solve_iv n b_in out0).
Proof.
  rewrite corner_iff. intros A B N. unfold solve_iv.
  generalize (meet_cases (shifted b_in) (shifted out0) (proj1 (proj2 A)) (proj1 (proj2 B))).
  generalize (meet (shifted b_in) (shifted out0)). intros b. unfold shifted.
  destruct (Z.leb_spec (- n) (fst b)); ramps.
Qed.

(** In range, g(0) is less than 2n. For two pairs (−n, n), (iv) asks for 2n. *)
Lemma iv_unsolvable n b_in in1 out0 :
  in_range n in1 -> condition_iv b_in in1 out0 -> ~ corner n b_in out0.
Proof. intros R IV [-> ->]. generalize (IV 0 ltac:(lia)). ramps. Qed.

(** Theorem 1.2: (v) is tested in constant time. *)
Lemma v_iff b_out out0 out1 : 1 <= snd b_out -> 1 <= snd out0 -> 1 <= snd out1 ->
  (condition_v b_out out0 out1 <-> below b_out out0 = true /\ below b_out (shifted out1) = true).
Proof.
  intros. rewrite !below_iff by assumption. split.
  - intros L. split; intros d D; specialize (L d D); rewrite ?g_shifted; lia.
  - intros [A B] d D. rewrite <- g_shifted. apply Z.min_glb; auto.
Qed.

(** The erratum of Lemma 3.5: at the corner no pairs in range satisfy (iv) and (v). *)
Lemma corner_unfit n in0 out0 in1 out1 : ~ fitting n (- n, n) (- n, n) in0 out0 in1 out1.
Proof.
  intros ((_ & R0 & R1 & _) & _ & IV & L). apply (iv_unsolvable _ _ _ _ R1 IV), corner_iff.
  specialize (L 1 ltac:(lia)). apply Z.min_glb_l in L. revert L. clear R1. ramps.
Qed.

(** The pair for a part in which nobody broadcasts: (−n, n − 1), or (−n, n) if (v) demands it. *)
Lemma silent_pair n b_out : n >= 2 -> in_range n b_out -> exists quiet,
  in_range n quiet /\
  (forall d, d >= 1 -> n <= g quiet d /\ g b_out d <= g quiet d <= g quiet (d + 1)) /\
  (g (- n, n) 1 <= g quiet 1 -> b_out = (- n, n)).
Proof.
  intros N R. destruct (corner_or_not n b_out b_out) as [[-> _] | F].
  - exists (- n, n). split; [assumption |]. split; [intros; ramps | reflexivity].
  - rewrite corner_iff in F. exists (- n, n - 1). split; [ramps |]. split; [intros; ramps |].
    intros L. exfalso. revert L. ramps.
Qed.
