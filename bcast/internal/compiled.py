"""Stop if a compiled module was built from another source than the one beside it.

Python prefers the compiled file, so after an edit the tests would pass on code that they never ran.
The build therefore leaves a record: a line for each source file, with its checksum.
"""

import zlib
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path

PACKAGE = Path(__file__).parents[1]
_SUFFIX = EXTENSION_SUFFIXES[0]  # each version of Python has its own compiled files and record
RECORD = PACKAGE / f"compiled{_SUFFIX}.txt"

IS_COMPILED = (PACKAGE / f"graph{_SUFFIX}").exists()
SLOWDOWN = 1 if IS_COMPILED else 100  # of the modules with a .pxd file; limits on work shrink by it


def sources() -> list[Path]:
    """Each .pxd file, and the module that it gives types to."""
    types = sorted(PACKAGE.rglob("*.pxd"))
    return [*types, *(path.with_suffix(".py") for path in types)]


def write_record() -> None:
    RECORD.write_text("".join(f"{_line(path)}\n" for path in sources()), "utf-8")


def edited() -> list[Path]:
    """The sources that are not as the last build found them."""
    built = RECORD.read_text("utf-8").splitlines() if RECORD.exists() else []
    return [path for path in sources() if _line(path) not in built]


def _line(path: Path) -> str:
    return f"{zlib.crc32(path.read_bytes()):08x} {path.relative_to(PACKAGE).as_posix()}"


def require_current() -> None:
    """End the program with one line, unless the compiled modules are current or absent."""
    if IS_COMPILED and (changed := edited()):
        raise SystemExit(
            f"bcast: {changed[0]} has changed since it was compiled; build again with "
            "`pip install -e .` in the clone, or with `python hatch_build.py`"
        )
