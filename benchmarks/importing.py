"""The import that Excel waits for, against an earlier commit's: python -m benchmarks.importing COMMIT"""

import compileall
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from benchmarks.measure import show

CODE = "import time; start = time.perf_counter(); import jointcalc.hosts.worksheet; print(time.perf_counter() - start)"


def import_time(source):
    environment = os.environ | {"PYTHONPATH": str(source)}
    return float(subprocess.run([sys.executable, "-c", CODE], env=environment, capture_output=True, check=True).stdout)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        archive = subprocess.run(["git", "archive", sys.argv[1], "src"], capture_output=True, check=True).stdout
        subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
        sources = Path(__file__).parents[1] / "src", Path(folder, "src")
        compileall.compile_dir(sources[1], quiet=1)
        now, then = map(min, zip(*([import_time(source) for source in sources] for _ in range(30)), strict=True))
    show(f"import of the worksheet module / at {sys.argv[1]}", now / then, f"{now:.3f} s, {then:.3f} s", most=1.1)
