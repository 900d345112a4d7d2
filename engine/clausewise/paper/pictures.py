"""A page of a PDF as a picture, and the places on it that a passage takes."""

import ctypes
import io
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from typing import Any, NamedTuple

from clausewise.paper.model import Span
from clausewise.paper.pdf import PDFIUM
from clausewise.problems import Mistake, Place

_LONGER_SIDE = 2000  # pixels, whatever size the page claims
_GRID = 10_000  # pdfium gives a place on a device in whole numbers

Box = tuple[float, float, float, float]  # left, top, right and bottom, as shares of the page


class Marks(NamedTuple):
    size: tuple[float, float]
    boxes: list[Box]


def page_picture(content: bytes, name: str, number: int) -> bytes:
    """As PNG. Pages count from 1."""
    with _page(content, name, number) as page:
        bitmap = page.render(scale=_LONGER_SIDE / max(page.get_size()), may_draw_forms=False)
        with closing(bitmap):
            picture = bitmap.to_pil().copy()  # the pixels are pdfium's until they are copied
    written = io.BytesIO()
    picture.save(written, "png", compress_level=1)
    return written.getvalue()


def page_marks(content: bytes, name: str, number: int, spans: Iterable[Span]) -> Marks:
    boxes = []
    with _page(content, name, number) as page, closing(page.get_textpage()) as layer:
        for span in (own for own in spans if own.page == number):
            count = layer.count_rects(span.start, span.end - span.start)
            boxes += [_box(page, *layer.get_rect(index)) for index in range(count)]
        return Marks(page.get_size(), _by_line(boxes))


@contextmanager
def _page(content: bytes, name: str, number: int) -> Iterator[Any]:
    try:
        import PIL.Image  # noqa: F401 (pypdfium2 would miss it only after the drawing)
        import pypdfium2
    except ImportError:
        cause = "the page of a PDF needs the pdf extra, which is not installed"
        remedy = 'Run pip install ".[pdf]" in the checkout.'
        raise Mistake("missing-extra", cause, remedy, Place(name)) from None
    try:
        with (
            PDFIUM,
            closing(pypdfium2.PdfDocument(content)) as document,
            closing(document[number - 1]) as page,
        ):
            yield page
    except pypdfium2.PdfiumError:
        cause, remedy = f"page {number} cannot be drawn", "Fetch or save the PDF again."
        raise Mistake("unreadable-paper", cause, remedy, Place(name)) from None


def _box(page: Any, left: float, bottom: float, right: float, top: float) -> Box:
    """pdfium allows for a page that is turned or cropped."""
    import pypdfium2

    corners = []
    for corner in ((left, bottom), (right, top)):
        x, y = ctypes.c_int(), ctypes.c_int()
        pypdfium2.raw.FPDF_PageToDevice(page, 0, 0, _GRID, _GRID, 0, *corner, x, y)
        corners.append((x.value / _GRID, y.value / _GRID))
    across, down = map(sorted, zip(*corners, strict=True))
    return across[0], down[0], across[1], down[1]


def _by_line(boxes: list[Box]) -> list[Box]:
    """A formula comes as a box for each symbol, and reads better under one mark."""
    lines: list[Box] = []
    for left, top, right, bottom in boxes:
        if lines and top < lines[-1][3] and lines[-1][1] < bottom:
            last = lines.pop()
            left, top = min(left, last[0]), min(top, last[1])
            right, bottom = max(right, last[2]), max(bottom, last[3])
        lines.append((left, top, right, bottom))
    return lines
