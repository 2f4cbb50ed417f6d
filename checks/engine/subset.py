"""The part of Python in which a claim for z3 must be written.

A symbolic integer is an object that imitates an integer, and Python has many ways to tell the two
apart: `is`, `isinstance`, a hash, a string, a caught exception. State that outlives one way through
the code would mislead the next as well. So before a predicate runs, it and all that it calls are
read, and must keep to pure functions of integers, truth values and tuples. What is not listed here
is refused.
"""

import ast
import collections
from collections.abc import Iterable, Iterator
from copy import copy
from types import FunctionType, NoneType
from typing import NamedTuple

import hypothesis

from bcast.paper.bounds import Pair
from checks.engine.code import definitions, references
from checks.engine.quantifiers import Pairs, every
from checks.engine.symbolic import Term, UnmodelledError
from checks.engine.trial import all_of, assume, equal

_FOLDS = (all, any, max, min, sum)
_OF_CLAIMS = (all_of, assume, hypothesis.assume, equal, every)
_CALLABLE = (*_FOLDS, abs, bool, int, len, range, tuple, *_OF_CLAIMS)
_SYNTAX = (
    *(ast.FunctionDef, ast.Lambda, ast.arguments, ast.arg, ast.Return, ast.Expr, ast.Pass),
    *(ast.Assign, ast.AugAssign, ast.If, ast.IfExp, ast.For, ast.GeneratorExp, ast.comprehension),
    *(ast.Name, ast.Constant, ast.Attribute, ast.Call, ast.keyword, ast.Load, ast.Store),
    *(ast.Tuple, ast.Subscript, ast.Slice, ast.Starred),
    *(ast.BinOp, ast.Add, ast.Sub, ast.Mult, ast.FloorDiv, ast.Mod, ast.Pow),
    *(ast.UnaryOp, ast.USub, ast.UAdd, ast.Not, ast.BoolOp, ast.And, ast.Or),
    *(ast.Compare, ast.Eq, ast.NotEq, ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.In, ast.NotIn),
    *(ast.Is, ast.IsNot, ast.AnnAssign, ast.Break, ast.Continue, ast.Assert),
)


# An attribute is allowed by its name, on any object. So it must be one that only a field can have.
_OTHERS = int, float, complex, tuple, range, type, FunctionType, Term, Pairs
_NO_FIELDS = {"expression", "entry", *(name for kind in _OTHERS for name in dir(kind))}
_IN_ANNOTATIONS = (
    *(ast.Name, ast.Attribute, ast.Constant, ast.Load),
    *(ast.Subscript, ast.Tuple, ast.List, ast.BinOp, ast.BitOr, ast.UnaryOp, ast.USub),
)
# A class gets the first when it is copied, and from Python 3.14 on the others for its annotations.
_ADDED_BY_PYTHON = ("__slotnames__", "__annotate_func__", "__annotations_cache__")


class _Bare(NamedTuple):
    """It has only what every named tuple has, and one field."""

    field: int


def require_modelled(values: Iterable[tuple[str, object]]) -> None:
    """Raise UnmodelledError unless these named values, and all that they call, keep to the subset.

    >>> require_modelled([("it", isinstance)])
    Traceback (most recent call last):
        ...
    checks.engine.symbolic.UnmodelledError: z3 cannot follow `it`, a builtin_function_or_method
    """
    # 1. Gather the functions that can run, and the attributes that hold plain values.
    functions: dict[FunctionType, str] = {}
    attributes = {"k"}  # of Pairs
    # With each value waits the name in the claim itself that led to it.
    waiting = [(name, value, "") for name, value in values]
    while waiting:
        name, value, through = waiting.pop()
        inside = f", reached through `{through}`" if through not in ("", name) else ""
        if name in _FOLD_NAMES and value is not _FOLDS[_FOLD_NAMES.index(name)]:
            raise UnmodelledError(f"z3 cannot follow `{name}`, which is not Python's own")
        if any(value is known for known in (*_CALLABLE, Pair, *functions)):
            continue
        if isinstance(value, FunctionType):
            functions[value] = inside
            named = (*references(value), *vars(value).items())
            waiting += [(inner, each, through or inner) for inner, each in named]
        elif isinstance(value, tuple) and _acts_as_tuple(type(value)):
            attributes |= set(getattr(value, "_fields", ())) - _NO_FIELDS
            waiting += [(name, member, through) for member in value]
        elif type(value) not in (int, bool, NoneType):
            raise UnmodelledError(f"z3 cannot follow `{name}`, a {type(value).__name__}{inside}")
    # 2. Read their code.
    for function, inside in functions.items():
        of_modules = {name for name, _ in references(function) if "." in name}
        if not definitions(function):
            raise UnmodelledError(f"z3 cannot find the source of {function.__name__}{inside}")
        for definition in definitions(function):
            for parent, node in _nodes(definition):
                if not _allowed(parent, node, attributes | of_modules):
                    text = ast.unparse(node) or ast.unparse(parent)
                    raise UnmodelledError(
                        f"z3 cannot follow `{text.splitlines()[0]}` in {function.__name__}{inside}"
                    )


