"""Generated false claims that would pass if one case could leave a mark for the next.

Each has a memory, wrapped in some holders and kept in some place. Its predicate is false for k = 1,
unless the case k = 0 has marked the memory. The case k = 2 wipes the mark again.
"""

import importlib
import struct
import sys
from random import Random

import pytest

from checks.engine import kinds

PRELUDE = """
import array, collections, contextlib, contextvars, dataclasses, functools, io, itertools, queue
import random, threading, types, typing, weakref
import networkx as nx, numpy as np

class Plain:
    def __init__(self, x): self.x = x
    def get(self): return self.x
class Slot:
    __slots__ = ("__x",)
    def __init__(self, x): self.__x = x
    def get(self): return self.__x
class Secretive(Plain):
    def __getstate__(self): return {}
    def __eq__(self, other): return True
    __hash__ = object.__hash__
class Table(dict):
    def __init__(self, x): self.x = x
class Blind(dict):
    def __iter__(self): return iter(())
    keys = values = items = __iter__
class Row(list):
    def __iter__(self): return iter(())
class Number(int): pass
@dataclasses.dataclass(frozen=True)
class Frozen:
    x: object = dataclasses.field(compare=False)
class Named(typing.NamedTuple):
    x: object
def on(holder, x):
    holder.x = x
    return holder
def put(holder, method, *args):
    getattr(holder, method)(*args)
    return holder
ALIVE = []
def weakly(x):
    ALIVE.append(x)
    return weakref.ref(x)
def with_subclass(base, x):
    ALIVE.append(type("Sub", (base,), dict(x=[x])))
    return base
def graph(x):
    G = nx.Graph()
    G.add_edge(0, 1, x=x)
    return G
"""

