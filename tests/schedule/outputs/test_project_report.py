"""The report of a whole schedule. The manufacturer's corbel pad carries 198.04 kN."""

import io
import re

import docx
import pytest
from pypdf import PdfReader

import clausewise
from clausewise.report.blocks import DETAILS, Grid, Heading, Items, Paragraph, Verdict
from clausewise.schedule.outputs.report import schedule_report
from tests.schedule.schedules import HEAD, checked
from tests.support import EXAMPLES, approval_text

RULES = """
    inputs:
      w: {description: Width, unit: mm, clause: "1"}
      F: {description: Load, unit: kN, clause: "1"}
      H: {description: Thrust, unit: kN, default: 0 kN, clause: "1"}
    sizes:
      pad: {vary: {w: [100 mm, 200 mm]}, measures: [R], clause: "1"}
    readings:
      strength:
        printed: The strength is smudged.
        options: {low: It is 1 kN/mm., high: It is 2 kN/mm.}
        default: low
        why: It is the safe side.
        clause: "2"
    values:
      R:
        description: Resistance
        unit: kN
        cases:
          - {when: strength == "low", then: w * 1 kN/mm}
          - {when: strength == "high", then: w * 2 kN/mm}
        clause: "2"
      Z: {description: Tie force, unit: kN, formula: 2 * H, envelope: greatest, clause: "3"}
    checks:
      load: {description: Load within the resistance, kind: design, require: F <= R, clause: "4"}
      thrust: {description: Thrust within its limit, kind: design, require: H <= 10 kN, clause: "5"}
    warnings:
      light: {text: It may lift., when: F < 5 kN, clause: "6"}
    obligations:
      level: {text: Lay it level., clause: "7"}
      dowel: {text: Fit a dowel., when: H > 5 kN, clause: "8"}
"""
each_level = pytest.mark.parametrize("detail", DETAILS)


@pytest.fixture
def pads(write):
    path = write("pad.yaml", approval_text(RULES))

    def report(*rows, detail="standard", **options):
        content = "\n".join(["Mark;Case;w [mm];F [kN];H [kN]", *rows])
        schedule = checked(content, approval=str(path), base=path.parent, **options)
        return schedule_report(schedule, detail)

    return report


@pytest.fixture
def supports(pads):
    return lambda *rows, **options: pads(*rows, group=["Mark"], load_case=["Case"], **options)


def text(line):
    return "".join(own if isinstance(own, str) else own.text for own in line)


def section(report, title):
    """Of the front part: the blocks up to the next title."""
    blocks = report.chapters[1].blocks
    starts = [at for at, own in enumerate(blocks) if isinstance(own, Heading) and own.level == 1]
    start = next(at for at in starts if blocks[at].text == title)
    return blocks[start + 1 : next((at for at in starts if at > start), None)]


def tables(report, title):
    grids = (own for own in section(report, title) if isinstance(own, Grid))
    return [
        [dict(zip(grid.header, map(text, row.cells), strict=True)) for row in grid.rows]
        for grid in grids
    ]


def lines(blocks):
    each = (
        own.lines if isinstance(own, Items) else [own.line]
        for own in blocks
        if isinstance(own, Items | Paragraph)
    )
    return [text(line) for own in each for line in own]


def worked(report):
    titles = (own for chapter in report.chapters[2:] for own in chapter.blocks)
    return [own.text for own in titles if isinstance(own, Heading) and own.level == 1]


def verdict(report):
    return next(own for own in report.chapters[0].blocks if isinstance(own, Verdict))


def test_each_support_has_a_line_and_each_type_its_governing_case(supports):
    report = supports("A;dead;100;40;4", "A;snow;100;60;1", "B;dead;100;90;2", "C;dead;200;50;1")
    (table,) = tables(report, "Supports")
    keys = ("Support", "Type", "Load case", "F [kN]", "Z [kN]", "Utilisation")
    assert [[row[key] for key in keys] for row in table] == [
        ["A", "T1", "snow", "60", "8", "0.60"],
        ["B", "T1", "dead", "90", "4", "0.90"],
        ["C", "T2", "dead", "50", "2", "0.25"],
    ]
    assert worked(report) == [
        "Type T1: support B, load case dead",
        "Type T2: support C, load case dead",
    ]
    assert verdict(report).verdict == "pass"


