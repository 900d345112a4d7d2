"""The styles of an ODS workbook, by their names."""

import re
from collections.abc import Iterator
from typing import NamedTuple
from xml.etree.ElementTree import Element

from clausewise.parsing.spreadsheets.markup import is_false
from clausewise.parsing.spreadsheets.number_formats import PERCENT, NumberFormat, read_condition
from clausewise.parsing.spreadsheets.ods.data_styles import read_data_style
from clausewise.parsing.spreadsheets.rich_text import LOWERED, RAISED, Font
from clausewise.parsing.spreadsheets.survey import Look, Overlay

DEFAULT = "Default"
_POINTS = {"pt": 1, "pc": 12, "in": 72, "cm": 72 / 2.54, "mm": 72 / 25.4, "px": 0.75}
_MOST_ANCESTORS = 50


class CellStyle(NamedTuple):
    look: Look | None  # None if it changes nothing
    font: Font
    overlays: tuple[Overlay, ...]


class Styles:
    def __init__(self) -> None:
        self.styles: dict[tuple[str, str], Element] = {}  # by family and name
        self.data_styles: dict[str, Element] = {}
        self.cell_styles: dict[tuple[str, bool], CellStyle] = {}

    def add(self, styles: Element) -> None:
        for own in styles.iter():
            name = own.get("style:name", "")
            if own.tag == "style":
                family = own.get("style:family", "")
                self.styles[family, name] = own
                # Conditional formats name a style as the user sees it.
                self.styles.setdefault((family, own.get("style:display-name", name)), own)
            elif name and own.tag.endswith("-style"):
                self.data_styles[name] = own

    def cell_style(self, name: str, is_percentage: bool) -> CellStyle:
        if (name, is_percentage) not in self.cell_styles:
            lineage = list(self._lineage("table-cell", name))
            format, font = self._format(lineage), self.font("table-cell", name, Font())
            if format is None or format.is_plain:
                format = PERCENT if is_percentage else None
            maps = [own.attrib for style in lineage for own in style.iterfind("map")]
            overlays = (
                self.overlay(own["style:apply-style-name"], own.get("style:condition", ""))
                for own in maps
            )
            self.cell_styles[name, is_percentage] = CellStyle(
                Look(format, font.struck) if format or font.struck else None,
                font,
                tuple(filter(None, overlays)),
            )
        return self.cell_styles[name, is_percentage]

    def overlay(self, name: str, condition: str) -> Overlay | None:
        """None for a conditional style that leaves the number format alone."""
        lineage = [own for own in self._lineage("table-cell", name) if not _is_default(own)]
        if (format := self._format(lineage)) is None:
            return None
        compared = read_condition(condition.removeprefix("cell-content()"))
        return Overlay(format, (compared,) if compared else ())

    def font(self, family: str, name: str, font: Font) -> Font:
        """`font` is that of the text round it."""
        for style in reversed(list(self._lineage(family, name))):
            for own in style.iterfind("text-properties"):
                lines = {own.get(f"style:text-line-through-{key}") for key in ("style", "type")}
                if lines != {None}:
                    font = font._replace(struck="none" not in lines)
                if place := own.get("style:text-position"):
                    font = font._replace(shift=_shift(place.split()[0]))
        return font

    def hides(self, family: str, name: str) -> bool:
        """Whether a sheet is not displayed, or a row or column has no size to speak of."""
        for style in self._lineage(family, name):
            for own in style:
                size = own.get("style:row-height") or own.get("style:column-width", "")
                match = re.fullmatch(r"([0-9.]+)(pt|pc|in|cm|mm|px)", size)
                fitted = own.get("style:use-optimal-row-height") == "true"
                if match and not fitted and float(match[1]) * _POINTS[match[2]] < 1:
                    return True
                if is_false(own.get("table:display")):
                    return True
        return False

    def _lineage(self, family: str, name: str) -> Iterator[Element]:
        for _ in range(_MOST_ANCESTORS):
            if (style := self.styles.get((family, name))) is None:
                return
            yield style
            name = style.get("style:parent-style-name", "")

    def _format(self, lineage: list[Element]) -> NumberFormat | None:
        for style in lineage:
            found = self.data_styles.get(style.get("style:data-style-name", ""))
            if found is not None:
                return read_data_style(found, self.data_styles)
        return None


def _is_default(style: Element) -> bool:
    return style.get("style:name") == DEFAULT


def _shift(place: str) -> str:
    height = {"super": 1.0, "sub": -1.0}.get(place) or float(place.removesuffix("%"))
    return RAISED if height > 0 else LOWERED if height < 0 else ""
