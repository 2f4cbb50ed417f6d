"""The quick reader of long edge lists gives what the general one gives, or stands back."""

import io
from random import Random

import networkx as nx
import pytest

from bcast import InputError
from bcast.files.context import Options
from bcast.files.reader import portions
from bcast.files.table import plain


def outcome(text, options):
    try:
        [record] = portions(io.StringIO(text), Options(**options))
        record.require_connected()
    except InputError as error:
        return str(error)
    return list(record.graph), list(record.graph.edges), record.place, record.notes


def rows(random):
    G = nx.random_labeled_tree(n := random.randint(6, 12), seed=random.getrandbits(32))
    found = [f"{x} {y}" for x, y in random.sample(list(G.edges), n - 1)]
    odd = [f"{n} {n - 1}", f"{n - 1} {n - 1}", "0 0", found[1], "20 21", "01 2", "", "3", "0 1 5"]
    if random.random() < 0.5:
        found.insert(random.choice([0, 0, 3, n]), random.choice(odd))
    return found


@pytest.mark.parametrize("form", ["{} {}", "{}\t{}", "{},{}", "{} {} {{}}", "{},{} {{}}"])
def test_both_readers_agree(monkeypatch, form):
    random, quick = Random(1), []
    read = plain.read
    monkeypatch.setattr(plain, "read", lambda *given: quick.append(read(*given)) or quick[-1])
    for _ in range(150):
        lines = [form.format(*row.split()) if row.count(" ") == 1 else row for row in rows(random)]
        options = random.choice([{}, {}, {"header": True}, {"labels": "text"}, {"header": False}])
        found = []
        for least in (5, 1000):
            monkeypatch.setattr(plain, "MIN_ROWS", least)
            found.append(outcome("\n".join(lines) + "\n", options))
        assert found[0] == found[1], lines
    assert (sum(map(bool, quick)) > 20) == (form != "{},{} {{}}")
