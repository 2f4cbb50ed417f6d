"""Our theorem: α_b(G) = n(G)/2 exactly if H has a perfect code. So α_b is hard on cubic graphs."""

import networkx as nx

from bcast.cubic.codes import is_perfect_code, perfect_codes
from bcast.cubic.gadgets import CHAMFERED_CUBE, K4, Gadget
from bcast.cubic.reduction import construct
from bcast.definitions import Graph, weight
from bcast.solvers.choose import optimal_broadcast
from bcast.validate import is_independent_broadcast
from checks.cases.cubic import PLAIN_CUBE, TWO_STATES, solvable_sources, sources_of_codes
from checks.claims.beyond.cubic.tools import has_perfect_code
from checks.claims.optima import SECONDS_PER_SOLVE, alpha_b
from checks.engine.claim import cited, claim
from checks.engine.trial import all_of, assume, equal, hit, show

# A variant that brings its own H: the smallest that is bipartite and has no perfect code.
_NO_K4 = {"odd": None, "instead": nx.complete_bipartite_graph(3, 3)}


@claim(
    "cubic.theorem",
    where="Cubic graphs, the theorem",
    title=r"$\alpha_b(G)$ tells whether $H$ has a perfect code",
    statement=r"For every connected cubic $H$, $\alpha_b(G) = n(G)/2$ if $H$ has a perfect code, "
    r"and $\alpha_b(G) < n(G)/2$ otherwise.",
    idea=r"$G$ is wide and not bipartite, so Lemma A leaves only a perfect code. The check solves "
    r"for $\alpha_b(G)$ with the general solver, which knows nothing of the construction.",
    uses=["cubic.lemma-a", "cubic.lemma-b", "cubic.gadgets", "cubic.structure", "cubic.lemma-c"],
    coq=["Cubic.Theorems.cubic_theorem", "Cubic.Theorems.cubic_choices_exist"],
    cases=solvable_sources,
    wrong={
        "the plain cube will do as the gadget": {"gadget": PLAIN_CUBE},
        "a bipartite $H$, such as $K_{3,3}$, needs no $K_4$": _NO_K4,
        "the gadget needs no code that avoids $a$ and $b$": {"gadget": TWO_STATES},
    },
    reach=["H has a perfect code", "H has none"],
)
def theorem(
    H: Graph,
    *,
    gadget: Gadget = CHAMFERED_CUBE,
    odd: Gadget | None = K4,
    instead: Graph | None = None,
) -> bool:
    H = instead or H
    G, code = construct(H, gadget, odd).G, has_perfect_code(H)
    found = alpha_b(G, reductions=True)
    hit("H has a perfect code" if code else "H has none")
    show(H=H, has_a_perfect_code=code, order_of_G=len(G), α_b=found)
    return all_of(
        at_most_half=2 * found <= len(G),
        half_with_a_code=2 * found >= len(G) or not code,
        not_half_without=2 * found != len(G) or code,
    )


@claim(
    "cubic.way-there",
    where="Cubic graphs, our code",
    title="Our code carries a perfect code into $G$",
    statement=r"From a perfect code of $H$, our code makes an independent broadcast on $G$ of "
    r"weight $n(G)/2$, in which just these vertices of $H$ broadcast.",
    idea="Each gadget takes the code that its ends call for, and every member gets the value 2.",
    uses=["cubic.codes"],
    cases=sources_of_codes,
    wrong={
        "the value 3 would do too": {"louder": 1},
        r"the weight is $n(G)/4$": {"share": 4},
        "only vertices of $H$ broadcast": {"only_H": True},
    },
)
def way_there(H: Graph, *, louder: int = 0, share: int = 2, only_H: bool = False) -> bool:
    assume(has_perfect_code(H))
    R = construct(H)
    made = {code: R.broadcast(code) for code in perfect_codes(H)}
    return all_of(
        independent=all(
            is_independent_broadcast(R.G, {x: f[x] + louder for x in f}) for f in made.values()
        ),
        weight=all(equal(share * weight(f), len(R.G)) for f in made.values()),
        same_code=all(code == {x for x in f if only_H or x in H} for code, f in made.items()),
    )


@claim(
    "cubic.way-back",
    where="Cubic graphs, our code",
    title="Our code reads a perfect code from a broadcast",
    statement=r"From an independent broadcast on $G$ of weight $n(G)/2$, our code reads a perfect "
    "code of $H$: the vertices of $H$ that broadcast.",
    idea="The broadcast is 2 on a perfect code of $G$, which restricts to $H$. The broadcasts of "
    "the check come from the general solver.",
    uses=["cubic.equality", "cubic.structure", "cubic.codes", "cubic.lemma-c"],
    cases=solvable_sources,
    wrong={"a bipartite $H$, such as $K_{3,3}$, needs no $K_4$": _NO_K4},
)
def way_back(H: Graph, *, odd: Gadget | None = K4, instead: Graph | None = None) -> bool:
    assume(has_perfect_code(H))  # otherwise the solver would only confirm cubic.theorem
    H = instead or H
    R = construct(H, odd=odd)
    f = optimal_broadcast(R.G, method="exact", time_limit=SECONDS_PER_SOLVE)
    assume(2 * weight(f) == len(R.G))
    code = R.perfect_code(f)
    show(H=H, marked=code)
    return is_perfect_code(H, code)


perfect_codes_are_hard = cited(
    "cubic.perfect-codes",
    where="Cubic graphs, the source",
    title="The hard problem that our reduction starts from",
    statement="Deciding whether a connected planar cubic graph has a perfect code is NP-complete.",
    idea="Our reduction passes this hardness on.",
    uses=["cubic.one-in-three", "cubic.formula-graph", "cubic.formula-codes"],
    reason="It has two sources. We recall it from Kratochvíl and Křivánek, On the computational "
    "complexity of codes in graphs (1988), and Kratochvíl, Regular codes in regular graphs are "
    "difficult (1994), and could open neither. It also follows from the hardness of planar cubic "
    "1-in-3-SAT, by a reduction of ours that is proved in words and checked on finitely many "
    "formulas.",
)

np_complete = cited(
    "cubic.np-complete",
    where="Beyond the paper",
    title="Ours: hard on planar cubic graphs (not peer-reviewed)",
    statement=r"Deciding $\alpha_b(G) \ge k$ is NP-complete for connected planar cubic graphs $G$.",
    idea="Given the hardness of perfect codes, this settles the paper's conjecture. The result is "
    "ours and not the paper's, it is not peer-reviewed, and we know of no earlier proof.",
    uses=[
        "cubic.perfect-codes",
        "cubic.theorem",
        "cubic.structure",
        "cubic.planar",
        "cubic.order",
        "hardness.certificate",
    ],
    given={
        "perfect codes are NP-complete on connected planar cubic graphs": "cubic.perfect-codes",
        "G is built in polynomial time": None,
        "a broadcast is checked in polynomial time": "hardness.certificate",
    },
    main=True,
    reason="It rests on the cited hardness of perfect codes, which no finite computation can "
    "test. The reduction that carries the hardness over is checked.",
)
