"""The derivation of one value or check, as a tree down to inputs and constants."""

from collections.abc import Iterator, Mapping
from pathlib import Path

from clausewise.problems import Mistake, listed, quoted, suggestion
from clausewise.program import Formula, Rule, Source
from clausewise.program.display import input_text
from clausewise.report.basis import extreme_text
from clausewise.report.blocks import Bar, Grid, Inline, Line, Step
from clausewise.report.calculation.calls import call_steps, own_call
from clausewise.report.calculation.conditions import condition
from clausewise.report.calculation.steps import check_step, value_step
from clausewise.report.maths.boxes import Box
from clausewise.report.maths.plain import plain
from clausewise.report.maths.substitution import chosen_option
from clausewise.report.phrases import STATUSES
from clausewise.report.terminal.result import write_premises
from clausewise.report.terminal.screen import Screen
from clausewise.resources import APPROVALS
from clausewise.runtime.evaluator import SourceFile
from clausewise.runtime.outcome.model import Outcome, Traced

_DEEPEST = 10  # levels that leave room for a formula in 80 columns
_KINDS = {"constant": "constant", "partial_factor": "partial factor", "bound": "bound input"}


def write_explanation(
    screen: Screen,
    outcome: Outcome,
    name: str,
    files: Mapping[str, SourceFile],
    load_case: str | None = None,
) -> list[tuple[Source, str]]:
    """Without `load_case`, it is taken in the one where it is worst. Gives the clauses cited."""
    program = outcome.program
    options = (key for key, reading in program.readings.items() if reading.options)
    known = [*program.checks, *program.values, *program.inputs, *options]
    if name not in known:
        cause = f"{program.main.id} has no value, check or input {quoted(name)}"
        traced: dict[str, Traced] = {**outcome.values, **outcome.checks}
        readers = [key for key, own in traced.items() if name in (call.name for call in own.calls)]
        remedy = f"Explain what uses it: {listed(readers, 'or')}." if readers else ""
        raise Mistake("unknown-name", cause, remedy or suggestion(name, known))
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
    return tree.cited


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
        self.cited: list[tuple[Source, str]] = []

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
        self._cite_calls(name)
        for source in sources:
            fork, below = ("└─ ", "   ") if source == sources[-1] else ("├─ ", "│  ")
            self.write(source, stem + fork, stem + below)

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
                text = _result(value_step(outcome, name, "every_row"))
            return f"{name} = {text} ({_KINDS.get(rule.role, 'input')}, {origin})"
        if value := outcome.values.get(name):
            kind = f" ({_KINDS[value.kind]})" if value.kind in _KINDS else ""
            kind = f" (governed by {value.governing})" if value.governing else kind
            return f"{name} = {_result(value_step(outcome, name, 'every_row'))}{kind}"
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
        formulas = [] if name in program.readings else [self.program.rule(name).when]
        if name in outcome.checks and outcome.checks[name].status != "not_applicable":
            formulas.insert(0, program.checks[name].require)
        elif name in outcome.values:
            rule, taken = program.values[name], outcome.values[name].row
            tried = rule.rows[:taken] if not rule.has_alternatives else ()
            chosen = tried[-1:] if taken or len(tried) == 1 else ()
            formulas[:0] = [rule.over, *(own.then for own in chosen), *(own.when for own in tried)]
        elif name in outcome.inputs:
            return []
        return [formula for formula in formulas if formula]

    def _details(self, name: str) -> list[str]:
        outcome, rule = self.outcome, self.program.rule(name)
        texts, clause, line = [rule.description], rule.clause, rule.line
        if name in self.program.readings:
            texts.append(self.program.readings[name].options[chosen_option(outcome, name)])
        elif name in outcome.checks:
            texts += _step_texts(check_step(outcome, name))
        elif name in outcome.values or name in outcome.inputs:
            texts += _step_texts(value_step(outcome, name, "every_row"))
        elif rule.when and ("inputs", name) not in outcome.applying:
            texts.append(_text(("It needs ", *condition(outcome, rule.when), ".")))
        texts += _call_texts(outcome, name)
        places = []
        if found := outcome.values.get(name):
            value, clause, read = self.program.values[name], found.clause, own_call(outcome, name)
            if value.binds:
                declared = value.binds
                places.append(f"For {self._place(declared, declared.clause, declared.line)}")
            table = self.program.tables.get(read.name) if read else None
            if read and read.row and table and table.source == value.source:
                line = table.rows[read.row - 1].line
            elif found.row and value.rows and value.kind != "lookup":
                line = value.rows[found.row - 1].line or line
        elif (given := outcome.inputs.get(name)) and given.row:
            clause, line = given.clause, self.program.inputs[name].rows[given.row - 1].line
        elif name in outcome.checks and outcome.checks[name].status == "not_applicable":
            return [*texts, self._place(rule, clause, line)]
        if rule.when and (name in outcome.values or name in outcome.checks):
            texts.append(_text(("Applies if ", *condition(outcome, rule.when), ".")))
        return [*texts, self._place(rule, clause, line), *places]

    def _cite_calls(self, name: str) -> None:
        outcome, program = self.outcome, self.program
        found = outcome.checks.get(name) or outcome.values.get(name) or outcome.inputs.get(name)
        for call in found.calls if found else ():
            rule = program.functions.get(call.name) or program.tables[call.name]
            self.cited.append((program.sources[rule.source], call.clause))

    def _place(self, rule: Rule, clause: str, line: int) -> str:
        source = self.program.sources[rule.source]
        self.cited.append((source, clause))
        file = f"{source.id}/{source.edition}.yaml"
        if own := self.files.get(source.sha256):
            path = Path(own.name)
            file = path.relative_to(APPROVALS).as_posix() if APPROVALS in path.parents else own.name
        document = "" if source.id == self.program.main.id else f"{source.id}, "
        return f"[{document}{clause}] {file}:{line}"


def _call_texts(outcome: Outcome, name: str) -> Iterator[str]:
    for step in call_steps(outcome, name, "every_row"):
        assert step.subject
        yield f"{plain(step.subject)} = {_result(step)}: {_text(step.title)} [{step.clause}]"
        working = (f"= {plain(line)}" for line in step.lines[:-1])
        cells = _grid_texts(step.grid) if step.grid else ()
        yield from (f"- {text}" for text in (*working, *map(_text, step.notes), *cells))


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
