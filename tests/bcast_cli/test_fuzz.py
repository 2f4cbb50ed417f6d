import json
import os
import shlex
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import networkx as nx
import pytest

from bcast.files.nauty import decode
from checks.fuzz.corpus import Corpus, read_case, spell
from checks.fuzz.properties import PROPERTIES
from checks.results.fuzz import Case, Failure, FuzzResults, History
from checks.results.store import encode, load
from generators.common import tree_of

STORED = Path(__file__).parents[1] / "stored" / "v1"
AT_ONCE = ("fuzz", "--minutes", "1e-9")  # one case for each property


def results(folder):
    return load(folder / "build/fuzz/results.json", FuzzResults)


def in_the_fast_solver(statement):
    """A fault that runs the statement when the fast solver is asked about 5 vertices or more."""
    line = "    require_tree(T, root)\n"
    return "bcast/solvers/tree/fast.py", line, f"{line}    if len(T) >= 5:\n        {statement}\n"


def start(folder, env, *options):
    return subprocess.Popen(
        [sys.executable, "-m", "bcast_cli", "fuzz", "--seed", "1", *options],
        cwd=folder,
        env=env,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        encoding="utf-8",
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )


def interrupt_at(word, fuzzer, number=signal.SIGINT):
    """Signal the whole process group, as a terminal does, once the word shows on stderr."""
    seen = any(word in line for line in fuzzer.stderr)
    if seen:
        os.killpg(fuzzer.pid, number)
    stdout, stderr = fuzzer.communicate(timeout=120)
    assert seen
    assert "Traceback" not in stderr
    return stdout


def test_a_clean_run_tries_the_corpus_and_leaves_only_its_own_files(cli, tmp_path):
    out = tmp_path / "build/fuzz"
    (out / "corpus").mkdir(parents=True)
    shutil.copy(STORED / "fuzz-failure.json", out / "corpus")
    shutil.copy(STORED / "fuzz-history.json", out / "history.json")
    run = cli(*AT_ONCE, "--jobs", 1)
    assert run.returncode == 0, run.stderr
    found = results(tmp_path)
    assert (found.night.verdict, found.corpus_tried, found.corpus_passed) == ("clean", 1, 1)
    assert [p.cases for p in found.properties] == [1] * len(PROPERTIES)
    assert sum(b.cases for b in found.orders) == len(PROPERTIES)
    assert sum(b.cases for b in found.diameters) == len(PROPERTIES)
    assert "too short to mean much" in run.stdout
    assert "the run was too short" in (out / "index.html").read_text("utf-8")
    assert found.earlier == load(STORED / "fuzz-history.json", History).nights
    assert load(out / "history.json", History).nights == [*found.earlier, found.night]
    files = sorted(path.name for path in tmp_path.rglob("*") if path.is_file())
    assert files == ["fuzz-failure.json", "history.json", "index.html", "results.json"]


@pytest.mark.parametrize("version", ["v1", "v2"])
@pytest.mark.parametrize(("name", "kind"), [("fuzz", FuzzResults), ("fuzz-failure", Failure)])
def test_a_stored_file_opens_whole(version, name, kind):
    path = STORED.parent / version / f"{name}.json"
    assert json.loads(encode(load(path, kind))) == json.loads(path.read_bytes())


@pytest.mark.parametrize("version", ["v1", "v2"])
def test_replay_takes_a_file_and_writes_nothing(cli, tmp_path, version):
    run = cli("fuzz", "--replay", STORED.parent / version / "fuzz-failure.json")
    assert (run.returncode, run.stderr) == (0, "")
    assert "passes" in run.stdout
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("order", [1, 2, 100, 101])
def test_the_command_of_a_case_leads_back_to_it(order, tmp_path):
    case = Case(property="cp-sat", parents=tuple(range(-1, order - 1)), salt=7)
    corpus = Corpus(tmp_path / "a folder")
    assert read_case(spell(case)) == case
    word = shlex.split(corpus.command(case))[-1]
    assert word == (spell(case) if order <= 100 else str(corpus.path(case)))


