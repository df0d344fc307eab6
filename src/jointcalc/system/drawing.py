"""Plain line drawings as SVG, in points. Importing matplotlib would take a third of a report's time."""

from collections.abc import Iterable
from html import escape
from typing import Any

# Typst brings this font.
FONT, FONT_POINTS = "Libertinus Serif", 9.5
Point = tuple[float, float]


def text_width(text: str) -> float:
    """Rather too much."""
    return FONT_POINTS * sum(
        0.3 if letter in " ilj,.:;1tfr" else 0.72 if letter.isupper() or letter in "mw" else 0.52 for letter in text
    )


def element(tag: str, content: str = "", **attributes: Any) -> str:
    """
    >>> element("circle", r=2.0, stroke_width=1)
    '<circle r="2" stroke-width="1"></circle>'
    """
    written = (
        f' {name.replace("_", "-")}="{format(round(value, 2), "g") if isinstance(value, float) else value}"'
        for name, value in attributes.items()
    )
    return f"<{tag}{''.join(written)}>{content}</{tag}>"


def shape(tag: str, points: Iterable[Point], **attributes: Any) -> str:
    """A polyline or a polygon."""
    return element(tag, points=" ".join(f"{x:.2f},{y:.2f}" for x, y in points), **({"fill": "none"} | attributes))


def text(words: str, at: Point, anchor: str = "middle", **attributes: Any) -> str:
    """`at` is at half the height of its letters."""
    return element("text", escape(words), x=float(at[0]), y=at[1] + 0.3 * FONT_POINTS, text_anchor=anchor, **attributes)


def svg(width: float, height: float, parts: Iterable[str]) -> str:
    return element(
        "svg", "".join(parts), xmlns="http://www.w3.org/2000/svg", width=f"{width}pt", height=f"{height}pt",
        viewBox=f"0 0 {width} {height}", font_family=FONT, font_size=FONT_POINTS,
    )  # fmt: skip


def as_png(drawing: str, dots_per_inch: float) -> bytes:
    import typst

    page = (
        b'#set page(width: auto, height: auto, margin: 0pt, fill: none)\n#image(bytes(sys.inputs.svg), format: "svg")'
    )
    return typst.compile(page, format="png", ppi=dots_per_inch, sys_inputs={"svg": drawing}, ignore_system_fonts=True)
