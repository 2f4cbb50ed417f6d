"""Run a program once, within limits. It runs with the user's rights: this is no sandbox."""

import os
import subprocess
import time
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO, NamedTuple

from bcast.errors import InputError
from checks.processes.child import cause_of
from checks.processes.group import killer_of

MAX_BYTES = 8 * 2**20  # of what it prints
STDERR_LINES = 8


class Output(NamedTuple):
    """What a program printed, and how it ended."""

    lines: list[str]  # of its standard output, without the blank ones
    stderr: str  # the last lines
    problem: str  # how it went wrong; empty if it exited with 0
    timed_out: bool


def run_program(
    command: Sequence[str], stdin: str, seconds: float, folder: Path | None = None
) -> Output:
    """Run the command to its end or its limit. All that it has started is then stopped too."""
    # Files, unlike pipes, let a program read and write in any order without blocking.
    with TemporaryFile() as given, TemporaryFile() as out, TemporaryFile() as err:
        given.write(stdin.encode())
        given.seek(0)
        try:
            process = subprocess.Popen(
                command,
                env=os.environ | {"PYTHONIOENCODING": "utf-8"},
                stdin=given,
                stdout=out,
                stderr=err,
                cwd=folder,
                start_new_session=True,
            )
        except OSError as error:
            is_here = isinstance(error, FileNotFoundError) and Path(command[0]).is_file()
            hint = f"; try ./{command[0]}" if is_here and "/" not in command[0] else ""
            raise InputError(f"{command[0]}: cannot be run: {error.strerror}{hint}") from None
        kill_all, deadline = killer_of(process.pid), time.monotonic() + seconds
        try:
            while process.poll() is None and time.monotonic() < deadline and not _floods(out, err):
                with suppress(subprocess.TimeoutExpired):
                    process.wait(0.01)
            code = process.poll()
        finally:
            kill_all()
            process.kill()
            process.wait()
        stderr = "\n".join(line[:200] for line in _lines(err)[-STDERR_LINES:])
        if _floods(out, err):
            return Output(
                [], "", f"printed more than {MAX_BYTES // 2**20} MiB, and was stopped", False
            )
        if code is None:
            return Output(_lines(out), stderr, f"did not end within {seconds:g} s", True)
        return Output(_lines(out), stderr, f"crashed ({cause_of(code)})" if code else "", False)


def _floods(*files: IO[bytes]) -> bool:
    return sum(os.fstat(file.fileno()).st_size for file in files) > MAX_BYTES


def _lines(file: IO[bytes]) -> list[str]:
    """The lines that are not blank, with a space for each character that would upset a terminal."""
    file.seek(0)
    lines = file.read(MAX_BYTES).decode("utf-8-sig", errors="replace").split("\n")
    shown = (x if x.isprintable() else "".join(map(_printable, x)) for x in lines)
    return [line.rstrip() for line in shown if line.strip()]


def _printable(character: str) -> str:
    return character if character.isprintable() else " "
