"""What users bring as values and tables. Each is tried from Python, through xlwings and in a recalculated workbook."""

import datetime

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import jointcalc
from jointcalc import InputError
from jointcalc.catalog import registry
from jointcalc.errors import NA
from jointcalc.reading.numbers import split_number
from tests.support import books, com

DESIGN = registry.joint("zseal").example


def in_python(name, rows, *arguments):
    try:
        return getattr(jointcalc, name)(rows, *arguments)
    except InputError as error:
        return error.code


def in_workbook(name, rows, *arguments):
    cells = {f"{'ABC'[column]}{line}": value for line, row in enumerate(rows, 1) for column, value in enumerate(row)}
    cells |= {f"E{line}": value for line, value in enumerate(arguments, 1)}
    call = ",".join(
        [f"A1:{'ABC'[len(rows[0]) - 1]}{len(rows)}", *(f"E{line}" for line in range(1, len(arguments) + 1))]
    )
    return books.value(books.recalculated(books.make(cells | {"G1": f"={name}({call})"})), "G1")


@pytest.fixture(params=[in_python, com.call, in_workbook], ids=["python", "xlwings", "workbook"])
def call(request):
    return request.param


def table(**changes):
    return list(map(list, (DESIGN | changes).items()))


def why(*arguments):
    return jointcalc.JOINT_WHY("ZSEAL_DEPRESS_P", *arguments)


@pytest.mark.parametrize(
    ("name", "typed", "meant"),
    [
        ("pressure", "12,5", 12.5), ("pressure", " 12.5 ", 12.5), ("axial_force", "1 250,5", 1250.5),
        ("pressure", "1,25E+01", 12.5), ("pressure", "125 bar", 12.5), ("pressure", "12,5 МПа", 12.5),
        ("axial_force", "700 кгс", 700 * 9.80665), ("bolt_length", "2 in", 50.8),
        ("pressure", "1800 psi", 1800 * 0.45359237 * 9.80665 / 25.4**2), ("flange_modulus", "200 GPa", 200_000),
        ("poisson", None, 0.3), ("axial_force", "−1'250.5", -1250.5), ("bolt_class", 10.9, "10.9"),
        ("ends", " CLOSED", "closed"),
    ],
)  # fmt: skip
def test_values_are_read_as_meant(call, name, typed, meant):
    assert call("ZSEAL_VALUE", table(**{name: typed}), name) == (
        meant if isinstance(meant, str) else pytest.approx(meant)
    )


@pytest.mark.parametrize(
    ("changes", "error", "words"),
    [
        ({"pipe_wall": None}, "#VALUE!", ["pipe_wall", "required"]),
        ({"ends": None}, "#VALUE!", ["ends"]),
        ({"seal_yield": NA}, "#N/A", ["seal_yield"]),
        ({"pressure": True}, "#VALUE!", ["TRUE"]),
        ({"axial_force": "1,500"}, "#VALUE!", ["ambiguous", "1.5", "1500"]),
        ({"pressure": "12 mm"}, "#VALUE!", ["length", "pressure"]),
        ({"axial_force": "1500-"}, "#VALUE!", ["not a number"]),
        ({"axial_force": "12 1"}, "#VALUE!", ["not a number"]),
        ({"pipe_wall": -4}, "#NUM!", ["pipe_wall"]),
        ({"bolt_count": 7.5}, "#NUM!", ["bolt_count", "whole"]),
        ({"edge1_diameter": 122}, "#NUM!", ["edge1_diameter", "groove_diameter"]),
        ({"bolt_circle_diameter": 180}, "#NUM!", ["bolt_circle_diameter", "flange_diameter"]),
        ({"bolt_prelaod": 1}, "#VALUE!", ["Did you mean bolt_preload"]),
        ({"Bolt Preload": 1}, "#VALUE!", ["twice"]),
    ],
)
def test_bad_values_are_refused_with_a_reason(call, changes, error, words):
    assert call("ZSEAL_DEPRESS_P", table(**changes)) == error
    assert [word for word in words if word not in why(table(**changes))] == []


def test_a_table_gives_the_same_however_it_is_laid_out(call):
    spelled = [
        [name.replace("_", " ").title() if at % 2 else name.replace("_", "-"), value, None]
        for at, (name, value) in enumerate(table())
    ]
    rows = [["name", "value", "unit"], [None] * 3, *spelled[1:], [None] * 3, ["bore_diameter", 10, "cm"]]
    assert call("ZSEAL_DEPRESS_P", rows) == pytest.approx(jointcalc.ZSEAL_DEPRESS_P(DESIGN), rel=1e-12)


