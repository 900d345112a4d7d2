"""The commands of the manual, against ESZ's printed cells and an independent calculation."""

import csv
import json
import re
import shlex

import pytest

from tests.support import ROOT

MANUAL = (ROOT / "docs" / "guides" / "design-tables.md").read_text(encoding="utf-8")
COMMANDS = [
    shlex.split(line)[1:]
    for line in MANUAL.replace("\\\n", "").splitlines()
    if line.startswith("clausewise table")
]


def documented_cells(run, tmp_path, name, t):
    (command,) = (own for own in COMMANDS if name in own and f"t={t} mm" in own)
    target = tmp_path / "table.json"
    assert run(*(target if word.endswith(".html") else word for word in command)).code == 0
    found = json.loads(target.read_text(encoding="utf-8"))
    return {
        (a, b): cell
        for a, row in zip(found["rows"]["values"], found["cells"], strict=True)
        for b, cell in zip(found["columns"]["values"], row, strict=True)
    }


@pytest.mark.parametrize("t", [10, 15, 20])
@pytest.mark.parametrize(
    ("name", "kind", "digit"), [("R_d", "stress", 0.1), ("F_d_max", "force", 1)]
)
def test_each_printed_table_is_regenerated(run, tmp_path, name, kind, digit, t):
    cells = documented_cells(run, tmp_path, name, t)
    data = ROOT / "tests" / "approvals" / "data" / f"z_16_32_482_{kind}.csv"
    rows = csv.DictReader(data.read_text(encoding="utf-8").splitlines())
    printed = {(int(r["a"]), int(r["b"])): float(r[name]) for r in rows if int(r["t"]) == t}
    assert len(printed) > 200
    for (a, b), figure in printed.items():
        assert cells[a, b]["value"] == pytest.approx(figure, abs=digit / 2 + 1e-9)
        beyond = a > b or a < 5 * t or (b < 100 and t == 10)
        assert cells[a, b]["verdict"] == ("out_of_scope" if beyond else "incomplete")


@pytest.mark.parametrize("t", [25, 30])
@pytest.mark.parametrize("name", ["R_d", "F_d_max"])
def test_the_unprinted_tables_follow_table_2(run, tmp_path, name, t):
    for (a, b), cell in documented_cells(run, tmp_path, name, t).items():
        factor = a * b / (2 * t * (a + b))
        slope, offset = (
            (5.3805, 0.6536)
            if factor < 2.33
            else (10.635, 12.89)
            if factor < 2.5
            else (8.4004, 7.3293)
        )
        stress = min(slope * factor - offset, 14)
        assert cell["value"] == pytest.approx(stress if name == "R_d" else stress * a * b / 1000)
        assert (cell["verdict"] == "out_of_scope") == (a > b)


def test_the_first_example_prints_what_the_manual_shows(run, monkeypatch):
    monkeypatch.chdir(ROOT)
    assert re.search(r"```text\n(.*?)```", MANUAL, re.DOTALL)[1] in run(*COMMANDS[0]).out


def test_the_python_example_runs():
    names = {}
    exec(re.search(r"```python\n(.*?)```", MANUAL, re.DOTALL)[1], names)
    assert names["found"].rows == ("a", "mm", (100, 130))
