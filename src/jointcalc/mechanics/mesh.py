"""Meshes of sections whose edges are radial or axial, with an optional fillet or taper."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from jointcalc.mechanics import SolverError

Rectangle = tuple[float, float, float, float]
_MOST_ELEMENTS = 60_000


def divide(breaks: Iterable[float], finest: dict[float, float], largest: float, growth: float = 0.35) -> np.ndarray:
    """Grid lines through every break. `finest` gives the element size at some places; it grows away from them."""
    stops = np.sort(list(breaks))
    stops = stops[np.concatenate([[True], np.diff(stops) > 1e-7 * np.ptp(stops)])]
    lines = [stops[:1]]
    for low, high in pairwise(stops):
        places = np.linspace(low, high, 401)
        size = np.min(
            [np.full_like(places, largest), *(own + growth * abs(places - at) for at, own in finest.items())],
            axis=0,
        )
        count = np.concatenate([[0], np.cumsum(np.diff(places) * 2 / (size[1:] + size[:-1]))])
        lines.append(np.interp(np.linspace(0, count[-1], max(1, round(count[-1] + 0.25)) + 1)[1:], count, places))
    return np.concatenate(lines)


def halve(lines: np.ndarray, times: int) -> np.ndarray:
    steps = np.linspace(0, len(lines) - 1, (len(lines) - 1) * 2**times + 1)
    return np.interp(steps, np.arange(len(lines)), lines)


def _within(rectangles: Sequence[Rectangle], r: np.ndarray, z: np.ndarray) -> Any:
    return np.any([(r0 < r) & (r < r1) & (z0 < z) & (z < z1) for r0, r1, z0, z1 in rectangles], axis=0)


class Fillet(NamedTuple):
    """Rounds the inside corner at (r, z) whose empty quarter lies towards greater r and z.

    The mesh within `inward` and `downward` of the corner is stretched to follow.
    """

    r: float
    z: float
    radius: float
    inward: float
    downward: float

    def bend(self, points: np.ndarray) -> np.ndarray:
        out, up = (points[0] - self.r) / self.radius, (points[1] - self.z) / self.radius

        def shift(along: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
            along = np.clip(along, 0, 1)
            angle = np.pi / 4 * (1 - along)
            return 1 - np.cos(angle), 1 - np.sin(angle) - along

        (wall_r, wall_z), (floor_z, floor_r) = shift(up), shift(out)
        fade = np.clip(1 + np.minimum(out, 0) * self.radius / self.inward, 0, 1)
        fade = fade * np.clip(1 + np.minimum(up, 0) * self.radius / self.downward, 0, 1)
        return points + self.radius * fade * np.where(up > out, [wall_r, wall_z], [floor_r, floor_z])


class Taper(NamedTuple):
    """Thins the wall that stands on the bore `r`: from full at the height `z`, to a `share` of that `length` higher."""

    r: float
    z: float
    length: float
    share: float

    def bend(self, points: np.ndarray) -> np.ndarray:
        thinned = np.interp(points[1], [self.z, self.z + self.length], [1, self.share])
        return np.array([self.r + (points[0] - self.r) * thinned, points[1]])


@dataclass(frozen=True)
class Body:
    """The cells of a grid that lie in one of the rectangles `solid` (r0, r1, z0, z1) and in none of `holes`.

    `inserts` are rectangles with a modulus of their own.
    """

    r: np.ndarray
    z: np.ndarray
    solid: Sequence[Rectangle]
    modulus: float
    poisson: float
    holes: Sequence[Rectangle] = ()
    fillet: Fillet | None = None
    inserts: Sequence[tuple[Rectangle, float]] = ()
    taper: Taper | None = None

    def moduli(self, r: np.ndarray, z: np.ndarray) -> np.ndarray:
        moduli = np.full(r.shape, float(self.modulus))
        for rectangle, modulus in self.inserts:
            moduli[_within([rectangle], r, z)] = modulus
        return moduli

    def cells(self) -> tuple[np.ndarray, np.ndarray]:
        """The corner points, and for each element its four corners, anticlockwise."""
        if len(self.r) * len(self.z) > _MOST_ELEMENTS:
            raise SolverError("the section's proportions need too fine a mesh")
        r, z = np.meshgrid((self.r[1:] + self.r[:-1]) / 2, (self.z[1:] + self.z[:-1]) / 2, indexing="ij")
        across, along = np.nonzero(_within(self.solid, r, z) & ~_within(self.holes, r, z))
        first, row = across * len(self.z) + along, len(self.z)
        used, corners = np.unique([first, first + row, first + row + 1, first + 1], return_inverse=True)
        return np.array([self.r[used // row], self.z[used % row]]), corners.reshape(4, -1)


Region = Callable[[np.ndarray, np.ndarray], np.ndarray]


def face(z: float, r0: float, r1: float) -> Region:
    """The part of a flat face between two radii."""
    return lambda r, at: np.isclose(at, z, rtol=0, atol=1e-6 * r1) & (r > r0) & (r < r1)
