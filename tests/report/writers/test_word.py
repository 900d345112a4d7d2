import os
import shutil
import struct
import subprocess
import sys
import time
import zlib
from dataclasses import replace
from io import BytesIO
from pathlib import Path
from zipfile import ZipFile

import docx
import pytest

import clausewise
from clausewise.problems import Mistake
from clausewise.report import blocks
from clausewise.report.blocks import Chapter, Grid, GridRow, Heading, Paragraph, Report, Step
from clausewise.report.calculation.chapters import calculation_report
from clausewise.report.maths.boxes import Box
from clausewise.report.writers.word.document import to_docx

EXAMPLES = Path(__file__).parents[3] / "docs" / "examples"
MARKUP = '</w:t> & "x" { PAGE } {page} ]]>'
X, TWO = Box("symbol", "x"), Box("number", "2")
# The order that the schema demands, of the elements that may be written.
ORDER = {
    "pPr": "pStyle keepNext keepLines pageBreakBefore widowControl numPr pBdr tabs spacing ind jc"
    " outlineLvl sectPr",
    "rPr": "rStyle rFonts b i noProof color w sz szCs bdr shd vertAlign lang",
    "tblPr": "tblStyle tblW tblBorders tblLayout tblCellMar tblLook",
    "tcPr": "tcW tcBorders shd vAlign",
    "sectPr": "headerReference footerReference type pgSz pgMar pgNumType",
    "style": "name basedOn next qFormat pPr rPr tblPr tblStylePr",
}


def report_of(*content, **options):
    return Report("Title", (Chapter("Running", "FAIL", content),), "Footer", **options)


def read(report):
    return docx.Document(BytesIO(to_docx(report)))


def text_of(element):
    return "".join(element.xpath(".//w:t/text() | .//m:t/text()"))


def step_of(formula):
    return Step("x", ("A value",), "2.1", X, (formula,))


def png():
    def chunk(content):
        return (
            struct.pack(">I", len(content) - 4) + content + struct.pack(">I", zlib.crc32(content))
        )

    header = b"IHDR" + struct.pack(">IIBBBBB", 2, 1, 8, 0, 0, 0, 0)
    chunks = (header, b"IDAT" + zlib.compress(bytes(3)), b"IEND")
    return b"\x89PNG\r\n\x1a\n" + b"".join(map(chunk, chunks))


@pytest.fixture(scope="module", params=[False, True], ids=["full", "compact"])
def corbel(request):
    outcome = clausewise.verify(EXAMPLES / "corbel.yaml")._outcome
    report = calculation_report([("corbel", outcome)], detail="full")
    cover = Chapter("Cover", "", (Heading("Cover", 1), blocks.Contents("Inhalt")))
    head = blocks.Letterhead("Büro Müller", png(), (("Projekt", "24-117"),))
    chapters = (cover, *report.chapters)
    return replace(report, chapters=chapters, letterhead=head, compact=request.param)


@pytest.mark.parametrize("text", [MARKUP, "a\x00b\x1b\ud800\uffff"], ids=["markup", "control"])
@pytest.mark.parametrize(
    "make",
    [
        Heading,
        lambda text: Paragraph((text, blocks.Strong(text), blocks.Code(text))),
        lambda text: Paragraph((blocks.Link(text, text), Box("symbol", text))),
        lambda text: blocks.Facts(((text, (text,)),)),
        lambda text: blocks.Verdict("fail", text, text),
        lambda text: blocks.Items(((text,),), ticks=True),
        lambda text: blocks.Signatures((text,), (text, text, text)),
        lambda text: Grid((text,), "w", (GridRow(((text,),), anchor=text, marked=True),)),
        lambda text: Step(text, (text,), text, None, ()),
    ],
)
def test_text_stays_text(make, text):
    body = read(report_of(make(text))).element
    assert (MARKUP if text == MARKUP else "a?b???") in text_of(body)
    assert not body.xpath("//w:instrText")


def test_elements_stand_in_the_order_of_the_schema(corbel):
    document = read(corbel)
    for root in (document.element, document.styles.element, document.sections[0].header._element):
        for name, order in ORDER.items():
            for element in root.xpath(f"//w:{name}"):
                found = [child.tag.rpartition("}")[2] for child in element]
                assert found == sorted(set(found), key=order.split().index)
    assert not document.element.xpath("//w:tc[not(*[last()][self::w:p])]")


def test_every_paragraph_and_table_has_a_style_that_is_defined(corbel):
    document = read(corbel)
    used = document.element.xpath("(//w:pStyle | //w:rStyle | //w:tblStyle)/@w:val")
    assert set(used) <= {style.style_id for style in document.styles}
    assert not document.element.xpath("//w:p[not(w:pPr/w:pStyle)]")
    assert document.paragraphs[0].style.name == "Heading 1"


