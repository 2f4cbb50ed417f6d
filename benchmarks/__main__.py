"""Run the benchmark. A fault exits with 1; a missed target is reported and does not."""

import argparse
import os
import platform
import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from bcast import BcastError
from benchmarks import judge
from benchmarks.cases import all_cases
from benchmarks.measure import measure
from benchmarks.results import Benchmark, Case
from benchmarks.tables import markdown
from checks.results import store
from checks.results.common import Provenance


def _machine() -> str:
    processor = platform.processor() or platform.machine()
    with suppress(OSError, IndexError):
        info = Path("/proc/cpuinfo").read_text().partition("model name")[2]
        processor = info.splitlines()[0].partition(":")[2].strip()
    return f"{processor}, {os.cpu_count()} cores, {platform.system()}"


def run(cases: Sequence[Case], other: Path | None = None) -> Benchmark:
    """Measure the cases one after another. A case that fails does not stop the others."""
    measurements, beside, faults = [], [], []
    for i, case in enumerate(cases, 1):
        print(f"[{i}/{len(cases)}] {case.family} {case.order:,} {case.method}", file=sys.stderr)
        try:
            measurements.append(measure(case))
        except BcastError as error:
            faults.append(str(error))
        if other and case.method != "countg":
            with suppress(BcastError):  # it may lack the command
                beside.append(measure(case, other))
    return Benchmark(
        provenance=Provenance.now(),
        machine=_machine(),
        measurements=measurements,
        targets=judge.targets(measurements, cases),
        faults=faults + judge.disagreements(measurements + beside),
        beside=beside,
    )


def main(arguments: Sequence[str] | None = None) -> int:
    """The exit code."""
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("--out", type=Path, default=Path("build/bench"), help="output folder")
    parser.add_argument("--quick", action="store_true", help="only each method on one small tree")
    parser.add_argument("--methods", nargs="+", metavar="NAME", help="only the cases of these")
    parser.add_argument("--beside", type=Path, metavar="DIR", help="also run the source in DIR")
    options = parser.parse_args(arguments)
    try:
        options.out.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        parser.error(f"cannot use {options.out}: {error.strerror}")
    planned = all_cases(quick=options.quick)
    planned = [case for case in planned if case.method in (options.methods or [case.method])]
    results = run(planned, options.beside)
    store.save(options.out / "results.json", results)
    store.write_atomically(options.out / "results.md", markdown(results).encode())
    for t in results.targets:
        print(f"{'met' if t.met else 'MISSED':7}{t.case}: {t.measured} (target: {t.goal})")
    for fault in results.faults:
        print(f"FAULT  {fault}")
    print(f"wrote results.md and results.json to {options.out}", file=sys.stderr)
    return 1 if results.faults else 0


if __name__ == "__main__":
    try:
        sys.exit(main())
    except KeyboardInterrupt:
        sys.exit(130)
