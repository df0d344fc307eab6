"""Ready sheets, and a sample company form with its data."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from jointcalc import filling, headless, sheets
from jointcalc.catalog import registry
from jointcalc.errors import FileError
from jointcalc.system import files

FORM, DATA = "company_form.xlsx", "company_joints.csv"


def builders() -> dict[str, Callable[[], bytes]]:
    from jointcalc.samples import company

    # A plugin's joint may have no example.
    shown = (name for name, joint in registry.joints().items() if joint.evaluate(joint.example).refusal is None)
    joints = {f"{name}.xlsx": partial(sheets.build_sheet, name) for name in shown}
    return {**joints, FORM: company.form, DATA: company.data}


def write_templates(folder: files.PathLike, overwrite: bool = False) -> list[Path]:
    """The files that were written. One that exists may hold somebody's work, and is kept."""
    written = []
    for name, build in builders().items():
        if overwrite or not Path(folder, name).exists():
            written.append(Path(folder, name))
            files.refuse_if_open(written[-1])
            files.write(written[-1], build())
    return written


def demo(folder: files.PathLike, overwrite: bool = False, **options: Any) -> headless.Report:
    """Build a sheet for each joint, fill the sample form, and check them all."""
    write_templates(folder, overwrite)
    filled = Path(folder, "filled")
    if overwrite or not filled.exists():
        report = filling.fill(Path(folder, FORM), Path(folder, DATA), filled, overwrite=overwrite)
        if report.exit_status:
            raise FileError(
                next(f"{DATA}, row {row.row}: {row.remarks}" for row in report.rows if row.status != "written")
            )
    made = [Path(folder, name) for name in builders() if name != DATA]
    return headless.check(
        [*made, *(path for path in sorted(filled.glob("*.xlsx")) if path.stem != "summary")], **options
    )
