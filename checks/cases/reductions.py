"""Cases for the hardness proof: reductions, and the sets I(x) that can occur in them."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from bcast.paper.hardness import Proof
from bcast.paper.reduction import GADGET, Gadget, construct, reduce
from checks.cases.lists import PLANAR_CUBIC
from checks.engine.claim import Case, Cases, Scale
from generators import named_planar_cubic, random_planar_cubic


def proofs(n: int) -> Iterator[Proof]:
    """The reduction of every connected planar cubic graph with at most n vertices."""
    return (Proof(reduce(H)) for k in range(4, n + 1, 2) for H in PLANAR_CUBIC.of_order(k))


def every_H(n: int) -> str:
    return f"every connected planar cubic H with at most {n} vertices"


def rebuilt(P: Proof, gadget: Gadget) -> Proof:
    """P itself for the paper's gadget; else what another gadget makes of the same H."""
    return P if gadget == GADGET else Proof(construct(P.H, gadget))


def reductions(scale: Scale) -> Cases:
    n, count, random = scale.pick(10, 14), scale.pick(3, 30), scale.random("reductions")

    def items() -> Iterator[Case]:
        yield from ((P,) for P in proofs(n))
        for k in sorted(2 * random.randint(8, 20) for _ in range(count)):
            yield (Proof(reduce(random_planar_cubic(k, seed=random.getrandbits(32)))),)

    return Cases("exhaustive", f"{every_H(n)}, and {count} seeded ones with 16 to 40", items())


def solvable_reductions(scale: Scale) -> Cases:
    n, named = scale.pick(8, 12), scale.pick([], ["dodecahedron"])
    items = (*proofs(n), *(Proof(reduce(named_planar_cubic(name))) for name in named))
    text = ", and the ".join([every_H(n), *named])
    return Cases("exhaustive", text, ((P,) for P in items))


def smallest_reductions(scale: Scale) -> Cases:
    n = scale.pick(4, 6)
    return Cases("exhaustive", every_H(n), ((P,) for P in proofs(n)))


def leaves_with_values(scale: Scale) -> Cases:
    n = scale.pick(8, 12)
    items = (
        (P, x, value)
        for P in proofs(n)
        for x in _one_leaf_per_star(P, 0)
        for value in range(1, P.ecc[x] + 1)
    )
    return Cases("exhaustive", f"{every_H(n)}; a leaf of each star, with each value", items)


class Trade(NamedTuple):
    """A vertex x, its value in normal form, and one of the sets that may serve as I(x)."""

    x: int
    value: int
    I: frozenset[int]  # noqa: E741
    around: frozenset[int]  # the neighbours of the vertices of I

    def __str__(self) -> str:
        return f"(vertex {self.x}, value {self.value}, I = {sorted(self.I)})"


def _one_leaf_per_star(P: Proof, which: int) -> list[int]:
    return [P.closest_leaves(c)[which] for c in P.G if P.role[c] == "centre"]


def trades(P: Proof, values: range, which: int = 0) -> list[Trade]:
    """Every trade with one of the values. The leaves of a star are interchangeable, so only the
    leaf numbered `which` in each star takes values above 1."""
    ones = [(x, 1) for x in P.G]
    more = [(x, k) for x in _one_leaf_per_star(P, which) for k in range(2, P.ecc[x] + 1)]
    return [
        Trade(x, value, chosen, frozenset(y for z in chosen for y in P.G[z]))
        for x, value in sorted(ones + more, key=lambda pair: pair[1])
        if value in values and P.is_normal(x, value)
        for chosen in P.choices_of_I(x, value)
    ]


ONE, MIDDLE, LARGE, ANY = range(1, 2), range(4, 6), range(6, 1000), range(1, 1000)


def single_trades(scale: Scale) -> Cases:
    n = scale.pick(8, 12)
    items = ((P, a) for P in proofs(n) for a in trades(P, ANY))
    return Cases("exhaustive", f"{every_H(n)}; every x, value and I(x), up to symmetry", items)


def two_trades(first: range, second: range) -> Callable[[Scale], Cases]:
    """Trades a and b at two vertices, whose sets meet or touch. a's value is at most b's."""

    def cases(scale: Scale) -> Cases:
        n = scale.pick(4, 8)

        def items() -> Iterator[Case]:
            for P in proofs(n):
                ours, theirs = trades(P, first, 0), trades(P, second, 1)
                for b in theirs:
                    near = b.I | b.around
                    for a in ours:
                        if a.value <= b.value and a.x != b.x and not near.isdisjoint(a.I):
                            yield P, a, b

        text = "every two vertices, values and sets I that meet or touch, up to symmetry"
        return Cases("exhaustive", f"{every_H(n)}; {text}", items())

    return cases
