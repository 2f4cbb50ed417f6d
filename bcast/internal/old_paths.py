"""Import paths that a release documented, and where those modules live now.

Each old path gives the very same module as its new one, and only when it is asked for, so that
`import bcast` stays light. Nothing in the project uses the old paths.
"""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from types import ModuleType

MOVED = {
    "bcast.brute": "bcast.solvers.brute",
    "bcast.exact": "bcast.solvers.exact",
    "bcast.tree_plain": "bcast.solvers.tree.plain",
}


class _Forwarder(MetaPathFinder, Loader):
    """Python asks this about each module that it finds nowhere else."""

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name in MOVED else None

    def exec_module(self, module: ModuleType) -> None:
        # An import returns whatever stands in sys.modules once the module has run.
        sys.modules[module.__name__] = import_module(MOVED[module.__name__])


sys.meta_path.append(_Forwarder())
