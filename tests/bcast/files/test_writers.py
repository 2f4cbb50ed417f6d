"""Random graphs through other programs' writers: the same graph or a refusal, never another."""

import json
import random

import igraph
import networkx as nx
import numpy as np
import pytest
import scipy.io

from bcast.errors import InputError

pytestmark = pytest.mark.filterwarnings("ignore")


def graphs(count):
    """Seeded connected graphs: small, since those are the most easily mistaken, and one large."""
    rng = random.Random(count)
    for i in range(count):
        n = 40 if i == 0 else rng.randint(2, 7)
        G = nx.empty_graph(n)
        G.add_edges_from(nx.random_labeled_tree(n, seed=rng).edges)
        G.add_edges_from(rng.sample(range(n), 2) for _ in range(rng.choice([0, 0, 1, n, n * n])))
        if i % 2:
            nx.set_edge_attributes(G, {edge: rng.randint(1, 9) for edge in G.edges}, "weight")
        spell = [int, lambda x: x + 1, "v{}".format, lambda x: "abcdefg"[x] * 3][i % 5 % 4]
        yield nx.relabel_nodes(G, spell)


def as_text(make):
    return lambda G, path: path.write_text(make(G))


def by_igraph(format, **options):
    def write(G, path):
        H = igraph.Graph.from_networkx(nx.relabel_nodes(G, str), vertex_attr_hashable="name")
        H.write(str(path), format, **options)

    return write


def as_json(make):
    return as_text(lambda G: json.dumps(make(G), indent=len(G) % 2 or None))


# A writer, the options that may be needed to read it, and whether it keeps the labels.
# None for the options stands for a format that is refused.
WRITERS = {
    "adjlist": (nx.write_adjlist, {}, True),
    "multiline_adjlist": (nx.write_multiline_adjlist, {}, True),
    "edgelist": (nx.write_edgelist, {"header": False}, True),
    "bare edgelist": (lambda G, p: nx.write_edgelist(G, p, data=False), {"header": False}, True),
    "weighted": (nx.write_weighted_edgelist, {"columns": "1,2", "header": False}, True),
    "gexf": (nx.write_gexf, {}, True),
    "gml": (nx.write_gml, {}, True),
    "graphml": (nx.write_graphml, {}, True),
    "graph6": (nx.write_graph6, {}, False),
    "sparse6": (nx.write_sparse6, {}, False),
    "pajek": (nx.write_pajek, {}, True),
    "dot": (nx.nx_pydot.write_dot, {}, True),
    "network_text": (nx.write_network_text, None, True),
    "latex": (lambda G, p: nx.write_latex(G, p, pos=dict.fromkeys(G, (0, 0))), None, True),
    "node_link": (as_json(nx.node_link_data), {}, True),
    "adjacency_data": (as_json(nx.adjacency_data), {}, True),
    "cytoscape": (as_json(nx.cytoscape_data), {}, True),
    "tree_data": (as_json(lambda G: nx.tree_data(nx.bfs_tree(G, min(G)), min(G))), None, True),
    "dict_of_lists": (as_text(lambda G: str(nx.to_dict_of_lists(G))), None, True),
    "printed edges": (as_text(lambda G: str(G.edges)), {}, True),
    "pandas edges": (lambda G, p: nx.to_pandas_edgelist(G).to_csv(p), {}, True),
    "pandas text": (as_text(lambda G: nx.to_pandas_edgelist(G).to_string()), {}, True),
    "pandas matrix": (lambda G, p: nx.to_pandas_adjacency(G).to_csv(p), {"format": "matrix"}, True),
    "numpy": (lambda G, p: np.savetxt(p, nx.to_numpy_array(G)), {"format": "matrix"}, False),
    "scipy sparse": (lambda G, p: scipy.io.mmwrite(p, nx.to_scipy_sparse_array(G)), {}, False),
    "scipy dense": (lambda G, p: scipy.io.mmwrite(p, nx.to_numpy_array(G)), {}, False),
    "igraph adjacency": (by_igraph("adjacency"), {}, False),
    "igraph dimacs": (by_igraph("dimacs", source=0, target=1), {"undirected": True}, False),
    "igraph dot": (by_igraph("dot"), {}, True),
    "igraph edgelist": (by_igraph("edgelist"), {"header": False}, False),
    "igraph gml": (by_igraph("gml"), {}, True),
    "igraph graphml": (by_igraph("graphml"), {}, True),
    "igraph graphmlz": (by_igraph("graphmlz"), {}, True),
    "igraph leda": (by_igraph("leda"), None, True),
    "igraph lgl": (by_igraph("lgl"), {"format": "lgl"}, True),
    "igraph ncol": (by_igraph("ncol"), {"columns": "1,2", "header": False}, True),
    "igraph pajek": (by_igraph("pajek"), {}, True),
    "igraph pickle": (by_igraph("pickle"), None, True),
    "igraph picklez": (by_igraph("picklez"), None, True),
    "igraph svg": (by_igraph("svg", layout="circle"), None, True),
}

NAUTY_READ = "-l20 -a -A -e -t -at -At -y -b -o1 -eo1 -el20 -q -aq -Aq -atq -eq -dq -F"
NAUTY_REFUSED = "-c -d -M -W -H -G -s"


def assert_same(found, G, labelled):
    """A format without labels numbers the vertices in their order."""
    name = {x: x for x in found} if labelled else dict(zip(sorted(found), G, strict=True))
    assert {str(name[x]) for x in found} == set(map(str, G))
    assert {frozenset((str(name[x]), str(name[y]))) for x, y in found.edges} == {
        frozenset(map(str, edge)) for edge in G.edges
    }


@pytest.mark.parametrize("count", [8, pytest.param(80, marks=pytest.mark.slow)])
@pytest.mark.parametrize("name", WRITERS)
def test_a_writer_of_networkx_or_igraph(files, tmp_path, name, count):
    write, options, labelled = WRITERS[name]
    for G in graphs(count):
        write(G, path := tmp_path / "g.mtx")  # scipy insists on this name
        data = path.read_bytes()
        if options is None:
            assert any(words in files.error(data) for words in ("is not read;", "not node-link"))
            continue
        try:
            [found] = files.graphs(data)
        except InputError:
            assert options
            assert any(way.items() <= options.items() for way in files.advice(data).values())
            [found] = files.graphs(data, **options)
        assert_same(found, G, labelled)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("command", "is_read"),
    [
        *[(f"listg {option}", True) for option in NAUTY_READ.split()],
        *[(f"listg {option}", False) for option in NAUTY_REFUSED.split()],
        *[(f"copyg -q{option}", option in "gsh") for option in "gshz"],
        ("vcolg -qT -m1", False),
        ("multig -qT -m1", False),
    ],
)
def test_a_converter_of_nauty(files, nauty, command, is_read):
    originals = [nx.convert_node_labels_to_integers(G) for G in graphs(60)]
    for start in range(0, 60, 6):
        some = originals[start : start + 6]
        if len(some[0]) == 2 and not is_read:
            continue  # one edge is too little to know a format by
        lines = b"".join(nx.to_graph6_bytes(G, header=False) for G in some)
        data = nauty(command, lines, text=False)
        if not is_read:
            assert any(words in files.error(data) for words in ("is not read;", "digraph6"))
            continue
        for found, G in zip(files.graphs(data), some, strict=True):
            assert_same(found, G, labelled=False)
