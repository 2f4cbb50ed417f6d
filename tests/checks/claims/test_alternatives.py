"""No claim says "A or B" where B always holds, for then A could say anything."""

import ast
from copy import deepcopy
from dataclasses import replace

import pytest

from checks.claims import registry
from checks.engine.claim import Claim, Scale
from checks.engine.code import definitions
from checks.engine.judge import judge

# Each of these sides only says when the other, which is the conclusion, is claimed. The conclusion
# happens to hold in the other cases too. It has a wrong variant of its own.
NEEDLESS_HYPOTHESES = {
    "hardness.meet-mixed: a.value != 5",
    "lemma5.tightest: dist == 0",
    "lemma5.iv: corner",
    "lemma5.C3: not second",
}


def alternatives(definition):
    """Each side of each `or` in the conclusion. Without one, a hypothesis would only shrink."""
    conclusion = [step for step in definition.body if not ast.unparse(step).startswith("assume(")]
    return [
        (node, i)
        for step in conclusion
        for node in ast.walk(step)
        if isinstance(node, ast.BoolOp) and isinstance(node.op, ast.Or)
        if ast.unparse(node) != "instead or H"  # which chooses a graph
        for i in range(len(node.values))
    ]


def sides():
    for id, (_, declared) in registry().items():
        if isinstance(declared, Claim):
            [definition] = definitions(declared.predicate)
            for number, (node, i) in enumerate(alternatives(definition)):
                if (name := f"{id}: {ast.unparse(node.values[i])}") not in NEEDLESS_HYPOTHESES:
                    yield pytest.param(id, number, id=name)


@pytest.mark.slow
@pytest.mark.parametrize(("id", "number"), list(sides()))
def test_the_claim_needs_this_side_of_an_or(id, number, tmp_path):
    group, declared = registry()[id]
    [definition] = deepcopy(definitions(declared.predicate))
    node, i = alternatives(definition)[number]
    node.values[i], definition.decorator_list = ast.Constant(False), []
    (file := tmp_path / "changed.py").write_text(ast.unparse(definition), "utf-8")
    names = dict(declared.predicate.__globals__)
    exec(compile(file.read_text("utf-8"), file, "exec"), names)
    result = judge(replace(declared, predicate=names[definition.name]), group, Scale())
    assert result.verdict in ("refuted", "inconclusive")
    assert not result.note.partition(":")[0].endswith("Error")
