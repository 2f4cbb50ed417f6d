"""Which rows above an edge list may be skipped: titles, then one header or one row of counts.

The first edge of a connected graph shares a vertex with the rows below it. So a row is skipped only
if it cannot be that edge, and only on a further sign, since it might be a second component:

    a header   has usual names such as source and target, or has words above numbers
    a title    is words, and has another width than the table
    counts     are numbers that fit the table, and they are checked

Any other row that may be a heading is a `Doubt`. This module has the order of the questions;
`first_row` answers them.
"""

from bcast.files.context import Context, Fault
from bcast.files.labels import is_integer
from bcast.files.table import columns, counts, first_row, names
from bcast.files.table.cells import Row
from bcast.files.table.first_row import MAX_ROWS
from bcast.files.table.layout import EdgeTable


def find(rows: list[Row], context: Context, comment: list[Row]) -> EdgeTable:
    """Split the rows into the heading and the edges. A `comment` above them may be the header."""
    ends = context.options.ends
    if any(isinstance(end, str) for end in ends):
        return _by_name(rows, ends, context, comment)
    if comment and context.options.header and first_row.recurs(rows[0], EdgeTable(rows[1:])):
        rows = comment + rows
    if not ends:
        return _guess(rows, context)
    i, j = (int(end) - 1 for end in ends)
    if not rows[0].cells[0] and counts.are_row_numbers([row.cells[0] for row in rows[1:]]):
        return EdgeTable(rows[1:], rows[0].cells, (i, j))  # as pandas and R write a header
    found = _guess([row.with_first(i, j) for row in rows], context)  # it looks at columns 1 and 2
    top = len(rows) - len(found.body)
    is_named = found.names and len(found.names) >= len(rows[-1].cells)
    return EdgeTable(rows[top:], rows[top - 1].cells if is_named else None, (i, j), found.stated)


def _by_name(
    rows: list[Row], ends: list[str | int], context: Context, comment: list[Row]
) -> EdgeTable:
    """The table below the first row with these headings, in any letter case."""
    wanted = [end if isinstance(end, int) else end.lstrip("#").lower() for end in ends]
    for k, row in [*enumerate(rows[:MAX_ROWS], 1), *((0, row) for row in comment)]:
        header = [""] * columns.shows_row_numbers(row, rows[k:]) + row.cells
        keys: list[str | int] = [name.lstrip("#").lower() for name in header]
        if all(isinstance(end, int) or keys.count(end) == 1 for end in wanted):
            for wide in (other for other in rows[k:] if len(other.cells) > len(header)):
                raise Fault(wide.line, "the row has more columns than the header; number the ends")
            i, j = (end - 1 if isinstance(end, int) else keys.index(end) for end in wanted)
            titles = [counts.skip_title(title, context) for title in rows[:k][:-1]]
            return EdgeTable(rows[k:], header, (i, j), titles)
    raise Fault(rows[0].line, f"no header, such as {rows[0].shown}, has each of {ends} once")


def _guess(rows: list[Row], context: Context) -> EdgeTable:
    if context.options.header is False:
        return EdgeTable(rows)
    for i, row in enumerate(rows[:MAX_ROWS]):
        if columns.shows_row_numbers(row, rows[i + 1 :]):
            row.cells.insert(0, "")
        if ends := names.usual_ends(row.cells):
            table = EdgeTable(rows[i + 1 :], row.cells, ends)
            if first_row.is_usual_header(row, rows[:i], table, context):
                table.stated = [counts.skip_title(title, context) for title in rows[:i]]
                return table
    stated: list[counts.Counts] = []
    while len(stated) < MAX_ROWS and first_row.is_title(rows[0], EdgeTable(rows[1:])):
        stated.append(counts.skip_title(rows[0], context))
        rows = rows[1:]
    table = _below_titles(rows, context, had_title=bool(stated))
    table.stated += stated
    return table


def _below_titles(rows: list[Row], context: Context, *, had_title: bool) -> EdgeTable:
    """The table, whose first row may be counts or a header with unknown names."""
    if len(rows) > 2 and all(len(r.cells) == 1 and is_integer(r.cells[0]) for r in rows[:2]):
        n, m = rows[0].cells[0], rows[1].cells[0]  # counts may have a line each
        both = Row(rows[0].line, f"{n} {m}", [n, m])
        if first_row.may_be_counts(both, EdgeTable(rows[2:])):
            rows = [both, *rows[2:]]
    first, rest = rows[0], EdgeTable(rows[1:])
    if not context.options.header:
        if not rest.body or not first_row.stands_apart(first, rest, context):
            return EdgeTable(rows)
    elif had_title and first_row.is_needed_edge(first, rest):
        return EdgeTable(rows)  # --header meant the title
    elif had_title or first_row.recurs(first, rest):
        context.note(first.line, f"skipped {first.shown} as the header")
    if names.are_made_up(first.cells):  # the 0,1 of pandas is no row of counts
        return EdgeTable(rest.body, first.cells, names.likely_ends(first.cells))
    if stated := counts.bare(first.line, first.text):
        return EdgeTable(rest.body, stated=[stated])
    width = max((len(row.cells) for row in rest.body), default=0)
    stated = counts.in_title(first.line, first.text)
    if len(first.cells) < 2 or len(first.cells) > width > 1:
        return EdgeTable(rest.body, stated=[stated])
    return EdgeTable(rest.body, first.cells, names.likely_ends(first.cells), [stated])
