"""A tube expanded into a tubesheet by uniform pressure: what grip remains?"""

from jointcalc.catalog.criterion import Criterion
from jointcalc.catalog.expression import missing
from jointcalc.catalog.figures import Chart, Comparison, Dimension, Label, Level, Part, Series, Sketch, box
from jointcalc.catalog.formula import Rule
from jointcalc.catalog.joint import Correction, Joint
from jointcalc.catalog.kinds import Diameter, Friction, Length, Modulus, Poisson, Pressure, Strength
from jointcalc.catalog.steps import Blank, Input
from jointcalc.joints.service import CASES_CORRECTED
from jointcalc.joints.standards.parts import hot_part, materials
from jointcalc.joints.tube import hardening, rated, stages, tolerances, working
from jointcalc.joints.tube.diagram import DIAGRAM, RATED_CURVE, RESIDUAL_CURVE
from jointcalc.joints.tube.scope import OUT_OF_SCOPE
from jointcalc.joints.tube.tolerances import Tolerance

INPUTS = [
    Input("tube_diameter", Diameter, "d", "Outer diameter of the tube", 25),
    Input("tube_wall", Length, "s", "Wall of the tube", 2),
    Input("hole_diameter", Diameter, "d0", "Hole", 25.3),
    Input("pitch", Length, "t", "Distance between the holes' centres", 32),
    Input("layout", stages.Layout, "layout", "Layout of the holes", "triangle"),
    Input("tube_yield", Strength, "σt", "Yield stress of the tube", 205),
    Input("sheet_yield", Strength, "σs", "Yield stress of the sheet", 300),
    Input("tube_modulus", Modulus, "Et", "Modulus of the tube", 195_000),
    Input("sheet_modulus", Modulus, "Es", "Modulus of the sheet", 200_000),
    Input("poisson", Poisson, "μ", "Poisson's ratio", None, 0.3, blank=Blank.METHOD),
    Input("pressure", Pressure, "p1", "Expanding pressure in the tube", 185, None),
    Input("required_residual", Pressure, "pr.req", "Residual pressure that is needed", 15, None),
    Input("friction", Friction, "f", "Friction between tube and hole", 0.2, None),
    Input("length", Length, "l", "Expanded length", 40, None, noted=True),
    Input("wall_tolerance", Tolerance, "±s", "Tolerance of the wall, as a share: 0.1 is 10 %", 0.1, 0),
    Input("yield_tolerance", Tolerance, "±σ", "Tolerance of both yield stresses, as a share", 0.05, 0),
]

MATERIALS = materials(
    hot_part(
        "tube_material", "Material of the tube", "tube_wall", modulus="tube_modulus", expansion="tube_expansion",
        yield_strength="tube_yield", hot_yield_strength="hot_tube_yield",
    ),
    hot_part(
        "sheet_material", "Material of the sheet", "length", modulus="sheet_modulus", expansion="sheet_expansion",
        yield_strength="sheet_yield",
    ),
)  # fmt: skip

SKETCH: Sketch = [
    *(Part(box(0, 40, y, y + 14), "mate") for y in (13, -27)),
    *(
        Part(
            [(x, side * y) for x, y in ((-3, 13), (42, 13), (47, 12), (72, 12), (72, 9), (47, 9), (42, 10), (-3, 10))],
            "seal",
        )
        for side in (1, -1)
    ),
    Dimension("d0", (-9, -13), (-9, 13)),
    Dimension("d", (77, -12), (77, 12)),
    Dimension("l", (0, 31), (40, 31)),
    Level("sleeve De", 27, 40, 52),
    Label("pressure p1", (20, 2), (20, 10)),
    Label("tube, wall s", (62, -20), (60, -11)),
    Label("sheet, holes at pitch t", (20, -33), (20, -22)),
]

