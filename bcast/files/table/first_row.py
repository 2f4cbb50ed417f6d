"""Tell a title, a header or a row of counts from the first edge."""

import re

from bcast.files.context import Context, Doubt, Fault
from bcast.files.labels import MISSING, is_integer, is_number
from bcast.files.table import counts, names
from bcast.files.table.cells import Row
from bcast.files.table.columns import HINT
from bcast.files.table.layout import EdgeTable, is_connected

MAX_ROWS = 8  # of a heading

_SKIP = {"--header": "skips it"}
_SKIP_OR_KEEP = {**_SKIP, "--no-header": "reads it as an edge"}
_NO_NAMES = MISSING | {"inf", "Inf"}  # words that stand among numbers


def is_title(row: Row, below: EdgeTable) -> bool:
    """Whether the row is words of another width than the table, and no part of the graph."""
    edges = [other for other in below.body if len(other.cells) > 1]
    widths = {len(other.cells) for other in edges[-MAX_ROWS:]}
    if not edges or len(row.cells) in widths:
        return False
    cells = [cell for cell in row.cells if cell]
    words = [cell for cell in cells if not is_number(cell)]
    labels = below.labels()
    # More of the heading may follow, so only later rows show what the labels are like.
    if all(map(is_number, EdgeTable(edges[MAX_ROWS:] or edges[-1:]).labels())):
        # One word among numbers, as in `root 1 2`, may be a vertex.
        is_prose = len(words) > 1 or len(cells) == 1 or labels.isdisjoint(cells)
        return is_prose and not all(map(is_number, cells[:2]))
    if len(cells) > 1 and (len(widths) > 1 or len(edges) < len(below.body)):  # adjacency lists?
        labels.update(cell for other in below.body for cell in other.cells if cell in words)
    if not labels.isdisjoint(cells):
        return False
    if len(cells) > 1:
        return len(cells) > len(edges[-1].cells)
    # One cell may be an isolated vertex, unless it has more words than one or a closing colon.
    has_gap = below.body[0].line > row.line + 1
    most = 1 if has_gap else max(len(label.split()) for label in labels)
    return len(cells[0].split()) > most or cells[0].endswith(":")


def _may_be_edges(rows: list[Row], width: int, labels: set[str]) -> bool:
    """Whether rows above a header may be edges. Those of its width must read like a phrase."""
    wide = [row for row in rows if len(row.cells) == width]
    joining = [row for row in rows if len(row.cells) > 1 and labels.issuperset(row.cells[:2])]
    ends = [cell for row in wide for cell in row.cells[:2]]
    words = [cell for cell in ends if not is_number(cell) or not all(map(is_number, labels))]
    return (
        any(not counts.bare(row.line, row.text) for row in joining)
        or any(all(map(is_number, row.cells[:2])) or " " not in row.text.strip() for row in wide)
        or len(set(ends)) < len(ends)
        or not labels.isdisjoint(words)
        or (len(ends) > 0 and max(map(len, ends)) < 3)
    )


def is_usual_header(row: Row, above: list[Row], table: EdgeTable, context: Context) -> bool:
    """Whether a row with the usual names is a header, and the rows above it are titles."""
    labels, (first, second) = table.labels(), (row.cells[i] for i in table.ends)
    shares = first in labels or second in labels
    if above and (shares or _may_be_edges(above, len(row.cells), labels)):
        return False
    if len(first) > 2 and not re.search(r"\d", first):
        for again in (other for other in table.body if other.cells == row.cells):
            raise Fault(again.line, "the header is repeated; an edge list holds one graph")
    if context.options.header:
        return True
    if shares and all(name.isalpha() and len(name) > 1 for name in (first, second)):
        raise Doubt(row.line, f"{row.shown} may be a header or an edge", _SKIP_OR_KEEP)
    # v1,v2 above v3,v4 is no more a header than any other two vertices of that family.
    stem = first.rstrip("0123456789")
    heads = (other.cells[0] for other in table.body)
    in_family = stem != first and any(x.rstrip("0123456789") == stem for x in (*labels, *heads))
    return not shares and not in_family and (len(table.body) > 0 or len(first) > 2)


