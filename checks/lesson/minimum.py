"""The statement that the lesson follows from a test to a proof. The page shows this very code."""

from hypothesis import strategies as st

from bcast.paper.bounds import Pair, g
from checks import assume, cases, claim

pairs = st.tuples(st.integers(-20, 20), st.integers(1, 20))


@claim(cases=st.tuples(pairs, pairs, st.integers(0, 40)))
def guess(one: Pair, two: Pair, d: int) -> bool:
    p, q = max(one[0], two[0]), min(one[1], two[1])
    return g((p, q), d) == min(g(one, d), g(two, d))


@claim(cases=cases.integers)
def repaired(one: Pair, two: Pair, d: int) -> bool:
    assume(one[1] >= 1 and two[1] >= 1)
    p = max(one[0], two[0])
    q = min(g(one, p + 1), g(two, p + 1))
    return g((p, q), d) == min(g(one, d), g(two, d))
