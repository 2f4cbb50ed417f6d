"""`checks.check`, here and in the cells of a real Jupyter kernel."""

from pathlib import Path

import pytest

from bcast import InputError
from checks import cases, check, claim
from checks.verify import single

NOTEBOOK = Path(__file__).parents[3] / "docs/guide/first-steps.ipynb"
CELLS = {
    "def is_small(T):\n    return len(T) < 3\ndef few_edges(T):\n    assert T.size() < 3": "",
    "@claim(cases=cases.integers)\ndef a(x, y):\n    assert x * x + y * y >= 2 * x * y\ncheck(a)": (
        "a: proved"
    ),
    "@claim(cases=cases.trees)\ndef b(T):\n    assert len(T) > 0\n    is_small(T)\ncheck(b)": (
        "your cell, line 4, `is_small(T)`: the result of this test is not used"
    ),
    "@claim(cases=cases.trees)\ndef c(T):\n    few_edges(T)\ncheck(c)": "T.size() = 3",
}


@pytest.mark.parametrize("can_fork", {single.CAN_FORK, False})
def test_a_result_says_and_shows_its_verdict(monkeypatch, can_fork):
    monkeypatch.setattr(single, "CAN_FORK", can_fork)

    @claim(cases=cases.trees)
    def small(T):
        return len(T) < 4

    result = check(small)
    assert (result.verdict, bool(result)) == ("refuted", False)
    assert "len(T) = 4" in repr(result)
    assert "len(T) &lt; 4" in result._repr_html_()
    assert "A graph with 4 vertices" in result._repr_html_()
    held = check(claim(cases=cases.trees(3))(small.predicate), profile="full", seed=1)
    assert (held.verdict, bool(held)) == ("exhaustive", True)
    assert "held in 3 cases, which is not a proof" in repr(held)


def test_a_function_without_the_decorator_is_refused():
    with pytest.raises(InputError, match="put @claim"):
        check(lambda T: True)


@pytest.mark.slow
def test_the_notebook_of_the_guide_runs_and_so_do_further_cells(tmp_path):
    import nbclient
    import nbformat

    notebook = nbformat.read(NOTEBOOK, as_version=4)
    notebook.cells += map(nbformat.v4.new_code_cell, CELLS)
    nbclient.execute(notebook, cwd=tmp_path, timeout=120)
    code = [cell for cell in notebook.cells if cell.cell_type == "code"]
    shown = [cell.outputs[-1].get("data", {}) if cell.outputs else {} for cell in code]
    for data, expected in zip(shown[-len(CELLS) :], CELLS.values(), strict=True):
        assert expected in data.get("text/plain", "")
    of_the_guide = shown[: -len(CELLS)]
    assert any("image/svg+xml" in data for data in of_the_guide)
    assert "twice_alpha: refuted" in of_the_guide[-1]["text/html"]
    assert "<svg" in of_the_guide[-1]["text/html"]
