"""Not in the paper: the recurrence behind our fast solver."""

from collections.abc import Callable

from bcast.definitions import Broadcast, Graph, Vertex, distances, weight
from bcast.paper.compatible import functions
from bcast.paper.subtrees import RootedTree
from bcast.solvers import brute
from bcast.solvers.tree import fast, plain
from bcast.solvers.tree.plain import Table
from bcast.validate import is_independent_broadcast
from checks.cases.graphs import broadcasts_on_graphs, trees
from checks.cases.rooted import medium_joins, rooted_trees, vertices
from checks.engine.claim import claim
from checks.engine.trial import all_of, equal, show


def W(tree: RootedTree, u: Vertex, part: tuple[Vertex, int]) -> Table:
    """The table of a part, with distances from u, by trying every function on it."""
    d, span = tree.dist[u], range(max(tree.ecc.values()) + 2)
    found = {
        (
            min((d[x] for x in f), default=span[-1]),
            max((f[x] - d[x] for x in f), default=-1),
            weight(f),
        )
        for f in functions(tree, *part)
    }
    return [[max(w for near, far, w in found if near >= a and far < c) for c in span] for a in span]


def add_entrywise(W1: Table, W2: Table) -> Table:
    return [[x + y for x, y in zip(*rows, strict=True)] for rows in zip(W1, W2, strict=True)]


@claim(
    "beyond.alone",
    where="The fast algorithm",
    title="Two parameters: a vertex alone",
    statement=r"For a part attached at $u$ and $a, c \ge 0$, let $W(a,c)$ be the largest weight "
    r"under (B1) and (B2) when no "
    r"broadcasting vertex is nearer to $u$ than $a$ and none is heard at distance $c$ beyond $u$. "
    r"For $u$ alone it is $\max\{0, \min\{c - 1, \mathrm{ecc}(u)\}\}$ if $a = 0$, and else 0.",
    idea="Only $u$ can broadcast, and only if $a$ allows it.",
    coq=["Recurrence.Theorems.W_alone", "Recurrence.Theorems.W_exists"],
    cases=vertices,
    wrong={"one more than the eccentricity is allowed": {"extra": 1}},
)
def alone(tree: RootedTree, u: Vertex, *, extra: int = 0) -> bool:
    diameter = max(tree.ecc.values())
    return equal(plain.alone(tree.ecc[u] + extra, diameter), W(tree, u, (u, 0)))


@claim(
    "beyond.parent",
    where="The fast algorithm",
    title="Two parameters: seen from the parent",
    statement=r"Seen from the parent of $u$, the same vertices have the table "
    r"$W'(a,c) = W(\max\{a - 1, 0\}, c + 1)$.",
    idea="Everyone is one step farther away.",
    coq=["Recurrence.Theorems.W_parent", "Recurrence.Theorems.W_last_column"],
    cases=medium_joins,
    wrong={"the table does not change": {"rule": lambda table: table}},
)
def from_parent(
    tree: RootedTree,
    u: Vertex,
    i: int,
    *,
    rule: Callable[[Table], Table] = plain.seen_from_parent,
) -> bool:
    _, branch = tree.parts(u, i)
    return equal(rule(W(tree, branch[0], branch)), W(tree, u, branch))


