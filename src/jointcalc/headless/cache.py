"""Finished jobs, remembered by what went into them. A damaged or unwritable cache only costs time."""

import hashlib
import json
import os
import time
import zlib
from contextlib import suppress
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import Any

import platformdirs

from jointcalc import files
from jointcalc.errors import FileError

_KEEP_SECONDS = 60 * 24 * 3600


@cache
def fingerprint() -> str:
    """Our code, and the versions of the engine and of the libraries that our numbers pass through."""
    digest = hashlib.sha256()
    root = Path(__file__).parents[1]
    for source in sorted(root.rglob("*.py"), key=Path.as_posix):
        if source.relative_to(root).parts[0] != "addin":
            digest.update(source.read_bytes().replace(b"\r\n", b"\n"))
    for library in ("formulon", "numpy", "scipy", "scikit-fem", "pint"):
        digest.update(metadata.version(library).encode())
    return digest.hexdigest()


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


class Cache:
    def __init__(self, enabled: bool = True) -> None:
        own = os.environ.get("JOINTCALC_CACHE") or platformdirs.user_cache_dir("jointcalc", appauthor=False)
        self.folder = Path(own) / "jobs" if enabled else None
        self._code = fingerprint() if enabled else ""

    def key(self, job: str, content: bytes, *settings: Any) -> str:
        return digest(repr((self._code, job, digest(content), settings)).encode())

    def get(self, key: str) -> Any:
        with suppress(OSError, ValueError, zlib.error):
            return json.loads(zlib.decompress((self.folder / f"{key}.job").read_bytes())) if self.folder else None

    def put(self, key: str, value: Any) -> None:
        if self.folder:
            with suppress(FileError):
                files.write(self.folder / f"{key}.job", zlib.compress(json.dumps(value).encode()), durable=False)

    def prune(self) -> None:
        with suppress(OSError):
            for entry in os.scandir(self.folder) if self.folder else ():
                if entry.name.endswith(".job") and entry.stat().st_mtime < time.time() - _KEEP_SECONDS:
                    Path(entry).unlink()
