"""The data styles of an ODS workbook, which spell a number format out as elements."""

from dataclasses import replace
from xml.etree.ElementTree import Element

from clausewise.parsing.spreadsheets.number_formats import (
    AMONG_DIGITS,
    AS_DATE,
    GROUPING,
    LONGEST,
    UNCLEAR,
    NumberFormat,
    Section,
    flawed,
    read_condition,
    unless_currency,
)

_FIGURES = ("number", "scientific-number", "fraction")
_FLAWS = {
    "date-style": AS_DATE,
    "time-style": AS_DATE,
    "boolean-style": "shows it as true or false",
}


def read_data_style(style: Element, styles: dict[str, Element]) -> NumberFormat:
    """Its maps lead to the sections that have a condition, and the style itself is the last."""
    sections = []
    for own in style.iterfind("map"):
        condition = read_condition(own.get("style:condition", "").replace("value()", ""))
        mapped = styles.get(own.get("style:apply-style-name", ""))
        if condition is None or mapped is None:
            return flawed(UNCLEAR)
        sections.append(replace(_section(mapped), condition=condition))
    if style.tag != "text-style":
        return NumberFormat((*sections, _section(style)))
    text = [""]
    for own in style:
        if own.tag == "text-content":
            text.append("")
        elif own.tag != "fill-character":
            text[-1] += _literal([own])
    if sum(map(len, text)) > LONGEST:
        return flawed(UNCLEAR)
    return NumberFormat(tuple(sections) or (Section(),), tuple(text))


def _literal(elements: list[Element]) -> str:
    return "".join(
        unless_currency(own.text or "") if own.tag == "currency-symbol" else own.text or ""
        for own in elements
        if own.tag in ("text", "fill-character", "currency-symbol")
    )


def _section(style: Element) -> Section:
    if style.tag in _FLAWS:
        return Section(flaw=_FLAWS[style.tag])
    elements = list(style)
    figures = [at for at, own in enumerate(elements) if own.tag in _FIGURES]
    words, percent = _literal(elements), style.tag == "percentage-style"
    if len(figures) > 1 or len(words) > LONGEST or (percent and words.count("%") != 1):
        return Section(flaw=UNCLEAR)
    if not figures:
        return Section(before=words, has_figure=False)
    figure = elements[figures[0]]
    if any((own.text or "").strip(GROUPING) for own in figure.iterfind("embedded-text")):
        return Section(flaw=AMONG_DIGITS)
    divisor = float(figure.get("number:display-factor", 1))
    return Section(
        before=_literal(elements[: figures[0]]),
        after=_literal(elements[figures[0] :]),
        percent=percent,
        divisor=divisor,
        digits=min(int(figure.get("number:min-integer-digits", 1)), LONGEST),
        flaw="" if divisor >= 1 else UNCLEAR,
    )
