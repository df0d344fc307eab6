"""Sheets in US units, against their SI twins. The factors here are the units' definitions."""

import pandas as pd
import pytest

from jointcalc import FileError, InputError, filling
from jointcalc.catalog import registry
from jointcalc.catalog.unit_systems import US
from jointcalc.headless.comparing.own_sheets import own_sheets
from jointcalc.sheets import build_sheet
from jointcalc.xlsx.book import Book
from tests.support import books, close
from tests.support.sheets import JOINTS, input_cell, step_cells

INCH, POUND = 25.4, 0.45359237 * 9.80665
SIZES = {
    "in": INCH, "in²": INCH**2, "lbf": POUND, "psi": POUND / INCH**2, "lbf·ft": POUND * 0.3048, "lbf·in": POUND * INCH,
    "lbf/in": POUND / INCH, "in/lbf": INCH / POUND, "1/°F": 1.8, "deg": 1, None: 1,
}  # fmt: skip
CURVE = {"seating_load": None, "gasket_compression": "0.3 mm"}


def in_si(value, unit):
    return value if not isinstance(value, float) else (value - 32) / 1.8 if unit == "°F" else value * SIZES[unit]


def named(book, name, convert=False):
    at = books.address(book, name)
    return in_si(book.value(at), book.value((*at[:2], 4))) if convert else book.value(at)


def criteria(book, joint):
    rows = {cell.value: at[1] for at, cell in book.sheets[0].cells.items() if at[2] == 1}
    return [[book.value((0, rows[item.title], column)) for column in range(2, 8)] for item in joint.criteria]


def assert_agree(us, si, joint):
    us, si = Book(us), Book(si)
    steps = [{name: book.value(at) for name, at in step_cells(book, joint).items()} for book in (us, si)]
    assert steps[0] == close(steps[1], abs=1e-12)
    results = [name for name in joint.results.values() if si.name(name, None)]
    assert [named(us, name, convert=True) for name in results] == close([named(si, name) for name in results])
    for ours, theirs in zip(criteria(us, joint), criteria(si, joint), strict=True):
        assert [*(in_si(value, ours[3]) for value in ours[:3]), *ours[4:]] == close([*theirs[:3], *theirs[4:]])
    for name in ("verdict", "not_checked", "warnings"):
        assert named(us, name) == named(si, name)


@pytest.mark.parametrize("portable", [False, True], ids=["live", "portable"])
@pytest.mark.parametrize("joint", registry.joints().values(), ids=JOINTS)
def test_the_us_example_is_round_and_is_the_same_joint_in_si(joint, portable):
    book = Book(us := build_sheet(joint, portable=portable, units="us"))
    typed = {name: (book.value(at), book.value((*at[:2], 4))) for name, at in next(own_sheets(book)).inputs.items()}
    assert [value for value, _ in typed.values() if isinstance(value, float) and float(f"{value:.5g}") != value] == []
    assert named(book, "verdict") == "PASS"
    assert_agree(us, build_sheet(joint, {name: in_si(*pair) for name, pair in typed.items()}, portable), joint)


@pytest.mark.parametrize("portable", [False, True], ids=["live", "portable"])
def test_what_is_typed_later_is_in_the_units_shown(portable):
    joint, start = registry.joint("zseal"), build_sheet("zseal", portable=portable, units="us")
    changed = books.recalculated(books.edited(start, {"pressure": 700, "axial_force": 250, "bending_moment": 11}))
    book = Book(changed)
    typed = {
        name: in_si(book.value(at), book.value((*at[:2], 4))) for name, at in next(own_sheets(book)).inputs.items()
    }
    assert typed["pressure"] == pytest.approx(4.826330105)
    assert_agree(changed, build_sheet(joint, typed, portable), joint)


def test_a_portable_sheet_knows_freezing_and_the_temperature_of_assembly():
    start = build_sheet("tube", portable=True, units="us")
    for fahrenheit, rise in ((68, 0), (-40, -60)):
        book = Book(books.recalculated(books.edited(start, {"temperature": fahrenheit})))
        assert book.value(step_cells(book, "tube")["rise"]) == rise


