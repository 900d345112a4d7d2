"""The words that all outputs share."""

from clausewise.library.editions import period_text
from clausewise.problems import listed
from clausewise.program import Input
from clausewise.program.display import quantity
from clausewise.runtime.outcome.model import Outcome
from clausewise.runtime.standing import Note

SOURCE_KINDS = {
    "document": "the issued document",
    "summary": "a manufacturer's summary, not the issued document",
    "general_knowledge": "general knowledge; the text was not at hand",
    "invented": "an invented document",
}
STANDINGS = {
    "in_force": "in force",
    "unknown": "validity unrecorded",
    "expired": "expired",
    "not_yet_valid": "not yet valid",
}
STATUSES = {"pass": "pass", "fail": "FAIL", "not_checked": "not checked", "not_applicable": "n/a"}


def verdict_words(verdict: str) -> str:
    return verdict.replace("_", " ").upper()


def standing_text(outcome: Outcome) -> str:
    standing = outcome.standing
    validity = standing.of(outcome.program.main)
    period = (
        "" if validity.period[1:] == ("unrecorded",) * 2 else f" ({period_text(validity.period)})"
    )
    today = " (today, as the case has no date)" if standing.date_origin == "today" else ""
    return f"{standing.date}{today}: {STANDINGS[validity.status]}{period}"


def cited(note: Note) -> str:
    return f"{note.text} ({note.clause})" if note.clause else note.text


def accepted(rule: Input) -> str:
    """What an input takes: its unit, its choices or its fields."""
    if rule.one_of:
        return listed((quantity(rule.unit.typed(one), rule.unit.text) for one in rule.one_of), "or")
    if rule.kind == "list":
        return "list of " + ", ".join(f"{part.name} [{accepted(part)}]" for part in rule.fields)
    words = {"choice": listed(rule.choices, "or"), "yes_no": "yes or no", "integer": "whole number"}
    return words.get(rule.kind, rule.unit.text or "number")


def with_unit(name: str, unit: str) -> str:
    return f"{name} [{unit}]" if unit else name


def need(rule: Input) -> str:
    """Whether a case must give an input, and when."""
    text = "optional" if rule.optional else f"required for {rule.use}" if rule.use else "required"
    if rule.default:
        text = f"default {rule.default.text}"
    return f"{text}, if {rule.when.text}" if rule.when else text
