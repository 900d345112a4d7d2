"""The derivation of one value or check, as a tree down to inputs and constants."""

from collections.abc import Mapping
from pathlib import Path

from clausewise.problems import Mistake, quoted, suggestion
from clausewise.program import Formula, Rule
from clausewise.program.display import input_text
from clausewise.report.basis import extreme_text
from clausewise.report.blocks import Bar, Grid, Inline, Line, Step
from clausewise.report.calculation.steps import check_step, condition, value_step
from clausewise.report.maths.boxes import Box
from clausewise.report.maths.plain import plain
from clausewise.report.maths.substitution import chosen_option
from clausewise.report.phrases import STATUSES
from clausewise.report.terminal.result import write_premises
from clausewise.report.terminal.screen import Screen
from clausewise.resources import APPROVALS
from clausewise.runtime.evaluator import SourceFile
from clausewise.runtime.outcome.model import Outcome

_DEEPEST = 10  # levels that leave room for a formula in 80 columns
_KINDS = {"constant": "constant", "partial_factor": "partial factor"}


def write_explanation(
    screen: Screen,
    outcome: Outcome,
    name: str,
    files: Mapping[str, SourceFile],
    load_case: str | None = None,
) -> None:
    """Without `load_case`, it is taken in the one where it is worst."""
    program = outcome.program
    options = (key for key, reading in program.readings.items() if reading.options)
    known = [*program.checks, *program.values, *program.inputs, *options]
    if name not in known:
        cause = f"{program.main.id} has no value, check or input {quoted(name)}"
        raise Mistake("unknown-name", cause, suggestion(name, known))
    if load_case is not None and load_case not in outcome.load_cases:
        cause = f"the case has no load case {quoted(load_case)}"
        raise Mistake("unknown-name", cause, suggestion(load_case, outcome.load_cases))
    main = program.main
    screen.paragraph(f"{main.id}, edition {main.edition}, revision {main.revision}")
    screen.paragraph(f"Verdict of the case: {outcome.verdict.replace('_', ' ')}")
    write_premises(screen, outcome)
    if outcome.load_cases:
        worst = outcome.worst_load_case(name)
        chosen = str(worst if load_case is None else load_case)
        screen.paragraph(f"Load case: {chosen}{' (the worst)' if chosen == worst else ''}")
        if chosen != worst and name in outcome.envelope:
            screen.paragraph(extreme_text(outcome.envelope[name]), "To design for: ")
        outcome = outcome.load_cases[chosen]
    tree = _Tree(screen, outcome, files)
    tree.postponed.append(name)
    while tree.postponed:
        if (root := tree.postponed.pop(0)) not in tree.seen:
            screen.blank()
            tree.write(root, "", "")


