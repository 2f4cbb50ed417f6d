"""The build: compile each module that has a .pxd file, and stamp the commit for provenance.

The compiled files are put beside their sources, so a checkout that was installed once is fast too.
`python hatch_build.py` compiles again what has changed.

Without a C compiler, the modules stay plain Python and the package `planarity` is left out. With a
compiler, any error in compiling stops the build.
"""

import os
import runpy
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface
from hatchling.metadata.plugin.interface import MetadataHookInterface
from setuptools import Distribution, Extension

DIRECTIVES = {
    "language_level": 3,
    "annotation_typing": False,
    "infer_types": True,
    "cdivision": True,
    "autotestdict": False,
}


@cache
def can_compile() -> bool:
    """Whether a tiny extension compiles. That takes a C compiler and the headers of Python."""
    with TemporaryDirectory() as folder:
        source = Path(folder, "probe.c")
        source.write_text("#include <Python.h>\nPyMODINIT_FUNC PyInit_probe(void) { return 0; }\n")
        try:
            _build([Extension("probe", [str(source)])], build_lib=folder, build_temp=folder)
        except Exception:  # each system has its own error for a missing compiler
            return False
    return True


def compile_in_place() -> list[str]:
    """Returns the compiled files and their record. Call it from the root of the source."""
    from Cython.Build import cythonize

    # bcast cannot be imported before it is built, so this one file is run on its own.
    record = runpy.run_path(os.path.abspath("bcast/internal/compiled.py"))
    for path in record["edited"]() if record["RECORD"].exists() else ():
        path.touch()  # Cython goes by dates, and a file that was put back may have an old one
    sources = [path.with_suffix("") for path in sorted(Path("bcast").rglob("*.pxd"))]
    flags = [] if os.name == "nt" else ["-O3", "-g0"]
    modules = [
        Extension(".".join(path.parts), [f"{path}.py"], extra_compile_args=flags)
        for path in sources
        if path.name != "native"  # which becomes a part of the others
    ]
    in_c = cythonize(modules, build_dir="build/c", compiler_directives=DIRECTIVES, quiet=True)
    built = _build(in_c, inplace=True, parallel=os.cpu_count())
    record["write_record"]()
    return [Path(os.path.relpath(path)).as_posix() for path in (*built, record["RECORD"])]


def _build(modules: list[Extension], **options: object) -> list[str]:
    command = Distribution({"ext_modules": modules}).get_command_obj("build_ext")
    vars(command).update(options)
    command.ensure_finalized()
    command.run()
    return [command.get_ext_fullpath(module.name) for module in modules]


class Dependencies(MetadataHookInterface):
    """`planarity` has no wheels, so we ask for it only where it can be compiled.

    A build hook could add it too, but uv reads the dependencies before it runs build hooks.
    """

    def update(self, metadata: dict[str, Any]) -> None:
        is_for_others = "CIBUILDWHEEL" in os.environ  # who may have no compiler
        more = self.config["with-a-compiler"] if can_compile() and not is_for_others else []
        metadata["dependencies"] = [*self.config["dependencies"], *more]


class Hook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if self.target_name == "wheel" and can_compile():
            build_data["artifacts"] += compile_in_place()
            build_data.update(pure_python=False, infer_tag=True)
        if version != "editable":  # which asks git at each run
            module = runpy.run_path(str(Path(self.root, "checks/results/commit.py")))
            self._scratch = TemporaryDirectory()
            stamp = Path(self._scratch.name, "commit.txt")
            stamp.write_text(module["commit"](), "ascii")
            build_data["force_include"][str(stamp)] = module["STAMP"]


if __name__ == "__main__":
    compile_in_place()
