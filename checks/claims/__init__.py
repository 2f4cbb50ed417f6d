"""Every claim, in the paper's order: the modules as listed here, each from top to bottom.

paper/    what the paper says
beyond/   what we add to it
tools/    the tools on which the checks depend
"""

from dataclasses import replace
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

from bcast.errors import InputError
from checks.claims.tools_used import tools_of
from checks.engine.claim import Declared
from checks.results.verify import Group

PAPER = "arXiv 1809.07248, the LaTeX source with SHA-256 e89613cf1314ac79…; not the journal version"

_MODULES: dict[Group, tuple[str, ...]] = {
    "introduction": ("paper.introduction",),
    "hardness": (
        "paper.reduction",
        "paper.normal_form",
        "paper.trading",
        "paper.collisions",
        "paper.conclusion",
    ),
    "trees": (
        "paper.subtrees",
        "paper.bounds",
        "paper.base_cases",
        "paper.splitting",
        "paper.splitting_steps",
        "paper.algorithm",
        "paper.theorem2",
        "beyond.treewidth",
    ),
    "beyond": (
        "beyond.recurrence",
        "beyond.separators",
        "beyond.certificates",
        "beyond.known",
        "beyond.planarity",
        "beyond.cubic.lemma_a",
        "beyond.cubic.lemma_b",
        "beyond.cubic.construction",
        "beyond.cubic.lemma_c",
        "beyond.cubic.theorem",
        "beyond.cubic.formulas",
    ),
    "tools": (
        "tools.lists",
        "tools.oracles",
        "tools.validator",
        "tools.solvers",
        "tools.branch",
        "tools.arrays",
        "tools.coq",
    ),
}


class Entry(NamedTuple):
    group: Group
    declared: Declared


@cache
def registry() -> dict[str, Entry]:
    """The claims by id. Each also uses the claims that vouch for its tools."""
    remarks = _declared_in("paper.remarks")
    entries = []
    for group, names in _MODULES.items():
        for declared in (declared for name in names for declared in _declared_in(name)):
            its_remarks = [each for each in remarks if each.words["remark_on"] == declared.id]
            entries += [Entry(group, each) for each in (declared, *its_remarks)]
    _require_all_of({declared.id for _, declared in entries})
    tools = [declared for _, declared in entries if "vouches_for" in declared.words]
    found: dict[str, Entry] = {}
    for group, declared in entries:
        if declared.id in found:
            raise InputError(f"the claim {declared.id} is declared twice")
        words = declared.words.copy()
        words["uses"] = list(dict.fromkeys([*words.get("uses", ()), *tools_of(declared, tools)]))
        found[declared.id] = Entry(group, replace(declared, words=words))
    return found


def _declared_in(name: str) -> list[Declared]:
    module = import_module(f"{__name__}.{name}")
    return [each for each in vars(module).values() if isinstance(each, Declared)]


def _require_all_of(listed: set[str]) -> None:
    """A claim that is written must be run, so a file that `_MODULES` has missed is an error."""
    folder = Path(__file__).parent
    for file in sorted(folder.rglob("*.py")):
        name = ".".join(file.relative_to(folder).with_suffix("").parts)
        for declared in _declared_in(name) if file.stem != "__init__" else ():
            if declared.id not in listed:
                raise InputError(
                    f"{file}: the claim {declared.id} would never run; add {name!r} to _MODULES in "
                    "checks/claims/__init__.py, or correct its `remark_on`"
                )


def rests_on(id: str) -> set[str]:
    """The claim itself, and all that it uses directly or not."""
    found, stack = {id}, [id]
    while stack:
        new = set(registry()[stack.pop()].declared.words.get("uses", ())) - found
        found |= new
        stack += new
    return found
