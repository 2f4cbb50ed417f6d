"""Section 2, fourth part: two sets I(x) and I(x') neither meet nor touch.

The paper argues by contradiction from (B2), and under (B2) there would be no case to try. So these
claims drop (B2), and say how close x and x' must be if their sets collide. The trade `a` belongs
to x, and `b` to x'.

The three printed steps are tried in the same way. With (B2) each would hold whatever it said, but a
step must follow from the reasons given for it.
"""

from collections.abc import Callable

from bcast.paper.hardness import Proof
from checks.cases.reductions import ANY, LARGE, MIDDLE, ONE, Trade, single_trades, two_trades
from checks.claims.paper.trading import KINDS, kind
from checks.engine.claim import INTEGERS, claim, erratum
from checks.engine.trial import all_of, assume, hit, show

SETTING = "Take values in normal form at distinct vertices $x$ and $x'$, and do not assume (B2). "
ON_THE_PATH = ["hardness.normal-form", "hardness.L", "hardness.path"]


def distance(P: Proof, a: Trade, b: Trade) -> int:
    """dist(x, x'). A counterexample shows both values, and where the two sets collide."""
    dist = P.dist[a.x][b.x]
    show(distance=dist, f={a.x: a.value, b.x: b.value}, marked=a.I & b.I or b.I & a.around)
    return dist


def meet(a: Trade, b: Trade) -> bool:
    return not a.I.isdisjoint(b.I)


def touch(a: Trade, b: Trade) -> bool:
    return not a.around.isdisjoint(b.I)


@erratum(
    "hardness.meet-one-printed",
    kind="gap",
    repair="hardness.meet-one",
    where="Section 2, disjointness",
    title="An omitted case: the value 1 inside a larger set",
    statement=SETTING + r"If $f(x) = 1$ and $I(x)$ meets $I(x')$, then $f(x') = 4$ and "
    r"$\mathrm{dist}(x, x') \le 2$.",
    idea=r"An endvertex with the value 1 could also lie in $I(x')$ for $f(x') \ge 5$. It would "
    r"hear $x'$, so this case contradicts (B2) as well, and the paper's conclusion stands.",
    cases=two_trades(ONE, ANY),
)
def meet_one_as_printed(P: Proof, a: Trade, b: Trade) -> bool:
    assume(meet(a, b))
    return distance(P, a, b) <= 2 and b.value == 4


@claim(
    "hardness.meet-one",
    where="Section 2, disjointness",
    title="Meeting sets: the value 1 against any other",
    statement=SETTING + r"If $f(x) = 1$ and $I(x)$ meets $I(x')$, then $f(x') \ge 4$, and "
    r"$\mathrm{dist}(x, x')$ is at most 2 for $f(x') = 4$, at most 5 for $f(x') = 5$, and at "
    r"most $\lfloor f(x')/2 \rfloor + 2$ beyond. In each case $x$ hears $x'$.",
    idea="All of $I(x')$ lies within earshot of $x'$.",
    uses=ON_THE_PATH,
    coq=["Hardness.Theorems.hardness_meet_one"],
    cases=two_trades(ONE, ANY),
    wrong={
        "at most 1 for the value 4": {"bounds": (1, 5, 2)},
        "at most 4 for the value 5": {"bounds": (2, 4, 2)},
        "one less beyond": {"bounds": (2, 5, 1)},
        r"$f(x') \ge 5$": {"least": 5},
        "$x$ is heard with a step to spare": {"spare": 1},
    },
    reach=KINDS[1:],
)
def meet_one(
    P: Proof,
    a: Trade,
    b: Trade,
    *,
    bounds: tuple[int, int, int] = (2, 5, 2),
    least: int = 4,
    spare: int = 0,
) -> bool:
    assume(meet(a, b))
    hit(kind(b.value))
    for_four, for_five, beyond = bounds
    dist = distance(P, a, b)
    return all_of(
        the_value=b.value >= least,
        for_four=b.value != 4 or dist <= for_four,
        for_five=b.value != 5 or dist <= for_five,
        beyond=b.value < 6 or dist <= b.value // 2 + beyond,
        hears=dist + spare <= b.value,
    )


