"""Adjacency lists: each row is a vertex and some or all of its neighbours."""

import re
from collections.abc import Iterator
from itertools import islice

from bcast.files import labels
from bcast.files.builder import Builder, Record
from bcast.files.context import Context, Doubt, Fault, Lines, quote
from bcast.files.table import counts
from bcast.files.table.cells import SPACES, Row, cut
from bcast.files.table.layout import EdgeTable
from bcast.files.text import Text

# The colon in networkx's `a b {'weight': 2}` is not that of a list.
_colon_row = re.compile(r"(?![^:]*\{['\"])\s*([^:,;\t]*?[^:,;\s])\s*:(?:\s+|$)([^:]*)").fullmatch
_numbered_row = re.compile(r"\s*(\d+):(?:\s[\d\s]*)?").fullmatch
_STRING = r"""(?:'[^']+'|"[^"]+")"""
_is_python_strings = re.compile(rf"{_STRING}(?:, ?{_STRING})*+").fullmatch


def has_colons(rows: list[Row]) -> bool:
    """Whether the rows read `vertex: neighbours`, perhaps below a title."""
    return bool(_colon_row(rows[-1].text)) and all(_colon_row(row.text) for row in rows[1:3])


def by_networkx(lines: Lines) -> bool:
    """Whether the file starts with the three comments that networkx's write_adjlist puts there."""
    top = "\n".join(line.rstrip() for _, line in islice(lines, 3))
    return bool(re.fullmatch(r"#.*\n# GMT \w{3} \w{3} [\d :]+\n#.*", top))


def are_marked(text: Text) -> bool:
    """Whether the start of the file shows lists: networkx's, or House of Graphs' `1: 2 3`."""
    return (bool(text.start(1)) and all(map(_numbered_row, text.start(3)))) or by_networkx(text.top)


def has_invariants(text: Text) -> bool:
    """Whether the first graph's lists are followed by rows such as `Acyclic: No`."""
    for i, (_, line) in enumerate(text.content()):
        if not (found := _numbered_row(line)):
            return i > 0 and bool(re.match(r"[A-Z][\w -]+: (Yes|No|[-\d.]+)$", line))
        if found[1] != str(i + 1):
            break
    return False


def blocks(lines: Lines) -> Iterator[list[tuple[int, str]]]:
    """The lines of each graph. The next one starts after a gap, with the first vertex again."""
    block: list[tuple[int, str]] = []
    first, end = None, 0  # the first vertex, and where in the block its last list ends
    for number, line in lines:
        if found := _numbered_row(line):
            if found[1] == first and end < len(block):
                yield block[:end]
                del block[:end]
            first, end = first or found[1], len(block) + 1
        block.append((number, line))
    yield block


def as_a_choice(table: EdgeTable) -> dict[str, str]:
    """The option for adjacency lists, if no vertex has two rows. A word without a row of its own
    may be a part of a label, or no vertex at all."""
    rows = [row.cells for row in table.body]
    heads = {cells[0] for cells in with_heads(rows) or rows}
    others = {cell for cells in rows for cell in cells if cell} - heads
    is_listed = not heads.isdisjoint(cell for cells in rows for cell in cells[1:])
    may_lack_rows = is_listed and not table.names and all(map(labels.is_integer, heads | others))
    if len(heads) < len(rows) or (others and not may_lack_rows):
        return {}
    option = "--format adjlist" + " --header" * bool(table.names or table.stated)
    return {option: "reads a list of neighbours a row"}


def with_heads(rows: list[list[str]]) -> list[list[str]] | None:
    """The lists, if row i holds just the neighbours of vertex i, counting from 0 or from 1.

    An odd cycle needs none of this, since its rows are also the edges of such a cycle.
    """
    if len(rows) < 4 or (len(rows) % 2 and all(len(cells) == 2 for cells in rows)):
        return None
    first = 0 if any("0" in cells for cells in rows) else 1
    lists = [[str(i), *cells] for i, cells in enumerate(rows, first)]
    return lists if all(len({*x}) == len(x) for x in lists) and are_symmetric(lists) else None


