"""Which columns of an edge list may be dropped: only those that cannot hold vertices or edges."""

import re
from itertools import combinations
from statistics import mode

from bcast.files.context import Context, Doubt, Fault, quote
from bcast.files.labels import is_integer, is_number, kind
from bcast.files.table import counts, lists, names
from bcast.files.table.cells import Row
from bcast.files.table.layout import EdgeTable, is_connected, is_connected_and_simple

HINT = "--columns A,B names the two ends, by heading or by number"


def dropped(table: EdgeTable, settled: bool) -> list[str]:
    """What a note calls each dropped column. Raises at a weight of 0, unless `settled`."""
    ignored: list[str] = []
    for k in range(max(len(row.cells) for row in table.body)):
        name = table.name(k)
        if k in table.ends or (not name and k < len(table.names or [])):
            continue
        if len(ignored) == 8:
            return [*ignored, "the other columns"]
        ignored.append(f"the column {quote(name)}" if name else f"column {k + 1}")
        if not settled and (not name or re.search("weight|value", name, re.IGNORECASE)):
            for row in table.body:
                if is_number(cell := "".join(row.cells[k : k + 1])) and float(cell) == 0:
                    choices = {"--format edgelist": "keeps the edge"}
                    raise Doubt(row.line, "a weight of 0 may mean 'no edge'", choices)
    return ignored


def question(table: EdgeTable, settled: bool, is_told: bool) -> None:
    """Raise unless it is clear which columns are the ends. A format that was asked for settles
    that, unless the header speaks against it. If the user told them, rows must still be alike."""
    header, rows, line = table.names, [row.cells for row in table.body], table.body[0].line
    if is_told and (settled or header or len({*map(len, rows)}) == 1):
        return
    if max(map(len, rows)) == 2 and (settled or not lists.with_heads(rows)):
        return
    choices, usual = lists.as_a_choice(table), len(header) if header else mode(map(len, rows))
    # Below a header, a row may leave its last cells empty.
    odd = [r for r in table.body if len(r.cells) > usual or (len(r.cells) < usual and not header)]
    are_even = all(len(cells) % 2 == 0 and all(map(is_integer, cells)) for cells in rows)
    if are_even and not header and not lists.are_symmetric(rows):
        choices["--format pairs"] = "reads several edges a row"
    if not settled and lists.with_heads(rows):
        message = "row i may list the neighbours of vertex i, or each row may be an edge"
    elif not settled and all(
        cells[0] == "e" and all(map(is_integer, cells[1:3])) for cells in rows
    ):
        raise Fault(line, "this looks like DIMACS without its first line, 'p edge N M'")
    elif header and not names.show_the_ends(header, table.ends, settled):
        message = f"the header {', '.join(map(quote, header[:8]))} does not show which are the ends"
    elif settled or (header and not odd):
        return
    elif header and len(odd) == len(rows):
        message = f"the rows have {len(rows[0])} columns and the header {usual}"
    elif odd:
        if odd[0].line == line and len(rows) > 2 and not (header or is_number(rows[0][0])):
            choices["--header"] = "skips a title"
        others = f"{'the header' if header else 'others have'} {usual}"
        cause = "a damaged line, a label that needs quotes, or several edges from one vertex"
        raise Doubt(
            odd[0].line, f"the row has {len(odd[0].cells)} columns and {others}: {cause}", choices
        )
    elif len(rows) == 2 and usual > 3 and is_connected(*rows):
        raise Fault(line, "the two rows may hold one edge a column; save them as two columns")
    elif _are_weights(rows):
        return
    else:
        message = f"no header says which of the {usual} columns hold vertices"
    for i, j in () if odd or lists.are_symmetric(rows) else _likely_ends(rows, header):
        option = f"--columns {i + 1},{j + 1}" + " --header" * names.are_made_up(header or [""])
        choices[option] = (
            f"takes {quote(header[i])} and {quote(header[j])}" if header else "reads one edge a row"
        )
    raise Doubt(line, f"{message}; {HINT}", choices)


