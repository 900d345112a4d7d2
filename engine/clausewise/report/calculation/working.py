"""The working of one case or load case: its inputs, and each check after the steps it needs."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from clausewise.language import phrase
from clausewise.program import Node
from clausewise.report.basis import extreme_text
from clausewise.report.blocks import Block, Grid, Heading, Inline, Line, Step, Strong
from clausewise.report.calculation.calls import call_steps
from clausewise.report.calculation.derivation import Extent
from clausewise.report.calculation.drawing import plan_picture
from clausewise.report.calculation.steps import check_step, value_step
from clausewise.report.calculation.symbols import list_blocks, origin, other_rows, symbol_rows
from clausewise.report.maths.boxes import Box
from clausewise.report.maths.folding import passed_on
from clausewise.report.maths.formulas import equation, formula_box, symbol_box
from clausewise.report.maths.plain import plain
from clausewise.report.maths.substitution import Figures
from clausewise.report.prose import commas, worded
from clausewise.runtime.outcome.model import Extreme, Outcome

_FIXED = ("constant", "partial_factor")
_SHORT_HEADING = 60


class Working:
    """All of an outcome, or `only` some checks with what they need.

    `defined` are the names for which the rest of the chapter has an anchor. `envelope` is that of
    the whole case, if this is one of its load cases. If it is `brief`, it works no scope check,
    since their table has the figures.
    """

    def __init__(
        self,
        outcome: Outcome,
        only: Sequence[str] | None = None,
        defined: Sequence[str] = (),
        envelope: Mapping[str, Extreme] | None = None,
        brief: bool = False,
    ) -> None:
        self.outcome, self.program, self.defined = outcome, outcome.program, defined
        self.envelope, self.brief = envelope or outcome.envelope, brief
        self.extent: Extent = "brief" if brief else "usual"
        self.reached: set[str] = set()
        self.shown = set(outcome.inputs if only is None else ())
        self.check_anchors: dict[str, str] = {}
        applying = [name for name, c in outcome.checks.items() if c.status != "not_applicable"]
        checks = {name: outcome.checks[name] for name in (applying if only is None else only)}
        scope = [name for name, check in checks.items() if check.kind == "scope"]
        designed_for = [n for n, own in self.envelope.items() if own.load_case == outcome.load_case]
        # What the first page names has a step, even if that only passes a value on.
        limits = (self.program.checks[name].require.tree for name in scope)
        named = (name for tree in limits for name in tree.references())
        self.kept = {*self.envelope, *(name for name in named if not self._is_namesake(name))}
        self.stated: set[str] = set()
        sections = [self._design_section(name) for name in checks if name not in scope]
        worked = [step for name in scope for step in self._check_steps(name)]
        sections.append((phrase("Values for the scope") if brief else phrase("Scope"), worked))
        sections.append((phrase("To design for"), self._steps_for(designed_for)))
        if only is None:
            found = outcome.values.items()
            rest = (n for n, own in found if own.kind != "constant" and own.value is not None)
            sections.append((phrase("Further values"), self._steps_for([*outcome.inputs, *rest])))
        self.sections = [(title, steps) for title, steps in sections if steps]

    def _is_namesake(self, name: str) -> bool:
        """Whether a value passes on another that has the same symbol."""
        source, symbol = passed_on(self.outcome, name), symbol_box(self.program, name)
        return source is not None and plain(formula_box(self.program, source)) == plain(symbol)

    def _design_section(self, name: str) -> tuple[str, list[Step]]:
        *steps, check = self._check_steps(name)
        whole = self.outcome.checks[name].description or name
        lead = re.split("[,;:] ", whole)[0]
        alike = sum(own.description.startswith(lead) for own in self.outcome.checks.values())
        title = lead if len(whole) > _SHORT_HEADING and alike == 1 else whole
        if title == whole:
            check = replace(check, title=(Strong(phrase("Check")),))
        return title, [*steps, check]

    def _check_steps(self, name: str) -> list[Step]:
        check = replace(check_step(self.outcome, name, self.extent), anchor=f"check-{name}")
        own = call_steps(self.outcome, name, self.extent)
        named = [used for step in (*own, check) for used in _names_in_step(step)]
        needed = self._steps_for([*self.outcome.checks[name].uses, *named])
        self.shown.update(named)
        self.shown.update(source.text for source in map(self._source, named) if source)
        if not (self.brief and self.outcome.checks[name].kind == "scope"):
            own.append(check)
            self.check_anchors[name] = check.anchor
        return [*needed, *map(self._displayed, own)]

    def _steps_for(self, names: Iterable[str]) -> list[Step]:
        """Those that no earlier section has, each after what it needs."""
        wanted, steps = list(names), {}
        while wanted:
            if (name := wanted.pop()) not in self.reached:
                self.reached.add(name)
                steps[name] = self._own_steps(name)
                wanted += (used for step in steps[name] for used in _names_in_step(step))
                if found := self.outcome.values.get(name):
                    wanted += found.uses
                elif name in self.outcome.inputs:
                    wanted += _names_in(origin(self.outcome, self.program.inputs[name]))
        self.shown.update(name for name in steps if not self.brief or name in self.outcome.inputs)
        ordered = (name for name in self.program.order if not self._source(name))
        return [self._displayed(step) for name in ordered for step in steps.get(name, ())]

    def _own_steps(self, name: str) -> list[Step]:
        steps = call_steps(self.outcome, name, self.extent)
        found, worst = self.outcome.values.get(name), self.envelope.get(name)
        if found is None or found.kind in _FIXED:
            return steps
        step = value_step(self.outcome, name, self.extent)
        if worst and worst.load_case != self.outcome.load_case:
            lead = Strong(phrase("Not the figure to design for.") + " ")
            note = (lead, phrase("That is {figure}.", figure=extreme_text(worst)))
            step = replace(step, notes=(*step.notes, note))
        return [*steps, step]

    def _source(self, name: str) -> Node | None:
        """What a value stands for in the end, if it has no step of its own."""
        tree = passed_on(self.outcome, name) if self.brief and name not in self.kept else None
        return (self._source(tree.text) or tree) if tree and tree.kind == "name" else tree

    def _displayed(self, step: Step) -> Step:
        """The first step to name a value that has no step says what it stands for."""
        said = {plain(part) for note in step.notes for part in note if isinstance(part, Box)}
        statements = []
        for name in dict.fromkeys(_names_in_step(step)):
            source = None if name in self.stated else self._source(name)
            if source is None:
                continue
            self.stated.add(name)
            symbol, other = symbol_box(self.program, name), Figures(self.outcome).name(name).box
            if source.kind == "name":
                other = formula_box(self.program, source)
                self.shown.add(source.text)
            if plain(symbol) != plain(other) and plain(equation(symbol, other)) not in said:
                statements.append(equation(symbol, other))
        self.shown.update(_names_in_step(step))
        if not statements:
            return step
        return replace(
            step, notes=(worded("With {figures}.", figures=commas(statements)), *step.notes)
        )

    def blocks(self, new_page: bool = False, plan: bool = True) -> Iterator[Block]:
        outcome, symbol, value = self.outcome, phrase("Symbol"), phrase("Value")
        rules = (self.program.inputs[name] for name in self.shown & outcome.inputs.keys())
        shown = self.shown | {name for rule in rules for name in _names_in(origin(outcome, rule))}
        inputs, constants, factors = (
            symbol_rows(outcome, shown, own) for own in ("input", *_FIXED)
        )
        if inputs:
            yield Heading(phrase("Inputs"), new_page=new_page)
            yield Grid((symbol, phrase("Input"), value, phrase("Origin")), "lwll", inputs)
        yield from list_blocks(outcome, shown)
        # A bare outline says no more than the table of inputs.
        if plan and (picture := plan_picture(outcome, only_with_holes=self.brief)):
            yield picture
        for title, column, rows in (
            (phrase("Constants"), phrase("Constant"), constants),
            (phrase("Partial factors"), phrase("Factor"), factors),
        ):
            if rows:
                yield Heading(title)
                yield Grid((symbol, column, value, phrase("Clause")), "lwlw", rows)
        if self.sections:
            yield Heading(phrase("Calculation"))
        for title, steps in self.sections:
            yield Heading(title, 3)
            yield from steps
        if others := tuple(other_rows(outcome, shown - {*self.defined})):
            yield Heading(phrase("Other symbols"))
            yield Grid((symbol, phrase("Meaning"), phrase("In this case")), "lwl", others)


def _names_in(parts: Iterable[Inline | None]) -> Iterator[str]:
    for part in parts:
        if isinstance(part, Box):
            if part.name:
                yield part.name
            yield from _names_in(part.children)


def _names_in_step(step: Step) -> Iterator[str]:
    cells: list[Line] = [cell for row in step.grid.rows for cell in row.cells] if step.grid else []
    for line in (step.title, (step.subject,), step.lines, *step.notes, *cells):
        yield from _names_in(line)
