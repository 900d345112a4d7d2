"""The blocks of each chapter."""

from collections.abc import Iterator
from itertools import groupby, pairwise

from clausewise.report import blocks
from clausewise.report.blocks import Block, Heading, Report, Step
from clausewise.report.writers.titles import heading_line
from clausewise.report.writers.word import bookmarks, markup
from clausewise.report.writers.word.bookmarks import Targets
from clausewise.report.writers.word.grids import CENTRED, PADDING, grid_table
from clausewise.report.writers.word.inlines import inlines
from clausewise.report.writers.word.markup import ROOM, cell, paragraph, run, table, table_row
from clausewise.report.writers.word.pictures import picture_run
from clausewise.report.writers.word.steps import steps_table

_LABEL, _VERDICT_LETTER = 1640, 290


class Body:
    """Sets the chapters once, in their order. `numbers` tell bookmarks and drawings apart."""

    def __init__(self, report: Report, numbers: Iterator[int]) -> None:
        self.report, self.numbers = report, numbers
        self.titles = [
            (block.text, next(numbers))
            for chapter in report.chapters
            for block in chapter.blocks
            if isinstance(block, Heading) and block.level == 1
        ]
        self.titles_set = 0
        self.listed_ranges: list[int] = []

    def chapters(self) -> Iterator[str]:
        all_targets = bookmarks.targets_by_chapter(self.report, self.numbers)
        placed = {""}
        for chapter, targets in zip(self.report.chapters, all_targets, strict=True):
            parts = []
            if chapter.anchor not in placed:
                placed.add(chapter.anchor)
                parts.append(bookmarks.bookmark(targets.chapters[chapter.anchor]))
            for are_steps, group in groupby(chapter.blocks, lambda one: isinstance(one, Step)):
                if are_steps:
                    steps = [step for step in group if isinstance(step, Step)]
                    parts.append(steps_table(steps, targets, self.report.compact))
                else:
                    pairs = pairwise([*group, None])
                    parts += [self._block(own, targets, then) for own, then in pairs if own]
            yield "".join(parts)

    def ending(self) -> str:
        return "".join(map(bookmarks.end, self.listed_ranges))

    def _block(self, block: Block, targets: Targets, following: Block | None) -> str:
        match block:
            case Heading():
                return self._heading(block, targets)
            case blocks.Paragraph():
                style = "SmallText" if block.small else "BodyText"
                keep = markup.KEEP_WITH_NEXT * isinstance(following, blocks.Items)
                return paragraph(style, inlines(block.line, targets, ROOM), keep)
            case blocks.Items():
                style = "ListTick" if block.ticks else "ListBullet"
                # Signatures follow a list to tick, and must not have a page to themselves.
                kept = len(block.lines) if block.ticks else 0
                return "".join(
                    paragraph(
                        style,
                        inlines(line, targets, ROOM - 340),
                        markup.KEEP_WITH_NEXT * (number == kept),
                    )
                    for number, line in enumerate(block.lines, 1)
                )
            case blocks.Picture():
                picture = paragraph("Picture", picture_run(block, self.numbers))
                return picture + paragraph("Caption", run(block.caption))
            case blocks.Facts():
                return _facts(block, targets)
            case blocks.Verdict():
                return _verdict(block)
            case blocks.Grid():
                return grid_table(block, targets, ROOM, self.report.compact)
            case blocks.Signatures():
                return _signatures(block, self.report.compact)
            case blocks.Contents():
                return self._contents(block)
        raise TypeError(f"no way to set {type(block).__name__}")

    def _heading(self, heading: Heading, targets: Targets) -> str:
        content = inlines(heading_line(heading), targets, ROOM)
        if heading.level == 1:
            content = bookmarks.bookmark(self.titles[self.titles_set][1], content)
            self.titles_set += 1
        style = f"Heading{min(heading.level, 4)}"
        return paragraph(style, content, "<w:pageBreakBefore/>" * heading.new_page)

    def _contents(self, contents: blocks.Contents) -> str:
        title = paragraph("TOCHeading", run(contents.title))
        entries = []
        for text, number in self.titles[self.titles_set :]:
            name = bookmarks.name_of(number)
            # Only the word processor knows the page, and a dash is better than a guess.
            page = markup.field(f"PAGEREF {name} \\h", "–")
            entries.append(markup.hyperlink(name, run(text) + markup.TAB + page))
        if not entries:
            return title
        # The range keeps an update from listing the headings that come before.
        following = next(self.numbers)
        self.listed_ranges.append(following)
        instruction = f'TOC \\o "1-1" \\h \\z \\b {bookmarks.name_of(following)}'
        entries[0] = markup.field_start(instruction) + entries[0]
        listed = "".join(paragraph("TOC1", entry) for entry in entries)
        return title + listed + paragraph("TableGap", markup.FIELD_END + bookmarks.start(following))


def _facts(facts: blocks.Facts, targets: Targets) -> str:
    room = ROOM - _LABEL
    rows = [
        table_row(
            [
                cell(_LABEL, paragraph("Fact", run(label, "Strong"))),
                cell(room, paragraph("Fact", inlines(value, targets, room - PADDING))),
            ],
            look="",
        )
        for label, value in facts.items
    ]
    return table("Facts", [_LABEL, room], rows)


def _verdict(verdict: blocks.Verdict) -> str:
    # The type has the automatic colour, so it stays legible if an office drops the black.
    passes = verdict.verdict == "pass"
    look = ("" if passes else markup.shading("000000")) + CENTRED
    first = min(len(verdict.words) * _VERDICT_LETTER + 400, ROOM // 2)
    cells = [
        cell(first, paragraph("Verdict", run(verdict.words)), look),
        cell(ROOM - first, paragraph("VerdictDetail", run(verdict.detail)), look),
    ]
    return table("VerdictBox", [first, ROOM - first], [table_row(cells)])


def _signatures(signatures: blocks.Signatures, compact: bool) -> str:
    """In a compact report the roles stand side by side."""
    across = len(signatures.roles) if compact else 1
    widths = [own // across for own in (2338, 2800, 1700, 2800)]
    height = f'<w:cantSplit/><w:trHeight w:val="{560 if compact else 740}"/>'
    rows: list[list[str]] = []
    for number, role in enumerate(signatures.roles, 1):
        keep = markup.KEEP_WITH_NEXT * (not compact and number < len(signatures.roles))
        cells = [cell(widths[0], paragraph("Fact", run(role, "Strong"), keep), CENTRED)]
        for width, words in zip(widths[1:], signatures.fields, strict=True):
            cells.append(cell(width, paragraph("Clause", run(words), keep)))
        rows.append(cells)
    if compact:
        rows = [[own for cells in rows for own in cells]]
    return paragraph("TableGap", look=markup.KEEP_WITH_NEXT) + table(
        "Signatures", widths * across, [table_row(own, height) for own in rows]
    )
