"""A function's syntax tree, and what it refers to, found without running it."""

import ast
import builtins
import dis
import inspect
import linecache
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from types import CodeType, FunctionType, ModuleType


def text_of(code: CodeType) -> str:
    """The text of the file in which this code stands."""
    lines, _ = inspect.findsource(code)
    return "".join(lines)


def file_of(code: CodeType) -> ast.Module:
    """The syntax tree of that file. It is shared, so it must not be changed."""
    return _parsed(text_of(code))


@cache
def _parsed(text: str) -> ast.Module:
    return ast.parse(text)


@cache
def definitions(function: FunctionType) -> list[ast.FunctionDef | ast.Lambda]:
    """The definition of the function. Several lambdas can start on its line, and then all count."""
    try:
        return definitions_in(file_of(function.__code__), function.__code__)
    except OSError:  # it stands in no file
        return []


def definitions_in(file: ast.Module, code: CodeType) -> list[ast.FunctionDef | ast.Lambda]:
    """The functions of this file that have the name and the first line of the code."""
    return [
        node
        for node in _functions_in(file)
        if getattr(node, "name", "<lambda>") == code.co_name
        and [*getattr(node, "decorator_list", ()), node][0].lineno == code.co_firstlineno
    ]


@cache
def _functions_in(file: ast.Module) -> list[ast.FunctionDef | ast.Lambda]:
    return [node for node in ast.walk(file) if isinstance(node, ast.FunctionDef | ast.Lambda)]


def own_nodes(node: ast.AST) -> Iterator[ast.AST]:
    """All that is inside the node, except the bodies of the functions that it only defines."""
    for child in ast.iter_child_nodes(node):
        yield child
        if not isinstance(child, ast.FunctionDef):
            yield from own_nodes(child)


def code_inside(code: CodeType) -> Iterator[CodeType]:
    """The code itself, and that of each function, class and generator inside it."""
    yield code
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from code_inside(constant)


def file_name(function: object) -> str:
    """The file in which the function stands; empty for another kind of callable."""
    return function.__code__.co_filename if isinstance(function, FunctionType) else ""


def where(file: str, line: int) -> str:
    """Such as "mine.py, line 7". The cell of a notebook has a name, but no file."""
    is_cell = file in linecache.cache and not Path(file).exists()
    return f"{'your cell' if is_cell else Path(file).name}, line {line}"


def place(file: str, line: int) -> str:
    """A line as a message names it: mine.py, line 7, `assert a <= b`."""
    return f"{where(file, line)}, `{linecache.getline(file, line).strip()}`"


def with_helpers(function: FunctionType) -> list[FunctionType]:
    """The function, and then each that it names in its file or notebook, directly or not."""
    found = [function]
    for each in found:
        for helper in (f for _, value in references(each) for f in _functions_behind(value)):
            if helper.__globals__ is function.__globals__ and helper not in found:
                found.append(helper)
    return found


def _functions_behind(value: object) -> Iterator[FunctionType]:
    """A function, what a decorator or a claim wraps, the methods of a class, or a list's items."""
    if isinstance(value, type):
        members = list(vars(value).values())
    elif isinstance(value, list | tuple):
        members = list(value)
    else:
        members = [value]
    for member in filter(callable, members):
        forms = member, inspect.unwrap(member), getattr(member, "predicate", None)
        yield from (form for form in forms if isinstance(form, FunctionType))


@cache
def uses_assert(function: FunctionType) -> bool:
    """Whether the function or a helper has an `assert` that can fail. `python -O` skips them."""
    functions = with_helpers(function) if file_name(function) and __debug__ else []
    nodes = (x for each in functions for tree in definitions(each) for x in ast.walk(tree))
    tests = (node.test for node in nodes if isinstance(node, ast.Assert))
    return any(not (isinstance(test, ast.Constant) and test.value) for test in tests)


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
    steps = (step for each in code_inside(code) for step in dis.get_instructions(each))
    return (step.argval for step in steps if step.opname == "LOAD_GLOBAL")
