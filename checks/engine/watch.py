"""Make sure that no case is tried on what another has left behind.

A predicate can get at two things: its case, and the variables that its code names. Both must be
after each call as they were before it. So the source and the next call go on as if there had been
no call at all.
"""

import pickle
import random
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

import numpy as np

from checks.engine.claim import Case, Predicate
from checks.engine.describe import describe, parameters
from checks.engine.sealed import NEVER_EDITED
from checks.engine.snapshot import Snapshot
from checks.engine.trial import heard, refuse, truth_on
from checks.results.verify import Counterexample

_MOST_PARTS = 5000  # whose snapshots are kept for later cases, which bounds the memory


class Watched:
    """A predicate that is refused as soon as a call leaves anything edited.

    Taking a snapshot is slow and comparing one is quick. So a snapshot serves from call to call.
    In between, the source may change a case that it gives again, and nothing else that is watched.
    """

    def __init__(self, predicate: Predicate, changes: Mapping[str, Any]) -> None:
        self.predicate, self._names = predicate, parameters(predicate)
        self._code = Snapshot([("the predicate", predicate), *changes.items()])
        self._parts: dict[int, Snapshot] = {}  # of cases, by the id that the snapshot keeps taken

    def truth_on(self, case: Case, changes: Mapping[str, Any]) -> bool | None:
        """Whether the conclusion holds in this case; None if the hypothesis does not."""
        snapshots = self._snapshots_for(case)
        try:
            return truth_on(self.predicate, case, changes)
        finally:
            _refuse_edits(snapshots)

    def describe(self, case: Case) -> Counterexample:
        """The last case in words. Drawing a graph fills its caches, so this is watched too."""
        snapshots = self._snapshots_for(case)
        try:
            return describe(self.predicate, case, heard.shown)
        finally:
            _refuse_edits(snapshots)

    def _snapshots_for(self, case: Case) -> list[Snapshot]:
        if not isinstance(case, tuple | list):
            refuse(f"a case is a tuple, not a {type(case).__name__}")
        if edited := self._code.roll_back(caches_may_grow=False):
            refuse(f"the source of cases changed `{edited[0]}`, which the predicate uses")
        if len(self._parts) > _MOST_PARTS:
            self._parts.clear()
        snapshots = [self._code]
        for i, part in enumerate(case):
            if type(part) not in NEVER_EDITED:  # a snapshot would not hold it, nor its id
                snapshot = self._parts.get(id(part))
                if snapshot is None or not snapshot.is_intact():
                    name = self._names[i] if i < len(self._names) else "the case"
                    snapshot = self._parts[id(part)] = Snapshot([(name, part)], self._code)
                snapshots.append(snapshot)
        return snapshots


@contextmanager
def watching(source: object) -> Iterator[None]:
    """One trial. It must leave all that its source names as it was, or else the variants and later
    claims would get other cases. And it must not depend on luck that no seed could repeat."""
    snapshot, chance = Snapshot([("the source of cases", source)]), _global_random_state()
    try:
        yield
    finally:
        _refuse_edits([snapshot])
    if _global_random_state() != chance:
        refuse("the claim uses the global random state; give the random function a seed")


def _global_random_state() -> bytes:
    return pickle.dumps((random.getstate(), np.random.get_state()))


def _refuse_edits(snapshots: list[Snapshot]) -> None:
    edited = []
    for snapshot in snapshots:
        edited += snapshot.roll_back()
    if edited:
        refuse(f"the claim edited `{edited[0]}`")
