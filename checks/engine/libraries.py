"""The code that the engine trusts to remember nothing that would change a later answer.

That is Python's own library, the installed packages, `bcast`, `generators` and the engine. All else
belongs to the claims, and is watched.
"""

import os
import sys
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from checks.engine.kinds import core

_OURS = [Path(__file__).resolve().parents[2] / package for package in ("bcast", "generators")]
_STANDARD_LIBRARY = Path(os.__file__).parent


@cache
def is_library(module: str) -> bool:
    """Whether the module of this name is trusted.

    >>> is_library("networkx.classes"), is_library("bcast"), is_library("checks.claims")
    (True, True, False)
    """
    package = module.partition(".")[0]
    if package in ("checks", "__main__"):
        return f"{module}.".startswith("checks.engine.")
    try:
        spec = find_spec(package)
    except (ImportError, ValueError):  # code that no import would find
        return False
    if spec is None:
        return False
    place = Path(spec.origin or next(iter(spec.submodule_search_locations or ()), ""))
    if spec.origin in ("built-in", "frozen") or place.is_relative_to(_STANDARD_LIBRARY):
        return True
    if place.resolve().parent in _OURS:
        return True
    return not {"site-packages", "dist-packages"}.isdisjoint(place.parts)


def is_library_namespace(variables: dict[str, Any]) -> bool:
    """Whether these are the globals of a trusted module, and not of one that has its name."""
    name = str(variables.get("__name__"))
    return is_library(name) and getattr(sys.modules.get(name), "__dict__", None) is variables


def is_part_of_a_library(value: object) -> bool:
    """Whether a trusted module has this very function or class under its name. What a library
    makes for its caller, such as a decorated function, is not."""
    kind: type = type(value)
    if not callable(value) or not (core(kind) is kind or is_library(kind.__module__)):
        return False  # and asking for its name could run the claim's code
    module, name = getattr(value, "__module__", None), getattr(value, "__name__", None)
    if not (isinstance(module, str) and isinstance(name, str) and is_library(module)):
        return False
    return getattr(sys.modules.get(module), name, None) is value
