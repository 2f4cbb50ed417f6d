"""The pages of the exercises: the tasks, and the grades."""

from checks.results.grade import GradeResults, Sheet
from reports import pages


def render_sheet(sheet: Sheet) -> str:
    """The page of tasks."""
    return pages.render("tasks.html", sheet)


def render(results: GradeResults) -> str:
    """The score of each task, with its failing inputs drawn."""
    return pages.render("grade.html", results)
