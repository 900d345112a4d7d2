import re
import shutil
import subprocess
import sys

import pytest

from clausewise.report import blocks
from clausewise.report.blocks import Chapter, Grid, GridRow, Heading, Paragraph, Report, Step
from clausewise.report.maths.boxes import Box
from clausewise.report.writers.pdf.document import to_pdf
from tests.support import problems_of

MARKUP = '#panic("x") *b* _i_ $x$ @ref <l> ] // \\ `r`'
RIGHT_MARGIN = 190 / 25.4 * 72
needs_poppler = pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs pdftotext")


def report_of(*content, title="Corbel"):
    return Report(title, (Chapter(title, "FAIL", content),), "Footer")


def text_of(report, *options):
    command = ["pdftotext", *options, "-", "-"]
    return subprocess.run(command, input=to_pdf(report), capture_output=True).stdout.decode()


def summed(numbers):
    parts = [box for n in numbers for box in (Box("operator", "+"), Box("number", n))]
    return Box("row", children=tuple(parts[1:]))


def step_of(formula):
    return Step("x", ("A value",), "2.1", Box("symbol", "x", name="x"), (formula,))


@needs_poppler
@pytest.mark.parametrize(
    "block",
    [
        Heading(MARKUP),
        Paragraph((MARKUP,)),
        Paragraph((blocks.Strong(MARKUP),)),
        Paragraph((blocks.Code(MARKUP),)),
        Paragraph((blocks.Link(MARKUP, MARKUP),)),
        Paragraph((Box("word", MARKUP),)),
        blocks.Facts((("Title", (MARKUP,)),)),
        blocks.Verdict("fail", "FAIL", MARKUP),
        blocks.Items(((MARKUP,),), ticks=True),
        Grid(("Title",), "w", (GridRow(((MARKUP,),), anchor=MARKUP, marked=True),)),
        Step(MARKUP, (MARKUP,), "1", None, ()),
    ],
)
def test_markup_stays_text(block):
    assert MARKUP.replace(" ", "") in "".join(text_of(report_of(block), "-raw").split())


@needs_poppler
def test_every_page_has_the_case_the_verdict_and_its_number():
    report = report_of(Heading("One"), Heading("Two", new_page=True), title=MARKUP)
    pages = text_of(report, "-layout").split("\f")[:-1]
    assert len(pages) == 2
    for number, page in enumerate(pages, 1):
        assert MARKUP in page
        assert "FAIL" in page
        assert f"Page {number} of 2" in page


NUMBERS = [str(number) for number in range(70001, 70041)]


@needs_poppler
@pytest.mark.parametrize(
    "block",
    [
        step_of(summed(NUMBERS)),
        step_of(Box("fraction", children=(summed(NUMBERS), Box("number", "2")))),
        step_of(
            Box("power", children=(Box("fence", "()", (summed(NUMBERS),)), Box("number", "2")))
        ),
        Grid(("a",) * 40, "r" * 40, (GridRow(tuple((number,) for number in NUMBERS)),)),
        Grid(("a", "b"), "lw", (GridRow((("x",), (summed(NUMBERS),))),)),
        Paragraph(("".join(NUMBERS),)),
    ],
)
def test_what_is_too_wide_is_made_to_fit(block):
    page = text_of(report_of(block), "-bbox")
    words = re.findall(r'xMax="([\d.]+)"[^>]*>([^<]*)</word>', page)
    assert max(float(right) for right, _ in words) <= RIGHT_MARGIN + 2
    assert all(number in "".join(word for _, word in words) for number in NUMBERS)


def test_the_same_report_gives_the_same_a4_file_with_links_and_no_date():
    report = report_of(
        step_of(Box("number", "1")), blocks.Signatures(("Checked",), ("a", "b", "c"))
    )
    pdf = to_pdf(report)
    assert pdf == to_pdf(report)
    assert re.search(rb"/MediaBox ?\[0 0 595\.\d+ 841\.\d+\]", pdf)
    assert re.search(rb"/Subtype ?/Link", pdf)
    assert b"CreationDate" not in pdf


def test_without_the_extra_the_remedy_is_one_line(monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    (problem,) = problems_of(to_pdf, report_of())
    assert problem.code == "missing-extra"
    assert problem.remedy == 'Run pip install ".[pdf]" in the checkout.'


def at_every_height(*content):
    """The pages, with `content` a line lower in each chapter, until it has crossed the foot."""
    chapters = (Chapter("", "", (*[Paragraph(("x",))] * n, *content)) for n in range(30, 50))
    pages = text_of(Report("", tuple(chapters), "")).split("\f")[:-1]
    assert 20 < len(pages) < 40
    return pages


@needs_poppler
@pytest.mark.parametrize(
    "content",
    [
        (Paragraph(("first",)), blocks.Items((("last",),))),
        (Grid(("a",), "w", tuple(GridRow(((own,),)) for own in ("first", "b", "last"))),),
        (
            Grid(
                ("a",), "w", (*[GridRow((("b",),))] * 6, GridRow(((f"first {'word ' * 90}last",),)))
            ),
        ),
    ],
    ids=["a list and its lead", "a small table", "a row"],
)
def test_the_end_of_a_page_does_not_part_what_belongs_together(content):
    assert all(("first" in page) == ("last" in page) for page in at_every_height(*content))


@needs_poppler
def test_a_row_higher_than_a_page_runs_on():
    names = [f"S{number}" for number in range(3000)]
    text = text_of(report_of(Grid(("a", "b"), "ww", (GridRow(((" ".join(names),), ("x",))),))))
    assert {*names} <= {*text.split()}
