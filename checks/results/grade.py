"""What `bcast grade` stores, and what the page of `bcast exercises` shows."""

from msgspec import Struct

from checks.results.common import Drawing, Results


class Feedback(Struct, kw_only=True):
    """Why a solution failed. All of it is plain text, and what does not apply is empty."""

    problem: str  # one line
    input: str = ""  # the smallest failing one that was found, as the program got it
    answer: str = ""  # the right one
    witness: str = ""  # why that is right
    drawing: Drawing | None = None  # of the input, with the witness
    stderr: str = ""  # the last lines that the program wrote there


class Step(Struct, kw_only=True):
    """One part of a task, such as "all trees with up to 7 vertices"."""

    name: str
    passed: bool | None  # None if it was not tried, because an earlier step had failed
    feedback: Feedback | None = None


class Grade(Struct, kw_only=True):
    """One solution of one task."""

    task: str
    solution: str  # its file or its command
    date: str  # ISO 8601, UTC
    score: float  # from 0 to 1, and 1 only if every step passed
    steps: list[Step]
    seconds: float


class GradeResults(Results, kw_only=True, tag="grade"):
    """The latest grade of each task that was graded into one folder."""

    tasks: list[Grade]


class TaskText(Struct, kw_only=True):
    """A task as the student reads it."""

    name: str
    file: str
    title: str
    held_against: str
    starter: str  # the content of the file, which starts with the task in full

    @property
    def text(self) -> str:
        """The task in full: the starter's first comment, without its heading and its command."""
        return self.starter.partition("\n\n")[2].partition("Check it with:")[0].rstrip()


class Sheet(Results, kw_only=True, tag="exercises"):
    """The page of tasks. It is not stored."""

    tasks: list[TaskText]
