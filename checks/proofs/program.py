"""Run Coq on a copy of the sources: compile modules, and put questions to them.

A module is named as in Coq, less the root: "Trees.Theorems" is the file Trees/Theorems.v.
"""

import os
import re
import shutil
import subprocess
import time
from collections.abc import Iterable, Sequence
from graphlib import TopologicalSorter
from pathlib import Path
from tempfile import TemporaryDirectory

SOURCES = Path(__file__).parent / "coq"
SECONDS = 300  # for one file, or one set of questions

# From version 9 on, Coq is called Rocq, and its programs are commands of `rocq`.
_IN_ROCQ = {"coqc": "compile", "coqdep": "dep", "coqtop": "repl", "coqdoc": "doc"}
_ROCQ_NEWS = re.compile(r"Fetching opaque proofs from disk for\s+\S+")  # no part of an answer


class CoqError(Exception):
    """Coq is missing, or did not do what it was asked. The message is one line."""


def command(name: str) -> list[str]:
    """How to start this program of Coq or of Rocq. Raises CoqError if neither is installed."""
    if shutil.which(name):
        return [name]
    if shutil.which("rocq"):
        return ["rocq", _IN_ROCQ[name]]
    raise CoqError(f"Coq is not installed (neither {name} nor rocq is on the PATH)")


def version() -> str:
    """The version of the installed Coq."""
    found = re.search(r"version (\S+)", _output(["coqc", "--version"], Path.cwd()))
    if not found:
        raise CoqError("coqc does not say its version")
    return found[1]


def copy_sources(folder: Path) -> None:
    """Fill the folder with the sources alone, so that nothing compiled earlier is trusted."""
    for source in SOURCES.rglob("*.v"):
        target = folder / source.relative_to(SOURCES)
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source, target)


def compile_modules(folder: Path, modules: Iterable[str], jobs: int) -> dict[str, str]:
    """Compile these modules and all that they need. The result says why each that failed did."""
    needs = _needs(folder, modules)
    order = TopologicalSorter(needs)
    order.prepare()
    failed: dict[str, str] = {}
    ready: list[str] = []
    running: dict[str, tuple[subprocess.Popen[bytes], float]] = {}  # with the time of its start
    try:
        while order.is_active():
            ready += order.get_ready()
            while ready and len(running) < jobs:
                module = ready.pop(0)
                if causes := [failed[each] for each in needs[module] if each in failed]:
                    failed[module] = causes[0]
                    order.done(module)
                else:
                    running[module] = _start(folder, module), time.monotonic()
            time.sleep(0.01)
            for module, (process, start) in list(running.items()):
                if process.poll() is None and time.monotonic() - start < SECONDS:
                    continue
                if process.poll() != 0:
                    failed[module] = _failure(folder, module, process)
                del running[module]
                order.done(module)
    finally:
        for process, _ in running.values():
            process.kill()
            process.wait()
    return failed


def ask(folder: Path, module: str, preamble: str, commands: Sequence[str]) -> list[str]:
    """What Coq prints for each command, or "" where it fails.

    The commands follow `preamble`, and see names and notations as the compiled module itself does.
    """
    source = without_comments(folder, module)
    imports = re.findall(
        r"^(?:From|Import|Open Scope|Local Open Scope) .*?\.$", source, re.M | re.S
    )
    with TemporaryDirectory(dir=folder) as answers:
        script = [
            *imports,
            f"From Bcast Require Import {module}.",
            "Set Silent. Set Printing Depth 100000000.",
            preamble,
            *(f'Redirect "{i}" {each}' for i, each in enumerate(commands)),
        ]
        _output(["coqtop", "-q", "-Q", "..", "Bcast"], Path(answers), "\n".join(script) + "\n")
        files = [Path(answers, f"{i}.out") for i in range(len(commands))]
        printed = [file.read_text("utf-8") if file.exists() else "" for file in files]
    return [_ROCQ_NEWS.sub("", text).strip() for text in printed]


def without_comments(folder: Path, module: str) -> str:
    """The source of a module, less its comments."""
    return re.sub(r"\(\*.*?\*\)", "", (folder / file_of(module)).read_text("utf-8"), flags=re.S)


