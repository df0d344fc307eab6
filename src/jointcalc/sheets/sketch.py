"""A joint's labelled sketch as a picture."""

import io
from functools import cache

from jointcalc.catalog.figures import Dimension, Label, Level, Part
from jointcalc.catalog.joint import Joint

SIZE_INCHES = (5.6, 2.9)
_MATERIALS = {
    "body": ("#dfe6ee", "////"),
    "mate": ("#e9e4d8", "\\\\\\\\"),
    "seal": ("#e8923a", ""),
    "bolt": ("#aab4bf", ""),
}
_INK = "#33404f"


@cache
def sketch_png(joint: Joint) -> bytes:
    from matplotlib import rc_context
    from matplotlib.figure import Figure
    from matplotlib.patches import Polygon

    with rc_context({"font.size": 7.5, "hatch.linewidth": 0.3}):
        figure = Figure(figsize=SIZE_INCHES, dpi=170)
        axes = figure.add_axes((0.02, 0.03, 0.96, 0.94), aspect="equal", frame_on=False, xticks=[], yticks=[])
        thin = {"color": _INK, "lw": 0.6, "shrinkA": 0, "shrinkB": 0}
        for item in joint.sketch:
            if isinstance(item, Part):
                color, hatch = _MATERIALS[item.material]
                axes.add_patch(Polygon(item.outline, facecolor=color, edgecolor=_INK, hatch=hatch, lw=0.8))
            elif isinstance(item, Level):
                axes.plot([item.x0, item.x1], [item.y] * 2, color=_INK, lw=0.5, dashes=(8, 2, 1, 2))
                side = "left" if item.x1 > item.x0 else "right"
                axes.annotate(f" {item.text} ", (item.x1, item.y), ha=side, va="center", annotation_clip=False)
            elif isinstance(item, Dimension):
                axes.annotate("", item.start, item.end, arrowprops={"arrowstyle": "<->", "mutation_scale": 6, **thin})
                middle = (item.start[0] + item.end[0]) / 2, (item.start[1] + item.end[1]) / 2
                upright = item.start[0] == item.end[0]
                box = {"facecolor": "white", "edgecolor": "none", "pad": 0.5, "alpha": 0.85}
                axes.annotate(item.text, middle, (-4, 0) if upright else (0, 7), textcoords="offset points",
                              ha="right" if upright else "center", va="center", bbox=box)  # fmt: skip
                axes.update_datalim([item.start, item.end])
            elif isinstance(item, Label):
                leader = {"arrowstyle": "-", **thin} if item.to else None
                axes.annotate(item.text, item.to or item.at, item.at, ha="center", va="center", arrowprops=leader)
                axes.update_datalim([item.at])
        axes.margins(0.08, 0.05)
        axes.autoscale_view()
        stream = io.BytesIO()
        figure.savefig(stream, format="png", bbox_inches="tight", pad_inches=0.05, metadata={"Software": None})
    return stream.getvalue()
