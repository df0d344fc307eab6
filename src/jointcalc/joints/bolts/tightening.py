"""Preload and torque, and the section that gives them to any flange."""

from typing import Annotated

import numpy as np

from jointcalc.catalog.criterion import Criterion
from jointcalc.catalog.expression import otherwise
from jointcalc.catalog.formula import Rule
from jointcalc.catalog.kinds import Area, Clamp, Friction, Length, Load, Strength, Value, not_negative
from jointcalc.catalog.steps import Input, Section
from jointcalc.joints.bolts.threads import BoltClass, Thread, threads

VDI = "VDI 2230 Part 1, from public transcriptions. No conformity is claimed."
Torque = Annotated[Value, not_negative("N·m")]
tightening = Section("BOLT", "Tightening", "VDI 2230")


@tightening.declare("Fzul")
def permitted_preload(
    yield_strength: Strength, stress_area: Area, pitch_diameter: Length, pitch: Length, thread_friction: Friction
) -> Load:
    """Preload at which tension and torsion together use 90 % of the bolt's yield strength."""
    twist = 1.5 * pitch_diameter / np.sqrt(4 * stress_area / np.pi)
    twist = twist * (pitch / (np.pi * pitch_diameter) + 1.155 * thread_friction)
    return 0.9 * yield_strength * stress_area / np.sqrt(1 + 3 * twist**2)


@tightening.declare("MA")
def torque(
    preload: Clamp,
    pitch: Length,
    pitch_diameter: Length,
    thread_friction: Friction,
    head_friction: Friction,
    friction_diameter: Length,
) -> Torque:
    """Tightening torque for the preload."""
    return (
        preload
        * (0.16 * pitch + 0.58 * pitch_diameter * thread_friction + head_friction * friction_diameter / 2)
        / 1000
    )


@tightening.declare("FM")
def preload_from_torque(
    tightening_torque: Torque,
    pitch: Length,
    pitch_diameter: Length,
    thread_friction: Friction,
    head_friction: Friction,
    friction_diameter: Length,
) -> Clamp:
    """Preload that a tightening torque gives."""
    return tightening_torque / torque.function(
        1, pitch, pitch_diameter, thread_friction, head_friction, friction_diameter
    )


FRICTION_DIAMETER = Input(
    "friction_diameter", Length, "DKm", "Mean diameter of the nut's seat; else 1.27 threads", None, None
)


def flange_bolt_inputs(thread: str, bolt_class: str) -> list[Input]:
    """The optional inputs that turn on a flange's torque and bolt check, with its example's values."""
    return [
        Input("thread", Thread, "thread", "Thread, such as M12 or 3/4-10", thread, None),
        Input("bolt_class", BoltClass, "class", "Property class of the bolts", bolt_class, None),
        Input("bolt_friction", Friction, "μb", "Friction in the thread and under the nut", 0.12, None),
        FRICTION_DIAMETER,
    ]


def flange_bolt_section(preload: str) -> Section:
    """Torque and permitted preload for the node that holds a flange's preload per bolt."""
    section = Section("BOLT", "Bolts", "VDI 2230", list(threads.steps), warns=list(threads.warns))

    @section.step("DKm′", "estimate")
    def nut_seat_diameter(nominal_diameter: Length, friction_diameter: Length = None) -> Length:
        """Friction diameter under the nut."""
        return otherwise(friction_diameter, 1.27 * nominal_diameter)

    section.use(permitted_preload, thread_friction="bolt_friction")
    section.use(
        torque,
        "bolt_torque",
        preload=preload,
        thread_friction="bolt_friction",
        head_friction="bolt_friction",
        friction_diameter="nut_seat_diameter",
    )
    return section


FLANGE_BOLT_CRITERION = Criterion(
    "bolts", "Bolt force within the permitted preload", "peak_bolt_force", "permitted_preload", essential=False,
    yields=True,
)  # fmt: skip
THREAD_MISMATCH = Rule(
    lambda bolt_diameter, nominal_diameter: (
        (bolt_diameter > 1.1 * nominal_diameter) | (bolt_diameter < 0.65 * nominal_diameter)
    ),
    "thread and bolt_diameter do not look like the same bolt.",
)
