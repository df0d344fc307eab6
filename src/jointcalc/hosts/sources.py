"""The sources in addin/, filled in for this installation."""

from pathlib import Path
from typing import Any

import jinja2

from jointcalc.hosts import vba

_PACKAGE = Path(__file__).parents[1]
# Inside the package in a wheel, and at the top of a checkout.
FOLDER = _PACKAGE / "addin" if (_PACKAGE / "addin").is_dir() else _PACKAGE.parents[1] / "addin"


def render(source: str, **context: Any) -> str:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(FOLDER),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters["vba"] = vba.literal
    return environment.get_template(source).render(**context)
