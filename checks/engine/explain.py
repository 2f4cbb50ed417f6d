"""Say at which of the author's lines a claim failed or crashed, and with which values.

The predicate runs once more on its counterexample. The parts of the `return` or `assert` at which
it ended are then evaluated one by one, with the variables that it had there.
"""

import ast
import reprlib
import sys
import traceback
from collections.abc import Iterator
from contextlib import suppress
from types import FrameType
from typing import Any

from checks.engine.claim import Case, Predicate
from checks.engine.code import file_of, place
from checks.engine.trial import truth_on


def crash(error: BaseException, file: str) -> str:
    """The error in one line, after the last line of this file that led to it."""
    what = " ".join(f"{type(error).__name__}: {error}".split()).removesuffix(":")
    if isinstance(error, SyntaxError) and error.filename and error.lineno:
        return f"{place(error.filename, error.lineno)}: {type(error).__name__}: {error.msg}"
    lines = [at.lineno for at in traceback.extract_tb(error.__traceback__) if at.filename == file]
    return f"{place(file, lines[-1])}: {what}" if lines and lines[-1] else what


def failure(predicate: Predicate, case: Case) -> str:
    """The line that made the predicate false in this case, and the sides of its comparison."""
    frame = _last_frame(predicate, case)
    if frame is None:
        return ""
    line, names = frame.f_lineno, frame.f_globals | frame.f_locals
    facts: list[str] = []
    with suppress(Exception):  # a part may not run a second time; then the line must do
        for node in ast.walk(file_of(frame.f_code)):
            if isinstance(node, ast.Return | ast.Assert) and _covers(node, line):
                test = node.test if isinstance(node, ast.Assert) else node.value
                line = node.lineno
                facts += _why_false(test, names) if test else ()
                if isinstance(node, ast.Assert) and node.msg:
                    facts.append(str(_value(node.msg, names)))
            elif isinstance(node, ast.If) and _returns_at(node.body[0], line):
                facts += _sides(node.test, names)  # as in `if a > b: return False`
    return "\n".join([place(frame.f_code.co_filename, line), *dict.fromkeys(facts)])


def _covers(statement: ast.stmt, line: int) -> bool:
    return statement.lineno <= line <= (statement.end_lineno or statement.lineno)


def _returns_at(statement: ast.stmt, line: int) -> bool:
    return isinstance(statement, ast.Return) and _covers(statement, line)


def _last_frame(predicate: Predicate, case: Case) -> FrameType | None:
    """The frame of the `assert` that fails, or else that of the predicate as it returns."""
    code, ended = getattr(predicate, "__code__", None), list[FrameType]()

    def watch(frame: FrameType, event: str, value: Any) -> Any:
        if frame.f_globals is not getattr(predicate, "__globals__", None):
            return None
        if event == "exception" and value[0] is AssertionError:
            ended.append(frame)
        if event == "return" and frame.f_code is code:
            ended.append(frame)
        return watch

    before = sys.gettrace()
    sys.settrace(watch)
    try:
        with suppress(Exception):  # an `every` without an end, which needs z3
            truth_on(predicate, case, {})
            return ended[0] if ended else None
        return None
    finally:
        sys.settrace(before)


def _why_false(test: ast.expr, names: dict[str, Any]) -> Iterator[str]:
    match test:
        case ast.BoolOp(op=ast.And(), values=parts):
            yield from _why_false(next(part for part in parts if not _value(part, names)), names)
        case ast.BoolOp(values=parts):
            for part in parts:
                yield from _why_false(part, names)
        case ast.Call(func=ast.Name(id="all"), args=[ast.GeneratorExp() | ast.ListComp() as loop]):
            bound = _first_failing_round(loop, names)
            yield from (f"{name} = {reprlib.repr(value)}" for name, value in bound.items())
            yield from _why_false(loop.elt, names | bound)
        case ast.UnaryOp(op=ast.Not(), operand=comparison):
            yield from _sides(comparison, names)
        case _:
            yield from _sides(test, names)


def _sides(test: ast.expr, names: dict[str, Any]) -> Iterator[str]:
    """Both sides of a comparison with their values, after the variables inside those sides."""
    if isinstance(test, ast.Compare):
        sides = [
            side for side in (test.left, *test.comparators) if not isinstance(side, ast.Constant)
        ]
        inside = [x for side in sides for x in ast.walk(side) if isinstance(x, ast.Name)]
        numbers = [x for x in inside if isinstance(names.get(x.id), int | float)]
        shown = {ast.unparse(part): reprlib.repr(_value(part, names)) for part in numbers + sides}
        yield from (f"{text} = {value}" for text, value in shown.items())


def _first_failing_round(
    loop: ast.GeneratorExp | ast.ListComp, names: dict[str, Any]
) -> dict[str, Any]:
    """The loop's variables where its expression is first false."""
    targets = (x for step in loop.generators for x in ast.walk(step.target))
    variables = [x.id for x in targets if isinstance(x, ast.Name)]
    rounds = " ".join(map(ast.unparse, loop.generators))
    failing = f"([{', '.join(variables)}] {rounds} if not ({ast.unparse(loop.elt)}))"
    return dict(zip(variables, next(eval(failing, names)), strict=True))


def _value(part: ast.expr, names: dict[str, Any]) -> Any:
    """This is the claim's own code, which has just run."""
    return eval(ast.unparse(part), names)
