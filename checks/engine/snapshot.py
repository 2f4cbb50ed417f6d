"""All that some values can reach, copied so that any later edit is seen and can be undone."""

import builtins
import gc
import weakref
from collections.abc import Callable, Iterable
from functools import cached_property, partial
from types import FunctionType, ModuleType
from typing import Any

import numpy as np

from checks.engine import kinds
from checks.engine.code import global_names
from checks.engine.copies import ArrayCopy, ClassCopy, CollectionCopy, Copies, DictCopy, Variables
from checks.engine.imports import imported_modules, is_a_lookup
from checks.engine.libraries import is_library_namespace, is_part_of_a_library
from checks.engine.sealed import NEVER_EDITED
from checks.engine.trial import refuse


class Snapshot:
    """Copies of all that the values reach: from a container its members, from an object its
    attributes and its class, and from a function the variables that it names.

    The search stops at the libraries, and refuses what is of none of the `kinds`. Many snapshots
    may meet the same classes, and can leave them to one other.
    """

    def __init__(
        self, values: Iterable[tuple[str, object]], for_classes: "Snapshot | None" = None
    ) -> None:
        self._for_classes = for_classes
        self._copies = Copies()
        self._seen: dict[int, object] = {}  # by id, which stays taken as long as it is here
        self._waiting: list[tuple[str, object]] = []
        self._forgetters: list[Callable[[], None]] = []  # each takes what is new out of a cache
        self._add(values)

    def is_intact(self) -> bool:
        """Whether all is as it was, the caches too."""
        return self._copies.are_intact()

    def roll_back(self, *, caches_may_grow: bool = True) -> list[str]:
        """Put all back as it was, and name what was edited."""
        if self.is_intact():
            return []
        edited = [] if caches_may_grow else self._copies.put_back()
        for forget in self._forgetters:
            forget()
        return edited if self.is_intact() else self._copies.put_back()

    def _add(self, values: Iterable[tuple[str, object]]) -> None:
        self._waiting += values
        while self._waiting:
            name, value = self._waiting.pop()
            if type(value) not in NEVER_EDITED and id(value) not in self._seen:
                self._seen[id(value)] = value
                self._visit(value, name)

    def _follow(self, values: Iterable[object], name: str) -> None:
        self._waiting += [(name, each) for each in values if type(each) not in NEVER_EDITED]

    def _visit(self, value: Any, name: str) -> None:
        kind: type = type(value)
        if is_a_lookup(value):
            refuse(f"`{name}` finds code or variables by their name, which cannot be followed")
        elif kind is tuple or kind is frozenset:  # the commonest kinds first
            self._follow(value, name)
        elif kind is dict:
            self._follow(self._copies.add(DictCopy(value), name), name)
        elif kinds.is_inert(value):
            pass
        elif not kinds.is_transparent(kind):
            refuse(f"`{name}` holds a {kind.__name__}, which runs code when the engine looks at it")
        elif is_part_of_a_library(value):
            pass
        elif kind is FunctionType:
            self._visit_function(value, name)
        elif kind is cached_property:
            self._copies.add(DictCopy(vars(value)), name)
            self._follow([each for key, each in vars(value).items() if key != "lock"], name)
        elif issubclass(kind, type):
            self._visit_class(value)
        elif kind is ModuleType:
            if not is_library_namespace(vars(value)):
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
            return [weakref.ref.__call__(value), *gc.get_referents(value)]
        if core in kinds.HOLDERS or core.__module__ == "typing":  # what annotations are made of
            return gc.get_referents(value)
        if core in kinds.DICTS:
            return self._copies.add(DictCopy(value, core), name)
        if kind in kinds.COLLECTIONS:
            return self._copies.add(CollectionCopy(value), name)
        if kind is np.ndarray and kinds.is_inert(value.dtype):
            self._copies.add(ArrayCopy(value), name)
            return [value.base]  # the array of which it is a view
        if kind is not kinds.CACHED_FUNCTION:
            refuse(f"`{name}` holds a {kind.__name__}, in which the engine could not see an edit")
        inside = gc.get_referents(value)  # `__wrapped__` may have been set to something else
        wrapped = [each for each in inside if callable(each) and not isinstance(each, type)]
        return [*wrapped, self._cached_results(value, name)]

    def _cached_results(self, function: Any, name: str) -> dict[Any, Any]:
        """The dict behind `functools.cache`. With a size limit it is tied to a hidden list."""
        limit, size = function.cache_info().maxsize, function.cache_info().currsize
        if size and limit is not None:
            refuse(f"`{name}` has results in a cache with a size limit; use `functools.cache`")
        dicts = [each for each in gc.get_referents(function) if type(each) is dict]
        [results] = (each for each in dicts if each is not vars(function))
        forget = partial(_drop_newest, results, size) if size else function.cache_clear
        self._forgetters.append(forget)
        return results

    def _visit_attributes(self, value: Any, name: str) -> None:
        kind: type = type(value)
        fields = kinds.slots(kind)
        if not kinds.is_built_in(kind):
            fields = [*fields, "__class__"]
        if kind.__dictoffset__:
            fields = [*fields, "__dict__"]
            if unset := [each for each in kinds.cached_properties(kind) if each not in vars(value)]:
                self._forgetters.append(partial(_drop, vars(value), unset))
        self._visit_fields(value, fields, name)

    def _visit_fields(self, owner: object, fields: Iterable[str], name: str) -> None:
        for field in fields:
            self._follow(self._copies.add_attribute(owner, field, name), name)

    def _visit_class(self, kind: type) -> None:
        name = kind.__name__
        if self._for_classes is not None:
            self._for_classes._add([(name, kind)])
        elif not kinds.is_built_in(kind):
            unset = [each for each in kinds.CACHED_IN_A_CLASS if each not in vars(kind)]
            self._forgetters.append(partial(_drop_from_class, kind, unset))
            self._follow(self._copies.add(ClassCopy(kind), name), name)
            self._visit_fields(kind, kinds.FIELDS_OF_A_CLASS, name)
            self._follow(type.__subclasses__(kind), name)

    def _visit_function(self, function: FunctionType, name: str) -> None:
        code = function.__code__
        self._visit_fields(function, kinds.FIELDS_OF_A_FUNCTION, name)
        self._waiting += (function.__kwdefaults__ or {}).items()  # under their own names
        for outer, cell in zip(code.co_freevars, function.__closure__ or (), strict=True):
            if not gc.get_referents(cell):
                refuse(f"{function.__name__} names `{outer}`, which has no value yet")
            self._visit_fields(cell, ["cell_contents"], outer)
        if is_library_namespace(function.__globals__):
            return
        for each in global_names(code):
            self._visit_fields(Variables(function.__globals__), [each], each)
            if each not in function.__globals__:
                self._follow([getattr(builtins, each, None)], each)
        self._follow(imported_modules(function), name)

    def _visit_variables(self, variables: dict[str, Any]) -> None:
        """All variables of a module, where any of them may be meant."""
        if "__warningregistry__" not in variables:  # which the first warning adds
            self._forgetters.append(partial(_drop, variables, ["__warningregistry__"]))
        self._copies.add(DictCopy(variables), variables["__name__"])
        self._waiting += [item for item in variables.items() if item[0] not in kinds.OF_THE_IMPORT]


def _drop(attributes: dict[str, Any], names: list[str]) -> None:
    for name in names:
        attributes.pop(name, None)


def _drop_from_class(kind: type, names: list[str]) -> None:
    for name in vars(kind).keys() & names:
        type.__delattr__(kind, name)


def _drop_newest(results: dict[Any, Any], size: int) -> None:
    while len(results) > size:
        results.popitem()
