"""Per cent of a result for one per cent of each input."""

from typing import Any

import numpy as np

from jointcalc.catalog.kinds import Number
from jointcalc.catalog.steps import SameAs
from jointcalc.errors import NUM, InputError
from jointcalc.reading.values import is_blank
from jointcalc.studies.subject import subject

_STEP = 1e-5


def sensitivity(joint: Any, table: Any, quantity: Any) -> dict[str, float]:
    """For each numeric input that the quantity depends on, the largest first.

    A whole number is moved by one. An input at zero is left out, and so is one that only follows another, and a
    condition of service that was not given.
    """
    design, name, _ = subject(joint, table, quantity)
    nominal = design.single(name)
    if not nominal:
        raise InputError(f"{name} is zero, so it has no change in per cent", NUM, [name])
    found = {}
    for varied in design.joint.inputs_behind(name, supplied=design.joint.supplied_by(design.design.entries)):
        item = design.joint.inputs[varied]
        implied = isinstance(item.default, SameAs) or varied in design.joint.service_inputs
        follows = implied and is_blank(design.design.entries.get(varied, (None,))[0])
        if (
            not isinstance(item.kind, Number)
            or follows
            or design.is_absent(varied)
            or not (value := design.single(varied))
        ):
            continue
        step = 1 / value if item.kind.whole else _STEP
        results = np.ravel(design.vary(**{varied: value + value * step * np.array([-1.0, 1.0])}).get(name))
        slopes = (results - nominal) * np.array([-1, 1]) / (step * abs(nominal))
        if np.isnan(slopes).all():
            raise InputError(f"{varied} can move neither way without making the design impossible", NUM, [varied])
        # Beyond this the digits are rounding noise, which would reorder ties from one machine to the next.
        found[varied] = round(float(np.nanmean(slopes)), 8) + 0.0
    return dict(sorted(found.items(), key=lambda pair: -round(abs(pair[1]), 6)))
