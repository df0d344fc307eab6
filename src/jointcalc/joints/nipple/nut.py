"""The torque on the union's nut."""

from jointcalc.catalog.expression import otherwise
from jointcalc.catalog.formula import Rule
from jointcalc.catalog.kinds import Friction, Length
from jointcalc.catalog.steps import Input, Section
from jointcalc.joints.bolts.threads import Thread, nominal_diameter, pitch, pitch_diameter
from jointcalc.joints.bolts.tightening import torque

section = Section("NIPPLE", "Torque on the nut", "VDI 2230")
section.inputs += [
    Input("nut_thread", Thread, "thread", "Thread of the nut, such as M27x2", None, None),
    Input("nut_friction", Friction, "μn", "Friction in the nut and on the thrust ring", None, None),
    Input("friction_diameter", Length, "DKm", "Mean diameter of the nut's shoulder", None, None),
]
section.warns.append(
    Rule(
        lambda nominal_diameter, sphere_diameter: nominal_diameter <= sphere_diameter, "the nut cannot pass the sphere."
    )
)
section.use(nominal_diameter, thread="nut_thread")
section.use(pitch, thread="nut_thread")
section.use(pitch_diameter)


@section.step("DKm′", "estimate")
def shoulder_diameter(sphere_diameter: Length, nominal_diameter: Length, friction_diameter: Length = None) -> Length:
    """Friction diameter of the nut's shoulder: as given, or midway between sphere and thread."""
    return otherwise(friction_diameter, (sphere_diameter + nominal_diameter) / 2)


section.use(
    torque,
    "nut_torque",
    preload="axial_force",
    thread_friction="nut_friction",
    head_friction="nut_friction",
    friction_diameter="shoulder_diameter",
)