def test_a_word_spells_the_chords_too():
    case = read_case("graphs:5:0.1.2:0-2.1-3")
    assert case.edges() == [(0, 1), (1, 2), (2, 3), (0, 2), (1, 3)]
    assert spell(case) == "graphs:5:0.1.2:0-2.1-3"


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--minutes", "0"], "positive"),
        (["--minutes", "nan"], "positive"),
        (["--replay", "paper:0:0", "--seed", "1"], "together"),
        (["--replay", "papers:0:0"], "no property is called 'papers'"),
        (["--replay", "paper:0:0.2"], "no tree"),
        (["--replay", "paper:0.1"], "such as"),
        (["--replay", "paper:0:" + ".".join("0" * 12)], "at most 12"),
        (["--replay", "families:0:0.0.0.1"], "equal legs"),
        (["--replay", "brute:0:0.1:0-2"], "only trees"),
        (["--replay", "graphs:0:0.1:1-2"], "no chord"),
        (["--replay", "reduction:0:0.1:0-2"], "planar cubic"),
        (["--replay", "gone.json"], "gone.json: No such file"),
    ],
)
def test_bad_input_gets_one_line(cli, arguments, cause):
    run = cli("fuzz", *arguments)
    assert (run.returncode, run.stdout, run.stderr.count("\n")) == (2, "", 1)
    assert cause in run.stderr


@pytest.mark.parametrize("name", ["history.json", "corpus/saved.json"])
@pytest.mark.parametrize("content", ['{"format_version": 1, "ni', '{"format_version": 2}'])
def test_an_unreadable_file_stops_the_run_and_stays(cli, tmp_path, name, content):
    path = tmp_path / "build/fuzz" / name
    path.parent.mkdir(parents=True)
    path.write_text(content)
    run = cli(*AT_ONCE)
    assert (run.returncode, run.stderr.count("\n")) == (2, 1)
    assert name in run.stderr
    assert path.read_text() == content


@pytest.mark.slow
def test_a_planted_fault_goes_the_whole_way(cli, tmp_path, planted):
    faulty = planted("bcast/solvers/tree/parts.py", "_part(power, power)", "_part(power, ALONE)")
    first = cli(*AT_ONCE, "--seed", 1, env=faulty)
    assert first.returncode == 1
    failures = results(tmp_path).failures
    failure = max(failures, key=lambda f: f.found_order)
    assert failure.shrunk
    assert len(failure.case.parents) <= 6 < failure.found_order
    assert nx.utils.graphs_equal(decode(failure.graph), tree_of(failure.case.parents))
    saved = {path: path.read_bytes() for path in (tmp_path / "build/fuzz/corpus").iterdir()}
    assert failure in [load(path, Failure) for path in saved]
    assert len(saved) == len(failures)
    assert f"repeat: {failure.command}\n" in first.stdout
    assert failure.command in (tmp_path / "build/fuzz/index.html").read_text("utf-8")

    program, *command = shlex.split(failure.command)
    again = cli(*command, env=faulty)
    assert (program, again.returncode) == ("bcast", 1)
    assert failure.problem.message in again.stdout

    second = cli(*AT_ONCE, "--jobs", 1, env=faulty)
    assert second.returncode == 1
    assert all("still fails" in line for line in second.stderr.splitlines()[1 : 1 + len(saved)])
    assert (results(tmp_path).corpus_tried, results(tmp_path).corpus_passed) == (len(saved), 0)

    assert cli(*command).returncode == 0
    assert cli(*AT_ONCE).returncode == 0
    last = results(tmp_path)
    assert last.corpus_passed == last.corpus_tried >= len(saved)
    assert [night.verdict for night in last.earlier] == ["failed", "failed"]
    assert all(path.read_bytes() == content for path, content in saved.items())


