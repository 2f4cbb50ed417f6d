"""Read and write results files."""

import json
import os
from pathlib import Path
from typing import Any, TypeVar

import msgspec

from checks.results.common import FORMAT_VERSION, LATER_VERSIONS

T = TypeVar("T")


class UnreadableError(ValueError):
    """A stored file that cannot be used. The message names the file and the cause."""


class _Header(msgspec.Struct):
    format_version: int
    kind: str = ""


def write_atomically(path: Path, data: bytes) -> None:
    """Replace the file in one step, so that a kill leaves either the old or the new content."""
    path.parent.mkdir(parents=True, exist_ok=True)
    scratch = path.with_name(f".{path.name}.{os.getpid()}.tmp")
    try:
        with scratch.open("wb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        scratch.replace(path)
    finally:
        scratch.unlink(missing_ok=True)


def storable(value: T) -> T:
    """A copy with "?" for each byte that is no UTF-8, as in a file name from another system."""
    text = json.dumps(msgspec.to_builtins(value), ensure_ascii=False)
    return msgspec.json.decode(text.encode(errors="replace"), type=type(value))


def encode(value: msgspec.Struct) -> bytes:
    """The bytes that `save` writes."""
    return msgspec.json.format(msgspec.json.encode(value), indent=1) + b"\n"


def save(path: Path, value: msgspec.Struct) -> None:
    """Store a value as JSON."""
    write_atomically(path, encode(value))


def load(path: Path, expected: type[T] | Any) -> T:
    """Read a versioned JSON file as the expected type, which may be a union of results types.

    A new version only adds fields and values, so the same type reads all the earlier ones, and
    saves them as they were.
    """
    try:
        data = path.read_bytes()
        text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
        header = msgspec.json.decode(text, type=_Header)
        newest = LATER_VERSIONS.get(header.kind, FORMAT_VERSION)
        if not 1 <= header.format_version <= newest:
            raise UnreadableError(
                f"{path}: has format version {header.format_version}, and this bcast reads "
                f"up to version {newest}"
            )
        return msgspec.json.decode(text, type=expected)
    except OSError as error:
        raise UnreadableError(f"{path}: {error.strerror}") from error
    except (msgspec.MsgspecError, UnicodeDecodeError, RecursionError) as error:
        raise UnreadableError(f"{path}: not a file that bcast stored: {error}") from error
