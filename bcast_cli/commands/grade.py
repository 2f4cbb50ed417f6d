"""`bcast grade`: check a solution of one of the exercises."""

import signal
from pathlib import Path
from textwrap import indent, shorten
from typing import Annotated

import typer

from bcast_cli.shared.output import reserve, write
from checks.results.common import Provenance
from checks.results.grade import GradeResults, Step
from checks.results.store import load

_TASK = "validator, graphs, trees, reduction, tests or proof."
_SOLUTION = "A starter file, filled in. Or, after --, the command of a program in any language."
_OUT = "Folder for results.json and index.html, which keep the latest grade of each task."
_LIMIT = "Seconds for one run of the solution. Default: 10 to 60."


def grade(
    task: Annotated[str, typer.Argument(metavar="TASK", help=_TASK)],
    solution: Annotated[
        list[str] | None, typer.Argument(metavar="FILE | -- COMMAND...", help=_SOLUTION)
    ] = None,
    out: Annotated[Path, typer.Option(metavar="DIR", help=_OUT)] = Path("build/grade"),
    time_limit: Annotated[float | None, typer.Option(min=0.1, metavar="S", help=_LIMIT)] = None,
) -> None:
    """Check a solution of an exercise.

    The solution runs with your rights, and not in a sandbox.
    """
    from checks.teaching.grading import tasks

    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that the solution is stopped too
    solution = solution or []
    steps = tasks.steps(task, solution, time_limit)
    reserve(out, "grade")
    new = tasks.grade(task, solution, steps, _print)
    print(f"{task}: score {new.score:g} of 1")

    grades = {}
    if (out / "results.json").exists():
        earlier: GradeResults = load(out / "results.json", GradeResults)
        grades = {old.task: old for old in earlier.tasks}
    grades[task] = new
    in_order = [grades.pop(name) for name in tasks.TASKS if name in grades] + list(grades.values())
    write(out, GradeResults(provenance=Provenance.now(), tasks=in_order))
    if new.score < 1:
        raise typer.Exit(1)


def _print(step: Step) -> None:
    outcome = {True: "passed", False: "FAILED", None: "not tried"}[step.passed]
    print(f"{outcome:10}{step.name}", flush=True)
    if feedback := step.feedback:
        print(f"  {feedback.problem}")
        facts = {"input": feedback.input, "right answer": feedback.answer, "why": feedback.witness}
        for label, text in facts.items():
            if text:
                print(f"  {label:14}{shorten(text, 300, placeholder=' ... (the page has it all)')}")
        if feedback.stderr:
            print(f"  its last words:\n{indent(feedback.stderr, '    ')}", flush=True)
