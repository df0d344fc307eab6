"""Filling a company's own form from a table of designs."""

from jointcalc.filling.run import Filled, FillReport, fill

__all__ = ["FillReport", "Filled", "fill"]
