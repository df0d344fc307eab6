"""What each release gave and wrote. The sheets of 0.1.0 have format 1, and those of 0.2.0 format 2."""

from pathlib import Path

FIRST, SECOND = (Path(__file__).parent / version for version in ("0.1.0", "0.2.0"))


def released(name, release=FIRST):
    return (release / f"{name}.xlsx").read_bytes()


def sheet_names(release):
    return [path.stem for path in sorted(release.glob("*.xlsx"))]
