"""Measure one case in a process of its own, so that the peak memory is that case's alone."""

import os
import resource
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

import msgspec
from msgspec.structs import astuple

from bcast import BcastError
from benchmarks import cases, commands
from benchmarks.results import Case, Measurement

OTHER_TIME_LIMIT = 40


def measure(case: Case, other: Path | None = None) -> Measurement:
    """Run the case in a new process. Raises BcastError with the cause if that fails.

    With `other`, it runs on the source in that folder, such as a release, and gets less time.
    """
    here, limit = Path(__file__).parent, OTHER_TIME_LIMIT if other else cases.TIME_LIMIT
    with TemporaryDirectory() as folder:
        Path(folder, "benchmarks").symlink_to(here)  # ours comes before the other one
        child = subprocess.run(
            [sys.executable, "-m", "benchmarks.measure", *map(str, (*astuple(case), limit))],
            cwd=folder,
            env=os.environ | {"PYTHONPATH": str((other or here.parent).resolve())},
            capture_output=True,
            text=True,
            check=False,
        )
    if child.returncode != 0:
        cause = child.stderr.strip().rpartition("\n")[2] or f"exit code {child.returncode}"
        raise BcastError(f"{case.method} on {case.family} of order {case.order}: {cause}")
    return msgspec.json.decode(child.stdout, type=Measurement)


def _peak_bytes() -> int:
    with suppress(OSError):  # on Linux, ru_maxrss would include the parent's peak
        return 1024 * int(Path("/proc/self/status").read_text().partition("VmHWM:")[2].split()[0])
    return commands.peak_bytes(resource.getrusage(resource.RUSAGE_SELF))


def _measure_here(case: Case, time_limit: float) -> Measurement:
    cases.warm_up(case)
    idle = _peak_bytes()
    seconds = cpu_seconds = 0.0
    count = weight = upper_bound = 0
    for G in cases.graphs(case.family, case.order):
        start, cpu_start = time.perf_counter(), time.process_time()
        solution = cases.solve(G, case.method, time_limit)
        seconds += time.perf_counter() - start
        cpu_seconds += time.process_time() - cpu_start
        count += 1
        weight += solution.weight
        upper_bound += solution.upper_bound
    return Measurement(
        case=case,
        graphs=count,
        seconds=seconds,
        cpu_seconds=cpu_seconds,
        peak_bytes=_peak_bytes(),
        idle_bytes=idle,
        weight=weight,
        upper_bound=upper_bound,
    )


if __name__ == "__main__":
    family, order, method, limit = sys.argv[1:]
    run = commands.measure if method in commands.COMMANDS else _measure_here
    print(msgspec.json.encode(run(Case(family, int(order), method), float(limit))).decode())