def _acts_as_tuple(kind: type) -> bool:
    """Whether it is the tuple, or a named tuple with fields alone. A method would go unread."""
    if kind is tuple:
        return True
    members = {name: each for name, each in vars(kind).items() if name not in _ADDED_BY_PYTHON}
    added = members.keys() - vars(_Bare).keys() | {*getattr(kind, "_fields", ())}
    methods = [each for each in members.values() if isinstance(each, FunctionType)]
    return (
        kind.__bases__ == (tuple,)
        and all(type(getattr(kind, name)) is type(_Bare.field) for name in added)
        and all(map(_is_of_named_tuples, methods))
    )


def _is_of_named_tuples(method: FunctionType) -> bool:
    return method.__code__.co_filename in ("<string>", collections.__file__)


def _nodes(definition: ast.FunctionDef | ast.Lambda) -> Iterator[tuple[ast.AST, ast.AST]]:
    """Each node of the body with its parent. An annotation must be a plain type."""
    body = definition.body if isinstance(definition.body, list) else [definition.body]
    waiting: list[tuple[ast.AST, ast.AST]] = [(definition, node) for node in body]
    # The defaults were computed beforehand, and are judged as values.
    waiting.append((definition, _without_defaults(definition.args)))
    while waiting:
        parent, node = waiting.pop()
        yield parent, node
        annotations = getattr(node, "annotation", None), getattr(node, "returns", None)
        waiting += [(node, each) for each in ast.iter_child_nodes(node) if each not in annotations]
        inside = (each for annotation in annotations if annotation for each in ast.walk(annotation))
        for each in inside:
            if not isinstance(each, _IN_ANNOTATIONS):
                raise UnmodelledError(f"z3 cannot follow `{ast.unparse(each)}` in an annotation")


def _without_defaults(parameters: ast.arguments) -> ast.arguments:
    bare = copy(parameters)
    bare.defaults, bare.kw_defaults = [], [None] * len(parameters.kwonlyargs)
    return bare


def _allowed(parent: ast.AST, node: ast.AST, attributes: set[str]) -> bool:
    match node:
        case ast.Constant(value=str()):
            return isinstance(parent, ast.Expr | ast.Assert)  # a docstring, or a message
        case ast.Constant(value=value):
            return type(value) in (int, bool, NoneType)
        case ast.Compare(ops=[ast.Is() | ast.IsNot()], comparators=[ast.Constant(value=None)]):
            return True
        case ast.Compare(ops=ops):
            return not any(isinstance(op, ast.Is | ast.IsNot) for op in ops)
        case ast.Attribute(attr=name, ctx=ast.Load()):
            return name in attributes or ast.unparse(node) in attributes
        case ast.Attribute() | ast.Subscript(ctx=ast.Store()) | ast.Starred(ctx=ast.Store()):
            return False  # an edit, or a list to edit
        case ast.arguments(kwarg=ast.arg()):
            return False  # a dict
        case ast.GeneratorExp():  # it can be used up, so it must go straight into a fold
            if not isinstance(parent, ast.Call) or parent.args[0] is not node:
                return False
            fold = ast.unparse(parent.func)  # `max(x, y)` would hand one of the two back
            return fold in _FOLD_NAMES and (len(parent.args) == 1 or fold == "sum")
        case ast.Name(id=name, ctx=ast.Store()) | ast.arg(arg=name) | ast.FunctionDef(name=name):
            is_a_module = any(each.startswith(f"{name}.") for each in attributes)
            return name not in _FOLD_NAMES and not is_a_module
    return isinstance(node, _SYNTAX)


_FOLD_NAMES = [fold.__name__ for fold in _FOLDS]
