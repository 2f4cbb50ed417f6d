"""Declare a claim with nothing but its cases and its predicate."""

import inspect
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from typing import Any

import networkx as nx

from bcast.errors import InputError
from checks import cases as public
from checks.engine.claim import INTEGERS, Case, Cases, Claim, Predicate, Scale, Source, Words
from checks.engine.code import where
from checks.engine.describe import parameters
from checks.engine.trial import refuse

declared: list[Claim] = []  # all so far; a module keeps only the last of two with one name

_HOW = (
    "write @claim(cases=cases.trees), or take cases.connected_graphs, cases.planar_cubic_graphs, "
    'cases.from_file("graphs.g6"), cases.integers, a Hypothesis strategy or a list'
)


def claim(
    id: str | None = None,
    *,
    cases: Any = None,
    wrong: Mapping[str, Mapping[str, Any]] | None = None,
    title: str | None = None,
    statement: str | None = None,
) -> Callable[[Callable[..., bool | None]], Claim]:
    """Declare a claim. The decorated function returns True or False, or uses `assert`.

    Args:
        id: its name in the results; by default that of the function.
        cases: something from `checks.cases`, a Hypothesis strategy, or a list. If the function
            has several parameters, each value is a tuple.
        wrong: variants that the check must refute. Each has a description, and new values for the
            function's keyword-only parameters.
        title: its heading in the report; by default the id.
        statement: what it says; by default the docstring.

    Returns:
        The decorator. `bcast verify FILE.py` and pytest check what it returns.

    Raises:
        InputError: the cases or the variants do not fit the function.
    """
    if cases is None or not isinstance(id, str | None):
        raise InputError(f"a claim needs its cases: {_HOW}")

    def declare(predicate: Callable[..., Any]) -> Claim:
        if not inspect.isfunction(predicate):
            raise InputError("@claim must stand directly above a `def`")
        code, name = predicate.__code__, id or predicate.__name__
        words = Words(
            where=where(code.co_filename, code.co_firstlineno),
            title=title or name,
            statement=statement or " ".join((predicate.__doc__ or "").split()),
            idea="",
        )
        _require_keywords(predicate, wrong or {})
        source = _source(cases)
        if callable(source):
            source = _fitted(source, parameters(predicate))
        declared.append(Claim(name, words, source, predicate, wrong or {}, strict=False))
        return declared[-1]

    return declare


def _require_keywords(predicate: Predicate, wrong: Mapping[str, Mapping[str, Any]]) -> None:
    keywords = set(predicate.__kwdefaults__ or ())
    if not isinstance(wrong, Mapping) or not all(
        isinstance(changes, Mapping) and changes and keywords >= set(changes)
        for changes in wrong.values()
    ):
        raise InputError(
            'a wrong variant sets parameters that stand after a `*`: write wrong={"too small": '
            '{"factor": 1}} above def bound(G, *, factor=4)'
        )


def _source(cases: Any) -> Source:
    """Whatever the user gave, as a source of the engine."""
    if isinstance(cases, str) and cases == INTEGERS:
        return INTEGERS
    if any(cases is f for f in (public.trees, public.connected_graphs, public.planar_cubic_graphs)):
        return _source(cases())
    if type(cases).__module__.startswith("hypothesis."):
        return public.sampled(cases)
    if getattr(cases, "__module__", "").startswith(("generators", "hypothesis")):
        raise InputError(
            f"`{cases.__name__}` is a function; put brackets after it, with any arguments"
        )
    if inspect.isfunction(cases):
        return cases
    if isinstance(cases, Iterable) and not isinstance(cases, str | nx.Graph):
        items = [(value,) for value in cases]
        return lambda scale: Cases("exhaustive", f"the {len(items):,} listed values", items)
    raise InputError(f"a {type(cases).__name__} is no source of cases: {_HOW}")


def _fitted(source: Callable[[Scale], Cases], names: list[str]) -> Callable[[Scale], Cases]:
    """The source, with each value spread over the parameters if there are several."""

    def spread(case: Case) -> Case:
        if len(case) == len(names):
            return case
        if not isinstance(case[0], tuple | list) or len(case[0]) != len(names):
            refuse(
                f"the function takes ({', '.join(names)}), and a case is one "
                f"{type(case[0]).__name__}: give it one parameter, put constants after a `*`, or "
                "make each case a tuple"
            )
        return tuple(case[0])

    def fitted(scale: Scale) -> Cases:
        cases = source(scale)
        if not isinstance(cases, Cases):
            refuse("`cases` is a function of your own: call it, and give the list that it returns")
        shrink = cases.shrink

        def shrink_spread(case: Case, fails: Callable[[Case], bool]) -> Case:
            return spread(shrink(case, lambda each: fails(spread(each)))) if shrink else case

        return replace(cases, items=map(spread, cases.items), shrink=shrink and shrink_spread)

    return fitted
