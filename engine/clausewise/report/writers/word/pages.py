"""What stands on every page, and the page itself."""

import re
from typing import NamedTuple

from clausewise.report.blocks import Chapter, Letterhead, Report, Strong, Verdict
from clausewise.report.writers.word import markup
from clausewise.report.writers.word.grids import CENTRED, PADDING, natural_width
from clausewise.report.writers.word.markup import MARGIN, ROOM, TAB, cell, paragraph, run

LOGO, FOOTER = "logo", "footer"  # the names of their relationships
_LOGO_WIDTH, _LOGO_HEIGHT = 1360, 510  # 24 mm by 9 mm, as in the other formats


class Logo(NamedTuple):
    """Its size in pixels."""

    width: int
    height: int


def passing_words(report: Report) -> set[str]:
    """A running verdict is only words, in any language. The verdict blocks tell which pass."""
    blocks = (block for chapter in report.chapters for block in chapter.blocks)
    return {one.words for one in blocks if isinstance(one, Verdict) and one.verdict == "pass"}


def header_part(
    chapter: Chapter, passes: bool, head: Letterhead, logo: Logo | None, number: int
) -> bytes:
    words = chapter.running_verdict
    style = "StampPass" if passes else "StampOther"
    stamp = run(f"\u00a0{words}\u00a0".replace(" ", "\u00a0"), style) if words else ""
    running = paragraph("Header", run(_shortened(chapter.running_title, 180)) + TAB + stamp)
    return markup.part("hdr", _letterhead(head, logo, number) + running)


def footer_part(report: Report, first_page: int) -> bytes:
    fields = {
        "{page}": markup.field("PAGE", str(first_page)),
        "{pages}": markup.field("NUMPAGES", "1"),
    }
    pieces = re.split(r"(\{pages?\})", report.page_of if first_page == 1 else report.page)
    page = "".join(fields.get(piece) or run(piece) for piece in pieces)
    return markup.part("ftr", paragraph("Footer", run(_shortened(report.footer, 300)) + TAB + page))


def section(header: str, first_page: int | None) -> str:
    """A section without a first page counts on."""
    return (
        f'<w:sectPr><w:headerReference w:type="default" r:id="{header}"/>'
        f'<w:footerReference w:type="default" r:id="{FOOTER}"/><w:type w:val="nextPage"/>'
        f'<w:pgSz w:w="{markup.PAGE_WIDTH}" w:h="{markup.PAGE_HEIGHT}"/>'
        f'<w:pgMar w:top="1300" w:right="{MARGIN}" w:bottom="1200" w:left="{MARGIN}"'
        ' w:header="680" w:footer="620" w:gutter="0"/>'
        + ("" if first_page is None else f'<w:pgNumType w:start="{first_page}"/>')
        + "</w:sectPr>"
    )


def _letterhead(head: Letterhead, logo: Logo | None, number: int) -> str:
    if not (head.name or head.facts or logo):
        return ""
    columns = []
    if logo:
        scale = min(_LOGO_WIDTH / logo.width, _LOGO_HEIGHT / logo.height)
        width, height = (max(round(side * scale), 1) for side in logo)
        columns.append((width + 200, paragraph("Fact", _logo(width, height, head.name, number))))
    rest = ROOM - sum(width for width, _ in columns)
    longest = max((natural_width(Strong(f"{key}: {own}")) for key, own in head.facts), default=0)
    right = min(int(longest) + 2 * PADDING, rest // 2)
    facts = "".join(
        paragraph("LetterheadFact", run(f"{label}: ") + run(value, "Strong"))
        for label, value in head.facts
    )
    columns += [
        (rest - right, paragraph("LetterheadName", run(head.name))),
        (right, facts or markup.GAP),
    ]
    cells = [cell(width, content, CENTRED) for width, content in columns]
    return markup.table("Facts", [width for width, _ in columns], [markup.table_row(cells)])


def _logo(width: int, height: int, name: str, number: int) -> str:
    size = (width * markup.DRAWING_UNITS, height * markup.DRAWING_UNITS)
    picture = (
        f'<pic:pic><pic:nvPicPr><pic:cNvPr id="{number}" name="{number}"/><pic:cNvPicPr/>'
        f'</pic:nvPicPr><pic:blipFill><a:blip r:embed="{LOGO}"/><a:stretch><a:fillRect/>'
        '</a:stretch></pic:blipFill><pic:spPr><a:xfrm><a:off x="0" y="0"/>'
        f'<a:ext cx="{size[0]}" cy="{size[1]}"/></a:xfrm>'
        '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic>'
    )
    return f"<w:r>{markup.drawing(number, size, name, 'pic', picture)}</w:r>"


def _shortened(text: str, most: int) -> str:
    text = text.replace("\n", " ")
    return text if len(text) <= most else text[:most] + "…"
