"""Good broadcasts, found quickly and without any promise."""

import numpy as np

from bcast.definitions import weight
from bcast.graph import NumberedGraph
from bcast.solvers.deadline import Deadline
from bcast.solvers.exact.pairs import Pairs
from bcast.solvers.numbered import Integers

SPREAD = 200  # the most pairs that `spread_out` tries


def first_broadcast(graph: NumberedGraph) -> dict[int, int]:
    """The best of one loud vertex, two far vertices, and two greedy independent sets."""
    neighbours, line = graph.neighbours(), graph.from_far_end()
    x, y = line[0], line[-1]
    apart = graph.distances(x)[y]
    options = [{x: apart}, {x: apart - 1, y: apart - 1}]
    for order in (line, sorted(line, key=lambda v: len(neighbours[v]))):
        ones: dict[int, int] = {}
        for v in order:
            if ones.keys().isdisjoint(neighbours[v]):
                ones[v] = 1
        options.append(ones)
    return max(options, key=weight)


def spread_out(pairs: Pairs) -> tuple[Integers, Integers]:
    """Few and loud pairs, which suit a graph with long thin arms.

    Keep adding the candidate that is farthest from those taken, give each the largest value that
    fits, and return the heaviest stage.
    """
    loudest = pairs.worth.argmax(axis=1)
    who = np.array([loudest.argmax()])
    value, away = loudest[who], pairs.dist[who[0]]  # away: from the nearest that is taken
    best = who, value
    while away.max() > 1 and len(who) < SPREAD:
        i = away.argmax()
        value = np.append(np.minimum(value, pairs.dist[i, who] - 1), min(away[i] - 1, loudest[i]))
        who, away = np.append(who, i), np.minimum(away, pairs.dist[i])
        value[pairs.worth[who, value] == 0] = 1
        if pairs.worth[who, value].sum() > pairs.worth[best].sum():
            best = who, value
    return best


def greedy(pairs: Pairs, who: Integers, value: Integers) -> Integers:
    """Go through the listed pairs and take each that fits. The positions of those taken."""
    room = np.full(len(pairs), pairs.never, pairs.dist.dtype)  # the largest value that still fits
    taken = []
    for p, (i, k) in enumerate(zip(who.tolist(), value.tolist(), strict=True)):
        if k <= room[i]:
            taken.append(p)
            away = pairs.dist[i]
            np.minimum(room, (away - 1) * (away > k), out=room)
    return np.array(taken, np.intp)


def tabu_search(
    pairs: Pairs, who: Integers, value: Integers, steps: int, goal: int, deadline: Deadline
) -> dict[int, int]:
    """The best broadcast on a walk among the listed pairs, which ends early at the goal's weight.

    The walk starts from the greedy choice. Each step takes the pair that gains most, or loses
    least, and drops its rivals. Those are tabu for some steps, so that the walk does not turn back.
    """
    rivals, worth = pairs.conflicts(who, value), pairs.worth[who, value]
    chosen = np.zeros(len(who), bool)
    chosen[greedy(pairs, who, value)] = True
    gain = worth - worth[chosen] @ rivals[chosen]
    tabu_until = np.zeros(len(who), int)
    best, most = chosen.copy(), worth[chosen].sum()
    chance = np.random.RandomState(0)  # this generator is the same in every version of numpy
    for step in range(steps):
        deadline.remaining()
        free = np.flatnonzero(~chosen & (tabu_until <= step))
        if most >= goal or len(free) == 0:
            break
        ties = free[gain[free] == gain[free].max()]
        p = ties[chance.randint(len(ties))]
        for q in np.flatnonzero(chosen & rivals[p]):
            chosen[q] = False
            gain += worth[q] * rivals[q]
            tabu_until[q] = step + 3 + chance.randint(10)
        chosen[p] = True
        gain -= worth[p] * rivals[p]
        if (total := worth[chosen].sum()) > most:
            best, most = chosen.copy(), total
    return pairs.broadcast(who[best], value[best])
