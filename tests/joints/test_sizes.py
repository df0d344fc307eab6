import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import jointcalc as jc
from jointcalc.catalog import registry
from jointcalc.joints.standards import flanges, gaskets
from jointcalc.joints.standards.rings import RINGS
from jointcalc.reading import sizes

FLANGE, WELLHEAD = registry.joint("flange"), registry.joint("rings")
SERVICE = {"pressure": 1, "flange_allowable": 138, "bolt_allowable": 172, "modulus": 2e5}
NPS_8 = SERVICE | {"size": "NPS 8", "class": 300, "schedule": 40, "gasket": "spiral_wound_stainless"}


def every_size():
    rows = [[*key, schedule] for key in flanges.weld_necks() for schedule in (40, 80)]
    return pd.DataFrame(rows, columns=["size", "class", "schedule"]).assign(**SERVICE)


def test_every_size_can_be_built_and_has_a_mawp_in_one_call():
    table = every_size().assign(gasket_factor=3, seating_stress=69)
    assert len(table) == 264 and set(jc.FLANGE_VALUE(table, "fit_status")) == {"PASS"}
    mawp = registry.function("FLANGE_MAWP")([list(table.columns), *table.astype(object).to_numpy().tolist()])
    assert [type(value) for (value,) in mawp] == [float] * 264
    # As the method's source found: seating alone fails for about two in ten.
    assert 0.15 < sum(value == 0 for (value,) in mawp) / 264 < 0.25


def test_every_ring_lies_between_its_flanges_bore_and_bolts():
    table = every_size().assign(gasket="ring_joint_soft_steel")
    ringless = (table["class"] == "150") & table["size"].isin(["NPS 1/2", "NPS 3/4"])
    design = FLANGE.evaluate(table)
    assert design.get("mawp").isna().equals(ringless)
    assert (design.get("gasket_inner_diameter") > design.get("bore_diameter"))[~ringless].all()


def test_the_table_has_the_published_inches():
    """NPS 8 class 300 is 15 in across and 1.56 thick, with 12 bolts on 13 in. Its pipe is 8.625 by 0.322 in."""
    design = FLANGE.evaluate(NPS_8)
    inches = {"flange_diameter": 15, "flange_thickness": 1.56, "bolt_circle_diameter": 13, "bore_diameter": 7.981}
    inches |= {"hub_small_thickness": 0.322, "gasket_outer_diameter": 10.38, "gasket_inner_diameter": 9.19}
    for name, expected in inches.items():
        assert design[name] == pytest.approx(25.4 * expected, rel=0.003)
        assert jc.SIZE_FLANGE("DN200", "300#", name, "Sch 40") == design[name]
    assert (design["bolt_count"], design["thread"], jc.SIZE_FLANGE(8, 300, "ring")) == (12, "7/8-9", "R49")
    assert jc.SIZE_RING("R49", "mean_diameter") == pytest.approx(10.625 * 25.4, abs=0.01)


def test_a_given_dimension_wins_and_each_value_says_where_it_is_from():
    design = NPS_8 | {"flange_thickness": [None, 50], "bore_diameter": [190, None]}
    assert list(jc.FLANGE_VALUE(design, "flange_thickness")) == [39.7, 50]
    assert list(jc.FLANGE_SOURCE(design, "flange_thickness")) == ["B16.5 NPS 8 class 300", "given, not the table's"]
    assert jc.FLANGE_VALUE(design, "hub_small_thickness") == pytest.approx([(219.1 - 190) / 2, 8.18])
    assert jc.FLANGE_SOURCE(NPS_8, "facing") == "default"
    assert {row[0]: row[4] for row in jc.FLANGE_STEPS(NPS_8)}["bore_diameter"] == "NPS 8 pipe, schedule 40"


def test_a_typed_value_that_differs_from_the_tables_is_warned_of():
    checks = jc.FLANGE_CHECK(
        NPS_8, flange_thickness=[None, 39.69, 50], flange_material="A105", temperature=25, modulus=None
    )
    assert [text[:22] for text in checks] == ["OK", "OK", "Warning: a typed value"]
    assert "typed value" in jc.RING_CHECK(WELLHEAD.example, ring="BX156")


def test_a_ring_must_fit_the_sizes_groove():
    design = NPS_8 | {"class": 600, "gasket": "ring_joint_soft_steel"}
    assert list(jc.FLANGE_VALUE(design, "verdict", ring=["R49", "RX49", "R48"])) == ["PASS", "PASS", "FAIL"]
    assert jc.FLANGE_VALUE(design, "verdict", ring="R48", groove_diameter=247.65) == "PASS"
    table = every_size().assign(gasket="ring_joint_soft_steel")
    table["ring"] = [flanges.weld_neck(*key).ring_number.replace("R", "RX") for key in table[["size", "class"]].values]
    assert set(jc.FLANGE_VALUE(table[table["ring"].isin(list(RINGS))], "groove_status")) == {"PASS"}


def test_a_bare_size_is_what_its_heading_says():
    design = {name: value for name, value in NPS_8.items() if name != "size"}
    assert [jc.FLANGE_VALUE(design | {name: 20}, "size") for name in ("size [mm]", "size [in]")] == [
        "NPS 3/4",
        "NPS 20",
    ]
    with pytest.raises(jc.InputError, match="DN10"):
        jc.FLANGE_MAWP(design | {"size [mm]": 10})


