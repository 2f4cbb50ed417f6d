"""The steps of `table` as plain loops. Compiled, and the quickest form for most trees.

Each vertex v but the root stands for one join at its parent. If v is the parent's tallest child,
that is the join with the parent alone, and otherwise the join with v's branch. No table is shared
between equal shapes, so a tree with long paths and many equal branches is better left to `fast`.
"""

from math import inf

from bcast.internal import native

MAX_UPDATES = 2 * 10**9  # a few seconds, during which Python does not see Ctrl-C
MAX_BYTES = 2**30

# Where an entry W(a, c) of a join came from: W(a, c − 1), W(a + 1, c), or one of the two sums.
LEFT, BELOW, NEAR, FAR = 0, 1, 2, 3


def broadcast_of_parents(parents: list[int], limit: float = inf) -> dict[int, int] | None:
    """An optimal broadcast of a tree whose root is no leaf, or None if it is past the limits.

    >>> broadcast_of_parents([-1, 0, 0, 1, 2])
    {3: 3, 4: 3}
    """
    if len(parents) <= 2:
        return dict.fromkeys(range(1, len(parents)), 1)
    kernel = Kernel(parents)
    if kernel.updates > min(limit, MAX_UPDATES) or kernel.bytes > MAX_BYTES:
        return None
    kernel.climb()
    return kernel.descend()


