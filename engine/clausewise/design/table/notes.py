"""What a design table has to say beside its cells, gathered from their outcomes."""

from collections import Counter
from collections.abc import Sequence

from clausewise.problems import listed
from clausewise.program import Source
from clausewise.program.display import input_text
from clausewise.report.basis import overrides
from clausewise.report.phrases import SOURCE_KINDS, review_text, standing_text, transcription_text
from clausewise.runtime.outcome.entries import typed_value
from clausewise.runtime.outcome.model import Outcome

_LEADS = {"out_of_scope": "Out of scope", "fail": "Fails"}


class Notes:
    """Keeps counts alone, since ten thousand traces would fill the memory."""

    def __init__(self) -> None:
        self.documents: dict[Source, None] = {}
        self.defaults: dict[str, set[str]] = {}
        self._cells = 0
        self._missing: dict[str, None] = {}
        self._counts: Counter[tuple[str, str]] = Counter()

    def add(self, outcome: Outcome) -> None:
        self._cells += 1
        self.documents |= dict.fromkeys(outcome.documents)
        self._missing |= dict.fromkeys(outcome.missing)
        for own in outcome.each_load_case:
            for name, result in own.inputs.items():
                if result.origin == "default" and result.value is not None:
                    rule = outcome.program.inputs[name]
                    text = result.formula if result.uses else input_text(rule, result.value)
                    self.defaults.setdefault(name, set()).add(text)
        if outcome.governing and (lead := _LEADS.get(outcome.undated_verdict)):
            check = outcome.checks[outcome.governing]
            text = f"{check.description}, {check.formula} ({check.clause})."
            if check.status != "fail":
                text = f"A value lies outside its table, for the check: {text}"
            self._counts[lead, text] += 1
        self._counts.update(("Warning", note.text) for note in outcome.warnings)

    def texts(self) -> tuple[str, ...]:
        lacking = f"Not given: {listed(self._missing)}. Checks that need this were not made."
        counted = (
            f"{lead} in {count} of {self._cells} cells: {text}"
            if count < self._cells
            else f"{lead}: {text}"
            for (lead, text), count in sorted(self._counts.items(), key=lambda item: item[0][0])
        )
        return (*([lacking] if self._missing else []), *counted)


def facts(outcome: Outcome, notes: Notes, varied: Sequence[str]) -> tuple[tuple[str, str], ...]:
    """What holds for every cell, each with its label."""
    case, rules = outcome.case, outcome.program.inputs
    found = [
        (
            "Document" if source.role == "main" else "Uses",
            f"{source.id}, edition {source.edition}: {source.title}. "
            f"Source: {SOURCE_KINDS[source.kind]}. {transcription_text(source)}".strip(),
        )
        for source in notes.documents
        if source.role != "base"
    ]
    fixed = (
        f"{name} = {input_text(rules[name], typed_value(rules[name], given))}"
        for name, given in case.inputs.items()
        if name not in varied
    )
    defaults = (f"{name} = {listed(sorted(texts), 'or')}" for name, texts in notes.defaults.items())
    loads = f"{listed(case.load_cases)}; the worst governs each cell" if case.load_cases else ""
    found += [
        ("Review", review_text(notes.documents)),
        ("Date", standing_text(outcome)),
        ("Inputs", "; ".join(fixed)),
        ("Defaults", "; ".join(defaults)),
        ("Factors", "; ".join(str(own) for own in overrides(outcome) if own.name not in varied)),
        ("Readings", "; ".join(f"{name} = {option}" for name, option in case.readings.items())),
        ("Loads", loads),
    ]
    return tuple((label, text) for label, text in found if text)
