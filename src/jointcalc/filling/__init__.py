"""Filling a company's own form from a table of designs."""

from typing import TYPE_CHECKING, Any

from jointcalc.filling.report import Filled, FillReport

if TYPE_CHECKING:
    from jointcalc.filling.run import fill, write_mapping

__all__ = ["FillReport", "Filled", "fill", "write_mapping"]

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        """Late, since a report reads forms but fills none."""
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from jointcalc.filling import run

        return getattr(run, name)
