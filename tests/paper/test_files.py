import hashlib
import io

import pypdf
import pypdfium2
import pytest

from clausewise import limits
from clausewise.paper.files import parse_paper, read_paper
from clausewise.paper.passages import passage
from clausewise.problems import ClausewiseError
from tests.papers import pdf_bytes, write_pdf


def refusal(content, name="paper.pdf"):
    with pytest.raises(ClausewiseError) as caught:
        parse_paper(content, name)
    [problem] = caught.value.problems
    assert problem.place.file == name and problem.remedy
    return problem.code, problem.cause


def test_a_pdf_has_its_name_digest_and_pages(tmp_path):
    path = write_pdf(tmp_path / "base.pdf")
    paper = read_paper(path)
    assert (paper.name, len(paper.pages)) == (str(path), 5)
    assert paper.sha256 == hashlib.sha256(path.read_bytes()).hexdigest()


def test_spans_are_pdfiums_indices_even_after_mathematical_letters():
    paper = parse_paper(pdf_bytes(), "base.pdf")
    [(page, start, end)] = passage(paper, "3.3").spans
    layer = pypdfium2.PdfDocument(pdf_bytes())[page - 1].get_textpage()
    codes = [pypdfium2.raw.FPDFText_GetUnicode(layer, at) for at in range(start, end)]
    text = "".join(map(chr, codes))
    assert text.startswith("3.3 Inclination") and text.endswith("45 ‰.")


def test_exponents_keep_apart_from_their_base():
    text = "".join("".join(parse_paper(pdf_bytes(), "base.pdf").pages).split())
    assert "10⁻⁴" in text and "¹.⁶⁵" in text


def test_a_form_feed_ends_a_page_of_text():
    assert parse_paper(b"One\fTwo\f", "paper.txt").pages == ("One", "Two")


def test_a_scan_is_refused():
    code, cause = refusal(pdf_bytes("#rect(width: 5cm, height: 5cm) Copy 1", page=""))
    assert code == "unreadable-paper" and "scan" in cause


def test_an_encrypted_pdf_is_refused():
    writer, stream = pypdf.PdfWriter(io.BytesIO(pdf_bytes())), io.BytesIO()
    writer.encrypt("secret", algorithm="RC4-128")
    writer.write(stream)
    assert refusal(stream.getvalue()) == ("unreadable-paper", "the PDF is encrypted")


@pytest.mark.parametrize("content", [b"", b"%PDF-1.7 and no more", b"Only words"])
def test_a_damaged_pdf_is_refused(content):
    assert refusal(content) == ("unreadable-paper", "the PDF is damaged, or is no PDF")


@pytest.mark.parametrize("content", [b" \n", b"PK\x03\x04word"])
def test_what_is_no_text_is_refused(content):
    assert refusal(content, "paper.docx")[0] == "unreadable-paper"


@pytest.mark.parametrize("limit", ["PAPER_PAGES", "PAPER_CHARACTERS"])
def test_a_paper_beyond_a_limit_is_refused(monkeypatch, limit):
    monkeypatch.setattr(limits, limit, 2)
    assert refusal(pdf_bytes())[0] == refusal(b"a\fb\fc", "paper.txt")[0] == "too-large"
