"""Compare two tables indexed by pairs (in, out), and show the first entry in which they differ."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from bcast.paper.bounds import pairs
from checks.engine.trial import equal, hit, show


def nowhere(wrong: NDArray[np.bool_], n: int, **tables: NDArray[Any]) -> bool:
    """Whether no entry is wrong. Otherwise the first is shown, with its value in each table."""
    hit("table entries", wrong.size)
    if not wrong.any():
        return True
    row, column = np.argwhere(wrong)[0]
    show(**{"in": pairs(n)[row], "out": pairs(n)[column]})
    show(**{name: table[row, column].item() for name, table in tables.items()})
    return False


def same_table(found: NDArray[Any], definition: NDArray[Any], n: int) -> bool:
    """Whether a computed table equals the one from the definition."""
    if not equal(found.shape, definition.shape):  # numpy would stretch one to fit the other
        return False
    return nowhere(found != definition, n, found=found, by_definition=definition)
