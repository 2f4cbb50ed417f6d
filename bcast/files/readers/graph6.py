"""Files of graph6 and sparse6 lines, in any mixture."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from bcast.errors import InputError
from bcast.files import sixbits
from bcast.files.builder import Builder, Portion, Record, is_much_larger
from bcast.files.context import Context, Fault, quote
from bcast.files.text import COMMENTS, Text
from bcast.graph import NumberedGraph

PIECE = 512  # characters: some dozens of tiny graphs, or one large one

has_shape = re.compile(r"(?:>>\w+<<)?[:;&]?[?-~]+").fullmatch
_is_title = re.compile(r"(?=.*\s)(?=.*\b[^\W\d]{3,}\b)[^?@\\^`{|}~]*").fullmatch


def recognise(text: Text) -> bool:
    """Whether the file starts with a whole graph, perhaps under a title, and no table follows.

    The word "Graphs" is valid graph6, so what follows it matters. A pipe is not waited on for that.
    """
    lines: list[str] = []
    for number, line in islice(text.content(), 4):
        lines.append(line)
        if lines[0].startswith((">>graph6", ">>sparse6", ">>digraph6")):
            return True
        has_title = " " in lines[0] and len(lines) > 1
        if not has_shape(lines[has_title]) and (has_title or " " not in lines[0]):
            return False
        if (number >= text.arrived or not _may_be_word(lines[0])) and _starts_graphs(lines):
            return True
    return _starts_graphs(lines)


def is_damaged(text: Text) -> bool:
    """Whether the first lines are single words, and not two labels around a mark as in `a-b`."""
    lines = text.start(3)
    marks = "-:=/>" + "|" * (len(lines) > 1)  # a bar is also a character of graph6
    if all(re.fullmatch(rf"\w+[{marks}]+\w+", line) for line in lines):
        return False
    return all(re.fullmatch(r"[:;&?-~][^\s,;]*", line) for line in lines)


def _starts_graphs(lines: list[str]) -> bool:
    start = int(len(lines) > 1 and " " in lines[0])
    if len(lines) <= start or not has_shape(lines[start]):
        return False
    following = lines[start + 1 : start + 3]
    if _may_be_word(lines[0]) and any(re.search(r".[\s,;]", line) for line in following):
        return False
    # No other format has such a long word, and checking it would take as long as reading it.
    return len(lines[start]) > 1000 or is_valid(lines[start])


def _may_be_word(line: str) -> bool:
    return " " in line or (len(line) > 2 and line.isalpha())


@dataclass
class Unread:
    """Some lines below the first graph. Iterating reads them, which another process may do."""

    context: Context
    number: int  # of the first line
    lines: str

    @property
    def bulk(self) -> int:
        return len(self.lines.lstrip().partition("\n")[0])

    def __iter__(self) -> Iterator[Record]:
        with self.context.named():
            for number, line in enumerate(self.lines.split("\n"), self.number):
                if _has_content(line := line.strip()):
                    yield _graph(number, line, self.context)


def read(text: Text, context: Context) -> Iterator[Portion]:
    """The first graph, and then the other lines in pieces, each as soon as it is there."""
    first, started = True, False
    for number, piece in _pieces(text):
        while piece and not started:
            line, _, piece = piece.partition("\n")
            if _has_content(line := line.strip()):
                if first and _is_title(line) and not is_valid(line.split()[0]):
                    context.note(number, f"skipped the title {quote(line)}")
                else:
                    started = True
                    yield _graph(number, line, context, first and not context.options.format)
                first = False
            number += 1
        if any(_has_content(line.strip()) for line in piece.split("\n")):
            yield Unread(context.for_part(), number, piece)


def _pieces(text: Text) -> Iterator[tuple[int, str]]:
    for number, block in text.blocks():
        start = 0
        while start < len(block):
            end = block.find("\n", start + PIECE) + 1 or len(block)
            lengths = list(map(len, block[start:end].split("\n")))
            if is_much_larger(max(lengths), lengths[0]):  # then the first line goes alone
                end = start + lengths[0] + 1
            yield number, block[start:end]
            number, start = number + block.count("\n", start, end), end


def _has_content(line: str) -> bool:
    return bool(line) and not line.startswith(COMMENTS) and line not in sixbits.HEADERS


def is_valid(line: str) -> bool:
    """Whether the line is a whole graph."""
    try:
        sixbits.parse(line)
    except InputError:
        return False
    return True


def _graph(number: int, line: str, context: Context, guessed: bool = False) -> Record:
    try:
        n, ends = sixbits.parse(line)
    except InputError as error:
        hint = "; nor is the file in another format that is read"
        raise Fault(number, str(error) + hint * (guessed and line[0] not in ":;&>~")) from None
    graph = NumberedGraph(range(n), ends)
    if graph.is_simple():
        return Record(graph, context, number, context.end_graph())
    builder = Builder(context, number, range(n))  # which knows what to do with loops and repeats
    for x, y in zip(ends[::2], ends[1::2], strict=True):
        builder.edge(x, y, number)
    return builder.finish()
