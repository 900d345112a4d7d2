"""The figures in a text, each with its unit and with what it limits."""

import re
import unicodedata
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

from clausewise.paper.model import FILLER
from clausewise.paper.printed.dates import DATES
from clausewise.paper.printed.notation import plain
from clausewise.parsing.quantities.units import NO_UNIT, Unit, UnitTable, read_unit
from clausewise.problems import Mistake

LOWER, UPPER = "lower", "upper"

# Numbers that name something, and measure nothing.
_NAMES = re.compile(
    r"\b(?:(?i:sections?|clauses?|tables?|tabelle|figures?|fig\.|annex|anhang|anlage|abschnitt"
    r"|pages?|seite|parts?|teil|equation)|DIN|EN|ISO|ETA|EAD|ASTM) ?[A-Z]?\d+(?:[-.:/]\d+)*"
    r"|\b[A-Z]{1,4}-\d+(?:[-./]\d+)*|(?<![\d.,])\d{1,2}(?:\.\d{1,2}){2,}(?!\d)"
    r"|(?m:^ {0,40}\(\d\d?\)(?= +[A-ZÄÖÜ]))|\btag\{[^{}]{1,8}\}"
)
# In a row such as "35 (40)", the bracket holds a second figure.
_NUMBERED_EQUATION = re.compile(
    r"(?m)([=≤≥][^\n=≤≥]{0,200}[^\d\s] {1,80})(\((?:\d\d?\.)?\d\d?[a-z]?\))(?= {0,40}$)"
)
_STRENGTH_CLASS = re.compile(r"\bL?C ?(\d\d)/(\d{2,3})\b")
_NUMBER = re.compile(
    r"(?:(?<![\w])|(?<=[\d ]x)|(?<=[ØøM]))(?:"
    r"(?P<grouped>[1-9]\d{0,2}(?:[ \u202f\u2009'’]\d{3}){1,4}(?:[.,]\d{1,12})?)(?!\d)"
    r"|\d{1,15}(?:[.,]\d{1,15}){0,4}(?:[eE][-+]?\d{1,2}(?!\d))?"
    r"|(?<![^\s=≤≥<>(|])\.\d{1,15}(?![.,]?\d))",
    re.ASCII,
)
_POWER = re.compile(r"10\s{0,3}\^ ?\(?(-? ?\d{1,2})(?![\d.,]\d)\)?")
_TIMES_POWER = re.compile(rf"\s{{0,3}}[·x*]\s{{0,3}}{_POWER.pattern}")
_WORD = r"(?:°\s?[CF]\b|[A-Za-zµμ]{1,12}|[°‰%])(?: ?\^[23]|[23](?![\d.,]\d))?"
_UNIT = re.compile(rf"[ \u202f\u2009]{{0,3}}(?:\n ?)?[(\[]?(({_WORD})(?: ?/ ?{_WORD})?)(?![\w'])")
_UNIT_OF_COLUMN = re.compile(rf"(?:[\[(\t]|\bin )({_WORD}(?:/{_WORD})?)(?![\w'])")
_SIGN_BEFORE = re.compile(r"([^\s=≤≥<>,;:|]{0,20})\s{0,3}([≤≥<>])\s{0,3}[-+]?$")
_SIGN_AFTER = re.compile(r"[\s)\]]{0,3}([≤≥<>])\s{0,3}([^\s=≤≥<>,;:|]{0,20})")
# A dash that can be no subtraction, no range and no bullet.
_SIGN_OF_ITS_OWN = re.compile(r"(?:[=≤≥<>] ?- ?|(?:^|[(^|\t\n:;]\s?|[a-zäöüß]{2} )-)\Z")
_RANGE = re.compile(r"(?: (?:to|bis) \+?|-)\d{1,15}(?:[.,]\d{1,15})?")
_LIMIT_WORDS = re.compile(
    r"(?:(?P<lower>at least|mindestens|not (?:be )?less than|nicht\s{1,3}(?:kleiner|weniger) als)"
    r"|at most|höchstens|exceed|up to|not (?:be )?more than|nicht\s{1,3}(?:größer|mehr) als)"
    r"\s{1,3}[-+]?$",
    re.IGNORECASE,
)
_LIMIT_WORDS_AFTER = re.compile(r"\s{1,3}nicht\s{1,3}(?:(?P<lower>unter)|über)schreiten")
# "Maximum diameter: 50 mm", "the minimum is 3" and "t_max = 30 mm"
_LIMIT_NAMED = re.compile(
    r"(?:\b|_)(?:(?P<lower>min(?:imum|imal)?)|max(?:imum|imal)?)\b"
    r"(?:[^\d.,;\n]{0,40}(?:[:=]|\bis|\bof))?\s{1,3}[-+]?$",
    re.IGNORECASE,
)
_COUNTS = (
    "two|zwei|twice", "three|drei", "four|vier", "five|fünf", "six|sechs", "seven|sieben",
    "eight|acht", "nine|neun", "ten|zehn", "eleven", "twelve|zwölf",
)  # fmt: skip
_SPELT = {
    **{word: float(count) for count, words in enumerate(_COUNTS, 2) for word in words.split("|")},
    **dict.fromkeys(("half", "halved", "hälfte", "halbiert"), 0.5),
}
_SPELT_WORD = re.compile(rf"\b(?:{'|'.join(_SPELT)})\b", re.IGNORECASE)


