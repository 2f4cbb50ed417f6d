"""The page for any kind of results."""

from checks.results.common import Results
from checks.results.fuzz import FuzzResults
from checks.results.grade import GradeResults
from checks.results.solve import SolveResults
from checks.results.sweep import SweepResults
from checks.results.verify import VerifyResults
from reports import fuzz_page, grade_page, solve_page, sweep_page, verify_page


def render(results: Results) -> str:
    """One self-contained HTML document."""
    match results:
        case VerifyResults():
            return verify_page.render(results)
        case FuzzResults():
            return fuzz_page.render(results)
        case SweepResults():
            return sweep_page.render(results)
        case GradeResults():
            return grade_page.render(results)
        case SolveResults():
            return solve_page.render_stored(results)
    raise TypeError(f"no page shows a {type(results).__name__}")
