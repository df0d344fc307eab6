"""What this installation computes with, as one checksum."""

import hashlib
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from importlib import metadata, util
from pathlib import Path

from jointcalc.system import entry_points

LIBRARIES = ("numpy", "scipy", "scikit-fem", "pint", "fluids")


def _contents(root: Path) -> Iterator[bytes]:
    """The code and tables of a package or a module. The add-in's sources are only in a wheel's."""
    for source in sorted(root.rglob("*"), key=Path.as_posix) if root.is_dir() else [root]:
        parts = source.relative_to(root).parts
        if source.is_file() and "__pycache__" not in parts and parts[:1] != ("addin",):
            yield source.read_bytes().replace(b"\r\n", b"\n")


def _plugin_contents(entry: entry_points.EntryPoint) -> Iterator[bytes]:
    """Its author may change it without a new version."""
    yield entry.title.encode()
    with suppress(ImportError, ValueError, OSError):
        if spec := util.find_spec(entry.top_module):
            for place in spec.submodule_search_locations or filter(None, [spec.origin]):
                yield from _contents(Path(place))


@cache
def fingerprint() -> str:
    """Our code and each plugin's, and the versions of the engine and of the libraries that numbers pass through."""
    digest = hashlib.sha256()
    for contents in (_contents(Path(__file__).parents[1]), *map(_plugin_contents, entry_points.declared().others)):
        for content in contents:
            digest.update(content)
    for library in ("formulon", *LIBRARIES):
        digest.update(metadata.version(library).encode())
    return digest.hexdigest()
