"""Which blank inputs `not_checked` names.

A blank must never be silently the favourable value. So every optional input that can move a criterion is named while
it is blank, unless its declaration gives a reason why it need not be. That holds for a plugin's joints too.
"""

from collections.abc import Collection, Mapping, Sequence

from jointcalc.catalog.criterion import Criterion
from jointcalc.catalog.expression import given, missing
from jointcalc.catalog.formula import Term
from jointcalc.catalog.kinds import Block, Value
from jointcalc.catalog.outcome import REQUIRED
from jointcalc.catalog.steps import Input, Omission, SameAs, Step, stated


def compared_nodes(criteria: Sequence[Criterion]) -> list[str]:
    """The demands and capacities."""
    return [name for criterion in criteria for name in (criterion.demand, criterion.capacity) if name]


def _needed_by(criteria: Sequence[Criterion], nodes: Mapping[str, Input | Step]) -> set[str]:
    """The nodes without which some criterion is NOT CHECKED."""
    needed, queue = set(), compared_nodes(criteria)
    while queue:
        name = queue.pop()
        if name in needed:
            continue
        needed.add(name)
        node = nodes.get(name)
        if isinstance(node, Step):
            queue += node.needs
        elif node and isinstance(node.default, SameAs):
            queue.append(node.default.name)
    return needed


def noted_inputs(
    nodes: Mapping[str, Input | Step], criteria: Sequence[Criterion], decisive: Collection[str]
) -> dict[str, Input]:
    """The inputs to name while they are blank. `decisive` are those that some criterion depends on."""
    needed, noted = _needed_by(criteria, nodes), {}
    for name, item in nodes.items():
        if not isinstance(item, Input) or isinstance(item.kind, Block):
            continue
        # A criterion that lacks its input is named itself.
        stops_a_criterion = item.default is None and name in needed
        assumed = name in decisive and item.default is not REQUIRED and not stops_a_criterion
        if item.noted or (assumed and not item.blank):
            noted[name] = item
    return noted


def while_blank(item: Input) -> Omission:
    """The entry of `not_checked` for a noted input."""
    typed = stated(item.name)
    condition = Term(given, [stated(item.noted_with)], needs=()) if item.noted_with else item.noted_when
    if condition is None:
        return Omission(item.name, item.doc, Term(missing, [typed], needs=()))

    def is_assumed(value: Value, *others: Value) -> Value:
        return missing(value) & condition.function(*others)

    return Omission(item.name, item.doc, Term(is_assumed, [typed, *condition.reads], condition.needs))
