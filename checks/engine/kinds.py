"""The kinds of object whose whole state the engine can see. It refuses all others."""

import copyreg
import inspect
import re
import weakref
from abc import ABC
from collections import OrderedDict, defaultdict, deque, namedtuple
from decimal import Decimal
from functools import cache, cached_property, partial
from logging import Logger
from operator import attrgetter, itemgetter
from pathlib import PurePath
from types import (
    BuiltinFunctionType,
    CodeType,
    EllipsisType,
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
from typing import TypeVar

import numpy as np

from checks.engine.libraries import is_library

# They never change and hold nothing that does, though a subclass may add attributes.
CONSTANTS = {int, bool, float, complex, str, bytes, range, NoneType, EllipsisType, Decimal}
# Nothing in them bears on a result, or can be changed through their interface.
INERT = (
    *(np.number, np.bool_, np.str_, np.dtype, np.ufunc, re.Pattern, PurePath, Logger),
    *(CodeType, GenericAlias, UnionType, TypeVar),
    *(GetSetDescriptorType, MemberDescriptorType, MethodDescriptorType, WrapperDescriptorType),
    type(vars(ABC)["_abc_impl"]),  # where an abstract class caches the answers of `isinstance`
    type(vars(namedtuple("_", "field"))["field"]),
)
# They always hold the same objects, which may change.
HOLDERS = {
    *(tuple, frozenset, slice, partial, itemgetter, attrgetter, MappingProxyType, weakref.ref),
    *(MethodType, BuiltinFunctionType, MethodWrapperType, staticmethod, classmethod, property),
    *(type({}.keys()), type({}.values()), type({}.items())),
}
DICTS = {dict, defaultdict, OrderedDict}
COLLECTIONS = {list, set, deque}
RECORDS = {object, SimpleNamespace}  # they have attributes and nothing else
CACHED_FUNCTION = type(cache(print))

# Two flags that only a type written in C can have.
_CANNOT_BE_CALLED, _CANNOT_BE_EDITED = 1 << 7, 1 << 8


@cache
def core(kind: type) -> type:
    """The type, written in C, to which this class adds nothing but attributes and methods.

    >>> from collections import Counter
    >>> core(Counter), core(Logger)
    (<class 'dict'>, <class 'object'>)
    """
    allocates = isinstance(vars(kind).get("__new__"), BuiltinFunctionType)
    is_in_C = allocates or kind.__flags__ & (_CANNOT_BE_CALLED | _CANNOT_BE_EDITED)
    return kind if is_in_C or kind.__base__ is None else core(kind.__base__)


def is_built_in(kind: type) -> bool:
    return bool(kind.__flags__ & _CANNOT_BE_EDITED)


@cache
def slots(kind: type) -> list[str]:
    """The attributes that an object of this class keeps outside its `__dict__`."""
    names: list[str] = copyreg._slotnames(kind)  # type: ignore[attr-defined]
    return [*names, "default_factory"] if issubclass(kind, defaultdict) else names


@cache
def cached_attributes(kind: type) -> list[str]:
    """The attributes that a library computes on first use, such as the `edges` of a graph."""
    found = {name: inspect.getattr_static(kind, name, None) for name in dir(kind)}
    lazy = {name: each for name, each in found.items() if isinstance(each, cached_property)}
    return [name for name, each in lazy.items() if is_library(each.func.__module__)]
