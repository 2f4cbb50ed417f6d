"""Section 3, third part: what β means, and Lemmas 3.3 and 3.4, where the table ends and begins."""

from collections.abc import Callable

import numpy as np

from bcast.definitions import Vertex, all_broadcasts, weight
from bcast.paper import arrays
from bcast.paper.base_cases import lemma_3_3, lemma_3_4
from bcast.paper.bounds import Pair, g, in_range, pairs
from bcast.paper.compatible import compatible
from bcast.paper.subtrees import RootedTree
from bcast.solvers.brute import broadcast_independence_number
from checks.cases.rooted import beta_by_definition, small_rooted_trees, small_subtrees, vertices
from checks.claims.paper.bounds import C4
from checks.engine.claim import INTEGERS, claim, erratum
from checks.engine.quantifiers import every
from checks.engine.tables import same_table
from checks.engine.trial import all_of, assume, equal, show


def lemma4_table(ecc: int, n: int) -> arrays.Beta:
    return np.array([[lemma_3_4(ecc, a, b) for b in pairs(n)] for a in pairs(n)], np.int8)


@claim(
    "trees.beta",
    where="Section 3, the definition of β",
    title=r"What $\beta$ means",
    statement=r"Call $f$ on $V(u,i)$ compatible with the pairs $(p,q)_{\mathrm{in}}$ and "
    r"$(p,q)_{\mathrm{out}}$ if it obeys (C1) to (C4), and let $\beta$ be the largest weight of "
    r"such an $f$. Then $\beta$ is the most that $V(u,i)$ contributes to any independent "
    r"broadcast on $T$ that obeys (C3) and (C4) there.",
    idea="The paper describes the table in both ways. They agree, because a compatible function "
    "extends to all of $T$ by silence.",
    uses=["trees.restriction", "trees.encoding", "trees.C4-meaning"],
    coq=["Trees.Theorems.beta_meaning", "Trees.Theorems.beta_exists"],
    cases=small_subtrees,
    wrong={"the weight outside counts too": {"whole_weight": True}},
)
def beta_meaning(tree: RootedTree, u: Vertex, i: int, *, whole_weight: bool = False) -> bool:
    inside, definition = tree.V(u, i), beta_by_definition(tree, u, i)
    best = np.zeros_like(definition)
    for f in all_broadcasts(tree.dist, list(tree.T)):
        part = {x: f[x] for x in f if x in inside}
        gain = weight(f if whole_weight else part)
        np.maximum(best, gain, out=best, where=compatible(tree, u, part))
    return same_table(best, definition, tree.n)


@claim(
    "lemma3.void",
    where="Lemma 3.3, proof",
    title="The pairs at the root forbid nothing",
    statement=r"The pairs $(-1,n)$ and $(n,1)$ are in range, $g_{(-1,n)}(d) \ge n$ for all "
    r"$d \ge 0$, and (C4) with $(n,1)$ holds for every value from 1 to $n$ at every distance.",
    idea="Nothing comes in from outside, and nothing is promised within $n$ steps.",
    uses=["lemma2.zero"],
    cases=INTEGERS,
    wrong={
        "$(0,n)$ in place of $(-1,n)$": {"ends": lambda n: ((0, n), (n, 1))},
        "$(n-1,1)$ in place of $(n,1)$": {"ends": lambda n: ((-1, n), (n - 1, 1))},
        "$(n+1,1)$ in place of $(n,1)$": {"ends": lambda n: ((-1, n), (n + 1, 1))},
    },
)
def lemma3_void(
    n: int, f: int, dist: int, *, ends: Callable[[int], tuple[Pair, Pair]] = lemma_3_3
) -> bool:
    assume(1 <= f <= n and dist >= 0)
    pair_in, pair_out = ends(n)
    return all_of(
        in_range=in_range(pair_in, n) and in_range(pair_out, n),
        C3_is_void=g(pair_in, dist) >= n,
        C4_is_void=C4(pair_out, f, dist),
    )


