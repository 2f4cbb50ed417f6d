"""Whether a running call is all that its statement does, which `assume` needs to know.

An `assume` discards the whole case. That is right in a helper that stands for the whole claim or
only states its hypothesis. It is wrong in one ingredient of the result, or in one round of a loop
that gathers results, since the failures of the others would be discarded too.
"""

import ast
import inspect
from collections.abc import Iterator
from functools import partial
from itertools import pairwise
from types import CodeType, FrameType

from checks.engine.code import file_of, own_nodes

# The answers so far, by the places of the calls. Cases are discarded by the million, and hashing
# code is slow, so a place holds its code's id. Each answer keeps that code, and so the id, alive.
_answers: dict[tuple[tuple[int, int], ...], tuple[bool, list[CodeType]]] = {}


def stands_for_the_case(frame: FrameType, start: CodeType) -> bool | None:
    """Whether each call from the function `start` down to this frame is all its statement does.

    None if `start` is not among the callers.
    """
    frames = []
    while frame.f_code is not start:
        if frame.f_back is None:
            return None
        frames.append(frame)
        frame = frame.f_back
    places = tuple([(id(each.f_code), each.f_lasti) for each in frames])
    if places not in _answers:
        codes = [each.f_code for each in frames]
        recursive = len(set(codes)) < len(codes) or any(map(_calls_itself, codes[1:]))
        direct = all(
            _hands_over(outer, inner, to_assume=inner is frames[0])
            for inner, outer in pairwise(frames)
        )
        _answers[places] = direct and not recursive, codes
    return _answers[places][0]


def _calls_itself(code: CodeType) -> bool:
    """Whether the function calls itself, which is a loop by other means."""
    return any(
        isinstance(node, ast.FunctionDef)
        and node.name == code.co_name
        and any(
            isinstance(x, ast.Call) and ast.unparse(x.func) == node.name for x in ast.walk(node)
        )
        for node in ast.walk(file_of(code))
    )


def _hands_over(outer: FrameType, inner: FrameType, *, to_assume: bool) -> bool:
    """Whether `outer` called `inner` directly, and will drop or return what comes back."""
    name = _last_callee(outer, to_assume)
    if name is None:
        return False
    first, *attributes = name.split(".")
    callee = outer.f_locals.get(first, outer.f_globals.get(first))
    for attribute in attributes:
        callee = getattr(callee, attribute, None)
    while isinstance(callee, partial):
        callee = callee.func
    forms = callee, type(callee).__call__  # a function, or an object that is called like one
    return any(getattr(form, "__code__", None) is inner.f_code for form in forms)


def _last_callee(frame: FrameType, to_assume: bool) -> str | None:
    """What this frame is calling, if nothing else uses the result."""
    place, module = inspect.getframeinfo(frame, context=0).positions, file_of(frame.f_code)
    # A loop may consist of one `assume`. Any other step of a loop could be gathering results.
    loops = [steps for node in ast.walk(module) if (steps := _steps_of_loop(node))]
    gathering = {step for steps in loops if len(steps) > 1 or not to_assume for step in steps}
    for node in ast.walk(module):
        if isinstance(node, ast.Expr | ast.Return | ast.Lambda) and node not in gathering:
            for call in _last_calls(node.body if isinstance(node, ast.Lambda) else node.value):
                if (call.lineno, call.end_lineno, call.col_offset, call.end_col_offset) == place:
                    return ast.unparse(call.func)
    return None


def _steps_of_loop(node: ast.AST) -> list[ast.AST]:
    """If this is a loop, the things that it does."""
    inside = own_nodes(node) if isinstance(node, ast.For | ast.While) else ()
    nesting = ast.For, ast.While, ast.If
    return [each for each in inside if isinstance(each, ast.stmt) and not isinstance(each, nesting)]


def _last_calls(value: ast.expr | None) -> Iterator[ast.Call]:
    """The calls whose result, if they run, is the value of the whole expression."""
    match value:
        case ast.Call():
            yield value
        case ast.BoolOp(values=[*_, last]):
            yield from _last_calls(last)
        case ast.IfExp(body=one, orelse=other):
            yield from (*_last_calls(one), *_last_calls(other))
