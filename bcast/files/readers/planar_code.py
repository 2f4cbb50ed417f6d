"""planar_code, the binary format of plantri.

A graph is its order n, then for each of the vertices 1 to n its neighbours and a 0. Entries are
single bytes; a 0 in place of n doubles their width, to two bytes or (in nauty) four. The header
may state the byte order. Where it does not, the one that gives a valid graph is taken.
"""

import io
from collections import Counter
from collections.abc import Iterator
from struct import Struct
from typing import Literal, TypeAlias

from bcast.files import limits
from bcast.files.builder import Builder, Record
from bcast.files.context import Context, Fault
from bcast.files.source import CHUNK

ByteOrder: TypeAlias = Literal["big", "little"]

MARK = b">>planar_code"
_HEADERS: dict[bytes, tuple[ByteOrder, ...]] = {
    MARK + b"<<": ("big", "little"),
    MARK + b" be<<": ("big",),
    MARK + b" le<<": ("little",),
}


class _Bytes:
    """A stream with look-ahead that counts what it has given out."""

    def __init__(self, stream: io.RawIOBase | io.BytesIO) -> None:
        self._stream, self._buffer, self.offset = stream, bytearray(), 0

    def peek(self, size: int) -> bytes:
        while len(self._buffer) < size and (more := self._stream.read(CHUNK)):
            self._buffer += more
        return bytes(self._buffer[:size])

    def take(self, size: int) -> bytes:
        data = self.peek(size)
        if len(data) < size:
            raise EOFError
        del self._buffer[:size]
        self.offset += size
        return data

    def until(self, zero: bytes, most: int) -> bytes:
        """The entries before the next zero, which is taken too; at most that many bytes."""
        at = 0
        while at <= most:
            found = self._buffer.find(zero, at)
            if found < 0:
                at = max(at, len(self._buffer) - len(zero) + 1)
                if not (more := self._stream.read(CHUNK)):
                    raise EOFError
                self._buffer += more
            elif found % len(zero):  # the end of one entry and the start of the next
                at = found + 1
            else:
                return self.take(found + len(zero))[:found]
        raise OverflowError


def recognise(head: bytes) -> bool:
    """Whether the file starts with the header, or with a whole graph that has an edge."""
    if head.startswith(MARK) or b"\0" not in head:
        return head.startswith(MARK)
    try:
        return any(_rotations(_Bytes(io.BytesIO(head)), _HEADERS[MARK + b"<<"], ""))
    except Fault:
        return False


def read(stream: io.RawIOBase, context: Context) -> Iterator[Record]:
    """Each graph, as soon as its last byte is there."""
    data, orders, count = _Bytes(stream), _HEADERS[MARK + b"<<"], 0
    while first := data.peek(1):
        if first == b">" and data.peek(len(MARK)) == MARK:
            header = next((known for known in _HEADERS if data.peek(len(known)) == known), None)
            if header is None:
                raise Fault(f"byte {data.offset}", "the planar_code header is damaged")
            orders = _HEADERS[data.take(len(header))]
            continue
        count += 1
        place = f"graph {count} at byte {data.offset}"
        rotations = _rotations(data, orders, place)
        builder = Builder(context, place, range(1, len(rotations) + 1))
        for x, neighbours in enumerate(rotations, 1):
            for y in neighbours:
                builder.edge(x, y, place)
        yield builder.finish()


def _rotations(data: _Bytes, orders: tuple[ByteOrder, ...], place: str) -> list[list[int]]:
    """The neighbours of each vertex. The byte order with the smaller n is tried first."""
    lists: list[bytes] = []
    flaws = []
    try:
        width = 1
        while not any(size := data.take(width)) and width < 4:
            width *= 2
        zero, end = bytes(width), data.offset + limits.LINE_CHARACTERS
        for n, order in sorted((int.from_bytes(size, o), o) for o in orders[:width]):
            if n > limits.GRAPH_LINES:
                break
            while len(lists) < n:
                lists.append(data.until(zero, end - data.offset))
            entry = Struct({"big": ">", "little": "<"}[order] + {1: "B", 2: "H", 4: "I"}[width])
            rotations = [[y for (y,) in entry.iter_unpack(entries)] for entries in lists]
            if (flaw := _flaw(rotations)) is None:
                return rotations
            flaws.append(flaw)
    except EOFError:
        raise Fault(place, "the planar_code is cut short or damaged") from None
    except OverflowError:
        limit = f"{limits.LINE_CHARACTERS:,} bytes"
        raise Fault(place, f"the input for one graph is past the limit of {limit}") from None
    flaws.append(f"it declares more vertices than the limit of {limits.GRAPH_LINES:,}")
    raise Fault(place, f"the planar_code is damaged: {flaws[0]}")


def _flaw(rotations: list[list[int]]) -> str | None:
    arcs = Counter((x, y) for x, neighbours in enumerate(rotations, 1) for y in neighbours)
    for (x, y), times in arcs.items():
        if y > len(rotations):
            return f"vertex {x} has the neighbour {y}, and there are {len(rotations)} vertices"
        if arcs[y, x] != times:
            return f"the edge from {x} to {y} is not listed at both its ends"
    return None
