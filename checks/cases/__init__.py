"""What a claim can be tried on. Write `cases=cases.trees`, or `cases=cases.trees(max_order=12)`.

The names in `__all__` are public. The submodules are internal, and serve the paper's claims.
"""

from checks.cases.public import connected_graphs, from_file, planar_cubic_graphs, sampled, trees
from checks.engine.claim import INTEGERS as integers

__all__ = ["connected_graphs", "from_file", "integers", "planar_cubic_graphs", "sampled", "trees"]
