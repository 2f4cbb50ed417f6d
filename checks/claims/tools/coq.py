"""The objects of the Coq theorems are those of our Python code, on small inputs.

Coq proves things about its own definitions. If one of them were not the paper's, it would differ
from the Python, which was written apart from it and is checked by other means.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from math import factorial, prod
from typing import Any, NamedTuple, get_args

import networkx as nx

import bcast
from bcast.definitions import Graph
from bcast.paper import arrays
from bcast.paper.introduction import with_universal_vertex
from bcast.paper.planar import is_planar
from bcast.paper.reduction import GADGET, Gadget, Role, construct
from bcast.paper.subtrees import RootedTree
from bcast.solvers import brute
from bcast.solvers.tree import plain
from checks.cases.cubic_graphs import cubic_graphs
from checks.cases.lists import CONNECTED, GRAPHS, ORDERED_TREES, PLANAR_CUBIC, Family
from checks.engine.claim import Case, Cases, Scale, claim
from checks.engine.trial import equal, hit, show
from checks.proofs.evaluate import term, values


class FromCoq(NamedTuple):
    """What Coq computed, which is too long to print in a counterexample."""

    value: Any

    def __str__(self) -> str:
        return "as Coq computes it"


def edges_of(G: Graph) -> list[tuple[int, int]]:
    return sorted((min(edge), max(edge)) for edge in G.edges)


def as_graph(G: Graph) -> Sequence[object]:
    return len(G), edges_of(G)


def as_ordered_tree(T: Graph) -> Sequence[object]:
    return *as_graph(T), 0, [RootedTree(T, 0).children[u] for u in range(len(T))]


def with_its_first_edge(H: Graph) -> Sequence[object]:
    return *as_graph(H), *edges_of(H)[0]


def with_values(
    scale: Scale,
    call: str,
    graphs: Iterable[Graph],
    arguments: Callable[[Graph], Sequence[object]] = as_graph,
) -> Iterator[Case]:
    """Cases (G, value): each graph with what this Coq function makes of it."""
    module, _, function = call.rpartition(".")
    graphs = list(graphs)
    terms = tuple(term(function, *arguments(G)) for G in graphs)
    yield from zip(graphs, map(FromCoq, values(scale.proofs, module, terms)), strict=True)


def evaluated(
    call: str,
    family: Family,
    orders: tuple[int, int],
    arguments: Callable[[Graph], Sequence[object]] = as_graph,
) -> Callable[[Scale], Cases]:
    """Those cases for all graphs of the family, up to an order for each profile."""

    def cases(scale: Scale) -> Cases:
        n = scale.pick(*orders)
        items = with_values(scale, call, family.up_to(n), arguments)
        return Cases("exhaustive", f"all {family} with at most {n} vertices", items)

    return cases


@claim(
    "tools.coq-optima",
    where="The Coq model",
    title=r"Coq's $\alpha$ and $\alpha_b$ are ours",
    statement=r"The numbers $\alpha$ and $\alpha_b$ that Coq computes from its definitions equal "
    r"those of our brute force.",
    idea="Every theorem speaks of these two numbers.",
    evaluates="Introduction.Evaluate",
    cases=evaluated("Introduction.Evaluate.optima", CONNECTED, (4, 5)),
    wrong={"the two change places": {"step": -1}},
)
def optima(G: Graph, coq: FromCoq, *, step: int = 1) -> bool:
    ours = brute.independence_number(G), brute.broadcast_independence_number(G)
    return equal(coq.value, ours[::step])


@claim(
    "tools.coq-universal",
    where="The Coq model",
    title="Coq's construction for Proposition 1.1 is ours",
    statement="The complement with a universal vertex has the same edges in Coq as in our code.",
    idea="Both give the new vertex the last number.",
    evaluates="Introduction.Evaluate",
    cases=evaluated("Introduction.Evaluate.construct", GRAPHS, (5, 6)),
    wrong={"no complement is taken": {"complement": False}},
)
def universal(F: Graph, coq: FromCoq, *, complement: bool = True) -> bool:
    order, edges = coq.value
    ours = with_universal_vertex(nx.complement(F) if complement else F)
    return equal((order, sorted(edges)), as_graph(ours))


def shape(G: Graph, n: int, role: Sequence[str]) -> object:
    """G up to an isomorphism that keeps the roles and the vertices 0, ..., n − 1 of H.

    Away from H there are only paths and hanging trees, so it is enough to say, for each vertex,
    what lies beyond each of its edges until the next vertex of H.
    """

    def beyond(x: int, y: int) -> str:
        if y < n:
            return f"{role[y]} {y}"
        return f"{role[y]}({', '.join(sorted(beyond(y, z) for z in G[y] if z != x))})"

    return len(G), len(role), [sorted(beyond(x, y) for y in G[x]) for x in range(n)]


@claim(
    "tools.coq-reduction",
    where="The Coq model",
    title="Coq's graph $G$ is ours",
    statement="The graph $G$ of Section 2 is the same in Coq as in our code, up to an isomorphism "
    "that fixes $H$ and keeps the role of each vertex.",
    idea="Coq names a vertex by its place in the construction, and our code by a number.",
    evaluates="Hardness.Evaluate",
    cases=evaluated("Hardness.Evaluate.reduce", PLANAR_CUBIC, (6, 10)),
    wrong={"the same order, with all stars on $H$": {"gadget": Gadget(2, 7, 0, 3)}},
)
def reduction(H: Graph, coq: FromCoq, *, gadget: Gadget = GADGET) -> bool:
    roles, edges = coq.value
    ours = construct(H, gadget)
    theirs = shape(nx.Graph(edges), len(H), [get_args(Role)[number] for number in roles])
    return theirs == shape(ours.G, len(H), list(ours.role.values()))


@claim(
    "tools.coq-beta",
    where="The Coq model",
    title=r"Coq's table $\beta$ is ours",
    statement=r"Each value $\beta$ that Coq computes from its definition equals the entry of our "
    r"program for the paper's algorithm.",
    idea="This ties (C1) to (C4), the subtrees and the order of the pairs together at once.",
    evaluates="Trees.Evaluate",
    cases=evaluated("Trees.Evaluate.beta_tables", ORDERED_TREES, (4, 5), as_ordered_tree),
    wrong={"in and out change places": {"transposed": True}},
)
def beta(T: Graph, coq: FromCoq, *, transposed: bool = False) -> bool:
    for (u, i), table in arrays.tables(T, root=0).beta.items():
        show(subtree=(u, i))
        hit("table entries", table.size)
        if coq.value[u][i] != (table.T if transposed else table).tolist():
            return False
    return True


@claim(
    "tools.coq-W",
    where="The Coq model",
    title="Coq's table $W$ is ours",
    statement="Each table $W(a,c)$ that Coq computes from its definition equals that of our plain "
    "recurrence.",
    idea="Coq tries every function on the part, and our code applies the three rules.",
    evaluates="Recurrence.Evaluate",
    cases=evaluated("Recurrence.Evaluate.W_tables", ORDERED_TREES, (5, 6), as_ordered_tree),
    wrong={"the branches are joined without the step to the parent": {"step": False}},
)
def W(T: Graph, coq: FromCoq, *, step: bool = True) -> bool:
    tree = RootedTree(T, 0)
    ours = {}
    for u, i in tree.subtrees():
        if i == 0:
            ours[u, i] = plain.alone(tree.ecc[u], max(tree.ecc.values()))
        else:
            first, branch = (ours[part] for part in tree.parts(u, i))
            ours[u, i] = plain.join(first, plain.seen_from_parent(branch) if step else branch)
    return equal({(u, i): coq.value[u][i] for u, i in ours}, ours)


@claim(
    "tools.coq-cubic",
    where="The Coq model",
    title="Coq's cubic graph $G$ is ours",
    statement="Our reduction to cubic graphs gives the same edges in Coq as in our code.",
    idea="Both number the vertices in the same way.",
    evaluates="Cubic.Evaluate",
    cases=evaluated("Cubic.Evaluate.cubic_graph", PLANAR_CUBIC, (4, 8), with_its_first_edge),
    wrong={"the last edge is missing": {"missing": 1}},
)
def cubic(H: Graph, coq: FromCoq, *, missing: int = 0) -> bool:
    G = bcast.reduce_cubic(H).G
    return bool(coq.value == (len(G), edges_of(G)[: G.number_of_edges() - missing]))


def few_rotation_systems(scale: Scale) -> Cases:
    most, n = scale.pick(100, 7776), scale.pick(8, 10)  # K₅ has 7776
    graphs = [
        G
        for G in CONNECTED.up_to(6, start=2)
        if prod(factorial(degree - 1) for _, degree in G.degree) <= most
    ]
    graphs += [G for G in cubic_graphs(n) if len(G) > 6]
    text = (
        f"all connected graphs with 2 to 6 vertices and at most {most} rotation systems, and all "
        f"connected cubic graphs with at most {n} vertices"
    )
    return Cases(
        "exhaustive", text, with_values(scale, "Planarity.Evaluate.plane_drawings", graphs)
    )


@claim(
    "tools.coq-planar",
    where="The Coq model",
    title="Coq's planar graphs are those of the planarity test",
    statement="Some rotation system of a connected graph passes Coq's definition of a plane "
    "drawing exactly if our planarity test calls the graph planar.",
    idea="Coq tries every rotation system, with a test that it has proved to decide the "
    "definition. Our test asks networkx, and also the package planarity if it is installed.",
    evaluates="Planarity.Evaluate",
    cases=few_rotation_systems,
    wrong={
        "it takes two such rotation systems": {"least": 2},
        "it takes none": {"least": 0},
    },
    reach=["planar", "not planar"],
)
def planar(G: Graph, drawings: FromCoq, *, least: int = 1) -> bool:
    hit("planar" if is_planar(G) else "not planar")
    return equal(drawings.value >= least, is_planar(G))
