"""Broadcast independence: the definitions, the paper's algorithms, and faster solvers.

The paper is S. Bessy and D. Rautenbach, "Algorithmic aspects of broadcast independence",
arXiv 1809.07248.

    definitions, errors   graphs, broadcasts, (B1) and (B2); what bcast raises
    graph                 the numbered graph that readers, solvers and the validator share
    convert               to it from networkx, and to networkx from igraph, pandas and lists
    validate, territories whether a function is an independent broadcast
    certificate           bounds on α_b with their evidence, as data and as a file
    validate_certificate  whether a certificate proves its bounds
    paper/                what the paper says, in its order and its symbols
    cubic/                our proof of the paper's conjecture on cubic graphs
    solvers/              our own ways to α_b
    files/                graph files
    drawing/              pictures of graphs and broadcasts
    internal/             machinery without mathematics

The names in `__all__` are the public interface, and the submodules are internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from bcast import internal as internal  # first, since it checks the compiled modules
from bcast.certificate import Certificate, read_certificate
from bcast.cubic.reduction import CubicReduction, reduce_cubic
from bcast.errors import BcastError, CertificateError, InputError, TooLargeError, UnfinishedError
from bcast.internal.old_paths import MOVED as _MOVED
from bcast.paper.reduction import Reduction, reduce
from bcast.solvers.certifying import make_certificate
from bcast.solvers.choose import (
    broadcast_independence_number,
    optimal_broadcast,
    solve,
)
from bcast.solvers.independence import independence_number
from bcast.solvers.solution import Solution
from bcast.validate import Violation, find_violation, is_independent_broadcast
from bcast.validate_certificate import check_certificate

__all__ = [
    "BcastError",
    "Certificate",
    "CertificateError",
    "CubicReduction",
    "InputError",
    "Reduction",
    "Solution",
    "TooLargeError",
    "UnfinishedError",
    "Violation",
    "broadcast_independence_number",
    "check_certificate",
    "draw",
    "find_violation",
    "independence_number",
    "is_independent_broadcast",
    "make_certificate",
    "optimal_broadcast",
    "read_certificate",
    "read_graphs",
    "reduce",
    "reduce_cubic",
    "solve",
]

if TYPE_CHECKING:
    from bcast.drawing.picture import draw
    from bcast.files import read_graphs
else:
    _LOADED_LATE = {"draw": "bcast.drawing.picture", "read_graphs": "bcast.files"}

    def __getattr__(name: str) -> object:
        """Load these and the old paths on first use, to keep `import bcast` light."""
        if f"bcast.{name}" in _MOVED:
            return import_module(f"bcast.{name}")
        if name not in _LOADED_LATE:
            raise AttributeError(f"module 'bcast' has no attribute {name!r}")
        return getattr(import_module(_LOADED_LATE[name]), name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
