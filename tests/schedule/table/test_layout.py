import datetime
import io
import random
import zipfile

import pytest

import clausewise
from clausewise.parsing.spreadsheets.cells import SheetLimits
from tests.schedule.schedules import CELLS, CORBEL, DATE, HEAD, ID, ROW, checked, codes, workbook
from tests.support import codes_of


def ods(rows):
    head = "".join(
        f'<table:table-cell office:value-type="string"><text:p>{own}</text:p></table:table-cell>'
        for own in HEAD.split(";")[1:]
    )
    body = "".join(f"<table:table-row>{row}</table:table-row>" for row in [head, *rows])
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest:manifest/>")
        archive.writestr("content.xml", f'<d><table:table table:name="P">{body}</table:table></d>')
    return stream.getvalue()


def test_every_row_agrees_with_check():
    pick = random.Random(1)
    cases = [
        {
            "a": f"{pick.choice([40, 70, 130, 300, 900])} mm",
            "b": f"{pick.randrange(100, 400)} mm",
            "t": f"{pick.choice([10, 12, 15, 20, 30])} mm",
            "F_d": pick.choice(["", *[f"{pick.randrange(20, 600)} kN"] * 5]),
            "rotation_across_a": f"{pick.randrange(40)} ‰",
            "temperature_max": pick.choice(["", "45 °C", "60 °C", "90 °C"]),
        }
        for _ in range(200)
    ]
    keys = [
        (pick.choice([ID, "Z-16.32-455"]), pick.choice([DATE, DATE, "2040-01-01"])) for _ in cases
    ]
    lines = [";".join([*key, *case.values()]) for key, case in zip(keys, cases, strict=True)]
    schedule = checked("\n".join([";".join(["approval", "date", *cases[0]]), *lines]))
    touched = schedule.touched
    for row, (approval, date), inputs in zip(schedule.rows, keys, cases, strict=True):
        single = clausewise.verify({"approval": approval, "date": date, "inputs": inputs})
        assert (row.verdict, row.utilisation) == (single.verdict, single.utilisation)
        full = row.outcome()
        assert (row.governing, row.finding) == (full.governing, full.summary)
        assert row.message.startswith(full.summary)
        defaults = {name for name, own in full.inputs.items() if own.origin == "default"}
        assert {own.name for _, own, at in touched.defaults if row.position in at} == defaults
        for section in ("warnings", "obligations", "readings"):
            found = {own.name for _, own, at in getattr(touched, section) if row.position in at}
            assert found == {own.name for own in getattr(full, section)}
    assert len({row.verdict for row in schedule.rows}) == 5


@pytest.mark.parametrize(
    "content",
    [
        f"{HEAD}\r\n{ROW}\r\n".encode("cp1252"),
        f"{HEAD}\n{ROW}".replace(";", "\t").encode("utf-16"),
        f"Hall 2, level 1, east\n\n{HEAD}\n;;\n{ROW}\n",
        "Mark,A,B,T,f d,Rotation across a\n,mm,[cm],(mm),kN,%\nB3,130,15,15,185,0.52",
        "Mark,a (mm),b in mm,t,F_d / MN,rotation_across_a\nB3,130,150,15 mm,0.185,5.2 ‰",
    ],
)
def test_office_forms(content):
    schedule = checked(content)
    assert [(row.label, row.utilisation) for row in schedule.rows] == [("B3", CORBEL)]
    assert schedule.passed_through == ("Mark",)


@pytest.mark.parametrize(
    ("heading", "code"),
    [
        ("rotation_acros_b [‰]", "misspelt-column"),
        ("rotation b", "misspelt-column"),
        ("hloes", "misspelt-column"),
        ("d [mm]", "ambiguous-column"),
        ("f_d [kN]", "duplicate-key"),
        ("rotation_across_b [kN]", "wrong-dimension"),
        ("reading:nothing", "unknown-name"),
    ],
)
def test_headings_that_stop_the_run(heading, code):
    assert codes_of(checked, f"{HEAD};{heading}\n{ROW};1") == [code]


def test_other_columns_pass_through():
    schedule = checked(f"{HEAD};Quantity;Level;Note;# rotation b\n{ROW};4;1;x;2")
    assert schedule.passed_through == ("Mark", "Quantity", "Level", "Note", "# rotation b")


def test_files_that_cannot_be_checked():
    assert codes_of(checked, HEAD) == ["no-rows"]
    assert codes_of(checked, f"approval;{HEAD}", approval=None) == ["no-rows"]
    assert codes_of(checked, "") == ["no-header"]
    assert codes_of(checked, f'{HEAD}\n"{ROW}\n{ROW}') == ["syntax"]
    assert codes_of(checked, f"{HEAD}\n{ROW}\n{HEAD.replace('kN', 'MN')}") == ["duplicate-key"]
    assert codes_of(checked, b"PK\x03\x04 cut short") == ["unreadable-file"]
    assert codes_of(checked, f"{HEAD}\n{ROW}", approval="own.yaml") == ["unknown-approval"]


