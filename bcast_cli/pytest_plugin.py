"""A plugin for pytest, which makes a test of each claim in a test file, whatever its name.

pytest loads it in every project, and a project may have a package `checks` of its own. So nothing
of ours is imported until a test file has declared a claim.
"""

import sys
from typing import Any

import pytest


def pytest_pycollect_makeitem(collector: pytest.Collector, name: str, obj: Any) -> Any:
    engine = sys.modules.get("checks.engine.claim")
    if not isinstance(obj, getattr(engine, "Claim", ())):
        return None
    from checks.verify.pytest_item import ClaimItem

    return ClaimItem.from_parent(collector, name=name, claim=obj)
