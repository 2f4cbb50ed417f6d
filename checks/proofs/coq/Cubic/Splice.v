(** * Definitions: splicing

    Splicing a graph F, with an edge ab, into some edges of a graph H.

    To splice F into the edge uv, in the direction u → v, take a new copy of F, delete uv and the
    copy's edge ab, and add the edges ub and av. The lines after [refine] only check that each
    result is what its type says (a simple graph, say), and a reader may skip them. *)

From Coq Require Import List Bool.
From Bcast Require Import Definitions Numbered Cubic.Tools.

Definition equal {G : graph} (x y : G) : bool := if same x y then true else false.

Lemma equal_spec {G : graph} (x y : G) : reflect (x = y) (equal x y).
Proof. unfold equal. destruct same; now constructor. Qed.

(** ** Arcs *)

(** Some edges of H, each with one direction. [A u v = true] says that A has the arc u → v. *)
Record arcs (H : graph) := {
  is_arc :> H -> H -> bool;
  arc_is_edge : forall u v, is_arc u v = true -> adjacent u v = true;
  one_way : forall u v, is_arc u v = true -> is_arc v u = false
}.

(** All edges of H, each with one direction. *)
Record orientation (H : graph) := {
  oriented :> arcs H;
  every_edge : forall u v, adjacent u v = true -> oriented u v = true \/ oriented v u = true
}.

Definition no_arc (H : graph) : arcs H.
Proof. refine {| is_arc _ _ := false |}; abstract easy. Defined.

(** The arc u → v alone, for an edge uv. *)
Definition one_arc {H : graph} (u v : H) : arcs H.
Proof.
  refine {| is_arc x y := if equal x u && equal y v then adjacent x y else false |}.
  - abstract (intros x y; now destruct (_ && _)).
  - abstract (intros x y; destruct (equal_spec x u), (equal_spec y v), (equal_spec y u); subst;
      simpl; rewrite ?no_loop; easy).
Defined.

(** H without the edges of A. *)
Definition minus (H : graph) (A : arcs H) : graph.
Proof.
  refine {|
    vertex := H;
    vertices := vertices H;
    adjacent x y := if adjacent x y then negb (A x y || A y x) else false;
    all_listed := all_listed H;
    listed_once := listed_once H;
    same := same
  |}.
  - abstract (intros; now rewrite undirected, orb_comm).
  - abstract (intros; now rewrite no_loop).
Defined.

(** An arc e of A is a pair of vertices: tail e → head e. *)
Definition arc {H : graph} (A : arcs H) := subtype (fun p : H * H => A (fst p) (snd p)).
Definition tail {H : graph} {A : arcs H} (e : arc A) : H := fst (proj1_sig e).
Definition head {H : graph} {A : arcs H} (e : arc A) : H := snd (proj1_sig e).
Definition all_arcs {H : graph} (A : arcs H) : list (arc A) :=
  passing _ (list_prod (vertices H) (vertices H)).

Definition same_arc {H : graph} {A : arcs H} : forall e e' : arc A, {e = e'} + {e <> e'}.
Proof. apply subtype_same. decide equality; apply same. Defined.

(** ** The spliced graph *)

(** F spliced into every arc of A. A vertex is [inl u] for a vertex u of H, or [inr (e, x)] for
    the vertex x in the copy of F that belongs to the arc e. *)
Definition splice (H : graph) (A : arcs H) (F : graph) (a b : F) : graph.
Proof.
  refine {|
    vertex := H + arc A * F;
    vertices := both (vertices H) (list_prod (all_arcs A) (vertices F));
    adjacent p q :=
      match p, q with
      | inl u, inl v => @adjacent (minus H A) u v
      | inl u, inr (e, x) | inr (e, x), inl u =>
        equal u (tail e) && equal x b || equal u (head e) && equal x a
      | inr (e, x), inr (e', y) =>
        if same_arc e e' then @adjacent (minus F (one_arc a b)) x y else false
      end
  |}.
  - abstract (intros [u | [[[u v] ?] x]]; apply in_or_app; [left | right]; apply in_map;
      [| apply in_prod; [apply in_passing, in_prod |]]; apply all_listed).
  - abstract (apply NoDup_both, NoDup_list_prod; [| apply passing_once, NoDup_list_prod |];
      apply listed_once).
  - abstract (intros [u | [e x]] [v | [e' y]]; try reflexivity; [apply undirected |];
      destruct (same_arc e e'), (same_arc e' e); try congruence; apply undirected).
  - abstract (intros [u | [e x]]; [| destruct same_arc; [| reflexivity]]; apply no_loop).
  - decide equality; [apply same | decide equality; [apply same | apply same_arc]].
Defined.
