"""A joint's calculation sheet, from the catalogue alone."""

import io
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from jointcalc.catalog import registry
from jointcalc.catalog.evaluation import Evaluation
from jointcalc.catalog.joint import Joint
from jointcalc.catalog.tables import Design, read_design
from jointcalc.catalog.verdict import PASS
from jointcalc.errors import CellError, FileError, InputError
from jointcalc.filling.ranges import with_files_read
from jointcalc.headless.comparing.own_sheets import FORMAT_VERSION, own_sheets
from jointcalc.headless.comparing.settings import Tolerances
from jointcalc.headless.running import jobs
from jointcalc.reading.names import plain_name
from jointcalc.system import files
from jointcalc.version import __version__
from jointcalc.xlsx.book import Book
from jointcalc.xlsx.patch import Patcher


def laid_out(
    design: Evaluation, fields: Mapping[str, Any], portable: bool, studies: bool,
    tolerances: list[list[Any]] | None = None,
) -> bytes:  # fmt: skip
    """The workbook without its results. `tolerances` replace the example's in the studies."""
    import openpyxl
    from openpyxl.packaging.custom import IntProperty, StringProperty

    from jointcalc.sheets.charts import Curves
    from jointcalc.sheets.formulas import Formulas
    from jointcalc.sheets.steps import rules_page, steps_page
    from jointcalc.sheets.stored import Stored
    from jointcalc.sheets.studies import studies_page
    from jointcalc.sheets.summary import Summary
    from jointcalc.sheets.supplied import table_pages

    workbook, formulas = openpyxl.Workbook(), Formulas(design, portable)
    workbook.remove(workbook.active)
    summary, stored = Summary(workbook, formulas, fields), Stored(workbook, formulas)
    tables = table_pages(workbook, formulas)
    pages = [summary.page, steps_page(workbook, formulas, stored)]
    rules, curves = rules_page(workbook, formulas), Curves(workbook, formulas, stored)
    summary.complete(rules, stored, curves)
    pages += [rules.page, *([studies_page(workbook, formulas, stored, tolerances)] if studies else []), curves.page]
    for place, page in enumerate([*pages, *tables, *filter(None, [stored.page])]):
        page.finish(f"jointcalc {__version__}, {design.joint.name}{', portable' * portable}")
        workbook.move_sheet(page.sheet, place - workbook.index(page.sheet))

    workbook.properties.title = design.joint.title
    workbook.custom_doc_props.append(IntProperty("jointcalc_format", FORMAT_VERSION))
    workbook.custom_doc_props.append(StringProperty("jointcalc_joint", design.joint.name))
    workbook.custom_doc_props.append(StringProperty("jointcalc_version", __version__))
    return saved(workbook)


def saved(workbook: Any) -> bytes:
    workbook.properties.creator = "jointcalc"
    # A recalculation on opening would turn every result into #NAME? for a reader without the add-in.
    workbook.calculation.fullCalcOnLoad, workbook.calculation.calcId = False, 191029
    stream = io.BytesIO()
    workbook.save(stream)
    return stream.getvalue()


def with_results(content: bytes) -> bytes:
    return Patcher(Book(jobs.recalc(content, Tolerances())[1])).with_chart_caches()


def _refuse_unless_as_in_python(book: Book, design: Evaluation) -> None:
    """A plugin's formula may mean one thing on arrays and another in a cell, or leave the range of its kind."""
    cell = next(own_sheets(book)).verdict_cell()
    shown, ours = str(cell and book.value(cell)), str(np.ravel(design.get("verdict"))[0])
    if shown != ours and (ours or shown.startswith(PASS)):
        errors = [
            book.value((1, at[1], 1))
            for at, found in book.formulas.items()
            if at[0] == 1 and type(found.value) is CellError
        ]
        where = f" Its first error is at {errors[0]}." if errors else ""
        raise InputError(f"the sheet would say {shown}, where Python gives {ours or 'no verdict'}.{where}")


def _own_and_lent(joint: Joint, inputs: Mapping[str, Any] | None) -> tuple[dict[str, Any], Design, dict[str, Any]]:
    """The title block, the user's inputs, and the example's for the rest."""
    from jointcalc.sheets.summary import TITLE_FIELDS

    given = dict(inputs or {})
    fields = {plain_name(name): given.pop(name) for name in list(given) if plain_name(name) in TITLE_FIELDS}
    own = read_design(given, [], joint.inputs)
    return fields, own, joint.lent_to(own.entries) if given else joint.example


def borrowed(joint: Any, inputs: Mapping[str, Any] | None = None) -> list[str]:
    """The inputs for which a sheet takes the example's value."""
    return list(_own_and_lent(registry.joint(joint), inputs)[2])


def build_sheet(
    joint: Any, inputs: Mapping[str, Any] | None = None, portable: bool = False, studies: bool = False
) -> bytes:
    """The workbook, with its results stored. `inputs` replace the example's, and may fill the title block.

    With any input given, the example's conditions of service are not borrowed: they would pass for checked.
    A range, such as `materials`, may be given as the name of its file.
    """
    found = registry.joint(joint)
    fields, own, lent = _own_and_lent(found, inputs)
    design = found.evaluate(Design(read_design(lent, [], found.inputs).entries | with_files_read(found, own).entries))
    design.require_single("a sheet")
    content = with_results(laid_out(design, fields, portable, studies))
    _refuse_unless_as_in_python(Book(content), design)
    return content


def new_sheet(
    joint: Any, path: files.PathLike, inputs: Mapping[str, Any] | None = None, portable: bool = False,
    studies: bool = False, overwrite: bool = False,
) -> Path:  # fmt: skip
    target = Path(path)
    if target.suffix.lower() != ".xlsx":
        raise FileError(f"{path} must end in .xlsx")
    if target.exists() and not overwrite:
        raise FileError(f"{path} exists already. --overwrite replaces it")
    files.refuse_if_open(target)
    files.write(target, build_sheet(joint, inputs, portable, studies))
    return target
