"""Passages that are right, and that a reader may stumble over.

Each is checked as printed, in its fairest reading and with the hypotheses that save it. The reading
that would make it false is its wrong variant. It stands in the report under the claim that it
remarks on.
"""

import networkx as nx

from bcast.definitions import Broadcast, Graph, Vertex, weight
from bcast.paper.bounds import g, imposed, in_range, lemma_3_1, pairs
from bcast.paper.hardness import Proof
from bcast.paper.introduction import with_universal_vertex
from bcast.paper.splitting import condition_iii
from bcast.paper.subtrees import RootedTree
from checks.cases.broadcasts import broadcasts_with_a_vertex
from checks.cases.graphs import functions_on_graphs, graphs
from checks.cases.reductions import leaves_with_values, reductions
from checks.cases.rooted import glued_functions, subtrees, tiny_joins
from checks.claims.paper.algorithm import lemma6_holds
from checks.claims.paper.introduction import as_in_the_abstract
from checks.claims.paper.normal_form import stays_valid
from checks.claims.paper.subtrees import largest_value, restricted
from checks.engine.claim import claim
from checks.engine.trial import assume, hit, show


@claim(
    "intro.abstract-printed",
    remark_on="intro.abstract",
    where="Abstract",
    title="The abstract speaks of the other vertices",
    statement="The abstract's condition is (B2), once its vertices $y$ are other than $x$.",
    idea="A broadcasting vertex does not silence itself. Section 1 spells this out.",
    cases=functions_on_graphs,
    wrong={"$y$ may be $x$": {"nearest": 0}},
)
def abstract(G: Graph, f: Broadcast, *, nearest: int = 1) -> bool:
    return as_in_the_abstract(G, f, nearest=nearest)


@claim(
    "intro.universal-diameter-printed",
    remark_on="intro.universal-diameter",
    where="Section 1",
    title="“Reduces to two” is an upper bound",
    statement="Adding a universal vertex to a graph with a vertex leaves a diameter of at most 2.",
    idea="A complete graph keeps the diameter 1. There is nothing to reduce there, and nothing "
    "hard to approximate.",
    cases=graphs,
    wrong={"the diameter is never 1": {"least": 2}},
)
def universal_diameter(F: Graph, *, least: int = 1) -> bool:
    assume(len(F) >= 1)
    return nx.diameter(with_universal_vertex(F)) in range(least, 3)


@claim(
    "hardness.heading-printed",
    remark_on="hardness.degree",
    where="Section 2, heading",
    title="The heading names the degree 5",
    statement="The graphs of this section have maximum degree at most 5.",
    idea="That is true, and less than Theorem 1.1 says. The degree would be 5 with the misprinted "
    r"star $K_{1,4}$, which may be where it comes from.",
    cases=reductions,
    wrong={"some vertex has degree 5": {"least": 5}, "the degree is at most 3": {"most": 3}},
)
def heading(P: Proof, *, least: int = 0, most: int = 5) -> bool:
    return max(degree for _, degree in P.G.degree) in range(least, most + 1)


@claim(
    "hardness.step2-printed",
    remark_on="hardness.step2",
    where="Section 2, second step",
    title="The second step uses that $f$ is optimal",
    statement=r"Let the first step be done, and let $x$ in $L(y)$ have the value 2 or 3. Then "
    r"giving 1 to all of $L(y)$ yields an independent broadcast, unless $f$ was not optimal.",
    idea="With the value 2, $x$ is not heard by the centre of the other star at $y$, and if that "
    "centre broadcast, its leaves could not. But after the first step an optimal broadcast has "
    "silent centres.",
    uses=["hardness.centres"],
    cases=broadcasts_with_a_vertex,
    wrong={"$f$ need not be optimal": {"optimal": False}},
    reach=["the step fails"],
)
def step2(P: Proof, f: Broadcast, x: int, *, optimal: bool = True) -> bool:
    assume(P.needs_step2(x, f.get(x, 0)) and not any(P.needs_step1(z, f[z]) for z in f))
    if stays_valid(P, P.spread(f, x)):
        return True
    hit("the step fails")
    rivals = (P.silence_centre(f, z) for z in f if P.role[z] == "centre")
    return any(optimal and weight(rival) > weight(f) and stays_valid(P, rival) for rival in rivals)


