"""What every solver hands back."""

from dataclasses import dataclass

from bcast.definitions import Vertex


@dataclass(frozen=True)
class Solution:
    """An independent broadcast and what is known of α_b: weight ≤ α_b ≤ upper_bound.

    `broadcast` holds the positive values only. `optimal` says that the two bounds meet, and only
    then is `weight` α_b. `method` is the one that ran, and never "auto".
    """

    broadcast: dict[Vertex, int]
    weight: int
    upper_bound: int
    optimal: bool
    method: str

    @classmethod
    def of_optimal(cls, f: dict[Vertex, int], method: str) -> "Solution":
        """For a broadcast that is known to be optimal."""
        weight = sum(f.values())
        return cls(f, weight, weight, True, method)
