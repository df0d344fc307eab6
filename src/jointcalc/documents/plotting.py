"""A joint's solid model, deformed and coloured by its stresses, from a workbook's inputs."""

from pathlib import Path
from typing import Any

import numpy as np

from jointcalc.catalog import registry
from jointcalc.catalog.evaluation import Evaluation
from jointcalc.errors import FileError, InputError
from jointcalc.filling.form import Form
from jointcalc.headless.calculating.calculation import Calculation
from jointcalc.system import files
from jointcalc.xlsx import limits
from jointcalc.xlsx.book import Book

_FORMATS = (".png", ".svg", ".pdf")
# An element's nodes are its four corners, then the middles of its sides.
_TRIANGLES = [(0, 4, 7), (4, 1, 5), (5, 2, 6), (6, 3, 7), (4, 5, 7), (5, 6, 7)]
_SIDES = [(0, 4, 1), (1, 5, 2), (2, 6, 3), (3, 7, 0)]


def design_in(workbook: files.PathLike, table: int = 1) -> Evaluation:
    """The joint in a workbook that has a solid model, with its inputs recalculated."""
    content = files.read_bytes(workbook, limits.FILE_BYTES)
    try:
        book = Book(content)
        tables = [found for found in Form(book).tables if registry.joint(found.joint).picture]
        if not 1 <= table <= len(tables):
            drawable = " or ".join(name for name, joint in registry.joints().items() if joint.picture)
            raise FileError(f"it has {len(tables) or 'no'} input tables of a joint with a solid model ({drawable})")
        chosen = tables[table - 1]
        with Calculation(book) as calculation:
            calculation.results()
            ranges = [part for name, area in chosen.curves for part in (name, calculation.rows(area))]
            design = registry.joint(chosen.joint).evaluate_cells(calculation.rows(chosen.area), ranges)
        design.require_single("a plot")
        return design
    except (FileError, InputError) as error:
        raise FileError(f"{workbook}: {error}") from None


def _outline(elements: np.ndarray) -> np.ndarray:
    """The sides that belong to one element only."""
    sides = np.concatenate([elements[list(side)].T for side in _SIDES])
    return sides[np.bincount(sides[:, 1])[sides[:, 1]] == 1]


def figure_of(design: Evaluation) -> Any:
    from matplotlib.collections import LineCollection
    from matplotlib.figure import Figure

    picture = design.joint.picture
    if picture is None:
        raise InputError(f"{design.joint.name} has no solid model")
    solution = picture.solver(design)
    radius, height = solution.points
    # Long plain pipes would shrink the joint itself to a speck.
    rim = height[radius > radius.min() + 0.6 * np.ptp(radius)]
    low, high = (
        max(rim.min() - 0.8 * np.ptp(radius), height.min()),
        min(rim.max() + 0.8 * np.ptp(radius), height.max()),
    )
    seen = (height >= low) & (height <= high)
    movement = solution.movement - [[0], [solution.movement[1, seen].mean()]]
    scale = float(f"{0.04 * np.ptp(radius) / (np.hypot(*movement[:, seen]).max() or 1):.1g}")
    moved = solution.points + scale * movement
    triangles = np.concatenate([solution.elements[list(corners)].T for corners in _TRIANGLES])
    outline = _outline(solution.elements)

    figure = Figure(figsize=(11, 6), dpi=130, layout="constrained")
    fields = [
        ("von Mises", solution.von_mises, "viridis"),
        ("Axial", solution.stress[1], "RdBu_r"),
        ("Hoop", solution.stress[2], "RdBu_r"),
    ]
    for axes, (name, stress, colours) in zip(figure.subplots(1, 3, sharey=True), fields, strict=True):
        # Sharp corners have no finite stress, and would use up the whole scale.
        top = float(np.percentile(np.abs(stress[seen]), 98)) or 1.0
        signed = stress is not fields[0][1]
        shades = axes.tripcolor(
            *moved,
            triangles,
            stress,
            shading="gouraud",
            cmap=colours,
            vmin=-top * signed,
            vmax=top,
            rasterized=True,
        )
        axes.add_collection(LineCollection(solution.points.T[outline], colors="0.55", linewidths=0.5))
        axes.add_collection(LineCollection(moved.T[outline], colors="black", linewidths=0.6))
        margin = 0.07 * np.ptp(radius)
        axes.set(aspect="equal", title=f"{name} stress, MPa", xlabel="radius, mm", ylim=(low - margin, high + margin))
        figure.colorbar(shades, ax=axes, location="bottom", extend="both" if signed else "max", shrink=0.85)
    figure.axes[0].set_ylabel("along the axis, mm")
    figure.suptitle(
        f"{picture.title}\nMovement × {scale:g}; unloaded shape in grey. Peaks at sharp corners are off the scale.",
        size=11,
    )
    return figure


def plot(workbook: files.PathLike, output: files.PathLike | None = None, table: int = 1) -> Path:
    target = Path(output or Path(workbook).with_suffix(".png"))
    if target.suffix.lower() not in _FORMATS:
        raise FileError(f"{target} must end in one of {', '.join(_FORMATS)}")
    figure = figure_of(design_in(workbook, table))
    with files.replacing(target) as stream:
        figure.savefig(stream, format=target.suffix.lower()[1:])
    return target
