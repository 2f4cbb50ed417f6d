"""The real code of one statement: as a test, for z3, and in Coq."""

import inspect
import re
from dataclasses import replace

from bcast.errors import BcastError
from checks.engine.claim import Scale
from checks.engine.search import search
from checks.proofs.program import SOURCES
from checks.results.lesson import Journey
from checks.teaching.lesson import minimum
from checks.teaching.lesson.minimum import g


def journey() -> Journey:
    """The code of each stage, and the test's counterexample before and after shrinking."""
    guess, scale = minimum.guess, Scale()
    assert callable(guess.cases)
    cases = guess.cases(scale)
    found = search(guess.predicate, replace(cases, shrink=None), {})
    shrunk = search(guess.predicate, guess.cases(scale), {})
    if not found.counterexample or not shrunk.counterexample:
        raise BcastError("the lesson's false guess was not refuted")
    p1, q1, p2, q2, d = shrunk.case
    for_z3 = inspect.getsource(minimum.repaired.predicate)
    _, _, without_docstring = inspect.getsource(minimum).partition("\n\n")
    return Journey(
        test=without_docstring.removesuffix(for_z3),
        tried=found.cases,
        found=found.counterexample.text,
        shrunk=shrunk.counterexample.text,
        values=(g(p1, q1, d), g(p2, q2, d), g(max(p1, p2), min(q1, q2), d)),
        for_z3=for_z3,
        coq="\n\n".join(
            [
                _coq("Bounds", "Definition g "),
                _coq("Algorithm", "Definition meet "),
                _coq("Arithmetic", "Lemma meet_cases "),
                _coq("Arithmetic", "Lemma g_meet "),
            ]
        ),
    )


def _coq(file: str, start: str) -> str:
    """The paragraph of this file in Trees/ that starts so."""
    text = (SOURCES / "Trees" / f"{file}.v").read_text("utf-8")
    return re.split(r"\n(?=\n|Definition|\(\*)", text[text.index(start) :])[0]
