"""What this package offers to jointcalc. pyproject.toml names `plugin` as its entry point."""

from company_joints import plug
from company_joints.piping import barlow_wall
from jointcalc.plugin import Plugin, Reference

plugin = Plugin(
    joints=[plug.joint],
    formulas=[barlow_wall],
    references=[
        Reference("PLUG_THRUST", ["1 psi", "1.128379 in"], 4.448222, "A psi on a square inch is a pound"),
        Reference(
            "PLUG_VALUE",
            ["held_utilisation"],
            0.785398,
            "By hand: 1 MPa on a bore of 100 mm, against 10 kN",
            table={"bore_diameter": 100, "pressure": 1, "grip": 10_000},
        ),
        Reference("COMPANY_BARLOW_WALL", [10, 200, 125], 8, "By hand"),
    ],
)
