"""Independent broadcasts on the reduction's G, built to reach every case of the proof.

Optimal broadcasts are nearly all ones. These start from a few loud vertices placed close together,
and then leave the rest silent or fill it with ones: at random, leaves first, or around an
independent set of H, which comes within a little of the optimum.
"""

from collections.abc import Iterator
from random import Random

from bcast.definitions import Broadcast
from bcast.paper.hardness import Proof
from checks.cases.reductions import every_H, proofs
from checks.engine.claim import Cases, Scale


def build(P: Proof, random: Random) -> dict[int, int]:
    """One independent broadcast on P.G."""
    f: dict[int, int] = {}
    focus = random.choice(list(P.H_prime))
    style = random.choice(["silent", "random", "leaves first", "nearly optimal"])
    if style == "nearly optimal":
        f[P.L[focus][0]] = random.choice([1, 3, 3, 4])
    for _ in range(0 if f else random.choice([0, 1, 2, 4, 8, 16, 16])):
        reach = random.choice([2, 2, 4, 8, len(P.G)])
        role = random.choice(["leaf", "leaf", "leaf", "centre", "subdivision", "original"])
        x = random.choice([x for x in P.G if P.role[x] == role and P.dist[focus][x] <= reach])
        value = random.choice([1, 2, 2, 3, 4, 4, 5, 6, 7, random.randint(1, P.ecc[x])])
        if value <= P.ecc[x] and all(P.dist[x][y] > max(value, f[y]) for y in f):
            f[x] = value

    rest = random.sample(list(P.G), len(P.G))
    if style in ("leaves first", "nearly optimal"):
        early: set[int] = set()  # the vertices of H that come right after the leaves
        for x in (x for x in rest if P.role[x] == "original"):
            if style == "leaves first" or all(P.dist[x][y] > 3 for y in early):
                early.add(x)
        rest.sort(key=lambda x: (P.role[x] != "leaf", x not in early))
    heard = {y for x in f for y in P.G if P.dist[x][y] <= f[x]}
    for x in rest if style != "silent" else ():
        if x not in heard:
            f[x] = 1
            heard.update(P.G[x])
    return f


def _built(scale: Scale) -> tuple[str, Iterator[tuple[Proof, Broadcast]]]:
    n, count, random = scale.pick(6, 12), scale.pick(800, 1000), scale.random("broadcasts")
    text = f"{count} seeded broadcasts on G for {every_H(n)}"
    return text, ((P, build(P, random)) for P in proofs(n) for _ in range(count))


def broadcasts(scale: Scale) -> Cases:
    return Cases("sampled", *_built(scale), may_thin=True)


def broadcasts_with_a_vertex(scale: Scale) -> Cases:
    """Each broadcast with each of its broadcasting vertices, except the many leaves with 1."""
    text, built = _built(scale)
    items = ((P, f, x) for P, f in built for x in f if f[x] > 1 or P.role[x] != "leaf")
    text += ", at each broadcasting vertex but the leaves with 1"
    return Cases("sampled", text, items, may_thin=True)
