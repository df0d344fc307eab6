"""Recalculating and checking workbooks with no Excel."""

from jointcalc.headless.batch import baseline, check, recalc
from jointcalc.headless.findings import Difference, FileReport, Report

__all__ = ["Difference", "FileReport", "Report", "baseline", "check", "recalc"]
