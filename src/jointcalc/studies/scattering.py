"""How a result scatters over tolerances, by seeded sampling."""

import zlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from jointcalc.catalog import registry
from jointcalc.catalog.evaluation import Evaluation
from jointcalc.catalog.kinds import Number, Text, not_negative, pass_on_error
from jointcalc.catalog.verdict import PASS
from jointcalc.errors import NUM, InputError
from jointcalc.reading.names import name_and_unit, plain_name
from jointcalc.reading.values import is_blank
from jointcalc.studies.subject import UTILISATION, VERDICT, number, numeric_input, require_checked, sided, subject

PERCENTILES = (0.1, 1, 5, 50, 95, 99, 99.9)
_SHAPES = Text(("normal", "uniform", "tightening"))
# The default and the most samples: in closed form, and where each sample needs a solver.
_SAMPLES = {False: (10_000, 1_000_000), True: (200, 5000)}


class Spread(NamedTuple):
    """An input's tolerance, plus or minus. For a normal shape it is three standard deviations."""

    name: str
    nominal: float
    tolerance: float
    unit: str
    shape: str

    def draw(self, samples: int, seed: int) -> np.ndarray:
        # numpy promises to keep RandomState's streams, so a workbook keeps its numbers. One stream an input keeps
        # them when rows are added or reordered too.
        stream = np.random.RandomState([seed, zlib.crc32(self.name.encode())])
        if self.shape == "normal":
            return stream.normal(self.nominal, self.tolerance / 3, samples)
        return stream.uniform(self.nominal - self.tolerance, self.nominal + self.tolerance, samples)


def _spread(design: Evaluation, heading: Any, raw: Any, extras: Sequence[Any]) -> Spread:
    name, kind = numeric_input(design.joint, heading)
    if kind.whole:
        raise InputError(f"{name} is a whole number, which has no tolerance", inputs=[name])
    nominal, label, shape, unit = design.single(name), f"the tolerance of {name}", "normal", name_and_unit(heading)[1]
    for extra in extras:
        pass_on_error(label, extra)
        if not is_blank(extra):
            shape, unit = (
                (plain_name(extra), unit) if plain_name(str(extra)) in _SHAPES.choices else (shape, str(extra))
            )
    raw = raw.strip().removeprefix("±").removeprefix("+/-").removeprefix("+-") if isinstance(raw, str) else raw
    if shape == "tightening":
        factor = number(label, raw, Number("", 1, closed=True))
        return Spread(name, nominal, abs(nominal) * (factor - 1) / (factor + 1), kind.unit, "uniform")
    if unit.strip() == "%" or (isinstance(raw, str) and raw.endswith("%")):
        return Spread(name, nominal, abs(nominal) * number(label, raw, not_negative(), unit=unit), kind.unit, shape)
    tolerance = number(label, raw, Number(kind.unit, 0, closed=True, difference=True), unit=unit)
    if not unit and not isinstance(raw, str) and kind.unit != "mm" and 0 < tolerance < min(1, abs(nominal) / 1000):
        raise InputError(
            f"{label}, {tolerance:g}, looks like a cell in per cent: put % or the unit beside a plain number",
            inputs=[name],
        )
    return Spread(name, nominal, tolerance, kind.unit, shape)


def spreads_of(design: Evaluation, tolerances: Any) -> list[Spread]:
    """Rows of name, tolerance, and perhaps a unit and a shape; or a mapping of names to the rest of the row."""
    pass_on_error("tolerances", tolerances)
    if isinstance(tolerances, Mapping):
        tolerances = [[name, *(rest if isinstance(rest, tuple) else [rest])] for name, rest in tolerances.items()]
    if not isinstance(tolerances, list | tuple) or not all(
        isinstance(row, list | tuple) and len(row) > 1 for row in tolerances
    ):
        raise InputError("tolerances must be a range of names and tolerances", inputs=["tolerances"])
    rows = [row for row in tolerances if not all(map(is_blank, row[:2]))]
    if rows and plain_name(str(rows[0][1])) == "tolerance":
        rows.pop(0)
    spreads = [_spread(design, row[0], row[1], row[2:]) for row in rows]
    names = [spread.name for spread in spreads]
    if not names or len(set(names)) < len(names):
        raise InputError("tolerances must name at least one input, and each only once", inputs=["tolerances"])
    return spreads