def _are_weights(rows: list[list[str]]) -> bool:
    """Whether the further columns of rows without a header can be nothing else."""
    first, second, third = ([cells[k] for cells in rows] for k in range(3))
    further = [cell for cells in rows for cell in cells[2:]]
    if not all(is_number(cell.replace(",", ".")) for cell in further):
        return False
    if not all(map(is_integer, first + third)):
        return True
    if (0, 2) in _likely_ends(rows, None) and is_connected_and_simple(first, third):
        return False
    if len(rows[0]) == 3 and (len({*first}) < len(rows) or len({*third}) == 1 < len(rows) - 1):
        return True  # these are no adjacency lists
    if len(rows) > 1 and counts.are_row_numbers(first) and is_connected_and_simple(second, third):
        return False
    has_a_repeat = len(rows[0]) == 3 and any(len({*cells}) < 3 for cells in rows)
    return has_a_repeat or not all(map(is_integer, further))


def _likely_ends(rows: list[list[str]], header: list[str] | None) -> list[tuple[int, int]]:
    """Columns that share cells, unlike times or relations, or numbers that join up as in a star."""
    column = list(zip(*(cells[:8] for cells in rows), strict=False))
    if header:
        named = [k for k, name in enumerate(header[: len(column)]) if not names.is_data(name)]
        pairs = list(combinations(named, 2))
    else:  # the edges may be numbered, or have a relation between their ends, as in SIF
        is_relation = not any(map(is_number, column[1])) and {*column[1]}.isdisjoint(column[0])
        others = [(1, 2)] * counts.are_row_numbers([*column[0]]) + [(0, 2)] * is_relation
        pairs = [(0, 1), *others * (len(column) > 2)]
    will_do = not header and all(map(is_number, rows[0])) and is_connected(*map(list, column[:2]))
    pairs = [(i, j) for i, j in pairs if {*column[i]} & {*column[j]} or (will_do and j == 1)]
    # Three columns that share cells may be anything.
    return [] if header and len({k for pair in pairs for k in pair}) < 2 * len(pairs) else pairs


def shows_row_numbers(header: Row, body: list[Row]) -> bool:
    """Whether a header that has no cell for the row numbers of R or pandas shows them all the same:
    by a margin above them, or by R's quotes."""
    starts = header.text[0] + body[-1].text[0] if body else ""
    if not _is_short(header.cells, body) or not re.fullmatch(r'""| \d', starts):
        return False
    second, third = ([row.cells[k] for row in body] for k in (1, 2))
    return not any(map(is_number, header.cells)) or is_connected(second, third)


def skip_row_numbers(table: EdgeTable, context: Context) -> None:
    """Move a short header past the row numbers, unless it is the last column that lacks a name."""
    header, (i, j), body = table.names or [], table.ends, table.body
    if not _is_short(header, body) or not counts.are_row_numbers([row.cells[0] for row in body]):
        return
    first, second, moved_first, moved_second = (
        [row.cells[k] for row in body] for k in (i, j, i + 1, j + 1)
    )
    if is_connected_and_simple(first, second):
        has_fractions = "number" in map(kind, moved_first + moved_second)
        if has_fractions or not is_connected(moved_first, moved_second):
            return
        is_told = context.options.format and body[0].cells[0] == "1"  # R counts from 1
        if not set(first).isdisjoint(second) and not is_told:
            return  # both readings give a graph, so `question` asks
    context.note(body[0].line, "column 1 has no name, and is read as the numbers of the rows")
    table.names, table.ends = ["", *header], (i + 1, j + 1)


def _is_short(header: list[str], body: list[Row]) -> bool:
    """Whether every row has a cell more than the header, and starts with a number of its own."""
    if len(header) < 2 or any(len(row.cells) != len(header) + 1 for row in body):
        return False
    return 0 < len({row.cells[0] for row in body if is_integer(row.cells[0])}) == len(body)
