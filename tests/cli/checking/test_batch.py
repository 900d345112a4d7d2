"""The outputs of a schedule. The manufacturer's corbel pad carries 198.04 kN."""

import csv
import io
import json
import sys

import openpyxl
import pytest

import clausewise
from clausewise.api.batch import batch
from tests.support import CORBEL_INPUTS, EXAMPLES, ROOT, codes_of

SCHEDULE = EXAMPLES / "schedule.csv"
VERDICTS = ["pass", "pass", "pass", "fail", "pass", "out_of_scope", "error"]
RESULTS = ["verdict", "utilisation", "governing check", "clause", "message"]
HEADER = ["Mark", "a [mm]", "b [mm]", "t [mm]", "F_d [kN]", "rotation_across_a [‰]"]
OPTIONS = ("--approval", "Z-16.32-482", "--date", "2026-03-02")


@pytest.fixture
def pads(write):
    def with_loads(*loads, mark="B"):
        lines = [",".join(HEADER), *(f"{mark},130,150,15,{load},5.2" for load in loads)]
        return write("pads.csv", "\n".join(lines))

    return with_loads


def table(path):
    if path.suffix == ".xlsx":
        return [list(row) for row in openpyxl.load_workbook(path).worksheets[0].values]
    return list(csv.reader(io.StringIO(path.read_text("utf-8-sig"))))


@pytest.mark.parametrize(
    ("loads", "code"), [((185, 198), 0), ((185, 199), 1), ((199, "x"), 2), ((185, ""), 3)]
)
def test_exit_code(run, pads, loads, code):
    assert run("batch", pads(*loads), *OPTIONS).code == code


def test_the_manual_shows_what_is_printed(run, monkeypatch):
    monkeypatch.chdir(EXAMPLES)
    printed = run("batch", "schedule.csv").out
    assert "7 rows: 4 pass, 1 fail, 1 out of scope, 1 error." in printed
    assert printed in (ROOT / "docs" / "guides" / "schedules.md").read_text("utf-8")


def test_workbook(run, tmp_path):
    run("batch", SCHEDULE, "-o", tmp_path / "out.xlsx")
    page, record = openpyxl.load_workbook(tmp_path / "out.xlsx").worksheets
    title, header, *rows = table(tmp_path / "out.xlsx")
    assert [title[0], *header] == [*table(SCHEDULE)[0], *table(SCHEDULE)[1], *RESULTS]
    assert [(row[0], row[10]) for row in rows] == [(f"B{n}", v) for n, v in enumerate(VERDICTS, 1)]
    assert (rows[2][7], rows[2][11]) == (185, pytest.approx(185 / 198.04, abs=1e-4))
    assert page.auto_filter.ref == "A2:O9"
    assert len({page[f"K{row}"].fill.fgColor.rgb for row in (5, 6, 8)}) == 3
    # 198.5 kN gives 1.002, which two decimals would show as 1.00.
    assert '[>1]"1.01"' in page["L6"].number_format
    single = clausewise.verify(EXAMPLES / "corbel.yaml")
    recorded = {cell for row in record.values for cell in row}
    assert single.to_dict()["approval"]["sha256"] in recorded
    assert {note.text for note in single.obligations} <= recorded
    assert {reading.printed for reading in single.readings} <= recorded


def test_csv_keeps_its_dialect(run, write, tmp_path):
    lines = [";".join(HEADER), "Stütze;130;150;15;185;5,2"]
    source = write("de.csv", "\r\n".join(lines).encode("cp1252"))
    assert run("batch", source, *OPTIONS, "-o", tmp_path / "out.csv").code == 0
    header, row = (tmp_path / "out.csv").read_text("utf-8-sig").splitlines()
    assert header == ";".join(HEADER + RESULTS)
    assert row.startswith(f"{lines[1]};pass;0,934")


@pytest.mark.parametrize(("name", "kept"), [("out.csv", "'=1+1"), ("out.xlsx", "=1+1")])
def test_a_mark_stays_text(run, pads, tmp_path, name, kept):
    run("batch", pads(185, mark="=1+1"), *OPTIONS, "-o", tmp_path / name)
    assert table(tmp_path / name)[1][0] == kept


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_a_checked_schedule_can_be_checked_again(run, tmp_path, suffix):
    first, second = tmp_path / f"first.{suffix}", tmp_path / f"second.{suffix}"
    run("batch", SCHEDULE, "-o", first)
    run("batch", first, "-o", second)
    assert [row[:-1] for row in table(second)[1:]] == [row[:-1] for row in table(first)[1:]]


def test_a_negative_quantity_survives_a_round_trip(run, write, tmp_path):
    text = f"{','.join(HEADER)},temperature_min\nB,130,150,15,185,5.2,-5 °C"
    assert run("batch", write("cold.csv", text), *OPTIONS, "-o", tmp_path / "out.csv").code == 0
    assert run("batch", tmp_path / "out.csv", *OPTIONS).code == 0


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_writing_does_not_settle_an_ambiguous_number(run, write, tmp_path, suffix):
    source = write("odd.csv", f"{';'.join(HEADER)}\nA;130;150;15;1.500;5\nB;130;150;15;185;5")
    output = tmp_path / f"out.{suffix}"
    assert run("batch", source, *OPTIONS, "-o", output).code == 2
    assert run("batch", output, *OPTIONS).code == 2


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_a_row_with_shifted_cells_does_not_pass_the_second_time(run, pads, tmp_path, suffix):
    output = tmp_path / f"out.{suffix}"
    assert run("batch", pads(185, "185,5"), *OPTIONS, "-o", output).code == 2
    assert table(output)[2][0] == "B,130,150,15,185,5,5.2"
    assert run("batch", output, *OPTIONS).code in (2, 3)


