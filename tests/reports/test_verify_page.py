import re
from itertools import combinations

import msgspec
import networkx as nx
import pytest

from checks.claims import rests_on
from checks.results.verify import Counterexample, VerifyResults
from checks.verify.paper import weigh_errata
from reports import dependency_map, overview, verify_page

ALL_WELL = "the main results still hold"
TITLE = "A computer checked"


def claim(results, id):
    return next(each for each in results.claims if each.id == id)


def assert_links_work(page):
    ids = page.values("id")
    assert len(ids) == len(set(ids))
    assert {href[1:] for href in page.values("href") if href[0] == "#"} <= set(ids)


def test_a_whole_run(results, parse):
    html = verify_page.render(results)
    page = parse(html)
    assert len(html.encode()) < 3_000_000
    assert_links_work(page)
    articles = [attrs for tag, attrs in page.elements if tag == "article"]
    assert [(each["id"], each["data-verdict"]) for each in articles] == [
        (each.id, each.verdict) for each in results.claims
    ]
    figures = {"broadcast", "examples", "reduction", "sets", "bounds", "steps", "work"}
    assert {f"figure-{name}" for name in figures} <= set(page.values("id"))
    assert all(
        href.startswith(("#", "data:", "learn.html", "source/", verify_page.PAPER_URL))
        for href in page.values("href")
    )
    assert "latex" not in page.values("class"), "a claim's formula could not be typeset"
    assert "$" not in page.text
    assert ALL_WELL in page.text
    assert "did not end as expected" not in page.text
    assert "evidence: 567 cases that met the hypothesis (of 1,234 tried)" in page.text
    assert f"It depends on {len(rests_on('theorem2')) - 1} claims" in page.text


@pytest.mark.parametrize(
    ("verdict", "fate"),
    [("refuted", "Theorem 1.2 could not be confirmed"), ("inconclusive", "this run cannot tell")],
)
def test_a_failure_comes_first_and_withdraws_the_good_news(results, parse, verdict, fate):
    claim(results, "lemma1").verdict = verdict
    weigh_errata(results.claims)
    text = parse(verify_page.render(results)).text
    assert text.index("1 check did not end as expected") < text.index(TITLE)
    assert ALL_WELL not in text
    assert fate in text
    assert "Theorem 1.2 still holds" not in text
    assert "Theorem 1.1 still holds" in text


def test_a_surviving_variant_and_missing_figures_are_failures(results, parse):
    claim(results, "lemma1").variants[0].rejected = False
    results.exhibits, results.exhibits_error = None, "ValueError: no figure"
    page = parse(verify_page.render(results))
    assert_links_work(page)
    assert page.text.index("did not reject a wrong variant") < page.text.index(TITLE)
    assert page.text.index("ValueError: no figure") < page.text.index(TITLE)


def test_a_failure_shows_its_reason_at_the_top(results, parse):
    crashed, refuted = claim(results, "lemma1"), claim(results, "lemma2")
    crashed.verdict, crashed.note = "inconclusive", "KeyError: 7"
    refuted.verdict, refuted.counterexample = "refuted", Counterexample(text="p = 41")
    top = parse(verify_page.render(results)).text.split(TITLE)[0]
    assert "KeyError: 7" in top
    assert "p = 41" in top


def test_an_erratum_that_did_not_show_is_not_held_against_the_paper(results):
    before = overview.Overview(results).errata
    before[0].verdict = "inconclusive"
    assert overview.Overview(results).errata == before[1:]


@pytest.mark.parametrize("ids", [[], ["theorem2", "lemma3", "lemma4-printed"]])
def test_a_partial_run_says_so(results, parse, ids):
    results.claims = [each for each in results.claims if each.id in ids]
    results.complete, results.exhibits = False, None
    for each in results.claims:
        if each.erratum:
            each.erratum.survives = None
    page = parse(verify_page.render(results))
    assert_links_work(page)
    assert page.text.index(f"report covers {len(ids)} claims") < page.text.index(TITLE)
    assert not re.search(f"{ALL_WELL}|It still holds|Theorem 1.. still|depends on \\d", page.text)
    assert ("lemma4 (not run)" in page.text) == bool(ids)


def test_every_text_of_a_foreign_file_is_inert(results, parse):
    fixed = {"kind", "verdict", "prover", "group", "roles"}
    markup = """'"></title></code><img src=x onerror=x()>%s{{ 1 }}$\\text{<img src=y>}$"""

    def spoil(value):
        if isinstance(value, dict):
            return {key: each if key in fixed else spoil(each) for key, each in value.items()}
        if isinstance(value, list | tuple):
            return [spoil(each) for each in value]
        return value + markup if isinstance(value, str) else value

    results.claims[0].hits = {markup: 1}
    results.claims[1].verdict = "refuted"
    results.provenance.versions[markup] = "1"
    foreign = msgspec.convert(spoil(msgspec.to_builtins(results)), VerifyResults)
    page = parse(verify_page.render(foreign))
    assert (page.count("img"), page.count("script"), page.values("onerror")) == (0, 1, [])


def test_cycles_in_uses_do_no_harm(results, parse):
    claim(results, "lemma1").uses += ["theorem2", "lemma1", "no such claim"]
    assert_links_work(parse(verify_page.render(results)))


def test_the_key_of_a_map_has_only_verdicts_that_are_drawn(results):
    for claim in results.claims:
        if claim.verdict == "sampled" or claim.group == "tools":
            claim.verdict = "sampled" if claim.group == "tools" else "exhaustive"
    keys = re.findall(r'class="dependencies">(.*?)</figcaption>', verify_page.render(results), re.S)
    assert keys
    assert all("sampled" not in key for key in keys)


def test_a_map_shows_all_that_a_result_rests_on(results):
    for main in overview.Overview(results).mains:
        drawn = dependency_map.lay_out(main.claim, main.basis)
        box = {each.claim.id: each for each in drawn.boxes}
        arrows = nx.DiGraph([(user, used) for user, used, _ in drawn.arrows])
        assert box.keys() == rests_on(main.claim.id)
        assert all(nx.descendants(arrows, id) | {id} == rests_on(id) for id in box)
        assert all(box[user].y < box[used].y for user, used in arrows.edges)
        for a, b in combinations(sorted(drawn.boxes, key=lambda each: each.x), 2):
            assert a.y != b.y or a.x + a.width < b.x


def test_the_first_screen_keeps_proofs_and_finite_checks_apart(results, parse):
    main = claim(results, "proposition1")
    main.uses, main.reading = ["lemma1", "lemma2", "lemma3"], "proved, given that it rains"
    for id, verdict, prover, uses in [
        ("lemma1", "proved", "coq", ["lemma4"]),
        ("lemma2", "proved", "z3", []),
        ("lemma4", "proved", "coq", []),
        ("lemma3", "sampled", None, ["lemma6"]),
        ("lemma6", "proved", "coq", []),  # it serves only a finite check
    ]:
        each = claim(results, id)
        each.verdict, each.prover, each.uses = verdict, prover, uses
    text = parse(verify_page.render(results)).text
    assert "proved 3 steps for all cases, 2 with Coq and 1 with z3. It also ran 1 test of" in text
    assert "Tests are not part of the proof." in text
    ours = sum(each.group in ("beyond", "tools") for each in results.claims)
    assert f"{len(results.claims) - ours}paper’s claims" in text
    assert f"{ours}our own claims" in text
