"""Measure how many mutants `verify` and a short `fuzz` catch, of those that change an answer.

Exits 1 if that is less than 95%. docs/development/mutation-testing.md has the method.
"""

import argparse
import compileall
import multiprocessing
import platform
import py_compile
import sys
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.mutation import measure, mutants, sandbox, summary


def _options() -> argparse.Namespace:
    parser = argparse.ArgumentParser("python -m benchmarks.mutation", description=__doc__)
    parser.add_argument("paths", nargs="*", metavar="PATH", help="mutate only these")
    parser.add_argument("--seed", type=int, default=22)
    parser.add_argument("--size", type=int, default=150, help="of the sample")
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument(
        "--only",
        type=int,
        nargs="+",
        metavar="NUMBER",
        help="only these mutants of the sample, which are judged even if no answer differs",
    )
    parser.add_argument("--out", type=Path, default=Path("build/mutation.md"))
    options = parser.parse_args()
    if options.size < 1 or options.jobs < 1:
        parser.error("--size and --jobs must be positive")
    return options


def run(options: argparse.Namespace, source: Path) -> int:
    """Print the report as it grows, and keep a copy of it in a file."""
    for path in options.paths:
        if Path(path).parts[:1] != ("bcast",) or not (source / path).exists():
            print(f"{path} is no file or folder in bcast/", file=sys.stderr)
            return 2
    places = mutants.places(source, options.paths or mutants.TARGETS)
    chosen = dict(enumerate(mutants.sample(places, options.size, options.seed), 1))
    if unknown := set(options.only or ()) - set(chosen):
        print(f"the sample has no mutant {min(unknown)}", file=sys.stderr)
        return 2
    chosen = {number: chosen[number] for number in options.only or chosen}
    options.out.parent.mkdir(parents=True, exist_ok=True)
    lines: list[str] = []

    def emit(line: str) -> None:
        print(line, flush=True)
        lines.append(line)
        options.out.write_text("\n".join(lines) + "\n", encoding="utf-8")

    emit(
        f"Seed {options.seed}: {len(chosen)} of {sum(map(len, places)):,} mutants at "
        f"{len(places):,} places. {platform.machine()}, Python {platform.python_version()}.\n"
    )
    sandbox.preload()
    outcomes = []
    with ProcessPoolExecutor(options.jobs, multiprocessing.get_context("fork")) as pool:
        suites: list[measure.Suite] = ["answers", "judges"]
        answers, judges = pool.map(partial(measure.baseline, source=source, mutants=chosen), suites)
        for base in (answers, judges):
            seconds = sum(usual.seconds for usual in base.usual.values())
            emit(f"Unmutated, the {base.suite} are {len(base.usual)} tasks of {seconds:.0f} s.\n")
        for objection in judges.unfit:
            emit(f"LEFT OUT, because it objects to the unmutated code: {objection}\n")
        examine = partial(measure.examine, source, answers, judges, bool(options.only))
        for number, outcome in zip(chosen, pool.map(examine, chosen, chosen.values()), strict=True):
            text = (source / chosen[number].path).read_text("utf-8")
            emit(summary.entry(number, chosen[number], text, outcome))
            outcomes.append(outcome)
    emit(summary.totals(outcomes))
    emit(f"It all took {sandbox.cpu_seconds() / 60:.1f} minutes of CPU time.")
    return int(summary.share_caught(outcomes) < summary.TARGET or bool(judges.unfit))


def main() -> int:
    """Measure a copy of the source, so that edits in the meantime change nothing."""
    options = _options()
    with TemporaryDirectory(prefix="bcast-source-") as source:
        sandbox.copy_source(Path(source))
        # These notice a mutant even if it has the size and the date of the original.
        by_hash = py_compile.PycInvalidationMode.CHECKED_HASH
        compileall.compile_dir(source, quiet=1, invalidation_mode=by_hash)
        return run(options, Path(source))


if __name__ == "__main__":
    sys.exit(main())
