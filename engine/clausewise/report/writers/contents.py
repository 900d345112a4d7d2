"""A report's headings, for its contents and its bookmarks."""

from typing import NamedTuple

from clausewise.report.blocks import Heading, Report

Position = tuple[int, int]  # of a chapter, and of a block in it


class Entry(NamedTuple):
    position: Position
    level: int
    text: str


def headings(report: Report) -> list[Entry]:
    return [
        Entry((number, place), block.level, block.text)
        for number, chapter in enumerate(report.chapters)
        for place, block in enumerate(chapter.blocks)
        if isinstance(block, Heading)
    ]


def listed_after(report: Report, position: Position) -> list[Entry]:
    return [own for own in headings(report) if own.level == 1 and own.position > position]


def heading_id(position: Position) -> str:
    # No anchor can give this: the writers number them, or quote their colons.
    return "heading:{}:{}".format(*position)


def page_words(report: Report) -> str:
    """With a place for {page}, and for {pages} unless the report is part of something longer."""
    return report.page_of if first_page(report) == 1 else report.page


def first_page(report: Report) -> int:
    return report.letterhead.first_page if report.letterhead else 1
