"""What a plan computed for one case, sorted into an Outcome. No arithmetic happens here."""

from collections.abc import Sequence

from clausewise.language import enumerated, phrase
from clausewise.runtime.intake.case import Case
from clausewise.runtime.outcome.caveats import with_caveats
from clausewise.runtime.outcome.contents import contents_of
from clausewise.runtime.outcome.entries import Entries
from clausewise.runtime.outcome.envelope import own_envelope
from clausewise.runtime.outcome.model import Outcome
from clausewise.runtime.outcome.texts import figures_of, filled_in
from clausewise.runtime.plan.operations import VERDICTS
from clausewise.runtime.plan.verdict import Plan
from clausewise.runtime.standing import Note, Standing


class Tracer(Entries):
    def __init__(
        self, plan: Plan, numbers: Sequence[float], case: Case, standing: Standing
    ) -> None:
        super().__init__(plan, numbers)
        self.case, self.standing = case, standing
        self.contents = self.settled(contents_of)
        given = case.inputs
        self.inputs = {name: self.input(name, given.get(name)) for name in self.contents.inputs}
        self.values = {name: self.value(name) for name in self.contents.values}
        self.checks = {name: self.check(name) for name in self.program.checks}

    def outcome(self) -> Outcome:
        plan, program, contents = self.plan, self.program, self.contents
        governing = self.governing()
        in_force = (source for source in contents.documents if source.role != "base")
        dated = [note for source in in_force for note in self.standing.of(source).notes]
        verdict, undated = VERDICTS[self.at(plan.verdict)], VERDICTS[self.at(plan.undated_verdict)]
        warnings = [*contents.warnings, *self.case.warnings, *self._unused(undated)]
        summary = self._summary(verdict, undated, governing, contents.missing, dated)
        if verdict == "pass":
            summary = with_caveats(summary, contents.unrated, warnings)
        figures = figures_of(self.inputs, self.values) if contents.texts else {}
        return Outcome(
            program=program,
            standing=self.standing,
            case=self.case,
            verdict=verdict,
            undated_verdict=undated,
            utilisation=self.number(plan.utilisation),
            governing=governing,
            summary=summary,
            documents=contents.documents,
            missing=contents.missing,
            unrated=contents.unrated,
            out_of_bounds=contents.out_of_bounds,
            inputs=self.inputs,
            values=self.values,
            checks=self.checks,
            envelope=own_envelope(contents.designed_for, self.values),
            warnings=(*dict.fromkeys(dated), *warnings),
            obligations=contents.obligations,
            readings=contents.readings,
            texts=tuple(
                filled_in(program, rule, figures, contents.inapplicable) for rule in contents.texts
            ),
            applying=contents.applying,
            inapplicable=contents.inapplicable,
        )

    def _unused(self, verdict: str) -> list[Note]:
        contents = self.contents
        # Where the calculation broke off, an input may be unread only for that reason.
        whole = verdict in ("pass", "fail") and not contents.missing
        names = [name for name in contents.unread if whole or name in contents.inapplicable]
        if not names:
            return []
        text = phrase(
            "Given, but playing no part in this case: {inputs}.", inputs=enumerated(names)
        )
        return [Note("unused_inputs", text)]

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
            if verdict == "not_in_force":
                return text
            return phrase("{note} A strict check needs it.", note=text)
        if verdict == "incomplete" and missing:
            return phrase("Missing: {inputs}.", inputs=enumerated(missing))
        if verdict == "incomplete":
            return phrase("No check applies to this case.")
        if verdict == "out_of_scope" and governing is None:
            return " ".join(map(self.beyond, self.contents.out_of_bounds))
        if verdict == "pass" or governing is None:
            return phrase("Every check that applies holds.")
        check = self.checks[governing]
        if check.status == "not_checked":
            return check.note
        return phrase(
            "Not met: {description}, {formula} ({clause}). {note}",
            description=check.description,
            formula=check.formula,
            clause=check.clause,
            note=check.note,
        ).strip()
