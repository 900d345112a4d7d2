"""An Outcome as the page shows it. Results are rounded here, as in every other output."""

from typing import Any

from clausewise.design.solve.line import sweep
from clausewise.design.solve.ranges import solve_case
from clausewise.language import counted, edition_text, phrase
from clausewise.library.cases import OpenCase
from clausewise.problems import Mistake, quoted, suggestion
from clausewise.program import Rule
from clausewise.program.display import DIGITS, input_text, quantity
from clausewise.report.basis import assumptions, overrides
from clausewise.report.calculation.drawing import plan_picture
from clausewise.report.calculation.steps import check_step, value_step
from clausewise.report.figures import check_sides, utilisation_text
from clausewise.report.phrases import verdict_words
from clausewise.report.writers.html import step_html
from clausewise.runtime.outcome.model import Outcome
from clausewise.runtime.outcome.record import to_record
from clausewise.web.workbench.documents import shown_symbol

_CHART_POINTS = 240


def outcome_view(outcome: Outcome) -> dict[str, Any]:
    program, picture = outcome.program, plan_picture(outcome)
    applying = [name for name, own in outcome.checks.items() if own.status != "not_applicable"]
    applying.sort(key=lambda name: outcome.checks[name].kind)
    envelope = outcome.envelope if outcome.load_cases else {}
    return {
        "result": to_record(outcome),
        "words": verdict_words(outcome.verdict),
        "utilisation": utilisation_text(outcome.utilisation),
        "plan": picture.svg if picture else None,
        "checks": [_check_view(outcome, name) for name in applying],
        "envelope": [
            _value_view(outcome, name, quantity(found.value, found.unit), found.clause)
            | {"description": f"{found.description} {_in_load_case(found.load_case)}"}
            for name, found in envelope.items()
        ],
        "values": [
            _value_view(outcome, name, quantity(found.value, found.unit), found.clause)
            for name, found in outcome.values.items()
            if name not in envelope
        ],
        "assumed": {
            name: input_text(program.inputs[name], found.value, DIGITS)
            for name, found in outcome.inputs.items()
            if _is_assumed(outcome, name)
        },
        "note_sources": {
            section: {name: rule.source for name, rule in getattr(program, section).items()}
            for section in ("warnings", "obligations", "readings")
        },
        "premises": {
            phrase("Overridden by the case"): list(map(str, overrides(outcome))),
            phrase("Assumed in other load cases"): [
                str(own) for own in assumptions(outcome) if not _is_assumed(outcome, own.name)
            ],
        },
    }


def _in_load_case(name: str | None) -> str:
    return counted("(load case {names})", "(load cases {names})", 1, names=name)


def _is_assumed(outcome: Outcome, name: str) -> bool:
    return name in outcome.inputs and outcome.inputs[name].origin == "default"


def _value_view(outcome: Outcome, name: str, text: str, clause: str) -> dict[str, str]:
    rule = outcome.program.values[name]
    described = {"symbol": shown_symbol(name, rule.symbol), "description": rule.description}
    return {"name": name, "text": text, "clause": clause, **described}


def _check_view(outcome: Outcome, name: str) -> dict[str, Any]:
    found = outcome.checks[name]
    keys = ("description", "kind", "status", "unit", "utilisation", "clause", "note", "load_case")
    demand, limit = check_sides(found)
    return {key: getattr(found, key) for key in keys} | {
        "name": name,
        "demand": demand,
        "limit": limit,
        "relation": outcome.program.checks[name].relation,
        "utilisation_text": utilisation_text(found.utilisation),
    }


def step_view(outcome: Outcome, name: str) -> dict[str, Any]:
    """Shown in the load case where it is worst."""
    program = outcome.program
    outcome = outcome.load_cases.get(outcome.worst_load_case(name) or "", outcome)
    found = outcome.checks.get(name) or outcome.values.get(name) or outcome.inputs.get(name)
    if found is None:
        remedy = suggestion(name, [*outcome.checks, *outcome.values, *outcome.inputs])
        raise Mistake("unknown-name", f"{quoted(name)} has no value in this case", remedy)
    rule: Rule = program.checks.get(name) or program.values.get(name) or program.inputs[name]
    step = check_step(outcome, name) if name in outcome.checks else value_step(outcome, name)
    links = {other: other for other in (*outcome.inputs, *outcome.values)}
    return {
        "name": name,
        "html": step_html(step, links),
        "uses": list(found.uses),
        "document": found.document,
        "edition": edition_text(found.edition),
        "line": rule.line,
        "cites": {"source": rule.source, "clause": found.clause},
        "load_case": outcome.load_case,
    }


def sweep_view(opened: OpenCase, name: str) -> dict[str, Any]:
    """Utilisation along one input, over a stretch that holds the case and the passing range."""
    evaluator, case = opened.evaluator, opened.case
    solution = solve_case(evaluator, case, name)
    found = evaluator.outcome(case).inputs.get(name)
    value = found.value if found and type(found.value) in (int, float) else None
    ranges = [(own.min, own.max) for own in solution.ranges]
    passing = (own.value for own in solution.options if own.verdict == "pass")
    ranges += [(option, option) for option in passing if isinstance(option, float)]
    marks = [own.value for own in solution.options if isinstance(own.value, float)]
    for own in solution.ranges:
        ends = ((own.min, own.min_bound), (own.max, own.max_bound))
        marks += [end for end, bound in ends if bound.kind != "search"]
    marks += [] if value is None else [value]
    least, most = min([0.0, *marks]), max([0.0, *marks])
    margin = (most - least) * (0.25 if ranges else 1) or 1.0
    points = sweep(
        evaluator, case, name, least - margin * (least < 0), most + margin, _CHART_POINTS
    )
    return {
        "name": name,
        "unit": solution.unit,
        "value": value,
        "points": [point._asdict() for point in points],
        "ranges": [{"min": start, "max": end} for start, end in ranges],
    }
