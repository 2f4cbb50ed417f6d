"""The report of `bcast verify`. Every outcome that it states is read from the results."""

from bcast.drawing.canvas import colours
from checks.results.verify import GROUPS, VerifyResults
from reports import cubic_figures, dependency_map, figures, overview, pages, source_pages

PAPER_URL = "https://arxiv.org/abs/1809.07248"

MEANINGS = {
    "proved": "In this run, Coq checked a proof for all graphs, or z3 proved it for all integers.",
    "exhaustive": "The claim held in every case up to a stated size. This is not a proof.",
    "sampled": "The claim held in a stated number of random cases. This is not a proof.",
    "erratum": "The paper has a mistake here. The corrected statement is a separate claim.",
    "cited": "The claim relies on another paper, or is an open question. We did not check it.",
    "refuted": "The run found a counterexample.",
    "inconclusive": "The check did not finish, had no case to try, or accepted a wrong variant.",
}


def render(results: VerifyResults) -> str:
    """The whole report as one HTML file."""
    shared = {
        "run": overview.Overview(results),
        "meanings": MEANINGS,
        "whose": overview.whose,
        "tally": overview.tally,
        "has_failed": overview.has_failed,
        "sources": source_pages if results.paper else None,
    }
    if not results.paper:
        return pages.render("own.html", results, styles=["verify.css"], scripts=[], **shared)
    present = {claim.group for claim in results.claims}
    return pages.render(
        "verify.html",
        results,
        styles=["verify.css", "figures.css", "cubic.css"],
        scripts=["verify.js", "figures.js"],
        exhibits=results.exhibits,
        groups={group: name for group, name in GROUPS.items() if group in present},
        owners=overview.OWNERS,
        paper_url=PAPER_URL,
        survival=overview.survival,
        dependency_map=dependency_map,
        colours=colours,
        figures=figures,
        cubic_figures=cubic_figures,
        **shared,
    )
