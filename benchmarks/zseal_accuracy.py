"""The closed-form Z-seal models against the solid, over random joints. Prints the tables of docs/zseal.md."""

import sys

import numpy as np

from benchmarks.accuracy import show_scope
from jointcalc.catalog import registry
from jointcalc.joints.zseal.scope import PROPORTIONS
from tests.support.designs import zseal_designs


def main(count=400):
    joints = registry.joint("zseal").evaluate(zseal_designs(count))
    print(f"{count} joints. Error against the solid; a positive one is unsafe.\n")
    print(
        "| model | solid's edges | pressure: least, median, most | pull: least, median, most |\n"
        "| --- | --- | --- | --- |"
    )
    pairs = [
        ("published", "sliding"),
        ("published", "locked"),
        ("sliding", "sliding"),
        ("locked", "locked"),
        ("rated", "lowest"),
    ]
    for model, edges in pairs:
        errors = (joints[f"{model}_{load}"] / joints[f"fe_{edges}_{load}"] - 1 for load in "pf")
        cells = (", ".join(f"{100 * value:+.0f} %" for value in np.percentile(error, [0, 50, 100])) for error in errors)
        print(f"| {model} | {edges} | {' | '.join(cells)} |")
    show_scope(PROPORTIONS, [joints])


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
