"""Turns a function of the user's session into a rule's file, with everything that it refers to."""

from __future__ import annotations

import base64
import contextlib
import dis
import functools
import inspect
import io
import marshal
import os
import pickle
import re
import sys
import types
from collections.abc import Callable, Iterator, Sequence
from typing import Any, TypeVar

import numpy as np

from fairpool import _unpack

Function = TypeVar("Function", bound=Callable[..., Any])


def rule(
    *, id: str | None = None, claims: Sequence[str] = (), keeps_reserve: bool = False, takes_counts: bool = False
) -> Callable[[Function], Function]:
    """Declares of a function what a rule's file would, as in ``@fairpool.rule(claims=["fair"])``."""

    def declare(function: Function) -> Function:
        vars(function).update(id=id, claims=claims, keeps_reserve=keeps_reserve, takes_counts=takes_counts)
        return function

    return declare


def plain(function: Any) -> Any:
    """The function within a partial or a decorator."""
    return inspect.unwrap(getattr(function, "func", function))


def name_of(function: Callable[..., Any]) -> str:
    name = getattr(plain(function), "id", None) or getattr(plain(function), "__name__", "rule")
    return re.sub(r"[\W_]+", "-", str(name)).strip("-") or "rule"


def origin_of(function: Callable[..., Any]) -> str:
    """The script or notebook cell that defined it."""
    return str(getattr(getattr(plain(function), "__code__", None), "co_filename", name_of(function)))


def source_of(function: Callable[..., Any]) -> str:
    """A function of the pool gives weights, and one of the pool and the outcome gives credits."""
    takes = inspect.signature(function).parameters.values()
    required = [one for one in takes if one.default is one.empty and one.kind < one.VAR_POSITIONAL]
    if len(required) not in (1, 2):
        raise TypeError("a rule takes (pool) or (pool, outcome), and any other argument needs a default")
    defaults = {one.name: one.default.item() if isinstance(one.default, np.generic) else one.default for one in takes}
    declared = {
        "__doc__": inspect.getdoc(plain(function)),
        "__origin__": (origin_of(function), getattr(getattr(plain(function), "__code__", None), "co_firstlineno", 0)),
        "weights" if len(required) == 1 else "share": function,
        "parameters": {
            name: value
            for name, value in defaults.items()
            if isinstance(value, (int, str)) or (isinstance(value, float) and np.isfinite(value))
        },
    }
    for name in ("claims", "keeps_reserve", "takes_counts"):
        if hasattr(plain(function), name):
            declared[name] = getattr(plain(function), name)
    buffer = io.BytesIO()
    try:
        Packer(buffer, plain(function).__module__).dump(declared)
    except (pickle.PicklingError, TypeError, AttributeError) as error:
        raise TypeError(
            f"'{name_of(function)}' refers to something that another process cannot have: {error}"
        ) from None
    path = [os.path.abspath(folder) for folder in sys.path]
    packed = base64.b64encode(buffer.getvalue()).decode()
    return f"{inspect.getsource(_unpack)}\n\nglobals().update(unpack({packed!r}, {sys.version_info[:2]}, {path!a}))\n"


def instructions(code: types.CodeType) -> Iterator[dis.Instruction]:
    yield from dis.get_instructions(code)
    for constant in code.co_consts:
        if isinstance(constant, types.CodeType):
            yield from instructions(constant)


class Packer(pickle.Pickler):
    """Pickles the session's own functions whole, and a library's by name."""

    def __init__(self, file: io.BytesIO, home: str) -> None:
        super().__init__(file, protocol=4)
        self.homes = ("__main__", home)

    def reducer_override(self, value: Any) -> Any:
        if isinstance(value, types.ModuleType):
            return _unpack.import_module, (value.__name__,)
        if hasattr(value, "cache_info") and hasattr(value, "__wrapped__") and value.__module__ in self.homes:
            return functools.cache, (value.__wrapped__,)
        if isinstance(value, type) and value.__module__ == "__main__":
            raise TypeError(f"the class {value.__name__} is defined in this session; move it to a module")
        if isinstance(value, types.FunctionType) and (value.__module__ in self.homes or "<" in value.__qualname__):
            made = (marshal.dumps(value.__code__), value.__module__)
            return _unpack.empty_function, made, self.state(value), None, None, _unpack.fill_function
        return NotImplemented

    @staticmethod
    def state(function: types.FunctionType) -> dict[str, Any]:
        steps = list(instructions(function.__code__))
        read = {step.argval for step in steps if step.opname in ("LOAD_GLOBAL", "LOAD_NAME")}
        names = {step.argval for step in steps if isinstance(step.argval, str)}
        known = {name: value for name, value in function.__globals__.items() if name in read}
        closure = {}
        for place, cell in enumerate(function.__closure__ or ()):
            with contextlib.suppress(ValueError):  # A variable that is not yet set.
                closure[place] = cell.cell_contents
        # scipy.stats.norm needs scipy.stats imported, though the function refers only to scipy.
        roots = {value.__name__ for value in (*known.values(), *closure.values()) if inspect.ismodule(value)}
        submodules = [
            module
            for name, module in list(sys.modules.items())
            if name.partition(".")[0] in roots and names.issuperset(name.split(".")[1:])
        ]
        return {
            "submodules": submodules,
            "globals": known,
            "closure": closure,
            "attributes": vars(function),
            "defaults": (function.__defaults__, function.__kwdefaults__),
        }
