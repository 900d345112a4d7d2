"""One door for papers: PDF, text and Markdown."""

import hashlib
from pathlib import Path

from clausewise import limits
from clausewise.paper.lines import body_lines
from clausewise.paper.model import Page, Paper
from clausewise.paper.pdf import pdf_pages
from clausewise.paper.sections import find_sections
from clausewise.paper.size import require_characters, require_pages
from clausewise.parsing.text import decode, read_bytes
from clausewise.problems import Mistake, Place


def read_paper(path: Path) -> Paper:
    return parse_paper(read_bytes(path, limits.PAPER_BYTES), str(path))


def parse_paper(content: bytes, name: str) -> Paper:
    is_pdf = content.lstrip().startswith(b"%PDF-") or name.lower().endswith(".pdf")
    pages = pdf_pages(content, name) if is_pdf else _text_pages(content, name)
    lines = body_lines(pages, is_pdf)
    texts = tuple(page.text for page in pages)
    digest = hashlib.sha256(content).hexdigest()
    pictures = tuple(number for number, page in enumerate(pages, 1) if page.is_picture)
    return Paper(name, digest, is_pdf, texts, lines, find_sections(lines), pictures)


def _text_pages(content: bytes, name: str) -> list[Page]:
    """A form feed ends a page, as in what pdftotext writes."""
    remedy = "Give the paper as a PDF with a text layer, or as text or Markdown in UTF-8."
    if content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"{\\rtf", b"\x89PNG", b"\xff\xd8")):
        cause = "this is an office file, an archive or a picture"
        raise Mistake("unreadable-paper", cause, remedy, Place(name))
    text = decode(content, name).rstrip()
    if not text:
        raise Mistake("unreadable-paper", "the paper is empty", remedy, Place(name))
    require_characters(len(text), name)
    require_pages(text.count("\f") + 1, name)
    return [Page(page, {}) for page in text.split("\f")]
