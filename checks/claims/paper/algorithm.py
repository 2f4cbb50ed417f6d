"""Section 3, sixth part: Lemma 3.6, and the table that it fills."""

from collections import Counter
from collections.abc import Callable

from bcast.definitions import Vertex
from bcast.paper import arrays, bounds, splitting
from bcast.paper.bounds import Pair
from bcast.paper.splitting import condition_iii
from bcast.paper.subtrees import RootedTree
from checks.cases.rooted import (
    beta_by_definition,
    rooted_trees,
    small_joins,
    small_rooted_trees,
    small_subtrees,
)
from checks.claims.paper.splitting_steps import positive, v
from checks.engine.claim import INTEGERS, claim
from checks.engine.tables import same_table
from checks.engine.trial import assume, hit, show

Rule = Callable[[Pair, Pair], Pair]

WRONG_III: dict[str, dict[str, Rule]] = {
    "(iii) has $d$ for $d + 1$": {"iii": bounds.lemma_3_1},
    "(iii) takes the smaller $q$": {"iii": lambda a, b: (max(a[0], b[0] - 1), min(a[1], b[1]))},
}


def lemma6_holds(tree: RootedTree, u: Vertex, i: int, iii: Rule, nothing: int) -> bool:
    beta0, beta1 = (beta_by_definition(tree, *part) for part in tree.parts(u, i))
    found = arrays.lemma_3_6(beta0, beta1, arrays.lemma_3_5(tree.n, iii), Counter(), nothing)
    return same_table(found, beta_by_definition(tree, u, i), tree.n)


@claim(
    "lemma6.any-solution",
    where="Lemma 3.6, and Theorem 1.2, proof",
    title="Any one solution of (iii) and (iv) will do",
    statement=r"Two choices of $(p,q)_{\mathrm{in}}$ whose $g$ agree at all $d \ge 0$ give the "
    r"same values $\beta$.",
    idea="Several pairs can solve (iii) or (iv). Lemma 3.6 ranges over them all and the algorithm "
    "takes one, which is enough because (C3) sees only the values of $g$.",
    coq=["Trees.Theorems.lemma6_any_solution"],
    cases=small_subtrees,
    wrong={r"agreeing at all $d \ge 1$ is enough": {"first": 1}},
    reach=["different pairs with the same g"],
)
def any_solution(tree: RootedTree, u: Vertex, i: int, *, first: int = 0) -> bool:
    beta, P = beta_by_definition(tree, u, i), bounds.pairs(tree.n)
    earliest: dict[tuple[int, ...], int] = {}
    rows = [
        earliest.setdefault(tuple(bounds.g(pair, d) for d in range(first, tree.n + 3)), row)
        for row, pair in enumerate(P)
    ]
    hit("different pairs with the same g", len(P) - len(earliest))
    return same_table(beta[rows], beta, tree.n)


@claim(
    "lemma6",
    where="Lemma 3.6",
    title="The recurrence",
    statement=r"For $i \ge 1$, each entry of $\beta$ for $T(u,i)$ is the largest sum of an entry "
    r"for $T(u,i-1)$ and an entry for $T(v_i,k_i)$ whose pairs are in range and satisfy (iii) to "
    r"(v); and it is 0 if there are no such pairs.",
    idea="Every compatible function splits, and parts that fit can be glued. The check takes all "
    "three tables from the definition, and solves (iii) to (v) by the formulas that z3 proves.",
    proof="Take pairs that satisfy (iii) to (v), and a best function for each part. By the "
    "second part of Lemma 3.5 they form a compatible function on $V(u,i)$, whose weight is the "
    r"sum of the two entries. So $\beta$ is at least every such sum. Conversely, take a best "
    "function on $V(u,i)$. By the first part of Lemma 3.5 it splits into two functions that "
    "are compatible with such pairs. Each weighs at most its entry, so some sum reaches "
    r"$\beta$."
    "\n\n"
    "That fails only at the corner, where "
    r"$(p,q)_{\mathrm{in}} = (p,q)_{\mathrm{out}} = (-n,n)$. No pairs fit there: (v) forces "
    r"$(p,q)_{\mathrm{out}}^{(0)} = (-n,n)$, so (iv) asks for $g(0) = 2n$, and in range "
    r"$g(0) \le 2n - 1$. And by Lemma 3.2 a broadcasting vertex would be at least $2n$ away "
    r"from $u$. So only the silent function is compatible, and $\beta$ is 0.",
    uses=[
        "lemma5.forward",
        "lemma5.converse",
        "lemma6.any-solution",
        "lemma5.iii",
        "lemma5.iv",
        "theorem2.condition-v",
    ],
    coq=["Trees.Theorems.lemma6"],
    cases=small_joins,
    wrong=WRONG_III,
)
def lemma6(tree: RootedTree, u: Vertex, i: int, *, iii: Rule = condition_iii) -> bool:
    return lemma6_holds(tree, u, i, iii, nothing=0)


@claim(
    "theorem2.order",
    where="Theorem 1.2, proof",
    title="Deepest vertices first",
    statement="If the vertices are taken from the deepest upwards, and $i$ counts up, both parts "
    "of each subtree are done before it.",
    idea="A child is deeper than its parent.",
    cases=rooted_trees,
    wrong={"the root comes first": {"sign": 1}},
)
def processing_order(tree: RootedTree, *, sign: int = -1) -> bool:
    order = sorted(tree.subtrees(), key=lambda s: (sign * tree.depth[s[0]], s[1]))
    place = {subtree: at for at, subtree in enumerate(order)}
    return all(place[part] < place[u, i] for u, i in order if i for part in tree.parts(u, i))


@claim(
    "theorem2.condition-v",
    where="Theorem 1.2, proof",
    title="Condition (v) takes constant time",
    statement=r"(v) holds for all $d \ge 1$ exactly when it holds at the first $d \ge 1$ where "
    r"$g_{\mathrm{out}}$ is positive.",
    idea="The paper says that constant time is enough, without a formula. This is one.",
    uses=["lemma1.slope", "lemma5.shift"],
    cases=INTEGERS,
    wrong={"the same test serves (v) without its shift": {"shift": 0}},
)
def condition_v(out: Pair, out0: Pair, out1: Pair, *, shift: int = 1) -> bool:
    assume(positive(out, out0, out1))
    return v(out, out0, out1, shift) == splitting.condition_v(out, out0, out1)


@claim(
    "theorem2.table",
    where="Theorem 1.2, proof",
    title="The algorithm gets the whole table right",
    statement=r"Lemmas 3.4 and 3.6, applied from the leaves up, give every value $\beta$.",
    idea="Each entry is compared with a search through all functions on the subtree.",
    uses=["lemma4", "lemma6", "theorem2.order"],
    coq=["Trees.Theorems.theorem2_table"],
    cases=small_rooted_trees,
    wrong=WRONG_III,
)
def whole_table(tree: RootedTree, *, iii: Rule = condition_iii) -> bool:
    for subtree, table in arrays.Tables(tree, arrays.lemma_3_5(tree.n, iii)).beta.items():
        show(subtree=subtree, marked=tree.V(*subtree))
        if not same_table(table, beta_by_definition(tree, *subtree), tree.n):
            return False
    return True
