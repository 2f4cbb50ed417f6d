"""Section 3, fourth part: Lemma 3.5, which splits a compatible function in two and glues it."""

from bcast.definitions import Broadcast, Vertex
from bcast.paper.compatible import compatible
from bcast.paper.subtrees import RootedTree
from checks.cases.rooted import glued_functions, joins
from checks.cases.splits import SHIFTS, Shifts, splits
from checks.engine.claim import claim, erratum
from checks.engine.tables import nowhere
from checks.engine.trial import all_of, assume, hit


@claim(
    "trees.partition",
    where="Lemmas 3.5 and 3.6, proofs",
    title="A subtree falls into two parts",
    statement=r"$V(u,i)$ is the disjoint union of $V(u,i-1)$ and $V(v_i,k_i)$. A vertex in the "
    r"second part is one step farther from $u$ than from $v_i$, and any other vertex of $T$ is "
    r"one step nearer. So $x$ in the first part and $y$ in the second are "
    r"$\mathrm{dist}(u,x) + 1 + \mathrm{dist}(v_i,y)$ apart.",
    idea="The edge $u v_i$ is the reason for every $d + 1$ in the lemma.",
    uses=["trees.boundary"],
    coq=["Trees.Theorems.subtree_partition"],
    cases=joins,
    wrong={
        "the edge is not counted": {"edge": 0},
        "the second part is $v_i$ alone": {"below": 0},
        "the second part is nearer to $u$": {"sign": -1},
    },
)
def partition(
    tree: RootedTree, u: Vertex, i: int, *, edge: int = 1, below: int | None = None, sign: int = 1
) -> bool:
    v, dist = tree.children[u][i - 1], tree.dist
    V0, V1 = (tree.V(*part) for part in tree.parts(u, i))
    second = V1 if below is None else tree.V(v, below)
    return all_of(
        disjoint_union=sorted(V0 + second) == sorted(set(tree.V(u, i))),
        one_step=all(dist[u][x] - dist[v][x] == (sign if x in V1 else -sign) for x in tree.T),
        paths=all(dist[x][y] == dist[x][u] + edge + dist[v][y] for x in V0 for y in V1),
    )


@erratum(
    "lemma5.forward-printed",
    kind="false statement",
    repair="lemma5.forward",
    where="Lemma 3.5, first part",
    title="One corner of the table cannot be split",
    statement=r"Whenever $f$ is compatible with the pairs $(p,q)_{\mathrm{in}}$ and "
    r"$(p,q)_{\mathrm{out}}$, there are four pairs in range that satisfy (i) to (v).",
    idea=r"Take $(p,q)_{\mathrm{in}}$ and $(p,q)_{\mathrm{out}}$ both $(-n,n)$, and $f = 0$. Then "
    r"(v) forces $\mathrm{out}^{(0)}$ to be $(-n,n)$, and (iv) asks for the $g$ of $(-n-1,n)$, "
    r"which no pair in range has. "
    r"The proof applies Lemma 3.1 to shifted pairs without checking their "
    r"range. All other entries are sound. The algorithm's answer never depends on this one: "
    r"coming from the root, such a pair can first occur at depth $n - 1$, at a leaf.",
    cases=glued_functions,
)
def forward_as_printed(tree: RootedTree, u: Vertex, i: int, f: Broadcast) -> bool:
    return nowhere(compatible(tree, u, f) & ~splits(tree, u, i, f), tree.n)


