"""The mutants that cosmic-ray offers, and a seeded sample of them."""

import ast
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from random import Random
from typing import TypeAlias

TARGETS = (
    "bcast/paper",
    "bcast/solvers",
    "bcast/definitions.py",
    "bcast/graph.py",
    "bcast/territories.py",
    "bcast/validate.py",
    "bcast/validate_certificate.py",
)

Position: TypeAlias = tuple[int, int]  # a line, counted from 1, and a column


@dataclass(frozen=True)
class Mutant:
    """One change to one file, by the name that cosmic-ray has for it."""

    path: str
    line: int
    operator: str
    occurrence: int  # among the operator's changes to this file

    def apply(self, source: str) -> str:
        """The source with the change in it."""
        from cosmic_ray.mutating import mutate_code
        from cosmic_ray.plugins import get_operator

        return str(mutate_code(source, get_operator(self.operator)(), self.occurrence))


def places(root: Path, targets: Iterable[str]) -> list[list[Mutant]]:
    """For each place in the code that cosmic-ray can change, the changes that it offers there."""
    found: list[list[Mutant]] = []
    for target in (root / target for target in targets):
        for path in sorted(target.rglob("*.py")) if target.is_dir() else [target]:
            found += _places_in(path.relative_to(root).as_posix(), path.read_text("utf-8"))
    return found


def sample(among: list[list[Mutant]], size: int, seed: int) -> list[Mutant]:
    """One mutant at each of `size` random places.

    cosmic-ray has eleven replacements for each arithmetic operator, most of them glaring. Drawing
    the place first keeps those from crowding out the subtle changes.
    """
    random = Random(seed)
    return [random.choice(place) for place in random.sample(among, min(size, len(among)))]


def _places_in(path: str, source: str) -> list[list[Mutant]]:
    from cosmic_ray.ast import ast_nodes, get_ast
    from cosmic_ray.plugins import get_operator, operator_names

    nodes, types = list(ast_nodes(get_ast(source))), list(_types(source))
    at: dict[tuple[Position, Position], list[Mutant]] = defaultdict(list)
    for name in sorted(operator_names()):
        if get_operator(name).arguments():  # these need a list of variables, chosen by hand
            continue
        operator = get_operator(name)()
        spans = (span for node in nodes for span in operator.mutation_positions(node))
        for occurrence, (start, end) in enumerate(spans):
            if not any(first <= start < last for first, last in types):
                at[start, end].append(Mutant(path, start[0], name, occurrence))
    return [at[span] for span in sorted(at)]


def _types(source: str) -> Iterator[tuple[Position, Position]]:
    """Where the annotations and type aliases stand. The `|` of a type is no arithmetic."""
    lines = source.splitlines()

    def position(line: int, byte: int) -> Position:
        return line, len(lines[line - 1].encode()[:byte].decode())

    for node in ast.walk(ast.parse(source)):
        found = getattr(node, "annotation", None) or getattr(node, "returns", None)
        if isinstance(found, ast.Name) and found.id == "TypeAlias":
            found = node
        if isinstance(found, ast.expr | ast.stmt) and found.end_lineno and found.end_col_offset:
            yield (
                position(found.lineno, found.col_offset),
                position(found.end_lineno, found.end_col_offset),
            )
