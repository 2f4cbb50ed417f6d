"""Any number of edges on a line: `(1,2),(2,3)`, `[[1, 2], [2, 3]]`, `{a <-> b}`, `1-2 2-3`.

Two pairs on a line may also be one edge between labels such as `(0, 1)`. The labels of a connected
graph come again and edges do not, so this is in doubt only where the file has just two pairs.
"""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

import networkx as nx

from bcast.files import labels
from bcast.files.builder import Builder, Record
from bcast.files.context import Context, Fault, Lines, quote
from bcast.files.table.lists import are_symmetric
from bcast.files.text import Text, without_comments

_LABEL = r"""'[^'\n]*'|"[^"\n]*"|[\w.]++"""
_PAIR = re.compile(
    rf"(?P<gap>[\s,;]*+)(?P<open>[(\[{{]\s*)?(?P<x>{_LABEL})"
    rf"(?P<link>[ \t]*(?:<->|--|->|[-–—↔→,;])[ \t]*|[ \t]+)(?P<y>{_LABEL})"
    # SageMath and networkx add an empty label, or a weight.
    r"(?(open)(?:,\s*(?:None|\{\}|(?P<weight>[\d.]+)))?\s*[)\]}])"
)
_LIST = re.compile(r"(?:\w+\s*=\s*)?[\[{](?!\s*[^\s()\[\]{}]+[\s,]+[^\s()\[\]{}<-]+\s*[\]}])")


class _Pair(NamedTuple):
    x: str
    y: str
    line: int
    link: str  # what stands between x and y, trimmed
    gap: str  # what stands before the pair
    bracketed: bool
    weighted: bool


def fit(text: Text) -> bool:
    """Whether the file is a list of pairs in brackets, or three pairs or more."""
    pairs = _evident(text)
    if any(pair.weighted for pair in pairs):
        return False
    return len(pairs) > 2 or (len(pairs) > 0 and bool(_LIST.match(text.start(1)[0])))


def may_fit(text: Text) -> bool:
    """Whether the file is two pairs, or triples whose third number may be a weight."""
    return len(_evident(text)) > 1


def read(lines: Lines, context: Context) -> Record:
    """The graph."""
    pairs = list(_pairs(lines))
    if not pairs:
        raise Fault(None, "there is no graph in it")
    first_line = labels.first_lines((pair.line, (pair.x, pair.y)) for pair in pairs)
    vertex, builder = labels.vertices(first_line, context), Builder(context, pairs[0].line)
    for pair in pairs:
        builder.edge(vertex[pair.x], vertex[pair.y], pair.line, directed=pair.link in ("->", "→"))
        if pair.weighted:
            builder.ignore(["the weights"], pair.line)
    return builder.finish()


def _evident(text: Text) -> list[_Pair]:
    """The pairs, if they are set apart from each other, and can be neither labels nor lists."""
    is_list = _LIST.match("".join(text.start(1)))
    has_two = ((one := _PAIR.match(x)) and _PAIR.match(x, one.end()) for x in text.start(3))
    if not is_list and not any(has_two):
        return []
    pairs: list[_Pair] = []
    G: nx.Graph[str] = nx.Graph()
    try:
        for pair in _pairs(text.hold()):
            if not _is_set_apart(pair, pairs[0] if pairs else pair):
                return []
            if not is_list and (pair.x == pair.y or G.has_edge(pair.x, pair.y)):
                return []
            pairs.append(pair)
            G.add_edge(pair.x, pair.y)
    except Fault:
        return []
    if is_list:
        arcs = [[[str(i), p.x, p.y] for i, p in enumerate(pairs, first)] for first in (0, 1)]
        on_a_cycle = len(pairs) > 3 and any(map(are_symmetric, arcs))  # pair i around vertex i
        return [] if on_a_cycle or any(pair.weighted for pair in pairs) else pairs
    return pairs if nx.is_connected(G) or (len(pairs) == 2 and pairs[0].bracketed) else []


def _is_set_apart(pair: _Pair, first: _Pair) -> bool:
    """Whether it is spelt like the first pair, and not as in `1 2 3 4` or `Room 1,Room 2`."""
    if (pair.link, pair.bracketed) != (first.link, first.bracketed):
        return False
    if pair.bracketed:
        return True
    alike = bool(labels.is_number(pair.x)) == bool(labels.is_number(pair.y))
    return alike and (pair is first or "\n" in pair.gap or pair.gap.strip() != pair.link)


def _pairs(lines: Lines) -> Iterator[_Pair]:
    rows = list(without_comments(lines))
    text = "\n".join(line for _, line in rows).rstrip(",;. ")
    at, end, row = 0, len(text), 0
    if opening := _LIST.match(text):
        if text[-1] not in "]}":
            raise Fault(rows[-1][0], "the list of edges is cut short: its bracket is not closed")
        at, end = opening.end(), len(text[:-1].rstrip(", \n"))
    while at < end:
        if not (found := _PAIR.match(text, at, end)):
            rest = text[at:end].lstrip(" ,;\t\n")
            row += text.count("\n", at, end - len(rest))
            shown = quote(rest.partition("\n")[0])
            raise Fault(rows[row][0], f"expected the two ends of an edge, found {shown}")
        row += text.count("\n", at, found.end())
        x, y = map(_unquoted, found.group("x", "y"))
        if not x or not y:
            raise Fault(rows[row][0], "a label is empty")
        link, gap, bracket, weight = found.group("link", "gap", "open", "weight")
        yield _Pair(x, y, rows[row][0], link.strip(), gap, bool(bracket), bool(weight))
        at = found.end()


def _unquoted(label: str) -> str:
    """The label without its quotes. JSON spells ö as \\u00f6."""
    if label[0] == '"' and "\\u" in label:
        with suppress(ValueError):  # no JSON after all, or half of a surrogate pair
            return str(json.loads(label).encode().decode())
    return label[1:-1] if label[0] in "'\"" else label
