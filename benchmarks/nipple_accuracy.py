"""The nipple's forces against an elastic solid, over random unions. Prints the tables of docs/nipple.md."""

import sys

from benchmarks.accuracy import compare
from jointcalc.catalog import registry
from jointcalc.joints.nipple.scope import PROPORTIONS
from tests.support.nipple_solid import UNSAFE_SIDES, nipple_designs, solved


def main(count=300, seed=2026):
    compare(registry.joint("nipple"), nipple_designs(count, seed), solved, UNSAFE_SIDES, PROPORTIONS)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
