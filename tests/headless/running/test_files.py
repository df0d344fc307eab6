"""What users bring as files, and that nothing of them is lost."""

import errno
import io
import os
import random
import subprocess
import sys
import time
import zipfile

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl.chart import LineChart, Reference

from jointcalc import FileError, headless
from jointcalc.system import files, rights
from jointcalc.xlsx import limits
from jointcalc.xlsx.book import Book
from jointcalc.xlsx.package import Package, pack
from jointcalc.xlsx.patch import Edit, Patcher
from tests.support import books
from tests.support.books import SHEET, checked, edited, make, recalculated, replaced, value

GOOD = recalculated(make({"A1": 2, "A2": "=A1*3"}))
STALE = edited(GOOD, {"A1": 5})
COMPOUND = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600)


def test_odd_files_are_named_and_the_batch_goes_on(tmp_path, cli):
    binary = pack(
        {
            "_rels/.rels": books.parts(GOOD)["_rels/.rels"].replace(b"workbook.xml", b"workbook.bin"),
            "xl/workbook.bin": b"",
        }
    )
    odd = {
        "old.xls": (COMPOUND, "old .xls"), "binary.xlsb": (binary, ".xlsb"), "cut.xlsx": (GOOD[:900], "truncated"),
        "secret.xlsx": (COMPOUND + "EncryptedPackage".encode("utf-16-le"), "password"), "empty.xlsx": (b"", "empty"),
        "broken.xlsx": (replaced(GOOD, SHEET, "</sheetData>", ""), "damaged"),
    }  # fmt: skip
    for name, (content, _) in odd.items():
        (tmp_path / name).write_bytes(content)
    (tmp_path / "Мои книги").mkdir()
    (tmp_path / "Мои книги" / "BOOK 1.XLSX").write_bytes(GOOD)
    (tmp_path / "~$book.xlsx").write_bytes(b"lock")
    found = {os.path.basename(file.path): file for file in headless.check(tmp_path).files}  # noqa: PTH119
    assert found.pop("BOOK 1.XLSX").status == "same"
    assert {
        name: file.status == "error" and odd[name][1] in file.message for name, file in found.items()
    } == dict.fromkeys(odd, True)
    assert cli("check", tmp_path)[0] == cli("check", tmp_path / "nowhere")[0] == 2


def test_stale_results_in_manual_mode_differ():
    assert checked(replaced(STALE, "xl/workbook.xml", "<calcPr", '<calcPr calcMode="manual"')).status == "different"


def test_no_stored_results_is_never_a_pass():
    report = checked(make({"A1": "=1+1"}))
    assert (report.status, report.exit_status(), report.same) == ("nothing to compare", 2, 0)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_no_entity_is_followed(encoding):
    text = '<!DOCTYPE worksheet [<!ENTITY x SYSTEM "missing.txt">]>' + Package(GOOD).source(SHEET)
    with pytest.raises(FileError, match="document type"):
        checked(Package(GOOD).rewritten({SHEET: text.encode(encoding)}))


@pytest.mark.parametrize(
    ("limit", "cells"),
    [
        ("UNPACKED_BYTES", {"A1": 1}), ("PART_BYTES", {"A1": 1}), ("PARTS", {"A1": 1}),
        ("CELLS", {f"A{row}": 1 for row in range(1, 9)}), ("SPILL_CELLS", {"A1#": "=_xlfn.SEQUENCE(9)"}),
        ("SPILL_CELLS", {"A1": "=SHELL_DECAY({1,2,3},{1;2;3})"}), ("FORMULA_LENGTH", {"A1": "=1+2+3+4"}),
    ],
)  # fmt: skip
def test_past_a_limit_comes_a_refusal(limit, cells, monkeypatch):
    content = make(cells)
    monkeypatch.setattr(limits, limit, 5)
    with pytest.raises(FileError, match="limit"):
        checked(content)


def test_deep_nesting_and_a_vast_array_are_refused_at_their_real_limits():
    for cells in ({"A1": "=" + "(" * 5000 + "1" + ")" * 5000}, {"A1:XFD1048576": "=1"}):
        with pytest.raises(FileError, match="limit"):
            checked(make(cells))


@pytest.mark.parametrize(
    "rewrite",
    [
        lambda xml: xml.replace("<", "<x:").replace("<x:/", "</x:").replace("xmlns=", "xmlns:x=").encode(),
        lambda xml: xml.replace('"', "'").replace("><", ">\r\n <").encode(),
        lambda xml: xml.replace(' r="A1"', "").replace(' r="A2"', "").replace(' r="2"', "").encode(),
        lambda xml: xml.replace("A1*3", '<![CDATA[A1*3]]><!-- <c r="A9"/> -->').encode("utf-16"),
    ],
    ids=["prefixed", "indented", "unnumbered", "utf-16"],
)
def test_xml_as_other_programs_write_it(rewrite):
    content = recalculated(Package(STALE).rewritten({SHEET: rewrite(Package(STALE).source(SHEET))}))
    assert openpyxl.load_workbook(io.BytesIO(content), data_only=True).active["A2"].value == 15


