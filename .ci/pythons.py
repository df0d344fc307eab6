"""Prints the oldest and the newest Python that pyproject.toml allows."""

import re
import tomllib
from pathlib import Path

allowed = tomllib.loads((Path(__file__).parents[1] / "pyproject.toml").read_text("utf-8"))["project"]["requires-python"]
oldest, too_new = re.fullmatch(r">=3\.([0-9]+),<3\.([0-9]+)", allowed).groups()
print(f"3.{oldest} 3.{int(too_new) - 1}")
