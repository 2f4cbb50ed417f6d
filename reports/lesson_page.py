"""The lesson: one page to play, which prints as a worksheet. It states no verdict."""

from cmath import rect
from collections.abc import Collection, Iterable
from hashlib import sha256
from math import pi

import msgspec
import networkx as nx

from bcast.drawing import layout
from checks.results.common import Drawing
from checks.results.lesson import Hardness, Lesson
from reports import cubic_figures, pages

_SCRIPTS = (
    *("dom", "graph", "solver", "board", "play", "paste", "grow"),
    *("outside", "tables", "climb", "universal", "hardness", "referee", "exercises"),
)
_STEP = 62  # the length of an edge, in the units of the pictures


def render(lesson: Lesson, audited: Collection[str] = ()) -> str:
    """The whole lesson as one HTML file.

    `audited` has the ids of the claims in the index.html beside it. Only those are linked.
    """
    points = {
        "levels": [_points(level.tree) for level in lesson.levels],
        "G": _pairs(reduction_points(lesson.hardness)),
        "gadget": _pairs(2.4 * z for z in cubic_figures.state_points()),
        "exerciseTree": _points(lesson.exercises.tree),
        "exerciseH": _points(lesson.exercises.H),
    }
    return pages.render(
        "learn/page.html",
        lesson,
        styles=["learn/page.css", "learn/board.css", "learn/print.css"],
        scripts=[f"learn/{name}.js" for name in _SCRIPTS],
        data=msgspec.to_builtins(lesson, str_keys=True) | {"points": points, "key": _key(lesson)},
        audited=audited,
    )


def _key(lesson: Lesson) -> str:
    """Under this the browser keeps the reader's progress, which fits only the same puzzles."""
    return sha256(msgspec.json.encode((lesson.levels, lesson.exercises))).hexdigest()[:12]


def _points(drawing: Drawing) -> list[tuple[int, int]]:
    z = layout.positions(drawing.order, tuple(drawing.edges))
    closest = min(abs(z[x] - z[y]) for x in range(len(z)) for y in range(x))
    return _pairs(z * max(_STEP, 40 / closest))


def _pairs(points: Iterable[complex]) -> list[tuple[int, int]]:
    return [(round(z.real), round(z.imag)) for z in points]


def reduction_points(hardness: Hardness) -> list[complex]:
    """The prism as one triangle inside another, with the stars standing off its edges."""
    H, G = nx.Graph(hardness.H.edges), nx.Graph(hardness.G.edges)
    inner = next(clique for clique in nx.enumerate_all_cliques(H) if len(clique) == 3)
    z: dict[int, complex] = {}
    away: dict[int, list[complex]] = {}  # the directions of the stars at each vertex of H'
    for third, x in enumerate(inner):
        ray = rect(1, -pi / 2 + 2 * pi * third / 3)
        (y,) = set(H[x]).difference(inner)
        z[x], z[y] = 150 * ray, 330 * ray
        away[x], away[y] = [-ray], [ray]
    for u, near_u, near_v, v in hardness.routes:
        for x, share in ((near_u, 1 / 3), (near_v, 2 / 3)):
            if (u in inner) != (v in inner):
                z[x], across = z[u] + share * (z[v] - z[u]), 1j * (z[v] - z[u])
            else:  # the triangles bulge, to make room
                z[x] = across = 0.87 * z[u] * (z[v] / z[u]) ** share
            away[x] = [across / abs(across), -across / abs(across)]
    for x, directions in away.items():
        centres = [y for y in G[x] if hardness.roles[y] == "centre"]
        for centre, direction in zip(centres, directions, strict=True):
            z[centre] = z[x] + 23 * direction
            for turn, leaf in enumerate(sorted(set(G[centre]) - {x}), -1):
                z[leaf] = z[centre] + 21 * direction * rect(1, 0.78 * turn)
    return [z[x] for x in range(len(G))]
