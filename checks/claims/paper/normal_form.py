"""Section 2, second part: the three steps that bring a broadcast on G into normal form."""

from collections.abc import Callable, Collection

from bcast.convert import as_numbered
from bcast.definitions import Broadcast, weight
from bcast.paper.hardness import Proof
from bcast.validate import violation_in
from checks.cases.broadcasts import broadcasts, broadcasts_with_a_vertex
from checks.engine.claim import claim
from checks.engine.trial import all_of, assume, hit, show


def stays_valid(P: Proof, after: Broadcast) -> bool:
    """Whether `after` is an independent broadcast. If not, the counterexample says why."""
    violation = violation_in(as_numbered(P.G), after)
    if violation is not None:
        show(afterwards=violation, marked=violation.vertices)
    return violation is None


def no_lighter(before: Broadcast, after: Broadcast) -> bool:
    if weight(after) < weight(before):
        show(afterwards=f"weight {weight(after)} instead of {weight(before)}")
    return weight(after) >= weight(before)


def with_centres(P: Proof, f: Broadcast, x: int) -> Broadcast:
    """A wrong step: the centre of the star of the leaf x gets the value 1 as well."""
    return {**f, **dict.fromkeys(P.G[x], 1)}


def a_centre_broadcasts(P: Proof, f: Broadcast, x: int) -> bool:
    """Whether the centre of a star at the anchor of the leaf x broadcasts."""
    return any(P.role[z] == "centre" and z in f for z in P.G[P.anchor[x]])


@claim(
    "hardness.step1",
    where="Section 2, first step",
    title="Large values move to the leaves",
    statement=r"Let $f$ be an independent broadcast on $G$, and let $x$ be no endvertex, with "
    r"$f(x) \ge 2$. Moving $f(x)$ to a nearest endvertex gives an independent broadcast of the "
    r"same weight.",
    idea="The star of that endvertex hears $x$, so it is silent. Everyone outside the star is "
    "farther from the endvertex than from $x$.",
    proof="Let $y$ be a nearest endvertex. It is a leaf of a star whose centre is $x$, or of a "
    "star that hangs from $x$. That whole star is within distance 2 of $x$, so apart from $x$ "
    "it is silent.\n\n"
    "Each vertex outside the star reaches $y$ only through $x$. So the other broadcasting "
    "vertices are farther from $y$ than from $x$, and (B2) survives the move. A farthest "
    r"vertex from $x$ lies outside the star too, so $\mathrm{ecc}(y) \ge \mathrm{ecc}(x)$, and "
    "(B1) survives.",
    coq=["Hardness.Theorems.hardness_step1"],
    cases=broadcasts_with_a_vertex,
    wrong={
        "the value 1 may move too": {"least": 1},
        "the value drops by 1 as it moves": {"drop": 1},
        "any silent endvertex will do": {"anywhere": True},
    },
    reach=["original", "subdivision", "centre"],
)
def step1(
    P: Proof, f: Broadcast, x: int, *, least: int = 2, drop: int = 0, anywhere: bool = False
) -> bool:
    assume(P.role[x] != "leaf" and f.get(x, 0) >= least)
    hit(P.role[x])
    nearest = min(P.dist[x][y] for y in P.anchor)
    handed = {**f, x: f[x] - drop}
    targets = [y for y in P.anchor if (y not in f if anywhere else P.dist[x][y] == nearest)]
    moved = [P.move(handed, x, y) for y in targets]
    return all_of(
        independent=all(stays_valid(P, after) for after in moved),
        same_weight=all(weight(after) == weight(f) for after in moved),
    )


@claim(
    "hardness.centres",
    where="Section 2, second step (added)",
    title="After the first step, an optimal broadcast has silent centres",
    statement="Take an independent broadcast on $G$. "
    "If the centre of a star has the value 1, then silencing it and giving 1 to its "
    "three leaves yields an independent broadcast that is heavier by 2.",
    idea="The leaves are farther than the centre from everyone else. After the first step a "
    "centre has at most 1, so in an optimal broadcast it has 0.",
    proof="The three leaves hear the centre, so they are silent. They are 2 apart from each "
    "other, and every other broadcasting vertex is one step farther from them than from the "
    "centre. So they can all take the value 1 once the centre is silent, and the weight grows "
    "by $3 - 1$.",
    uses=["hardness.step1"],
    coq=["Hardness.Theorems.hardness_centres"],
    cases=broadcasts_with_a_vertex,
    wrong={
        "the gain is 3": {"gain": 3},
        "the centre keeps its 1, for a gain of 3": {"gain": 3, "keeps": True},
    },
)
def centres(P: Proof, f: Broadcast, x: int, *, gain: int = 2, keeps: bool = False) -> bool:
    assume(P.role[x] == "centre" and f.get(x) == 1)
    after = P.silence_centre(f, x) | ({x: 1} if keeps else {})
    return all_of(independent=stays_valid(P, after), gain=weight(after) == weight(f) + gain)