def test_every_link_has_one_bookmark(corbel):
    body = read(corbel).element
    names = body.xpath("//w:bookmarkStart/@w:name")
    assert len(names) == len(set(names)) == len(body.xpath("//w:bookmarkEnd"))
    assert set() < set(body.xpath("//w:hyperlink/@w:anchor")) <= set(names)


def test_the_contents_list_what_follows(corbel):
    document = read(corbel)
    [entry] = [one._p for one in document.paragraphs if one.style.style_id == "TOC1"]
    assert text_of(entry).startswith("Corbel B3")
    assert entry.xpath(".//w:instrText/text()")[0].startswith(" TOC ")


def test_each_chapter_is_a_section_with_its_own_header(corbel):
    cover, case = read(corbel).sections
    assert (round(case.page_width.mm), round(case.page_height.mm)) == (210, 297)
    assert "PASS" not in text_of(cover.header._element)
    for words in ("Büro Müller", "24-117", "Corbel B3", "PASS"):
        assert words in text_of(case.header._element)
    assert case.header.part.related_parts["logo"].blob == png()


@pytest.mark.parametrize(
    ("first", "shown", "fields"), [(1, "S. 1/1", ["PAGE", "NUMPAGES"]), (41, "S. 41", ["PAGE"])]
)
def test_pages_are_numbered_in_the_words_of_the_report(first, shown, fields):
    words = {"page_of": "S. {page}/{pages}", "page": "S. {page}", "language": "de"}
    document = read(report_of(letterhead=blocks.Letterhead(first_page=first), **words))
    footer = document.sections[0].footer._element
    assert text_of(footer) == f"Footer{shown}"
    assert [one.strip() for one in footer.xpath("//w:instrText/text()")] == fields
    assert document.element.xpath("//w:pgNumType/@w:start") == [str(first)]
    assert document.styles.element.xpath("//w:lang/@w:val") == ["de-DE"]


@pytest.mark.parametrize("verdict", ["pass", "fail", "incomplete", "out_of_scope"])
def test_anything_but_a_pass_is_on_black(verdict):
    content = (blocks.Verdict(verdict, "WORT", ""),)
    document = read(Report("", (Chapter("", "WORT", content),), ""))
    assert bool(document.element.xpath("//w:shd[@w:fill='000000']")) == (verdict != "pass")
    [stamp] = document.sections[0].header._element.xpath("//w:rStyle/@w:val")
    assert stamp == ("StampPass" if verdict == "pass" else "StampOther")


@pytest.mark.parametrize(
    ("utilisation", "filled"), [(-1, 0), (0.5, 20), (float("inf"), 50), (float("nan"), 50)]
)
def test_a_bar_is_to_scale(utilisation, filled):
    body = read(report_of(Paragraph((blocks.Bar(utilisation, "u", True),)))).element
    assert len("".join(body.xpath("//w:r[.//@w:val='BarHolds']/w:t/text()"))) == filled


NESTING = {
    "f": lambda inner: Box("fraction", children=(TWO, inner)),
    "sSub": lambda inner: Box("subscript", children=(TWO, inner)),
    "sSup": lambda inner: Box("power", children=(TWO, inner)),
    "rad": lambda inner: Box("root", children=(inner,)),
    "d": lambda inner: Box(
        "fence", "||", (Box("row", children=(TWO, Box("operator", ";"), inner)),)
    ),
}


@pytest.mark.parametrize("tag", NESTING)
@pytest.mark.parametrize("depth", [1, 100, 400])
def test_a_formula_is_a_native_equation_however_deep(tag, depth):
    formula = Box("number", "7,5")
    for _ in range(depth):
        formula = NESTING[tag](formula)
    body = read(report_of(step_of(formula))).element
    assert body.xpath(f"//m:oMath//m:{tag}")
    assert body.xpath("//m:t[. = '7,5']")


def test_a_decimal_comma_is_not_spaced_as_a_list():
    body = read(report_of(step_of(Box("number", "7,5")))).element
    assert body.xpath("//m:r[m:rPr/m:nor]/m:t[. = '7,5']")


@pytest.mark.parametrize("compact", [False, True])
def test_a_long_formula_is_broken_and_loses_nothing(compact):
    numbers = [str(number) for number in range(70001, 70041)]
    parts = [box for n in numbers for box in (Box("operator", "+"), Box("number", n))]
    formula = Box("fence", "()", (Box("row", children=tuple(parts[1:])),))
    body = read(report_of(step_of(formula), compact=compact)).element
    assert len(body.xpath("//m:oMath")) > 3
    assert "".join(body.xpath("//m:t/text()")).replace("\u200b", "") == f"x=({'+'.join(numbers)})"


