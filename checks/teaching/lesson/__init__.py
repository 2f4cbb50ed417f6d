"""The data of the lesson, from the generators and the solvers.

trees      the levels, and the first counterexamples to some false statements
joins      small tables W, and joins that can be worked by hand
hardness   the reduction of the prism, and the trades of its proof
journey    one statement as a test, for z3 and in Coq; `minimum` has its Python
"""

from random import Random

import networkx as nx

from bcast.cubic.gadgets import CHAMFERED_CUBE
from bcast.cubic.splicing import three_states
from bcast.definitions import Graph
from bcast.paper import bounds
from bcast.paper.introduction import with_universal_vertex
from checks.results.common import Drawing, Provenance
from checks.results.lesson import Exercises, Lesson
from checks.teaching.lesson import hardness, joins, trees
from checks.teaching.lesson.journey import journey
from generators import random_planar_cubic, random_tree, shaped_tree

# At its root 0, the rows a = 0, 1 and 2 of the table all differ.
CLIMB = [(0, 1), (1, 2), (2, 3), (2, 4), (2, 5), (5, 6)]


def lesson(seed: int) -> Lesson:
    """The lesson for a seed, which chooses the levels, the starting trees and the exercises.

    >>> [level.kind for level in lesson(0).levels]
    ['path', 'star', 'spider', 'choosy', 'inner']
    """
    random = Random(seed)
    starts = [
        random_tree(12, seed=random.getrandbits(32)),
        shaped_tree("caterpillar", 20, seed=random.getrandbits(32)),
        *(random_tree(n, seed=random.getrandbits(32)) for n in (24, 36, 50)),
    ]
    path = nx.path_graph(7)
    return Lesson(
        provenance=Provenance.now(),
        seed=seed,
        levels=trees.levels(random),
        trees=[trees.solved(T) for T in starts],
        join=joins.worked_example(),
        climb=trees.solved(Graph(CLIMB)),
        universal=(_with_alpha(path), _with_alpha(with_universal_vertex(path))),
        hardness=hardness.prism(),
        gadget=[Drawing.of(G, marked=code) for G, code in three_states(CHAMFERED_CUBE)],
        searches=trees.searches(),
        exercises=_exercises(random),
        journey=journey(),
    )


def _with_alpha(G: Graph) -> Drawing:
    drawing = trees.solved(G)
    drawing.marked = hardness.with_largest_set(G).marked
    return drawing


def _exercises(random: Random) -> Exercises:
    distance = random.randint(1, 4)
    value = distance + random.randint(1, 3)
    pair = bounds.imposed(value, distance)
    depth = pair[0] + random.randint(2, 4)
    H = hardness.with_largest_set(
        random_planar_cubic(random.choice((8, 10)), seed=random.getrandbits(32))
    )
    return Exercises(
        tree=trees.choosy(random, 10).tree,
        join=joins.exercise(random),
        value=value,
        distance=distance,
        pair=pair,
        depth=depth,
        bound=bounds.g(pair, depth),
        H=H,
        alpha_b=len(H.marked) + 45 * H.order // 2,
    )
