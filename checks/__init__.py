"""Check claims: the paper's, and your own. docs/guide/claims.md shows how to write one.

    claim, cases    declare a claim, and say on what it is tried
    check           check it from Python, for example in a notebook
    assume          state its hypothesis
    show            add values to its counterexample
    every           "for all integers from here on", in a claim for z3

These are the public names. The folders are internal:

    claims/, cases/, proofs/      what is claimed, on what it is tried, and its proof in Coq
    engine/                       gives one claim its verdict; `declare` fits a user's claim to it
    verify/, fuzz/, sweep/        the commands of these names
    conjecture/                   `bcast refute`
    teaching/                     the lesson and the exercises
    processes/                    work in other processes
    results/                      what the commands store
"""

from importlib import import_module
from typing import TYPE_CHECKING

__all__ = ["assume", "cases", "check", "claim", "every", "show"]

if TYPE_CHECKING:
    from checks import cases
    from checks.declare import claim
    from checks.engine.quantifiers import every
    from checks.engine.trial import assume, show
    from checks.verify.single import check
else:
    _HOMES = {
        "assume": "engine.trial",
        "check": "verify.single",
        "claim": "declare",
        "every": "engine.quantifiers",
        "show": "engine.trial",
    }

    def __getattr__(name: str) -> object:
        """Load the engine on first use, since every command imports this package."""
        if name == "cases":
            return import_module("checks.cases")
        if name not in _HOMES:
            raise AttributeError(f"module 'checks' has no attribute {name!r}")
        return getattr(import_module(f"checks.{_HOMES[name]}"), name)
