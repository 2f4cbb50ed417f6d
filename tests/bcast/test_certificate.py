import json
import subprocess
import sys
from dataclasses import replace
from io import BytesIO
from pathlib import Path

import networkx as nx
import pytest

import bcast
from bcast import CertificateError, InputError, check_certificate, make_certificate
from bcast.certificate import Threshold, parse_certificate
from bcast.solvers.exact import relaxation

STORED = Path(__file__).parents[1] / "stored" / "certificate-v1.json"

# A certificate for the path a-b-c-d-e that no solver made.
LEFT, MIDDLE, RIGHT = [1, 1, 2, 3, 4], [2, 1, 1, 3, 4], [4, 3, 2, 1, 1]
TRUE = bcast.Certificate(
    weight=6,
    upper_bound=6,
    vertices=list("abcde"),
    edges=[(0, 1), (1, 2), (2, 3), (3, 4)],
    broadcast=[3, 0, 0, 0, 3],
    denominator=2,
    thresholds=[Threshold(4, LEFT), Threshold(2, MIDDLE), Threshold(6, RIGHT)],
)


def test_weaker_bounds_are_proved_too():
    check_certificate(TRUE)
    check_certificate(replace(TRUE, upper_bound=7, broadcast=[1, 0, 1, 0, 0], weight=2))


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"upper_bound": 5}, "prove α_b ≤ 6, not α_b ≤ 5"),
        ({"weight": 7}, "has the weight 6, not 7"),
        ({"weight": 5}, "has the weight 6, not 5"),
        ({"broadcast": [4, 0, 0, 0, 2]}, r"\(B2\) fails: one of 'a', 'e'"),
        ({"broadcast": [2, 0, 0, 0, 4]}, r"\(B2\) fails: one of 'a', 'e'"),
        ({"broadcast": [5, 0, 0, 0, 0], "weight": 5}, r"\(B1\) fails: f\('a'\) = 5"),
        ({"broadcast": [3, -1, 0, 0, 3], "weight": 5}, r"\(B1\) fails: f\('b'\) = -1"),
        ({"edges": [(0, 1), (1, 2), (3, 4)]}, "not connected"),
        ({"edges": [*TRUE.edges, (0, 2)]}, r"\(B2\) fails"),
        ({"denominator": 0}, "denominator is not positive"),
        ({"denominator": -2}, "denominator is not positive"),
        ({"denominator": 3}, "weigh only"),
        ({"thresholds": TRUE.thresholds[:2]}, "weigh only"),
        ({"thresholds": [Threshold(6, [1] * 5)]}, "threshold 0 is none: 'a' and 'c'"),
        ({"thresholds": [Threshold(6, [1, 1, 2, 3, 3])]}, "threshold 0 is none: 'a' and 'e'"),
        ({"thresholds": [*TRUE.thresholds, Threshold(-1, [5] * 5)]}, "3 has a negative weight"),
        ({"thresholds": [Threshold(6, [1, 1, 2, 3, 2**16 + 4])]}, "not in 1 to 5"),
        ({"thresholds": [Threshold(6, [0, 1, 2, 3, 4])]}, "not in 1 to 5"),
    ],
)
def test_a_tampered_certificate_is_rejected_with_the_reason(changes, reason):
    with pytest.raises(CertificateError, match=reason):
        check_certificate(replace(TRUE, **changes))


def test_a_single_loud_vertex_is_not_overlooked():
    triangle = make_certificate(nx.complete_graph(3))
    with pytest.raises(CertificateError, match="prove α_b ≤ 1, not α_b ≤ 0"):
        check_certificate(replace(triangle, upper_bound=0, thresholds=[]))


def test_the_arithmetic_is_exact():
    big = 10**30
    scaled = [Threshold(each.weight * big, each.t) for each in TRUE.thresholds]
    check_certificate(replace(TRUE, denominator=2 * big, thresholds=scaled))
    with pytest.raises(CertificateError, match="weigh only"):
        check_certificate(replace(TRUE, denominator=2 * big + 1, thresholds=scaled))


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"vertices": [], "broadcast": [], "thresholds": [], "edges": []}, "needs vertices"),
        ({"broadcast": [3, 0, 0, 3]}, "an entry for each"),
        ({"thresholds": [Threshold(1, [1])]}, "an entry for each"),
        ({"edges": [(0, 5)]}, "does not join"),
        ({"edges": [(-1, 2)]}, "does not join"),
        ({"edges": [(2, 2)]}, "does not join"),
        ({"upper_bound": float("nan")}, "integers"),
        ({"thresholds": [Threshold(0.5, LEFT)]}, "integers"),
        ({"vertices": ["x"] * 3001}, "at most 3,000 vertices"),
    ],
)
def test_a_certificate_of_the_wrong_shape(changes, cause):
    with pytest.raises(InputError, match=cause):
        check_certificate(replace(TRUE, **changes))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-32"])
