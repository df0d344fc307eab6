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
from tests.support.tube_solid import TubeSolid, tube_designs

# MPa. A solid with less has no grip, so an error as a share of it would mean nothing.
_NO_GRIP = 0.05


def main(count=60, seed=2026):
    evaluations, errors, without_grip = [], defaultdict(list), []
    with tempfile.TemporaryDirectory() as folder:
        for number, design in enumerate(tube_designs(count, seed)):
            evaluations.append(ours := registry.joint("tube").evaluate(design))
            solid = TubeSolid(Path(folder), design)
            expanded, *heated = solid.residuals()
            residuals = {"rated_residual": expanded}
            if heated:
                residuals["least_residual"] = min(heated)
            for name, residual in residuals.items():
                if residual < _NO_GRIP:
                    without_grip.append(ours[name])
                else:
                    errors[f"`{name}`"].append(unsafe_share(ours[name], residual, "above"))
            if number % 4 == 0 and expanded >= _NO_GRIP:
                share = unsafe_share(ours["least_pullout_force"], solid.pullout_force(), "above")
                errors["`least_pullout_force`"].append(share)
    within = show_errors(errors)
    highest = max(without_grip, default=0)
    print(f"In {len(without_grip)} more results the solid had no grip, and ours was at most {highest:.2f} MPa.")
    show_scope(PROPORTIONS, evaluations)
    raise SystemExit(not within or highest > _NO_GRIP)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
