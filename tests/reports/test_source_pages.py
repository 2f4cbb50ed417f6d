"""Each link from the report into the sources arrives, with Coq and without."""

import re
import shutil
import subprocess
from collections import defaultdict
from html import unescape
from urllib.parse import unquote

import pytest

from checks.proofs import audit, program
from checks.verify.sources import sources_for
from reports import source_pages, verify_page


def pages_of(results, by_coqdoc):
    return dict(source_pages.render_all(results, sources_for(results), by_coqdoc))


def dead_links(results, pages):
    ids = {
        name: set(map(unescape, re.findall(r' id="(.*?)"', html))) for name, html in pages.items()
    }
    links = set(re.findall(r'href="source/(.*?)"', verify_page.render(results)))
    links.update(*(re.findall(r'href="((?:Bcast|index).*?)"', html) for html in pages.values()))
    assert len(links) > 200
    places = (unquote(unescape(link)).partition("#") for link in links)
    return [(page, id) for page, _, id in places if page not in ids or (id and id not in ids[page])]


def test_without_coq_the_sources_are_there_as_they_stand(results, parse):
    pages = pages_of(results, {})
    assert dead_links(results, pages) == []
    for file, text in sources_for(results).items():
        assert " ".join(text.split()) in parse(pages[source_pages.page_of(file)]).text
        assert (f'"{source_pages.page_of(file)}"' in pages["index.html"]) == file.endswith(".v")


def test_a_foreign_file_gets_no_page_for_a_file_that_is_not_ours(results):
    results.claims = results.claims[:1]
    results.claims[0].links = {"x": "../README.md#x", "y": "/etc/hostname#y", "z": "tox.ini#z"}
    assert all(file.endswith(".v") for file in sources_for(results))


@pytest.mark.slow
def test_make_builds_the_project_and_each_name_leads_to_its_definition(results, parse, tmp_path):
    folder = shutil.copytree(program.SOURCES, tmp_path / "coq")
    environment = program._environment()
    subprocess.run(["make", "-j2"], cwd=folder, env=environment, check=True, capture_output=True)
    by_module = defaultdict(set)
    for name in (name for claim in results.claims for name in claim.coq):
        by_module[name.rpartition(".")[0]].add(name)
    theorems = {}
    for names in by_module.values():
        theorems |= audit._examine(folder, sorted(names)).accepted
    for claim in results.claims:
        claim.theorems = [theorems[name] for name in claim.coq]
    by_coqdoc = program.documentation(folder)
    pages = pages_of(results, by_coqdoc)

    assert len(by_coqdoc) == len(list(folder.rglob("*.v")))
    assert dead_links(results, pages) == []
    for theorem in theorems.values():
        binders = re.findall(
            r"(?:forall|exists|let|fun)\b(.*?)(?:,|:=|=>)", theorem.statement, re.S
        )
        bound = re.findall(r"[\w']+", re.sub(r":[^)]*", "", " ) ".join(binders)))
        words = re.findall(r"[A-Za-z][\w'.]*", theorem.statement)
        unlinked = set(words) - {*bound, "forall", "exists", "let", "in", "fun"}
        assert unlinked <= theorem.links.keys(), theorem.name
    lemma6 = theorems["Trees.Theorems.lemma6"]
    assert lemma6.scripts == ["Trees/Values.v#lemma6"]
    assert lemma6.links["corner"] == "Trees/Bounds.v#corner"
    assert "step" not in theorems["Hardness.Theorems.hardness_steps_stop"].links  # it is bound
    assert "α_b(G) = b." in parse(pages["Bcast.Definitions.html"]).text