@dataclass(frozen=True)
class Figure:
    """`values` has each way to read its digits, the likeliest first, and without a sign.

    `minus` is a dash before it, which `negative` says can only be its sign. A `secondary` figure
    may be what the text means, but is never missed: a word, or a second way to group the digits.
    `limit` is LOWER or UPPER where it bounds something, and `subject` the symbol that it bounds.
    An `operand` is a factor, a divisor or an `exponent`.
    """

    text: str
    values: tuple[float, ...]
    start: int
    end: int
    unit: Unit = NO_UNIT
    minus: bool = False
    negative: bool = False
    limit: str = ""
    subject: str = ""
    secondary: bool = False
    operand: bool = False
    exponent: bool = False


def figures_in(text: str, units: UnitTable) -> list[Figure]:
    """In the order of the text. `start` and `end` are offsets into it."""
    words, origins = plain(_without_spaced_commas(text))
    figures = list(_in_classes(words))
    for pattern in (*DATES, _NAMES, _STRENGTH_CLASS):
        words = pattern.sub(lambda found: "#" * len(found[0]), words)
    words = _NUMBERED_EQUATION.sub(lambda found: found[1] + "#" * len(found[2]), words)
    figures += [*_in_digits(words, units), *_in_words(words, units), *_in_fractions(words)]
    placed = (
        replace(own, start=origins[own.start], end=origins[own.end - 1] + 1) for own in figures
    )
    return sorted(placed, key=lambda own: own.start)


def column_units(text: str, units: UnitTable) -> set[Unit]:
    """Units that stand without a figure, as in the heading of a table."""
    named = (_unit(found[1], units) for found in _UNIT_OF_COLUMN.finditer(plain(text).text))
    return {unit for unit in named if unit}


def _without_spaced_commas(text: str) -> str:
    """Converters write 1,5 in a formula as '1, 5'. The text keeps its length."""

    def closed(formula: re.Match[str]) -> str:
        gap = r"(?<=\d)(\}?[.,])(\\,| )(?=(?:\\[a-z]+\{)?\d)"
        return re.sub(gap, lambda found: found[1] + FILLER * len(found[2]), formula[0])

    return re.sub(r"\$\$[^$]{1,2000}\$\$|\$[^$\n]{1,2000}\$", closed, text)


def _in_digits(text: str, units: UnitTable) -> Iterator[Figure]:
    position = 0
    while found := _NUMBER.search(text, position):
        start, end = found.span()
        values = _values(found[0])
        if text.endswith(("mm^", "cm^", "/m^"), 0, start):  # a unit that stands without a figure
            position = end
            continue
        if power := _POWER.match(text, start):
            values, end = (_power(power),), power.end()
        elif power := _TIMES_POWER.match(text, end):
            yield Figure(found[0], values, start, end, secondary=True)
            yield Figure(power[0], (_power(power),), end, power.end(), secondary=True)
            values, end = tuple(value * _power(power) for value in values), power.end()
        elif found["grouped"] and " " in found[0] and " 0" not in found[0]:
            # 155 270 is one figure in a sentence, and two in a row of a table.
            whole = _in_context(text, start, end, values, units)
            cells = [cell.span() for cell in re.compile(r"\S+").finditer(text, start, end)]
            is_one = whole.unit != NO_UNIT or bool(whole.limit)
            yield replace(whole, secondary=not is_one)
            for first, last in cells:
                cell = _in_context(text, first, last, _values(text[first:last]), units)
                yield replace(cell, secondary=is_one)
            position = end
            continue
        figure = _in_context(text, start, end, values, units)
        position = figure.end
        if values:
            yield figure
        else:  # a list with no spaces: 10,15,20
            for item in re.compile(r"[\d.]+").finditer(text, start, end):
                if own := _values(item[0]):
                    yield Figure(item[0], own, *item.span())


