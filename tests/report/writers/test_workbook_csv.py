import datetime
import random

import pytest

from clausewise.report.writers.workbook import HEADER, Styled
from clausewise.report.writers.workbook_csv import Lines, encoded

TEXTS = [
    "",
    "B1",
    " =1",
    "-5",
    "-5 kN",
    "@a",
    "+",
    'a"b',
    "a,b",
    "a;b",
    "a\tb",
    "a\nb",
    "a\rb",
    None,
]
FIGURES = [0.0, -0.0, 1.0, 10.05, 1e22, 1.5e-7, 0.1 + 0.2, float("inf"), None]
OTHERS = [1, 1.0, True, "1", datetime.date(2026, 3, 2), Styled("=1", HEADER)]


@pytest.mark.parametrize("delimiter", ",;\t|")
@pytest.mark.parametrize("decimal", ".,")
def test_columns_give_the_lines_that_rows_give(delimiter, decimal):
    draw, lines = random.Random(1), Lines(delimiter, decimal)
    for _ in range(100):
        kinds = (TEXTS, TEXTS, FIGURES, OTHERS, TEXTS + FIGURES)
        columns = [draw.choices(own, k=3) for own in kinds]
        assert lines.of_columns(columns) == list(map(lines.of_row, zip(*columns, strict=True)))


def test_pages_share_one_encoding_and_one_mark():
    pages = [["‰"], [], ["σ"], ["x"]]
    assert encoded(pages, "utf-16") == "‰\r\nσ\r\nx\r\n".encode("utf-16")
    assert encoded(pages, "cp1252") == "‰\r\nσ\r\nx\r\n".encode("utf-8-sig")
