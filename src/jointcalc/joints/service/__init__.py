"""What a checker asks of any joint. Each function gives a section, with the inputs, criteria and rules it needs."""

from jointcalc.catalog.declaration import Correction
from jointcalc.joints.service.band import preload_band, tightened_once
from jointcalc.joints.service.fit import bolt_fit
from jointcalc.joints.service.heat import thermal_growth
from jointcalc.joints.service.loads import bending, opening_loads
from jointcalc.joints.service.strength import flange_strength, pipe_strength

ASSUMPTIONS = (
    "Tightness takes the least preload and the safety factor. Stresses and bolts take the greatest, and no factor.",
    "Bending acts as an even pull of its peak. Creep, fatigue, torsion, shear and radial mismatch are left out.",
)
# It holds for every joint.
CASES_CORRECTED = Correction(
    "0.3.0",
    "It does not check its own inputs where the case operating replaces them, and it accepts strengths that are "
    "above the material's or were typed for a lower temperature.",
    general=False,
)
# The names of the inputs that the sections bring, for a joint's groups and load cases.
TEMPERATURES = "assembly_temperature temperature bolt_temperature"
THERMAL = "flange_expansion bolt_expansion seal_expansion hot_modulus_ratio"
TIGHTENING = "thread bolt_class bolt_friction friction_diameter preload_scatter settling"
MATERIALS = "flange_material seal_material bolt_material"
BY_CASE = "bending_moment temperature bolt_temperature allowed_stress hot_modulus_ratio"
__all__ = [
    "ASSUMPTIONS",
    "BY_CASE",
    "CASES_CORRECTED",
    "MATERIALS",
    "TEMPERATURES",
    "THERMAL",
    "TIGHTENING",
    "bending",
    "bolt_fit",
    "flange_strength",
    "opening_loads",
    "pipe_strength",
    "preload_band",
    "thermal_growth", "tightened_once",
]  # fmt: skip
