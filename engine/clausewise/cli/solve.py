"""clausewise solve"""

from pathlib import Path
from typing import Annotated, Literal

from cyclopts import Parameter

from clausewise.api.solve import solve as find_solution
from clausewise.cli.common import (
    DateOption,
    LibraryOption,
    StrictOption,
    emit,
    exit_code,
    new_sheet,
)
from clausewise.design.solve.answer import Bound, PassingRange, Solution
from clausewise.report.figures import utilisation_text, verdict_words
from clausewise.report.sheet import Sheet
from clausewise.report.terminal import cited
from clausewise.runtime.record import to_json

End = Annotated[str | None, Parameter(allow_leading_hyphen=True)]


def solve(
    case: Path,
    /,
    *,
    name: Annotated[str, Parameter(name="--for")],
    min: End = None,
    max: End = None,
    format: Literal["text", "json"] = "text",
    date: DateOption = None,
    strict: StrictOption = False,
    library: LibraryOption = None,
) -> int:
    """Find the values of one input at which a case passes. Exit code 0 if there are any.

    Parameters
    ----------
    case
        A case file, in YAML or JSON.
    name
        The input to vary. The case may leave it out.
    min
        Search no lower than this, like 50mm.
    max
        Search no higher than this.
    format
        Text to read, or JSON for a program.
    """
    found = find_solution(case, name, min=min, max=max, date=date, strict=strict, library=library)
    emit(to_json(found.to_dict()).encode() if format == "json" else _sheet(found))
    return exit_code([found.verdict])


def _text(value: float | str | bool, unit: str) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str):
        return value
    number = f"{value:.15g}"
    return f"{f'{value:.16f}'.rstrip('0') if 'e-' in number else number} {unit}".strip()


def _sheet(found: Solution) -> Sheet:
    sheet, name, unit = new_sheet(), found.name, found.unit
    if nearest := found.nearest:
        sheet.paragraph(f"No value of {name} was found to pass.")
        sheet.paragraph(
            f"Nearest: {name} = {_text(nearest.value, unit)}, {verdict_words(nearest.verdict)}. "
            f"{nearest.summary}"
        )
    elif found.options:
        passing = [_text(own.value, unit) for own in found.options if own.verdict == "pass"]
        sheet.paragraph(f"{name} passes as: {', '.join(passing)}")
    else:
        for passing_range in found.ranges:
            _write_range(sheet, found, passing_range)
    if found.options:
        sheet.blank()
        rows = [
            [
                _text(own.value, unit),
                verdict_words(own.verdict),
                utilisation_text(own.utilisation),
                f"lacks {', '.join(own.missing)}" if own.missing else own.governing or "",
            ]
            for own in found.options
        ]
        sheet.table([[name, "Verdict", "Utilisation", "Governing"], *rows], right=[2], wrap=[3])
    given = "does not give" if found.given is None else f"gives {_text(found.given, unit)} for"
    sheet.heading(
        f"{found.approval}, edition {found.edition}, on {found.date}. The case {given} {name}."
    )
    if search := found.search:
        rounded = " Ends are rounded inwards, and verified." if found.ranges else ""
        sheet.paragraph(
            f"Searched from {_text(search.min, unit)} to {_text(search.max, unit)}. "
            f"{search.description}{'' if found.options else rounded}"
        )
    sheet.items("Sources", found.sources)
    sheet.items("Assumptions", found.assumptions)
    sheet.items("Overridden by the case", found.overridden)
    sheet.items("Warnings", [cited(note) for note in found.warnings])
    return sheet


def _write_range(sheet: Sheet, found: Solution, own: PassingRange) -> None:
    low, high = _text(own.min, found.unit), _text(own.max, found.unit)
    sheet.heading(
        f"{found.name} passes " + (f"at {low}" if low == high else f"from {low} to {high}")
    )
    sheet.paragraph(_reason(own.min_bound), "  Below: ")
    sheet.paragraph(_reason(own.max_bound), "  Above: ")


def _reason(bound: Bound) -> str:
    if bound.verdict is None:
        searched = "the search ends here, and nothing beyond was tried"
        return searched if bound.kind == "search" else "the physical range of the input ends here"
    check = f" by {bound.check} ({bound.clause})" if bound.check else ""
    load_case = f", in load case {bound.load_case}" if bound.load_case else ""
    return f"{verdict_words(bound.verdict)}{check}{load_case}"
