"""Ways to save time, mostly for the import that Excel waits for."""

import atexit
import gc
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, cast

ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")


@contextmanager
def uncollected(lasting: bool = False) -> Iterator[None]:
    """For work that makes very many objects, which the collector would walk again and again.

    `lasting` ones are then filed as old, where else the next collection would go through them at once.
    """
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            if lasting and not gc.get_freeze_count():
                gc.freeze()
                gc.unfreeze()
            gc.enable()


def run_briefly() -> None:
    """For a command that ends in seconds: no collection on the way out, and no idle threads of numpy's that spin."""
    for name, value in ONE_THREAD.items():
        os.environ.setdefault(name, value)
    atexit.register(gc.freeze)


class _Uncompiled:
    def __init__(self, *arguments: Any) -> None:
        self._arguments = arguments

    def __getattr__(self, name: str) -> Any:
        vars(self)[name] = found = getattr(re.compile(*self._arguments), name)
        return found


def lazy_pattern(pattern: str, flags: int = 0) -> re.Pattern[str]:
    """Like re.compile, but on first use."""
    return cast(re.Pattern[str], _Uncompiled(pattern, flags))
