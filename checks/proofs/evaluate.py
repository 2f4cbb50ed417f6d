"""Have Coq compute with its own definitions, and read the results as Python values."""

import ast
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from checks.engine.shared import shared
from checks.proofs.program import CoqError, ask


def term(function: str, *arguments: object) -> str:
    """A call in Coq's syntax, on natural numbers, pairs and lists.

    >>> term("reduce", 3, [(0, 1), (1, 2)])
    'reduce 3 [(0, 1); (1, 2)]'
    """
    return " ".join([function, *map(_literal, arguments)])


def _literal(value: object) -> str:
    if isinstance(value, list):
        return f"[{'; '.join(map(_literal, value))}]"
    if isinstance(value, tuple):
        return f"({', '.join(map(_literal, value))})"
    return str(value)


@shared
def values(folder: Path | None, module: str, terms: Sequence[str]) -> list[Any]:
    """The value of each term, made of numbers, pairs and lists. `Some x` is read as x."""
    if folder is None:
        raise CoqError("these cases come from Coq, which is not part of this run")
    preamble = "From Coq Require Import List. Import ListNotations. Open Scope nat_scope."
    answers = ask(folder, module, preamble, [f"Eval vm_compute in {each}." for each in terms])
    found = []
    for each, answer in zip(terms, answers, strict=True):
        if not answer:
            raise CoqError(f"Coq could not evaluate {each}")
        text = " ".join(answer.removeprefix("=").rpartition(":")[0].split())
        found.append(ast.literal_eval(text.removeprefix("Some ").replace(";", ",")))
    return found
