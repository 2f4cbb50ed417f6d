"""The shipped theorems belong to claims, and a main result is read only as far as it is proved."""

import re

import pytest

from checks.claims import registry
from checks.engine.claim import Cited, Scale
from checks.engine.judge import record
from checks.engine.trial import Trial
from checks.proofs.audit import stated_theorems
from checks.proofs.program import SOURCES
from checks.verify.verdicts import add_readings

NAMED = {name for _, each in registry().values() for name in each.words.get("coq", ())}


@pytest.mark.parametrize("name", sorted({*NAMED, *stated_theorems()}))
def test_a_theorem_exists_and_its_example_applies_it(name):
    module, _, theorem = name.rpartition(".")
    file = SOURCES / f"{module.replace('.', '/')}.v"
    assert f"Theorem {theorem} " in file.read_text("utf-8")
    examples = file.with_name(file.name.replace("Theorems", "Examples")).read_text("utf-8")
    proof = re.search(rf"Theorem {theorem}_example\b.*?(Proof.*?)Qed", examples, re.S)[1]
    assert re.search(rf"\b{theorem}\b", proof)


def test_the_stated_theorems_are_all_found():
    assert {name for name in NAMED if ".Theorems." in name} < set(stated_theorems())
    assert "Cubic.Theorems.cubic_way_back" in stated_theorems()


def readings(**verdicts):
    claims = []
    for id, (group, declared) in registry().items():
        proved = "coq" in declared.words or getattr(declared, "cases", None) == "integers"
        verdict = "cited" if isinstance(declared, Cited) else "proved" if proved else "exhaustive"
        if verdict := verdicts.get(id, verdict):
            claims.append(record(declared, group, Scale(), Trial(verdict, ""), [], 0))
    add_readings(claims)
    return {claim.id: claim.reading for claim in claims if claim.main}


def test_each_main_result_says_what_it_takes_from_outside():
    found = readings()
    assert all(reading.startswith("proved, given that ") for reading in found.values())
    assert "planar cubic graphs, that G is built in polynomial time" in found["theorem1"]
    assert not any("G is planar" in reading for reading in found.values())


@pytest.mark.parametrize(
    ("id", "verdict", "main"),
    [
        ("hardness.identity", "exhaustive", "theorem1"),
        ("hardness.identity", None, "theorem1"),
        ("hardness.planar", "exhaustive", "theorem1"),
        ("cubic.planar", "exhaustive", "cubic.np-complete"),
        ("hardness.certificate", "refuted", "theorem1"),
        ("hardness.planar", None, "theorem1"),
        ("theorem2", "exhaustive", "theorem2"),
        ("theorem2.operations", "inconclusive", "theorem2"),
        ("proposition1.one-more", "exhaustive", "proposition1"),
    ],
)
def test_it_is_not_called_proved_if_a_part_is_not(id, verdict, main):
    assert readings(**{id: verdict})[main] == ""
