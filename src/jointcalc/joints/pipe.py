"""A long pipe as a thin cylindrical shell: what flanged joints share."""

from typing import Annotated

from jointcalc.catalog.kinds import (
    Clamp,
    Decay,
    Force,
    Length,
    LineLoad,
    Modulus,
    Offset,
    Poisson,
    Rotation,
    TwistStiffness,
    Value,
    positive,
)
from jointcalc.catalog.steps import Section

TIMOSHENKO = "S. Timoshenko and S. Woinowsky-Krieger, Theory of Plates and Shells, 2nd ed., 1959."
RadialStiffness = Annotated[Value, positive("MPa")]
CouplingStiffness = Annotated[Value, positive("N/mm")]

shell = Section("SHELL", "Pipe", "Timoshenko")


@shell.declare("β")
def decay(pipe_radius: Length, pipe_wall: Length, poisson: Poisson = 0.3) -> Decay:
    """How fast bending dies out along the pipe.

    >>> round(decay(52, 4), 4)
    0.0891
    """
    return (3 * (1 - poisson**2) / (pipe_radius * pipe_wall) ** 2) ** 0.25


@shell.declare("D")
def rigidity(pipe_modulus: Modulus, pipe_wall: Length, poisson: Poisson = 0.3) -> TwistStiffness:
    """Bending rigidity of the pipe's wall."""
    return pipe_modulus * pipe_wall**3 / (12 * (1 - poisson**2))


@shell.declare("A0")
def edge_rotation_stiffness(decay: Decay, rigidity: TwistStiffness) -> Clamp:
    """Moment at the pipe's edge per unit of its rotation."""
    return 2 * decay * rigidity


@shell.declare("B0")
def edge_coupling_stiffness(decay: Decay, rigidity: TwistStiffness) -> CouplingStiffness:
    """Moment at the pipe's edge per unit of its radial movement."""
    return 2 * decay**2 * rigidity


@shell.declare("C0")
def edge_radial_stiffness(decay: Decay, rigidity: TwistStiffness) -> RadialStiffness:
    """Shear at the pipe's edge per unit of its radial movement."""
    return 4 * decay**3 * rigidity


@shell.declare("Q")
def edge_shear(decay: Decay, rigidity: TwistStiffness, movement: Offset, rotation: Rotation) -> LineLoad:
    """Shear at the edge of a pipe that is moved radially and turned."""
    radial, coupling = edge_radial_stiffness.function, edge_coupling_stiffness.function
    return radial(decay, rigidity) * movement + coupling(decay, rigidity) * rotation


@shell.declare("m")
def edge_moment(decay: Decay, rigidity: TwistStiffness, movement: Offset, rotation: Rotation) -> Force:
    """Moment per length at the edge of a pipe that is moved radially and turned."""
    coupling, turning = edge_coupling_stiffness.function, edge_rotation_stiffness.function
    return coupling(decay, rigidity) * movement + turning(decay, rigidity) * rotation
