"""The function reference, from the catalogue: for the terminal, for docs/ and for the ribbon's Help."""

from itertools import groupby

from jointcalc.catalog import registry
from jointcalc.catalog.function import Function
from jointcalc.reading.names import plain_name
from jointcalc.system import pages

_INTRODUCTION = (
    "Units are N, mm, MPa, degrees and °C; torque and bending are in N·m. Any number may be text with a unit. "
    "An argument in [brackets] may be left out. A range in place of a number spills."
)


def families() -> dict[str, list[Function]]:
    ordered = sorted(registry.functions().values(), key=lambda function: function.name)
    return {prefix: list(group) for prefix, group in groupby(ordered, lambda function: function.name.partition("_")[0])}


def details(function: Function) -> list[str]:
    lines = [f"{argument.name}: {argument.help}" for argument in function.every_argument]
    equation, source = function.equation(), function.source
    return lines + [f"= {equation}"] * bool(equation) + [f"Source: {source}"] * bool(source)


def _inputs(prefix: str) -> list[list[str]]:
    return [
        [item.name, item.symbol, item.doc, item.kind.describe(), joint.when_blank(item)]
        for joint in registry.joints().values()
        if joint.prefix == prefix
        for item in joint.declared
    ]


def as_text(name: str | None = None) -> str:
    """All functions in brief, or those of a family with its inputs, or one in full."""
    chosen = families()
    if name:
        prefix = registry.joints()[plain_name(name)].prefix if plain_name(name) in registry.joints() else name.upper()
        if prefix not in chosen:
            function = registry.function(name)
            return "\n".join([function.signature, function.help, *(f"  {line}" for line in details(function))])
        chosen = {prefix: chosen[prefix]}
    lines = [f"{function.name:34} {function.help}" for functions in chosen.values() for function in functions]
    if name and (inputs := _inputs(prefix)):
        lines += ["", "Inputs:", *(f"{item:34} {doc} ({kind}; {blank})" for item, _, doc, kind, blank in inputs)]
    return "\n".join(lines + [str(installed) for installed in registry.plugins() if not (name or installed.fault)])


def _table(headings: list[str], rows: list[list[str]]) -> list[str]:
    return [
        "| " + " | ".join(cell.replace("|", "\\|") for cell in row) + " |"
        for row in (headings, ["---"] * len(headings), *rows)
    ]


def as_markdown() -> str:
    lines = ["# Function reference", "", "`jointcalc functions --markdown` writes this page.", _INTRODUCTION]
    lines.append("`jointcalc functions NAME` explains each argument.")
    for prefix, functions in families().items():
        lines += ["", f"## {prefix}", ""]
        if inputs := _inputs(prefix):
            lines += [
                *_table(
                    ["input", "symbol", "meaning", "unit and range", "if blank"],
                    [[f"`{row[0]}`", *row[1:]] for row in inputs],
                ),
                "",
            ]
        rows = [
            [f"`{item.signature}`", item.help, f"`{equation}`" if (equation := item.equation()) else "", item.source]
            for item in functions
        ]
        lines += _table(["function", "gives", "equation", "source"], rows)
    return "\n".join(lines) + "\n"


def as_html() -> str:
    return pages.render("functions.html", introduction=_INTRODUCTION, families=families(), details=details)