def stands_apart(first: Row, rest: EdgeTable, context: Context) -> bool:
    """Whether the first row is no edge. Raises if that cannot be told."""
    labels, ends, shown = rest.labels(), first.cells[:2], first.shown
    shares, numeric = not labels.isdisjoint(ends), all(map(is_number, labels))
    if may_be_counts(first, rest):
        is_wider = all(len(row.cells) < len(first.cells) for row in rest.body)  # N N M
        if (shares and not is_wider) or len(ends) == 1:
            raise Doubt(
                first.line,
                f"{shown} may count the vertices and edges or be part of the graph",
                {"--header": "reads it as counts", "--no-header": "reads it as data"},
            )
        context.note(first.line, f"read {shown} as the numbers of vertices and edges")
        return True
    if not labels:
        return False
    if len(ends) == 1:
        if shares:
            return False
        raise Doubt(first.line, f"{shown} may be a title or an isolated vertex", _SKIP)
    column = [row.cells[0] for row in rest.body]
    is_square = numeric and len(column) > 2 and first.cells[1:] == column
    if len(first.cells) > 2 and not ends[0] and counts.are_row_numbers(column) and not is_square:
        return True  # pandas and R give their row numbers no name
    if numeric and not any(map(is_number, ends)):
        context.note(first.line, f"read {shown} as a header")
        return True
    if numeric and not is_number(ends[0]) and len(ends[0]) > 1 and ends[0].lower() != "root":
        raise Doubt(first.line, f"{shown} may be a title or an edge", _SKIP_OR_KEEP)
    found = _column_names(first, rest)
    if any(map(names.is_attribute, found)):
        context.note(first.line, f"read {shown} as a header")
        return True
    if shares and found and not _comes_again(first, rest):
        raise Doubt(first.line, f"{shown} may be a header or an edge", _SKIP_OR_KEEP)
    words = {cell for cell in first.cells if cell and not is_number(cell)}
    if shares or any(not words.isdisjoint(row.cells) for row in rest.body):
        return False
    if (numeric and all(map(is_number, ends))) or counts.are_row_numbers([ends[0], *column]):
        return False
    message = f"{shown} is either a header or an edge that is not connected to the rest"
    choices = _SKIP if len(words) > 2 else _SKIP_OR_KEEP
    raise Doubt(first.line, message + f"; {HINT}" * (len(first.cells) > 2), choices)


def recurs(first: Row, rest: EdgeTable) -> bool:
    """Whether the row shares a cell with those below, and holds neither counts nor names."""
    shares = any(not {*first.cells}.isdisjoint(row.cells) for row in rest.body)
    return shares and not may_be_counts(first, rest) and not _column_names(first, rest)


def is_needed_edge(first: Row, rest: EdgeTable) -> bool:
    """Whether `--header` meant the title, since the row below is an edge. Raises if in doubt."""
    ends, labels = first.cells[:2], rest.labels()
    is_edge = len(ends) == 2 and not labels.isdisjoint(ends) and not may_be_counts(first, rest)
    if not is_edge or not ends[0] or _column_names(first, rest):
        return False
    below = {cell for row in rest.body for cell in row.cells}
    has_new_word = not all(is_number(cell) or cell in below for cell in first.cells[2:])
    if has_new_word and len(rest.body) > 1:
        return False  # a word that names a column
    if _comes_again(first, rest):
        return any(map(is_number, first.cells[2:]))  # a weight is no name
    if all(map(is_number, labels)) and not has_new_word and not names.are_made_up(first.cells):
        return all(map(is_number, ends))
    edges = [row.cells for row in rest.body if len(row.cells) > 1]
    if not is_connected([cells[0] for cells in edges], [cells[1] for cells in edges]):
        return True
    raise Fault(
        first.line,
        f"--header may mean the title, which is skipped without it too, or {first.shown}, which "
        "may be an edge; delete the title",
    )


def may_be_counts(first: Row, rest: EdgeTable) -> bool:
    """Whether the numbers fit the table, or would if it had isolated vertices or were cut short."""
    if not (stated := counts.bare(first.line, first.text)):
        return False
    labels, listed = rest.labels(), len(rest.body)
    if stated.n is None or stated.m is None:
        return stated.either in (len(labels), listed)
    n, m = stated.n, stated.m
    if n == 0:
        return False
    in_range = all(is_integer(label) and 0 <= int(label) <= n for label in labels)
    if m == listed or 2 * m == listed == 2 * len({frozenset(r.cells[:2]) for r in rest.body}):
        return n == len(labels) or (in_range and n > len(labels))
    return in_range and n == len(labels) and m > n + 1


def _comes_again(first: Row, rest: EdgeTable) -> bool:
    """Whether the row's edge is also below it, so that the graph is the same with or without it."""
    ends = {*first.cells[:2]}
    return any({*row.cells[:2]} == ends for row in rest.body)


def _column_names(first: Row, rest: EdgeTable) -> list[str]:
    """The words beside the two ends that are unlike the cells below them."""
    if not rest.body or any(len(row.cells) != len(first.cells) for row in rest.body):
        return []
    return [
        cell
        for k, cell in enumerate(first.cells[2:], 2)
        if cell[:1].isalpha()
        and cell not in _NO_NAMES
        and (
            all(is_number(row.cells[k]) for row in rest.body)
            or (names.is_attribute(cell) and not any(cell in row.cells for row in rest.body))
        )
    ]
