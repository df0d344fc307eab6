import hashlib
import io
import shutil

import openpyxl
import pytest
from PIL import Image

from jointcalc import FileError, __version__
from jointcalc.catalog import registry
from jointcalc.documents.report import report
from jointcalc.sheets import build_sheet
from tests.released import released
from tests.support import ROOT, books, pdfs
from tests.support.sheets import JOINTS, example_with, sheet

ODD = '#import "x" $a$ <b> Ш-2'
ZSEAL = registry.joint("zseal")


def pages_of(tmp_path, *contents, **options):
    paths = [tmp_path / f"{number}.xlsx" for number in range(len(contents))]
    for path, content in zip(paths, contents, strict=True):
        path.write_bytes(content)
    done = report(paths, tmp_path / "report.pdf", jobs=1, **options)
    assert done.refused == {}
    return pdfs.read(done.path)


def table_of(design):
    """In A1:B19, with the pressure last."""
    return books.table_cells(dict(list(design.items())[:17]) | {name: design[name] for name in ("ends", "pressure")})


def form(verdict='=ZSEAL_VALUE(A1:B19,"verdict")', design=ZSEAL.bare_example, **cells):
    return books.recalculated(books.make(table_of(design) | {"D1": verdict} | cells, {"verdict": "Calc!$D$1"}))


@pytest.mark.parametrize("joint", JOINTS)
def test_a_report_has_its_signed_page_first_and_can_be_read(joint, tmp_path):
    found, units = registry.joint(joint), "us" if JOINTS.index(joint) % 2 else "si"
    own = {"poisson": 0.29} if "poisson" in found.inputs else {"bolt_class": "B7"}
    # The example's optional inputs give the criteria their values. Its required ones are left to be marked.
    own |= {name: value for name, value in found.bare_example.items() if name not in found.lent_to({})}
    content = build_sheet(joint, own | {"tag": ODD, "document": "CALC-7", "revision": "B2", "author": "*A* _B_"})
    pages = pages_of(tmp_path, content, company="= Pipes & [Co]", units=units)
    pdfs.assert_readable(pages, "A4" if units == "si" else "Letter")
    expected = [
        ODD, "CALC-7", "B2", "*A* _B_", "= Pipes & [Co]", "Checker", "Signature", "(governs)", "Sketch", "example",
        f"Verdict {books.value(content, 'verdict')}",
        *(f"({name})" for name in books.value(content, "not_checked").split(", ") if name),
    ]  # fmt: skip
    assert [words for words in expected if words not in pages[0].text] == []
    closing = [hashlib.sha256(content).hexdigest(), __version__, found.assumptions[0][:40], found.charts[-1].title]
    assert [words for words in closing if words not in pages[-1].text] == []
    assert ("lbf" in pages[0].text or "psi" in pages[0].text) == (units == "us")


def test_several_workbooks_are_led_by_their_verdicts(tmp_path):
    cases = {"test": {"axial_load": 60_000}, "upset": {"required_clamp": 9000}}
    Image.new("RGB", (900, 100), "navy").save(logo := tmp_path / "логотип.png")
    failing = build_sheet("bolt", example_with("bolt", tag="B-2", project="x" * 200, cases=cases))
    pages = pages_of(tmp_path, build_sheet("bolt", {"tag": "B-1"}, portable=True), failing, logo=logo)
    pdfs.assert_readable(pages)
    assert "1 PASS, 1 FAIL" in pages[0].text and pages[0].text.index("B-1") < pages[0].text.index("FAIL test")
    (signed,) = (page.text for page in pages if "Verdict FAIL in the case test" in page.text)
    assert "operating 20000 8000 0.711 PASS" in signed and "upset 20000 9000" in signed
    assert b"/Image" in (tmp_path / "report.pdf").read_bytes()


def test_many_warnings_do_not_part_the_verdict_from_the_signatures(tmp_path):
    hot = {f"run {number}": {"temperature": 400 + number} for number in range(7)}
    inputs = {"flange_expansion": 12e-6, "seal_expansion": 16e-6, "pipe_modulus": 200, "cases": hot}
    pages = pages_of(tmp_path, content := build_sheet("zseal", inputs))
    pdfs.assert_readable(pages)
    assert all(name in pages[0].text for name in ["Signature", *hot, *books.value(content, "not_checked").split(", ")])


def test_it_recalculates_first(tmp_path):
    stale = books.edited(form(B19="=E1/10", E1=30, F1="Tag:", G1="J-9"), {"E1": 35})
    for contents in ([stale], [stale, sheet("bolt")]):
        signed = next(page.text for page in pages_of(tmp_path, *contents) if "Main inputs" in page.text)
        assert "Service pressure 3.5 MPa" in signed and "Tag J-9" in signed


