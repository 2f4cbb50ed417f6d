"""A plugin for pytest, which makes a test of each claim in a test file, whatever its name."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pytest

if TYPE_CHECKING:
    from checks.engine.claim import Claim


def pytest_pycollect_makeitem(collector: pytest.Collector, name: str, obj: Any) -> Any:
    """pytest loads this plugin for every project, so it does not import the engine itself."""
    engine = sys.modules.get("checks.engine.claim")
    if engine and isinstance(obj, engine.Claim):
        return ClaimItem.from_parent(collector, name=name, claim=obj)
    return None


class ClaimItem(pytest.Item):
    """It passes if the claim holds in the quick profile."""

    def __init__(self, *, claim: "Claim", **arguments: Any) -> None:
        super().__init__(**arguments)
        self.claim = claim

    def runtest(self) -> None:
        from checks.engine.claim import Scale
        from checks.engine.judge import judge
        from checks.results.verify import HOLDS

        result = judge(self.claim, "beyond", Scale())
        if result.verdict not in HOLDS:
            lines = [f"{result.id} is {result.verdict}", *result.reasons()]
            pytest.fail("\n  ".join(lines), pytrace=False)

    def reportinfo(self) -> tuple[Path, None, str]:
        return self.path, None, self.name