class _Tree:
    def __init__(self, screen: Screen, outcome: Outcome, files: Mapping[str, SourceFile]) -> None:
        self.screen, self.outcome, self.program, self.files = (
            screen,
            outcome,
            outcome.program,
            files,
        )
        self.seen: set[str] = set()
        self.postponed: list[str] = []

    def write(self, name: str, branch: str, stem: str) -> None:
        headline, sources = self._headline(name), self._sources(name)
        if name in self.seen:
            self.screen.paragraph(f"{headline}, see above", branch, f"{stem}  ")
            return
        if sources and len(stem) > 3 * _DEEPEST:
            self.postponed.append(name)
            self.screen.paragraph(f"{headline}, see below", branch, f"{stem}  ")
            return
        self.seen.add(name)
        margin = stem + ("│ " if sources else "  ")
        self.screen.paragraph(headline, branch, margin)
        for text in self._details(name):
            self.screen.paragraph(text, margin, f"{margin}    ")
        for source in sources:
            fork, below = ("└─ ", "   ") if source == sources[-1] else ("├─ ", "│  ")
            self.write(source, stem + fork, stem + below)

    def _rule(self, name: str) -> Rule:
        program = self.program
        sections: tuple[Mapping[str, Rule], ...] = (
            program.checks,
            program.values,
            program.inputs,
            program.readings,
        )
        return next(section[name] for section in sections if name in section)

    def _headline(self, name: str) -> str:
        outcome, program = self.outcome, self.program
        if check := outcome.checks.get(name):
            return f"{name}: {STATUSES[check.status]} ({check.kind} check)"
        if name in program.readings:
            origin = "chosen by the case" if name in outcome.case.readings else "by default"
            return f"{name} = {chosen_option(outcome, name)} (reading, {origin})"
        if given := outcome.inputs.get(name):
            rule = program.inputs[name]
            origin = "given" if given.origin == "case" else "by default"
            if rule.kind == "list":
                text = input_text(rule, given.value)
            else:
                text = _result(value_step(outcome, name, rejected=True))
            return f"{name} = {text} ({_KINDS.get(rule.role, 'input')}, {origin})"
        if value := outcome.values.get(name):
            kind = f" ({_KINDS[value.kind]})" if value.kind in _KINDS else ""
            return f"{name} = {_result(value_step(outcome, name, rejected=True))}{kind}"
        if name in outcome.missing:
            return f"{name}: missing (input)"
        if ("inputs", name) in outcome.applying:
            return f"{name}: not given (input)"
        return f"{name}: does not apply to this case"

    def _sources(self, name: str) -> list[str]:
        """What the formulas on display mention, and what else was read for it."""
        outcome = self.outcome
        found = outcome.checks.get(name) or outcome.values.get(name) or outcome.inputs.get(name)
        mentioned = [key for own in self._formulas(name) for key in own.tree.references()]
        return list(dict.fromkeys([*mentioned, *(found.uses if found else ())]))

    def _formulas(self, name: str) -> list[Formula]:
        outcome, program = self.outcome, self.program
        formulas = [] if name in program.readings else [self._rule(name).when]
        if name in outcome.checks and outcome.checks[name].status != "not_applicable":
            formulas.insert(0, program.checks[name].require)
        elif name in outcome.values:
            rule, taken = program.values[name], outcome.values[name].row
            tried = rule.rows[:taken]
            chosen = tried[-1:] if taken or len(tried) == 1 else ()
            formulas[:0] = [rule.over, *(own.then for own in chosen), *(own.when for own in tried)]
        elif name in outcome.inputs:
            return []
        return [formula for formula in formulas if formula]

    def _details(self, name: str) -> list[str]:
        outcome, rule = self.outcome, self._rule(name)
        texts, clause, line = [rule.description], rule.clause, rule.line
        if name in self.program.readings:
            texts.append(self.program.readings[name].options[chosen_option(outcome, name)])
        elif name in outcome.checks:
            texts += _step_texts(check_step(outcome, name))
        elif name in outcome.values or name in outcome.inputs:
            texts += _step_texts(value_step(outcome, name, rejected=True))
        elif rule.when and ("inputs", name) not in outcome.applying:
            texts.append(_text(("It needs ", *condition(outcome, rule.when), ".")))
        if found := outcome.values.get(name):
            value, clause = self.program.values[name], found.clause
            if found.row and value.table:
                line = self.program.tables[value.table].lines[found.row - 1]
            elif found.row and value.rows:
                line = value.rows[found.row - 1].line or line
        elif name in outcome.checks and outcome.checks[name].status == "not_applicable":
            return [*texts, self._place(rule, clause, line)]
        if rule.when and (name in outcome.values or name in outcome.checks):
            texts.append(_text(("Applies if ", *condition(outcome, rule.when), ".")))
        return [*texts, self._place(rule, clause, line)]

    def _place(self, rule: Rule, clause: str, line: int) -> str:
        source = self.program.sources[rule.source]
        file = f"{source.id}/{source.edition}.yaml"
        if own := self.files.get(source.sha256):
            path = Path(own.name)
            file = path.relative_to(APPROVALS).as_posix() if APPROVALS in path.parents else own.name
        document = "" if source.id == self.program.main.id else f"{source.id}, "
        return f"[{document}{clause}] {file}:{line}"


def _result(step: Step) -> str:
    return plain(step.lines[-1])


def _step_texts(step: Step) -> list[str]:
    """The headline has given a value's result already."""
    texts = [plain(line) for line in step.lines]
    if step.subject:
        subject = plain(step.subject)
        texts = [f"{'' if n else f'{subject} '}= {text}" for n, text in enumerate(texts[:-1])]
        if not texts and subject not in step.anchor.replace("_", " ") and subject != step.anchor:
            texts = [f"Symbol: {subject}"]
    return [*texts, *map(_text, step.notes), *(_grid_texts(step.grid) if step.grid else ())]


def _grid_texts(grid: Grid) -> list[str]:
    rows = (
        f"{'[x]' if own.marked else '[ ]'} {', '.join(map(_text, own.cells[:-1]))}: "
        f"{_text(own.cells[-1])}"
        for own in grid.rows
    )
    return list(rows)


def _text(line: Line) -> str:
    return "".join(map(_inline, line))


def _inline(part: Inline) -> str:
    if isinstance(part, Box):
        return plain(part)
    if isinstance(part, Bar):
        return f"{part.text}."
    return part if isinstance(part, str) else part.text
