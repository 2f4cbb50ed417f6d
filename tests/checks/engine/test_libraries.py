"""What the engine trusts, and the ways to a module that it cannot follow."""

import builtins
import importlib
import re
import sys

import pytest

from checks.engine.imports import imported_modules
from checks.engine.libraries import is_library

SIZES, SYSTEM, LOAD = [1, 2, 3], sys, [importlib.import_module]


@pytest.mark.parametrize(
    "find",
    [
        lambda: sys.modules[__name__],
        lambda: importlib.import_module(__name__),
        lambda: SYSTEM.modules[__name__],
        lambda: LOAD[0](__name__),
        lambda: globals()["SYSTEM"],
        lambda: eval("SYSTEM"),
        lambda: builtins.globals()["SYSTEM"],
    ],
)
def test_what_is_looked_up_by_name_is_refused(verdict_on, find):
    def looks(k, *, ok=True):
        return ok and k in find().SIZES

    assert re.search("by (its|their) name", verdict_on(looks, [(1,)]).note)


@pytest.mark.parametrize("name", ["tabnanny", "generators"])
def test_a_module_is_not_trusted_for_its_name(tmp_path, monkeypatch, name):
    (tmp_path / f"{name}.py").write_text("")
    assert is_library.__wrapped__(name)
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, name, raising=False)
    assert not is_library.__wrapped__(name)


def test_a_function_is_not_trusted_for_the_name_of_its_module(verdict_on):
    variables = {"__name__": "random", "seen": []}
    exec("def remembers(k, *, ok=True): return seen.append(k) is None and ok", variables)
    assert verdict_on(variables["remembers"], [(1,)]).note == "the claim edited `seen`"


@pytest.mark.parametrize("can_be_found", [True, False])
def test_the_engine_imports_nothing_for_a_claim(verdict_on, tmp_path, monkeypatch, can_be_found):
    (tmp_path / "plugin_of_a_claim.py").write_text("")
    if can_be_found:
        monkeypatch.syspath_prepend(tmp_path)

    def imports(k, *, ok=True):
        if k > 5:
            import plugin_of_a_claim  # noqa: F401
        return ok

    assert "at the top of the file" in verdict_on(imports, [(1,)]).note
    assert "plugin_of_a_claim" not in sys.modules


def test_an_import_of_the_engine_does_not_hide_the_package_around_it():
    def imports():
        import checks.engine.trial  # noqa: F401

    assert list(imported_modules(imports)) == [sys.modules["checks"]]
