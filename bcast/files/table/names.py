"""What the usual names of columns mean."""

import re
from string import digits

_NOUN = r"(?:node|vertex|vert|id|name|label|point|end|endpoint|col|column|[vnu])"
# The names of an edge's two ends.
_ENDS = [
    (re.compile(rf"{_NOUN}*(?:{first}){_NOUN}*"), re.compile(rf"{_NOUN}*(?:{second}){_NOUN}*"))
    for first, second in [
        ("source|src|from|start|origin|tail", "target|tgt|dst|dest|destination|to|end|head"),
        ("parent|parentid", "child"),
        ("node|vertex|id|name", "parent|neighbou?rs?|children"),
        (f"{_NOUN}[1a]|first", f"{_NOUN}[2b]|second"),
        ("x1", "x2"),
        ("row", "col|column"),
    ]
]
_NO_ENDS = frozenset(
    {"", "id", "index", "no", "nr", "row", "edge", "edgeid", "w", "weight", "length", "cost"}
)
_is_measure = re.compile(r"weight|value|dist|capacity|count|time|year|type|colou?r").search


def usual_ends(names: list[str]) -> tuple[int, int] | None:
    """The columns of the two ends, if they have names such as source and target."""
    keys = [_key(name) for name in names[:50]]
    for first, second in _ENDS:
        for i in (i for i, key in enumerate(keys) if first.fullmatch(key)):
            for j in (j for j, key in enumerate(keys) if j != i and second.fullmatch(key)):
                return i, j
    return (keys.index("u"), keys.index("v")) if {"u", "v"} <= {*keys} else None


def likely_ends(names: list[str]) -> tuple[int, int]:
    """The first two columns that are not named for something else."""
    columns = [i for i, name in enumerate(names) if _key(name) not in _NO_ENDS]
    return (columns[0], columns[1]) if len(columns) > 1 else (0, 1)


def show_the_ends(names: list[str], ends: tuple[int, int], is_enough: bool) -> bool:
    """Whether the names leave no doubt of these ends, or if that `is_enough`, do not deny them."""
    others = [name for k, name in enumerate(names) if k not in ends]
    if usual_ends(names):  # node1 and node2 are the ends, unless there is a node3
        stem = names[ends[1]].rstrip(digits)
        return is_enough or not any(name != name.rstrip(digits) == stem for name in others)
    if any(is_data(names[k]) and _key(names[k]) != "id" for k in ends) and others:
        return False
    return is_enough or all(map(is_attribute, others))


def is_data(name: str) -> bool:
    """Whether a column of that name holds no vertices."""
    return _key(name) in _NO_ENDS or bool(_is_measure(_key(name)))


def is_attribute(name: str) -> bool:
    """Whether it is a usual name for a column beside the ends, and so hardly a value in one."""
    return is_data(name) or _key(name) in ("label", "name", "note", "comment")


def are_made_up(names: list[str]) -> bool:
    """Whether they are what pandas or R calls columns that have no names: 0, 1 or V1, V2."""
    names = names if names[0] else names[1:]
    return len(names) > 1 and any(
        all(name == f"{stem}{i}" for i, name in enumerate(names, start))
        for stem, start in [("", 0), ("V", 1), ("X", 1)]
    )


def _key(name: str) -> str:
    return re.sub(r"[\W_]", "", name[:30].lower())
