"""The tables in data/. docs/sizes.md and docs/materials.md give their sources and doubts."""

from pathlib import Path


def _lines(name: str) -> list[str]:
    return (Path(__file__).parent / "data" / f"{name}.csv").read_text("utf-8").splitlines()


def shipped(name: str) -> list[dict[str, str]]:
    """No cell of theirs has a comma or a quote."""
    headings, *rows = (line.split(",") for line in _lines(name))
    return [dict(zip(headings, row, strict=True)) for row in rows]


def first_column(name: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(line.partition(",")[0] for line in _lines(name)[1:]))
