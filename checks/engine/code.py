"""What a function's code refers to, found without running it."""

import builtins
import dis
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from itertools import pairwise
from types import CodeType, FunctionType, ModuleType

from checks.engine.libraries import is_library

_ATTRIBUTE = ("LOAD_ATTR", "LOAD_METHOD")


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
    for each in _with_inner_functions(code):
        for step, following in pairwise(_steps(each)):
            if step.opname == "LOAD_GLOBAL" and step.argval in scope:
                name, value = step.argval, scope[step.argval]
                if isinstance(value, ModuleType) and following.opname in _ATTRIBUTE:
                    name = f"{name}.{following.argval}"
                    value = getattr(value, following.argval)
                yield name, value


@cache
def global_names(code: CodeType) -> list[str]:
    """The globals that this code reads or sets. The body of a class reads them by `LOAD_NAME`."""
    steps = (step for each in _with_inner_functions(code) for step in _steps(each))
    return sorted({x.argval for x in steps if "GLOBAL" in x.opname or x.opname == "LOAD_NAME"})


@cache
def finds_modules_by_name(code: CodeType) -> bool:
    """Whether this code seems to get at modules in a way that cannot be followed beforehand."""
    names = {name for each in _with_inner_functions(code) for name in each.co_names}
    finders = {"__import__", "import_module", "getmodule", "resolve_name", "__globals__"}
    return {"sys", "modules"} <= names or not finders.isdisjoint(names)


def imported_modules(function: FunctionType) -> Iterator[ModuleType]:
    """The modules, other than libraries, that the function imports when it runs."""
    for level, names, module in _imports(function.__code__):
        if level or not is_library(module):
            with suppress(ImportError):
                yield __import__(module, function.__globals__, None, names or (), level)


@cache
def _imports(code: CodeType) -> list[tuple[int, tuple[str, ...] | None, str]]:
    """Of each import: the number of its leading dots, the names that it takes, and its module."""
    return [
        (steps[i - 2].argval, steps[i - 1].argval, step.argval)
        for steps in map(_steps, _with_inner_functions(code))
        for i, step in enumerate(steps)
        if step.opname == "IMPORT_NAME"
    ]


def _steps(code: CodeType) -> list[dis.Instruction]:
    return [step for step in dis.get_instructions(code) if step.opname != "EXTENDED_ARG"]


def _with_inner_functions(code: CodeType) -> Iterator[CodeType]:
    yield code
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _with_inner_functions(constant)