class Kernel:
    """A rooted tree, and the joins on it.

    height[v]        that of v's subtree
    tallest[v]       the child of v on its long path, or 0 for a leaf
    sibling[v]       the child that is joined after v, or 0; the tallest is joined first
    short[v]         the height of the shorter operand of v's join
    squares          from square_at[v] on, the table of that operand, row by row
    choices          from choices_at[v] on, LEFT, BELOW, NEAR or FAR for each entry of the join
    last             from last_at[v] on, the entry W(a, H) of each row of the join
    cells            the table of the long path that is being climbed
    """

    def __init__(self, parents: list[int]) -> None:
        self.n = len(parents)
        self._memory: list[bytes] = []
        self._link(parents)
        self._lay_out()

    def _link(self, parents: list[int]) -> None:
        n, memory = self.n, self._memory
        self.parent, self.height = native.integers(memory, n), native.integers(memory, n)
        self.tallest, self.sibling = native.integers(memory, n), native.integers(memory, n)
        self.short = native.integers(memory, n)
        for v in range(n - 1, 0, -1):
            self.parent[v] = parents[v]
            u = self.parent[v]
            if self.height[v] >= self.height[u]:
                self.height[u], self.tallest[u] = self.height[v] + 1, v
        for v in range(n - 1, 0, -1):
            first = self.tallest[self.parent[v]]
            if v != first:
                self.short[v] = self.height[v] + 1
                self.sibling[v], self.sibling[first] = self.sibling[first], v

    def _lay_out(self) -> None:
        """Where the data of each join start, and what all joins will cost."""
        n, memory = self.n, self._memory
        self.square_at, self.choices_at = native.longs(memory, n + 1), native.longs(memory, n + 1)
        self.last_at = native.longs(memory, n + 1)
        top = native.integers(memory, n)  # a row is as wide as the table of its long path
        top[0], self.updates = self.height[0], 0
        for v in range(1, n):
            u, rows = self.parent[v], self.short[v] + 1
            top[v] = self.short[v] if self.short[v] else top[u]
            self.square_at[v + 1] = self.square_at[v] + rows * rows
            self.choices_at[v + 1] = self.choices_at[v] + rows * (self.height[u] + 1)
            self.last_at[v + 1] = self.last_at[v] + rows
            self.updates += 2 * rows * top[u]
        rows = top[0] + 1
        self.bytes = self.choices_at[n] + 4 * self.square_at[n] + 8 * rows * rows

    def climb(self) -> None:
        """Climb every long path, the lower paths first."""
        n, memory = self.n, self._memory
        self.squares = native.integers(memory, self.square_at[n])
        self.choices = native.octets(memory, self.choices_at[n])
        self.last = native.integers(memory, self.last_at[n])
        self.cells = native.table(memory, self.height[0] + 1, 2 * self.height[0] + 1)
        for head in range(n - 1, 0, -1):
            top, start = self.short[head], self.square_at[head]
            if top > 0:  # or the path goes on above this vertex
                self._climb_path(head, top)
                for a in range(top + 1):
                    for c in range(top + 1):
                        self.squares[start + a * (top + 1) + c] = self.cells[a][top + c]
        self._climb_path(0, self.height[0])

    def _climb_path(self, head: int, top: int) -> None:
        """From its leaf to the height `top`. At the height H, W(0, 0) is cells[top − H][H]."""
        u = head
        while self.tallest[u]:
            u = self.tallest[u]
        for c in range(2 * top + 1):  # the leaf u alone
            self.cells[top][c] = max(c - 1, 0)
        for H in range(1, top + 1):
            row, below = self.cells[top - H], self.cells[top - H + 1]
            for c in range(H, 2 * top + 1):  # the step to the parent
                row[c] = below[c]
            if u == head:
                break
            v, u = u, self.parent[u]
            while v:
                self._join(v, H, top)
                v = self.sibling[v]

    def _join(self, v: int, H: int, top: int) -> None:
        """Join v's table V of height h to the table W of height H ≥ h, in place."""
        h, cells, V, at = self.short[v], self.cells, self.squares, self.square_at[v]
        up = top - H  # W(a, c) is cells[up + a][H + c], and V(a, c) is V[at + a·(h + 1) + c]
        for a in range(h, -1, -1):
            row, V_a, best = cells[up + a], at + a * (h + 1), -1
            for c in range(a, H + 1):
                choice = LEFT
                if c > a and cells[up + a + 1][H + c] > best:
                    best, choice = cells[up + a + 1][H + c], BELOW
                near = row[H + c] + (V[at + c * (h + 1) + a] if c <= h else 0)
                if near > best:
                    best, choice = near, NEAR
                far = cells[up + c][H + a] + (V[V_a + c] if c <= h else max(V[V_a + h], h + c - 1))
                if far > best:
                    best, choice = far, FAR
                row[H + c], self.choices[self.choices_at[v] + a * (H + 1) + c] = best, choice
            self.last[self.last_at[v] + a] = best
            for c in range(H + 1, 2 * top + 1 - H):
                row[H + c] = max(best, H + c - 1)
        for a in range(1, h + 1):  # last, because the loop above reads the old entries with c < a
            for c in range(a):
                cells[up + a][H + c] += V[at + a * (h + 1) + c]

    def _split(self, v: int, H: int, a: int, c: int) -> tuple[int, int, int, int]:
        """The entries of the taller and the shorter operand that add up to (a, c) of v's join."""
        if c > H:
            if self.last[self.last_at[v] + a] < H + c - 1:
                return H, c, H + 1, 0  # one loud vertex in the taller part, and nothing else
            c = H
        while c > a and a <= self.short[v]:
            choice = self.choices[self.choices_at[v] + a * (H + 1) + c]
            if choice == NEAR:
                return a, c, c, a
            if choice == FAR:
                return c, a, a, c
            if choice == LEFT:
                c -= 1
            else:
                a += 1
        return a, c, a, c

    def descend(self) -> dict[int, int]:
        """The positive values of an optimal broadcast, by undoing the steps from the root."""
        n, memory = self.n, self._memory
        entry = native.table(memory, n, 2)  # (a, c) for each subtree
        entry[0][1] = self.height[0]
        children, f = native.integers(memory, n), {}
        for u in range(n):
            count, v = 0, self.tallest[u]
            while v:
                children[count], v = v, self.sibling[v]
                count += 1
            a, c = entry[u][0], entry[u][1]
            own_a, own_c = a, c  # the entry of u alone
            for i in range(count - 1, -1, -1):
                v = children[i]
                own_a, own_c = a, c
                if a <= self.short[v]:
                    a, c, own_a, own_c = self._split(v, self.height[u], a, c)
                # The first join is with u alone, and leaves the tallest branch. Others take one.
                entry[v][0] = max((a if i == 0 else own_a) - 1, 0)
                entry[v][1] = (c if i == 0 else own_c) + 1
            if own_a == 0 and own_c > 1:
                f[u] = own_c - 1
        return f
