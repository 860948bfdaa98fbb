"""Fairpool from Python: each function runs the command of its name, and returns its tables as data frames.

Any further keyword is an option of that command: ``paths=200``, ``risk_aversion=5``, ``set={"fee": 0.01}``,
``vary={"scale": [1, 10]}``, or ``out="folder"`` to keep the report.
"""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any, Union

import pandas as pd

from fairpool._command import FairpoolError, FairpoolWarning, run
from fairpool._functions import rule
from fairpool._result import Result

__all__ = [
    "FairpoolError",
    "FairpoolWarning",
    "Result",
    "assert_verified",
    "compare",
    "review",
    "rule",
    "settle",
    "simulate",
    "solve",
    "verify",
]

File = Union[str, "os.PathLike[str]"]
Scenario = Union[File, Mapping[str, Any]]
"""A scenario's file, or its keys. Paths in a dict are relative to the working folder."""
Rule = Union[File, Callable[..., Any], Mapping[str, Any]]
"""An id, a plugin's file or a function; or ``{"id": any of those, parameter: value}``."""


def simulate(
    scenario: Scenario, *, rule: Rule | None = None, members: pd.DataFrame | None = None, **options: Any
) -> Result:
    """Runs a pool. The rule and the members, if given, replace the scenario's."""
    return run("simulate", {"scenario": scenario}, options, changes={"rule": rule, "members": members})


def compare(
    scenario: Scenario, rules: Sequence[Rule] | None = None, *, members: pd.DataFrame | None = None, **options: Any
) -> Result:
    """Races rules, or ``plans`` or ``models``, on the same lives. Differences are from the first."""
    return run("compare", {"scenario": scenario}, {"rules": rules, **options}, changes={"members": members})


def solve(
    scenario: Scenario,
    key: str,
    between: tuple[float, float],
    target: str,
    *,
    rule: Rule | None = None,
    members: pd.DataFrame | None = None,
    **options: Any,
) -> Result:
    """Finds the value of a key at which a metric meets a target, such as ``"luck<=0.02"``. It is ``json["value"]``."""
    options = {"key": key, "between": between, "for": target, **options}
    return run("solve", {"scenario": scenario}, options, changes={"rule": rule, "members": members})


def verify(rule: Rule, *, require: Sequence[str] = (), **options: Any) -> Result:
    """Judges a rule by every invariant. It has ``passed`` unless one that is claimed or required fails."""
    return run("verify", {"rule": rule}, {"require": require, **options})


def review(rule: Rule, **options: Any) -> Result:
    """Verifies a rule, and races it against the built-in ones on the standard pools."""
    return run("review", {"rule": rule}, options)


def settle(register: File | pd.DataFrame, rule: Rule | None = None, **options: Any) -> Result:
    """Works out one real year's ``credits``, and the ``next_register``."""
    return run("settle", {"register": register}, {"rule": rule, **options})


def assert_verified(rule: Rule, *, require: Sequence[str] = (), **options: Any) -> Result:
    """As ``verify``, but raises an AssertionError with the counterexamples that fail the run."""
    __tracebackhide__ = True
    result = verify(rule, require=require, **options)
    if not result.passed:
        headline = result.text.partition("\n\n")[0]
        broken = re.findall(r"(?m)^\S.* FAILS(?:\n  .*)+", result.text)
        raise AssertionError("\n\n".join([headline, *broken]))
    return result
