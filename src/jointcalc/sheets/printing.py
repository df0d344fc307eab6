"""What fits on paper, A4 and Letter alike: how text wraps in a cell, and where the pages turn."""

import math
from collections.abc import Sequence
from functools import lru_cache

# Inches: left, right, top, bottom and footer.
MARGINS = 0.5, 0.4, 0.45, 0.6, 0.3
# Points for one of the widths that columns are measured in, as they print.
COLUMN_POINTS = 5.57
# The widths that print at full size, and on a landscape page at no less than 8 points.
PORTRAIT_WIDTH, LANDSCAPE_WIDTH = 95, 144
# Calibri's letters, in ems.
_EMS = {
    letter: em
    for letters, em in (
        ("ijl I.,:;'′|", 0.25), ("frt()-J°²³·", 0.34), ("cksvxyz/", 0.44), ("mwMW", 0.8), ("ABCDGHNOQRUVΔΦΛΘ", 0.62)
    )
    for letter in letters
}  # fmt: skip
_USUAL_EM, _PADDING = 0.51, 3


def _points(text: str, size: float) -> float:
    return size * sum(_EMS.get(letter, _USUAL_EM if letter < "\u0400" else 0.6) for letter in text)


@lru_cache(maxsize=4096)
def lines(text: str, width: float, size: float = 9) -> int:
    """
    >>> lines("Wall of the pipe", 30), lines("Wall of the pipe", 8)
    (1, 2)
    """
    room, count, used = width * COLUMN_POINTS - _PADDING, 1, 0.0
    for word in text.split():
        length = _points(word, size)
        if used and used + length > room:
            count, used = count + 1, 0
        count += math.ceil(length / room) - 1
        used += length % room + _points(" ", size)
    return count


def room(widths: Sequence[float], landscape: bool) -> float:
    """The height of a page in the rows' own points, at the scale that fits the width. A repeated heading is allowed."""
    left, right, top, bottom, _ = (72 * margin for margin in MARGINS)
    widest, lowest = (842, 595 - 14) if landscape else (612, 792)
    return (lowest - top - bottom - 4) * max(1, sum(widths) * COLUMN_POINTS / (widest - left - right))


def _filled(blocks: Sequence[tuple[int, float]], height: float) -> list[int]:
    """The first row of each page."""
    tops, used = [], math.inf
    for row, size in blocks:
        if used + size > height:
            tops.append(row)
            used = 0
        used += size
    return tops


def breaks(
    heights: Sequence[float], kept: Sequence[tuple[int, float]], turned: Sequence[int], height: float
) -> list[int]:
    """The rows that begin a page, besides the first. The pages fill evenly, so that none is left nearly empty.

    `kept` are rows with the height that stays with each, and `turned` the rows that must begin a page.

    >>> breaks([10] * 12, [], [], 100), breaks([10] * 12, [(6, 30)], [3], 100)
    ([7], [3])
    """
    joined = set()
    for row, size in kept:
        while (size := size - heights[row - 1]) > 0 and (row := row + 1) <= len(heights):
            joined.add(row)
    tops: list[int] = []
    for first, end in zip([1, *turned], [*turned, len(heights) + 1], strict=True):
        starts = [row for row in range(first, end) if row == first or row not in joined]
        blocks = [
            (row, sum(heights[row - 1 : after - 1])) for row, after in zip(starts, [*starts[1:], end], strict=True)
        ]
        fewest = len(_filled(blocks, height))
        tighter = (_filled(blocks, height * share / 50) for share in range(20, 51))
        tops += next(pages for pages in tighter if len(pages) == fewest)
    return tops[1:]
