"""A message names an option only after that option has been tried on the file."""

import shlex
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any, NamedTuple, TypeAlias

from bcast.definitions import Graph
from bcast.files.builder import Record
from bcast.files.components import counted
from bcast.files.context import Context, Doubt, Fault

# Reads the same lines each time it is called, with the options of the context.
Reading: TypeAlias = Callable[[Context], Iterable[Record]]


class Outcome(NamedTuple):
    """The graph that an option gives: at once, or after a further option has been chosen."""

    graph: Graph
    at_once: bool
    is_whole: bool  # whether it had no loop and no other component

    def __str__(self) -> str:
        n, m = counted(len(self.graph), "vertices"), counted(self.graph.size(), "edges")
        return f" ({n}, {m})" if self.at_once else ", and leaves a further choice"


def advised(read: Reading, context: Context) -> list[Record]:
    """The graphs of the reading. A doubt becomes an error that names the options that work."""
    try:
        return list(read(context))
    except Doubt as doubt:
        place, message, choices = doubt.place, str(doubt), doubt.choices
    found = {option: x for option in choices if (x := outcome(read, context, option))}
    whole = {option: x for option, x in found.items() if x.is_whole}
    ways = [f"{option} {choices[option]}{x}" for option, x in (whole or found).items()]
    raise Fault(place, "; ".join([message, *ways]))


def outcome(read: Reading, context: Context, option: str) -> Outcome | None:
    """What the option leads to, or None if that is not mostly one connected graph."""
    keywords = _keywords(option)
    if any(getattr(context.options, name) not in (None, keywords[name]) for name in keywords):
        return None  # the user has said otherwise
    if (options := replace(context.options, **keywords)) == context.options:
        return None
    lenient = replace(options, undirected=True, largest_component=True, drop_loops=True)
    try:
        record, *_ = read(Context(context.name, lenient))
        record.require_connected()
    except Doubt as doubt:
        further = (outcome(read, Context(context.name, options), x) for x in doubt.choices)
        return next((found._replace(at_once=False) for found in further if found), None)
    except ValueError:  # a fault, or no graph at all
        return None
    lost = record.left_out or Counter()
    if 2 * max(lost["vertices"], lost["loops"]) > record.numbered.order:
        return None
    allowed = {"loops": options.drop_loops, "vertices": options.largest_component}
    return Outcome(record.graph, all(allowed.get(name, True) for name in lost), not lost)


def _keywords(options: str) -> dict[str, Any]:
    """From options as they are typed to the keywords of `read_graphs`.

    >>> _keywords("--delimiter ';' --no-header")
    {'delimiter': ';', 'header': False}
    """
    keywords: dict[str, Any] = {}
    for word in shlex.split(options):
        if word.startswith("--"):
            name = word.removeprefix("--").removeprefix("no-")
            keywords[name] = not word.startswith("--no-")
        else:
            keywords[name] = word
    return keywords
