"""What describes a Z-seal joint, and what makes a description impossible."""

from typing import Annotated

from jointcalc.catalog.formula import Rule
from jointcalc.catalog.kinds import (
    Count,
    Diameter,
    Distance,
    Force,
    Hardening,
    Length,
    Load,
    Modulus,
    Poisson,
    Pressure,
    Strength,
    Text,
    TwistStiffness,
    Value,
)
from jointcalc.catalog.steps import Blank, Input, SameAs
from jointcalc.joints.bolts.tightening import flange_bolt_inputs
from jointcalc.joints.circles import BOLT_CIRCLE_RULES, BOLTS_CLEAR_PIPE

MODELS = ("published", "sliding", "locked")
Ends = Annotated[Value, Text(("open", "closed"))]
Model = Annotated[Value, Text(MODELS)]
_AS_FLANGE = SameAs("flange_modulus")

INPUTS = [
    Input("bore_diameter", Diameter, "2ρ", "Bore", 100),
    Input("pipe_wall", Length, "h", "Wall of the pipe", 4),
    Input("flange_diameter", Length, "2ro", "Outer diameter of the flange", 170),
    Input("flange_thickness", Length, "T", "Thickness of the flange", 20),
    Input("groove_diameter", Length, "2rg", "Diameter of the pocket", 121),
    Input("groove_depth", Distance, "hk", "Depth of the pocket", 4),
    Input("edge_offset", Distance, "a", "Height of the contact above the pocket's floor", None, 0, blank=Blank.NO_PART),
    Input("bolt_circle_diameter", Length, "2rb", "Bolt circle", 146),
    Input("bolt_count", Count, "n", "Number of bolts", 12),
    Input("bolt_diameter", Length, "d", "Diameter of the shank that stretches", 10),
    Input("bolt_length", Length, "l", "Length that stretches", 43),
    Input("bolt_preload", Load, "P", "Preload of one bolt", 6000),
    Input("edge1_diameter", Length, "2r1", "Outer sealing edge, in the middle of its leg", 115),
    Input("edge2_diameter", Length, "2r2", "Inner sealing edge, in the middle of its leg", 107),
    Input("seal_leg_width", Length, "b", "Radial width of a leg", 3),
    Input("seal_leg_height", Length, "h22", "Height of a leg, with the web", 7.5),
    Input("seal_web_thickness", Length, "h21", "Thickness of the web", 4),
    Input("flange_modulus", Modulus, "E", "Modulus of the flanges", 200_000),
    Input("poisson", Poisson, "μ", "Poisson's ratio", None, 0.3, blank=Blank.METHOD),
    Input("pipe_modulus", Modulus, "Et", "Modulus of the pipe", None, _AS_FLANGE),
    Input("seal_modulus", Modulus, "Es", "Modulus of the seal", None, _AS_FLANGE),
    Input("bolt_modulus", Modulus, "Eb", "Modulus of the bolts", None, _AS_FLANGE),
    Input(
        "seal_stiffness",
        TwistStiffness,
        "I32m",
        "Measured twist stiffness of the seal",
        None,
        None,
        blank=Blank.DERIVED,
    ),
    Input("seal_yield", Strength, "σy", "Yield stress of the seal", 900, None),
    Input("seal_hardening", Hardening, "Eh", "Slope of its curve beyond yield", None, 0, blank=Blank.SAFE),
    Input("ends", Ends, "ends", "Closed: the pressure also pulls the pipe", "closed"),
    Input("model", Model, "model", "Model for the single results", None, "published"),
    Input("pressure", Pressure, "p", "Service pressure", 4, 0, noted=True, load=True),
    Input("axial_force", Force, "F", "Service force on the pipe; positive pulls", 5000, 0, load=True),
    *flange_bolt_inputs("M10", "8.8"),
]

RULES = [
    Rule(
        lambda edge1_diameter, edge2_diameter, seal_leg_width: (
            edge1_diameter - edge2_diameter >= 2 * seal_leg_width * (1 - 1e-12)
        ),
        "edge 1 must lie outside edge 2 by a leg's width or more",
    ),
    Rule(
        lambda edge1_diameter, seal_leg_width, groove_diameter: edge1_diameter + seal_leg_width <= groove_diameter,
        "the outer leg must stand inside the groove",
    ),
    Rule(
        lambda edge2_diameter, seal_leg_width, bore_diameter: edge2_diameter - seal_leg_width >= bore_diameter,
        "the inner leg must stand outside the bore",
    ),
    Rule(
        lambda seal_leg_height, seal_web_thickness: seal_leg_height >= seal_web_thickness,
        "a leg cannot be lower than the web",
    ),
    Rule(
        lambda groove_depth, flange_thickness: groove_depth < flange_thickness,
        "the groove cuts through the flange",
    ),
    Rule(
        lambda groove_diameter, bolt_diameter, bolt_circle_diameter: (
            groove_diameter + bolt_diameter <= bolt_circle_diameter
        ),
        "the bolts must lie outside the groove",
    ),
    BOLTS_CLEAR_PIPE,
    *BOLT_CIRCLE_RULES,
    Rule(
        lambda seal_hardening, seal_modulus: seal_hardening < seal_modulus,
        "the slope beyond yield must be below the modulus",
    ),
]
