"""The cell formula for each node of a joint: a call of our function, or for a portable sheet plain Excel."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cache, cached_property
from typing import Any

from jointcalc.catalog import notation, registry
from jointcalc.catalog.case_rows import ALWAYS_DESIGN
from jointcalc.catalog.evaluation import Evaluation
from jointcalc.catalog.expression import Expr
from jointcalc.catalog.formula import Term
from jointcalc.catalog.kinds import Kind, Number, Points, Text
from jointcalc.catalog.outcome import REQUIRED
from jointcalc.catalog.steps import Input, SameAs, Step
from jointcalc.catalog.supply import DEFAULT
from jointcalc.catalog.tables import CASE, CASES
from jointcalc.catalog.unit_systems import SI, UnitSystem
from jointcalc.sheets.lookups import lookups_of
from jointcalc.sheets.page import Formula
from jointcalc.xlsx.syntax import string_literal

TABLE = "table"


def all_of(conditions: Iterable[str]) -> str:
    unique = list(dict.fromkeys(conditions))
    return f"AND({','.join(unique)})" if len(unique) > 1 else unique[0] if unique else ""


def only_if(condition: str, formula: str, otherwise: str = '""') -> str:
    return f"IF({condition},{formula},{otherwise})" if condition else formula


class Formulas:
    """Pages enter here where they put things: `typed` the inputs' own cells, `cells` each node's value, and `origins`
    whether an input that a table can supply is given, default or from the table. `twins` has a portable sheet's
    second copy of each table. `cases` is the block of load cases, and `by_case` what the worst of them types for an
    input.
    """

    def __init__(self, design: Evaluation, portable: bool, system: UnitSystem = SI) -> None:
        self.design, self.joint, self.portable, self.system = design, design.joint, portable, system
        self.table = self.cases = ""
        self.by_case: dict[str, str] = {}
        self.typed: dict[str, str] = {}
        self.cells: dict[str, str] = {}
        self.origins: dict[str, str] = {}
        self.twins: dict[str, str] = {}
        self.curves = self.joint.curves
        self.lookups = lookups_of(self.joint, self.choices) if portable else {}

    @cached_property
    def optional(self) -> set[str]:
        """The nodes that may have no value, and then hold empty text."""

        @cache
        def may_lack(name: str) -> bool:
            node = self.joint.nodes.get(name)
            if isinstance(node, Step):
                return bool(node.when) or any(map(may_lack, node.needs))
            if node and isinstance(node.default, SameAs):
                return may_lack(node.default.name)
            return node is not None and node.default is None

        return set(filter(may_lack, self.joint.nodes))

    def value(self, name: str) -> Any:
        """What the node is in the design that the sheet is built for."""
        value = "" if self.design.is_absent(name) else self.design.outcome(name).cells()
        return float(value) if isinstance(value, int) else value

    def unit(self, name: str) -> str:
        return self.system.unit(self.joint.nodes[name].kind.unit)

    def kind_shown(self, item: Input) -> Kind:
        """With its unit and limits as the sheet has them."""
        if not isinstance(kind := item.kind, Number):
            return kind
        low, high = (self.system.shown(float(end), kind) for end in (kind.low, kind.high))
        return replace(kind, unit=self.unit(item.name), low=low, high=high)

    def value_shown(self, name: str) -> Any:
        return self.system.shown(self.value(name), self.joint.nodes[name].kind)

    def to_shown(self, operand: str, kind: Kind) -> str:
        """A number in the functions' unit, in the sheet's."""
        size, zero = self.system.size(kind.unit), self.system.zero(kind)
        return operand if size == 1 else f"ROUND({operand}/{size!r}+{zero!r},9)" if zero else f"{operand}/{size!r}"

    def from_shown(self, cell: str, kind: Kind) -> str:
        """As reading.units converts it."""
        size, zero = self.system.size(kind.unit), self.system.zero(kind)
        return cell if size == 1 else f"ROUND(({cell}-({zero!r}))*{size!r},10)" if zero else f"({cell}*{size!r})"

    def shown(self, name: str) -> str:
        """A node's value in the sheet's unit."""
        cell = self.cells[name]
        converted = self.to_shown(cell, self.joint.nodes[name].kind)
        return cell if converted == cell else only_if(self.present([name]), converted)

    def plain(self, equation: Any) -> str:
        text = notation.excel(equation, self.cells.__getitem__)
        for curve in self.curves:
            text = text.replace(f'{self.cells[curve]}<>""', f"COUNT({self.cells[curve]})>0")
        return text

    def present(self, names: Iterable[str]) -> str:
        return all_of(self.plain(Expr("given", Expr("name", name))) for name in names if name in self.optional)

    def condition(self, term: Term, holds: str, fails: str, lacking: str) -> str:
        return only_if(self.present(term.needs), f"IF({self.plain(term.trace())},{holds},{fails})", lacking)

    @property
    def _ranges(self) -> list[str]:
        """A range is no row of the table."""
        ranges = (name for name in self.joint.ranges if name in self.typed)
        return [part for name in ranges for part in (string_literal(name), self.cells.get(name, self.typed[name]))]

    @property
    def _overrides(self) -> list[str]:
        return [*self._ranges, *((string_literal(CASES), self.cases) if self.cases else ())]

    def case_arguments(self, joint: str) -> str:
        """Those of JOINT_CASES. `joint` gives the joint's name."""
        return ",".join([joint, self.table, self.cases, *self._ranges])

    def call(self, function: str, *arguments: str) -> Formula:
        """One of the joint's table functions."""
        return Formula(f"{self.joint.prefix}_{function}({','.join([self.table, *arguments, *self._overrides])})")

    def of_design(self, name: str) -> str:
        """An input as the design has it, whichever load case is the worst. It is in the sheet's unit."""
        call = self.call("VALUE", string_literal(name))
        own = f"{call[:-1]},{string_literal(CASE)},{string_literal(ALWAYS_DESIGN)})"
        return self.to_shown(own, self.joint.nodes[name].kind)

    def study(self, function: str, *arguments: str) -> Formula:
        cells = [string_literal(self.joint.name), self.table, *arguments]
        if self._overrides:
            cells += ['""'] * (len(registry.function(function).arguments) - len(cells)) + self._overrides
        return Formula(f"{function}({','.join(cells)})")

    def choices(self, name: str) -> list[str]:
        """What a portable sheet knows for a text input: the usual choices, and the design's own."""
        kind = self.joint.nodes[name].kind
        assert isinstance(kind, Text)
        return list(filter(None, dict.fromkeys([*kind.choices, self.value(name)])))

    def cleaned(self, item: Input) -> str:
        cell = self.typed[item.name]
        if item.name in self.joint.keys:
            return f"TRIM({cell})"
        return f'SUBSTITUTE(TRIM({cell}),",",".")' if isinstance(item.kind, Text) else self.from_shown(cell, item.kind)

    def valid(self, item: Input) -> str:
        """For a portable sheet, whether an input's cell holds something that the input may be."""
        cell, kind = self.cleaned(item), item.kind
        if isinstance(kind, Points):
            xs, ys = f"INDEX({cell},0,1)", f"INDEX({cell},0,2)"
            whole = f"COUNT({xs})>1,COUNT({xs})=COUNT({ys}),COUNT({cell})=COUNTA({cell}),MIN({cell})>=0"
            in_place = f'ROW({xs})-MIN(ROW({xs}))=COUNTIF({xs},"<"&{xs})'
            rising = f"SUMPRODUCT(--({in_place}),--ISNUMBER({xs}),--ISNUMBER({ys}))=COUNT({xs})"
            return f"AND({whole},{rising})"
        if item.name in self.lookups:
            return f"SUMPRODUCT(--({cell}={self.lookups[item.name].listed}))>0"
        if item.name in self.joint.keys:
            # Any other text than the stored one puts the sheet out of date.
            return "TRUE"
        if isinstance(kind, Text):
            return f"SUMPRODUCT(--({cell}={{{','.join(map(string_literal, self.choices(item.name)))}}}))>0"
        assert isinstance(kind, Number)
        equal = "=" * kind.closed
        tests = [
            f"{cell}{sign}{equal}{end:g}"
            for sign, end in ((">", kind.low), ("<", kind.high))
            if abs(end) < float("inf")
        ]
        tests += [f"{cell}=INT({cell})"] * kind.whole
        return only_if(f"ISNUMBER({self.typed[item.name]})", all_of(tests) or "TRUE", "FALSE")

    def _entered(self, item: Input) -> str:
        return f"TRIM({'&'.join(filter(None, [self.typed[item.name], self.by_case.get(item.name)]))})"

    def blank(self, item: Input) -> str:
        return f"COUNTA({self.typed[item.name]})=0" if item.name in self.curves else f'{self._entered(item)}=""'

    def keys_blank(self, item: Input) -> str:
        """Whether nothing is given that a table could supply the input by."""
        return all_of(self.blank(self.joint.inputs[key]) for key in self.joint.supplies[item.name].keys)

    def from_table(self, name: str) -> str:
        return f'{self.origins[name]}="{TABLE}"' if name in self.origins else ""

    def stated(self, item: Input, by_case: bool = True) -> str:
        """Empty unless the input is typed, or comes from a table. With `by_case`, the worst case may have typed it."""
        typed = self._entered(item) if by_case else f"TRIM({self.typed[item.name]})"
        return only_if(self.from_table(item.name), f'"{TABLE}"', typed) if item.name in self.origins else typed

    def input(self, item: Input, stored: str = "NA()") -> Formula:
        """An input as it is used: in its own unit, from a table, or its default. `stored` has the table's value."""
        lender = self.cells[item.default.name] if isinstance(item.default, SameAs) else ""
        if not self.portable:
            read = self.call("VALUE", string_literal(item.name))
            if item.name not in self.optional:
                return read
            untabled = [f"NOT({self.from_table(item.name)})"] * (item.name in self.origins)
            return Formula(only_if(all_of([self.blank(item), *untabled, *[f'{lender}=""'] * bool(lender)]), '""', read))
        default = lender or (
            "NA()" if item.default is REQUIRED else self.plain("" if item.default is None else item.default)
        )
        if origin := self.origins.get(item.name):
            default = only_if(f'{origin}="{DEFAULT}"', default, only_if(self.from_table(item.name), stored, "NA()"))
        return Formula(only_if(self.blank(item), default, only_if(self.valid(item), self.cleaned(item), "NA()")))

    def applicable(self, step: Step, formula: str) -> Formula:
        formula = only_if(self.present(step.needs), formula)
        return Formula(self.condition(step.when, formula, '""', '""') if step.when else formula)

    def step(self, step: Step) -> Formula:
        """A portable sheet's solver steps are not made here: see stored.py."""
        formula, arguments = step.formula, step.traced_arguments()
        if formula.worksheet_name and not self.portable:
            return self.applicable(step, f"{formula.worksheet_name}({','.join(map(self.plain, arguments))})")
        if formula.method == "solver" or (step.by_cases and not self.portable):
            return self.applicable(step, self.call("VALUE", string_literal(step.name)))
        if formula.method == "lookup":
            text = self.lookups[step.reads[0]].formula(step, *map(self.plain, arguments))
        else:
            text = self.plain(formula.trace(arguments))
        by_name = dict(zip(formula.names, arguments, strict=True))
        rules = (self.plain(rule.function(*map(by_name.get, rule.reads))) for rule in formula.requires)
        return self.applicable(step, only_if(all_of(rules), text, "NA()"))
