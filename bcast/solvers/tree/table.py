"""The table of one long path, changed in place as the path is climbed.

W(a, c) is as in `plain`, but without (B1). In a part of height h the rows past h are 0, and
the columns past h follow from column h and one loud vertex at the bottom:

    W(a, c) = max(W(a, h), h + c − 1)    for a ≤ h ≤ c.

The entry (a, c) is kept in cells[top − h + a, h + c], where top is the height at which the path
ends. A step to the parent changes neither index, so it only adds a row. A join with a part of
height h' rewrites the rows up to h'. Either costs O(top) a row.
"""

from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

Cells: TypeAlias = NDArray[np.integer[Any]]


def loud_values(order: int, height: int) -> Cells:
    """loud[h + c] = max(h + c − 1, 0), in a type that holds every weight: all are below 2n."""
    values = np.maximum(np.arange(-1, 2 * height), 0)
    return values.astype(np.uint16 if 2 * order <= 2**16 else np.uint32)


class Row(NamedTuple):
    """Which term of the join rule won in each column c ≥ a of row a.

    `bits` packs three strips of flags, each with one flag for every column from a to the height:

        fresh   the entry was not copied from its left neighbour W(a, c − 1)
        own     it is one of the two sums, and was not copied from W(a + 1, c) below
        far     of the two sums, it is the one that reads the taller operand at (c, a)
    """

    bits: bytes
    last: int  # W(a, h)

    def strips(self, width: int) -> tuple[int, int, int]:
        """The flags fresh, own and far, each as an integer whose bit i is for the column a + i."""
        bits, strip = int.from_bytes(self.bits, "little"), (1 << width) - 1
        return bits & strip, (bits >> width) & strip, bits >> (2 * width)


class PathTable:
    """A part's table, with room for the steps up to height `top`."""

    __slots__ = ("cells", "height", "loud", "top")

    def __init__(self, loud: Cells, top: int, start: "PathTable | None" = None) -> None:
        """The table of a vertex alone, or a copy of `start`."""
        self.loud, self.top = loud, top
        self.cells: Cells = np.empty((top + 1, 2 * top + 1), loud.dtype)
        h: int = 0 if start is None else start.height
        self.height: int = h
        if start is None:
            self.cells[top] = loud[: 2 * top + 1]
            return
        rows, W = self.cells[top - h :, h:], start.square()
        rows[:, : h + 1] = W
        np.maximum(W[:, h:], loud[2 * h + 1 : 2 * top + 1], out=rows[:, h + 1 :])

    def square(self) -> Cells:
        """W(a, c) for a and c up to the height, as a view."""
        h = self.height
        return self.cells[self.top - h :, h : 2 * h + 1]

    def step_to_parent(self) -> None:
        """W'(a, c) = W(max(a − 1, 0), c + 1)."""
        self.height = h = self.height + 1
        self.cells[self.top - h, h:] = self.cells[self.top - h + 1, h:]

    def join(self, other: "PathTable") -> list[Row]:
        """Join a part that is no taller, and return the choices in each row that was rewritten."""
        choices = []
        H, h, loud = self.height, other.height, self.loud
        rows = self.cells[self.top - H :, H:]
        W, V = rows[:, : H + 1], other.square()
        for a in range(h, -1, -1):
            # For c = a, …, H: near is W(a, c) + V(c, a), and far is W(c, a) + V(a, c).
            row = W[a, a:]
            near = row.copy()
            near[: h + 1 - a] += V[a:, a]
            far = np.maximum(loud[h + a : h + H + 1], V[a, h])
            far[: h + 1 - a] = V[a, a:]
            far += W[a:, a]
            best = own = np.maximum(near, far)
            if a < h:
                best = own.copy()
                np.maximum(own[1:], W[a + 1, a + 1 :], out=best[1:])
            np.maximum.accumulate(best, out=row)
            last = row[-1]
            if self.top > H:
                np.maximum(loud[2 * H + 1 : 2 * self.top + 1], last, out=rows[a, H + 1 :])
            flags = np.concatenate((row == best, best == own, own == far))
            choices.append(Row(np.packbits(flags, bitorder="little").tobytes(), int(last)))
        # The entries with c < a come last, because the loop above reads their old values.
        for a in range(1, h + 1):
            W[a, :a] += V[a, :a]
        return choices


def split(choices: list[Row], H: int, a: int, c: int) -> tuple[int, int, int, int]:
    """The entries of the taller and of the shorter operand that add up to (a, c) of their join.

    H is the height of the taller operand. `choices` is what `join` recorded, last row first.
    The entry is followed left and down through the table, to where it was made as a sum.
    """
    h = len(choices) - 1

    # 1. A column past the height repeats column H, unless a single loud vertex beats that.
    if c > H:
        if choices[h - a].last < H + c - 1:
            return H, c, h + 1, 0  # one loud vertex in the taller part, and nothing else
        c = H

    while c > a:
        fresh, own, far = choices[h - a].strips(H + 1 - a)
        # 2. Go left, to the last fresh column up to c.
        up_to_c = (2 << (c - a)) - 1
        i = (fresh & up_to_c).bit_length() - 1
        c = a + i
        # 3. The entry is one of the two sums there, or it came from the row below.
        if (own >> i) & 1:
            return (c, a, a, c) if (far >> i) & 1 else (a, c, c, a)
        a += 1

    # 4. For c ≤ a the operands cannot hear each other, and their entries are simply added.
    return a, c, a, c
