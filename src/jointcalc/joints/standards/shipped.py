"""The tables in data/. docs/sizes.md and docs/materials.md give their sources and doubts."""

import csv
from pathlib import Path


def shipped(name: str) -> list[dict[str, str]]:
    with (Path(__file__).parent / "data" / f"{name}.csv").open(encoding="utf-8", newline="") as lines:
        return list(csv.DictReader(lines))
