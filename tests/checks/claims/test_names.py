import pytest

from bcast import InputError
from checks.claims.names import ids_called
from checks.verify.paper import select


@pytest.mark.parametrize("name", ["Lemma 3.5", "lemma 3.5", "lemma3.5", "Lem. 3.5", " 3.5 "])
def test_the_papers_number_finds_its_lemma(name):
    ids = ids_called(name)
    assert {"lemma5.forward", "lemma5.converse", "trees.partition"} <= set(ids)
    assert not {"lemma3", "lemma6"} & set(ids)


@pytest.mark.parametrize(
    ("name", "id"),
    [
        *((f"Lemma 3.{k}", f"lemma{k}") for k in (1, 2, 3, 4, 6)),
        ("Proposition 1.1", "proposition1"),
        ("Theorem 1.1", "theorem1"),
        ("thm 1.2", "theorem2"),
        ("Section 2", "hardness.identity"),
    ],
)
def test_each_number_leads_to_its_claim(name, id):
    assert id in ids_called(name)


def test_an_id_still_means_one_claim_and_names_can_be_mixed():
    assert select(["lemma3"]) == ["lemma3"]
    assert select(["lemma6", "Lemma 3.3", "lemma3"])[-2:] == ["lemma3", "lemma6"]


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("1.1", "could be Proposition 1.1 or Theorem 1.1"),
        ("Lemma 5", "it has Lemma 3.1, .*Lemma 3.5"),
        ("Theorem 3.5", "the paper has no"),
        ("lema2", "did you mean lemma2"),
        ("", "lists them"),
    ],
)
def test_other_names_are_refused(name, cause):
    with pytest.raises(InputError, match=cause):
        ids_called(name)
