"""Appendix 2 written a second time in bare numpy, and random flanges. It shares no code with the package."""

import numpy as np

# For each c: k0 to k5.
_K = np.array([
    [1 / 3, 1 / 12, 0, 0, 0, 0], [5 / 42, 17 / 336, 0, 0, 0, 0], [1 / 210, 1 / 360, 0, 0, 0, 0],
    [11 / 360, 59 / 5040, 1, 3, 0, 0], [1 / 90, 5 / 1008, -1, -3, -3, -1], [1 / 120, 17 / 5040, 1, 0, 0, 0],
    [215 / 2772, 51 / 1232, 60 / 7, 225 / 14, 75 / 7, 5 / 2], [31 / 6930, 128 / 45045, 6 / 7, 15 / 7, 12 / 7, 5 / 11],
    [533 / 30240, 653 / 73920, 1 / 2, 33 / 14, 39 / 28, 25 / 84],
    [29 / 3780, 3 / 704, -1 / 2, -33 / 14, -81 / 28, -13 / 12],
    [31 / 6048, 1763 / 665280, 1 / 2, 6 / 7, 15 / 28, 5 / 42],
    [1 / 2925, 71 / 300300, 8 / 35, 18 / 35, 156 / 385, 6 / 55],
    [761 / 831600, 937 / 1663200, 1 / 35, 6 / 35, 11 / 70, 3 / 70],
    [197 / 415800, 103 / 332640, -1 / 35, -6 / 35, -17 / 70, -1 / 10],
    [233 / 831600, 97 / 554400, 1 / 35, 3 / 35, 1 / 14, 2 / 105],
])  # fmt: skip


def hub_factors(ratio, length):
    """F, V and f of a tapered integral hub."""
    a, c = ratio - 1, 43.68 * length**4
    r = (c / 4) ** 0.25
    k = [None, *(k0 + k1 * a + (k2 + a * (k3 + a * (k4 + a * k5))) / c for k0, k1, k2, k3, k4, k5 in _K)]
    # Gauss's elimination.
    l2, l3 = k[2] / k[1], k[3] / k[1]
    d2, e = k[7] - l2 * k[2], k[8] - l2 * k[3]
    l32 = e / d2
    d3 = k[12] - l3 * k[3] - l32 * e

    def solved(first, second, third):
        second = second - l2 * first
        x3 = (third - l3 * first - l32 * second) / d3
        x2 = (second - e * x3) / d2
        return (first - k[2] * x2 - k[3] * x3) / k[1], x2, x3

    u, v, w = solved(k[4], k[9], k[13]), solved(k[5], k[10], k[14]), solved(k[6], k[11], k[15])
    a11, a12 = u[1] - (1 + r) * u[0] - 5 / 12 - 1 / (2 * r), w[1] - (1 + r) * w[0] - 1 / 12
    a21, a22 = 1.5 * a + r**3 * u[0] - r / 2, 0.5 + r**3 * w[0]
    b1, b2, determinant = (1 + r) * v[0] - v[1] + 1 / 12, -(r**3) * v[0], a11 * a22 - a12 * a21
    p, q = (b1 * a22 - a12 * b2) / determinant, (a11 * b2 - a21 * b1) / determinant
    z, j = [p * ui + vi + q * wi for ui, vi, wi in zip(u, v, w, strict=True)], (c / 2.73) ** 0.25
    f = 1 / 40 + a / 72 + p * (7 / 120 + a / 36 + 3 * a / c) + q * (1 / 60 + a / 120 + 1 / c)
    f = f - z[0] * (1 / 2 + a / 6) - z[1] * (1 / 4 + 11 * a / 84) - z[2] * (1 / 70 + a / 105)
    shear = 1 / 4 + p / 4 + q / 12 - z[0] - 1.5 * z[1] - z[2] / 5
    return f * c / (j * ratio**3), shear * j / ratio**3, np.maximum(1, p / ratio)


def utilisation_and_mawp(x):
    """Of integral flanges with tapered hubs and flat gaskets, given by the columns of `flange_designs`."""
    (corroded, corroded_mawp), (new, new_mawp) = _in_one_state(x, x["corrosion_allowance"]), _in_one_state(x, 0)
    return np.where(new > 1, np.maximum(corroded, new), corroded), np.minimum(corroded_mawp, new_mawp)


