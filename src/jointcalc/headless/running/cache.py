"""Finished jobs, remembered by what went into them. A damaged or unwritable cache only costs time."""

import hashlib
import json
import os
import time
import zlib
from contextlib import suppress
from pathlib import Path
from typing import Any

import platformdirs

from jointcalc.errors import FileError
from jointcalc.headless.calculating.our_functions import plugin_faults
from jointcalc.system import files
from jointcalc.system.fingerprint import fingerprint

_KEEP_SECONDS = 60 * 24 * 3600


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def home() -> Path:
    return Path(os.environ.get("JOINTCALC_CACHE") or platformdirs.user_cache_dir("jointcalc", appauthor=False))


class Cache:
    def __init__(self, enabled: bool = True) -> None:
        self.folder = home() / "jobs" if enabled else None
        self._code = (fingerprint(), plugin_faults()) if enabled else None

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
