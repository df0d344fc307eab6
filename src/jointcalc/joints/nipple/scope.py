"""The proportions over which the shell was compared with the solid: benchmarks/nipple_accuracy.py."""

import numpy as np

from jointcalc.catalog.formula import Term
from jointcalc.joints.scope import out_of_scope

PROPORTIONS = {
    "the cone's angle in degrees": (Term(lambda cone_angle: cone_angle), 60, 74),
    "wall / sphere": (Term(lambda wall, sphere_diameter: wall / sphere_diameter), 0.04, 0.09),
    "skirt / sphere": (Term(lambda skirt_length, sphere_diameter: skirt_length / sphere_diameter), 0.3, 1),
    "the lip's arc in degrees": (
        Term(lambda lip_length, sphere_diameter: np.degrees(2 * lip_length / sphere_diameter)),
        0,
        18,
    ),
}
OUT_OF_SCOPE = out_of_scope(PROPORTIONS)
