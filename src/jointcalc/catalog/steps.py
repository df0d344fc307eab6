"""The nodes of a joint's graph: inputs, and steps wired to earlier nodes by name."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum
from functools import cached_property, reduce
from operator import itemgetter
from typing import Any

import numpy as np

from jointcalc.catalog.criterion import Criterion
from jointcalc.catalog.expression import Expr, choose, given, otherwise
from jointcalc.catalog.formula import Formula, Method, Rule, Term, formula, parameters_of
from jointcalc.catalog.kinds import Kind, kind_of, with_nan_refused
from jointcalc.catalog.outcome import REQUIRED
from jointcalc.catalog.supply import Supply

Condition = Callable[..., Any]


@dataclass(frozen=True)
class SameAs:
    """A default that is the value of another input, or of a step."""

    name: str


class Blank(Enum):
    """Why `not_checked` need not name an optional input while it is blank."""

    SAFE = "the default errs on the safe side"
    DERIVED = "it is calculated from other inputs"
    NO_PART = "the joint has no such part"
    METHOD = "the method gives its value"


class Input:
    """What a user gives. With `default=None` it is optional, and what needs it is then not computed.

    `not_checked` names a blank input whose default can move a criterion, unless `blank` says why it need not.
    `noted_when` limits that to the designs that meet a condition, and `noted_with` to those that give another noted
    input. A `noted` input is named even if no criterion depends on it.

    A `load` must not be NaN, and in a list of designs an empty cell for it is taken for an oversight.
    """

    source = "input"

    def __init__(
        self,
        name: str,
        kind: Any,
        symbol: str,
        doc: str,
        example: Any = None,
        default: Any = REQUIRED,
        aliases: tuple[str, ...] = (),
        noted: bool = False,
        noted_with: str = "",
        load: bool = False,
        blank: Blank | None = None,
        noted_when: Condition | None = None,
    ) -> None:
        self.name, self.symbol, self.doc, self.example = name, symbol, doc, example
        self.noted, self.noted_with = noted or bool(noted_with or noted_when), noted_with
        self.blank, self.noted_when = blank, Term(noted_when) if noted_when else None
        self.kind, self.aliases, self.load = with_nan_refused(kind_of(kind), default, load), aliases, load
        self.default = np.float64(default) if isinstance(default, int | float) else default

    def when_blank(self) -> str:
        if self.default is REQUIRED or self.default is None:
            return "required" if self.default is REQUIRED else "optional"
        if isinstance(self.default, SameAs):
            return f"default {self.default.name}"
        return f"default {self.default if isinstance(self.default, str) else format(self.default, 'g')}"


def stated(name: str) -> str:
    """What a rule reads to see a noted input as it was typed: absent where it is blank, in spite of its default."""
    return f"stated_{name}"


@dataclass(frozen=True)
class Omission:
    """Something that is not checked in the designs where `when` holds, and that `not_checked` then names.

    One that concerns `strength` also turns a PASS into PASS (strength not checked).
    """

    name: str
    title: str
    when: Term
    strength: bool = False


@dataclass(frozen=True, eq=False)
class Step:
    """A formula at one place in a joint. `wiring` holds a node's name, or a constant, for each argument."""

    name: str
    symbol: str
    doc: str
    formula: Formula
    wiring: tuple[str | float, ...]
    when: Term | None = None
    aliases: tuple[str, ...] = ()
    # For a step that picks one of several: only the one picked is computed.
    options: Mapping[str, str] | None = None
    # For a step of a rerun: the original that a sheet shows it beside.
    repeats: str | None = None
    # For a step that prefers its first node: the second is computed only where the first is absent.
    lazy: bool = False
    # For a step whose NaN or infinity would pass for something else: that is then a fault.
    finite: bool = False
    # For a step that depends on the other load cases too: its equation in words. Its formula serves a single case.
    by_cases: str = ""
    # For such a step that is permanent damage: picks the worse of two cases' values of the node that it reads.
    worse: Callable[[Any, Any], Any] | None = None
    # For a step whose equation is too nested to follow on one line: what a sheet prints in its place.
    words: str = ""

    @property
    def kind(self) -> Kind:
        return self.formula.kind

    @property
    def source(self) -> str:
        return self.formula.source

    @cached_property
    def reads(self) -> tuple[str, ...]:
        return tuple(wire for wire in self.wiring if isinstance(wire, str))

    @cached_property
    def needs(self) -> tuple[str, ...]:
        """The nodes without which this step is absent too."""
        wired = zip(self.wiring, self.formula.parameters, strict=True)
        return tuple(wire for wire, item in wired if isinstance(wire, str) and item.default is not None)

    @cached_property
    def depends(self) -> tuple[str, ...]:
        return self.reads + (self.when.reads if self.when else ())

    @cached_property
    def gather(self) -> Callable[[Mapping[str, Any]], tuple[Any, ...]]:
        if len(self.reads) == len(self.wiring) > 1:
            return itemgetter(*self.reads)
        return lambda values: tuple([values[wire] if type(wire) is str else wire for wire in self.wiring])

    @cached_property
    def plain(self) -> bool:
        """Whether the bare function is all that there is to run."""
        special = self.when or self.options or self.finite or self.worse or self.formula.requires
        return not special and self.formula.method == "algebra"

    def traced_arguments(self) -> list[Any]:
        return [Expr("name", wire) if isinstance(wire, str) else wire for wire in self.wiring]

    def trace(self) -> Any:
        return self.formula.trace(self.traced_arguments())


