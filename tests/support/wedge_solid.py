"""Both flanges of a wedge seal as elastic axisymmetric solids under the real pressure.

Each flange is held axially at its rim, without friction. The bolts are an axial and a bending spring on its back. The
gasket is radially rigid, and its force acts at the seal's depth, at the angle of each seat.
"""

from dataclasses import replace

import numpy as np
import skfem
from scipy import sparse
from scipy.sparse.linalg import splu

from tests.support.axisymmetric import (
    AXIAL,
    RADIAL,
    basis_of,
    grid_lines,
    stiffness,
    traction,
    unit_force,
    unit_pressure,
)

UNSAFE_SIDES = dict.fromkeys(["seal_unloading", "solid_opening", "peak_bolt_force"], "below")
# mm. The gasket's force is spread round the contact as a Gaussian of this width.
_SPREAD = 1.5


def wedge_designs(count, seed=1):
    """Joints of 60 to 300 mm that could be built. Every other one has a hub, and some a pull, a push or a cone."""
    random = np.random.RandomState(seed)
    for number in range(count):
        seal = np.exp(random.uniform(np.log(60), np.log(300)))
        size = np.sqrt(seal / 125)
        bore, wall = seal - size * random.uniform(8, 36), size * random.uniform(3, 9)
        thickness = size * random.uniform(10, 42)
        hub = wall * random.uniform(1.4, 2.2) if number % 2 else None
        bolt = 2 * round(size * random.uniform(4.5, 7))
        circle = max(seal, bore + 2 * (hub or wall)) + bolt * random.uniform(1.7, 3.2)
        bolts = 2 * round(np.pi * circle / (bolt * random.uniform(2.2, 4)) / 2)
        modulus = random.choice([200_000, 200_000, 110_000]).item()
        bare = thickness / (bolts * modulus * np.pi * bolt**2 / 4)
        design = {
            "seal_diameter": seal, "seal_depth": size * random.uniform(2, 4), "bore_diameter": bore, "pipe_wall": wall,
            "hub_thickness": hub, "hub_length": hub and (hub - wall) * random.uniform(3, 6),
            "flange_diameter": circle + bolt * random.uniform(2, 3.2), "flange_thickness": thickness,
            "bolt_circle_diameter": circle, "bolt_count": bolts, "bolt_diameter": bolt,
            "stack_compliance": bare * random.uniform(1, 2.5), "flange_modulus": modulus,
            "gasket_modulus": random.choice([200_000, 120_000, 70_000]).item(),
            "friction": random.uniform(0.05, 0.35), "pressure": random.uniform(5, 25),
        }  # fmt: skip
        force = design["pressure"] * np.pi * seal**2 / 4
        design["axial_force"] = force * random.uniform(-0.4, 0.8) if number % 3 == 0 else 0.0
        if number % 7 == 0:
            design["angle1"] = design["angle2"] = random.uniform(30, 45)
        # Seated and tightened about as the loads need, so that the rims stay together as the solid assumes.
        force += max(design["axial_force"], 0)
        yield design | {"seating_load": 1.4 * force / (np.pi * seal), "bolt_preload": 2.4 * force / bolts}


