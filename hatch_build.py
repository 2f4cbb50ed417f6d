"""Stamp a wheel or an sdist with its commit, for the provenance of results."""

import runpy
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class StampCommit(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        module = runpy.run_path(str(Path(self.root, "checks/results/commit.py")))
        if version != "editable":  # which asks git at each run
            self._scratch = TemporaryDirectory()
            stamp = Path(self._scratch.name, "commit.txt")
            stamp.write_text(module["commit"](), "ascii")
            build_data["force_include"][str(stamp)] = module["STAMP"]
