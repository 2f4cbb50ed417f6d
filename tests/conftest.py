import os
import shutil
import subprocess
import sys

import pytest
from hypothesis import HealthCheck, settings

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
            check=False,
            **({"cwd": tmp_path, "encoding": "utf-8", "timeout": 600} | options),
        )

    return run


@pytest.fixture
def planted(tmp_path):
    """Copy the source to source/, replace text in a file, and give an environment that runs it."""

    from benchmarks.mutation.sandbox import copy_source  # which Windows cannot import

    def plant(file, right, wrong):
        source = tmp_path / "source"
        if not source.exists():
            copy_source(source)
        text = (source / file).read_text("utf-8")
        assert right in text
        (source / file).write_text(text.replace(right, wrong), "utf-8")
        return os.environ | {"PYTHONPATH": str(source), "PYTHONSAFEPATH": "1"}

    return plant


@pytest.fixture
def nauty():
    """Run a program of nauty, such as "geng -q 4". Debian puts `nauty-` before its name."""

    def run(command, stdin=None, *, text=True):
        name, *arguments = command.split()
        program = shutil.which(f"nauty-{name}") or shutil.which(name)
        assert program, f"nauty's {name} is not installed"
        return subprocess.check_output([program, *arguments], input=stdin, text=text)

    return run
