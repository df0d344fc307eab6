"""What a joint declares: inputs, a graph of formulas, rules, criteria, and what its sheet shows."""

import unicodedata
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from jointcalc.catalog import notation, omissions
from jointcalc.catalog.criterion import Criterion
from jointcalc.catalog.figures import Chart, Comparison, Picture, Profile, Sketch
from jointcalc.catalog.formula import Rule
from jointcalc.catalog.kinds import Block, Number, Points, Ratio, pass_on_error
from jointcalc.catalog.outcome import REQUIRED, read_value
from jointcalc.catalog.steps import Input, SameAs, Section, Step, stated
from jointcalc.catalog.supply import Supply
from jointcalc.catalog.verdict import in_words, unlimited_stress_warnings, verdict_section
from jointcalc.errors import InputError, nearest
from jointcalc.reading.names import plain_name
from jointcalc.reading.values import is_blank


def _in_ascii(symbol: str) -> str:
    """A symbol as it is typed without Greek: ω1 is omega1, Φ is Phi and H* is H_star."""

    def spell(character: str) -> str:
        words = unicodedata.name(character, "").split()
        if words[:1] != ["GREEK"]:
            return "_star" if character == "*" else character
        letter = words[-1].replace("LAMDA", "LAMBDA")
        return letter.capitalize() if "CAPITAL" in words else letter.lower()

    return "".join(map(spell, symbol))


def _unit_warning(item: Input) -> Rule | None:
    if not isinstance(item.kind, Number) or not item.kind.usual:
        return None
    low, high = item.kind.usual
    message = f"the unit of {item.name} looks wrong: {low:g} to {high:g} {item.kind.unit} is usual."
    return Rule(lambda value: (value < low) | (value > high), message, reads=[item.name])


# What a warning reads to see how many inputs are typed in the place of a table's values.
TYPED_OVER = Input("typed_over", Ratio, "the count of such values", "")
_TYPED_OVER = Rule(
    lambda typed_over: typed_over > 0,
    "a typed value takes the place of one from the size, ring, gasket or material that is named. See its source.",
)


class Correction(NamedTuple):
    """What was wrong in the sheets of every release before `version`.

    One that is not `general` matters only to a sheet whose verdict or headline result it changes.
    """

    version: str
    fault: str
    general: bool = True