def test_the_text_reads_back_in_any_unicode_encoding(encoding):
    text = TRUE.to_json().replace("\n", "\r\n")
    assert parse_certificate(BytesIO(text.encode(encoding)), "x") == TRUE


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('"format_version": 1', '"format_version": 2', "format version is 2"),
        ('"format_version": 1', '"format_version": true', "format version is True"),
        ('"certificate"', '"solve"', "lacks"),
        ('"upper_bound": 6', '"upper_bound": 6.0', "upper_bound"),
        ('"upper_bound": 6', '"upper_bound": 5, "upper_bound": 6', "stands twice"),
        ('"denominator"', '"unit"', "denominator"),
        ("[0,1]", "[0,1,2]", "edges"),
        ("]\n}", "", "line"),
    ],
)
def test_an_unreadable_file(old, new, cause):
    with pytest.raises(InputError, match=f"^x: cannot be read as a certificate: .*{cause}"):
        parse_certificate(BytesIO(TRUE.to_json().replace(old, new).encode()), "x")


@pytest.mark.parametrize("data", [b"", b"[]", b"\xff\x00\x9c", b"[" * 100_000, b"9" * 5000])
def test_other_files_are_no_certificates(data):
    with pytest.raises(InputError, match="cannot be read as a certificate"):
        parse_certificate(BytesIO(data), "x")


def test_the_stored_sample_opens_whole_and_holds():
    certificate = bcast.read_certificate(STORED)
    check_certificate(certificate)
    assert (certificate.weight, certificate.upper_bound, len(certificate.edges)) == (4, 5, 15)
    assert json.loads(certificate.to_json()) == json.loads(STORED.read_text("utf-8"))


@pytest.mark.parametrize(
    ("G", "value"),
    [
        (nx.empty_graph(1), 0),
        (nx.path_graph([1, "1"]), 1),
        (nx.star_graph(9), 9),
        (nx.cycle_graph(101), 98),
        (nx.grid_2d_graph(7, 7), 25),
    ],
)
def test_certificates_that_close(G, value):
    made = make_certificate(G)
    assert (made.weight, made.upper_bound) == (value, value)
    assert parse_certificate(BytesIO(made.to_json().encode()), "x") == made


def test_with_a_gap_it_states_only_what_it_proves():
    G = nx.gnp_random_graph(50, 0.3, seed=1)
    made = make_certificate(G)
    assert made.weight == bcast.broadcast_independence_number(G) < made.upper_bound


def test_a_program_that_stops_early_gives_a_weaker_certificate(monkeypatch):
    monkeypatch.setattr(relaxation.Relaxation, "_improve", lambda *_: False)
    G = nx.balanced_tree(2, 4)
    made = make_certificate(G, {0: 1})
    assert 1 < made.weight <= bcast.broadcast_independence_number(G) < made.upper_bound


def test_refusals():
    with pytest.raises(InputError, match=r"f is no independent broadcast: \(B2\)"):
        make_certificate(nx.path_graph(3), {0: 1, 1: 1})
    with pytest.raises(bcast.TooLargeError, match="at most 3,000 vertices"):
        make_certificate(nx.path_graph(3001))
    with pytest.raises(bcast.UnfinishedError, match="before there was a certificate"):
        make_certificate(nx.path_graph(9), time_limit=1e-9)


def test_checking_loads_no_outside_solver():
    script = (
        "import sys, bcast; bcast.check_certificate(bcast.read_certificate(sys.argv[1]));"
        "print(*{'highspy', 'ortools', 'scipy', 'bcast.solvers.exact'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script, STORED], text=True) == "\n"


@pytest.mark.parametrize("digits", [4001, 4300, 4301, 100_000])
def test_an_integer_past_the_limit_is_bad_input(digits):
    text = TRUE.to_json().replace('"denominator": ', f'"denominator": {"9" * (digits - 1)}')
    with pytest.raises(bcast.InputError, match="integer is past the limit of 4,000 digits"):
        bcast.check_certificate(parse_certificate(BytesIO(text.encode()), "x"))


def test_an_endless_file_is_refused(monkeypatch):
    monkeypatch.setattr(bcast.certificate, "MAX_BYTES", 3_000_000)
    with pytest.raises(bcast.InputError, match="past the limit of 3,000,000 bytes"):
        bcast.read_certificate("/dev/zero")
