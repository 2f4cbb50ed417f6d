"""Each property of graphs with cycles can fail."""

from dataclasses import replace
from itertools import combinations

import networkx as nx
import pytest

import bcast
from bcast import validate_certificate
from bcast.cubic import reduction
from bcast.paper import reduction as paper
from bcast.paper.hardness import Proof
from bcast.solvers import exact, treewidth
from bcast.solvers.exact import remainder, search, starts
from checks.fuzz import answers
from checks.fuzz.draw import batch
from checks.fuzz.properties import judge
from checks.results.fuzz import Case
from generators.parents import spanned


def case(name, G, salt=0):
    parents, chords = spanned(G, 0)
    return Case(property=name, parents=parents, chords=chords, salt=salt)


@pytest.mark.parametrize("name", ["graphs", "sparse"])
@pytest.mark.parametrize("broken", [True, False])
def test_a_valid_broadcast_that_is_too_light_is_caught(name, broken, monkeypatch):
    right = exact.solve

    def solve(G, *, reductions=True, **options):
        if reductions == broken:
            return bcast.Solution({0: 1}, 1, 1, True, "exact")
        return right(G, reductions=reductions, **options)

    monkeypatch.setattr(exact, "solve", solve)
    problem = judge(case(name, nx.cycle_graph(10)))
    assert (problem.kind, {answer.value for answer in problem.answers}) == ("mismatch", {1, 8})


@pytest.mark.parametrize(("bound", "kind"), [(7, "mismatch"), (8, "timeout")])
def test_the_bound_of_an_unfinished_search_must_hold(bound, kind, monkeypatch):
    monkeypatch.setattr(answers, "CP_SAT_SECONDS", 1e-9)
    unfinished = bcast.Solution({0: 1}, 1, bound, False, "exact")
    monkeypatch.setattr(exact, "solve", lambda G, **options: unfinished)
    assert judge(case("graphs", nx.cycle_graph(10))).kind == kind


def test_a_search_that_gives_up_early_has_failed(monkeypatch):
    unfinished = bcast.Solution({0: 1}, 1, 8, False, "exact")
    monkeypatch.setattr(exact, "solve", lambda G, **options: unfinished)
    assert "long before its time" in judge(case("graphs", nx.cycle_graph(10))).message


@pytest.mark.parametrize("order", [8, 14])
def test_a_wrong_answer_of_treewidth_is_caught(order, monkeypatch):
    monkeypatch.setattr(treewidth.solver, "broadcast_of", lambda *_: {0: 1})
    assert judge(case("graphs", nx.cycle_graph(order))).message.startswith("treewidth gives 1")


def test_a_bound_that_only_a_short_time_limit_shows_is_caught(monkeypatch):
    monkeypatch.setattr(search, "counting_bound", lambda graph: 9)
    G = nx.Graph([(0, 1), (1, 2), (0, 3), (3, 4), (0, 5), (5, 6), (0, 7), (7, 8)])
    assert "with no time" in judge(case("unfinished", G)).message


def test_a_model_that_a_good_start_would_hide_is_caught(monkeypatch):
    right = remainder.useful
    monkeypatch.setattr(remainder, "useful", lambda pairs, dual, k: right(pairs, dual, k + 1))
    assert "on the remainder" in judge(case("gaps", nx.cycle_graph(10))).message


def test_an_invalid_start_is_caught_even_if_it_is_light(monkeypatch):
    monkeypatch.setattr(starts, "tabu_search", lambda *arguments: {0: 1, 1: 1})
    assert "the tabu search is invalid" in judge(case("gaps", nx.cycle_graph(10))).message


@pytest.mark.parametrize("step", ["_check_broadcast", "_check_thresholds", "_check_weights"])
def test_a_validator_of_certificates_that_skips_a_step_is_caught(step, monkeypatch):
    monkeypatch.setattr(validate_certificate, step, lambda *arguments, **options: None)
    problem = judge(case("certify", nx.cycle_graph(8)))
    assert problem.kind in ("mismatch", "exception")


def test_a_validator_that_looks_only_nearby_is_caught(monkeypatch):
    right = bcast.find_violation
    monkeypatch.setattr(
        bcast, "find_violation", lambda G, f: right(G, {x: min(f[x], 6) for x in f})
    )
    problems = [judge(case("validator", nx.cycle_graph(60), salt)) for salt in range(10)]
    assert "invalid by the definition" in next(filter(None, problems)).message


def test_a_step_of_the_proof_that_loses_weight_is_caught(monkeypatch):
    monkeypatch.setattr(Proof, "move", lambda self, f, x, y: {z: f[z] for z in f if z != x})
    assert "lose weight" in judge(case("reduction", nx.dodecahedral_graph())).message


@pytest.mark.parametrize(("name", "module"), [("reduction", paper), ("cubic", reduction)])
def test_a_reduction_that_sorts_the_labels_is_caught(name, module, monkeypatch):
    right = module.construct

    def sorting(H):
        in_order = nx.empty_graph(sorted(H))
        in_order.add_edges_from(H.edges)
        return replace(right(in_order), H=H)

    monkeypatch.setattr(module, "construct", sorting)
    problems = [judge(case(name, nx.frucht_graph(), salt)) for salt in range(12)]
    assert all(problems)
    assert any("TypeError" in problem.message for problem in problems)


def test_a_bipartite_cubic_graph_needs_its_k4(monkeypatch):
    right = reduction.construct
    assert judge(case("cubic", nx.cubical_graph())) is None
    monkeypatch.setattr(reduction, "construct", lambda H: right(H, odd=None))
    assert "392 vertices" in judge(case("cubic", nx.cubical_graph())).message


def test_sparse_graphs_come_with_few_and_with_many_cycles():
    cycles = [len(case.chords) for case in batch(0, "validator", 9)]
    assert {1, 2} & set(cycles)
    assert max(cycles) >= 10


@pytest.mark.parametrize("name", ["graphs", "unfinished", "certify"])
def test_a_graph_too_wide_for_treewidth_is_no_failure(name):
    chords = tuple(combinations(range(1, 14), 2))
    assert judge(Case(property=name, parents=(-1, *[0] * 13), chords=chords)) is None
