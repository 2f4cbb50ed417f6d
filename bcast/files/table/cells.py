"""Find the delimiter of a table, and cut its lines into cells.

The csv module knows neither runs of spaces nor brackets, and networkx writes both: `(0, 1)` is one
label and `{'weight': 2, 'colour': 1}` one column. So the cutting is done here.
"""

import re
from dataclasses import dataclass
from functools import cache

from bcast.files.context import quote

SPACES = " "

_QUOTED = r'"((?:[^"]|"")*+)"'
_PLAIN = r"[^()\[\]{}]"
_BRACKETS = rf"[(\[{{]{_PLAIN}*+[)\]}}]"
for _ in range(3):
    _BRACKETS = rf"[(\[{{](?:{_PLAIN}|{_BRACKETS})*+[)\]}}]"
_SPECIAL = re.compile(r'["(\[{]')
_WORD = re.compile(rf"{_QUOTED}(?!\S)|((?:{_BRACKETS}|\S)++)")
_is_numbers = re.compile(r"[-\d.]+(?: +[-\d.]+)+").fullmatch
_has_decimal_comma = re.compile(r"[^\s,]+ +[^\s,]+ +-?\d+,\d+").fullmatch


@dataclass(slots=True)
class Row:
    """One line of a table."""

    line: int
    text: str
    cells: list[str]

    @property
    def shown(self) -> str:
        """The line as messages quote it."""
        return quote(self.text.strip().rstrip(",;\t"))

    def with_first(self, i: int, j: int) -> "Row":
        """A copy in which these two cells come first, if it has them."""
        order = sorted(range(len(self.cells)), key=lambda k: (k != i, k != j))
        return Row(self.line, self.text, [self.cells[k] for k in order])


def cut(line: str, delimiter: str) -> list[str]:
    """The cells, trimmed and unquoted, without empty ones at the end.

    >>> cut('"a ""b"" c", (0, 1),,', ",")
    ['a "b" c', '(0, 1)']
    """
    if delimiter == SPACES:
        line = line.rstrip().rstrip(",;")
    if _SPECIAL.search(line):
        found = (_WORD if delimiter == SPACES else _cell(delimiter)).findall(line)
        cells = [(quoted.replace('""', '"') or bare).strip() for quoted, bare in found]
    elif delimiter == SPACES:
        return line.split()
    else:
        cells = [cell.strip() for cell in line.split(delimiter)]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def has_open_quote(line: str, delimiter: str) -> bool:
    """Whether a cell starts with a quote and does not end with one."""
    if '"' not in line:
        return False
    found = (_WORD if delimiter == SPACES else _cell(delimiter)).findall(line)
    return any(bare.startswith('"') and bare.count('"') % 2 for _, bare in found)


@cache
def _cell(delimiter: str) -> re.Pattern[str]:
    d = re.escape(delimiter)
    return re.compile(rf"(?!$) *+(?:{_QUOTED} *+|((?:{_BRACKETS}|[^{d}])*+))(?:{d}|$)")


def guess_delimiter(sample: list[str]) -> str:
    """Whichever of tab, semicolon, comma and bar cuts most lines; spaces if none cuts half.

    The first line may be a title, so it decides only where the others cannot.
    """
    spaced = [line.strip() for line in sample[1:] if len(line.split()) > 1]
    best, most = SPACES, 0
    for delimiter in "\t;,|":
        rows = {
            i: cells
            for i, line in enumerate(sample)
            if sum(map(bool, cells := cut(line, delimiter))) > 1
            and not has_open_quote(line, delimiter)
        }
        below = len(rows) - (0 in rows)
        # "0,0 0,1" has commas inside its labels, and "a b 0,5" in its weight.
        inside = delimiter in ",\t" and all(
            any(map(_is_numbers, cells[:2])) or _has_decimal_comma(sample[i].strip())
            for i, cells in rows.items()
        )
        # A line that is a cell elsewhere is one label, as at the end of adjacency lists.
        labels = {cell for cells in rows.values() for cell in cells}
        against = sum(line not in labels for line in spaced)
        if len(rows) > most and 2 * below >= against and not inside:
            best, most = delimiter, len(rows)
    return best
