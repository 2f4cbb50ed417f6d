"""Grade a student's test of a solver: it must accept the right one, and catch each wrong one."""

import json
import sys
from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from typing import Any

import networkx as nx

import bcast
from bcast.definitions import weight
from checks.cases.lists import CONNECTED, TREES
from checks.processes.program import run_program
from checks.results.grade import Feedback, Step
from checks.teaching.grading import questions
from checks.teaching.grading.solvers import RIGHT, WRONG, Solver
from generators.common import graph_of


def grade(file: Path, seconds: float) -> Iterator[Step]:
    """A test that rejects the right solver would catch all others, so it is not tried on them."""
    outcome = _outcome(file, RIGHT, seconds)
    alarm = outcome if isinstance(outcome, Feedback) else _false_alarm(outcome)
    yield Step(name="accepts the right solver", passed=not alarm, feedback=alarm)
    revealed = False  # only the first solver that it misses is given away
    for number, (flaw, solver) in enumerate(WRONG.items(), 1):
        name = f"catches wrong solver {number}"
        if alarm:
            yield Step(name=name, passed=None)
        elif isinstance(outcome := _outcome(file, flaw, seconds), Feedback):
            yield Step(name=name, passed=False, feedback=outcome)
        elif outcome["rejected"]:
            yield Step(name=f"{name}, which {flaw}", passed=True)
        else:
            yield Step(
                name=name, passed=False, feedback=None if revealed else first_mistake(solver)
            )
            revealed = True


def _outcome(file: Path, name: str, seconds: float) -> dict[str, Any] | Feedback:
    """What `solvers.main` reports, or why it did not. A crash catches no solver."""
    command = [sys.executable, "-P", "-m", "checks.teaching.grading.solvers", str(file), name]
    run = run_program(command, "", seconds)
    if run.problem or not run.lines or not run.lines[-1].startswith('{"rejected"'):
        return Feedback(problem=f"the test {run.problem or 'ended early'}", stderr=run.stderr)
    return dict(json.loads(run.lines[-1]))


def _false_alarm(outcome: dict[str, Any]) -> Feedback | None:
    problem = f"the test rejects the right solver: {outcome['message']}"
    if not outcome["last"]:
        return Feedback(
            problem=problem if outcome["rejected"] else "the test never calls the solver"
        )
    if not outcome["rejected"]:
        return None
    [question] = questions.alpha_b(graph_of(*outcome["last"][0]))
    return question.feedback(problem)


def first_mistake(solver: Solver) -> Feedback:
    """The first graph on which the solver is wrong, among small graphs, trees and then paths."""
    paths = (nx.path_graph(n) for n in range(10, 200))
    for G in chain(CONNECTED.up_to(6), TREES.up_to(9, start=7), paths):
        f = solver(G)
        violation = bcast.find_violation(G, f)
        if violation or weight(f) != bcast.broadcast_independence_number(G):
            [question] = questions.alpha_b(G)
            fault = violation or f"its weight is only {weight(f)}"
            return question.feedback(
                f"the test lets it pass, and it is wrong on this input: {fault}"
            )
    raise AssertionError("a wrong solver has made no mistake")
