import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import jointcalc as jc
from jointcalc.catalog import registry
from jointcalc.joints.standards import materials
from jointcalc.reading import grades
from tests.support import books
from tests.support.materials import COMPANY, HOT_FLANGE

KSI = 6.894757
LONG = [
    ["material", "property", "temperature", "value"],
    ["P355", "allowable", 20, 200],
    ["P355", "allowable", 220, 150],
]


def test_a_value_is_interpolated_and_says_where_it_is_from():
    assert jc.MATERIAL_MODULUS("ASTM A105", [100, 125, "302 °F"]) == pytest.approx([198_000, 196_500, 195_000])
    assert jc.MATERIAL_EXPANSION("Сталь 20", [20, 150]) == pytest.approx([11.6e-6, 12.1e-6])
    assert jc.MATERIAL_SOURCE("f316", "modulus", 125).startswith("A182 F316 at 125 °C: ASME II-D")
    assert list(jc.MATERIAL_YIELD("B7", size=["2.5 in", 64, "7 in"])) == [724, 655, 517]


@pytest.mark.parametrize(
    ("function", "arguments", "code", "words"),
    [
        ("MODULUS", ["A105", 551], "#NUM!", "from -200 to 550 °C, and is not extrapolated"),
        ("EXPANSION", ["A105", 19], "#NUM!", "from 20 to 650"),
        ("YIELD", ["A105", 100], "#NUM!", "room temperature only"),
        ("TENSILE", ["A105", -20], "#NUM!", "room temperature only"),
        ("MODULUS", ["Duplex S31803", 100], "#NUM!", "room temperature only"),
        ("YIELD", ["B7"], "#VALUE!", "size"),
        ("YIELD", ["B7", 20, 200], "#NUM!", "up to 177.8 mm"),
        ("YIELD", ["VT3-1"], "#VALUE!", "in no table"),
        ("ALLOWABLE", ["A105"], "#VALUE!", "no allowable stresses"),
        ("MODULUS", ["A182 F317"], "#VALUE!", "Did you mean A182 F316"),
        ("ALLOWABLE", ["P335", 20, None, LONG], "#VALUE!", "Did you mean P355"),
        ("ALLOWABLE", ["P355", 221, None, LONG], "#NUM!", "not extrapolated"),
        ("ALLOWABLE", ["P355", 20, None, "company.csv"], "#VALUE!", "must be a range"),
    ],
)
def test_what_is_not_tabled_is_refused(function, arguments, code, words):
    with pytest.raises(jc.InputError, match=words) as refusal:
        getattr(jc, f"MATERIAL_{function}")(*arguments)
    assert refusal.value.code == code


@given(st.sampled_from(materials.NAMES), st.floats(20, 700), st.floats(0, 100))
def test_a_metal_softens_with_heat_or_the_table_ends(name, temperature, rise):
    cooler, hotter = (registry.function("MATERIAL_MODULUS")(name, at) for at in (temperature, temperature + rise))
    assert hotter == "#NUM!" or 60_000 < hotter <= cooler < 220_000


def test_no_two_materials_share_a_spelling_and_bolts_agree_with_their_classes():
    assert len({materials.key_of(name) for name in materials.NAMES}) == len(materials.NAMES)
    bolts = [name for name in materials.NAMES if name.startswith(("A193", "A320", "A2", "A4"))]
    for name in bolts:
        assert jc.MATERIAL_YIELD(name, size=24) == grades.band(grades.parse(name), 24).proof
    assert len(bolts) == 10


