"""Shallow copies of many objects, which can be held against the originals in one quick pass."""

from collections import deque
from collections.abc import Iterable, Iterator, MutableMapping
from itertools import chain, repeat
from operator import is_
from typing import Any, Protocol

import numpy as np

_ABSENT = object()  # the value of an attribute that is not set
_END = (object(),)  # closes a copy, so that a member cannot move to the next one unseen


class _Copy(Protocol):
    """What one object held at first. Going through its `views` shows what it holds now."""

    views: list[Iterable[Any]]

    def put_back(self) -> None: ...


class DictCopy:
    """Of a dict, or of a subclass whose own methods are not to be relied on."""

    def __init__(self, value: Any, kind: Any = dict) -> None:
        self.value, self.kind, self.before = value, kind, list(kind.items(value))
        self.views = [kind.keys(value), kind.values(value)]

    def put_back(self) -> None:
        self.kind.clear(self.value)
        for key, member in self.before:
            self.kind.__setitem__(self.value, key, member)


class CollectionCopy:
    """Of a list, a deque or a set."""

    def __init__(self, value: list[Any] | deque[Any] | set[Any]) -> None:
        self.value, self.before = value, list(value)
        self.views: list[Iterable[Any]] = [value]

    def put_back(self) -> None:
        self.value.clear()
        if isinstance(self.value, set):
            self.value.update(self.before)
        else:
            self.value.extend(self.before)


class ClassCopy:
    """Of the attributes of a class."""

    def __init__(self, value: type) -> None:
        self.value, self.before = value, dict(vars(value))
        self.views: list[Iterable[Any]] = [vars(value).keys(), vars(value).values()]

    def put_back(self) -> None:
        for name in {*vars(self.value), *self.before}:
            member = self.before.get(name, _ABSENT)
            if vars(self.value).get(name, _ABSENT) is not member:
                _set(self.value, name, member)


class ArrayCopy:
    """Of an array of numbers. Its one view shows whether the array is as it was."""

    def __init__(self, value: np.ndarray[Any, Any]) -> None:
        self.value = value
        self.before = self._state()
        self.views: list[Iterable[Any]] = [self]

    def __iter__(self) -> Iterator[bool]:
        yield self._state() == self.before

    def _state(self) -> tuple[tuple[int, ...], np.dtype[Any], bool, bytes]:
        return self.value.shape, self.value.dtype, self.value.flags.writeable, self.value.tobytes()

    def put_back(self) -> None:
        shape, dtype, writeable, content = self.before
        before = np.frombuffer(content, dtype).reshape(shape)
        if self._state()[:3] == (shape, dtype, True):
            self.value[...] = before
        else:
            state: Any = before.__reduce__()[2]
            self.value.__setstate__(state)  # as if it were unpickled
        self.value.setflags(write=writeable)


class Variables:
    """Shows the entries of a dict, such as the globals of a function, as attributes."""

    def __init__(self, entries: MutableMapping[str, Any]) -> None:
        self.__dict__ = entries  # type: ignore[assignment]


class Copies:
    """Copies of containers and of single attributes, each with the name under which it was met.

    The members of all containers stand in one flat list, and all attributes in another, so that
    comparing them takes no loop in Python. Members are compared with `is`: one that can change has
    a copy of its own.
    """

    def __init__(self) -> None:
        self._copies: list[tuple[_Copy, list[Any], str]] = []
        self._views: list[Iterable[Any]] = []
        self._members: list[Any] = []
        # Attribute number i is `_fields[i]` of `_owners[i]`. It was `_values[i]`.
        self._owners: list[object] = []
        self._fields: list[str] = []
        self._values: list[Any] = []
        self._names: list[str] = []

    def add(self, copy: _Copy, name: str) -> list[Any]:
        """Keep this copy. Returns the members."""
        members = list(chain(*copy.views))
        self._copies.append((copy, members, name))
        self._views += *copy.views, _END
        self._members += *members, *_END
        return members

    def add_attribute(self, owner: object, field: str, name: str) -> list[Any]:
        """Note the value of this attribute. Returns it, or nothing if it is not set."""
        value = getattr(owner, field, _ABSENT)
        self._owners.append(owner)
        self._fields.append(field)
        self._values.append(value)
        self._names.append(name)
        return [] if value is _ABSENT else [value]

    def are_intact(self) -> bool:
        """Whether everything holds the very objects that it held."""
        # A container that has grown or shrunk shows at its _END.
        members = chain.from_iterable(self._views)
        values = map(getattr, self._owners, self._fields, repeat(_ABSENT))
        return all(map(is_, members, self._members)) and all(map(is_, values, self._values))

    def put_back(self) -> list[str]:
        """Undo all edits. Returns the names of what was edited."""
        edited = []
        attributes = zip(self._owners, self._fields, self._values, self._names, strict=True)
        for owner, field, value, name in attributes:
            if getattr(owner, field, _ABSENT) is not value:
                edited.append(name)
                _set(owner, field, value)
        for copy, members, name in self._copies:
            if not all(map(is_, chain(*copy.views, _END), chain(members, _END))):
                edited.append(name)
                copy.put_back()
        return edited


def _set(owner: Any, field: str, value: object) -> None:
    """Without asking the owner's class, which may be frozen."""
    plain: Any = type if isinstance(owner, type) else object
    if value is _ABSENT:
        plain.__delattr__(owner, field)
    else:
        plain.__setattr__(owner, field, value)
