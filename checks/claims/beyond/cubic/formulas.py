"""A second source for the hardness of perfect codes: our reduction from 1-in-3-SAT."""

from collections.abc import Iterator
from itertools import combinations

import networkx as nx

from bcast.cubic.codes import perfect_codes
from bcast.cubic.formulas import DESIGN, DIODE, Design, Formula, code_graph, incidences
from bcast.cubic.gadgets import K4, Gadget
from bcast.cubic.splicing import splice
from bcast.definitions import Graph
from bcast.paper.planar import is_planar
from checks.cases.cubic import small_graphs
from checks.cases.cubic_graphs import cubic_graphs
from checks.claims.beyond.cubic.tools import is_cubic, traces
from checks.engine.claim import Case, Cases, Scale, cited, claim
from checks.engine.trial import all_of, equal, hit

WHERE = "Cubic graphs, the source"

_BACKWARDS = Gadget("the diode, backwards", DIODE.edges, a=DIODE.b, b=DIODE.a)


def _formula(B: Graph, side: int) -> Formula:
    """The formula of a bipartite cubic graph. Its variables are the vertices of one colour."""
    colour = nx.bipartite.color(B)
    return [(x, y, z) for x, y, z in (sorted(B[c]) for c in B if colour[c] != side)]


def formulas(scale: Scale) -> Cases:
    n, longest = scale.pick(5, 6), scale.pick(6, 12)

    def items() -> Iterator[Case]:
        graphs = [B for B in cubic_graphs(2 * n) if nx.is_bipartite(B)]
        graphs += [nx.circular_ladder_graph(k) for k in range(6, longest + 1, 2)]
        few = [graphs[0], nx.cubical_graph()]
        graphs += [nx.disjoint_union(B, C) for B in few for C in few]
        yield from ((_formula(B, side),) for B in graphs for side in (0, 1))

    text = (
        f"every connected formula with at most {n} variables, those of the prisms with at most "
        f"{longest}, and each two of the two smallest side by side"
    )
    return Cases("exhaustive", text, items())


def solutions(formula: Formula) -> set[frozenset[int]]:
    """Each set of variables that holds exactly one of each clause. It holds a third of all."""
    variables = sorted({x for clause in formula for x in clause})
    candidates = map(frozenset, combinations(variables, len(variables) // 3))
    return {true for true in candidates if all(len(true & {*clause}) == 1 for clause in formula)}


one_in_three = cited(
    "cubic.one-in-three",
    where=WHERE,
    title="Planar cubic 1-in-3-SAT is hard",
    statement="Let each clause of a formula have three variables, none negated, let each variable "
    "lie in three clauses, and let the graph of these incidences be planar. It is NP-complete to "
    "decide whether exactly one variable of each clause can be true.",
    idea="The next three claims pass this hardness on to perfect codes.",
    reason="It is a theorem of Moore and Robson, Hard tiling problems with simple tiles (2001), "
    "which we have seen only at second hand. No finite computation can test it.",
)


@claim(
    "cubic.diode",
    where=WHERE,
    title="A diode keeps the head of its arc out of every code",
    statement="The diode has the edges 01, 02, 03, 12, 14, 25, 34, 36, 47, 56, 57 and 67, with "
    "$a = 0$ and $b = 2$. Splice it into the edge $uv$ of a cubic graph $H$. The perfect codes of "
    "the result, restricted to $H$, are the perfect codes of $H$ without $v$.",
    idea="By the count in Lemma B, a code holds $v$ just if it holds $b$, and it restricts to "
    "codes of $H$ and of the diode. Those of the diode are 0 with 7, and 1 with 6.",
    uses=["cubic.lemma-b"],
    cases=small_graphs,
    wrong={"$a$ and $b$ change places": {"diode": _BACKWARDS}, "$K_4$ will do": {"diode": K4}},
    reach=["a code holds v", "a code avoids v"],
)
def one_way(H: Graph, *, diode: Gadget = DIODE) -> bool:
    codes = set(perfect_codes(H))
    for u, v in H.to_directed().edges:
        spliced = H.copy()
        splice(spliced, diode, u, v)
        avoiding = {code for code in codes if v not in code}
        hit("a code holds v", len(codes - avoiding))
        hit("a code avoids v", len(avoiding))
        if not equal({code.intersection(H) for code in perfect_codes(spliced)}, avoiding):
            return False
    return True


@claim(
    "cubic.formula-graph",
    where=WHERE,
    title="The graph of a formula is connected, cubic and planar",
    statement="A variable becomes a cycle on 0 to 8 with the ports 0, 3 and 6. A clause becomes a "
    "cycle on 0 to 11 with the ports 0, 4 and 8, and a hub with arcs from 3, 7 and 11. Each port "
    "$p$ gets a neighbour $m$ of $p + 1$ and $p + 2$, and each incidence gets an arc from either "
    "$p$ to the other $m$. If the formula is planar, the ports follow a drawing clockwise. Splice "
    "a diode into each arc, and each component into the one before it at the edge 34 of a diode. "
    "The result is connected and cubic, has 100 vertices for each variable, and is planar if the "
    "formula is.",
    idea="On both sides of an incidence $m$ comes after $p$, so its two arcs run side by side.",
    cases=formulas,
    wrong={
        "the components need no joining": {"design": Design(joined=False)},
        "the hub has arcs from 3, 7 and 10": {"design": Design(to_hub=(3, 7, 10))},
        "99 vertices for each variable": {"size": 99},
        "the ports may come in any order": {"design": Design(clockwise=False)},
    },
    reach=["planar", "not connected"],
)
def shape(formula: Formula, *, design: Design = DESIGN, size: int = 100) -> bool:
    H, truth = code_graph(formula, design)
    planar = is_planar(incidences(formula))
    hit("planar", planar)
    hit("not connected", not nx.is_connected(incidences(formula)))
    return all_of(
        connected=nx.is_connected(H),
        cubic=is_cubic(H),
        order=len(H) == size * len(truth),
        planar=not planar or is_planar(H),
    )


@claim(
    "cubic.formula-codes",
    where=WHERE,
    title="The perfect codes of that graph are the solutions",
    statement="Call a variable true if a perfect code holds its port 0. Then the perfect codes of "
    "the graph give exactly the solutions of the formula.",
    idea="No $m$ and no hub is in a code, so a code holds every third vertex of each cycle. Then "
    "the ports of a variable agree, a clause has one port in the code, and the two ports of an "
    "incidence agree. In the check, CP-SAT finds the codes without knowing of gadgets.",
    uses=["cubic.diode", "cubic.formula-graph"],
    cases=formulas,
    wrong={
        "a clause has the ports 0, 3 and 6": {"design": Design((0, 3, 6), (9, 10, 11))},
        "the diodes point backwards": {"design": Design(diode=_BACKWARDS)},
        "a variable is true if its vertex 1 is in the code": {"shift": 1},
    },
    reach=["has a solution", "has none"],
)
def same_solutions(formula: Formula, *, design: Design = DESIGN, shift: int = 0) -> bool:
    H, truth = code_graph(formula, design)
    variable = {y + shift: x for x, y in truth.items()}
    found = {frozenset(variable[y] for y in trace) for trace in traces(H, variable)}
    hit("has a solution" if solutions(formula) else "has none")
    return equal(found, solutions(formula))
