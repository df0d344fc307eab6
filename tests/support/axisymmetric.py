"""An elastic axisymmetric solid of nine-node elements, for comparisons. It shares no code with jointcalc.

Forces are per radian. A load is a vector, which also measures the mean movement under that load.
"""

from itertools import pairwise

import numpy as np
import skfem

RADIAL, AXIAL = 0, 1
_POISSON = 0.3


def grid_lines(stops, size):
    """Lines through each stop, no further apart than `size`. A stop too near an earlier one is left out."""
    kept = []
    for stop in stops:
        if all(abs(stop - other) > size / 20 for other in kept):
            kept.append(stop)
    runs = [np.linspace(low, high, int(np.ceil((high - low) / size)) + 1) for low, high in pairwise(sorted(kept))]
    return np.unique(np.concatenate(runs))


def basis_of(mesh):
    return skfem.Basis(mesh, skfem.ElementVector(skfem.ElementQuad2()), intorder=5)


def stiffness(basis, modulus):
    lame, shear = modulus * _POISSON / ((1 + _POISSON) * (1 - 2 * _POISSON)), modulus / (2 * (1 + _POISSON))

    def strains(u, r):
        return np.array([u.grad[0, 0], u.grad[1, 1], u[0] / r]), u.grad[0, 1] + u.grad[1, 0]

    def energy(u, v, at):
        (normal_u, shear_u), (normal_v, shear_v) = strains(u, at.x[0]), strains(v, at.x[0])
        swelling = lame * normal_u.sum(0) * normal_v.sum(0)
        return (swelling + shear * (2 * (normal_u * normal_v).sum(0) + shear_u * shear_v)) * at.x[0]

    return skfem.BilinearForm(energy).assemble(basis)


def traction(basis, facets, direction, stress=np.ones_like):
    """The load of a radial or axial `stress(r)` on some sides of the elements."""
    form = skfem.LinearForm(lambda v, at: v[direction] * stress(at.x[0]) * at.x[0])
    return form.assemble(basis.boundary(facets))


def unit_force(basis, facets, direction):
    load = traction(basis, facets, direction)
    return load / load.sum()


def unit_pressure(basis, facets):
    form = skfem.LinearForm(lambda v, at: -(v[0] * at.n[0] + v[1] * at.n[1]) * at.x[0])
    return form.assemble(basis.boundary(facets))
