"""The sheets of an XLSX workbook, and whether a spreadsheet program calculated them."""

from xml.etree.ElementTree import Element

from clausewise.parsing.spreadsheets.markup import is_false, is_true, tree
from clausewise.parsing.spreadsheets.survey import Budget
from clausewise.parsing.spreadsheets.xlsx.sheet import SheetSurveyor
from clausewise.parsing.spreadsheets.xlsx.strings import SharedStrings
from clausewise.parsing.spreadsheets.xlsx.styles import Styles


def survey_xlsx(parts: dict[str, bytes], budget: Budget) -> None:
    book = tree(parts["xl/workbook.xml"])
    targets = {
        own.attrib["Id"]: own.attrib["Target"].lower().lstrip("/").removeprefix("xl/")
        for own in tree(parts["xl/_rels/workbook.xml.rels"]).iterfind(".//*[@Id]")
    }
    styles = Styles(parts.get("xl/styles.xml"))
    strings = SharedStrings(parts.get("xl/sharedstrings.xml"), budget)
    uncalculated = _is_uncalculated(book, "xl/calcchain.xml" in parts)
    manual = any(own.get("calcMode") == "manual" for own in book.iter("calcPr"))
    for sheet in book.iter("sheet"):
        (link,) = (value for key, value in sheet.items() if key.endswith(":id"))
        survey = budget.add(sheet.attrib["name"])
        survey.uncalculated, survey.stale = uncalculated, uncalculated or manual
        survey.hidden = sheet.get("state", "visible") != "visible"
        part = parts[f"xl/{targets[link]}"]
        budget.spend(len(part))
        SheetSurveyor(survey, styles, strings, budget).read(part)


def _is_uncalculated(book: Element, has_chain: bool) -> bool:
    """Libraries sign as Excel, but lack the chain in which Excel lists what it has calculated."""
    settings = {key: value for own in book.iter("calcPr") for key, value in own.items()}
    if is_true(settings.get("fullCalcOnLoad")) or is_false(settings.get("calcCompleted")):
        return True
    program = next((own.get("appName") for own in book.iter("fileVersion")), None)
    if has_chain or program == "Calc":
        return False
    return program == "xl" or settings.get("calcMode") == "manual"
