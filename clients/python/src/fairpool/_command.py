"""Turns Python's values into files and options, and runs the jar."""

from __future__ import annotations

import hashlib
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import warnings
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from fairpool import _functions
from fairpool._result import Result

PLUGIN_FILES = (".py", ".r", ".java", ".jar")
DATA_FILES = (".csv", ".tsv", ".txt", ".xlsx", ".xls", ".xml")
RULE_KEYS = ("rule", "fallbackRule", "secondRule")
JOINED_OPTIONS = ("rules", "plans", "models", "between")


class FairpoolError(Exception):
    """Fairpool refused the input, or a rule failed. The message says where and why."""


class FairpoolWarning(UserWarning):
    """Something in a result should be looked into."""


def launch(arguments: list[str]) -> subprocess.CompletedProcess[str]:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        raise FairpoolError("Fairpool needs Java 17 or later; install it, or set JAVA_HOME to it")
    jar = Path(os.environ.get("FAIRPOOL_JAR") or Path(__file__).with_name("fairpool.jar"))
    if not jar.is_file():
        raise FairpoolError(f"there is no {jar}; install the wheel, or set FAIRPOOL_JAR to Fairpool's jar")
    environment = {"FAIRPOOL_PYTHON": sys.executable, **os.environ}
    if sys.platform == "linux":
        # In the C locale Java cannot open a file whose name is not ASCII.
        environment["LC_ALL"] = "C.UTF-8"
    return subprocess.run(
        [java, "-jar", str(jar), *arguments],
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        env=environment,
    )


def is_list(value: Any) -> bool:
    return isinstance(value, (list, tuple, set, range, pd.Series)) or getattr(value, "ndim", 0) > 0


