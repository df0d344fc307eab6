"""An expanded tube in CalculiX: axisymmetric, in its sleeve, with contact, friction, plasticity and large strain.

It shares nothing with the closed form but the size of the sleeve. The tube is flush with the sleeve at z = 0, and runs
on past the other face. Its bore is pressed over the sleeve's length and released. Then both are heated and cooled, or
the tube is pulled out.
"""

import re
import subprocess
from itertools import count, product

import numpy as np

from tests.support import calculix

_LAYOUTS = {"triangle": 1.7, "square": 1.85, "concentric": 1.55}
_POISSON, _ASSEMBLY, _CONTACT_STIFFNESS = 0.3, 20.0, 1e6
# The share of the tube's diameter by which its free end is pulled. The force has peaked well before.
_PULL = 0.04
# Each kind of tube: its modulus, expansion, and ranges of yield stress and of the slope beyond yield.
_TUBES = {
    "stainless": (195_000, 16.5e-6, (190, 320), (1500, 4500)),
    "carbon steel": (205_000, 12e-6, (180, 310), (300, 2000)),
    "brass": (110_000, 19e-6, (105, 180), (500, 2500)),
    "titanium": (105_000, 8.6e-6, (275, 380), (300, 1500)),
    "aluminium": (70_000, 23e-6, (70, 160), (200, 1200)),
}


def _sleeve_ratio(design):
    return 1 + 2 * _LAYOUTS[design["layout"]] * (design["pitch"] / design["hole_diameter"] - 1)


def tube_designs(number_of_designs, seed):
    """Tubes of five metals in steel sheets, expanded far enough to load the sheet. Every other one is heated."""
    random = np.random.RandomState(seed)
    for number in range(number_of_designs):
        modulus, expansion, yields, slopes = list(_TUBES.values())[number % len(_TUBES)]
        diameter = random.uniform(15, 40)
        design = {
            "tube_diameter": diameter, "tube_wall": diameter * random.uniform(0.03, 0.125),
            "hole_diameter": diameter * random.uniform(1.003, 1.025), "pitch": diameter * random.uniform(1.22, 1.5),
            "layout": str(random.choice(["triangle", "square"])), "length": diameter * random.uniform(0.5, 3),
            "tube_yield": random.uniform(*yields), "tube_hardening": random.uniform(*slopes), "tube_modulus": modulus,
            "sheet_yield": random.uniform(205, 400), "sheet_hardening": random.choice([0, 500, 2000]).item(),
            "sheet_modulus": 200_000, "friction": random.uniform(0.1, 0.3),
        }  # fmt: skip
        wall_ratio = diameter / (diameter - 2 * design["tube_wall"])
        tube_limit = 1.155 * design["tube_yield"] * np.log(wall_ratio)
        sheet_limit = design["sheet_yield"] * np.log(_sleeve_ratio(design))
        pressure = 1.2 * tube_limit + random.uniform(0.55, 1.05) * sheet_limit
        # At higher pressures CalculiX does not always converge for a soft tube.
        design["pressure"] = min(pressure, 2.4 * design["tube_yield"])
        if number % 2:
            design |= {
                "temperature": random.uniform(60, 250), "tube_expansion": expansion, "sheet_expansion": 12e-6,
                "hot_tube_yield": design["tube_yield"] * random.uniform(0.7, 0.95),
            }  # fmt: skip
        yield design


class _Block:
    """A rectangle of eight-node elements. `nodes` and `elements` have their numbers, by place across and along."""

    def __init__(self, name, radii, levels, first_number):
        self.name, self.radii, self.levels = name, radii, levels
        places = product(range(2 * len(radii) - 1), range(2 * len(levels) - 1))
        on_a_side = [(across, along) for across, along in places if across % 2 == 0 or along % 2 == 0]
        self.nodes = dict(zip(on_a_side, count(first_number)))
        self.elements = dict(zip(product(range(len(radii) - 1), range(len(levels) - 1)), count(first_number)))

    def lines(self):
        lines = [f"*NODE,NSET={self.name}"]
        for (across, along), node in self.nodes.items():
            r = np.interp(across / 2, range(len(self.radii)), self.radii)
            z = np.interp(along / 2, range(len(self.levels)), self.levels)
            lines.append(f"{node},{r:.9e},{z:.9e}")
        lines.append(f"*ELEMENT,TYPE=CAX8R,ELSET={self.name}")
        corners_then_sides = [(0, 0), (2, 0), (2, 2), (0, 2), (1, 0), (2, 1), (1, 2), (0, 1)]
        for (across, along), element in self.elements.items():
            nodes = [self.nodes[2 * across + out, 2 * along + up] for out, up in corners_then_sides]
            lines.append(",".join(map(str, [element, *nodes])))
        return lines

    def column(self, across):
        return [element for (own, _), element in self.elements.items() if own == across]

    def area(self, across, along):
        return np.diff(self.radii)[across] * np.diff(self.levels)[along]


def _material(name, modulus, expansion, slope, yields):
    """`yields` has the yield stress at each temperature."""
    plastic_slope = modulus * slope / (modulus - slope)
    lines = [f"*MATERIAL,NAME={name}", "*ELASTIC", f"{modulus},{_POISSON}"]
    lines += [f"*EXPANSION,ZERO={_ASSEMBLY}", f"{expansion:.6e}", "*PLASTIC"]
    for temperature, stress in sorted(yields.items()):
        lines += [f"{stress + plastic_slope * strain:.6f},{strain},{temperature:.3f}" for strain in (0.0, 1.0)]
    return [*lines, f"*SOLID SECTION,ELSET={name},MATERIAL={name}"]


