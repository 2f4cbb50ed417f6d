"""Run ordinary Python on z3 integers, down every branch.

A Term records arithmetic instead of doing it. When Python needs the truth of one (in `if`, `and`,
`min`, `max`), the run takes one answer now and comes back later for the other. So z3 reasons about
the functions that the program runs, not about a transcription of them. `subset` first makes sure
that they cannot tell a Term from an integer, and `replay` holds each branch against real integers.
"""

import operator
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from typing import Any, NoReturn, cast

import z3

from checks.engine.quantifiers import Body, deciding_by
from checks.engine.trial import HypothesisUnmet, Truth, truth

MILLISECONDS = 60_000


def solver() -> Any:
    """A z3 solver that gives up, with `unknown`, after a minute."""
    made = z3.SimpleSolver()
    made.set(timeout=MILLISECONDS)
    return made


class UnmodelledError(Exception):
    """The predicate does something that z3's integers would not mirror exactly."""


def unwrap(value: object) -> Any:
    """The z3 integer for a Term, an int or a bool. As in Python, True is 1."""
    if isinstance(value, Term):
        expression = value.expression
        return z3.If(expression, 1, 0) if z3.is_bool(expression) else expression
    if isinstance(value, int):
        return z3.IntVal(int(value))
    raise UnmodelledError(f"z3 cannot combine an integer with a {type(value).__name__}")


def _formula(value: object) -> Any:
    """The z3 formula for a truth value."""
    if isinstance(value, Term) and value.is_truth_value():
        return value.expression
    return z3.BoolVal(truth(value))


def _lift(operation: Callable[[Any, Any], Any]) -> Any:
    def method(self: "Term", other: object) -> "Term":
        return Term(operation(unwrap(self), unwrap(other)))

    return method


def _constant(value: object, least: int, what: str) -> int:
    if type(value) is not int or value < least:
        raise UnmodelledError(f"z3 follows Python only if {what} is a constant of {least} or more")
    return value


class Term(Truth):
    """A symbolic integer or truth value. An operation that is not defined here raises."""

    def __init__(self, expression: Any) -> None:
        self.expression = expression

    def is_truth_value(self) -> bool:
        return bool(z3.is_bool(self.expression))

    def conjunction(self, values: Iterable[object]) -> bool:
        return cast(bool, Term(z3.And([_formula(value) for value in values])))

    __add__ = __radd__ = _lift(operator.add)
    __mul__ = __rmul__ = _lift(operator.mul)
    __sub__, __rsub__ = _lift(operator.sub), _lift(lambda a, b: b - a)
    __lt__, __le__ = _lift(operator.lt), _lift(operator.le)
    __gt__, __ge__ = _lift(operator.gt), _lift(operator.ge)
    __eq__, __ne__ = _lift(operator.eq), _lift(operator.ne)

    def __neg__(self) -> "Term":
        return Term(-unwrap(self))

    def __pos__(self) -> "Term":
        return Term(unwrap(self))

    def __abs__(self) -> "Term":
        return Term(z3.Abs(unwrap(self)))

    def __floordiv__(self, divisor: int) -> "Term":
        return Term(unwrap(self) / _constant(divisor, 1, "a divisor"))

    def __mod__(self, divisor: int) -> "Term":
        return Term(unwrap(self) % _constant(divisor, 1, "a divisor"))

    def __pow__(self, exponent: int) -> "Term":
        factors = [unwrap(self)] * _constant(exponent, 0, "an exponent")
        return Term(z3.Product([z3.IntVal(1), *factors]))

    def __getitem__(self, index: object) -> NoReturn:
        raise UnmodelledError("z3 takes a parameter for a pair only if it has `: tuple[int, int]`")

    def __index__(self) -> int:
        raise UnmodelledError("z3 needs a constant in an index, in `range` and in `int`")

    def __bool__(self) -> bool:
        condition = self.expression if self.is_truth_value() else self.expression != 0
        return _runs[-1].decide(condition)


