"""`bcast claims`: list the claims, or show some. Nothing is checked, so there are no verdicts."""

import shutil
import textwrap
from itertools import groupby
from typing import Annotated

import typer

from checks.results.verify import GROUPS
from reports.plain_text import plain

_ID = 'Show this claim, or those about an item of the paper such as "Lemma 3.5".'


def claims(id: Annotated[str | None, typer.Argument(metavar="[ID]", help=_ID)] = None) -> None:
    """List the claims in the paper's order, or show one with its check."""
    from checks.claims import registry
    from checks.claims.names import ids_called

    ids = list(registry()) if id is None else ids_called(id)
    if len(ids) == 1:
        _show(ids[0])
        return
    _list(ids)


def _list(ids: list[str]) -> None:
    """Under each section, a line for each claim: its id, the paper's number if any, its title."""
    from checks.claims import registry
    from checks.claims.names import items_in

    width = max(map(len, ids)) + 2
    entries = [registry()[id] for id in ids]
    for number, (group, in_group) in enumerate(groupby(entries, lambda entry: entry.group)):
        print("\n" * (number > 0) + GROUPS[group])
        for _, each in in_group:
            item = "".join(f"{item}: " for item in items_in(each.words["where"])[:1])
            print(f"  {each.id:{width}}{item}{plain(each.words['title'])}")


def _show(id: str) -> None:
    from checks.claims import registry
    from checks.engine.claim import Cited, Claim, Scale
    from checks.engine.listing import listing

    declared = registry()[id].declared
    words = declared.words
    rows = [("where", words["where"]), ("statement", words["statement"]), ("idea", words["idea"])]
    paragraphs = filter(None, words.get("proof", "").split("\n\n"))
    rows += [("" if i else "proof", paragraph) for i, paragraph in enumerate(paragraphs)]
    if host := words.get("remark_on"):
        rows.append(("remark on", host))
    if uses := words.get("uses"):
        rows.append(("uses", ", ".join(uses)))
    rows += [("in Coq", name) for name in words.get("coq", ())]
    if isinstance(declared, Cited):
        rows.append(("not checked", declared.reason))
    else:
        if callable(declared.cases):
            rows.append(("quick cases", declared.cases(Scale("quick")).range))
            rows.append(("full cases", declared.cases(Scale("full")).range))
        else:
            rows.append(("cases", "all integers, by z3"))
        if isinstance(declared, Claim):
            rows += [("must reject", variant) for variant in declared.wrong]
        else:
            rows.append(("should fail", f"a {declared.kind}, repaired in {declared.repair}"))

    print(f"{id}: {plain(words['title'])}\n")
    width = max(40, min(100, shutil.get_terminal_size().columns))
    wrapper = textwrap.TextWrapper(width, subsequent_indent=" " * 13, break_on_hyphens=False)
    for label, text in rows:
        print(wrapper.fill(f"{label:13}{plain(text)}"))
    if not isinstance(declared, Cited):
        print(f"\n{listing(declared.predicate).text}")