@dataclass
class Section:
    """A run of steps under one heading of the sheet. Its formulas are named PREFIX_FUNCTION_NAME in Excel.

    It may bring optional inputs, criteria, rules and supplies of its own, which a joint gets by listing the section.
    """

    prefix: str
    title: str
    source: str = "derived"
    steps: list[Step] = field(default_factory=list)
    formulas: list[Formula] = field(default_factory=list)
    inputs: list[Input] = field(default_factory=list)
    criteria: list[Criterion] = field(default_factory=list)
    requires: list[Rule] = field(default_factory=list)
    warns: list[Rule] = field(default_factory=list)
    # Inputs whose scatter the verdict takes in already, each with the noted input that says how wide it is.
    banded: dict[str, str] = field(default_factory=dict)
    supplies: list[Supply] = field(default_factory=list)
    omissions: list[Omission] = field(default_factory=list)

    def declare(
        self, symbol: str, source: str = "", requires: Sequence[Rule] = (), method: Method = "algebra"
    ) -> Callable[[Callable[..., Any]], Formula]:
        """Declare a worksheet function without making it a step; `use` places it."""

        def decorate(function: Callable[..., Any]) -> Formula:
            name = f"{self.prefix}_{function.__name__.upper()}"
            self.formulas.append(formula(name, symbol, source or self.source, requires, method)(function))
            return self.formulas[-1]

        return decorate

    def formula(
        self,
        symbol: str,
        source: str = "",
        requires: Sequence[Rule] = (),
        method: Method = "algebra",
        when: Condition | None = None,
        aliases: tuple[str, ...] = (),
    ) -> Callable[[Callable[..., Any]], Formula]:
        """Declare a worksheet function, and make it a step that reads the nodes its arguments name."""
        declare = self.declare(symbol, source, requires, method)
        return lambda function: self.use(declare(function), when=when, aliases=aliases)

    def step(
        self, symbol: str, source: str = "", when: Condition | None = None
    ) -> Callable[[Callable[..., Any]], Formula]:
        """Declare a step too slight to be a worksheet function. Sheets show it as a plain formula."""
        return lambda function: self.use(formula(None, symbol, source or self.source)(function), when=when)

    def use(
        self,
        used: Formula,
        name: str = "",
        symbol: str = "",
        doc: str = "",
        /,
        *,
        when: Condition | None = None,
        aliases: tuple[str, ...] = (),
        **wiring: str | float,
    ) -> Formula:
        """Place a formula as a step. `wiring` says what to read for an argument whose name is not the node's."""
        if unknown := set(wiring) - set(used.names):
            raise TypeError(f"{used.name} has no argument {', '.join(sorted(unknown))}")
        wires = tuple(wiring.get(argument, argument) for argument in used.names)
        condition = Term(when) if when else None
        self.steps.append(
            Step(name or used.name, symbol or used.symbol, doc or used.doc, used, wires, condition, aliases)
        )
        return used

    def pick(self, name: str, kind: Any, symbol: str, doc: str, by: str, options: Mapping[str, str]) -> None:
        """A step that takes the value of whichever node the text input `by` chooses."""

        def picked(key: Any, *values: Any) -> Any:
            return choose(key, dict(zip(options, values, strict=True)))

        reads = dict.fromkeys([by, *options.values()], REQUIRED)
        chosen = Formula.derived(name, symbol, doc, kind_of(kind), picked, reads)
        self.steps.append(Step(name, symbol, doc, chosen, tuple(reads), options=options))

    def either(self, name: str, kind: Any, symbol: str, doc: str, preferred: str, fallback: str) -> None:
        """A step that takes an optional node's value, or the fallback's where that is absent."""
        reads = dict.fromkeys([preferred, fallback])
        used = Formula.derived(name, symbol, doc, kind_of(kind), otherwise, reads)
        present = Term(lambda first, second: given(first) | given(second), list(reads), needs=())
        self.steps.append(Step(name, symbol, doc, used, tuple(reads), present, lazy=True))

    def least(self, name: str, kind: Any, symbol: str, doc: str, *nodes: str) -> None:
        """A step that takes the least of some nodes."""
        self._extreme(np.minimum, name, kind, symbol, doc, nodes)

    def greatest(self, name: str, kind: Any, symbol: str, doc: str, *nodes: str) -> None:
        """A step that takes the greatest of some nodes."""
        self._extreme(np.maximum, name, kind, symbol, doc, nodes)

    def _extreme(self, of_two: Any, name: str, kind: Any, symbol: str, doc: str, nodes: Sequence[str]) -> None:
        reads = dict.fromkeys(nodes, REQUIRED)
        self.use(
            Formula.derived(name, symbol, doc, kind_of(kind), lambda *values: reduce(of_two, values), reads, "derived")
        )

    def carry_over(self, name: str, kind: Any, symbol: str, doc: str, node: str, greatest: bool) -> None:
        """A step for permanent damage: the greatest, or else the least, value that a node has in any load case."""
        own = Formula.derived(name, symbol, doc, kind_of(kind), lambda value: value, {node: REQUIRED}, "derived")
        words, worse = ("greatest", np.fmax) if greatest else ("least", np.fmin)
        self.steps.append(Step(name, symbol, doc, own, (node,), by_cases=f"in any load case, the {words}", worse=worse))

    def solved(
        self, solver: Callable[..., Any], name: str, kind: Any, symbol: str, doc: str, /, *,
        result: str = "", when: Condition | None = None, **wiring: str | float,
    ) -> None:  # fmt: skip
        """A step that is one attribute of a solver's result. Cache the solver, and its steps share one solve."""

        def attribute(*arguments: Any) -> Any:
            return getattr(solver(*arguments), result or name)

        parameters = parameters_of(solver)
        part = Formula(attribute, name, None, symbol, doc, self.source, parameters, kind_of(kind), method="solver")
        self.use(part, name, when=when, aliases=(), **wiring)

    def rerun(
        self, sections: Sequence["Section"], swap: Mapping[str, str], targets: Sequence[str], suffix: str, mark: str,
        beside: bool = False, only_with: str = "",
    ) -> dict[str, str]:  # fmt: skip
        """Repeat the steps that lead to the targets with some nodes swapped for others.

        Names get `_suffix` and symbols get `mark`. With `beside`, a sheet shows each next to its original.
        Where the node `only_with` is absent, so are all the repeated steps.
        Gives every node that was swapped or repeated with its twin, for a later rerun to go on from.
        """
        steps = [step for section in sections for step in section.steps]
        wanted = set(targets)
        for step in reversed(steps):
            if step.name in wanted:
                wanted.update(step.depends)
        renamed = dict(swap)
        for step in steps:
            if step.name not in wanted or step.name in swap or renamed.keys().isdisjoint(step.depends):
                continue
            when = step.when.renamed(renamed) if step.when else None
            if only_with and renamed.keys().isdisjoint(step.needs):
                when = _also_needing(only_with, when)
            wiring = tuple(renamed.get(wire, wire) if isinstance(wire, str) else wire for wire in step.wiring)
            renamed[step.name] = f"{step.name}_{suffix}"
            twin = replace(step, name=renamed[step.name], symbol=step.symbol + mark, wiring=wiring, when=when)
            self.steps.append(replace(twin, aliases=(), repeats=step.name if beside else None))
        return renamed


def _also_needing(node: str, condition: Term | None) -> Term:
    if condition is None:
        return Term(given, [node], needs=())
    return Term(lambda _, *values: condition.function(*values), [node, *condition.reads], [node, *condition.needs])
