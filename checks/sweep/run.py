"""Drive one shard of a sweep: cut it into chunks, add up their totals, and keep a checkpoint.

The checkpoint holds the totals together with the ranges that they cover, and is replaced in one
step. So whenever the process dies, each graph is either counted once or still to do.
"""

import time
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager
from copy import deepcopy
from importlib.metadata import version
from pathlib import Path

from msgspec import Struct
from msgspec.structs import replace

from bcast.errors import InputError, UnfinishedError
from checks.results import store
from checks.results.sweep import Checkpoint, Family, SweepResults, Totals, outcome_of
from checks.sweep import cubic, folder, trees
from checks.sweep.executors import Workers, completed
from checks.sweep.merge import missing_shards
from checks.sweep.totals import add
from generators.cubic_list import codes
from generators.tree_list import count_trees

VERSION = version("bcast")
SECONDS_BETWEEN_CHECKPOINTS = 1
TREES_PER_CHUNK = (500, 10_000)  # the least and the most; a hundredth of the shard if possible


class Chunk(Struct, frozen=True):
    """All that a worker needs to know."""

    version: str
    order: int
    span: tuple[int, int]  # within the shard's own sequence
    positions: range  # within the list
    code: bytes | None  # the one cubic graph; trees are computed from their positions

    def __str__(self) -> str:
        return f"the chunk that starts at position {self.positions[0]}"


def length_of_list(family: Family, order: int) -> int:
    """How many graphs there are. An impossible or too large order is refused."""
    return count_trees(order) if family == "trees" else len(codes(order))


def run(
    start: Checkpoint,
    out: Path,
    workers: AbstractContextManager[Workers],
    on_progress: Callable[[int], None] = lambda done: None,
) -> SweepResults:
    """Do what the checkpoint leaves to do, and store the results in the folder `out`."""
    listed = length_of_list(start.family, start.order)
    positions = start.shard.positions(listed)
    if start.done and start.done[-1][1] > len(positions):
        raise InputError(f"{out / folder.CHECKPOINT} counts more graphs than this sweep has")
    state, began, next_save = start, time.monotonic(), 0.0
    with workers as available:
        try:
            store.save(out / folder.CHECKPOINT, state)
            for chunk, totals in completed(available, examine, _chunks(start, positions)):
                elapsed = time.monotonic() - began
                state = replace(
                    state,
                    done=_with_span(state.done, chunk.span),
                    totals=add(state.totals, totals),
                    seconds=round(start.seconds + elapsed, 3),
                )
                if elapsed >= next_save:
                    store.save(out / folder.CHECKPOINT, state)
                    next_save = elapsed + SECONDS_BETWEEN_CHECKPOINTS
                on_progress(state.totals.graphs)
        except UnfinishedError as error:
            raise UnfinishedError(f"{error}; the same command resumes the sweep") from error
        finally:
            store.save(out / folder.CHECKPOINT, state)
    results = _results(state, listed)
    folder.finish(out, results)
    return results


def examine(chunk: Chunk) -> Totals:
    """The work of one chunk. This runs in a worker, perhaps on another machine."""
    if chunk.version != VERSION:
        raise InputError(f"a worker has bcast {VERSION}, and this command is {chunk.version}")
    try:
        if chunk.code is None:
            return trees.examine(chunk.order, chunk.positions)
        return cubic.examine(chunk.positions[0], chunk.code)
    except Exception as error:
        raise UnfinishedError(f"{chunk} raised {type(error).__name__}: {error}") from error


def _chunks(start: Checkpoint, positions: range) -> Iterator[Chunk]:
    least, most = TREES_PER_CHUNK
    size = min(max(least, len(positions) // 100), most) if start.family == "trees" else 1
    ends = [0, *(end for span in start.done for end in span), len(positions)]
    for gap_start, gap_stop in zip(ends[::2], ends[1::2], strict=True):
        for a in range(gap_start, gap_stop, size):
            b = min(a + size, gap_stop)
            code = None if start.family == "trees" else codes(start.order)[positions[a]]
            yield Chunk(VERSION, start.order, (a, b), positions[a:b], code)


def _with_span(done: list[tuple[int, int]], span: tuple[int, int]) -> list[tuple[int, int]]:
    """Neighbouring ranges fuse, so there are never more of them than chunks in flight, plus one."""
    fused: list[tuple[int, int]] = []
    for a, b in sorted([*done, span]):
        fused.append((fused.pop()[0] if fused and fused[-1][1] == a else a, b))
    return fused


def _results(state: Checkpoint, listed: int) -> SweepResults:
    """Confirm the extremal trees, and draw every graph that the results mention."""
    totals = deepcopy(state.totals)
    extremal = [example for extreme in totals.extremes.values() for example in extreme.examples]
    distinct = {example.position: example for example in extremal}
    unconfirmed = [e for p in sorted(distinct) if (e := trees.dispute(state.order, distinct[p]))]
    unexpected = [e for t in totals.checks.values() for e in (t.first_failed, t.first_undecided)]
    illustrate = trees.illustrate if state.family == "trees" else cubic.illustrate
    for example in filter(None, [*extremal, *unconfirmed, *unexpected]):
        illustrate(state.order, example)
    return SweepResults(
        provenance=state.provenance,
        family=state.family,
        order=state.order,
        listed=listed,
        shards=[state.shard],
        complete=totals.graphs == listed,
        missing=missing_shards([state.shard], listed),
        outcome=outcome_of(totals, unconfirmed),
        seconds=state.seconds,
        totals=totals,
        unconfirmed=unconfirmed,
    )
