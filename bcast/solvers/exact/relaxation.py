"""The linear program over pairs and thresholds, whose rows and columns are generated as needed.

It maximises Σ worth(i, k)·x(i, k), where x adds up to at most 1 on each threshold. There are too
many of both to list, so each round solves a small program and adds what its answer overlooks.
Every round also gives a broadcast and a proved bound, so the rounds can end at any time.
"""

from itertools import compress

import numpy as np

from bcast.graph import NumberedGraph
from bcast.solvers.best import Best
from bcast.solvers.deadline import Deadline
from bcast.solvers.exact import limits, starts, thresholds
from bcast.solvers.exact.candidates import Candidate
from bcast.solvers.exact.counting import counting_bound
from bcast.solvers.exact.dual import UNIT, Dual, cover, mended
from bcast.solvers.exact.highs import Program, Reals
from bcast.solvers.exact.pairs import Pairs
from bcast.solvers.numbered import Flags, Integers, distance_type

ZERO = 1e-6  # a float below this is taken for 0
NOTICEABLE = UNIT // 1000  # a smaller difference of weights moves no column in or out
IDLE_ROUNDS = 5  # a row or column that has not mattered for longer leaves the program
PATIENCE = 50  # rounds without a noticeably better bound, after which the program is given up
SLOW_DISTANCES = 4_000_000  # so many distances take a while, and a quicker bound comes first


class Relaxation:
    """The thresholds `rows` and the pairs (`who`, `value`) that are in the program at present.

    `dual` is the best proof so far. All that is found is also reported to `best`.
    """

    def __init__(self, pairs: Pairs, best: Best, deadline: Deadline) -> None:
        self.pairs, self._best, self._deadline = pairs, best, deadline
        self.rows = thresholds.first_rows(pairs, deadline)
        self._lasting = len(self.rows)  # the first rows never leave, so the program stays bounded
        self._row_idle = np.zeros(len(self.rows), int)
        self.who = self.value = self._column_idle = np.empty(0, np.intp)
        # Equal weights on all rows count the half-edges. That alone settles a long cycle.
        self.dual, _ = self._priced(np.ones(len(self.rows)))
        best.limit(self.dual.bound)

    def tighten(self) -> None:
        """Go on until the bounds meet, nothing more is found, or the bound stalls."""
        pairs, best = self.pairs, self._best
        who, value = starts.spread_out(pairs)
        best.offer(pairs.broadcast(who, value))
        if self.dual.bound <= best.weight:
            return
        self._program = Program()
        self._program.add_rows([np.empty(0, np.intp)] * len(self.rows))
        self._add_columns(np.arange(len(pairs)), np.ones(len(pairs), np.intp))
        self._add_columns(who[value > 1], value[value > 1])
        record, stalled = np.inf, 0
        while stalled < PATIENCE:
            # 1. Solve. The weights of the rows give a bound, and x, rounded, gives a broadcast.
            x, load, weights = self._program.solve(self._deadline)
            dual, lack = self._priced(weights)
            if dual.beats(self.dual):
                self.dual = dual
                best.limit(dual.bound)
            order = np.argsort(-x, kind="stable")
            taken = order[starts.greedy(pairs, self.who[order], self.value[order])]
            best.offer(pairs.broadcast(self.who[taken], self.value[taken]))
            if self.dual.bound <= best.weight or not self._improve(x, load, lack):
                return
            bound = dual.total * UNIT // dual.unit
            record, stalled = (bound, 0) if bound < record - NOTICEABLE else (record, stalled + 1)

    def _priced(self, suggested: Reals) -> tuple[Dual, Integers]:
        """The proof that these weights of the rows lead to, and what each pair lacks under them."""
        rounded = np.rint(suggested * UNIT).astype(np.int64)
        used = np.flatnonzero(rounded > 0)
        rows, weights = [self.rows[r] for r in used], rounded[used]
        covered = cover(self.pairs, rows, weights, self._deadline)
        return mended(self.pairs, rows, weights, covered), UNIT * self.pairs.worth - covered

    def _improve(self, x: Reals, load: Reals, lack: Integers) -> bool:
        """Change the program for the next round. False if there is nothing to add."""
        # 2. Look for cliques that hold more than 1.
        support = x > ZERO
        cliques = thresholds.violated_cliques(
            self.pairs, self.who[support], self.value[support], x[support], self._deadline
        )
        # 3. Look for pairs that are worth more than their rows weigh, one for each candidate.
        idle_columns = (lack[self.who, self.value] < -NOTICEABLE) & (x <= ZERO)
        lack[self.who, self.value] = 0
        who = np.flatnonzero(lack.max(axis=1) > NOTICEABLE)
        if not cliques and len(who) == 0:
            return False
        # 4. Make room for them, and add them.
        self._drop_idle(load < 1 - ZERO, idle_columns)
        self._add_columns(who, lack[who].argmax(axis=1))
        self._add_rows(thresholds.extended(self.pairs, cliques, self._deadline))
        return True

    def _add_rows(self, rows: list[Integers]) -> None:
        self._program.add_rows([np.flatnonzero(t[self.who] <= self.value) for t in rows])
        self.rows = [*self.rows, *rows]
        self._row_idle = np.append(self._row_idle, np.zeros(len(rows), int))

    def _add_columns(self, who: Integers, value: Integers) -> None:
        ones = thresholds.holding(self.rows, who, value, self._deadline)
        self._program.add_columns(self.pairs.worth[who, value], ones)
        self.who, self.value = np.append(self.who, who), np.append(self.value, value)
        self._column_idle = np.append(self._column_idle, np.zeros(len(who), int))

    def _drop_idle(self, rows: Flags, columns: Flags) -> None:
        """Count how long each row and column has been idle, and drop those past IDLE_ROUNDS."""
        rows[: self._lasting] = False
        self._row_idle = np.where(rows, self._row_idle + 1, 0)
        stays = self._row_idle <= IDLE_ROUNDS
        self._program.drop_rows(np.flatnonzero(~stays))
        self.rows, self._row_idle = list(compress(self.rows, stays)), self._row_idle[stays]

        self._column_idle = np.where(columns & (self.value > 1), self._column_idle + 1, 0)
        stays = self._column_idle <= IDLE_ROUNDS
        self._program.drop_columns(np.flatnonzero(~stays))
        self.who, self.value = self.who[stays], self.value[stays]
        self._column_idle = self._column_idle[stays]


def relax(
    graph: NumberedGraph, candidates: list[Candidate], best: Best, deadline: Deadline
) -> Relaxation:
    """The program before its first round. Raises TooLargeError if it would not fit the memory."""
    n, c = graph.order, len(candidates)
    rows = min(2 * graph.size, thresholds.DENSE * c) + 2 * c
    distances = (n + c + rows) * c * distance_type(n).itemsize
    tables = 10 * 8 * c * limits.rough_diameter(graph)  # ten at a time, with 8 bytes a pair
    limits.require_memory(distances + tables)
    if n * c > SLOW_DISTANCES:
        best.limit(counting_bound(graph))
    return Relaxation(Pairs(graph, candidates, deadline), best, deadline)
