"""100,000 flanges in one call, against the same method written by hand in bare numpy."""

from functools import partial

import numpy as np

import jointcalc
from benchmarks.measure import best_of, show
from tests.support.flanges import flange_designs, utilisation_and_mawp

if __name__ == "__main__":
    columns = flange_designs(100_000)
    for quantity, expected in zip(("utilisation", "mawp"), utilisation_and_mawp(columns), strict=True):
        call = partial(jointcalc.FLANGE_VALUE, columns, quantity)
        assert np.allclose(call(), expected, rtol=1e-8)
        ours, theirs = best_of(9, call, partial(utilisation_and_mawp, columns))
        detail = f"{ours * 1e3:.0f} ms, {theirs * 1e3:.0f} ms"
        show(f"100,000 flanges, {quantity} / bare numpy", ours / theirs, detail, most=2)