class _Flange:
    """The mating face is at z = 0, and the rims touch on the outermost strip of it."""

    def __init__(self, design, fineness):
        self.design = design
        self.bore, self.rim, self.seal = (design[f"{name}_diameter"] / 2 for name in ("bore", "flange", "seal"))
        self.back, self.wall = design["flange_thickness"], design["pipe_wall"]
        self.root, self.hub = design.get("hub_thickness") or self.wall, design.get("hub_length") or 0
        self.end = self.back + self.hub + 5 * np.sqrt(self.bore * self.wall)
        circle, bolt = design["bolt_circle_diameter"] / 2, design["bolt_diameter"]
        self.seat = max(circle - 0.75 * bolt, self.bore + self.root), min(circle + 0.75 * bolt, self.rim)
        self.touching = self.rim - self.back / 8
        self.basis = basis_of(self._mesh(fineness))

    def _mesh(self, fineness):
        size, outside = min(self.back / 8, 2.5) / fineness, self.bore + self.root
        radii = grid_lines([self.bore, self.rim, outside, self.seal, *self.seat, self.touching], size)
        in_ring = grid_lines([0, self.back], size)
        levels = np.union1d(in_ring, grid_lines([self.back, self.back + self.hub, self.end], 2 * size))
        mesh = skfem.MeshQuad.init_tensor(radii, levels)
        mesh = mesh.remove_elements(lambda at: (at[1] > self.back) & (at[0] > outside))
        r, z = mesh.p
        if self.hub:
            thinned = np.interp(z, [self.back, self.back + self.hub], [1, self.wall / self.root])
            r = self.bore + (r - self.bore) * thinned
        return replace(mesh, doflocs=np.array([r, z]))

    def _surface(self, where):
        return self.basis.mesh.facets_satisfying(lambda at: where(*at), boundaries_only=True)

    def _nut_seat(self):
        return self._surface(lambda r, z: np.isclose(z, self.back) & (r > self.seat[0]) & (r < self.seat[1]))

    def bolt_force(self):
        return unit_force(self.basis, self._nut_seat(), AXIAL)

    def bolt_moment(self):
        def on_seat(stress):
            return traction(self.basis, self._nut_seat(), AXIAL, stress)

        middle = on_seat(lambda r: r).sum() / on_seat(np.ones_like).sum()
        return on_seat(lambda r: r - middle) / on_seat(lambda r: (r - middle) ** 2).sum()

    def rim_force(self):
        return unit_force(self.basis, self._surface(lambda r, z: np.isclose(z, 0) & (r > self.touching)), AXIAL)

    def seal_force(self, direction):
        def spread(v, at):
            distance = np.hypot(at.x[0] - self.seal, at.x[1] - self.design["seal_depth"])
            return v[direction] * np.exp(-((distance / _SPREAD) ** 2) / 2) * at.x[0]

        load = skfem.LinearForm(spread).assemble(self.basis)
        return load / load.sum()

    def service_load(self):
        """The pressure on the bore, on the face up to the seal and on the pipe's closed end; and the pipe's pull."""
        wetted = self._surface(lambda r, z: np.isclose(r, self.bore) | (np.isclose(z, 0) & (r < self.seal)))
        end = unit_force(self.basis, self._surface(lambda r, z: np.isclose(z, self.end)), AXIAL)
        pressure = self.design["pressure"]
        pull = pressure * self.bore**2 / 2 + self.design.get("axial_force", 0) / (2 * np.pi)
        return pressure * unit_pressure(self.basis, wetted) + pull * end


def solved(design, fineness=1):
    """What the pressure does to the joint, under the names of the closed form's quantities."""
    flange = _Flange(design, fineness)
    lift, spread, stretch = flange.seal_force(AXIAL), flange.seal_force(RADIAL), flange.bolt_force()
    stretching = 1 / (2 * np.pi * design["stack_compliance"])
    bending = design["bolt_count"] * design["flange_modulus"] * design["bolt_diameter"] ** 4 / (128 * flange.back)
    # The rim is a rigid support, and the bolts are two springs.
    links = sparse.csr_matrix(np.array([flange.rim_force(), stretch, flange.bolt_moment()]))
    give = sparse.diags([0, -1 / stretching, -1 / bending])
    system = sparse.bmat([[stiffness(flange.basis, design["flange_modulus"]), links.T], [links, give]])
    factors = splu(system.tocsc(), permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0.01)

    def movement(load):
        return factors.solve(np.append(load, [0, 0, 0]))[:-3]

    # The gasket spreads flange 1 and squeezes flange 2.
    slopes = np.tan(np.radians([design.get("angle1", 45), -design.get("angle2", 30)]))
    seats = [lift + slope * spread for slope in slopes]
    pressed = movement(flange.service_load())
    seated = [movement(seat) for seat in seats]
    # The gasket loses the force that lets both seats and itself take up what the pressure would open.
    gasket = 2 / (design["seal_diameter"] * design["gasket_modulus"])
    compliance = gasket + sum(seat @ moved for seat, moved in zip(seats, seated, strict=True))
    unloading = sum(seat @ pressed for seat in seats) / compliance
    both = sum(pressed - unloading * moved for moved in seated)
    bolt_gain = stretch @ both / (2 * design["stack_compliance"] * design["bolt_count"])
    return {
        "seal_unloading": 2 * np.pi * unloading,
        "solid_opening": lift @ both,
        "peak_bolt_force": design["bolt_preload"] + bolt_gain,
    }
