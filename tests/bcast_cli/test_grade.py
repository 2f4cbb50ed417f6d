"""The model solutions pass, and typical wrong ones get the feedback that they need."""

import json
import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import networkx as nx
import pytest

from bcast_cli.main import run
from checks.teaching.grading.solvers import WRONG
from checks.teaching.grading.tasks import STARTERS, TASKS
from checks.teaching.grading.testing import first_mistake

SOLUTIONS = Path(__file__).parents[1] / "solutions"
STORED = Path(__file__).parents[1] / "stored" / "v1" / "grade.json"
slow = pytest.mark.slow


@pytest.fixture
def grade(tmp_path, monkeypatch):
    """Grade a solution. The result is the exit code, the grade and its first feedback."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(signal, "signal", lambda *arguments: None)

    def grade(task, *solution):
        code = run(["grade", task, *map(str, solution)])
        tasks = json.loads(Path("build/grade/results.json").read_text("utf-8"))["tasks"]
        [found] = (each for each in tasks if each["task"] == task)
        feedback = next((step["feedback"] for step in found["steps"] if step["feedback"]), None)
        return code, found["score"], feedback

    return grade


def changed(file, *edits):
    """A copy of a model solution, in which each text is replaced by the one after it."""
    text = (SOLUTIONS / file).read_text("utf-8")
    for right, wrong in zip(edits[::2], edits[1::2], strict=True):
        assert right in text
        text = text.replace(right, wrong)
    Path(file).write_text(text, "utf-8")
    return file


@pytest.mark.parametrize(
    "task", ["validator", "trees", "reduction", "tests", pytest.param("proof", marks=slow)]
)
def test_a_model_solution_passes(grade, task):
    assert grade(task, SOLUTIONS / TASKS[task].file) == (0, 1, None)


@pytest.mark.skipif(not shutil.which("cc"), reason="needs a C compiler")
def test_a_program_in_c_passes_and_one_that_forgets_the_single_vertex_does_not(grade):
    subprocess.run(["cc", "-o", "right", SOLUTIONS / "graphs.c"], check=True)
    assert grade("graphs", "--", "./right") == (0, 1, None)
    subprocess.run(["cc", "-o", "wrong", changed("graphs.c", "best = 0", "best = 1")], check=True)
    code, score, feedback = grade("graphs", "--", "./wrong")
    assert (code, score, feedback["input"], feedback["answer"]) == (1, 0, "1 0", "0")


@pytest.mark.parametrize(
    "task", [*list(TASKS)[:4], *(pytest.param(t, marks=slow) for t in list(TASKS)[4:])]
)
def test_a_starter_file_earns_nothing(grade, task):
    assert grade(task, STARTERS / TASKS[task].file)[:2] == (1, 0)


@slow
@pytest.mark.parametrize("task", ["validator", "trees", "reduction"])
def test_a_starter_file_passes_once_its_function_is_written(grade, task):
    functions = (SOLUTIONS / f"{task}.py").read_text("utf-8").partition("\nfor line in")[0]
    starter = (STARTERS / f"{task}.py").read_text("utf-8")
    Path("mine.py").write_text(starter.replace("# This reads", f"{functions}\n#"), "utf-8")
    assert grade(task, "mine.py")[0] == 0


@pytest.mark.parametrize(
    ("task", "edits", "problem", "order"),
    [
        ("validator", ("B1 and B2", "B2"), "answered 1", 1),
        ("validator", ("> max(f[x], f[y])", ">= max(f[x], f[y])"), "answered 1", 2),
        ("validator", ("> max(f[x], f[y])", "> f[x]"), "answered 1", 3),
        ("validator", ("> max(f[x], f[y])", "> min(5, max(f[x], f[y]))"), "answered 1", 7),
        ("trees", ("c - 1, ecc[u]", "c - 1, ecc[u] - 1"), "answered 0", 2),
        ("trees", ("neighbours[y].append(x)", "pass"), "answered", 2),
        ("trees", ("v in neighbours[u]:", "v in neighbours[u][:11]:"), "answered 11", 13),
        ("reduction", ("range(3)", "range(4)"), "156 vertices", 4),
        ("reduction", ("2), 2), y", "2), 2), x"), "degree", 4),
        ("reduction", ("print(order, len(edges)", "print(order, order"), "announced 128 edges", 4),
    ],
)
def test_a_typical_mistake_gets_a_smallest_input(grade, task, edits, problem, order):
    code, score, feedback = grade(task, changed(f"{task}.py", *edits))
    assert (code, score < 1, feedback["drawing"]["order"]) == (1, True, order)
    assert problem in feedback["problem"]
    assert feedback["witness"] in Path("build/grade/index.html").read_text("utf-8")


def test_a_reduction_with_the_right_counts_must_have_the_right_alpha_b(grade):
    """One edge of H gets three new vertices, and another gets one."""
    uneven = """x, y = edges.pop()
    new_edges.append((hang(x, 2), y))
    x, y = edges.pop()
    new_edges.append((hang(hang(hang(x, 2), 2), 2), y))
    for x, y in edges:"""
    feedback = grade("reduction", changed("reduction.py", "for x, y in edges:", uneven))[2]
    assert "with α_b = " in feedback["problem"]


@pytest.mark.parametrize(
    ("script", "problem"),
    [
        ("echo zero", "printed 'zero' in place of an integer"),
        ("printf '\\033[2J\\377\\n'", "in place of an integer"),
        ("echo None", "end with a `return`"),
        ("true", "printed no answer"),
        ("echo 0; echo 0", "printed 2 lines for 1 input"),
        ("yes", "printed more than 8 MiB"),
        ("yes >&2", "printed more than 8 MiB"),
        ("kill -SEGV $$", "crashed (Segmentation fault)"),
        ("echo 0; exit 3", "crashed (exit code 3)"),
    ],
)
def test_a_program_that_misbehaves_gets_a_clear_line(grade, script, problem):
    code, score, feedback = grade("graphs", "--", "sh", "-c", script)
    assert (code, score, feedback["input"]) == (1, 0, "1 0")
    assert problem in feedback["problem"]
    assert feedback["problem"].isprintable()


def test_a_program_that_answers_only_its_first_line_fails(grade):
    solution = changed("trees.py", "in sys.stdin:", "in [input()]:")
    assert (
        "although it answers each of these inputs alone" in grade("trees", solution)[2]["problem"]
    )


def test_a_hang_is_ended_with_its_children(grade):
    """Reading the pipe ends only when no process is left that has it open for writing."""
    os.mkfifo("pipe")
    reading = os.open("pipe", os.O_RDONLY | os.O_NONBLOCK)
    feedback = grade("graphs", "--time-limit", 0.2, "--", "sh", "-c", "sleep 999 >pipe & wait")[2]
    assert feedback["problem"] == "the program did not end within 0.2 s"
    os.set_blocking(reading, True)
    with open(reading, "rb") as pipe:
        assert pipe.read() == b""


@pytest.mark.parametrize("flaw", WRONG)
def test_each_wrong_solver_is_wrong_and_yet_right_on_a_short_path(flaw):
    assert first_mistake(WRONG[flaw]).drawing.order not in (2, 4)
    assert WRONG[flaw](nx.path_graph(4)) == {0: 2, 3: 2}


@slow
def test_a_test_of_small_graphs_misses_two_solvers(grade):
    edits = "graphs += generators.all_trees(9)", "", "graphs += [nx.path_graph(200)]", ""
    code, score, feedback = grade("tests", changed("tests.py", *edits))
    assert (code, score, feedback["drawing"]["order"]) == (1, 0.667, 9)


@pytest.mark.parametrize(
    ("body", "problem"),
    [
        ("assert solver(2, [(0, 1)]) == [1, 1]", "rejects the right solver: mine.py, line 2"),
        ("assert False", "rejects the right solver"),
        ("pass", "never calls the solver"),
        ("solver(3, [(0, 1)])", "crashed"),
    ],
)
def test_a_test_must_accept_the_right_solver(grade, body, problem):
    Path("mine.py").write_text(f"def test_solver(solver):\n    {body}\n")
    code, score, feedback = grade("tests", "mine.py")
    assert (code, score) == (1, 0)
    assert problem in feedback["problem"]


@slow
@pytest.mark.parametrize(
    ("edits", "score", "problem"),
    [
        (("(k - a)); lia. Qed.", "(k - a)). Admitted."), 0.5, "hearing is still admitted"),
        (("k >= 1 ->", "False ->"), 0.5, "its statement or g has been changed"),
        (("Lemma shift", "Lemma other"), 0.5, "shift is missing"),
        (("Open", "Axiom no : False. Open", "(k - a)); lia", "k); case no"), 0.5, "assumed: no"),
        (("then 0 else", "then -1 else"), 0, "its statement or g has been changed"),
        (("(p - 1)); lia.", "(p - 1)); exact I."), 0, "does not accept the file"),
    ],
)
def test_a_proof_must_be_whole_and_of_the_same_statement(grade, edits, score, problem):
    code, found, feedback = grade("proof", changed("proof.v", *edits))
    assert (code, found) == (1, score)
    assert problem in feedback["problem"]


def test_a_folder_keeps_a_score_for_each_task(grade):
    Path("build/grade").mkdir(parents=True)
    Path("build/grade/results.json").write_bytes(STORED.read_bytes())
    grade("graphs", "--", "true")
    before, after = (
        json.loads(path.read_bytes())["tasks"]
        for path in (STORED, Path("build/grade/results.json"))
    )
    assert [each["task"] for each in after] == ["validator", "graphs", "trees"]
    assert after[::2] == before


def test_the_exercises_never_replace_a_students_file(cli, tmp_path):
    assert cli("exercises", "tasks").returncode == 0
    (mine := tmp_path / "tasks/trees.py").write_text("my work")
    assert "kept tasks/trees.py" in cli("exercises", "tasks").stderr
    assert mine.read_text() == "my work"
    page = (tmp_path / "tasks/tasks.html").read_text("utf-8")
    for name, task in TASKS.items():
        assert f"bcast grade {name} {task.file}" in page
        assert (tmp_path / "tasks" / task.file).is_file()


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["tree", "a.py"], "there are validator, graphs, trees"),
        (["trees", "absent.py"], "absent.py: no such file"),
        (["trees", "--", "./absent"], "./absent: cannot be run"),
        (["graphs", SOLUTIONS / "graphs.c"], "give the command that runs it"),
        (["tests", "--", sys.executable, "a.py"], "takes one file"),
        (["trees"], "name the solution too"),
        (["trees.py"], "no task is called"),
    ],
)
def test_bad_input_gets_one_line(cli, arguments, cause):
    done = cli("grade", *arguments)
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1)
    assert cause in done.stderr
