"""What Coq's theorems add to the finite verdicts, and what the run says of the main results."""

from collections.abc import Sequence

from checks.claims import registry, rests_on
from checks.engine.claim import Cited
from checks.proofs.audit import Audit
from checks.results.verify import HOLDS, UNEXPECTED, ClaimResult


def add_proofs(claim: ClaimResult, audit: Audit) -> None:
    """Give `proved` to a claim whose theorems were all accepted and whose own check passed."""
    names = registry()[claim.id].declared.words.get("coq", ())
    if not names or not all(name in audit.accepted for name in names):
        return
    claim.theorems = [audit.accepted[name] for name in names]
    if claim.verdict in HOLDS:
        claim.verdict, claim.prover = "proved", claim.prover or "coq"
    elif claim.verdict == "refuted":
        claim.note = "Coq proves this claim, so its Coq statement or its finite check is wrong"


def add_readings(claims: Sequence[ClaimResult]) -> None:
    """Say "proved, given that ..." of each main result whose other parts this run proved."""
    verdict = {claim.id: claim.verdict for claim in claims}
    for claim in claims:
        declared = registry()[claim.id].declared
        given = declared.words.get("given")
        if not given:
            continue
        outside = {id for id in given.values() if id}
        inside = {id for id in claim.uses if registry()[id].group != "tools"} - outside
        if not isinstance(declared, Cited):
            inside.add(claim.id)
        if all(verdict.get(id) == "proved" for id in inside) and not any(
            verdict.get(id, "inconclusive") in UNEXPECTED for id in outside
        ):
            *others, last = (f"that {phrase}" for phrase in given)
            claim.reading = f"proved, given {', '.join(others)}{' and ' if others else ''}{last}"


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
