"""A graph as inline SVG.

A broadcasting vertex is a coloured disc that shows its value. A band runs along the edges as far as
one of them is heard: the loudest, or the one that the reader points at. Two bands at once would
merge, as if their vertices heard each other. Marked vertices are ringed. To keep pages small, all
edges are one path, and so are all plain vertices.
"""

from cmath import rect
from collections.abc import Iterable, Sequence
from html import escape
from typing import Protocol

import networkx as nx
import numpy as np

from bcast.drawing import layout
from bcast.drawing.layout import trees
from bcast.drawing.layout.geometry import Graph, gaps, nearest

COLOURS = 6  # the classes c0 to c5 of drawing.css
_ALL_NAMED = 60  # in a larger graph, only a few marked or broadcasting vertices show their names
_MAX_COVERED = 60_000  # edges under all bands together; the quietest vertices go without
_MAX_TAB_STOPS = 12  # broadcasting vertices; the keyboard passes over the others
_PHONE = 330  # pixels; text in a wider drawing is enlarged on a phone, to make up for the scaling
MAX_BY_FORCES = 1500  # vertices; only a tree is drawn past this, in rows


class Shape(Protocol):
    """A graph on the vertices 0 to order − 1. It has a label for each vertex, or no labels."""

    order: int
    edges: list[tuple[int, int]]
    labels: list[str]


def colours(f: dict[int, int]) -> dict[int, str]:
    """The colour class of each broadcasting vertex, loudest first. Many 1s share one colour."""
    sources = sorted(f, key=lambda x: (-f[x], x))
    if len(f) <= COLOURS:
        return {x: f"c{i}" for i, x in enumerate(sources)}
    return {x: f"c{0 if f[x] == 1 else 1 + i % (COLOURS - 1)}" for i, x in enumerate(sources)}