@pytest.mark.parametrize(("group", "where"), [(["Mark"], "A"), ([], "A (row 2)")])
def test_a_figure_to_design_for_is_the_worst_of_its_type(pads, group, where):
    report = pads("A;;100;40;4", "B;;100;90;2", group=group)
    _, (figure,) = tables(report, "Types")
    assert figure["Value"] == "8 kN" and figure["Support"].startswith(where)
    assert "for this case alone" in lines(report.chapters[2].blocks)[0]


@each_level
def test_no_failure_hides_behind_another(supports, detail):
    rows = ("A;dead;100;300;", "B;dead;100;150;12", "B;wind;100;50;11", "C;dead;100;x;")
    report = supports(*rows, "C;snow;100;101;", detail=detail)
    load, thrust = "Load within the resistance (4)", "Thrust within its limit (5)"
    (failures,), ((error,),) = tables(report, "What does not pass"), tables(report, "Not verified")
    assert {row["Support"]: row["Why"] for row in failures} == {
        "A (dead), C (snow)": f"Not met: {load}.",
        "B (dead)": f"Not met: {load}. Also not met: {thrust}.",
        "B (wind)": f"Not met: {thrust}.",
    }
    assert error["Support"] == "C (dead)" and error["Why"].startswith("Row 5")
    assert "could not be verified: 1." in lines(section(report, "Types"))[0]


@each_level
@pytest.mark.parametrize("rows", [("A;;100;x;",), ("A;;100;x;", "B;;100;50;")])
def test_an_error_is_no_pass(pads, rows, detail):
    report = pads(*rows, detail=detail)
    assert (verdict(report).verdict, verdict(report).words) == ("incomplete", "NOT ALL PASS")
    assert tables(report, "Supports")[0][0]["Verdict"] == "ERROR"


@each_level
def test_what_concerns_a_support_that_is_not_worked_is_said(supports, detail):
    report = supports("A;1;100;300;1", "B;1;100;150;1", "C;1;100;1;", "D;1;100;70;6", detail=detail)
    assert lines(section(report, "Warnings")) == ["T-1, support C:", "It may lift. (6)"]
    assert "H = 0 kN (support C)" in lines(section(report, "Basis"))
    assert lines(section(report, "Obligations"))[1:] == [
        "T-1, all supports:",
        "Lay it level. (7)",
        "T-1, support D:",
        "Fit a dowel. (8)",
    ]
    (turn,) = lines(section(report, "Readings"))
    assert turn.endswith("With high in place of low, the verdict would be PASS for support B.")
    assert "Verdicts that depend on a reading: 1. See Readings." in lines(report.chapters[0].blocks)


def test_a_reading_decides_only_if_it_turns_the_whole_support(supports):
    report = supports("A;1;100;150;1", "A;2;100;50;11")
    assert lines(section(report, "Readings")) == []


def test_a_row_that_contradicts_its_support_is_an_error_and_nothing_else(supports):
    report = supports("A;1;100;50;", "A;2;200;1;")
    assert tables(report, "Not verified")[0][0]["Support"] == "A (2)"
    assert "It may lift" not in str(report)


def test_obligations_stand_once(supports):
    assert str(supports("A;1;100;50;", "B;1;200;50;")).count("Lay it level") == 1


def test_exceptions_are_named_where_that_is_shorter(supports):
    report = supports(*(f"S{n};1;100;{1 if n else 50};" for n in range(9)))
    assert lines(section(report, "Warnings"))[0] == "T-1, all supports but S0:"


def test_a_case_without_a_utilisation_is_not_the_only_one_worked(pads):
    report = pads("A;;100;;1", "B;;100;50;1", "C;;100;70;1")
    assert worked(report) == ["Type T1: A (row 2)", "Type T1: C (row 4)"]


def test_of_many_types_the_worst_are_worked_and_the_cover_says_so(pads):
    report = pads(*(f"S{n};;{300 - n};100;" for n in range(1, 251)))
    assert worked(report) == [f"Type T{n}: S{n} (row {n + 1})" for n in range(221, 251)]
    assert any("Of the 250 types, only the 30" in own for own in lines(report.chapters[0].blocks))
    assert len(tables(report, "Supports")[0]) == 250
    assert tables(report, "What does not pass")[0][0]["Support"].count("(row") == 50