@claim(
    "hardness.meet-middle",
    where="Section 2, disjointness",
    title="Meeting sets: both values 4 or 5",
    statement=SETTING + r"If $f(x)$ and $f(x')$ are 4 or 5 and the sets meet, then "
    r"$\mathrm{dist}(x, x') = 2$.",
    idea="A subdivision vertex is next to just one vertex of $H$, so both lie in the same star.",
    uses=["hardness.normal-form"],
    coq=["Hardness.Theorems.hardness_meet_middle"],
    cases=two_trades(MIDDLE, MIDDLE),
    wrong={"the distance is 4": {"claimed": 4}},
    reach=["4 against 4", "4 against 5", "5 against 5"],
)
def meet_middle(P: Proof, a: Trade, b: Trade, *, claimed: int = 2) -> bool:
    assume(meet(a, b))
    hit(f"{a.value} against {b.value}")
    return distance(P, a, b) == claimed


@erratum(
    "hardness.meet-mixed-printed",
    kind="slip",
    repair="hardness.meet-mixed",
    where="Section 2, disjointness",
    title="For the value 5 the bound has $+ 3$, not $+ 2$",
    statement=SETTING + r"If $f(x)$ is 4 or 5, $f(x') \ge 6$ and the sets meet, then "
    r"$\mathrm{dist}(x, x') \le \lfloor f(x')/2 \rfloor + 2$.",
    idea=r"On a path $u, s, t, v$ of $H'$, the value 5 in $L(u)$ and the value 7 in $L(t)$ can "
    r"both claim $L(s)$, at the distance 6. The reasoning gives $\lfloor f(x')/2 \rfloor + 3$, "
    r"which is still at most $f(x')$. So the contradiction to (B2) stands, and no harm is done.",
    cases=two_trades(MIDDLE, LARGE),
)
def meet_mixed_as_printed(P: Proof, a: Trade, b: Trade) -> bool:
    assume(meet(a, b))
    return distance(P, a, b) <= b.value // 2 + 2


@claim(
    "hardness.meet-mixed",
    where="Section 2, disjointness",
    title="Meeting sets: 4 or 5 against 6 or more",
    statement=SETTING
    + r"If $f(x') \ge 6$ and the sets meet, then $\mathrm{dist}(x, x')$ is at most "
    r"$\lfloor f(x')/2 \rfloor + 2$ for $f(x) = 4$, and at most $\lfloor f(x')/2 \rfloor + 3$ "
    r"for $f(x) = 5$.",
    idea="The path from $x'$ passes through $y$ or $y'$, which are 2 and 3 steps from $x$.",
    uses=ON_THE_PATH,
    coq=["Hardness.Theorems.hardness_meet_mixed"],
    cases=two_trades(MIDDLE, LARGE),
    wrong={
        "one less for the value 4": {"for_four": 1},
        "one less for the value 5": {"for_five": 2},
    },
    reach=["value 4", "value 5"],
)
def meet_mixed(P: Proof, a: Trade, b: Trade, *, for_four: int = 2, for_five: int = 3) -> bool:
    assume(meet(a, b))
    hit(f"value {a.value}")
    excess = distance(P, a, b) - b.value // 2
    return all_of(
        for_four=a.value != 4 or excess <= for_four, for_five=a.value != 5 or excess <= for_five
    )


@claim(
    "hardness.meet-large",
    where="Section 2, disjointness",
    title="Meeting sets: both values 6 or more",
    statement=SETTING + r"If $f(x), f(x') \ge 6$ and the sets meet, then "
    r"$\mathrm{dist}(x, x') \le \lfloor f(x)/2 \rfloor + \lfloor f(x')/2 \rfloor$.",
    idea="The two paths share a vertex, so together they join $x$ to $x'$.",
    uses=ON_THE_PATH,
    coq=["Hardness.Theorems.hardness_meet_large"],
    cases=two_trades(LARGE, LARGE),
    wrong={"the inequality is strict": {"margin": 1}},
)
def meet_large(P: Proof, a: Trade, b: Trade, *, margin: int = 0) -> bool:
    assume(meet(a, b))
    return distance(P, a, b) <= a.value // 2 + b.value // 2 - margin