class Canvas:
    """The layout of one drawing in pixels. Each method gives the SVG of one layer."""

    def __init__(self, drawing: Shape, points: Sequence[complex] | None = None) -> None:
        self.labels = drawing.labels or [str(x) for x in range(drawing.order)]
        self.G: Graph = nx.empty_graph(drawing.order)
        self.G.add_edges_from(drawing.edges)
        self.small = drawing.order <= _ALL_NAMED
        self.radius = 11 if self.small else 8
        if points is None and drawing.order > MAX_BY_FORCES:
            points = (21 * trees.rows(self.G)).tolist()
        elif points is None:
            z = layout.positions(drawing.order, tuple(self.G.edges))
            if len(z) > 1:
                apart = nearest(z)
                typical, tight = np.median(apart), np.quantile(apart, 0.1) + 1e-9
                spacing = (52 if max(map(len, self.labels)) <= 4 else 76) if self.small else 21
                z = z * spacing / max(min(typical, 1.4 * tight), typical / 3, 1e-3)
            points = z.tolist()
        self.z = [complex(round(p.real), round(p.imag)) for p in points]
        self.extent = list(self.z)

    def edges(self, edges: Iterable[tuple[int, int]] | None = None, kind: str = "edges") -> str:
        return f'<path class="{kind}" d="{self._lines(self.G.edges if edges is None else edges)}"/>'

    def dots(self, vertices: Iterable[int], kind: str = "", size: int = 0) -> str:
        path = "".join(f"M{_xy(self.z[x])}h0" for x in vertices)
        width = size or (9 if self.small else 6)
        return f'<path class="dots {kind}" stroke-width="{width}" d="{path}"/>'

    def marks(self, vertices: Iterable[int]) -> str:
        return "".join(self._circle(x, self.radius + 2, "mark") for x in sorted(set(vertices)))

    def reach(self, x: int, value: int) -> list[tuple[int, int]]:
        """The edges along which x is heard."""
        dist = nx.single_source_shortest_path_length(self.G, x, cutoff=value)
        return [(a, b) for a in dist for b in self.G[a] if dist.get(b) == dist[a] + 1]

    def values(self, f: dict[int, int], *, heard: bool = False) -> str:
        """The discs, loudest first. With `heard`, each holds its band, for the styles to show."""
        discs, covered = [], 0
        for i, (x, colour) in enumerate(colours(f).items()):
            band = stop = ""
            if heard and covered < _MAX_COVERED:
                edges = self.reach(x, f[x])
                covered += len(edges)
                band = self.edges(edges, "heard" if self.small else "heard thin")
                stop = f' tabindex="{0 if i < _MAX_TAB_STOPS else -1}"'
            size = self.radius * min(1.25, 2.4 / len(str(f[x])))
            discs.append(
                f'<g class="source {colour}"{stop}><title>f({escape(self.labels[x])}) = {f[x]}'
                f"</title>{band}{self._circle(x, self.radius)}"
                f'<text {_at(self.z[x])} font-size="{size:.0f}">{f[x]}</text></g>'
            )
        return "".join(discs)

    def names(self, vertices: Iterable[int]) -> str:
        """Each name stands in the widest gap between the edges of its vertex."""
        texts = []
        for x in vertices:
            name = self.labels[x]
            shown = name if len(name) <= 14 else name[:13] + "…"
            away, half = rect(1, self.free_direction(x)), 3.5 * len(shown)
            at = self.z[x] + away * (self.radius + 7) + complex(away.real * half, away.imag * 6)
            self.extent += [at - half, at + half]
            title = "" if shown == name else f"<title>{escape(name)}</title>"
            texts.append(f'<text class="name" {_at(at)}>{escape(shown)}{title}</text>')
        return "".join(texts)

    def named(self, f: dict[int, int], marked: Sequence[int]) -> list[int]:
        """The vertices that show their names: all in a small graph, and else at most a few."""
        few = sorted({*marked, *f})
        return list(self.G) if self.small else few if len(few) <= 12 else []

    def free_direction(self, x: int) -> float:
        """The angle of the middle of the widest gap between the edges at x."""
        width, start = gaps(self.z[y] - self.z[x] for y in self.G[x] if y != x)[0]
        return start + width / 2

    def layers(
        self, f: dict[int, int], marked: Sequence[int], *, names: bool = True, heard: bool = True
    ) -> str:
        """The usual picture: the graph, the broadcast f, rings on the marked vertices, names."""
        body = self.edges() + self.dots(self.G) + self.values(f, heard=heard) + self.marks(marked)
        return body + self.names(self.named(f, marked) if names else [])

    def svg(self, body: str, description: str) -> tuple[str, int]:
        """The finished picture from layers of this canvas, and its longer side in pixels."""
        z, margin = np.array(self.extent), self.radius + 9
        corner = complex(z.real.min() - margin, z.imag.min() - margin)
        width, height = (round(np.ptp(axis)) + 2 * margin for axis in (z.real, z.imag))
        role = "group" if "tabindex" in body else "img"
        larger = min(max(width / _PHONE, 1), 1.6) if self.small else 1
        picture = (
            f'<svg class="graph" role="{role}" aria-label="{escape(description)}" width="{width}" '
            f'height="{height}" viewBox="{_xy(corner)} {width} {height}" '
            f'style="--larger: {larger:.2f}">{body}</svg>'
        )
        return picture, max(width, height)

    def _lines(self, edges: Iterable[tuple[int, int]]) -> str:
        return "".join(f"M{_xy(self.z[x])}l{_xy(self.z[y] - self.z[x])}" for x, y in edges)

    def _circle(self, x: int, radius: int, kind: str = "") -> str:
        style = f' class="{kind}"' if kind else ""
        return f'<circle{style} cx="{self.z[x].real:.0f}" cy="{self.z[x].imag:.0f}" r="{radius}"/>'


def _xy(point: complex) -> str:
    return f"{round(point.real)} {round(point.imag)}"


def _at(point: complex) -> str:
    return f'x="{round(point.real)}" y="{round(point.imag)}"'
