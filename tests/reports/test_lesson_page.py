import re

import networkx as nx
import numpy as np
import pytest

from bcast.drawing.layout.geometry import crossings, nearest
from checks.claims import registry
from checks.engine.claim import Erratum
from reports import lesson_page, verify_page


def linked(page, file):
    return {href.partition("#")[2] for href in page.values("href") if href.startswith(file)} - {""}


class Everything:
    def __contains__(self, id):
        return True


def test_the_lesson_and_the_audit_link_to_each_other(lesson, made_up_run, parse):
    learn = parse(lesson_page.render(lesson, Everything()))
    audit = parse(verify_page.render(made_up_run))
    assert len(set(learn.values("id"))) == len(learn.values("id"))
    assert linked(learn, "#") <= set(learn.values("id"))
    assert len(linked(learn, "index.html")) > 20
    assert linked(learn, "index.html") <= set(audit.values("id"))
    assert len(linked(audit, "learn.html")) > 8
    assert linked(audit, "learn.html") <= set(learn.values("id"))


@pytest.mark.parametrize("audited", [set(), {"lemma1"}])
def test_only_claims_that_are_there_are_linked(lesson, parse, audited):
    page = parse(lesson_page.render(lesson, audited))
    assert linked(page, "index.html") == audited
    assert ("index.html" in page.values("href")) == bool(audited)


def test_the_errata_are_counted_as_the_claims_declare_them(lesson, parse):
    declared = [each for _, each in registry().values()]
    errata = sum(isinstance(each, Erratum) for each in declared)
    remarks = sum("remark_on" in each.words for each in declared)
    text = parse(lesson_page.render(lesson)).text
    assert re.findall(r"(\d+) (?:errata|remarks)", text) == [str(errata), str(remarks)]


def test_the_reduction_is_drawn_without_crossings(lesson):
    z = np.array(lesson_page.reduction_points(lesson.hardness))
    assert crossings(z, np.array(nx.Graph(lesson.hardness.G.edges).edges)) == 0
    assert nearest(z).min() > 12


def test_the_reading_time_is_that_of_the_text(lesson, parse):
    """Mathematics is read at about 170 words a minute."""
    text = parse(lesson_page.render(lesson).partition('<div class="worksheet">')[0]).text
    stated = int(re.search(r"about (\d+) minutes to read", text)[1])
    assert abs(len(text.split()) / 170 - stated) < 5


def test_the_worksheet_has_what_its_questions_need(lesson, parse):
    text = parse(lesson_page.render(lesson).partition('<div class="worksheet">')[2]).text
    before_the_questions = text.partition("Find αb of this tree")[0]
    for needed in ("W₁(s, t) + W₂(t, s)", "sampled", "exhaustive", "proved"):
        assert needed in before_the_questions
