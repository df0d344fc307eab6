"""Whether the nuts have room, and whether the bolts can be tightened to their load."""

from dataclasses import replace

import numpy as np

from jointcalc.catalog.expression import otherwise
from jointcalc.catalog.kinds import Distance, Friction, Length, Offset
from jointcalc.catalog.steps import Input, Section
from jointcalc.joints.bolts.threads import BoltClass
from jointcalc.joints.bolts.tightening import FLANGE_BOLT_CRITERION, FRICTION_DIAMETER, flange_bolt_section
from jointcalc.joints.flange.inputs import FlangeType, has_hub, is_ring
from jointcalc.joints.service import fit

tightening = flange_bolt_section("peak_bolt_force")
tightening.title = "Tightening"
tightening.steps[-1] = replace(
    tightening.steps[-1], doc="Torque for one bolt's design load, which is not an assembly torque."
)
tightening.inputs += [
    Input("bolt_class", BoltClass, "grade", "Class of the bolts, for their tightening", None, None),
    Input("bolt_friction", Friction, "μb", "Friction in the thread and under the nut", None, None),
    FRICTION_DIAMETER,
]
# The Code's own check of the bolts is their area, so the verdict's text does not miss this one.
tightening.criteria.append(replace(FLANGE_BOLT_CRITERION, title="The bolts can be tightened to their load", quiet=True))

room = Section("FLANGE", "Room for the nuts", "geometry", criteria=[replace(fit.FIT, gate=True)])


@room.step("d.bolt")
def bolt_size(bolt_diameter: Length, nominal_diameter: Length = None) -> Length:
    """Diameter of the bolt, or of its thread if that is more."""
    return np.maximum(bolt_diameter, otherwise(nominal_diameter, 0))


room.use(fit.bolt_spacing, "bolt_chord")


@room.step("g.back", when=is_ring)
def back_wall(flange_type: FlangeType, hub_length: Distance, hub_large_thickness: Distance = None) -> Distance:
    """Wall of the hub at the flange's back."""
    return np.where(has_hub(flange_type, hub_length), hub_large_thickness, 0.0)


room.use(fit.bolt_clearance, wall="back_wall")


@room.step("d.fit", fit.largest_bolt.source)
def largest_bolt(bolt_chord: Distance, bolt_clearance: Offset = None) -> Offset:
    """Largest thread whose nuts have room. A blind flange has no hub in their way."""
    return fit.largest_bolt.function(bolt_chord, otherwise(bolt_clearance, bolt_chord))
