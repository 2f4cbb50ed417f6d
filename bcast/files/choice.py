"""Find the format of a file: by `--format`, by its mark, by its extension, then by its shape."""

import re
from itertools import chain
from pathlib import PurePath

import networkx as nx

from bcast.errors import InputError
from bcast.files import advice
from bcast.files.context import Context, Fault
from bcast.files.formats import FORMATS, GRAPH6_TABLE, NAMES, TABLE, Binary, Textual
from bcast.files.readers import graph6_table
from bcast.files.table import general
from bcast.files.text import Text


def named(name: str | None) -> Binary | Textual | None:
    """The format that `--format` stands for."""
    if name is not None and name not in NAMES:
        raise InputError(f"format must be one of {', '.join(NAMES)}, not {name!r}")
    return next((format for format in FORMATS if name in format.names), None)


def of_bytes(head: bytes, context: Context) -> Binary | None:
    """The binary format of a file that starts with these bytes, or None for text."""
    asked = named(context.options.format)
    if isinstance(asked, Binary):
        return asked
    for format in FORMATS:
        # A refusal holds whatever was asked for: no reader can take an archive.
        if isinstance(format, Binary) and not (asked and format.names) and format.mark(head):
            return format
    promised = _promised(context.name)
    return promised if isinstance(promised, Binary) and not asked else None


def of_text(text: Text, context: Context) -> Textual:
    """The format of a text. The general reader comes last."""
    options = context.options
    asked, promised = named(options.format), _promised(context.name)
    if isinstance(binary := asked or promised, Binary):
        raise Fault(None, f"{binary.title} is binary; open the file with mode 'rb'")
    # These options say how the cells are cut, and not that they are ends.
    is_cut = options.format == "csv" or (options.delimiter and not asked)
    if is_cut and not options.columns and graph6_table.recognise(text):
        return GRAPH6_TABLE
    if isinstance(asked, Textual):
        return asked
    is_a_table = options.delimiter or options.header is not None or options.comments is not None
    if is_a_table and not (options.columns or promised) and _may_be_graphs(text):
        return _against_edge_list(GRAPH6_TABLE, text, context)
    if options.delimiter:
        return promised if isinstance(promised, Textual) and promised.tabular else TABLE
    formats = [format for format in FORMATS if isinstance(format, Textual)]
    if options.columns or promised:
        formats.remove(GRAPH6_TABLE)  # its mark is only a likeness, which these outweigh
    for format in formats:
        if format.mark and format.mark(text):
            return format
    if isinstance(promised, Textual):
        return promised
    if options.header is not None or options.comments is not None or options.columns:
        return TABLE  # only tables have these
    for format in formats:
        if format.fits and format.fits(text):
            return format
        if format.may_fit and format.may_fit(text):
            is_hinted = format.hint == _suffix(context.name)
            return format if is_hinted else _against_edge_list(format, text, context)
    return TABLE


def _may_be_graphs(text: Text) -> bool:
    return graph6_table.may_fit(text) and not graph6_table.recognise(text)


def _suffix(name: str) -> str:
    return PurePath(re.sub(r"\.(gz|xz|bz2)$", "", name.lower())).suffix


def _promised(name: str) -> Binary | Textual | None:
    suffix = _suffix(name)
    return next((format for format in FORMATS if suffix in format.extensions.split()), None)


def _against_edge_list(format: Textual, text: Text, context: Context) -> Textual:
    """The format, unless the text gives another graph as an edge list."""
    text.hold()
    own, other = f"--format {format.names[0]}", "--format edgelist"
    as_edges = advice.outcome(lambda trial: general.attempt(text, trial), context, other)
    if as_edges is None or not as_edges.is_whole:
        return format
    ways = [f"{other} reads one edge a line{as_edges}"]
    if as_own := advice.outcome(lambda trial: chain(*format.read(text, trial)), context, own):
        if nx.utils.graphs_equal(as_own.graph, as_edges.graph):
            return format
        ways.insert(0, f"{own} reads it so{as_own}")
    line, _ = next(text.content())
    raise Fault(line, "; ".join([f"this may be an edge list, or {format.title}", *ways]))