@pytest.mark.parametrize(
    "table",
    [
        LONG,
        pd.DataFrame(LONG[1:], columns=LONG[0]),
        [
            ["Our steels"],
            [],
            ["Grade", "Temp", "Allowable stress", "note"],
            ["p 355", "220", "150,0", "x"],
            ["P355", 20, 200],
        ],
        [["material", "temperature [°F]", "allowable (ksi)"], ["P355", 68, 200 / KSI], ["P355", 428, 150 / KSI]],
        [["material", "temperature", "allowable"], ["-", "K", "GPa"], ["P355", 293.15, 0.2], ["P355", 493.15, 0.15]],
        [
            [*LONG[0], "unit"],
            ["P355", "allowable", "68 °F", 2000, "bar"],
            ["P355", "Allowable", "220 °C", "0.15 GPa", None],
        ],
    ],
)
def test_a_companys_table_is_read_however_it_is_laid_out(table):
    assert jc.MATERIAL_ALLOWABLE("P355", 120, materials=table) == pytest.approx(175, rel=1e-6)


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ([*LONG, ["P355", "allowable", 20, 210]], "row 4: P355 has a second allowable"),
        ([*LONG, ["P355", "allowable", 300, 20_000]], "row 4: .* Give its unit"),
        ([*LONG, ["P355", "modulus", 20, 200]], "row 4: .* Give its unit"),
        ([*LONG, ["P355", "allowable", 300, "20,000"]], "row 4"),
        ([*LONG, ["P355", "allowable", 300, "#N/A"]], "row 4"),
        ([*LONG, ["P355", "alowable", 300, 100]], "row 4: the property"),
        ([*LONG, [None, "allowable", 300, 100]], "row 4: it has no material"),
        ([*LONG, ["P355", "allowable", None, 100]], "row 4: it has no temperature"),
        ([*LONG, ["P355", "allowable", 300, 100, "ksi"]], "row 4: .* no heading"),
        ([["Temperatures in °F"], *LONG], "row 1: it speaks of °F"),
        ([[*LONG[0], "temperature unit"], *LONG[1:]], "temperature_unit"),
        ([["material", 20, 100], ["P355", 200, 190]], 'the column "20"'),
        ([*LONG, ["P355", "allowable", "700 °F", 100]], "row 2: a figure has no unit, but row 4 speaks of °F"),
        ([[*LONG[0], "note"], [*LONG[1], "stresses in ksi"], LONG[2]], "the note in row 2 speaks of ksi"),
        (LONG[1:], "no row has the heading material"),
    ],
)
def test_what_could_be_misread_in_it_is_refused(table, words):
    with pytest.raises(jc.InputError, match=words):
        jc.MATERIAL_ALLOWABLE("P355", 120, materials=table)


def test_a_companys_values_replace_ours_and_are_never_mixed_with_them():
    own = [["material", "temperature", "modulus", "expansion"], ["SA-105", 20, 2e5, 12], ["A105", 100, 1.9e5, 13e-6]]
    assert jc.MATERIAL_MODULUS("A105", 60, None, own) == 195_000
    assert jc.MATERIAL_EXPANSION("A105", 60, None, own) == pytest.approx(12.5e-6)
    assert jc.MATERIAL_YIELD("A105", materials=own) == 250
    with pytest.raises(jc.InputError, match="not extrapolated"):
        jc.MATERIAL_MODULUS("A105", 150, None, own)


@pytest.mark.parametrize("name", ["ours.csv", "semicolons.csv", "book.xlsx"])
def test_a_file_is_read_and_its_faults_name_it(name, tmp_path):
    def write(rows):
        cells = {f"{'ABCD'[at]}{line}": cell for line, row in enumerate(rows, 2) for at, cell in enumerate(row)}
        text = "\n" + "\n".join(";".join(map(str, row)).replace(".", ",") for row in rows)
        content = {
            "ours.csv": text.replace(",", ".").replace(";", ",").encode(),
            "semicolons.csv": text.encode("utf-16"),
        }
        (tmp_path / name).write_bytes(content.get(name) or books.make({"A1": "Read me first"}, Steels=cells))
        return tmp_path / name

    table = jc.read_materials(write([*LONG, ["Сталь 45", "allowable", 20.0, 160.5]]))
    assert jc.MATERIAL_ALLOWABLE("сталь 45", materials=table) == 160.5
    with pytest.raises(jc.FileError, match=f"{name}: materials, row 5"):
        jc.read_materials(write([*LONG, ["P355", "allowable", 20, 1]]))


def test_a_flange_takes_hot_and_cold_values_and_its_bolts_by_size():
    design = registry.joint("flange").evaluate(HOT_FLANGE, materials=COMPANY)
    found = [design[name] for name in ("Sf", "Sf.a", "Sb", "Sa", "E", "E.a", "bolt_class")]
    assert found == [120, 138, 160, 172, 189_000, 202_350, "B7"]
    blanks = "bolts, flange_type, axial_force, corrosion_allowance, bending_moment, neck_allowable, rating"
    assert design["not_checked"] == blanks
    assert design.vary(size="NPS 24", **{"class": 1500}, schedule=160)["Sa"] == 158
    with pytest.raises(jc.InputError, match="needs the temperature"):
        design.vary(temperature=None)["mawp"]
    with pytest.raises(jc.InputError, match="no allowable stresses"):
        jc.FLANGE_MAWP(HOT_FLANGE)


