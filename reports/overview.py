"""What the verify page reads from the results: tallies, failures, and what rests on what.

The ids in `uses` and `repair` may name claims that the run left out, and a file from elsewhere may
hold cycles; nothing here assumes otherwise.
"""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import get_args

import networkx as nx

from checks.results.verify import UNEXPECTED, ClaimResult, ErratumKind, Verdict, VerifyResults

VERDICTS: tuple[Verdict, ...] = get_args(Verdict)
KINDS: tuple[ErratumKind, ...] = get_args(ErratumKind)  # the weightiest first
OWNERS = {"paper": "paper’s claims", "ours": "our own claims"}


def tally(claims: Iterable[ClaimResult]) -> dict[Verdict, int]:
    """How often each verdict occurs, if it does, from the strongest to the worst."""
    counts = Counter(claim.verdict for claim in claims)
    return {verdict: counts[verdict] for verdict in VERDICTS if counts[verdict]}


def has_failed(claim: ClaimResult) -> bool:
    """Whether the verdict is unexpected, or the check let a wrong variant pass."""
    return claim.verdict in UNEXPECTED or not all(each.rejected for each in claim.variants)


def whose(claim: ClaimResult) -> str:
    """Whether the claim is on the "paper", or is one of "ours"."""
    return "ours" if claim.group in ("beyond", "tools") else "paper"


def survival(errata: Iterable[ClaimResult]) -> bool | None:
    """True if all these errata are survived, False if one is not, None if the run cannot say."""
    answers = {claim.erratum.survives for claim in errata if claim.erratum}
    return False if False in answers else None if None in answers else True


@dataclass(frozen=True)
class MainResult:
    claim: ClaimResult
    basis: list[ClaimResult]  # what it rests on, directly or not
    proof: list[ClaimResult]  # the proved claims that it reaches through proved claims alone
    absent: int  # claims that these name and the run left out
    errata: list[ClaimResult]


class Overview:
    def __init__(self, results: VerifyResults) -> None:
        self.claims = results.claims
        self.by_id = {claim.id: claim for claim in self.claims}
        self.uses: nx.DiGraph[str] = nx.DiGraph()
        self.uses.add_nodes_from(self.by_id)
        self.uses.add_edges_from((claim.id, id) for claim in self.claims for id in claim.uses)
        self.owned = {
            owner: [claim for claim in self.claims if whose(claim) == owner] for owner in OWNERS
        }
        self.failures = [claim for claim in self.claims if has_failed(claim)]
        self.errata = sorted(
            (claim for claim in self.claims if claim.erratum and claim.verdict == "erratum"),
            key=lambda claim: KINDS.index(claim.erratum.kind) if claim.erratum else 0,
        )
        self.remarks = [claim for claim in self.claims if claim.remark_on]
        self.kinds = Counter(claim.erratum.kind for claim in self.errata if claim.erratum)
        self.mains = [self._main(claim) for claim in self.claims if claim.main]

    def repaired_by(self, id: str) -> list[ClaimResult]:
        """The errata whose repair is this claim."""
        return [claim for claim in self.errata if claim.erratum and claim.erratum.repair == id]

    def _main(self, main: ClaimResult) -> MainResult:
        below = nx.descendants(self.uses, main.id)
        proved = [claim.id for claim in self.claims if claim.verdict == "proved"]
        in_proof = nx.descendants(self.uses.subgraph([main.id, *proved]), main.id) | {main.id}
        return MainResult(
            claim=main,
            basis=[claim for claim in self.claims if claim.id in below],
            proof=[self.by_id[id] for id in proved if id in in_proof],
            absent=len(below - self.by_id.keys()),
            errata=[
                each for each in self.errata if each.erratum and main.id in each.erratum.affects
            ],
        )
