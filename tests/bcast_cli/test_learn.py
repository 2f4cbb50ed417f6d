from pathlib import Path

from bcast_cli.main import run

STORED = Path(__file__).parents[1] / "stored" / "v1"


def test_learn_writes_one_file_that_needs_no_other(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    assert run(["learn", "--seed", "3"]) == 0
    assert capsys.readouterr() == ("", "wrote build/learn/learn.html\n")
    [page] = (tmp_path / "build/learn").iterdir()
    assert "worksheet 3" in page.read_text("utf-8")
    assert "index.html" not in page.read_text("utf-8")


def test_a_report_has_its_lesson_and_keeps_it_linked(tmp_path):
    assert run(["report", str(STORED / "verify.json"), "--out", str(tmp_path)]) == 0
    before = {file.name: file.read_bytes() for file in tmp_path.glob("*.*")}
    assert b'href="index.html"' in before.pop("learn.html")
    assert run(["learn", "--seed", "5", "--out", str(tmp_path)]) == 0
    assert b'href="index.html"' in (tmp_path / "learn.html").read_bytes()
    assert {name: (tmp_path / name).read_bytes() for name in before} == before


def test_a_file_is_no_folder(tmp_path, capsys):
    (tmp_path / "file").touch()
    assert run(["learn", "--out", str(tmp_path / "file")]) == 2
    assert capsys.readouterr().err.endswith("is a file, and --out needs a folder\n")
