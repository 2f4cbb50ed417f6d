import io
import re
from itertools import chain

import pytest

from bcast.errors import InputError
from bcast.files.advice import _keywords
from bcast.files.context import Options
from bcast.files.reader import portions


class Files:
    """Read text or bytes as if they were a file called `name`."""

    @staticmethod
    def records(data, name="g", **options):
        stream = io.BytesIO(data.encode() if isinstance(data, str) else data)
        stream.name = name
        return chain.from_iterable(portions(stream, Options(**options)))

    def graphs(self, data, **options):
        return [record.graph for record in self.records(data, **options)]

    def edges(self, data, **options):
        """The edges of the only graph, as a set of frozensets; no vertex may be isolated."""
        [G] = self.graphs(data, **options)
        assert all(degree for _, degree in G.degree)
        return set(map(frozenset, G.edges))

    def shapes(self, data, **options):
        """Each graph as its edges, spelt "a-b" and sorted, and then its isolated vertices."""
        return [
            " ".join(
                sorted("-".join(sorted(map(str, edge))) for edge in G.edges)
                + [str(x) for x in G if not G[x]]
            )
            for G in self.graphs(data, **options)
        ]

    def advice(self, data, **options):
        """The options that the error names, each with the keywords that stand for it."""
        named = re.findall(
            r"; (--format \w+(?: --header)?|--(?:delimiter|labels) \S+"
            r"|--columns \d,\d(?: --header)?|--(?!columns)[\w-]+)",
            self.error(data, **options),
        )
        return {option: _keywords(option) for option in named}

    def notes(self, data, **options):
        return " | ".join(note for r in self.records(data, **options) for note in r.notes)

    def survives(self, data, **options):
        """Read the data. Any error but an InputError of one line fails the test."""
        try:
            self.graphs(data, **options)
        except InputError:
            self.error(data, **options)

    def error(self, data, **options):
        def consume():
            for record in self.records(data, **options):
                record.require_connected()

        with pytest.raises(InputError) as caught:
            consume()
        assert "\n" not in str(caught.value)
        return str(caught.value)


@pytest.fixture(scope="session")
def files():
    return Files()
