"""The rows of a table, without its comments, blank lines and empty margins."""

import re
import unicodedata
from collections.abc import Iterator

from bcast.files.context import DELIMITERS, Context, Fault, Lines
from bcast.files.labels import SPREADSHEET_ERRORS
from bcast.files.table.cells import SPACES, Row, cut, guess_delimiter, has_open_quote
from bcast.files.table.comments import MARKS, cut_trailing, edges_among

SAMPLE = 200

is_blank = re.compile(r'(?:[\s,;|]|"")*').fullmatch
_in_brackets = re.compile(r"\s*[\[{]+ *(\d+(?:[ ,]+\d+){2,}+)[\]}]+\s*").fullmatch  # as in SageMath
_WRAPPED = re.compile(r"^\((.*)\)$|^\[(.*)\]$")
_is_prose = re.compile(r"(?:#|%|//) ").search
_excel_hint = re.compile(r'"?sep=(.)"?\s*', re.IGNORECASE).fullmatch
_opens_cell = re.compile(r'(?:[^"#]|"[^"]*"|(?<=\S)#)*?(?<![^\s,;|])"(?:[^"]|"")*+').fullmatch
_closes_cell = re.compile(r'(?:[^"]|"")*+"(?![^\s,;|])').match


def split(lines: Lines, context: Context, *, unwrap: bool = True) -> list[Row]:
    """The rows, cut at the delimiter that is given or else likely."""
    texts = [(number, line) for number, line in _records(lines) if not is_blank(line)]
    texts = [(n, bits[1] if (bits := _in_brackets(line)) else line) for n, line in texts]
    delimiter = context.options.delimiter
    if texts and (hint := _excel_hint(texts[0][1])):
        delimiter, texts = delimiter or hint[1], texts[1:]
    marks = MARKS if context.options.comments is not False else ()
    data, marked = list[tuple[int, str]](), list[tuple[int, str]]()
    for number, line in texts:
        start = line.lstrip()
        is_marked = start.startswith(marks) and not start.startswith(SPREADSHEET_ERRORS)
        (marked if is_marked else data).append((number, line))
    if delimiter is None:
        sample = data if len(data) > 1 else data + [t for t in marked if not _is_prose(t[1])]
        delimiter = guess_delimiter([line.partition(" # ")[0] for _, line in sample[:SAMPLE]])
    delimiter = DELIMITERS.get(delimiter, delimiter)

    rows = [Row(number, line, cut(line, delimiter)) for number, line in data]
    if marks:
        rows = [row for row in rows if len(row.cells) != 1 or not row.cells[0].startswith("# ")]
        cut_trailing(rows, delimiter, context)
    if marked and context.options.comments is None:
        suspects = [Row(number, line, cut(line, delimiter)) for number, line in marked]
        rows = sorted(rows + edges_among(suspects, rows, context), key=lambda row: row.line)
    for row in rows:
        if has_open_quote(row.text, delimiter):
            raise Fault(row.line, "a quotation mark is opened and not closed")
    is_guess = delimiter == ";" and not context.options.delimiter
    if is_guess and rows and all("," in "".join(row.cells[:2]) for row in rows):
        context.note(rows[0].line, "cut at semicolons, not at commas; --delimiter changes that")
    if delimiter == "\t":
        _allow_alignment(rows)
    rows = [row for row in rows if row.cells]
    while rows and not any(row.cells[0] for row in rows):
        for row in rows:
            del row.cells[0]
    if unwrap and not context.options.delimiter and all(len(row.cells) == 1 for row in rows):
        # A spreadsheet has put each line into one cell, or Python has printed each edge.
        bare = [(row.line, _WRAPPED.sub(r"\1\2", row.cells[0])) for row in rows]
        inner = split(bare, context, unwrap=False)
        if len(inner) == len(rows) > 1 and all(len(row.cells) == 2 for row in inner):
            return inner
    _unify_spellings(rows)
    return rows


def _records(lines: Lines) -> Iterator[tuple[int, str]]:
    """The lines, joined where a quoted cell holds line breaks, as CSV allows."""
    begun: list[tuple[int, str]] = []
    for number, line in lines:
        odd = '"' in line and line.count('"') % 2
        if not begun and not (odd and not line.lstrip().startswith(MARKS) and _opens_cell(line)):
            yield number, line
            continue
        begun.append((number, line))
        if len(begun) == 1 or '"' not in line.replace('""', ""):
            continue
        if not _closes_cell(line):  # then the first quote was a stray one
            yield from begun
            begun = []
        elif odd:
            yield begun[0][0], "\n".join(line for _, line in begun)
            begun = []
    yield from begun


def _unify_spellings(rows: list[Row]) -> None:
    """An accent may be one code point or two, and a space no-break. The first spelling is kept."""
    if all(row.text.isascii() for row in rows):
        return
    first: dict[str, str] = {}
    for row in rows:
        row.cells = [
            first.setdefault(unicodedata.normalize("NFC", cell).replace("\xa0", " "), cell)
            for cell in row.cells
        ]


def _allow_alignment(rows: list[Row]) -> None:
    """Typed files line columns up with several tabs, or have a space for a tab here and there."""
    if all(sum(map(bool, row.cells)) <= 2 for row in rows):
        for row in rows:
            row.cells = list(filter(None, row.cells))
    if not any(" " in cell for row in rows[1:] if len(row.cells) > 1 for cell in row.cells):
        for row in rows:
            if len(row.cells) == 1 and len(cells := cut(row.text, SPACES)) == 2:
                is_label = len(rows[0].cells) > 1 and row.cells[0] in rows[0].cells
                row.cells = row.cells if is_label else cells