@claim(
    "hardness.meet-inequalities",
    where="Section 2, disjointness",
    title="Those distances contradict (B2)",
    statement=r"For all integers $f, f' \ge 6$: $\lfloor f'/2 \rfloor + 2 < f'$, "
    r"$\lfloor f'/2 \rfloor + 3 \le f'$, and "
    r"$\lfloor f/2 \rfloor + \lfloor f'/2 \rfloor \le \max\{f, f'\}$.",
    idea="The first and third are the paper's. The second serves the repaired bound, and has "
    "nothing to spare at 6.",
    cases=INTEGERS,
    wrong={
        "the second is strict": {"margin": 1},
        "from 4 on": {"least": 4},
        "the first has $+ 3$": {"plus": 3},
        "the third has the minimum": {"larger": min},
    },
)
def meet_inequalities(
    f: int,
    f_prime: int,
    *,
    margin: int = 0,
    least: int = 6,
    plus: int = 2,
    larger: Callable[[int, int], int] = max,
) -> bool:
    assume(f >= least and f_prime >= least)
    half, half_prime = f // 2, f_prime // 2
    return all_of(
        first=half_prime + plus < f_prime,
        second=half_prime + 3 + margin <= f_prime,
        third=half + half_prime <= larger(f, f_prime),
    )


@claim(
    "hardness.only-leaves",
    where="Section 2, non-adjacency",
    title="From the value 5 on, $I(x)$ holds only endvertices",
    statement=r"No two endvertices of $G$ are adjacent, and for $f(x) \ge 5$ every vertex of "
    r"$I(x)$ is an endvertex.",
    idea="So two such sets cannot be joined by an edge.",
    coq=["Hardness.Theorems.hardness_only_leaves"],
    cases=single_trades,
    wrong={
        "from the value 4 on": {"least": 4},
        "no two vertices of degree 4 are adjacent": {"degree": 4},
    },
)
def only_leaves(P: Proof, a: Trade, *, least: int = 5, degree: int = 1) -> bool:
    assume(a.value >= least)
    show(f={a.x: a.value}, marked=a.I)
    near = (z for z in a.I | a.around if len(P.G[z]) == degree)
    return all_of(
        none_adjacent=all(len(P.G[y]) != degree for z in near for y in P.G[z]),
        only_endvertices=all(len(P.G[z]) == 1 for z in a.I),
    )


@erratum(
    "hardness.touch-printed",
    kind="gap",
    repair="hardness.touch",
    where="Section 2, non-adjacency",
    title="An omitted case: a centre next to a larger set",
    statement=SETTING + r"If an edge joins $I(x)$ and $I(x')$, then both values are 1 or 4.",
    idea="The reasons given rule out an edge between two sets of endvertices. But a centre with "
    "the value 1 could be adjacent to the endvertices of a larger set $I(x')$. It would hear "
    "$x'$, so this case contradicts (B2) as well, and the paper's conclusion stands.",
    cases=two_trades(ANY, ANY),
)
def touching_as_printed(P: Proof, a: Trade, b: Trade) -> bool:
    assume(touch(a, b))
    show(f={a.x: a.value, b.x: b.value}, marked=b.I & a.around)
    return {a.value, b.value} <= {1, 4}


@claim(
    "hardness.touch",
    where="Section 2, non-adjacency",
    title="Touching sets contradict (B2)",
    statement=SETTING
    + r"If an edge joins $I(x)$ and $I(x')$, then one of the two values is 1, and "
    r"$\mathrm{dist}(x, x') \le \max\{f(x), f(x')\}$.",
    idea="Every neighbour of $I(x')$ is within earshot of $x'$.",
    uses=[*ON_THE_PATH, "hardness.only-leaves"],
    coq=["Hardness.Theorems.hardness_touch"],
    cases=two_trades(ANY, ANY),
    wrong={
        "the smaller value bounds the distance": {"by_smaller": True},
        "both values are 1": {"both": True},
    },
    reach=KINDS,
)
def touching(P: Proof, a: Trade, b: Trade, *, by_smaller: bool = False, both: bool = False) -> bool:
    assume(touch(a, b))
    hit(kind(b.value))
    return all_of(
        a_value_is_1=(b.value if both else a.value) == 1,
        the_distance=distance(P, a, b) <= (a.value if by_smaller else b.value),
    )