@dataclass(frozen=True)
class Scatter:
    """The statistics are of the possible samples. An impossible sample counts as missing the limit.

    For the `verdict` they are of the utilisation, and a miss is a sample that does not pass.
    """

    nominal: float
    samples: int
    impossible: int
    mean: float
    deviation: float
    percentiles: dict[float, float]
    spreads: list[Spread]
    limit: float | None = None
    limit_is_maximum: bool = False
    misses: int = 0
    verdict: bool = False

    @property
    def chance(self) -> float | None:
        return None if self.limit is None else self.misses / self.samples

    @property
    def interval(self) -> tuple[float, float] | None:
        """Clopper and Pearson's 95 % interval for the chance."""
        from scipy.special import betaincinv

        misses, hits = self.misses, self.samples - self.misses
        if self.limit is None:
            return None
        return float(betaincinv(misses, hits + 1, 0.025)) if misses else 0.0, float(
            betaincinv(misses + 1, hits, 0.975)
        ) if hits else 1.0

    def rows(self) -> list[list[Any]]:
        low, high = self.interval or ("", "")
        return [
            ["statistic", "value"],
            ["nominal utilisation" if self.verdict else "nominal", self.nominal],
            ["samples", float(self.samples)],
            ["impossible samples", float(self.impossible)],
            ["mean", self.mean],
            ["standard deviation", self.deviation],
            *([f"percentile {share:g}", value] for share, value in self.percentiles.items()),
            [
                f"limit, a {'maximum' if self.limit_is_maximum else 'minimum'}",
                "none" if self.limit is None else self.limit,
            ],
            [
                "chance that the joint does not pass" if self.verdict else "chance of missing it",
                "not checked" if self.chance is None else self.chance,
            ],
            ["95 % interval, from", low],
            ["95 % interval, to", high],
            *(
                [
                    f"± {spread.name}, {spread.shape}" + (f", {spread.unit}" if spread.unit else ""),
                    spread.tolerance,
                ]
                for spread in self.spreads
            ),
        ]


def scatter(
    joint: Any,
    table: Any,
    tolerances: Any,
    quantity: Any,
    limit: Any = None,
    samples: Any = None,
    seed: Any = None,
) -> Scatter:
    """Sample the tolerances. A limit such as "<= 300" is a maximum and ">= 20" a minimum.

    A bare limit is a maximum for a load or stress that the joint must bear, and otherwise a minimum.
    The utilisation's is 1 unless given, and the verdict takes none.
    """
    design, name, kind = subject(joint, table, quantity, or_verdict=True)
    measured = UTILISATION if name == VERDICT else name
    if name == UTILISATION:
        require_checked(design)
    nominal, spreads, model = design.single(measured), spreads_of(design, tolerances), design.joint
    varied = {spread.name for spread in spreads}
    solvers = [
        step for step in model.steps_behind(name) if step.formula.method == "solver" and not design.is_absent(step.name)
    ]
    usual, most = _SAMPLES[any(varied.intersection(model.inputs_behind(step.name)) for step in solvers)]
    count = int(number("samples", samples, Number("", 2, most, closed=True, whole=True), usual))
    stream = int(number("seed", seed, Number("", 0, 2**32 - 1, closed=True, whole=True), 1))
    if name == VERDICT and not (is_blank(limit) or str(limit).strip().upper() == PASS):
        raise InputError(f"the verdict takes no limit but {PASS}, not {limit}", inputs=["limit"])
    if name == VERDICT or (name == UTILISATION and is_blank(limit)):
        limit = 1.0
    maximum, limit = sided(model, measured, limit)
    bound = None if is_blank(limit) else number("limit", limit, Number(kind.unit))

    drawn = design.design.varied({spread.name: spread.draw(count, stream) for spread in spreads})
    results = registry.joint(joint).outcome(drawn, measured).masked()
    results = np.sort(np.broadcast_to(results, np.broadcast_shapes(np.shape(results), (count,))), axis=None)
    possible = results[: np.searchsorted(results, np.nan)]
    if len(possible) < 2:
        raise InputError(f"{count - len(possible)} of the {count} samples are impossible designs", NUM, varied)
    met = 0 if bound is None else np.count_nonzero(possible <= bound if maximum else possible >= bound)
    if name == VERDICT:
        met = np.count_nonzero(np.char.startswith(registry.joint(joint).outcome(drawn, VERDICT).masked(), PASS))
    places = np.array(PERCENTILES) / 100 * (len(possible) - 1)
    below, above = possible[np.floor(places).astype(int)], possible[np.ceil(places).astype(int)]
    percentiles = dict(zip(PERCENTILES, (below + (above - below) * (places % 1)).tolist(), strict=True))
    mean, deviation = float(possible.mean()), float(possible.std(ddof=1))
    return Scatter(
        nominal,
        count,
        count - len(possible),
        mean,
        deviation,
        percentiles,
        spreads,
        bound,
        maximum,
        count - int(met),
        name == VERDICT,
    )
