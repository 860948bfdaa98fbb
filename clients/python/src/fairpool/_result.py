"""What a command wrote, read back."""

from __future__ import annotations

import html
import json
import re
from pathlib import Path
from typing import Any

import pandas as pd

NAMES = ("id", "group", "label", "contender", "rule", "plan", "model", "plugin", "state")
# Fairpool puts an apostrophe before text that a spreadsheet would run.
GUARD = re.compile(r"^'(?=[=+\-@\t\r])")


def read_table(file: Path) -> pd.DataFrame:
    """Names stay text, even 007 or NA, and numbers keep every digit."""
    table = pd.read_csv(
        file, dtype=dict.fromkeys(NAMES, str), keep_default_na=False, na_values=[""], float_precision="round_trip"
    )
    for name in table:
        if pd.api.types.infer_dtype(table[name]) == "string":
            table[name] = table[name].str.replace(GUARD, "", regex=True)
    return table


class Result:
    """A command's tidy tables, each of which is also an attribute, as in ``result.groups``.

    ``json`` is the whole result, ``text`` what the command prints, and ``html`` its report, which Jupyter shows.
    ``passed`` is false if a check failed.
    """

    def __init__(self, folder: Path, text: str, passed: bool) -> None:
        written = [folder / output["path"] for output in json.loads((folder / "run.json").read_bytes())["outputs"]]
        page = folder / "report.html"
        self.text = text
        self.passed = passed
        self.json: dict[str, Any] = json.loads((folder / "result.json").read_bytes())
        self.html: str | None = page.read_text("utf-8") if page in written else None
        self.tables: dict[str, pd.DataFrame] = {
            file.stem.replace("-", "_"): read_table(file)
            for file in written
            if file.suffix == ".csv" and file.parent == folder
        }

    def __getattr__(self, name: str) -> pd.DataFrame:
        tables: dict[str, pd.DataFrame] = vars(self).get("tables", {})
        if name not in tables:
            raise AttributeError(f"this result has no table '{name}'; it has {', '.join(tables)}")
        return tables[name]

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self.tables]

    def __repr__(self) -> str:
        return self.text

    def _repr_html_(self) -> str:
        if self.html is None:
            return f"<pre>{html.escape(self.text)}</pre>"
        frame = 'sandbox="allow-scripts allow-downloads" style="width:100%;height:80vh;border:0"'
        return f'<iframe {frame} srcdoc="{html.escape(self.html)}"></iframe>'
