"""A spherical nipple as an elastic axisymmetric solid with a clamped root, on a rigid cone without friction.

The contact's force is spread through the wall. The pressure wets the bore and both sides of the lip. Union, nut and
thrust ring are springs in series with the solid.
"""

from dataclasses import replace

import numpy as np
import skfem

from tests.support.axisymmetric import AXIAL, RADIAL, basis_of, grid_lines, stiffness, unit_force, unit_pressure

UNSAFE_SIDES = {"nut_force": "below", "contact_force": "above"}


def nipple_designs(count, seed=1):
    """Unions of 8 to 50 mm, tightened about as their pressure needs. Every other one has a lip."""
    random = np.random.RandomState(seed)
    for number in range(count):
        sphere = np.exp(random.uniform(np.log(8), np.log(50)))
        pressure, cone = random.uniform(5, 35), random.uniform(60, 74)
        force = pressure * np.pi * (sphere * np.cos(np.radians(cone / 2))) ** 2 / 4
        yield {
            "sphere_diameter": sphere, "wall": sphere * random.uniform(0.04, 0.09), "cone_angle": cone,
            "skirt_length": sphere * random.uniform(0.3, 1), "modulus": 200_000, "pressure": pressure,
            "lip_length": sphere / 2 * np.radians(random.uniform(3, 18)) if number % 2 else 0.0,
            "axial_force": force * random.uniform(1.2, 2.5), "preload_scatter": 1.2,
            "settling": sphere * random.uniform(0, 1e-4), "union_length": 0.7 * sphere, "union_area": 0.475 * sphere**2,
            "nut_length": sphere, "nut_area": 0.4 * sphere**2, "ring_compliance": random.uniform(4e-6, 2e-5) / sphere,
        }  # fmt: skip


def _responses(design):
    """How far the nipple gives way to the cone, along the axis: under 1 N at the contact, and under 1 MPa."""
    outside, wall = design["sphere_diameter"] / 2, design["wall"]
    half_angle = np.radians(design["cone_angle"] / 2)
    contact, root = -outside * half_angle, design["skirt_length"]
    tip = contact - design["lip_length"]

    # The mesh is made flat, by radius and by length along the outside from the equator, and is then bent.
    flat = skfem.MeshQuad.init_tensor(
        np.linspace(outside - wall, outside, 5), grid_lines([tip, contact, 0, root], wall / 5)
    )
    radius, along = flat.p
    angle = np.minimum(along, 0) / outside
    bent = np.array([radius * np.cos(angle), radius * np.sin(angle) + np.maximum(along, 0)])
    basis = basis_of(replace(flat, doflocs=bent))

    def facets(where):
        return flat.facets_satisfying(lambda at: where(*at))

    section = facets(lambda r, s: np.isclose(s, contact))
    on_cone = unit_force(basis, section, AXIAL) - unit_force(basis, section, RADIAL) / np.tan(half_angle)
    wetted = facets(
        lambda r, s: np.isclose(r, outside - wall) | np.isclose(s, tip) | (np.isclose(r, outside) & (s < contact))
    )
    matrix, clamped = stiffness(basis, design["modulus"]), basis.get_dofs(facets(lambda r, s: np.isclose(s, root)))
    loads = on_cone / (2 * np.pi), unit_pressure(basis, wetted)
    return [on_cone @ skfem.solve(*skfem.condense(matrix, load, D=clamped)) for load in loads]


def solved(design):
    """The forces in service, under the names of the closed form's quantities."""
    nipple, per_pressure = _responses(design)
    union, nut = (design[f"{part}_length"] / (design["modulus"] * design[f"{part}_area"]) for part in ("union", "nut"))
    stretched = nut + design["ring_compliance"]
    total = nipple + union + stretched
    sealed = design["sphere_diameter"] * np.cos(np.radians(design["cone_angle"] / 2))
    opening = design["pressure"] * np.pi * sealed**2 / 4
    # The nut stays put, so what nut and ring stretch, union and nipple spring back.
    relief = (opening * stretched + design["pressure"] * per_pressure) / total
    low = 2 * design["axial_force"] / (1 + design["preload_scatter"])
    return {
        "nut_force": design["preload_scatter"] * low + opening - relief,
        "contact_force": low - design["settling"] / total - relief,
    }
