"""Section 3, fifth part: the steps in the proof of Lemma 3.5."""

from bcast.paper.bounds import Pair, g, imposed, in_range, lemma_3_1
from bcast.paper.splitting import condition_iii, condition_iv, shifted
from checks.claims.paper.bounds import C4
from checks.engine.claim import INTEGERS, claim
from checks.engine.quantifiers import every
from checks.engine.trial import all_of, assume


def iii(in0: Pair, pair_in: Pair, out1: Pair, shift: int = 1) -> bool:
    return every(lambda d: g(in0, d) == min(g(pair_in, d), g(out1, d + shift)), 0)


def iv(in1: Pair, pair_in: Pair, out0: Pair, shift: int = 1) -> bool:
    return every(lambda d: g(in1, d) == min(g(pair_in, d + shift), g(out0, d + shift)), 0)


def v(pair_out: Pair, out0: Pair, out1: Pair, shift: int = 1) -> bool:
    return every(lambda d: g(pair_out, d) <= min(g(out0, d), g(out1, d + shift)), 1)


def positive(*pairs: Pair) -> bool:
    return all(q >= 1 for _, q in pairs)


@claim(
    "lemma5.silent",
    where="Lemma 3.5, proof (added)",
    title="A pair for a silent part",
    statement=r"Let $n \ge 2$. For a silent part take the pair $(-n,n)$ if that is the pair "
    r"$(p,q)_{\mathrm{out}}$, and $(-n,n-1)$ if not. It is in range, allows every value up to $n$ "
    r"at every $d \ge 1$, and is at least $g_{\mathrm{out}}$ there, as (v) asks.",
    idea="Taking $(-n,n-1)$ where possible keeps (iv) solvable. The bound $n$ is not tight: the "
    "pair allows $n + 1$ too.",
    cases=INTEGERS,
    wrong={
        "$(-n,n-1)$ always does": {"always_smaller": True},
        "it allows the value $n + 2$": {"more": 2},
        "it is in range for $n - 1$": {"less": 1},
    },
)
def silent(
    n: int, out: Pair, d: int, *, always_smaller: bool = False, more: int = 0, less: int = 0
) -> bool:
    assume(n >= 2 and in_range(out, n) and d >= 1)
    pair = (-n, n) if out == (-n, n) and not always_smaller else (-n, n - 1)
    return all_of(
        in_range=in_range(pair, n - less),
        allows_all=g(pair, d) >= n + more,
        condition_v=g(out, d) <= g(pair, d),
    )


@claim(
    "lemma5.tightest",
    where="Lemma 3.5, proof",
    title="(C4) gives (v)",
    statement=r"If a broadcasting vertex obeys (C4), then $g_{\mathrm{out}}$ is at most the bound "
    r"that it imposes: at $d$ if it lies in the first part, and at $d + 1$, measured from $v_i$, "
    r"if it lies in the second. Being at most two bounds means being at most their pair from "
    r"Lemma 3.1.",
    idea="So the pairs that encode exactly what each part imposes satisfy (v).",
    uses=["lemma1", "trees.C4-meaning"],
    cases=INTEGERS,
    wrong={
        "the second part is compared at $d$": {"shift": 0},
        "the first part is compared at $d - 1$": {"back": 1},
        "the pair from Lemma 3.1 leaves 1 to spare": {"spare": 1},
    },
)
def tightest(
    out: Pair,
    other: Pair,
    f: int,
    dist: int,
    d: int,
    *,
    shift: int = 1,
    back: int = 0,
    spare: int = 0,
) -> bool:
    assume(positive(out, other) and f >= 1 and dist >= 0 and d >= 1 and C4(out, f, dist))
    in_first = g(out, d) <= g(imposed(f, dist), d - back)
    in_second = dist == 0 or g(out, d) <= g(imposed(f, dist - 1), d + shift)
    with_other = g(out, d) > g(other, d) or g(out, d) + spare <= g(
        lemma_3_1(imposed(f, dist), other), d
    )
    return all_of(first_part=in_first, second_part=in_second, two_bounds=with_other)


@claim(
    "lemma5.shift",
    where="Lemma 3.5, proof",
    title="One step further is one less $p$",
    statement=r"$g_{(p,q)}(d + 1) = g_{(p-1,q)}(d)$ for all integers $p$ and $d$, and $q \ge 1$.",
    idea="Crossing an edge moves the bound along and keeps its form.",
    cases=INTEGERS,
    wrong={"$q$ grows by 1 as well": {"growth": 1}},
)
def shift_identity(pair: Pair, d: int, *, growth: int = 0) -> bool:
    assume(positive(pair))
    p, q = shifted(pair)
    return g(pair, d + 1) == g((p, q + growth), d)


