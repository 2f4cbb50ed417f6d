"""Give every property its share of the time, and count the cases that were tried."""

import threading
import time
from collections import Counter, defaultdict, deque
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import TypeAlias

from checks.fuzz.corpus import digest
from checks.fuzz.properties import ENOUGH_CASES, PROPERTIES, shares
from checks.results.fuzz import Bin, Case, Failure, Problem, PropertyResult, Verdict

Drawn: TypeAlias = tuple[Case, int, int]  # with the diameter and the name of its graph


@dataclass
class Account:
    """One property's place in its sequence of cases, and its totals."""

    name: str
    share: float  # of the time
    drawing: threading.Lock = field(default_factory=threading.Lock)
    waiting: deque[Drawn] = field(default_factory=deque)
    batches: int = 0
    taken: int = 0
    running: int = 0
    closed: bool = False  # by its first failure; more of the same would only bury it
    cases: int = 0
    passed: int = 0
    seconds: float = 0
    max_order: int = 0
    max_diameter: int = 0
    trees: set[int] = field(default_factory=set)
    # Block k holds the cases 2^k to 2^(k+1) − 1: how many are done, and the xor of their digests.
    blocks: dict[int, list[int]] = field(default_factory=lambda: defaultdict(lambda: [0, 0]))

    def load(self) -> float:
        """The time used so far against its share, with an estimate for the running cases."""
        seconds = self.seconds + self.running * (self.seconds + 0.1) / (self.cases + 1)
        return seconds / self.share

    def result(self, failures: Iterable[Failure]) -> PropertyResult:
        """The totals. A property passes only if it had cases and all of them passed."""
        kinds = {f.problem.kind for f in failures if f.case.property == self.name}
        verdict: Verdict = "inconclusive"
        if kinds - {"timeout"}:
            verdict = "failed"
        elif not kinds and self.passed == self.cases > 0:
            verdict = "clean"
        fingerprints: list[str] = []
        while self.blocks[k := len(fingerprints)][0] == 2**k:
            fingerprints.append(f"{self.blocks[k][1]:016x}")
        return PropertyResult(
            name=self.name,
            statement=PROPERTIES[self.name].statement,
            verdict=verdict,
            cases=self.cases,
            passed=self.passed,
            distinct_trees=len(self.trees),
            seconds=round(self.seconds, 2),
            max_order=self.max_order,
            max_diameter=self.max_diameter,
            fingerprints=fingerprints,
            enough_cases=ENOUGH_CASES,
        )


class Ledger:
    """The accounts of a run. Several threads may call `step` at once."""

    def __init__(self, names: Iterable[str], clock: Callable[[], float] = time.monotonic) -> None:
        self.accounts = [Account(name, share) for name, share in shares(names).items()]
        self.orders: Counter[int] = Counter()
        self.diameters: Counter[int] = Counter()
        self._clock = clock
        self._lock = threading.Lock()

    def choose(self, in_time: bool) -> Account | None:
        """The property furthest behind its share. When the time is up, one without any case."""
        with self._lock:
            due = [a for a in self.accounts if not a.closed]
            due = [a for a in due if in_time or not a.running + a.cases]
            account = min(due, key=lambda a: (a.drawing.locked(), a.load()), default=None)
            if account:
                account.running += 1
            return account

    def step(
        self,
        account: Account,
        draw: Callable[[str, int], list[Drawn]],
        judge: Callable[[Case], Problem | None],
    ) -> tuple[Case, Problem] | None:
        """Judge the next case of a chosen property. Return it if it is a failure to be kept."""
        with account.drawing:
            start = self._clock()
            while not account.waiting:
                account.waiting += draw(account.name, account.batches)
                account.batches += 1
            case, diameter, tree = account.waiting.popleft()
            number = account.taken = account.taken + 1
        problem = judge(case)
        with self._lock:
            account.running -= 1
            account.seconds += self._clock() - start
            account.cases += 1
            account.passed += problem is None
            account.trees.add(tree)
            account.max_order = max(account.max_order, len(case.parents))
            account.max_diameter = max(account.max_diameter, diameter)
            block = account.blocks[number.bit_length() - 1]
            block[:] = block[0] + 1, block[1] ^ int.from_bytes(digest(case))
            self.orders[len(case.parents)] += 1
            self.diameters[diameter] += 1
            if problem is None or account.closed:
                return None
            account.closed = problem.kind != "timeout"
            return case, problem

    def distinct_trees(self) -> int:
        """How many graphs were tried, as far as `trees.shape_of_graph` tells them apart."""
        return len(set[int]().union(*(account.trees for account in self.accounts)))


def bins(values: Counter[int]) -> list[Bin]:
    """A histogram over 0 to 1, 2 to 3, 4 to 7, 8 to 15, ..."""
    cases: Counter[int] = Counter()
    for value, count in values.items():
        cases[max(1, value.bit_length())] += count
    return [
        Bin(low=2 ** (k - 1) if k > 1 else min(min(values), 1), high=2**k - 1, cases=cases[k])
        for k in range(1, max(cases, default=0) + 1)
    ]
