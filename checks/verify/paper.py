"""A run of `bcast verify`: Coq's proofs, each claim in its own process, then what it means."""

import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory

from checks.claims import PAPER, registry, rests_on
from checks.claims.names import ids_called
from checks.engine.claim import Scale
from checks.engine.judge import judge, unfinished
from checks.processes.isolated import run_isolated
from checks.proofs.audit import Audit, audit, stated_theorems
from checks.results.common import Provenance
from checks.results.exhibits import Exhibits
from checks.results.verify import HOLDS, ClaimResult, ProofMode, Proofs, VerifyResults
from checks.verify.verdicts import add_proofs, add_readings

_EXHIBITS = "the figures"  # a task beside the claims
# The solvers import these on first use, which would be once for each claim.
_HEAVY = ("checks.engine.prove", "highspy", "ortools.sat.python.cp_model", "scipy.sparse.csgraph")


def select(names: Sequence[str]) -> list[str]:
    """The ids that these names stand for, in the paper's order; all ids if there is no name."""
    chosen = {id for name in names for id in ids_called(name)}
    return [id for id in registry() if id in chosen or not names]


def check(id: str, scale: Scale) -> ClaimResult:
    """Check one claim in this process, without its Coq theorems."""
    group, declared = registry()[id]
    return judge(declared, group, scale)


def _task(scale: Scale, name: str) -> ClaimResult | Exhibits:
    if name == _EXHIBITS:
        from checks.verify.exhibits import compute

        return compute()
    return check(name, scale)


def _unfinished(id: str, scale: Scale, note: str) -> ClaimResult:
    group, declared = registry()[id]
    return unfinished(declared, group, scale, note)


def verify(
    ids: Sequence[str],
    scale: Scale,
    jobs: int,
    on_result: Callable[[ClaimResult], None],
    proofs: ProofMode = "auto",
    on_compiled: Callable[[Path], None] = lambda folder: None,
) -> tuple[VerifyResults, bool]:
    """The results, and whether Ctrl-C cut the run short. What was finished by then is kept.

    `on_compiled` gets the scratch folder with Coq's compiled files, which is gone afterwards.
    """
    start = time.perf_counter()
    results = VerifyResults(
        provenance=Provenance.now(),
        paper=PAPER,
        profile=scale.profile,
        seed=scale.seed,
        seconds=0,
        complete=len(ids) == len(registry()),
        claims=[],
    )
    interrupted = False
    try:
        with TemporaryDirectory(prefix="bcast-coq-") as folder:
            found, results.proofs = _run_coq(ids, proofs, Path(folder), jobs)
            on_compiled(Path(folder))
            for claim in _run_claims(
                ids, replace(scale, proofs=Path(folder)), jobs, found, results
            ):
                add_proofs(claim, found)
                claim.command += f" --proofs {proofs}" if proofs != "auto" else ""
                results.claims.append(claim)
                on_result(claim)
    except KeyboardInterrupt:
        interrupted, results.complete = True, False
    results.claims.sort(key=lambda claim: ids.index(claim.id))
    weigh_errata(results.claims)
    add_readings(results.claims)
    results.seconds = round(time.perf_counter() - start, 1)
    return results, interrupted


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


def _run_claims(
    ids: Sequence[str], scale: Scale, jobs: int, found: Audit, results: VerifyResults
) -> Iterator[ClaimResult]:
    """Each claim's result as it finishes. The figures of a whole run go into `results`."""
    tasks = [_EXHIBITS] if results.complete else []
    # Those that ask Coq for their cases are slow, and would leave cores idle at the end.
    for id in sorted(ids, key=lambda id: "evaluates" not in registry()[id].declared.words):
        cause = found.refused.get(registry()[id].declared.words.get("evaluates", ""))
        if not cause:
            tasks.append(id)
        elif not results.complete:  # it was asked for by name, so it cannot just be left out
            yield _unfinished(id, scale, f"its cases come from Coq, and {cause}")
    for library in _HEAVY if len(tasks) > jobs else ():
        import_module(library)
    for name, outcome in run_isolated(partial(_task, scale), tasks, jobs, scale.seconds):
        if isinstance(outcome, Exhibits):
            results.exhibits = outcome
        elif isinstance(outcome, ClaimResult):
            yield outcome
        elif name == _EXHIBITS:
            results.exhibits_error = outcome.why
        else:
            yield _unfinished(name, scale, outcome.why)


def weigh_errata(claims: Sequence[ClaimResult]) -> None:
    """Fill in which main results each erratum touches, and whether they survive it: they do if
    the repair and all that they rest on went as expected. Only a refutation says otherwise."""
    verdict = {claim.id: claim.verdict for claim in claims}
    mains = {id: rests_on(id) for id, (_, each) in registry().items() if each.words.get("main")}
    for erratum in (claim.erratum for claim in claims if claim.erratum):
        erratum.affects = [id for id, basis in mains.items() if erratum.repair in basis]
        needed = {erratum.repair}.union(*(mains[id] for id in erratum.affects))
        found = {verdict.get(id, "inconclusive") for id in needed}
        if "refuted" in found:
            erratum.survives = False
        else:
            decided = "inconclusive" not in found and verdict[erratum.repair] in HOLDS
            erratum.survives = True if decided else None
