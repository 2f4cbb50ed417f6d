"""From bytes to clean lines. This is the one place that knows encodings and line endings.

Lines travel in blocks, as many as have arrived, so that a long file is checked and counted at the
speed of the string methods.
"""

import codecs
import io
import re
from collections.abc import Iterator
from typing import IO, TypeAlias

from bcast.files import limits
from bcast.files.context import Context, Fault
from bcast.files.source import CHUNK, Source, chunks

# The number of a line, and that line and some more, joined by "\n".
Block: TypeAlias = tuple[int, str]

_MARKS = (
    (re.compile(rb"\xff\xfe\0\0|\0\0\xfe\xff"), "utf-32"),
    (re.compile(rb"\xff\xfe|\xfe\xff"), "utf-16"),
    (re.compile(rb"[\t-~]\0[\t-\xff]\0"), "utf-16-le"),
    (re.compile(rb"\0[\t-~]\0[\t-\xff]"), "utf-16-be"),
)
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*encoding=["'](?!utf)([\w.-]+)""", re.IGNORECASE)
_CONTROL = re.compile(r"[\0-\x08\x0e-\x19]")
_UNDECODED = re.compile("[\udc00-\udcff]")
_INVISIBLE = re.compile("[\ufeff\u200b\x1a]")
_PLAIN = bytes([*b"\t\n", *range(32, 127)])
_OPENING_FENCE = re.compile(r"```[a-z]{0,12}$", re.MULTILINE)
_CLOSING_FENCE = re.compile(r"^```$", re.MULTILINE)


def _mark_undecoded(error: UnicodeError) -> tuple[str, int]:
    """Like surrogateescape, for any byte, so that the line at fault can be named."""
    assert isinstance(error, UnicodeDecodeError)
    return "".join(chr(0xDC00 + byte) for byte in error.object[error.start : error.end]), error.end


codecs.register_error("bcast-mark", _mark_undecoded)


def of_bytes(source: Source, context: Context) -> Iterator[Block]:
    """The lines of the source, in the encoding that is given, marked, declared or else likely."""
    encoding = context.options.encoding or _evident_encoding(source.head)
    errors = "bcast-mark" if encoding else "surrogateescape"
    pieces = codecs.iterdecode(chunks(source), encoding or "utf-8", errors)
    try:
        yield from _cleaned(_blocks(pieces, context), _Repair(encoding, context))
    except UnicodeError:
        raise _wrong_encoding(1, encoding or "UTF-8") from None


def of_text(file: IO[str], context: Context) -> Iterator[Block]:
    """The lines of a file that the caller has opened as text."""
    read = file.read if getattr(file, "seekable", bool)() else file.readline
    try:
        yield from _cleaned(_blocks(iter(lambda: read(CHUNK), ""), context), None)
    except UnicodeError:
        raise Fault(
            None,
            f"the file was opened as {getattr(file, 'encoding', 'Unicode')} text, which it is not; "
            "pass its path, or open it with mode 'rb'",
        ) from None


def _blocks(pieces: Iterator[str], context: Context) -> Iterator[Block]:
    """Cut the pieces at their last line ending, and hold the input to its limits."""
    endings = io.IncrementalNewlineDecoder(None, translate=True)
    number, begun, length = 1, list[str](), 0  # the line that has not ended yet
    for piece in map(endings.decode, pieces):
        whole, ending, rest = piece.rpartition("\n")
        length += piece.index("\n") if ending else len(piece)
        if length > limits.LINE_CHARACTERS:
            limit = f"{limits.LINE_CHARACTERS:,} characters"
            raise Fault(number, f"the line is past the limit of {limit}")
        lines = piece.count("\n")
        context.spend(number, len(piece), lines)
        if ending:
            yield number, "".join([*begun, whole])
            number, begun, length = number + lines, [], len(rest)
        begun.append(rest)
    if length:
        yield number, "".join(begun)


class _Repair:
    """Reads a line that is not UTF-8 as Windows-1252, unless the file speaks against that."""

    def __init__(self, encoding: str | None, context: Context) -> None:
        self._encoding, self._context = encoding, context
        self._seen_utf8 = self._seen_windows = False

    def __call__(self, number: int, line: str) -> str:
        undecoded = _UNDECODED.search(line)
        self._seen_utf8 = self._seen_utf8 or not _UNDECODED.sub("", line).isascii()
        self._seen_windows = self._seen_windows or bool(undecoded)
        # Some valid UTF-8 beside invalid means a mixture, or a code page for another script.
        if self._seen_windows and (self._encoding or self._seen_utf8):
            raise _wrong_encoding(number, self._encoding or "UTF-8 or Windows-1252 throughout")
        if not undecoded:
            return line
        self._context.note(
            number, "not UTF-8, so read as Windows-1252; --encoding names another code page"
        )
        try:
            return line.encode("utf-8", "surrogateescape").decode("cp1252")
        except UnicodeDecodeError:
            raise _wrong_encoding(number, "UTF-8 or Windows-1252") from None


def _cleaned(blocks: Iterator[Block], repair: _Repair | None) -> Iterator[Block]:
    """The blocks without invisible marks, and without a Markdown fence around the file."""
    fenced = False
    for block in blocks:
        # Only the first line of a block can be long.
        if len(block[1]) > limits.LINE_CELLS <= max(map(block[1].count, " \t,;")):
            raise Fault(block[0], f"the line is past the limit of {limits.LINE_CELLS:,} cells")
        is_plain = block[1].isascii() and not block[1].encode().translate(None, _PLAIN)
        for number, text in [block] if is_plain else _checked(block, repair):
            if number == 1 and (fence := _OPENING_FENCE.match(text)):
                fenced, text = True, text[fence.end() :]
            yield number, _CLOSING_FENCE.sub("", text) if fenced else text


def _checked(block: Block, repair: _Repair | None) -> Iterator[Block]:
    """The block, or its lines up to a bad one, so that the graphs before that are answered."""
    first, lines = block[0], list[str]()
    try:
        for number, line in enumerate(block[1].split("\n"), first):
            if _CONTROL.search(line):
                raise Fault(
                    number,
                    "a control character shows that this is not plain text, and it is in no "
                    "binary format that is read; save the graph as graph6 or GraphML",
                )
            if repair and not line.isascii():
                line = repair(number, line)
            lines.append(_INVISIBLE.sub("", line))
    except Fault:
        if lines:
            yield first, "\n".join(lines)
        raise
    yield first, "\n".join(lines)


def _evident_encoding(head: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if mark.match(head):
            return encoding
    if declared := _DECLARED.match(head):
        try:
            "".encode(encoding := declared[1].decode())
        except (LookupError, ValueError):
            raise Fault(1, f"the encoding {encoding!r} is unknown; use --encoding") from None
        return encoding
    return None


def _wrong_encoding(number: int, encoding: str) -> Fault:
    return Fault(number, f"the text is not {encoding}; name its encoding with --encoding")
