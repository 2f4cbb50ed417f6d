"""A machine without a C compiler gets a plain wheel, and that wheel gives the same answers."""

import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from benchmarks.mutation.sandbox import copy_source

ROOT = Path(__file__).parents[1]
SCRIPT = """
import sys
if sys.argv[1] == "plain":
    sys.modules["planarity"] = None
import bcast, generators, networkx as nx
from bcast.files.nauty import encode
print(*map(encode, generators.all_planar_cubic(12)))
print(encode(generators.random_planar_cubic(30, seed=1)), len(bcast.reduce(nx.cubical_graph()).G))
for G in (nx.path_graph(3000), generators.random_tree(3000, seed=1), nx.grid_2d_graph(7, 7)):
    print(bcast.broadcast_independence_number(G), bcast.independence_number(G))
"""


def build_wheel(folder, **env):
    for name in ("pyproject.toml", "hatch_build.py", "README.md"):
        shutil.copy(ROOT / name, folder)
    command = [sys.executable, "-m", "hatchling", "build", "-t", "wheel"]
    return subprocess.run(command, cwd=folder, env=os.environ | env, capture_output=True, text=True)


@pytest.mark.slow
def test_the_wheel_is_plain_and_does_not_ask_for_planarity(tmp_path):
    copy_source(tmp_path)
    assert build_wheel(tmp_path, CC="no-such-compiler").returncode == 0
    [wheel] = tmp_path.glob("dist/*-none-any.whl")
    with zipfile.ZipFile(wheel) as files:
        [metadata] = (files.read(x).decode() for x in files.namelist() if x.endswith("/METADATA"))
    assert "Requires-Dist: networkx" in metadata
    assert "Requires-Dist: planarity" not in metadata


@pytest.mark.slow
def test_with_a_compiler_a_fault_in_our_code_stops_the_build(tmp_path):
    copy_source(tmp_path)
    with (tmp_path / "bcast/graph.pxd").open("a") as types:
        types.write("cdef no_such_type x\n")
    run = build_wheel(tmp_path)
    assert (run.returncode, "no_such_type" in run.stderr) == (1, True)


def test_the_lists_the_draws_and_the_values_stay_the_same(tmp_path):
    copy_source(tmp_path)
    plain, usual = (
        subprocess.check_output([sys.executable, "-c", SCRIPT, kind], cwd=folder)
        for kind, folder in [("plain", tmp_path), ("usual", ROOT)]
    )
    assert plain == usual


def test_a_long_job_says_once_how_to_make_it_fast(cli, planted):
    env = planted("bcast_cli/shared/installation.py", "SLOW_SECONDS = 15", "SLOW_SECONDS = 0")
    assert cli("generate", "trees", "9", env=env).stderr.count("install a C compiler") == 1
    assert "compiled modules: no" in cli("--version", env=env).stdout
