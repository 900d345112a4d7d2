"""Corrections to the engine, and whether they account for what differs from an older record.

A correction is recognised by undoing it: the case is computed as the older release did, and must
then give the whole record. So no correction can excuse an edited figure.
"""

import re
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from typing import Any

from clausewise.audit.replay.compare import compare_records
from clausewise.audit.replay.findings import Correction
from clausewise.audit.replay.records import made_before
from clausewise.program import Rule
from clausewise.runtime.evaluator import Evaluator, Plans
from clausewise.runtime.intake.case import Case
from clausewise.runtime.outcome.record import Record, to_record
from clausewise.runtime.plan.formulas.domains import Domains
from clausewise.runtime.plan.tape import Operand
from clausewise.runtime.plan.terms import Truth
from clausewise.runtime.plan.verdict import Plan

JOINED_CHECKS = Correction(
    "joined_checks",
    "0.2.0",
    "A design check joined by and, or, all or any, or a chain of comparisons, has a utilisation.",
)
DOMAIN_EDGE = Correction(
    "domain_edge",
    "0.2.0",
    "A root, arcsine or arccosine that is a rounding error outside its domain has its value. "
    "A sine or cosine that is a rounding error from zero is zero, so a pole has no value.",
)
BARE_FIGURE = Correction(
    "bare_figure",
    "0.2.0",
    "A result warns where a bare figure meets an angle in degrees or a quantity in per cent.",
)
LENT_DEFAULT = Correction(
    "lent_default",
    "0.2.0",
    "A used document takes part wherever one of its defaults is read, whatever the use's 'when'.",
)
RIVAL_DEFAULT = Correction(
    "rival_default",
    "0.2.0",
    "An input is missing where one used document would get the default of another for it.",
)
HERTZ = Correction(
    "hertz", "0.2.0", "Hz and rad/s no longer convert into each other: they differ by 2π."
)
_FREQUENCY = re.compile(r"Hz|(rad|°)\W+(ms|s|min|h)\b")


class _ExactDomains(Domains):
    def not_below_zero(self, x: Operand) -> Operand:
        return x

    def within_one(self, x: Operand) -> Operand:
        return x

    def vanishes(self, function: str, angle: Operand) -> Operand:
        return False


class _ExactPlan(Plan):
    def _applies(self, rule: Rule) -> Truth:
        # The planning of every rule starts here, before any of its formulas is read.
        self.expressions.domains = _ExactDomains(self.logic)
        return super()._applies(rule)


class _PlanWithoutLending(Plan):
    def _lending(self) -> dict[str, Operand]:
        return {}


def _without_joined_ratios(plans: Plans) -> Plans:
    checks = {name: replace(check, parts=None) for name, check in plans.program.checks.items()}
    return Plans(replace(plans.program, checks=checks), plans.kind)


def _also_planned_as(kind: type[Plan], plans: Plans) -> Plans:
    return Plans(plans.program, type(kind.__name__, (kind, plans.kind), {}))


def _without_doubts(warning: str, plans: Plans) -> Plans:
    doubts = tuple(own for own in plans.program.doubts if own.warning != warning)
    return Plans(replace(plans.program, doubts=doubts), plans.kind)


# HERTZ acts on typed text, which a record does not keep. It shows only as a refusal.
_UNDOING: dict[Correction, Callable[[Plans], Plans]] = {
    JOINED_CHECKS: _without_joined_ratios,
    DOMAIN_EDGE: partial(_also_planned_as, _ExactPlan),
    LENT_DEFAULT: partial(_also_planned_as, _PlanWithoutLending),
    BARE_FIGURE: partial(_without_doubts, BARE_FIGURE.name),
    RIVAL_DEFAULT: partial(_without_doubts, RIVAL_DEFAULT.name),
}


def accounting_for(record: Record, evaluator: Evaluator, case: Case) -> list[Correction]:
    """The corrections that changed this result. None, unless they account for every difference."""

    def gives_record(undone: Iterable[Correction]) -> bool:
        plans = evaluator.plans
        for correction in undone:
            plans = _UNDOING[correction](plans)
        outcome = replace(evaluator, plans=plans).outcome(case)
        return not compare_records(record, to_record(outcome)).differences

    since = [own for own in _UNDOING if made_before(record, own.release)]
    if not since or not gives_record(since):
        return []
    needed = since
    for correction in since:
        if gives_record(others := [own for own in needed if own is not correction]):
            needed = others
    return needed


def behind_refusal(record: Record, refusals: list[str]) -> list[Correction]:
    mixed = any("Hz" in cause and _FREQUENCY.search(cause.replace("Hz", "")) for cause in refusals)
    return [HERTZ] if mixed and made_before(record, HERTZ.release) else []


def doubtful_frequencies(record: Record) -> list[str]:
    """The given inputs that may have been typed in Hz and taken as rad/s, or the other way."""
    if not made_before(record, HERTZ.release):
        return []
    case = record["case"]
    blocks = [case.get("inputs"), *(case.get("load_cases") or {}).values()]
    given = (item for block in blocks for item in (block or {}).items())
    return list(dict.fromkeys(name for name, value in given if _is_frequency(value)))


def _is_frequency(value: Any) -> bool:
    if isinstance(value, list):
        return any(_is_frequency(field) for item in value for field in item.values())
    return isinstance(value, str) and bool(_FREQUENCY.search(value.partition(" ")[2]))
