"""formulon's WebAssembly module, running in this process.

Its own Python layer is passed by: that compiles for 3 s at each start, spends 100 µs on a call, and cannot be started
again after a crash.
"""

import ctypes
import struct
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import wasmtime
from wasmtime import _ffi

from jointcalc.errors import FileError

OUT_OF_MEMORY = "it needs more memory than the formula engine can have"
# A 32-bit memory ends at 4 GB, and the engine aborts where it cannot double a table.
_NEARLY_FULL = 2**30
_SLOTS = {"i": "I12x", "d": "d8x"}


class EngineError(FileError):
    """The engine gave up on a workbook."""


@cache
def compiled() -> tuple[wasmtime.Engine, wasmtime.Module]:
    config = wasmtime.Config()
    with suppress(wasmtime.WasmtimeError):
        config.cache = True
    engine, package = wasmtime.Engine(config), find_spec("formulon")
    assert package and package.origin
    return engine, wasmtime.Module.from_file(engine, Path(package.origin).with_name("_wasm") / "formulon_capi.wasm")


class Runtime:
    def __init__(self) -> None:
        engine, module = compiled()
        self._store = store = wasmtime.Store(engine)
        store.set_wasi(wasmtime.WasiConfig())
        linker = wasmtime.Linker(engine)
        linker.define_wasi()
        on_growth = wasmtime.Func(store, wasmtime.FuncType([wasmtime.ValType.i32()], []), lambda _: None)
        linker.define(store, "env", "emscripten_notify_memory_growth", on_growth)
        self._exports: dict[str, Any] = dict(linker.instantiate(store, module).exports(store).items())
        self._exports["_initialize"](store)
        # wasmtime reserves a 32-bit memory's whole range at once, so it never moves.
        self.base = ctypes.addressof(self._exports["memory"].data_ptr(store).contents)
        self.crashed = False
        self._functions: dict[str, Callable[..., int]] = {}

    def function(self, export: str, layout: str) -> Callable[..., int]:
        """An export, called with no check of types. `layout` has an i for an integer and a d for a double."""
        if export not in self._functions:
            slots = (_ffi.wasmtime_val_raw_t * max(len(layout), 1))()
            answer, trap = ctypes.c_uint32.from_buffer(slots), ctypes.POINTER(_ffi.wasm_trap_t)()
            target = self._exports[export]._func
            fixed = self._store._context(), ctypes.byref(target), slots, len(slots), ctypes.byref(trap)
            call, pack = (
                _ffi.wasmtime_func_call_unchecked,
                struct.Struct("<" + "".join(map(_SLOTS.__getitem__, layout))).pack_into,
            )

            def direct(*arguments: float) -> int:
                pack(slots, 0, *arguments)
                if self.crashed or call(*fixed) or trap:
                    raise self._crash()
                return answer.value

            self._functions[export] = direct
        return self._functions[export]

    def _crash(self) -> EngineError:
        self.crashed = True
        current.cache_clear()
        if self._exports["memory"].data_len(self._store) > _NEARLY_FULL:
            return EngineError(OUT_OF_MEMORY)
        return EngineError("the formula engine crashed on it")

    def allocate(self, size: int) -> int:
        if not (place := self.function("malloc", "i")(size)):
            raise EngineError(OUT_OF_MEMORY)
        return place

    def write(self, place: int, content: bytes) -> int:
        ctypes.memmove(self.base + place, content, len(content))
        return place

    def text(self, place: int) -> str:
        return ctypes.string_at(self.base + place).decode("utf-8", "replace") if place else ""


@cache
def current() -> Runtime:
    return Runtime()
