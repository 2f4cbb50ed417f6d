"""Coq itself on a tiny library with planted faults, through the real command."""

import json
import shutil

import pytest

import checks.teaching.lesson  # noqa: F401  (it must find the real sources, before a test replaces them)
from bcast_cli.main import run
from checks.claims import registry
from checks.engine.judge import record
from checks.engine.trial import Trial
from checks.proofs import audit, program

needs_coq = pytest.mark.slow

CLAIM = "intro.universal-alpha"
NAME = "intro_universal_alpha"
PROOF = "Proof. reflexivity. Qed."
THEOREM = f"Theorem {NAME} : forall n : nat, 0 + n = n."
EXAMPLE = f"Theorem {NAME}_example : 0 + 3 = 3. Proof. apply {NAME}. Qed."


@pytest.fixture
def verify(tmp_path, monkeypatch, capsys):
    """Run `bcast verify` on one claim, with these texts for its theorem and example."""

    def verify(theorem=f"{THEOREM} {PROOF}", example=EXAMPLE, *options, claim=CLAIM):
        folder = tmp_path / "coq" / "Introduction"
        folder.mkdir(parents=True, exist_ok=True)
        (folder / "Theorems.v").write_text(theorem)
        opening = "From Bcast Require Import Introduction.Theorems."
        (folder / "Examples.v").write_text(f"{opening}\n{example}")
        monkeypatch.setattr(program, "SOURCES", folder.parent)
        code = run(["verify", "--claim", claim, "--out", str(tmp_path / "out"), *options])
        [result] = json.loads((tmp_path / "out/results.json").read_text("utf-8"))["claims"]
        return code, result, capsys.readouterr().err

    return verify


@needs_coq
def test_a_closed_theorem_proves_its_claim_and_the_finite_check_still_runs(verify, tmp_path):
    code, result, _ = verify()
    assert (code, result["verdict"], result["prover"]) == (0, "proved", "coq")
    assert result["hypothesis_met"] > 100
    assert result["variants"][0]["rejected"]
    assert result["theorems"] == [
        {
            "name": f"Introduction.Theorems.{NAME}",
            "statement": "forall n : nat, 0 + n = n",
            "example": "0 + 3 = 3",
            "links": {"nat": "#nat"},
            "example_links": {},
            "scripts": [],
        }
    ]
    assert '#nat">nat</a>, 0 + n = n' in (tmp_path / "out/index.html").read_text("utf-8")
    assert not list((tmp_path / "coq").rglob("*.vo"))


UNGUARDED = "Unset Guard Checking. Fixpoint no (n : nat) : False := no n. Set Guard Checking."
BY_ABSURDITY = f"{THEOREM} Proof. destruct (no 0). Qed."


@needs_coq
@pytest.mark.parametrize(
    ("theorem", "example", "cause"),
    [
        (f"{THEOREM} Admitted.", EXAMPLE, "something admitted"),
        (f"Axiom no : nat -> False. {BY_ABSURDITY}", EXAMPLE, "rests on an axiom"),
        (f"Lemma no : nat -> False. Admitted. {BY_ABSURDITY}", EXAMPLE, "something admitted: "),
        (f"{UNGUARDED} {BY_ABSURDITY}", EXAMPLE, "assumed to be guarded"),
        ("", "", f"there is no theorem Introduction.Theorems.{NAME}"),
        (f"{THEOREM} {PROOF}", "", f"there is no theorem Introduction.Examples.{NAME}_example"),
        (f"{THEOREM} {PROOF}", f"Theorem {NAME}_example : False. Admitted.", "_example rests on"),
        (f"{THEOREM} Proof. exact I. Qed.", EXAMPLE, "Theorems.v does not compile: "),
    ],
)
def test_a_planted_fault_proves_nothing(verify, theorem, example, cause):
    code, result, said = verify(theorem, example, "--proofs", "require")
    assert (code, result["verdict"], result["prover"]) == (1, "exhaustive", None)
    assert cause in said


@needs_coq
def test_a_theorem_that_no_claim_names_is_audited_too(verify):
    theorems = f"{THEOREM} {PROOF}\n(* Theorem old : False. *)\nTheorem more : False. Admitted."
    examples = f"{EXAMPLE} Definition more_example := more."
    code, result, said = verify(theorems, examples, "--proofs", "require")
    assert (code, result["verdict"]) == (1, "proved")
    assert "Introduction.Theorems.more rests on an axiom or on something admitted" in said
    assert "; 1 claim went without" in said


