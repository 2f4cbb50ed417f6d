"""pytest would load a compiled module's source for its doctests. test_compiled.py runs those."""

from pathlib import Path

collect_ignore = [path.with_suffix(".py") for path in Path(__file__).parent.glob("bcast/**/*.pxd")]
