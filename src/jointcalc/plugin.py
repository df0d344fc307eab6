"""All that a company's own joints and formulas import. docs/extending.md explains it, and it is kept stable."""

from jointcalc.catalog.criterion import Criterion
from jointcalc.catalog.expression import choose, given, missing, otherwise
from jointcalc.catalog.figures import Chart, Dimension, Label, Level, Part, Series, box
from jointcalc.catalog.formula import Rule, formula
from jointcalc.catalog.joint import Joint
from jointcalc.catalog.kinds import (
    Angle,
    Area,
    Count,
    Diameter,
    Distance,
    Factor,
    Force,
    Friction,
    Length,
    Load,
    Modulus,
    Moment,
    Number,
    Poisson,
    Pressure,
    Ratio,
    Stiffness,
    Strength,
    Stress,
    Temperature,
    Text,
    Value,
)
from jointcalc.catalog.offer import Plugin, Reference
from jointcalc.catalog.steps import Blank, Input, SameAs, Section
from jointcalc.joints import service
from jointcalc.joints.standards.parts import MadeOf, materials
from jointcalc.mechanics import SolverError

__all__ = [
    "Angle", "Area", "Blank", "Chart", "Count", "Criterion", "Diameter", "Dimension", "Distance", "Factor",
    "Force", "Friction", "Input", "Joint", "Label", "Length", "Level", "Load", "MadeOf", "Modulus", "Moment", "Number",
    "Part", "Plugin", "Poisson", "Pressure", "Ratio", "Reference", "Rule", "SameAs", "Section", "Series", "SolverError",
    "Stiffness", "Strength", "Stress", "Temperature", "Text", "Value", "box", "choose", "formula", "given", "materials",
    "missing", "otherwise", "service",
]  # fmt: skip
