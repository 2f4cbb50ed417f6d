"""The kinds of object whose whole state the engine can see. It refuses all others."""

import inspect
import re
import typing
import weakref
from abc import ABC
from collections import OrderedDict, defaultdict, deque, namedtuple
from decimal import Decimal
from functools import cache, cached_property, partial
from logging import Logger, RootLogger
from operator import attrgetter, itemgetter
from pathlib import Path, PurePath
from types import (
    BuiltinFunctionType,
    CodeType,
    FunctionType,
    GenericAlias,
    GetSetDescriptorType,
    MappingProxyType,
    MemberDescriptorType,
    MethodDescriptorType,
    MethodType,
    MethodWrapperType,
    NoneType,
    SimpleNamespace,
    UnionType,
    WrapperDescriptorType,
)
from typing import Any

import numpy as np

# They never change and hold nothing that does, though a subclass may add attributes.
CONSTANTS = {int, bool, float, complex, str, bytes, range, Decimal, re.Pattern, CodeType}
CONSTANTS |= {*map(type, (None, ..., NotImplemented, getattr(typing, "NoDefault", None)))}
FIELD = type(vars(namedtuple("_", "field"))["field"])  # what reads a field of a named tuple
# Unless one is initialised again, they always hold the same objects, which may change.
HOLDERS = {
    *(tuple, frozenset, slice, partial, itemgetter, attrgetter, MappingProxyType, weakref.ref),
    *(MethodType, BuiltinFunctionType, MethodWrapperType, staticmethod, classmethod, property),
    *(GetSetDescriptorType, MemberDescriptorType, MethodDescriptorType, WrapperDescriptorType),
    *(type({}.keys()), type({}.values()), type({}.items()), GenericAlias, UnionType),
    FIELD,
}
DICTS = {dict, defaultdict, OrderedDict}
COLLECTIONS = {list, set, deque}
RECORDS = {object, SimpleNamespace}  # they have attributes and nothing else
CACHED_FUNCTION = type(cache(print))

# What can be set in a class or a function, though it is no entry of a dict.
FIELDS_OF_A_CLASS = ("__name__", "__qualname__", "__bases__", "__class__")
FIELDS_OF_A_FUNCTION = (
    *("__name__", "__qualname__", "__module__", "__doc__", "__annotations__"),
    *("__code__", "__defaults__", "__kwdefaults__", "__dict__"),
)
CACHED_IN_A_CLASS = ("__annotations__", "__slotnames__")  # Python adds them on first use
OF_THE_IMPORT = {"__builtins__", "__loader__", "__spec__", "__warningregistry__"}  # in a module

# Libraries keep their own books in these: lazy strings, handlers, the answers of `isinstance`.
_OF_LIBRARIES = {type(PurePath()), type(Path()), Logger, RootLogger, type(vars(ABC)["_abc_impl"])}

# Two flags that only a type written in C can have.
_CANNOT_BE_CALLED, _CANNOT_BE_EDITED = 1 << 7, 1 << 8


def is_inert(value: Any) -> bool:
    """Whether it is a plain number or dtype of numpy, or else only a library's concern."""
    kind: type = type(value)
    if issubclass(kind, np.generic):
        return is_built_in(kind) and is_inert(value.dtype)
    if issubclass(kind, np.dtype):
        return value.kind in "biufcSU" and value.metadata is None
    if kind is FunctionType:  # a method that every named tuple gets
        return bool(value.__globals__.get("__name__") == "collections")
    return kind in _OF_LIBRARIES


@cache
def core(kind: type) -> type:
    """The type, written in C, to which this class adds nothing but attributes and methods.

    >>> from collections import Counter
    >>> core(Counter), core(Logger)
    (<class 'dict'>, <class 'object'>)
    """
    in_C = WrapperDescriptorType, MethodDescriptorType, GetSetDescriptorType
    members = (each for name, each in vars(kind).items() if name not in ("__dict__", "__weakref__"))
    has_methods_in_C = any(type(each) in in_C and each.__objclass__ is kind for each in members)
    allocates = isinstance(vars(kind).get("__new__"), BuiltinFunctionType)
    has_a_flag = kind.__flags__ & (_CANNOT_BE_CALLED | _CANNOT_BE_EDITED)
    is_in_C = has_methods_in_C or allocates or has_a_flag
    return kind if is_in_C or kind.__base__ is None else core(kind.__base__)


def is_built_in(kind: type) -> bool:
    return bool(kind.__flags__ & _CANNOT_BE_EDITED)


@cache
def slots(kind: type) -> list[str]:
    """The attributes that an object of this class keeps outside its `__dict__`."""
    written = (base for base in kind.__mro__ if "__slots__" in vars(base) or base is defaultdict)
    members = (item for base in written for item in vars(base).items())
    return [name for name, each in members if type(each) is MemberDescriptorType]


@cache
def is_transparent(kind: type) -> bool:
    """Whether reading an attribute of its objects gives what is stored, and runs no code."""

    def find(name: str) -> object:
        return next((vars(base)[name] for base in kind.__mro__ if name in vars(base)), None)

    stored = NoneType, MemberDescriptorType, GetSetDescriptorType
    names = slots(kind)
    return (
        isinstance(find("__getattribute__"), WrapperDescriptorType)
        and all(isinstance(find(name), stored) for name in (*names, "__class__", "__dict__"))
        and len(set(names)) == len(names)
        and not (names and find("__getattr__") and kind.__module__ != "typing")
    )


@cache
def cached_properties(kind: type) -> list[str]:
    """The attributes that are computed on first use, such as the `edges` of a graph."""
    found = {name: inspect.getattr_static(kind, name, None) for name in dir(kind)}
    return [name for name, each in found.items() if isinstance(each, cached_property)]
