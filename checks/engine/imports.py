"""The modules that a function gets at while it runs, found without importing any."""

import builtins
import importlib
import inspect
import pkgutil
import sys
from collections.abc import Iterator
from importlib.util import resolve_name
from types import FunctionType, ModuleType

from checks.engine.code import steps_of
from checks.engine.libraries import is_library
from checks.engine.trial import refuse

_FINDERS = (__import__, importlib.import_module, inspect.getmodule, pkgutil.resolve_name)
_LOOKUPS = {id(each) for each in (*_FINDERS, sys.modules, builtins, globals, eval, exec)}
_TAKING = ("LOAD_ATTR", "LOAD_METHOD", "IMPORT_NAME", "IMPORT_FROM")


def is_a_lookup(value: object) -> bool:
    """Whether this gets at modules or variables by a name that only the run knows."""
    return id(value) in _LOOKUPS


def imported_modules(function: FunctionType) -> Iterator[ModuleType]:
    """Those of its `import` statements, other than libraries. Each must be loaded already, since
    loading it runs code. A function that finds modules in another way is refused."""
    for word in _words_that_find_modules(function):
        refuse(f"{function.__name__} says `{word}`, which may find a module by its name")
    steps = steps_of(function.__code__)
    for dots, taken, step in zip(steps, steps[1:], steps[2:], strict=False):
        if step.opname != "IMPORT_NAME":
            continue
        name = "." * dots.argval + step.argval
        name = resolve_name(name, function.__globals__.get("__package__"))
        package = name.partition(".")[0]
        bound = name if taken.argval else package  # `import a.b` gives the name a
        if is_library(bound):
            continue
        module = sys.modules.get(name)
        if module is None or not vars(module).keys() >= set(taken.argval or ()):
            refuse(f"{function.__name__} imports {name}, which must be done at the top of the file")
        yield sys.modules[bound]


def _words_that_find_modules(function: FunctionType) -> list[str]:
    """Those with which it could take one of the lookups out of a library."""
    steps = (step for step in steps_of(function.__code__) if step.opname in _TAKING)
    names = {"modules", "builtins", "__globals__", *(finder.__name__ for finder in _FINDERS)}
    return [step.argval for step in steps if step.argval in names]
