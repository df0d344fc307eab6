"""A traced equation written out: for a reader, or as a plain Excel formula."""

import math
from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import Any

from jointcalc.catalog.expression import Expr, combine

CHOICE, LOGIC, COMPARISON, SUM, PRODUCT, POWER, ATOM = range(7)
_RANKS = {"+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT} | dict.fromkeys(("<", "<=", ">", ">=", "=", "<>"), COMPARISON)
Written = tuple[str, int]
_SLACKS = (1e-9, 1e-12)


def recognise(number: float) -> Expr | None:
    """Python folds 2*np.pi into one float before tracing sees it. Get the π, √3 or fraction back."""
    if float(f"{number:.10g}") == number:
        return None
    for constant, value in ((1, 1.0), (Expr("pi"), math.pi), (Expr("sqrt", 3), math.sqrt(3))):
        for op, rest in (("/", number * value), ("*", number / value)):
            ratio = Fraction(rest).limit_denominator(64)
            if ratio and math.isclose(ratio, rest, rel_tol=1e-15):
                if not isinstance(constant, Expr):
                    return Expr("/", ratio.numerator, ratio.denominator)
                if op == "*":
                    return ratio.numerator * constant / ratio.denominator
                return ratio.numerator / (ratio.denominator * constant)
    ratio = Fraction(number).limit_denominator(2_000_000)
    return Expr("/", ratio.numerator, ratio.denominator) if ratio.numerator < 2000 and float(ratio) == number else None


def without_slack(equation: Any) -> Any:
    """Without the constants that only allow for rounding: 0.999999999 is 1, and 1E-12 is 0."""
    if isinstance(equation, dict):
        return {key: without_slack(value) for key, value in equation.items()}
    if isinstance(equation, Expr):
        operands = [without_slack(operand) for operand in equation.operands]
        return combine(equation.op, *operands) if equation.op in ("+", "-", "*", "/") else Expr(equation.op, *operands)
    if isinstance(equation, float):
        return 1 if abs(equation - 1) < 2e-6 else 0 if abs(equation) in _SLACKS else equation
    return equation


def rank_of_symbol(symbol: str) -> int:
    """Some symbols are small equations themselves: 2ρ, or g1/g0."""
    return SUM if "/" in symbol else PRODUCT if symbol[:1].isdigit() else ATOM


def arguments_of(op: str, operands: Sequence[Any]) -> list[Any]:
    """min(min(a, b), c) has three."""
    nested = (isinstance(item, Expr) and item.op == op and op in ("min", "max", "and", "or") for item in operands)
    return [
        part for item, same in zip(operands, nested, strict=True)
        for part in (arguments_of(op, item.operands) if same else [item])
    ]  # fmt: skip


class _Writer:
    signs: dict[str, str]

    def __init__(self, spell: Callable[[str], str]) -> None:
        self.spell = spell

    def at(self, node: Any, rank: int = CHOICE) -> str:
        """The node as an operand of the given rank: in brackets if it binds more loosely."""
        text, own_rank = self.write(node)
        return text if own_rank >= rank else f"({text})"

    def write(self, node: Any) -> Written:
        if isinstance(node, str):
            return '"' + node.replace('"', '""') + '"', ATOM
        if not isinstance(node, Expr):
            if node < 0:
                return self.write(Expr("neg", -node))
            known = recognise(float(node))
            return self.write(known) if known is not None else (f"{float(node):.15g}".replace("e", "E"), ATOM)
        if node.op == "name":
            return self.name(self.spell(node.operands[0]))
        if node.op == "neg":
            # Excel's minus binds tighter than its power, and mathematics' does not.
            return self.signs.get("neg", "-") + self.at(node.operands[0], ATOM), PRODUCT
        if node.op in _RANKS:
            rank, (left, right) = _RANKS[node.op], node.operands
            right_text = self.at(right, rank if node.op in "+*" and self.regroups else rank + 1)
            if right_text[0] in "-−":
                right_text = f"({right_text})"
            return self.at(left, max(rank, SUM)) + self.signs.get(node.op, node.op) + right_text, rank
        return self.special(node.op, *node.operands)

    regroups = False

    def name(self, spelled: str) -> Written:
        return spelled, ATOM

    def special(self, op: str, *operands: Any) -> Written:
        raise NotImplementedError


_EXCEL_SIGNS: dict[str, str] = {}
_READABLE_SIGNS = {
    "+": " + ", "-": " − ", "*": "·", "neg": "−", "<": " < ", "<=": " ≤ ", ">": " > ", ">=": " ≥ ", "=": " = ",
    "<>": " ≠ ",
}  # fmt: skip
_EXPONENTS = {2: "²", 3: "³", 4: "⁴", 0.25: "^¼"}


class _Excel(_Writer):
    signs = _EXCEL_SIGNS

    def special(self, op: str, *operands: Any) -> Written:
        if op == "^":
            return f"{self.at(operands[0], ATOM)}^{self.at(operands[1], ATOM)}", POWER
        if op == "given":
            return f'{self.at(operands[0])}<>""', COMPARISON
        if op == "choose":
            key, text = self.at(operands[0]), "NA()"
            if len(operands[1]) > 4 and not any(isinstance(value, Expr) for value in operands[1].values()):
                # Not CHOOSE, which in LibreOffice takes 30 values at most.
                names = ",".join(self.at(name) for name in operands[1])
                values = ",".join(f"{value:.15G}" for value in operands[1].values())
                return f"INDEX({{{values}}},1,MATCH({key},{{{names}}},0))", ATOM
            for name, value in reversed(operands[1].items()):
                text = f"IF({key}={self.at(name)},{self.at(value)},{text})"
            return text, ATOM
        if op == "listed":
            pairs = zip(operands[::2], operands[1::2], strict=True)
            words = "&".join(f'IF({self.at(condition)},{self.at(f", {word}")},"")' for condition, word in pairs)
            return f"MID({words},3,999)", ATOM
        if op in ("interpolate", "covers"):
            return self._on_curve(op, self.at(operands[0]), self.at(operands[1], ATOM)), ATOM
        return f"{op.upper()}({','.join(self.at(operand) for operand in operands)})", ATOM

    @staticmethod
    def _on_curve(op: str, curve: str, x: str) -> str:
        xs = f"INDEX({curve},0,1)"
        if op == "covers":
            return f"AND({x}>=MIN({xs}),{x}<=MAX({xs}))"
        row = f"MIN(MATCH({x},{xs},1),COUNT({xs})-1)"
        x0, y0, x1, y1 = (f"INDEX({curve},{row}{step},{column})" for step in ("", "+1") for column in (1, 2))
        return f"({y0}+({y1}-{y0})*({x}-{x0})/({x1}-{x0}))"


class _Readable(_Writer):
    signs = _READABLE_SIGNS
    regroups = True

    def name(self, spelled: str) -> Written:
        return spelled, rank_of_symbol(spelled)

    def special(self, op: str, *operands: Any) -> Written:
        first = operands[0] if operands else None
        match op:
            case "pi":
                return "π", ATOM
            case "^":
                power = None if isinstance(operands[1], Expr) else _EXPONENTS.get(operands[1])
                return self.at(first, ATOM) + (power or f"^{self.at(operands[1], ATOM)}"), POWER
            case "sqrt":
                return f"√{self.at(first, ATOM)}", POWER
            case "abs":
                return f"|{self.at(first)}|", ATOM
            case "radians" | "degrees":
                return self.write(first)
            case "given":
                return f"{self.at(first)} is given", COMPARISON
            case "not" if isinstance(first, Expr) and first.op == "given":
                return f"{self.at(first.operands[0])} is not given", COMPARISON
            case "and" | "or":
                ranks = (LOGIC if isinstance(item, Expr) and item.op == op else COMPARISON for item in operands)
                return f" {op} ".join(map(self.at, operands, ranks)), LOGIC
            case "if" if isinstance(first, Expr) and first.op == "given" and first.operands[0] is operands[1]:
                return f"{self.at(operands[1])} if given, else {self.at(operands[2])}", CHOICE
            case "if":
                return f"{self.at(operands[1], LOGIC)} if {self.at(first)}, else {self.at(operands[2])}", CHOICE
            case "listed":
                return f"those that apply of {', '.join(operands[1::2])}", CHOICE
            case "choose":
                cases = "; ".join(f"{name}: {self.at(value)}" for name, value in operands[1].items())
                return f"by {self.at(first)} ({cases})", CHOICE
        return f"{op}({', '.join(map(self.at, arguments_of(op, operands)))})", ATOM


def readable(equation: Any, symbol: Callable[[str], str]) -> str:
    """The equation in print.

    >>> r = Expr("name", "r")
    >>> readable(math.pi * r**2 / (r - 1), str)
    'π·r²/(r − 1)'
    """
    return _Readable(symbol).at(without_slack(equation))


def excel(equation: Any, reference: Callable[[str], str]) -> str:
    """The equation as the text of a cell formula, without the equals sign.

    >>> excel(-Expr("name", "A1") ** 2, str)
    '-(A1^2)'
    """
    return _Excel(reference).at(equation)
