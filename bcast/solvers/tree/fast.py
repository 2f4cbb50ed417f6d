"""An optimal broadcast of a tree, in O(n·D) time for order n and diameter D.

`parts` lists the distinct steps of the recurrence, and `table` carries one out. This module
decides which steps reuse their operand's table, adds up what that will cost, and runs them.
docs/mathematics/fast-algorithm.md has the proofs.
"""

from collections.abc import Sequence
from functools import cache

from bcast.convert import as_numbered
from bcast.definitions import Graph, Vertex
from bcast.errors import TooLargeError
from bcast.solvers.tree.parts import ALONE, NONE, Parts
from bcast.solvers.tree.rooted import height, require_tree, root_tree
from bcast.solvers.tree.table import PathTable, Row, loud_values, split

MAX_BYTES = 4 * 2**30  # for the tables and the recorded choices
MAX_UPDATES = 2 * 10**10  # table entries written
ROW_BYTES = 150  # what Python spends on a Row besides its bits


def _require_within_limits(memory: int, updates: int) -> None:
    if memory > MAX_BYTES:
        need = f"{memory / 2**30:,.2f} GiB or more, and the limit is {MAX_BYTES / 2**30:g} GiB"
    elif updates > MAX_UPDATES:
        need = f"{updates:,} table updates, and the limit is {MAX_UPDATES:,}"
    else:
        return
    raise TooLargeError(f"the paths of this tree are too long: the tree solver would need {need}")


class Plan:
    """The order of the steps, and the life of each table. Raises TooLargeError past the limits."""

    def __init__(self, parents: Sequence[int]) -> None:
        tallest = height(parents)
        self.loud = loud_values(len(parents), tallest)
        _require_within_limits(self._table_bytes(tallest), 0)  # the root's table may settle it
        self.parts = parts = Parts(parents)
        self.steps = parts.schedule()
        self.uses = [0] * len(parts.tall)  # how many steps read each part's table
        for p in self.steps:
            self.uses[parts.tall[p]] += 1
            if parts.short[p] != NONE:
                self.uses[parts.short[p]] += 1
        # A step takes over the table of its taller operand if no other step reads that table.
        self.inherits = [tall > ALONE and self.uses[tall] == 1 for tall in parts.tall]
        self.top = parts.height.copy()  # the height that each table reaches with its last heir
        for p in reversed(self.steps):
            if self.inherits[p]:
                self.top[parts.tall[p]] = self.top[p]
        self.bytes, self.updates = self._cost()
        _require_within_limits(self.bytes, self.updates)

    def _table_bytes(self, top: int) -> int:
        return (top + 1) * (2 * top + 1) * self.loud.itemsize

    def _cost(self) -> tuple[int, int]:
        """Peak bytes and entries written, by a dry run of `run`."""
        parts, uses = self.parts, self.uses.copy()
        size = [self._table_bytes(top) for top in self.top]
        live = peak = updates = 0
        for p in self.steps:
            H, short = parts.height[p], parts.short[p]
            rows = 1 if short == NONE else parts.height[short] + 1
            if short != NONE:
                live += rows * (ROW_BYTES + 3 * (2 * H + 3 - rows) // 16)
            if not self.inherits[p]:
                live += size[p]
                rows += H
            updates += rows * (2 * self.top[p] + 1 - H)
            peak = max(peak, live)
            for operand in self._read_by(p):
                uses[operand] -= 1
                if uses[operand] == 0:
                    live -= size[operand]
        return peak, updates

    def _read_by(self, p: int) -> list[int]:
        """The operands whose tables step p reads and leaves as they are."""
        read = [] if self.inherits[p] else [self.parts.tall[p]]
        return read if self.parts.short[p] == NONE else [*read, self.parts.short[p]]

    def run(self) -> dict[int, list[Row]]:
        """Fill the tables, and return what each join chose."""
        choices = {}
        parts, uses = self.parts, self.uses.copy()
        tables = {ALONE: PathTable(self.loud, 0)}
        for p in self.steps:
            tall, short = parts.tall[p], parts.short[p]
            if self.inherits[p]:
                tables[p] = tables.pop(tall)
            else:
                tables[p] = PathTable(self.loud, self.top[p], tables[tall])
            if short == NONE:
                tables[p].step_to_parent()
            else:
                choices[p] = tables[p].join(tables[short])
            for operand in self._read_by(p):
                uses[operand] -= 1
                if uses[operand] == 0:
                    del tables[operand]
        return choices


def broadcast_of_parents(parents: Sequence[int]) -> dict[int, int]:
    """An optimal broadcast of a tree whose root is no leaf, or that has at most two vertices."""
    if len(parents) <= 2:
        return dict.fromkeys(range(1, len(parents)), 1)
    plan = Plan(parents)
    choices, heights = plan.run(), plan.parts.height
    return plan.parts.broadcast(cache(lambda p, a, c: split(choices[p], heights[p], a, c)))


def optimal_broadcast(T: Graph, *, root: Vertex = None) -> dict[Vertex, int]:
    """An independent broadcast of weight α_b(T), in O(n·D) time.

    Args:
        T: a tree, with any hashable labels.
        root: the vertex to root it at. It changes no weight. The default, a centre, is cheapest.

    Returns:
        The positive values, by vertex.

    Raises:
        InputError: T is no tree, or the root is not in it.
        TooLargeError: the tables would pass MAX_BYTES or MAX_UPDATES.

    >>> import networkx as nx
    >>> sorted(optimal_broadcast(nx.path_graph(100)).items())
    [(0, 98), (99, 98)]
    """
    require_tree(T, root)
    tree = as_numbered(T)
    vertices, parents = root_tree(tree) if root is None else root_tree(tree, list(T).index(root))
    return tree.labelled({vertices[i]: k for i, k in broadcast_of_parents(parents).items()})
