import os
import subprocess
import sys

import pytest
from hypothesis import HealthCheck, settings

from benchmarks.mutation.sandbox import copy_source

settings.register_profile(
    "tests",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=50,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("tests")


@pytest.fixture
def cli(tmp_path):
    """Run the real `bcast` command in an empty folder; stdin and the output are text."""

    def run(*arguments, stdin="", **options):
        return subprocess.run(
            [sys.executable, "-m", "bcast_cli", *map(str, arguments)],
            input=stdin,
            capture_output=True,
            encoding="utf-8",
            check=False,
            **({"cwd": tmp_path, "timeout": 600} | options),
        )

    return run


@pytest.fixture
def planted(tmp_path):
    """Copy the source to source/, replace text in a file, and give an environment that runs it."""

    def plant(file, right, wrong):
        source = tmp_path / "source"
        if not source.exists():
            copy_source(source)
        text = (source / file).read_text("utf-8")
        assert right in text
        (source / file).write_text(text.replace(right, wrong), "utf-8")
        return os.environ | {"PYTHONPATH": str(source), "PYTHONSAFEPATH": "1"}

    return plant