@claim(
    "hardness.path-printed",
    remark_on="hardness.path",
    where="Section 2, the sets I(x)",
    title="The path is one that stays out of the stars",
    statement=r"For $f(x) \ge 6$ there is a shortest path $x_0 \dots x_{\lfloor f(x)/2 \rfloor}$ "
    r"from $x$ through $x_2 = y$ on which $L(x_i)$ is defined for all $i \ge 2$.",
    idea="Other shortest paths turn into a star, where $L$ has no meaning. The paper needs only "
    "one that does not.",
    cases=leaves_with_values,
    wrong={"every such path will do": {"every_path": True}},
)
def path(P: Proof, x: int, value: int, *, every_path: bool = False) -> bool:
    assume(value >= 6 and P.is_normal(x, value))
    paths = P.paths(x, value, in_H_prime=False)
    astray = [path for path in paths if not all(z in P.L for z in path[2:])]
    show(f={x: value}, marked=astray[0] if astray else ())
    return not astray if every_path else len(astray) < len(paths)


@claim(
    "lemma2.range-printed",
    remark_on="lemma2.zero",
    where="Lemma 3.2, as used in Lemmas 3.3 and 3.4",
    title="Lemma 3.2 is also used at the distance 0",
    statement=r"The vertices of $T(u,i)$ lie at the distances 0 to $n$ from $u$.",
    idea="Lemma 3.2 is stated for the distances 1 to $n$, and Lemma 3.4 applies it to $u$ itself. "
    "It is true there too, with the same proof. The upper end is not tight, since no distance "
    "exceeds $n - 1$.",
    cases=subtrees,
    wrong={
        "they lie at the distances 1 to $n$": {"least": 1},
        "they lie at the distances 0 to $n - 2$": {"less": 2},
    },
)
def lemma2_range(tree: RootedTree, u: Vertex, i: int, *, least: int = 0, less: int = 0) -> bool:
    uncovered = [x for x in tree.V(u, i) if not least <= tree.dist[u][x] <= tree.n - less]
    show(marked=uncovered)
    return not uncovered


@claim(
    "lemma5.silent-printed",
    remark_on="lemma5.silent",
    where="Lemma 3.5, proof",
    title="A part in which nobody broadcasts has a pair too",
    statement="Each of the two parts has a pair in range whose $g$ gives, up to the value $n$, the "
    "bounds that the part imposes outside.",
    idea="Lemma 3.1 gives the pair if somebody in the part broadcasts. A silent part imposes "
    "nothing. It takes the pair $(-n,n-1)$, or $(-n,n)$ where (v) demands it. Without (v) the "
    "range is not tight: on the trees tried, the one for $n - 1$ would do.",
    cases=glued_functions,
    wrong={
        "Lemma 3.1 always has a pair to start from": {"for_silence": False},
        "the pair is in range for $n - 2$": {"less": 2},
    },
    reach=["a silent part"],
)
def silent(
    tree: RootedTree, u: Vertex, i: int, f: Broadcast, *, for_silence: bool = True, less: int = 0
) -> bool:
    n = tree.n
    for top, j in tree.parts(u, i):
        inside, d = tree.V(top, j), tree.dist[top]
        part = restricted(f, inside)
        hit("a silent part", not part)
        show(marked=inside)
        if part:
            choices = [lemma_3_1(*(imposed(part[x], d[x]) for x in part))]
        else:
            choices = pairs(n) if for_silence else []
        bounds = {d[y]: largest_value(part, tree.dist[y], n) for y in tree.T if y not in inside}
        if not any(
            in_range(pair, n - less) and all(min(g(pair, at), n) == bounds[at] for at in bounds)
            for pair in choices
        ):
            return False
    return True


@claim(
    "lemma6-printed",
    remark_on="lemma6",
    where="Lemma 3.6",
    title="A maximum over nothing is 0",
    statement=r"Lemma 3.6 holds as printed, if the largest of no weights is 0.",
    idea="The paper does not say so. It matters for one entry, the corner in which Lemma 3.5 "
    "cannot split, and is counted there.",
    cases=tiny_joins,
    wrong={"every entry has a choice (none is written $-1$)": {"nothing": -1}},
)
def lemma6(tree: RootedTree, u: Vertex, i: int, *, nothing: int = 0) -> bool:
    return lemma6_holds(tree, u, i, condition_iii, nothing)
