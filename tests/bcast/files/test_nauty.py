"""graph6 and sparse6, against networkx's writers and nauty's."""

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from bcast.errors import InputError
from bcast.files.nauty import decode, encode

# Powers of two meet sparse6's special padding; 62 and 63 the two spellings of the order.
graphs = st.builds(
    nx.gnp_random_graph,
    st.sampled_from([1, 2, 3, 4, 5, 8, 16, 17, 32, 62, 63, 64, 65]),
    st.sampled_from([0.02, 0.1, 0.5]),
    seed=st.integers(0, 10**6),
)


@given(graphs)
def test_reads_what_networkx_writes(G):
    for write in (nx.to_graph6_bytes, nx.to_sparse6_bytes):
        assert nx.utils.graphs_equal(decode(write(G).decode()), G)


@given(graphs, st.randoms(use_true_random=True))
def test_writes_in_node_order(G, random):
    order = random.sample(list(G), len(G))
    shuffled = nx.Graph()
    shuffled.add_nodes_from(order)
    shuffled.add_edges_from(G.edges)
    line = encode(shuffled).encode()
    read = nx.from_sparse6_bytes if line.startswith(b":") else nx.from_graph6_bytes
    assert nx.utils.graphs_equal(nx.relabel_nodes(read(line), dict(enumerate(order))), G)


@given(graphs, st.data())
def test_a_truncated_graph6_line_is_never_read(G, data):
    line = nx.to_graph6_bytes(G, header=False).decode().strip()
    with pytest.raises(InputError, match="cut short"):
        decode(line[: data.draw(st.integers(0, len(line) - 1))])


@pytest.mark.parametrize("ending", ["", "\n", "\r\n"])
def test_the_line_ending_is_no_data(ending):
    assert list(decode(":Bd" + ending).edges) == [(0, 1), (1, 2)]


def test_the_longest_spelling_of_the_order():
    assert decode(":~~?????Bd").number_of_edges() == 2


@pytest.mark.slow
def test_a_long_path_goes_there_and_back():
    G = nx.path_graph(258048)
    line = encode(G)
    assert line.startswith(":~~")
    assert list(decode(line).edges) == list(G.edges)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("C~~", "too long"),
        ("C!", "'!' in column 2"),
        ("Cé", "'é' in column 2"),
        ("B~", "stray bits"),
        (":", "cut short"),
        (":Bd~", "damaged"),
        (":Fa@x", "cut short"),
        (":~~?zekg?", "declares 1,000,000,000 vertices"),
        ("~~?zekg?", "1,000,000,000 vertices take"),
        (":AF", "a loop"),
        (":Ab", "parallel"),
        ("&BP_", "digraph6"),
        (";d", "incremental"),
    ],
)
def test_refusals(line, cause):
    with pytest.raises(InputError, match=cause):
        decode(line)


@pytest.mark.parametrize("G", [nx.DiGraph([(0, 1)]), nx.MultiGraph([(0, 1)]), nx.Graph([(0, 0)])])
def test_only_simple_graphs_are_written(G):
    with pytest.raises(InputError):
        encode(G)


@pytest.mark.slow
@pytest.mark.parametrize(
    "command", ["geng -q 2", "geng -q 4", "geng -q 8 0:8", "genrang -qg -e20 64 50 -S1"]
)
def test_agrees_with_nauty(nauty, command):
    dense = nauty(command)
    for g6, s6 in zip(dense.split(), nauty("copyg -qs", dense).split(), strict=True):
        assert nx.utils.graphs_equal(decode(g6), decode(s6))
        assert encode(decode(g6)) in (g6, s6)
