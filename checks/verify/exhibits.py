"""The data for the report's figures, computed by the code that the claims check."""

import networkx as nx

from bcast.cubic.gadgets import CHAMFERED_CUBE
from bcast.cubic.reduction import reduce_cubic
from bcast.cubic.splicing import three_states
from bcast.cubic.wide import least_ball_sizes
from bcast.definitions import Broadcast, Graph, weight
from bcast.errors import BcastError
from bcast.paper import arrays, bounds
from bcast.paper.hardness import Proof
from bcast.paper.reduction import reduce
from bcast.solvers import brute, choose, exact
from bcast.validate import find_violation
from checks.results.common import Drawing
from checks.results.cubic import CubicExample
from checks.results.exhibits import (
    Bounds,
    Example,
    Exhibits,
    ReductionExample,
    Step,
    Walkthrough,
    Work,
)


def compute() -> Exhibits:
    """Everything that the figures show. It takes a second or two."""
    tree = [(0, 1), (1, 2), (2, 3), (3, 4), (4, 5), (5, 6), (6, 7), (3, 8), (8, 9), (5, 10)]
    return Exhibits(
        examples=[
            _example("a tree", Graph(tree)),
            _example("a path", nx.path_graph(6)),
            _example("a star", nx.star_graph(5)),
            _example("a cycle", nx.cycle_graph(10)),
        ],
        reduction=_reduction(),
        bounds=_bounds(4),
        walkthrough=_walkthrough(Graph([(0, 1), (0, 2), (0, 3), (1, 4), (3, 5)]), "rabcxy"),
        work=[_work(n) for n in range(2, 9)],
        cubic=cubic_example(),
    )


def _drawing(G: Graph, f: Broadcast) -> Drawing:
    if violation := find_violation(G, f):
        raise BcastError(f"a figure's broadcast is not independent: {violation}")
    return Drawing.of(G, f)


def _example(name: str, G: Graph) -> Example:
    f = choose.optimal_broadcast(G)
    return Example(name=name, drawing=_drawing(G, f), alpha=brute.independence_number(G))


def _reduction() -> ReductionExample:
    """K₄, with a broadcast that has one vertex for each case of I(x)."""
    made = reduce(nx.complete_graph(4))
    proof = Proof(made)
    f = {made.L[y][1]: value for y, value in enumerate((1, 4, 5, 6))}
    of_H, of_H_prime, of_G = map(exact.maximum_independent_set, (made.H, made.H_prime, made.G))
    return ReductionExample(
        name="K₄",
        H=_drawing(made.H, {}),
        G=_drawing(made.G, f),
        roles=[made.role[x] for x in range(len(made.G))],
        sets={x: sorted(next(proof.choices_of_I(x, f[x]))) for x in f},
        alphas=(len(of_H), len(of_H_prime), len(of_G)),
        alpha_b=choose.broadcast_independence_number(made.G),
    )


def _bounds(n: int) -> Bounds:
    pairs = bounds.pairs(n)
    return Bounds(
        pairs=pairs,
        values=[[bounds.g(pair, d) for d in range(2 * n)] for pair in pairs],
        minimum=[[pairs.index(bounds.lemma_3_1(a, b)) for b in pairs] for a in pairs],
    )


def _walkthrough(T: Graph, names: str) -> Walkthrough:
    tables = arrays.tables(T, root=0)
    tree, used = tables.tree, tables.trace()
    subtrees = tree.subtrees()
    steps = []
    for u, i in subtrees:
        row, column = used[u, i]
        steps.append(
            Step(
                u=u,
                i=i,
                vertices=tree.V(u, i),
                parts=[subtrees.index(part) for part in tree.parts(u, i)] if i else [],
                pair_in=tables.pairs[row],
                pair_out=tables.pairs[column],
                beta=tables.beta[u, i][row].reshape(-1, tree.n).T.tolist(),
            )
        )
    drawing = _drawing(T, tables.optimal_broadcast())
    drawing.labels = list(names)
    return Walkthrough(tree=drawing, steps=steps)


def _work(n: int) -> Work:
    work = arrays.tables(nx.path_graph(n)).work
    return Work(order=n, entries=work["entries"], comparisons=work["comparisons"])


def cubic_example() -> CubicExample:
    """K₄ with the code {2}, which puts gadgets into all three states."""
    R = reduce_cubic(nx.complete_graph(4))
    f = R.broadcast({2})
    u, v, neither = (Drawing.of(G, marked=C) for G, C in three_states(CHAMFERED_CUBE))
    return CubicExample(
        states=(u, v, neither),
        H=Drawing(order=len(R.H), edges=list(R.gadget), marked=sorted(R.perfect_code(f))),
        G=Drawing.of(R.G, marked=f),
        weight=weight(f),
        table=least_ball_sizes(CHAMFERED_CUBE, 18),
    )
