"""The build: compile each module that has a .pxd file, and stamp the commit for provenance.

The compiled files are put beside their sources, so a checkout that was installed once is fast too.
`python hatch_build.py` compiles again what has changed.
"""

import os
import runpy
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

DIRECTIVES = {
    "language_level": 3,
    "annotation_typing": False,
    "infer_types": True,
    "cdivision": True,
    "autotestdict": False,
}


def compile_in_place() -> list[str]:
    """Returns the compiled files and their record. Call it from the root of the source."""
    from Cython.Build import cythonize
    from setuptools import Distribution, Extension

    # bcast cannot be imported before it is built, so this one file is run on its own.
    record = runpy.run_path(os.path.abspath("bcast/internal/compiled.py"))
    for path in record["edited"]() if record["RECORD"].exists() else ():
        path.touch()  # Cython goes by dates, and a file that was put back may have an old one
    sources = [path.with_suffix("") for path in sorted(Path("bcast").rglob("*.pxd"))]
    modules = [
        Extension(".".join(path.parts), [f"{path}.py"], extra_compile_args=["-O3", "-g0"])
        for path in sources
        if path.name != "native"  # which becomes a part of the others
    ]
    in_c = cythonize(modules, build_dir="build/c", compiler_directives=DIRECTIVES, quiet=True)
    command = Distribution({"ext_modules": in_c}).get_command_obj("build_ext")
    command.inplace, command.parallel = True, os.cpu_count()
    command.ensure_finalized()
    command.run()
    record["write_record"]()
    built = [command.get_ext_fullpath(module.name) for module in in_c]
    return [os.path.relpath(path) for path in (*built, record["RECORD"])]


class Hook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if self.target_name == "wheel":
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
