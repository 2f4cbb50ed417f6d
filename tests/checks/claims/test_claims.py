"""pytest runs the very claims that `bcast verify` runs, in the quick profile."""

import ast
import re
from pathlib import Path

import networkx as nx
import pytest

from bcast.paper.hardness import Proof
from bcast.paper.reduction import reduce
from checks.claims import registry, rests_on
from checks.claims.names import items_in
from checks.claims.per_graph import on_one_graph
from checks.engine.claim import INTEGERS, Cited, Claim, Erratum, Scale
from checks.engine.listing import listing, source
from checks.verify.paper import check
from reports.plain_text import plain

DECLARED = {id: declared for id, (_, declared) in registry().items()}


@pytest.mark.parametrize("id", [id for id, d in DECLARED.items() if "evaluates" not in d.words])
def test_claim(id):
    declared, result = DECLARED[id], check(id, Scale())
    why = result.note, result.counterexample
    if isinstance(declared, Cited):
        assert (result.verdict, result.cases) == ("cited", 0)
        assert result.note
        return
    if isinstance(declared, Erratum):
        assert result.verdict == "erratum", why
        assert result.counterexample.text
    elif declared.cases == INTEGERS:
        assert result.verdict == "proved", why
    else:
        assert result.verdict in ("exhaustive", "sampled"), why
    assert 0 < result.hypothesis_met <= result.cases
    assert result.variants
    assert all(variant.rejected for variant in result.variants)


def test_claims_use_only_claims_that_should_hold_and_never_themselves():
    uses = nx.DiGraph((id, u) for id, d in DECLARED.items() for u in d.words.get("uses", ()))
    assert nx.is_directed_acyclic_graph(uses)
    assert all(isinstance(DECLARED[used], Claim | Cited) for _, used in uses.edges)


def test_each_erratum_has_a_repair_that_a_main_result_rests_on():
    basis = set().union(*(rests_on(id) for id, d in DECLARED.items() if d.words.get("main")))
    repairs = {d.repair for d in DECLARED.values() if isinstance(d, Erratum)}
    assert repairs
    assert repairs <= basis
    assert all(isinstance(DECLARED[id], Claim) for id in repairs)


@pytest.mark.parametrize("id", DECLARED)
def test_words_can_be_shown_in_a_terminal(id):
    declared = DECLARED[id]
    texts = [declared.words[key] for key in ("title", "statement", "idea")]
    texts.append(declared.words.get("proof", ""))
    for text in (*texts, *getattr(declared, "wrong", ())):
        assert not re.search(r"[\\$]", plain(text)), text


def test_a_sweep_runs_the_claims_about_one_reduction():
    found = on_one_graph(nx.complete_graph(4))
    assert {"hardness.order", "hardness.identity"} <= found.keys()
    assert set(found.values()) == {True}


@pytest.mark.parametrize("id", [id for id, d in DECLARED.items() if isinstance(d, Claim)])
def test_a_statement_with_several_parts_names_them(id):
    """`all_of` makes the engine demand a wrong variant for each part, and `and` would not."""
    last = ast.parse(source(DECLARED[id].predicate)).body[0].body[-1]
    assert not (isinstance(last.value, ast.BoolOp) and isinstance(last.value.op, ast.And))


@pytest.mark.parametrize(
    ("id", "tools"),
    [
        (
            "hardness.identity",
            {"tools.exact", "tools.exact-alpha", "tools.validator", "tools.lists"},
        ),
        ("hardness.step1", {"tools.validator", "tools.lists"}),
        ("lemma3", {"tools.brute", "tools.lists"}),
        ("lemma6", {"tools.broadcasts", "tools.lists"}),
        ("tools.exact", {"tools.brute"}),
    ],
)
def test_a_claim_uses_the_tools_that_it_leans_on(id, tools):
    assert tools <= set(DECLARED[id].words["uses"])


def test_the_printed_bound_of_the_mixed_case_fails_for_5_and_7():
    P = Proof(reduce(nx.complete_graph(4)))
    u, s, t, _ = nx.shortest_path(P.H_prime, 0, 1)
    x, x_prime = P.L[u][0], P.L[t][0]
    assert [P.is_normal(x, 5), P.is_normal(x_prime, 6), P.is_normal(x_prime, 7)] == [1, 0, 1]
    for z, value in ((x, 5), (x_prime, 7)):
        assert any(chosen >= set(P.L[s]) for chosen in P.choices_of_I(z, value))
    assert P.dist[x][x_prime] == 6 == 7 // 2 + 3


def test_every_released_id_is_still_a_claim():
    released = (Path(__file__).parents[2] / "stored" / "claim-ids.txt").read_text().split()
    assert len(released) == 170
    assert set(released) <= DECLARED.keys()


def test_each_numbered_item_has_a_proof_in_words():
    proved = {
        item for d in DECLARED.values() if "proof" in d.words for item in items_in(d.words["where"])
    }
    assert proved == {item for d in DECLARED.values() for item in items_in(d.words["where"])}
    assert len(proved) == 9


def test_the_listing_of_a_check_has_its_helpers_and_leads_to_the_code_under_test():
    text, links = listing(DECLARED["lemma6"].predicate)
    assert [node.name for node in ast.parse(text).body] == ["lemma6", "lemma6_holds"]
    assert links["arrays.lemma_3_6"] == "bcast/paper/arrays.py#lemma_3_6"
    assert links["condition_iii"] == "bcast/paper/splitting.py#condition_iii"
    assert links["tree.parts"] == "bcast/paper/subtrees.py#RootedTree.parts"
