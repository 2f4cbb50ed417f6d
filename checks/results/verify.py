"""What `bcast verify` stores. In the text fields of a claim, LaTeX stands between dollar signs.

A field whose default is UNSET came with version 2 or 3. An older file lacks it, and is saved again
without it. UNSET is false, like the empty values.

A place is a file and a name in it, such as "Trees/Values.v#lemma6" or "bcast/paper/bounds.py#g".
"""

from typing import Literal, TypeAlias

from msgspec import UNSET, Struct, UnsetType

from checks.results.common import LATER_VERSIONS, Count, Drawing, Results
from checks.results.exhibits import Exhibits

Verdict: TypeAlias = Literal[
    "proved", "exhaustive", "sampled", "erratum", "cited", "refuted", "inconclusive"
]
Group: TypeAlias = Literal["introduction", "hardness", "trees", "beyond", "tools"]
ErratumKind: TypeAlias = Literal["false statement", "gap", "slip", "trivial case"]  # by weight
ProofMode: TypeAlias = Literal["auto", "require", "off"]

GROUPS: dict[Group, str] = {
    "introduction": "Section 1: Introduction",
    "hardness": "Section 2: Hardness",
    "trees": "Section 3: Trees",
    "beyond": "Beyond the paper",
    "tools": "Tools",
}

HOLDS: tuple[Verdict, ...] = ("proved", "exhaustive", "sampled")
UNEXPECTED: tuple[Verdict, ...] = ("refuted", "inconclusive")


class Counterexample(Struct, kw_only=True):
    """A case in which a statement fails. Plain text, no LaTeX."""

    text: str
    drawing: Drawing | None = None


class VariantResult(Struct, kw_only=True):
    """A wrong variant of a claim, and what the claim's own check made of it."""

    description: str  # may hold LaTeX
    rejected: bool
    counterexample: Counterexample | None = None
    breaks: list[str] | UnsetType = UNSET  # the named parts of the statement that fail there


class ErratumResult(Struct, kw_only=True):
    """What is wrong as printed, and what becomes of the theorems."""

    kind: ErratumKind
    explanation: str  # may hold LaTeX
    repair: str  # id of the repaired claim, which has its own verdict
    affects: list[str]  # ids of the main results that the passage serves; may be empty
    survives: bool | None  # the repair and `affects` all held; None if some are undecided


class Theorem(Struct, kw_only=True):
    """A Coq theorem that the run accepted, as Coq prints it."""

    name: str
    statement: str
    example: str  # what follows from applying it to a concrete graph
    links: dict[str, str] | UnsetType = UNSET  # the place of each name in the statement
    example_links: dict[str, str] | UnsetType = UNSET
    scripts: list[str] | UnsetType = UNSET  # the places of the lemmas that its proof applies


class Proofs(Struct, kw_only=True):
    """What became of the Coq proofs."""

    mode: ProofMode
    coq: str  # its version; empty if it did not run
    seconds: float
    # Why a claim went without its proof or its cases. A theorem of no claim stands for itself.
    missed: dict[str, str]


class ClaimResult(Struct, kw_only=True):
    """One claim and the evidence for its verdict."""

    id: str
    verdict: Verdict
    prover: Literal["z3", "coq"] | UnsetType | None = UNSET  # who gave the verdict `proved`
    cases: Count
    hypothesis_met: Count
    group: Group
    where: str  # the place in the paper, such as "Lemma 3.2"
    title: str
    statement: str
    idea: str
    proof: str | UnsetType = UNSET  # in words, with an empty line between paragraphs; or empty
    main: bool  # one of the paper's headline results
    remark_on: str | UnsetType | None = UNSET  # id of the claim on whose step this remarks
    uses: list[str]  # ids of the claims that its argument rests on
    range: str  # which cases were tried, in plain text
    seed: int
    seconds: float
    hits: dict[str, int]  # how often each named case of the argument was reached
    counterexample: Counterexample | None
    variants: list[VariantResult]
    erratum: ErratumResult | None
    note: str  # plain text: why it is cited or inconclusive, or the line at which it is refuted
    source: str  # the check's Python source, with its helpers
    links: dict[str, str] | UnsetType = UNSET  # the place of each name in it
    command: str  # repeats this check
    coq: list[str] | UnsetType = UNSET  # the names of its theorems, accepted or not
    theorems: list[Theorem] | UnsetType = UNSET
    reading: str | UnsetType = UNSET  # of a main result: "proved, given that ..."; else empty

    def reasons(self) -> list[str]:
        """What went wrong, as lines for a terminal."""
        first, *more = self.note.splitlines() or [""]
        lines = [f"why: {first}", *(f"     {line}" for line in more)] if first else []
        lines += [
            f"not rejected: {each.description}" for each in self.variants if not each.rejected
        ]
        if self.counterexample:
            label = "counterexample" if self.verdict == "refuted" else "case"
            lines.append(f"{label}: {self.counterexample.text}")
            if (drawing := self.counterexample.drawing) and 0 < len(drawing.edges) <= 40:
                names = drawing.labels or range(drawing.order)
                lines.append(
                    "edges: " + " ".join(f"{names[x]}-{names[y]}" for x, y in drawing.edges)
                )
        return lines


class VerifyResults(Results, kw_only=True, tag="verify"):
    """One run of `bcast verify`, its claims in the paper's order."""

    format_version: int = LATER_VERSIONS["verify"]
    paper: str  # the version of the paper that the claims restate; empty for a user's own claims
    profile: str
    seed: int
    seconds: float
    complete: bool  # False if --claim chose some claims, or the run was interrupted
    claims: list[ClaimResult]
    exhibits: Exhibits | None = None  # None if not complete, or if computing them failed
    exhibits_error: str = ""
    proofs: Proofs | UnsetType = UNSET
