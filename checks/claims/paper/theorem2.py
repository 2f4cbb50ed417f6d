"""Section 3, last part: Theorem 1.2, its running time, and our two programs for it."""

from collections import Counter
from collections.abc import Callable
from itertools import product

from bcast.definitions import B1, B2, Vertex, weight
from bcast.paper import arrays, recurrence
from bcast.paper.bounds import Pair, lemma_3_1, pairs
from bcast.paper.splitting import condition_iii
from bcast.paper.subtrees import RootedTree
from bcast.solvers.brute import broadcast_independence_number
from checks.cases.rooted import (
    beta_by_definition,
    single_entries,
    small_rooted_trees,
    tiny_rooted_trees,
    trees_from_every_root,
)
from checks.claims.paper.algorithm import Rule
from checks.engine.claim import INTEGERS, claim
from checks.engine.trial import all_of, assume, equal, hit, show


def entries(n: int) -> int:
    """The size of the table: 2n − 1 subtrees, and n(2n + 1) pairs for each of in and out."""
    return (2 * n - 1) * (n * (2 * n + 1)) ** 2


def choices(n: int) -> int:
    """n − 1 joins, in each of which all entries meet all pairs out0 and out1."""
    return (n - 1) * (n * (2 * n + 1)) ** 4


def by_definition(tree: RootedTree, u: Vertex, i: int) -> recurrence.Beta:
    """β from its definition, in the form that the loops use."""
    values = beta_by_definition(tree, u, i).ravel().tolist()
    return dict(zip(product(pairs(tree.n), pairs(tree.n)), values, strict=True))


@claim(
    "theorem2.entry",
    where="Theorem 1.2, proof",
    title="One entry takes $O(n^4)$ steps",
    statement=r"Our loops for Lemma 3.6 find an entry of $\beta$ in $n^2(2n+1)^2$ rounds.",
    idea=r"There is one round for each $(p,q)_{\mathrm{out}}^{(0)}$ and "
    r"$(p,q)_{\mathrm{out}}^{(1)}$. It tests (v), solves (iii) and (iv) and adds two entries, all "
    r"in constant time. The loops count as they run.",
    uses=["lemma6", "theorem2.condition-v", "lemma5.iii", "lemma5.iv"],
    cases=single_entries,
    wrong={
        "$n^4$ rounds": {"per_pair": lambda n: n * n},
        "the parts change places": {"swap": True},
    },
)
def one_entry(
    tree: RootedTree,
    u: Vertex,
    i: int,
    pair_in: Pair,
    pair_out: Pair,
    *,
    per_pair: Callable[[int], int] = lambda n: n * (2 * n + 1),
    swap: bool = False,
) -> bool:
    beta0, beta1 = (by_definition(tree, *part) for part in tree.parts(u, i)[:: -1 if swap else 1])
    steps: Counter[str] = Counter()
    found = recurrence.lemma_3_6(tree.n, beta0, beta1, pair_in, pair_out, steps)
    hit("rounds", steps["choices"])
    return all_of(
        the_entry=equal(found, by_definition(tree, u, i)[pair_in, pair_out]),
        the_rounds=equal(steps["choices"], per_pair(tree.n) ** 2),
    )


@claim(
    "theorem2.operations",
    where="Theorem 1.2, proof",
    title="The counted steps of a whole run",
    statement=r"Our loops for Theorem 1.2 fill the table $\beta$, of $(2n-1)\,n^2(2n+1)^2$ "
    r"entries, in $(n-1)\,n^4(2n+1)^4$ rounds of the innermost loop.",
    idea=r"There are $O(n)$ subtrees with $O(n^4)$ entries each, and an entry takes $O(n^4)$ "
    r"rounds. The loops count as they run, which is why the trees are so small.",
    uses=["trees.count", "theorem2.entry"],
    cases=tiny_rooted_trees,
    wrong={
        "only the $n - 1$ joins have entries": {
            "size": lambda n: (n - 1) * entries(n) // (2 * n - 1)
        },
        "there are as many rounds as entries": {"rounds": entries},
        r"the loops find $\beta + 1$": {"more": 1},
    },
)
def operations(
    tree: RootedTree,
    *,
    size: Callable[[int], int] = entries,
    rounds: Callable[[int], int] = choices,
    more: int = 0,
) -> bool:
    steps: Counter[str] = Counter()
    found = recurrence.all_values(tree, steps)
    hit("rounds", steps["choices"])
    return all_of(
        the_table=all(
            found[subtree][entry] == value + more
            for subtree in tree.subtrees()
            for entry, value in by_definition(tree, *subtree).items()
        ),
        the_entries=equal(steps["entries"], size(tree.n)),
        the_rounds=equal(steps["choices"], rounds(tree.n)),
    )


