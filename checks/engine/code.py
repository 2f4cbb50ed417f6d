"""A function's syntax tree, and what it refers to, found without running it."""

import ast
import builtins
import dis
import inspect
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from types import CodeType, FunctionType, ModuleType
from typing import cast


def file_of(code: CodeType) -> ast.Module:
    """The syntax tree of the file in which this code stands."""
    lines, _ = inspect.findsource(code)
    return _parsed("".join(lines))


@cache
def _parsed(text: str) -> ast.Module:
    return ast.parse(text)


@cache
def definitions(function: FunctionType) -> list[ast.FunctionDef | ast.Lambda]:
    """The definition of the function. Several lambdas can start on its line, and then all count."""
    code = function.__code__
    try:
        file = file_of(code)
    except OSError:  # it stands in no file
        return []
    return [
        node
        for node in _functions_in(file)
        if getattr(node, "name", "<lambda>") == code.co_name
        and [*getattr(node, "decorator_list", ()), node][0].lineno == code.co_firstlineno
    ]


@cache
def _functions_in(file: ast.Module) -> list[ast.FunctionDef | ast.Lambda]:
    return [node for node in ast.walk(file) if isinstance(node, ast.FunctionDef | ast.Lambda)]


def file_name(function: object) -> str:
    """The file in which the function stands; empty for another kind of callable."""
    return function.__code__.co_filename if isinstance(function, FunctionType) else ""


@cache
def uses_assert(function: FunctionType) -> bool:
    """Whether the function, or one of its file that it calls, has an `assert` that Python runs."""
    reached = [function] if file_name(function) and __debug__ else []
    for each in reached:
        if any(isinstance(x, ast.Assert) for tree in definitions(each) for x in ast.walk(tree)):
            return True
        for _, value in references(each):
            is_a_helper = isinstance(value, FunctionType) and file_name(value) == file_name(
                function
            )
            if is_a_helper and value not in reached:
                reached.append(cast(FunctionType, value))
    return False


def references(function: FunctionType) -> Iterator[tuple[str, object]]:
    """Each value that the function takes from outside, with a name for it: its defaults, what it
    closes over, and its globals. For `module.name` it is the name's value, not the module."""
    code = function.__code__
    yield from (("a default", value) for value in function.__defaults__ or ())
    yield from (function.__kwdefaults__ or {}).items()
    for name, cell in zip(code.co_freevars, function.__closure__ or (), strict=True):
        with suppress(ValueError):  # a variable that has no value yet
            yield name, cell.cell_contents
    scope = vars(builtins) | function.__globals__
    for name, attribute in _uses_of_globals(function):
        if isinstance(module := scope.get(name), ModuleType) and attribute in vars(module):
            yield f"{name}.{attribute}", vars(module)[attribute]
        elif name in scope:
            yield name, scope[name]


@cache
def _uses_of_globals(function: FunctionType) -> list[tuple[str, str]]:
    """(name, attribute) for each `name.attribute` in the source, and (name, "") for other uses."""
    loaded = set(_globals_loaded_by(function.__code__))
    return [
        (node.id, parent.attr if isinstance(parent, ast.Attribute) else "")
        for definition in definitions(function)
        for statement in _body(definition)
        for parent in ast.walk(statement)
        for node in ast.iter_child_nodes(parent)
        if isinstance(node, ast.Name) and node.id in loaded
    ]


def _body(definition: ast.FunctionDef | ast.Lambda) -> list[ast.stmt]:
    return definition.body if isinstance(definition.body, list) else [ast.Return(definition.body)]


def _globals_loaded_by(code: CodeType) -> Iterator[str]:
    """The compiler has decided which names are globals, here and in the functions inside."""
    yield from (step.argval for step in dis.get_instructions(code) if step.opname == "LOAD_GLOBAL")
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _globals_loaded_by(constant)
