"""Whether `bcast solve` may write a file where an option asks for it."""

import os
import sys
from pathlib import Path

from bcast.errors import InputError


def destination(option: str, out: Path, input_file: str, what: str, example: str) -> Path:
    """The real path of `out`. Raises InputError if that is the input, or cannot be written."""
    target = Path(os.path.realpath(out))
    folder = next((parent for parent in target.parents if parent.exists()), target)
    if str(out) == "-" or (out.exists() and not out.is_file()):
        flaw = f"name a file for the {what}, such as {example}"
    elif target.exists() and os.path.samestat(_status(input_file), target.stat()):
        flaw = "that is the input file"
    elif not folder.is_dir() or not os.access(folder, os.W_OK):
        flaw = f"{folder} is not a folder that can be written to"
    else:
        return target
    raise InputError(f"{option} {out}: {flaw}")


def _status(input_file: str) -> os.stat_result:
    return os.fstat(sys.stdin.fileno()) if input_file == "-" else os.stat(input_file)
