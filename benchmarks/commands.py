"""Measure a whole command on a file, from the start of its process to the exit. Needs nauty."""

import os
import resource
import shutil
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Timer

import msgspec
import networkx as nx

from bcast import BcastError
from benchmarks import cases
from benchmarks.results import Case, Measurement

BCAST = [sys.executable, "-m", "bcast_cli"]
COMMANDS = {
    "command": [*BCAST, "solve", "-", "--json"],
    "refute": [*BCAST, "refute", "alpha_b <= 4*alpha", "-"],
    "countg": ["countg", "--h", "-q"],
}


def peak_bytes(usage: resource.struct_rusage) -> int:
    return usage.ru_maxrss if sys.platform == "darwin" else 1024 * usage.ru_maxrss


def _program(command: list[str]) -> list[str]:
    """Debian puts `nauty-` before the names of nauty's programs."""
    return [shutil.which(f"nauty-{command[0]}") or command[0], *command[1:]]


def _write_input(case: Case, file: Path) -> None:
    n = str(case.order)
    if case.family == "random-edge-list":
        nx.write_edgelist(next(cases.graphs("random", case.order)), file, data=False)
        return
    writer = {
        "random": [*BCAST, "generate", "trees", n, "--seed", str(cases.SEED)],
        "all-connected": ["geng", "-cq", n],
        "all-cubic": ["geng", "-cq", "-d3", "-D3", n],
    }[case.family]
    with file.open("wb") as stream:
        subprocess.run(_program(writer), stdout=stream, check=True)


def measure(case: Case, time_limit: float) -> Measurement:
    """At the time limit the command is stopped, and the graphs that it has answered count."""
    with TemporaryDirectory() as folder:
        graphs, answers = Path(folder, "graphs"), Path(folder, "answers")
        _write_input(case, graphs)
        with graphs.open("rb") as source, answers.open("wb") as sink:
            start = time.perf_counter()
            child = subprocess.Popen(_program(COMMANDS[case.method]), stdin=source, stdout=sink)
            (stop := Timer(time_limit, child.kill)).start()
            _, status, usage = os.wait4(child.pid, 0)
            seconds = time.perf_counter() - start
            stop.cancel()
        lines = answers.read_bytes().split(b"\n")[:-1] if case.solves else []
    if status != 0 and not (seconds >= time_limit and lines):
        raise BcastError(f"the command ended with {os.waitstatus_to_exitcode(status)}")
    bounds = [(each["weight"], each["upper_bound"]) for each in map(msgspec.json.decode, lines)]
    return Measurement(
        case=case,
        graphs=len(bounds),
        seconds=seconds,
        cpu_seconds=usage.ru_utime + usage.ru_stime,
        peak_bytes=peak_bytes(usage),
        idle_bytes=0,
        weight=sum(weight for weight, _ in bounds),
        upper_bound=sum(bound for _, bound in bounds),
        stopped=status != 0,
    )
