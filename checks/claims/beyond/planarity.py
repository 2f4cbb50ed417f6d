"""Not in the paper: the definition of planarity with which our Coq proofs work."""

from collections.abc import Iterator
from itertools import permutations, product

import networkx as nx

from bcast.definitions import Graph
from checks.engine.claim import Cases, Scale, claim
from checks.engine.trial import equal

GRAPHS = {"K₄": nx.complete_graph(4), "K₃,₃": nx.complete_bipartite_graph(3, 3)}


def both_graphs(scale: Scale) -> Cases:
    return Cases("exhaustive", "both graphs, with every rotation system", zip(GRAPHS))


def numbers_of_faces(G: Graph) -> Iterator[int]:
    """For each rotation system, the number of cycles in which the directed edges follow others."""
    cyclic_orders = ([order for order in permutations(G[y]) if order[0] == min(order)] for y in G)
    for orders in product(*cyclic_orders):
        turns = nx.DiGraph(
            ((around[i - 1], y), (y, around[i]))
            for y, around in zip(G, orders, strict=True)
            for i in range(len(around))
        )
        yield nx.number_weakly_connected_components(turns)


@claim(
    "beyond.rotation-systems",
    where="The Coq model",
    title="What planar means in our proofs",
    statement="A rotation system gives each vertex a cyclic order of its neighbours. A face is a "
    "closed walk that leaves each vertex towards the neighbour after the one it came from. Call a "
    "connected graph with an edge planar if some rotation system has $n - m + f = 2$. Then $K_4$ "
    "is planar and $K_{3,3}$ is not.",
    idea="This tests the definition on both sides. That it means a drawing in the plane is Heffter "
    "and Edmonds's theorem, which we take on trust. $K_{3,3}$ would need five faces, each with "
    "four or more of its 18 directed edges.",
    coq=["Planarity.Theorems.K4_is_planar", "Planarity.Theorems.K33_is_not_planar"],
    cases=both_graphs,
    wrong={"$n - m + f = 0$, as on a torus": {"euler": 0}, "$n - m + f = 4$": {"euler": 4}},
)
def rotation_systems(name: str, *, euler: int = 2) -> bool:
    G = GRAPHS[name]
    planar = euler - len(G) + G.number_of_edges() in numbers_of_faces(G)
    return equal(planar, name == "K₄")