@claim(
    "beyond.join",
    where="The fast algorithm",
    title="Two parameters: the join rule",
    statement=r"Two disjoint parts joined at $u$ have $W(a,c) = W_1(a,c) + W_2(a,c)$ if "
    r"$c \le a$. "
    r"Otherwise $W(a,c)$ is the largest $W_1(s,t) + W_2(t,s)$ with $a \le s, t \le c$.",
    idea="$s$ and $t$ are the distances from $u$ to the nearest broadcasting vertex of each part, "
    "cut off at $c$. The check takes all three tables from the definition.",
    coq=[
        "Recurrence.Theorems.W_join",
        "Recurrence.Theorems.W_join_four",
        "Recurrence.Theorems.W_subtrees",
    ],
    cases=medium_joins,
    wrong={
        "the tables are simply added": {"rule": add_entrywise},
        "adding serves up to $c = a + 1$": {"shift": 1},
    },
)
def join(
    tree: RootedTree,
    u: Vertex,
    i: int,
    *,
    rule: Callable[[Table, Table], Table] = plain.join,
    shift: int = 0,
) -> bool:
    W1, W2 = (W(tree, u, part) for part in tree.parts(u, i))
    whole, span = W(tree, u, (u, i)), range(len(W1))
    by_the_rule = [
        [
            max(W1[s][t] + W2[t][s] for s in span[a : c + 1] for t in span[a : c + 1])
            if c > a + shift
            else W1[a][c] + W2[a][c]
            for c in span
        ]
        for a in span
    ]
    return all_of(the_rule=equal(by_the_rule, whole), our_code=equal(rule(W1, W2), whole))


@claim(
    "beyond.root",
    where="The fast algorithm",
    title="Two parameters: the answer",
    statement=r"In a tree of diameter $D$, the table of the whole tree at any root has "
    r"$W(0, D + 1) = \alpha_b$.",
    idea="No value exceeds $D$, so neither parameter forbids anything.",
    coq=["Recurrence.Theorems.W_root"],
    cases=rooted_trees,
    wrong={"$W(1, D + 1)$ does as well": {"a": 1}},
)
def at_the_root(tree: RootedTree, *, a: int = 0) -> bool:
    table = W(tree, tree.r, tree.whole(tree.r))
    return equal(table[a][-1], brute.broadcast_independence_number(tree.T))


@claim(
    "beyond.half-balls",
    where="The fast algorithm",
    title="Half-balls are disjoint",
    statement=r"The half-edge $(u,w)$ is the half of the edge $uw$ at $u$. The half-ball of a "
    r"broadcasting $x$ holds it if "
    r"$\mathrm{dist}(x,u) + \min\{\mathrm{dist}(x,u), \mathrm{dist}(x,w)\} \le f(x)$. In an "
    r"independent broadcast on a connected graph, no half-edge lies in two half-balls.",
    idea="A half-ball reaches at most halfway to any other broadcasting vertex. Our solvers draw "
    "their upper bounds from this.",
    coq=["HalfBalls.half_balls_disjoint"],
    cases=broadcasts_on_graphs,
    wrong={"the half-balls may reach one step farther": {"more": 1}},
)
def half_balls(G: Graph, f: Broadcast, *, more: int = 0) -> bool:
    d = distances(G)
    return all(
        sum(d[x][u] + min(d[x][u], d[x][w]) <= f[x] + more for x in f) <= 1 for u in G for w in G[u]
    )


@claim(
    "beyond.tree-solver",
    where="The fast algorithm",
    title="The fast solver is exact",
    statement=r"Our solver for trees returns an independent broadcast of weight $\alpha_b$.",
    idea="It computes the same recurrence with one table for each long path. The check compares "
    "it with brute force.",
    uses=["beyond.alone", "beyond.parent", "beyond.join", "beyond.root"],
    cases=trees,
    wrong={
        "the endvertices alone are enough": {"leaves_only": True},
        "one vertex takes all the weight": {"lump": True},
    },
)
def tree_solver(T: Graph, *, leaves_only: bool = False, lump: bool = False) -> bool:
    f = fast.optimal_broadcast(T)
    if leaves_only:
        ends = [x for x in T if len(T[x]) == 1]
        sets, dist = brute.independent_sets(T.subgraph(ends)), RootedTree(T).dist
        f = max((brute.loudest(dist, S) for S in sets), key=weight)
    show(f=f)
    return all_of(
        valid=is_independent_broadcast(T, {0: weight(f)} if lump else f),
        optimal=equal(weight(f), brute.broadcast_independence_number(T)),
    )