class Request:
    """The files and plugins of one command."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.plugins: dict[Any, tuple[str, str]] = {}
        """The id and the file of each function and plugin's file."""
        self.origins: dict[str, str] = {}
        """What to call each file that was written here, in a message."""

    def write(self, name: str, text: str, origin: str) -> str:
        # Under its hash, so that a folder that is used again keeps the inputs of its earlier run.
        file = self.folder / hashlib.sha256(text.encode()).hexdigest()[:12] / name
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(text.encode())
        self.origins[str(file)] = origin
        return str(file)

    def rule(self, rule: Any) -> Any:
        """A rule as a scenario writes it."""
        if isinstance(rule, Mapping):
            return {key: self.rule(one) if key == "id" else self.value(key, one) for key, one in rule.items()}
        if callable(rule):
            if rule not in self.plugins:
                name = stem = _functions.name_of(rule)
                taken = [known for known, _ in self.plugins.values()]
                while name in taken:
                    name = f"{stem}-{int(name[len(stem) + 1 :] or 1) + 1}"
                self.plugins[rule] = (
                    name,
                    self.write(f"{name}.py", _functions.source_of(rule), _functions.origin_of(rule)),
                )
            return self.plugins[rule][0]
        if isinstance(rule, str) and not rule.lower().endswith(PLUGIN_FILES):
            return rule
        file = os.path.abspath(rule)
        if file not in self.plugins:
            self.plugins[file] = self.id_in(file), file
        return self.plugins[file][0]

    def id_in(self, file: str) -> str:
        if file.lower().endswith((".py", ".r")):
            return re.sub(r"[_\s,]", "-", Path(file).stem)
        listed = json.loads(self.checked(launch(["list", "rules", f"--plugin={file}", "--format=json"])).stdout)
        ids = [str(plugin["id"]) for plugin in listed["plugins"] if plugin["origin"] != "built-in"]
        if len(ids) != 1:
            raise FairpoolError(f"{file} holds {len(ids)} rules; give it as plugin=, and name one by its id")
        return ids[0]

    def value(self, key: str, value: Any) -> Any:
        """A value as JSON has it. Data frames become files, and paths no longer depend on the working folder."""
        if key == "members" and isinstance(value, pd.DataFrame):
            return [self.value("member", {"file": value})]
        if key == "members" and is_list(value):
            return [self.value("member", {"file": one} if isinstance(one, pd.DataFrame) else one) for one in value]
        if isinstance(value, pd.DataFrame):
            table = value.to_csv(index=any(value.index.names), lineterminator="\n")
            return self.write(f"{key}.csv", table, "the data frame")
        if is_list(value):
            return [self.value(key, one) for one in value]
        if key in (*RULE_KEYS, "rules") or callable(value):
            return self.rule(value)
        if isinstance(value, Mapping):
            return {str(name): self.value(str(name), one) for name, one in value.items() if one is not None}
        names_file = isinstance(value, str) and (key in ("file", "path") or value.lower().endswith(DATA_FILES))
        if isinstance(value, os.PathLike) or (names_file and key not in ("id", "reportAs")):
            return os.path.abspath(value)
        return value.item() if hasattr(value, "item") else value

    def text(self, key: str, value: Any) -> str:
        """A value as the command line has it."""
        plain = self.value(key, value)
        if key == "scenario" and isinstance(plain, dict):
            return self.write("scenario.json", json.dumps(plain, indent=1, default=str), "the scenario")
        return json.dumps(plain, default=str) if isinstance(plain, (dict, list, bool)) else str(plain)

    def joined(self, key: str, values: Any) -> str:
        plain = self.value(key, values)
        return plain if isinstance(plain, str) else ",".join(map(json.dumps, plain if is_list(plain) else [plain]))

    def option(self, key: str, value: Any) -> list[str]:
        flag = "--" + key.replace("_", "-")
        if value is None or isinstance(value, bool):
            return [flag] if value else []
        if key in JOINED_OPTIONS:
            return [f"{flag}={self.joined(key, value)}"]
        if is_list(value):
            return [part for one in value for part in self.option(key, one)]
        if isinstance(value, Mapping) and key not in (*RULE_KEYS, "scenario", "model", "plan"):
            show = self.joined if key in ("vary", "fact") else self.text
            return [f"{flag}={name}={show(name, one)}" for name, one in value.items()]
        return [f"{flag}={self.text(key, value)}"]

    def reworded(self, text: str) -> str:
        for file, origin in self.origins.items():
            text = origin.join(re.split(f"(?<!--plugin ){re.escape(file)}", text))
        return text

    def checked(self, done: subprocess.CompletedProcess[str]) -> subprocess.CompletedProcess[str]:
        """Exit 1 with a result is a verdict. Without one, Java itself has failed."""
        if done.returncode not in (0, 1) or (done.returncode == 1 and not done.stdout):
            start = max(done.stderr.find("error: "), 0)
            sys.stderr.write(done.stderr[:start])
            message = ("\n" + self.reworded(done.stderr[start:])).replace("\nerror: ", "\n").strip()
            raise FairpoolError(message or f"Java ended with the code {done.returncode}")
        return done


def run(
    command: str, subject: dict[str, Any], options: dict[str, Any], changes: dict[str, Any] | None = None
) -> Result:
    """Runs a command on its subject, which is a scenario, a rule or a register, with changes to the scenario."""
    ((kind, given),) = subject.items()
    changes = {key: value for key, value in (changes or {}).items() if value is not None}
    with tempfile.TemporaryDirectory(prefix="fairpool") as temporary:
        out = Path(options.pop("out", None) or temporary).absolute()
        request = Request(out / "inputs")
        if kind == "rule" and isinstance(given, Mapping):
            given, changes = given["id"], {key: value for key, value in given.items() if key != "id"}
        elif isinstance(given, Mapping):
            rules = options.get("rules")
            first = {"rule": rules[0]} if rules and is_list(rules) else {}
            given, changes = {**first, **given, **changes}, {}
        target = request.text(kind, given)
        arguments = request.option("set", changes)
        arguments += [part for key, value in options.items() for part in request.option(key, value)]
        arguments += [f"--plugin={file}" for _, file in request.plugins.values()]
        done = request.checked(launch([command, *arguments, f"--out={out}", "--", target]))
        for line in request.reworded(done.stderr).splitlines():
            if line.startswith(("warning: ", "error: ")):
                warnings.warn(line.partition(": ")[2], FairpoolWarning, stacklevel=3)
            elif not line.startswith("Wrote "):
                print(line, file=sys.stderr)
        # A command that replays a counterexample is of no use once its files are gone.
        text = re.sub(f"(?m)^ +fairpool .*{re.escape(temporary)}.*\n", "", done.stdout)
        return Result(out, request.reworded(text), done.returncode == 0)
