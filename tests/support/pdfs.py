"""PDFs read back, and judged as a reader would judge the paper."""

import re
from itertools import combinations
from typing import NamedTuple

import pdfplumber

PAPERS = {"A4": (595, 842), "Letter": (612, 792)}
# Points. No printer reaches nearer the edge, and the footer lies within the second.
_EDGE, _FOOTER = 18, 42


class Page(NamedTuple):
    """`filled` is the share of its height that has something on it."""

    text: str
    paper: str
    smallest: float
    filled: float
    outside: str
    collisions: list


def _size(letter):
    # For a letter on its side, pdfplumber gives its advance as its size.
    return letter["size"] if abs(letter["matrix"][0]) > 0.01 else letter["width"]


def _collisions(words):
    """Words on top of each other, as text is that has outgrown its row."""
    rows = {}
    for word in words:
        for band in {int(word["top"] // 12), int(word["bottom"] // 12)}:
            rows.setdefault(band, []).append(word)
    return [
        (a["text"], b["text"])
        for row in rows.values()
        for a, b in combinations(row, 2)
        if min(a["x1"], b["x1"]) - max(a["x0"], b["x0"]) > 3
        and min(a["bottom"], b["bottom"]) - max(a["top"], b["top"]) > 2
    ]


def _page(page):
    letters = [letter for letter in page.chars if letter["text"].strip()]
    body = [item for item in [*letters, *page.images, *page.curves] if item["bottom"] < page.height - _FOOTER]
    size = sorted((page.width, page.height))
    words = page.extract_words(use_text_flow=True, extra_attrs=["fontname"])
    return Page(
        re.sub(r"\s+", " ", page.extract_text(use_text_flow=True, x_tolerance=1.5)).replace("\u200b", ""),
        next(
            (name for name, paper in PAPERS.items() if all(abs(a - b) < 2 for a, b in zip(size, paper, strict=True))),
            "",
        ),
        min(map(_size, letters)),
        max((item["bottom"] for item in body), default=0) / page.height,
        "".join(
            letter["text"]
            for letter in letters
            if not _EDGE < letter["x0"] <= letter["x1"] < page.width - _EDGE or letter["bottom"] > page.height - _EDGE
        ),
        _collisions([word for word in words if "Math" not in word["fontname"] and word["upright"]]),
    )


def read(path, most=None):
    with pdfplumber.open(path) as document:
        return [_page(page) for page in document.pages[:most]]


def assert_readable(pages, paper="A4"):
    faults = {
        number: page._replace(text=page.text[:60])
        for number, page in enumerate(pages, 1)
        if page.smallest < 8 or page.filled < 0.25 or page.outside or page.collisions or page.paper != paper
    }
    assert faults == {}
    assert not re.search("#NAME|###|Err:", "".join(page.text for page in pages))
