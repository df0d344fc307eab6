"""A blind flange, as the bolted flat cover of UG-34."""

import numpy as np

from jointcalc.catalog.criterion import Criterion
from jointcalc.catalog.formula import Rule
from jointcalc.catalog.kinds import Clamp, Distance, Length, Offset, Pressure, Strength
from jointcalc.catalog.steps import Input, Section
from jointcalc.joints.flange.inputs import Efficiency, is_blind

section = Section(
    "FLANGE",
    "Blind cover",
    "UG-34",
    inputs=[
        Input(
            "joint_efficiency", Efficiency, "Ej", "Efficiency of a weld in a blind cover", None, 1, noted_when=is_blind
        )
    ],
    criteria=[
        Criterion(
            "operating_cover",
            "Operating: blind cover",
            "operating_cover_stress",
            "flange_allowable",
            applies=is_blind,
            yields=True,
        ),
        Criterion(
            "seating_cover",
            "Seating: blind cover",
            "seating_cover_stress",
            "flange_allowable_ambient",
            applies=is_blind,
        ),
    ],
    requires=[Rule(lambda cover_thickness: cover_thickness > 0, "corrosion leaves nothing of the cover")],
)


@section.step("t′", when=is_blind)
def cover_thickness(flange_thickness: Length, corrosion_allowance: Distance) -> Offset:
    """Thickness of the cover, corroded."""
    return flange_thickness - corrosion_allowance


@section.declare("Q")
def cover_load(
    total_pressure: Pressure,
    bolt_load: Clamp,
    reaction_diameter: Length,
    gasket_arm: Length,
    joint_efficiency: Efficiency = 1,
) -> Clamp:
    """Bending of a blind cover: its stress times its thickness squared."""
    bending = 0.3 * total_pressure * reaction_diameter**2 + 1.9 * bolt_load * gasket_arm / reaction_diameter
    return bending / joint_efficiency


@section.declare("S.c")
def cover_stress(cover_load: Clamp, cover_thickness: Length) -> Pressure:
    """Bending stress in a blind cover."""
    return cover_load / cover_thickness**2


section.use(cover_load, "operating_cover_load", "Q.o", when=is_blind, bolt_load="operating_bolt_load")
section.use(cover_load, "seating_cover_load", "Q.s", when=is_blind, bolt_load="design_bolt_load", total_pressure=0.0)
section.use(cover_stress, "operating_cover_stress", "S.c.o", cover_load="operating_cover_load")
section.use(cover_stress, "seating_cover_stress", "S.c.s", cover_load="seating_cover_load")


@section.formula("t.req")
def required_thickness(
    operating_cover_load: Clamp,
    seating_cover_load: Clamp,
    flange_allowable: Strength,
    flange_allowable_ambient: Strength,
    corrosion_allowance: Distance = 0,
) -> Length:
    """Thickness that a blind cover needs, with its corrosion allowance."""
    worse = np.maximum(operating_cover_load / flange_allowable, seating_cover_load / flange_allowable_ambient)
    return corrosion_allowance + np.sqrt(worse)
