"""Writes the files that a release is held to. Run it with that release's Python: python tests/released/record.py"""

import json
import shutil
import sys
import tempfile
from pathlib import Path

import jointcalc
from jointcalc import filling, headless, sheets
from jointcalc.catalog import registry

HERE = Path(__file__).parent
sys.path.insert(0, str(HERE.parents[1]))
from tests.support.designs import GIRTH, HYDROTEST, variations  # noqa: E402

SIGNED = {"project": "Pump house", "tag": "007", "author": "A", "checker": "B", "check_date": "2026-11-02"}
# Inputs, and whether the sheet is portable. The last two say PASS in 0.2.0 for a flange that fails.
SPECIAL = {
    "flange-materials": (GIRTH | {"cases": {"test": HYDROTEST, "steam-out": {"pressure": 0.5}}}, False),
    "flange-materials-portable": (GIRTH, True),
    "wedge-curve": ({"seating_load": "", "gasket_compression": 0.3, "seating_curve": [[0, 0], [0.4, 900]]}, False),
    "flange-thin-hub": ({"size": "NPS 20", "class": 900, "schedule": 40, "pressure": 15.32}, True),
    "flange-operating": ({"pressure": 8, "cases": {"operating": {"pressure": 5.5}}}, False),
}


def values(joint, design):
    """Every quantity but the slow ones, to 12 digits."""
    table = list(map(list, design.items()))
    rows = registry.function(f"{joint.prefix}_STEPS")(table)
    if not isinstance(rows, list):
        return None
    found = {name: value for name, _, value, _, _ in rows[1:] if name in joint.steps}
    return [float(f"{value:.12g}") if isinstance(value, float) else value for value in map(found.get, joint.steps)]


def interface(joint):
    lower_is_better = {*joint.burdens, *(criterion.demand for criterion in joint.criteria)} - {None}
    return {
        "symbols": {name: node.symbol for name, node in joint.nodes.items()},
        "inputs": list(joint.inputs),
        "steps": list(joint.steps),
        "burdens": sorted(lower_is_better),
        "case_columns": jointcalc.JOINT_CASES(joint.name, joint.example, None)[0],
    }


def record_sheets(folder):
    """Each joint's example in every form that `upgrade` must know, and the sheets of `SPECIAL`."""
    for name in registry.joints():
        for units, in_units in (("si", ""), ("us", "-us")):
            for portable, form in ((False, ""), (True, "-portable")):
                path = folder / f"{name}{in_units}{form}.xlsx"
                sheets.new_sheet(name, path, SIGNED, portable, studies=True, overwrite=True, units=units)
    for title, (inputs, portable) in SPECIAL.items():
        path = folder / f"{title}.xlsx"
        sheets.new_sheet(title.partition("-")[0], path, inputs | SIGNED, portable, overwrite=True)


def record_summary(folder):
    with tempfile.TemporaryDirectory() as scratch:
        data = Path(scratch, "loads.csv")
        data.write_text("tag,axial_load\nA,20000\nB,60000\n")
        filling.fill(folder / "bolt.xlsx", data, Path(scratch, "out"), jobs=1)
        (folder / "filled").mkdir(exist_ok=True)
        shutil.copy(Path(scratch, "out", "summary.xlsx"), folder / "filled")


def main():
    folder, joints = HERE / jointcalc.__version__, {}
    for name, joint in registry.joints().items():
        designs = [joint.example, *variations(joint, count=40)]
        cases = [[design, found] for design in designs if (found := values(joint, design))]
        joints[name] = interface(joint) | {"cases": cases[:21]}
    record_sheets(folder)
    record_summary(folder)
    headless.baseline(folder / "bolt.xlsx", folder / "baseline.txt")
    signatures = {name: function.signature for name, function in registry.functions().items()}
    text = json.dumps({"functions": signatures, "joints": joints}, ensure_ascii=False, separators=(",", ":"))
    (folder / "values.json").write_text(text.replace(',[{"', ',\n[{"') + "\n", "utf-8")


if __name__ == "__main__":
    main()
