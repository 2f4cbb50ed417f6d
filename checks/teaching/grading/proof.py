"""Grade a Coq file: each lemma must have the starter's statement, and rest on nothing admitted."""

import re
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from bcast.errors import InputError
from checks.processes.program import Output, run_program
from checks.proofs.audit import CLOSED
from checks.proofs.program import CoqError, command
from checks.results.grade import Feedback, Step

STARTER = Path(__file__).parent / "starters" / "proof.v"

# Coq itself compares the statements, down to the definition of g.
_CHECK = """
Require Starter Solution.
Definition same : ltac:(let statement := type of Starter.{0} in exact statement) := Solution.{0}.
Print Assumptions same.
"""


def grade(file: Path, seconds: float) -> Iterator[Step]:
    """The file must compile. Then there is one step for each lemma of the starter."""
    try:
        compiler = command("coqc")
    except CoqError as error:
        raise InputError(f"the task `proof` needs Coq, and {error}") from None
    with TemporaryDirectory(prefix="bcast-proof-") as folder:

        def coqc(module: str, text: str) -> Output:
            Path(folder, f"{module}.v").write_text(text, "utf-8")
            return run_program([*compiler, "-q", f"{module}.v"], "", seconds, Path(folder))

        starter = STARTER.read_text("utf-8")
        if coqc("Starter", starter).problem:
            raise InputError("this Coq cannot compile the starter file; it is tested with 8.16")
        compiled = coqc("Solution", file.read_text("utf-8-sig", errors="replace"))
        broken = _not_compiled(compiled, file) if compiled.problem else None
        yield Step(name="Coq accepts the file", passed=not broken, feedback=broken)
        for lemma in re.findall(r"^Lemma (\w+)", starter, re.M):
            fault = None if broken else _fault(lemma, coqc("Check", _CHECK.format(lemma)))
            yield Step(name=f"proves {lemma}", passed=None if broken else not fault, feedback=fault)


def _not_compiled(run: Output, file: Path) -> Feedback:
    problem = "does not accept the file" if run.problem.startswith("crashed") else run.problem
    return Feedback(problem=f"Coq {problem}", stderr=run.stderr.replace("./Solution.v", file.name))


def _fault(lemma: str, run: Output) -> Feedback | None:
    if run.problem:
        return Feedback(problem=f"{lemma} is missing, or its statement or g has been changed")
    if CLOSED in run.lines:
        return None
    assumed = [line.split()[0] for line in run.lines if line.startswith("Solution.")]
    names = ", ".join(assumed).replace("Solution.", "") or "an axiom"
    if names == lemma:
        return Feedback(problem=f"{lemma} is still admitted; finish its proof, and end it with Qed")
    return Feedback(problem=f"{lemma} still rests on something admitted or assumed: {names}")
