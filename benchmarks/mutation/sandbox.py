"""Run tasks on a copy of the source, in a forked process that a limit of CPU time can end.

The parent has the heavy libraries loaded and none of the project, so a fork starts at once and
imports the project from the copy. Limits count CPU time, so the machine's load decides nothing.
"""

import os
import pickle
import resource
import shutil
import signal
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias, TypeVar

Item = TypeVar("Item")
Task: TypeAlias = Callable[[], Iterator[Any]]

PACKAGES = ("bcast", "bcast_cli", "checks", "generators", "reports")
MAX_BYTES = 8 * 2**30
_HEAVY = ("networkx", "ortools.sat.python.cp_model", "highspy", "z3", "msgspec")


class Died(NamedTuple):
    """The last item from a process that did not reach its end."""

    out_of_time: bool


def copy_source(folder: Path) -> None:
    """Copy the installed packages into the folder, without importing them."""
    for package in PACKAGES:
        spec = find_spec(package)
        if spec is None or spec.origin is None:
            raise ModuleNotFoundError(f"the package {package} is not installed")
        ignore = shutil.ignore_patterns("*.pyc", "*.so")  # a compiled file would hide a mutant
        shutil.copytree(Path(spec.origin).parent, folder / package, ignore=ignore)


def preload() -> None:
    """Import the heavy libraries once, for all later forks."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for module in _HEAVY:
        import_module(module)


def allow(seconds: float) -> None:
    """End this process once it has used so much more CPU time, even inside compiled code."""
    signal.setitimer(signal.ITIMER_PROF, seconds)


def enter(copy: Path) -> None:
    """Make this process import the project from the copy, silently and in bounded memory."""
    for name in [name for name in sys.modules if name.partition(".")[0] in PACKAGES]:
        del sys.modules[name]
    sys.path.insert(0, str(copy))
    os.chdir(copy)
    with suppress(ValueError):  # macOS has no such limit
        resource.setrlimit(resource.RLIMIT_AS, (MAX_BYTES, MAX_BYTES))
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    for stream in (1, 2):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream)


def forked(work: Callable[[], Iterator[Item]]) -> Iterator[Item | Died]:
    """What `work` yields in a fork of this process. The fork is killed if the caller stops."""
    reading, writing = os.pipe()
    if not (pid := os.fork()):
        code = 1
        try:
            os.close(reading)
            with open(writing, "wb") as pipe:
                for item in work():
                    pipe.write(pickle.dumps(item))
                    pipe.flush()
            code = 0
        finally:
            os._exit(code)
    os.close(writing)
    try:
        with open(reading, "rb") as pipe, suppress(EOFError, pickle.UnpicklingError):
            while True:
                yield pickle.load(pipe)
    except BaseException:
        os.kill(pid, signal.SIGKILL)
        raise
    finally:
        code = os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])
    if code:
        yield Died(out_of_time=code == -signal.SIGPROF)


def cpu_seconds() -> float:
    """The CPU time of this process and of the children that it has waited for."""
    times = os.times()
    return time.process_time() + times.children_user + times.children_system
