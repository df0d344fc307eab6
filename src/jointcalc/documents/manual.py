"""verify: every reference case on this installation, written up for a quality department to file."""

import datetime
import platform
from importlib import metadata
from itertools import groupby
from pathlib import Path
from typing import Any, NamedTuple

from jointcalc.catalog import registry
from jointcalc.errors import FileError
from jointcalc.system import files, pages
from jointcalc.system.fingerprint import LIBRARIES, fingerprint
from jointcalc.verification import cases
from jointcalc.version import __version__

FORMAT_VERSION = 1


class Result(NamedTuple):
    case: cases.Case
    computed: Any

    @property
    def holds(self) -> bool:
        return self.case.accepts(self.computed)

    @property
    def tolerance(self) -> str:
        if self.case.unsafe_side:
            below, above = self.case.shares
            return f"−{100 * below:.3g} to +{100 * above:.3g} %"
        shares = [f"{100 * self.case.rtol:.3g} %"] * bool(self.case.rtol)
        return " + ".join([*shares, *[f"{self.case.atol:g}"] * bool(self.case.atol)]) or "exact"

    @property
    def deviation(self) -> str:
        if isinstance(self.computed, str) or isinstance(self.case.expected, str):
            return ""
        miss = self.computed - self.case.expected
        return (
            f"{miss:+.2g}"
            if not (self.case.rtol and self.case.expected)
            else f"{100 * miss / abs(self.case.expected):+.2g} %"
        )


def _run(case: cases.Case) -> Result:
    try:
        return Result(case, case.compute())
    except Exception as error:
        # A broken installation must show as a failed case, not as no manual.
        return Result(case, f"{type(error).__name__}: {error}")


def verify(output: files.PathLike | None = None) -> list[Result]:
    """Run the cases, and with `output` write the manual as one HTML page."""
    if output and Path(output).suffix.lower().startswith((".xl", ".pdf", ".doc")):
        raise FileError(f"the manual is an HTML page, which a browser prints: name it .html, not {output}")
    if output:
        files.refuse_to_bury(output)
    results = list(map(_run, [*cases.load(), *cases.of_plugins()]))
    if output:
        libraries = ", ".join(f"{name} {metadata.version(name)}" for name in LIBRARIES)
        plugins = (
            f"{item}. It is not verified."
            if item.fault
            else f"{item} It has {len(item.plugin.references) or 'no'} reference cases."
            for item in registry.plugins()
        )
        installation = {
            "jointcalc": f"{__version__}, code {fingerprint()[:16]}",
            "Python": f"{platform.python_version()} with {libraries}",
            "Plugins": " ".join(plugins) or "none",
            "System": platform.platform(),
            "Run on": datetime.datetime.now().astimezone().strftime("%Y-%m-%d %H:%M %z"),
        }
        groups = [list(group) for _, group in groupby(results, key=lambda result: result.case.origin)]
        tables = {result.case.table: result.case.design for result in results if result.case.table}
        page = pages.render(
            "manual.html", results=results, groups=groups, tables=tables, installation=installation,
            joints=registry.joints().values(), format_version=FORMAT_VERSION,
        )  # fmt: skip
        files.write(output, page)
    return results
