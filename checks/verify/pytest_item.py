"""A claim as a test of pytest. `bcast_cli/pytest_plugin.py` makes one for each claim."""

from functools import partial
from pathlib import Path
from typing import Any

import pytest

from checks.engine.claim import Claim, Scale
from checks.engine.rewrite import NOT_REACHED
from checks.processes.child import CAN_FORK
from checks.results.verify import HOLDS
from checks.verify.own import Files, find_in
from checks.verify.running import Finder, check_each


class ClaimItem(pytest.Item):
    """It passes if the claim holds in the quick profile."""

    def __init__(self, *, claim: Claim, **arguments: Any) -> None:
        super().__init__(**arguments)
        self.claim = claim

    def runtest(self) -> None:
        # A forked process has the claim already. Any other must load the file again.
        find: Finder = (
            (lambda id: ("beyond", self.claim))
            if CAN_FORK
            else partial(find_in, Files((self.path,), Path.cwd()))
        )
        [result] = check_each(find, [self.claim.id], Scale(), jobs=1)
        if result.verdict not in HOLDS:
            lines = [f"{result.id} is {result.verdict}", *result.reasons()]
            pytest.fail("\n  ".join(lines), pytrace=False)
        for note in result.note.splitlines():
            if note.endswith(NOT_REACHED):
                self.warn(pytest.PytestWarning(note))

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.path, self.claim.predicate.__code__.co_firstlineno - 1, self.name