@needs_coq
def test_a_misspelt_name_does_not_let_a_namesake_vouch_for_the_others(tmp_path, monkeypatch):
    (tmp_path / "in").mkdir()
    (tmp_path / "in/A.v").write_text(
        "Definition everything := I. Axiom bad : False. Definition bad_example := bad."
    )
    monkeypatch.setattr(program, "SOURCES", tmp_path / "in")
    found = audit.audit(tmp_path / "scratch", ["A.bad", "A.misspelt"], [], 2)
    assert "rests on an axiom" in found.refused["A.bad"]


@needs_coq
def test_a_hang_is_ended(verify, monkeypatch):
    monkeypatch.setattr(program, "SECONDS", 5)
    endless = f"{THEOREM} Proof. do 1000000 (do 1000000 idtac). reflexivity. Qed."
    code, result, said = verify(endless, EXAMPLE, "--proofs", "require")
    assert (code, result["verdict"]) == (1, "exhaustive")
    assert "did not compile within 5 s" in said


@needs_coq
def test_proofs_that_do_not_compile_leave_the_finite_verdict(verify):
    code, result, said = verify("From Coq Require Import NotInThisVersion.")
    assert (code, result["verdict"]) == (0, "exhaustive")
    assert said.count("installing Coq 8.16, Coq 8.20 or Rocq 9.2 would add") == 1


@needs_coq
def test_one_bad_theorem_costs_its_neighbours_nothing(tmp_path, monkeypatch):
    (tmp_path / "in").mkdir()
    (tmp_path / "in/A.v").write_text(
        "Definition good := I. Definition good_example := good.\n"
        "Axiom bad : True. Definition bad_example := I."
    )
    monkeypatch.setattr(program, "SOURCES", tmp_path / "in")
    found = audit.audit(tmp_path / "scratch", ["A.good", "A.bad", "A.absent", "B.lost"], [], 2)
    assert (set(found.accepted), set(found.refused)) == (
        {"A.good"},
        {"A.bad", "A.absent", "B.lost"},
    )


@needs_coq
@pytest.mark.parametrize("verdict", ["refuted", "inconclusive"])
def test_a_proof_does_not_outvote_the_finite_check(verify, monkeypatch, verdict):
    from checks.verify import paper as module

    def check_each(find, ids, scale, jobs, **options):
        group, declared = registry()[CLAIM]
        yield record(declared, group, scale, Trial(verdict, "some"), [], 0)

    monkeypatch.setattr(module, "check_each", check_each)
    code, result, said = verify()
    assert (code, result["verdict"], result["prover"]) == (1, verdict, None)
    assert ("Coq proves this claim" in said) == (verdict == "refuted")


@pytest.mark.parametrize(
    ("mode", "code", "lines"), [("auto", 0, 1), ("require", 1, 1), ("off", 0, 0)]
)
def test_without_coq(verify, monkeypatch, mode, code, lines):
    monkeypatch.setattr(shutil, "which", lambda name: None)
    found, result, said = verify("", "", "--proofs", mode)
    assert (found, result["verdict"], result["prover"]) == (code, "exhaustive", None)
    assert said.count("Coq is not installed") == lines


def test_a_comparison_with_coq_is_no_pass_without_it(verify):
    code, result, _ = verify("", "", "--proofs", "off", claim="tools.coq-W")
    assert (code, result["verdict"]) == (1, "inconclusive")


def test_rocq_is_found_in_place_of_coq(tmp_path, monkeypatch):
    (rocq := tmp_path / "rocq").write_text(
        '#!/bin/sh\n[ "$1" = compile ] && echo "The Rocq Prover, version 9.2"'
    )
    rocq.chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    assert (program.version(), program.command("coqtop")) == ("9.2", ["rocq", "repl"])


@needs_coq
def test_a_warning_does_not_fail_a_proof(verify):
    deprecated = '#[deprecated(since="1", note="old")] Notation old := True. Check old.'
    code, result, _ = verify(f"{deprecated} {THEOREM} {PROOF}", EXAMPLE, "--proofs", "require")
    assert (code, result["verdict"]) == (0, "proved")


def test_what_rocq_says_while_it_loads_is_no_part_of_its_answer(tmp_path, monkeypatch):
    def rocq(words, folder, script):
        news = "Fetching opaque proofs from disk for\nStdlib.Sorting.Permutation\n"
        (folder / "0.out").write_text(f"{news}Closed under the global context\n")

    monkeypatch.setattr(program, "_output", rocq)
    (tmp_path / "A.v").touch()
    answers = program.ask(tmp_path, "A", "", ["Print Assumptions a."])
    assert answers == ["Closed under the global context"]