def test_bad_rows_leave_the_others_alone():
    schedule = checked(f"{HEAD}\nB1;130;150;15;much;5\nB2;130;150;15;185\n{ROW};7\n{ROW}")
    assert codes(schedule) == [["bad-number"], ["bad-row"], ["bad-row"], []]
    assert schedule.rows[0].message.startswith("Row 2, column E (F_d [kN])")


def test_the_decimal_mark_is_never_guessed():
    text = f"{HEAD}\nB1;130;150;15;1.250;5"
    assert codes(checked(text)) == [["ambiguous-number"]]
    assert checked(text, decimal="point").rows[0].case.inputs["F_d"] == 1250
    assert checked(f"{text}\n{ROW}").rows[0].case.inputs["F_d"] == 1_250_000


@pytest.mark.parametrize(
    "cell",
    [
        "d=20 mm, x=6,5 cm, y=75 mm | d=10, x=30, y=40",
        "d=20, x=65, y=75; d=10, x=30, y=40",
        "[{d: 20 mm, x: 65 mm, y: 75 mm}, {d: 10, x: 30, y: 40}]",
        '[{""d"": ""20 mm"", ""x"": 65, ""y"": 75}, {""d"": 10, ""x"": 30, ""y"": 40}]',
    ],
)
def test_lists(cell):
    (row,) = checked(f'{HEAD};holes [mm]\n{ROW};"{cell}"').rows
    assert row.case.inputs["holes"] == ((20, 65, 75), (10, 30, 40))


def test_an_input_of_another_document_is_an_error():
    text = f"{HEAD};approval;order_quantity\n{ROW};{ID};4\n{ROW};Z-16.32-455;4\n{ROW};Z-0;"
    assert codes(checked(text, approval=None)) == [[], ["unknown-name"], ["unknown-approval"]]


def test_percent_dates_merged_cells_and_formulas():
    def fill(book, sheet):
        sheet.write(0, 6, "Date")
        for row in range(2, 6):
            sheet.write_row(row, 0, CELLS[:5])
        sheet.write(2, 5, 0.0052, book.add_format({"num_format": "0.000%"}))
        sheet.write_formula(3, 5, "=1/0", None, "#DIV/0!")
        sheet.write_formula(4, 5, "=5+1")
        sheet.write_formula(5, 5, "=5+0.2", None, 5.2)
        day = book.add_format({"num_format": "dd.mm.yyyy"})
        sheet.merge_range(1, 6, 2, 6, "", day)
        sheet.write_datetime(1, 6, datetime.date(2026, 1, 5), day)

    schedule = checked(workbook(fill))
    assert codes(schedule) == [[], [], ["bad-cell"], ["bad-cell"], []]
    assert schedule.rows[1].case.inputs["rotation_across_a"] == pytest.approx(0.0052)
    assert schedule.rows[1].evaluator.standing.date == datetime.date(2026, 1, 5)


def test_ods():
    cell = '<table:table-cell office:value-type="{}" office:value="{}"/>'.format
    start = "".join(cell("float", number) for number in CELLS[1:5])
    ends = [cell("percentage", 0.0052), '<table:table-cell table:formula="of:=1"/>']
    schedule = checked(ods([start + end for end in ends]))
    assert codes(schedule) == [[], ["bad-cell"]]
    assert schedule.rows[0].case.inputs["rotation_across_a"] == pytest.approx(0.0052)
    wide = cell("float", 1).replace("/>", ' table:number-columns-repeated="99999"/>')
    assert codes_of(checked, ods([wide])) == ["too-large"]


def test_no_sheet_is_skipped_in_silence():
    notes = workbook(lambda book, _: book.add_worksheet("Notes").write(0, 0, "Draft"))
    assert "'Notes'" in checked(notes).notes[0]
    two = workbook(lambda book, _: book.add_worksheet("More").write_row(0, 0, HEAD.split(";")))
    assert codes_of(checked, two) == ["several-sheets"]
    assert checked(two, sheet="pads").rows[0].utilisation == CORBEL


@pytest.mark.parametrize("limit", ["file_bytes", "unpacked_bytes", "rows", "columns", "cells"])
def test_limits_can_be_lowered(limit):
    content = workbook(lambda *_: None)
    assert codes_of(checked, content, limits=SheetLimits(**{limit: 1})) == ["too-large"]


def test_a_far_cell_is_refused():
    assert codes_of(checked, workbook(lambda _, own: own.write(10**6, 900, 1))) == ["too-large"]
