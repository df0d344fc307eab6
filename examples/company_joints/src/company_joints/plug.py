"""A plug that is held in a bore by friction."""

import numpy as np

from jointcalc.plugin import Chart, Criterion, Diameter, Force, Input, Joint, Load, Pressure, Section, Series

forces = Section("PLUG", "Forces", "statics")


@forces.formula("F")
def thrust(pressure: Pressure, bore_diameter: Diameter) -> Force:
    """Force of the pressure on the plug."""
    return pressure * np.pi * bore_diameter**2 / 4


joint = Joint(
    "plug",
    "PLUG",
    "Plug in a bore",
    [
        Input("bore_diameter", Diameter, "d", "Bore", example=20),
        Input("pressure", Pressure, "p", "Service pressure", example=10),
        Input("grip", Load, "Fg", "Measured push-out force", example=5000, default=None),
    ],
    [forces],
    results={"LOAD": "thrust"},
    criteria=[Criterion("held", "The plug stays in", demand="thrust", capacity="grip")],
    headline="thrust",
    tolerances={"pressure": "5 %"},
    charts=[
        Chart("Thrust", "p, MPa", "F, N", [Series("thrust", lambda pressure, thrust: [(0, 0), (pressure, thrust)])])
    ],
    assumptions=["The pressure acts on the whole bore."],
)
