"""What a function's code refers to, found without running it."""

import builtins
import dis
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from itertools import pairwise
from types import CodeType, FunctionType, ModuleType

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
    for step, following in pairwise(steps_of(code)):
        if step.opname == "LOAD_GLOBAL" and step.argval in scope:
            name, value = step.argval, scope[step.argval]
            if isinstance(value, ModuleType) and following.opname in _ATTRIBUTE:
                if following.argval not in vars(value):  # the module makes it up when asked
                    yield name, value
                name = f"{name}.{following.argval}"
                value = getattr(value, following.argval, None)
            yield name, value


@cache
def global_names(code: CodeType) -> list[str]:
    """The globals that this code reads or sets. The body of a class reads them by `LOAD_NAME`."""
    steps = steps_of(code)
    names = {x.argval for x in steps if "GLOBAL" in x.opname or x.opname == "LOAD_NAME"}
    return sorted(filter(str.isidentifier, names))  # pytest adds others, to explain an `assert`


@cache
def steps_of(code: CodeType) -> list[dis.Instruction]:
    """The instructions of this code, and then those of the functions inside it."""
    own = [step for step in dis.get_instructions(code) if step.opname != "EXTENDED_ARG"]
    inner = (each for each in code.co_consts if isinstance(each, CodeType))
    return own + [step for each in inner for step in steps_of(each)]
