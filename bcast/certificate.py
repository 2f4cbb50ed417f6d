"""A certificate of bounds on α_b, as data and as a file. `validate_certificate` checks one."""

import json
import os
from dataclasses import dataclass
from typing import IO

from bcast.errors import InputError

FORMAT_VERSION = 1
MAX_ORDER = 3000  # a certificate grows with n², and its check with n³
MAX_BYTES = 500_000_000  # of a file
MAX_DIGITS = 4000  # of an integer; Python prints up to 4,300, and sums must fit too
LONG_INTEGER = f"an integer is past the limit of {MAX_DIGITS:,} digits"


@dataclass(frozen=True)
class Threshold:
    """A number t[v] for each vertex v, and a weight in units of 1 / denominator."""

    weight: int
    t: list[int]


@dataclass(frozen=True, kw_only=True)
class Certificate:
    """A graph, and the evidence that weight ≤ α_b ≤ upper_bound. Nothing here is checked yet.

    The vertices are numbered from 0, and `vertices` has their labels as text. `broadcast` has the
    value of each vertex, and proves the lower bound. The thresholds prove the upper bound.
    """

    weight: int
    upper_bound: int
    vertices: list[str]
    edges: list[tuple[int, int]]
    broadcast: list[int]
    denominator: int
    thresholds: list[Threshold]

    def to_json(self) -> str:
        """The text of a certificate file, in ASCII, with a line for each field and threshold."""
        fields = {"format_version": FORMAT_VERSION, "kind": "certificate", **vars(self)}
        del fields["thresholds"]
        head = "".join(f' "{name}": {_compact(value)},\n' for name, value in fields.items())
        rows = ",\n".join(f"  {_compact(vars(threshold))}" for threshold in self.thresholds)
        return f'{{\n{head} "thresholds": [\n{rows}\n ]\n}}\n'


def _compact(value: object) -> str:
    return json.dumps(value, separators=(",", ":"))


def read_certificate(path: str | os.PathLike[str]) -> Certificate:
    """The certificate in a file. Reading it does not check it.

    Args:
        path: a file that `bcast solve --certificate` or `Certificate.to_json` wrote.

    Returns:
        A `Certificate`, to be given to `check_certificate`.

    Raises:
        InputError: the file cannot be read, is too long, is no certificate, or has a later version.

    >>> read_certificate("missing.json")
    Traceback (most recent call last):
    bcast.errors.InputError: missing.json: No such file or directory
    """
    try:
        with open(path, "rb") as file:
            return parse_certificate(file, os.fspath(path))
    except OSError as error:
        raise InputError(f"{os.fspath(path)}: {error.strerror}") from None


def parse_certificate(file: IO[bytes], name: str) -> Certificate:
    """Like `read_certificate`, for an open file in UTF-8, UTF-16 or UTF-32."""
    import msgspec

    data = bytearray()
    try:
        while chunk := file.read(1 << 20):
            data += chunk
            if len(data) > MAX_BYTES:
                raise ValueError(f"it is past the limit of {MAX_BYTES:,} bytes")
        fields = json.loads(data, object_pairs_hook=_without_repeats)
        if not isinstance(fields, dict) or fields.get("kind") != "certificate":
            raise ValueError('it lacks "kind": "certificate"; `solve --certificate` writes one')
        version = fields.get("format_version")
        if type(version) is not int or version != FORMAT_VERSION:
            raise ValueError(f"its format version is {version!r}, and not {FORMAT_VERSION}")
        return msgspec.convert(fields, Certificate)
    except MemoryError:
        raise InputError(f"{name}: the certificate does not fit into the memory") from None
    except (ValueError, msgspec.ValidationError, RecursionError) as error:
        cause = LONG_INTEGER if "int_max_str_digits" in str(error) else error
        cause = cause if len(data) > MAX_BYTES or data.strip() else "it is empty"
        raise InputError(f"{name}: cannot be read as a certificate: {cause}") from None


def _without_repeats(fields: list[tuple[str, object]]) -> dict[str, object]:
    """With a field given twice, a reader might see one bound while the other is checked."""
    found: dict[str, object] = {}
    for name, value in fields:
        if name in found:
            raise ValueError(f"the field {name!r} stands twice")
        found[name] = value
    return found
