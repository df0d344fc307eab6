"""A formula that belongs to no joint."""

from jointcalc.plugin import Diameter, Distance, Pressure, Strength, formula


@formula("COMPANY_BARLOW_WALL", symbol="t", source="Barlow")
def barlow_wall(pressure: Pressure, outer_diameter: Diameter, allowable_stress: Strength) -> Distance:
    """Wall that a pipe needs for its pressure."""
    return pressure * outer_diameter / (2 * allowable_stress)
