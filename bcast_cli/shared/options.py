"""The arguments and options that several commands have in common."""

import re
from collections.abc import Callable
from enum import StrEnum
from functools import wraps
from inspect import Parameter, Signature, signature
from typing import Annotated, Any

import typer

from bcast.errors import InputError
from bcast.files import context
from bcast.files.formats import NAMES
from generators.common import Shard, positions


def positive(seconds: float | None) -> float | None:
    """The callback of an option that takes seconds."""
    if seconds is not None and not seconds > 0:
        raise typer.BadParameter("it must be a positive number of seconds")
    return seconds


def _known_format(name: str | None) -> str | None:
    if name is not None and name.lower() not in NAMES:
        raise typer.BadParameter(f"{name!r} is not one of {', '.join(NAMES)}.")
    return name and name.lower()


File = Annotated[
    str, typer.Argument(metavar="FILE", help="A file of graphs, or - for standard input.")
]
Jobs = Annotated[
    int | None,
    typer.Option(min=1, max=1024, metavar="N", help="Worker processes. Default: all cores."),
]
_COLUMNS = "The two ends of an edge in a table, by heading or by number from 1."
_LABELS = "text: 1 and 01 differ. number: they are equal. id: use ids, not labels."


def _flag(names: str, help: str) -> Any:
    return Annotated[bool | None, typer.Option(names, help=help)]


def _text(metavar: str, help: str, callback: Callable[..., Any] | None = None) -> Any:
    return Annotated[str | None, typer.Option(metavar=metavar, help=help, callback=callback)]


# The command line's form of each field of `Options`.
_OPTIONS = {
    "format": _text("NAME", f"One of {', '.join(NAMES)}.", _known_format),
    "columns": _text("A,B", _COLUMNS),
    "header": _flag(
        "--header/--no-header", "Whether a table's first row is a header, title or counts."
    ),
    "delimiter": _text("CHAR", "A character, or comma, semicolon, tab or space."),
    "comments": _flag("--comments/--no-comments", "Whether # starts a comment in a table."),
    "labels": Annotated[context.Labels | None, typer.Option(metavar="KIND", help=_LABELS)],
    "encoding": _text("NAME", "Such as cp1251 or shift_jis."),
    "undirected": _flag("--undirected", "Read a directed graph's arcs as edges."),
    "largest_component": _flag("--largest-component", "Keep only the largest component."),
    "drop_loops": _flag("--drop-loops", "Leave loops out."),
}


def with_options(command: Callable[..., None]) -> Callable[..., None]:
    """Give a command the options for reading graphs. They reach it as its parameter `options`."""

    @wraps(command)
    def run(**arguments: Any) -> None:
        given = {name: value for name in _OPTIONS if (value := arguments.pop(name)) is not None}
        command(**arguments, options=context.Options(**given))

    own = [each for each in signature(command).parameters.values() if each.name != "options"]
    added = [
        Parameter(name, Parameter.KEYWORD_ONLY, default=None, annotation=kind)
        for name, kind in _OPTIONS.items()
    ]
    run.__signature__ = Signature([*own, *added])  # type: ignore[attr-defined]
    return run


class Family(StrEnum):
    trees = "trees"
    cubic = "cubic"


def parse_shard(text: str | None) -> Shard:
    """The pair that RES/MOD stands for. Without --shard, the one shard 0/1 holds everything."""
    found = re.fullmatch("([0-9]{1,18})/([0-9]{1,18})", "0/1" if text is None else text.strip())
    if not found:
        raise InputError(f"--shard takes RES/MOD, such as 0/4, not {text!r}")
    shard = int(found[1]), int(found[2])
    positions(0, shard)  # refuses RES ≥ MOD
    return shard