@claim(
    "theorem2.polynomials",
    where="Theorem 1.2, proof",
    title="Those counts are $O(n^5)$ and $O(n^9)$",
    statement=r"For every $n \ge 1$, $(2n-1)\,n^2(2n+1)^2 \le 10n^5$ and "
    r"$(n-1)\,n^4(2n+1)^4 \le 20n^9$.",
    idea="Counting on small trees cannot show a rate of growth. This covers all $n$. "
    "Neither bound is reached, but the factors 9 and 19 would be too small.",
    cases=INTEGERS,
    wrong={
        "$10n^4$ entries": {"size": 4},
        "$20n^8$ rounds": {"time": 8},
        "$9n^5$ entries": {"factors": (9, 20)},
        "$19n^9$ rounds": {"factors": (10, 19)},
    },
)
def polynomials(
    n: int, *, size: int = 5, time: int = 9, factors: tuple[int, int] = (10, 20)
) -> bool:
    assume(n >= 1)
    a, b = factors
    return all_of(entries=entries(n) <= a * n**size, rounds=choices(n) <= b * n**time)


@claim(
    "theorem2.program",
    where="Theorem 1.2",
    title="Our program for the paper's algorithm",
    statement=r"The method `paper` finds $\alpha_b(T)$ from any root, and traces an independent "
    r"broadcast of that weight back through its tables.",
    idea="It computes the tables of the loops with numpy. Brute force is the judge.",
    uses=["theorem2.table"],
    cases=trees_from_every_root,
    wrong={"the values are one less": {"less": 1}, "the root takes all the weight": {"lump": True}},
)
def program(tree: RootedTree, *, less: int = 0, lump: bool = False) -> bool:
    tables = arrays.tables(tree.T, root=tree.r)
    f = {tree.r: tables.alpha_b()} if lump else tables.optimal_broadcast()
    show(f=f)
    return all_of(
        the_value=equal(tables.alpha_b() - less, broadcast_independence_number(tree.T)),
        the_broadcast=B1(tree.dist, f) and B2(tree.dist, f) and weight(f) == tables.alpha_b(),
    )


@claim(
    "theorem2",
    main=True,
    where="Theorem 1.2",
    title="A polynomial algorithm for trees",
    statement=r"Fill the table by Lemmas 3.4 and 3.6, from the leaves up. For every tree $T$, root "
    r"and order of children, the entry of Lemma 3.3 is then $\alpha_b(T)$.",
    idea="This is the correctness of the algorithm. The other half of the theorem, that it takes "
    "$O(n^9)$ steps, is the claims on the counted steps.",
    proof="Take the vertices from the deepest upwards, and for each let $i$ count up from 0. "
    r"Lemma 3.4 gives the table of $T(u,0)$. For $i \ge 1$ both parts are done, and Lemma 3.6 "
    r"gives the table of $T(u,i)$. By induction every entry is $\beta$, and by Lemma 3.3 one of "
    r"them is $\alpha_b(T)$."
    "\n\n"
    "There are $2n - 1$ subtrees and $O(n^2)$ pairs, so $O(n^5)$ entries. For one entry, try "
    r"the $O(n^4)$ choices of $(p,q)_{\mathrm{out}}^{(0)}$ and $(p,q)_{\mathrm{out}}^{(1)}$. "
    r"For each part, (v) needs one comparison, at the first $d \ge 1$ where $g_{\mathrm{out}}$ "
    "is positive. The formula of Lemma 3.1 solves (iii) and (iv). If it gives $(-n-1,q)$, take "
    "$(-n,q+1)$ instead, or skip the choice if $q = n$. Any one solution will do, since (C3) "
    "sees only the values of $g$. That is constant time for each choice, and $O(n^9)$ in all.",
    uses=["lemma3", "theorem2.table", "theorem2.operations", "theorem2.polynomials"],
    given={
        "its loops have the O(n⁹) rounds that we count on small trees": "theorem2.operations",
        "a round takes constant time": None,
    },
    coq=["Trees.Theorems.theorem2_correct", "Trees.Theorems.ordering_exists"],
    cases=small_rooted_trees,
    wrong={"(iii) has $d$ for $d + 1$": {"iii": lemma_3_1}},
)
def theorem2(tree: RootedTree, *, iii: Rule = condition_iii) -> bool:
    tables = arrays.Tables(tree, arrays.lemma_3_5(tree.n, iii))
    return equal(tables.alpha_b(), broadcast_independence_number(tree.T))
