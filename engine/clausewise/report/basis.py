"""What a verdict rests on, and what it hands to others, in the words that every output uses."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from clausewise.problems import listed
from clausewise.program import Input
from clausewise.program.display import DIGITS, input_text, quantity
from clausewise.report.phrases import SOURCE_KINDS
from clausewise.runtime.outcome.model import Extreme, InputResult, Outcome

EXTREMES = {"greatest": "the greatest", "least": "the least", "magnitude": "the greatest in size"}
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
        if not found[0].uses:
            detail = f" = {_few(texts, 'or')}"
        elif len(texts) == 1:
            detail = f" = {texts[0]}, from {found[0].formula}"
        else:
            detail = f" from {found[0].formula}"
        premises.append(Premise(rule.name, detail + where))
    return premises


def overrides(*outcomes: Outcome) -> list[Premise]:
    """The constants and partial factors that any load case sets."""
    return [
        Premise(
            rule.name,
            f" = {_few(_figures(rule, found, 12), 'or')}, in place of {rule.default.text}{where}",
        )
        for rule, found, where in _inputs(outcomes, "case")
        if rule.role != "input" and rule.default
    ]


def sources(*outcomes: Outcome) -> list[str]:
    used = (own for outcome in outcomes for own in outcome.documents if own.role != "base")
    return list(dict.fromkeys(f"{own.id}: {SOURCE_KINDS[own.kind]}" for own in used))


def extreme_text(found: Extreme) -> str:
    """Like '27.75 kN, the greatest, from load case snow'."""
    if found.value is None:
        return f"not known, as load case {found.load_case} has no figure for it"
    figure = quantity(found.value, found.unit)
    return f"{figure}, {EXTREMES[found.extreme]}, from load case {found.load_case}"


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
            where = f" (load case{'s' * (len(named) > 1)} {_few(named, 'and')})"
            yield rule, [own.inputs[name] for own in having], "" if everywhere else where


def _figures(rule: Input, found: list[InputResult], digits: int) -> list[str]:
    return list(dict.fromkeys(input_text(rule, own.value, digits) for own in found))


def _few(words: list[str], last: str) -> str:
    if len(words) > _MOST_NAMED:
        words = [*words[: _MOST_NAMED - 1], f"{len(words) - _MOST_NAMED + 1} more"]
    return listed(words, last)
