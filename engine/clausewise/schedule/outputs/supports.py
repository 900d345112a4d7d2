"""A line for each support, and the bill of quantities, as text, sheets and JSON."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict
from typing import Any

from clausewise.language import counted, current, later, phrase, term
from clausewise.language.speech import ENGLISH
from clausewise.program.display import quantity
from clausewise.report.figures import utilisation_text
from clausewise.report.phrases import verdict_words, with_unit
from clausewise.report.terminal.screen import Screen
from clausewise.report.writers.workbook import HEADER, Cell, Style, Styled, Worksheet
from clausewise.schedule.model import Basis, Item, Schedule, Sized, Support, size_text
from clausewise.schedule.outputs.ranges import row_ranges
from clausewise.schedule.outputs.styles import judged_cells

_MOST_LISTED = 40
_MOST_EXPLAINED = 10
_MOST_COLUMNS = 5
_WRAPPED = Style(wrap=True)


def _envelope_columns(supports: Sequence[Support]) -> list[tuple[str, str]]:
    return list({(n, own.unit): None for each in supports for n, own in each.envelope.items()})


def write_supports(screen: Screen, schedule: Schedule) -> None:
    shown = schedule.supports
    if len(shown) > _MOST_LISTED:
        worst_first = sorted(
            shown, key=lambda own: (own.verdict == "pass", -(own.utilisation or 9))
        )
        shown = worst_first[:_MOST_LISTED]
    rows = [
        [
            phrase("Support"),
            phrase("Type"),
            phrase("Verdict"),
            phrase("Utilisation"),
            phrase("Load case"),
            phrase("Governing"),
        ]
    ]
    for own in shown:
        verdict = [verdict_words(own.verdict), utilisation_text(own.utilisation)]
        cause = [own.load_case[:60] or "-", own.worst.governing or "-"]
        rows.append([own.label[:60], own.type or "-", *verdict, *cause])
    kept = [at for at in range(6) if at in (0, 3) or any(row[at] != "-" for row in rows[1:])]
    wrap = [kept.index(at) for at in kept if at in (0, 4, 5)]
    screen.blank()
    screen.table([[row[at] for at in kept] for row in rows], right=[kept.index(3)], wrap=wrap)
    if unseen := len(schedule.supports) - len(shown):
        screen.paragraph(
            phrase("These are the worst. The other formats list {count} more.", count=unseen), "  "
        )
    lacking = [own for own in shown if own.verdict != "pass"]
    if lacking:
        screen.blank()
    for own in lacking[:_MOST_EXPLAINED]:
        screen.paragraph(f"{own.label}: {own.finding}", "  ", "    ")
    _write_envelope(screen, shown)


def _write_envelope(screen: Screen, supports: Sequence[Support]) -> None:
    columns = _envelope_columns(supports)
    for start in range(0, len(columns), _MOST_COLUMNS):
        part = columns[start : start + _MOST_COLUMNS]
        rows = [[phrase("Support"), *(with_unit(*own) for own in part)]]
        for own in supports:
            figures = (_figure(own, *column) for column in part)
            rows.append([own.label[:60], *("-" if x is None else quantity(x) for x in figures)])
        screen.heading(phrase("To design for, over all load cases"))
        screen.table(rows, right=range(1, len(part) + 1), wrap=[0])


def _figure(support: Support, name: str, unit: str) -> float | None:
    found = support.envelope.get(name)
    return found.value if found and found.unit == unit else None


def total_line(sized: Sized) -> str:
    total, least = (quantity(own, sized.unit) for own in (sized.total, sized.least_total))
    count = len({item.type for item in sized.bill})
    parts = {"types": count, "measure": term(sized.measure), "total": total}
    if sized.most_types is None:
        return phrase(
            "Types: {types}. Total {measure}: {total}, with the least size for each support.",
            **parts,
        )
    parts["limit"] = counted("at most {count} type", "at most {count} types", sized.most_types)
    if sized.proven:
        return phrase(
            "Types: {types}. Total {measure}: {total}, proven the least for {limit}."
            " With no limit it is {least}.",
            least=least,
            **parts,
        )
    return phrase(
        "Types: {types}. Total {measure}: {total}, not proven the least for {limit}:"
        " none can be below {bound}.",
        bound=quantity(max(sized.bound or 0.0, sized.least_total), sized.unit),
        **parts,
    )


def write_bill(screen: Screen, schedule: Schedule) -> None:
    if (sized := schedule.sized) is None or not sized.bill:
        return
    screen.heading(phrase("Bill of quantities"))
    rows = [(own.type, str(own.quantity), own.source.id, size_text(own.size)) for own in sized.bill]
    screen.table(
        [(phrase("Type"), phrase("Number"), phrase("Document"), phrase("Size")), *rows],
        right=(1,),
        wrap=(3,),
    )
    screen.paragraph(total_line(sized), "  ")
    if unsized := unsized_line(schedule.supports):
        screen.paragraph(unsized, "  ")
    worded = [item for item in sized.bill if item.texts]
    for item in worded[:_MOST_EXPLAINED]:
        for text in item.texts:
            screen.heading(f"{item.type}: {text.title}")
            for line in text.text.splitlines():
                screen.paragraph(line, "  ", "    ")
    if worded[_MOST_EXPLAINED:]:
        screen.heading(phrase("XLSX, JSON and the report have all the tender items."))


def support_rows(schedule: Schedule) -> Iterator[Sequence[Cell]]:
    extremes = _envelope_columns(schedule.supports)
    # The headings of results stay in English, as in the checked sheet, where they are read again.
    header = [phrase("support"), *[phrase("type")] * bool(schedule.sized)]
    header += [phrase("approval"), phrase("size"), "verdict", "utilisation"]
    header += [phrase("load case"), "governing check", "clause"]
    for name, unit in extremes:
        header += [with_unit(name, unit), phrase("load case of {name}", name=name)]
    header += [phrase("load cases"), phrase("rows"), "message"]
    yield [Styled(text, HEADER) for text in header]
    for own in schedule.supports:
        row, positions = own.worst, [each.position for each in own.load_cases.values()]
        cells: list[Cell] = [own.label, *[own.type] * bool(schedule.sized)]
        cells += (row.evaluator.program.main.id if row.evaluator else None, size_text(own.size))
        cells += (*judged_cells(own.verdict, own.utilisation), own.load_case)
        cells += (row.governing, row.clause)
        for name, unit in extremes:
            found = own.envelope.get(name)
            cells += (_figure(own, name, unit), found.load_case if found else None)
        yield [*cells, len(positions), row_ranges(schedule.grid, positions, 200), message(own)]


def message(support: Support) -> str:
    """With what any of its load cases rests on."""
    rows = support.load_cases.values()
    bases = dict.fromkeys(row.basis for row in rows)
    parts = (tuple(dict.fromkeys(own for basis in bases for own in basis[at])) for at in range(3))
    remarks = "".join(list(dict.fromkeys(row.remark for row in rows))[:4])
    return f"{support.finding}{remarks}{Basis._make(parts)}"


def supports_sheet(schedule: Schedule) -> Worksheet:
    extremes = [12, 18] * len(_envelope_columns(schedule.supports))
    widths = [18, *[8] * bool(schedule.sized), 18, 38, 14, 12, 20, 20, 20, *extremes, 12, 14, 90]
    return Worksheet(phrase("Supports"), support_rows(schedule), widths, (1, 1), 0)


def unsized_line(supports: Sequence[Support]) -> str:
    count = sum(own.verdict != "pass" for own in supports)
    text = later("It leaves out the supports that do not pass: {count}.")
    return phrase(text, count=count) if count else ""


def bill_sheet(sized: Sized, supports: Sequence[Support]) -> Worksheet:
    def rows() -> Iterator[Sequence[Cell]]:
        # The catalogue has "number" in another sense, that of a figure.
        number = "number" if current().code == ENGLISH else phrase("Number")
        header = [phrase("type"), number, phrase("approval"), phrase("size")]
        header += [phrase("supports"), phrase("tender item")]
        yield [Styled(text, HEADER) for text in header]
        for item in sized.bill:
            tender = "\n\n".join(f"{own.title}\n{own.text}" for own in item.texts)
            texts = (item.source.id, size_text(item.size), ", ".join(item.supports), tender)
            yield [item.type, item.quantity, *(Styled(text, _WRAPPED) for text in texts)]
        yield []
        yield [total_line(sized)]
        if unsized := unsized_line(supports):
            yield [Styled(unsized, Style(bold=True))]

    return Worksheet(phrase("Bill of quantities"), rows(), (8, 10, 18, 38, 40, 90), (1, 0))


def support_record(support: Support) -> dict[str, Any]:
    row = support.worst
    return {
        "label": support.label,
        "verdict": support.verdict,
        "utilisation": support.utilisation,
        "load_case": support.load_case or None,
        "governing": row.governing,
        "clause": row.clause,
        "message": message(support),
        "approval": row.evaluator.program.main.id if row.evaluator else None,
        "size": support.size,
        "type": support.type or None,
        "envelope": {name: asdict(own) for name, own in support.envelope.items()},
        "load_cases": {name: own.position + 1 for name, own in support.load_cases.items()},
    }


def item_record(item: Item) -> dict[str, Any]:
    return {
        "type": item.type,
        "quantity": item.quantity,
        "approval": item.source.id,
        "edition": item.source.edition,
        "size": item.size,
        "supports": item.supports,
        "texts": [own._asdict() for own in item.texts],
    }
