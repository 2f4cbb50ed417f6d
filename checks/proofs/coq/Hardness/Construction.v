(** * Definitions: the graphs H' and G

    The reduction of Section 2: from a graph H to H' = [subdivided H] and G = [reduction H].

    A reader may skip everything between [Proof] and [Qed] or [Defined]. It only shows that the
    vertex lists are complete and repeat nothing, and that the graphs are simple. *)

From Coq Require Import List Arith Bool.
From Bcast Require Import Definitions Numbered Sums.
Import ListNotations.

Definition endvertex {G : graph} (x : G) := degree x = 1.
Definition endvertices (G : graph) := filter (fun x : G => degree x =? 1) (vertices G).
Definition maximum_degree (G : graph) (d : nat) := greatest (fun k => exists x : G, degree x = k) d.

(** The three leaves of a star. The paper writes K_{1,4}, but draws and counts K_{1,3}. *)
Inductive three := First | Second | Third.

Section Construction.
Variable H : graph.

(** ** H', with each edge subdivided twice *)

(** A dart is an ordered pair (tail, head) of adjacent vertices, so each edge has two darts. *)
Definition dart := subtype (fun p : H * H => adjacent (fst p) (snd p)).
Definition tail (d : dart) : H := fst (proj1_sig d).
Definition head (d : dart) : H := snd (proj1_sig d).
Definition darts : list dart :=
  passing _ (flat_map (fun u => map (pair u) (vertices H)) (vertices H)).

(** m(H), the number of edges: count the darts whose tail is listed before their head. *)
Fixpoint position (u : H) (l : list H) : nat :=
  match l with [] => 0 | v :: l => if same u v then 0 else 1 + position u l end.
Definition forward (d : dart) := position (tail d) (vertices H) <? position (head d) (vertices H).
Definition number_of_edges := count forward darts.

(** The vertices of H'. The edge uv becomes the path u, (u, v), (v, u), v. *)
Inductive vertex_of_H' := Original (u : H) | Subdivision (d : dart).

Definition equal (u v : H) := if same u v then true else false.

Definition edge_of_H' (x y : vertex_of_H') : bool :=
  match x, y with
  | Original u, Subdivision d | Subdivision d, Original u => equal (tail d) u
  | Subdivision d, Subdivision e => equal (tail d) (head e) && equal (tail e) (head d)
  | Original _, Original _ => false
  end.

(** ** G, with the stars *)

(** The stars: K(u) for a vertex of H, and K1(d), K2(d) for a subdivision vertex. Each hangs from
    its anchor. *)
Inductive star := K (u : H) | K1 (d : dart) | K2 (d : dart).

Definition anchor (s : star) : vertex_of_H' :=
  match s with K u => Original u | K1 d | K2 d => Subdivision d end.

(** The vertices of G: those of H', and a centre and three leaves for each star. *)
Inductive vertex_of_G := Base (y : vertex_of_H') | Centre (s : star) | Leaf (s : star) (i : three).

Definition same_dart (d e : dart) : {d = e} + {d <> e}.
Proof. apply subtype_same. decide equality; apply same. Defined.
Definition same_in_H' (x y : vertex_of_H') : {x = y} + {x <> y}.
Proof. decide equality; [apply same | apply same_dart]. Defined.
Definition same_star (s t : star) : {s = t} + {s <> t}.
Proof. decide equality; [apply same | apply same_dart ..]. Defined.
Definition same_leaf (i j : three) : {i = j} + {i <> j}.
Proof. decide equality. Defined.
Definition same_in_G (x y : vertex_of_G) : {x = y} + {x <> y}.
Proof. decide equality; auto using same_in_H', same_star, same_leaf. Defined.

(** G has the edges of H', and joins each centre to its anchor and to its leaves. *)
Definition edge_of_G (x z : vertex_of_G) : bool :=
  match x, z with
  | Base y, Base y' => edge_of_H' y y'
  | Base y, Centre s | Centre s, Base y => if same_in_H' (anchor s) y then true else false
  | Centre s, Leaf t _ | Leaf t _, Centre s => if same_star s t then true else false
  | _, _ => false
  end.

(** ** Both are finite simple graphs *)

(** The lists of vertices. *)
Definition stars_at (y : vertex_of_H') :=
  match y with Original u => [K u] | Subdivision d => [K1 d; K2 d] end.
Definition leaves_of (s : star) := [Leaf s First; Leaf s Second; Leaf s Third].
Definition all_of_H' := map Original (vertices H) ++ map Subdivision darts.
Definition stars := flat_map stars_at all_of_H'.
Definition all_of_G := map Base all_of_H' ++ flat_map (fun s => Centre s :: leaves_of s) stars.

Lemma darts_listed d : In d darts.
Proof.
  apply in_passing, in_flat_map. destruct (proj1_sig d) as [u v].
  exists u. auto using in_map, all_listed.
Qed.

Lemma darts_once : NoDup darts.
Proof.
  apply passing_once, NoDup_flat_map; [apply listed_once | |].
  - intros. apply NoDup_map_injective; [apply listed_once | congruence].
  - intros u v p _ _ (? & <- & _)%in_map_iff (? & ? & _)%in_map_iff. congruence.
Qed.

Lemma H'_listed y : In y all_of_H'.
Proof. apply in_or_app. destruct y; auto using in_map, all_listed, darts_listed. Qed.

Lemma H'_once : NoDup all_of_H'.
Proof.
  apply NoDup_append; try apply NoDup_map_injective; try congruence;
    auto using listed_once, darts_once.
  now intros y (? & <- & _)%in_map_iff (? & ? & _)%in_map_iff.
Qed.

Lemma H'_undirected x y : edge_of_H' x y = edge_of_H' y x.
Proof. destruct x, y; simpl; auto using andb_comm. Qed.

Lemma H'_no_loop x : edge_of_H' x x = false.
Proof.
  destruct x as [| [[u v] E]]; [reflexivity |]. cbv [edge_of_H' equal tail head]. simpl in *.
  destruct (same u v) as [-> |]; [now rewrite no_loop in E | reflexivity].
Qed.

Lemma in_stars_at s y : In s (stars_at y) <-> anchor s = y.
Proof. destruct s, y; simpl; intuition congruence. Qed.

Lemma stars_at_once y : NoDup (stars_at y).
Proof. destruct y; repeat constructor; simpl; intuition congruence. Qed.

Lemma G_listed z : In z all_of_G.
Proof.
  assert (S : forall s, In s stars).
  { intros s. apply in_flat_map. exists (anchor s). rewrite in_stars_at. auto using H'_listed. }
  apply in_or_app. rewrite in_flat_map.
  destruct z as [y | s | s []]; [auto using in_map, H'_listed | right; exists s; simpl; auto 6 ..].
Qed.

Lemma G_once : NoDup all_of_G.
Proof.
  apply NoDup_append; [apply NoDup_map_injective; [apply H'_once | congruence] | |].
  - apply NoDup_flat_map; [apply NoDup_flat_map; auto using H'_once, stars_at_once | |].
    + now intros x y s _ _ <-%in_stars_at <-%in_stars_at.
    + intros; repeat constructor; simpl; intuition congruence.
    + simpl. intuition congruence.
  - intros z (? & <- & _)%in_map_iff (s & _ & I)%in_flat_map. simpl in I. intuition congruence.
Qed.

Lemma G_undirected x z : edge_of_G x z = edge_of_G z x.
Proof. destruct x, z; simpl; auto using H'_undirected. Qed.

Lemma G_no_loop z : edge_of_G z z = false.
Proof. destruct z; simpl; auto using H'_no_loop. Qed.

(** H'. *)
Canonical subdivided : graph := {|
  vertex := vertex_of_H'; vertices := all_of_H'; adjacent := edge_of_H'; same := same_in_H';
  all_listed := H'_listed; listed_once := H'_once;
  undirected := H'_undirected; no_loop := H'_no_loop |}.

(** G. *)
Canonical reduction : graph := {|
  vertex := vertex_of_G; vertices := all_of_G; adjacent := edge_of_G; same := same_in_G;
  all_listed := G_listed; listed_once := G_once;
  undirected := G_undirected; no_loop := G_no_loop |}.

End Construction.

(** From here on Coq works out H by itself. *)
Arguments tail {H}. Arguments head {H}. Arguments forward {H}. Arguments equal {H}.
Arguments Original {H}. Arguments Subdivision {H}. Arguments anchor {H}.
Arguments K {H}. Arguments K1 {H}. Arguments K2 {H}.
Arguments Base {H}. Arguments Centre {H}. Arguments Leaf {H}.
Arguments stars_at {H}. Arguments leaves_of {H}.
