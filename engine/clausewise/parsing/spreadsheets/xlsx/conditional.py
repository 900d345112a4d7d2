"""The number formats that the conditional formatting of an XLSX sheet may apply."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from clausewise.parsing.spreadsheets.cells import Area
from clausewise.parsing.spreadsheets.markup import area
from clausewise.parsing.spreadsheets.number_formats import Condition, read_condition
from clausewise.parsing.spreadsheets.survey import Overlay
from clausewise.parsing.spreadsheets.xlsx.styles import Styles, unless_plain

_COMPARISONS = {
    "lessThan": "<",
    "lessThanOrEqual": "<=",
    "equal": "=",
    "notEqual": "<>",
    "greaterThan": ">",
    "greaterThanOrEqual": ">=",
}


def overlays_of(formatting: Element, styles: Styles) -> Iterator[tuple[Area, Overlay]]:
    """A rule in an extension has its range and its style inside it."""
    references = formatting.get("sqref") or formatting.findtext("sqref", "")
    for rule in formatting.iterfind("cfRule"):
        if (own := rule.find("dxf/numFmt")) is not None:
            format = unless_plain(own.get("formatCode", ""))
        elif rule.get("dxfId") in styles.conditional:
            format = styles.conditional[rule.attrib["dxfId"]]
        else:
            continue
        overlay = Overlay(format, _conditions(rule))
        yield from ((area(reference), overlay) for reference in references.split())


def _conditions(rule: Element) -> tuple[Condition, ...]:
    comparison = _COMPARISONS.get(rule.get("operator", ""))
    if rule.get("type") != "cellIs" or not comparison:
        return ()
    condition = read_condition(comparison + (rule.findtext("formula") or rule.findtext("f", "")))
    return (condition,) if condition else ()
