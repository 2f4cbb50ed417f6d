"""Task 1: test (B1) and (B2).

You get a connected graph on the vertices 0 to n − 1, and a value f[x] ≥ 0 for each vertex x. Decide
whether f is an independent broadcast:

    (B1)  f[x] is at most the eccentricity of x, its distance to the furthest vertex.
    (B2)  Any two vertices x ≠ y with positive values have dist(x, y) > max(f[x], f[y]).

On the path 0-1-2-3, the values 2, 0, 0, 2 obey both rules, and 3, 0, 0, 1 break (B2).
Hint: a breadth-first search from x gives all the distances from x.

Check it with:  bcast grade validator validator.py
"""

import sys
from contextlib import redirect_stdout


def is_independent_broadcast(n: int, edges: list[tuple[int, int]], f: list[int]) -> bool:
    """Whether f obeys (B1) and (B2)."""
    raise NotImplementedError("write your solution here")


# This reads the grader's input and writes your answers. You need not change it.
if __name__ == "__main__":
    for line in sys.stdin:
        n, m, *numbers = map(int, line.split())
        edges = [(numbers[2 * i], numbers[2 * i + 1]) for i in range(m)]
        with redirect_stdout(sys.stderr):  # so that a `print` of yours is no answer
            answer = is_independent_broadcast(n, edges, numbers[2 * m :])
        print(int(answer), flush=True)