def _in_words(text: str, units: UnitTable) -> Iterator[Figure]:
    for found in _SPELT_WORD.finditer(text):
        if value := _SPELT.get(found[0].lower()):
            figure = _in_context(text, *found.span(), (value,), units)
            yield replace(figure, secondary=not figure.limit or figure.unit != NO_UNIT)


def _in_classes(text: str) -> Iterator[Figure]:
    """C20/25 is a name, which a rule may state as either of its strengths."""
    for found in _STRENGTH_CLASS.finditer(text):
        for group in (1, 2):
            yield Figure(found[group], (float(found[group]),), *found.span(group), secondary=True)


def _in_fractions(text: str) -> Iterator[Figure]:
    """A rule may state ¾ as 0.75, or by its two terms."""
    for found in re.finditer("[¼-¾⅐-⅞]", text):
        terms = map(float, unicodedata.normalize("NFKC", found[0]).split("⁄"))
        values = (unicodedata.numeric(found[0]), *terms)
        yield Figure(found[0], values, *found.span(), secondary=True, operand=True)


def _power(found: re.Match[str]) -> float:
    return float(f"1e{found[1].replace(' ', '')}")


def _values(digits: str) -> tuple[float, ...]:
    """1.250 and 1,250 are each a decimal in one country and a thousand and more in another."""
    digits = re.sub(r"[ \u202f\u2009'’]", "", digits)
    spellings = [digits.replace(",", ".")] if len(re.findall("[.,]", digits)) < 2 else []
    for group, mark in ((",", "."), (".", ",")):
        if re.fullmatch(rf"[1-9]\d{{0,2}}(?:[{group}]\d{{3}})+(?:[{mark}]\d+)?", digits):
            spellings.append(digits.replace(group, "").replace(mark, "."))
    return tuple(map(float, spellings))


def _in_context(
    text: str, start: int, end: int, values: tuple[float, ...], units: UnitTable
) -> Figure:
    before, shown, unit = text[max(0, start - 60) : start], text[start:end].strip(), NO_UNIT
    # Both ends of "10 to 30 cm" are in cm.
    span = _RANGE.match(text, end)
    if not before.endswith("^") and (after := _unit_at(text, span.end() if span else end, units)):
        unit, shown = after[0], f"{shown} {after[0].text}"
        end = end if span else after[1]
    minus = bool(re.search(r"- ?$", before))
    negative = bool(_SIGN_OF_ITS_OWN.search(before))
    limit = subject = ""
    if sign := _SIGN_BEFORE.search(before):
        limit, subject = UPPER if sign[2] in "≤<" else LOWER, sign[1]
    elif (sign := _SIGN_AFTER.match(text, end)) and _stands_alone(before):
        limit, subject = LOWER if sign[1] in "≤<" else UPPER, sign[2]
    elif words := (
        _LIMIT_WORDS.search(before)
        or _LIMIT_NAMED.search(before)
        or _LIMIT_WORDS_AFTER.match(text, end)
    ):
        limit = LOWER if words["lower"] else UPPER
    shown = " ".join(f"{'-' if negative else ''}{shown}".split())
    operand = bool(re.search(r"[·/^] ?[{(]?$", before) or re.match(r" ?[·/]", text[end : end + 2]))
    exponent = bool(re.search(r"\^ ?[{(]?-?$", before))
    figure = Figure(shown, values, start, end, unit, minus, negative, limit, subject)
    return replace(figure, operand=operand or exponent, exponent=exponent)


def _unit_at(text: str, at: int, units: UnitTable) -> tuple[Unit, int] | None:
    """The unit that follows a figure, and its end."""
    if found := _UNIT.match(text, at):
        if found[1] == "in" and text.startswith(".", found.end()):
            return read_unit("inch", units), found.end()
        for group in (1, 2):
            if named := _unit(found[group], units):
                return named, found.end(group)
    return None


def _stands_alone(before: str) -> bool:
    """In a / 5 ≥ t, the 5 is no limit."""
    return not re.search(r"[·/^{+]\s?$", before)


def _unit(text: str, units: UnitTable) -> Unit | None:
    text = re.sub(r"\s|\^", "", text).translate(str.maketrans("23", "²³"))
    # Any other single letter is likelier to be a symbol, and "in" a word.
    if text in ("in", "min", "second") or re.fullmatch(r"(?![mN]$)[A-Za-z]\W?[²³]?", text):
        return read_unit(text, units) if text in ("m²", "m³") else None
    with suppress(Mistake):
        return read_unit(text, units)
    return None
