"""A model solution of the task `reduction`."""

import sys


def reduce(n, edges):
    new_edges, stars = [], [1] * n  # stars[x] is the number of stars on the vertex x of G

    def hang(x, its_stars=0):
        new_edges.append((x, len(stars)))
        stars.append(its_stars)
        return len(stars) - 1

    for x, y in edges:
        new_edges.append((hang(hang(x, 2), 2), y))
    for x, count in enumerate(stars.copy()):
        for centre in [hang(x) for _ in range(count)]:
            for _ in range(3):
                hang(centre)
    return len(stars), new_edges


for line in sys.stdin:
    n, m, *numbers = map(int, line.split())
    edges = [(numbers[2 * i], numbers[2 * i + 1]) for i in range(m)]
    order, edges = reduce(n, edges)
    print(order, len(edges), *(x for edge in edges for x in edge))