def test_a_companys_form_may_have_load_cases_overrides_and_several_designs(tmp_path):
    cases = {"F1": "case", "G1": "pressure", "F2": "test", "G2": 60}
    assert (
        "FAIL in the case test"
        in pages_of(tmp_path, form('=ZSEAL_VALUE(A1:B19,"verdict","cases",F1:G2)', **cases))[0].text
    )
    assert "2.5 MPa" in pages_of(tmp_path, form('=ZSEAL_VALUE(A1:B19,"verdict","pressure",E1)', E1=2.5))[0].text
    assert "are not reported" in pages_of(tmp_path, form(E1='=ZSEAL_DEPRESS_P(A1:B19,"model","locked")'))[0].text
    design = registry.joint("bolt").example
    rows = [list(design), list(design.values()), [None] * len(design), list((design | {"axial_load": 9e4}).values())]
    cells = {f"{chr(65 + column)}{line}": value for line, row in enumerate(rows, 1) for column, value in enumerate(row)}
    cells |= {"Y1": "Tag", "Y2": "B-1", "Y4": "B-2", "Z2#": f'=BOLT_VALUE(A1:{chr(64 + len(design))}4,"utilisation")'}
    cover = pages_of(tmp_path, books.recalculated(books.make(cells)))[0].text
    assert "1 PASS, 1 FAIL" in cover and cover.index("B-1") < cover.index("B-2") < cover.index("FAIL operating")


def test_a_released_sheet_is_reported_with_its_title_block(tmp_path):
    assert "Checker B Date 2026-11-02" in pages_of(tmp_path, released("tube-portable"))[0].text


def two_tables(rule):
    """The second fails. The first passes, unless the form's own `rule` on its lift-off pressure fails it."""
    pages = [
        table_of(ZSEAL.bare_example | {"pressure": pressure})
        | {"D1": f'=IF(ZSEAL_RATED_P(A1:B19)>{limit},"PASS","FAIL")', "F1": "Tag", "G1": tag}
        for pressure, limit, tag in ((4, rule, "T-1"), (40, 40, "T-2"))
    ]
    return books.recalculated(books.make(pages[0], Second=pages[1]))


def test_each_table_has_its_own_tag(tmp_path):
    signed = [page.text for page in pages_of(tmp_path, two_tables(rule=4)) if "Main inputs" in page.text]
    assert [("Tag T-1" in text, "Tag T-2" in text, "Verdict PASS" in text) for text in signed] == [
        (True, False, True),
        (False, True, False),
    ]


def test_a_forms_title_block_is_read_as_it_shows(tmp_path):
    def formatted(workbook):
        workbook.active["G1"].number_format = "000"

    rows = {
        1: ["Tag", 7], 2: ["Checked by", "B", "Date", "2026-03-04"], 3: ["Prepared by:", "A", "Date", "2026-01-02"],
        5: ["Project", "Rev."], 6: ["Pump house", "C"],
    }  # fmt: skip
    cells = {
        f"{column}{row}": value for row, values in rows.items() for column, value in zip("FGHI", values, strict=False)
    }
    content = books.make(table_of(ZSEAL.bare_example) | cells | {"D1": "=ZSEAL_RATED_P(A1:B19)"}, adjust=formatted)
    signed = pages_of(tmp_path, content)[0].text
    expected = ["Project Pump house", "Tag 007 Revision C", "Author A Date 2026-01-02", "Checker B Date 2026-03-04"]
    assert [words for words in expected if words not in signed] == []


def test_what_the_workbook_says_otherwise_is_on_the_signed_page(tmp_path):
    book = books.Book(sheet("bolt"))
    held = books.Patcher(book).content({books.address(book, "warnings"): books.Edit("HOLD", typed=True, formula="")})
    assert "HOLD" in pages_of(tmp_path, held)[0].text
    assert "stores results that differ" in pages_of(tmp_path, books.edited(sheet("bolt"), {"axial_load": 100}))[0].text
    assert "corrected since" in pages_of(tmp_path, released("rings-portable"))[0].text


def test_a_letter_that_no_font_has_is_told(tmp_path):
    done = report(ROOT / "templates/bolt.xlsx", tmp_path / "a.pdf", company="Ш \U0004fff0")
    assert len(done.notes) == 1 and report(ROOT / "templates/bolt.xlsx", tmp_path / "a.pdf", company="Ш ★").notes == []


def overtyped():
    book = books.Book(build_sheet("bolt", example_with("bolt", axial_load=9e4)))
    return books.Patcher(book).content({books.address(book, "verdict"): books.Edit("PASS", typed=True, formula="")})


def shown_in_kilonewtons():
    workbook = openpyxl.load_workbook(io.BytesIO(sheet("bolt")))
    workbook["Cases"]["B6"].value, workbook["Cases"]["B6"].number_format = 90, '0 "kN"'
    workbook.save(saved := io.BytesIO())
    return saved.getvalue()