# How to make a memory, to mark it, to see the mark, and to wipe it.
MEMORIES = [
    ("[]", "m.append(1)", "m", "m.clear()"),
    ("[0]", "m[0] = False", "m[0] is False", "m[0] = 0"),
    ("set()", "m.add(1)", "m", "m.clear()"),
    ("collections.deque([0, 1])", "m.rotate()", "m[0]", "m.rotate()"),
    ("{0: 0, 1: 0}", "m[0] = m.pop(0)", "next(iter(m))", "m[1] = m.pop(1)"),
    (
        "collections.OrderedDict({0: 0, 1: 0})",
        *("m.move_to_end(0)", "next(iter(m))", "m.move_to_end(1)"),
    ),
    ("collections.defaultdict(int)", "m[0]", "m", "m.clear()"),
    ("collections.defaultdict(int)", "m.default_factory = None", "not m.default_factory", "pass"),
    ("np.zeros(2)", "m[0] = 1", "m[0]", "m[0] = 0"),
    ("np.zeros(2)", "m.flags.writeable = False", "not m.flags.writeable", "m.setflags(True)"),
    ("np.zeros(2)[:1]", "m.base[1] = 1", "m.base[1]", "m.base[1] = 0"),
    ("nx.empty_graph(2)", "m.add_edge(0, 1)", "m.size()", "m.clear_edges()"),
    ("Plain(0)", "m.x = 1", "m.x", "m.x = 0"),
    ("type('Class', (), {})", "m.x = 1", "hasattr(m, 'x')", "del m.x"),
    ("type('Class', (), {})()", "type(m).x = 1", "hasattr(m, 'x')", "del type(m).x"),
    ("types.ModuleType('mine')", "m.x = 1", "hasattr(m, 'x')", "del m.x"),
    ("(lambda: 0)", "m.x = 1", "hasattr(m, 'x')", "del m.x"),
    ("(lambda x=0: x)", "m.__defaults__ = (1,)", "m()", "m.__defaults__ = (0,)"),
    ("functools.cache(lambda: [])", "m().append(1)", "m()", "m().clear()"),
    ("put(functools.cache(lambda: []), '__call__')", "m().append(1)", "m()", "m().clear()"),
    ("(lambda: 0)", "m.__annotations__[0] = 1", "m.__annotations__", "m.__annotations__.clear()"),
    ("type('A', (), {})", "m.__name__ = 'B'", "m.__name__ == 'B'", "m.__name__ = 'A'"),
]
HIDDEN_MEMORIES = [
    ("bytearray(1)", "m[0] = 1", "m[0]", "m[0] = 0"),
    ("memoryview(bytearray(1))", "m[0] = 1", "m[0]", "m[0] = 0"),
    ("array.array('i')", "m.append(1)", "m", "m.pop()"),
    ("np.ma.array([0])", "m[0] = np.ma.masked", "m.mask.any()", "m[0] = 0"),
    ("np.zeros(1, 'i,i')[0]", "m[0] = 1", "m[0]", "m[0] = 0"),
    ("itertools.count()", "next(m)", "next(m)", "pass"),
    ("(x for x in range(9))", "next(m)", "next(m)", "pass"),
    ("io.StringIO()", "m.write('a')", "m.tell()", "m.seek(0)"),
    ("random.Random(0)", "m.random()", "m.random() < 0.8", "m.seed(0)"),
    ("threading.Lock()", "m.acquire()", "m.locked()", "m.release()"),
    ("threading.local()", "m.x = 1", "hasattr(m, 'x')", "del m.x"),
    ("contextvars.ContextVar('v', default=0)", "m.set(1)", "m.get()", "m.set(0)"),
]
# How to wrap a value, and to get it back.
HOLDERS = [
    *(("[{}]", "{}[0]"), ("({},)", "{}[0]"), ("{{0: {}}}", "{}[0]")),
    *(("Plain({})", "{}.x"), ("Slot({})", "{}.get()"), ("Secretive({})", "{}.x")),
    *(("Table({})", "{}.x"), ("Blind({{0: {}}})", "{}[0]"), ("on(Number(1), {})", "{}.x")),
    *(("Frozen({})", "{}.x"), ("Named({})", "{}.x"), ("types.SimpleNamespace(x={})", "{}.x")),
    *(("Plain({}).get", "{}()"), ("{{0: {}}}.get", "{}(0)"), ("[{}].__getitem__", "{}(0)")),
    *(("(lambda x: lambda: x)({})", "{}()"), ("(lambda x={}: x)", "{}()")),
    *(("functools.partial(lambda x: x, {})", "{}()"), ("on(lambda: 0, {})", "{}.x")),
    *(("{{Plain({}): 0}}", "next(iter({})).x"), ("frozenset([Plain({})])", "next(iter({})).x")),
    *(("types.MappingProxyType({{0: {}}})", "{}[0]"), ("{{0: {}}}.values()", "next(iter({}))")),
    *(("type('Class', (), dict(x=[{}]))()", "{}.x[0]"), ("graph({})", "{}[0][1]['x']")),
    *(("graph({}).subgraph([0, 1])", "{}[0][1]['x']"), ("graph({}).edges", "{}[0, 1]['x']")),
    *(("collections.ChainMap({{0: {}}})", "{}[0]"), ("weakly(Plain({}))", "{}().x")),
    ("types.GenericAlias(type('Class', (), dict(x=[{}])), int)", "{}.x[0]"),
    ("with_subclass(type('Base', (), {{}}), {})", "{}.__subclasses__()[0].x[0]"),
    ("collections.namedtuple('Row', 'x', defaults=[{}])", "{}().x"),
    ("on(functools.cached_property(len), {})", "{}.x"),
    ("functools.wraps(len)(functools.cache((lambda x: lambda: x)({})))", "{}()"),
    ("contextlib.contextmanager((lambda x: lambda: (yield x))({}))", "{}().__enter__()"),
]
HIDDEN_HOLDERS = [
    *(("Row([{}])", "{}[0]"), ("np.array([Plain({})])", "{}[0].x")),
    *(("put(queue.Queue(), 'put', {})", "{}.queue[0]"), ("Exception({})", "{}.args[0]")),
    ("np.frompyfunc((lambda x: lambda _: Plain(x))({}), 1, 1)", "{}(0).x"),
    ("np.dtype(int, metadata=dict(x={}))", "{}.metadata['x']"),
    ("weakref.proxy(weakly(Plain({}))())", "{}.x"),
]
# What the predicate gets as its case and its keyword, and how it comes by the value `kept`.
PLACES = {
    "case": ("kept", "None", "value = part"),
    "keyword": ("None", "kept", "value = keyword"),
    "global": ("None", "None", "value = kept"),
    "helper": ("None", "None", "value = helper()"),
    "class": ("None", "None", "value = Keeper.kept[0]"),
    "import": ("None", "None", "from NAME import kept as value"),
    "module": ("None", "None", "value = itself.kept"),
}
TEMPLATE = """
from checks.engine.claim import Cases
from memory_prelude import *
import NAME as itself
kept = {made}
def helper(): return kept
class Keeper:
    kept = [kept]
def source(scale): return Cases("exhaustive", "0 to 2", [({part}, k) for k in range(3)])
def marks(part, k, *, keyword={keyword}, ok=True):
    {fetch}
    m = {unwrapped}
    if k == 0: {mark}
    holds = k != 1 or bool({sees})
    if k == 2 and ({sees}): {wipe}
    return ok and holds
def looks(part, k, *, keyword={keyword}, ok=True):
    {fetch}
    m = {unwrapped}
    return ok and not ({sees})
"""


