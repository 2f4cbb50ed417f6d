"""The cases of a property, drawn by Hypothesis in numbered batches.

A batch depends on the run's seed, the property and its number, and on nothing else. To keep it so,
every integer drawn is below 100, because Hypothesis mixes larger constants from the source of
whichever modules are loaded into its draws.
"""

from hashlib import blake2b

from hypothesis import strategies as st

from bcast.definitions import Graph
from checks.cases.drawn import feed
from checks.fuzz.properties import PROPERTIES, Stage
from checks.results.fuzz import Case
from generators import TREE_SHAPES, random_planar_cubic, random_tree, shaped_tree
from generators.common import chooser, graph_of, tree_of
from generators.parents import rooted, shuffled, spanned
from generators.strategies import connected_graphs, trees

_LONGEST = 5000  # larger trees must be shallow, or the fast solver would refuse them
_DIGIT = st.integers(0, 99)
_SEED = st.tuples(_DIGIT, _DIGIT, _DIGIT).map(lambda d: 10_000 * d[0] + 100 * d[1] + d[2])


@st.composite
def _between(draw: st.DrawFn, low: int, high: int) -> int:
    if high - low < 100:
        return low + draw(st.integers(0, high - low))
    return low + (high - low) * draw(_SEED) // 999_999


@st.composite
def _shaped(draw: st.DrawFn, low: int, high: int) -> Graph:
    shape, n = draw(st.sampled_from([*TREE_SHAPES, None])), draw(_between(low, high))
    seed = draw(_SEED)
    return shaped_tree(shape, n, seed=seed) if shape else random_tree(n, seed=seed)


@st.composite
def _grafted(draw: st.DrawFn, low: int, high: int) -> Graph:
    """Paths, stars and other shapes of very different sizes, each hung from the ones before."""
    n, below = draw(_between(low, high)), chooser(draw(_SEED))
    shares = draw(st.lists(st.sampled_from([1, 2, 3, 5, 8, 20, 50]), min_size=2, max_size=12))
    parents, total = [-1], sum(shares)
    for i in range(len(shares)):
        first, size = len(parents), 1 + (n - 1) * sum(shares[: i + 1]) // total - len(parents)
        if size:
            shape = draw(st.sampled_from(["path", "path", "path", "star", *TREE_SHAPES]))
            piece = shaped_tree(shape, size, seed=below(2**32))
            end = draw(st.sampled_from([0, size - 1]))
            host = draw(st.sampled_from([first - 1, 0, below(first)]))
            parents += [host, *(first + parent for parent in rooted(piece, end)[1:])]
    return tree_of(parents)


@st.composite
def _even_spiders(draw: st.DrawFn, low: int, high: int) -> Graph:
    """Spiders whose legs are equally long. One leg makes a path, and legs of length 1 a star."""
    edges = draw(_between(low, high)) - 1
    few = min(edges, draw(st.integers(1, 12)))
    if not edges:
        return tree_of([-1])
    if high > _LONGEST:
        legs = edges // (few + 5)
    elif draw(st.booleans()):
        legs = few
    else:
        legs = edges // few
    length = edges // legs
    return tree_of([-1, *(i if i % length else 0 for i in range(legs * length))])


def _trees(stage: Stage, spiders: bool) -> st.SearchStrategy[Graph]:
    low, high = stage.low, stage.high
    if spiders:
        return _even_spiders(low, high)
    if high > 99:
        return st.one_of(_grafted(low, high), _shaped(low, high))
    free = trees(min_order=low, max_order=high)
    return free if high <= 12 else st.one_of(free, _grafted(low, high), _shaped(low, high))


@st.composite
def _sparse(draw: st.DrawFn, stage: Stage) -> Graph:
    """A tree with a few chords anywhere, or with many that close short cycles, and some twins."""
    G, below = draw(_trees(stage, spiders=False)), chooser(draw(_SEED))
    n, tree = len(G), G.copy()
    for _ in range(draw(st.integers(0, 3))):
        G.add_edge(below(n), below(n))
    for _ in range(n * draw(st.sampled_from([0, 1, 3])) // 10):
        u = v = below(n)
        for _ in range(2 + below(5)):
            v = [*tree[v], v][below(max(1, len(tree[v])))]
        G.add_edge(u, v)
    leaves = [v for v in G if len(G[v]) == 1]
    for _ in range(draw(st.integers(0, 2)) if leaves else 0):
        leaf = leaves[below(len(leaves))]  # it joins all neighbours of a vertex two steps away
        near = list(G[next(iter(G[leaf]))])
        G.add_edges_from((leaf, w) for w in list(G[near[below(len(near))]])[:4])
    G.remove_edges_from([(v, v) for v in G])
    return G


@st.composite
def _nearly_regular(draw: st.DrawFn, stage: Stage) -> Graph:
    """A cycle with up to two random matchings on top, and perhaps a few leaves."""
    n, below = draw(_between(stage.low, stage.high)), chooser(draw(_SEED))
    ring = n - draw(st.sampled_from([0, 0, 1, 2]))
    G = graph_of(n, [(v, (v + 1) % ring) for v in range(ring)])
    for _ in range(draw(st.sampled_from([1, 1, 1, 2, 0]))):
        order = shuffled(range(ring), below)
        G.add_edges_from(zip(order[::2], order[1::2], strict=False))
    G.add_edges_from((leaf, below(ring)) for leaf in range(ring, n))
    return G


@st.composite
def _uniform(draw: st.DrawFn, stage: Stage) -> Graph:
    return random_tree(draw(_between(stage.low, stage.high)), seed=draw(_SEED))


@st.composite
def _planar_cubic(draw: st.DrawFn, stage: Stage) -> Graph:
    half = draw(_between((stage.low + 1) // 2, stage.high // 2))
    return random_planar_cubic(2 * half, seed=draw(_SEED))


def _graphs(name: str, stage: Stage) -> st.SearchStrategy[Graph]:
    match PROPERTIES[name].takes:
        case "graphs":
            return connected_graphs(min_order=stage.low, max_order=stage.high) | _sparse(stage)
        case "sparse graphs":
            return _sparse(stage)
        case "regular graphs":
            return _nearly_regular(stage)
        case "cubic graphs":
            return _planar_cubic(stage)
        case "shallow trees" if stage.high > 99:  # the linear program is slow on long paths
            return _uniform(stage)
        case trees_or_spiders:
            return _trees(stage, trees_or_spiders == "spiders")


@st.composite
def _cases(draw: st.DrawFn, name: str, stage: Stage) -> Case:
    G, salt = draw(_graphs(name, stage)), draw(_SEED)
    below = chooser(salt)
    root = draw(st.sampled_from([0, len(G) - 1, below(len(G))]))
    parents, chords = spanned(G, root, below)
    return Case(property=name, parents=parents, salt=salt, chords=chords)


def batch(seed: int, name: str, number: int) -> list[Case]:
    """The batch with this number of the property's endless sequence of cases."""
    stage = PROPERTIES[name].stage(number)
    drawn: list[Case] = []
    # Hypothesis opens with its simplest cases whatever the seed, so it draws some to spare.
    spare = 1 if stage.high > _LONGEST else max(3, stage.cases // 8)

    own_seed = int.from_bytes(blake2b(f"{seed} {name} {number}".encode()).digest()[:8])
    feed(drawn.append, _cases(name, stage), stage.cases + spare, own_seed)
    return list({(case.parents, case.chords): case for case in drawn[-stage.cases :]}.values())
