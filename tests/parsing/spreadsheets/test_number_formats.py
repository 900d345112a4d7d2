import datetime

import pytest

from clausewise.parsing.spreadsheets import read_sheets
from clausewise.parsing.spreadsheets.cells import cell_text
from tests.parsing.spreadsheets.books import (
    LOAD,
    REFUSED,
    ROTATION,
    edited,
    formatted,
    openpyxl_book,
    taken,
    workbook,
)
from tests.schedule.schedules import checked
from tests.support import codes_of

ACCOUNTING = '_("$"* #,##0.00_);_("$"* \\(#,##0.00\\);_("$"* "-"??_);_(@_)'
ORDINARY = [
    *("General", "0", "#,##0.00", "0.00E+00", "##0.0E+0", "# ?/?", "# ?/8", "@", "#\\ ##0.0"),
    *("0.0;[Red]-0.0", "#,##0.00_);[Red](#,##0.00)", '0.0;-0.0;"-"', "+0.0;-0.0;0", "0.0;0.0-"),
    *(ACCOUNTING, '_-* #,##0.00\\ "€"_-;\\-* #,##0.00\\ "€"_-;_-* "-"??\\ "€"_-;_-@_-'),
    *("[$€-407] 0.00", "[$-409]0.00", "0.00 [$CHF-807]", "[Blue]0.0", "0.0;@"),
]
# What is stored, its format, and the load in kN that the cell shows.
LOADS = [
    (185.4, '0 "kN"', 185.4),
    (0.4, '0.00 "MN"', 400),
    (0.4, '0.00 "kN"', 0.4),
    (1.125, "0.000\\ \\M\\N", 1125),
    (0.4, 'General" MN"', 400),
    (0.4, "0.00 [$MN]", 400),
    (0.4, "[$MN-409] 0.00", 400),
    (185000, '0.0," kN"', 185),
    (400000, '0.00,," MN"', 400),
    (1500, '[>=1000]0.0," MN";0" kN"', 1500),
    (185, '[>=1000]0.0," MN";0" kN"', 185),
    (0.4, '[<1]0.0" MN";0" kN"', 400),
    ("0.4", '@" MN"', 400),
    ("185", ACCOUNTING, 185),
    (185, '0 "mm"', "wrong-dimension"),
    (1.85, "0%", "wrong-dimension"),
    *((185, code, REFUSED) for code in ("0.0,", '0"0"', '"1"0', '0"."0', '"."0', '0"E3"', '0"³"')),
    *((185, code, REFUSED) for code in (";;;", '"400"', '[>100]"n/a";0', "\\-0", "\\(0\\)")),
    *((185, code, REFUSED) for code in ('0" t"', '0" k"', '"max "0', '">"0', "0.0%%", "d-mmm")),
    (0.4, "[h]:mm", REFUSED),
    ("185", ";;;", REFUSED),
    ("185", '0;0;0;"400"', REFUSED),
    (0, "0;-0;;@", REFUSED),
    (True, "General", REFUSED),
    (datetime.time(1, 25), "h:mm", REFUSED),
]
# In ‰.
ROTATIONS = [
    (4.5, '0.0" %"', 45),
    (4.5, "0.0\\%", 45),
    (0.045, "0.0%", 45),
    (0.01125, "0.000%", 11.25),
    (4.5, '0.0"‰"', 4.5),
    (4.5, '0.0" mrad"', 4.5),
    (4.5, '[<1]0.0%;0.0"‰"', 4.5),
    (0.0045, '[<1]0.0%;0.0"‰"', 4.5),
]
SIGNLESS = ["0;0", "0;[Red]0", "0;+0", "[<0]0;0", '[>1000]0" a";0', "[<-500]0;[>500]0;0", "0;"]


def conditional(book, sheet):
    meganewtons = book.add_format({"num_format": '0.0" MN"'})
    small = {"type": "cell", "criteria": "<", "value": 1, "format": meganewtons}
    sheet.write(1, LOAD, 0.4)
    sheet.conditional_format("E2:E3", small)
    sheet.conditional_format("E4", {"type": "formula", "criteria": "=B4>1", "format": meganewtons})
    for cells, style in (("E5", {"num_format": "0.000"}), ("E6", {"bg_color": "#FF0000"})):
        rule = {"type": "formula", "criteria": "=B4>1", "format": book.add_format(style)}
        sheet.conditional_format(cells, rule)
    sheet.write(5, LOAD, 0.4, meganewtons)


def heading(book, sheet):
    sheet.write(0, LOAD, "F_d", book.add_format({"num_format": '@" [MN]"'}))
    sheet.write(1, LOAD, 0.4)
    sheet.write(1, 0, 7, book.add_format({"num_format": '"B"000'}))


