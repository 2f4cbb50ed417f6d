"""A model solution of the task `trees`."""

import sys


def distances_from(start, neighbours):
    dist, queue = {start: 0}, [start]
    for x in queue:
        for y in neighbours[x]:
            if y not in dist:
                dist[y] = dist[x] + 1
                queue.append(y)
    return dist


def join(W1, W2):
    W = [[x + y for x, y in zip(*rows, strict=True)] for rows in zip(W1, W2, strict=True)]
    for a in reversed(range(len(W))):
        for c in range(a + 1, len(W)):
            W[a][c] = max(W[a + 1][c], W[a][c - 1], W1[a][c] + W2[c][a], W1[c][a] + W2[a][c])
    return W


def alpha_b(n, edges):
    neighbours = [[] for _ in range(n)]
    for x, y in edges:
        neighbours[x].append(y)
        neighbours[y].append(x)
    ecc = [max(distances_from(x, neighbours).values()) for x in range(n)]
    span = range(max(ecc) + 2)

    def table(u, parent):
        W = [[0 if a else max(0, min(c - 1, ecc[u])) for c in span] for a in span]
        for v in neighbours[u]:
            if v != parent:
                below = table(v, u)
                W = join(W, [[*row[1:], row[-1]] for row in [below[0], *below[:-1]]])
        return W

    return table(0, None)[0][-1]


for line in sys.stdin:
    n, m, *numbers = map(int, line.split())
    edges = [(numbers[2 * i], numbers[2 * i + 1]) for i in range(m)]
    print(alpha_b(n, edges))
