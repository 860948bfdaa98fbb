"""A rule that was defined in a Python session, packed by the fairpool package."""

from __future__ import annotations

import base64
import importlib
import io
import marshal
import pickle
import sys
import types
from typing import Any

# This file is the start of each packed rule's, so that an interpreter need not import the package, or pandas.


def empty_function(code: bytes, module: str) -> Any:
    compiled = marshal.loads(code)
    cells = tuple(types.CellType() for _ in compiled.co_freevars)
    return types.FunctionType(compiled, {"__builtins__": __builtins__, "__name__": module}, None, None, cells)


def fill_function(function: Any, state: dict[str, Any]) -> None:
    function.__globals__.update(state["globals"])
    function.__dict__.update(state["attributes"])
    function.__defaults__, function.__kwdefaults__ = state["defaults"]
    for place, value in state["closure"].items():
        function.__closure__[place].cell_contents = value


def import_module(name: str) -> Any:
    return importlib.import_module(name)


class Unpickler(pickle.Unpickler):
    def find_class(self, module: str, name: str) -> Any:
        return globals()[name] if module == "fairpool._unpack" else super().find_class(module, name)


def unpack(packed: str, version: tuple[int, int], path: list[str]) -> Any:
    if sys.version_info[:2] != version:
        raise RuntimeError(f"this function was packed by Python {version}, and needs the same version to run")
    sys.path += [folder for folder in path if folder not in sys.path]
    return Unpickler(io.BytesIO(base64.b64decode(packed))).load()