@claim(
    "lemma5.iii",
    where="Lemma 3.5, proof, and Theorem 1.2, proof",
    title="Condition (iii) always has a solution",
    statement=r"For pairs $(p,q)_{\mathrm{in}}$ and $(p,q)_{\mathrm{out}}^{(1)}$ in range, a "
    r"formula of constant size gives a pair $(p,q)_{\mathrm{in}}^{(0)}$ in range that satisfies "
    r"(iii).",
    idea="It is Lemma 3.1 after a shift. The unshifted pair keeps $p$ from falling below $-n$.",
    uses=["lemma1", "lemma5.shift"],
    cases=INTEGERS,
    wrong={
        "the same formula serves (iii) without its shift": {"shift": 0},
        "the pair is in range for $n - 1$": {"less": 1},
    },
)
def solves_iii(n: int, pair_in: Pair, out1: Pair, *, shift: int = 1, less: int = 0) -> bool:
    assume(in_range(pair_in, n) and in_range(out1, n))
    in0 = condition_iii(pair_in, out1)
    return all_of(in_range=in_range(in0, n - less), solves=iii(in0, pair_in, out1, shift))


@claim(
    "lemma5.iv",
    where="Lemma 3.5, proof, and Theorem 1.2, proof",
    title="Condition (iv) has a solution, with one exception",
    statement=r"For pairs $(p,q)_{\mathrm{in}}$ and $(p,q)_{\mathrm{out}}^{(0)}$ in range, a "
    r"formula of constant size gives a pair $(p,q)_{\mathrm{in}}^{(1)}$ in range that satisfies "
    r"(iv), unless both are $(-n,n)$. Then no pair in range does.",
    idea=r"Both pairs are shifted, so $p$ can reach $-n-1$. The pair $(-n,q+1)$ has the same "
    r"values, and is in range while $q < n$. The shift also keeps $p$ below $n$, so that end of "
    "the range is never reached.",
    uses=["lemma1", "lemma5.shift"],
    cases=INTEGERS,
    wrong={
        "Lemma 3.1 on the shifted pairs is enough": {"plain": True},
        "the same formula serves (iv) without its shifts": {"shift": 0},
        "in the exception, no pair in range for $n + 1$ does": {"more": 1},
    },
)
def solves_iv(
    n: int,
    pair_in: Pair,
    out0: Pair,
    rival: Pair,
    *,
    plain: bool = False,
    shift: int = 1,
    more: int = 0,
) -> bool:
    assume(in_range(pair_in, n) and in_range(out0, n) and in_range(rival, n + more))
    in1 = lemma_3_1(shifted(pair_in), shifted(out0)) if plain else condition_iv(pair_in, out0, n)
    corner = pair_in == out0 == (-n, n)
    return all_of(
        in_range=in_range(in1, n) != corner,
        solves=corner or iv(in1, pair_in, out0, shift),
        the_exception=not (corner and iv(rival, pair_in, out0)),
    )


@claim(
    "lemma5.parts",
    where="Lemma 3.5, proof",
    title="Each part obeys (C3), as (i) and (ii) need",
    statement=r"Let $x$ in one part obey (C3) for the pair $(p,q)_{\mathrm{in}}$, and (B2) with a "
    r"broadcasting $y$ in the other part. Then $x$ obeys (C3) for the pair that (iii) or (iv) "
    r"makes of the pair $(p,q)_{\mathrm{in}}$ and the bound that $y$ imposes.",
    idea="A value that is below two bounds is below their minimum.",
    uses=["trees.g-arithmetic", "lemma5.iii", "lemma5.iv"],
    cases=INTEGERS,
    wrong={
        "$x$ may lie at distance exactly $f(y)$ from $y$": {"slack": 1},
        "in the first part it obeys (C3) one step nearer": {"back0": 1},
        "in the second part it obeys (C3) one step nearer": {"back1": 1},
    },
)
def parts(
    n: int,
    pair_in: Pair,
    fx: int,
    fy: int,
    a: int,
    b: int,
    *,
    slack: int = 0,
    back0: int = 0,
    back1: int = 0,
) -> bool:
    # x and y lie at the distances a and b from the tops of their parts.
    assume(in_range(pair_in, n) and 1 <= fy <= n and 0 <= b <= n and a >= 0 and fx >= 1)
    assume(a + 1 + b > fx and a + 1 + b + slack > fy)
    theirs = imposed(fy, b)
    in_first = fx > g(pair_in, a) or fx <= g(condition_iii(pair_in, theirs), a - back0)
    in_second = fx > g(pair_in, a + 1) or fx <= g(condition_iv(pair_in, theirs, n), a - back1)
    return all_of(first_part=in_first, second_part=in_second)


