"""The working of one case or load case: inputs, constants, steps and checks."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from clausewise.program import Input, Value
from clausewise.program.display import DIGITS, input_text, quantity
from clausewise.report.basis import extreme_text
from clausewise.report.blocks import (
    Block,
    Code,
    Grid,
    GridRow,
    Heading,
    Inline,
    Line,
    Step,
    Strong,
)
from clausewise.report.calculation.drawing import plan_picture
from clausewise.report.calculation.steps import check_step, cited, value_step
from clausewise.report.maths.boxes import Box
from clausewise.report.maths.formulas import formula_box, symbol_box
from clausewise.runtime.outcome.model import Extreme, Outcome

_FIXED = ("constant", "partial_factor")
_TYPED_DIGITS = 12


class Working:
    """All of an outcome, or `only` some checks with what they need.

    `defined` are the names for which the rest of the chapter has an anchor. `envelope` is that of
    the whole case, if this is one of its load cases.
    """

    def __init__(
        self,
        outcome: Outcome,
        only: Sequence[str] | None = None,
        defined: Sequence[str] = (),
        envelope: Mapping[str, Extreme] | None = None,
    ) -> None:
        self.outcome, self.program, self.defined = outcome, outcome.program, defined
        self.envelope = envelope or {}
        applying = [name for name, c in outcome.checks.items() if c.status != "not_applicable"]
        names = sorted(
            applying if only is None else only, key=lambda name: outcome.checks[name].kind
        )
        self.checks = {
            name: replace(check_step(outcome, name), anchor=f"check-{name}") for name in names
        }
        self.check_anchors = {name: step.anchor for name, step in self.checks.items()}
        wanted = [used for name in names for used in outcome.checks[name].uses]
        wanted += [name for step in self.checks.values() for name in _names_in_step(step)]
        wanted += [
            name for name, own in self.envelope.items() if own.load_case == outcome.load_case
        ]
        if only is None:
            wanted += outcome.inputs
            wanted += [
                name
                for name, found in outcome.values.items()
                if found.kind != "constant" and found.value is not None
            ]
        self.steps: dict[str, Step] = {}
        self.shown: set[str] = set()
        while wanted:
            if (name := wanted.pop()) not in self.shown:
                self.shown.add(name)
                wanted += self._needs(name)

    def _needs(self, name: str) -> Iterator[str]:
        if found := self.outcome.values.get(name):
            yield from found.uses
            if found.kind not in _FIXED:
                self.steps[name] = self._with_envelope(value_step(self.outcome, name))
                yield from _names_in_step(self.steps[name])
        elif name in self.outcome.inputs:
            yield from _names_in(self._origin(self.program.inputs[name]))

    def _with_envelope(self, step: Step) -> Step:
        worst = self.envelope.get(step.anchor)
        if worst is None or worst.load_case == self.outcome.load_case:
            return step
        note = (Strong("Not the figure to design for. "), f"That is {extreme_text(worst)}.")
        return replace(step, notes=(*step.notes, note))

    def blocks(self, new_page: bool = False, plan: bool = True) -> Iterator[Block]:
        if inputs := self._rows("input"):
            yield Heading("Inputs", new_page=new_page)
            yield Grid(("Symbol", "Input", "Value", "Origin"), "lwll", inputs)
        yield from self._lists()
        if plan and (picture := plan_picture(self.outcome)):
            yield picture
        if constants := self._rows("constant"):
            yield Heading("Constants")
            yield Grid(("Symbol", "Constant", "Value", "Clause"), "lwlw", constants)
        if self.steps:
            yield Heading("Calculation")
            yield from (self.steps[name] for name in self.outcome.values if name in self.steps)
        for kind, title in (("design", "Design checks"), ("scope", "Scope")):
            own = [s for name, s in self.checks.items() if self.outcome.checks[name].kind == kind]
            if own:
                yield Heading(f"{title}, worked")
                yield from own
        if factors := self._rows("partial_factor"):
            yield Heading("Partial factors")
            yield Grid(("Symbol", "Factor", "Value", "Clause"), "lwlw", factors)
        if others := tuple(self._others()):
            yield Heading("Other symbols")
            yield Grid(("Symbol", "Meaning", "In this case"), "lwl", others)

    def _row(self, rule: Input | Value, value: str, origin: Line) -> GridRow:
        symbol = symbol_box(self.program, rule.name)
        return GridRow(((symbol,), (rule.description,), (value,), origin), rule.name)

    def _rows(self, role: str) -> tuple[GridRow, ...]:
        rows = []
        for name, given in self.outcome.inputs.items():
            rule = self.program.inputs[name]
            if name in self.shown and rule.role == role:
                text = input_text(rule, given.value, DIGITS if given.uses else _TYPED_DIGITS)
                if rule.kind == "list" and given.value:
                    text = f"{len(given.value)}, listed below"
                rows.append(self._row(rule, text, self._origin(rule)))
        for name, found in self.outcome.values.items():
            if name in self.shown and found.kind == role:
                text = quantity(found.value, found.unit, _TYPED_DIGITS)
                rows.append(self._row(self.program.values[name], text, (self._clause(name),)))
        return tuple(rows)

    def _clause(self, name: str) -> str:
        found = self.outcome.inputs.get(name) or self.outcome.values[name]
        rule = self.program.inputs.get(name) or self.program.values[name]
        return cited(self.program, rule, found.clause)

    def _origin(self, rule: Input) -> Line:
        given = self.outcome.inputs[rule.name]
        formula: Line = ()
        if rule.default and (given.origin == "case" or rule.default.tree.references()):
            formula = (formula_box(self.program, rule.default.tree),) if rule.kind != "list" else ()
        if rule.role != "input":
            clause = self._clause(rule.name)
            if given.origin == "case":
                return (Strong("Set by the case"), "; by default ", *formula, f" ({clause})")
            return (*formula, f" ({clause})") if formula else (clause,)
        if given.origin == "case":
            return ("given",)
        return (Strong("assumed"), *((": ", *formula) if formula else ()))

    def _lists(self) -> Iterator[Block]:
        for name, given in self.outcome.inputs.items():
            rule = self.program.inputs[name]
            if name in self.shown and rule.kind == "list" and given.value:
                parts = rule.fields
                rows = tuple(
                    GridRow(((str(number),), *((input_text(p, item[p.name]),) for p in parts)))
                    for number, item in enumerate(given.value, 1)
                )
                header = ("No.", *(f"{p.symbol or p.name}: {p.description}" for p in parts))
                yield Heading(rule.description or name, 3)
                yield Grid(header, "l" + "w" * len(parts), rows)

    def _others(self) -> Iterator[GridRow]:
        """What a formula names although the case has no figure for it."""
        outcome, program = self.outcome, self.program
        for name in sorted(self.shown - {*outcome.inputs, *outcome.values, *self.defined}):
            if reading := program.readings.get(name):
                option = outcome.case.readings.get(name, reading.default)
                meaning = f"A reading: {reading.options.get(option, reading.applied)}"
                yield GridRow(((Code(name),), (meaning,), (option,)), name)
            elif rule := program.inputs.get(name) or program.values.get(name):
                state: Inline = "does not apply"
                if name in outcome.missing:
                    state = Strong("missing")
                elif ("inputs", name) in outcome.applying:
                    state = "not given"
                yield GridRow(((symbol_box(program, name),), (rule.description,), (state,)), name)


def _names_in(parts: Iterable[Inline | None]) -> Iterator[str]:
    for part in parts:
        if isinstance(part, Box):
            if part.name:
                yield part.name
            yield from _names_in(part.children)


def _names_in_step(step: Step) -> Iterator[str]:
    cells = [cell for row in step.grid.rows for cell in row.cells] if step.grid else []
    for line in (step.title, (step.subject,), step.lines, *step.notes, *cells):
        yield from _names_in(line)
