"""An office's own heading, from its file."""

from collections.abc import Callable
from pathlib import Path

from clausewise.language import phrase
from clausewise.parsing.documents.document import Document
from clausewise.parsing.documents.files import read_document
from clausewise.parsing.documents.schema import schema_faults
from clausewise.parsing.text import read_bytes
from clausewise.problems import Mistake, Problems, quoted
from clausewise.report.blocks import Letterhead
from clausewise.report.writers.pictures import pixels

LOGO_BYTES = 1_000_000
LOGO_PIXELS = 16_000_000  # a small file can unpack to a vast picture


def read_letterhead(path: Path) -> Letterhead:
    return letterhead_of(
        read_document(path), lambda name: read_bytes(path.parent / name, LOGO_BYTES)
    )


def heading_texts(document: Document) -> dict[str, str]:
    """What a heading states, as it is written."""
    Problems(problem for _, problem in schema_faults(document, "heading")).raise_errors()
    return {key: _text(document, key) for key in document.data if key != "format"}


def letterhead_of(document: Document, read_logo: Callable[[str], bytes]) -> Letterhead:
    """Its labels are in the language at hand."""
    texts = heading_texts(document)
    labels = {"project": phrase("Project no."), "position": phrase("Position")}
    return Letterhead(
        name=texts.get("name", ""),
        logo=_logo(document, read_logo) if "logo" in document.data else b"",
        facts=tuple((label, texts[key]) for key, label in labels.items() if texts.get(key)),
        first_page=int(document.data.get("first_page", 1)),
    )


def _text(document: Document, key: str) -> str:
    value = document.data[key]
    if not isinstance(value, str):
        value = document.text[slice(*document.values[key,])]  # position 3.10 is not 3.1
    return " ".join(value.split())


def _logo(document: Document, read: Callable[[str], bytes]) -> bytes:
    name, place = document.data["logo"], document.place("logo")
    remedy = f"Name a PNG or JPEG file of at most {LOGO_BYTES:,} bytes, by its path from this file."
    try:
        logo = read(name)
    except Mistake as mistake:
        found = mistake.problems[0]
        raise Mistake(found.code, f"logo {quoted(name)}: {found.cause}", remedy, place) from None
    size = pixels(logo)
    if size is None:
        cause = f"logo {quoted(name)} is no PNG or JPEG picture, or a damaged one"
        raise Mistake("unreadable-file", cause, remedy, place)
    if size[0] * size[1] > LOGO_PIXELS:
        cause = f"logo {quoted(name)} has more than the limit of {LOGO_PIXELS:,} pixels"
        raise Mistake("too-large", cause, "Scale it down: it is printed 9 mm high.", place)
    return logo