@claim(
    "lemma5.C2",
    where="Lemma 3.5, proof",
    title="The two parts do not hear each other",
    statement=r"Let $x$ broadcast at distance $a$ from $u$ in the first part, and $y$ at distance "
    r"$b$ from $v_i$ in the second, each obeying (C3) and (C4) for the pairs of its part. Then "
    r"(iii) gives $a + 1 + b > f(y)$, and (iv) gives $a + 1 + b > f(x)$.",
    idea="These are the two chains of inequalities that establish (C2).",
    uses=["lemma1.shape"],
    cases=INTEGERS,
    wrong={"(iii) has $d + 2$": {"shift": 2}, "(iv) has $d + 2$": {"shift_iv": 2}},
)
def parts_apart(
    pair_in: Pair,
    mine: Pair,
    theirs: Pair,
    fx: int,
    fy: int,
    a: int,
    b: int,
    *,
    shift: int = 1,
    shift_iv: int = 1,
) -> bool:
    # The chains mirror each other: `mine` is the pair in of one part, `theirs` the other's out.
    assume(positive(pair_in, mine, theirs) and fx >= 1 and fy >= 1 and a >= 0 and b >= 0)
    assume(fx <= g(mine, a) and C4(theirs, fy, b))
    assume(iii(mine, pair_in, theirs, shift) or iv(mine, pair_in, theirs, shift_iv))
    return a + 1 + b > fy


@claim(
    "lemma5.C3",
    where="Lemma 3.5, proof",
    title="Both parts respect the bound from outside",
    statement=r"(iii) gives $g_{\mathrm{in}}^{(0)}(d) \le g_{\mathrm{in}}(d)$, and (iv) gives "
    r"$g_{\mathrm{in}}^{(1)}(d) \le g_{\mathrm{in}}(d+1)$, for all $d \ge 0$.",
    idea="So (C3) for the parts gives (C3) for the whole.",
    cases=INTEGERS,
    wrong={
        r"(iv) gives $g_{\mathrm{in}}^{(1)}(d) \le g_{\mathrm{in}}(d)$": {"shift": 0},
        r"(iii) gives $g_{\mathrm{in}}^{(0)}(d) \le g_{\mathrm{in}}(d-1)$": {"back": 1},
    },
)
def parts_respect_in(
    pair_in: Pair, mine: Pair, theirs: Pair, d: int, *, shift: int = 1, back: int = 0
) -> bool:
    assume(positive(pair_in, mine, theirs) and d >= 0)
    first, second = bool(iii(mine, pair_in, theirs)), bool(iv(mine, pair_in, theirs))
    assume(first or second)
    return all_of(
        first_part=not first or g(mine, d) <= g(pair_in, d - back),
        second_part=not second or g(mine, d) <= g(pair_in, d + shift),
    )


@claim(
    "lemma5.C4",
    where="Lemma 3.5, proof",
    title="Both parts keep the promise to the outside",
    statement=r"Under (v), a broadcasting vertex that obeys (C4) for $(p,q)_{\mathrm{out}}^{(0)}$ "
    r"at distance $a$ from $u$ obeys it for the pair $(p,q)_{\mathrm{out}}$. So does one that "
    r"obeys it for $(p,q)_{\mathrm{out}}^{(1)}$ at distance $a$ from $v_i$, which is $a + 1$ from "
    r"$u$.",
    idea="The whole promises no more than either part does.",
    cases=INTEGERS,
    wrong={"(v) has $d + 2$": {"shift": 2}, "in the first part it is one step nearer": {"back": 1}},
)
def parts_keep_out(
    out: Pair, out0: Pair, out1: Pair, f: int, a: int, *, shift: int = 1, back: int = 0
) -> bool:
    assume(positive(out, out0, out1) and f >= 1 and a >= 0 and v(out, out0, out1, shift))
    return all_of(
        first_part=not C4(out0, f, a) or C4(out, f, a - back),
        second_part=not C4(out1, f, a) or C4(out, f, a + 1),
    )