def zeros(_, sheet):
    sheet.hide_zero()
    sheet.write_column(0, 6, ["rotation_across_b [‰]", 0, 0])
    sheet.write(2, LOAD, 0)


def styled_column(_, sheet):
    sheet.column_dimensions["E"].number_format = '0.0" MN"'
    sheet["E2"] = 0.4


def styled_row(_, sheet):
    sheet.row_dimensions[2].number_format = '0.0" cm"'


def borrowed(_, sheet):
    sheet["H2"], sheet["E2"] = 0.4, "=H2"
    sheet["H2"].number_format = '0.0" MN"'


BOOKS = {
    "ordinary": formatted([(0, own, code) for code in ORDINARY for own in (1234.56, -1234.56, 0)]),
    "loads": formatted([(LOAD, value, code) for value, code, _ in LOADS]),
    "rotations": formatted([(ROTATION, value, code) for value, code, _ in ROTATIONS]),
    "signless": formatted([(LOAD, -185, code) for code in SIGNLESS]),
    "conditional": workbook(conditional, 5),
    "heading": workbook(heading),
    "zeros": workbook(zeros, 2),
    "column": openpyxl_book(styled_column),
    "row": openpyxl_book(styled_row),
}


def test_ordinary_formats_change_nothing(saved):
    (grid,) = read_sheets(saved["ordinary"], "s")
    found = iter(cell_text(row[0]) for row in grid.rows[1:])
    for code in ORDINARY:
        assert (code, next(found), next(found), next(found)) == (code, "1234.56", "-1234.56", "0")


@pytest.mark.parametrize("decimal", [None, "point", "comma"])
def test_a_cell_is_read_as_shown_or_refused(saved, decimal):
    loads = taken(checked(saved["loads"], decimal=decimal))
    assert [(*own[:2], load) for own, load in zip(LOADS, loads, strict=True)] == LOADS
    rotations = taken(checked(saved["rotations"], decimal=decimal), "rotation_across_a", 0.001)
    assert rotations == [own[2] for own in ROTATIONS]


def test_a_refusal_names_cell_cause_and_remedy():
    (row,) = checked(formatted([(LOAD, 185000, "0.0,")])).rows
    assert row.message == (
        "Row 2, column E (F_d [kN]): the cell holds '185000', and its number format shows it "
        "divided by 1,000, with no unit. "
        "Give it a plain format such as General or 0.00, and type what is meant."
    )


def test_a_negative_must_show_its_sign(saved):
    assert taken(checked(saved["signless"])) == [REFUSED] * len(SIGNLESS)


def test_conditional_formats(saved):
    assert taken(checked(saved["conditional"])) == [REFUSED, 185, REFUSED, 185, 400]


def test_a_conditional_format_in_an_extension():
    extension = """<extLst><ext xmlns:x14="x14" xmlns:xm="xm"><x14:conditionalFormattings>
        <x14:conditionalFormatting><x14:cfRule type="expression"><xm:f>Other!A1</xm:f>
        <x14:dxf><numFmt numFmtId="170" formatCode="0&quot; MN&quot;"/></x14:dxf></x14:cfRule>
        <xm:sqref>E3:E1048576</xm:sqref></x14:conditionalFormatting>
        </x14:conditionalFormattings></ext></extLst></worksheet>"""
    content = edited(
        workbook(lambda *_: None, 2),
        "xl/worksheets/sheet1.xml",
        lambda own: own.replace("</worksheet>", extension),
    )
    assert taken(checked(content)) == [185, REFUSED]


def test_headings_and_marks_are_read_as_shown(saved):
    schedule = checked(saved["heading"])
    assert (taken(schedule), schedule.rows[0].label) == ([400], "B007")


def test_a_hidden_heading_stops_the_run():
    def fill(book, sheet):
        sheet.write(0, 6, "rotation_across_b [‰]", book.add_format({"num_format": ";;;"}))
        sheet.write(1, 6, 30)

    assert codes_of(checked, workbook(fill)) == ["misspelt-column"]


def test_a_hidden_zero_counts_only_where_empty_means_zero(saved):
    assert taken(checked(saved["zeros"])) == [185, REFUSED]


def test_styles_of_columns_and_rows(saved):
    # Excel shows these cells without the style, and LibreOffice saves them with it.
    as_written = saved is BOOKS
    assert taken(checked(saved["column"])) == [REFUSED if as_written else 400]
    assert taken(checked(saved["row"])) == [REFUSED if as_written else "wrong-dimension"]


def test_a_format_that_a_formula_borrows(office):
    (content,) = office.convert({"borrowed": openpyxl_book(borrowed)}, "ods").values()
    assert taken(checked(content)) in ([REFUSED], [400])
