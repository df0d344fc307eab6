"""The flange's second opinion, against thin-walled theory, statics, a finer mesh and CalculiX."""

import numpy as np
import pytest

from jointcalc.catalog import registry
from jointcalc.joints.flange import solid
from tests.support import calculix, need
from tests.support.designs import record_of

JOINT = registry.joint("flange")
THIN = {
    "pressure": 0, "flange_diameter": 2400, "bore_diameter": 2000, "bolt_circle_diameter": 2340, "flange_thickness": 24,
    "gasket_outer_diameter": 2110, "gasket_inner_diameter": 2100, "gasket_factor": 1, "seating_stress": 1,
    "bolt_count": 120, "thread": "M12", "flange_allowable": 138, "bolt_allowable": 172, "modulus": 180e3,
    "spacing_correction": "no",
}  # fmt: skip


@pytest.mark.parametrize(
    ("changes", "quantities", "within"),
    [
        ({"flange_type": "loose"}, ("tangential_stress", "rotation"), 0.02),
        ({"flange_type": "lap_joint", "lap_diameter": 2120}, ("tangential_stress", "rotation"), 0.02),
        ({"hub_small_thickness": 4}, ("hub_stress", "tangential_stress", "rotation"), 0.1),
    ],
)
def test_a_thin_flange_is_what_the_codes_plate_and_shell_describe(changes, quantities, within):
    design = JOINT.evaluate(THIN | changes)
    for name in quantities:
        assert design[f"fe_seating_{name}"] == pytest.approx(design[f"seating_{name}"], rel=within), name


def test_a_thin_cover_is_a_plate():
    design = JOINT.evaluate(THIN | {"flange_type": "blind", "pressure": 0.01})
    gasket, bolts, rim = design["G"] / 2, 1170, 1182

    def by_ring(force, inner):
        """Moment in the middle of a free plate under a ring of force that another at the bolts balances."""
        return force / (4 * np.pi) * (1.3 * np.log(bolts / inner) + 0.35 * (bolts**2 - inner**2) / rim**2)

    radii = (np.arange(2000) + 0.5) * gasket / 2000
    wet = by_ring(0.01 * 2 * np.pi * radii * gasket / 2000, radii).sum()
    assert design["fe_seating_cover_stress"] == pytest.approx(6 * by_ring(design["W"], gasket) / 24**2, rel=0.005)
    assert design["fe_operating_cover_stress"] == pytest.approx(
        6 * (wet + by_ring(design["HG"], gasket)) / 24**2, rel=0.005
    )


def test_the_pipe_carries_the_pressure_and_the_pull():
    joint, loads = (record_of(kind, "flange", axial_force=50e3) for kind in (solid.Dimensions, solid.Loads))
    solution = solid.Opinion(joint, loads).solution
    bore, wall = joint.corroded_bore, joint.small_end
    at_end = np.isclose(solution.points[1], joint.top)
    axial = (4 * np.pi * bore**2 / 4 + 50e3) / (np.pi * (bore + wall) * wall)
    assert solution.stress[1, at_end] == pytest.approx(axial, rel=0.005)
    # A trace of the flange's bending is left in the hoop stress.
    assert solution.stress[2, at_end].mean() == pytest.approx(4 * bore / (2 * wall), rel=0.01)
    assert abs(solution.reactions[0]) < 1e-6 * loads.end_force


@pytest.mark.parametrize("changes", [{}, {"size": "NPS 2", "class": 1500}, {"size": "NPS 24", "class": 150}], ids=str)
def test_a_finer_mesh_changes_little(changes):
    joint, loads = (record_of(kind, "flange", **changes) for kind in (solid.Dimensions, solid.Loads))
    coarse, fine = solid.Opinion(joint, loads), solid.Opinion(joint, loads, refine=1)
    for name in ("hub_stress", "radial_stress", "tangential_stress", "rotation"):
        assert getattr(coarse, name) == pytest.approx(getattr(fine, name), rel=0.04), name


def test_calculix_gives_the_same_movements(tmp_path):
    need(calculix.PROGRAM, "CalculiX (ccx) is not installed")
    model, (gasket, pull, pressure), anchor = solid.problem(record_of(solid.Dimensions, "flange"))
    load = 130e3 * gasket + 196e3 * pull + 4 * pressure
    (ours,) = model.solve([load], [anchor])
    theirs, _, _ = calculix.solve(tmp_path, model, load, [anchor])
    assert abs(ours.movement - theirs).max() < 0.005 * abs(theirs).max()
