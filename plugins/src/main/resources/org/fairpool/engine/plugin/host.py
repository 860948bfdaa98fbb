"""Runs a rule that is written in Python, for Fairpool. Conversation.java describes the messages."""

from __future__ import annotations

import ast
import difflib
import inspect
import os
import signal
import struct
import sys
import traceback
import types
from collections.abc import Callable, Iterable
from typing import Any

# Fairpool keeps the real streams, so that nothing the rule prints or reads can disturb it.
incoming = os.fdopen(os.dup(0), "rb", 1 << 16)
outgoing = os.fdopen(os.dup(1), "wb", 1 << 16)
os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
os.dup2(2, 1)

try:
    import numpy as np
except ImportError as missing:
    sys.exit(f"NumPy cannot be imported by {sys.executable} ({missing}); install it there")

POOL, COLUMN, WEIGHTS, SHARE, OBJECTION, ARGUMENTS = range(1, 7)
VALUES, TEXT, NEED, FAULT = range(1, 5)
FIELD_END, ROW_END = -1, -2
FUNCTIONS = {WEIGHTS: "weights", SHARE: "share", OBJECTION: "objection"}
SCALARS = ("size", "reserve", "year", "pool_return", "expected_return")
ARRAYS = (
    *("balance", "loss_on_death", "q", "expected_loss", "variance", "covariance_with_total"),
    *("age", "female", "state", "years_in_pool", "count"),
)
TYPES = {"female": bool, "state": int}


def receive() -> Any:
    head = incoming.read(8)
    if len(head) < 8:
        os._exit(0)
    return np.frombuffer(incoming.read(8 * int(struct.unpack("<d", head)[0])), "<f8")


def send(kind: int, values: Any) -> None:
    outgoing.write(struct.pack("<dd", kind, len(values)))
    outgoing.write(np.ascontiguousarray(values, "<f8").data)
    outgoing.flush()


def receive_rows() -> list[list[str]]:
    rows: list[list[str]] = []
    row: list[str] = []
    field: list[str] = []
    for code in receive().astype(int).tolist():
        if code == ROW_END:
            rows.append(row)
            row = []
        elif code == FIELD_END:
            row.append("".join(field))
            field = []
        else:
            field.append(chr(code))
    return rows


def send_rows(kind: int, rows: Iterable[Iterable[object]]) -> None:
    codes: list[int] = []
    for row in rows:
        for field in row:
            codes += [*map(ord, str(field)), FIELD_END]
        codes.append(ROW_END)
    send(kind, codes)


class UnknownColumnError(KeyError):
    """The members' data lack a column."""


class RuleError(Exception):
    """The rule broke a convention, at a line."""

    def __init__(self, message: str, line: int = 0) -> None:
        super().__init__(message)
        self.line = line


class Pool:
    """The members before anyone's fate is known. Each call gets its own copy of an array, and may change it."""

    def __init__(self, host: Host) -> None:
        self._host = host
        self.__dict__.update(host.scalars)

    def __getattr__(self, name: str) -> Any:
        if name not in ARRAYS:
            near = difflib.get_close_matches(name, ARRAYS + SCALARS, 1)
            advice = f"did you mean pool.{near[0]}? Read" if near else "read"
            raise AttributeError(f"the pool has no '{name}'; {advice} a column of your own as pool[\"{name}\"]")
        values = self.__dict__[name] = self._host.column(name).astype(TYPES.get(name, float))
        return values

    def __getitem__(self, name: str) -> Any:
        if not isinstance(name, str):
            raise TypeError("pool[...] takes a column's name; pick members from an array, as in pool.balance[0]")
        return getattr(self, name) if name in ARRAYS else self._host.column(name).copy()

    def __contains__(self, name: str) -> bool:
        try:
            self._host.column(name, "test")
        except UnknownColumnError:
            return False
        return True

    def __len__(self) -> int:
        return int(self._host.scalars["size"])


