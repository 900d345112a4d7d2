"""A report as PDF: at once if it is short, and otherwise in pieces that are then joined."""

import json
from collections.abc import Iterable
from itertools import chain, islice
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from clausewise.problems import printable
from clausewise.report.blocks import Report
from clausewise.report.writers.contents import heading_id, headings
from clausewise.report.writers.pdf.children import Children
from clausewise.report.writers.pdf.extra import require_extra
from clausewise.report.writers.pdf.fonts import characters_without_font
from clausewise.report.writers.pdf.limits import Limits
from clausewise.report.writers.pdf.pieces import pieces
from clausewise.report.writers.pdf.plain import Plain, plain_chapters, plain_frame
from clausewise.report.writers.pdf.setting import set_in_type

_OVERLAY_PAGES = 2_000  # set at once


def to_pdf(report: Report, limits: Limits | None = None) -> bytes:
    """The same report gives the same bytes, with `limits` or without: there is no date in it.

    With `limits`, nothing is set in this process.
    """
    require_extra()
    children = Children(limits or Limits())
    frame, parts = plain_frame(report), pieces(plain_chapters(report))
    opening = list(islice(parts, 2))
    whole = frame | {"chapters": opening[0], "whole": True}
    if len(opening) == 1 and limits is None:
        return set_in_type("report", _json(whole), tagged=True)
    with TemporaryDirectory(prefix="clausewise-", ignore_cleanup_errors=True) as folder:
        desk = _Desk(Path(folder), children)
        if len(opening) == 1:
            return desk.run("whole", "report", whole).read_bytes()
        return _in_pieces(report, frame, chain(opening, parts), desk).read_bytes()


def unset_characters(report: Report) -> str:
    """Those for which there is no font, and which show as empty boxes."""
    parts = chain([plain_frame(report)], plain_chapters(report))
    return characters_without_font("".join({own for part in parts for own in set(_json(part))}))


class _Desk:
    """The folder through which work goes to the children and comes back."""

    def __init__(self, folder: Path, children: Children) -> None:
        self.folder, self.children = folder, children

    def run(self, task: str, name: str, data: Plain) -> Path:
        source = self.folder / f"{name}.json"
        source.write_text(_json(data), encoding="utf-8")
        self.children.run(task, source)
        source.unlink()
        return source.with_suffix(".pdf")


def _in_pieces(report: Report, frame: Plain, parts: Iterable[list[Plain]], desk: _Desk) -> Path:
    # The letterhead is in the overlay, so a piece needs only to know that there is one.
    bare: Plain = frame | {"letterhead": {} if frame["letterhead"] else None, "whole": False}
    files, pages = [], 0
    places: dict[str, tuple[int, float]] = {}
    with_contents = {}
    for number, chapters in enumerate(parts):
        files.append(desk.run("piece", f"piece-{number}", bare | {"chapters": chapters}))
        found = json.loads(files[-1].with_suffix(".survey").read_bytes())
        places |= {id: (pages + page, height) for id, (page, height) in found["places"].items()}
        pages += found["pages"]
        if _entries(chapters):
            with_contents[number] = chapters
    # The figures have a column of fixed width, so putting them in moves nothing.
    for number, chapters in with_contents.items():
        for entry in _entries(chapters):
            entry["page"] = places[entry["id"]][0] + frame["first_page"]
        desk.run("piece", f"piece-{number}", bare | {"chapters": chapters})
    overlays = []
    for start in range(0, pages, _OVERLAY_PAGES):
        stretch = {"start": start, "end": min(start + _OVERLAY_PAGES, pages), "pages": pages}
        overlays.append(desk.run("overlay", f"overlay-{start}", frame | stretch))
    plan = {
        "pieces": list(map(str, files)),
        "overlays": list(map(str, overlays)),
        "pages": pages,
        "places": places,
        "bookmarks": [
            (own.level, printable(own.text), heading_id(own.position)) for own in headings(report)
        ],
    } | {key: frame[key] for key in ("title", "language", "first_page")}
    return desk.run("join", "report", plan)


def _entries(chapters: list[Plain]) -> list[Plain]:
    blocks = (block for chapter in chapters for block in chapter["blocks"])
    return [entry for block in blocks for entry in block.get("entries", ())]


def _json(data: Any) -> str:
    return json.dumps(data, ensure_ascii=False)
