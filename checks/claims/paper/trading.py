"""Section 2, third part: each broadcasting vertex x is traded for an independent set I(x)."""

from bcast.definitions import is_independent_set
from bcast.paper.hardness import Proof
from bcast.paper.reduction import GADGET, Gadget
from checks.cases.reductions import Trade, leaves_with_values, rebuilt, reductions, single_trades
from checks.engine.claim import INTEGERS, claim
from checks.engine.trial import all_of, assume, hit, show

KINDS = ["value 1", "value 4", "value 5", "value 6 or more"]


def kind(value: int) -> str:
    return f"value {value}" if value < 6 else "value 6 or more"


@claim(
    "hardness.path",
    where="Section 2, the sets I(x)",
    title="A long enough path exists in $H'$",
    statement=r"If $x$ is in $L(y)$ and $6 \le f(x) \le \mathrm{ecc}(x)$, then some shortest path "
    r"$x_0 \dots x_{\lfloor f(x)/2 \rfloor}$ has $x_0 = x$, $x_2 = y$, and lies in $H'$ from "
    r"$x_2$ on.",
    idea="Walk towards a farthest vertex. Only the last two steps of that walk enter a star, and "
    "we stop halfway.",
    proof=r"Take a shortest path from $x$ to a farthest vertex. It has at least $f(x) \ge 6$ "
    "edges, so it leaves the stars at $y$, and begins with $x$, its centre and $y$. A star is "
    "a dead end, so from $y$ on only the last two vertices of the path can lie outside $H'$. "
    r"We stop after $\lfloor f(x)/2 \rfloor \le f(x) - 2$ edges, which is before them.",
    coq=["Hardness.Theorems.hardness_path"],
    cases=leaves_with_values,
    wrong={
        "the path has length $f(x)$": {"stretch": 2},
        "it is one step longer": {"more": 1},
        "$x_3 = y$": {"y_at": 3},
        "it lies in $H'$ from $x_1$ on": {"start": 1},
    },
)
def path_exists(
    P: Proof, x: int, value: int, *, stretch: int = 1, more: int = 0, y_at: int = 2, start: int = 2
) -> bool:
    assume(value >= 6)
    show(f={x: value})
    paths, length = P.paths(x, stretch * value), stretch * value // 2 + more
    return all_of(
        exists=bool(paths),
        shortest=all([P.dist[x][z] for z in path] == list(range(length + 1)) for path in paths),
        through_y=all(path[y_at] == P.anchor[x] for path in paths),
        stays_inside=all(z in P.H_prime for path in paths for z in path[start:]),
    )


@claim(
    "hardness.I-independent",
    where="Section 2, the sets I(x)",
    title="Each $I(x)$ is independent",
    statement=r"Let $I(x)$ be $\{x\}$ for the value 1. For $x$ in $L(y)$, let it be "
    r"$\{y\} \cup L(y)$ for 4, $L(y) \cup L(y')$ with a neighbour $y'$ of $y$ in $H'$ for 5, and "
    r"the union of $L(x_2), \dots, L(x_{\lfloor f(x)/2 \rfloor})$ along the path for 6 or more. "
    r"Each of these sets is independent.",
    idea="For values above 1 they hold leaves, and at most one vertex of $H'$, which touches none.",
    uses=["hardness.normal-form", "hardness.path"],
    coq=["Hardness.Theorems.hardness_I_independent"],
    cases=single_trades,
    wrong={"the centre of the star of $x$ is added": {"with_centre": True}},
    reach=KINDS,
)
def I_is_independent(P: Proof, a: Trade, *, with_centre: bool = False) -> bool:
    hit(kind(a.value))
    chosen = a.I | set(P.G[a.x]) if with_centre and a.value > 1 else a.I
    show(f={a.x: a.value}, marked=chosen)
    return is_independent_set(P.G, chosen)


@claim(
    "hardness.six-leaves",
    where="Section 2, the sets I(x)",
    title="Of two neighbours in $H'$, one has six leaves",
    statement="For each edge of $H'$, such as $x_2 x_3$, the set $L$ of one end has 6 vertices.",
    idea="The subdivision keeps the vertices of $H$ apart.",
    uses=["hardness.L"],
    coq=["Hardness.Theorems.hardness_six_leaves"],
    cases=reductions,
    wrong={"the edges are not subdivided": {"gadget": Gadget(subdivisions=0)}},
)
def six_leaves(P: Proof, *, gadget: Gadget = GADGET) -> bool:
    Q = rebuilt(P, gadget)
    return all(6 in (len(Q.L[x]), len(Q.L[y])) for x, y in Q.H_prime.edges)


@claim(
    "hardness.size-inequality",
    where="Section 2, the sets I(x)",
    title="Three leaves for each step are enough",
    statement=r"For every integer $f \ge 6$ we have $\lfloor f/2 \rfloor \ge 3$ and "
    r"$3(\lfloor f/2 \rfloor - 1) + 3 \ge f$.",
    idea="Each step of the path stands for two units of the value and brings three leaves. "
    "The second bound is not tight: $+ 1$ would do in place of $+ 3$.",
    cases=INTEGERS,
    wrong={"without the three extra leaves": {"extra": 0}, "from 5 on": {"least": 5}},
)
def size_inequality(f: int, *, extra: int = 3, least: int = 6) -> bool:
    assume(f >= least)
    return all_of(three_steps=f // 2 >= 3, enough_leaves=GADGET.leaves * (f // 2 - 1) + extra >= f)


@claim(
    "hardness.I-size",
    where="Section 2, the sets I(x)",
    title="Each $I(x)$ is large enough",
    statement=r"$|I(x)| \ge f(x)$, and for $f(x) \ge 6$ even "
    r"$|I(x)| \ge 3(\lfloor f(x)/2 \rfloor - 1) + 3$.",
    idea="So the trade loses nothing. The values 1, 4 and 5 give 1, 4 and 9 vertices.",
    proof="For the values 1, 4 and 5 the set has 1, $1 + 3$ and $3 + 6$ vertices, since in "
    "normal form 4 and 5 occur only at a vertex $y$ of $H$. For a larger value, the path has "
    r"$\lfloor f(x)/2 \rfloor - 1$ vertices in $H'$. They differ, and each brings at least "
    "three leaves of its own. The first two are adjacent, so one of them is a subdivision "
    r"vertex and brings three more. That makes $3 \lfloor f(x)/2 \rfloor$, which is at least "
    "$f(x)$.",
    uses=["hardness.path", "hardness.six-leaves", "hardness.size-inequality"],
    coq=["Hardness.Theorems.hardness_I_size"],
    cases=single_trades,
    wrong={
        "only the leaves of $I(x)$ count, for values above 1": {"leaves_only": True},
        "$+ 4$ in the second bound": {"extra": 4},
    },
    reach=KINDS,
)
def I_is_large(P: Proof, a: Trade, *, leaves_only: bool = False, extra: int = 3) -> bool:
    hit(kind(a.value))
    chosen = a.I & P.anchor.keys() if leaves_only and a.value > 1 else a.I
    show(f={a.x: a.value}, marked=chosen)
    return all_of(
        the_value=len(chosen) >= a.value,
        the_path=a.value < 6 or len(chosen) >= 3 * (a.value // 2 - 1) + extra,
    )
