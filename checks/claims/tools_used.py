"""Which tools a claim depends on. We read that from its code, so that no author can forget one."""

import inspect
from collections.abc import Iterable, Iterator
from types import FunctionType, ModuleType

from checks.engine.claim import Cited, Declared
from checks.engine.code import references

_FOLLOWED = ("checks.cases", "checks.claims", "bcast.paper")


def tools_of(declared: Declared, candidates: Iterable[Declared]) -> list[str]:
    """The ids of the candidates that vouch for code which this claim's cases or predicate call."""
    if isinstance(declared, Cited):
        return []
    called = list(_called_from(declared.predicate, declared.cases))
    return [
        tool.id
        for tool in candidates
        if tool.id != declared.id
        and any(
            name.startswith(_full_name(vouched))
            for vouched in tool.words.get("vouches_for", ())
            for name in called
        )
    ]


def _called_from(*start: object) -> Iterator[str]:
    """The full names of all that these refer to, through helpers and the paper's functions."""
    waiting, seen = list(start), set()
    while waiting:
        value = waiting.pop()
        value = inspect.unwrap(value) if callable(value) else value
        if id(value) in seen:
            continue
        seen.add(id(value))
        yield (name := _full_name(value))
        if isinstance(value, FunctionType) and name.startswith(_FOLLOWED):
            waiting += [each for _, each in references(value)]


def _full_name(value: object) -> str:
    """Of a module, a function, or an object's class. It ends in a dot, like each name inside it."""
    if isinstance(value, ModuleType):
        return f"{value.__name__}."
    named = value if isinstance(value, FunctionType | type) else type(value)
    return f"{named.__module__}.{named.__qualname__}."
