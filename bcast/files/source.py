"""The bytes of a file, unpacked, never waiting for more of a pipe than has to be read."""

import io
import re
from collections.abc import Callable, Iterator
from typing import IO, TYPE_CHECKING, Any

from bcast.files.context import Fault

if TYPE_CHECKING:
    from bz2 import BZ2Decompressor
    from lzma import LZMADecompressor

CHUNK = 1 << 16
_PACKING = re.compile(
    rb"(?P<gzip>\x1f\x8b)|(?P<xz>\xfd7zXZ\0)|(?P<bzip2>BZh[1-9](?:1AY&SY|\x17rE8))"
)


class Source(io.RawIOBase):
    """A binary stream whose first bytes, `head`, can be looked at before it is read."""

    def __init__(self, chunks: Iterator[bytes]) -> None:
        self._chunks = filter(None, chunks)
        self.head = b""
        while len(self.head) < 20 and b"\n" not in self.head[1:]:
            if not (more := next(self._chunks, b"")):
                break
            self.head += more
        self._unread = self.head

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        data = self._unread or next(self._chunks, b"")
        size = min(len(data), len(buffer))
        buffer[:size], self._unread = data[:size], data[size:]
        return size


def chunks(stream: IO[bytes] | io.IOBase) -> Iterator[bytes]:
    """The bytes as they arrive."""
    read: Callable[..., bytes] = getattr(stream, "read1", stream.read)
    while chunk := read(CHUNK):
        yield bytes(chunk)


def unpacked(stream: IO[bytes]) -> Source:
    """The stream, through gzip, xz or bzip2 if it starts with the mark of one."""
    source = Source(chunks(stream))
    packing = _PACKING.match(source.head)
    return Source(_unpack(source, str(packing.lastgroup))) if packing else source


def _unpack(source: Source, name: str) -> Iterator[bytes]:
    try:
        if name == "gzip":
            import gzip

            yield from chunks(gzip.GzipFile(fileobj=io.BufferedReader(source)))
        elif name == "xz":
            import lzma

            yield from _streams(source, lzma.LZMADecompressor)
        else:
            import bz2

            yield from _streams(source, bz2.BZ2Decompressor)
    except ImportError:
        raise Fault(None, f"this Python was built without {name}; unpack the file") from None
    except Exception:  # each library has errors of its own
        raise Fault(None, f"the {name} file is cut short or damaged") from None


def _streams(source: Source, start: "type[BZ2Decompressor | LZMADecompressor]") -> Iterator[bytes]:
    """Unpack one stream after another. LZMAFile and BZ2File would drop a damaged later one."""
    packed, stream = chunks(source), start()
    while True:
        data = b""
        if stream.eof:
            data = stream.unused_data
            while not (data := data.lstrip(b"\0")):  # zeros may pad a stream
                if not (data := next(packed, b"")):
                    return
            stream = start()
        elif stream.needs_input and not (data := next(packed, b"")):
            raise EOFError
        yield stream.decompress(data, CHUNK)
