"""The installed packages that declare joints or formulas. Finding them imports none of them."""

import os
import sys
from contextlib import suppress
from functools import cache
from importlib import metadata
from typing import NamedTuple

GROUP = "jointcalc.joints"
_OURS = "jointcalc.builtin"


class Declared(NamedTuple):
    ours: list[metadata.EntryPoint]
    others: list[metadata.EntryPoint]


def title(entry: metadata.EntryPoint) -> str:
    """Its package with its version, and its own name."""
    return f"{entry.dist.name} {entry.dist.version} ({entry.name})" if entry.dist else entry.name


def _folders() -> list[str]:
    """`python -m` puts the working folder first. What lies there beside the workbooks was never installed."""
    beside_workbooks = not sys.flags.safe_path and sys.path[:1] in ([""], [os.getcwd()])  # noqa: PTH109
    return sys.path[beside_workbooks:]


@cache
def declared() -> Declared:
    found: dict[tuple[str, str], metadata.EntryPoint] = {}
    for distribution in metadata.distributions(path=_folders()):
        # Another package's damaged metadata is no business of ours.
        with suppress(OSError, ValueError, TypeError):
            if GROUP in (distribution.read_text("entry_points.txt") or ""):
                for entry in distribution.entry_points.select(group=GROUP):
                    found.setdefault((entry.name, entry.value), entry)
    ours = [entry for entry in found.values() if entry.value.partition(":")[0] == _OURS]
    return Declared(ours, sorted((entry for entry in found.values() if entry not in ours), key=title))
