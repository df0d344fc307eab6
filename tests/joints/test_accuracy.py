"""The corrected models against the project's own solids, and those solids against ones that were written separately.

The benchmarks make the same comparisons on many more designs.
"""

import pytest

from benchmarks.accuracy import MOST_UNSAFE, unsafe_share
from jointcalc.catalog import registry
from jointcalc.verification import cases
from tests.support import calculix, need, nipple_solid, separate_tube, wedge_solid
from tests.support.tube_solid import TubeSolid, tube_designs

SOLIDS = {"wedge": wedge_solid, "nipple": nipple_solid}
REFERENCES = [case for case in cases.load() if case.unsafe_side]
RANDOM = [
    *(("wedge", design) for design in wedge_solid.wedge_designs(21, seed=9)),
    *(("nipple", design) for design in nipple_solid.nipple_designs(8, seed=9)),
]


def references(table):
    found = [case for case in REFERENCES if case.table.startswith(f"solid: {table},")]
    return found[0].design, {case.arguments[0]: case.expected for case in found}


@pytest.mark.parametrize(("joint", "design"), RANDOM)
def test_the_closed_form_is_on_the_safe_side_of_the_solid(joint, design):
    ours, solid = registry.joint(joint).evaluate(design), SOLIDS[joint].solved(design)
    for name, side in SOLIDS[joint].UNSAFE_SIDES.items():
        assert -2 < unsafe_share(ours[name], solid[name], side) <= MOST_UNSAFE, name


def test_a_thin_wedge_flange_needs_its_allowance():
    design = {
        "seal_diameter": 176, "seal_depth": 4, "bore_diameter": 145, "pipe_wall": 4.6, "hub_thickness": 7.5,
        "hub_length": 9, "flange_diameter": 261, "flange_thickness": 13.3, "bolt_circle_diameter": 212,
        "bolt_count": 12, "bolt_diameter": 16, "stack_compliance": 2.85e-8, "flange_modulus": 200_000,
        "gasket_modulus": 120_000, "friction": 0.06, "pressure": 16, "axial_force": 0, "seating_load": 975,
        "bolt_preload": 77_000,
    }  # fmt: skip
    ours, solid = registry.joint("wedge").evaluate(design), wedge_solid.solved(design)["seal_unloading"]
    assert ours["seal_unloading"] / ours["thinness_factor"] < 0.8 * solid < solid <= ours["seal_unloading"]


@pytest.mark.parametrize("number", range(1, 17))
def test_our_wedge_solid_agrees_with_a_separate_one(number):
    design, expected = references(f"wedge {number}")
    assert wedge_solid.solved(design) == pytest.approx(expected, rel=0.055)


def test_the_wedge_solids_mesh_is_fine_enough():
    design = references("wedge 1")[0]
    coarse, fine = wedge_solid.solved(design), wedge_solid.solved(design, fineness=2)
    assert coarse == pytest.approx(fine, rel=0.005) and coarse != fine


def test_our_nipple_solid_agrees_with_a_separate_one():
    for case in (case for case in REFERENCES if case.function == "NIPPLE_VALUE"):
        assert nipple_solid.solved(case.design)[case.arguments[0]] == pytest.approx(case.expected, rel=0.002)


@pytest.mark.slow
def test_our_calculix_tube_agrees_with_a_separate_one(tmp_path):
    need(calculix.PROGRAM, "CalculiX is not installed")
    design, expected = references("tube 2")
    expanded, _, cooled = TubeSolid(tmp_path, design).residuals()
    assert [expanded, cooled] == pytest.approx([expected["rated_residual"], expected["least_residual"]], rel=0.035)
    design, expected = references("tube 19")
    assert TubeSolid(tmp_path, design).pullout_force() == pytest.approx(expected["least_pullout_force"], rel=0.035)


@pytest.mark.parametrize("design", list(tube_designs(20, seed=9)))
def test_the_tube_agrees_with_the_same_equations_written_separately(design):
    design = design | {"wall_tolerance": 0.1, "yield_tolerance": 0.05}
    ours, expected = registry.joint("tube").evaluate(design), separate_tube.results(design)
    assert {name: ours[name] for name in expected} == pytest.approx(expected, abs=1e-9)


def test_a_reference_case_is_narrow_on_its_unsafe_side_and_bounded_on_the_other():
    (above, *_), (below, *_) = ([own for own in REFERENCES if own.unsafe_side == side] for side in ("above", "below"))
    assert [above.accepts(above.expected * share) for share in (0.5, 0.8, 1.04, 1.06)] == [False, True, True, False]
    assert [below.accepts(below.expected * share) for share in (0.94, 0.96, 1.5, 2)] == [False, True, True, False]
    assert len(REFERENCES) == 87


@pytest.mark.parametrize(
    ("joint", "changes", "words"),
    [
        ("tube", {"length": 12}, "expanded length / diameter"),
        ("tube", {"hole_diameter": 25.7}, "clearance / diameter"),
        ("wedge", {"flange_thickness": 8}, "flange thickness / arm of the wall"),
        ("nipple", {"lip_length": 4}, "the lip's arc"),
        ("rings", {"ring_mismatch": -0.2}, "ring_mismatch in mm"),
        ("zseal", {"pipe_wall": 1}, "wall / bore"),
    ],
)
def test_a_design_outside_what_was_compared_is_warned_of(joint, changes, words):
    check = registry.function(f"{registry.joint(joint).prefix}_CHECK").python
    example = registry.joint(joint).example
    assert check(example) == "OK" and words in check(example | changes)
