"""A selection for the terminal."""

from collections.abc import Iterable

from clausewise.design.select.answer import Candidate, Searched, Selection
from clausewise.problems import listed
from clausewise.program.display import quantity
from clausewise.report.basis import extreme_text
from clausewise.report.figures import utilisation_text
from clausewise.report.phrases import verdict_words
from clausewise.report.terminal.screen import Screen


def write_selection(screen: Screen, selection: Selection) -> None:
    passing = sum(own.passing for own in selection.searched)
    tried = sum(own.tried for own in selection.searched)
    if selection.ranking:
        least = f"least {selection.measure} first"
        screen.paragraph(f"{passing} of {tried} sizes pass on {selection.date}; {least}:")
        _write_table(screen, selection.ranking, len(selection.searched) > 1)
    elif miss := selection.nearest_miss:
        screen.paragraph(f"None of {tried} sizes passes on {selection.date}. The nearest miss:")
        _write_table(screen, (miss,), len(selection.searched) > 1)
        screen.heading(f"{verdict_words(miss.verdict)}. {miss.summary}")
    elif selection.searched:
        screen.paragraph("No declared size keeps the bounds and agrees with what the case fixes.")
    else:
        screen.paragraph(f"No document could be searched on {selection.date}.")
    if selection.replaced:
        names = listed(selection.replaced)
        screen.heading(f"The case gives {names}; the search puts others in their place.")
    screen.items("Searched", [_searched(own) for own in selection.searched])
    screen.items("Left out", [f"{own.approval}: {own.reason}" for own in selection.left_out])
    _write_basis(screen, selection.ranking or tuple(filter(None, [selection.nearest_miss])))
    if selection.ranking:
        screen.heading("Put the size you choose into the case: 'check' lists its obligations.")


def _write_table(screen: Screen, candidates: tuple[Candidate, ...], several: bool) -> None:
    sizes = {(name, own.unit): None for one in candidates for name, own in one.sizes.items()}
    measures = {(name, own.unit): None for one in candidates for name, own in one.measures.items()}
    columns = [*sizes, *measures]
    rows = [
        ["", "approval", *(name for name, _ in columns), "util.", "governing"],
        ["", "", *(unit for _, unit in columns), "", ""],
    ]
    for place, one in enumerate(candidates, 1):
        figures = {(n, own.unit): own.value for n, own in {**one.sizes, **one.measures}.items()}
        cells = (_cell(figures.get(key)) for key in columns)
        ending = (utilisation_text(one.utilisation), one.governing or "-")
        rows.append([str(place), one.approval, *cells, *ending])
    if not several:
        rows = [[row[0], *row[2:]] for row in rows]
    last = len(rows[0]) - 1
    screen.blank()
    screen.table(rows, right=[0, *range(2 if several else 1, last)], wrap=[last])


def _cell(value: float | str | None) -> str:
    return "-" if value is None else value if isinstance(value, str) else quantity(value)


def _searched(own: Searched) -> str:
    varied = "; ".join(f"{names}: {text}" for names, text in own.varied.items())
    text = f"{own.approval}, edition {own.edition}: {own.passing} of {own.tried} pass."
    text += f" Varied {varied}." if varied else " The case fixes its size."
    return f"{text} It goes without {listed(own.unused)}." if own.unused else text


def _write_basis(screen: Screen, shown: tuple[Candidate, ...]) -> None:
    designed_for = (
        [f"{name}: {extreme_text(own)}" for name, own in one.envelope.items() if own.load_case]
        for one in shown
    )
    screen.items("To design for, over all load cases", _by_place(designed_for))
    screen.items("Sources", _by_place(one.sources for one in shown))
    screen.items("Assumptions", _by_place(one.assumptions for one in shown))
    screen.items("Overridden by the case", _by_place(one.overridden for one in shown))
    screen.items("Not in the utilisation, having no ratio", _by_place(one.unrated for one in shown))
    screen.items("Warnings", _by_place([note.text for note in one.warnings] for one in shown))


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