@claim(
    "hardness.step2",
    where="Section 2, second step",
    title="The values 2 and 3 become ones",
    statement="Take an independent broadcast on $G$. "
    r"If $x$ in $L(y)$ has the value 2 or 3 and no centre next to $y$ broadcasts, then "
    r"giving 1 to all of $L(y)$ yields an independent broadcast that is no lighter.",
    idea="Each star carries at most 3 before, and exactly 3 after.",
    proof="The vertex $y$ hears $x$, and the centres next to $y$ are silent. So a broadcasting "
    "vertex outside $L(y)$ lies outside the stars at $y$, and is as far from each vertex of "
    "$L(y)$ as from $x$. It neither hears nor reaches the new ones, and these are at least 2 "
    "apart from each other.\n\n"
    "It remains to see that no star at $y$ had a weight above 3. Each of its leaves is $x$ or "
    "within distance 4 of $x$, so its value is at most 3. And a value of 2 or more silences "
    "the other two leaves of its star.",
    uses=["hardness.centres", "hardness.L"],
    coq=["Hardness.Theorems.hardness_step2"],
    cases=broadcasts_with_a_vertex,
    wrong={
        "the value 4 as well": {"values": (2, 3, 4)},
        "a centre may broadcast": {"silent_centres": False},
    },
    reach=[f"{k} at {role} vertex" for k in (2, 3) for role in ("original", "subdivision")],
)
def step2(
    P: Proof, f: Broadcast, x: int, *, values: Collection[int] = (2, 3), silent_centres: bool = True
) -> bool:
    assume(x in P.anchor and f.get(x) in values)
    assume(not (silent_centres and a_centre_broadcasts(P, f, x)))
    hit(f"{f[x]} at {P.role[P.anchor[x]]} vertex")
    after = P.spread(f, x)
    return all_of(independent=stays_valid(P, after), no_lighter=no_lighter(f, after))


@claim(
    "hardness.step3",
    where="Section 2, third step and (1)",
    title="At a subdivision vertex, 4, 5 and 6 become ones",
    statement="Take an independent broadcast on $G$. "
    r"If $y$ is a subdivision vertex and $x$ in $L(y)$ has the value 4, 5 or 6, then "
    r"giving 1 to all of $L(y)$ yields an independent broadcast that is no lighter.",
    idea="Both stars at $y$ hear $x$, so their six leaves are free, and six ones weigh enough.",
    proof="Both stars at $y$, and $y$ itself, are within distance 4 of $x$, so there $x$ alone "
    "broadcasts. Any other broadcasting vertex is as far from each vertex of $L(y)$ as from "
    "$x$, so the six ones obey (B2). They weigh 6, which is at least $f(x)$.",
    uses=["hardness.L"],
    coq=["Hardness.Theorems.hardness_step3"],
    cases=broadcasts_with_a_vertex,
    wrong={
        "the value 7 as well": {"values": (4, 5, 6, 7)},
        "$y$ is a vertex of $H$": {"role": "original"},
        "the centre gets 1 as well": {"centre": True},
    },
    reach=["value 4", "value 5", "value 6"],
)
def step3(
    P: Proof,
    f: Broadcast,
    x: int,
    *,
    values: Collection[int] = (4, 5, 6),
    role: str = "subdivision",
    centre: bool = False,
) -> bool:
    assume(x in P.anchor and P.role[P.anchor[x]] == role and f.get(x) in values)
    hit(f"value {f[x]}")
    after = with_centres(P, P.spread(f, x), x) if centre else P.spread(f, x)
    return all_of(independent=stays_valid(P, after), no_lighter=no_lighter(f, after))


@claim(
    "hardness.normal-form",
    where="Section 2, up to (1)",
    title="The steps end in a normal form",
    statement="Repeat the first step, silence the centres as above, and repeat the second and "
    "third steps. This turns an independent broadcast into one that is no lighter, "
    "where only endvertices have values above 1, no vertex has 2 or 3, and the values 4, 5 and 6 "
    "occur only in sets $L(y)$ with $y$ in $H$.",
    idea="No step undoes an earlier one, since the later steps make only ones. An optimal "
    "broadcast has no centre to silence, so for it the paper's three steps are enough.",
    proof="Each step keeps the broadcast independent and loses no weight. It removes a value "
    "to which it applies and makes no new one, so it can be repeated only finitely often. When "
    "the first step no longer applies, only endvertices have values above 1. A centre then has "
    "at most 1, and the added step silences it. The second step needs this, and the paper has "
    "it because its broadcast is optimal.\n\n"
    "From here on the only new values are ones on leaves, to which no step applies. So the "
    "second step leaves no 2 or 3, the third leaves no 4, 5 or 6 at a subdivision vertex, and "
    "neither undoes what came before.",
    uses=["hardness.step1", "hardness.centres", "hardness.step2", "hardness.step3"],
    coq=["Hardness.Theorems.hardness_normal_form", "Hardness.Theorems.hardness_steps_stop"],
    cases=broadcasts,
    wrong={
        "the value 4 is gone as well": {"gone": (2, 3, 4)},
        "only endvertices broadcast": {"quiet": 0},
        "the value 7 occurs only there too": {"at_H": (4, 5, 6, 7)},
        "all values above 1 are simply dropped": {
            "steps": lambda P, f: {x: 1 for x in f if f[x] == 1}
        },
        "all vertices get 1": {"steps": lambda P, f: dict.fromkeys(P.G, 1)},
    },
    reach=["changed", "was normal"],
)
def normal_form(
    P: Proof,
    f: Broadcast,
    *,
    gone: Collection[int] = (2, 3),
    quiet: int = 1,
    at_H: Collection[int] = (4, 5, 6),
    steps: Callable[[Proof, Broadcast], Broadcast] = Proof.normalise,
) -> bool:
    after = steps(P, f)
    hit("was normal" if after == f else "changed")
    near_H = {x for y in range(len(P.H)) for x in P.L[y]}
    return all_of(
        independent=stays_valid(P, after),
        no_lighter=no_lighter(f, after),
        only_endvertices=all(len(P.G[x]) == 1 for x in after if after[x] > quiet),
        values_gone=not any(value in gone for value in after.values()),
        near_H=all(x in near_H for x in after if after[x] in at_H),
    )
