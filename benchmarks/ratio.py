#!/usr/bin/env python3
"""Runs each way of simulating in turns with its baseline, and prints the ratio of their speeds."""

import argparse
import json
import os
import random
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
LIST_MEMBERS = 100_000
LIST_AGES = range(60, 90)

Command = list[object]


def speed(command: Command) -> float:
    """Millions of member-years a second, by the command's own clock."""
    environment = {**os.environ, "JAVA_TOOL_OPTIONS": os.environ.get("JAVA_TOOL_OPTIONS", "-Xmx1g")}
    run = subprocess.run([str(word) for word in command], capture_output=True, text=True, env=environment)
    if run.returncode != 0:
        sys.exit(run.stderr)
    result = json.loads(run.stdout)
    return float(result["memberYears"] / result["seconds"] / 1e6)


def made_up_pool(folder: Path, name: str, rows: list[str]) -> Path:
    """A closed pool of these rows, reported by age."""
    (folder / f"{name}.csv").write_text("\n".join(["age,balance,mortality,count", *rows]))
    model = {"id": "life-table", "file": str(ROOT / "examples/data/gompertz.csv")}
    members = [{"file": f"{name}.csv", "reportBy": "age"}]
    scenario = folder / f"{name}.json"
    keys = {"years": 20, "interest": 0.03, "model": model, "rule": "proportional", "plan": "annuity"}
    scenario.write_text(json.dumps({**keys, "members": members}))
    return scenario


def cases(folder: Path, threads: int) -> dict[str, tuple[Command, Command]]:
    """For each case, the baseline and what is measured against it."""

    def simulate(scenario: Path, paths: int) -> Command:
        return [ROOT / "fairpool", "simulate", scenario, "--format=json", f"--paths={paths}", f"--threads={threads}"]

    def numpy(script: str, paths: int) -> Command:
        return [sys.executable, ROOT / "benchmarks" / script, paths]

    draw = random.Random(1)
    groups = [f"{age},100000,1,{LIST_MEMBERS // len(LIST_AGES)}" for age in LIST_AGES]
    rows = [
        f"{draw.choice(LIST_AGES)},{draw.uniform(1e4, 5e5):.2f},{draw.uniform(0.7, 1.3):.4f},1"
        for _ in range(LIST_MEMBERS)
    ]
    return {
        "members": (numpy("numpy_baseline.py", 100), simulate(ROOT / "examples/open-pool.yaml", 2000)),
        "counts": (numpy("numpy_cohorts.py", 10_000), simulate(ROOT / "examples/national.yaml", 10_000)),
        "list": (
            simulate(made_up_pool(folder, "groups", groups), 300),
            simulate(made_up_pool(folder, "list", rows), 300),
        ),
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--case", choices=["members", "counts", "list"], action="append")
    parser.add_argument("--threads", type=int, default=2)
    parser.add_argument("--turns", type=int, default=3)
    options = parser.parse_args()

    with tempfile.TemporaryDirectory() as folder:
        for name, (baseline, measured) in cases(Path(folder), options.threads).items():
            if options.case and name not in options.case:
                continue
            turns = [(speed(baseline), speed(measured)) for _ in range(options.turns)]
            theirs, ours = (statistics.median(speeds) for speeds in zip(*turns))
            ratios = [second / first for first, second in turns]
            print(
                f"{name}: baseline {theirs:,.1f}, Fairpool {ours:,.1f} million member-years a second;"
                f" ratio {ours / theirs:.2f}, turn by turn from {min(ratios):.2f} to {max(ratios):.2f}"
            )


if __name__ == "__main__":
    main()
