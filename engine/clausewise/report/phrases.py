"""The words that all outputs share."""

from collections.abc import Iterable

from clausewise.language import current, day, edition_text, enumerated, later, phrase, term
from clausewise.language.speech import ENGLISH
from clausewise.library.editions import period_text
from clausewise.program import Input, Source
from clausewise.program.display import quantity
from clausewise.runtime.outcome.model import Outcome
from clausewise.runtime.standing import Note

SOURCE_KINDS = {
    "document": later("the issued document"),
    "excerpt": later("an excerpt, not the whole of the issued document"),
    "summary": later("a manufacturer's summary, not the issued document"),
    "second_hand": later("a second-hand account, not the issued document"),
    "general_knowledge": later("general knowledge; the text was not at hand"),
    "invented": later("an invented document"),
}
BETWEEN = {
    "linear": later("is interpolated linearly"),
    "logarithmic": later("is interpolated on a logarithmic scale"),
    "next_up": later("takes the next entry up"),
    "next_down": later("takes the next entry down"),
}
STANDINGS = {
    "in_force": later("in force"),
    "unknown": later("validity unrecorded"),
    "expired": later("expired"),
    "not_yet_valid": later("not yet valid"),
}
STATUSES = {
    "pass": later("pass"),
    "fail": later("FAIL"),
    "not_checked": later("not checked"),
    "not_applicable": later("n/a"),
}
_VERDICTS = (
    later("pass"),
    later("fail"),
    later("incomplete"),
    later("out_of_scope"),
    later("not_in_force"),
    later("error"),
)


def verdict_name(verdict: str) -> str:
    """Within a sentence. In English it is the code itself."""
    return phrase(verdict) if verdict in _VERDICTS else verdict


def verdict_words(verdict: str) -> str:
    return verdict_name(verdict).replace("_", " ").upper()


def standing_text(outcome: Outcome) -> str:
    standing = outcome.standing
    validity = standing.of(outcome.program.main)
    period = (
        "" if validity.period[1:] == ("unrecorded",) * 2 else f" ({period_text(validity.period)})"
    )
    date = day(standing.date)
    if standing.date_origin == "today":
        date = phrase("{date} (today, as the case has no date)", date=date)
    return f"{date}: {phrase(STANDINGS[validity.status])}{period}"


def cited(note: Note) -> str:
    return f"{note.text} ({note.clause})" if note.clause else note.text


def accepted(rule: Input) -> str:
    """What an input takes: its unit, its choices or its fields."""
    if rule.one_of:
        return enumerated(
            (quantity(rule.unit.typed(one), rule.unit.text) for one in rule.one_of), "or"
        )
    if rule.kind == "list":
        fields = ", ".join(f"{part.name} [{accepted(part)}]" for part in rule.fields)
        return phrase("list of {fields}", fields=fields)
    words = {
        "choice": enumerated(map(term, rule.choices), "or"),
        "yes_no": phrase("yes or no"),
        "integer": phrase("whole number"),
    }
    return words.get(rule.kind, rule.unit.text or phrase("number"))


def with_unit(name: str, unit: str) -> str:
    return f"{name} [{unit}]" if unit else name


def need(rule: Input) -> str:
    """Whether a case must give an input, and when."""
    if rule.default:
        text = phrase("default {value}", value=rule.default.text)
    elif rule.optional:
        text = phrase("optional")
    else:
        text = phrase("required for {use}", use=rule.use) if rule.use else phrase("required")
    if rule.must_bind:
        text = phrase("{need}, and bound by each product", need=text)
    if rule.when:
        text = phrase("{need}, if {condition}", need=text, condition=rule.when.text)
    return text


def transcription_text(source: Source) -> str:
    """It may say that nobody has checked the file. It is older than any review that holds."""
    if not (source.reviews and source.transcription):
        return source.transcription
    return phrase("Noted before the review: “{text}”", text=source.transcription)


def review_text(sources: Iterable[Source]) -> str:
    """Nothing if none of these files is reviewed. Otherwise it says of each whether it is."""
    files = list({(source.sha256, source.reviews): source for source in sources}.values())
    if not any(source.reviews for source in files):
        return ""
    if len(files) == 1:
        sentences = [
            phrase("Approval file reviewed by {reviewers}.", reviewers=_reviewers(files[0]))
        ]
    else:
        sentences = [_review_of(source) for source in files]
    sentences.append(phrase("A review is a statement, not a signature."))
    if current().code != ENGLISH:
        sentences.append(phrase("It does not cover translated texts."))
    return " ".join(sentences)


def _review_of(source: Source) -> str:
    document = phrase(
        "{name}, edition {edition}", name=source.id, edition=edition_text(source.edition)
    )
    if not source.reviews:
        return phrase("{document}: file not reviewed.", document=document)
    return phrase(
        "{document}: file reviewed by {reviewers}.", document=document, reviewers=_reviewers(source)
    )


def _reviewers(source: Source) -> str:
    return enumerated(
        phrase("{reviewer} on {date}", reviewer=own.name, date=day(own.date))
        for own in source.reviews
    )
