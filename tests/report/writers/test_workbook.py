import datetime
import io

import openpyxl
import pytest

from clausewise.report.writers.workbook import Style, Styled, Worksheet, to_xlsx
from clausewise.report.writers.workbook_csv import to_csv


def reopened(*rows, **options):
    return openpyxl.load_workbook(io.BytesIO(to_xlsx([Worksheet("One", rows, **options)])))["One"]


@pytest.mark.parametrize(
    "text", ["=1+1", "{=A1}", "+49 30", "@home", "https://example.org", "007", "<r>a & b</r>"]
)
def test_text_stays_text_in_xlsx(text):
    cell = reopened([text])["A1"]
    assert (cell.value, cell.data_type, cell.hyperlink) == (text, "s", None)


def test_values_keep_their_types_and_styles():
    day, look = datetime.datetime(2026, 3, 2), Style(fill="#112233", number_format="0.0")
    page = reopened([1.5, True, day.date(), None, float("inf"), Styled(2, look)], frozen=(1, 0))
    assert [cell.value for cell in page[1]] == [1.5, True, day, None, "inf", 2]
    assert (page["F1"].fill.fgColor.rgb, page["F1"].number_format) == ("FF112233", "0.0")
    assert page.freeze_panes == "A2"


def test_csv_marks_what_a_spreadsheet_would_calculate():
    cells = ["=1+1", " @a", "-1+2", "+x", "-5", "-0,5", "+1e3", -2.5, 3.0, None, "a;b"]
    written = to_csv([cells], delimiter=";", decimal=",")
    assert written == b"'=1+1;' @a;'-1+2;'+x;-5;-0,5;+1e3;-2,5;3;;\"a;b\"\r\n"


def test_csv_leaves_an_encoding_that_lacks_a_character():
    assert to_csv([["‰"]], encoding="cp1252") == b"\x89\r\n"
    assert to_csv([["σ"]], encoding="cp1252") == "σ\r\n".encode("utf-8-sig")