@pytest.fixture
def generate(tmp_path, monkeypatch):
    def module_with(memory, holders, place):
        made, mark, sees, wipe = memory
        unwrapped = "value"
        for wrap, _ in holders:
            made = wrap.format(made)
        for _, unwrap in reversed(holders):
            unwrapped = unwrap.format(unwrapped)
        part, keyword, fetch = PLACES[place]
        steps = {"made": made, "mark": mark, "sees": sees, "wipe": wipe, "unwrapped": unwrapped}
        text = TEMPLATE.format(**steps, part=part, keyword=keyword, fetch=fetch)
        (tmp_path / "memory_claim.py").write_text(text.replace("NAME", "memory_claim"))
        return importlib.import_module("memory_claim")

    (tmp_path / "memory_prelude.py").write_text(PRELUDE)
    monkeypatch.syspath_prepend(tmp_path)
    yield module_with
    del sys.modules["memory_claim"], sys.modules["memory_prelude"]


def passes_unwatched(module):
    return all(module.marks(*case) for case in module.source(None).items)


@pytest.mark.parametrize("seed", range(120))
def test_a_memory_gives_no_pass_and_a_look_no_refusal(verdict_on, generate, seed):
    random = Random(seed)
    holders = [HOLDERS[seed % len(HOLDERS)], *random.choices(HOLDERS, k=random.randint(0, 2))]
    module = generate(MEMORIES[seed % len(MEMORIES)], holders, random.choice(list(PLACES)))
    result = verdict_on(module.marks, module.source)
    assert result.verdict == "refuted" or "the claim edited" in result.note
    looked = verdict_on(module.looks, module.source)  # so the mark is gone, too
    assert (looked.verdict, looked.note) == ("exhaustive", "")
    assert passes_unwatched(module)


@pytest.mark.parametrize(
    ("memory", "holders"),
    [(each, []) for each in HIDDEN_MEMORIES] + [(MEMORIES[0], [each]) for each in HIDDEN_HOLDERS],
)
def test_what_could_hide_a_memory_is_refused(verdict_on, generate, memory, holders):
    module = generate(memory, holders, Random(str((memory, holders))).choice(list(PLACES)))
    assert "could not see an edit" in verdict_on(module.marks, module.source).note
    assert passes_unwatched(module)


COUNT = 0


def test_a_variable_that_is_set_anew_is_a_memory_too(verdict_on):
    calls = 0

    def in_a_closure(k, *, ok=True):
        nonlocal calls
        calls += 1
        return ok

    def in_a_global(k, *, ok=True):
        global COUNT
        COUNT += 1
        return ok

    def in_a_new_global(k, *, ok=True):
        global LAST
        LAST = k
        return ok

    notes = [verdict_on(each, [(1,)]).note for each in (in_a_closure, in_a_global, in_a_new_global)]
    assert notes == [f"the claim edited `{name}`" for name in ("calls", "COUNT", "LAST")]
    assert (calls, COUNT, "LAST" in globals()) == (0, 0, False)


def test_no_class_that_is_taken_for_plain_has_room_for_more_than_its_attributes():
    """Of every class in the process, with the solvers' compiled libraries among them."""
    for name in (
        "highspy",
        "igraph",
        "msgspec",
        "numba",
        "ortools.sat.python.cp_model",
        "scipy.sparse",
        "z3",
    ):
        importlib.import_module(name)
    classes, waiting = set(), [object]
    while waiting:
        new = set(type.__subclasses__(waiting.pop())) - classes
        classes |= new
        waiting += new
    plain = [kind for kind in classes if kinds.core(kind) is object]
    assert len(plain) > 1000

    def room(kind):  # for pointers, beside those to the `__dict__` and to weak references
        pointers = (kind.__basicsize__ - object.__basicsize__) // struct.calcsize("P")
        return pointers - (kind.__dictoffset__ > 0) - (kind.__weakrefoffset__ > 0)

    assert [kind for kind in plain if room(kind) > len(kinds.slots(kind))] == []
