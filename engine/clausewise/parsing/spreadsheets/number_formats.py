"""A number format, as far as it bears on what a cell means. XLSX and ODS both come to this."""

import operator
import re
import unicodedata
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from clausewise.parsing.quantities.units import is_unit, is_unit_anywhere

LONGEST = 255  # Excel's own limit, which also bounds the text that a format adds to each cell
GROUPING = " \u00a0\u2009\u202f'’"  # what may stand among digits, and leave them one number
_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
    "!=": operator.ne,
}
_CONDITION = re.compile(r"\s*(<>|!=|[<>]=?|=)\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\s*")
# Any other three capitals may be a unit, as KIP and TON are.
_CURRENCIES = frozenset({
    "AED", "AUD", "BRL", "CAD", "CHF", "CNY", "CZK", "DKK", "EUR", "GBP", "HKD", "HUF", "INR",
    "JPY", "KRW", "MXN", "NOK", "NZD", "PLN", "RON", "SEK", "SGD", "TRY", "USD", "ZAR",
})  # fmt: skip
_MINUS = "-−–—"


class Condition(NamedTuple):
    comparison: str
    bound: float

    def holds(self, number: float) -> bool:
        return bool(_COMPARISONS[self.comparison](number, self.bound))


def read_condition(text: str) -> Condition | None:
    """Of a comparison with a constant, such as >=5."""
    match = _CONDITION.fullmatch(text)
    return Condition(match[1], float(match[2])) if match else None


def unless_currency(symbol: str) -> str:
    """An accounting format has a currency whatever it is used for. A unit may stand there too."""
    is_currency = symbol in _CURRENCIES or symbol != _without_currency(symbol)
    return "" if is_currency and not is_unit(symbol) else symbol


def _without_currency(text: str) -> str:
    """Also without the invisible marks that set the direction of writing."""
    return "".join(own for own in text if unicodedata.category(own) not in ("Sc", "Cf"))


class Wording(NamedTuple):
    """The text round a figure, parted into its signs and the rest."""

    before: str
    after: str
    minus: bool
    plus: bool
    brackets: bool


@dataclass(frozen=True)
class Section:
    """The part of a format that serves some of the numbers."""

    condition: Condition | None = None
    before: str = ""
    after: str = ""
    has_figure: bool = True
    percent: bool = False  # a hundred times the number; the sign for it is in the text
    divisor: float = 1
    digits: int = 1  # the fewest before the decimal mark
    flaw: str = ""  # what it does that leaves no figure to read

    @cached_property
    def wording(self) -> Wording:
        before, after = (_without_currency(own).strip() for own in (self.before, self.after))
        brackets = "(" in before and ")" in after
        if brackets:
            before, after = before.replace("(", "", 1), "".join(after.rsplit(")", 1))
        signs = f"{_MINUS}+ "
        head, tail = before.lstrip(signs), after.rstrip(signs)
        stripped = before.removesuffix(head) + after.removeprefix(tail)
        minus = any(own in stripped for own in _MINUS)
        head, tail = head.strip(), tail.strip()
        # Not by one letter, which is more often the start of a mark such as A1 or W3.
        if not tail and (len(head) > 1 or not head.isalpha()) and is_unit_anywhere(head):
            head, tail = "", head
        if is_unit(bare := tail.strip("[].")):
            tail = bare
        return Wording(head, tail, minus, "+" in stripped, brackets)


@dataclass(frozen=True)
class NumberFormat:
    sections: tuple[Section, ...] = (Section(),)  # the first whose condition holds applies
    text: tuple[str, ...] = ("", "")  # what is shown for a text, to be joined by that text

    def section_for(self, number: float) -> Section:
        for section in self.sections:
            if section.condition is None or section.condition.holds(number):
                return section
        return _GENERAL

    def adds_minus(self, section: Section) -> bool:
        """Whether Excel and LibreOffice agree to put a minus of their own before a negative."""
        if section is not self.sections[0]:
            return False
        condition = section.condition
        return condition is None or condition.bound > 0 or condition.comparison[0] in ">!"

    @property
    def is_plain(self) -> bool:
        first = self.sections[0]
        return (
            (first.condition, first.has_figure, first.percent) == (None, True, False)
            and (first.divisor, first.flaw) == (1, "")
            and not any(first.wording)
            and len(self.text) == 2
            and not "".join(self.text).strip()
        )


_GENERAL = Section()
PERCENT = NumberFormat((Section(after="%", percent=True),))
AS_DATE = "shows it as a date or a time"
AMONG_DIGITS = "puts other characters among its digits"
UNCLEAR = "is one that programs show differently"


def flawed(flaw: str) -> NumberFormat:
    return NumberFormat((Section(flaw=flaw),))
