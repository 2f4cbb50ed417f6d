"""Check one claim from Python, for example in a notebook."""

from dataclasses import dataclass
from html import escape
from typing import get_args

from bcast.drawing.canvas import MAX_BY_FORCES
from bcast.drawing.picture import picture_of
from bcast.errors import InputError
from checks.engine.claim import Claim, Profile, Scale
from checks.engine.judge import judge
from checks.processes.child import CAN_FORK
from checks.results.verify import HOLDS, ClaimResult, Verdict
from checks.verify.running import check_each


@dataclass(frozen=True, repr=False)
class Checked:
    """The outcome of `check`. Print it, or make it the last line of a cell in a notebook."""

    _result: ClaimResult

    @property
    def verdict(self) -> Verdict:
        """One of "proved", "exhaustive", "sampled", "refuted" and "inconclusive"."""
        return self._result.verdict

    def __bool__(self) -> bool:
        """Whether the claim held, so that `assert check(claim)` can fail."""
        return self.verdict in HOLDS

    def __repr__(self) -> str:
        result = self._result
        lines = result.reasons()
        if self.verdict == "proved":
            lines = [f"by z3, for {result.range}", *result.note.splitlines()]
        elif self:
            held = f"held in {result.hypothesis_met:,} cases, which is not a proof: {result.range}"
            lines = [held, *result.note.splitlines()]
        return "\n  ".join([f"{result.id}: {self.verdict}", *lines])

    def _repr_html_(self) -> str:
        heading, _, details = escape(repr(self)).partition("\n")
        found = self._result.counterexample and self._result.counterexample.drawing
        is_drawn = found and 0 < found.order <= MAX_BY_FORCES
        svg = picture_of(found, found.broadcast, found.marked).svg if found and is_drawn else ""
        return f'<b>{heading}</b><pre style="white-space: pre-wrap">{details}</pre>{svg}'


def check(claim: Claim, *, profile: Profile = "quick", seed: int = 0) -> Checked:
    """Check a claim, as `bcast verify FILE.py` does.

    On Windows and macOS the claim runs in this process, so it has no time limit there, and its
    counterexample is not tried again in a new process.

    Args:
        claim: a function with `@claim(cases=...)` above it.
        profile: "quick", or "full" for more cases.
        seed: chooses the sampled cases.

    Returns:
        A result with a `.verdict`. It is true if the claim held, and a notebook shows it.

    Raises:
        InputError: an argument is not of this kind.
    """
    if not isinstance(claim, Claim):
        raise InputError("check takes a claim; put @claim(cases=cases.trees) above the function")
    if profile not in get_args(Profile):
        raise InputError(f'the profile is "quick" or "full", not {profile!r}')
    if not isinstance(seed, int) or seed < 0:
        raise InputError(f"the seed is a non-negative integer, not {seed!r}")
    scale = Scale(profile, seed)
    if not CAN_FORK:  # only a fork takes a claim from a cell to another process
        return Checked(judge(claim, "beyond", scale))
    [result] = check_each(lambda id: ("beyond", claim), [claim.id], scale, jobs=1)
    return Checked(result)
