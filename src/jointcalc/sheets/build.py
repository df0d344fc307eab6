"""A joint's calculation sheet, from the catalogue alone."""

import io
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np

from jointcalc.catalog import registry
from jointcalc.catalog.case_rows import read_rows
from jointcalc.catalog.cases import Cases
from jointcalc.catalog.evaluation import Evaluation
from jointcalc.catalog.joint import Joint
from jointcalc.catalog.kinds import Kind, Points
from jointcalc.catalog.tables import CASES, Design, read_design
from jointcalc.catalog.unit_systems import SI, UnitSystem, unit_system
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


@dataclass(frozen=True)
class Contents:
    """What goes on a sheet. `lent` are the inputs to mark as the example's, and `fields` the title block's.

    `tolerances` replace the example's in the studies. `cases_page` is another title for that page.
    With `cases_as_found`, `cases` is a block of cells whose rows and columns keep their places.
    """

    design: Design
    fields: Mapping[str, Any] = field(default_factory=dict)
    lent: Collection[str] = ()
    cases: Any = None
    portable: bool = False
    studies: bool = False
    system: UnitSystem = SI
    tolerances: list[list[Any]] | None = None
    cases_page: str = "Cases"
    cases_as_found: bool = False


def laid_out(joint: Joint, contents: Contents) -> bytes:
    """The workbook without its results."""
    import openpyxl
    from openpyxl.packaging.custom import IntProperty, StringProperty

    from jointcalc.sheets import summary
    from jointcalc.sheets.cases import CasesPage, arranged, as_found
    from jointcalc.sheets.charts import Curves
    from jointcalc.sheets.formulas import Formulas
    from jointcalc.sheets.inputs import Inputs
    from jointcalc.sheets.page import Page
    from jointcalc.sheets.signed import SignedPage
    from jointcalc.sheets.steps import rules_page, steps_page
    from jointcalc.sheets.stored import Stored
    from jointcalc.sheets.studies import studies_page
    from jointcalc.sheets.supplied import table_pages

    judged, portable = Cases(joint, contents.design, contents.cases), contents.portable
    workbook, formulas = openpyxl.Workbook(), Formulas(judged.worst.design, portable, contents.system)
    workbook.remove(workbook.active)
    first, stored = Page(workbook, "Summary", summary.WIDTHS), Stored(workbook, formulas)
    arrangement = (as_found if contents.cases_as_found else arranged)(joint, contents.cases)
    signed = SignedPage(first, formulas, contents.fields, [] if portable else arrangement.rows)
    inputs = Inputs(first, formulas, contents.design, contents.lent)
    tables = table_pages(workbook, formulas)
    cases = None if portable else CasesPage(workbook, contents.cases_page, formulas, arrangement)
    steps = steps_page(workbook, formulas, stored)
    rules, curves = rules_page(workbook, formulas), Curves(workbook, formulas, stored)
    inputs.complete()
    signed.complete(rules, stored, cases, inputs, judged)
    summary.after_the_inputs(first, formulas, curves, signed.shown)
    studies = studies_page(workbook, formulas, stored, contents.tolerances) if contents.studies else None
    pages = [first, steps, cases.page if cases else None, rules.page, studies, curves.page, *tables, stored.page]
    for place, page in enumerate(filter(None, pages)):
        page.finish(f"jointcalc {__version__}, {joint.name}{', portable' * portable}", contents.system.converts)
        workbook.move_sheet(page.sheet, place - workbook.index(page.sheet))

    workbook.properties.title = joint.title
    workbook.custom_doc_props.append(IntProperty("jointcalc_format", FORMAT_VERSION))
    workbook.custom_doc_props.append(StringProperty("jointcalc_joint", joint.name))
    workbook.custom_doc_props.append(StringProperty("jointcalc_version", __version__))
    workbook.custom_doc_props.append(StringProperty("jointcalc_units", contents.system.name))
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


def _in_units(joint: Joint, system: UnitSystem, entries: Mapping[str, tuple[Any, str]]) -> dict[str, tuple[Any, str]]:
    """A bare number is in the sheet's unit."""

    def entry(kind: Kind, raw: Any, unit: str) -> tuple[Any, str]:
        if isinstance(kind, Points) and system.converts and isinstance(raw, list | tuple | np.ndarray) and len(raw):
            headed = isinstance(raw[0][0], str) and raw[0][0][:1].isalpha()
            return [*[[f"value, {system.unit(axis.unit)}" for axis in (kind.x, kind.y)]] * (not headed), *raw], unit
        return raw, unit or system.unit(kind.unit) * system.converts

    return {name: entry(joint.inputs[name].kind, *given) for name, given in entries.items()}


def _contents(joint: Joint, inputs: Mapping[str, Any] | None, system: UnitSystem) -> Contents:
    """The user's title block, load cases and inputs, with the example's for the rest."""
    from jointcalc.sheets.signed import TITLE_FIELDS

    given = dict(inputs or {})
    fields = {plain_name(name): given.pop(name) for name in list(given) if plain_name(name) in TITLE_FIELDS}
    cases = {
        row.name: {
            f"{name} [{unit}]" if unit else name: raw
            for name, (raw, unit) in _in_units(joint, system, row.changes).items()
        }
        for row in read_rows(joint, given.pop(CASES, None))
        if row.name
    }
    own = Design(_in_units(joint, system, read_design(given, [], joint.inputs).entries))
    lent = system.example(joint, joint.lent_to(own.entries) if given or any(cases.values()) else joint.example)
    entries = _in_units(joint, system, read_design(lent, [], joint.inputs).entries)
    return Contents(Design(entries | with_files_read(joint, own).entries), fields, list(lent), cases, system=system)


def borrowed(joint: Any, inputs: Mapping[str, Any] | None = None, units: str = "si") -> list[str]:
    """The inputs for which a sheet takes the example's value."""
    return list(_contents(registry.joint(joint), inputs, unit_system(units)).lent)


def build_sheet(
    joint: Any, inputs: Mapping[str, Any] | None = None, portable: bool = False, studies: bool = False,
    units: str = "si",
) -> bytes:  # fmt: skip
    """The workbook, with its results stored. `inputs` replace the example's, and may fill the title block.

    With any input given, the example supplies only the required inputs that are missing.
    A range, such as `materials`, may be given as the name of its file, and `cases` as a mapping of names to inputs.
    With `units="us"` a bare number is in US units.
    """
    found = registry.joint(joint)
    contents = replace(_contents(found, inputs, unit_system(units)), portable=portable, studies=studies)
    if portable and any(contents.cases.values()):
        raise InputError("a portable sheet has one load case. Make a sheet for each", inputs=[CASES])
    found.evaluate(contents.design).require_single("a sheet")
    judged = Cases(found, contents.design, contents.cases)
    for case in judged.given:
        if isinstance(refusal := case.design.refusal, InputError):
            raise InputError(f"in the case {case.name}: {refusal}", refusal.code, refusal.inputs)
    content = with_results(laid_out(found, contents))
    _refuse_unless_as_in_python(Book(content), judged.worst.design)
    return content


def new_sheet(
    joint: Any, path: files.PathLike, inputs: Mapping[str, Any] | None = None, portable: bool = False,
    studies: bool = False, overwrite: bool = False, units: str = "si",
) -> Path:  # fmt: skip
    target = Path(path)
    if target.suffix.lower() != ".xlsx":
        raise FileError(f"{path} must end in .xlsx")
    if target.exists() and not overwrite:
        raise FileError(f"{path} exists already. --overwrite replaces it")
    files.refuse_if_open(target)
    files.write(target, build_sheet(joint, inputs, portable, studies, units))
    return target
