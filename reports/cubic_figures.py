"""The figures of the section on cubic graphs: where each stored vertex goes."""

from cmath import rect
from math import pi

from markupsafe import Markup

from bcast.drawing.canvas import Canvas
from checks.results.common import Drawing
from checks.results.cubic import GADGET_ORDER, CubicExample
from reports.drawing import html

# The gadget's vertices 0 to 15, left of its mirror. The vertex b = 0 is at −1, and a = 16 at 1.
_HALF = [
    -1 + 0j,
    *(complex(-0.13, row / 4) for row in range(-3, 4)),
    *(-0.3 - 0.42j, -0.31 - 0.13j, -0.35 + 0.38j, -0.72 + 0.66j),
    *(-0.59 - 0.14j, -0.45 + 0.04j, -0.51 + 0.24j, -0.73 + 0.22j),
]
_GADGET = [*_HALF, *(-z.conjugate() for z in _HALF)]
_B, _A = 0, 16

# K₄ around its vertex 0, in units of half a gadget's length.
_K4 = [0j, *(rect(3.05, pi / 2 + 2 * pi * third / 3) for third in (1, 2, 3))]
_OUTER = 2.3  # how far from the centre the gadgets of the outer edges lie

_COLOURS = ("c0", "c1", "c2")  # of a gadget whose edge uv has u, v or neither in the code
_ENDS = "faint"  # the colour of a code's vertex in H


def state_points() -> list[complex]:
    """The places of u, v and the gadget between them."""
    return [100 * z for z in (-1.32, 1.32, *_GADGET)]


def reduction_points(H: Drawing) -> list[complex]:
    """The places of the vertices of G. Each gadget lies along its edge, or just outside it."""
    points = list(_K4)
    for u, v in H.edges:
        middle, along = (_K4[u] + _K4[v]) / 2, _K4[v] - _K4[u]
        if u != 0:
            middle *= _OUTER / abs(middle)
        points += [middle + z * along / abs(along) for z in _GADGET]
    return [105 * z for z in points]


def states(example: CubicExample) -> list[Markup]:
    """The gadget with each of its three codes."""
    pictures = []
    for drawing, colour in zip(example.states, _COLOURS, strict=True):
        canvas = Canvas(drawing, state_points())
        body = _coded(canvas, {x: colour if x > 1 else _ENDS for x in drawing.marked})
        for name, x in (("u", 0), ("b", 2 + _B), ("a", 2 + _A), ("v", 1)):
            at = canvas.z[x] - 21j
            body += f'<text class="name" x="{at.real:.0f}" y="{at.imag:.0f}">{name}</text>'
        pictures.append(html(canvas, body, "The gadget between u and v, with a perfect code"))
    return pictures


def carried(example: CubicExample) -> list[Markup]:
    """H and G with their codes. In G, each gadget has the colour of its state."""
    H, G = example.H, example.G
    colour = [_ENDS] * H.order
    for u, v in H.edges:
        colour += [_COLOURS[0 if u in H.marked else 1 if v in H.marked else 2]] * GADGET_ORDER
    pictures = []
    for name, drawing, points in (("H", H, [26 * z for z in _K4]), ("G", G, reduction_points(H))):
        canvas = Canvas(drawing, points)
        body = _coded(canvas, {x: colour[x] for x in drawing.marked})
        pictures.append(html(canvas, body, f"The graph {name} with a perfect code", zoom=False))
    return pictures


def _coded(canvas: Canvas, code: dict[int, str]) -> str:
    """The graph, with each vertex of the code large and a band to the three that it covers."""
    classes = {colour: [x for x in code if code[x] == colour] for colour in code.values()}
    bands = "".join(canvas.edges(canvas.G.edges(xs), f"band {c}") for c, xs in classes.items())
    members = "".join(canvas.dots(xs, f"member {c}", 13) for c, xs in classes.items())
    return bands + canvas.edges() + canvas.dots(canvas.G, size=5) + members
