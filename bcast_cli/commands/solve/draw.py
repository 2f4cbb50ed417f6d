"""The picture that `bcast solve --draw` writes."""

from pathlib import Path

from bcast.errors import InputError
from bcast.files.builder import Record
from bcast.solvers.solution import Solution
from bcast_cli.commands.solve.destination import destination
from bcast_cli.shared.graph_input import located
from bcast_cli.shared.terminal import say
from checks.results.store import write_atomically


class PictureFile:
    """A bad destination is refused now, before any time is spent."""

    def __init__(self, out: Path, input_file: str) -> None:
        from bcast.drawing.picture import SVG_START, TIKZ_START

        self._out, self._is_svg = out, out.suffix.lower() == ".svg"
        if out.suffix.lower() not in (".svg", ".tex", ".tikz"):
            raise InputError(f"--draw {out}: the name must end in .svg, or in .tex for TikZ")
        self._target = destination("--draw", out, input_file, "picture", "graph.svg")
        old = self._target.read_bytes() if self._target.exists() else b""
        if old and not old.startswith((SVG_START.encode(), TIKZ_START.encode())):
            raise InputError(f"--draw {out}: that file exists, and bcast did not draw it")

    def write(self, record: Record, solution: Solution) -> None:
        """Replace the file in one step."""
        from bcast.drawing.picture import draw

        with located(record):
            picture = draw(record.graph, solution.broadcast)
        write_atomically(self._target, (picture.svg if self._is_svg else picture.tikz).encode())
        say(f"wrote {self._out}")
