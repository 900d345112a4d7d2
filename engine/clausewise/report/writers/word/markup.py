"""The small elements of WordprocessingML.

They are written as strings, since python-docx's objects take quadratic time over a long table.
Children stand in the order of the schema, on which Word insists.
"""

import re
from html import escape

from clausewise.problems import printable

# Lengths are in twentieths of a point.
PAGE_WIDTH, PAGE_HEIGHT, MARGIN = 11906, 16838, 1134
ROOM = PAGE_WIDTH - 2 * MARGIN
DRAWING_UNITS = 635  # in one of those
NO_WIDTH = "\u200b"

_NOT_IN_XML = re.compile("[\ud800-\udfff\ufffe\uffff]")
_OPEN_XML = "http://schemas.openxmlformats.org"
_NAMESPACES = {
    "w": f"{_OPEN_XML}/wordprocessingml/2006/main",
    "m": f"{_OPEN_XML}/officeDocument/2006/math",
    "r": f"{_OPEN_XML}/officeDocument/2006/relationships",
    "a": f"{_OPEN_XML}/drawingml/2006/main",
    "wp": f"{_OPEN_XML}/drawingml/2006/wordprocessingDrawing",
    "pic": f"{_OPEN_XML}/drawingml/2006/picture",
    "mc": f"{_OPEN_XML}/markup-compatibility/2006",
    "wpg": "http://schemas.microsoft.com/office/word/2010/wordprocessingGroup",
    "wps": "http://schemas.microsoft.com/office/word/2010/wordprocessingShape",
}


def part(root: str, content: str) -> bytes:
    names = "".join(f' xmlns:{prefix}="{name}"' for prefix, name in _NAMESPACES.items())
    declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
    return f"{declaration}<w:{root}{names}>{content}</w:{root}>".encode()


def escaped(text: str) -> str:
    return escape(_NOT_IN_XML.sub("?", printable(text)).replace("\n", " "))


def setting(name: str, value: object) -> str:
    return f'<w:{name} w:val="{value}"/>'


def shading(colour: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{colour}"/>'


def borders(*sides: str, eighths: int, colour: str = "000000", gap: int = 0) -> str:
    look = f'w:val="single" w:sz="{eighths}" w:space="{gap}" w:color="{colour}"'
    return "".join(f"<w:{side} {look}/>" for side in sides)


def run(text: str, style: str = "") -> str:
    if not text:
        return ""
    look = f"<w:rPr>{setting('rStyle', style)}</w:rPr>" if style else ""
    lines = (f'<w:t xml:space="preserve">{escaped(line)}</w:t>' for line in text.split("\n"))
    return f"<w:r>{look}{'<w:br/>'.join(lines)}</w:r>"


def paragraph(style: str, content: str = "", look: str = "") -> str:
    return f"<w:p><w:pPr>{setting('pStyle', style)}{look}</w:pPr>{content}</w:p>"


TAB = "<w:r><w:tab/></w:r>"
KEEP_WITH_NEXT = "<w:keepNext/>"
FIELD_END = '<w:r><w:fldChar w:fldCharType="end"/></w:r>'
# Two tables with nothing between them would be joined, and a cell must end in a paragraph.
GAP = paragraph("TableGap")


def field_start(instruction: str) -> str:
    return (
        '<w:r><w:fldChar w:fldCharType="begin"/></w:r>'
        f'<w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>'
        '<w:r><w:fldChar w:fldCharType="separate"/></w:r>'
    )


def field(instruction: str, shown: str) -> str:
    return field_start(instruction) + run(shown) + FIELD_END


def hyperlink(bookmark: str, content: str) -> str:
    return f'<w:hyperlink w:anchor="{bookmark}">{content}</w:hyperlink>'


def drawing(number: int, size: tuple[int, int], description: str, kind: str, content: str) -> str:
    """`kind` is the prefix of the namespace that `content` is in."""
    return (
        '<w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0">'
        f'<wp:extent cx="{size[0]}" cy="{size[1]}"/>'
        f'<wp:docPr id="{number}" name="{number}" descr="{escaped(description)}"/>'
        f'<a:graphic><a:graphicData uri="{_NAMESPACES[kind]}">{content}</a:graphicData>'
        "</a:graphic></wp:inline></w:drawing>"
    )


def cell(width: int, content: str, look: str = "") -> str:
    return f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{look}</w:tcPr>{content}</w:tc>'


def table_row(cells: list[str], look: str = "<w:cantSplit/>") -> str:
    return f"<w:tr><w:trPr>{look}</w:trPr>{''.join(cells)}</w:tr>"


def table(style: str, widths: list[int], rows: list[str], header: bool = False) -> str:
    if not rows:
        return ""
    columns = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    return (
        f'<w:tbl><w:tblPr>{setting("tblStyle", style)}<w:tblW w:w="{sum(widths)}" w:type="dxa"/>'
        f'<w:tblLayout w:type="fixed"/><w:tblLook w:val="{"0620" if header else "0600"}"/>'
        f"</w:tblPr><w:tblGrid>{columns}</w:tblGrid>{''.join(rows)}</w:tbl>{GAP}"
    )
