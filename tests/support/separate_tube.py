"""The corrected model of the expanded tube, written a second time on plain floats. It shares no code with ours."""

import math
from itertools import product

_LAYOUTS = {"triangle": 1.7, "square": 1.85, "concentric": 1.55}
_MU = 0.3


def _corner(x, wall_side, yield_side, sheet_side):
    d, d0, friction = x["tube_diameter"], x["hole_diameter"], x.get("friction", 0)
    s = x["tube_wall"] * (1 + wall_side * x.get("wall_tolerance", 0))
    sigma = x["tube_yield"] * (1 + yield_side * x.get("yield_tolerance", 0))
    sheet = x["sheet_yield"] * (1 + sheet_side * x.get("yield_tolerance", 0))
    hot = sigma * x.get("hot_tube_yield", x["tube_yield"]) / x["tube_yield"]
    et, es, length = x["tube_modulus"], x["sheet_modulus"], x.get("length", d)
    k = 1 + 2 * _LAYOUTS[x["layout"]] * (x["pitch"] / d0 - 1)

    beta = d0 / math.sqrt(d0 * d0 - 4 * s * (d - s))
    strain = 2 / math.sqrt(3) * (d0 - d) / (d - 2 * s) + 0.001
    carried = 2 / math.sqrt(3) * (sigma + x.get("tube_hardening", et / 100) * strain) * math.log(beta)
    a = beta**2 + (beta**2 - 1) / 2 * (2 * (et / es) / (k * k - 1) + (et / es - 1) / (1 - _MU))
    limit = (sheet + 0.005 * x.get("sheet_hardening", 0)) * math.log(k)
    q, m = sigma * (1 - 1 / beta), max(0, 1 - math.sqrt(d * s) / (4 * length))
    p2 = min(x["pressure"] - carried, limit)
    r = max(0, min(m * (p2 - (p2 + carried) / a), q))

    before = d / (d - 2 * s)
    give = ((before**2 + 1) / (before**2 - 1) - _MU) / et + ((k * k + 1) / (k * k - 1) + _MU) / es
    t = (x.get("tube_expansion", 0) - x.get("sheet_expansion", 0)) * (x.get("temperature", 20) - 20) / give

    def pullout(grip, strength):
        most = math.pi * s * (d - s) * min(strength, 2 * a * grip / (_MU * (beta**2 - 1)))
        return most * (1 - math.exp(-friction * grip * math.pi * d0 * length / most)) if grip else 0

    return {
        "r": r, "t": t, "kept": max(0, min(r - 0.1 * max(t, 0), q * hot / sigma - max(t, 0))), "pullout": pullout,
        "cold": sigma, "hot": min(sigma, hot), "collapse": 2 / math.sqrt(3) * sigma * math.log(before) + 1.1 * limit,
    }  # fmt: skip


def results(design):
    corners = [_corner(design, wall, strength, -1) for wall, strength in product((-1, 1), repeat=2)]
    kept = min(corner["kept"] for corner in corners)
    least = [max(0, kept + min(corner["t"], 0) / (1 - _MU)) for corner in corners]
    return {
        "rated_residual": _corner(design, 0, 0, 0)["r"],
        "worst_residual": min(corner["r"] for corner in corners),
        "kept_residual": kept,
        "least_residual": min(least),
        "worst_collapse_pressure": min(corner["collapse"] for corner in corners),
        "worst_pullout_force": min(corner["pullout"](corner["r"], corner["cold"]) for corner in corners),
        "least_pullout_force": min(at["pullout"](grip, at["hot"]) for at, grip in zip(corners, least, strict=True)),
    }
