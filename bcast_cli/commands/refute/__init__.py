"""`bcast refute`: look for the smallest counterexample to a statement about invariants."""

import json as json_module
import math
from collections import Counter
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Annotated, Any

import typer

from bcast.convert import as_networkx
from bcast.definitions import Graph
from bcast.errors import InputError, UnfinishedError
from bcast.files.components import spell
from bcast.files.context import Options
from bcast.files.nauty import encode
from bcast.graph import NumberedGraph
from bcast_cli.commands.refute.file import try_file
from bcast_cli.shared import answers
from bcast_cli.shared.graph_input import Input
from bcast_cli.shared.options import Jobs, with_options
from bcast_cli.shared.terminal import say
from checks.conjecture.evidence import Evidence
from checks.conjecture.expression import Statement
from checks.conjecture.invariants import INVARIANTS

FORMAT_VERSION = 1
DEFAULT_ORDER = 12
LISTED_EDGES = 60

_LISTS = ("trees", "cubic")
_EXPR = f'Such as "alpha_b <= 2*alpha". It may name {", ".join(INVARIANTS)}.'
_SOURCE = "trees, cubic (the connected planar ones), a file of graphs, or - for standard input."
_IF = "Try only the graphs that meet this hypothesis; may be repeated."
_UP_TO = f"The largest order. Default: {DEFAULT_ORDER} for trees and cubic, and none for a file."


@with_options
def refute(
    expression: Annotated[str, typer.Argument(metavar="EXPR", help=_EXPR)],
    source: Annotated[str, typer.Argument(metavar="trees|cubic|FILE|-", help=_SOURCE)],
    hypotheses: Annotated[list[str] | None, typer.Option("--if", metavar="EXPR", help=_IF)] = None,
    up_to: Annotated[int | None, typer.Option(min=1, metavar="N", help=_UP_TO)] = None,
    jobs: Jobs = None,
    json: Annotated[bool, typer.Option("--json", help="Write one JSON object.")] = False,
    *,
    options: Options,
) -> None:
    """Look for the smallest counterexample to a statement such as "alpha_b <= 2*alpha"."""
    assumed = [Statement(each).text for each in hypotheses or ()]
    together = " and ".join(f"({text})" if len(assumed) > 1 else text for text in assumed)
    evidence = Evidence(Statement(expression), Statement(together) if assumed else None)
    if source in _LISTS:
        up_to = up_to or DEFAULT_ORDER
    elif source != "-" and not Path(source).exists():
        raise InputError(f"{source}: No such file; the source is trees, cubic, a file, or -")
    finished, left_out = False, Counter[str]()
    try:
        if source in _LISTS:
            evidence.try_ascending(_listed(source, up_to))
        else:
            file = Input(source, options, each_omission=False)
            left_out = file.left_out
            try_file(evidence, file, up_to, jobs)
        finished = True
    except InputError as error:
        if source == "-" and "is not connected" in str(error):
            raise InputError(f"{error}; nauty's geng takes -c for connected graphs") from None
        raise
    finally:
        if left_out:
            say(f"bcast: note: {source}, in all: {spell(left_out)}")
        # What Ctrl-C or a bad graph cuts short says nothing, unless it has found a counterexample.
        if finished or evidence.counterexample is not None:
            more = answers.left_out(left_out, options)
            print(
                _as_json(evidence, finished, more) if json else _as_text(evidence, finished, up_to)
            )
    if evidence.counterexample is not None:
        raise typer.Exit(1)
    if not evidence.met:
        what = "met the hypothesis" if evidence.graphs else f"has at most {up_to} vertices"
        raise UnfinishedError(f"no graph {what}, so nothing was tested")


def _listed(name: str, up_to: int | None) -> Iterator[Graph]:
    from checks.cases import planar_cubic_graphs, trees
    from checks.engine.claim import Scale

    try:
        cases = (trees if name == "trees" else planar_cubic_graphs)(up_to, min_order=1)(Scale())
    except InputError as error:
        raise InputError(
            f"{str(error).partition(';')[0]}; pipe larger ones in from nauty"
        ) from None
    return (G for (G,) in cases.items)


def _graph6(graph: NumberedGraph) -> str:
    return encode(as_networkx(graph))


def _as_text(evidence: Evidence, finished: bool, up_to: int | None) -> str:
    statement, found = evidence.statement.text, evidence.counterexample
    if found is not None:
        G = as_networkx(found.graph)
        which = "the smallest counterexample" if finished else "the smallest so far"
        edges = [f"{x}-{y}" for x, y in G.edges]
        lines = [
            f"refuted: {statement}"
            + (f", if {evidence.hypothesis.text}" if evidence.hypothesis else ""),
            f"{which}: {encode(G)} ({answers.size(len(G), len(edges))})",
            f"edges: {' '.join(edges)}" if 0 < len(edges) <= LISTED_EDGES else "",
            ", ".join(f"{name} = {found[name]}" for name in evidence.names),
            f"broadcast: {answers.values(found.broadcast)}" if "alpha_b" in evidence.names else "",
        ]
        return "\n  ".join(filter(None, lines))
    limit = f" with at most {up_to} vertices" if up_to else ""
    tried = f"{evidence.graphs:,} graph{'s' * (evidence.graphs != 1)}{limit}"
    if evidence.hypothesis:
        tried = f"the {evidence.met:,} of {tried} that meet {evidence.hypothesis.text}"
    if not evidence.met:
        return f"not tested: {statement}"
    lines = [f"held: {statement}", f"on {tried}; that is evidence, not a proof"]
    if evidence.tight:
        examples = " ".join(map(_graph6, evidence.tight_examples))
        lines.append(f"tight on {evidence.tight:,}; the smallest, in graph6: {examples}")
    elif evidence.statement.can_be_tight:
        lines.append("tight on none")
    return "\n  ".join(lines)


def _as_json(evidence: Evidence, finished: bool, more: Mapping[str, object]) -> str:
    counterexample: dict[str, Any] | None = None
    if (found := evidence.counterexample) is not None:
        values = {name: None if found[name] == math.inf else found[name] for name in evidence.names}
        counterexample = {"graph6": _graph6(found.graph), "values": values}
        if "alpha_b" in evidence.names:  # graph6 numbers the vertices in the graph's own order
            f = found.broadcast
            counterexample["broadcast"] = {
                i: f[x] for i, x in enumerate(found.graph.labels) if x in f
            }
    tight = {"graphs": evidence.tight, "smallest": list(map(_graph6, evidence.tight_examples))}
    return json_module.dumps(
        {
            "format_version": FORMAT_VERSION,
            "statement": evidence.statement.text,
            "hypothesis": evidence.hypothesis and evidence.hypothesis.text,
            "finished": finished,
            "graphs": evidence.graphs,
            "hypothesis_met": evidence.met,
            "tight": tight if evidence.statement.can_be_tight else None,
            "counterexample": counterexample,
            **more,
        }
    )
