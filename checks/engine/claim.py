"""How a claim is declared: its words, its cases, its predicate and its wrong variants.

The positional parameters of a predicate are the case. Its keyword-only parameters default to what
the claim says, and a wrong variant is a change to them, so one check judges both.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from random import Random
from typing import Any, Literal, NotRequired, TypeAlias, TypedDict, TypeVar, Unpack

from checks.results.verify import ErratumKind

T = TypeVar("T")

Profile: TypeAlias = Literal["quick", "full"]
Predicate: TypeAlias = Callable[..., bool]
Case: TypeAlias = tuple[Any, ...]


@dataclass(frozen=True)
class Scale:
    """How far a run goes, and where its randomness comes from."""

    profile: Profile = "quick"
    seed: int = 0
    proofs: Path | None = None  # the folder of the compiled Coq modules, if the run has one
    time_limit: float | None = None  # for each claim, if the user has set one

    def pick(self, quick: T, full: T) -> T:
        return quick if self.profile == "quick" else full

    @property
    def seconds(self) -> float:
        """How long one claim may take."""
        return self.time_limit or self.pick(600, 3600)

    def random(self, purpose: str) -> Random:
        """A generator that depends on the seed and the purpose alone, not on what ran before."""
        return Random(f"{self.seed}/{purpose}")


@dataclass(frozen=True)
class Cases:
    """Cases, small ones first, and the verdict that they give if all hold."""

    kind: Literal["exhaustive", "sampled"]
    range: str
    items: Iterable[Case]
    may_thin: bool = False  # whether a case stays one when a vertex of its `f` is silenced
    # Given a failing case and the test for failing, it returns a smaller failing case.
    shrink: Callable[[Case, Callable[[Case], bool]], Case] | None = None


INTEGERS: Literal["integers"] = "integers"  # in place of cases: z3 proves the predicate

Source: TypeAlias = Callable[[Scale], Cases] | Literal["integers"]


class Words(TypedDict):
    """What the reader is told. LaTeX stands between dollar signs."""

    where: str
    title: str
    statement: str
    idea: str
    proof: NotRequired[str]  # in words, with an empty line between paragraphs
    uses: NotRequired[Sequence[str]]
    main: NotRequired[bool]
    remark_on: NotRequired[str]  # a claim whose step is right, and needs the sentence in `idea`
    vouches_for: NotRequired[Sequence[object]]  # modules or functions; their users use this claim
    coq: NotRequired[Sequence[str]]  # theorems that together say all that the statement says
    evaluates: NotRequired[str]  # the Coq module that computes the cases
    # What a main result takes from outside the proofs, and the claim that speaks of it, if any.
    given: NotRequired[Mapping[str, str | None]]


@dataclass(frozen=True)
class Claim:
    """A statement that should hold."""

    id: str
    words: Words
    cases: Source
    predicate: Predicate
    wrong: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    reach: Sequence[str] = ()  # cases of the argument that the predicate must `hit`
    strict: bool = True  # ours need wrong variants, one for each part; a user's own do not

    def __call__(self, *case: Any, **changes: Any) -> bool:
        return self.predicate(*case, **changes)


@dataclass(frozen=True)
class Erratum:
    """A statement as printed, which should fail. Its `idea` explains what is wrong."""

    id: str
    words: Words
    cases: Source
    predicate: Predicate
    kind: ErratumKind
    repair: str


@dataclass(frozen=True)
class Cited:
    """A statement that no computation here can decide."""

    id: str
    words: Words
    reason: str


Declared: TypeAlias = Claim | Erratum | Cited


def claim(
    id: str,
    *,
    cases: Source,
    wrong: Mapping[str, Mapping[str, Any]],
    reach: Sequence[str] = (),
    **words: Unpack[Words],
) -> Callable[[Predicate], Claim]:
    """Declare a claim; the decorated function is its predicate."""
    return lambda predicate: Claim(id, words, cases, predicate, wrong, reach)


def erratum(
    id: str, *, kind: ErratumKind, repair: str, cases: Source, **words: Unpack[Words]
) -> Callable[[Predicate], Erratum]:
    """Declare an error of the paper; the decorated function is the statement as printed."""
    return lambda predicate: Erratum(id, words, cases, predicate, kind, repair)


def cited(id: str, *, reason: str, **words: Unpack[Words]) -> Cited:
    """Declare a statement that is not checked."""
    return Cited(id, words, reason)
