"""What a benchmark run stores."""

from msgspec import Struct, field

from checks.results.common import Results


class Case(Struct, frozen=True):
    """One method on one graph, or on a whole list of graphs."""

    family: str
    order: int
    method: str

    @property
    def solves(self) -> bool:
        """Whether it gives bounds on α_b."""
        return self.method not in ("refute", "countg")


class Measurement(Struct, kw_only=True):
    """For a list of graphs, the times and both bounds are sums."""

    case: Case
    graphs: int
    seconds: float
    cpu_seconds: float
    peak_bytes: int  # of the whole process
    idle_bytes: int  # the peak before the graph was built
    weight: int
    upper_bound: int
    stopped: bool = False  # a command, at the time limit and after so many graphs

    @property
    def optimal(self) -> bool:
        return self.weight == self.upper_bound and not self.stopped


class Target(Struct, kw_only=True):
    """A goal, and whether this run reached it."""

    case: str
    goal: str
    measured: str
    met: bool


class Benchmark(Results, tag="benchmark", kw_only=True):
    """`faults` lists crashes, bad witnesses and disagreements. Any of them fails the run."""

    machine: str
    measurements: list[Measurement]
    targets: list[Target]
    faults: list[str]
    beside: list[Measurement] = field(default_factory=list)  # the same cases on another version
