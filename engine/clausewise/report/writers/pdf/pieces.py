"""Chapters in pieces that are small enough to set, as Typst keeps all it sets in memory."""

from collections.abc import Iterable, Iterator
from typing import Any

from clausewise.report.writers.pdf.plain import Plain

PIECE = 14_000  # in units of about 50 kB, which is what one box of a formula takes
_LISTS = {"Grid": "rows", "Items": "lines", "Facts": "items", "Contents": "entries"}
_WEIGHTS = {"Box": 1, "Strong": 1, "Code": 1, "Link": 1, "GridRow": 2, "Bar": 2, "Step": 12}
_CHAPTER = 20
_CHARACTERS = 40  # of text, to a unit


def pieces(chapters: Iterable[Plain]) -> Iterator[list[Plain]]:
    """A piece starts a page, so a chapter is cut only if it is too much for one piece."""
    parts = (part for chapter in chapters for part in _parts(chapter))
    return _bundled(parts)


def _parts(chapter: Plain) -> Iterator[Plain]:
    blocks = (part for block in chapter["blocks"] for part in _cut(block))
    for number, own in enumerate(_bundled(blocks)):
        yield chapter | {"blocks": own, "id": None if number else chapter["id"]}


def _cut(block: Plain) -> Iterator[Plain]:
    key = _LISTS.get(block["is"])
    if key is None:
        yield block
        return
    # Less than a piece, so that what leads up to a long table can stay on its first page.
    for own in _bundled(block[key], PIECE * 4 // 5):
        yield block | {key: own}


def _bundled(items: Iterable[Any], most: int | None = None) -> Iterator[list[Any]]:
    bundle: list[Any] = []
    total = 0
    for item in items:
        weight = _weight(item)
        if bundle and total + weight > (most or PIECE):
            # A heading goes with what it heads.
            heads = len(bundle) > 1 and isinstance(item, dict) and bundle[-1].get("is") == "Heading"
            carried = [bundle.pop()] if heads else []
            yield bundle
            bundle, total = carried, 0
        bundle.append(item)
        total += weight
    yield bundle


def _weight(item: Any) -> int:
    if isinstance(item, str):
        return len(item) // _CHARACTERS
    if isinstance(item, list):
        return sum(map(_weight, item)) + sum(isinstance(own, str) for own in item)
    if not isinstance(item, dict):
        return 0
    own = _CHAPTER if "blocks" in item else _WEIGHTS.get(item.get("is", ""), 4)
    return own + sum(_weight(value) for key, value in item.items() if key != "targets")
