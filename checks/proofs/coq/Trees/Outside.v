(** * Inside and outside

    What the two sides of a subtree impose on each other.

    A broadcasting y bounds the other side by one g, since every path to it runs through u. By
    Lemma 3.1, any number of them together do the same. *)

From Coq Require Import List ZArith Bool Lia.
From Bcast Require Import Definitions Distance Trees.Rooted Trees.Bounds Trees.Compatible.
From Bcast Require Import Trees.Algorithm Trees.Arithmetic Trees.Subtrees Trees.Search.

(** ** The bounds that vertices impose *)

Section Imposed.
Context {G : graph} (C : connected G) (u : G) (f : G -> nat).
Let n := Z.of_nat (order G).

(** The pair (p, q) of the paper's (2), for a broadcasting y. *)
Definition imposed (y : G) : bound := (Z.of_nat (f y) - Z.of_nat (dist u y), Z.of_nat (f y))%Z.

Lemma imposed_in_range y : 0 < f y <= ecc y -> in_range n (imposed y).
Proof.
  pose proof (ecc_lt_order C y). pose proof (dist_lt_order C u y).
  unfold in_range, imposed. cbn [fst snd]. lia.
Qed.

(** One pair for the minimum of [first] and of all that the vertices of X impose. *)
Lemma imposed_by_all X first : C1 X f -> in_range n first -> exists b, in_range n b /\
  forall z d, (z <= g b d <-> z <= g first d /\ forall y, In y X -> (f y > 0)%nat ->
    z <= g (Z.of_nat (f y), Z.of_nat (f y)) (d + Z.of_nat (dist u y)))%Z.
Proof.
  intros A R. destruct (meet_all n first (map imposed (loud X f)) R) as (M & _ & Q).
  { intros b (y & <- & []%in_loud)%in_map_iff. apply imposed_in_range. auto. }
  eexists. split; [exact M |]. intros z d. rewrite Q, le_min_over. apply and_iff_compat_l. split.
  - intros L y I P. rewrite <- g_imposed. now apply L, (in_map imposed), in_loud.
  - intros L b (y & <- & []%in_loud)%in_map_iff. unfold imposed. rewrite g_imposed. auto.
Qed.

Lemma encoded (P : G -> Prop) X : (forall y, In y X <-> P y) -> B1 f ->
  (exists y, P y /\ f y > 0) -> exists b, in_range n b /\
    forall x m, (forall y, P y -> dist x y = dist u x + dist u y) ->
      (allowed P f x m <-> (Z.of_nat m <= g b (Z.of_nat (dist u x)))%Z).
Proof.
  intros E A (y0 & P0 & F0). rewrite (B1_iff C) in A.
  destruct (imposed_by_all X (imposed y0)) as (b & R & Q);
    [now intros x _ | apply imposed_in_range; auto |].
  exists b. split; [assumption |]. intros x m D. rewrite Q. unfold imposed. rewrite g_imposed.
  clear Q R. split.
  - intros L. split; [specialize (L y0 P0); specialize (D y0 P0) |
      intros y I%E F; specialize (L y I); specialize (D y I)]; apply g_hearing; lia.
  - intros [_ L] y I M F. specialize (L y (proj2 (E y) I) F). specialize (D y I).
    rewrite g_hearing in L; lia.
Qed.

(** After the paper's (2): q is positive, and |p| and q are at most the diameter. *)
Lemma pair_range D y : is_diameter G D -> B1 f -> f y > 0 ->
  let p := (Z.of_nat (f y) - Z.of_nat (dist u y))%Z in let q := Z.of_nat (f y) in
  (0 < q <= Z.of_nat D /\ Z.abs p <= Z.of_nat D)%Z /\ D <= order G.
Proof.
  intros [(a & b & Q%(dist_is_distance C)) M] A F. rewrite (B1_iff C) in A. specialize (A y).
  assert (L : forall x z : G, dist x z <= D).
  { intros x z. apply M. exists x, z. now apply dist_is_distance. }
  destruct (ecc_attained y) as [z E]. pose proof (L y z). pose proof (L u y).
  pose proof (dist_lt_order C a b). cbv zeta. lia.
Qed.

End Imposed.

Lemma diameter_value (G : graph) : connected G -> is_diameter G (list_max (map ecc (vertices G))).
Proof.
  intros C. split.
  - pose proof (proj1 C) as L. unfold order in L.
    assert (r : G) by (destruct (vertices G); [simpl in L; lia | assumption]). clear L.
    induction (vertices G) as [|x l IH]; simpl.
    + exists r, r. now rewrite (dist_is_distance C), dist_refl.
    + apply Nat.max_case; [| assumption]. destruct (ecc_attained x) as [y <-].
      exists x, y. now apply dist_is_distance.
  - intros d (x & y & ->%(dist_is_distance C)). apply (Nat.le_trans _ _ _ (dist_le_ecc x y)).
    generalize (in_map ecc _ _ (all_listed G x)). generalize (ecc x).
    apply Forall_forall, list_max_le, le_n.
Qed.

(** ** The two sides of a subtree *)

Section Outside.
Context {T : rooted} (O : ordered_tree T) (u : T) (i : nat) (f : T -> nat).
Let C : connected T := proj1 (proj1 O).

(** Section 3: a restricted broadcast obeys (C1) and (C2). *)
Lemma restriction : independent_broadcast f -> C1 (V u i) f /\ C2 (V u i) f.
Proof. intros [A B]. rewrite (B1_iff C) in A. rewrite (B2_iff C) in B. split; red; auto. Qed.

(** The paper's (2): one vertex outside bounds the inside by g. *)
Lemma one_outsider x y : In x (V u i) -> ~ In y (V u i) -> f y > 0 ->
  let p := (Z.of_nat (f y) - Z.of_nat (dist u y))%Z in let q := Z.of_nat (f y) in
  dist x y = dist u x + dist u y /\
  ((f x > 0 -> dist x y > max (f x) (f y)) <->
   (Z.of_nat (f x) <= g (p, q) (Z.of_nat (dist u x)))%Z).
Proof.
  intros I N F. pose proof (through_u O u i x y I N). cbv zeta. rewrite g_imposed, g_hearing; lia.
Qed.

(** After Lemma 3.1: one pair "in" stands for all that the outside imposes. *)
Lemma encoding_inwards : B1 f -> (exists y, ~ In y (V u i) /\ f y > 0) ->
  exists b, in_range (Z.of_nat (order T)) b /\ forall x m, In x (V u i) ->
    (allowed (fun y => ~ In y (V u i)) f x m <-> (Z.of_nat m <= g b (Z.of_nat (dist u x)))%Z).
Proof.
  intros A E.
  destruct (encoded C u f (fun y => ~ In y (V u i))
    (filter (fun y => negb (inside u i y)) (vertices T))) as (b & R & Q); try assumption.
  - intros y. rewrite filter_In, V_inside, negb_true_iff, not_true_iff_false.
    pose proof (all_listed T y). tauto.
  - exists b. split; [assumption |]. intros x m I. apply Q. intros y. now apply (through_u O).
Qed.

(** After Lemma 3.1: one pair "out" stands for all that the inside imposes. *)
Lemma encoding_outwards : B1 f -> (exists y, In y (V u i) /\ f y > 0) ->
  exists b, in_range (Z.of_nat (order T)) b /\ forall x m, ~ In x (V u i) ->
    (allowed (fun y => In y (V u i)) f x m <-> (Z.of_nat m <= g b (Z.of_nat (dist u x)))%Z).
Proof.
  intros A E. destruct (encoded C u f (fun y => In y (V u i)) (V u i)) as (b & R & Q); try easy.
  exists b. split; [assumption |]. intros x m N. apply Q. intros y I.
  now rewrite (dist_sym C x), (through_u O u i y x), Nat.add_comm.
Qed.

End Outside.
