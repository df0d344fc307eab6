"""Whether the nuts have room, between each other and beside the pipe."""

import numpy as np

from jointcalc.catalog.criterion import Criterion
from jointcalc.catalog.formula import Rule, formula
from jointcalc.catalog.kinds import Count, Distance, Length, Offset
from jointcalc.catalog.steps import Section

FIT = Criterion("fit", "The nuts have room", "bolt_size", "largest_bolt", quiet=True)
_FAR_APART = Rule(
    lambda bolt_spacing, bolt_size, flange_thickness: bolt_spacing > 2 * bolt_size + flange_thickness,
    "the bolts are so far apart that the seal may be slack between them.",
)
AT_THE_RIM = Rule(
    lambda flange_diameter, bolt_circle_diameter, bolt_size: flange_diameter - bolt_circle_diameter < 1.5 * bolt_size,
    "the nuts overhang the flange's rim.",
)


@formula("SERVICE_BOLT_SPACING", "s.b", "geometry")
def bolt_spacing(bolt_circle_diameter: Length, bolt_count: Count) -> Distance:
    """From one bolt's centre to the next, along the chord."""
    return bolt_circle_diameter * np.sin(np.pi / bolt_count)


@formula(None, "c.b", "geometry")
def bolt_clearance(bolt_circle_diameter: Length, bore_diameter: Length, wall: Length) -> Offset:
    """From a bolt's centre to the pipe or hub."""
    return (bolt_circle_diameter - bore_diameter) / 2 - wall


@formula("SERVICE_LARGEST_BOLT", "d.fit", "a nut is 1.8 threads across")
def largest_bolt(bolt_spacing: Distance, bolt_clearance: Offset) -> Offset:
    """Largest thread whose nuts have room."""
    return np.minimum(bolt_spacing / 1.8, bolt_clearance / 0.9)


def bolt_fit(wall: str) -> Section:
    """`bolt_size` and the criterion `fit`, for the node that holds the wall at the flange's back."""
    section = Section("SERVICE", "Room for the nuts", criteria=[FIT], warns=[_FAR_APART, AT_THE_RIM])
    doc = "Diameter of the thread, or else of the bolt."
    section.either("bolt_size", Length, "d.bolt", doc, "nominal_diameter", "bolt_diameter")
    section.use(bolt_spacing)
    section.use(bolt_clearance, wall=wall)
    section.use(largest_bolt)
    return section
