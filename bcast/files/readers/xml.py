"""What GraphML and GEXF share: XML, read with expat, with line numbers and namespaces.

Entity declarations are refused, so that a file can neither swell in memory nor refer to another.
"""

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from typing import NoReturn
from xml.parsers import expat

from bcast.files.builder import Record
from bcast.files.context import Context, Fault, Lines, quote
from bcast.files.declared import Declared
from bcast.files.text import Text

_ENTITIES = "the file has XML entities of its own, which are not read"
_OWN_ENTITY = re.compile(r"&(?!amp;|lt;|gt;|quot;|apos;)[^\W\d][\w.-]*;")
_ROOT = re.compile(
    r"(?:\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE(?:[^>\[]|\[.*?\])*+>)*+<(?:[\w.-]+:)?([\w.-]+)[\s/>]",
    re.DOTALL,
)


def has_root(name: str) -> Callable[[Text], bool]:
    """A test for XML whose outermost element has that name."""

    def test(text: Text) -> bool:
        for lines in (1, 2, 4, 20, 1000) if text.first.startswith("<") else ():
            if root := _ROOT.match("\n".join(text.start(lines)) + "\n"):
                return root[1] == name
        return False

    return test


class Document(ABC):
    """A subclass has the name of its format, hears of each element, and appends to `graphs`.

    `path` holds the names of the open elements, outermost first and without their prefixes. A name
    from another namespace than the root's starts with a colon, so that it matches nothing.
    """

    def __init__(self, context: Context) -> None:
        self.graphs: list[Declared] = []
        self.path: list[str] = []
        self.context, self._title, self._namespace = context, type(self).__name__, ""
        self._prefixes: list[dict[str, str]] = [{}]
        self._has_doctype = False
        self._first_line = 0
        self._parser = parser = expat.ParserCreate("utf-8")
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.EntityDeclHandler = self._entity
        parser.StartDoctypeDeclHandler = self._doctype
        self.texts: list[str] = []  # the character data so far, which a subclass may clear
        parser.CharacterDataHandler = self.texts.append

    @abstractmethod
    def start(self, attributes: dict[str, str]) -> None:
        """The last element of `path` has opened."""

    @abstractmethod
    def end(self) -> None:
        """The last element of `path` closes."""

    @property
    def line(self) -> int:
        """The line that is being read."""
        return self._first_line + self._parser.CurrentLineNumber - 1

    @classmethod
    def read(cls, lines: Lines, context: Context) -> Iterator[Record]:
        """Each graph, as soon as its closing tag is there."""
        self = cls(context)
        for number, line in lines:
            if not self._first_line and (line := line.lstrip()):
                self._first_line = number
            if self._first_line:
                self._parse(line + "\n", False)
            # Under a DOCTYPE, expat drops an entity that it does not know without a word.
            if self._has_doctype and _OWN_ENTITY.search(line):
                raise Fault(number, _ENTITIES)
            while self.graphs:
                yield self.graphs.pop(0).build(context)
        if self._first_line:
            self._parse("", True)
        yield from (graph.build(context) for graph in self.graphs)

    def _parse(self, text: str, last: bool) -> None:
        try:
            self._parser.Parse(text, last)
        except expat.ExpatError as error:
            state = "cut short" if last else "not well-formed"
            line = self._first_line + error.lineno - 1
            raise Fault(line, f"the XML is {state}: {expat.ErrorString(error.code)}") from None

    def _entity(self, *_: object) -> NoReturn:
        raise Fault(self.line, _ENTITIES)

    def _doctype(self, *_: object) -> None:
        self._has_doctype = True

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        # expat can track namespaces, but it then refuses a prefix that a file fails to declare.
        prefixes = self._prefixes[-1]
        for key in attributes:
            if key.startswith("xmlns"):
                prefixes = prefixes | {key[len("xmlns:") :]: attributes[key]}
        self._prefixes.append(prefixes)
        prefix, _, tag = name.rpartition(":")
        namespace = prefixes.get(prefix, prefix)
        if not self.path:
            if tag != self._title.lower():
                raise Fault(self.line, f"this XML is {quote(tag)}, not {self._title}")
            self._namespace = namespace
        self.path.append(tag if namespace in ("", self._namespace) else ":" + tag)
        self.start(attributes)

    def _end(self, _: str) -> None:
        self.end()
        self.path.pop()
        self._prefixes.pop()