@pytest.mark.slow
def test_no_property_is_charged_for_a_slow_start(cli, tmp_path, planted):
    """The ledger gets a clock that moves once: when a worker imports Hypothesis."""
    planted("checks/fuzz/ledger.py", "time.monotonic", "lambda: len(__import__('glob').glob('up'))")
    env = planted("checks/fuzz/draw.py", "\n_LONGEST", "\nopen('up', 'w').close()\n_LONGEST")
    assert cli(*AT_ONCE, "--jobs", 1, env=env).returncode == 0
    assert (tmp_path / "up").exists()
    assert max(p.seconds for p in results(tmp_path).properties) == 0


@pytest.mark.slow
def test_nights_differ_under_ci_and_a_seed_repeats_one_with_any_jobs(cli, tmp_path):
    def night(*options):
        assert cli("fuzz", *options, env=os.environ | {"CI": "true"}).returncode == 0
        found = results(tmp_path)
        return found.night.seed, [p.fingerprints for p in found.properties]

    seed, first = night("--minutes", 0.06, "--jobs", 1)
    _, other = night("--minutes", 1e-9, "--jobs", 1)
    _, same = night("--minutes", 0.06, "--jobs", 3, "--seed", seed)
    assert sum(a[0] != b[0] for a, b in zip(first, other, strict=True)) >= 3
    for a, b in zip(first, same, strict=True):
        assert a
        assert a[: len(b)] == b[: len(a)]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("kind", "statement"),
    [("crash", "__import__('os')._exit(3)"), ("hang", "__import__('time').sleep(999)")],
)
def test_a_crash_or_a_hang_is_saved_with_its_tree_and_survives_ctrl_c(
    tmp_path, planted, kind, statement
):
    env = planted(*in_the_fast_solver(statement))
    with (tmp_path / "source/checks/fuzz/properties.py").open("a") as file:
        file.write("\nFIRST_STAGE_SECONDS = 3\nPROPERTIES = {'families': PROPERTIES['families']}\n")
    fuzzer = start(tmp_path, env, "--jobs", "1")
    stdout = interrupt_at("found", fuzzer)
    assert fuzzer.returncode == 1
    (failure,) = results(tmp_path).failures
    assert (failure.problem.kind, results(tmp_path).night.interrupted) == (kind, True)
    assert len(failure.case.parents) >= 5
    assert failure.command in stdout
    assert [load(path, Failure) for path in tmp_path.glob("build/fuzz/corpus/*")] == [failure]


@pytest.mark.slow
def test_the_next_run_finishes_a_shrink_that_was_cut_short(cli, tmp_path, planted):
    env = planted(*in_the_fast_solver("return {}"))
    unshrunk = json.loads((STORED / "fuzz-failure.json").read_text("utf-8"))
    unshrunk |= {"shrunk": False, "case": {"property": "plain", "parents": [*range(-1, 30)]}}
    path = tmp_path / "build/fuzz/corpus/long.json"
    path.parent.mkdir(parents=True)
    path.write_text(json.dumps(unshrunk))
    assert cli(*AT_ONCE, "--jobs", 1, env=env).returncode == 1
    (failure,) = (f for f in results(tmp_path).failures if f.date == unshrunk["date"])
    assert (len(failure.case.parents), failure.shrunk) == (5, True)
    assert load(Corpus(path.parents[1]).path(failure.case), Failure) == failure
    assert not path.exists()


@pytest.mark.slow
@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_run_stopped_before_any_case_is_neither_a_pass_nor_a_failure(tmp_path, number):
    fuzzer = start(tmp_path, None)
    interrupt_at("fuzzing for", fuzzer, number)
    night = results(tmp_path).night
    assert (fuzzer.returncode, night.verdict, night.failures) == (130, "inconclusive", 0)


def test_only_the_named_properties_are_tried(cli, tmp_path):
    assert cli(*AT_ONCE, "--property", "kernel", "--property", "paper").returncode == 0
    assert [each.name for each in results(tmp_path).properties] == ["paper", "kernel"]
    run = cli("fuzz", "--property", "dp")
    assert (run.returncode, run.stderr.count("\n")) == (2, 1)
    assert "there is no property 'dp'; there are paper, " in run.stderr
