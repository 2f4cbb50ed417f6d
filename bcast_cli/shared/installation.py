"""What this machine has, and what its terminal can show."""

import codecs
import io
import shutil
import sys
from importlib.metadata import version
from importlib.util import find_spec
from threading import Timer

from bcast.internal.compiled import IS_COMPILED
from bcast_cli.shared.terminal import say

SLOW_SECONDS = 15
_HOW_TO_COMPILE = "install a C compiler and the Python headers, and then install bcast again"
_IN_ASCII = {"α": "alpha", "β": "beta", "ε": "epsilon", "Δ": "Delta", "∞": "inf"}
_IN_ASCII |= {"≤": "<=", "≥": ">=", "≠": "!=", "−": "-", "′": "'", "→": "->"}
_IN_ASCII |= {power: f"^{digit}" for digit, power in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")}
_IN_ASCII |= {index: f"_{digit}" for digit, index in enumerate("₀₁₂₃₄₅₆₇₈₉")}


def describe() -> str:
    """The text of `bcast --version`."""
    from checks.proofs import program

    try:
        coq = program.version()
    except program.CoqError:
        coq = "not found; the proofs for all graphs are not checked"
    nauty = shutil.which("geng") or shutil.which("nauty-geng")
    planarity = version("planarity") if find_spec("planarity") else ""
    return "\n".join(
        [
            f"bcast {version('bcast')}",
            f"compiled modules: {'yes' if IS_COMPILED else f'no; for speed, {_HOW_TO_COMPILE}'}",
            f"planarity: {planarity or 'not found; networkx decides alone what is planar'}",
            f"Coq: {coq}",
            f"nauty: {nauty or 'not found; only some examples and tests need it'}",
        ]
    )


def advise_if_slow() -> Timer:
    """If bcast is not compiled, a long job says once how to make it fast. Cancel it at the end."""
    advice = f"bcast: note: bcast is not compiled here; to make it much faster, {_HOW_TO_COMPILE}"
    timer = Timer(SLOW_SECONDS, say, [advice])
    if not IS_COMPILED:
        timer.start()
    return timer


def spell_out_symbols() -> None:
    """Write `alpha` for α, and so on, if the encoding lacks it. Windows often has such a one."""
    codecs.register_error("bcast-spell", _spell)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="bcast-spell")


def _spell(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    symbol = error.object[error.start]
    return _IN_ASCII.get(symbol) or ascii(symbol)[1:-1], error.start + 1
