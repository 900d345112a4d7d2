"""A report's blocks as the data that the templates read."""

from collections.abc import Iterator
from dataclasses import fields, is_dataclass
from typing import Any

from clausewise.problems import printable
from clausewise.report.blocks import Block, Contents, Grid, GridRow, Heading, Report, Step, Verdict
from clausewise.report.maths.boxes import Box
from clausewise.report.phrases import verdict_words
from clausewise.report.writers.columns import is_small, widest_cells
from clausewise.report.writers.contents import (
    Position,
    first_page,
    heading_id,
    listed_after,
    page_words,
)
from clausewise.report.writers.shallow import shallow
from clausewise.report.writers.titles import heading_line, tied, title_line

Plain = dict[str, Any]


def plain_frame(report: Report) -> Plain:
    """All but the chapters."""
    language, _, region = report.language.replace("-", "_").partition("_")
    return {
        "title": printable(report.title),
        "footer": printable(report.footer),
        "compact": report.compact,
        "letterhead": _plain(report.letterhead) if _shows_letterhead(report) else None,
        "language": language,
        "region": region if len(region) == 2 else None,
        "first_page": first_page(report),
        "page_words": printable(page_words(report)),
    }


def plain_chapters(report: Report) -> Iterator[Plain]:
    """One at a time, to save memory. Links go to numbered ids, so no name has to be valid."""
    ids = [f"chapter:{number}" for number in range(len(report.chapters))]
    everywhere = {printable(own.anchor): id for own, id in zip(report.chapters, ids, strict=True)}
    passing = _words_for_a_pass(report)
    for number, chapter in enumerate(report.chapters):
        blocks = [_block(own, report, (number, place)) for place, own in enumerate(chapter.blocks)]
        anchors = (printable(name) for block in chapter.blocks for name in _anchors(block))
        own = {name: f"in:{number}:{place}" for place, name in enumerate(anchors)}
        named = (item.get("name") or item.get("anchor") for item in items_in(blocks))
        targets = {name: own.get(name) or everywhere.get(name) for name in named if name}
        yield {
            "id": ids[number],
            "running_title": printable(chapter.running_title),
            "running_verdict": printable(chapter.running_verdict),
            "passes": chapter.running_verdict in passing,
            "blocks": blocks,
            "targets": {name: id for name, id in targets.items() if id},
        }


def items_in(data: Any) -> Iterator[Plain]:
    """Every block, row, box and the like, at any depth."""
    waiting = [data]
    while waiting:
        item = waiting.pop()
        if isinstance(item, dict):
            yield item
            waiting.extend(item.values())
        elif isinstance(item, list):
            waiting.extend(item)


def _words_for_a_pass(report: Report) -> set[str]:
    """A chapter has its verdict only in words, which may be of any language."""
    blocks = (block for chapter in report.chapters for block in chapter.blocks)
    stated = {own.words for own in blocks if isinstance(own, Verdict) and own.verdict == "pass"}
    return stated | {verdict_words("pass")}


def _shows_letterhead(report: Report) -> bool:
    own = report.letterhead
    return own is not None and bool(own.name or own.logo or own.facts)


def _anchors(block: Block | None) -> Iterator[str]:
    if isinstance(block, Step):
        yield block.anchor
        yield from _anchors(block.grid)
    elif isinstance(block, Grid):
        yield from (row.anchor for row in block.rows)


def _block(block: Block, report: Report, position: Position) -> Plain:
    plain: Plain = _plain(block)
    if isinstance(block, Heading):
        plain["id"] = heading_id(position)
        plain["line"] = _plain(heading_line(block))
    elif isinstance(block, Step):
        plain["title"] = _plain(tied(block.title))
    elif isinstance(block, Contents):
        plain["entries"] = [
            {"text": printable(entry.text), "id": heading_id(entry.position)}
            for entry in listed_after(report, position)
        ]
    return plain


def _plain(item: Any) -> Any:
    """As JSON holds it, with the name of each class under `is`."""
    if isinstance(item, str):
        return printable(item)
    if isinstance(item, Box):
        return _box(shallow(item))
    if isinstance(item, bytes):
        return list(item)
    if isinstance(item, float):
        return item if abs(item) < 1e9 else 1e9  # only a bar's length; JSON has no infinity
    if is_dataclass(item):
        names = [field.name for field in fields(item)]
    elif hasattr(item, "_fields"):
        names = item._fields
    else:
        return [_plain(part) for part in item] if isinstance(item, tuple | list) else item
    plain = {"is": type(item).__name__} | {name: _plain(getattr(item, name)) for name in names}
    if isinstance(item, Grid):
        plain["header"] = _plain([title_line(title) for title in item.header])
        plain["widest"] = _plain(widest_cells(item))
        plain["small"] = is_small(item.rows)
    elif isinstance(item, GridRow):
        plain["small"] = is_small([item])
    return plain


def _box(box: Box) -> Plain:
    return {
        "is": "Box",
        "kind": box.kind,
        "text": printable(box.text),
        "name": printable(box.name),
        "children": [_box(child) for child in box.children],
    }
