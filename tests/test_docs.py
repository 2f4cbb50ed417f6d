"""The examples in the README and docs run as written, and their links lead somewhere.

A `pycon` block is a doctest. In a `console` block each `$ ` line runs in bash, and what follows it
must be its stdout, with `...` for anything. A `python` block is saved under the name in its first
line. `sh` blocks install or run long, and are left out.
"""

import doctest
import os
import re
import shutil
import subprocess
import sysconfig
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*/*.md")])
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def blocks(page):
    return re.findall(
        r"^```(pycon|console|python)\n(.*?)^```", page.read_text("utf-8"), re.M | re.S
    )


@pytest.mark.slow
@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page)], ids=lambda p: p.name)
def test_examples(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", sysconfig.get_path("scripts"), prepend=os.pathsep)
    names = {}
    for language, text in blocks(page):
        if language == "python":
            Path(text.partition("\n")[0].removeprefix("# ")).write_text(text, "utf-8")
            continue
        if language == "pycon":
            example = doctest.DocTestParser().get_doctest(text, names, page.name, str(page), 0)
            result = doctest.DocTestRunner(optionflags=FLAGS).run(example, clear_globs=False)
            assert result.attempted
            assert not result.failed
            names = example.globs
            continue
        for command, expected in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", text, re.M):
            command = command if shutil.which("nauty-geng") else command.replace("nauty-", "")
            run = subprocess.run(["bash", "-c", command], capture_output=True, encoding="utf-8")
            assert run.returncode == 0, (command, run.stderr)
            assert doctest.OutputChecker().check_output(expected, run.stdout, FLAGS), run.stdout


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    prose = re.sub(r"```.*?```|`[^`]*`", "", page.read_text("utf-8"), flags=re.S)
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.M)
            assert anchor in [
                re.sub(r"[^\w\- ]", "", h.lower()).replace(" ", "-") for h in headings
            ]


def test_the_errata_page_lists_every_erratum_and_remark():
    from checks.claims import registry
    from checks.engine.claim import Erratum

    sections = (ROOT / "docs/mathematics/errata.md").read_text("utf-8").split("## Remarks")
    errata, remarks = (set(re.findall(r"`(\S+-printed)`", text)) for text in sections)
    declared = [each for _, each in registry().values()]
    assert errata == {each.id for each in declared if isinstance(each, Erratum)}
    assert remarks == {each.id for each in declared if "remark_on" in each.words}