def test_a_merged_cell_is_written_into_every_row_that_it_served(run, tmp_path):
    book = openpyxl.Workbook()
    for row in (
        [*HEADER, "dynamic_load"],
        *[[mark, 130, 150, 15, 185, 5.2, "yes"] for mark in "AB"],
    ):
        book.active.append(row)
    book.active.merge_cells("G2:G3")
    book.save(tmp_path / "merged.xlsx")
    run("batch", tmp_path / "merged.xlsx", *OPTIONS, "-o", tmp_path / "out.csv")
    assert [row[6] for row in table(tmp_path / "out.csv")[1:]] == ["yes", "yes"]


def test_an_earlier_verdict_cannot_pass_for_the_new_one(run, write, tmp_path):
    source = write("old.csv", f"{','.join(HEADER)},verdict\nB,130,150,15,250,5.2,pass")
    run("batch", source, *OPTIONS, "-o", tmp_path / "out.csv")
    row = dict(zip(*table(tmp_path / "out.csv"), strict=True))
    assert (row["verdict"], row["verdict as read"]) == ("fail", "pass")


def test_json_alone_goes_to_the_standard_output(run):
    done = run("batch", SCHEDULE, "--format", "json")
    record = json.loads(done.out)
    assert [(row["row"], row["verdict"]) for row in record["rows"]] == list(enumerate(VERDICTS, 3))
    assert (record["passed"], record["passed_through"]) == (False, ["Mark", "Level"])
    assert "NOT ALL PASS" in done.err


def test_the_report_leaves_no_row_out(run):
    page = run("batch", SCHEDULE, "--format", "html").out
    assert all(f"B{number} (row {number + 2})" in page for number in range(1, 8))
    assert "Not verified" in page


def test_a_report_in_full_has_a_limit(run, pads, tmp_path):
    done = run(
        "batch", pads(*[185] * 201), *OPTIONS, "--detail", "full", "-o", tmp_path / "out.html"
    )
    assert (done.code, (tmp_path / "out.html").exists()) == (2, False)
    assert "up to 200 rows" in done.err


def test_the_input_is_never_overwritten(run, pads):
    source = pads(185)
    before = source.read_bytes()
    assert run("batch", source, *OPTIONS, "-o", source).code == 2
    assert codes_of(batch(source, approval="Z-16.32-482").save, source) == ["unwritable-file"]
    assert source.read_bytes() == before


def test_progress_shows_only_on_a_terminal(run, pads, monkeypatch, tmp_path):
    monkeypatch.setattr("clausewise.cli.checking.batch._PATIENCE", 0)
    arguments = ("batch", pads(185), *OPTIONS, "-o", tmp_path / "out.csv")
    assert run(*arguments).err == ""
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    assert "Writing" in run(*arguments).err


def test_python_interface(pads, tmp_path):
    checked = batch(SCHEDULE)
    assert not checked
    assert [(row.verdict, bool(row)) for row in checked] == [(v, v == "pass") for v in VERDICTS]
    assert checked.rows[2].result.values["sigma_Rd"].value == pytest.approx(198.04 / 19.5, abs=1e-3)
    assert checked.rows[6].result is None
    checked.save(tmp_path / "out.json")
    assert json.loads((tmp_path / "out.json").read_bytes())["counts"] == checked.counts
    assert batch(pads(185), approval="Z-16.32-482")
    assert codes_of(batch, tmp_path / "absent.csv") == ["unreadable-file"]


def test_a_new_schedule_can_be_filled_in_and_checked(run, tmp_path):
    path = tmp_path / "new.xlsx"
    assert "clausewise batch" in run("new", "case", "Z-16.32-482", "-o", path).out
    assert run("batch", path).code == 3
    book = openpyxl.load_workbook(path)
    for heading in book["Schedule"][1]:
        if typed := CORBEL_INPUTS.get(heading.value.split()[0]):
            heading.offset(1, 0).value = float(typed.split()[0])
    book.save(path)
    assert run("new", "case", "Z-16.32-482", "-o", path).code == 2
    (row,) = batch(path)
    assert (row.verdict, row.utilisation) == ("pass", pytest.approx(185 / 198.04, abs=1e-4))


@pytest.mark.parametrize("folder", sorted(p.name for p in (ROOT / "approvals").glob("*/")))
def test_every_column_of_a_new_schedule_is_read(run, tmp_path, folder):
    name = clausewise.load(sorted((ROOT / "approvals" / folder).glob("*.yaml"))[-1]).id
    run("new", "case", name, "-o", tmp_path / "new.csv")
    checked = batch(tmp_path / "new.csv")
    assert (checked.passed_through, checked.rows[0].problems) == ((), ())
