"""The proportions over which the rating was found on the safe side of the solid: benchmarks/zseal_accuracy.py."""

from jointcalc.catalog.formula import Term
from jointcalc.joints.scope import out_of_scope

PROPORTIONS = {
    "the bore in mm": (Term(lambda bore_diameter: bore_diameter), 26, 390),
    "wall / bore": (Term(lambda pipe_wall, bore_diameter: pipe_wall / bore_diameter), 0.016, 0.15),
    "flange thickness / radial width": (
        Term(lambda flange_thickness, flange_radius, bore_radius: flange_thickness / (flange_radius - bore_radius)),
        0.32,
        1.2,
    ),
    "web / leg width": (
        Term(lambda seal_web_thickness, seal_leg_width: seal_web_thickness / seal_leg_width),
        0.75,
        2.9,
    ),
    "edge spacing / leg width": (
        Term(lambda edge_spacing, seal_leg_width: edge_spacing / seal_leg_width),
        1.11,
        1.99,
    ),
    "leg height / web": (
        Term(lambda seal_leg_height, seal_web_thickness: seal_leg_height / seal_web_thickness),
        1.51,
        2.19,
    ),
    "leg height / bore": (
        Term(lambda seal_leg_height, bore_diameter: seal_leg_height / bore_diameter),
        0.03,
        0.24,
    ),
}
OUT_OF_SCOPE = out_of_scope(PROPORTIONS, "See ZSEAL_FE_P.")
