"""KONECT's `out.*` files, which Network Repository also serves as `.edges`.

The first line is `% sym`, `% asym` or `% bip` and the kind of weights. The second may be
`% M N1 N2`. In a bipartite file each side has its own numbers, so `1 1` is an edge.
"""

import re
from collections.abc import Iterator
from itertools import pairwise

from bcast.errors import InputError
from bcast.files.builder import Builder, Record, require_count
from bcast.files.context import Context, Fault, quote
from bcast.files.numbered import naturals
from bcast.files.sixbits import require_plausible_order
from bcast.files.text import Text, without_comments

HEADER = (
    r"%\s*(sym|asym|bip)"
    r"(?:[\s,]+((?:un|multi|pos|multipos)?weighted|positive|(?:multi)?signed|dynamic|rating)\b|$)"
)
_counts = re.compile(r"%\s*(\d{1,18})[\s,]+(\d{1,18})[\s,]+(\d{1,18})[\s,]*").fullmatch


def read(text: Text, context: Context) -> Iterator[Record]:
    """The graph. The sides of a bipartite one are L1, L2, ... and R1, R2, ..."""
    first, header, second, below = _header(text.hold())
    if header[2] == "dynamic":
        raise Fault(first, "a dynamic network adds and removes edges, and is no single graph")
    sides = ("L", "R") if header[1] == "bip" else ("", "")
    if any(sides):
        context.note(first, "the network is bipartite: 1 is L1 in column 1 and R1 in column 2")
    builder, listed = Builder(context, first), 0
    seen: dict[str, set[int]] = {side: set() for side in sides}
    for number, line in without_comments(text):
        words = line.partition("#")[0].replace(",", " ").replace(";", " ").split()
        if len(words) < 2:
            raise Fault(number, f"expected the two ends of an edge, found {quote(line)}")
        x, y = naturals(words[:2], number)
        seen[sides[0]].add(x)
        seen[sides[1]].add(y)
        builder.edge(_name(sides[0], x), _name(sides[1], y), number, directed=header[1] == "asym")
        if len(words) > 2:
            builder.ignore(["the weights and times"], number)
        listed += 1
    if counts := _counts(below):
        m, *orders = map(int, counts.groups())
        require_count("edges", m, listed, second)
        # Without sides, N1 and N2 are the order only if they agree.
        are_orders = any(sides) or orders[0] == orders[1]
        for side, n in zip(sides, orders, strict=True) if are_orders else ():
            for x in _isolated(seen[side], n, listed, second):
                builder.vertex(_name(side, x), second)
    yield builder.finish()


def _header(text: Text) -> tuple[int, re.Match[str], int, str]:
    """The header and the line below it, each with its number."""
    for (first, line), (second, below) in pairwise([*text.top, (0, "")]):
        if header := re.match(HEADER, line.lower()):
            return first, header, second, below
    raise Fault(None, f"expected a line such as '% sym unweighted', found {quote(text.first)}")


def _name(side: str, x: int) -> int | str:
    return f"{side}{x}" if side else x


def _isolated(seen: set[int], n: int, m: int, line: int) -> list[int]:
    """Those of the n declared vertices that no edge touches."""
    if len(seen) == n:
        return []
    if not all(1 <= x <= n for x in seen):
        require_count("vertices", n, len(seen), line)
    try:
        require_plausible_order(n, m)
    except InputError as error:
        raise Fault(line, str(error)) from None
    return [x for x in range(1, n + 1) if x not in seen]
