"""The slopes of the two stress-strain curves beyond yield, and the one that a named stainless tube has."""

import re

from jointcalc.catalog.kinds import Hardening
from jointcalc.catalog.steps import Blank, Input, SameAs, Section
from jointcalc.catalog.supply import Found, NotTabled, Supply
from jointcalc.joints.standards.materials import key_of

# MPa. The 1 % proof stress of these steels lies about 35 MPa above the 0.2 % one.
_AUSTENITIC_SLOPE = 4500.0


def _of_material(material: str) -> Found:
    if not re.search(r"(?:304|316)l?$|12kh18n10t", key_of(material)):
        raise NotTabled(f"we have no hardening for {material}")
    return Found(_AUSTENITIC_SLOPE, "austenitic steel: an estimate from its proof stresses, not from a table")


section = Section(
    "TUBE",
    "Hardening",
    inputs=[
        Input(
            "tube_hardening", Hardening, "Ht", "Slope of the tube's curve beyond yield", None, SameAs("usual_hardening")
        ),
        Input("sheet_hardening", Hardening, "Hs", "Slope of the sheet's curve beyond yield", None, 0, blank=Blank.SAFE),
    ],
    supplies=[Supply("tube_hardening", _of_material, ("tube_material",))],
)
