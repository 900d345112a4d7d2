"""Several load cases to one outcome: the worst verdict, and each check where it is worst."""

import math
from dataclasses import replace
from typing import NamedTuple

from clausewise.language import enumerated, phrase
from clausewise.runtime.intake.case import Case
from clausewise.runtime.outcome.caveats import with_caveats
from clausewise.runtime.outcome.envelope import envelope_of
from clausewise.runtime.outcome.model import CheckResult, Extreme, Outcome, TextResult
from clausewise.runtime.outcome.texts import figures_of, filled_in
from clausewise.runtime.plan.operations import VERDICTS

_STATUSES = ("not_applicable", "pass", "not_checked", "fail")


class Judgement(NamedTuple):
    """The short answer, which needs no trace."""

    verdict: str
    utilisation: float | None
    governing: str | None
    undated_verdict: str


def severity(judged: Judgement | Outcome) -> tuple[int, int, float]:
    # No utilisation beside a failure means no resistance at all, which is the worst.
    unrated = 0.0 if judged.undated_verdict == "pass" else math.inf
    utilisation = unrated if judged.utilisation is None else judged.utilisation
    return VERDICTS.index(judged.verdict), VERDICTS.index(judged.undated_verdict), utilisation


def _check_severity(check: CheckResult) -> tuple[int, float]:
    unrated = math.inf if check.status == "fail" else 0.0
    return _STATUSES.index(
        check.status
    ), unrated if check.utilisation is None else check.utilisation


def _texts(outcomes: list[Outcome], envelope: dict[str, Extreme]) -> tuple[TextResult, ...]:
    """Each from the first load case that has it, and with the envelope's figures."""
    program, texts = outcomes[0].program, []
    for name, rule in program.texts.items():
        if own := next((own for own in outcomes if ("texts", name) in own.applying), None):
            figures = figures_of(own.inputs, own.values, envelope)
            texts.append(filled_in(program, rule, figures, own.inapplicable - envelope.keys()))
    return tuple(texts)


def combined(case: Case, outcomes: dict[str, Outcome]) -> Outcome:
    name = max(outcomes, key=lambda name: severity(outcomes[name]))
    worst, every = outcomes[name], outcomes.values()
    # Listed first, the governing load case wins where several are equally bad.
    ordered = [worst, *every]
    checks = {
        check: max(
            (replace(outcome.checks[check], load_case=outcome.load_case) for outcome in ordered),
            key=_check_severity,
        )
        for check in worst.checks
    }
    envelope = envelope_of(ordered)
    missing = tuple(dict.fromkeys(name for outcome in every for name in outcome.missing))
    unrated = tuple(dict.fromkeys(name for outcome in every for name in outcome.unrated))
    warnings = tuple(dict.fromkeys(note for outcome in every for note in outcome.warnings))
    summary = phrase("Load case {name}: {summary}", name=name, summary=worst.summary)
    if worst.verdict == "pass":
        summary = phrase(
            "Every check that applies holds in every load case; {name} governs.", name=name
        )
        summary = with_caveats(summary, unrated, warnings)
    elif worst.undated_verdict == worst.verdict == "incomplete" and missing:
        lacking = [label for label, outcome in outcomes.items() if outcome.missing]
        summary = phrase(
            "Missing: {inputs}, in load case {names}.",
            inputs=enumerated(missing),
            names=enumerated(lacking),
        )
    return replace(
        worst,
        case=case,
        summary=summary,
        checks=checks,
        envelope=envelope,
        texts=_texts(ordered, envelope),
        missing=missing,
        documents=tuple(dict.fromkeys(source for outcome in every for source in outcome.documents)),
        unrated=unrated,
        warnings=warnings,
        obligations=tuple(dict.fromkeys(note for outcome in every for note in outcome.obligations)),
        readings=tuple({r.name: r for outcome in every for r in outcome.readings}.values()),
        load_cases=outcomes,
    )
