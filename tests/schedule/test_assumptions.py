"""Every output of a schedule says what its verdicts rest on."""

import io
import json

import openpyxl
import pytest

import clausewise
from tests.schedule.schedules import DATE, HEAD, ID, ROW, checked
from tests.support import approval_text

PARTS = "B4;130;150;15;;5,2"
SCHEDULE = f"""\
{HEAD};rotation_across_b [‰];G_k [kN];Q_k [kN];gamma_G;Rx [mrad]
{ROW};1;;;;10
{ROW};;;;;10
{PARTS};1;50;50;1,1;
"""
UNREAD = "rotation_across_b was taken as 0 ‰, but the unread column K (Rx [mrad]) may be that input"


@pytest.fixture
def batch(write):
    return clausewise.batch(write("s.csv", SCHEDULE), approval=ID, date=DATE)


def words(text):
    return " ".join(text.split())


def test_python(batch):
    assert batch.defaults["rotation_across_b"] == {"0 ‰": [3]}
    assert batch.defaults["shape"] == {"rectangular": [2, 3, 4]}
    assert (batch.defaults["gamma_Q"], batch.overrides) == ({"1.5": [4]}, {"gamma_G": {"1.1": [4]}})
    assert ["rotation_across_b" in row.defaults for row in batch] == [False, True, False]
    assert [row.overrides for row in batch] == [{}, {}, {"gamma_G": "1.1"}]
    assert batch.notes[0] == f"{UNREAD} (row 3)."


def test_text(run, write):
    printed = run("batch", write("s.csv", SCHEDULE), "--approval", ID).out
    assert f"ALL PASS. 3 rows: 3 pass. {UNREAD} (row 3)." in words(printed)
    for line in ("rotation_across_b = 0 ‰ (row 3)", "gamma_G = 1.1 in place of 1.35 (row 4)"):
        assert f"  - {line}\n" in printed
    assert "a manufacturer's summary, not the issued document (rows 2-4)" in words(printed)
    assert "EN-1990, edition" in printed


def test_csv(batch):
    _, given, assumed, factored = batch.to_bytes("csv").decode().splitlines()
    assert "shape = rectangular" in given and "rotation_across_b" not in given
    assert f"holds. {UNREAD}." in assumed
    assert "Overridden: gamma_G = 1.1 in place of 1.35." in factored and "F_d from" in factored


def test_xlsx(batch):
    page, record = openpyxl.load_workbook(io.BytesIO(batch.to_bytes("xlsx"))).worksheets
    assert [row[-1] for row in page.values][1:] == [row.message for row in batch]
    entries = [row[1:] for row in record.values]
    assert ("3", "rotation_across_b", "0 ‰", None) in entries
    assert ("4", "gamma_G", "1.1", "1.35") in entries
    assert (f"{UNREAD} (row 3).", None, None, None) in entries[:5]


def test_json(batch):
    record = json.loads(batch.to_bytes("json"))
    defaults = {own["name"]: own for own in record["defaults"]}
    assert [defaults["rotation_across_b"][key] for key in ("value", "rows")] == ["0 ‰", [3]]
    assert defaults["F_d"]["value"] is None and defaults["F_d"]["formula"]
    (override,), (unread,) = record["overrides"], record["unread"]
    assert [override[key] for key in ("value", "default", "rows")] == ["1.1", "1.35", [4]]
    assert (unread["columns"], unread["rows"]) == (["Rx [mrad]"], [3])


def test_the_report(batch):
    page = batch.to_bytes("html").decode()
    assert UNREAD in page
    full = batch.to_bytes("html", detail="full").decode()
    assert full.count(UNREAD) == 2  # on the cover, and under the row's own verdict
    assert "rotation_across_b = 0 ‰ (row 3)" in page and "in place of 1.35 (row 4)" in page
    assert batch.to_bytes("pdf").startswith(b"%PDF")