@given(
    st.dictionaries(
        st.tuples(st.just(0), st.integers(1, 5), st.integers(1, 4)),
        st.text(min_size=1) | st.booleans() | st.floats(allow_nan=False, allow_infinity=False),
    )
)
def test_any_value_written_anywhere_reads_back(values):
    original = replaced(make({"B2": 1, "C4": "x"}), SHEET, '<row r="4"', '<row r="3"/><row r="4"')
    book = Book(Patcher(Book(original)).content({at: Edit(new, typed=True) for at, new in values.items()}))
    assert {at: cell.value for at, cell in book.cells.items()} == {(0, 2, 2): 1, (0, 4, 3): "x"} | values
    assert list(book.cells) == sorted(book.cells)


def test_a_charts_remembered_values_follow():
    def add_chart(book):
        chart = LineChart()
        chart.add_data(Reference(book.active, 1, 1, 1, 3))
        book.active.add_chart(chart)

    content = recalculated(make({"A1": "=B1", "A2": "=B1*3", "A3": 9, "B1": 1}, adjust=add_chart))
    (chart,) = openpyxl.load_workbook(io.BytesIO(recalculated(edited(content, {"B1": 2})))).active._charts
    assert [float(point.v) for point in chart.series[0].val.numRef.numCache.pt] == [2, 6, 9]


def test_recalc_mirrors_folders_and_refuses_two_files_for_one_place(tmp_path, cli):
    for name in ("lib/sub/a.xlsx", "other/b.xlsx", "other/deep/b.xlsx"):
        files.write(tmp_path / name, STALE)
    assert cli("recalc", tmp_path / "lib", tmp_path / "other/b.xlsx", "-o", tmp_path / "out")[0] == 0
    assert [value((tmp_path / "out" / name).read_bytes(), "A2") for name in ("sub/a.xlsx", "b.xlsx")] == [15, 15]
    assert cli("recalc", tmp_path / "other/b.xlsx", tmp_path / "other/deep/b.xlsx", "-o", tmp_path / "out")[0] == 2
    assert cli("recalc", tmp_path / "lib", "-o", tmp_path / "lib")[0] == cli("recalc", tmp_path / "lib")[0] == 2
    assert cli("check", tmp_path / "lib", "--json", tmp_path / "other/b.xlsx")[0] == 2
    assert {path.read_bytes() for path in (tmp_path / "lib/sub/a.xlsx", tmp_path / "other/b.xlsx")} == {STALE}


@pytest.mark.parametrize(
    ("step", "error", "status", "words"),
    [
        ("replace", PermissionError(errno.EACCES, "denied"), 2, "open in another program"),
        ("fsync", OSError(errno.ENOSPC, "no space"), 2, "disk is full"),
        ("fsync", KeyboardInterrupt(), 130, "interrupted"),
    ],
)
def test_a_write_that_fails_leaves_the_original_whole(step, error, status, words, tmp_path, monkeypatch, cli):
    def fail(*_):
        raise error

    (tmp_path / "a.xlsx").write_bytes(STALE)
    monkeypatch.setattr(rights if step == "replace" else os, step, fail)
    ended, said = cli("recalc", tmp_path, "--in-place")
    assert ended == status and words in said
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [STALE]


def test_a_workbook_that_is_open_or_read_only_is_left_alone(tmp_path, cli):
    for name in ("open.xlsx", "~$open.xlsx", "locked.xlsx"):
        (tmp_path / name).write_bytes(STALE)
    (tmp_path / "locked.xlsx").chmod(0o444)
    status, said = cli("recalc", tmp_path, "--in-place")
    assert status == 2 and "open in Excel" in said and "read-only" in said
    assert {path.read_bytes() for path in tmp_path.iterdir()} == {STALE}


@pytest.mark.slow
def test_a_hundred_kills_leave_every_file_whole(tmp_path):
    """Each kill comes a random time after the first file was replaced, so that it lands among the writes."""
    with zipfile.ZipFile(stream := io.BytesIO(STALE), "a") as archive:
        archive.writestr("xl/media/large.bin", random.Random(0).randbytes(400_000))
    old, moments, interrupted = stream.getvalue(), random.Random(1), 0
    new, paths = recalculated(old), [tmp_path / f"{number:02}.xlsx" for number in range(25)]
    for _ in range(100):
        for path in paths:
            path.write_bytes(old)
        first = paths[0].stat().st_ino
        command = [
            sys.executable,
            "-m",
            "jointcalc",
            "recalc",
            tmp_path,
            "--in-place",
            "--no-cache",
            "--jobs",
            "1",
        ]
        run = subprocess.Popen(command, stdout=subprocess.DEVNULL)
        while paths[0].stat().st_ino == first and run.poll() is None:
            time.sleep(0.002)
        time.sleep(moments.uniform(0, 0.06))
        run.kill()
        run.wait()
        found = {path.read_bytes() for path in paths}
        assert found <= {old, new}
        interrupted += len(found) == 2
    assert interrupted >= 10