@pytest.mark.parametrize(
    ("joint", "names", "typed"),
    [
        (
            "zseal",
            {
                "flange_material": "A105", "seal_material": "Inconel 718", "bolt_material": "B8M class 2",
                "temperature": 100,
            },
            {
                "flange_modulus": 202_350, "hot_modulus_ratio": 198_000 / 202_350, "flange_expansion": 12.1e-6,
                "seal_modulus": 203_000, "seal_expansion": (12.8 + 0.7 * 7 / 111) * 1e-6,
                "bolt_modulus": 195_300, "bolt_expansion": 16.2e-6, "bolt_class": "B8M class 2",
            },
        ),
        ("wedge", {"seal_material": "AMts", "temperature": None}, {"gasket_modulus": 69e3, "seal_expansion": 23.2e-6}),
        ("rings", {"seal_material": "12Kh18N10T"}, {"ring_modulus": 200_000, "seal_expansion": 16.6e-6}),
        ("nipple", {"nipple_material": "30KhGSA"}, {"modulus": 215_000, "yield_stress": 830}),
        (
            "tube",
            {"tube_material": "F304L", "hot_tube_yield": None},
            {"tube_modulus": 195_300, "tube_yield": 170, "tube_expansion": 16.2e-6},
        ),
        ("bolt", {"bolt_material": "A4-80"}, {"bolt_modulus": 195_300, "bolt_class": "A4-80"}),
    ],
)  # fmt: skip
def test_a_name_gives_each_joint_what_the_numbers_would(joint, names, typed):
    found = registry.joint(joint)
    by_name = found.evaluate(found.example | dict.fromkeys(typed) | names)
    by_number = found.evaluate(found.example | {k: v for k, v in names.items() if "material" not in k} | typed)
    assert {name: by_name[name] for name in typed} == pytest.approx(typed)
    for quantity in ("utilisation", "verdict", "not_checked"):
        assert by_name[quantity] == pytest.approx(by_number[quantity])


def test_no_cold_strength_passes_for_a_hot_one():
    tube = registry.joint("tube")
    design = tube.example | {"tube_material": "F304L", "hot_tube_yield": None}
    assert "hot_tube_yield" in jc.TUBE_VALUE(design, "not_checked")
    own = [["material", "temperature", "yield"], ["F304L", 20, 170], ["F304L", 120, 140]]
    assert jc.TUBE_VALUE(design, ["hot_tube_yield", "not_checked"], materials=own).tolist() == [146, ""]


def test_a_seal_is_judged_by_the_lower_of_its_cold_and_hot_yield():
    design = registry.joint("zseal").example | {"seal_material": "Inconel 718", "seal_yield": None}
    assert jc.ZSEAL_VALUE(design, "seal_yield", temperature=20) == 1034
    assert "seal" in jc.ZSEAL_VALUE(design, "not_checked", temperature=300)
    own = [["material", "temperature", "yield"], ["Inconel 718", 20, 900], ["Inconel 718", 300, 200]]
    assert jc.ZSEAL_VALUE(design, ["seal_yield", "verdict"], temperature=300, materials=own).tolist() == [200, "FAIL"]


def test_our_class_does_not_stand_in_for_a_companys_weaker_bolts():
    design = registry.joint("bolt").example | {"bolt_material": "B7", "bolt_class": None}
    own = [["material", "temperature", "yield"], ["A193 B7", 20, 500]]
    assert [jc.BOLT_VALUE(design, "verdict", materials=table) for table in (None, own)] == ["PASS", "NOT CHECKED"]


def test_a_unit_in_a_files_number_format_counts(tmp_path):
    def in_fahrenheit(book):
        book.active["C2"].number_format = book.active["C3"].number_format = '0 "°F"'

    cells = {f"{'ABCD'[at]}{line}": cell for line, row in enumerate(LONG, 1) for at, cell in enumerate(row)}
    (tmp_path / "a.xlsx").write_bytes(books.make(cells, adjust=in_fahrenheit))
    assert jc.MATERIAL_ALLOWABLE("P355", "120 °F", materials=jc.read_materials(tmp_path / "a.xlsx")) == pytest.approx(
        175
    )


def test_expansion_is_counted_from_the_assembly():
    design = registry.joint("zseal").example | {"flange_material": "A105", "flange_expansion": None}
    mean = jc.ZSEAL_VALUE(design, "flange_expansion", assembly_temperature=100, temperature=300)
    assert mean * 200 == pytest.approx(13.3e-6 * 280 - 12.1e-6 * 80)


def test_a_part_does_not_borrow_anothers_modulus():
    design = registry.joint("zseal").bare_example | {"seal_material": "P355"}
    with pytest.raises(jc.InputError, match="seal_modulus cannot be looked up"):
        jc.ZSEAL_RATED_P(design, materials=LONG)