@pytest.mark.parametrize("portable", [False, True], ids=["live", "portable"])
def test_a_curve_is_typed_in_inches_and_pounds(portable):
    joint, points = registry.joint("wedge"), [[0, 0], [0.008, 3000], [0.016, 4000]]
    inputs = {name: f"{value} {joint.inputs[name].kind.unit}".strip() for name, value in joint.example.items()} | CURVE
    us = build_sheet(joint, inputs | {"seating_curve": points}, portable, units="us")
    si = build_sheet(joint, inputs | {"seating_curve": [[x * INCH, y * SIZES["lbf/in"]] for x, y in points]}, portable)
    assert_agree(us, si, joint)
    assert next(own_sheets(Book(us))).design({})["line_load"] == pytest.approx(
        next(own_sheets(Book(si))).design({})["line_load"]
    )


def test_a_bare_number_is_in_us_units_and_any_other_keeps_its_own(cli, tmp_path):
    path = tmp_path / "a.xlsx"
    given = ["pressure=500", "bolt_preload=6 kN", "bore_diameter [mm]=101.6", "test.pressure=750"]
    assert cli("new", "zseal", "-o", path, "--units", "US", *given)[0] == 0
    book = Book(path.read_bytes())
    assert [book.value(input_cell(book, name)) for name in ("pressure", "bolt_preload", "bore_diameter")] == close(
        [500.0, 6000 / POUND, 4.0]
    )
    assert book.value(step_cells(book, "zseal")["pressure"]) == pytest.approx(750 * SIZES["psi"])
    with pytest.raises(InputError, match="si or us"):
        build_sheet("bolt", units="imperial")


def test_the_studies_are_in_us_units():
    book = Book(build_sheet("wedge", studies=True, units="us"))
    page = {cell.value: at for at, cell in book.sheets[book.sheet_index("Studies")].cells.items() if at[2] == 1}
    assert book.value((*page["nominal"][:2], 2)) == pytest.approx(named(book, "rated_p"))
    assert "0.012 in" in [cell.value for cell in book.sheets[book.sheet_index("Studies")].cells.values()]


def test_every_unit_of_ours_has_its_us_twin():
    units = {node.kind.unit for joint in registry.joints().values() for node in joint.nodes.values()}
    assert {unit for unit in units if US.unit(unit) == unit} == {"", "deg", "rad"}


def test_a_default_is_shown_in_the_unit_beside_it():
    book = Book(build_sheet("wedge", {"pressure": 2000}, units="us"))
    shown = [book.value((0, input_cell(book, name)[1], 6)) for name in ("assembly_temperature", "allowed_opening")]
    assert shown == ["68", "0.003937"]


def test_a_missing_unit_is_not_taken_for_si():
    book = Book(start := build_sheet("flange", units="us"))
    added = {"Cases!J3": "corrosion_allowance", "Cases!J6": 0.25}
    for edits in ({f"Summary!D{input_cell(book, 'bending_moment')[1]}": None}, {"Cases!D4": None}, added):
        cleared = books.recalculated(books.edited(start, edits))
        assert books.value(cleared, "verdict") == "NO RESULT" and "unit is missing" in books.value(cleared, "warnings")


def test_fill_heeds_a_unit_in_the_users_label_but_not_in_our_own_hint(tmp_path):
    book = Book(content := build_sheet("zseal", units="us"))
    (form := tmp_path / "form.xlsx").write_bytes(content)
    data = pd.DataFrame({"pressure": [500], "settling": [0.0002]})
    assert filling.fill(form, data, tmp_path / "out", jobs=1).rows[0].status == "written"
    form.write_bytes(books.edited(content, {f"Summary!A{input_cell(book, 'pressure')[1]}": "Pressure, bar"}))
    with pytest.raises(FileError, match="shows bar for it"):
        filling.fill(form, data, tmp_path / "again", jobs=1)


def test_a_portable_sheet_asks_for_the_unit_that_it_takes():
    refused = books.recalculated(books.edited(build_sheet("flange", portable=True, units="us"), {"pressure": "90 psi"}))
    assert "pressure needs: psi" in books.value(refused, "warnings")
