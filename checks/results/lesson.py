"""The data behind the lesson. Its words, positions and colours are left to the page."""

from typing import Literal, TypeAlias

from msgspec import Struct

from checks.results.common import Drawing, Results
from checks.results.exhibits import Role

Values: TypeAlias = dict[int, int]  # a broadcast, by its positive values
LevelKind: TypeAlias = Literal["path", "star", "spider", "choosy", "inner"]
Conjecture: TypeAlias = Literal["ends", "leaves", "lower-bound"]


class Level(Struct, kw_only=True):
    """A tree to play on, with an optimal broadcast, and the weights of the obvious plans."""

    kind: LevelKind
    tree: Drawing
    optimum: int
    two_ends: int  # only the ends of a longest path broadcast
    all_leaves: int  # every leaf broadcasts, as loudly as it may
    some_leaves: int  # the best that leaves alone can do


class PartTable(Struct, kw_only=True):
    """W of a part, for small a and c."""

    vertices: list[int]
    W: list[list[int]]  # [a][c]
    behind: list[list[Values]]  # [a][c]: a broadcast of that weight


class Deal(Struct, kw_only=True):
    """One candidate of a join."""

    s: int
    t: int
    first: int  # W₁(s, t)
    second: int  # W₂(t, s)


class Join(Struct, kw_only=True):
    """Two parts that meet at the vertex 0, and one entry of their join that is worth working.

    They hang in a tree so large that (B1) is void.
    """

    tree: Drawing
    first: PartTable
    second: PartTable
    joined: PartTable
    a: int
    c: int
    deals: list[Deal]  # the candidates for that entry


class Trade(Struct, kw_only=True):
    """One loud vertex of G on its way to an independent set, as the hardness proof takes it."""

    value: int
    start: int  # a vertex of H'
    leaf: int  # where the value moves first
    walk: list[int]  # from the leaf to the last vertex whose leaves are taken
    quiet: list[int]  # the vertices that get the value 1 in the end


class Hardness(Struct, kw_only=True):
    """The reduction of one graph H, whose vertices come first in G."""

    H: Drawing  # a largest independent set is marked
    G: Drawing
    roles: list[Role]
    routes: list[tuple[int, int, int, int]]  # each edge of H as a path of G
    trades: list[Trade]


class FirstFailure(Struct, kw_only=True):
    """The first tree, by order, on which a false statement fails."""

    conjecture: Conjecture
    survived: int  # the trees of smaller order that it was tried on
    tree: Drawing  # with an optimal broadcast


class Exercises(Struct, kw_only=True):
    """What the exercises ask, with their answers."""

    tree: Drawing  # with an optimal broadcast
    join: Join
    value: int  # of an outside vertex
    distance: int  # from it to u
    pair: tuple[int, int]  # the (p, q) that it imposes
    depth: int
    bound: int  # g of that pair at that depth
    H: Drawing  # a largest independent set is marked
    alpha_b: int  # of the G that H becomes, by the identity of Section 2


class Journey(Struct, kw_only=True):
    """One statement on its way from a test to a proof. The code is that of the project."""

    test: str  # of a false guess
    tried: int  # cases, up to the first that failed
    found: str  # that case
    shrunk: str
    values: tuple[int, int, int]  # there: the two g, and what the guess takes for their minimum
    for_z3: str  # the repaired statement
    coq: str


class Lesson(Results, kw_only=True, tag="lesson"):
    """All that the lesson shows for one seed. It holds no verdict."""

    seed: int
    levels: list[Level]
    trees: list[Drawing]  # to start one's own tree from
    join: Join
    climb: Drawing  # the tree on which the reader steps through the algorithm
    universal: tuple[Drawing, Drawing]  # a graph without and with such a vertex; α is marked
    hardness: Hardness
    gadget: list[Drawing]  # the cubic gadget between u = 0 and v = 1, with each of its codes
    searches: list[FirstFailure]
    exercises: Exercises
    journey: Journey
