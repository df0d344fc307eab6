"""The ring joint against CalculiX with the rings as bodies in contact. Prints the table of docs/rings.md."""

import tempfile
from pathlib import Path

from benchmarks.accuracy import show_scope
from jointcalc.joints.rings.scope import PROPORTIONS
from tests.support.ring_contact import DESIGNS, JOINT, Contact


def _cell(*values):
    """CalculiX's value, and how far each of ours is above it."""
    *ours, theirs = values
    return f"{theirs:.1f}: " + ", ".join(f"{100 * (value / theirs - 1):+.1f} %" for value in ours)


if __name__ == "__main__":
    print("| design | contact, tightened | contact in service | stress at the fillet |\n| --- | --- | --- | --- |")
    with tempfile.TemporaryDirectory() as folder:
        for title, design in DESIGNS.items():
            cells = (_cell(*values) for values in Contact(Path(folder), design).compare().values())
            print(f"| {title} | {' | '.join(cells)} |", flush=True)
    show_scope(PROPORTIONS, list(map(JOINT.evaluate, DESIGNS.values())))
