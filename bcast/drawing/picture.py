"""A picture that stands alone: as SVG for a notebook or a web page, and as TikZ for LaTeX."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from numbers import Integral
from statistics import median
from types import SimpleNamespace
from typing import Any

import networkx as nx

from bcast.convert import as_broadcast, as_graph
from bcast.definitions import Broadcast, Graph, Vertex, require_loopless
from bcast.drawing.canvas import MAX_BY_FORCES, Canvas, Shape, colours
from bcast.errors import InputError, TooLargeError

SVG_START = '<svg xmlns="http://www.w3.org/2000/svg" class="bcast"'
TIKZ_START = "% Drawn by bcast. It needs \\usepackage{tikz}."

_HUES = {
    "c0": "1d5fa8",
    "c1": "b34a0c",
    "c2": "1b7548",
    "c3": "8a3fa6",
    "c4": "b02a5c",
    "c5": "7a6500",
}
_STYLE = """<style>
.bcast { background: white; max-width: 100%; height: auto; }
.bcast path { fill: none; stroke: #1e2126; stroke-linecap: round; }
.bcast .edges { stroke: #8b9099; stroke-width: 1.2; }
.bcast .mark { fill: none; stroke: #1e2126; stroke-width: 2; }
.bcast text { font-family: sans-serif; text-anchor: middle; }
.bcast .source text { fill: white; font-weight: bold; }
.bcast .name { fill: #585e68; font-size: 12px; }
"""
_PIXELS_PER_EDGE, _PIXELS_PER_CM = 60, 50
_LARGEST_CM = 15  # a larger picture is scaled down to fit on a page
_IN_LATEX = {ord(c): f"\\{c}" for c in "#$%&_{}"} | {
    ord(c): f"\\texttt{{\\char{ord(c)}}}" for c in "\\^~<>|"
}


@dataclass(frozen=True, repr=False)
class Picture:
    """A drawn graph. `svg` and `tikz` are its text in these formats. A notebook shows it."""

    svg: str
    tikz: str

    def _repr_svg_(self) -> str:
        return self.svg


def draw(
    G: Graph, f: Broadcast | None = None, *, pos: Mapping[Vertex, Sequence[float]] | None = None
) -> Picture:
    """A picture of G, in which each broadcasting vertex is a disc that shows its value.

    Args:
        G: an undirected graph without loops.
        f: values for some vertices. They need not obey (B1) or (B2).
        pos: a pair (x, y) for each vertex, as from networkx's layouts; y points up.

    Returns:
        A picture with the strings `.svg` and `.tikz`.

    Raises:
        InputError: G, f or pos is not of this kind.
        TooLargeError: pos is not given, and G has more than 1,500 vertices and is no tree.

    >>> picture = draw(nx.path_graph("abc"), {"a": 1, "c": 1})
    >>> "f(c) = 1" in picture.svg, picture.tikz.endswith("\\\\end{tikzpicture}\\n")
    (True, True)
    """
    require_loopless(G := as_graph(G), "α_b")
    if len(G) == 0:
        raise InputError("the graph is empty")
    if pos is None and len(G) > MAX_BY_FORCES and not nx.is_tree(G):
        raise TooLargeError(
            f"bcast places at most {MAX_BY_FORCES:,} vertices, unless the graph is a tree; "
            "in Python, `bcast.draw` takes your own positions"
        )
    number = {x: v for v, x in enumerate(G)}
    values: dict[int, int] = {}
    for x, value in as_broadcast(G, {} if f is None else f).items():
        if x not in number:
            raise InputError(f"f has a value for {x!r}, which is not a vertex of the graph")
        if not isinstance(value, Integral) or value < 0:
            raise InputError(f"f({x!r}) = {value!r} is not a non-negative integer")
        if value > 0:
            values[number[x]] = int(value)
    edges = [(number[x], number[y]) for x, y in G.edges()]
    shape: Any = SimpleNamespace(order=len(G), edges=edges, labels=list(map(_label, G)))
    return picture_of(shape, values, points=None if pos is None else _points(G, pos, edges))


def picture_of(
    shape: Shape, f: dict[int, int], marked: Sequence[int] = (), points: list[complex] | None = None
) -> Picture:
    """`draw` for a graph on the vertices 0 to n − 1. Each marked vertex gets a ring."""
    canvas = Canvas(shape, points)
    hues = "".join(f".bcast .{name} circle {{ fill: #{hue}; }}\n" for name, hue in _HUES.items())
    body = f"{_STYLE}{hues}</style>{canvas.layers(f, marked, heard=False)}"
    svg, _ = canvas.svg(body, f"A graph with {shape.order:,} vertices")
    svg = svg.replace("<text ", '<text dy=".35em" ')  # this centres it in any program
    return Picture(svg.replace('<svg class="graph"', SVG_START, 1), _tikz(canvas, f))


def _label(vertex: Vertex) -> str:
    """Neither XML nor LaTeX takes a control character."""
    return "".join(c if c.isprintable() else " " for c in str(vertex))


def _points(G: Graph, pos: Any, edges: list[tuple[int, int]]) -> list[complex]:
    """The positions in pixels, with y pointing down."""
    points = []
    for vertex in G:
        try:
            x, y = map(float, pos[vertex])
        except (LookupError, TypeError, ValueError):
            x = y = math.nan
        if not math.isfinite(x + y):
            raise InputError(f"pos needs a pair of numbers (x, y) for the vertex {vertex!r}")
        points.append(complex(x, -y))
    pairs = edges or [(0, v) for v in range(len(G))]
    lengths = [length for u, v in pairs if (length := abs(points[u] - points[v]))]
    scale = _PIXELS_PER_EDGE / median(lengths or [1])
    return [(point - points[0]) * scale for point in points]


def _tikz(canvas: Canvas, f: dict[int, int]) -> str:
    xs, ys = [z.real for z in canvas.z], [z.imag for z in canvas.z]
    side = max(max(xs) - min(xs), max(ys) - min(ys)) / _PIXELS_PER_CM
    lines = [
        TIKZ_START,
        f"\\begin{{tikzpicture}}[scale={_LARGEST_CM / max(side, _LARGEST_CM):.3g},",
        "  silent/.style={circle, fill, inner sep=1.5pt}, every label/.style={font=\\scriptsize},",
        "  loud/.style={circle, text=white, inner sep=2pt, font=\\small\\bfseries}]",
        *(f"\\definecolor{{bcast-{name}}}{{HTML}}{{{hue.upper()}}}" for name, hue in _HUES.items()),
    ]
    colour, named = colours(f), set(canvas.named(f, ()))
    for v, z in enumerate(canvas.z):
        style = f"loud, fill=bcast-{colour[v]}" if v in f else "silent"
        if v in named:
            angle = -math.degrees(canvas.free_direction(v))
            style += f", label={{{angle:.0f}:{{{canvas.labels[v].translate(_IN_LATEX)}}}}}"
        x, y = z.real / _PIXELS_PER_CM, -z.imag / _PIXELS_PER_CM
        lines.append(f"\\node[{style}] (v{v}) at ({x:.2f}, {y:.2f}) {{{f.get(v, '')}}};")
    lines += [f"\\draw[gray] (v{u}) -- (v{v});" for u, v in canvas.G.edges]
    return "\n".join([*lines, "\\end{tikzpicture}\n"])
