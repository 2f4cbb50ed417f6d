"""The properties, each with the graphs that it is given. Their names are stored for ever."""

import traceback
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias, get_args

import networkx as nx

from checks.fuzz import (
    certificates,
    differential,
    entries,
    graphs,
    metamorphic,
    reductions,
    searches,
)
from checks.fuzz.answers import CP_SAT_SECONDS, Objection, Trial
from checks.results.fuzz import Case, Problem
from generators.common import tree_of
from generators.parents import Chords, Parents

FIRST_STAGE_SECONDS = 20
CLIMB_CASES = 2  # from each stage, before any stage gets a whole batch
SECOND_CASES = 8  # then from each of the first three stages
ENOUGH_CASES = 30  # a property that has had fewer has hardly been tried

Trees: TypeAlias = Literal["trees", "spiders", "shallow trees"]
Graphs: TypeAlias = Literal["graphs", "sparse graphs", "regular graphs", "cubic graphs"]


class Stage(NamedTuple):
    """A batch of at most so many cases, with orders from `low` to `high`."""

    low: int
    high: int
    cases: int


@dataclass(frozen=True)
class Property:
    """A check, and the stages that its batches go through again and again, small graphs first."""

    check: Callable[[Trial], None]
    stages: tuple[Stage, ...]
    seconds: float = 60  # the patience past the first stage
    takes: Trees | Graphs = "trees"
    min_order: int = 1
    max_order: int | None = None
    slow_from: int | None = None  # the order from which one case takes many seconds

    @property
    def statement(self) -> str:
        """What must hold, for the report: the first line of the check's docstring."""
        return (self.check.__doc__ or "").partition("\n")[0]

    def stage(self, number: int) -> Stage:
        """The stage of the batch with this number.

        The first batches are short, so that even a short run sees all sizes. They climb through the
        top of each stage that is not slow, go back to the very smallest graphs, and start again.
        """
        quick = [s for s in self.stages if self.slow_from is None or s.low < self.slow_from]
        first_stages = [
            *(
                Stage(s.high - (s.high - s.low) // 4, s.high, min(s.cases, CLIMB_CASES))
                for s in quick
            ),
            *(Stage(n, n, 1) for n in range(quick[0].low, 4)),
            *(s._replace(cases=min(s.cases, SECOND_CASES)) for s in quick[:3]),
        ]
        if number < len(first_stages):
            return first_stages[number]
        return self.stages[(number - len(first_stages)) % len(self.stages)]

    def patience(self, parents: Parents) -> float:
        """The seconds after which a case on this graph counts as a hang."""
        return FIRST_STAGE_SECONDS if len(parents) <= self.stages[0].high else self.seconds

    def refusal(self, parents: Parents, chords: Chords = ()) -> str:
        """Why the property says nothing about this graph, or "" if it does."""
        n, of_trees = len(parents), self.takes in get_args(Trees)
        what = "trees" if of_trees else "graphs"
        if n < self.min_order:
            return f"takes {what} with at least {self.min_order} vertices, not {n}"
        if self.max_order is not None and n > self.max_order:
            return f"takes {what} with at most {self.max_order} vertices, not {n}"
        if chords and of_trees:
            return "takes only trees"
        if self.takes == "spiders" and metamorphic.known_value(parents) is None:
            return "takes only paths and spiders with equal legs"
        if self.takes == "cubic graphs":
            H = tree_of(parents)
            H.add_edges_from(chords)
            if any(len(H[x]) != 3 for x in H) or not nx.is_planar(H):
                return "takes only planar cubic graphs"
        return ""


def _stages(*stages: tuple[int, int, int]) -> tuple[Stage, ...]:
    return tuple(Stage(*stage) for stage in stages)


_LARGE = _stages((3, 40, 30), (40, 99, 30), (100, 400, 40), (400, 1500, 12), (1500, 5000, 3))

PROPERTIES = {
    "paper": Property(
        differential.paper,
        _stages(
            (1, 5, 30), (6, 6, 12), (7, 7, 12), (8, 8, 10), (9, 9, 6), (10, 10, 3), (11, 12, 1)
        ),
        seconds=300,
        max_order=12,
        slow_from=9,
    ),
    "beta": Property(
        differential.beta,
        _stages((1, 4, 20), (5, 6, 16), (7, 7, 10), (8, 8, 10), (9, 9, 5)),
        seconds=300,
        max_order=10,
        slow_from=9,
    ),
    "entry": Property(
        entries.with_arrays,
        _stages((2, 7, 30), (8, 12, 40), (13, 20, 30), (21, 30, 8), (31, 40, 3)),
        min_order=2,
        max_order=40,
    ),
    "loops": Property(
        entries.with_loops,
        _stages((2, 6, 30), (7, 10, 30), (11, 14, 10), (15, 24, 3), (25, 40, 1)),
        seconds=600,
        min_order=2,
        max_order=40,
        slow_from=15,
    ),
    "brute": Property(
        differential.brute_force,
        _stages((1, 9, 60), (10, 12, 120), (13, 15, 120), (16, 18, 20)),
        seconds=120,
        max_order=20,
    ),
    "plain": Property(
        differential.fast_against_plain,
        _stages((10, 30, 120), (30, 60, 100), (60, 99, 25), (100, 250, 2)),
        seconds=120,
        max_order=250,
        slow_from=100,
    ),
    "cp-sat": Property(
        differential.cp_sat,
        _stages((1, 20, 30), (20, 40, 30), (40, 70, 8)),
        seconds=CP_SAT_SECONDS + 60,
    ),
    "lp": Property(
        differential.linear_program,
        _stages((20, 60, 20), (60, 99, 10), (100, 400, 8), (400, 1000, 3)),
        seconds=2 * CP_SAT_SECONDS + 60,
        takes="shallow trees",
    ),
    "kernel": Property(
        differential.kernel,
        _stages((3, 20, 60), (20, 60, 60), (60, 99, 40), (100, 1500, 10)),
        takes="shallow trees",
        min_order=3,
        max_order=5000,
    ),
    "symmetry": Property(metamorphic.symmetry, _LARGE),
    "bounds": Property(metamorphic.bounds, _LARGE, min_order=3),
    "families": Property(
        metamorphic.families,
        # The last two stages reach weights that need 16 bits, and more.
        _stages(
            (1, 99, 30), (100, 1500, 20), (1500, 5000, 4), (20_000, 32_768, 1), (40_000, 50_000, 1)
        ),
        takes="spiders",
    ),
    "graphs": Property(
        graphs.small,
        _stages((1, 7, 30), (8, 12, 40), (13, 18, 20)),
        seconds=3 * CP_SAT_SECONDS + 60,
        takes="graphs",
        max_order=20,
    ),
    "sparse": Property(
        graphs.sparse,
        _stages((13, 20, 15), (20, 30, 15), (30, 60, 8)),
        seconds=3 * CP_SAT_SECONDS + 60,
        takes="sparse graphs",
    ),
    "gaps": Property(
        searches.gaps,
        _stages((5, 12, 20), (13, 18, 15), (19, 26, 8)),
        seconds=3 * CP_SAT_SECONDS + 60,
        takes="regular graphs",
        min_order=2,
    ),
    "branch": Property(
        searches.branch,
        _stages((5, 14, 20), (15, 24, 12), (25, 36, 6)),
        seconds=3 * CP_SAT_SECONDS + 60,
        takes="regular graphs",
        min_order=2,
        max_order=60,
    ),
    "unfinished": Property(
        searches.unfinished,
        _stages((1, 7, 20), (8, 12, 20), (13, 16, 10)),
        takes="graphs",
        max_order=20,
    ),
    "certify": Property(
        certificates.certificate,
        _stages((1, 6, 20), (7, 10, 20), (11, 16, 10)),
        takes="graphs",
        max_order=20,
    ),
    "validator": Property(
        graphs.validator,
        _stages((2, 12, 60), (13, 60, 60), (60, 300, 15)),
        takes="sparse graphs",
        min_order=2,
        max_order=1000,
    ),
    "reduction": Property(
        reductions.reduction,
        _stages((4, 6, 4), (12, 20, 12), (8, 10, 3), (20, 40, 4)),
        seconds=CP_SAT_SECONDS + 60,
        takes="cubic graphs",
        max_order=100,
    ),
    "cubic": Property(
        reductions.to_cubic,
        _stages((4, 8, 6), (8, 16, 12), (16, 24, 6)),
        takes="cubic graphs",
        max_order=40,
    ),
}

OF_THE_PAPER = ("paper", "beta", "entry", "loops", "reduction")  # its DP and its reduction


def shares(names: Iterable[str]) -> dict[str, float]:
    """How the time is divided: those of the paper get as much as all the others together.

    >>> shares(["paper", "brute", "kernel"])
    {'paper': 1.0, 'brute': 0.5, 'kernel': 0.5}
    """
    is_the_papers = {name: name in OF_THE_PAPER for name in names}
    sizes = Counter(is_the_papers.values())
    return {name: 1 / sizes[side] for name, side in is_the_papers.items()}


def judge(case: Case) -> Problem | None:
    """What is wrong with the case, if anything. Whatever a solver raises is a problem."""
    trial = Trial(case)
    try:
        PROPERTIES[case.property].check(trial)
    except Objection as objection:
        return Problem(kind=objection.kind, message=str(objection), answers=trial.answers)
    except (Exception, SystemExit) as error:
        last = trial.answers[-1] if trial.answers else None
        who = last.source if last and last.value is None else "the check"
        return Problem(
            kind="exception",
            message=" ".join(f"{who} raised {type(error).__name__}: {error}".split()),
            answers=trial.answers[:1] + trial.answers[1:][-1:],
            traceback=traceback.format_exc(),
        )
    return None
