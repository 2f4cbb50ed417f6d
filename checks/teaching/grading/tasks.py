"""The six tasks in order of difficulty, and the grading of a solution."""

import shlex
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

import networkx as nx

from bcast.definitions import Graph
from bcast.errors import InputError
from checks.cases.lists import CONNECTED, PLANAR_CUBIC, TREES
from checks.results.common import Provenance
from checks.results.grade import Grade, Step, TaskText
from checks.teaching.grading import program, proof, questions, testing
from checks.teaching.grading.program import Ask, Stage
from generators import named_planar_cubic, random_tree, shaped_tree

STARTERS = Path(__file__).parent / "starters"
SECONDS_FOR_A_FILE = 60  # for one run of a test, or of Coq


def _long_graphs() -> Iterator[Graph]:
    yield from (nx.cycle_graph(15), nx.ladder_graph(10), random_tree(30, seed=1))
    yield from (nx.path_graph(40), nx.cycle_graph(41))


def _random_trees() -> Iterator[Graph]:
    return (random_tree(n, seed=n) for n in (15, 20, 25, 30, 40, 60, 100, 200, 300))


def _extreme_trees() -> Iterator[Graph]:
    """A table for each vertex, with a row and a column for each distance, is quick on these."""
    orders = {"path": 100, "caterpillar": 120, "spider": 150, "lobster": 200, "binary": 500}
    yield from (shaped_tree(shape, n, seed=1) for shape, n in orders.items())
    yield nx.star_graph(600)


class Task(NamedTuple):
    """What the student writes, and how it is graded."""

    file: str
    title: str
    held_against: str
    grade_file: Callable[[Path, float], Iterable[Step]] | None = None  # for a test or a proof
    ask: Ask | None = None  # for a program, which is tried on the `stages`
    stages: Sequence[Stage] = ()


TASKS = {
    "validator": Task(
        "validator.py",
        "Test (B1) and (B2)",
        "values at the limit and one past it",
        ask=questions.validity,
        stages=[
            Stage("all values on graphs with up to 3 vertices", partial(CONNECTED.up_to, 3)),
            Stage("graphs with 4 or 5 vertices", partial(CONNECTED.up_to, 5, start=4)),
            Stage("long graphs with up to 41 vertices", _long_graphs, large=True),
        ],
    ),
    "graphs": Task(
        "graphs.py",
        "Find α_b by brute force",
        "all connected graphs with up to 7 vertices",
        ask=questions.alpha_b,
        stages=[
            Stage("all connected graphs with up to 5 vertices", partial(CONNECTED.up_to, 5)),
            Stage("all with 6", partial(CONNECTED.of_order, 6)),
            Stage("all with 7", partial(CONNECTED.of_order, 7)),
        ],
    ),
    "trees": Task(
        "trees.py",
        "Find α_b of a tree in polynomial time",
        "all small trees, then random and extreme ones with hundreds of vertices",
        ask=questions.alpha_b,
        stages=[
            Stage("all trees with up to 7 vertices", partial(TREES.up_to, 7)),
            Stage("all with 8 to 11", partial(TREES.up_to, 11, start=8)),
            Stage("random trees with up to 300", _random_trees, large=True),
            Stage("extreme shapes with up to 601", _extreme_trees, large=True),
        ],
    ),
    "reduction": Task(
        "reduction.py",
        "Build the paper's G from H",
        "the order 32n, the degree 4, 21n endvertices, planarity, and the identity for α_b",
        ask=questions.reduction,
        stages=[
            Stage("all planar cubic H with up to 8 vertices", partial(PLANAR_CUBIC.up_to, 8)),
            Stage("all with 10", partial(PLANAR_CUBIC.of_order, 10)),
            Stage("the dodecahedron", lambda: [named_planar_cubic("dodecahedron")]),
        ],
    ),
    "tests": Task(
        "tests.py",
        "Write a test that catches wrong solvers",
        "the right solver, and six that are subtly wrong",
        grade_file=testing.grade,
    ),
    "proof": Task(
        "proof.v",
        "Finish two proofs in Coq",
        "Coq, with the statements unchanged and nothing admitted",
        grade_file=proof.grade,
    ),
}


def texts() -> list[TaskText]:
    """The tasks as a student gets them."""
    return [
        TaskText(
            name=name,
            file=task.file,
            title=task.title,
            held_against=task.held_against,
            starter=(STARTERS / task.file).read_text("utf-8"),
        )
        for name, task in TASKS.items()
    ]


def steps(name: str, solution: Sequence[str], seconds: float | None = None) -> Iterable[Step]:
    """Grade step by step. The solution is a filled-in starter file, or a command."""
    if name not in TASKS:
        raise InputError(f"no task is called {name!r}; there are {', '.join(TASKS)}")
    if not solution:
        raise InputError(f"name the solution too, as in `bcast grade {name} {TASKS[name].file}`")
    task, file = TASKS[name], Path(solution[0])
    is_a_starter = len(solution) == 1 and file.suffix == Path(task.file).suffix
    if is_a_starter and not file.is_file():
        raise InputError(f"{file}: no such file; `bcast exercises DIR` writes the starter files")
    if task.grade_file and is_a_starter:
        return task.grade_file(file, seconds or SECONDS_FOR_A_FILE)
    if not task.ask:
        raise InputError(
            f"the task {name} takes one file, such as `bcast grade {name} {task.file}`"
        )
    if len(solution) == 1 and file.suffix in (".c", ".cc", ".cpp", ".go", ".java", ".js", ".rs"):
        raise InputError(
            f"{file}: give the command that runs it, as in `bcast grade {name} -- ./a.out`"
        )
    command = [sys.executable, *solution] if is_a_starter else solution
    return program.grade(command, task.ask, task.stages, seconds)


def grade(
    name: str, solution: Sequence[str], to_do: Iterable[Step], on_step: Callable[[Step], None]
) -> Grade:
    """Take the steps, and give the share of them that passed as the score."""
    start, done = time.monotonic(), []
    for step in to_do:
        done.append(step)
        on_step(step)
    # The starter of a test or a proof already passes its first step, so that earns nothing.
    counted = done[1:] if TASKS[name].grade_file else done
    return Grade(
        task=name,
        solution=shlex.join(solution).encode(errors="backslashreplace").decode(),
        date=Provenance.now().date,
        score=round(sum(bool(step.passed) for step in counted) / len(counted), 3),
        steps=done,
        seconds=round(time.monotonic() - start, 1),
    )
