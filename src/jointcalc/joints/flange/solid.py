"""A second opinion: one flange with its pipe as an axisymmetric solid, under the Code's loads.

The gasket's face is at z = 0, and the hub rises from the flange's back.
"""

from dataclasses import replace
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from jointcalc.catalog.evaluation import Evaluation
from jointcalc.catalog.figures import Picture
from jointcalc.catalog.formula import packed
from jointcalc.catalog.kinds import Clamp, Distance, Length, Modulus, Pressure
from jointcalc.catalog.steps import Condition, Section
from jointcalc.joints.flange.inputs import BLIND, INTEGRAL, LAP, FlangeType, has_hub, is_blind, is_ring
from jointcalc.joints.flange.stresses import Degrees
from jointcalc.mechanics.mesh import Body, Taper, divide, face, halve
from jointcalc.mechanics.solid import AXIAL, HOOP, RADIAL, Solid, Solution

# The Code's factors have this ratio built in. Stresses do not depend on the modulus, and movements are scaled.
POISSON, MODULUS = 0.3, 200_000.0


class Dimensions(NamedTuple):
    flange_type: FlangeType
    bolt_circle_diameter: Length
    bolt_diameter: Length
    flange_thickness: Length
    reaction_diameter: Length
    effective_width: Length
    hub_length: Distance
    flange_diameter: Length = None
    corroded_bore: Length = None
    small_end: Length = None
    large_end: Length = None
    lap_diameter: Distance = None
    cover_thickness: Length = None

    @property
    def inside(self) -> float:
        # The elements cannot reach the axis, so a cover has a pinhole far smaller than they are.
        return 1e-5 * self.reaction_diameter if self.flange_type == BLIND else self.corroded_bore / 2

    @property
    def outside(self) -> float:
        if self.flange_type == BLIND:
            return self.bolt_circle_diameter / 2 + self.bolt_diameter
        return self.flange_diameter / 2

    @property
    def back(self) -> float:
        return self.cover_thickness or self.flange_thickness

    @property
    def top(self) -> float:
        """The end of the hub; or of the pipe, where its bending has died out."""
        pipe = 5 * np.sqrt(self.inside * self.small_end) if self.flange_type == INTEGRAL else 0
        return self.back + (self.hub_length + pipe if self.small_end else 0)

    @property
    def bearing(self) -> tuple[float, float]:
        """The radii between which the gasket, or the lap, presses on the face."""
        if self.flange_type == LAP:
            return self.inside, self.lap_diameter / 2
        middle = self.reaction_diameter / 2
        half = min(self.effective_width, middle - self.inside)
        return middle - half, middle + half

    @property
    def seat(self) -> tuple[float, float]:
        return (self.bolt_circle_diameter - self.bolt_diameter) / 2, (
            self.bolt_circle_diameter + self.bolt_diameter
        ) / 2


def _body(joint: Dimensions, refine: int) -> Body:
    inside, outside, back = joint.inside, joint.outside, joint.back
    radii = [inside, outside, joint.reaction_diameter / 2, *joint.bearing, *joint.seat]
    heights, parts, coarse = [0, back], [(inside, outside, 0.0, back)], min(back, outside - inside) / 5
    finest_r, finest_z, taper, along = {}, {0.0: coarse}, None, coarse
    if joint.small_end:
        root, end = inside + joint.large_end, back + joint.hub_length
        radii, heights = [*radii, root], [*heights, end, joint.top]
        parts.append((inside, root, back, joint.top))
        fine = min(joint.large_end, back) / 12
        finest_r, finest_z = {inside: joint.large_end / 5, root: fine}, finest_z | {back: fine}
        finest_z.setdefault(end, joint.small_end / 2)
        along = max(coarse, np.sqrt(inside * joint.small_end) / 5)
        taper = Taper(inside, back, joint.hub_length, joint.small_end / joint.large_end) if joint.hub_length else None
    r, z = divide(radii, finest_r, coarse), divide(heights, finest_z, along)
    return Body(halve(r, refine), halve(z, refine), parts, MODULUS, POISSON, taper=taper)


def problem(joint: Dimensions, refine: int = 0) -> tuple[Solid, list[np.ndarray], np.ndarray]:
    """The solid, three loads that the bolts balance, and the anchor.

    The loads are 1 N on the gasket, a pull of 1 N on the pipe, and 1 MPa on the wet surfaces.
    """
    solid = Solid([_body(joint, refine)])
    inside, wet = joint.inside, face(0, joint.inside, joint.reaction_diameter / 2)

    def bore(r: np.ndarray, z: np.ndarray) -> np.ndarray:
        return np.isclose(r, inside, rtol=1e-9, atol=0)

    gasket = solid.patch(0, face(0, *joint.bearing))
    if joint.flange_type == LAP:
        # All that the pipe carries reaches the flange through the lap.
        pull, pressure = gasket, 0 * gasket
    elif joint.flange_type == INTEGRAL:
        pull = solid.patch(0, face(joint.top, inside, joint.outside))
        pressure = solid.pressure(0, wet) + solid.pressure(0, bore)
    else:
        pull, pressure = solid.patch(0, wet if joint.flange_type == BLIND else bore), solid.pressure(0, wet)
    bolts = solid.patch(0, face(joint.back, *joint.seat))
    # The pressure's thrust on the face is a part of the end force, and is taken off the pipe's pull.
    thrust = pressure.reshape(2, -1)[AXIAL].sum()
    return solid, [(gasket - bolts) / (2 * np.pi), (pull - bolts) / (2 * np.pi), pressure - thrust * pull], bolts


