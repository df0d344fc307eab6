"""The proportions over which the rated residual was compared with the solid: benchmarks/tube_accuracy.py."""

from jointcalc.catalog.formula import Term
from jointcalc.joints.scope import out_of_scope

PROPORTIONS = {
    "wall / diameter": (Term(lambda tube_wall, tube_diameter: tube_wall / tube_diameter), 0.03, 0.125),
    "clearance / diameter": (
        Term(lambda hole_diameter, tube_diameter: hole_diameter / tube_diameter - 1),
        0.003,
        0.025,
    ),
    "expanded length / diameter": (Term(lambda length, tube_diameter: length / tube_diameter), 0.5, 3),
    "pitch / diameter": (Term(lambda pitch, tube_diameter: pitch / tube_diameter), 1.22, 1.5),
    "tube's modulus / sheet's": (Term(lambda tube_modulus, sheet_modulus: tube_modulus / sheet_modulus), 0.35, 1.025),
    "tube's yield / sheet's": (Term(lambda tube_yield, sheet_yield: tube_yield / sheet_yield), 0.2, 1.37),
    "expanding pressure / tube's yield": (Term(lambda pressure, tube_yield: pressure / tube_yield), 0, 2.4),
}
OUT_OF_SCOPE = out_of_scope(PROPORTIONS)