def test_a_compact_step_is_one_row():
    [table] = read(report_of(step_of(TWO), step_of(TWO), compact=True)).tables
    rows = [[text_of(cell._tc).strip("\u200b") for cell in row.cells] for row in table.rows]
    assert rows == [["A value", "x=2", "2.1"]] * 2


def long_table(size):
    return report_of(Grid(("A", "B"), "rw", tuple(GridRow((("1",), (X,))) for _ in range(size))))


def many_chapters(size):
    chapters = (Chapter(f"{n}", "", (Heading(f"{n}", 1),), f"{n}") for n in range(size))
    return Report("", tuple(chapters), "")


def test_a_table_repeats_its_header():
    [table] = read(long_table(3)).tables
    assert [bool(row._tr.xpath(".//w:tblHeader")) for row in table.rows] == [True, *[False] * 3]


@pytest.mark.parametrize(("make", "size"), [(long_table, 5000), (many_chapters, 200)])
def test_time_grows_in_line_with_size(make, size):
    def seconds(report):
        start = time.process_time()
        to_docx(report)
        return time.process_time() - start

    small, large = (min(seconds(make(n)) for _ in range(3)) for n in (size // 10, size))
    assert large < 30 * small


def test_the_same_report_gives_the_same_bytes(corbel):
    assert to_docx(corbel) == to_docx(corbel)
    assert {one.date_time[0] for one in ZipFile(BytesIO(to_docx(corbel))).infolist()} == {1980}


@pytest.mark.parametrize("logo", [b"no picture", png()[:20], b"\xff\xd8\xff\xe0\x00\x10JFIF"])
def test_a_damaged_logo_is_refused(logo):
    with pytest.raises(Mistake, match="logo"):
        to_docx(report_of(letterhead=blocks.Letterhead(logo=logo)))


def test_without_the_extra_it_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "docx", None)
    with pytest.raises(Mistake, match="word extra"):
        to_docx(report_of())


def shown_by_libreoffice(report, folder):
    missing = pytest.fail if os.environ.get("CLAUSEWISE_REQUIRE_OFFICE") else pytest.skip
    office = shutil.which("soffice")
    if not office or not shutil.which("pdftotext"):
        missing("needs LibreOffice (soffice) and pdftotext")
    programs = Path(office).resolve().parent
    if not all((programs / name).exists() for name in ("libswlo.so", "libsmlo.so")):
        missing("needs LibreOffice Writer and Math")
    (folder / "report.docx").write_bytes(to_docx(report))
    command = [office, f"-env:UserInstallation={(folder / 'profile').as_uri()}", "--headless"]
    command += ["--convert-to", "pdf", "report.docx"]
    subprocess.run(command, cwd=folder, check=True, capture_output=True, timeout=300)
    return subprocess.check_output(["pdftotext", "report.pdf", "-"], cwd=folder).decode()


@pytest.mark.parametrize("compact", [False, True])
def test_in_a_crowded_table_words_give_way_and_figures_stay_whole(compact, tmp_path):
    figures = ("228,75", "12,125", "6,1795", "118,075", "20,856", "39,548")
    header = ("Auflager", "Typ", "Lastfall", *"abcdef", "Maßgebend", "Ausnutzung", "Ergebnis")
    ends = (blocks.Code("thickness_max"), "0,67", blocks.Strong("ANWENDUNGSBEREICHS"))
    row = GridRow(tuple((own,) for own in ("L1", "T1", "LK1", *figures, *ends)))
    check = GridRow((("word " * 40,), (blocks.Bar(0.74, "0,74", True),), ("1",)))
    grids = (Grid(header, "wllrrrrrrlrl", (row,)), Grid(("a", "b", "Wert"), "wll", (check,)))
    report = report_of(*grids, compact=compact)
    assert {*figures, "0,74", "Wert", "Typ", "Ausnutzung"} <= {
        *shown_by_libreoffice(report, tmp_path).split()
    }


def test_libreoffice_shows_the_equations_the_picture_and_the_page_numbers(corbel, tmp_path):
    text = shown_by_libreoffice(corbel, tmp_path)
    pages = text.split("\f")[:-1]
    for number, page in enumerate(pages, 1):
        assert f"Page {number} of {len(pages)}" in page
        assert "Büro Müller" in page
    assert "19500" in text  # only equations hold it
    assert "b = 150 mm" in text
    assert "¿" not in text  # its mark for an equation that it cannot read
