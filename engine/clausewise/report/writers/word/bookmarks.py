"""Anchors as bookmarks. Their names are made from positions, since Word allows few names."""

from collections.abc import Iterator
from typing import NamedTuple

from clausewise.report.blocks import Block, Grid, Report, Step


class Targets(NamedTuple):
    """What can be linked to from one chapter."""

    own: dict[str, int]
    chapters: dict[str, int]
    unplaced: set[int]

    def find(self, anchor: str) -> str:
        number = self.own.get(anchor) or self.chapters.get(anchor)
        return name_of(number) if number else ""

    def place(self, anchor: str) -> str:
        """The bookmark, once: one that stood twice would spoil the file."""
        number = self.own.get(anchor, 0)
        if number not in self.unplaced:
            return ""
        self.unplaced.remove(number)
        return bookmark(number)


def targets_by_chapter(report: Report, numbers: Iterator[int]) -> list[Targets]:
    chapters = {chapter.anchor: next(numbers) for chapter in report.chapters if chapter.anchor}
    found = []
    for chapter in report.chapters:
        own = {name: next(numbers) for one in chapter.blocks for name in _anchors(one) if name}
        found.append(Targets(own, chapters, set(own.values())))
    return found


def name_of(number: int) -> str:
    return f"_Ref{number:09}"  # the underscore hides it from the reader's own bookmarks


def start(number: int) -> str:
    return f'<w:bookmarkStart w:id="{number}" w:name="{name_of(number)}"/>'


def end(number: int) -> str:
    return f'<w:bookmarkEnd w:id="{number}"/>'


def bookmark(number: int, content: str = "") -> str:
    return start(number) + content + end(number)


def _anchors(block: Block | None) -> list[str]:
    if isinstance(block, Step):
        return [block.anchor, *_anchors(block.grid)]
    return [row.anchor for row in block.rows] if isinstance(block, Grid) else []
