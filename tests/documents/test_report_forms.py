"""A company's form with several designs or blocks of cases. A bolt passes at 10 kN and fails at 90."""

import pandas as pd
import pytest

from jointcalc import filling
from jointcalc.catalog import registry
from jointcalc.documents.report import report
from tests.support import books, pdfs

BOLT = registry.joint("bolt").example
TABLE = f"A1:B{len(BOLT)}"
LIST = f"$A$1:${chr(64 + len(BOLT))}$4"
RATIOS = f'BOLT_VALUE({LIST},"utilisation")'
LOADS = 10_000, 90_000, 11_000


def reported(tmp_path, cells):
    (path := tmp_path / "form.xlsx").write_bytes(books.recalculated(books.make(cells)))
    return report(path, tmp_path / "report.pdf")


def verdicts(done):
    assert done.refused == {}
    return [verdict for _, verdict in done.verdicts]


def filled(tmp_path, cells, data):
    (path := tmp_path / "form.xlsx").write_bytes(books.make(cells))
    return filling.fill(path, pd.DataFrame(data), tmp_path / "out", jobs=1).rows[0]


def listed(loads=LOADS):
    rows = [list(BOLT), *((BOLT | {"axial_load": load}).values() for load in loads)]
    return {f"{chr(65 + column)}{line}": value for line, row in enumerate(rows, 1) for column, value in enumerate(row)}


def each(places, said):
    pairs = enumerate(zip(places, said, strict=True), 1)
    return {at: f'=IF(INDEX({RATIOS},{number})>0,"{word}","")' for number, (at, word) in pairs}


WAYS = {
    "beside": lambda said: each(("Z2", "Z3", "Z4"), said),
    "below": lambda said: each(("Z20", "Z21", "Z22"), said),
    "across": lambda said: each(("X20", "Y20", "Z20"), said),
    "typed": lambda said: {"Z1": "Verdict", "Y2#": f"={RATIOS}", "Z2": said[0], "Z3": said[1], "Z4": said[2]},
    "spilled": lambda said: {"Z2#": f'=IF({RATIOS}>0,{{"{said[0]}";"{said[1]}";"{said[2]}"}},"")'},
}


@pytest.mark.parametrize("way", WAYS)
def test_each_design_of_a_list_is_held_against_its_own_verdict(way, tmp_path):
    assert verdicts(reported(tmp_path, listed() | WAYS[way](["PASS", "FAIL", "PASS"]))) == ["PASS", "FAIL", "PASS"]
    for said in (["PASS", "FAIL", "FAIL"], ["FAIL", "PASS", "PASS"]):
        assert reported(tmp_path, listed() | WAYS[way](said)).exit_status == 1


def test_designs_from_a_range_of_overrides_are_numbered(tmp_path):
    cells = {"G5": 10_000, "G6": 90_000, "H5#": f'=BOLT_VALUE({TABLE},"verdict","axial_load",G5:G6)'}
    assert verdicts(done := reported(tmp_path, books.table_cells(BOLT) | cells)) == ["PASS", "FAIL"]
    assert "design 2" in pdfs.read(done.path, 1)[0].text


@pytest.mark.parametrize(
    "call", [f'=BOLT_VALUE({TABLE},"utilisation","cases",%s)', f"=INDEX(JOINT_CASES(J1,{TABLE},%s),2,4)"]
)
def test_every_block_of_cases_counts(call, tmp_path):
    blocks = {"F1": "case", "G1": "axial_load", "F2": "test", "G2": 9e4, "F5": "case", "G5": "axial_load", "F6": "wind"}
    cells = books.table_cells(BOLT) | blocks | {"G6": 1e4, "J1": "bolt", "D1": call % "F1:G2", "D2": call % "F5:G6"}
    assert verdicts(reported(tmp_path, cells)) == ["FAIL", "PASS"]
    assert "FAIL" in filled(tmp_path, cells, {"axial_load": [10_000]}).verdict


def test_an_override_may_have_its_name_in_a_cell(tmp_path):
    cells = {"D1": f'=BOLT_VALUE({TABLE},"utilisation",G5,G6)', "G5": "axial_load", "G6": "90 kN"}
    assert verdicts(reported(tmp_path, books.table_cells(BOLT) | cells)) == ["FAIL"]


def test_a_failing_design_that_is_not_reported_is_named(tmp_path):
    calls = {f"D{row}": f'=BOLT_VALUE({TABLE},"utilisation","axial_load",{load})' for row, load in enumerate(LOADS, 2)}
    calls |= {"D1": f'=BOLT_VALUE({TABLE},"utilisation")', "D9": f'=LET(bolt,{TABLE},BOLT_VALUE(bolt,"utilisation"))'}
    signed = pdfs.read(reported(tmp_path, books.table_cells(BOLT) | calls).path, 1)[0].text
    assert "Calc!D3 FAILS" in signed and "Calc!D9 is for a table that is computed" in signed


def test_what_is_typed_just_under_a_range_is_named(tmp_path):
    cells = {"F1": "case", "G1": "axial_load", "F2": "test", "G2": 1e4, "F3": "upset", "G3": 9e4}
    cells |= {"D1": f'=BOLT_VALUE({TABLE},"verdict","cases",F1:G2)'}
    signed = pdfs.read(reported(tmp_path, books.table_cells(BOLT | {"head_friction": 0.1}) | cells).path, 1)[0].text
    assert "upset in Calc!F3 lies under" in signed and f"head_friction in Calc!A{len(BOLT) + 1} lies under" in signed


@pytest.mark.parametrize(
    "cells",
    [
        books.table_cells(BOLT) | {"G6": "{{load [kN]}}", "D1": f'=BOLT_VALUE({TABLE},"verdict","axial_load",G6)'},
        listed([10_000, "{{load [kN]}}", 11_000]) | {"Z2#": f'=BOLT_VALUE({LIST},"verdict")'},
    ],
    ids=["an override", "a list, whose verdicts spill"],
)
def test_fill_converts_whatever_the_functions_read_as_an_input(cells, tmp_path):
    assert filled(tmp_path, cells, {"load [kN]": [90]}).verdict == "FAIL"
