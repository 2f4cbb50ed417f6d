"""All that some values can reach, copied so that any later edit is seen and can be undone."""

import gc
import weakref
from collections.abc import Callable, Iterable
from functools import cached_property
from types import FunctionType, ModuleType
from typing import Any

import numpy as np

from checks.engine import kinds
from checks.engine.code import global_names, imported_modules
from checks.engine.copies import ArrayCopy, ClassCopy, CollectionCopy, Copies, DictCopy, Variables
from checks.engine.libraries import is_library, is_part_of_a_library
from checks.engine.sealed import Sealed
from checks.engine.trial import refuse

_NOTHING_TO_WATCH = {*kinds.CONSTANTS, Sealed}


class Snapshot:
    """Copies of all that the values reach: from a container its members, from an object its
    attributes and its class, and from a function the variables that it names.

    The search stops at the libraries. A cache is not copied but emptied, at each `check`.
    """

    def __init__(self, values: Iterable[tuple[str, object]], classes: "Snapshot | None" = None):
        self._classes = classes  # one snapshot can hold the classes for many others
        self._copies = Copies()
        self._seen: dict[int, object] = {}  # by id, which stays taken as long as it is here
        self._waiting: list[tuple[str, object]] = []
        self._forgetters: list[Callable[[], None]] = []
        self._lazy: list[tuple[dict[str, Any], list[str]]] = []  # attributes, and the cached ones
        self.add(values)

    def add(self, values: Iterable[tuple[str, object]]) -> None:
        """Copy what these named values reach, as far as it is new."""
        self._waiting += values
        while self._waiting:
            name, value = self._waiting.pop()
            if type(value) not in _NOTHING_TO_WATCH and id(value) not in self._seen:
                self._seen[id(value)] = value
                self._visit(value, name)

    def check(self, *, put_back: bool = True) -> None:
        """Empty the caches, and refuse the claim if anything was edited."""
        for forget in self._forgetters:
            forget()
        for attributes, cached in self._lazy:
            _drop(attributes, cached)
        if not self._copies.are_intact():
            name = self._copies.edited()[0]
            if put_back:
                self._copies.put_back()
            refuse(f"the claim edited `{name}`")

    def _follow(self, values: Iterable[object], name: str) -> None:
        self._waiting += [(name, each) for each in values if type(each) not in _NOTHING_TO_WATCH]

    def _visit(self, value: Any, name: str) -> None:
        kind = type(value)
        if kind is tuple or kind is frozenset:  # the commonest kinds first
            self._follow(value, name)
        elif kind is dict:
            self._follow(self._copies.add(DictCopy(value), name), name)
        elif issubclass(kind, kinds.INERT) or (callable(value) and is_part_of_a_library(value)):
            pass
        elif kind is FunctionType:
            self._visit_function(value, name)
        elif kind is cached_property:
            self._follow([value.func], name)
        elif issubclass(kind, type):
            self._visit_class(value)
        elif kind is ModuleType:
            if not is_library(value.__name__):
                self._visit_variables(vars(value))
        else:
            self._follow(self._content(value, name), name)
            self._visit_attributes(value, name)

    def _content(self, value: Any, name: str) -> Iterable[object]:
        """Copy what the object holds besides attributes, and return it."""
        kind: type = type(value)
        core = kinds.core(kind)
        if core in kinds.CONSTANTS or core in kinds.RECORDS:
            return []
        if core is weakref.ref:
            return [weakref.ref.__call__(value)]
        if core in kinds.HOLDERS:
            return gc.get_referents(value)
        if core in kinds.DICTS:
            return self._copies.add(DictCopy(value, core), name)
        if kind in kinds.COLLECTIONS:
            return self._copies.add(CollectionCopy(value), name)
        if kind is np.ndarray and not value.dtype.hasobject:
            self._copies.add(ArrayCopy(value), name)
            return [value.base]  # the array of which it is a view
        if kind is not kinds.CACHED_FUNCTION:
            refuse(f"`{name}` holds a {kind.__name__}, in which the engine could not see an edit")
        value.cache_clear()
        self._forgetters.append(value.cache_clear)
        return []

    def _visit_attributes(self, value: Any, name: str) -> None:
        kind: type = type(value)
        fields = kinds.slots(kind)
        if not kinds.is_built_in(kind):
            self._copies.add_attribute(value, "__class__", name)
            self._follow([kind], name)
        if kind.__dictoffset__:
            fields = ["__dict__", *fields]
            if cached := kinds.cached_attributes(kind):
                _drop(vars(value), cached)
                self._lazy.append((vars(value), cached))
        for field in fields:
            self._follow(self._copies.add_attribute(value, field, name), name)

    def _visit_class(self, kind: type) -> None:
        if kinds.is_built_in(kind):
            return
        if self._classes is not None:
            self._classes.add([(kind.__name__, kind)])
            return
        kinds.slots(kind), kind.__annotations__  # Python stores both in the class on first use
        self._follow(self._copies.add(ClassCopy(kind), kind.__name__), kind.__name__)
        self._follow([*kind.__bases__, type(kind)], kind.__name__)

    def _visit_function(self, function: FunctionType, name: str) -> None:
        code = function.__code__
        for field in ("__code__", "__defaults__", "__kwdefaults__", "__dict__"):
            self._follow(self._copies.add_attribute(function, field, name), name)
        self._waiting += (function.__kwdefaults__ or {}).items()  # under their own names
        for outer, cell in zip(code.co_freevars, function.__closure__ or (), strict=True):
            self._follow(self._copies.add_attribute(cell, "cell_contents", outer), outer)
        if is_library(function.__globals__.get("__name__", "")):
            return
        names = global_names(code)
        if {"globals", "eval", "exec"}.intersection(names):
            self._visit_variables(function.__globals__)
        variables = Variables(function.__globals__)
        for each in names:
            self._follow(self._copies.add_attribute(variables, each, each), each)
        self._follow(imported_modules(function), name)

    def _visit_variables(self, variables: dict[str, Any]) -> None:
        """All variables of a module, where any of them may be meant."""
        variables.setdefault("__warningregistry__", {})  # or else the first warning would add it
        self._copies.add(DictCopy(variables), variables.get("__name__", "globals()"))
        self._waiting += [item for item in variables.items() if not item[0].startswith("__")]


def _drop(attributes: dict[str, Any], names: list[str]) -> None:
    for name in names:
        attributes.pop(name, None)
