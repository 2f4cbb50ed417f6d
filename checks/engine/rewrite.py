"""Compile a claim again with a call inside each `assert`, as pytest does with a test.

    assert a and b      runs as      assert reach(at, operand(at, a) and operand(at, b))

Here `at` is the file and the line. `reach` notes that a case came there, and `operand` looks for a
slip in the value. Both hand the value back, so the claim means what it meant before.

The *tests* of a claim are its asserts, those of the helpers in its file, and each `return` of its
own that computes something. In a *guard*, such as `if bad: assert False`, the test is the `if`.
"""

import ast
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from types import CodeType, FunctionType
from typing import Any, TypeAlias, TypeVar, cast

from checks.engine.claim import Predicate
from checks.engine.code import (
    code_inside,
    definitions,
    definitions_in,
    file_name,
    own_nodes,
    place,
    text_of,
    with_helpers,
)
from checks.engine.slips import Functions, operands, slip_in_value, slips_in_code
from checks.engine.trial import refuse

T = TypeVar("T")
Line: TypeAlias = tuple[str, int]  # a file and a number; in a notebook each cell is a file

NOT_REACHED = "no case reaches this `assert`"
_GLOBAL = "@tests"  # how the new code finds its `Tests`; no variable of the user has such a name


class Tests:
    """The lines of a claim's tests, and what became of them while the cases ran."""

    def __init__(self) -> None:
        self.asserts: set[Line] = set()
        self.returns: set[Line] = set()
        self.guards: set[Line] = set()
        self.reached: set[Line] = set()
        self.slip = ""  # the first one that can be read from the code

    def reach(self, line: Line, value: T) -> T:
        # In `return helper(G)`, a helper that gives None has made its own tests, or none.
        if value is not None or line not in self.returns:
            self.reached.add(line)
        return value

    def operand(self, line: Line, value: T) -> T:
        if advice := slip_in_value(value):
            refuse(f"{place(*line)}: {advice}")
        return value

    def why_nothing_was_tested(self) -> str:
        """Empty if a case has reached a test."""
        lines = self.asserts | self.returns | self.guards
        if self.reached or not lines:
            return ""
        return (
            f"{place(*min(lines))}: no case reaches this line, so nothing was tested; "
            "try larger cases, or change the condition that leads there"
        )

    def notes(self) -> list[str]:
        """A line for each `assert` that no case has reached."""
        lines = sorted(self.asserts - self.reached)
        return [f"{place(*line)}: {NOT_REACHED}" for line in lines]


@contextmanager
def rewritten(predicate: Predicate) -> Iterator[Tests]:
    """Inside the block, the predicate and the helpers in its file run their new code."""
    tests = Tests()
    if not isinstance(predicate, FunctionType) or len(definitions(predicate)) != 1:
        yield tests  # it has no source, or is one of several lambdas in a line
        return
    functions = [each for each in with_helpers(predicate) if len(definitions(each)) == 1]
    old_code = [each.__code__ for each in functions]
    for function, code in zip(functions, _new_code(functions, tests), strict=True):
        function.__code__, function.__globals__[_GLOBAL] = code, tests
    try:
        yield tests
    finally:
        for function, code in zip(functions, old_code, strict=True):
            function.__code__ = code
            function.__globals__.pop(_GLOBAL, None)


def _new_code(functions: list[FunctionType], tests: Tests) -> list[CodeType]:
    """The new code of each function, the predicate first. Whole files are compiled, so that an
    inner function still finds the variables of the function around it."""
    # These trees are our own, so we may change them.
    files = {file_name(each): ast.parse(text_of(each.__code__)) for each in functions}
    trees = {definitions_in(files[file_name(f)], f.__code__)[0]: file_name(f) for f in functions}
    for line, advice in sorted(slips_in_code(trees))[:1]:
        tests.slip = f"{place(*line)}: {advice}"
    _add_calls(trees, tests)
    compiled: dict[tuple[str, str, int], CodeType] = {}
    for name, file in files.items():
        with warnings.catch_warnings(action="ignore"):  # Python gave them when it read the file
            flags = ast.PyCF_ALLOW_TOP_LEVEL_AWAIT  # which a cell may use
            module = compile(ast.fix_missing_locations(file), name, "exec", flags, True)
        compiled |= {_key(code): code for code in code_inside(module)}
    return [compiled[_key(each.__code__)] for each in functions]


def _key(code: CodeType) -> tuple[str, str, int]:
    return code.co_filename, code.co_qualname, code.co_firstlineno


def _add_calls(functions: Functions, tests: Tests) -> None:
    """Put `reach` around each test of these functions, and note its line."""
    predicate = next(iter(functions))
    own = set(own_nodes(predicate))
    if isinstance(predicate, ast.Lambda):
        tests.returns.add(line := (functions[predicate], predicate.lineno))
        predicate.body = _call("reach", line, predicate.body)
    parents = {
        child: (node, file)
        for function, file in functions.items()
        for node in ast.walk(function)
        for child in ast.iter_child_nodes(node)
    }
    for node, (parent, file) in parents.items():
        line = file, getattr(node, "lineno", 0)
        if isinstance(node, ast.Return) and node not in own:
            continue
        match node:
            case ast.Assert(ast.Constant(False | 0)) | ast.Return(ast.Constant(False)):
                tests.guards.add(line)
                if isinstance(parent, ast.If):
                    parent.test = _watched(parent.test, (file, parent.lineno))
                else:  # such as the end of a loop that should have returned
                    tests.reached.add(line)
            case ast.Assert(ast.Constant()) | ast.Return(ast.Constant() | None):
                pass  # `assert True` and `return True` test nothing
            case ast.Assert(test):
                tests.asserts.add(line)
                node.test = _watched(test, line)
            case ast.Return(ast.expr() as value):
                tests.returns.add(line)
                node.value = _call("reach", line, value)


def _watched(test: ast.expr, line: Line) -> ast.expr:
    """The test inside `reach`, with each of its operands inside `operand`."""
    parts = set(operands(test))

    class Wrap(ast.NodeTransformer):
        def visit(self, node: ast.AST) -> ast.AST:
            if isinstance(node, ast.expr) and node in parts:
                return _call("operand", line, node)
            return self.generic_visit(node)

    return _call("reach", line, cast(ast.expr, Wrap().visit(test)))


def _call(method: str, line: Line, value: ast.expr) -> ast.expr:
    function = ast.Attribute(ast.Name(_GLOBAL, ast.Load()), method, ast.Load())
    return ast.copy_location(ast.Call(function, [ast.Constant(cast(Any, line)), value], []), value)
