from pathlib import Path

import pytest

from checks.results.store import load
from checks.results.verify import VerifyResults
from checks.verify.verdicts import weigh_errata

STORED = Path(__file__).parents[2] / "stored" / "v1" / "verify.json"


@pytest.fixture
def claims():
    return {claim.id: claim for claim in load(STORED, VerifyResults).claims}


def test_a_version_1_file_opens_whole(claims):
    assert claims["lemma2"].verdict == "proved"
    assert claims["lemma4-printed"].erratum.repair == "lemma4"
    assert claims["lemma4-printed"].counterexample.drawing.order == 3


def test_survival_is_unknown_unless_all_that_the_theorem_rests_on_was_run(claims):
    weigh_errata([claims["lemma4-printed"], claims["lemma4"]])
    erratum = claims["lemma4-printed"].erratum
    assert (erratum.affects, erratum.survives) == (["theorem2"], None)


@pytest.mark.parametrize(("verdict", "survives"), [("refuted", False), ("inconclusive", None)])
def test_only_a_refutation_counts_against_a_theorem(claims, verdict, survives):
    claims["lemma2"].verdict = verdict
    weigh_errata(list(claims.values()))
    assert claims["lemma4-printed"].erratum.survives is survives
