import io
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest
from pypdf import PdfReader

from clausewise.report.blocks import (
    Chapter,
    Contents,
    Grid,
    GridRow,
    Heading,
    Letterhead,
    Link,
    Paragraph,
    Report,
)
from clausewise.report.formats import Limits, font_warnings, typeset
from clausewise.report.writers.pdf import children, fonts, pieces
from tests.support import codes_of, png, problems_of

OFFICE = Letterhead("Office #1 *", png(40, 10), (("Position", "3.10"),), first_page=41)
FRONT = (Heading("Cover", 1), Contents("Inhalt"), Paragraph((Link("see", "two"),)))
REPORT = Report(
    "Project",
    (
        Chapter("Front", "", FRONT),
        Chapter("A", "PASS", (Heading("One", 1), Heading("Detail", new_page=True)), "one"),
        Chapter("B", "FAIL", (Heading("Two", 1),), "two"),
    ),
    "Footer",
)


@pytest.fixture(params=["whole", "in pieces"])
def either_way(request, monkeypatch):
    if request.param == "in pieces":
        monkeypatch.setattr(pieces, "PIECE", 50)


def read(report):
    return PdfReader(io.BytesIO(typeset(report, "pdf")), strict=True)


def texts(reader):
    return [" ".join(page.extract_text().split()) for page in reader.pages]


def linked_pages(reader):
    pages = [page.indirect_reference.idnum for page in reader.pages]
    links = [link.get_object() for link in reader.pages[0]["/Annots"]]
    places = [link["/Dest"] if "/Dest" in link else link["/A"]["/D"] for link in links]
    named = reader.named_destinations
    targets = [named[own].dest_array if isinstance(own, str) else own for own in places]
    return {pages.index(own[0].idnum) for own in targets}


def test_numbers_contents_links_and_bookmarks_run_through(either_way):
    reader = read(REPORT)
    pages = texts(reader)
    assert all(f"Page {number} of 4" in page for number, page in enumerate(pages, 1))
    assert "InhaltOne2Two4" in pages[0].replace(" ", "").replace(".", "")
    assert linked_pages(reader) == {1, 3}
    cover, one, (detail,), two = reader.outline
    marks = [(own.title, reader.get_destination_page_number(own)) for own in (cover, one, two)]
    assert marks == [("Cover", 0), ("One", 1), ("Two", 3)]
    assert reader.get_destination_page_number(detail) == 2


def test_the_letterhead_is_on_every_page_and_moves_the_numbers(either_way):
    reader = read(replace(REPORT, letterhead=OFFICE, language="de", page="Seite {page}"))
    assert reader.root_object["/Lang"] == "de"
    pages = texts(reader)
    assert "One42Two44" in pages[0].replace(" ", "").replace(".", "")
    for number, text in enumerate(pages, 41):
        assert all(own in text for own in (OFFICE.name, "3.10", f"Seite {number}"))


def test_limits_and_threads_change_no_byte(either_way):
    with ThreadPoolExecutor(2) as pool:
        files = set(pool.map(lambda own: typeset(REPORT, "pdf", own), [None, Limits(600, 1500)]))
    assert len(files) == 1


def test_a_table_cut_into_pieces_keeps_every_row_and_its_header(monkeypatch):
    monkeypatch.setattr(pieces, "PIECE", 400)
    names = [f"B{number}x" for number in range(200)]
    grid = Grid(("Support",), "w", tuple(GridRow(((name,),)) for name in names))
    pages = texts(read(Report("T", (Chapter("T", "", (grid,)),), "")))
    assert [word for page in pages for word in page.split() if word in names] == names
    assert all("Support" in page for page in pages)


@pytest.mark.parametrize("limits", [Limits(seconds=0), Limits(megabytes=0)])
def test_a_limit_is_an_error(limits):
    assert codes_of(typeset, REPORT, "pdf", limits) == ["too-large"]


def test_a_child_that_fails_is_an_error(monkeypatch):
    monkeypatch.setattr(children, "_WORKER", "clausewise.no_such_module")
    (problem,) = problems_of(typeset, REPORT, "pdf", Limits())
    assert "ended with status 1" in problem.cause


def test_limits_need_no_resource_module(monkeypatch):
    monkeypatch.setitem(sys.modules, "resource", None)
    assert typeset(REPORT, "pdf", Limits(600, 1500)).startswith(b"%PDF")


@pytest.mark.parametrize("limits", [None, Limits()])
def test_a_damaged_logo_is_named(limits):
    report = replace(REPORT, letterhead=Letterhead(logo=png(40, 10)[:45]))
    assert codes_of(typeset, report, "pdf", limits) == ["unreadable-file"]


@pytest.mark.skipif(not shutil.which("pdfinfo"), reason="needs pdfinfo")
def test_poppler_has_no_complaint(either_way):
    run = subprocess.run(["pdfinfo", "-"], input=typeset(REPORT, "pdf"), capture_output=True)
    assert (run.returncode, run.stderr) == (0, b"")


def test_only_other_scripts_reach_for_the_fonts_of_the_machine():
    assert not fonts.needs_machine_fonts("Größe Łódź σ γ ≤ ∈ ⌊ ‰ ² Мост")
    assert fonts.needs_machine_fonts("支座")


def test_characters_without_a_font_are_named(monkeypatch):
    monkeypatch.setattr(fonts, "needs_machine_fonts", lambda text: False)
    report = replace(REPORT, footer="σ 支座")
    (warning,) = font_warnings(report, "pdf")
    assert warning.severity == "warning"
    assert "座 (U+5EA7) and 支 (U+652F)" in warning.cause
    assert font_warnings(report, "html") == font_warnings(REPORT, "pdf") == []
