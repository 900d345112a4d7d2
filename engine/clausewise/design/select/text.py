"""A selection for the terminal."""

from collections.abc import Iterable

from clausewise.design.select.answer import Candidate, Searched, Selection
from clausewise.problems import listed
from clausewise.report.basis import extreme_text
from clausewise.report.figures import quantity, utilisation_text, verdict_words
from clausewise.report.sheet import Sheet


def write_selection(sheet: Sheet, selection: Selection) -> None:
    passing = sum(own.passing for own in selection.searched)
    tried = sum(own.tried for own in selection.searched)
    if selection.ranking:
        least = f"least {selection.measure} first"
        sheet.paragraph(f"{passing} of {tried} sizes pass on {selection.date}; {least}:")
        _write_table(sheet, selection.ranking, len(selection.searched) > 1)
    elif miss := selection.nearest_miss:
        sheet.paragraph(f"None of {tried} sizes passes on {selection.date}. The nearest miss:")
        _write_table(sheet, (miss,), len(selection.searched) > 1)
        sheet.heading(f"{verdict_words(miss.verdict)}. {miss.summary}")
    elif selection.searched:
        sheet.paragraph("No declared size keeps the bounds and agrees with what the case fixes.")
    else:
        sheet.paragraph(f"No document could be searched on {selection.date}.")
    if selection.replaced:
        names = listed(selection.replaced)
        sheet.heading(f"The case gives {names}; the search puts other figures in their place.")
    sheet.items("Searched", [_searched(own) for own in selection.searched])
    sheet.items("Left out", [f"{own.approval}: {own.reason}" for own in selection.left_out])
    _write_basis(sheet, selection.ranking or tuple(filter(None, [selection.nearest_miss])))
    if selection.ranking:
        sheet.heading("Put the size you choose into the case: 'check' lists its obligations.")


def _write_table(sheet: Sheet, candidates: tuple[Candidate, ...], several: bool) -> None:
    sizes = {(name, own.unit): None for one in candidates for name, own in one.sizes.items()}
    measures = {(name, own.unit): None for one in candidates for name, own in one.measures.items()}
    columns = [*sizes, *measures]
    rows = [
        ["", "approval", *(name for name, _ in columns), "util.", "governing"],
        ["", "", *(unit for _, unit in columns), "", ""],
    ]
    for place, one in enumerate(candidates, 1):
        figures = {(n, own.unit): own.value for n, own in {**one.sizes, **one.measures}.items()}
        cells = ("-" if figures.get(key) is None else quantity(figures[key]) for key in columns)
        ending = (utilisation_text(one.utilisation), one.governing or "-")
        rows.append([str(place), one.approval, *cells, *ending])
    if not several:
        rows = [[row[0], *row[2:]] for row in rows]
    last = len(rows[0]) - 1
    sheet.blank()
    sheet.table(rows, right=[0, *range(2 if several else 1, last)], wrap=[last])


def _searched(own: Searched) -> str:
    varied = "; ".join(f"{names}: {text}" for names, text in own.varied.items())
    text = f"{own.approval}, edition {own.edition}: {own.passing} of {own.tried} pass."
    text += f" Varied {varied}." if varied else " The case fixes its size."
    return f"{text} It goes without {listed(own.unused)}." if own.unused else text


def _write_basis(sheet: Sheet, shown: tuple[Candidate, ...]) -> None:
    designed_for = (
        [f"{name}: {extreme_text(own)}" for name, own in one.envelope.items() if own.load_case]
        for one in shown
    )
    sheet.items("To design for, over all load cases", _by_place(designed_for))
    sheet.items("Sources", _by_place(one.sources for one in shown))
    sheet.items("Assumptions", _by_place(one.assumptions for one in shown))
    sheet.items("Overridden by the case", _by_place(one.overridden for one in shown))
    sheet.items("Not in the utilisation, having no ratio", _by_place(one.unrated for one in shown))
    sheet.items("Warnings", _by_place([note.text for note in one.warnings] for one in shown))


def _by_place(texts: Iterable[Iterable[str]]) -> list[str]:
    """Each text once, with the places in the ranking that it holds for, unless that is all."""
    each = list(texts)
    places: dict[str, list[int]] = {}
    for place, own_texts in enumerate(each, 1):
        for text in own_texts:
            places.setdefault(text, []).append(place)
    return [
        text if len(own) == len(each) else f"For {listed(own)}: {text}"
        for text, own in places.items()
    ]