@pytest.mark.parametrize("changes", [{"flange_modulus": 200}, {"flange_modulus": 2e11}])
def test_a_unit_that_looks_wrong_is_warned_of(changes):
    assert "the unit of flange_modulus looks wrong" in jointcalc.ZSEAL_CHECK(DESIGN | changes)


def test_a_design_in_metres_is_warned_of():
    lengths = {
        name: value / 1000 for name, value in DESIGN.items() if registry.joint("zseal").inputs[name].kind.unit == "mm"
    }
    assert "the unit of bore_diameter looks wrong" in jointcalc.ZSEAL_CHECK(DESIGN | lengths)


def test_a_result_that_is_not_finite_is_refused():
    assert com.call("SHELL_DECAY", 1e-200, 1e-200) == "#NUM!"


def test_a_date_is_named_as_one():
    with pytest.raises(InputError, match=r"pressure.*is a date") as raised:
        jointcalc.ZSEAL_DEPRESS_P(DESIGN, pressure=datetime.date(2026, 5, 12))
    assert raised.value.inputs == ("pressure",)


def test_in_a_table_of_designs_only_the_bad_rows_fail():
    rows = [list(DESIGN), *(list((DESIGN | {"pipe_wall": wall}).values()) for wall in (4, -1, "x", NA))]
    alone = pytest.approx(jointcalc.ZSEAL_DEPRESS_P(DESIGN))
    assert registry.function("ZSEAL_DEPRESS_P")(rows) == [[alone], ["#NUM!"], ["#VALUE!"], ["#N/A"]]
    assert why(rows)[0] == ["OK"]


def test_a_dataframe_keeps_its_index_and_names_its_bad_design():
    designs = pd.DataFrame([DESIGN, DESIGN | {"bolt_preload": 9000}], index=["a", "b"])
    assert jointcalc.ZSEAL_DEPRESS_P(designs)["b"] == pytest.approx(
        jointcalc.ZSEAL_DEPRESS_P(DESIGN, bolt_preload="9 kN")
    )
    with pytest.raises(InputError, match="design b: pipe_wall"):
        jointcalc.ZSEAL_DEPRESS_P(designs.assign(pipe_wall=[4, -4]))


def test_a_row_and_a_column_broadcast_and_misfits_are_refused():
    assert np.shape(registry.function("SHELL_DECAY")([[50], [60], [70]], [[3, 4]])) == (3, 2)
    assert registry.function("SHELL_DECAY")([[50], [60], [70]], [[3], [4]]) == "#VALUE!"


@given(
    st.decimals(-(10**9), 10**9, places=2),
    st.sampled_from([(",", "."), (".", ","), (" ", ","), ("\xa0", ","), ("", ",")]),
)
def test_grouped_figures_read_back(number, marks):
    text = f"{number:,}".translate({ord(","): marks[0], ord("."): marks[1]})
    assert split_number(text) == (float(number), "")


CELLS = st.one_of(
    st.none(),
    st.booleans(),
    st.floats(),
    st.text(max_size=6),
    st.just(NA),
    st.just(table()),
    st.just([[1.0, "x"], [None, 2.0]]),
)


@pytest.mark.parametrize("family", ["BOLT", "JOINT", "NIPPLE", "RING", "SHELL", "TUBE", "WEDGE", "ZSEAL"])
@given(st.lists(CELLS, max_size=8))
def test_no_function_raises_or_gives_what_a_cell_cannot_hold(family, cells):
    for name, function in registry.functions().items():
        if name.startswith(family):
            result = function(*cells[: len(function.arguments) + 2 * bool(function.rest)])
            flat = [cell for row in result for cell in row] if isinstance(result, list) else [result]
            assert all(isinstance(cell, str) or np.isfinite(cell) for cell in flat), name


@pytest.mark.parametrize("joint", registry.joints().values(), ids=lambda joint: joint.name)
def test_an_empty_or_unreadable_row_among_designs_spoils_no_other(joint):
    design = joint.example
    garbled = [f"no {value}" if isinstance(value, str) else value for value in design.values()]
    table = [list(design), list(design.values()), [None] * len(design), garbled, list(design.values())]
    verdicts = registry.function(f"{joint.prefix}_VALUE")(table, "verdict")
    assert verdicts == [["PASS"], [""], ["#VALUE!"], ["PASS"]]