class Response(NamedTuple):
    """`tilt` measures the slope of the face: all of a ring's, and a cover's from the gasket outwards."""

    solutions: list[Solution]
    tilt: np.ndarray
    levels: np.ndarray


@lru_cache(maxsize=16)
def _respond(joint: Dimensions, refine: int) -> Response:
    solid, loads, anchor = problem(joint, refine)
    start = joint.reaction_diameter / 2 if joint.flange_type == BLIND else joint.inside
    tilt = solid.tilt(0, face(0, start, joint.outside))
    return Response(solid.solve(loads, [anchor]), tilt, solid.bodies[0].z)


class Loads(NamedTuple):
    gasket_force: Clamp
    end_force: Clamp
    pressure: Pressure
    modulus: Modulus = None


class Opinion:
    """Stresses are membrane plus bending across a section, as the Code's are, with no peak at a corner."""

    def __init__(self, joint: Dimensions, loads: Loads, refine: int = 0) -> None:
        self.joint, self.loads, self._response = joint, loads, _respond(joint, refine)
        gasket, pull, pressure = self._response.solutions
        self.solution = gasket * loads.gasket_force + pull * loads.end_force + pressure * loads.pressure

    def _radial_at(self, radius: float) -> float:
        r, z = self.solution.points
        on_line = np.isclose(r, radius, rtol=1e-6, atol=0) & (z <= self.joint.back * (1 + 1e-9))
        return self.solution.linearised(RADIAL, on_line, AXIAL)

    @property
    def hub_stress(self) -> float:
        """The highest along hub and pipe."""
        joint, (r, z) = self.joint, self.solution.points
        in_hub = r <= (joint.inside + joint.large_end) * (1 + 1e-6)
        levels = (level for level in self._response.levels if level >= joint.back * (1 - 1e-6))
        lines = (in_hub & np.isclose(z, level, rtol=1e-9, atol=0) for level in levels)
        return max(self.solution.linearised(AXIAL, on_line, RADIAL) for on_line in lines)

    @property
    def radial_stress(self) -> float:
        return self._radial_at(self.joint.inside + self.joint.large_end)

    @property
    def tangential_stress(self) -> float:
        """Where the Code has it: at the bore, on the gasket's face."""
        r, z = self.solution.points
        return float(abs(self.solution.stress[HOOP, np.argmin(r + z)]))

    @property
    def cover_stress(self) -> float:
        """On the second grid line from the pinhole."""
        return self._radial_at(np.unique(self.solution.points[0, self.solution.elements[:4]])[2])

    @property
    def rotation(self) -> float:
        slope = self._response.tilt @ self.solution.movement.ravel()
        return float(np.degrees(abs(slope)) * MODULUS / self.loads.modulus)


section = Section("FLANGE", "Second opinion: axisymmetric solid", "solid model")
_SOLVER = packed(Opinion, Dimensions, Loads)
_RESULTS: tuple[tuple[str, Any, str, str, Condition], ...] = (
    ("hub_stress", Pressure, "SH", "Longitudinal stress in hub and pipe", has_hub),
    ("radial_stress", Pressure, "SR", "Radial stress in the ring", has_hub),
    ("tangential_stress", Pressure, "ST", "Tangential stress at the bore", is_ring),
    ("cover_stress", Pressure, "S.c", "Stress in the middle of a blind cover", is_blind),
    ("rotation", Degrees, "θ", "Rotation of the ring", is_ring),
)


def _state(words: str, mark: str, names: tuple[str, ...], **loads: Any) -> None:
    for name, (result, kind, symbol, doc, when) in zip(names, _RESULTS, strict=True):
        section.solved(
            _SOLVER, name, kind, f"{symbol}.fe.{mark}", f"{doc} {words}, by finite elements.", result=result, when=when,
            **loads,
        )  # fmt: skip


_state(
    "in operation", "o",
    ("fe_operating_hub_stress", "fe_operating_radial_stress", "fe_operating_tangential_stress",
     "fe_operating_cover_stress", "fe_operating_rotation"),
)  # fmt: skip
_state(
    "at seating", "s",
    ("fe_seating_hub_stress", "fe_seating_radial_stress", "fe_seating_tangential_stress", "fe_seating_cover_stress",
     "fe_seating_rotation"),
    gasket_force="design_bolt_load", end_force=0.0, pressure=0.0, modulus="modulus_ambient",
)  # fmt: skip
section.greatest(
    "fe_rotation", Degrees, "θ.fe", "Greater rotation of the two states, by finite elements.", "fe_operating_rotation",
    "fe_seating_rotation",
)  # fmt: skip


def _in_operation(evaluation: Evaluation) -> Solution:
    opinion = evaluation.solve(_SOLVER, "a plot")
    scale = MODULUS / (opinion.loads.modulus or MODULUS)
    return replace(opinion.solution, movement=opinion.solution.movement * scale)


PICTURE = Picture("Flange in operation, under the Code's loads", _in_operation)
