"""GEXF, the XML of Gephi, in its versions 1.0 to 1.3.

networkx's reader invents a vertex for a misspelt end, and refuses edges of mixed directions.
"""

from bcast.files.builder import require_count
from bcast.files.context import Context, Fault
from bcast.files.declared import Declared
from bcast.files.numbered import naturals
from bcast.files.readers.xml import Document


class GEXF(Document):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._graph, self._default = Declared(0), ""
        self._counts: dict[str, int] = {}

    def start(self, attributes: dict[str, str]) -> None:
        get, line = attributes.get, self.line
        match self.path:
            case [_, "graph"]:
                self._graph, self._counts = Declared(line), {}
                self._default = get("defaultedgetype", "undirected")
                if get("mode") == "dynamic":
                    self.context.note(line, "ignored the times: every edge is always there")
            case [_, "graph", "nodes" | "edges" as what] if "count" in attributes:
                [count] = naturals([attributes["count"].strip()], line)
                self._counts[what] = self._counts.get(what, 0) + count
            case [_, "graph", "nodes", "node"] if "pid" not in attributes:
                self._graph.labels[self._graph.node(get("id"), line)] = get("label", "")
            case [_, "graph", "edges", "edge"]:
                directed = get("type", self._default) == "directed"
                self._graph.edge(get("source"), get("target"), line, directed)
                if get("weight", "1") not in ("1", "1.0"):
                    self._graph.edge_data.setdefault("weight", line)
            case [_, "graph", "nodes", *_, "node" | "edge" | "parent"]:
                raise Fault(line, "a hierarchy of nodes has no meaning in a simple graph")
            case [*_, "node" | "edge" as tag]:
                raise Fault(line, f"a {tag} belongs directly inside the graph's {tag}s")

    def end(self) -> None:
        if len(self.path) == 2 and self.path[1] == "graph":
            graph = self._graph
            for what, count in self._counts.items():
                listed = len(graph.nodes if what == "nodes" else graph.edges)
                require_count(what, count, listed, graph.line)
            self.graphs.append(graph)
