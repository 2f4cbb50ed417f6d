"""Section 3, second part: Lemmas 3.1 and 3.2, the arithmetic of the bounds g."""

from bcast.paper import bounds
from bcast.paper.bounds import Pair, g, in_range
from checks.engine.claim import INTEGERS, claim
from checks.engine.quantifiers import Pairs, every
from checks.engine.trial import all_of, assume


def C4(pair_out: Pair, f: int, dist: int) -> bool:
    """Condition (C4) as it is defined, for one vertex with the value f at distance dist from u."""
    return every(lambda d: g(pair_out, d) <= g((f, f), d + dist), 1)


@claim(
    "lemma1.shape",
    where="Lemma 3.1, proof",
    title="The shape of $g$",
    statement=r"For $q \ge 1$, $g_{(p,q)}$ is never negative, is 0 exactly up to $p$, takes the "
    r"value $q$ at $p + 1$, and never decreases.",
    idea="Silence, one jump, and then a ramp.",
    cases=INTEGERS,
    wrong={
        "$q$ may be 0": {"least": 0},
        "$g$ is never below 1": {"floor": 1},
        "$g$ always rises": {"rise": 1},
        "$g$ is $q$ at $p + 2$": {"at": 2},
    },
)
def shape(
    pair: Pair, d: int, *, least: int = 1, floor: int = 0, rise: int = 0, at: int = 1
) -> bool:
    p, q = pair
    assume(q >= least)
    return all_of(
        never_negative=g(pair, d) >= floor,
        zero_up_to_p=(g(pair, d) == 0) == (d <= p),
        the_jump=g(pair, p + at) == q,
        never_decreases=g(pair, d) + rise <= g(pair, d + 1),
    )


@claim(
    "lemma1.slope",
    where="Lemma 3.1, proof",
    title="Past $p$, every $g$ rises with slope 1",
    statement=r"If $d \ge p + 1$ and $p' \ge p$, then "
    r"$g_{(p,q)}(d) = d - (p' + 1) + g_{(p,q)}(p' + 1)$.",
    idea="So the ramps are parallel, and the one that is lowest somewhere stays lowest.",
    cases=INTEGERS,
    wrong={r"$p' \ge p - 1$ is enough": {"slack": 1}},
)
def slope(pair: Pair, p_prime: int, d: int, *, slack: int = 0) -> bool:
    p, _ = pair
    assume(d >= p + 1 and p_prime >= p - slack)
    return g(pair, d) == d - (p_prime + 1) + g(pair, p_prime + 1)


@claim(
    "lemma1",
    where="Lemma 3.1",
    title="A minimum of bounds is a bound of the same form",
    statement=r"Take $k \ge 1$ pairs with $-n \le p_i \le n$ and $1 \le q_i \le n$. Let $p$ be the "
    r"largest $p_i$, and $q$ the least $g_{(p_i,q_i)}(p+1)$. Then $(p,q)$ is in the same range, "
    r"and $g_{(p,q)}(d) = \min_i g_{(p_i,q_i)}(d)$ for all $d \ge 0$.",
    idea="The minimum is silent as long as any of them is, and then follows the lowest ramp. z3 "
    "treats all $k$ at once: $j$ and $m$ are where the largest and the least value occur.",
    proof="Each $g$ is 0 up to its $p$, and from there a line of slope 1 with positive values. "
    "Up to the largest $p_i$ one of them is 0, and so is the minimum. Beyond it all are "
    "parallel lines, so the one that is lowest at $p + 1$ stays lowest. Its value there is "
    "$q$, and that describes $g_{(p,q)}$.\n\n"
    r"The number $p$ is one of the $p_i$. All values at $p + 1$ are positive, so $q \ge 1$. The "
    r"pair with $p_i = p$ has the value $q_i$ there, so $q \le n$.",
    uses=["lemma1.shape", "lemma1.slope"],
    coq=["Trees.Theorems.lemma1"],
    cases=INTEGERS,
    wrong={
        "the pair with the largest $p_i$ is the minimum": {"latest": True},
        "the pair is in range for $n - 1$": {"less": 1},
    },
)
def lemma1(
    n: int, pairs: Pairs, j: int, m: int, d: int, *, latest: bool = False, less: int = 0
) -> bool:
    k = pairs.k
    assume(1 <= j <= k and 1 <= m <= k and d >= 0)
    p, _ = pairs[j]
    assume(every(lambda i: in_range(pairs[i], n) and pairs[i][0] <= p, 1, k))
    assume(every(lambda i: g(pairs[m], p + 1) <= g(pairs[i], p + 1), 1, k))
    formula = bounds.lemma_3_1(pairs[j], pairs[m])
    is_the_formula = formula == (p, g(pairs[m], p + 1))
    pair = pairs[j] if latest else formula
    attained = g(pair, d) in (g(pairs[j], d), g(pairs[m], d))
    is_lower = every(lambda i: g(pair, d) <= g(pairs[i], d), 1, k)
    return all_of(
        in_range=in_range(pair, n - less), the_minimum=is_the_formula and attained and is_lower
    )


