import copy
import shutil
from html.parser import HTMLParser
from pathlib import Path

import networkx as nx
import pytest

import checks.teaching.lesson
from checks.claims import registry
from checks.engine.claim import Cited, Erratum, Scale
from checks.engine.judge import record
from checks.engine.trial import Trial
from checks.results import store
from checks.results.common import Drawing
from checks.results.verify import Counterexample, VariantResult, VerifyResults
from checks.verify.exhibits import cubic_example
from checks.verify.verdicts import weigh_errata

STORED = Path(__file__).parents[1] / "stored" / "v1"


@pytest.fixture(scope="session")
def made_up_run():
    """The real claims' words and stored figures, with made-up evidence: no check is run."""
    drawing = Drawing(order=5, edges=list(nx.path_graph(5).edges), broadcast={0: 3}, marked=[2])
    case = Counterexample(text="T = DhC; f = {0: 3}", drawing=drawing)
    claims = []
    for i, (group, declared) in enumerate(registry().values()):
        variants = []
        if isinstance(declared, Cited):
            trial = Trial("cited", "not checked", note=declared.reason)
        elif isinstance(declared, Erratum):
            trial = Trial("erratum", "small trees", counterexample=case)
        else:
            verdict = ("proved", "exhaustive", "sampled")[i % 3]
            trial = Trial(verdict, "small trees", cases=1234, hypothesis_met=567)
            variants = [
                VariantResult(description=name, rejected=True, counterexample=case)
                for name in declared.wrong
            ]
        claims.append(record(declared, group, Scale("quick", 0), trial, variants, 0.5))
    weigh_errata(claims)
    run = store.load(STORED / "verify-exhibits.json", VerifyResults)
    run.claims, run.complete = claims, True
    run.exhibits.cubic = cubic_example()
    return run


@pytest.fixture(scope="session")
def lesson():
    return checks.teaching.lesson.lesson(0)


@pytest.fixture
def results(made_up_run):
    """A copy of that run, for a test to change."""
    return copy.deepcopy(made_up_run)


class Document(HTMLParser):
    """The elements of a page as (tag, attributes), and the text that a reader sees."""

    def __init__(self, html):
        super().__init__()
        self.elements, self._texts = [], []
        self.feed(html)
        self.text = " ".join("".join(self._texts).split())

    def handle_starttag(self, tag, attrs):
        self.elements.append((tag, dict(attrs)))

    def handle_data(self, data):
        if self.cdata_elem not in ("script", "style"):
            self._texts.append(data)

    def values(self, attribute):
        return [attrs[attribute] for _, attrs in self.elements if attribute in attrs]

    def count(self, name):
        return sum(tag == name for tag, _ in self.elements)


@pytest.fixture
def parse():
    return Document


@pytest.fixture(scope="session")
def chromium():
    from playwright.sync_api import sync_playwright

    path = shutil.which("chromium") or pytest.fail("chromium is not on the PATH")
    quiet = ["--disable-quic", "--disable-background-networking", "--disable-component-update"]
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=quiet)


@pytest.fixture
def visit(chromium, tmp_path):
    """Open HTML from disk. The test fails on any console message, error or request."""
    contexts, trouble = [], []

    def open_page(html, *, width=1280, fragment="", **options):
        file = tmp_path / f"page{len(contexts)}.html"
        file.write_text(html, encoding="utf-8")
        viewport = {"width": width, "height": 720}
        contexts.append(chromium.new_context(viewport=viewport, offline=True, **options))
        page = contexts[-1].new_page()
        page.on("console", lambda message: trouble.append(message.text))
        page.on("pageerror", trouble.append)
        page.on("request", lambda sent: sent.url == file.as_uri() or trouble.append(sent.url))
        page.goto(file.as_uri() + fragment)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert trouble == []
