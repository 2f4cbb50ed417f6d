"""A model solution of the task `validator`."""

import sys
from itertools import combinations, product


def distances(n, edges):
    dist = [[0 if x == y else n for y in range(n)] for x in range(n)]
    for x, y in edges:
        dist[x][y] = dist[y][x] = 1
    for z, x, y in product(range(n), repeat=3):
        dist[x][y] = min(dist[x][y], dist[x][z] + dist[z][y])
    return dist


def is_independent_broadcast(n, edges, f):
    dist, positive = distances(n, edges), [x for x in range(n) if f[x] > 0]
    B1 = all(f[x] <= max(dist[x]) for x in range(n))
    B2 = all(dist[x][y] > max(f[x], f[y]) for x, y in combinations(positive, 2))
    return B1 and B2


for line in sys.stdin:
    n, m, *numbers = map(int, line.split())
    edges = [(numbers[2 * i], numbers[2 * i + 1]) for i in range(m)]
    print(int(is_independent_broadcast(n, edges, numbers[2 * m :])))
