"""Edge lists and CSV: one edge a row, perhaps with further columns."""

import re
import shlex
from itertools import pairwise, takewhile

from bcast.files import labels
from bcast.files.builder import Builder, Record
from bcast.files.context import Context, Doubt, Fault, Lines, quote
from bcast.files.table import columns, counts, heading, lists
from bcast.files.table.cells import Row
from bcast.files.table.comments import MARKS
from bcast.files.table.layout import EdgeTable
from bcast.files.table.names import usual_ends
from bcast.files.table.rows import split

_LINKS = frozenset({"-", "--", "–", "—", "<->", "<-->", "↔"})
_ARROWS = frozenset({"->", "-->", "=>", "→"})
_SPELT = {" ": "space", "\t": "tab"}
_is_networkx_data = re.compile(r"\{\s*(?:['\"].*)?\}").fullmatch


def read(rows: list[Row], context: Context, lines: Lines) -> Record:
    """The one graph in the rows, which were cut from the lines."""
    options, (ignored, arcs) = context.options, _strip_decoration(rows)
    table = heading.find(rows, context, _comment_above(rows, context, lines))
    if not table.body:
        raise Fault(rows[-1].line, "there is a header and no edge below it")
    _require_both_ends(table)
    if not options.columns:
        columns.skip_row_numbers(table, context)
    columns.question(table, settled=bool(options.format), is_told=bool(options.columns))
    dropped = columns.dropped(table, settled=bool(options.format or options.columns))
    if not options.format:
        _question_blocks(table)
        _question_lists(table)
        table.stated += counts.in_comments(lines, rows[0].line)

    i, j = table.ends
    first_line = labels.first_lines((row.line, _ends(row, table)) for row in table.body)
    vertex = labels.vertices(first_line, context)
    builder = Builder(context, table.body[0].line)
    for row in table.body:
        ends = _ends(row, table)
        if len(ends) == 1:
            builder.vertex(vertex[ends[0]], row.line)
            continue
        # Gephi marks each arc in a column of its own.
        directed = row.line in arcs or "Directed" in row.cells[max(i, j) + 1 :]
        builder.edge(vertex[ends[0]], vertex[ends[1]], row.line, directed=directed)
    hint = "" if table.names or options.columns else f"; {columns.HINT}"
    builder.ignore(dropped, table.body[0].line, hint)
    builder.ignore(ignored, min(ignored.values(), default=0))
    record = builder.finish()
    for stated in table.stated:
        stated.check(record.graph, len(table.body))
    return record


def _comment_above(rows: list[Row], context: Context, lines: Lines) -> list[Row]:
    """The last comment above the rows that is as wide as they are or names the ends, as a row."""
    if not (context.options.header or context.options.columns):
        return []
    top = takewhile(lambda line: line[0] < rows[0].line, lines)
    comments = [(number, text.lstrip("#%/ ")) for number, text in top if text.startswith(MARKS)]
    sample, widths = [(r.line, r.text) for r in rows[:20]], {len(r.cells) for r in rows[:20]}
    found = [split([comment, *sample], context)[0] for comment in comments[-20:] if comment[1]]
    found = [row for row in found if len(row.cells) in widths or usual_ends(row.cells)]
    return [row for row in found if row.line < rows[0].line][-1:]


def _ends(row: Row, table: EdgeTable) -> list[str]:
    return [row.cells[i] for i in table.ends if i < len(row.cells) and row.cells[i]]


def _strip_decoration(rows: list[Row]) -> tuple[dict[str, int], set[int]]:
    """Take out networkx's {} column, and the arrow in `a -> b`; say what they held."""
    ignored: dict[str, int] = {}
    arcs = set()
    with_data = 0
    for row in rows:
        if len(row.cells) < 3:
            if row is rows[-1] and with_data == len(rows) - 1 > 1:
                raise Fault(row.line, "the line is cut short: it lacks the {} of the other lines")
            continue
        if row.cells[1] in _LINKS or row.cells[1] in _ARROWS:
            if row.cells.pop(1) in _ARROWS:
                arcs.add(row.line)
            if not (_LINKS | _ARROWS).isdisjoint(row.cells[2:-1]):
                raise Fault(row.line, "the line has several links; give each edge a line")
        elif row.cells[1] in ("<-", "<--", "←"):
            row.cells[:3] = row.cells[2], row.cells[0]
            arcs.add(row.line)
        elif _is_networkx_data(row.cells[-1]):
            with_data += 1
            for key in re.findall(r"""[{,]\s*['"]([^'"]*)['"]:""", row.cells.pop()):
                ignored.setdefault(f"the edges' {quote(key)}", row.line)
            if len(row.cells) > 2:
                raise Fault(row.line, "a label holds the delimiter; save the graph with another")
        elif row.cells[2].startswith(("{'", '{"')) or row.cells[2] == "{":
            raise Fault(row.line, "the line is cut short: its { is not closed")
    return ignored, arcs


def _require_both_ends(table: EdgeTable) -> None:
    parents = [i for i in table.ends if "parent" in table.name(i).lower()]  # the root has none
    i, j = (end + 1 for end in table.ends)
    for row in table.body:
        ends = _ends(row, table)
        if len(ends) == 2 or (ends and any(not any(row.cells[k : k + 1]) for k in parents)):
            continue
        found = f"in columns {i} and {j}, found {quote(row.text.strip())}"
        raise Doubt(row.line, f"expected the two ends of an edge {found}", _other_cuts(table, row))


def _other_cuts(table: EdgeTable, row: Row) -> dict[str, str]:
    """The options under which a row with one cell may be whole."""
    marks = dict.fromkeys(re.findall(r"[^\w\"'()\[\]{}.]", row.text.strip()[:200]))
    choices = {
        f"--delimiter {_SPELT.get(mark) or shlex.quote(mark)}": "cuts the rows there"
        for mark in list(marks)[:4]
        if len(row.cells) == 1
    }
    choices |= lists.as_a_choice(table) if len(row.cells) == 1 else {}
    if marks and not table.names:
        choices["--format pairs"] = "takes any two labels in a row for an edge"
    return choices


def _question_blocks(table: EdgeTable) -> None:
    """Blocks of rows that repeat each other's edges are likely to be several graphs."""
    body = table.body
    if sum(b.line == a.line + 1 for a, b in pairwise(body)) < len(body) / 2:
        return
    start = previous = body[0].line
    seen: dict[tuple[str, ...], int] = {}
    for row in body:
        start, previous = start if row.line <= previous + 1 else row.line, row.line
        if (earlier := seen.setdefault(tuple(_ends(row, table)), row.line)) < start:
            raise Doubt(
                row.line,
                f"the edge of line {earlier} comes again after a gap, as if a second graph began, "
                "and an edge list holds one graph",
                {"--format edgelist": "reads all rows as one"},
            )


def _question_lists(table: EdgeTable) -> None:
    """A column of neighbours may hold several in one cell."""
    j = table.ends[1]
    if re.search(r"neighbo|children|adj", table.name(j), re.IGNORECASE):
        for row in table.body:
            if re.search(r"[\s,;|]", cell := "".join(row.cells[j : j + 1])):
                raise Doubt(
                    row.line,
                    f"{quote(cell)} may be several vertices, which need a row each, or one",
                    {"--format edgelist": "makes it one"},
                )
