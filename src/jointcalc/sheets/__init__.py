"""Calculation sheets that we build, and forms of a company's own that we fill."""

from jointcalc.sheets.build import build_sheet, new_sheet

__all__ = ["build_sheet", "new_sheet"]
