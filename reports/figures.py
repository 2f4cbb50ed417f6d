"""The teaching figures: where on the picture each stored value goes. Nothing is solved here."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import ceil, log, log10

import networkx as nx
from markupsafe import Markup

from bcast.drawing.canvas import Canvas, colours
from bcast.drawing.layout.geometry import Graph
from checks.results.common import Drawing
from checks.results.exhibits import Bounds, ReductionExample, Walkthrough, Work
from reports.drawing import html

_ROLE_SIZES = {"original": 17, "subdivision": 12, "centre": 8, "leaf": 6}


def reduction_stages(example: ReductionExample) -> list[Markup]:
    """H, H' and G, with each vertex in the same place in all three."""
    large = _upright(example)
    inner = [x for x, role in enumerate(example.roles) if role in ("original", "subdivision")]
    small = Canvas(example.G, [z * 0.33 for z in large.z])

    def stage(name: str, canvas: Canvas, vertices: Sequence[int], edges: str) -> Markup:
        canvas.extent = [canvas.z[x] for x in vertices] or [0j]
        dots = "".join(
            canvas.dots([x for x in vertices if example.roles[x] == role], role, size)
            for role, size in _ROLE_SIZES.items()
        )
        return html(canvas, edges + dots, f"The graph {name}", zoom=False)

    return [
        stage("H", small, range(example.H.order), small.edges(example.H.edges)),
        stage("H′", small, inner, small.edges(small.G.subgraph(inner).edges)),
        stage("G", large, range(example.G.order), large.edges()),
    ]


def traded_sets(example: ReductionExample) -> Markup:
    """G with each set I(x) in the colour of x."""
    canvas, f = _upright(example), example.G.broadcast
    canvas.radius = 10
    body = canvas.edges() + canvas.dots(range(example.G.order), "faint")
    body += "".join(canvas.dots(example.sets[x], colour, 13) for x, colour in colours(f).items())
    return html(canvas, body + canvas.values(f), "The sets I(x) in G", zoom=False)


def _upright(example: ReductionExample) -> Canvas:
    """G's canvas, turned over if need be so that its wide side is at the bottom."""
    z = Canvas(example.G).z
    heights = [point.imag for point in z]
    top_heavy = sum(heights) / len(z) < (min(heights) + max(heights)) / 2
    return Canvas(example.G, [-point for point in z] if top_heavy else z)


def subtrees(walk: Walkthrough) -> list[Markup]:
    """For each step the rooted tree, with the subtree shaded: its two parts, if it has them."""
    points = _rooted(walk.tree, walk.steps[-1].u)
    pictures = []
    for step in walk.steps:
        canvas, body = Canvas(walk.tree, points), ""
        for i, part in enumerate([walk.steps[j] for j in step.parts] or [step]):
            body += canvas.dots(part.vertices, f"band c{i}", 34)
            body += canvas.edges(canvas.G.subgraph(part.vertices).edges, f"band part c{i}")
        f = {x: value for x, value in walk.tree.broadcast.items() if x in step.vertices}
        body += canvas.edges() + canvas.dots(canvas.G) + canvas.values(f)
        canvas.radius = 19  # the names stand clear of the shading
        body += canvas.names(canvas.G)
        pictures.append(html(canvas, body, f"The subtree T({canvas.labels[step.u]}, {step.i})"))
    return pictures


def _rooted(tree: Drawing, root: int) -> list[complex]:
    """The root on top, the leaves side by side, and each parent above its children."""
    T: Graph = nx.empty_graph(tree.order)
    T.add_edges_from(tree.edges)
    depth, children = nx.shortest_path_length(T, root), nx.dfs_successors(T, root)
    z, leaves = [0j] * tree.order, 0
    for x in nx.dfs_postorder_nodes(T, root):
        below = [z[child].real for child in children.get(x, [])] or [80.0 * leaves]
        leaves += x not in children
        z[x] = complex((below[0] + below[-1]) / 2, 72 * depth[x])
    return z


@dataclass(frozen=True)
class Axes:
    """Maps the ranges of two quantities to a chart's frame, in an SVG of 420 by 290."""

    x_range: tuple[float, float]
    y_range: tuple[float, float]
    left = 44
    right = 404
    top = 14
    bottom = 250

    def x(self, value: float) -> int:
        low, high = self.x_range
        return round(self.left + (self.right - self.left) * (value - low) / (high - low or 1))

    def y(self, value: float) -> int:
        low, high = self.y_range
        return round(self.bottom - (self.bottom - self.top) * (value - low) / (high - low or 1))


class BoundsChart:
    """The graph of each g as a list of points, so that the sliders only look things up."""

    def __init__(self, bounds: Bounds) -> None:
        self.distances = range(len(bounds.values[0]))
        highest = max(map(max, bounds.values))
        self.ticks = range(0, highest + 1, max(1, ceil(highest / 7)))
        self.axes = axes = Axes((0, self.distances[-1]), (0, highest))
        self.points = [
            " ".join(f"{axes.x(d)},{axes.y(value)}" for d, value in enumerate(row))
            for row in bounds.values
        ]
        # At first, two bounds that cross, so that their minimum is neither of them.
        first, second = (
            bounds.pairs.index(p) if p in bounds.pairs else 0 for p in [(0, 1), (2, 4)]
        )
        self.shown = [first, second, bounds.minimum[first][second]]


class WorkChart:
    """The counts on logarithmic axes, each beside the power of n through its last point."""

    def __init__(self, work: Sequence[Work]) -> None:
        first, before, last = work[0], work[-2], work[-1]
        self.decades = range(ceil(log10(max(max(w.entries, w.comparisons) for w in work))) + 1)
        self.axes = axes = Axes((log(first.order), log(last.order)), (0, self.decades[-1]))
        self.ticks = [(each.order, axes.x(log(each.order))) for each in work]
        self.series = []
        for name, power in (("comparisons", 9), ("entries", 5)):
            counts = [log10(getattr(each, name)) for each in work]
            start = counts[-1] - power * log10(last.order / first.order)
            self.series.append(
                {
                    "name": name,
                    "power": power,
                    "points": [
                        (x, axes.y(c)) for (_, x), c in zip(self.ticks, counts, strict=True)
                    ],
                    "reference": axes.y(start),
                    "slope": (counts[-1] - counts[-2]) / log10(last.order / before.order),
                }
            )
