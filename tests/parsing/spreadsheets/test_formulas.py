import datetime

import pytest
from openpyxl.utils.datetime import CALENDAR_MAC_1904
from openpyxl.worksheet.formula import ArrayFormula

from tests.parsing.spreadsheets.books import (
    CORBEL,
    LOAD,
    REFUSED,
    edited,
    openpyxl_book,
    taken,
    workbook,
)
from tests.schedule.schedules import checked
from tests.support import codes_of

ACROSS_B = "rotation_across_b [‰]"


def never_calculated(mode):
    def fill(book, sheet):
        book.set_calc_mode(mode)
        sheet.write_formula(1, LOAD, "=1.35*200+1.5*100")
        sheet.write_array_formula("E3:E4", "{=B3:B4*4}")
        sheet.write_formula(4, LOAD, "=180+5", None, 185)

    return workbook(fill, 4)


def without_results(_, sheet):
    for _ in range(3):
        sheet.append(CORBEL)
    sheet["G1"], sheet["G2"], sheet["G3"] = ACROSS_B, "=1-1", '=IF(1=1,"",3)'
    sheet["G4"] = ArrayFormula("G4:G5", '=IF(B4:B5>0,"",3)')


@pytest.mark.parametrize("mode", ["auto", "manual", "auto_except_tables"])
def test_a_placeholder_is_no_result(mode):
    assert taken(checked(never_calculated(mode))) == [REFUSED, REFUSED, REFUSED, 185]


def test_no_result_is_not_an_empty_cell():
    assert taken(checked(openpyxl_book(without_results))) == [REFUSED] * 4


@pytest.mark.parametrize("kind", ["xlsx", "ods"])
def test_zero_and_empty_text_from_libreoffice(office, kind):
    (content,) = office.convert({"book": openpyxl_book(without_results)}, kind).values()
    schedule = checked(content)
    assert taken(schedule) == [185] * 4
    assert [row.case.inputs.get("rotation_across_b") for row in schedule.rows] == [0, *[None] * 3]
    if kind == "ods":
        library = edited(content, "meta.xml", lambda own: own.replace("LibreOffice", "ODFPY"))
        assert taken(checked(library)) == [REFUSED] * 4


def test_a_zero_from_excel_in_manual_mode():
    def fill(book, sheet):
        book.set_calc_mode("manual")
        sheet.write_column(0, 6, [ACROSS_B, "=1-1"])

    chain = '<calcChain><c r="G2" i="1"/></calcChain>'
    assert taken(checked(workbook(fill))) == [REFUSED]
    assert taken(checked(edited(workbook(fill), "xl/calcChain.xml", lambda _: chain))) == [185]


def test_a_heading_without_a_result_stops_the_run():
    content = workbook(lambda _, sheet: sheet.write_column(0, 6, [f'="{ACROSS_B}"', 30]))
    assert codes_of(checked, content) == [REFUSED]


@pytest.mark.parametrize("error", ["#DIV/0!", "#N/A", "#SPILL!", "#CALC!"])
def test_error_values(error):
    content = edited(
        workbook(lambda _, sheet: sheet.write_formula(1, LOAD, "=A9", None, "#REF!"), 2),
        "xl/worksheets/sheet1.xml",
        lambda own: own.replace("#REF!", error),
    )
    schedule = checked(content)
    assert taken(schedule) == [REFUSED, 185]
    assert error in schedule.rows[0].message


def test_dates_counted_from_1904():
    day = datetime.date(2026, 1, 5)

    def by_openpyxl(book, sheet):
        book.epoch, sheet["G1"], sheet["G2"] = CALENDAR_MAC_1904, "date", day

    def by_xlsxwriter(book, sheet):
        sheet.write(0, 6, "date")
        sheet.write_datetime(1, 6, day, book.add_format({"num_format": "dd.mm.yyyy"}))

    # Excel adds a second element of the same name, which says nothing of dates.
    extension = '<extLst><ext xmlns:x15="x15"><x15:workbookPr chartTrackingRefBase="1"/></ext>'
    written = workbook(by_xlsxwriter, date_1904=True)
    as_excel = edited(
        written,
        "xl/workbook.xml",
        lambda own: own.replace("</workbook>", f"{extension}</extLst></workbook>"),
    )
    for content in (openpyxl_book(by_openpyxl), written, as_excel):
        assert checked(content).rows[0].evaluator.standing.date == day
