"""The module that docs/architecture.md shows is a whole kind."""

import json
import re
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[3]
# Kinds are found once, on import, so this takes a process of its own.
CALCULATE = """
import sys
import calculations.kinds
calculations.kinds.__path__.append(sys.argv[1])
from calculations.examples import sample
from calculations.project.file import load
from calculations.project.solver import Solver
print(Solver(load(sample("detention"))).sheet("vasca").model_dump_json())
"""


def test_the_example_of_a_kind_needs_no_other_file(tmp_path):
    recipe = (ROOT / "docs" / "architecture.md").read_text().partition("## Adding a kind")[2]
    (tmp_path / "detention.py").write_text(re.findall(r"```python\n(.*?)```", recipe, re.S)[0])
    command = [sys.executable, "-c", CALCULATE, tmp_path]
    sheet = json.loads(subprocess.check_output(command, cwd=ROOT))
    (result,) = sheet["results"]
    # 360 m³ at 180 m³/h.
    assert result["amount"]["value"] == pytest.approx(2 * 3600)
    assert sheet["equations"]["detention_time"]["result"]["symbol"] == "t_d"
