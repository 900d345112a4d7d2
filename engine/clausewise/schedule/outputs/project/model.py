"""A schedule as its report sees it: supports, each of one type."""

from collections.abc import Hashable, Iterable
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from clausewise.language import counted, phrase
from clausewise.program import Program, Source
from clausewise.program.display import input_text
from clausewise.runtime.outcome.entries import typed_value
from clausewise.runtime.outcome.load_cases import Judgement, severity
from clausewise.schedule.model import Schedule, ScheduleRow, Support, Touched, place_named
from clausewise.schedule.outputs.ranges import rows_named


class ProductType(NamedTuple):
    """The supports that have the same document and size."""

    name: str  # empty where sizes were chosen, and these supports got none
    source: Source
    size: str
    members: list[int]  # positions in `Project.supports`, the worst first


class Project:
    def __init__(self, schedule: Schedule) -> None:
        self.schedule = replace(schedule, touched=_of_verified_rows(schedule))
        self.is_grouped = bool(schedule.recipe.group)
        self.supports = schedule.supports or list(map(_alone, schedule.rows))
        if not self.is_grouped:
            self.supports = [own._replace(label=self._placed(own.worst)) for own in self.supports]
        self._support_of = {
            row.position: at
            for at, own in enumerate(self.supports)
            for row in own.load_cases.values()
        }
        self._rows = {row.position: row for row in schedule.rows}
        self._verified = {self._support_of[row.position] for row in schedule.rows if row.case}

    @cached_property
    def types(self) -> list[ProductType]:
        """Named as in the bill of quantities, or else in the order of the schedule."""
        alike: dict[Hashable, list[int]] = {}
        for at, own in enumerate(self.supports):
            if own.worst.evaluator:
                alike.setdefault((own.type, own.kind), []).append(at)
        types = []
        for number, members in enumerate(alike.values(), 1):
            first = self.supports[members[0]]
            source, size = first.kind
            assert source
            name = first.type if self.schedule.sized else f"T{number}"
            types.append(
                ProductType(name, source, size, sorted(members, key=self.severity, reverse=True))
            )
        return sorted(types, key=lambda own: (not own.name, len(own.name), own.name))

    def program_of(self, positions: list[int]) -> Program:
        """Of the first of these rows, which have all been verified."""
        evaluator = self._rows[positions[0]].evaluator
        assert evaluator
        return evaluator.program

    def severity(self, at: int) -> tuple[float, ...]:
        own = self.supports[at]
        return severity(Judgement(own.verdict, own.utilisation, None, own.worst.undated_verdict))

    def supports_of(self, positions: Iterable[int]) -> set[int]:
        return {self._support_of[position] for position in positions}

    def name_of(self, support: Support) -> str:
        """Within a sentence, where a label like 20 would say nothing."""
        named = counted("support {names}", "supports {names}", 1, names=support.label)
        return named if self.is_grouped else support.label

    def whom(self, positions: Iterable[int]) -> str:
        """The supports that these rows belong to, with none left to an 'and 12 more'."""
        touched = self.supports_of(positions)
        others = self._verified - touched
        if not others and len(touched) > 1:
            return phrase("all supports") if self.is_grouped else phrase("all rows")
        if not self.is_grouped:
            rows = sorted(self.supports[at].worst.position for at in touched)
            return rows_named(self.schedule.grid, rows, len(rows))
        if others and 4 * len(others) < len(touched):
            return phrase("all supports but {names}", names=self._labels(others))
        names = self._labels(touched)
        return counted("support {names}", "supports {names}", len(touched), names=names)

    def _labels(self, members: set[int]) -> str:
        return ", ".join(self.supports[at].label for at in sorted(members))

    def _placed(self, row: ScheduleRow) -> str:
        """Two rows may have the same mark."""
        line = self.schedule.grid.line(row.position)
        if row.label == line:
            return place_named(line)
        return f"{row.label} ({place_named(line[0].lower() + line[1:])})"


def size_names(row: ScheduleRow) -> set[str]:
    sizes = row.evaluator.program.sizes.values() if row.evaluator else ()
    return {name for own in sizes for name in own.names}


def given_texts(row: ScheduleRow) -> dict[str, str]:
    """The inputs that were verified, each with its unit."""
    if not (row.evaluator and row.case):
        return {}
    given, rules = row.case.inputs, row.evaluator.program.inputs
    return {
        name: input_text(rule, typed_value(rule, given[name]))
        for name, rule in rules.items()
        if name in given
    }


def _of_verified_rows(schedule: Schedule) -> Touched:
    """A row can be judged, and then refused because it contradicts another."""
    errors = {row.position for row in schedule.rows if row.case is None}
    kept = {}
    for name, touches in vars(schedule.touched).items():
        each = (own._replace(rows=[at for at in own.rows if at not in errors]) for own in touches)
        kept[name] = [own for own in each if own.rows]
    return Touched(**kept)


def _alone(row: ScheduleRow) -> Support:
    envelope = row.evaluator.traced(row.case).envelope if row.evaluator and row.case else {}
    names = size_names(row)
    size = {name: text for name, text in given_texts(row).items() if name in names}
    return Support(row.label, {"": row}, "", row.verdict, row.finding, dict(envelope), size)
