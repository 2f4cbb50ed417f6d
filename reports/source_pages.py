"""The pages beside the report that show its Coq and Python files, and the links into them.

A place is a file and a name in it: "Trees/Values.v#lemma6" or "bcast/paper/bounds.py#g". A name of
Coq's own library has no file, as in "#length", and leads to our glossary.
"""

import ast
import re
from collections.abc import Iterator, Mapping
from functools import partial
from urllib.parse import quote

from markupsafe import Markup, escape

from checks.results.verify import VerifyResults
from reports import pages

FOLDER = "source"

_WORD = re.compile(r"([A-Za-z_][\w']*(?:\.[A-Za-z_][\w']*)*)")
_COMMENT = {".v": r"(\(\*.*?\*\))", "py": r'(""".*?"""|(?<!\S)# [^\n]*)'}
# In Coq a name is defined after one of these words, or is a constructor or a field.
_DEFINED = re.compile(
    r"(?:^(?:Theorem|Lemma|Definition|Fixpoint|Inductive|Record|Canonical|Notation) "
    r"|^  \| |^  (?=\w+ :[> ]))([\w']+)",
)


def page_of(file: str) -> str:
    """The name of a file's page. For Coq it is coqdoc's, which its own links use."""
    if file.endswith(".v"):
        file = f"Bcast/{file.removesuffix('.v')}"
    return f"{file.replace('/', '.') or 'index'}.html"


def address(place: str) -> str:
    """The link from the report to a place.

    >>> address("Trees/Values.v#lemma6"), address("#length")
    ('source/Bcast.Trees.Values.html#lemma6', 'source/index.html#length')
    """
    file, _, name = place.partition("#")
    return f"{FOLDER}/{quote(page_of(file))}#{quote(name)}".removesuffix("#")


def place_of(theorem: str) -> str:
    """The place of a theorem with a name such as "Trees.Theorems.lemma6"."""
    module, _, name = theorem.rpartition(".")
    return f"{module.replace('.', '/')}.v#{name}"


def of_the_paper(links: Mapping[str, str] | None) -> list[str]:
    """Those of the places that lie in our code for the paper's algorithms."""
    return sorted({place for place in (links or {}).values() if place.startswith("bcast/paper/")})


def linked(code: str, links: Mapping[str, str] | None) -> Markup:
    """The code, with a link on each word that has a place."""
    link = Markup('<a href="{}">{}</a>')
    return Markup().join(
        link.format(address(links[piece]), piece) if links and piece in links else piece
        for piece in _WORD.split(code)
    )


def render_all(
    results: VerifyResults, sources: Mapping[str, str], by_coqdoc: Mapping[str, str]
) -> Iterator[tuple[str, str]]:
    """Each page with its name. A Coq file that coqdoc has not drawn is shown as it stands."""
    render = partial(pages.render, results=results, styles=["source.css"])
    titles = {}
    for file, text in sources.items():
        if title := re.match(r"\(\*\* \* (.*?)(?: \*\))?$", text, re.M):
            titles[file] = title[1]
        body = Markup(by_coqdoc[file]) if file in by_coqdoc else _plain(file, text)
        yield page_of(file), render("source.html", file=file, body=body, linked=file in by_coqdoc)
    yield "index.html", render("sources.html", titles=titles, page_of=page_of)


def _plain(file: str, text: str) -> Markup:
    """The text with its comments set off, and an anchor on the line of each definition."""
    pieces = re.split(_COMMENT[file[-2:]], text, flags=re.S)
    html = "".join(
        f'<span class="comment">{escape(piece)}</span>' if i % 2 else escape(piece)
        for i, piece in enumerate(pieces)
    )
    lines = html.split("\n")
    for name, line in _definitions(file, text).items():
        lines[line] = f'<a id="{escape(name)}"></a>{lines[line]}'
    return Markup('<pre tabindex="0"><code>{}</code></pre>').format(Markup("\n".join(lines)))


def _definitions(file: str, text: str) -> dict[str, int]:
    """The line, from 0, on which each name is defined."""
    found: dict[str, int] = {}
    if file.endswith(".v"):
        for number, line in enumerate(text.split("\n")):
            if defined := _DEFINED.match(line):
                found.setdefault(defined[1], number)
        return found
    for outer in ast.parse(text).body:
        if isinstance(outer, ast.FunctionDef | ast.ClassDef):
            found[outer.name] = outer.lineno - 1
            methods = (each for each in outer.body if isinstance(each, ast.FunctionDef))
            found |= {f"{outer.name}.{each.name}": each.lineno - 1 for each in methods}
    return found
