"""The numbers of vertices and edges that a row above a table states. They are always checked."""

import re
from dataclasses import dataclass
from itertools import takewhile

from bcast.definitions import Graph
from bcast.files.context import Context, Fault, Lines, quote
from bcast.files.table.cells import Row

_NUMBER = r"(?<![\w.,])(\d{1,18})\b"
_VERTICES = re.compile(
    rf"\b(?:n ?=|(?:vertices|nodes) ?[:=]|of order) ?{_NUMBER}"
    rf"|{_NUMBER} (?:vertices|nodes)\b(?! ?[:=] ?\d)",
    re.IGNORECASE,
)
_EDGES = re.compile(
    rf"\b(?:m ?=|edges ?[:=]) ?{_NUMBER}|{_NUMBER} edges\b(?! ?[:=] ?\d)", re.IGNORECASE
)
_bare = re.compile(r"(\d{1,18})(?:[\s,;]+\1(?=[\s,;]+\d))?(?:[\s,;]+(\d{1,18}))?[\s,;]*").fullmatch
_snap = re.compile(r"# Nodes: \d+ Edges: \d+\s*").fullmatch


@dataclass(frozen=True)
class Counts:
    """What a line states. A single bare number, `either`, may count the vertices or the edges."""

    line: int
    text: str
    n: int | None = None
    m: int | None = None
    either: int | None = None

    def check(self, G: Graph, listed: int) -> None:
        """Raise unless G fits. Edges may be counted by their rows, once, or at both ends."""
        sizes = (listed, G.size(), 2 * G.size())
        if (
            self.n not in (None, len(G))
            or self.m not in (None, *sizes)
            or self.either not in (None, len(G), *sizes[:2])
        ):
            raise Fault(
                self.line,
                f"the counts {quote(self.text)} do not fit the {len(G):,} vertices and "
                f"{G.size():,} edges below: a vertex is isolated, or the file is cut short",
            )


def bare(line: int, text: str) -> Counts | None:
    """The counts in `N`, `N M`, or Matrix Market's `N N M`."""
    if not (found := _bare(text := text.replace('"', "").strip())):
        return None
    if found[2] is None:
        return Counts(line, text, either=int(found[1]))
    return Counts(line, text, int(found[1]), int(found[2]))


def in_title(line: int, text: str) -> Counts:
    """The counts in a title such as `N=4` or `A path with 4 vertices and 3 edges`, if any."""
    if (counts := bare(line, text)) and counts.m is not None:
        return counts
    n, m = _VERTICES.search(text), _EDGES.search(text)
    if m and m[2] and not n:  # as in "Part 2 edges"
        m = None
    order, size = (int(found[1] or found[2]) if found else None for found in (n, m))
    return Counts(line, text.strip(), order, size)


def skip_title(row: Row, context: Context) -> Counts:
    """Note the title, and return the counts that it states."""
    context.note(row.line, f"skipped the title {row.shown}")
    return in_title(row.line, row.text)


def are_row_numbers(column: list[str]) -> bool:
    """Whether the cells are 0, 1, 2, ... or 1, 2, 3, ..."""
    return any(all(cell == str(i) for i, cell in enumerate(column, start)) for start in (0, 1))


def in_comments(lines: Lines, before: int) -> list[Counts]:
    """The counts in SNAP's comment `# Nodes: 5 Edges: 4`. Other comments state nothing."""
    top = takewhile(lambda line: line[0] < before, lines)
    return [in_title(number, text) for number, text in top if _snap(text)]
