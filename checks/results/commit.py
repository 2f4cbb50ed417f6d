"""The commit that this copy of bcast comes from. The build runs this file too, to stamp it."""

import subprocess
from functools import cache
from pathlib import Path

ROOT = Path(__file__).parents[2]
STAMP = "checks/results/commit.txt"  # only in a built package


@cache
def commit() -> str:
    """Its hash, followed by "-dirty" if a file had been changed since; empty if it is not known."""
    if (ROOT / STAMP).exists():
        return (ROOT / STAMP).read_text("ascii")
    if not (ROOT / ".git").exists():
        return ""
    command = ["git", "describe", "--always", "--dirty", "--abbrev=12", "--exclude=*"]
    try:
        run = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
    except OSError:  # git is not installed
        return ""
    return run.stdout.strip()
