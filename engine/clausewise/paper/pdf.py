"""The text layer of a PDF, with one character for each of pdfium's indices."""

import ctypes
import math
import re
import threading
from collections import Counter
from contextlib import closing
from typing import Any, NamedTuple

from clausewise import limits
from clausewise.paper.model import FILLER, SOFT_HYPHEN, Page
from clausewise.paper.size import require_characters, require_pages
from clausewise.problems import Mistake, Place

# pdfium must never run in two threads at once, even on different documents.
PDFIUM = threading.RLock()

_STAND_INS = {0: " ", 2: SOFT_HYPHEN, 13: " ", 0xFFFE: SOFT_HYPHEN}
_RAISED = str.maketrans("0123456789-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
# A scan may still carry a stamp or a page number as text.
_LEAST_LETTERS_A_PAGE = 25


class _Type(NamedTuple):
    size: float
    bold: bool


def pdf_pages(content: bytes, name: str) -> list[Page]:
    try:
        import pypdfium2
    except ImportError:
        cause = "a paper in PDF needs the pdf extra, which is not installed"
        remedy = 'Run pip install ".[pdf]" in the checkout, or give the paper as text.'
        raise Mistake("missing-extra", cause, remedy, Place(name)) from None
    try:
        with PDFIUM, closing(pypdfium2.PdfDocument(content)) as document:
            pages = _pages(document, pypdfium2.raw, name)
    except pypdfium2.PdfiumError as error:
        if re.search("password|security", str(error), re.IGNORECASE):
            cause, remedy = "the PDF is encrypted", "Save a copy without its password."
        else:
            cause, remedy = "the PDF is damaged, or is no PDF", "Fetch or save it again."
        raise Mistake("unreadable-paper", cause, remedy, Place(name)) from None
    if sum(_letters(page.text) for page in pages) < _LEAST_LETTERS_A_PAGE * len(pages):
        cause = "the PDF has no text to read: it seems to be a scan"
        remedy = "Get the issuer's own PDF, or add a text layer with an OCR program."
        raise Mistake("unreadable-paper", cause, remedy, Place(name))
    return pages


def _pages(document: Any, raw: Any, name: str) -> list[Page]:
    require_pages(len(document), name)
    read: list[tuple[str, dict[int, _Type], bool]] = []
    usage: Counter[_Type] = Counter()
    characters = 0
    for index in range(len(document)):
        limits.seconds_left()
        with closing(document[index]) as page, closing(page.get_textpage()) as layer:
            characters += layer.count_chars()
            require_characters(characters, name)
            letters = _Layer(raw, layer)
            text = letters.text()
            images = page.get_objects(filter=[raw.FPDF_PAGEOBJ_IMAGE])
            is_picture = _letters(text) < _LEAST_LETTERS_A_PAGE and any(True for _ in images)
            read.append((text, letters.line_types(text, usage), is_picture))
    body = max(usage, key=usage.__getitem__, default=_Type(0, False))
    return [Page(text, _prominence(types, body), is_picture) for text, types, is_picture in read]


def _letters(text: str) -> int:
    return sum(map(str.isalpha, text))


def _prominence(types: dict[int, _Type], body: _Type) -> dict[int, float]:
    return {
        start: own.size
        for start, own in types.items()
        if own.size > 1.1 * body.size or (own.bold and not body.bold and own.size >= body.size)
    }


class _Layer:
    def __init__(self, raw: Any, layer: Any) -> None:
        self.raw, self.layer = raw, layer

    def text(self) -> str:
        indices = range(self.layer.count_chars())
        codes = [self.raw.FPDFText_GetUnicode(self.layer, index) for index in indices]
        characters = [_STAND_INS.get(code) or chr(min(code, 0x10FFFF)) for code in codes]
        text = re.sub("[\ud800-\udbff][\udc00-\udfff]", _joined, "".join(characters))
        text = re.sub("[\ud800-\udfff]", "\ufffd", text)
        return self._with_scripts(text)

    def line_types(self, text: str, usage: Counter[_Type]) -> dict[int, _Type]:
        """The type of each line whose first and last letters share one."""
        types = {}
        for line in re.finditer(r"\S(?:[^\n]*\S)?", text):
            letters = [at for at in range(*line.span()) if text[at].isalpha()]
            if letters and (first := self._type(letters[0])) == self._type(letters[-1]):
                types[line.start()] = first
                usage[first] += len(letters)
        return types

    def _with_scripts(self, text: str) -> str:
        """Exponents and indices get their own digits, or 10² would be read as 102."""
        characters = list(text)
        base = None
        for found in re.finditer(r"[-−0-9]|[^-−0-9\s.,\u200b]+", text):
            at = found.start()
            if found[0] not in "-−0123456789" or base is None:
                # An exponent after S with the index 'ideal' stands on the S.
                base = max((found.end() - 1, at), key=self._size)
                continue
            size = self._size(base)
            shift = (self._baseline(at) - self._baseline(base)) / (size or 1)
            if self._size(at) < 0.85 * size and 0.1 < abs(shift) < 0.8:
                characters[at] = text[at].translate(_RAISED if shift > 0 else _LOWERED)
            else:
                base = at
        return "".join(characters)

    def _type(self, index: int) -> _Type:
        font = ctypes.create_string_buffer(128)
        self.raw.FPDFText_GetFontInfo(self.layer, index, font, len(font), None)
        return _Type(round(self._size(index), 1), b"bold" in font.value.lower())

    def _size(self, index: int) -> float:
        # Some writers set all text in size 1, and scale it.
        matrix = self.raw.FS_MATRIX()
        self.raw.FPDFText_GetMatrix(self.layer, index, matrix)
        size: float = self.raw.FPDFText_GetFontSize(self.layer, index)
        return size * math.hypot(matrix.c, matrix.d)

    def _baseline(self, index: int) -> float:
        x, y = ctypes.c_double(), ctypes.c_double()
        self.raw.FPDFText_GetCharOrigin(self.layer, index, x, y)
        return y.value


def _joined(pair: re.Match[str]) -> str:
    return pair[0].encode("utf-16", "surrogatepass").decode("utf-16") + FILLER
