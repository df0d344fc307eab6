"""The installed packages that declare joints or formulas. Finding them imports none of them.

It reads `entry_points.txt` itself, since importlib.metadata would add a tenth to the import that Excel waits for.
"""

import os
import pkgutil
import re
import sys
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

GROUP = "jointcalc.joints"


class EntryPoint(NamedTuple):
    """`value` is module:attribute, and `folder` holds the metadata of the `package` that declares it."""

    package: str
    name: str
    value: str
    folder: Path

    def load(self) -> Any:
        return pkgutil.resolve_name(self.value)

    @property
    def top_module(self) -> str:
        return re.split(r"[.:]", self.value)[0]

    @property
    def title(self) -> str:
        from importlib import metadata

        with suppress(OSError, ValueError, TypeError, KeyError):
            found = metadata.Distribution.at(self.folder)
            return f"{found.name} {found.version} ({self.name})"
        return f"{self.package} ({self.name})"


class Declared(NamedTuple):
    ours: list[EntryPoint]
    others: list[EntryPoint]


def _metadata_folders() -> Iterator[Path]:
    # `python -m` puts the working folder first. What lies there beside the workbooks was never installed.
    beside_workbooks = sys.path[:1] in ([""], [os.getcwd()])  # noqa: PTH109
    for place in sys.path[beside_workbooks:]:
        with suppress(OSError):
            names = sorted(os.listdir(place or "."))  # noqa: PTH208
            yield from (Path(place, name) for name in names if name.endswith((".dist-info", ".egg-info")))


def _declared_in(package: str, folder: Path) -> Iterator[EntryPoint]:
    try:
        text = (folder / "entry_points.txt").read_text("utf-8", "replace")
    except OSError:
        return
    for line in map(str.strip, text.partition(f"[{GROUP}]")[2].splitlines()):
        if line.startswith("["):
            return
        name, equals, value = line.partition("=")
        if equals and not line.startswith(("#", ";")):
            # In brackets after it stand the extras that it needs.
            yield EntryPoint(package, name.strip(), value.partition("[")[0].replace(" ", ""), folder)


@cache
def declared() -> Declared:
    """As with an import, the first of several copies of a package counts."""
    folders: dict[str, Path] = {}
    for folder in _metadata_folders():
        folders.setdefault(re.sub(r"[._]+", "_", folder.stem.partition("-")[0]).lower(), folder)
    found = [entry for package in sorted(folders) for entry in _declared_in(package, folders[package])]
    ours = [entry for entry in found if entry.package == "jointcalc"]
    return Declared(ours, [entry for entry in found if entry not in ours])
