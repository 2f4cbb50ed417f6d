"""Conditions (i) to (v) of Lemma 3.5, decided by comparing values of g: no lemma is used.

As in `bcast.paper.compatible`, distances up to n + 2 decide every comparison.
"""

from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from bcast.definitions import Broadcast, Vertex
from bcast.paper.bounds import g, pairs
from bcast.paper.compatible import compatible
from bcast.paper.subtrees import RootedTree
from checks.engine.shared import shared

Truth: TypeAlias = NDArray[np.bool_]


class Shifts(NamedTuple):
    """What the lemma adds to d in each place. A wrong variant changes one."""

    iii: int = 1
    iv_in: int = 1
    iv_out: int = 1
    v: int = 1


SHIFTS = Shifts()


@shared
def _conditions(n: int, shifts: Shifts) -> tuple[Truth, Truth, Truth, Truth]:
    """(iii)[in, out1, in0], (iv)[in, out0, in1], and the halves of (v) as [out, out0 or out1]."""

    def values(shift: int) -> NDArray[np.int_]:
        return np.array([[g(pair, d + shift) for d in range(n + 3)] for pair in pairs(n)])

    def is_minimum(first: int, second: int) -> Truth:
        minimum = np.minimum(values(first)[:, None], values(second)[None, :])
        return np.asarray((minimum[:, :, None] == values(0)).all(axis=-1))

    def is_below(shift: int) -> Truth:
        return np.asarray((values(1)[:, None] <= values(1 + shift)[None, :]).all(axis=-1))

    iii, iv = is_minimum(0, shifts.iii), is_minimum(shifts.iv_in, shifts.iv_out)
    return iii, iv, is_below(0), is_below(shifts.v)


def splits(tree: RootedTree, u: Vertex, i: int, f: Broadcast, shifts: Shifts = SHIFTS) -> Truth:
    """[in, out]: whether some eight integers in range satisfy (i) to (v).

    Compatibility is a condition on the pair in together with one on the pair out, so the search
    falls into two halves: (in0, out1) and (in1, out0). `@` on truth values means "there is".
    """
    iii, iv, v0, v1 = _conditions(tree.n, shifts)
    fit0, fit1 = (
        compatible(tree, part[0], {x: f[x] for x in tree.V(*part) if x in f})
        for part in tree.parts(u, i)
    )
    good_out1 = (iii @ fit0.any(axis=1)) & fit1.any(axis=0)
    good_out0 = (iv @ fit1.any(axis=1)) & fit0.any(axis=0)
    return np.asarray((good_out1 @ v1.T) & (good_out0 @ v0.T))
