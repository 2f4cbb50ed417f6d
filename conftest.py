from pathlib import Path

import bcast  # which stops here, with one line, if its compiled modules are out of date

# pytest would load a compiled module's source for its doctests. test_compiled.py runs those.
collect_ignore = [path.with_suffix(".py") for path in Path(bcast.__path__[0]).rglob("*.pxd")]