def test_the_report_of_one_row_has_the_notes_too(write):
    source = write("s.csv", f"{HEAD}\nB;130;150;15;1.250;5.2")
    page = clausewise.batch(source, approval=ID).to_bytes("html").decode()
    assert "The decimal mark was taken to be the point" in page


def test_to_bytes_gives_what_save_writes(batch, tmp_path):
    for format in ("csv", "xlsx", "json", "html"):
        batch.save(tmp_path / f"out.{format}")
        assert (tmp_path / f"out.{format}").read_bytes() == batch.to_bytes(format)
    with pytest.raises(clausewise.ClausewiseError, match="cannot be written as 'odt'"):
        batch.to_bytes("odt")


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_a_second_check_says_the_same(batch, tmp_path, suffix):
    batch.save(output := tmp_path / f"out.{suffix}")
    again = clausewise.batch(output, approval=ID, date=DATE)
    assert [row.message for row in again] == [row.message for row in batch]


@pytest.mark.parametrize(
    ("heading", "unit", "cell", "suspected"),
    [
        *((own, "", "10", True) for own in ("Rx [°]", "Rx in mrad", "Rx_mrad", "Rx/mrad")),
        ("Rx [10⁻³ rad] max", "", "10", True),
        ("Rx", "mrad", "10", True),
        ("Rx", "", "10 mrad", True),
        ("", "", "10 mrad", True),
        *((own, "", "10", False) for own in ("# Rx [mrad]", "Rx", "Count [-]", "Span [m]")),
        *(("Rx [mrad]", "", own, False) for own in ("", "-")),
    ],
)
def test_which_unread_columns_may_be_an_input(heading, unit, cell, suspected):
    (row,) = checked(f"{HEAD};{heading};Note\n;;;;;;{unit};\n{ROW};{cell};").rows
    assert (row.verdict, "may be that input" in row.message) == ("pass", suspected)


def test_a_unit_above_an_unread_column_counts():
    assert "may be that input" in checked(f";;;;;;[mrad]\n{HEAD};Rx\n{ROW};10").rows[0].message


def test_a_check_without_a_ratio_is_named_beside_the_verdict(run, write):
    rules = """\
inputs:
  F: {unit: kN, description: Load, clause: "1"}
  tied: {type: yes_no, description: Tied, clause: "1"}
checks:
  load: {kind: design, require: F <= 10 kN, description: Load, clause: "2"}
  tie: {kind: design, when: F > 5 kN, require: tied, description: Tie, clause: "3"}
"""
    approval = write("t.yaml", approval_text(rules))
    printed = run("batch", write("s.csv", "F [kN],tied\n4,yes\n6,yes"), "--approval", approval).out
    assert "2 pass. The utilisation does not cover tie: there is no ratio (row 3)." in words(
        printed
    )


def test_no_assumption_is_cut(run, write):
    rows = "".join(f"{PARTS};50;50;1,{n}\n" for n in range(11, 30))
    source = write("s.csv", f"{HEAD};G_k [kN];Q_k [kN];gamma_G\n{rows}")
    assert run("batch", source, "--approval", ID).out.count("in place of 1.35") == 19


BY_A_VALUE = """
inputs:
  x: {description: A number, clause: 1}
partial_factors:
  gamma:
    description: By a choice that is worked out
    overridable: true
    cases: [{when: is_big, then: 1.2, clause: 1}, {otherwise: 1.1, clause: 1}]
    clause: 1
values:
  is_big: {description: Big, formula: x > 1, clause: 1}
checks:
  only: {description: Holds, kind: design, require: gamma * x <= 9, clause: 1}
"""


@pytest.mark.parametrize("pairs", [1, 2500])
def test_each_row_names_the_case_of_a_factor_that_it_took_itself(tmp_path, pairs):
    (path := tmp_path / "a.yaml").write_text(approval_text(BY_A_VALUE))
    rows = checked("Mark;x\n" + "A;0\nB;2\n" * pairs, approval=str(path), base=tmp_path).rows
    assert [row.basis.defaults[0].value for row in rows] == ["1.1", "1.2"] * pairs
