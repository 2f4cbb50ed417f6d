"""The code of a check as a reader should see it: with its helpers, and where its names lead."""

import ast
import inspect
import textwrap
from collections.abc import Iterator
from types import FunctionType
from typing import NamedTuple

from checks.engine.claim import Claim, Predicate
from checks.engine.code import definitions, file_name, references

_OURS = ("bcast.", "checks.", "generators.")


class Listing(NamedTuple):
    """`links` gives the place of each word of the text that names other code of ours. A place is
    a file and a name in it, such as "bcast/paper/bounds.py#lemma_3_1"."""

    text: str
    links: dict[str, str]


def listing(predicate: Predicate) -> Listing:
    """The predicate, and after it each function of the claims that it calls, directly or not."""
    shown, links = [predicate], {}
    for function in shown:
        for word, value in _named_in(function):
            is_a_helper = isinstance(value, FunctionType) and (
                file_name(value) == file_name(predicate)
                or value.__module__.startswith("checks.claims.")
            )
            if not is_a_helper and value.__module__.startswith(_OURS):
                links[word] = f"{value.__module__.replace('.', '/')}.py#{value.__qualname__}"
            elif is_a_helper and value not in shown and value.__qualname__.isidentifier():
                shown.append(value)
    return Listing("\n\n\n".join(map(source, shown)), links)


def _named_in(function: Predicate) -> Iterator[tuple[str, FunctionType | type]]:
    """The functions and classes in its code, each with the word that stands for it there."""
    if not isinstance(function, FunctionType):
        return
    for word, value in references(function):
        value = value.predicate if isinstance(value, Claim) else value
        value = inspect.unwrap(value) if callable(value) else value
        if isinstance(value, FunctionType | type):
            yield (value.__name__ if word in (function.__kwdefaults__ or ()) else word), value
    # A parameter with a class as its annotation, as in `P: Proof`, also leads to the methods.
    classes = {name: c for name, c in function.__annotations__.items() if isinstance(c, type)}
    yield from ((each.__name__, each) for each in classes.values())
    for node in (node for tree in definitions(function) for node in ast.walk(tree)):
        if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name):
            method = getattr(classes.get(node.value.id), node.attr, None)
            if isinstance(method, FunctionType):
                yield ast.unparse(node), method


def source(predicate: Predicate) -> str:
    """A function's code, without the declaration above it."""
    try:
        text = textwrap.dedent(inspect.getsource(predicate))
    except (OSError, TypeError):  # it is in no file, or it is no function
        return repr(predicate)
    try:
        return "\n".join(text.splitlines()[ast.parse(text).body[0].lineno - 1 :])
    except SyntaxError:  # its lines do not stand alone, as those of a lambda may not
        return text
