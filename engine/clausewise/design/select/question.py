"""What is asked of a search: its bounds, and the measures that rank the sizes."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from clausewise.design.select.axes import Bound
from clausewise.design.select.documents import Entrant, Unfit
from clausewise.parsing.quantities.conversion import read_quantity
from clausewise.parsing.quantities.numbers import DecimalMark
from clausewise.parsing.quantities.units import Unit
from clausewise.problems import Mistake, Place, Problems, quoted, suggestion
from clausewise.program import Input, Program, Value


@dataclass(frozen=True, kw_only=True)
class Question:
    approvals: Sequence[str] = ()
    every: bool = False
    least: Mapping[str, Any] = field(default_factory=dict)
    most: Mapping[str, Any] = field(default_factory=dict)
    vary: Sequence[str] = ()
    by: str | None = None
    top: int = 10
    strict: bool = False


def _numbers(program: Program) -> dict[str, Input | Value]:
    inputs = {name: rule for name, rule in program.inputs.items() if rule.is_number}
    return {**inputs, **{n: rule for n, rule in program.values.items() if rule.type == "number"}}


def refuse_unknown_names(question: Question, entrants: Sequence[Entrant]) -> None:
    sizes = [name for entrant in entrants for name in entrant.sizes.names]
    measures = [name for entrant in entrants for name in entrant.sizes.measures]
    numbers = [name for entrant in entrants for name in _numbers(entrant.evaluator.program)]
    asked: list[tuple[str, str, Iterable[str], list[str]]] = [
        ("vary", "size", question.vary, sizes),
        ("by", "measure", filter(None, [question.by]), measures),
        ("min", "number", question.least, numbers),
        ("max", "number", question.most, numbers),
    ]
    problems = Problems()
    for option, noun, names, known in asked:
        for name in (name for name in names if name not in known):
            cause = f"no document of this search has a {noun} named {quoted(name)}"
            mistake = Mistake("unknown-name", cause, suggestion(name, dict.fromkeys(known)))
            problems.append(mistake.at(Place(path=option)))
    problems.raise_errors()


def read_bounds(question: Question, program: Program, mark: DecimalMark) -> Iterator[Bound]:
    rules = _numbers(program)
    sides = (("min", "at_least", question.least), ("max", "at_most", question.most))
    for option, relation, typed in sides:
        for name, written in typed.items():
            if name not in rules:
                raise Unfit("unknown_bound", f"It has no {name} to keep within the bound.")
            try:
                end = read_quantity(written, rules[name].unit, program.units, mark, None)
            except Mistake as mistake:
                problem = mistake.problems[0]
                place = Place(path=f"{option} {name}")
                raise Mistake(problem.code, problem.cause, problem.remedy, place) from None
            yield Bound(name, relation, end)


def require_measure(entrant: Entrant, by: str, unit: Unit) -> None:
    values = entrant.evaluator.program.values
    if by not in entrant.sizes.measures or values[by].unit.dimension != unit.dimension:
        raise Unfit("no_measure", f"It has no measure {by} to compare.")


def ranking_order(by: str, entrants: Sequence[Entrant]) -> list[str]:
    """Where sizes are equal in one measure, the others that all documents share decide."""
    others = (name for name in entrants[0].sizes.measures if name != by)
    return [by, *(name for name in others if all(name in e.sizes.measures for e in entrants))]


def rounded(figure: float) -> float:
    """Without the last digits, so that the order of a product cannot decide a tie."""
    return float(f"{figure:.10g}")
