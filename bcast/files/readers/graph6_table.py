"""One graph6 or sparse6 a row, beside columns that are left out, as in `D~w 2`.

Such rows may also be edges. They are graphs if a header names the column, or if most of its cells
are graphs and one is spelt like no word. Words such as `Dhc` or `Bo` need further signs.

`table.cells` cannot cut these rows, since brackets and the bar are characters of graph6.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from bcast.files import sixbits
from bcast.files.builder import Portion
from bcast.files.context import Context, Fault, quote
from bcast.files.decoding import Block
from bcast.files.labels import SPREADSHEET_ERRORS, is_number
from bcast.files.readers import graph6
from bcast.files.table.first_row import MAX_ROWS
from bcast.files.table.layout import is_connected
from bcast.files.table.names import are_made_up, usual_ends
from bcast.files.table.rows import SAMPLE, is_blank
from bcast.files.text import COMMENTS, Text
from bcast.graph import NumberedGraph

_AT_ONE_MARK = [re.compile(rf'(?:^|{mark})((?:"[^"]*"|[^{mark}])*+)') for mark in "\t;,"]
_AT_ANY_MARK = re.compile(r'((?:"[^"]*"|[^\s,;])++)')
_COLON = re.compile(r":(?<=[?-~]:)(?= +[\d.]+\s*$)")  # as in `D~w: 2`

_opens = re.compile(r'(?<![^\s,;])"(?:[^"]|"")*+$').search
_closes = re.compile(r'(?:[^"]|"")*+"(?![^\s,;])').match
_is_name = re.compile(r"(?i)(?:.*[\W_])?(?:graph|sparse|g|s)[ _]?6(?:[\W_].*)?").fullmatch
_is_started = re.compile(r"[:?-^][?-~]*").fullmatch  # as a graph, and as no unit or second header
_is_word = re.compile(r"\w*|:?(?:[a-z]+|.)").fullmatch


@dataclass
class Column:
    """The graphs are cell `k` of the lines below the `heading`."""

    cut: re.Pattern[str]
    k: int
    is_named: bool
    heading: list[tuple[int, str]]
    sample: list[list[str]]  # the cells of the first rows

    def of(self, cells: list[str]) -> str:
        return cells[self.k] if self.k < len(cells) else ""

    @property
    def has_others(self) -> bool:
        return any(len(cells) > 1 for cells in self.sample)


def recognise(text: Text) -> bool:
    """Whether the rows are graphs, and hardly edges."""
    if not (column := _find(text)) or column.is_named:
        return bool(column)
    if _names_ends(column) or _has_like_ends(column):
        return False
    graphs = [x for x in map(column.of, column.sample) if x or column.k]  # not a closing quote
    if any(map(_is_code, graphs)):
        return 2 * sum(map(_is_graph, graphs)) > len(graphs)
    edges = [cells for cells in column.sample if len(cells) > 1]
    return _lists_graphs(column) and not is_connected([x[0] for x in edges], [x[1] for x in edges])


def may_fit(text: Text) -> bool:
    """Whether each row has a graph, first or after a number, and they may be no mere labels."""
    if not (column := _find(text)) or _names_ends(column):
        return False
    if column.k and not all(is_number(cells[0]) for cells in column.sample):
        return False
    graphs = list(map(column.of, column.sample))
    if any(map(_is_code, graphs)):
        return all(map(_is_graph, graphs))
    return _lists_graphs(column) and not _has_like_ends(column)


def read(text: Text, context: Context) -> Iterator[Portion]:
    """The graphs of the column, or of the whole lines if there are no columns."""
    if column := _find(text):
        for number, line in column.heading[: -1 if column.is_named else None]:
            context.note(number, f"skipped the heading {quote(line)}")
        start = column.heading[-1][0] + 1 if column.heading else next(text.content())[0]
        if column.has_others:
            message = f"read the graphs in column {column.k + 1}, and left out the other columns"
            context.note(start, message)
        text = Text(_alone(text, column, start))
    return graph6.read(text, context)


def _alone(text: Text, column: Column, start: int) -> Iterator[Block]:
    """The lines with nothing but their graphs. Those above a bad line are still answered."""
    margin = None  # the empty cells before column 1, which its cut does not see
    opened = 0  # the line of a quoted cell that goes on
    for first, block in text.blocks():
        graphs = []
        for number, line in enumerate(block.split("\n"), first):
            if number == start - 1 and any(map(_is_name, _cells(line[:100], column.cut, 1))):
                margin = _margin(line)
            if opened or number < start or is_blank(line) or _is_comment(line):
                opened = 0 if line.count('"') % 2 and _closes(line) else opened
                graphs.append("")
                continue
            opened = number if line.count('"') % 2 and _opens(line) else 0
            margin = _margin(line) if margin is None else margin
            cell = column.of(_cells(line, column.cut, column.k + 1))
            if graph6.has_shape(cell) and (column.k or _margin(line) <= margin):
                graphs.append(cell)
            else:
                yield first, "\n".join(graphs)
                where = f"in column {column.k + 1}, found {quote(line.strip())}"
                raise Fault(number, f"expected graph6 or sparse6 {where}")
        yield first, "\n".join(graphs)
    if opened:
        raise Fault(opened, "a quotation mark is opened and not closed")


def _find(text: Text) -> Column | None:
    """The column of graphs, unless they stand alone. A pipe is waited on only while in doubt."""
    lines = ((number, line) for number, line in text.content() if not is_blank(line))
    above: list[tuple[int, str]] = []
    for number, line in islice(lines, MAX_ROWS):
        if column := max(_in_row(line, above), key=lambda x: (x.is_named, not x.k), default=None):
            column = column if column.is_named else _below_damage(line, above) or column
            break
        above.append((number, line))
    else:  # a header that stands alone is no edge
        is_empty = len(above) == 1 and "graph6" in _cells(above[0][1], _AT_ANY_MARK)
        return Column(_AT_ANY_MARK, 0, True, above, []) if is_empty else None
    rows = column.sample
    while len(rows) < SAMPLE:
        is_clear = column.is_named or len(rows[-1]) == 1 or _is_code(column.of(rows[-1]))
        if (is_clear and number >= text.arrived) or not (following := next(lines, None)):
            break
        number, line = following
        rows.append(_cells(line, column.cut))
    while above and not column.is_named and _is_row(top := _cells(above[-1][1], column.cut), rows):
        rows.insert(0, top)
        column.heading.pop()
    has_one_name = column.is_named and " " not in column.heading[-1][1]
    return column if column.has_others or has_one_name else None


def _in_row(line: str, above: list[tuple[int, str]]) -> Iterator[Column]:
    """Each cell that holds a graph, under each delimiter. A first cell ends at any of them."""
    for cut in [*_AT_ONE_MARK, _AT_ANY_MARK]:
        cells, names = _cells(line, cut), _cells(above[-1][1], cut) if above else []
        if len(cells) == len(names) + 1 and cells[0].isdigit():
            names.insert(0, "")  # R and pandas give their row numbers no name
        for k, cell in enumerate(cells):
            is_named = any(_is_name(name[:100]) for name in names[k : k + 1])
            if _is_graph(cell) or (is_named and _is_code(cell)):
                yield Column(cut if k else _AT_ANY_MARK, k, is_named, above, [cells])


def _below_damage(line: str, above: list[tuple[int, str]]) -> Column | None:
    """The column that a header further up names, if rows without a graph stand in between."""
    for i in range(len(above) - 1, 0, -1):
        for column in (x for x in _in_row(line, above[:i]) if x.is_named):
            header, *rows = (_cells(row, column.cut) for _, row in above[i - 1 :])
            is_data = any(_is_started(column.of(row)) or any(map(is_number, row)) for row in rows)
            if is_data and not _is_row(header, rows):
                return column
    return None


def _is_row(cells: list[str], rows: list[list[str]]) -> bool:
    """Whether a line above the first graph is no heading, but an edge or a damaged row."""
    recurs = any(cell and cell in row for cell in cells for row in rows)
    has_number = any(map(is_number, cells)) and not are_made_up(cells)
    return len(cells) == len(rows[0]) and (recurs or has_number or any(map(_is_code, cells)))


def _names_ends(column: Column) -> bool:
    """Whether the header has names such as source and target."""
    return any(usual_ends(_cells(line, _AT_ANY_MARK)) for _, line in column.heading[-1:])


def _has_like_ends(column: Column) -> bool:
    """Whether other cells are like those of the column, as in `a b`, `a -- b` and `a: b`."""
    k, graphs = column.k, set(map(column.of, column.sample))
    others = [[x.rstrip(":") for x in (row[:k] + row[k + 1 :])[:2]] for row in column.sample]
    return not all(map(graphs.isdisjoint, others)) or all(any(map(_is_graph, x)) for x in others)


def _lists_graphs(column: Column) -> bool:
    """Whether the cells are graphs, one at least is connected, and none has two different rows."""
    graphs = set(map(column.of, column.sample))
    if len(graphs) < len(set(map(tuple, column.sample))) or not all(map(_is_graph, graphs)):
        return False
    parsed = map(sixbits.parse, graphs)
    return any(
        n > 1 and NumberedGraph(range(n), ends).first_unreachable() is None for n, ends in parsed
    )


def _cells(line: str, cut: re.Pattern[str], most: int = 200) -> list[str]:
    line = _COLON.sub("", line)
    return [found[1].strip().strip("\"'") for found in islice(cut.finditer(line), most)]


def _margin(line: str) -> int:
    return len(line[: len(line) - len(line.lstrip(" \t;,"))].replace(" ", ""))


def _is_comment(line: str) -> bool:
    start = line.lstrip()
    return start.startswith(COMMENTS) and not start.startswith(SPREADSHEET_ERRORS)


def _is_graph(cell: str) -> bool:
    if cell == "Graphs" or not graph6.has_shape(cell):  # that word is valid, and starts titles
        return False
    return (len(cell) > 1000 and cell[0] in ":~") or graph6.is_valid(cell)  # long ones take long


def _is_code(cell: str) -> bool:
    """Whether it is spelt like a graph, and like no word."""
    return bool(graph6.has_shape(cell)) and not _is_word(cell)