@claim(
    "trees.C4-meaning",
    where="Section 3, (C3) and (C4)",
    title="What (C4) promises the outside",
    statement=r"(C4) asks of each broadcasting $x$ inside that $g_{\mathrm{out}}(d) \le "
    r"g_{(f(x),f(x))}(d + \mathrm{dist}(u,x))$ for all $d \ge 1$. This holds exactly when, for "
    r"all $d \ge 1$, a vertex at distance $d$ beyond $u$ can take the value "
    r"$g_{\mathrm{out}}(d)$ without breaking (B2) with $x$.",
    idea=r"The pair $(p,q)_{\mathrm{out}}$ is a promise: the outside may use all of "
    r"$g_{\mathrm{out}}$. (C3) is the other direction: the inside keeps below $g_{\mathrm{in}}$.",
    uses=["trees.g-arithmetic"],
    cases=INTEGERS,
    wrong={"the promise covers $d = 0$ too": {"first": 0}},
)
def C4_meaning(out: Pair, f: int, dist: int, *, first: int = 1) -> bool:
    assume(out[1] >= 1 and f >= 1 and dist >= 0)
    no_clash = every(lambda d: g(out, d) == 0 or d + dist > max(f, g(out, d)), first)
    return C4(out, f, dist) == no_clash


@claim(
    "lemma2.cases",
    where="Lemma 3.2, proof",
    title="One value of $d$ decides",
    statement=r"Let $q, f \ge 1$ and $\mathrm{dist} \ge 0$. Let $d_0$ be 1 if $p \le 0$, and "
    r"$p + 1$ otherwise. Then $g_{(p,q)}(d) \le g_{(f,f)}(d + \mathrm{dist})$ for all "
    r"$d \ge 1$ exactly when $g_{(f,f)}(d_0 + \mathrm{dist})$ is positive and at least "
    r"$g_{(p,q)}(d_0)$. That comes to $\max\{f, q - p\} \le \mathrm{dist}$ in the first case, and "
    r"to $\max\{f - p, q - p\} \le \mathrm{dist}$ in the second.",
    idea="Compare the two ramps where the lower one begins.",
    uses=["lemma1.shape", "lemma1.slope"],
    cases=INTEGERS,
    wrong={
        r"the first case is $p \le 1$": {"threshold": 1},
        "the last inequalities are strict": {"margin": 1},
    },
)
def lemma2_cases(pair: Pair, f: int, dist: int, *, threshold: int = 0, margin: int = 0) -> bool:
    p, q = pair
    assume(q >= 1 and f >= 1 and dist >= 0)
    d0, need = (1, max(f, q - p)) if p <= threshold else (p + 1, max(f - p, q - p))
    at_d0 = g((f, f), d0 + dist) > 0 and g((f, f), d0 + dist) >= g(pair, d0)
    return all_of(
        one_d_decides=C4(pair, f, dist) == at_d0, the_formula=at_d0 == (need + margin <= dist)
    )


@claim(
    "lemma2",
    where="Lemma 3.2",
    title="(C4) in constant time",
    statement=r"Let $-n \le p \le n$, and let $q$, $f$ and $\mathrm{dist}$ lie between 1 and $n$. "
    r"Then $g_{(p,q)}(d) \le g_{(f,f)}(d + \mathrm{dist})$ for all $d \ge 1$ exactly when "
    r"$\max\{f - \max\{p, 0\}, q - p\} \le \mathrm{dist}$.",
    idea="A condition on infinitely many distances becomes one comparison.",
    proof=r"The left side is 0 up to $p$, so only the $d$ from $d_0 = \max\{p, 0\} + 1$ on "
    "matter. There it is $d - p + q - 1$, which is positive. The right side is 0 while "
    r"$d + \mathrm{dist} \le f$, and $d + \mathrm{dist} - 1$ after that."
    "\n\n"
    "So the right side must be positive at $d_0$, which says "
    r"$f - \max\{p, 0\} \le \mathrm{dist}$. If it is, both sides are lines of slope 1 from "
    r"$d_0$ on, and the left is the lower one exactly when $q - p \le \mathrm{dist}$. Nothing "
    r"here needs $\mathrm{dist} \ge 1$, so the lemma also holds at the distance 0, where Lemmas "
    "3.3 and 3.4 use it.",
    uses=["lemma2.cases"],
    coq=["Trees.Theorems.lemma2"],
    cases=INTEGERS,
    wrong={"the last inequality is strict": {"margin": 1}},
)
def lemma2(n: int, pair: Pair, f: int, dist: int, *, margin: int = 0) -> bool:
    assume(in_range(pair, n) and 1 <= f <= n and 1 <= dist <= n)
    return C4(pair, f, dist) == bounds.lemma_3_2(pair, f, dist - margin)


@claim(
    "lemma2.zero",
    where="Lemma 3.2 (extended)",
    title="Lemma 3.2 holds at distance 0 too",
    statement=r"The equivalence of Lemma 3.2 holds for all integers $p$, all $q, f \ge 1$ and all "
    r"$\mathrm{dist} \ge 0$.",
    idea="The proof never uses that the distance is positive.",
    uses=["lemma2", "lemma2.cases"],
    coq=["Trees.Theorems.lemma2_zero"],
    cases=INTEGERS,
    wrong={"$q$ may be 0": {"least_q": 0}},
)
def lemma2_at_zero(pair: Pair, f: int, dist: int, *, least_q: int = 1) -> bool:
    assume(pair[1] >= least_q and f >= 1 and dist >= 0)
    return C4(pair, f, dist) == bounds.lemma_3_2(pair, f, dist)
