"""The cases from which a search sets out: the examples, and then their other choices."""

from collections.abc import Hashable, Iterator
from dataclasses import replace
from itertools import combinations

from clausewise.authoring.probe.figures import Figures, fixed_default, nodes_of
from clausewise.program import Input, Program
from clausewise.runtime.evaluator import Evaluator
from clausewise.runtime.intake.case import Case
from clausewise.runtime.plan.shape import InputValue

Trait = tuple[str, Hashable]  # an input or a reading, and its choice, its length or its presence
_TRIES_TO_A_START = 6
_MOST_TOGETHER = 3


class Starts:
    """Each has a shape of its own. Every trait is met before pairs of them are, and then threes."""

    def __init__(self, evaluator: Evaluator, examples: list[Case], figures: Figures) -> None:
        self.evaluator, self.program = evaluator, evaluator.program
        self.examples, self.figures = examples, figures
        self.weighty, self.asked_after = what_design_checks_read(self.program)
        self.met: set[Hashable] = set()

    def chosen(self, most: int) -> list[Case]:
        starts: list[Case] = []
        tried: set[Hashable] = set()
        tries = most * _TRIES_TO_A_START
        examples = [self._written_out(own) for own in self.examples or [Case({})]]
        for together in (1, 2, _MOST_TOGETHER):
            for case in self._candidates(examples, starts):
                if len(starts) == most or not tries:
                    return starts
                wanted = frozenset(self._combinations(case, together) - self.met)
                if not wanted or wanted in tried:
                    continue
                tried.add(wanted)
                tries -= 1
                whole = self._completed(case)
                if whole and not self._combinations(whole, together) <= self.met:
                    starts.append(whole)
                    self.met |= self._combinations(whole, _MOST_TOGETHER)
        return starts

    def _candidates(self, examples: list[Case], starts: list[Case]) -> Iterator[Case]:
        yield from examples
        for start in starts:  # which grows meanwhile
            yield from self._neighbours(start)

    def _written_out(self, case: Case) -> Case:
        """With its fixed defaults stated, so that they too are varied."""
        rules = self.program.inputs.values()
        ordinary = (
            own for own in rules if own.role == "input" and own.name not in self.asked_after
        )
        defaults = {own.name: fixed_default(own) for own in ordinary}
        stated = {name: figure for name, figure in defaults.items() if figure is not None}
        return replace(case, inputs={**stated, **case.inputs})

    def _combinations(self, case: Case, together: int) -> set[Hashable]:
        traits: list[Trait] = [
            (name, _trait(rule, case.inputs.get(name)))
            for name, rule in self.program.inputs.items()
        ]
        traits += [
            (name, case.readings.get(name, rule.default))
            for name, rule in self.program.readings.items()
        ]
        weighty = [own for own in traits if own[0] in self.weighty]
        return {*traits, *(own for n in range(2, together + 1) for own in combinations(weighty, n))}

    def _neighbours(self, case: Case) -> Iterator[Case]:
        for name, rule in self.program.inputs.items():
            others: list[InputValue | None] = [*rule.choices] or [False, True]
            if rule.kind == "list":
                record = tuple(
                    0.0 if own.choices else own.unit.internal(1.0) for own in rule.fields
                )
                lists = ((record,), *(own.inputs.get(name) for own in self.examples))
                others = [*{len(own): own for own in lists if isinstance(own, tuple)}.values()]
            elif rule.is_number:
                others = [None] if name in case.inputs else [self._typical(rule)]
            for other in others:
                inputs = {**case.inputs, name: other}
                given = {key: own for key, own in inputs.items() if own is not None}
                yield self._written_out(replace(case, inputs=given))
        for name, reading in self.program.readings.items():
            for option in reading.options:
                yield replace(case, readings={**case.readings, name: option})

    def _typical(self, rule: Input) -> InputValue:
        given = (own.inputs[rule.name] for own in self.examples if rule.name in own.inputs)
        if (value := next(given, None)) is not None:
            return value
        if rule.is_number:
            return next(filter(None, self.figures.get(rule.name, ())), rule.unit.internal(1.0))
        return rule.choices[0] if rule.choices else () if rule.kind == "list" else False

    def _completed(self, case: Case) -> Case | None:
        """With what it lacks, and without what does not apply. None if no figures could help."""
        outcome = self.evaluator.traced(case)
        for _ in self.program.inputs:
            if not outcome.missing:
                break
            added = {name: self._typical(self.program.inputs[name]) for name in outcome.missing}
            case = replace(case, inputs={**case.inputs, **added})
            outcome = self.evaluator.traced(case)
        plan, _ = self.evaluator.planned(case.inputs, case)
        scope = (own for name, own in plan.checks.items() if outcome.checks[name].kind == "scope")
        if outcome.missing or any(own.failed is True for own in scope):
            return None
        inapplicable = {name for name, own in plan.rules.items() if own.applies.no is True}
        return replace(case, inputs={k: v for k, v in case.inputs.items() if k not in inapplicable})


def _trait(rule: Input, value: InputValue | None) -> Hashable:
    if rule.is_number:
        return value is not None
    if rule.kind == "list":
        return min(2, len(value)) if isinstance(value, tuple) else 0
    if value is None and rule.default:
        return rule.default.code.text
    return str(value).lower() if isinstance(value, bool) else value


def what_design_checks_read(program: Program) -> tuple[set[str], set[str]]:
    """All the names, however indirectly; and the inputs that any rule asks to be given."""
    rules = {**program.inputs, **program.values, **program.uses, **program.checks}
    nodes = {name: list(nodes_of(program, rule)) for name, rule in rules.items()}
    asked_after = {node.text for own in nodes.values() for node in own if node.kind == "given"}
    pending = [name for name, check in program.checks.items() if check.kind == "design"]
    pending = pending or list(program.checks)
    read: set[str] = set()
    while pending:
        if (name := pending.pop()) not in read:
            read.add(name)
            for node in nodes.get(name, ()):
                if node.kind in ("name", "count", "given", "over"):
                    pending.append(node.names[0] if node.kind == "over" else node.text)
    return read, asked_after
