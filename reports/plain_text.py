"""The LaTeX in a claim's words, as text for a terminal."""

import re

_SYMBOLS = {
    "alpha": "α",
    "beta": "β",
    "cup": "∪",
    "Delta": "Δ",
    "dots": "…",
    "epsilon": "ε",
    "ge": "≥",
    "le": "≤",
    "times": "×",
    "lceil": "⌈",
    "rceil": "⌉",
    "lfloor": "⌊",
    "max": "max",
    "min": "min",
    "rfloor": "⌋",
}


def plain(text: str) -> str:
    r"""The text with its formulas spelled in Unicode.

    >>> plain(r"$\alpha_b \le \lfloor n/2 \rfloor + g_{\mathrm{in}}(d)$")
    'α_b ≤ ⌊n/2⌋ + g_in(d)'
    """
    return re.sub(r"\$(.*?)\$", lambda formula: _formula(formula[1]), text)


def _formula(latex: str) -> str:
    text = re.sub(r"\\mathrm\{(\w+)\}", r"\1", latex).replace(r"\,", " ")
    text = re.sub(r"\\([A-Za-z]+)", lambda name: _SYMBOLS.get(name[1], name[0]), text)
    text = re.sub(r"([_^])\{(\w+|\([^{}]*\))\}", r"\1\2", text)
    return text.replace("⌊ ", "⌊").replace(" ⌋", "⌋").replace(r"\{", "{").replace(r"\}", "}")
