import json
import math
import re

import jsonschema
import numpy as np
import pytest

import clausewise
from tests.docs.following import commands, exit_codes
from tests.support import ROOT

PAGE = ROOT / "docs" / "guides" / "methods.md"
BATTEN = {
    "annex": "none",
    "f_ck": "30 MPa",
    "cracked": "yes",
    "N_Ed": "4 kN",
    "alpha": "60 °",
    "duration": "10 days",
    "layers": [{"t": "38 mm"}, {"t": "5 mm", "of": "mortar"}],
}


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """With the files that the guide writes."""
    monkeypatch.chdir(tmp_path)
    list(commands(PAGE))
    (tmp_path / "batten.json").write_text(json.dumps({"approval": "screw.yaml", "inputs": BATTEN}))
    return tmp_path


def test_the_guide_runs_as_printed(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert exit_codes(PAGE, run) == [0, 0, 0, 0, 2, 0, 0]


def anchor_by_hand(h_ef, T, c):
    """M12 in wet, uncracked concrete of 25 N/mm² in Northland, from the guide's papers. In kN."""
    if h_ef < 40 or T > 80 or c < h_ef / 2:
        return math.nan
    bond = 11 - 4 * max(T - 40, 0) / 40
    cone = 10 * 5 * h_ef**1.5 / 1000
    edge = min(1, 0.5 + 0.5 * (c - h_ef / 2) / (1.5 * h_ef))
    return min(42 / 1.2, math.pi * 12 * h_ef * bond * 0.8 / 1000 / 1.3, edge * cone / 1.3)


def test_the_anchor_agrees_with_its_papers_one_by_one_and_as_arrays(folder):
    chance = np.random.default_rng(14)
    ends = {"h_ef": (30, 220), "T": (0, 90), "c_front": (30, 400), "c_side": (30, 400)}
    columns = {name: chance.uniform(*own, 300) for name, own in ends.items()}
    rows = list(zip(*columns.values(), strict=True))
    expected = [18 / np.min([anchor_by_hand(h, T, c) for c in edges]) for h, T, *edges in rows]
    fixed = {"annex": "Northland", "f_ck": 25, "cracked": False, "size": "M12", "N_Ed": 18}
    units = {"f_ck": "MPa", "N_Ed": "kN", "T": "°C", "h_ef": "mm", "c_front": "mm", "c_side": "mm"}
    approval = clausewise.load("DEMO-26/0101", library=folder)
    assert 100 < np.isfinite(expected).sum() < 290
    many = approval.verify_many(columns | fixed, units)
    assert many.utilisation == pytest.approx(expected, nan_ok=True)
    each = (approval.verify(dict(zip(ends, row, strict=True)) | fixed, units) for row in rows)
    assert [own.utilisation or math.nan for own in each] == pytest.approx(expected, nan_ok=True)


@pytest.mark.parametrize("case", ["canopy.yaml", "batten.json"])
def test_a_record_fits_its_schema_and_replays(folder, run, case):
    record = run("check", case, "--format", "json").out
    schema = json.loads((ROOT / "schemas" / "result.schema.json").read_text("utf-8"))
    jsonschema.validate(json.loads(record), schema)
    (folder / "record.json").write_text(record)
    assert run("replay", "record.json").code == 0
    (folder / "record.json").write_text(record.replace('"weight": 0.5', '"weight": 0.6'))
    assert run("replay", "record.json").code == 1


def test_the_report_prints_the_papers_formula_and_only_the_cells_used(folder, run):
    assert run("check", "batten.json", "-o", "report.html").code == 0
    page = (folder / "report.html").read_text("utf-8")
    assert "As printed, with l in mm, α in °, giving N." in re.sub("<[^>]*>", "", page)
    assert "Governing: pull-out." in page
    assert "10000" not in page
    explained = run("explain", "batten.json", "method.N_Rk_p").out
    assert "(150 · 70 · (0.3 + 0.7 · 60 / 90) · sin(60 °)) N" in explained


def test_the_typeset_approval_keeps_the_layout_of_a_grid(folder, run):
    assert run("show", "anchor.yaml", "-o", "anchor.html").code == 0
    page = (folder / "anchor.html").read_text("utf-8")
    assert page.count("M8 or M10") == 1
    assert page.count("≤ 40") == 2
