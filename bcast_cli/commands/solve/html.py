"""The page that `bcast solve --html` writes once every graph has its answer."""

from pathlib import Path

from bcast.errors import InputError
from bcast.files.builder import Record
from bcast.solvers.solution import Solution
from bcast_cli.commands.solve.destination import destination
from bcast_cli.shared.terminal import say
from checks.results.solve import SolvedGraph
from checks.results.store import write_atomically


class Page:
    """Collects the answers. A bad destination is refused now, before any time is spent."""

    def __init__(self, out: Path, input_file: str) -> None:
        self._out = out
        self._target = destination("--html", out, input_file, "page", "graph.html")
        self._graphs: list[SolvedGraph] = []
        # The input may also reach us through a pipe, where its name cannot be known.
        if self._target.exists() and out.suffix.lower() not in (".html", ".htm"):
            with self._target.open("rb") as file:
                if file.read(15).lower() not in (b"", b"<!doctype html>"):
                    raise InputError(f"--html {out}: that file exists and is not a web page")

    def add(self, record: Record, solution: Solution) -> None:
        """Put a graph on the page."""
        self._graphs.append(
            SolvedGraph.of(
                record.graph,
                solution.broadcast,
                name=(record.omissions() or [record.where])[0],
                upper_bound=solution.upper_bound,
                optimal=solution.optimal,
                method=solution.method,
            )
        )

    def write(self) -> None:
        """Replace the file in one step."""
        from reports.solve_page import limits_met, render

        write_atomically(self._target, render(self._graphs).encode())
        for line in limits_met(self._graphs):
            say(line)
        is_picture = self._out.suffix.lower() in (".svg", ".tex")
        say(f"wrote {self._out}" + is_picture * ", which is a web page; --draw writes a picture")