def read(rows: list[Row], context: Context, *, is_complete: bool) -> Record:
    """The graph. In complete lists, every vertex heads a row."""
    colons, stated = has_colons(rows), counts.Counts(0, "")
    if context.options.header:
        stated, rows = counts.in_title(rows[0].line, rows[0].text), rows[1:]
    elif colons and not _colon_row(rows[0].text):
        stated, rows = counts.skip_title(rows[0], context), rows[1:]
    if not rows:
        raise Fault(None, "there is no graph in it")
    lists = _after_colons(rows) if colons else [list(filter(None, row.cells)) for row in rows]
    if not colons and not is_complete and (numbered := with_heads(lists)):
        context.note(rows[0].line, f"the rows are the lists of the vertices {numbered[0][0]}, ...")
        lists = numbered
    elif mark := _end_mark(lists):
        unmarked = [cells[:-1] for cells in lists]
        if len(lists) in (stated.n, stated.either) or (not stated.n and are_symmetric(unmarked)):
            context.note(rows[0].line, f"the {mark} that ends every list is read as an end mark")
            lists = unmarked
        elif not (stated.n or context.options.format) and any(len(cells) > 2 for cells in lists):
            raise Doubt(
                rows[0].line,
                f"the {mark} that ends every list may be a vertex or an end mark; a first line "
                f"N={len(lists)} makes it a mark",
                {"--format adjlist": "makes it a vertex"},
            )
    first_line = labels.first_lines(zip((row.line for row in rows), lists, strict=True))
    if is_complete:
        _require_a_row_each(lists, first_line, context)
    vertex = labels.vertices(first_line, context)
    builder = Builder(context, rows[0].line)
    listed: dict[str, int] = {}
    for row, (head, *neighbours) in zip(rows, lists, strict=True):
        if colons and listed.setdefault(head, row.line) != row.line:
            raise Fault(row.line, f"{quote(head)} has a list on line {listed[head]} already")
        builder.vertex(vertex[head], row.line)
        for cell in neighbours:
            builder.edge(vertex[head], vertex[cell], row.line)
    record = builder.finish()
    stated.check(record.graph, record.graph.size())
    return record


def _end_mark(lists: list[list[str]]) -> str | None:
    """The 0 or -1 that ends every list, as in the Edge Addition Planarity Suite, and heads none."""
    mark = lists[0][-1]
    if mark in ("0", "-1") and all(cells[-1] == mark != cells[0] for cells in lists):
        return mark
    return None


def are_symmetric(lists: list[list[str]]) -> bool:
    """Whether every edge is listed at both of its ends."""
    arcs = {(head, cell) for head, *cells in lists for cell in cells}
    return len(arcs) > 0 and all((y, x) in arcs for x, y in arcs)


def _after_colons(rows: list[Row]) -> list[list[str]]:
    """Each vertex, and its neighbours between commas or else between spaces."""
    halves = [_at_colon(row) for row in rows]
    heads = {head for head, _ in halves}
    lists = []
    for head, rest in halves:
        if rest[:1] + rest[-1:] in ("[]", "{}"):
            rest = rest[1:-1]
            if _is_python_strings(rest) and head[0] != "'":  # as print(x, list(G[x])) has them
                lists.append([head, *(text[1:-1] for text in re.findall(_STRING, rest))])
                continue
        words = cut(rest, ",")
        is_cut = len(words) > 1 or rest in heads
        lists.append([head, *filter(None, words if is_cut else cut(rest, SPACES))])
    return lists


def _at_colon(row: Row) -> tuple[str, str]:
    found = _colon_row(row.text)
    if found is None or len(head := cut(found[1], ",")) != 1:
        raise Fault(row.line, f"expected 'vertex: neighbours', found {quote(row.text.strip())}")
    return head[0], found[2].strip().rstrip(";,")


def _require_a_row_each(
    lists: list[list[str]], first_line: dict[str, int], context: Context
) -> None:
    """networkx gives every vertex a row, and puts no quotes around a label with the delimiter."""
    heads = {cells[0] for cells in lists}
    if (cell := next((cell for cell in first_line if cell not in heads), None)) is None:
        return
    message = (
        f"networkx gives every vertex a row, and {quote(cell)} has none: a label holds the "
        "delimiter, or the file is cut short or was edited"
    )
    if context.options.format is None:
        raise Fault(first_line[cell], message)
    context.note(first_line[cell], message)
