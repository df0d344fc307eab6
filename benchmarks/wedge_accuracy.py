"""The wedge against an elastic solid, over random joints. Prints the tables of docs/wedge.md.

It takes a count and a seed. The allowances for thin flanges and shallow seats were fitted to 1,500 joints of seed 1.
"""

import sys

from benchmarks.accuracy import compare
from jointcalc.catalog import registry
from jointcalc.joints.wedge.scope import PROPORTIONS
from tests.support.wedge_solid import UNSAFE_SIDES, solved, wedge_designs


def main(count=1000, seed=2026):
    compare(registry.joint("wedge"), wedge_designs(count, seed), solved, UNSAFE_SIDES, PROPORTIONS)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
