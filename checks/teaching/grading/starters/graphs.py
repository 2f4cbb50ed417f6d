"""Task 2: find α_b by brute force.

You get a connected graph on the vertices 0 to n − 1, with n ≤ 7. Return α_b, the largest sum of
values f[x] ≥ 0 such that

    (B1)  f[x] is at most the eccentricity of x, its distance to the furthest vertex.
    (B2)  Any two vertices x ≠ y with positive values have dist(x, y) > max(f[x], f[y]).

The path 0-1-2-3 has α_b = 4, with the values 2, 0, 0, 2.
Hint: do not try all values. Once you have chosen which vertices are positive, how loud may each be?

Check it with:  bcast grade graphs graphs.py
"""

import sys
from contextlib import redirect_stdout


def alpha_b(n: int, edges: list[tuple[int, int]]) -> int:
    """The largest weight of an independent broadcast."""
    raise NotImplementedError("write your solution here")


# This reads the grader's input and writes your answers. You need not change it.
if __name__ == "__main__":
    for line in sys.stdin:
        n, m, *numbers = map(int, line.split())
        edges = [(numbers[2 * i], numbers[2 * i + 1]) for i in range(m)]
        with redirect_stdout(sys.stderr):  # so that a `print` of yours is no answer
            answer = alpha_b(n, edges)
        print(answer, flush=True)
