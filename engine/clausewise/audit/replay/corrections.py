"""Corrections to the engine, and whether they account for what differs from an older record.

A correction is recognised by undoing it: the case is computed as the older release did, and must
then give the whole record. So no correction can excuse an edited figure.
"""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Any

from clausewise.audit.replay.compare import compare_records
from clausewise.audit.replay.findings import Correction
from clausewise.audit.replay.records import made_before, without_warning
from clausewise.program import Rule
from clausewise.runtime.evaluator import Evaluator, Plans
from clausewise.runtime.intake.case import Case
from clausewise.runtime.outcome.record import Record, to_record
from clausewise.runtime.plan.domains import Domains
from clausewise.runtime.plan.shape import Shape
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
    "A root, arcsine or arccosine that is a rounding error outside its domain has its value.",
)
BARE_FIGURE = Correction(
    "bare_figure",
    "0.2.0",
    "A result warns where a bare figure meets an angle in degrees or a quantity in per cent.",
)
HERTZ = Correction(
    "hertz", "0.2.0", "Hz and rad/s no longer convert into each other: they differ by 2π."
)
_FREQUENCY = re.compile(r"Hz|(rad|°)\W+(ms|s|min|h)\b")


@dataclass(frozen=True)
class _Engine:
    """The present engine, with some corrections undone."""

    evaluator: Evaluator
    unknown_warnings: tuple[str, ...] = ()

    def record(self, case: Case) -> Record:
        record = to_record(self.evaluator.outcome(case))
        for name in self.unknown_warnings:
            record = without_warning(record, name)
        return record


class _ExactDomains(Domains):
    def not_below_zero(self, x: Operand) -> Operand:
        return x

    def within_one(self, x: Operand) -> Operand:
        return x


class _ExactPlan(Plan):
    def _applies(self, rule: Rule) -> Truth:
        # The planning of every rule starts here, before any of its formulas is read.
        self.expressions.domains = _ExactDomains(self.logic)
        return super()._applies(rule)


class _ExactPlans(Plans):
    def for_shape(self, shape: Shape) -> Plan:
        if shape not in self._plans:
            self._plans[shape] = _ExactPlan(self.program, shape)
        return self._plans[shape]


def _without_joined_ratios(engine: _Engine) -> _Engine:
    program, kind = engine.evaluator.program, type(engine.evaluator.plans)
    checks = {name: replace(check, parts=None) for name, check in program.checks.items()}
    return _planned_by(engine, kind(replace(program, checks=checks)))


def _without_margins(engine: _Engine) -> _Engine:
    return _planned_by(engine, _ExactPlans(engine.evaluator.program))


def _without_bare_figures(engine: _Engine) -> _Engine:
    return replace(engine, unknown_warnings=(*engine.unknown_warnings, "bare_figure"))


def _planned_by(engine: _Engine, plans: Plans) -> _Engine:
    return replace(engine, evaluator=replace(engine.evaluator, plans=plans))


# HERTZ acts on typed text, which a record does not keep. It shows only as a refusal.
_UNDOING: dict[Correction, Callable[[_Engine], _Engine]] = {
    JOINED_CHECKS: _without_joined_ratios,
    DOMAIN_EDGE: _without_margins,
    BARE_FIGURE: _without_bare_figures,
}


def accounting_for(record: Record, evaluator: Evaluator, case: Case) -> list[Correction]:
    """The corrections that changed this result. None, unless they account for every difference."""

    def gives_record(undone: Iterable[Correction]) -> bool:
        engine = _Engine(evaluator)
        for correction in undone:
            engine = _UNDOING[correction](engine)
        return not compare_records(record, engine.record(case)).differences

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
