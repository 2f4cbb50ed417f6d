"""The jinja2 environment, and the frame that makes each page one self-contained file.

A template extends base.html and fills its blocks `title`, `content` and, if it likes, `nav` and
`run` (more <dt>/<dd> rows for the provenance). parts.html has macros for the shared elements.
Styles and scripts are files beside the templates. The page's content security policy lets only
those scripts run, and lets nothing be fetched.
"""

from base64 import b64encode
from collections.abc import Sequence
from functools import cache
from hashlib import sha256
from importlib.resources import files

import msgspec
from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from checks.results.common import Results
from reports import drawing
from reports.mathml import typeset


def number(value: float) -> str:
    """12345 as 12,345."""
    return f"{value:,}"


def plural(count: int, one: str, many: str = "") -> str:
    """The count with its noun: "1 case", "2 cases"."""
    return f"{count:,} {one if count == 1 else many or one + 's'}"


def duration(seconds: float) -> str:
    """A time in the unit that suits it."""
    if seconds < 0.01:
        return "under 0.01 s"
    if seconds < 10:
        return f"{seconds:.2f} s"
    if seconds < 120:
        return f"{seconds:.0f} s"
    return f"{seconds / 60:.0f} min" if seconds < 7200 else f"{seconds / 3600:.1f} h"


def date(iso: str) -> str:
    """An ISO 8601 time in UTC, made easier to read."""
    return iso.replace("T", " ", 1).replace("+00:00", " UTC")


@cache
def environment() -> Environment:
    """Escapes everything, and fails on a name that is not defined."""
    env = Environment(
        loader=PackageLoader("reports"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    env.filters.update(
        math=typeset, number=number, plural=plural, duration=duration, date=date, svg=drawing.svg
    )
    return env


def render(
    template: str,
    results: Results,
    *,
    styles: Sequence[str] = (),
    scripts: Sequence[str] = (),
    **context: object,
) -> str:
    """The page for these results. The template sees `results` and the context."""
    script = _assets(["base.js", "zoom.js", *scripts])
    page = environment().get_template(template)
    return page.render(
        results=results,
        style=_assets(["base.css", "drawing.css", *styles]),
        script=script,
        script_hash=b64encode(sha256(script.encode()).digest()).decode(),
        download=lambda: b64encode(msgspec.json.encode(results)).decode(),
        **context,
    )


def _assets(names: Sequence[str]) -> Markup:
    folder = files("reports") / "templates"
    return Markup("\n".join((folder / name).read_text(encoding="utf-8") for name in names))
