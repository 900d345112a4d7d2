"""Values by cases: a choice that leads to no row, and a row to which nothing leads."""

from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

from clausewise.authoring.lint.own import own_values
from clausewise.authoring.lint.situations import NAMED, Condition, Situation, Situations
from clausewise.compiler.compile import Compilation
from clausewise.compiler.context import NOTHING
from clausewise.compiler.formulas.dimensions import kind_of
from clausewise.problems import Problem, listed, quoted
from clausewise.program import Formula, Input, Node, Value

_MOST_SHOWN = 6


class _Survey(NamedTuple):
    names: list[Node]  # the choices and yes/no names that the conditions read
    taken: list[tuple[Situation, int | None]]  # where the value applies, the row that holds


def _survey(compilation: Compilation, value: Input | Value) -> _Survey:
    conditions = [value.when, *(row.when for row in value.rows)]
    if any(condition is NOTHING for condition in conditions):
        return _Survey([], [])
    situations = Situations(compilation)
    applies, *rows = (_condition(situations, own) for own in conditions)
    taken = [
        (situation, next((index for index, holds in enumerate(rows) if holds(situation)), None))
        for situation in filter(applies, situations.all())
    ]
    return _Survey([code for code in situations.options if code.kind in NAMED], taken)


def _condition(situations: Situations, formula: Formula | None) -> Condition:
    return situations.condition(formula.code if formula else Node("truth", "true"))


def _within_scope(compilation: Compilation, survey: _Survey) -> _Survey:
    """Choices that a scope check turns away need no row."""
    taken = survey.taken
    for check in compilation.program.checks.values():
        if check.kind != "scope" or check.use or NOTHING in (check.when, check.require):
            continue
        situations = Situations(compilation)
        applies, holds = (_condition(situations, own) for own in (check.when, check.require))
        if situations.subjects() <= set(survey.names):
            taken = [(own, row) for own, row in taken if holds(own) or not applies(own)]
    return survey._replace(taken=taken)


def unreachable_cases(compilation: Compilation) -> Iterator[Problem]:
    for entry, value in own_values(compilation, "cases"):
        reached = {position for _, position in _survey(compilation, value).taken}
        for position, row in enumerate(value.rows):
            if reached and position not in reached:
                cause = "this row is never taken: it cannot hold, or a row above holds first"
                remedy = "Put the narrower condition first, correct it, or remove the row."
                key = "when" if row.when else "otherwise"
                yield entry.problem("unreachable-row", cause, remedy, "cases", position, key)


def uncovered_choices(compilation: Compilation) -> Iterator[Problem]:
    for entry, value in own_values(compilation, "cases"):
        if gaps := _gaps(compilation, value):
            shown = gaps if len(gaps) <= _MOST_SHOWN else [*gaps[:_MOST_SHOWN], "others"]
            cause = f"no case of {quoted(value.name)} covers {'; '.join(shown)}"
            remedy = "Add a row or 'otherwise', or say with 'when:' where the value applies."
            yield entry.problem("uncovered-choice", cause, remedy, "cases")


def _gaps(compilation: Compilation, value: Input | Value) -> list[str]:
    """Single choices that no row covers, or failing those, combinations of them."""
    survey = _within_scope(compilation, _survey(compilation, value))
    derived = compilation.program.values
    # A word that is worked out may be tied to other names in ways that the survey cannot see.
    free = [name for name in survey.names if name.text not in derived]
    if value.when and len(free) < len(survey.names):
        return []
    words = [name for name in survey.names if kind_of(name, compilation.context.kinds).words]
    singles = [(name,) for name in survey.names if name in free or name in words]
    for groups in (singles, list(combinations(free, 2)), [tuple(free)] if free else []):
        if gaps := [gap for names in groups for gap in _uncovered(survey, names)]:
            return gaps
    return []


def _uncovered(survey: _Survey, names: tuple[Node, ...]) -> Iterator[str]:
    covered: dict[tuple[str | bool, ...], bool] = {}
    for situation, position in survey.taken:
        chosen = tuple(situation[name] for name in names)
        covered[chosen] = covered.get(chosen, False) or position is not None
    for chosen in (chosen for chosen, has_row in covered.items() if not has_row):
        yield listed(map(_as_condition, names, chosen))


def _as_condition(name: Node, option: str | bool) -> str:
    if isinstance(option, bool):
        return name.text if option else f"not {name.text}"
    return f'{name.text} == "{option}"'
