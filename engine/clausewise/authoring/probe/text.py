"""What a probe found, with each pair as two cases that can be saved and checked."""

import json
import re
from collections.abc import Mapping
from dataclasses import replace

from clausewise.authoring.probe.figures import fixed_default
from clausewise.authoring.probe.findings import Finding, Probed
from clausewise.authoring.subjects import Subject
from clausewise.parsing.quantities.numbers import both_meanings
from clausewise.problems import listed
from clausewise.program import Program
from clausewise.report.figures import utilisation_text
from clausewise.report.phrases import verdict_words
from clausewise.report.terminal.screen import Screen
from clausewise.resources import APPROVALS
from clausewise.runtime.evaluator import Evaluator
from clausewise.runtime.intake.case import Case
from clausewise.runtime.outcome.record import written_inputs

_MOST_VALUES = 6


def write_probed(
    screen: Screen, subject: Subject, evaluator: Evaluator, probed: Probed, show_all: bool
) -> None:
    program, standing = evaluator.program, [own for own in probed.findings if own.stands]
    accepted = [own for own in probed.findings if not own.stands]
    screen.blank()
    tried = f"Cases in scope: {probed.cases}. Sets of choices: {probed.shapes}."
    screen.paragraph(f"Probed. {tried} Findings: {len(standing) or 'none'}.", "  ")
    for finding in (*standing, *(accepted if show_all else ())):
        _write_finding(screen, subject, evaluator, finding)
    notes = [
        f"Accepted as {name}: {program.accepted[name].description}"
        for name in dict.fromkeys(name for own in accepted for name in own.accepted_by)
    ]
    notes += [f"Note: the check {name} never failed." for name in probed.never_fail]
    notes += [f"Note: the check {name} never governed." for name in probed.never_govern]
    notes += [f"Note: nothing was found that {name} accepts." for name in probed.idle_acceptances]
    if probed.cases and not any(
        own.direction for rule in program.inputs.values() for own in (rule, *rule.fields)
    ):
        notes.append(
            "Note: no input declares a direction, so directions and defaults were not tried."
        )
    if notes:
        screen.blank()
    for note in notes:
        screen.paragraph(note, "  ", "    ")


def _write_finding(
    screen: Screen, subject: Subject, evaluator: Evaluator, finding: Finding
) -> None:
    program, blame = evaluator.program, finding.blame
    screen.blank()
    lead = finding.kind.upper() if finding.stands else f"Accepted {finding.kind}"
    screen.paragraph(f"{lead}: {_what(program, finding)}", "  ", "    ")
    if finding.unwarned:
        screen.paragraph(
            f"It is accepted as {listed(finding.accepted_by)}, but the case that passes carries "
            "no warning that is named there.",
            "    ",
        )
    entries = subject.compilation.context.names
    for name in (*blame.values[-_MOST_VALUES:], blame.check):
        rule = program.values.get(name) or program.checks[name]
        noun = "check" if name == blame.check else "value"
        # Unwrapped, so that an editor can follow the place.
        screen.lines.append(
            screen.fit(f"    {entries[name].place()}: {noun} {name} ({rule.clause})")
        )
    for case in _shortened(evaluator, finding):
        screen.blank()
        screen.lines += (
            screen.fit(f"    {line}") for line in _case_lines(subject, evaluator, finding, case)
        )


def _what(program: Program, finding: Finding) -> str:
    inputs, rule = listed(finding.inputs), finding.blame.rules[0]
    effect = "turns a pass into a fail" if finding.flips else "moves the utilisation"
    if finding.kind == "cliff":
        return f"a tiny change of {inputs} {effect}, at {rule}."
    if finding.kind == "undefined":
        return f"in scope, the check {finding.blame.check} has no value, because of {rule}."
    if finding.kind == "default":
        return f"the default of {inputs} passes a case that fails on a figure of the user's own."
    name, _, field = finding.inputs[0].partition(".")
    declared = next(
        (own for own in program.inputs[name].fields if own.name == field), program.inputs[name]
    )
    return f"of {inputs} the file says that {declared.direction}, and here it does."


def _case_lines(subject: Subject, evaluator: Evaluator, finding: Finding, case: Case) -> list[str]:
    program = evaluator.program
    differing = {label.partition(".")[0] for label in finding.inputs}
    inputs = written_inputs(program, case.inputs)
    judged = evaluator.judge(case)
    result = verdict_words(judged.undated_verdict)
    if judged.utilisation is not None:
        result += f" at {utilisation_text(judged.utilisation)}"
    stated = ", ".join(
        f"{name} = {_flow(inputs[name])}" if name in inputs else f"no {name}"
        for name in sorted(differing)
        if program.inputs[name].kind != "list"
    )
    is_shipped = subject.file.name.startswith(str(APPROVALS))
    keys: dict[str, object] = {
        "approval": program.main.id if is_shipped else subject.file.name,
        "date": str(evaluator.standing.date),
        "decimal": "point"
        if any(map(both_meanings, re.findall(r"[0-9.]+", _flow(inputs))))
        else "",
        "readings": {
            n: own for n, own in case.readings.items() if own != program.readings[n].default
        },
        "inputs": inputs,
    }
    comment = f"# {result} ({judged.governing})" if judged.governing else f"# {result}"
    lines = [f"{key}: {_flow(own)}" for key, own in keys.items() if own or key == "inputs"]
    return [comment + f", with {stated}" * bool(stated), *lines]


def _shortened(evaluator: Evaluator, finding: Finding) -> list[Case]:
    """Both cases, without the inputs that change neither."""

    def results(cases: list[Case]) -> list[object]:
        return [(evaluator.judge(own), evaluator.traced(own).missing) for own in cases]

    cases = [finding.kinder, finding.harsher]
    expected = results(cases)
    for name, value in finding.kinder.inputs.items():
        rule = evaluator.program.inputs[name]
        is_spare = rule.optional or not rule.is_number or fixed_default(rule) == value
        if is_spare and finding.harsher.inputs.get(name) == value:
            shorter = [
                replace(own, inputs={k: v for k, v in own.inputs.items() if k != name})
                for own in cases
            ]
            cases = shorter if results(shorter) == expected else cases
    return cases


def _flow(data: object) -> str:
    """As YAML on one line."""
    if isinstance(data, Mapping):
        return "{" + ", ".join(f"{key}: {_flow(own)}" for key, own in data.items()) + "}"
    if isinstance(data, list):
        return f"[{', '.join(map(_flow, data))}]"
    if isinstance(data, bool):
        return "yes" if data else "no"
    text = str(data).removesuffix(".0") if isinstance(data, float) else str(data)
    is_plain = re.fullmatch(r"-?[\w./][^#:,\[\]{}'\"\\]*", text) and text.lower() not in (
        "true",
        "false",
        "null",
    )
    return text if is_plain else json.dumps(text, ensure_ascii=False)