@claim(
    "lemma5.forward",
    where="Lemma 3.5, first part",
    title="A compatible function splits",
    statement=r"Let $f$ on $V(u,i)$ be compatible with the pairs $(p,q)_{\mathrm{in}}$ and "
    r"$(p,q)_{\mathrm{out}}$, which are not both $(-n,n)$. Then there are pairs "
    r"$(p,q)_{\mathrm{in}}^{(0)}$, $(p,q)_{\mathrm{out}}^{(0)}$, $(p,q)_{\mathrm{in}}^{(1)}$, "
    r"$(p,q)_{\mathrm{out}}^{(1)}$ in range such that: (i), (ii) the restrictions to $V(u,i-1)$ "
    r"and $V(v_i,k_i)$ are compatible with the first two and the last two; (iii) "
    r"$g_{\mathrm{in}}^{(0)}(d) = \min\{g_{\mathrm{in}}(d), g_{\mathrm{out}}^{(1)}(d+1)\}$ and "
    r"(iv) $g_{\mathrm{in}}^{(1)}(d) = \min\{g_{\mathrm{in}}(d+1), g_{\mathrm{out}}^{(0)}(d+1)\}$ "
    r"for $d \ge 0$; and (v) "
    r"$g_{\mathrm{out}}(d) \le \min\{g_{\mathrm{out}}^{(0)}(d), g_{\mathrm{out}}^{(1)}(d+1)\}$ "
    r"for $d \ge 1$.",
    idea="Each part must respect both the outside and the other part. The check searches all "
    "eight integers for each entry of the table.",
    proof=r"Let $Q$ be the pair $(-n,n-1)$, or $(-n,n)$ if that is $(p,q)_{\mathrm{out}}$. It "
    r"is in range, since a tree with a child has $n \ge 2$. For $d \ge 1$ its $g$ is at least "
    r"$n$, and at least $g_{\mathrm{out}}$. For each part, take the minimum of this $g$ and of "
    "the bounds that its broadcasting vertices impose, measured from $u$ or from $v_i$. By "
    r"Lemma 3.1 that gives pairs $(p,q)_{\mathrm{out}}^{(0)}$ and $(p,q)_{\mathrm{out}}^{(1)}$ "
    "in range, even if a part is silent. Each part obeys (C4) with its pair. Condition (v) "
    r"holds, since by (C4) for $f$ all these bounds lie above $g_{\mathrm{out}}$, with one more "
    "step for the second part.\n\n"
    r"Define $(p,q)_{\mathrm{in}}^{(0)}$ and $(p,q)_{\mathrm{in}}^{(1)}$ by (iii) and (iv). A "
    "step from $d$ to $d + 1$ lowers $p$ by 1, so the formula of Lemma 3.1 applies. Each value "
    r"of $f$ respects $g_{\mathrm{in}}$ by (C3), the other part by (C2), and $Q$ because it is "
    "below $n$. So both parts obey (C3), and they inherit (C1) and (C2).\n\n"
    "Only (iv) can leave the range, as it shifts both pairs and may give $(-n-1,q)$. The pair "
    r"$(-n,q+1)$ has the same values for $d \ge 0$, and is in range unless $q = n$. That needs "
    r"$(p,q)_{\mathrm{in}} = (p,q)_{\mathrm{out}}^{(0)} = (-n,n)$, and by the choice of $Q$ it "
    "is then the corner that we left out.",
    uses=[
        "trees.partition",
        "trees.encoding",
        "lemma5.silent",
        "lemma5.tightest",
        "lemma5.parts",
    ],
    coq=["Trees.Theorems.lemma5_forward", "Trees.Theorems.lemma5_corner"],
    cases=glued_functions,
    wrong={
        "(iii) has $d$ for $d + 1$": {"shifts": Shifts(iii=0)},
        "(v) has $d$ for $d + 1$": {"shifts": Shifts(v=0)},
    },
)
def forward(tree: RootedTree, u: Vertex, i: int, f: Broadcast, *, shifts: Shifts = SHIFTS) -> bool:
    needed, corner = compatible(tree, u, f), tree.n - 1  # (−n, n) is the n-th pair
    needed[corner, corner] = False
    assume(needed.any())
    return nowhere(needed & ~splits(tree, u, i, f, shifts), tree.n)


@claim(
    "lemma5.converse",
    where="Lemma 3.5, second part",
    title="Two parts that fit glue to a compatible function",
    statement=r"If four pairs in range satisfy (i) to (v), then $f$ is compatible with the pairs "
    r"$(p,q)_{\mathrm{in}}$ and $(p,q)_{\mathrm{out}}$.",
    idea="Each part keeps within what the other has promised, so they do not hear each other. "
    "Either of (iii) and (iv) would keep them apart on its own. "
    "The cases include functions whose parts clash, for which no pairs may be found.",
    proof="(C1) holds on each part, and so does (C2). Let $x$ in the first part and $y$ in the "
    r"second both broadcast, and put $d = \mathrm{dist}(u,x)$. By (C3) for the first part and "
    r"(iii), $f(x) \le g_{\mathrm{out}}^{(1)}(d + 1)$. By (C4) for the second part, this is at "
    r"most $g_{(f(y),f(y))}(\mathrm{dist}(x,y))$. That bound is 0 within earshot of $y$, and "
    r"$\mathrm{dist}(x,y) - 1$ beyond. As $f(x)$ is positive, neither vertex hears the other."
    "\n\n"
    r"By (iii) and (iv), each part keeps below $g_{\mathrm{in}}$, where the second is one step "
    "farther from $u$ than from $v_i$. That is (C3). In the same way (v) puts "
    r"$g_{\mathrm{out}}$ below the promise of each part, which gives (C4).",
    uses=["trees.partition", "lemma5.C2", "lemma5.C3", "lemma5.C4"],
    coq=["Trees.Theorems.lemma5_converse"],
    cases=glued_functions,
    wrong={
        "(iii) and (iv) let the other part count from $d + 2$": {"shifts": Shifts(iii=2, iv_out=2)},
        r"(iv) has $g_{\mathrm{in}}(d+2)$": {"shifts": Shifts(iv_in=2)},
        "(v) has $d + 2$": {"shifts": Shifts(v=2)},
    },
    reach=["the parts clash", "there are such pairs"],
)
def converse(tree: RootedTree, u: Vertex, i: int, f: Broadcast, *, shifts: Shifts = SHIFTS) -> bool:
    fits, split = compatible(tree, u, f), splits(tree, u, i, f, shifts)
    clash = not fits.any()
    assume(split.any() or clash)  # the hypothesis of the statement, or that of its contrapositive
    hit("the parts clash", clash)
    hit("there are such pairs", bool(split.any()))
    return nowhere(split & ~fits, tree.n)
