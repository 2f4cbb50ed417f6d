"""Task 4: build the paper's G from H.

You get a connected planar cubic graph H on the vertices 0 to n − 1. Build G, as in chapter 4 of the
lesson (`bcast learn`):

    1. Put two new vertices on every edge of H.
    2. Hang one star on each vertex of H, and two stars on each new vertex. A star is a centre with
       three leaves, and an edge joins its centre to the vertex.

Number the vertices of G from 0, in any order. G must be planar, with 32n vertices, 21n of degree 1
and none of degree above 4, and have α_b(G) = α(H) + 45n/2.

Check it with:  bcast grade reduction reduction.py
"""

import sys
from contextlib import redirect_stdout


def reduce(n: int, edges: list[tuple[int, int]]) -> tuple[int, list[tuple[int, int]]]:
    """The number of vertices of G, and its edges."""
    raise NotImplementedError("write your solution here")


# This reads the grader's input and writes your answers. You need not change it.
if __name__ == "__main__":
    for line in sys.stdin:
        n, m, *numbers = map(int, line.split())
        edges = [(numbers[2 * i], numbers[2 * i + 1]) for i in range(m)]
        with redirect_stdout(sys.stderr):  # so that a `print` of yours is no answer
            order, edges_of_G = reduce(n, edges)
        print(order, len(edges_of_G), *(x for edge in edges_of_G for x in edge), flush=True)