def test_a_table_may_mix_sizes_with_dimensions():
    table = pd.DataFrame([NPS_8, FLANGE.bare_example, NPS_8 | {"size": "NPS 7"}, SERVICE])
    mawp = FLANGE.evaluate(table).get("mawp")
    assert list(mawp[:2]) == [jc.FLANGE_MAWP(NPS_8), jc.FLANGE_MAWP(FLANGE.bare_example)] and mawp[2:].isna().all()


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"size": "NPS 7"}, "NPS 6 or NPS 8"),
        ({"size": "DN175"}, "DN150 or DN200"),
        ({"size": 20}, "NPS 20 or DN20"),
        ({"size": "8 mm"}, "DN15"),
        ({"size": "DN 8 in"}, "not a size"),
        ({"size": "NPS 16", "class": 2500}, "NPS 10 or NPS 12"),
        ({"class": 350}, "150, 300, 400"),
        ({"class": "PN 150"}, "not a class"),
        ({"class": None}, "needs its class"),
        ({"schedule": None}, "schedule"),
        ({"size": "NPS 2", "schedule": 120}, "has no schedule 120. It comes in .*160"),
        ({"size": "NPS 1/2", "class": 150, "gasket": "ring_joint_monel"}, "class 150 has none below NPS 1"),
        ({"ring": "RX66"}, "RX63 or RX65"),
        ({"ring": "R49", "facing": "flat"}, "facing ring_joint"),
        ({"ring": "R49"}, "does not go with the facing"),
        ({"gasket": "spiral"}, "spiral_wound_stainless"),
        ({"gasket": "mineral fiber 1,6"}, "no mineral_fibre_1.6"),
        ({"flange_type": "loose"}, "bore_diameter"),
        ({"bore_diameter": 220}, "no wall"),
        ({"size": "NPS 24", "class": 900, "schedule": 10}, "too thin for the hub"),
    ],
)
def test_what_the_tables_lack_is_refused_with_what_they_have(changes, words):
    with pytest.raises(jc.InputError, match=words):
        jc.FLANGE_MAWP(NPS_8 | changes)


def test_a_class_alone_is_not_taken_for_a_label():
    with pytest.raises(jc.InputError, match="without size"):
        jc.FLANGE_MAWP(FLANGE.bare_example, pressure_class=600)


def test_other_types_take_the_bolting_and_not_the_weld_necks_hub():
    loose = FLANGE.evaluate(NPS_8 | {"flange_type": "loose", "bore_diameter": 221.5})
    assert (loose["bolt_circle_diameter"], loose["hub_length"], loose["seating_hub_stress"]) == (330.2, 0, 0)
    assert jc.FLANGE_BLIND_THICKNESS(NPS_8, flange_type="blind", schedule=None) > 30


@given(st.sampled_from(list(sizes.INCHES)), st.sampled_from(["NPS {}", "nps{}", '{}"', "{} in", "{} inch", "{}″ "]))
def test_every_size_is_read_in_each_spelling(name, form):
    written = name.removeprefix("NPS ")
    for figure in (written, written.replace("-", " "), f"{sizes.INCHES[name]:g}".replace(".", ",")):
        assert sizes.parse_size(form.format(figure)) == name


def test_a_dn_is_about_25_times_its_inches():
    for dn in (15, 25, 50, 80, 100, 150, 300, 600):
        assert {sizes.parse_size(text) for text in (f"DN{dn}", f"dn {dn}", f"Ду{dn}", f"{dn} mm")} == {
            sizes.parse_size(f"{round(dn / 12.5) / 2:g} in")
        }


@pytest.mark.parametrize("ring", ["R49", "RX49", "BX156"])
def test_a_rings_number_gives_the_wellhead_its_ring(ring):
    blank = dict.fromkeys(["inner_diameter", "inner_width", "sealed_diameter", "height", "outer_diameter"])
    base = WELLHEAD.bare_example | blank | {"bolt_circle_diameter": 330}
    own = RINGS[ring]
    typed = {
        "inner_diameter": (own.outer_diameter + own.inner_diameter) / 2, "inner_width": own.width, "height": own.height,
        "sealed_diameter": own.outer_diameter - own.width * (ring == "R49"),
    }  # fmt: skip
    assert jc.RING_VALUE(base, "rated_contact", ring=ring.lower()) == pytest.approx(
        jc.RING_VALUE(base | typed, "rated_contact"), rel=1e-4
    )


def test_two_rings_of_different_heights_are_refused():
    with pytest.raises(jc.InputError, match="differ in height"):
        jc.RING_VALUE(WELLHEAD.bare_example, "verdict", ring="BX156", outer_ring="R57", height=None)


def test_the_lookups_spill_and_fail_row_by_row():
    cells = registry.function("SIZE_FLANGE")([["NPS 8"], ["NPS 7"]], 300.0, [["bolt_count", "thread"]])
    assert cells == [[12, "7/8-9"], ["#VALUE!", "#VALUE!"]]
    assert registry.function("SIZE_PIPE")([["NPS 7"], ["NPS 8"]], [["x"], [40.0], [80.0]], "wall") == "#VALUE!"
    assert (jc.MATERIAL_GASKET_FACTOR("Solid copper"), jc.MATERIAL_SEATING_STRESS("ring-joint stainless")) == (
        4.75,
        179,
    )
    assert all(gaskets.parse(name) == name for name in gaskets.GASKETS)
