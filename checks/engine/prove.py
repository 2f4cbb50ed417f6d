"""Prove a predicate for all integers with z3, or find its smallest counterexample."""

import inspect
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, cast, get_type_hints

import z3

from bcast.paper.bounds import Pair
from checks.engine.claim import Case, Predicate
from checks.engine.describe import describe, parameters
from checks.engine.quantifiers import Pairs
from checks.engine.replay import replay
from checks.engine.subset import require_modelled
from checks.engine.symbolic import Term, UnmodelledError, branches, is_certain, solver, unwrap
from checks.engine.trial import Trial, recorded, run

RANGE = "all integers, along each way that the code can take through its tests"


class _Unknowns:
    """A symbolic case, made from the annotations Pair and Pairs. Any other part is an int."""

    def __init__(self, predicate: Predicate) -> None:
        self.integers: list[Any] = []
        hints = dict.fromkeys(parameters(predicate), int) | get_type_hints(predicate)
        makers: dict[object, Callable[[str], object]] = {
            int: self._integer,
            Pair: lambda name: (self._integer(f"{name}.p"), self._integer(f"{name}.q")),
            Pairs: self._pairs,
        }
        if predicate.__code__.co_flags & inspect.CO_VARARGS:
            raise UnmodelledError("z3 cannot take any number of arguments; use Pairs")
        if predicate.__defaults__:
            raise UnmodelledError("z3 ignores the default of a positional parameter; put `*` first")
        if any(hints[name] not in makers for name in parameters(predicate)):
            raise UnmodelledError("z3 takes only parameters of the types int, Pair and Pairs")
        self.case = tuple(makers[hints[name]](name) for name in parameters(predicate))

    def are_valid(self) -> Any:
        """The formula that says so: no list has a negative length."""
        return z3.And([unwrap(part.k) >= 0 for part in self.case if isinstance(part, Pairs)])

    def _integer(self, name: str) -> Any:
        self.integers.append(z3.Int(name))
        return Term(self.integers[-1])

    def _pairs(self, name: str) -> Pairs:
        p, q = (z3.Function(f"{name}.{part}", z3.IntSort(), z3.IntSort()) for part in "pq")
        entry: Any = lambda i: (Term(p(unwrap(i))), Term(q(unwrap(i))))  # noqa: E731
        return Pairs(self._integer(f"{name}.k"), entry)

    def value(self, model: Any, part: Any) -> Any:
        if isinstance(part, Pairs):
            return Pairs(self.value(model, part.k), partial(self._entry, model, part))
        if isinstance(part, tuple):
            return tuple(self.value(model, term) for term in part)
        return model.eval(part.expression, model_completion=True).as_long()

    def _entry(self, model: Any, pairs: Pairs, i: Any) -> Any:
        """The pair that the model has at i, which is symbolic inside a long `every`."""
        if isinstance(i, Term):
            return tuple(Term(model.eval(unwrap(term))) for term in pairs[cast(int, i)])
        return self.value(model, pairs[i])

    def smallest(self, failure: Any) -> Case:
        """The failing case whose integers have the least sum of absolute values. Ties are broken
        from the left, because which model z3 meets first depends on what it did before."""
        search = solver()
        search.add(failure)
        search.check()
        model = _least(search, search.model(), z3.Sum(z3.IntVal(0), *map(z3.Abs, self.integers)))
        for x in self.integers:
            model = _least(search, model, _rank(x))
        for pairs in (part for part in self.case if isinstance(part, Pairs)):
            for i in range(1, self.value(model, pairs.k) + 1):
                for term in pairs[i]:
                    model = _least(search, model, _rank(unwrap(term)))
        return tuple(self.value(model, part) for part in self.case)


def _guarded(part: Any) -> Any:
    """The part as the predicate gets it. z3 has a pair at every integer, and a list does not."""
    if not isinstance(part, Pairs):
        return part

    k = unwrap(part.k)
    is_a_length = k >= 0

    def entry(i: int) -> Pair:
        index = unwrap(i)
        if not is_certain(z3.Implies(is_a_length, z3.And(index >= 1, index <= k))):
            raise UnmodelledError("the pairs are numbered 1 to k, and an index may lie outside")
        return part.entry(i)

    return Pairs(part.k, entry)


def _rank(x: Any) -> Any:
    """The place of x in the order 0, 1, −1, 2, −2, ..."""
    return z3.If(x > 0, 2 * x - 1, -2 * x)


def _least(search: Any, model: Any, cost: Any) -> Any:
    """A model with the least cost, which is never negative. The search is held to it."""
    low, high = 0, model.eval(cost, model_completion=True).as_long()
    while low < high:
        middle = (low + high) // 2
        if search.check(cost <= middle) == z3.sat:
            model, high = search.model(), middle
        else:
            low = middle + 1
    search.add(cost <= high)
    return model


def prove(predicate: Predicate, changes: Mapping[str, Any]) -> Trial:
    """`proved` only if z3 refutes the failure of every branch, and ordinary integers from each
    branch do what the symbolic ones did. `hypothesis_met` counts the branches that meet it."""
    require_modelled([("the predicate", predicate), *changes.items()])
    unknowns = _Unknowns(predicate)
    trial = Trial("proved", RANGE)
    failures, passing = [], []
    recorded.named.clear()
    guarded = tuple(map(_guarded, unknowns.case))
    for branch, result in branches(partial(run, predicate, guarded, changes)):
        trial.cases += 1
        condition = z3.And(branch, unknowns.are_valid())
        model = _model(condition)
        if model is None:
            continue  # no integers take this branch
        trial.hypothesis_met += result is not None
        if result is None or _model(z3.And(condition, z3.Not(result))) is None:
            passing.append((model, None if result is None else True))
        else:
            failures.append(z3.And(condition, z3.Not(result)))
    trial.parts.update(recorded.named)  # a replay can miss a part, as in an empty `every`
    if failures:
        trial.verdict = "refuted"
        to_replay: list[tuple[Case, bool | None]] = [(unknowns.smallest(z3.Or(failures)), False)]
    else:
        to_replay = [(unknowns.value(model, unknowns.case), result) for model, result in passing]
    for case, expected in to_replay:
        if replay(predicate, case, changes) is not expected:
            trial.verdict, trial.note = "inconclusive", "z3 and ordinary integers disagree"
        trial.parts.update(recorded.parts)
        if trial.verdict != "proved":
            trial.case, trial.counterexample = case, describe(predicate, case, recorded.shown)
            trial.last = dict(recorded.parts)
            break
    return trial


def _model(formula: Any) -> Any:
    """Values that satisfy the formula, or None if z3 shows that there are none."""
    search = solver()
    search.add(formula)
    answer = search.check()
    if answer == z3.unknown:
        raise UnmodelledError("z3 could not decide a branch")
    return search.model() if answer == z3.sat else None