@claim(
    "lemma3",
    where="Lemma 3.3",
    title=r"$\alpha_b$ is an entry of the table",
    statement=r"At the root $r$, the last subtree $T(r, d_T(r))$ is all of $T$, and its $\beta$ "
    r"for the pairs $(-1,n)$ and $(n,1)$ is $\alpha_b(T)$.",
    idea="Only (C1) and (C2) remain, and on the whole tree they are (B1) and (B2).",
    proof="At the root every neighbour is a child, so this subtree is all of $T$, and (C1) and "
    "(C2) are (B1) and (B2). The other two conditions ask nothing more, since by (C1) every "
    "value is below $n$. For (C3), $g_{(-1,n)}(d) = n + d$. For (C4), Lemma 3.2 asks for "
    r"$\max\{f(x) - n, 1 - n\} \le \mathrm{dist}(r,x)$, and the left side is never positive. So "
    "the compatible functions are the independent broadcasts.",
    uses=["trees.beta", "lemma3.void"],
    coq=["Trees.Theorems.lemma3"],
    cases=small_rooted_trees,
    wrong={
        "$(1,1)$ in place of $(n,1)$": {"ends": lambda n: ((-1, n), (1, 1))},
        "$T(r, 0)$ is all of $T$": {"children": 0},
    },
)
def lemma3(
    tree: RootedTree,
    *,
    ends: Callable[[int], tuple[Pair, Pair]] = lemma_3_3,
    children: int | None = None,
) -> bool:
    top = tree.r, len(tree.T[tree.r])
    row, column = map(pairs(tree.n).index, ends(tree.n))
    found = int(beta_by_definition(tree, *top)[row, column])
    return all_of(
        all_of_T=set(tree.V(*(top if children is None else (tree.r, children)))) == set(tree.T),
        the_entry=equal(found, broadcast_independence_number(tree.T)),
    )


@erratum(
    "lemma4-printed",
    kind="slip",
    repair="lemma4",
    where="Lemma 3.4",
    title="Lemma 3.4 has $x$ for $u$",
    statement=r"The formula for $\beta$ of $T(u,0)$ holds with $\mathrm{ecc}_T(x)$ in it.",
    idea="The lemma has no $x$. The only vertex of $T(u,0)$ is $u$, which is clearly meant, and "
    "with $u$ the lemma is right. The example shows only that the letter matters: another vertex "
    "of $T$ would give another number.",
    cases=vertices,
)
def lemma4_as_printed(tree: RootedTree, u: Vertex) -> bool:
    for x in tree.T:
        show(x=x, marked=[u, x])
        if not same_table(
            lemma4_table(tree.ecc[x], tree.n), beta_by_definition(tree, u, 0), tree.n
        ):
            return False
    return True


@claim(
    "lemma4.arithmetic",
    where="Lemma 3.4, proof",
    title="The values that one vertex may take",
    statement=r"A value $f \ge 0$ at $u$ obeys (C1), (C3) and (C4) exactly when it is at most the "
    r"number in Lemma 3.4.",
    idea=r"At distance 0, Lemma 3.2 asks for $q_{\mathrm{out}} \le p_{\mathrm{out}}$ and "
    r"$f \le p_{\mathrm{out}}$.",
    uses=["lemma2.zero"],
    cases=INTEGERS,
    wrong={"(C3) is taken at distance 1": {"at": 1}},
)
def lemma4_arithmetic(ecc: int, pair_in: Pair, pair_out: Pair, *, at: int = 0) -> bool:
    assume(ecc >= 0 and pair_in[1] >= 1 and pair_out[1] >= 1)
    best = lemma_3_4(ecc, pair_in, pair_out)

    def allowed(f: int) -> bool:
        return f <= ecc and f <= g(pair_in, at) and (f == 0 or C4(pair_out, f, 0))

    return every(lambda f: allowed(f) == (f <= best), 0)


@claim(
    "lemma4",
    where="Lemma 3.4",
    title="The table of a single vertex",
    statement=r"$\beta$ of $T(u,0)$ is 0 if $q_{\mathrm{out}} > p_{\mathrm{out}}$. Otherwise it is "
    r"$\min\{\mathrm{ecc}_T(u), g_{\mathrm{in}}(0), p_{\mathrm{out}}\}$.",
    idea="Each of (C1), (C3) and (C4) puts one cap on the value of $u$.",
    proof="The subtree is $u$ alone, so (C2) asks nothing, and the value 0 is always "
    r"compatible. A positive value $f$ needs $f \le \mathrm{ecc}_T(u)$ for (C1), and "
    r"$f \le g_{\mathrm{in}}(0)$ for (C3). By Lemma 3.2 at the distance 0, (C4) holds exactly "
    r"when $q_{\mathrm{out}} \le p_{\mathrm{out}}$ and $f \le p_{\mathrm{out}}$. If the first "
    "of these fails, only 0 is left. Otherwise the best value is the least of the three caps.",
    uses=["trees.beta", "lemma4.arithmetic"],
    coq=["Trees.Theorems.lemma4"],
    cases=vertices,
    wrong={"the diameter stands for the eccentricity": {"diameter": True}},
)
def lemma4(tree: RootedTree, u: Vertex, *, diameter: bool = False) -> bool:
    ecc = max(tree.ecc.values()) if diameter else tree.ecc[u]
    return same_table(lemma4_table(ecc, tree.n), beta_by_definition(tree, u, 0), tree.n)