def test_in_full_the_contents_list_each_support_once(supports):
    report = supports("A;1;100;40;4", "A;2;100;60;1", "B;1;100;90;2", detail="full")
    assert worked(report) == ["A", "B"] and not report.compact


def test_chosen_sizes_are_billed_and_a_support_without_one_is_named(supports):
    report = supports("A;1;;150;", "B;1;;50;", "C;1;;60;", "D;1;;900;", select=True)
    (bill,) = tables(report, "Bill of quantities")
    assert [(row["Type"], row["Number"], row["Size"]) for row in bill] == [
        ("T1", "2", "w = 100 mm"),
        ("T2", "1", "w = 200 mm"),
    ]
    assert [row.get("Type") for row in tables(report, "Supports")[0]] == ["T2", "T1", "T1", ""]
    assert tables(report, "What does not pass")[0][0]["Support"] == "D"
    assert "It leaves out the supports that do not pass: 1." in str(report)


def test_rows_left_out_are_on_the_cover_and_in_the_basis(supports):
    report = supports("A;ULS;100;50;", "A;SLS;100;500;", where=["Case=ULS"])
    assert "Rows left out: 1. See Basis." in lines(report.chapters[0].blocks)
    assert any("'SLS': 1 (row 3)" in own for own in lines(section(report, "Basis")))


def test_each_document_has_its_table():
    rows = ("A;130;150;15;185;5.2;", "B;130;150;15;185;5.2;Z-16.32-455", "C;1;1;1;1;1;none")
    report = schedule_report(checked("\n".join([f"{HEAD};approval", *rows])))
    assert [[row["Support"][0] for row in own] for own in tables(report, "Supports")] == [
        ["A"],
        ["B"],
        ["C"],
    ]
    assert "EXPIRED" in str(section(report, "Basis"))


def test_a_mark_stays_text(write):
    source = write("s.csv", f"{HEAD}\n<script>;130;150;15;999;5\n<script>;130;150;15;<script>;5")
    page = clausewise.batch(source, approval="Z-16.32-482").to_bytes("html").decode()
    assert "<script" not in page and "&lt;script&gt; (row 2)" in page


def test_german_in_every_format():
    batch = clausewise.batch(EXAMPLES / "schedule.csv")
    html, pdf, word = (batch.to_bytes(own, language="de") for own in ("html", "pdf", "docx"))
    reader = PdfReader(io.BytesIO(pdf))
    cells = (row.cells for own in docx.Document(io.BytesIO(word)).tables for row in own.rows)
    for content in (
        html.decode(),
        " ".join(page.extract_text() for page in reader.pages),
        " ".join(cell.text for row in cells for cell in row),
    ):
        assert "198,5" in content and re.search(r"B7\s\(Zeile\s9\)", content)
    marks = [own.title for own in reader.outline if not isinstance(own, list)]
    assert marks[0] == "Projektbericht" and "Typ T1: B4 (Zeile 6)" in marks


def test_the_highest_utilisation_is_that_of_any_row(supports):
    report = supports("A;dead;100;60;1", "B;dead;100;200;1", "B;snow;100;tbc;1")
    assert "Highest utilisation: 2.00, at support B." in verdict(report).detail


def test_a_failure_without_a_ratio_is_not_covered_by_the_figure_of_a_pass(supports):
    report = supports("A;dead;100;60;1", "B;dead;0;50;1")
    assert "1 fail" in verdict(report).detail and "0.60" not in verdict(report).detail


def test_a_failure_without_a_ratio_backs_no_other_support():
    rows = ["A;130;150;15;120;5.2", "B;130;150;15;100;500"]
    head = "Mark;a [mm];b [mm];t [mm];F_d [kN];rotation_across_a [‰]"
    report = schedule_report(checked("\n".join([head, *rows]), approval="Z-16.32-482"))
    assert worked(report) == ["Type T1: B (row 3)", "Type T1: A (row 2)"]


def test_an_input_that_only_the_governing_load_cases_share_is_not_said_of_all(supports):
    report = supports("A;snow;100;60;1", "A;wind;100;20;4", "B;snow;100;90;1")
    assert "Common to all, in the governing load case. H = 1 kN." in lines(
        section(report, "Supports")
    )


def test_a_size_wraps_only_between_its_dimensions(pads):
    (row,), _ = tables(pads("A;snow;100;60;1"), "Types")
    assert row["Size"] == "w\u00a0=\u00a0100\u00a0mm"
