"""Rules in each language, through the whole command."""

import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
import pytest

import fairpool

EXAMPLES = Path(__file__).resolve().parents[3] / "examples"
JAR = os.environ.get("FAIRPOOL_JAR") or Path(fairpool.__file__).with_name("fairpool.jar")
HANGS = {
    "hang.py": "import os\ndef weights(pool):\n print(os.getpid())\n sum(range(10**13))",
    "hang.R": "weights <- function(pool) {\n message(Sys.getpid())\n repeat suspendInterrupts(repeat NULL)\n}",
}


def test_one_rule_gives_the_same_figures_in_every_language(tmp_path):
    rules = [EXAMPLES / "rules/RootRule.java", {"id": "linear", "weight": "sqrt(variance)"}]
    for name in ("root_rule.py", "root_rule.R"):
        rules.append(tmp_path / f"{name[-1]}_{name}")
        rules[-1].write_text((EXAMPLES / "rules" / name).read_text())
    race = fairpool.compare(EXAMPLES / "longevity-shock.yaml", rules, paths=2, set={"years": 8})
    java, *others = (years.select_dtypes("number") for _, years in race.years.groupby("label", sort=False))
    assert len(others) == 3
    for other in others:
        np.testing.assert_allclose(other, java, rtol=1e-9, atol=1e-9)


def running(pid):
    state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True, text=True).stdout.strip()
    return state != "" and not state.startswith("Z")


@pytest.mark.parametrize("name", HANGS)
@pytest.mark.parametrize("ending", [signal.SIGTERM, signal.SIGKILL])
def test_no_interpreter_outlives_the_command(tmp_path, name, ending):
    (tmp_path / name).write_text(HANGS[name])
    command = ["java", "-jar", JAR, "settle", EXAMPLES / "register.csv", "--rule=hang", "--plugin", tmp_path / name]
    with subprocess.Popen(
        command, stderr=subprocess.PIPE, env={**os.environ, "FAIRPOOL_PYTHON": sys.executable}
    ) as java:
        pid = next(int(line) for line in java.stderr if line.strip().isdigit())
        assert running(pid)
        java.send_signal(ending)
    deadline = time.monotonic() + 10
    while running(pid) and time.monotonic() < deadline:
        time.sleep(0.05)
    assert not running(pid)


def test_a_missing_interpreter_or_numpy_is_named(tmp_path, monkeypatch):
    monkeypatch.setenv("FAIRPOOL_RSCRIPT", str(tmp_path / "none"))
    with pytest.raises(fairpool.FairpoolError, match=r"root_rule\.R: FAIRPOOL_RSCRIPT .* is no program"):
        fairpool.verify(EXAMPLES / "rules/root_rule.R")
    (tmp_path / "numpy.py").write_text("raise ImportError('none')")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    with pytest.raises(fairpool.FairpoolError, match=r"root_rule\.py: .*NumPy cannot be imported"):
        fairpool.verify(EXAMPLES / "rules/root_rule.py")
