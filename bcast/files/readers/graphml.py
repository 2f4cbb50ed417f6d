"""GraphML.

networkx's reader gives no line numbers, invents a vertex for a misspelt end, merges vertices that
share an id, and reads only the first graph.
"""

from bcast.files.builder import require_count
from bcast.files.context import Context, Fault
from bcast.files.declared import Declared
from bcast.files.numbered import naturals
from bcast.files.readers.xml import Document


class GraphML(Document):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._graph, self._stated = Declared(0), dict[str, str]()
        self._keys: dict[str, str] = {}
        self._node, self._in_label = "", False

    def start(self, attributes: dict[str, str]) -> None:
        get, line = attributes.get, self.line
        if not self._in_label:
            self.texts.clear()
        match self.path:
            case [_, "key"]:
                self._keys[get("id", "")] = "" if get("yfiles.type") else get("attr.name", "")
            case [_, "graph"]:
                self._graph, self._stated = Declared(line), attributes
            case [_, "graph", "node"]:
                self._node = self._graph.node(get("id"), line)
            case [_, "graph", "edge"]:
                default = str(self._stated.get("edgedefault", "").strip() == "directed")
                directed = get("directed", default).strip().lower() in ("true", "1")
                self._graph.edge(get("source"), get("target"), line, directed)
            case [_, "graph", "node" | "edge", "graph"]:
                raise Fault(line, "a nested graph has no meaning in a simple graph")
            case [_, "graph", "hyperedge" | "locator" as tag]:
                raise Fault(line, f"a {tag} has no meaning in a simple graph")
            case [_, "graph", "edge", "data"]:
                if (meaning := self._meaning(attributes)) not in ("", "id", "description"):
                    self._graph.edge_data.setdefault(meaning, line)
            case [_, "graph", "node", "data"]:
                self._in_label = self._meaning(attributes).lower() in ("label", "name")
            case [_, "graph", "node", *_, ":NodeLabel" | "NodeLabel"]:  # as yEd writes it
                self._in_label = True
            case [*_, "node" | "edge" as tag] if not self._is_in_data():
                raise Fault(line, f"a {tag} belongs directly inside a graph")

    def end(self) -> None:
        match self.path:
            case [*_, "data" | ":NodeLabel" | "NodeLabel"] if self._in_label:
                self._graph.labels.setdefault(self._node, "".join(self.texts))
                self._in_label = False
            case [_, "graph"]:
                graph = self._graph
                for what, listed in (("nodes", graph.nodes), ("edges", graph.edges)):
                    if stated := self._stated.get(f"parse.{what}"):
                        [count] = naturals([stated.strip()], graph.line)
                        require_count(what, count, len(listed), graph.line)
                self.graphs.append(graph)

    def _meaning(self, data: dict[str, str]) -> str:
        key = data.get("key", "")
        return self._keys.get(key, key)

    def _is_in_data(self) -> bool:
        """Data and extensions may hold any XML, which says nothing about the graph."""
        return any(tag in ("data", "default", "desc") or tag[0] == ":" for tag in self.path)
