#!/usr/bin/env python3
"""Runs the NumPy baseline and `fairpool simulate` on the open pool in turns, and prints the ratio of their speeds."""
import argparse
import json
import os
import statistics
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BASELINE_PATHS = 100


def speed(*command: object) -> float:
    """Millions of member-years a second, by the command's own clock."""
    environment = {**os.environ, "JAVA_TOOL_OPTIONS": os.environ.get("JAVA_TOOL_OPTIONS", "-Xmx512m")}
    run = subprocess.run([str(word) for word in command], capture_output=True, text=True, env=environment)
    if run.returncode != 0:
        sys.exit(run.stderr)
    result = json.loads(run.stdout)
    return result["memberYears"] / result["seconds"] / 1e6


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--threads", type=int, default=2)
    parser.add_argument("--paths", type=int, default=2000)
    parser.add_argument("--turns", type=int, default=3)
    options = parser.parse_args()

    baseline, fairpool = [], []
    for turn in range(1, options.turns + 1):
        baseline.append(speed(sys.executable, ROOT / "benchmarks/numpy_baseline.py", BASELINE_PATHS))
        fairpool.append(speed(ROOT / "fairpool", "simulate", ROOT / "examples/open-pool.yaml", "--format=json",
                              f"--paths={options.paths}", f"--threads={options.threads}"))
        print(f"turn {turn}: NumPy {baseline[-1]:.1f}, Fairpool {fairpool[-1]:.1f} million member-years a second")

    ratios = [ours / theirs for ours, theirs in zip(fairpool, baseline)]
    median = statistics.median(fairpool) / statistics.median(baseline)
    print(f"ratio of medians {median:.2f}; turn by turn from {min(ratios):.2f} to {max(ratios):.2f}")


if __name__ == "__main__":
    main()
