"""In a layout file a point is a decimal point. Typed into the page, 1.500 may mean 1500."""

from collections.abc import Iterator

from clausewise.parsing.quantities.numbers import both_meanings
from clausewise.problems import ClausewiseError, Place, Problem, Problems
from clausewise.schedule.mapping.formulas import parsed
from clausewise.schedule.recipe import Recipe

_REMEDY = "Write it with no mark between thousands, or with other than three decimals."


def refuse_two_meanings(recipe: Recipe) -> None:
    typed = [
        *(("column", name, text, list(_figures(text))) for name, text in recipe.columns.items()),
        *(("min", name, text, [text]) for name, text in recipe.min.items()),
        *(("max", name, text, [text]) for name, text in recipe.max.items()),
    ]
    Problems(
        Problem("ambiguous-number", cause, _REMEDY, Place(path=f"--{flag} {name}={text}"))
        for flag, name, text, figures in typed
        for cause in filter(None, map(both_meanings, figures))
    ).raise_errors()


def _figures(formula: str) -> Iterator[str]:
    try:
        tree = parsed(formula)
    except ClausewiseError:  # a heading, or else a mistake that the check will name
        return
    yield from (node.text for node in tree.walk() if node.kind == "number")
