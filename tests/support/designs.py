"""Joints that could be built, for the benchmarks and the tests."""

import numpy as np

from jointcalc.catalog import registry
from jointcalc.catalog.kinds import Number

# A vessel's girth flange, with its company's steels and its test.
STEELS = [
    ["material", "temperature", "allowable"], ["A105", 20, 138], ["A105", 300, 129], ["B7", 20, 172], ["B7", 350, 172],
]  # fmt: skip
GIRTH = {
    "pressure": 2.5, "temperature": 280, "corrosion_allowance": 3, "flange_diameter": 1090, "bore_diameter": 900,
    "bolt_circle_diameter": 1035, "flange_thickness": 103, "hub_small_thickness": 14, "hub_large_thickness": 26,
    "hub_length": 45, "gasket": "grooved_stainless", "gasket_outer_diameter": 975, "gasket_inner_diameter": 945,
    "bolt_count": 44, "thread": "M24", "flange_material": "A105", "bolt_material": "B7", "bolt_friction": 0.12,
    "bending_moment": 0, "materials": STEELS,
}  # fmt: skip
HYDROTEST = {"pressure": 3.75, "temperature": 20, "flange_allowable": 223, "bolt_allowable": 362, "neck_factor": 2}
_FLANGE = registry.joint("flange").bare_example | {"corrosion_allowance": 1.5}
_RING = {name: value for name, value in _FLANGE.items() if not name.startswith("hub")} | {"bore_diameter": 222}
FLANGE_TYPES = {
    "integral": _FLANGE,
    "straight": _FLANGE | {"hub_large_thickness": None, "hub_small_thickness": 25, "neck_factor": 1.5},
    "loose": _RING | {"flange_type": "loose", "flange_thickness": 62},
    "hubbed": _FLANGE | {"flange_type": "loose", "hub_small_thickness": 20, "hub_length": 25, "flange_thickness": 50},
    "lap": _RING | {"flange_type": "lap_joint", "lap_diameter": 270, "flange_thickness": 62},
    "blind": _FLANGE | {"flange_type": "blind", "joint_efficiency": 0.9},
    "tightened": _FLANGE | {"bolt_class": "B8", "bolt_friction": 0.14},
}


def _draw(random, count):
    def between(low, high):
        return random.uniform(low, high, count)

    bore = np.exp(between(np.log(25), np.log(400)))
    size = np.sqrt(bore / 100)
    wall, leg, web = size * between(2.5, 8), size * between(2, 4), size * between(2.5, 6)
    height = web * between(1.5, 2.2)
    inner = bore + leg * between(1.2, 3.5)
    outer = inner + 2 * leg * between(1.1, 2)
    groove = outer + leg * between(1.3, 2.5)
    bolt = np.maximum(np.round(size * between(4, 6.5)) * 2, 6)
    circle = np.maximum(groove, bore + 2 * wall) + bolt * between(1.8, 3)
    thickness = size * between(14, 30)
    bolts = np.maximum(np.round(np.pi * circle / (bolt * between(3, 6)) / 2) * 2, 4)
    return {
        "bore_diameter": bore,
        "pipe_wall": wall,
        "flange_diameter": circle + bolt * between(2, 3),
        "flange_thickness": thickness,
        "groove_diameter": groove,
        "groove_depth": (height - web / 2) * between(0.5, 0.8),
        "bolt_circle_diameter": circle,
        "bolt_count": bolts,
        "bolt_diameter": bolt,
        "bolt_length": 2 * thickness + height * 0.4,
        "bolt_preload": bolt**2 * between(30, 90),
        "edge1_diameter": outer,
        "edge2_diameter": inner,
        "seal_leg_width": leg,
        "seal_leg_height": height,
        "seal_web_thickness": web,
        "flange_modulus": np.full(count, 200_000.0),
        "ends": random.choice(["open", "closed"], count),
    }


def zseal_designs(count, seed=1):
    """Columns of inputs. In each design the flanges stay apart and the seal stays below 1200 MPa."""
    drawn = _draw(np.random.RandomState(seed), 4 * count + 20)
    joint = registry.joint("zseal").evaluate(drawn)
    buildable = (joint.get("gap_margin") > 0) & (joint.get("seal_stress") < 1200) & (joint.get("rated_p") > 0)
    return {name: column[buildable][:count] for name, column in drawn.items()}


def rows_of(columns):
    return [
        dict(zip(columns, row, strict=True))
        for row in zip(*(column.tolist() for column in columns.values()), strict=True)
    ]


def record_of(kind, joint, extra=None, **changes):
    """A solver's record of dimensions or loads, for a joint's example."""
    design, extra = registry.joint(joint).evaluate(registry.joint(joint).example | changes), extra or {}
    return kind(
        *(extra[name] if name in extra else None if design.is_absent(name) else design[name] for name in kind._fields)
    )


def variations(joint, frozen=(), count=120, start=None):
    """The example with a few inputs moved, blanked or zeroed. Some are impossible."""
    random = np.random.RandomState(5)
    free = [item for item in joint.declared if item.name not in (*frozen, *joint.ranges)]
    for _ in range(count):
        design = dict(start or joint.example)
        for item in random.choice(free, 3):
            usual = design.get(item.name) or (item.default if isinstance(item.default, float) else 0) or 1.0
            if isinstance(item.kind, Number):
                moved = usual * random.uniform(0.6, 1.6)
                design[item.name] = [None, 0.0, *[float(round(moved) if item.kind.whole else moved)] * 3][
                    random.randint(5)
                ]
            else:
                design[item.name] = [None, *item.kind.choices][random.randint(len(item.kind.choices) + 1)]
        yield design
