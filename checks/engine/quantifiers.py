"""What z3 claims need beyond arithmetic: "for every", and lists of any length."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TypeAlias, cast

from bcast.paper.bounds import Pair
from checks.engine.trial import refuse, truth

Body: TypeAlias = Callable[[int], bool]
Quantifier: TypeAlias = Callable[[Body, int, int | None], object]

_in_force: list[Quantifier] = []


def every(predicate: Body, first: int, last: int | None = None) -> bool:
    """Whether the predicate holds for all integers from `first` on, up to `last` if given.

    Only z3 can decide an endless range, so a claim on finite cases must give `last`.
    """
    if _in_force:
        return cast(bool, _in_force[-1](predicate, first, last))
    if last is None:
        refuse("`every` needs a last integer here: only z3 can cover an endless range")
    return holds_on(predicate, range(first, last + 1))


def holds_on(predicate: Body, integers: Iterable[int]) -> bool:
    """Whether the predicate holds for each of these ordinary integers."""
    return all(truth(predicate(x)) for x in integers)


@contextmanager
def deciding_by(quantifier: Quantifier) -> Iterator[None]:
    """Hand each `every` inside the block to this function."""
    _in_force.append(quantifier)
    try:
        yield
    finally:
        _in_force.pop()


@dataclass(frozen=True, eq=False)
class Pairs:
    """Pairs numbered 1 to k, where k may be unknown."""

    k: int
    entry: Callable[[int], Pair]

    __iter__ = None  # Python would otherwise count up from 0 for ever

    def __eq__(self, other: object) -> bool:
        raise TypeError("lists of unknown length are compared with `every`, not with ==")

    def __getitem__(self, i: int) -> Pair:
        if type(i) is int and type(self.k) is int and not 1 <= i <= self.k:
            raise IndexError(f"the pairs are numbered 1 to {self.k}, and none is number {i}")
        return self.entry(i)

    def __str__(self) -> str:
        return str([self[i] for i in range(1, self.k + 1)])
