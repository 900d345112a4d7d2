"""What a plan computed for one case, sorted into an Outcome. No arithmetic happens here."""

from typing import Any

from clausewise.problems import listed
from clausewise.program import Input, Rule, Value
from clausewise.runtime.intake.case import Case
from clausewise.runtime.outcome.caveats import with_caveats
from clausewise.runtime.outcome.envelope import own_envelope
from clausewise.runtime.outcome.model import (
    CheckResult,
    InputResult,
    Outcome,
    ReadingResult,
    TextResult,
    ValueResult,
)
from clausewise.runtime.outcome.run import Run
from clausewise.runtime.outcome.texts import figures_of, filled_in
from clausewise.runtime.plan.operations import VERDICTS
from clausewise.runtime.plan.tape import Operand
from clausewise.runtime.plan.verdict import Plan
from clausewise.runtime.standing import Note, Standing


class Tracer(Run):
    def __init__(self, plan: Plan, numbers: list[float], case: Case, standing: Standing) -> None:
        super().__init__(plan, numbers)
        self.case, self.standing = case, standing
        self.read = {name for name, when in plan.read.items() if self.at(when)}
        self.inapplicable = frozenset(n for n, own in plan.rules.items() if self.at(own.applies.no))
        self.texts = [
            rule
            for name, rule in self.program.texts.items()
            if self.at(plan.notes["texts", name].applies.yes)
        ]
        inputs = {name: self._input(rule) for name, rule in self.program.inputs.items()}
        self.inputs = {name: result for name, result in inputs.items() if result}
        self.values = {
            name: self._value(self.program.values[name])
            for name in self.program.order
            if name in self.program.values and name not in self.inapplicable
        }
        self.checks = {name: self._check(name) for name in self.program.checks}

    def outcome(self) -> Outcome:
        plan, program = self.plan, self.program
        position = self.number(plan.governing)
        governing = None if position is None else list(program.checks)[int(position)]
        lacking = {
            name for check in plan.checks.values() for name in self.gaps(check.gaps, "missing")
        }
        missing = tuple(name for name in program.inputs if name in lacking)
        documents = tuple(s for s in program.sources if not s.use or self.applies(s.use))
        dated = [note for s in documents if s.role != "base" for note in self.standing.of(s).notes]
        verdict, undated = (
            VERDICTS[self.at(code)] for code in (plan.verdict, plan.undated_verdict)
        )
        applying = {key for key, note in plan.notes.items() if self.at(note.applies.yes)}
        applying |= {("inputs", name) for name in program.inputs if self.applies(name)}
        warnings = [
            _note(rule) for name, rule in program.warnings.items() if ("warnings", name) in applying
        ]
        warnings += [*self._doubts(), *self.case.warnings, *self._unused(undated, missing)]
        unrated = tuple(name for name, check in plan.checks.items() if self.at(check.unrated))
        summary = self._summary(verdict, undated, governing, missing, dated)
        if verdict == "pass":
            summary = with_caveats(summary, unrated, warnings)
        return Outcome(
            program=program,
            standing=self.standing,
            case=self.case,
            verdict=verdict,
            undated_verdict=undated,
            utilisation=self.number(plan.utilisation),
            governing=governing,
            summary=summary,
            documents=documents,
            missing=missing,
            unrated=unrated,
            inputs=self.inputs,
            values=self.values,
            checks=self.checks,
            envelope=own_envelope(program, self.values),
            warnings=(*dict.fromkeys(dated), *warnings),
            obligations=tuple(
                _note(rule)
                for name, rule in program.obligations.items()
                if not self.at(plan.notes["obligations", name].applies.no)
            ),
            readings=self._readings(),
            texts=self._texts(),
            applying=frozenset(applying),
            inapplicable=self.inapplicable,
        )

    def _traced(self, rule: Rule, reads: dict[str, Operand]) -> dict[str, Any]:
        source = self.program.sources[rule.source]
        read = (name for name, when in reads.items() if self.at(when))
        uses = tuple(
            name for name in read if name not in self.program.readings and self._is_listed(name)
        )
        return {
            "clause": rule.clause,
            "uses": uses,
            "document": source.id,
            "edition": source.edition,
        }

    def _is_listed(self, name: str) -> bool:
        """Whether the result holds an entry of this name, for `uses` to point at."""
        plan = self.plan.rules[name]
        if name in self.program.inputs and name not in self.case.inputs:
            lacks = name in self.gaps(plan.term.gaps, "missing")
            return self.applies(name) and not lacks
        return name in self.case.inputs or (
            name in self.program.values and not self.at(plan.applies.no)
        )

    def _input(self, rule: Input) -> InputResult | None:
        plan, given = self.plan.rules[rule.name], self.case.inputs.get(rule.name)
        if given is not None:
            origin, formula, value = "case", "", typed_value(rule, given)
        elif rule.default and self.at(self.plan.assumed[rule.name]):
            origin, formula = "default", rule.default.text
            typed = not rule.default.code.references()
            value = self.shown(plan.term, rule.unit, rule.kind == "choice", typed)
            value = int(value) if rule.kind == "integer" and value is not None and typed else value
            value = [] if rule.kind == "list" else value
        else:
            return None
        sources = rule.default.code.references() if rule.default and origin == "default" else []
        traced = self._traced(rule, {name: plan.reads.get(name, False) for name in sources})
        return InputResult(
            **traced, value=value, unit=rule.unit.text, origin=origin, formula=formula
        )

    def _value(self, rule: Value) -> ValueResult:
        plan = self.plan.rules[rule.name]
        fixed = rule.kind in ("constant", "partial_factor", "lookup")
        value = self.shown(plan.term, rule.unit, rule.type == "word", typed=fixed)
        position = self.number(plan.row)
        traced = self._traced(rule, plan.reads)
        if rule.over or rule.table:
            formula = (
                f"interpolated over {rule.over.text}"
                if rule.over
                else f"{rule.table}.{rule.column}"
            )
        elif position is not None:
            row = rule.rows[int(position)]
            formula, traced["clause"] = row.then.text, row.clause or rule.clause
        else:
            formula = "; ".join(row.then.text for row in rule.rows)
        tabular = rule.kind in ("cases", "ranges", "interpolate", "lookup")
        return ValueResult(
            **traced,
            value=value,
            unit=rule.unit.text,
            kind=rule.kind,
            formula=formula,
            row=int(position) + 1 if tabular and position is not None else None,
            note=self.why_none(plan.term.gaps) if value is None else "",
            over=self.number(plan.over),
        )

    def _check(self, name: str) -> CheckResult:
        rule, plan = self.program.checks[name], self.plan.checks[name]
        demand, limit = (self.number(side, rule.unit) for side in (plan.demand, plan.limit))
        status, note = "not_checked", self.why_none(plan.gaps)
        if self.at(plan.failed):
            status = "fail"
            if rule.rated and limit is not None and limit <= 0:
                note = f"The limit is zero or less. {rule.advice}".strip()
            elif not self.at(plan.undecided):
                note = rule.advice
        elif self.at(plan.passed) or self.at(plan.applies.no):
            status, note = "pass" if self.at(plan.passed) else "not_applicable", ""
        return CheckResult(
            **self._traced(rule, plan.reads),
            status=status,
            kind=rule.kind,
            utilisation=self.number(plan.utilisation),
            demand=demand,
            limit=limit,
            unit=rule.unit.text,
            description=rule.description,
            formula=rule.require.text,
            note=note,
            ratios=tuple(own for own in map(self.number, plan.ratios) if own is not None),
        )

    def _doubts(self) -> list[Note]:
        raised = (text for text, holds in self.plan.doubts.items() if self.at(holds))
        return [Note("bare_figure", text) for text in raised]

    def _unused(self, verdict: str, missing: tuple[str, ...]) -> list[Note]:
        # Where the calculation broke off, an input may be unread only for that reason.
        whole = verdict in ("pass", "fail") and not missing
        names = [
            name
            for name in self.program.inputs
            if name in self.case.inputs
            and (name in self.inapplicable or (whole and name not in self.read))
        ]
        text = f"Given, but playing no part in this case: {listed(names)}."
        return [Note("unused_inputs", text)] if names else []

    def _texts(self) -> tuple[TextResult, ...]:
        found = figures_of(self.inputs, self.values)
        return tuple(filled_in(self.program, rule, found, self.inapplicable) for rule in self.texts)

    def _readings(self) -> tuple[ReadingResult, ...]:
        active = {*self.inputs, *self.values}
        active |= {name for name, check in self.checks.items() if check.status != "not_applicable"}
        results = []
        for name, rule in self.program.readings.items():
            touched = name in self.read or not active.isdisjoint(rule.affects)
            holds = self.at(self.plan.notes["readings", name].applies.yes)
            if (touched and holds) or name in self.case.readings:
                option = self.case.readings.get(name, rule.default)
                result = ReadingResult(
                    name=name,
                    printed=rule.printed,
                    applied=rule.options.get(option, rule.applied),
                    why=rule.why,
                    clause=rule.clause,
                    option=option or None,
                    origin="case" if name in self.case.readings else "default",
                )
                results.append(result)
        return tuple(results)

    def _summary(
        self,
        verdict: str,
        undated: str,
        governing: str | None,
        missing: tuple[str, ...],
        dated: list[Note],
    ) -> str:
        if verdict != undated:
            cause = "not_in_force" if verdict == "not_in_force" else "validity_unrecorded"
            text = " ".join(dict.fromkeys(note.text for note in dated if note.name == cause))
            return text if verdict == "not_in_force" else f"{text} A strict check needs it."
        if verdict == "incomplete":
            return f"Missing: {listed(missing)}." if missing else "No check applies to this case."
        if verdict == "pass" or governing is None:
            return "Every check that applies holds."
        check = self.checks[governing]
        if check.status == "not_checked":
            return check.note
        return (
            f"Not met: {check.description}, {check.formula} ({check.clause}). {check.note}".strip()
        )


def _note(rule: Rule) -> Note:
    return Note(rule.name, rule.description, rule.clause)


def typed_value(rule: Input, given: Any) -> Any:
    """A given input in its declared unit."""
    if rule.kind == "list":
        return [
            {
                part.name: typed_value(part, number)
                for part, number in zip(rule.fields, record, strict=True)
            }
            for record in given
        ]
    if rule.kind == "integer":
        return int(given)
    return rule.unit.typed(given) + 0.0 if rule.is_number else given
