"""C checks no index and lets integers overflow. Plain Python runs the same source, and does not."""

import doctest
import pickle
import shutil
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

import bcast
from bcast.graph import NumberedGraph

pytestmark = pytest.mark.skipif(not shutil.which("cc"), reason="needs a C compiler")

PACKAGE = Path(bcast.__file__).parent
SCRIPT = """
import io, networkx as nx, bcast
from bcast.files.nauty import encode
from bcast.solvers.tree import kernel

graphs = [G for G in nx.graph_atlas_g()[1:210] if nx.is_connected(G)]
graphs += [nx.random_labeled_tree(n, seed=n) for n in range(3, 130, 3)]
graphs += [nx.random_regular_graph(3, n, seed=n) for n in (16, 22, 26)] + [nx.star_graph(64)]
for G in bcast.read_graphs(io.StringIO("\\n".join(map(encode, graphs)))):
    found = bcast.solve(G, method="branch" if len(G) < 16 or G.degree[0] == 64 else "auto")
    louder = {x: value + 1 for x, value in found.broadcast.items()}
    print(found, bcast.independence_number(G), bcast.find_violation(G, louder))
print(kernel.__file__.endswith(".py"))
"""


def test_each_module_with_c_types_is_compiled_and_its_examples_hold():
    examples = 0
    for types in PACKAGE.rglob("*.pxd"):
        name = ".".join(types.relative_to(PACKAGE.parent).with_suffix("").parts)
        module = import_module(name)
        is_plain = module.__file__.endswith(".py")
        assert is_plain == (name == "bcast.internal.native"), "run `python hatch_build.py`"
        outcome = doctest.testmod(module, extraglobs={"NumberedGraph": NumberedGraph})
        assert outcome.failed == 0
        examples += outcome.attempted
    assert examples >= 7


def test_plain_python_gives_the_same_answers(tmp_path):
    shutil.copytree(PACKAGE, tmp_path / "bcast", ignore=shutil.ignore_patterns("*.so", "*.pyd"))
    plain, compiled = (
        subprocess.check_output([sys.executable, "-c", SCRIPT], cwd=folder).splitlines()
        for folder in (tmp_path, PACKAGE.parent)
    )
    assert (plain.pop(), compiled.pop()) == (b"True", b"False")
    assert plain == compiled


def test_a_numbered_graph_guards_its_arrays_and_can_be_sent():
    for ends in ([0, 2], [-1, 0]):
        with pytest.raises(IndexError):
            NumberedGraph("ab", ends)
    graph = pickle.loads(pickle.dumps(NumberedGraph("abc", [2, 0])))
    assert (graph.labels, graph.distances(0), graph.first_unreachable()) == ("abc", [0, 3, 1], 1)
    with pytest.raises(IndexError):
        graph.distances(3)


@pytest.mark.parametrize("file", ["graph.py", "graph.pxd"])
def test_an_edit_of_a_compiled_module_stops_the_import(tmp_path, file):
    shutil.copytree(PACKAGE, tmp_path / "bcast")
    command = [sys.executable, "-c", "import bcast"]
    assert subprocess.run(command, cwd=tmp_path).returncode == 0
    with (tmp_path / "bcast" / file).open("a") as source:
        source.write("NEW = 1\n")
    with (tmp_path / "bcast/convert.py").open("a") as user:
        user.write("from bcast.graph import NEW\n")  # which the compiled file does not have
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert (run.returncode, run.stderr.count("\n")) == (1, 1)
    assert f"{file} has changed since it was compiled; build again" in run.stderr
