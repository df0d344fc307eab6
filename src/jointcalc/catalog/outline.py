"""How a joint's inputs are set out on paper. A joint that does not say gets a plain arrangement."""

import re

from jointcalc.catalog.declaration import Declaration
from jointcalc.catalog.outcome import REQUIRED
from jointcalc.catalog.steps import Input

_MOST_MAIN = 12


def _with_a_cell(joint: Declaration) -> list[Input]:
    return [item for item in joint.declared if item.name not in joint.ranges]


def _named(joint: Declaration, names: str) -> list[Input]:
    return [joint.inputs[name] for name in names.split()]


def case_inputs(joint: Declaration) -> list[Input]:
    return _named(joint, joint.case_inputs) or [item for item in _with_a_cell(joint) if item.load]


def main_inputs(joint: Declaration) -> list[Input]:
    usual = (item for item in _with_a_cell(joint) if item.load or item.default is REQUIRED)
    return _named(joint, joint.main_inputs) or sorted(usual, key=lambda item: not item.load)[:_MOST_MAIN]


def results(joint: Declaration) -> list[str]:
    """Without the slow ones, which only a study shows."""
    slow = {step.name for section in joint.on_request for step in section.steps}
    return [name for name in joint.results.values() if name not in slow]


def groups(joint: Declaration) -> dict[str, list[Input]]:
    """Every input that has a cell, once."""
    found = {title: _named(joint, names) for title, names in joint.groups.items()}
    placed = {item.name for items in found.values() for item in items}
    for item in (item for item in _with_a_cell(joint) if item.name not in placed):
        usual = "Loads" if item.load else "Conditions of service" if item.name in joint.service_inputs else "Design"
        found.setdefault("Other inputs" if joint.groups else usual, []).append(item)
    return found


def short_title(item: Input) -> str:
    """Without the advice on what to type."""
    return re.split(r"; |, such as ", item.doc)[0].rstrip(".")


def loads(joint: Declaration) -> list[Input]:
    """The loads that a case may change. The signed page lists them for each case."""
    return [item for item in case_inputs(joint) if item.load]


def titles_of_unchecked(joint: Declaration) -> dict[str, str]:
    """Words for each name that `not_checked` may hold."""
    titles = {item.name: item.title for item in joint.omissions}
    titles |= {name: short_title(item) for name, item in joint.inputs.items()}
    return titles | {criterion.name: criterion.title for criterion in joint.criteria}


def whose_results(joint: Declaration) -> str:
    """A sentence on which load case the results belong to."""
    limits = [name for name in results(joint) if name in joint.load_limits]
    if not limits:
        return "With load cases, these results are the worst case's."
    symbols = ", ".join(map(joint.symbol, limits))
    return (
        f"With load cases, a limit on a load ({symbols}) is the design's own. The other results are the worst case's."
    )
