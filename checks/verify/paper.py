"""A run of `bcast verify`: Coq's proofs, each claim in its own process, then what it means."""

import time
from collections.abc import Callable, Sequence
from dataclasses import replace
from importlib import import_module
from operator import call
from pathlib import Path
from tempfile import TemporaryDirectory

from checks.claims import PAPER, registry
from checks.claims.names import ids_called
from checks.engine.claim import Declared, Scale
from checks.engine.judge import judge, unfinished
from checks.processes.child import CAN_FORK
from checks.processes.isolated import Lost, run_isolated
from checks.proofs.audit import Audit, audit, stated_theorems
from checks.results.verify import ClaimResult, Group, ProofMode, Proofs, VerifyResults
from checks.verify.exhibits import compute
from checks.verify.running import Results, check_each
from checks.verify.verdicts import add_proofs, add_readings, weigh_errata

# The solvers import these on first use, which would be once for each claim.
_HEAVY = ("checks.engine.prove", "bcast.solvers.exact", "ortools.sat.python.cp_model")


def select(names: Sequence[str]) -> list[str]:
    """The ids that these names stand for, in the paper's order; all ids if there is no name."""
    chosen = {id for name in names for id in ids_called(name)}
    return [id for id in registry() if id in chosen or not names]


def check(id: str, scale: Scale) -> ClaimResult:
    """Check one claim in this process, without its Coq theorems."""
    group, declared = _find(id)
    return judge(declared, group, scale)


def _find(id: str) -> tuple[Group, Declared]:
    return registry()[id]


def check_all(
    proofs: ProofMode,
    on_compiled: Callable[[Path], None],
    ids: Sequence[str],
    scale: Scale,
    jobs: int,
    results: VerifyResults,
) -> Results:
    """Each claim's result, as it finishes.

    `on_compiled` gets the scratch folder with Coq's compiled files, which is gone afterwards.
    """
    results.paper, results.complete = PAPER, len(ids) == len(registry())
    try:
        with TemporaryDirectory(prefix="bcast-coq-") as folder:
            found, results.proofs = _run_coq(ids, proofs, Path(folder), jobs)
            on_compiled(Path(folder))
            scale = replace(scale, proofs=Path(folder))
            for claim in _run_claims(ids, scale, jobs, found, results.complete):
                add_proofs(claim, found)
                claim.command += f" --proofs {proofs}" if proofs != "auto" else ""
                yield claim
        if results.complete:
            [(_, figures)] = run_isolated(call, [compute], 1, Scale().seconds)
            if isinstance(figures, Lost):
                results.exhibits_error = figures.why
            else:
                results.exhibits = figures
    finally:
        weigh_errata(results.claims)
        add_readings(results.claims)


def _run_coq(ids: Sequence[str], mode: ProofMode, folder: Path, jobs: int) -> tuple[Audit, Proofs]:
    """Have Coq check what these claims need of it."""
    start = time.perf_counter()
    needs = {id: _needed_from_coq(id) for id in ids}
    names = {name for each in needs.values() for name in each}
    modules = {each for id in ids if (each := registry()[id].declared.words.get("evaluates"))}
    if mode == "off" or not names:
        found = Audit(refused=dict.fromkeys(names, "--proofs is off"))
    else:
        unclaimed = _unclaimed_theorems(ids)
        found = audit(folder, {*names, *unclaimed} - modules, modules, jobs)
        needs |= {name: [name] for name in unclaimed if found.version}
    missed = {id: found.refused[n] for id in needs for n in needs[id][::-1] if n in found.refused}
    seconds = round(time.perf_counter() - start, 1)
    return found, Proofs(mode=mode, coq=found.version, seconds=seconds, missed=missed)


def _unclaimed_theorems(ids: Sequence[str]) -> list[str]:
    """The stated theorems that no claim names. A run of only some claims takes those that stand in
    the files of its own theorems."""
    named = {name for id in registry() for name in _needed_from_coq(id)}
    files = {name.rpartition(".")[0] for id in ids for name in _needed_from_coq(id)}
    return [
        name
        for name in stated_theorems()
        if name not in named and (len(ids) == len(registry()) or name.rpartition(".")[0] in files)
    ]


def _needed_from_coq(id: str) -> list[str]:
    """The theorems that prove this claim, or the module that computes its cases."""
    words = registry()[id].declared.words
    return [words["evaluates"]] if "evaluates" in words else list(words.get("coq", ()))


def _run_claims(ids: Sequence[str], scale: Scale, jobs: int, found: Audit, whole: bool) -> Results:
    """A `whole` run leaves out a claim whose cases Coq could not compute."""
    tasks = []
    # Those that ask Coq for their cases are slow, and would leave cores idle at the end.
    for id in sorted(ids, key=lambda id: "evaluates" not in registry()[id].declared.words):
        cause = found.refused.get(registry()[id].declared.words.get("evaluates", ""))
        if not cause:
            tasks.append(id)
        elif not whole:  # it was asked for by name, so it cannot just be left out
            group, declared = _find(id)
            yield unfinished(declared, group, scale, f"its cases come from Coq, and {cause}")
    for library in _HEAVY if CAN_FORK and len(tasks) > jobs else ():
        import_module(library)
    # Without a fork, a new process takes seconds. Our own claims can share one.
    yield from check_each(_find, tasks, scale, jobs, reuse=not CAN_FORK)
