"""The slips that make a line of a claim check nothing, and what to write instead.

Some can be read from the code, such as a comparison without `assert`. Others show only in a value,
such as the pair that `nx.check_planarity` returns. `rewrite` looks for both kinds.
"""

import ast
from collections.abc import Iterator, Mapping, Sized, ValuesView
from typing import TypeAlias

from checks.engine.trial import is_truth_value

Functions: TypeAlias = dict[ast.FunctionDef | ast.Lambda, str]  # each with the name of its file

_DROPPED = "the result of this test is not used; put `assert` or `return` before it"
_TUPLE = (
    "a tuple is true whatever it holds; write `assert test, message` without brackets, and take "
    "the answer of a function that returns a pair with `[0]`"
)
_SEVERAL = "a {} is true whatever it holds; put it into `all(...)`"
_NOT_CALLED = "a function that is not called is always true; put brackets after it, as in `f(G)`"


def operands(test: ast.expr) -> Iterator[ast.expr]:
    """The parts of a test that Python takes as true or false.

    >>> test = ast.parse("a and not all(b(x) for x in c)", mode="eval").body
    >>> [ast.unparse(part) for part in operands(test)]
    ['a', 'b(x)']
    """
    match test:
        case ast.BoolOp(values=parts):
            for part in parts:
                yield from operands(part)
        case ast.UnaryOp(op=ast.Not(), operand=part):
            yield from operands(part)
        case ast.IfExp(body=one, orelse=other):
            yield from (*operands(one), *operands(other))
        case ast.Call(ast.Name("all" | "any"), [ast.GeneratorExp(part) | ast.ListComp(part)]):
            yield from operands(part)
        case _:
            yield test


def slips_in_code(functions: Functions) -> Iterator[tuple[tuple[str, int], str]]:
    """The place of each slip that can be read from the code of a claim and its helpers."""
    named = [each for each in functions if isinstance(each, ast.FunctionDef)]
    helpers = {each.name: _returns_a_test(each) for each in named}
    for function, file in functions.items():
        nodes = list(ast.walk(function))
        read = {x.id for x in nodes if isinstance(x, ast.Name) and isinstance(x.ctx, ast.Load)}
        read.update(*(x.names for x in nodes if isinstance(x, ast.Global | ast.Nonlocal)))
        for node in nodes:
            match node:
                case ast.Expr(ast.Tuple([value, *_]) | value) if _is_a_test(value, helpers):
                    yield (file, node.lineno), _DROPPED
                case ast.Assign([ast.Name(name)], value) if name not in read and name[0] != "_":
                    if _is_a_test(value, helpers):
                        yield (file, node.lineno), f"`{name}` is never used; write `assert {name}`"
                case ast.Assert(test):
                    advice = (_slip_in_operand(each, helpers) for each in operands(test))
                    yield from (((file, node.lineno), each) for each in advice if each)


def _slip_in_operand(operand: ast.expr, helpers: dict[str, bool]) -> str:
    match operand:
        case ast.Tuple([_, *_]):
            return _TUPLE
        case ast.GeneratorExp():
            return _SEVERAL.format("generator")
        case ast.ListComp(first) | ast.List([first, *_]) if _is_a_test(first, helpers):
            return _SEVERAL.format("list of truth values")
    return ""


def _returns_a_test(function: ast.FunctionDef) -> bool:
    last = function.body[-1]
    return isinstance(last, ast.Return) and last.value is not None and _is_a_test(last.value, {})


def _is_a_test(value: ast.expr, helpers: dict[str, bool]) -> bool:
    """Whether the expression only answers yes or no. `helpers` says that of some functions."""
    match value:
        case ast.Compare() | ast.UnaryOp(op=ast.Not()):
            return True
        case ast.BoolOp(values=[*_, last]) | ast.IfExp(body=last):
            return _is_a_test(last, helpers)
        case ast.Call(func=ast.Name(name) | ast.Attribute(ast.Name(), name)):
            return helpers.get(name, name in ("all", "any") or name.startswith(("is_", "has_")))
    return False


def slip_in_value(value: object) -> str:
    """Why it makes no sense to assert this value; empty if it does.

    A broadcast or a list of vertices may be asserted: that says that it is not empty.

    >>> slip_in_value({"v": 2}), slip_in_value([True, False])
    ('', 'a list of truth values is true whatever it holds; put it into `all(...)`')
    """
    if isinstance(value, Iterator):
        return _SEVERAL.format("generator")
    if callable(value) and not isinstance(value, Sized):  # `G.nodes` can be called, and be empty
        return _NOT_CALLED
    members = value.values() if isinstance(value, Mapping) else value
    kinds = list, tuple, set, frozenset, ValuesView
    if isinstance(members, kinds) and members and all(map(is_truth_value, members)):
        return _SEVERAL.format("list of truth values")
    if isinstance(value, tuple) and value and is_truth_value(value[0]):
        return _TUPLE
    return ""
