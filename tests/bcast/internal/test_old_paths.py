"""Every import that the docs of a release show, each in a fresh interpreter."""

import subprocess
import sys

import pytest

RELEASED = [
    "from bcast import tree_plain; assert tree_plain.whole_tree(P5, root=2).W[0][:3] == [2, 4, 6]",
    "import bcast.tree_plain; assert bcast.tree_plain.alpha_b(P5) == 6",
    "from bcast.brute import broadcast_independence_number as alpha_b; assert alpha_b(P5) == 6",
    "from bcast.brute import all_broadcasts, independent_sets; assert independent_sets(P5)",
    "import bcast; assert bcast.brute.independence_number(P5) == 3",
    "import bcast.exact; assert bcast.exact.solve(P5, reductions=False).weight == 6",
    "import bcast.exact, bcast.solvers.exact as new; assert bcast.exact is new",
    "import bcast.errors; assert bcast.errors.UnfinishedError is bcast.UnfinishedError",
    """
from checks.cases.graphs import connected_graphs
from checks.engine.claim import Scale, claim
from checks.engine.judge import judge
from checks.engine.trial import assume
from generators.strategies import independent_broadcasts, trees
words = dict(where="here", title="t", statement="s", idea="i")
@claim("c", cases=connected_graphs, wrong={"less": {"most": 2}}, **words)
def small(G, *, most=5):
    assume(len(G) < 5)
    return len(G) < most
assert judge(small, "beyond", Scale()).verdict == "exhaustive"
""",
]


@pytest.mark.parametrize("script", RELEASED)
def test_a_released_import_works(script, tmp_path):
    file = tmp_path / "user.py"
    file.write_text(f"import networkx as nx\nP5 = nx.path_graph(5)\n{script}")
    run = subprocess.run([sys.executable, file], capture_output=True, text=True)
    assert (run.returncode, run.stderr) == (0, "")


def test_other_names_are_still_missing():
    import bcast

    with pytest.raises(ModuleNotFoundError):
        import bcast.nothing_like_it
    assert not hasattr(bcast, "nothing_like_it")
