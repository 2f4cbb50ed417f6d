"""What the compiled modules need of C, as plain Python. `native.pxd` has the same in C.

A module with a `.pxd` file beside it is compiled by Cython when bcast is installed. The `.py` file
is ordinary Python, and the `.pxd` file gives C types to its classes and functions. Without the
compiled file the module still runs, about a hundred times more slowly.

Each array lives as long as its `owner`, a list, and starts as zeros. C does not check an index,
so the tests also run these modules as plain Python, which does.
"""

from typing import TypeAlias

# A set of small numbers: the bit i % 64 of the word i // 64 says whether i is in it.
Bits: TypeAlias = list[int]


def octets(owner: list[bytes], count: int) -> list[int]:
    """An array of 8-bit integers."""
    return [0] * count


def integers(owner: list[bytes], count: int) -> list[int]:
    """An array of 32-bit integers."""
    return [0] * count


def longs(owner: list[bytes], count: int) -> list[int]:
    """An array of 64-bit integers."""
    return [0] * count


def table(owner: list[bytes], rows: int, columns: int) -> list[list[int]]:
    """Rows of 32-bit integers."""
    return [[0] * columns for _ in range(rows)]


def bits(owner: list[bytes], words: int) -> Bits:
    """An empty set with room for so many words."""
    return [0] * words


def bit_table(owner: list[bytes], rows: int, words: int) -> list[Bits]:
    """So many empty sets."""
    return [[0] * words for _ in range(rows)]


def add(numbers: Bits, i: int) -> None:
    numbers[i // 64] |= 1 << i % 64


def remove(numbers: Bits, i: int) -> None:
    numbers[i // 64] &= ~(1 << i % 64)


def lowest(word: int) -> int:
    """The place of the lowest bit that is set."""
    return (word & -word).bit_length() - 1
