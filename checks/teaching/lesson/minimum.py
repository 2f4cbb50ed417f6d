"""The statement that the lesson follows from a test to a proof. The page shows this very code."""

from hypothesis import strategies as st

from checks import assume, cases, claim


def g(p: int, q: int, d: int) -> int:
    return 0 if d <= p else d - p + q - 1


some_p, some_q, some_d = st.integers(-20, 20), st.integers(1, 20), st.integers(0, 40)


@claim(cases=st.tuples(some_p, some_q, some_p, some_q, some_d))
def guess(p1: int, q1: int, p2: int, q2: int, d: int) -> bool:
    p, q = max(p1, p2), min(q1, q2)
    return g(p, q, d) == min(g(p1, q1, d), g(p2, q2, d))


@claim(cases=cases.integers)
def repaired(p1: int, q1: int, p2: int, q2: int, d: int) -> bool:
    assume(q1 >= 1 and q2 >= 1)
    p = max(p1, p2)
    q = min(g(p1, q1, p + 1), g(p2, q2, p + 1))
    return g(p, q, d) == min(g(p1, q1, d), g(p2, q2, d))
