"""What a predicate can say while it runs, and what comes of trying it on many cases."""

import sys
import traceback
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from types import FrameType
from typing import Any, NoReturn

import numpy as np
from hypothesis.errors import UnsatisfiedAssumption

from checks.engine.calls import stands_for_the_case
from checks.engine.code import uses_assert
from checks.results.verify import Counterexample, Verdict


class HypothesisUnmet(BaseException):
    """The case does not meet the claim's hypothesis. `except Exception` cannot swallow this."""


class _UnmetElsewhere(HypothesisUnmet):
    """Raised where no case is being tried: in a direct call, or in another thread or process."""


_NOT_ALONE = (
    "`assume` inside one part of a statement would discard the whole case; put it at the top of "
    "the claim, or use `if` to pass over one round of a loop"
)


@dataclass
class Recorded:
    """What the predicate has said about the case at hand."""

    hits: list[tuple[str, int]] = field(default_factory=list)
    shown: dict[str, Any] = field(default_factory=dict)
    parts: dict[str, bool] = field(default_factory=dict)  # of the statement, and whether they held
    named: set[str] = field(default_factory=set)  # all parts so far, on any case or branch
    unmet: bool = False  # whether an `assume` failed
    refusal: str = ""  # the first reason for which the engine has refused this trial

    def broken(self) -> list[str]:
        """The parts that did not hold."""
        return [name for name, held in self.parts.items() if not held]


recorded = Recorded()  # one predicate runs at a time in a process


def refuse(reason: str) -> NoReturn:
    """End the trial as inconclusive, even if the predicate catches the exception."""
    recorded.refusal = recorded.refusal or reason
    raise ValueError(reason)


def assume(condition: object) -> None:
    """State a hypothesis. A case that does not meet it counts neither for nor against."""
    if not condition:
        _discard_case(sys._getframe())


def _discard_case(frame: FrameType) -> NoReturn:
    """The frame is that of the `assume` that failed."""
    recorded.unmet = True
    alone = stands_for_the_case(frame, run.__code__)
    if alone is False:
        refuse(_NOT_ALONE)
    raise HypothesisUnmet if alone else _UnmetElsewhere


def hit(name: str, count: int = 1) -> None:
    """Count that a case of the argument was reached, provided that the hypothesis is met."""
    recorded.hits.append((name, int(count)))


def show(**values: Any) -> None:
    """Add values to the counterexample, should this case be one. `f` and `marked` are drawn."""
    recorded.shown.update(values)


def equal(found: object, claimed: object) -> bool:
    """found == claimed, and both are shown if not."""
    if found == claimed:
        return True
    show(found=found, claimed=claimed)
    return False


def all_of(**parts: bool) -> bool:
    """Whether all parts of a statement hold. Some wrong variant must then break each part alone,
    which shows that the check of that part has force of its own."""
    parts = {name.replace("_", " "): part for name, part in parts.items()}
    recorded.named.update(parts)
    for part in parts.values():
        if isinstance(part, Truth):  # z3 is quicker with one formula
            return part.conjunction(parts.values())
    held = {name: truth(part) for name, part in parts.items()}
    for name in held:
        recorded.parts[name] = held[name] and recorded.parts.get(name, True)
    return all(held.values())


class Truth:
    """Base of anything besides a bool that may stand for one."""

    def is_truth_value(self) -> bool:
        raise NotImplementedError

    def conjunction(self, values: Iterable[object]) -> bool:
        raise NotImplementedError


def is_truth_value(value: object) -> bool:
    """Whether it is True or False: of Python, of numpy, or a formula that stands for one."""
    return isinstance(value, bool | np.bool_) or (
        isinstance(value, Truth) and value.is_truth_value()
    )


def truth(value: object) -> bool:
    """The value, if it is a truth value. A list or a generator would be true whatever it held."""
    if is_truth_value(value):
        return bool(value)
    if value is None:
        refuse("expected True or False, got nothing; end with `return a <= b` or `assert a <= b`")
    advice = (
        "put it into `all(...)`" if isinstance(value, Iterable) else "compare it with something"
    )
    refuse(f"expected True or False, got {type(value).__name__}; {advice}")


def truth_on(
    predicate: Callable[..., bool], case: tuple[Any, ...], changes: Mapping[str, Any]
) -> bool | None:
    """Whether the conclusion holds in this case; None if the hypothesis does not."""
    recorded.hits.clear()
    recorded.shown.clear()
    recorded.parts.clear()
    try:
        holds = truth(run(predicate, case, changes))
    except HypothesisUnmet:
        holds = None
    if holds is not False and recorded.broken():
        refuse(f"the part '{recorded.broken()[0]}' failed, yet the predicate did not")
    return holds


def run(predicate: Callable[..., bool], case: tuple[Any, ...], changes: Mapping[str, Any]) -> bool:
    """Call the predicate. `assume` knows this function as the place where a case begins."""
    recorded.unmet = False
    try:
        try:
            holds = predicate(*case, **changes)
        except UnsatisfiedAssumption as error:  # Hypothesis's `assume` does what ours does
            *_, (frame, _) = traceback.walk_tb(error.__traceback__)
            _discard_case(frame)
    except _UnmetElsewhere:
        refuse(_NOT_ALONE)
    except AssertionError as error:
        *_, (frame, _) = traceback.walk_tb(error.__traceback__)
        if frame.f_globals is not getattr(predicate, "__globals__", None):
            raise  # an `assert` of a library is a crash
        holds = False
    if recorded.unmet:  # its exception was lost on the way
        refuse(_NOT_ALONE)
    return True if holds is None and uses_assert(predicate) else holds


@dataclass
class Trial:
    """The evidence about one predicate."""

    verdict: Verdict
    range: str
    cases: int = 0
    hypothesis_met: int = 0
    hits: dict[str, int] = field(default_factory=dict)
    counterexample: Counterexample | None = None
    case: tuple[Any, ...] = ()  # the counterexample itself
    note: str = ""
    parts: set[str] = field(default_factory=set)  # all that `all_of` named
    last: dict[str, bool] = field(default_factory=dict)  # the parts on the counterexample
