"""Which theorems count as proved in this run.

A theorem is named in full, as in "Trees.Theorems.lemma3". It counts if its file compiles, and if
both it and its example rest on no axiom and nothing admitted. The example, `lemma3_example`,
applies it to a concrete graph, which shows that its hypotheses can be met.
"""

import re
import textwrap
from collections import defaultdict
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from checks.proofs import program
from checks.proofs.links import links, places_in, scripts
from checks.proofs.program import CoqError
from checks.results.verify import Theorem

CLOSED = "Closed under the global context"


@dataclass
class Audit:
    """What Coq made of the sources in one scratch folder."""

    version: str = ""
    accepted: dict[str, Theorem] = field(default_factory=dict)
    refused: dict[str, str] = field(default_factory=dict)  # why, for a theorem or a module


def stated_theorems() -> list[str]:
    """Every theorem of every Theorems.v, whether or not a claim names it."""
    statement = r"^\s*(?:Theorem|Lemma|Corollary|Proposition|Fact|Remark|Example)\s+([\w']+)"
    modules = (f"{file.parent.name}.Theorems" for file in program.SOURCES.glob("*/Theorems.v"))
    return [
        f"{module}.{name}"
        for module in sorted(modules)
        for name in re.findall(statement, program.without_comments(program.SOURCES, module), re.M)
    ]


def audit(folder: Path, theorems: Iterable[str], modules: Iterable[str], jobs: int) -> Audit:
    """Compile the theorems, and these further modules, in the empty folder. Each name given ends
    up accepted or refused, except that a module which compiles is in neither."""
    theorems, modules = sorted(set(theorems)), sorted(set(modules))
    by_module = defaultdict(list)
    for name in theorems:
        by_module[_examples_of(name)].append(name)
    result = Audit()
    try:
        result.version = program.version()
        program.copy_sources(folder)
        failed = program.compile_modules(folder, [*by_module, *modules], jobs)
        result.refused = {module: failed[module] for module in modules if module in failed}
        for module in failed.keys() & by_module.keys():
            result.refused |= dict.fromkeys(by_module.pop(module), failed[module])
        with ThreadPoolExecutor(jobs) as threads:
            for part in threads.map(partial(_examine, folder), by_module.values()):
                result.accepted |= part.accepted
                result.refused |= part.refused
    except CoqError as error:
        return Audit(result.version, refused=dict.fromkeys([*theorems, *modules], str(error)))
    return result


def _examples_of(theorem: str) -> str:
    """The module with the example: Examples beside Theorems, or else the theorem's own."""
    return theorem.rpartition(".")[0].replace(".Theorems", ".Examples")


def _examine(folder: Path, theorems: list[str]) -> Audit:
    """Ask Coq about the theorems of one compiled module."""
    module, examples = theorems[0].rpartition(".")[0], _examples_of(theorems[0])
    ask = partial(program.ask, folder, module)
    preamble = f"From Bcast Require {examples}. Set Printing Width 90."
    example = {name: f"Bcast.{examples}.{name.rpartition('.')[2]}_example" for name in theorems}
    names = [*(f"Bcast.{name}" for name in theorems), *example.values()]

    # One question about a term that mentions them all is much quicker than one for each. If a name
    # is missing, the term is not defined. `Top.` keeps an imported namesake from answering for it.
    together = f"Definition everything := {' '.join(f'let _ := @{n} in' for n in names)} tt."
    *printed, assumptions = ask(
        f"{preamble} {together}",
        [*(f"Check @{name}." for name in names), "Print Assumptions Top.everything."],
    )
    statement = dict(zip(names, printed, strict=True))
    rests_on = dict.fromkeys(names, assumptions)
    if assumptions != CLOSED:
        answers = ask(preamble, [f"Print Assumptions {name}." for name in names])
        rests_on = dict(zip(names, answers, strict=True))

    result = Audit()
    places = {each: places_in(folder, each) for each in (module, examples)}
    for name in theorems:
        both = f"Bcast.{name}", example[name]
        if faults := [fault for each in both if (fault := _fault(each, statement, rests_on))]:
            result.refused[name] = faults[0]
        else:
            theorem, applied = (_after_colon(statement[each]) for each in both)
            result.accepted[name] = Theorem(
                name=name,
                statement=theorem,
                example=applied,
                links=links(folder, name, theorem, places[module]),
                example_links=links(
                    folder, example[name].removeprefix("Bcast."), applied, places[examples]
                ),
                scripts=scripts(folder, name),
            )
    return result


def _fault(name: str, statement: dict[str, str], rests_on: dict[str, str]) -> str:
    short = name.removeprefix("Bcast.")
    if not statement[name] or not rests_on[name]:
        return f"there is no theorem {short}"
    if rests_on[name] != CLOSED:
        assumed = " ".join(rests_on[name].removeprefix("Axioms:").split())[:100]
        return f"{short} rests on an axiom or on something admitted: {assumed}"
    return ""


def _after_colon(printed: str) -> str:
    """The statement in what `Check` prints, which is the name and then ": statement"."""
    name, _, statement = printed.partition(": ")
    indent = len(name.rpartition("\n")[2]) + 2
    return textwrap.dedent(" " * indent + statement)
