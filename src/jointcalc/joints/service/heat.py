"""Temperature: how much longer the bolts grow than what they clamp."""

from typing import Annotated

from jointcalc.catalog.expression import all_given, missing
from jointcalc.catalog.formula import Rule, formula
from jointcalc.catalog.kinds import Distance, Expansion, Length, Number, Offset, Temperature, Value
from jointcalc.catalog.steps import Blank, Input, SameAs, Section, stated
from jointcalc.errors import VALUE

Rise = Annotated[Value, Number("K", difference=True)]
ModulusRatio = Annotated[Value, Number("", 0, 1.5)]
ASSEMBLY_TEMPERATURE = Input(
    "assembly_temperature", Temperature, "T.0", "Temperature at assembly", None, 20, noted_with="temperature"
)
TEMPERATURE = Input(
    "temperature",
    Temperature,
    "T.s",
    "Temperature in service",
    None,
    SameAs("assembly_temperature"),
    noted=True,
    load=True,
)
_AS_FLANGE = SameAs("flange_expansion")


def _is_heated(rise: Value, bolt_rise: Value) -> Value:
    return (rise != 0) | (bolt_rise != 0)


def _inputs(seal_has_height: bool) -> list[Input]:
    """A seal between flanges that touch has no height, so its expansion changes nothing."""
    return [
        ASSEMBLY_TEMPERATURE,
        TEMPERATURE,
        Input(
            "bolt_temperature", Temperature, "T.b", "Temperature of the bolts", None, SameAs("temperature"),
            noted_when=_is_heated,
        ),
        # A temperature is refused without it.
        Input("flange_expansion", Expansion, "αf", "Thermal expansion of the flanges", None, None, blank=Blank.SAFE),
        Input(
            "bolt_expansion", Expansion, "αb", "Thermal expansion of the bolts", None, _AS_FLANGE,
            noted_when=_is_heated,
        ),
        Input(
            "seal_expansion", Expansion, "αs", "Thermal expansion of the seal", None, _AS_FLANGE,
            noted_when=_is_heated if seal_has_height else None, blank=None if seal_has_height else Blank.SAFE,
        ),
        Input(
            "hot_modulus_ratio", ModulusRatio, "e.T", "Modulus in service over that at assembly", None, 1,
            noted_when=_is_heated,
        ),
    ]  # fmt: skip


CREEP = Rule(lambda temperature: temperature > 350, "above 350 °C steel creeps, which is not checked.")
_WARNINGS = [
    Rule(
        lambda seal_expansion, flange_expansion: seal_expansion != flange_expansion,
        "seal and flanges expand differently, and their radial mismatch is not checked.",
    ),
    Rule(
        lambda temperature, hot_modulus_ratio: (temperature > 150) & (hot_modulus_ratio == 1),
        "above 150 °C steel is softer, which costs preload: give hot_modulus_ratio.",
    ),
    CREEP,
]


@formula(None, "ΔT.s", "definition")
def rise(temperature: Temperature, assembly_temperature: Temperature) -> Rise:
    """Rise of temperature since assembly."""
    return temperature - assembly_temperature


@formula("SERVICE_THERMAL_SLACK", "f.T", "VDI 2230")
def thermal_slack(
    bolt_length: Length,
    seal_height: Distance,
    rise: Rise,
    bolt_rise: Rise,
    flange_expansion: Expansion,
    bolt_expansion: Expansion,
    seal_expansion: Expansion,
) -> Offset:
    """How much more the bolts grow than the flanges and the seal."""
    clamped = (bolt_length - seal_height) * flange_expansion + seal_height * seal_expansion
    return bolt_length * bolt_expansion * bolt_rise - clamped * rise


def temperature_needs(*names: str, bolts: bool = False) -> Rule:
    """Refuses a temperature that would have no effect for want of these inputs. With `bolts`, theirs too."""

    def complete(temperature: Value, assembly: Value, other: Value, *needed: Value) -> Value:
        unheated = missing(temperature) & (other == assembly) if bolts else missing(temperature)
        return unheated | all_given(*needed)

    reads = [stated("temperature"), "assembly_temperature", "bolt_temperature" if bolts else "temperature", *names]
    return Rule(complete, f"a temperature needs {' and '.join(names)}", reads, needs=(), code=VALUE)


def thermal_growth(bolt_length: str, seal_height: str | float, optional: tuple[str, ...] = ()) -> Section:
    """`thermal_slack`, from the nodes that hold those two lengths. `optional` names those that may be left blank."""
    needs = temperature_needs("flange_expansion", *optional, bolts=True)
    section = Section("SERVICE", "Temperature", inputs=_inputs(seal_height != 0), requires=[needs], warns=[*_WARNINGS])
    section.use(rise)
    section.use(rise, "bolt_rise", "ΔT.b", "The same, of the bolts.", temperature="bolt_temperature")
    section.use(thermal_slack, bolt_length=bolt_length, seal_height=seal_height)
    return section
