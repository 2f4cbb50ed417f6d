"""Branch and bound on the pairs, as the solvers for heaviest cliques do it. Compiled."""

from bcast.internal import native
from bcast.solvers.branch.conflicts import Conflicts


class BranchAndBound:
    """A depth-first search that can be paused. At all times, weight ≤ the optimum ≤ bound().

    The node at the depth d has chosen the pairs chosen[0] to chosen[d − 1], and has:

    allowed[d]        the set of the pairs that may still be added
    so_far[d]         the weight of the chosen ones
    branches[d][i]    the pairs to add next, of which left[d] are left; the last is tried first
    gains[d][i]       a bound on what can still be added when it is that pair's turn

    `best` has the best_count pairs of the heaviest node so far. A caller who knows a heavier
    broadcast may raise `weight`. `work` counts the operations on words.
    """

    def __init__(self, pairs: Conflicts) -> None:
        self.pairs = pairs
        self.weight = self.work = self.depth = self.best_count = 0
        self._memory: list[bytes] = []
        memory, levels = self._memory, pairs.order + 2
        self.allowed = native.bit_table(memory, levels, pairs.words)
        self.so_far, self.left = native.integers(memory, levels), native.integers(memory, levels)
        self.chosen, self.best = native.integers(memory, levels), native.integers(memory, levels)
        self.branches = native.table(memory, levels, pairs.count)
        self.gains = native.table(memory, levels, pairs.count)
        self.remainder = native.integers(memory, pairs.count)
        self.members = native.integers(memory, pairs.count)
        self.uncovered = native.bits(memory, pairs.words)
        for p in range(pairs.count):
            native.add(self.allowed[0], p)
        self.ceiling = self._cover()

    def advance(self, work: int) -> bool:
        """Go on for about so many operations on words, and say whether the search has ended."""
        stop = self.work + work
        while self.depth >= 0 and self.work < stop:
            d = self.depth
            i = self.left[d] - 1
            if i < 0 or self.so_far[d] + self.gains[d][i] <= self.weight:
                self.depth -= 1
            else:
                self.left[d] = i
                if d == 0:
                    self.ceiling = self.gains[0][i]
                self._choose(self.branches[d][i])
        return self.depth < 0

    def bound(self) -> int:
        """No set of pairs is heavier."""
        return self.weight if self.depth < 0 else max(self.weight, self.ceiling)

    def broadcast(self) -> dict[int, int]:
        """The heaviest that this search has found."""
        f = {}
        for i in range(self.best_count):
            f[self.pairs.vertex[self.best[i]]] = self.pairs.value[self.best[i]]
        return f

    def _choose(self, p: int) -> None:
        """Go down to the node that adds p. Its later siblings do without p."""
        d = self.depth
        here, below, rivals = self.allowed[d], self.allowed[d + 1], self.pairs.rivals[p]
        native.remove(here, p)
        for w in range(self.pairs.words):
            below[w] = here[w] & ~rivals[w]
        self.chosen[d] = p
        self.so_far[d + 1] = self.so_far[d] + self.pairs.value[p]
        self.depth = d + 1
        if self.so_far[d + 1] > self.weight:
            self.weight, self.best_count = self.so_far[d + 1], d + 1
            for i in range(d + 1):
                self.best[i] = self.chosen[i]
        self._cover()

    def _cover(self) -> int:
        """List the branches of a new node, and bound what its allowed pairs can add.

        A pair of the value k is put into cliques of rivals whose prices add up to k. No two chosen
        pairs are in one clique, so the pairs that are covered by now add at most the sum of the
        prices so far. Only a pair that is covered too late to be ruled out so becomes a branch.
        """
        d, words, value = self.depth, self.pairs.words, self.pairs.value
        allowed, uncovered, rivals = self.allowed[d], self.uncovered, self.pairs.rivals
        remainder, members = self.remainder, self.members
        while words and not allowed[words - 1]:
            words -= 1
        for w in range(words):
            uncovered[w] = word = allowed[w]
            while word:
                p = 64 * w + native.lowest(word)
                remainder[p] = value[p]
                word &= word - 1
        needed = self.weight - self.so_far[d]
        total = listed = start = work = 0
        while start < words:
            if not uncovered[start]:
                start += 1
                continue
            # 1. A clique, taken greedily from the lowest number on.
            size, price = 0, self.pairs.order
            for w in range(start, words):
                word = uncovered[w]
                if word:
                    for i in range(size):
                        word &= rivals[members[i]][w]
                while word:
                    p = 64 * w + native.lowest(word)
                    members[size], price = p, min(price, remainder[p])
                    size += 1
                    word &= (word - 1) & rivals[p][w]
            # 2. Its price is the least remainder of its members.
            total += price
            for i in range(size):
                p = members[i]
                remainder[p] -= price
                if remainder[p] == 0:
                    native.remove(uncovered, p)
                    if total > needed:
                        self.branches[d][listed], self.gains[d][listed] = p, total
                        listed += 1
            work += size
        self.left[d] = listed
        self.work += (work + 1) * (words + 10)
        return total