def documentation(folder: Path) -> dict[str, str]:
    """The body of coqdoc's page for each file that was compiled here. Without coqdoc, nothing."""
    compiled = (path.relative_to(folder) for path in folder.rglob("*.vo"))
    files = sorted(path.with_suffix(".v").as_posix() for path in compiled)
    if not files or not (shutil.which("coqdoc") or shutil.which("rocq")):
        return {}
    options = ["--utf8", "--body-only", "--no-index", "--no-externals", "--short"]
    _output(["coqdoc", "--html", *options, "-Q", ".", "Bcast", *files], folder)
    pages = {file: folder / f"Bcast.{file[:-2].replace('/', '.')}.html" for file in files}
    return {file: _tidy(page.read_text("utf-8")) for file, page in pages.items() if page.exists()}


def _tidy(html: str) -> str:
    """coqdoc takes the underscore of α_b for the start of italics, links many variables to nowhere,
    and shows the empty lines around each block of code."""
    html = re.sub(r"</?i>", "_", html)
    variable = r'<a [^>]*><span class="id" title="(?:variable|binder)">([^<]*)</span></a>'
    html = re.sub(variable, r"\1", html)
    html = re.sub(r'(href="[^"]*):\d+"', r'\1"', html)  # a name inside its own definition
    html = re.sub(r'(<div class="code">)(?:\s|<br/>)*', r"\1", html)
    return re.sub(r"(?:<br/>\s*)+</div>", "</div>", html).replace('<div class="code"></div>', "")


def file_of(module: str) -> str:
    """The path of a module's source, from the root of the Coq project."""
    return module.replace(".", "/") + ".v"


def _needs(folder: Path, modules: Iterable[str]) -> dict[str, list[str]]:
    """For these modules and all below them, the modules that each one imports."""
    files = sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*.v"))
    direct = {}
    for line in _output(["coqdep", "-Q", ".", "Bcast", *files], folder).splitlines():
        if compiled := re.findall(r"(?<!\S)(?:\./)?([\w][\w/]*)\.vo(?!\w)", line):
            module, *needed = (name.replace("/", ".") for name in compiled)
            direct[module] = needed
    needs: dict[str, list[str]] = {}
    waiting = list(modules)
    while waiting:
        if (module := waiting.pop()) not in needs:
            needs[module] = direct.get(module, [])
            waiting += needs[module]
    return needs


def _start(folder: Path, module: str) -> "subprocess.Popen[bytes]":
    with (folder / f"{module}.log").open("wb") as log:
        return subprocess.Popen(
            [*command("coqc"), "-q", "-Q", ".", "Bcast", file_of(module)],
            cwd=folder,
            env=_environment(),
            stdin=subprocess.DEVNULL,
            stdout=log,
            stderr=log,
        )


def _failure(folder: Path, module: str, process: "subprocess.Popen[bytes]") -> str:
    if process.poll() is None:
        process.kill()
        process.wait()
        return f"{file_of(module)} did not compile within {SECONDS:g} s"
    log = (folder / f"{module}.log").read_text("utf-8", errors="replace")
    error = " ".join(log.rpartition("Error:")[2].split())[:160]
    return f"{file_of(module)} does not compile: {error or f'exit code {process.returncode}'}"


def _output(words: list[str], folder: Path, script: str = "") -> str:
    try:
        return subprocess.run(
            [*command(words[0]), *words[1:]],
            cwd=folder,
            env=_environment(),
            input=script,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            timeout=SECONDS,
            check=False,
        ).stdout
    except subprocess.TimeoutExpired:
        raise CoqError(f"{words[0]} gave no answer within {SECONDS:g} s") from None
    except OSError as error:
        raise CoqError(f"{words[0]} cannot be run: {error.strerror}") from None


def _environment() -> dict[str, str]:
    """Without the user's own Coq libraries, which could stand in for the standard one."""
    inherited = {k: value for k, value in os.environ.items() if k not in ("COQPATH", "ROCQPATH")}
    # Coq's garbage collector is set for long files. Ours are short, and start sooner with a
    # smaller heap in large pages.
    quick = {"OCAMLRUNPARAM": "s=512k,o=400,h=30M", "GLIBC_TUNABLES": "glibc.malloc.hugetlb=1"}
    return quick | inherited
