"""What a verdict rests on, and what it hands to others, in the words that every output uses."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from clausewise.language import counted, enumerated, later, phrase
from clausewise.program import Input
from clausewise.program.display import DIGITS, input_text, quantity, stated_text
from clausewise.report.phrases import SOURCE_KINDS
from clausewise.runtime.outcome.model import Extreme, InputResult, Outcome, ValueResult

EXTREMES = {
    "greatest": later("the greatest"),
    "least": later("the least"),
    "magnitude": later("the greatest in size"),
}
_MOST_NAMED = 6


class Premise(NamedTuple):
    """An input that took its default, or a factor that was set. `detail` follows its name."""

    name: str
    detail: str

    def __str__(self) -> str:
        return self.name + self.detail


def assumptions(*outcomes: Outcome) -> list[Premise]:
    """The defaults that any load case took."""
    premises = []
    for rule, found, where in _inputs(outcomes, "default"):
        texts = _figures(rule, found, DIGITS)
        if rule.rows or not (found[0].uses or found[0].calls):
            detail = f" = {_few(texts, 'or')}"
        elif len(texts) == 1:
            detail = " = " + phrase(
                "{value}, from {formula}", value=texts[0], formula=found[0].formula
            )
        else:
            detail = " " + phrase("from {formula}", formula=found[0].formula)
        premises.append(Premise(rule.name, detail + where))
    for rule, found, _ in _inputs(outcomes, "case"):
        silent = {name for own in found for name in own.assumed}
        premises += (
            Premise(rule.name, ": " + _where_silent(own.name, own.default.text))
            for own in rule.fields
            if own.default and own.name in silent
        )
    return premises


def overrides(*outcomes: Outcome) -> list[Premise]:
    """The constants and partial factors that any load case sets."""
    premises = []
    for rule, found, where in _inputs(outcomes, "case"):
        if rule.role != "input" and rule.default:
            value, default = _few(_figures(rule, found, 12), "or"), _replaced(rule, found)
            text = phrase("{value}, in place of {default}", value=value, default=default)
            premises.append(Premise(rule.name, f" = {text}{where}"))
    return premises


def _where_silent(field: str, default: str) -> str:
    return phrase(
        "{field} = {value} where a record gives none", field=field, value=stated_text(default)
    )


def governing_modes(outcome: Outcome) -> dict[str, ValueResult]:
    """Each least or greatest of named alternatives."""
    return {name: found for name, found in outcome.values.items() if found.governing}


def _replaced(rule: Input, found: list[InputResult]) -> str:
    rows = [rule.rows[own.row - 1].then.text for own in found if own.row]
    if rule.default and not rows:
        rows = [rule.default.text]
    return _few(list(dict.fromkeys(map(stated_text, rows))), "or")


def sources(*outcomes: Outcome) -> list[str]:
    used = (own for outcome in outcomes for own in outcome.documents if own.role != "base")
    return list(dict.fromkeys(f"{own.id}: {phrase(SOURCE_KINDS[own.kind])}" for own in used))


def extreme_text(found: Extreme) -> str:
    """Like '27.75 kN, the greatest, from load case snow'."""
    if found.value is None:
        return phrase("not known, as load case {name} has no figure for it", name=found.load_case)
    figure = quantity(found.value, found.unit)
    return phrase(
        "{figure}, {extreme}, from load case {name}",
        figure=figure,
        extreme=phrase(EXTREMES[found.extreme]),
        name=found.load_case,
    )


def extremes(outcome: Outcome) -> list[str]:
    """Nothing without load cases, since the values themselves then say it."""
    found = outcome.envelope.items() if outcome.load_cases else ()
    return [f"{name}: {extreme_text(own)}" for name, own in found]


def _inputs(
    outcomes: Iterable[Outcome], origin: str
) -> Iterator[tuple[Input, list[InputResult], str]]:
    """Each input of this origin, with words that name its load cases unless that is all."""
    every = [own for outcome in outcomes for own in outcome.each_load_case]
    for name, rule in every[0].program.inputs.items():
        having = [own for own in every if name in own.inputs and own.inputs[name].origin == origin]
        if having:
            named = list(dict.fromkeys(str(own.load_case) for own in having))
            everywhere = len(named) == len({own.load_case for own in every})
            names = _few(named, "and")
            where = " " + counted(
                "(load case {names})", "(load cases {names})", len(named), names=names
            )
            yield rule, [own.inputs[name] for own in having], "" if everywhere else where


def _figures(rule: Input, found: list[InputResult], digits: int) -> list[str]:
    return list(dict.fromkeys(input_text(rule, own.value, digits) for own in found))


def _few(words: list[str], last: str) -> str:
    if len(words) > _MOST_NAMED:
        more = phrase("{count} more", count=len(words) - _MOST_NAMED + 1)
        words = [*words[: _MOST_NAMED - 1], more]
    return enumerated(words, last)
