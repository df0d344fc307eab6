"""A linear elastic axisymmetric solid of eight-node quadrilaterals, on scikit-fem. Forces are per radian.

A load is a vector over the unknowns: all radial movements, then all axial ones. The vector of a unit load
also measures the mean movement under that load, so springs and ties are made of the same vectors.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from jointcalc.mechanics import SolverError
from jointcalc.mechanics.mesh import Body, Region

RADIAL, AXIAL, HOOP = 0, 1, 2


@dataclass(frozen=True)
class Solution:
    """Nodal results. `stress` has rows radial, axial, hoop and shear. Solutions add and scale like loads."""

    points: np.ndarray
    elements: np.ndarray
    movement: np.ndarray
    stress: np.ndarray
    reactions: np.ndarray

    def __add__(self, other: "Solution") -> "Solution":
        movement, stress = self.movement + other.movement, self.stress + other.stress
        return replace(self, movement=movement, stress=stress, reactions=self.reactions + other.reactions)

    def __mul__(self, factor: float) -> "Solution":
        return replace(
            self, movement=self.movement * factor, stress=self.stress * factor, reactions=self.reactions * factor
        )

    @property
    def von_mises(self) -> np.ndarray:
        radial, axial, hoop, shear = self.stress
        return np.sqrt(((radial - axial) ** 2 + (axial - hoop) ** 2 + (hoop - radial) ** 2) / 2 + 3 * shear**2)

    def linearised(self, component: int, on_line: np.ndarray, along: int) -> float:
        """Membrane plus bending stress across a section, from the nodes of a straight grid line."""
        order = np.argsort(self.points[along, on_line])
        place, stress = self.points[along, on_line][order], self.stress[component, on_line][order]
        arm = 2 * (place - place[0]) / np.ptp(place) - 1

        def mean(values: np.ndarray) -> float:
            # Simpson's rule over each element's side.
            return float((values[:-1:2] + 4 * values[1::2] + values[2::2]) @ np.diff(arm[::2]) / 12)

        return abs(mean(stress)) + abs(3 * mean(stress * arm))


class Solid:
    """One or more bodies, which touch each other only through the springs and ties given to `solve`."""

    def __init__(self, bodies: Sequence[Body]) -> None:
        import skfem

        self.bodies = bodies
        points, corners = zip(*(body.cells() for body in bodies), strict=True)
        offsets = np.cumsum([0, *(each.shape[1] for each in points[:-1])])
        self.owner = np.repeat(np.arange(len(bodies)), [each.shape[1] for each in corners])
        linear = skfem.MeshQuad(
            np.ascontiguousarray(np.hstack(points)),
            np.ascontiguousarray(np.hstack([each + offset for each, offset in zip(corners, offsets, strict=True)])),
        )
        mesh = skfem.MeshQuad2.from_mesh(linear)
        places = mesh.doflocs.copy()
        for index, body in enumerate(bodies):
            for shape in (shape for shape in (body.fillet, body.taper) if shape):
                nodes = np.unique(mesh.dofs.element_dofs[:, self.owner == index])
                places[:, nodes] = shape.bend(places[:, nodes])
        self._basis = skfem.Basis(replace(mesh, doflocs=places), skfem.ElementQuadS2(), intorder=4)
        self.elements = self._basis.element_dofs
        self.points = places[:, : self._basis.N]
        centres = (each[:, cells].mean(axis=1) for each, cells in zip(points, corners, strict=True))
        self.moduli = np.concatenate([body.moduli(*centre) for body, centre in zip(bodies, centres, strict=True)])
        modulus, poisson = self.moduli[:, None], np.array([body.poisson for body in bodies])[self.owner, None]
        self._lame, self._shear = (
            modulus * poisson / ((1 + poisson) * (1 - 2 * poisson)),
            modulus / (2 * (1 + poisson)),
        )

    @cached_property
    def _boundary(self) -> tuple[np.ndarray, np.ndarray]:
        """The start, middle and end node of each outer edge, with the solid on its left; and its body."""
        edges = np.hstack([self.elements[[side, side + 4, (side + 1) % 4]] for side in range(4)])
        outer = np.bincount(edges[1])[edges[1]] == 1
        return edges[:, outer], np.tile(self.owner, 4)[outer]

    def _edges(self, body: int, region: Region) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """For the straight outer edges in a region: their nodes, each node's ∫N·r ds, and outward normals."""
        edges, owners = self._boundary
        edges = edges[:, (owners == body) & region(*self.points[:, edges[1]])]
        run = self.points[:, edges[2]] - self.points[:, edges[0]]
        length = np.hypot(*run)
        return (
            edges,
            np.array([[1], [4], [1]]) / 6 * length * self.points[0, edges],
            np.array([run[1], -run[0]]) / length,
        )

    def _vector(self, nodes: np.ndarray, weights: np.ndarray, direction: int) -> np.ndarray:
        count = self.points.shape[1]
        return np.bincount((nodes + direction * count).ravel(), weights.ravel(), 2 * count)

    def patch(self, body: int, region: Region, direction: int = AXIAL) -> np.ndarray:
        """A unit force, spread evenly over a region of the surface."""
        nodes, weights, _ = self._edges(body, region)
        if not nodes.size:
            raise SolverError("a load's patch is not on the section")
        return self._vector(nodes, weights / weights.sum(), direction)

    def tilt(self, body: int, region: Region) -> np.ndarray:
        """A unit moment on a flat region, from axial forces that vary linearly and add up to nothing."""
        nodes, weights, _ = self._edges(body, region)
        arm = self.points[0, nodes] - np.average(self.points[0, nodes], weights=weights)
        return self._vector(nodes, weights * arm / (weights * arm**2).sum(), AXIAL)

    def pressure(self, body: int, region: Region) -> np.ndarray:
        """A unit pressure on a region of the surface."""
        nodes, weights, normals = self._edges(body, region)
        return self._vector(nodes, -weights * normals[0], RADIAL) + self._vector(nodes, -weights * normals[1], AXIAL)

    def _stiffness(self) -> Any:
        from scipy import sparse
        from skfem import BilinearForm

        radius = np.asarray(self._basis.global_coordinates())[0]
        lame, shear = self._lame * radius, self._shear * radius

        def radial(u: Any, v: Any, _: Any) -> Any:
            hoop_u, hoop_v = np.asarray(u) / radius, np.asarray(v) / radius
            stretch = 2 * (u.grad[0] * v.grad[0] + hoop_u * hoop_v) + u.grad[1] * v.grad[1]
            return lame * (u.grad[0] + hoop_u) * (v.grad[0] + hoop_v) + shear * stretch

        def mixed(w: Any, v: Any, _: Any) -> Any:
            return lame * w.grad[1] * (v.grad[0] + np.asarray(v) / radius) + shear * w.grad[0] * v.grad[1]

        def axial(w: Any, v: Any, _: Any) -> Any:
            return (lame + 2 * shear) * w.grad[1] * v.grad[1] + shear * w.grad[0] * v.grad[0]

        rr, rz, zz = (BilinearForm(form).assemble(self._basis) for form in (radial, mixed, axial))
        return sparse.bmat([[rr, rz], [rz.T, zz]], format="csc")

    @cached_property
    def _gradients(self) -> np.ndarray:
        """Each shape function's gradient at each node of each element."""
        import skfem

        element = self._basis.elem
        at_nodes = skfem.Basis(self._basis.mesh, element, quadrature=(element.doflocs.T, np.ones(8)))
        return np.array([function[0].grad for function in at_nodes.basis])

    def _stress(self, movement: np.ndarray) -> np.ndarray:
        (du_dr, du_dz), (dw_dr, dw_dz) = np.einsum("mfe,fden->mden", movement[:, self.elements], self._gradients)
        hoop = (movement[0] / self.points[0])[self.elements.T]
        swelling = self._lame * (du_dr + dw_dz + hoop)
        parts = [
            *(swelling + 2 * self._shear * strain for strain in (du_dr, dw_dz, hoop)),
            self._shear * (du_dz + dw_dr),
        ]
        nodes = self.elements.T.ravel()
        return np.array([np.bincount(nodes, part.ravel()) for part in parts]) / np.bincount(nodes)

    def solve(
        self,
        loads: Sequence[np.ndarray],
        ties: Sequence[np.ndarray],
        springs: Sequence[tuple[float, np.ndarray]] = (),
    ) -> list[Solution]:
        """A solution for each load, with each tie's movement held at zero.

        `reactions` are the forces with which the ties, then the springs, resist the movement that they measure.
        """
        from scipy import sparse
        from scipy.sparse.linalg import splu

        stiffness = self._stiffness()
        # The ties' rows are brought to the size of the others, or pivoting loses digits.
        size = stiffness.diagonal().mean()
        links = sparse.csr_matrix(np.array([*ties, *(vector for _, vector in springs)])) * size
        give = sparse.diags([0.0] * len(ties) + [-(size**2) / rate for rate, _ in springs])
        system = sparse.bmat([[stiffness, links.T], [links, give]], format="csc")
        sides = np.vstack([np.array(loads).T, np.zeros((links.shape[0], len(loads)))])
        try:
            unknowns = splu(system, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0.01).solve(sides)
        except RuntimeError as error:
            raise SolverError(f"the solid has no solution: {error}") from None
        if not np.all(np.linalg.norm(system @ unknowns - sides, axis=0) <= 1e-5 * np.linalg.norm(sides, axis=0)):
            raise SolverError("the solid's equations were not solved accurately: is every body held?")
        count = stiffness.shape[0]
        movements = [column[:count].reshape(2, -1) for column in unknowns.T]
        return [
            Solution(self.points, self.elements, movement, self._stress(movement), column[count:] * size)
            for movement, column in zip(movements, unknowns.T, strict=True)
        ]
