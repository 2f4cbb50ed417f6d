"""A picture from `bcast.drawing` as a part of a page. A large one gets buttons to zoom."""

from markupsafe import Markup

from bcast.drawing.canvas import Canvas
from checks.results.common import Drawing
from checks.results.solve import is_drawn

_COLUMN = 700  # pixels; a wider drawing is scaled down and can be enlarged
_ZOOM = (
    '<div class="zoom needs-script">Zoom in, then drag '
    '<button type="button" data-factor="0.5" aria-label="Zoom out">−</button> '
    '<button type="button" data-factor="2" aria-label="Zoom in">+</button> '
    '<button type="button" data-factor="0">Fit</button></div>'
)


def svg(drawing: Drawing, *, names: bool = True, description: str = "") -> Markup:
    """HTML that shows the drawing, or says why it does not. `names` labels the vertices."""
    counts = f"{drawing.order:,} vertices and {len(drawing.edges):,} edges"
    if drawing.order == 0:
        return Markup('<p class="undrawn">The graph has no vertices.</p>')
    if not is_drawn(drawing.order, drawing.edges):
        return Markup(f'<p class="undrawn">A graph with {counts} is too large to draw.</p>')
    canvas = Canvas(drawing)
    body = canvas.layers(drawing.broadcast, drawing.marked, names=names)
    return html(canvas, body, description or f"A graph with {counts}")


def html(canvas: Canvas, body: str, description: str, *, zoom: bool = True) -> Markup:
    """The picture with these layers of the canvas."""
    picture, side = canvas.svg(body, description)
    if zoom and side > _COLUMN:
        picture = f'<div class="scroll" tabindex="0">{picture}</div>{_ZOOM}'
    return Markup(f'<div class="drawing">{picture}</div>')
