"""clausewise solve"""

from typing import Annotated

from cyclopts import Parameter

from clausewise.api.solve import solve as find_solution
from clausewise.cli.console import emit, new_screen
from clausewise.cli.exit_codes import exit_code
from clausewise.cli.options import JUDGING, CaseArgument, Judging, TextOrJson
from clausewise.design.solve.answer import Bound, PassingRange, Solution
from clausewise.program.display import quantity
from clausewise.report.figures import utilisation_text
from clausewise.report.phrases import cited, verdict_words
from clausewise.report.terminal.screen import Screen
from clausewise.runtime.outcome.record import to_json

End = Annotated[str | None, Parameter(allow_leading_hyphen=True)]


def solve(
    case: CaseArgument,
    /,
    *,
    name: Annotated[str, Parameter(name="--for")],
    min: End = None,
    max: End = None,
    format: TextOrJson = "text",
    options: Judging = JUDGING,
) -> int:
    """Find the values of one input at which a case passes. Exit code 0 if there are any.

    Parameters
    ----------
    name
        The input to vary. The case may leave it out.
    min
        Search no lower than this, like 50mm.
    max
        Search no higher than this.
    """
    found = find_solution(
        case,
        name,
        min=min,
        max=max,
        date=options.date,
        strict=options.strict,
        library=options.library,
    )
    emit(to_json(found.to_dict()).encode() if format == "json" else _screen(found))
    return exit_code([found.verdict])


def _text(value: float | str | bool, unit: str) -> str:
    """With every digit, and no exponent, so that it can be typed into a case."""
    if isinstance(value, bool | str):
        return quantity(value)
    number = f"{value:.15g}"
    return f"{f'{value:.16f}'.rstrip('0') if 'e-' in number else number} {unit}".strip()


def _screen(found: Solution) -> Screen:
    screen, name, unit = new_screen(), found.name, found.unit
    if nearest := found.nearest:
        screen.paragraph(f"No value of {name} was found to pass.")
        screen.paragraph(
            f"Nearest: {name} = {_text(nearest.value, unit)}, {verdict_words(nearest.verdict)}. "
            f"{nearest.summary}"
        )
    elif found.options:
        passing = [_text(own.value, unit) for own in found.options if own.verdict == "pass"]
        screen.paragraph(f"{name} passes as: {', '.join(passing)}")
    else:
        for passing_range in found.ranges:
            _write_range(screen, found, passing_range)
    if found.options:
        screen.blank()
        rows = [
            [
                _text(own.value, unit),
                verdict_words(own.verdict),
                utilisation_text(own.utilisation),
                f"lacks {', '.join(own.missing)}" if own.missing else own.governing or "",
            ]
            for own in found.options
        ]
        screen.table([[name, "Verdict", "Utilisation", "Governing"], *rows], right=[2], wrap=[3])
    given = "does not give" if found.given is None else f"gives {_text(found.given, unit)} for"
    screen.heading(
        f"{found.approval}, edition {found.edition}, on {found.date}. The case {given} {name}."
    )
    if search := found.search:
        rounded = " Ends are rounded inwards, and verified." if found.ranges else ""
        screen.paragraph(
            f"Searched from {_text(search.min, unit)} to {_text(search.max, unit)}. "
            f"{search.description}{'' if found.options else rounded}"
        )
    screen.items("Sources", found.sources)
    screen.items("Assumptions", found.assumptions)
    screen.items("Overridden by the case", found.overridden)
    screen.items("Warnings", [cited(note) for note in found.warnings])
    return screen


def _write_range(screen: Screen, found: Solution, own: PassingRange) -> None:
    low, high = _text(own.min, found.unit), _text(own.max, found.unit)
    screen.heading(
        f"{found.name} passes " + (f"at {low}" if low == high else f"from {low} to {high}")
    )
    screen.paragraph(_reason(own.min_bound), "  Below: ")
    screen.paragraph(_reason(own.max_bound), "  Above: ")


def _reason(bound: Bound) -> str:
    if bound.verdict is None:
        searched = "the search ends here, and nothing beyond was tried"
        return searched if bound.kind == "search" else "the physical range of the input ends here"
    check = f" by {bound.check} ({bound.clause})" if bound.check else ""
    if bound.table:
        check = f", as {bound.table} has no value there ({bound.clause})"
    load_case = f", in load case {bound.load_case}" if bound.load_case else ""
    return f"{verdict_words(bound.verdict)}{check}{load_case}"
