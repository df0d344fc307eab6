"""The proportions over which the closed form was compared with the solid: benchmarks/wedge_accuracy.py."""

from jointcalc.catalog.formula import Term
from jointcalc.joints.scope import out_of_scope

PROPORTIONS = {
    "flange thickness / arm of the wall": (
        Term(lambda flange_thickness, wall_arm: flange_thickness / wall_arm),
        0.22,
        1.5,
    ),
    "arm of the wall / arm of the seal": (Term(lambda wall_arm, seal_arm: wall_arm / seal_arm), 1, 1.8),
    "arm of the bolts / arm of the wall": (Term(lambda bolt_arm, wall_arm: bolt_arm / wall_arm), 0.26, 0.56),
    "seal depth / flange thickness": (
        Term(lambda seal_depth, flange_thickness: seal_depth / flange_thickness),
        0.05,
        0.36,
    ),
    "wall / bore": (Term(lambda pipe_wall, bore_diameter: pipe_wall / bore_diameter), 0.02, 0.15),
    "stack_compliance / that of the bolts alone": (
        Term(lambda stack, bolt_compliance: stack / bolt_compliance),
        1,
        2.5,
    ),
    "gasket's modulus / flange's": (
        Term(lambda gasket_modulus, flange_modulus: gasket_modulus / flange_modulus),
        0.35,
        1.8,
    ),
    "the friction at the rim": (Term(lambda friction: friction), 0.05, 0.35),
}
OUT_OF_SCOPE = out_of_scope(PROPORTIONS)