@dataclass(eq=False)
class Declaration:
    """`results` maps the names of table functions, without the prefix, to the nodes that they give.

    `requires` are conditions on the inputs that must hold; `warns` are conditions that raise a warning.
    `headline` is the node that studies look at. `on_request` holds steps that a plain sheet leaves out, such as
    the slow ones of a solid model.
    """

    name: str
    prefix: str
    title: str
    declared: Sequence[Input]
    sections: Sequence[Section]
    results: Mapping[str, str]
    criteria: Sequence[Criterion]
    headline: str
    requires: Sequence[Rule] = ()
    warns: Sequence[Rule] = ()
    assumptions: Sequence[str] = ()
    references: Sequence[str] = ()
    sketch: Sketch = ()
    charts: Sequence[Chart] = ()
    comparison: Comparison | None = None
    profiles: Sequence[Profile] = ()
    rerun_title: str = ""
    on_request: Sequence[Section] = ()
    second_opinion: Comparison | None = None
    picture: Picture | None = None
    # For the studies page: a tolerance for each input that scatters, and the node that the headline must reach.
    tolerances: Mapping[str, str] = field(default_factory=dict)
    headline_limit: str | None = None
    # Results that are better low, besides the criteria's demands. A limit on one of these is a maximum.
    burdens: Sequence[str] = ()
    # The example's values for the inputs that sections bring. A user's own design never borrows these.
    service_example: Mapping[str, Any] = field(default_factory=dict)
    corrections: Sequence[Correction] = ()
    # For a joint of several kinds: the example's values that a user's design cannot do without. It gets the user's
    # values as they were read.
    example_for: Callable[[Mapping[str, Any]], Mapping[str, Any]] | None = None
    # The inputs under each heading, those of the signed page, and those that a load case may change. outline.py reads
    # these: names with spaces between.
    groups: Mapping[str, str] = field(default_factory=dict)
    main_inputs: str = ""
    case_inputs: str = ""
    # Gets each load case's Evaluation by name, and raises InputError if they cannot all be true of one joint.
    across_cases: Callable[[Mapping[str, Any]], None] | None = None
    # Round values in US units, in the place of the example's.
    us_example: Mapping[str, Any] = field(default_factory=dict)
    # The results that limit a load, such as a highest pressure. With load cases they are the design case's. Left empty,
    # it is the headline, if that is compared with a load.
    load_limits: Sequence[str] = ()
    # The result that fitters tighten to, if each load case finds its own.
    assembly_torque: str = ""
    # Criteria, results and loads that came after release 0.2.0. Workbooks pick columns of JOINT_CASES by number, so
    # these go last.
    added_columns: Sequence[str] = ()

    def __post_init__(self) -> None:
        own = {item.name for item in self.declared}
        brought = (item for section in self.sections for item in section.inputs)
        self.service_inputs = {item.name: item for item in brought if item.name not in own}
        self.declared = [*self.declared, *self.service_inputs.values()]
        self.criteria = [*self.criteria, *(item for section in self.sections for item in section.criteria)]
        self.requires = [*self.requires, *(rule for section in self.sections for rule in section.requires)]
        self.warns = [*self.warns, *(rule for section in self.sections for rule in section.warns)]
        self.banded = {name: width for section in self.sections for name, width in section.banded.items()}
        self.inputs = {item.name: item for item in self.declared}
        self.stated = {stated(item.name): item for item in self.declared if item.noted}
        self.curves = [item.name for item in self.declared if isinstance(item.kind, Points)]
        self.ranges = [item.name for item in self.declared if isinstance(item.kind, Block)]
        self.supplies = {supply.target: supply for section in self.sections for supply in section.supplies}
        self.keys = list(dict.fromkeys(key for supply in self.supplies.values() for key in supply.keys))
        self.readers = [(item.name, item.kind, item.default) for item in self.declared]
        self.nodes: dict[str, Input | Step] = dict(self.inputs)
        self.steps: dict[str, Step] = {}
        for section in self.sections:
            self._add(section)
        kinds = {name: node.kind for name, node in self.nodes.items()}
        decisive = self.inputs_behind(*omissions.compared_nodes(self.criteria))
        self.noted = omissions.noted_inputs(self.nodes, self.criteria, decisive)
        self.stated = {stated(name): item for name, item in self.noted.items()}
        self.omissions = [omissions.while_blank(item) for item in self.noted.values()]
        self.omissions += [item for section in self.sections for item in section.omissions]
        self.sections = [*self.sections, verdict_section(self.criteria, kinds, self.omissions)]
        for section in [self.sections[-1], *self.on_request]:
            self._add(section)
        for supply in self.supplies.values():
            if unknown := {supply.target, *supply.keys} - self.inputs.keys() | {*supply.reads} - self.nodes.keys():
                raise TypeError(f"{self.name}: the supply of {supply.target} names {unknown.pop()}, which it lacks")
        late = (item for item in self.declared if isinstance(item.default, SameAs) or item.name in self.supplies)
        # Whatever one of them is found from has fewer nodes behind it, and so comes first.
        self.found_late = sorted(late, key=lambda item: len(self._behind([item.name], None, self.supplies)))
        self.refusals = [(rule, [self._node(name).name for name in rule.reads]) for rule in self.requires]
        units = filter(None, map(_unit_warning, self.declared))
        self.warnings = [*units, *self.warns, *unlimited_stress_warnings(self.criteria)]
        self.warnings += [_TYPED_OVER] * bool(self.supplies)
        limited = self.inputs.get(self.headline_limit or "")
        if not self.load_limits and limited and limited.load:
            self.load_limits = [self.headline]

    def _add(self, section: Section) -> None:
        """Add steps, and catch at import what would otherwise be a wrong number: a wire to the wrong unit."""
        for step in section.steps:
            if step.name in self.nodes:
                raise TypeError(f"{self.name} has two nodes named {step.name}")
            for name in step.depends:
                if name not in self.nodes and name not in self.stated:
                    raise TypeError(f"{self.name}.{step.name} reads {name}, which does not come before it")
            for wire, parameter in zip(step.wiring, step.formula.parameters, strict=True):
                if isinstance(wire, str) and parameter.kind.unit not in ("any", self._node(wire).kind.unit):
                    raise TypeError(f"{self.name}.{step.name} wants {wire} in {parameter.kind.unit or 'no unit'}")
            self.nodes[step.name] = self.steps[step.name] = step

    def _node(self, name: str) -> Input | Step:
        return TYPED_OVER if name == TYPED_OVER.name else self.stated.get(name) or self.nodes[name]

    @cached_property
    def _spellings(self) -> dict[str, str]:
        spellings = {name: name for name in self.nodes}
        for node in self.nodes.values():
            for spelling in {node.symbol, _in_ascii(node.symbol), *node.aliases}:
                if spellings.setdefault(spelling, node.name) != node.name:
                    raise TypeError(f"{self.name}: {spelling} stands for {node.name} and {spellings[spelling]}")
        return {result.lower(): node for result, node in self.results.items()} | spellings

    def find(self, quantity: Any) -> str:
        """The node meant by a name, or by a symbol in its own letter case (D is not d)."""
        if isinstance(quantity, str) and quantity in self._spellings:
            return self._spellings[quantity]
        pass_on_error("quantity", quantity)
        if not isinstance(quantity, str) or is_blank(quantity):
            raise InputError("quantity must be the name of one input, step or result", inputs=["quantity"])
        if quantity.strip() in self._spellings:
            return self._spellings[quantity.strip()]
        wanted = plain_name(quantity).removeprefix(f"{self.prefix.lower()}_")
        found = {node for spelling, node in self._spellings.items() if spelling.casefold() == wanted}
        if len(found) != 1:
            hint = nearest(wanted, self._spellings)
            raise InputError(f'"{quantity}" is not a quantity of this joint.{hint}', inputs=[quantity])
        return found.pop()

    def inputs_behind(
        self, *names: str, through: Collection[str] | None = None, supplied: Collection[str] = ()
    ) -> list[str]:
        """The inputs that the nodes depend on, if need be by way of the nodes in `through` alone.

        The inputs that are `supplied` depend on what they are looked up by.
        """
        seen = self._behind(names, through, supplied)
        return [name for name in self.inputs if name in seen]

    def steps_behind(self, *names: str) -> list[Step]:
        seen = self._behind(names, None, ())
        return [step for name, step in self.steps.items() if name in seen]

    def _behind(self, names: Sequence[str], through: Collection[str] | None, supplied: Collection[str]) -> set[str]:
        seen, queue = set(), list(names)
        while queue:
            name = self._node(queue.pop()).name
            if name not in seen and (through is None or name in through):
                seen.add(name)
                node = self.nodes[name]
                if isinstance(node, Step):
                    queue.extend(node.depends)
                else:
                    queue.extend([node.default.name] if isinstance(node.default, SameAs) else ())
                    queue.extend(self.supplies[name].reads if name in supplied else ())
        return seen

    def symbol(self, name: str) -> str:
        return self._node(name).symbol

    @cached_property
    def _in_words(self) -> dict[str, str]:
        return in_words(self.criteria, self.symbol)

    def equation(self, step: Step) -> str:
        """The step's right-hand side in print."""
        if words := step.words or self._in_words.get(step.name, ""):
            return words
        if step.by_cases:
            return " ".join([step.by_cases, *map(self.symbol, step.reads)])
        if step.formula.method == "algebra":
            text = notation.readable(step.trace(), self.symbol)
            # ρ = 2ρ/2 and g1/g0 = g1/g0 say nothing.
            circular = text in (step.symbol, f"2{step.symbol}/2")
            return notation.readable(step.trace(), str) if circular else text
        how = "solved numerically from" if step.formula.method == "solver" else "looked up by"
        return f"{how} {', '.join(map(self.symbol, step.reads))}"

    def when_blank(self, item: Input) -> str:
        supply = self.supplies.get(item.name)
        return f"from {' or '.join(supply.keys)}; else {item.when_blank()}" if supply else item.when_blank()

    def supplied_by(self, entries: Mapping[str, tuple[Any, str]]) -> dict[str, Supply]:
        """The supplies that have one of their keys among a design's entries."""
        keys = {key for key in self.keys if key in entries and not is_blank(entries[key][0])}
        return {name: own for name, own in self.supplies.items() if not keys.isdisjoint(own.keys)} if keys else {}

    def lent_to(self, entries: Mapping[str, tuple[Any, str]]) -> dict[str, Any]:
        """The example's values for the required inputs that a design leaves out, and that no table could supply.

        An optional input is never lent, since a weight or a second ring that the user does not have could pass a joint.
        """
        typed = {
            name: read_value(self.inputs[name].kind, name, raw, None, unit)[0]
            for name, (raw, unit) in entries.items()
            if name not in self.ranges and not is_blank(raw)
        }
        required = {name: value for name, value in self.bare_example.items() if self.inputs[name].default is REQUIRED}
        example = self.example_for(typed) if self.example_for else required
        taken = {*entries, *self.supplied_by(entries)}
        return {name: value for name, value in example.items() if name not in taken}

    def is_burden(self, name: str) -> bool:
        """Whether a quantity is better low."""
        judged = (node for criterion in self.criteria for node in (criterion.demand, criterion.utilisation))
        return name in (*self.burdens, *judged, "utilisation")

    @property
    def bare_example(self) -> dict[str, Any]:
        """The example without its conditions of service."""
        return {name: item.example for name, item in self.inputs.items() if item.example is not None}

    @property
    def example(self) -> dict[str, Any]:
        """An invented design that passes, to start from."""
        start = self.example_for({}) if self.example_for else self.bare_example
        return {**start, **self.service_example}