REFUSED = {
    "says PASS, but today its inputs give FAIL. `jointcalc upgrade`": (1, lambda: released("rings-no-weight")),
    "give FAIL. `jointcalc recalc`": (1, lambda: books.edited(sheet("bolt"), {"axial_load": 9e4})),
    "says PASS, but today its inputs give FAIL. Make": (1, overtyped),
    "says OUT OF DATE": (1, lambda: books.edited(sheet("nipple", True), {"wall": 1.4})),
    "Calc!E2 has the typed verdict FAIL": (1, lambda: form("=ZSEAL_RATED_P(A1:B19)", D2="Verdict", E2="FAIL")),
    "its verdict is FAIL (Calc!D1), but jointcalc's for the table is PASS": (1, lambda: two_tables(rule=30)),
    "its verdict is OK (Calc!D1), but jointcalc's for the table is FAIL": (
        1, lambda: form('=IF(ZSEAL_DEPRESS_P(A1:B19)>B19,"OK","NOT OK")', ZSEAL.bare_example | {"pressure": 7}),
    ),
    "has no result: axial_load": (2, lambda: books.edited(sheet("bolt"), {"axial_load": "much"})),
    "computes its own pressure": (2, lambda: form('=ZSEAL_VALUE(A1:B19,"verdict","pressure",2*E1)', E1=1)),
    "which has no value": (2, lambda: form(B19="=OTHER_ADDIN(1)")),
    "computes its own ends": (
        2, lambda: form('=ZSEAL_RATED_P(A1:B19,"ends",E1)', E1="open", E2='=ZSEAL_RATED_P(A1:B19,"ends","closed")'),
    ),
    "Calc!D1 is for a table that is computed": (2, lambda: form('=LET(joint,A1:B19,ZSEAL_RATED_P(joint))')),
    "Calc!B19: the form shows bar for it": (2, lambda: form(C19="bar")),
    "Cases!B6: the form shows kN for it": (2, shown_in_kilonewtons),
    "says NO RESULT. A unit is missing": (1, lambda: books.edited(build_sheet("bolt", units="us"), {"Cases!B4": None})),
    "no joint's table": (2, lambda: books.make({"A1": 1})),
    "not an Excel workbook": (2, lambda: b"text"),
}  # fmt: skip


@pytest.mark.parametrize("alone", [True, False], ids=["alone", "among others"])
@pytest.mark.parametrize("reason", REFUSED)
def test_what_is_refused_is_named_and_nothing_is_written(reason, alone, cli, tmp_path):
    (path := tmp_path / "a.xlsx").write_bytes(REFUSED[reason][1]())
    (target := tmp_path / "report.pdf").write_bytes(b"earlier")
    status, said = cli("report", path, *[ROOT / "templates/bolt.xlsx"] * (not alone), "-o", target, "-j", 1)
    assert (status, target.read_bytes()) == (REFUSED[reason][0], b"earlier")
    assert reason in said and "a.xlsx" in said and "from an earlier run" in said


@pytest.mark.parametrize("logo", [b"", b"\x89PNG broken", b"<svg"])
def test_a_logo_that_is_no_picture_is_refused(logo, tmp_path):
    (tmp_path / "logo.png").write_bytes(logo)
    with pytest.raises(FileError, match="logo"):
        report(ROOT / "templates/bolt.xlsx", tmp_path / "report.pdf", logo=tmp_path / "logo.png")


def test_a_report_never_lands_on_a_workbook(tmp_path):
    shutil.copy(ROOT / "templates/bolt.xlsx", path := tmp_path / "a.xlsx")
    with pytest.raises(FileError, match=r"must end in \.pdf"):
        report(path, path)


def test_fill_reports_its_batch_and_names_the_row_that_failed(cli, tmp_path):
    rows = (ROOT / "templates/company_joints.csv").read_text("utf-8").splitlines()
    (data := tmp_path / "list.csv").write_text("\n".join([*rows[:2], rows[4], "J-9,P,L,much,6,5,12,closed"]), "utf-8")
    Image.new("RGB", (50, 50)).save(logo := io.BytesIO(), "jpeg")
    (tmp_path / "logo.jpg").write_bytes(logo.getvalue())
    head = ["--company", "Example Pipeworks", "--logo", tmp_path / "logo.jpg"]
    status, said = cli("fill", ROOT / "templates/company_form.xlsx", data, "-o", tmp_path / "out", "--report", *head)
    cover = pdfs.read(tmp_path / "out/report.pdf", 1)[0].text
    assert status == 1 and all(words in cover for words in ("Example Pipeworks", "007", "J-102", "1 FAIL", "row 4")), (
        said
    )
    status, said = cli("report", tmp_path / "out", "-o", tmp_path / "again.pdf")
    assert status == 0 and "left out  summary.xlsx" in said
