"""Read a line of graph6 or sparse6, which `nauty` describes. Compiled.

networkx's decoders accept damaged lines. Here every character, length and padding bit is checked,
in time linear in the line.
"""

from bcast.errors import InputError

HEADERS = (">>graph6<<", ">>sparse6<<")
MAX_ISOLATED = 100_000


def parse(line: str) -> tuple[int, list[int]]:
    """The order, and the ends of one edge after another. sparse6 may have loops and repeats.

    >>> parse(":Bd")
    (3, [0, 1, 1, 2])
    """
    line = line.strip()
    if line.startswith((">", "&", ";")):
        line = _without_header(line)
    sparse = line.startswith(":")
    name = "sparse6" if sparse else "graph6"
    for i in range(1 if sparse else 0, len(line)):
        if not 63 <= ord(line[i]) <= 126:
            raise InputError(f"{line[i]!r} in column {i + 1} cannot occur in {name}")
    text = line[1:] if sparse else line
    start, end = (12, 48) if text.startswith("~~") else (6, 24) if text.startswith("~") else (0, 6)
    if 6 * len(text) < end:
        raise InputError(f"the {name} line is cut short: it ends inside the number of vertices")
    n = _bits(text, start, end)
    ends = _sparse6_ends(n, text, end) if sparse else _graph6_ends(n, text, end)
    require_plausible_order(n, len(ends) // 2)
    return n, ends


def require_plausible_order(n: int, m: int) -> None:
    """Refuse a declared order that would fill the memory with isolated vertices."""
    if n > 2 * m + MAX_ISOLATED:
        raise InputError(
            f"the graph declares {n:,} vertices and lists {m:,} edge{'s' * (m != 1)}, "
            "so it is not connected"
        )


def _without_header(line: str) -> str:
    for header in HEADERS:
        line = line.removeprefix(header)
    if line.startswith(("&", ">>digraph6<<")):
        raise InputError(
            "this is digraph6, and α_b is defined for undirected graphs; nauty's `underlyingg` "
            "drops the directions"
        )
    if line.startswith(";"):
        raise InputError("incremental sparse6 is not read; nauty's `copyg -s` converts it")
    return line


def _bits(text: str, start: int, end: int) -> int:
    """The number that the bits from start up to end spell."""
    number = 0
    for i in range(start, end):
        number = 2 * number + ((ord(text[i // 6]) - 63) >> (5 - i % 6) & 1)
    return number


def _graph6_ends(n: int, text: str, at: int) -> list[int]:
    found = len(text) - at // 6
    if n > 6 * found + 1 or found != (n * (n - 1) // 2 + 5) // 6:  # the first spares C an overflow
        raise _wrong_length(n, found)
    ends = []
    for v in range(n):
        for u in range(v):
            if _bits(text, at, at + 1):
                ends.append(u)
                ends.append(v)
            at += 1
    if _bits(text, at, 6 * len(text)):
        raise InputError("the graph6 line is damaged: its last character has stray bits")
    return ends


def _wrong_length(n: int, found: int) -> InputError:
    needed = (n * (n - 1) // 2 + 5) // 6
    return InputError(
        f"the graph6 line is {'cut short' if found < needed else 'too long'}: the edges of "
        f"{n:,} vertices take {needed:,} character{'s' * (needed != 1)}, and it has {found:,}"
    )


def _sparse6_ends(n: int, text: str, at: int) -> list[int]:
    k, end = int(max(n - 1, 1)).bit_length(), 6 * len(text)
    ends = []
    v, used = 0, at
    while at + k < end:
        v += _bits(text, at, at + 1)
        x = _bits(text, at + 1, at + 1 + k)
        at += 1 + k
        if v >= n or x >= n:
            break
        if x > v:
            v = x
        else:
            ends.append(x)
            ends.append(v)
            used = at
    padding = end - used
    ones = padding - 1 if padding < 6 and k <= padding and n == 1 << k else padding  # after a 0
    if padding >= 6 or _bits(text, end - ones, end) != (1 << ones) - 1:
        raise InputError("the sparse6 line is cut short or damaged: it does not end with an edge")
    return ends
