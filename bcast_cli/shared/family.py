"""The arguments that `generate` and `sweep` share: a family of graphs, and a shard of its list."""

import re
from enum import StrEnum

from bcast.errors import InputError
from generators.common import Shard, positions


class Family(StrEnum):
    trees = "trees"
    cubic = "cubic"


def parse_shard(text: str | None) -> Shard:
    """The pair that RES/MOD stands for. Without --shard, the one shard 0/1 holds everything."""
    found = re.fullmatch("([0-9]{1,18})/([0-9]{1,18})", "0/1" if text is None else text.strip())
    if not found:
        raise InputError(f"--shard takes RES/MOD, such as 0/4, not {text!r}")
    shard = int(found[1]), int(found[2])
    positions(0, shard)  # refuses RES ≥ MOD
    return shard
