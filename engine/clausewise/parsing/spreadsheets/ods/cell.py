"""One cell of an ODS sheet, with the paragraphs that it shows, into the survey."""

from contextlib import suppress

from clausewise.parsing.quantities.numbers import split_number
from clausewise.parsing.quantities.units import is_unit
from clausewise.parsing.spreadsheets.cells import Area, Cell, Shown, Unusable
from clausewise.parsing.spreadsheets.markup import Attributes, count, places
from clausewise.parsing.spreadsheets.ods.styles import CellStyle, Styles
from clausewise.parsing.spreadsheets.rich_text import Font, Run, joined
from clausewise.parsing.spreadsheets.survey import Survey
from clausewise.problems import Mistake, quoted

_SPACES = {"text:s": " ", "text:tab": "\t", "text:line-break": "\n"}


class OpenCell:
    """One element may stand for a whole area of cells that are alike."""

    def __init__(self, own: Attributes, area: Area, style: CellStyle, styles: Styles) -> None:
        self.own, self.area, self.style, self.styles = own, area, style, styles
        self.runs: list[Run] = []
        self.fonts: list[Font] = []  # of the elements that are open
        self.paragraphs = self.elements = 0

    def start(self, tag: str, own: Attributes) -> None:
        font = self.fonts[-1] if self.fonts else self.style.font
        if "text:style-name" in own:
            family = "paragraph" if tag == "text:p" else "text"
            font = self.styles.font(family, own["text:style-name"], font)
        self.fonts.append(font)
        self.elements += 1
        if tag == "text:p":
            if self.paragraphs:
                self.text("\n")
            self.paragraphs += 1
        elif tag in _SPACES:
            self.text(_SPACES[tag] * count(own.get("text:c", "1")))

    def text(self, piece: str) -> None:
        if self.fonts:
            self.runs.append(Run(piece, self.fonts[-1]))

    def close(self, survey: Survey) -> None:
        own, (top, left, _, _) = self.own, self.area
        if "table:number-matrix-rows-spanned" in own:
            survey.formulas.append(spanned(own, top, left, "matrix-"))
        elif "table:formula" in own:
            survey.formulas.append(self.area)
        kind = own.get("office:value-type")
        if not self.runs and (kind == "string" or (self.paragraphs and not kind)):
            survey.answered.update(places(self.area))
        if (cell := self._replacement(kind)) is not None:
            survey.replaced.update(dict.fromkeys(places(self.area), cell))
        if self.style.look:
            survey.looks[self.style.look] += places(self.area)
        survey.overlays += [(self.area, overlay) for overlay in self.style.overlays]

    def _replacement(self, kind: str | None) -> Cell | None:
        shown = "".join([run.text for run in self.runs])
        if "error" in (kind, self.own.get("calcext:value-type")):
            return Unusable(shown.strip() or "#ERROR")
        if kind == "string" or (shown and not kind):
            font = self.style.font
            is_rich = any(run.font != font for run in self.runs)
            text = joined(self.runs, font) if is_rich else shown
            is_stored = "office:string-value" in self.own and not isinstance(text, Unusable)
            is_plain = kind == "string" and not is_rich and len(self.runs) == self.elements == 1
            return None if is_stored or is_plain else text
        # A formula without a format of its own takes that of the cells it reads.
        borrows = kind == "float" and "table:formula" in self.own and not self.style.look
        if not borrows or not (shown or "calcext:value-type" in self.own):
            return None
        stored = float(self.own.get("office:value", "nan"))
        unit = _unit_beside(stored, shown)
        if unit is None:
            cause = f"the cell shows {quoted(shown)} in a format that it takes from other cells"
            return Unusable.marked(shown, "FORMAT", cause, "Give it a number format of its own.")
        return Shown(stored, f"{stored:.15g}", unit) if unit else None


def _unit_beside(stored: float, shown: str) -> str | None:
    """The unit that is shown, or "". None unless the figure shown is the stored one, rounded."""
    text = shown.strip()
    negative = text.startswith("(") and text.endswith(")")
    text = text.strip("()€$£ \u00a0")
    if not stored and not text.strip("-–—"):
        return "" if text else None
    for mark in ("point", "comma"):
        with suppress(Mistake):
            figure, unit = split_number(text, mark)
            last_digit = 10.0 ** int(figure.as_tuple().exponent)
            error = abs(float(figure) * (-1 if negative else 1) - stored)
            if error <= last_digit * 0.5001 + abs(stored) * 1e-14 and (not unit or is_unit(unit)):
                return unit
    return None


def spanned(own: Attributes, top: int, left: int, how: str = "") -> Area:
    down, across = (
        count(own.get(f"table:number-{how}{way}-spanned", "1")) for way in ("rows", "columns")
    )
    return top, left, top + down, left + across
