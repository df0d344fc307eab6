"""The report's data, set by Typst. Nothing of a user's is ever read as markup."""

import json
import re
import tempfile
import unicodedata
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from jointcalc.errors import FileError
from jointcalc.system import files
from jointcalc.system.pages import printable

_TEMPLATES = ("report.typ", "mathematics.typ", "calculation.typ", "style.typ")
# Latin, Greek, Cyrillic, punctuation and the signs of mathematics. Searching the computer's fonts takes time.
_BEYOND_TYPSTS_FONTS = re.compile(r"[^\x00-\u052f\u1e00-\u22ff►]")
_LONG_WORD = re.compile(r"\S{24}(?=\S{8})")
_LARGEST_LOGO = 20_000_000
_LOGOS = {b"\x89PNG": "png", b"\xff\xd8\xff": "jpg", b"GIF8": "gif"}


class Logo(NamedTuple):
    name: str
    content: bytes


@lru_cache(maxsize=4096)
def plain(text: str) -> str:
    """On one line, and with places to break a word that might outgrow its cell."""
    spaced = unicodedata.normalize("NFC", re.sub(r"[\t\r\n]+", " ", text))
    return _LONG_WORD.sub(lambda found: found[0] + "\u200b", printable(spaced))


def _compiled(source: str, logo: Logo | None, **options: Any) -> bytes:
    import typst

    # Typst reads nothing outside its root, where there is nothing but this.
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        for name in _TEMPLATES:
            Path(folder, name).write_bytes(Path(__file__).with_name(name).read_bytes())
        if logo:
            Path(folder, logo.name).write_bytes(logo.content)
        Path(folder, "main.typ").write_text(source, "utf-8")
        return typst.compile(str(Path(folder, "main.typ")), root=folder, **options)


def read_logo(path: files.PathLike) -> Logo:
    content = files.read_bytes(path, _LARGEST_LOGO)
    kind = next((kind for start, kind in _LOGOS.items() if content.startswith(start)), "svg")
    logo = Logo(f"logo.{kind}", content)
    try:
        _compiled(f'#image("{logo.name}")', logo, ignore_system_fonts=True)
    except RuntimeError as error:
        raise FileError(f"the logo {path} is no sound PNG, JPEG, GIF or SVG picture: {error}") from None
    return logo


def _cleaned(data: Any, key: str = "") -> Any:
    if isinstance(data, dict):
        return {name: _cleaned(value, name) for name, value in data.items()}
    if isinstance(data, list):
        return [_cleaned(value) for value in data]
    return plain(data) if isinstance(data, str) and key not in ("svg", "sketch", "hash") else data


def unprintable(data: Any) -> str:
    """The rarer letters, if one of them has no font. It prints as a box, which only PDF/A takes for an error."""
    letters = "".join(dict.fromkeys(_BEYOND_TYPSTS_FONTS.findall(json.dumps(data, ensure_ascii=False))))
    try:
        if letters:
            _compiled("#sys.inputs.letters", None, sys_inputs={"letters": letters}, pdf_standards="a-2b")
    except RuntimeError:
        return letters
    return ""


def pdf(data: dict[str, Any], logo: Logo | None) -> bytes:
    text = json.dumps(_cleaned(data) | {"logo": logo and logo.name}, ensure_ascii=False)
    own_fonts = not _BEYOND_TYPSTS_FONTS.search(text) and not (logo and logo.name.endswith("svg"))
    # Tags would make the file four times as large.
    return _compiled(
        '#include "report.typ"', logo, sys_inputs={"data": text}, ignore_system_fonts=own_fonts, pdf_tags=False
    )