def _in_one_state(x, lost):
    t, circle = x["flange_thickness"], x["bolt_circle_diameter"]
    bore, g0, g1 = x["bore_diameter"] + 2 * lost, x["hub_small_thickness"] - lost, x["hub_large_thickness"] - lost
    outer, inner = x["gasket_outer_diameter"], x["gasket_inner_diameter"]
    b0 = (outer - inner) / 4
    b = np.where(b0 <= 6.35, b0, np.sqrt(6.35 * b0))
    g = np.where(b0 <= 6.35, (outer + inner) / 2, outer - 2 * b)
    external = 16e3 * abs(x["bending_moment"]) / (np.pi * g**3) + 4 * np.maximum(x["axial_force"], 0) / (np.pi * g**2)
    pressure = x["pressure"] + external
    end, tight, in_bore = np.pi * g**2 / 4, 2 * np.pi * b * g * x["gasket_factor"], np.pi * bore**2 / 4
    hot, cold, area = x["bolt_allowable"], x["bolt_allowable_ambient"], x["bolt_count"] * x["bolt_root_area"]
    to_seat = np.pi * b * g * x["seating_stress"] / cold
    needed = np.maximum((end + tight) * pressure / hot, to_seat)
    arm = (circle - g) / 2
    moment = in_bore * (circle - bore - g1) / 2 + (end - in_bore) * ((circle - bore) / 4 + arm / 2) + tight * arm

    k, h0 = x["flange_diameter"] / bore, np.sqrt(bore * g0)
    k2, log = k**2, np.log10(k)
    n = k2 * (1 + 8.55246 * log) - 1
    big_t, big_u = n / ((1.04720 + 1.9448 * k2) * (k - 1)), n / (1.36136 * (k2 - 1) * (k - 1))
    big_y, big_z = (0.66845 + 5.71690 * k2 * log / (k2 - 1)) / (k - 1), (k2 + 1) / (k2 - 1)
    big_f, big_v, f = hub_factors(g1 / g0, x["hub_length"] / h0)
    te = t * big_f / h0
    big_l = (te + 1) / big_t + t**3 * big_v / (big_u * h0 * g0**2)
    wide = np.maximum(1, np.sqrt(np.pi * circle / x["bolt_count"] / (2 * x["bolt_diameter"] + t))) / bore

    def used(moment, allowable, modulus):
        hub, radial = f * wide * moment / (big_l * g1**2), (1.33 * te + 1) * wide * moment / (big_l * t**2)
        tangential = abs(big_y * wide * moment / t**2 - big_z * radial)
        stresses = [hub / 1.5, radial, tangential, (hub + radial) / 2, (hub + tangential) / 2]
        rigidity = 52.14 * big_v * moment / (big_l * modulus * g0**2 * h0 * 0.3)
        return np.maximum(np.maximum.reduce(stresses) / allowable, rigidity)

    per_pressure = used(moment, x["flange_allowable"], x["modulus"])
    per_area = used(cold * arm / 2, x["flange_allowable_ambient"], x["modulus_ambient"])
    utilisation = np.maximum(needed / area, np.maximum(per_pressure * pressure, per_area * (needed + area)))
    usable = np.minimum(area, 1 / per_area - area)
    highest = np.minimum(1 / per_pressure, usable * hot / (end + tight)) - external
    held_by_hub = x["flange_allowable"] * g0 / (bore / 2 + 0.6 * g0)
    highest = np.minimum(np.maximum(highest, 0), held_by_hub)
    return np.maximum(utilisation, x["pressure"] / held_by_hub), np.where(to_seat <= usable, highest, 0)


def flange_designs(count, seed=1):
    """Columns of inputs for weld necks that could be built, and whose nuts have room."""
    random = np.random.RandomState(seed)

    def between(low, high):
        return random.uniform(low, high, count)

    bore = np.exp(between(np.log(50), np.log(1500)))
    size = np.sqrt(bore / 200)
    g0, bolt = size * between(7, 16), size * between(16, 30)
    g1, inner = g0 * between(1.2, 4), bore + size * between(6, 30)
    outer = inner + size * between(15, 50)
    circle = np.maximum(bore + 2 * g1, outer) + bolt * between(2, 3.5)
    flange, bolts, modulus = between(100, 170), between(140, 200), between(170e3, 200e3)
    return {
        "pressure": between(0, 6) / size, "axial_force": bore * between(-100, 100),
        "bending_moment": bore * between(-9, 9),
        "bore_diameter": bore, "hub_small_thickness": g0, "hub_large_thickness": g1,
        "hub_length": np.sqrt(bore * g0) * between(0.4, 2.5), "corrosion_allowance": size * between(0, 1.5),
        "gasket_inner_diameter": inner, "gasket_outer_diameter": outer, "gasket_factor": between(0.5, 4),
        "seating_stress": between(0, 70), "bolt_circle_diameter": circle,
        "flange_diameter": circle + bolt * between(2, 3),
        "flange_thickness": size * between(25, 70), "bolt_diameter": bolt, "bolt_root_area": 0.55 * bolt**2,
        "bolt_count": np.maximum(4, np.round(np.pi * circle / (bolt * between(2.3, 6)))),
        "flange_allowable": flange, "flange_allowable_ambient": flange * between(1, 1.3), "bolt_allowable": bolts,
        "bolt_allowable_ambient": bolts * between(1, 1.2), "modulus": modulus,
        "modulus_ambient": modulus * between(1, 1.1),
    }  # fmt: skip
