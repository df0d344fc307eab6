"""The proportions over which the contact was compared with CalculiX: benchmarks/ring_accuracy.py."""

from jointcalc.catalog.formula import Term
from jointcalc.catalog.kinds import Value
from jointcalc.joints.scope import out_of_scope


def _stoutness(flange_thickness: Value, flange_diameter: Value, bore_diameter: Value) -> Value:
    return 2 * flange_thickness / (flange_diameter - bore_diameter)


PROPORTIONS = {
    "flange thickness / radial width": (Term(_stoutness), 0.26, 0.77),
    "wall / bore": (Term(lambda wall, bore_diameter: wall / bore_diameter), 0.04, 0.31),
    "the ring's height / width": (Term(lambda height, inner_width: height / inner_width), 1.3, 2),
    "outer ring's width / inner ring's": (Term(lambda outer_width, inner_width: outer_width / inner_width), 1, 2.8),
    "ring_mismatch in mm": (Term(lambda ring_mismatch: ring_mismatch), -0.1, 0.3),
    "the rings' modulus / the flange's": (Term(lambda ring_modulus, modulus: ring_modulus / modulus), 0.33, 1),
}
OUT_OF_SCOPE = out_of_scope(PROPORTIONS)
