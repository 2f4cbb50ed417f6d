"""Cases from a Hypothesis strategy.

The engine pulls one case after another, and Hypothesis wants to be in charge. So the values are
drawn first. If one fails, Hypothesis draws them again from the same seed, and now shrinks it.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from tempfile import TemporaryDirectory
from typing import Any, TypeVar

import hypothesis
from hypothesis import Phase
from hypothesis.configuration import set_hypothesis_home_dir
from hypothesis.strategies import SearchStrategy

from checks.engine.claim import Case, Cases

T = TypeVar("T")


class _Fails(Exception):
    """Tells Hypothesis that a value is a counterexample."""


def drawn(strategy: SearchStrategy[Any], count: int, seed: int) -> Cases:
    """At most so many values of the strategy, each as a case of its own."""
    values: list[Any] = []
    with _scratch_home():
        feed(values.append, strategy, count, seed)

    def shrink(case: Case, fails: Callable[[Case], bool]) -> Case:
        failed = [case]

        def test(value: Any) -> None:
            if fails((value,)):
                failed.append((value,))
                raise _Fails

        with _scratch_home(), suppress(_Fails):
            feed(test, strategy, count, seed, shrink=True)
        return failed[-1]  # Hypothesis ends on the smallest

    text = f"{len(values):,} values that Hypothesis drew"
    return Cases("sampled", text, ((value,) for value in values), shrink=shrink)


def feed(
    test: Callable[[T], None],
    strategy: SearchStrategy[T],
    count: int,
    seed: int,
    shrink: bool = False,
) -> None:
    """Have Hypothesis call the test on values that depend on the seed alone.

    The settings inherit nothing from the profile that Hypothesis loads under CI=true.
    """

    @hypothesis.seed(seed)
    @hypothesis.settings(
        hypothesis.settings.get_profile("default"),
        max_examples=count,
        derandomize=False,
        database=None,
        deadline=None,
        phases=[Phase.generate, Phase.shrink] if shrink else [Phase.generate],
        suppress_health_check=list(hypothesis.HealthCheck),
    )
    @hypothesis.given(strategy)
    def run(value: T) -> None:
        test(value)

    run()


@contextmanager
def _scratch_home() -> Iterator[None]:
    """Hypothesis would leave its caches in the user's folder."""
    with TemporaryDirectory(prefix="bcast-hypothesis-") as home:
        set_hypothesis_home_dir(home)
        try:
            yield
        finally:
            set_hypothesis_home_dir(None)