def _step(first_increment, largest_increment, *lines):
    return ["*STEP,NLGEOM,INC=2000", "*STATIC", f"{first_increment},1.,1e-7,{largest_increment}", *lines, "*END STEP"]


class NotConverged(RuntimeError):
    pass


class TubeSolid:
    def __init__(self, folder, design):
        self.folder, self.design = folder, design
        outside, wall, length = design["tube_diameter"] / 2, design["tube_wall"], design["length"]
        hole, levels = design["hole_diameter"] / 2, np.linspace(0, length, 9)
        beyond = length + 3.6 * np.sqrt(wall * (outside - wall / 2)) * np.array([0.2, 0.5, 1])
        self.tube = _Block("TUBE", np.linspace(outside - wall, outside, 3), np.concatenate([levels, beyond]), 1)
        self.sleeve = _Block("SLEEVE", hole * np.geomspace(1, _sleeve_ratio(design), 5), levels, 1001)

    def _model(self):
        design, tube, sleeve = self.design, self.tube, self.sleeve
        tube_yields = {_ASSEMBLY: design["tube_yield"]}
        if "temperature" in design:
            tube_yields[design["temperature"]] = design["hot_tube_yield"]
        free_end = [node for (_, along), node in tube.nodes.items() if along == 2 * len(tube.levels) - 2]
        return [
            *tube.lines(), *sleeve.lines(), "*NSET,NSET=END", *map(str, free_end),
            *_material(
                "TUBE", design["tube_modulus"], design.get("tube_expansion", 0), design["tube_hardening"], tube_yields
            ),
            *_material(
                "SLEEVE", design["sheet_modulus"], design.get("sheet_expansion", 0), design["sheet_hardening"],
                {_ASSEMBLY: design["sheet_yield"]},
            ),
            "*SURFACE,NAME=OUTSIDE", *(f"{element},S2" for element in tube.column(1)),
            "*SURFACE,NAME=HOLE", *(f"{element},S4" for element in sleeve.column(0)),
            "*SURFACE INTERACTION,NAME=GRIP", "*SURFACE BEHAVIOR,PRESSURE-OVERCLOSURE=LINEAR", f"{_CONTACT_STIFFNESS}",
            "*FRICTION", f"{design['friction']:.6f},{_CONTACT_STIFFNESS / 20}",
            "*CONTACT PAIR,INTERACTION=GRIP,TYPE=SURFACE TO SURFACE", "OUTSIDE,HOLE",
            "*INITIAL CONDITIONS,TYPE=TEMPERATURE", f"TUBE,{_ASSEMBLY}", f"SLEEVE,{_ASSEMBLY}",
        ]  # fmt: skip

    def _expanding(self):
        """Each part is held along the axis at one node, half way along the sleeve, which restrains neither."""
        pressed = self.tube.column(0)[: len(self.sleeve.levels) - 1]
        held = ["*BOUNDARY", f"{self.tube.nodes[4, 8]},2,2", f"{self.sleeve.nodes[8, 8]},2,2"]
        return [
            *_step(0.02, 0.05, *held, "*DLOAD", *(f"{at},P4,{self.design['pressure']:.6f}" for at in pressed)),
            *_step(
                0.1, 0.1, "*DLOAD", *(f"{at},P4,0." for at in pressed), "*EL PRINT,ELSET=SLEEVE,FREQUENCY=9999", "S"
            ),
        ]

    def _run(self, steps):
        """The text that CalculiX prints."""
        (self.folder / "tube.inp").write_text("\n".join([*self._model(), *self._expanding(), *steps, ""]))
        done = subprocess.run([calculix.PROGRAM, "tube"], cwd=self.folder, capture_output=True, text=True, timeout=900)
        if done.returncode or "*ERROR" in done.stdout:
            raise NotConverged(f"CalculiX did not finish: {done.stdout[-300:]}")
        return (self.folder / "tube.dat").read_text()

    def _residual(self, table):
        """The mean pressure in the hole, from the hoop force that it causes in the sleeve."""
        rows = np.array([line.split() for line in table.strip().splitlines()], dtype=float)
        force = 0.0
        for place, element in self.sleeve.elements.items():
            force += rows[rows[:, 0] == element, 4].mean() * self.sleeve.area(*place)
        return force / (self.design["length"] * self.design["hole_diameter"] / 2)

    def residuals(self):
        """As expanded; and, for a design with a temperature, hot and then cooled again."""
        steps = []
        if "temperature" in self.design:
            for temperature in (self.design["temperature"], _ASSEMBLY):
                steps += _step(0.1, 0.1, "*TEMPERATURE", f"TUBE,{temperature:.3f}", f"SLEEVE,{temperature:.3f}")
        return [self._residual(table) for table in re.split(r"stresses \(.*", self._run(steps))[1:]]

    def pullout_force(self):
        """The peak force on the tube's free end, as that is drawn away."""
        held = ["*BOUNDARY,OP=NEW", f"{self.sleeve.nodes[8, 8]},2,2"]
        pulled = f"END,2,2,{_PULL * self.design['tube_diameter']:.6f}"
        printed = ["*NODE PRINT,NSET=END,TOTALS=ONLY,FREQUENCY=1", "RF"]
        text = self._run(_step(0.005, 0.02, *held, pulled, *printed))
        # CalculiX solves a sector of 2°.
        return 180 * max(float(force) for force in re.findall(r"total force.*\s+\S+\s+(\S+)", text))
