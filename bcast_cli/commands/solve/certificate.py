"""The file that `bcast solve --certificate` writes, and what is said about it."""

from pathlib import Path

from bcast.errors import InputError
from bcast.files.builder import Record
from bcast.solvers.certifying import make_certificate
from bcast.solvers.solution import Solution
from bcast_cli.commands.solve.destination import destination
from bcast_cli.commands.solve.task import Bounds
from bcast_cli.shared import answers
from bcast_cli.shared.graph_input import located
from bcast_cli.shared.terminal import say
from checks.results.store import write_atomically


class CertificateFile:
    """A bad destination is refused now, before any time is spent."""

    def __init__(self, out: Path, input_file: str) -> None:
        self._out = out
        self._target = destination("--certificate", out, input_file, "certificate", "proof.json")
        if self._target.exists():
            with self._target.open("rb") as file:
                start = file.read(200)
            if start and b'"kind":"certificate"' not in b"".join(start.split()):
                raise InputError(f"--certificate {out}: that file exists and is not a certificate")

    def write(self, record: Record, solution: Solution, time_limit: float | None) -> None:
        """Replace the file in one step, and say how much of the answer it proves."""
        with located(record), Bounds("certificate") as known:
            made = make_certificate(
                record.graph, solution.broadcast, time_limit=time_limit, progress=known.improve
            )
        write_atomically(self._target, made.to_json().encode())
        proved = answers.bounds(made.weight, made.upper_bound)
        if solution.upper_bound >= made.upper_bound:
            say(f"wrote {self._out}, which proves {proved}")
            return
        source = "CP-SAT and its reductions" if solution.method == "exact" else "that method"
        say(
            f"wrote {self._out}, which proves only {proved}; the bound {solution.upper_bound} "
            f"of the method {solution.method} rests on {source}"
        )