class _Formula:
    """A z3 formula as the key of a cache. z3's own `==` would build an equation."""

    def __init__(self, formula: Any) -> None:
        self.formula, self._id = formula, formula.get_id()  # equal formulas are one z3 object

    def __hash__(self) -> int:
        return hash(self._id)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Formula) and self._id == other._id


# Each run starts from the top of the function, and so asks much that the runs before it asked.
@cache
def _is_quantified(condition: _Formula) -> bool:
    goal = z3.Goal()
    goal.add(condition.formula)
    return bool(z3.Probe("has-quantifiers")(goal))


@cache
def _is_impossible(*conditions: _Formula) -> bool:
    """Whether z3 shows that no integers meet all the conditions."""
    return bool(_quick_solver().check([each.formula for each in conditions]) == z3.unsat)


_quick_solver = cache(solver)  # nothing is ever added to it, and making one takes a while


class _Run:
    """One run of a function, which begins with the given answers."""

    def __init__(self, answers: list[bool], later: list[list[bool]]) -> None:
        self.answers = answers  # to the questions that Python asks, in order
        self.later = later  # the beginnings of the runs that are still to be made
        self.conditions: list[Any] = []  # what the answers so far say about the integers
        self.known: list[_Formula] = []  # those of them that have no quantifier

    def decide(self, condition: Any) -> bool:
        # A branch is left out only if z3 shows that nothing takes it. Quantified conditions are
        # kept from that quick test, which can only let more branches through.
        holds, fails = _Formula(condition), _Formula(z3.Not(condition))
        quantified = _is_quantified(holds)
        if len(self.conditions) == len(self.answers):
            yes = quantified or not _is_impossible(*self.known, holds)
            if yes and (quantified or not _is_impossible(*self.known, fails)):
                self.later.append([*self.answers, False])
            self.answers.append(yes)
        answer = self.answers[len(self.conditions)]
        taken = holds if answer else fails
        self.conditions.append(taken.formula)
        if not quantified:
            self.known.append(taken)
        return answer


_runs: list[_Run] = []  # the predicate's, and one for each `every` that it is inside
_ranges: list[_Formula] = []  # for each such `every`, where its variable lies


def is_certain(formula: Any) -> bool:
    """Whether z3 shows that the formula holds whenever the code comes to this place."""
    known = [each for run in _runs for each in run.known]
    return _is_impossible(*known, *_ranges, _Formula(z3.Not(formula)))


def branches(function: Callable[[], object]) -> Iterator[tuple[Any, Any]]:
    """(condition, result) for each way through the function; the result is None where a
    hypothesis is unmet. Together the conditions cover all integers."""
    later: list[list[bool]] = [[]]
    while later:
        run = _Run(later.pop(), later)
        _runs.append(run)
        try:
            with deciding_by(_for_all):
                result = _formula(function())
        except HypothesisUnmet:
            result = None
        finally:
            _runs.pop()
        yield z3.And(run.conditions), result


def failing_integers(predicate: Body, first: object, last: object | None) -> tuple[Any, Any]:
    """A variable x, and the formula "x is in the range, and the predicate fails for it"."""
    x = z3.Int(f"#{len(_ranges)}")  # no parameter has this name, and no `every` around this one
    inside = z3.And(unwrap(first) <= x, True if last is None else x <= unwrap(last))
    failures = []
    _ranges.append(_Formula(inside))
    try:
        for condition, result in branches(lambda: predicate(cast(int, Term(x)))):
            failures.append(z3.And(condition, z3.Not(result)))
    finally:
        _ranges.pop()
    return x, z3.And(inside, z3.Or(failures))


def _for_all(predicate: Body, first: object, last: object | None) -> Term:
    x, fails_at_x = failing_integers(predicate, first, last)
    return Term(z3.ForAll([x], z3.Not(fails_at_x)))
