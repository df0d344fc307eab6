"""The strength of the pipe beside a flange, and of the flange as a ring."""

import numpy as np

from jointcalc.catalog.criterion import Criterion
from jointcalc.catalog.formula import formula
from jointcalc.catalog.kinds import Area, Count, Force, Length, Moment, Offset, Pressure, Strength, Stress
from jointcalc.catalog.steps import Input, Section
from jointcalc.joints.service.loads import BENDING_MOMENT, Bending

_ALLOWED = Input("allowed_stress", Strength, "σa", "Allowed in pipe and flange, when hot", None, None)


def _within_allowed(name: str, title: str, stress: str) -> Criterion:
    return Criterion(name, title, stress, _ALLOWED.name, quiet=True, stress=stress, yields=True)


@formula(None, "A.p", "geometry")
def pipe_area(bore_diameter: Length, pipe_wall: Length) -> Area:
    """Section of the pipe's wall."""
    return np.pi * (bore_diameter + pipe_wall) * pipe_wall


@formula(None, "F.p", "statics")
def cap_force(pressure: Pressure, bore_diameter: Length) -> Force:
    """Pull of the pressure on a closed end."""
    return pressure * np.pi * bore_diameter**2 / 4


@formula("SERVICE_PIPE_HOOP_STRESS", "σ.t", "Lamé")
def pipe_hoop_stress(pressure: Pressure, bore_diameter: Length, pipe_wall: Length) -> Stress:
    """Hoop stress at the pipe's bore."""
    outside = bore_diameter + 2 * pipe_wall
    return pressure * (outside**2 + bore_diameter**2) / (outside**2 - bore_diameter**2)


@formula(None, "σ.x", "statics")
def pipe_axial_stress(end_force: Force, axial_force: Force, pipe_area: Area) -> Stress:
    """Even axial stress in the pipe."""
    return (end_force + axial_force) / pipe_area


@formula("SERVICE_PIPE_BENDING_STRESS", "σ.M", "beam theory")
def pipe_bending_stress(bending_moment: Bending, bore_diameter: Length, pipe_wall: Length) -> Pressure:
    """Bending stress at the pipe's outside."""
    outside = bore_diameter + 2 * pipe_wall
    return 32000 * abs(bending_moment) * outside / (np.pi * (outside**4 - bore_diameter**4))


@formula("SERVICE_PIPE_STRESS", "σ.pipe", "von Mises")
def pipe_stress(
    pressure: Pressure, pipe_hoop_stress: Stress, pipe_axial_stress: Stress, pipe_bending_stress: Pressure = 0
) -> Pressure:
    """Von Mises stress at the pipe's bore, on the worse side of the bending."""
    axial = abs(pipe_axial_stress - (pipe_hoop_stress - pressure) / 2) + pipe_bending_stress
    return np.sqrt(0.75 * (pipe_hoop_stress + pressure) ** 2 + axial**2)


def pipe_strength(
    pressure: str = "pressure", wall: str = "pipe_wall", axial_force: str = "axial_force", end_force: str = ""
) -> Section:
    """`pipe_stress` and its criterion. The ends are closed, unless a node `end_force` holds the pressure's pull."""
    section = Section("SERVICE", "Strength of the pipe", inputs=[BENDING_MOMENT, _ALLOWED])
    section.criteria.append(_within_allowed("pipe_strength", "Pipe within its stress", "pipe_stress"))
    section.use(pipe_area, pipe_wall=wall)
    if not end_force:
        section.use(cap_force, pressure=pressure)
    section.use(pipe_hoop_stress, pressure=pressure, pipe_wall=wall)
    section.use(pipe_axial_stress, end_force=end_force or cap_force.name, axial_force=axial_force)
    section.use(pipe_bending_stress, pipe_wall=wall)
    section.use(pipe_stress, pressure=pressure)
    return section


@formula("SERVICE_NET_WIDTH", "b.n", "derived")
def net_width(
    flange_diameter: Length, bore_diameter: Length, bolt_circle_diameter: Length, bolt_count: Count, bolt_size: Length
) -> Offset:
    """Radial width of the flange, less its holes of 1.1 threads."""
    hole = 1.1 * bolt_size
    return (flange_diameter - bore_diameter) / 2 - hole * np.sqrt(bolt_count * hole / (np.pi * bolt_circle_diameter))


@formula("SERVICE_FLANGE_STRESS", "σ.fl", "limit load of a ring")
def flange_stress(
    twisting_moment: Moment, net_width: Length, thickness: Length, pressure: Pressure, bore_diameter: Length
) -> Stress:
    """Stress at which the flange collapses under its moment and the pressure, with no help from the pipe."""
    return 2 * twisting_moment / (np.pi * net_width * thickness**2) + pressure * bore_diameter / (2 * net_width)


def flange_strength(thickness: str) -> Section:
    """`flange_stress` and its criterion, from the nodes `twisting_moment`, `bolt_size` and the thickness."""
    section = Section(
        "SERVICE",
        "Strength of the flange",
        inputs=[_ALLOWED],
        criteria=[_within_allowed("flange_strength", "Flange within its stress", "flange_stress")],
    )
    section.use(net_width)
    # Holes that leave no width have failed the fit already.
    section.use(flange_stress, thickness=thickness, when=lambda net_width: net_width > 0)
    return section
