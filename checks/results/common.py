"""The parts that every kind of results file has."""

import platform
from collections.abc import Iterable, Mapping
from datetime import UTC, datetime
from importlib.metadata import version
from importlib.util import find_spec
from typing import Annotated, Any

from msgspec import Meta, Struct

from checks.results.commit import commit

FORMAT_VERSION = 1
# The newest version of each "kind" of file that is past 1.
LATER_VERSIONS = {"fuzz": 2, "fuzz-failure": 2, "verify": 3}

Count = Annotated[int, Meta(ge=0)]

_PACKAGES = ("bcast", "hypothesis", "networkx", "numpy", "ortools", "z3-solver")


class Drawing(Struct, kw_only=True, omit_defaults=True):
    """A graph on the vertices 0, ..., order - 1, with what a figure should show on it."""

    order: Count
    edges: list[tuple[int, int]]
    labels: list[str] = []  # one for each vertex, or none
    broadcast: dict[int, int] = {}  # positive values only
    marked: list[int] = []  # vertices to highlight

    @classmethod
    def of(cls, G: Any, f: Mapping[int, int] = {}, marked: Iterable[int] = ()) -> "Drawing":
        """For a networkx graph whose vertices are 0, ..., n − 1."""
        positive = {x: value for x, value in f.items() if value}
        return cls(order=len(G), edges=list(G.edges), broadcast=positive, marked=sorted(marked))

    def __post_init__(self) -> None:
        used = [*(v for edge in self.edges for v in edge), *self.broadcast, *self.marked]
        if not all(0 <= v < self.order for v in used) or len(self.labels) not in (0, self.order):
            raise ValueError(f"a drawing does not fit its order {self.order}")


class Provenance(Struct, kw_only=True):
    """When a run happened, and with what."""

    date: str  # ISO 8601, UTC
    versions: dict[str, str]  # by package; "commit" has that of bcast, if it is known

    @classmethod
    def now(cls) -> "Provenance":
        versions = {"python": platform.python_version()} | {p: version(p) for p in _PACKAGES}
        versions["planarity"] = version("planarity") if find_spec("planarity") else "not installed"
        if commit():
            versions["commit"] = commit()
        return cls(date=datetime.now(UTC).isoformat(timespec="seconds"), versions=versions)


class Results(Struct, kw_only=True, tag_field="kind"):
    """Base of the results files. Each subclass sets `tag`, which is stored as "kind"."""

    format_version: int = FORMAT_VERSION
    provenance: Provenance