_US_EXAMPLE = {
    "tube_diameter": 1, "tube_wall": 0.083, "hole_diameter": 1.012, "pitch": 1.28, "tube_yield": 30_000,
    "sheet_yield": 44_000, "tube_modulus": 28e6, "sheet_modulus": 29e6, "pressure": 29_000,
    "required_residual": 1600, "length": 1.5, "service_pressure": 600, "temperature": 210,
    "tube_expansion": 9.2e-6, "sheet_expansion": 6.5e-6, "hot_tube_yield": 25_000, "tube_hardening": 360_000,
}  # fmt: skip
joint = Joint(
    "tube",
    "TUBE",
    "Tube expanded into a tubesheet",
    INPUTS,
    [
        stages.loading,
        stages.release,
        stages.window,
        rated.assumed,
        rated.section,
        rated.window,
        working.loads,
        working.grip,
        working.kept,
        working.holding,
        *tolerances.SECTIONS,
        MATERIALS,
        hardening.section,
    ],
    on_request=[tolerances.by_the_paper],
    results={
        "RATED_RESIDUAL_P": "rated_residual",
        "RESIDUAL_P": "residual",
        "MIN_P": "least_pressure",
        "MAX_P": "greatest_pressure",
        "MAX_RESIDUAL_P": "highest_residual",
        "REQUIRED_P": "required_pressure",
        "PULLOUT_F": "pullout_force",
        "WORST_RESIDUAL_P": "worst_residual",
        "LEAST_RESIDUAL_P": "least_residual",
    },
    criteria=[
        Criterion("grip", "The tube grips, in the worst case", None, "least_residual", strict=True),
        Criterion("sheet", "The sheet does not collapse, in the worst case", "pressure", "worst_collapse_pressure"),
        Criterion(
            "required",
            "Residual reaches the required, in the worst case",
            "required_residual",
            "least_residual",
            essential=False,
            runs_out=True,
        ),
        Criterion(
            "feasible",
            "Some pressure gives the required residual",
            "required_residual",
            "highest_rated_residual",
            essential=False,
        ),
    ],
    headline="rated_residual",
    headline_limit="required_residual",
    burdens=("needed_hole_pressure",),
    requires=[
        stages.HAS_BORE,
        stages.HOLES_APART,
        Rule(lambda tube_diameter, hole_diameter: tube_diameter <= hole_diameter, "the tube is wider than its hole"),
        Rule(
            lambda tube_wall, wall_tolerance, tube_diameter: 2 * tube_wall * (1 + wall_tolerance) < tube_diameter,
            "the thickest wall leaves no bore",
        ),
    ],
    warns=[
        Rule(
            lambda pressure, tube_limit, useful_cap: pressure > tube_limit + useful_cap,
            "above the useful pressure the real grip falls, though the model keeps its highest value.",
        ),
        Rule(
            lambda highest_rated_residual: highest_rated_residual <= 0,
            "no pressure grips: the tube is too strong for the sheet.",
        ),
        Rule(lambda pressure=None: missing(pressure), "no pressure is given, so the grip is not checked."),
        *OUT_OF_SCOPE,
    ],
    assumptions=[
        "The pressure is uniform, as in hydraulic expanding. Both materials harden along a straight line.",
        "The sheet round one hole is an equivalent sleeve. Grooves and welds are left out.",
        "Tube and sheet are at one temperature and keep their moduli, and the sheet its strength.",
        "Tight means a residual above the service pressure. Creep, fatigue and the bundle's axial loads are left out.",
    ],
    references=["The paper: a Russian chapter on residual pressure in expanded tube joints; our copy names no author."],
    sketch=SKETCH,
    charts=[
        Chart(
            "Loading and release, by the paper's model",
            "Growth of the tube's diameter, mm",
            "Pressure, MPa",
            profile=DIAGRAM,
            columns=(1, 2),
        ),
        Chart(
            "Residual against the expanding pressure",
            "Expanding pressure p1, MPa",
            "Residual pressure, MPa",
            [Series("as expanded", lambda pressure, rated_residual: [(pressure, rated_residual)])],
            RATED_CURVE,
            (1, 2, 3),
        ),
    ],
    comparison=Comparison(
        "Grip",
        ("nominal", "worst case"),
        {
            "Residual pressure": ("rated_residual", "worst_residual"),
            "Pull-out force": ("rated_pullout_force", "worst_pullout_force"),
            "Residual pressure, the least in service": ("service_residual", "least_residual"),
        },
        "The worst case takes both ends of the wall and of the tube's yield stress, with the weakest sheet.",
    ),
    profiles=[DIAGRAM, RESIDUAL_CURVE, RATED_CURVE],
    groups={
        "Loads and conditions of service": "service_pressure safety_factor assembly_temperature temperature",
        "Tube and sheet": "tube_diameter tube_wall hole_diameter pitch layout",
        "Expanding": "pressure required_residual friction length wall_tolerance yield_tolerance",
        "Materials": "tube_material sheet_material tube_yield sheet_yield tube_modulus sheet_modulus poisson "
        "tube_expansion sheet_expansion hot_tube_yield tube_hardening sheet_hardening tube_material_tensile "
        "sheet_material_tensile",
    },
    main_inputs="service_pressure temperature safety_factor pressure tube_diameter tube_wall hole_diameter pitch "
    "length tube_yield sheet_yield",
    case_inputs="service_pressure temperature hot_tube_yield",
    us_example=_US_EXAMPLE,
    tolerances={"tube_wall": "10 %", "tube_yield": "10 %", "sheet_yield": "10 %", "pressure": "3 %"},
    service_example={
        "service_pressure": 4,
        "safety_factor": 1.5,
        "assembly_temperature": 20,
        "temperature": 100,
        "tube_expansion": 16.5e-6,
        "sheet_expansion": 12e-6,
        "hot_tube_yield": 175,
        "tube_hardening": 2500,
        "pressure": 200,
        "required_residual": 12,
    },
    corrections=[
        Correction("0.3.0", "It leaves out hardening and clearance, so its grip is typically 40 % too high."),
        CASES_CORRECTED,
    ],
    added_columns=("rated_residual",),
)
