"""Where the names in a theorem lead, from the .glob file that Coq writes beside a compiled module.

That file has a line for each name in the source, in their order and with their places in bytes:

    prf 8845:8850 <> lemma6                          here a theorem begins
    binder 8861:8861 <> T:161                        a bound variable
    R8864:8875 Bcast.Trees.Rooted <> ordered_tree def        a use of a name, with its module

A place is a file and a name in it, such as "Trees/Rooted.v#ordered_tree". A name of Coq's own
library has no file, as in "#length".
"""

import re
from collections.abc import Mapping
from pathlib import Path

from checks.proofs.program import file_of

_WORD = re.compile(r"[A-Za-z_][\w']*(?:\.[A-Za-z_][\w']*)*")
_IMPORT = re.compile(r"^R\S+ Bcast\.(\S+) <> <> lib$", re.M)
_DEFINITION = re.compile(r"^(?:def|ind|rec) \S+ <> ([\w']+)$", re.M)
_USE = re.compile(r"^R(\d+):\d+ (\S+) (\S+) ([\w']+) (?!lib|var)(\w+)$", re.M)


def places_in(folder: Path, module: str) -> dict[str, str]:
    """The place of each name that the module or one of its imports defines or uses.

    What Coq prints has names that the source leaves out: types, and what a notation stands for.
    """
    places = {"Prop": "#Prop"}
    for each in (*_IMPORT.findall(_glob(folder, module)), module):
        glob = _glob(folder, each)
        places |= {word: f"{file_of(each)}#{word}" for word in _DEFINITION.findall(glob)}
        places |= {use[3]: _place(*use[1:4]) for use in _USE.findall(glob)}
    return places


def links(folder: Path, theorem: str, printed: str, places: Mapping[str, str]) -> dict[str, str]:
    """The place of each word in the theorem as Coq printed it, given those of its module."""
    own = _lines_of(folder, theorem)
    places = {**places, **{use[3]: _place(*use[1:4]) for use in _USE.findall(own)}}
    bound = re.findall(r"^binder \d+:\d+ <> ([\w']+):", own, re.M)
    words = [word for word in _WORD.findall(printed) if word not in bound]
    return {word: places[last] for word in words if (last := word.rpartition(".")[2]) in places}


def scripts(folder: Path, theorem: str) -> list[str]:
    """The places of our lemmas that the proof of the theorem applies."""
    module, _, name = theorem.rpartition(".")
    source = (folder / file_of(module)).read_bytes()
    statement = re.search(rf"Theorem {name}\b.*?\bProof\b".encode(), source, re.S)
    found = [
        _place(library, inner, word)
        for at, library, inner, word, kind in _USE.findall(_lines_of(folder, theorem))
        if statement and int(at) > statement.end() and kind == "thm" and library.startswith("Bcast")
    ]
    return list(dict.fromkeys(found))


def _glob(folder: Path, module: str) -> str:
    return (folder / file_of(module)).with_suffix(".glob").read_text("utf-8")


def _lines_of(folder: Path, theorem: str) -> str:
    module, _, name = theorem.rpartition(".")
    lines = re.search(rf"\nprf \S+ <> {name}\n(?:(?:R|binder ).*\n)*", _glob(folder, module))
    return lines[0] if lines else ""


def _place(library: str, inner: str, word: str) -> str:
    if library.startswith("Bcast."):
        return f"{file_of(library.removeprefix('Bcast.'))}#{word}"
    return f"#Z.{word}" if inner == "Z" else f"#{word}"
