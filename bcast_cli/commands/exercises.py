"""`bcast exercises`: write the starter files and the page of tasks."""

from pathlib import Path
from typing import Annotated

import typer

from bcast.errors import InputError
from bcast_cli.shared.output import require_writable
from bcast_cli.shared.terminal import say
from checks.results.common import Provenance
from checks.results.grade import Sheet
from checks.results.store import write_atomically


def exercises(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="It is made if it is not there.")],
) -> None:
    """Write starter files for six programming tasks, and a page that describes them."""
    from checks.teaching.grading.tasks import texts
    from reports.grade_page import render_sheet

    if folder.is_file():
        raise InputError(f"{folder}: is a file, and the exercises need a folder")
    require_writable(folder)
    sheet = Sheet(provenance=Provenance.now(), tasks=texts())
    for task in sheet.tasks:
        if (path := folder / task.file).exists():
            say(f"kept {path}, which was there already")
        else:
            write_atomically(path, task.starter.encode())
    write_atomically(folder / "tasks.html", render_sheet(sheet).encode())
    first = sheet.tasks[0]
    say(f"wrote {folder / 'tasks.html'}; start with {folder / first.file}")
