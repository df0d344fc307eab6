"""The tube against CalculiX, over random tubes. Prints the tables of docs/tube.md.

It takes a count and a seed. A tube takes about half a minute.
"""

import sys
import tempfile
from collections import defaultdict
from pathlib import Path

from benchmarks.accuracy import show_errors, show_scope, unsafe_share
from jointcalc.catalog import registry
from jointcalc.joints.tube.scope import PROPORTIONS
from tests.support.tube_solid import NotConverged, TubeSolid, tube_designs

# MPa. A solid with less has no grip, so an error as a share of it would mean nothing.
_NO_GRIP = 0.05


def solved(design, pulled):
    with tempfile.TemporaryDirectory() as folder:
        solid = TubeSolid(Path(folder), design)
        expanded, *heated = solid.residuals()
        results = {"rated_residual": expanded}
        if heated:
            results["least_residual"] = min(heated)
        if pulled and expanded >= _NO_GRIP:
            results["least_pullout_force"] = solid.pullout_force()
        return results


def main(count=60, seed=2026):
    evaluations, errors, without_grip = [], defaultdict(list), []
    for number, design in enumerate(tube_designs(count, seed)):
        try:
            solid = solved(design, pulled=number % 4 == 0)
        except NotConverged:
            print(f"CalculiX did not converge for tube {number}: {design}", flush=True)
            continue
        evaluations.append(ours := registry.joint("tube").evaluate(design))
        for name, value in solid.items():
            if value < _NO_GRIP:
                without_grip.append(ours[name])
            else:
                errors[f"`{name}`"].append(unsafe_share(ours[name], value, "above"))
    within = show_errors(errors)
    highest = max(without_grip, default=0)
    print(f"In {len(without_grip)} more results the solid had no grip, and ours was at most {highest:.2f} MPa.")
    show_scope(PROPORTIONS, evaluations)
    raise SystemExit(not within or highest > _NO_GRIP)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
