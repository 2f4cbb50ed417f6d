"""Task 3: find α_b of a tree in polynomial time.

You get a tree on the vertices 0 to n − 1, with up to 601 vertices and a diameter D below 100.
Labels and edges come in any order. Return its α_b, as in task 2. Chapter 3 of the lesson
(`bcast learn`) explains this dynamic program, and lets you step through it.

Hang the tree from a vertex. For a part of it at the vertex u, let W[a][c] be the largest weight if
each broadcasting x has dist(u, x) ≥ a and f[x] < dist(u, x) + c. Both a and c run from 0 to D + 1.

    u alone       W[0][c] = max(0, min(c − 1, ecc(u))), and the other rows are 0.
    one step up   For u's parent, the entry (a, c) is W[max(a − 1, 0)][min(c + 1, D + 1)].
    join          For c ≤ a, W[a][c] = W1[a][c] + W2[a][c].
                  For c > a, it is the largest W1[s][t] + W2[t][s] with a ≤ s ≤ c and a ≤ t ≤ c.
    the answer    is W[0][D + 1] of the whole tree.

Hint: trying all s and t is too slow for the large trees. Which pairs (s, t) have the entries
W[a + 1][c] and W[a][c − 1] not tried already?

Check it with:  bcast grade trees trees.py
"""

import sys
from contextlib import redirect_stdout


def alpha_b(n: int, edges: list[tuple[int, int]]) -> int:
    """The largest weight of an independent broadcast on the tree."""
    raise NotImplementedError("write your solution here")


# This reads the grader's input and writes your answers. You need not change it.
if __name__ == "__main__":
    for line in sys.stdin:
        n, m, *numbers = map(int, line.split())
        edges = [(numbers[2 * i], numbers[2 * i + 1]) for i in range(m)]
        with redirect_stdout(sys.stderr):  # so that a `print` of yours is no answer
            answer = alpha_b(n, edges)
        print(answer, flush=True)
