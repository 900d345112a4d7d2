"""A size for each support, laid over its rows so that they are verified like any others."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from clausewise.design.sizing.answer import Offer, Sizing
from clausewise.design.sizing.supports import size_supports
from clausewise.language import later, phrase
from clausewise.schedule.rows import Read, Rows
from clausewise.schedule.supports.grouping import Group, disagreements
from clausewise.schedule.table.cells import RowFault


class Choices(NamedTuple):
    sizing: Sizing
    rows: Mapping[int, Read | list[RowFault]]
    notes: list[str]


def choose_sizes(rows: Rows, groups: list[Group]) -> Choices:
    recipe, notes = rows.recipe, dict[str, None]()
    read: dict[int, Read | list[RowFault]] = {}
    offers: list[list[Offer]] = []
    for label, load_cases in groups:
        offers.append([])
        reasons = []
        for usual in recipe.approval or ("",):
            choices = ((at, rows.choices[at]._replace(usual=usual)) for at in load_cases.values())
            own = {at: rows.read(at, choice) for at, choice in choices}
            read |= {at: each for at, each in own.items() if not isinstance(read.get(at), Read)}
            cases = [each for each in own.values() if isinstance(each, Read)]
            if faults := next((each for each in own.values() if not isinstance(each, Read)), None):
                text = later("{name} was not searched everywhere: {cause}.")
                reasons.append(phrase(text, name=usual, cause=faults[0].problem.cause))
            elif all(each.evaluator is cases[0].evaluator for each in cases):
                # Such rows end as errors, and must not count towards the total or the types.
                if not any(
                    disagreements([(label, load_cases)], dict(zip(own, cases, strict=True)), str)
                ):
                    offers[-1].append(Offer(cases[0].evaluator, [each.case for each in cases]))
            else:
                text = later("A support whose rows differ in their document or date gets no size.")
                notes[phrase(text)] = None
        notes |= dict.fromkeys(reasons[:1] if offers[-1] else ())
    sizing = size_supports(
        offers, types=recipe.types, by=recipe.by or None, least=recipe.min, most=recipe.max
    )
    for (_, load_cases), own_offers, chosen in zip(groups, offers, sizing.chosen, strict=True):
        if chosen.offer is not None:
            evaluator, offered = own_offers[chosen.offer]
            for at, case in zip(load_cases.values(), offered, strict=True):
                read[at] = Read(evaluator, replace(case, inputs={**case.inputs, **chosen.size}))
    if sizing.replaced:
        text = later("The rows give {inputs}; the sizes chosen replace them.")
        notes[phrase(text, inputs=", ".join(sizing.replaced))] = None
    return Choices(sizing, read, [*list(notes)[:10], *sizing.left_out])
