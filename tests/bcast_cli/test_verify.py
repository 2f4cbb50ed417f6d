import json
import shutil
from pathlib import Path

import pytest

STORED = Path(__file__).parents[1] / "stored" / "v1"


def claims_in(folder):
    return json.loads((folder / "results.json").read_text("utf-8"))["claims"]


def test_one_claim_does_not_replace_the_whole_report(cli, tmp_path):
    run = cli("verify", "--claim", "lemma4-printed", "--claim", "lemma2", "--proofs", "off")
    assert run.returncode == 0
    assert run.stdout.split() == ["proved", "lemma2", "erratum", "lemma4-printed"]
    assert run.stderr.count("\n  statement ") == run.stderr.count("\n  range ") == 2
    assert "index.html#lemma1" not in (tmp_path / "build/claims/learn.html").read_text("utf-8")
    assert not (tmp_path / "build/report").exists()
    assert 'id="lemma2"' in (tmp_path / "build/claims/index.html").read_text("utf-8")


@pytest.mark.slow
def test_the_seed_alone_decides_the_results(cli, tmp_path):
    ids = ["hardness.step3", "hardness.centres", "lemma5.parts", "beyond.girth"]
    found = []
    for seed, jobs in ((1, 1), (1, 3), (2, 3)):
        chosen = ("--proofs=off", *(f"--claim={id}" for id in ids))
        assert cli("verify", *chosen, "--seed", seed, "--jobs", jobs, "--out", ".").returncode == 0
        found.append([claim | {"seconds": 0} for claim in claims_in(tmp_path)])
    assert found[0] == found[1]
    assert [claim["hits"] for claim in found[1]] != [claim["hits"] for claim in found[2]]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("file", "right", "wrong", "id"),
    [
        ("checks/claims/paper/reduction.py", "32 * len", "31 * len", "hardness.order"),
        ("bcast/paper/reduction.py", "leaves: int = 3", "leaves: int = 4", "hardness.counts"),
        ("bcast/paper/base_cases.py", "g(pair_in, 0)", "g(pair_in, 1)", "theorem2"),
        ("bcast/paper/arrays.py", "beta0[split.in0]", "beta0[split.in1]", "lemma6"),
        ("bcast/paper/bounds.py", "g(pair, p_in + 1)", "g(pair, p_in + 2)", "lemma1"),
        ("bcast/paper/bounds.py", "max(p, 0), q - p", "max(p, 1), q - p", "lemma2"),
    ],
)
def test_a_changed_number_is_named_with_a_counterexample(
    cli, tmp_path, planted, file, right, wrong, id
):
    changed = planted(file, right, wrong)
    run = cli("verify", "--claim", id, "--proofs", "off", "--out", "out", env=changed)
    assert run.returncode == 1
    assert run.stdout.split() == ["refuted", id]
    assert claims_in(tmp_path / "out")[0]["counterexample"]["text"] in run.stderr


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("verify --claim lema2", "did you mean lemma2?"),
        ("verify --profile huge", "--profile"),
        ("verify --jobs 0", "--jobs"),
        ("verify --out broken.json", "needs a folder"),
        ("verify --out sweep", "holds results of `bcast sweep`"),
        ("fuzz --minutes 0.01 --out sweep", "holds results of `bcast sweep`"),
        ("claims nothing-like-it", "`bcast claims` lists them"),
        ("report absent.json", "absent.json: No such file"),
        ("report broken.json", "broken.json: not a file that bcast stored"),
        ("report future.json", "format version 99"),
        ("report sweep/results.json verify.json", "verify.json: is not from a sweep"),
        ("report sweep/results.json sweep/results.json", "overlap"),
        ("frobnicate", "No such command"),
    ],
)
def test_bad_input_gets_one_line(cli, tmp_path, arguments, cause):
    (tmp_path / "broken.json").write_text('{"format_version": 1, "kind": "verify", "claims": [')
    (tmp_path / "future.json").write_text('{"format_version": 99}')
    (tmp_path / "sweep").mkdir()
    shutil.copy(STORED / "sweep.json", tmp_path / "sweep/results.json")
    shutil.copy(STORED / "verify.json", tmp_path)
    run = cli(*arguments.split())
    assert (run.returncode, run.stdout, run.stderr.count("\n")) == (2, "", 1)
    assert cause in run.stderr


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("v1/verify", "utf-8"),
        ("v1/verify-exhibits", "utf-8-sig"),
        ("v1/solve-page", "utf-16"),
        ("v2/verify", "utf-8"),
        ("v2/verify-own", "utf-8"),
        ("v3/verify", "utf-8"),
        ("v1/grade", "utf-8"),
    ],
)
def test_report_keeps_stored_results_whole(cli, tmp_path, name, encoding):
    text = (STORED.parent / f"{name}.json").read_text("utf-8")
    (tmp_path / "old.json").write_text(text, encoding)
    assert "wrote new/index.html" in cli("report", "old.json", "--out", "new").stderr
    assert json.loads((tmp_path / "new/results.json").read_text("utf-8")) == json.loads(text)


def test_report_merges_shards_and_names_the_missing(cli, tmp_path):
    for res in range(2):
        assert cli("sweep", "trees", 7, "--shard", f"{res}/2", "--out", res).returncode == 0
    half = cli("report", "0/results.json", "--out", "all")
    assert half.returncode == 1
    assert "shard 1/2" in half.stdout
    assert cli("report", "0/results.json", "--out", "1").returncode == 2
    whole = cli("report", "0/results.json", "1/results.json", "--out", "all")
    assert whole.returncode == 0
    assert "11 of 11" in whole.stdout


def test_a_file_of_claims_that_is_not_listed_is_refused(cli, planted):
    env = planted("checks/claims/__init__.py", '"beyond.known",', "")
    run = cli("verify", env=env)
    assert (run.returncode, run.stderr.count("\n")) == (2, 1)
    assert "would never run; add 'beyond.known' to _MODULES" in run.stderr
