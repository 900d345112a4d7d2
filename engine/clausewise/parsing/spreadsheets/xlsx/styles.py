"""The styles of an XLSX workbook, by the numbers with which cells and rules name them."""

from functools import cache
from xml.etree.ElementTree import Element

from clausewise.parsing.spreadsheets.markup import Attributes, is_false, local, tree
from clausewise.parsing.spreadsheets.number_formats import NumberFormat
from clausewise.parsing.spreadsheets.rich_text import LOWERED, RAISED, Font
from clausewise.parsing.spreadsheets.survey import Look
from clausewise.parsing.spreadsheets.xlsx.format_codes import read_format_code

# Of the formats that a file need not spell out, all others show the figure and its sign.
_DATES = (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59), *range(71, 82))
_BUILT_IN = {
    **{str(number): "0%" for number in (9, 10, 67, 68)},
    **{str(number): "yyyy" for number in _DATES},
}
_SHIFTS = {"superscript": RAISED, "subscript": LOWERED}


def with_property(font: Font, tag: str, own: Attributes) -> Font:
    if tag == "strike":
        return font._replace(struck=not is_false(own.get("val")))
    if tag == "vertAlign":
        return font._replace(shift=_SHIFTS.get(own.get("val", ""), ""))
    return font


def unless_plain(code: str) -> NumberFormat | None:
    format = read_format_code(code)
    return None if format.is_plain else format


class Styles:
    def __init__(self, part: bytes | None) -> None:
        root = tree(part)
        codes = _BUILT_IN | {
            own.attrib["numFmtId"]: own.get("formatCode", "")
            for own in root.iterfind("numFmts/numFmt")
        }
        format_of = cache(unless_plain)
        fonts = {str(at): _font(own) for at, own in enumerate(root.iterfind("fonts//font"))}
        self.fonts: dict[str, Font] = {}
        self.looks: dict[str, Look] = {}  # only those that change something
        for at, style in enumerate(root.iterfind("cellXfs//xf")):
            font = self.fonts[str(at)] = fonts.get(style.get("fontId", "0"), Font())
            format = format_of(codes.get(style.get("numFmtId", "0"), ""))
            if format or font.struck:
                self.looks[str(at)] = Look(format, font.struck)
        self.conditional = {
            str(at): format_of(own.get("formatCode") or codes.get(own.get("numFmtId", ""), ""))
            for at, style in enumerate(root.iterfind("dxfs//dxf"))
            if (own := style.find("numFmt")) is not None
        }


def _font(element: Element) -> Font:
    font = Font()
    for own in element:
        font = with_property(font, local(own.tag), own.attrib)
    return font