class Host:
    """One rule, its arguments, and the pool that it was last shown."""

    def __init__(self, path: str, source: str) -> None:
        self.path = path
        self.source = source
        self.rule = types.ModuleType("fairpool_rule")
        self.arguments: dict[str, dict[str, Any]] = {}
        self.scalars: dict[str, Any] = {}
        self.last_state = 1
        self.asked: list[str] = []
        self.columns: dict[str, Any] = {}
        self.defaults: dict[str, Any] = {}

    def load(self) -> list[list[object]]:
        self.rule.__file__ = self.path
        sys.modules[self.rule.__name__] = self.rule
        sys.path.append(os.path.dirname(os.path.abspath(self.path)))
        exec(compile(self.source, self.path, "exec", dont_inherit=True), vars(self.rule))
        found = vars(self.rule)
        rows: list[list[object]] = [["description", (self.rule.__doc__ or "").strip().split("\n")[0]]]
        rows += [["function", name, self.line_of(name)] for name in FUNCTIONS.values() if callable(found.get(name))]
        for flag in ("keeps_reserve", "takes_counts"):
            if not isinstance(found.get(flag, False), bool):
                raise RuleError(f"{flag} must be True or False", self.line_of(flag))
            rows += [[flag, self.line_of(flag)]] if found.get(flag) else []
        claims = found.get("claims", [])
        if not isinstance(claims, (list, tuple, set, frozenset)):
            claims = [claims]
        rows += [["claim", claim, self.line_of("claims")] for claim in claims]
        parameters = found.get("parameters", {})
        if not isinstance(parameters, dict):
            raise RuleError('parameters must be a dict, such as {"power": 0.5}', self.line_of("parameters"))
        return rows + [self.parameter(name, given) for name, given in parameters.items()]

    def parameter(self, name: str, given: Any) -> list[object]:
        line = self.line_of("parameters")
        facts = given if isinstance(given, dict) else {"default": given}
        value: Any = facts.get("default")
        self.defaults[name] = value
        try:
            if set(facts) - {"default", "min", "max", "help"}:
                raise ValueError
            if isinstance(value, (bool, str)):
                kind, values = ("flag", [str(value).lower()]) if isinstance(value, bool) else ("text", [value])
            else:
                kind = "numbers" if np.ndim(value) else "number"
                values = [float(number).hex() for number in (value if np.ndim(value) else [value])]
            bounds = [float(facts[end]).hex() if end in facts else "" for end in ("min", "max")]
        except (TypeError, ValueError):
            advice = "give a number, a text, True, False or a list of numbers, or a dict of default, min, max and help"
            raise RuleError(f"the parameter '{name}' has no usable default; {advice}", line) from None
        return ["parameter", name, line, kind, facts.get("help", ""), *bounds, *values]

    def configure(self, rows: list[list[str]]) -> None:
        """Gives each function the parameters that it names."""
        values: dict[str, Any] = {}
        for name, kind, *texts in rows:
            if kind == "number":
                number = float.fromhex(texts[0])
                whole = isinstance(self.defaults[name], int) and number.is_integer()
                values[name] = int(number) if whole else number
            elif kind == "numbers":
                values[name] = np.array([float.fromhex(text) for text in texts])
                values[name].flags.writeable = False
            else:
                values[name] = texts[0] == "true" if kind == "flag" else texts[0]
        for name in FUNCTIONS.values():
            function = getattr(self.rule, name, None)
            if callable(function):
                takes = inspect.signature(function).parameters
                takes_any = any(one.kind is one.VAR_KEYWORD for one in takes.values())
                self.arguments[name] = {key: value for key, value in values.items() if takes_any or key in takes}
        for key in values:
            if not any(key in taken for taken in self.arguments.values()):
                raise RuleError(f"no function of the rule takes the parameter '{key}'", self.line_of("parameters"))

    def column(self, name: str, *manner: str) -> Any:
        if name not in self.columns:
            send_rows(NEED, [[name, *manner]])
            answer = receive()
            if len(answer) == 0:
                raise UnknownColumnError(name)
            if int(answer[1]) == len(self.asked):
                self.asked.append(name)
            self.columns[name] = answer[2:]
        return self.columns[name]

    def answer(self, name: str, *given: Any) -> Any:
        function: Callable[..., Any] = getattr(self.rule, name)
        return function(Pool(self), *given, **self.arguments[name])

    def numbers(self, name: str, *given: Any) -> Any:
        result = self.answer(name, *given)
        size = self.scalars["size"]
        values = np.asarray(result)
        if values.dtype.kind not in "fiub" or np.ma.is_masked(result):
            problem = "None" if result is None else f"a {type(result).__name__} that is not all real numbers"
        elif values.shape != (size,):
            problem = f"an array of shape {values.shape}" if values.ndim > 1 else f"{values.size} number(s)"
            problem += "" if values.ndim else ", not in an array,"
        else:
            return values
        message = f"{name}() returned {problem} for {size} member(s); return one number for each"
        raise RuleError(message, self.line_of(name))

    def outcome(self, message: Any) -> Any:
        size = self.scalars["size"]
        state = message[2 + size :].astype(int)
        loss = message[2 : 2 + size].copy()
        return types.SimpleNamespace(total=message[1], loss=loss, state=state, died=state == self.last_state)

    def serve(self, message: Any) -> None:
        kind = int(message[0])
        if kind == SHARE:
            send(VALUES, self.numbers("share", self.outcome(message)))
        elif kind == COLUMN:
            self.columns[self.asked[int(message[1])]] = message[2:]
        elif kind == POOL:
            self.scalars = dict(zip(SCALARS, message[1:]), size=int(message[1]), year=int(message[3]))
            self.last_state = int(message[6])
            self.columns = {}
        elif kind == WEIGHTS:
            send(VALUES, self.numbers("weights"))
        elif kind == OBJECTION:
            reason = self.answer("objection")
            if reason is not None and not isinstance(reason, str):
                raise RuleError("objection() must return a text or None", self.line_of("objection"))
            send_rows(TEXT, [[reason]] if reason else [])
        else:
            self.configure(receive_rows())
            send_rows(TEXT, [])

    def line_of(self, name: str) -> int:
        """Where a name is set; for a function with one return statement, where that is."""
        line: int = self.origin()[1]
        for node in ast.parse(self.source).body:
            if isinstance(node, ast.FunctionDef) and node.name == name:
                returns = [inner.lineno for inner in ast.walk(node) if isinstance(inner, ast.Return)]
                line = returns[0] if len(returns) == 1 else node.lineno
            elif isinstance(node, ast.Assign) and any(getattr(to, "id", None) == name for to in node.targets):
                line = node.lineno
        return line

    def origin(self) -> Any:
        """The file of the user's code, and a line. A function that the Python client has packed gives its own."""
        return vars(self.rule).get("__origin__", (self.path, 0))

    def report(self, error: BaseException) -> None:
        file = self.origin()[0]
        lines = [at for frame, at in traceback.walk_tb(error.__traceback__) if frame.f_code.co_filename == file]
        line, message = lines[-1] if lines else 0, f"{type(error).__name__}: {error}"
        if isinstance(error, RuleError):
            line, message = error.line, str(error)
        elif isinstance(error, SyntaxError) and error.filename == self.path:
            line, message = error.lineno or 0, f"{type(error).__name__}: {error.msg}"
        elif isinstance(error, SystemExit):
            message = "it tried to exit; raise an exception instead"
        column = error.args[0] if isinstance(error, UnknownColumnError) else ""
        send_rows(FAULT, [[line, message.removesuffix(": "), column]])


def main() -> None:
    signal.signal(signal.SIGINT, signal.default_int_handler)
    outgoing.write(b"\0fairpool")
    outgoing.flush()
    host = Host(*receive_rows()[0])
    try:
        send_rows(TEXT, host.load())
    except BaseException as error:
        host.report(error)
    while True:
        try:
            message = receive()
        except KeyboardInterrupt:
            return
        try:
            host.serve(message)
        except BaseException as error:
            host.report(error)


main()
