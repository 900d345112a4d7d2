"""Invented documents, and the answers for them by trying everything."""

import datetime
import math
from dataclasses import replace
from itertools import combinations, product

from clausewise.design.sizing.answer import Offer
from clausewise.library.catalogue import Library
from clausewise.library.loading import load_edition
from clausewise.runtime.intake.case import Case

# Neither a larger size nor a smaller load is safer, and one measure depends on the load.
RULES = """\
inputs:
  grade: {description: Grade, choices: [soft, hard], clause: 1}
  a: {description: Side, unit: mm, above: 0 mm, clause: 1}
  b: {description: Side, unit: mm, above: 0 mm, clause: 1}
  F: {description: Load, unit: N, clause: 1}
  wet: {description: Wet, type: yes_no, default: no, clause: 1}
  extras:
    description: Further loads
    fields: {P: {description: Load, unit: N}, k: {description: Factor}}
    default: []
    clause: 1
  H: {description: Thrust, unit: N, default: 0 N, clause: 1}
  T: {description: Pull, unit: N, clause: 1}
values:
  f:
    description: Strength
    unit: MPa
    clause: 2
    cases: [{when: wet, then: 0.8 MPa}, {when: grade == "soft", then: 1 MPa}, {otherwise: 1.3 MPa}]
  load: {description: Sum, unit: N, formula: F + sum(x.k * x.P for x in extras), clause: 2}
  area: {description: Area, unit: mm², formula: FACTOR * a * b, clause: 3}
  width: {description: Width, unit: mm, formula: a, clause: 3}
  travel: {description: Travel, unit: mm, formula: b + abs(H) / (a * 1 MPa), clause: 3}
checks:
  pressed: {description: Pressed, kind: scope, require: F >= 0 N, clause: 3}
  bearing: {description: Bearing, kind: design, require: load <= FACTOR * f * a * b, clause: 3}
  wave:
    description: Resonance
    kind: design
    require: abs(sin(FACTOR * a * b / 7 mm² + b / 1 mm + H / 9 N)) <= 0.97
    clause: 3
  pull: {description: Pull, kind: design, when: H > 90 N and a > 7 mm, require: T <= 5 N, clause: 3}
sizes:
  all:
    vary: {a: {from: 2 mm, to: 8 mm, step: 2 mm}, b: [3 mm, 6 mm, 9 mm, 12 mm], grade: [soft, hard]}
    measures: [area, width, travel]
    clause: 4
"""


def loaded(reference, date="2026-03-02"):
    return load_edition(Library.open(None), str(reference), datetime.date.fromisoformat(date))


def offer(evaluator, *loads, **common):
    return Offer(evaluator, [Case(common | own) for own in loads or [{}]])


def laid_over(offer, size):
    return [replace(case, inputs={**case.inputs, **size}) for case in offer.cases]


def value(evaluator, case, name):
    plan, numbers = evaluator.planned(case.inputs, case)
    return plan.function([plan.rules[name].term.value])(*numbers)[0]


def passing(offers, by, keeps=lambda evaluator, case: True):
    """For each type that serves the support: its rank, its offer and its searched sizes."""
    found = {}
    for position, own in enumerate(offers):
        evaluator, given = own.evaluator, own.cases[0].inputs
        sizes = next(iter(evaluator.program.sizes.values()))
        fixed = {name: given[name] for name in sizes.names if name in given}
        for rows in product(*(axis.rows for axis in sizes.axes)):
            size = dict(zip(sizes.names, sum(rows, ()), strict=True))
            if not fixed.items() <= size.items():
                continue
            cases, utilisations = laid_over(own, size), []
            for case in cases:
                judgement = evaluator.judge(case)
                if judgement.verdict != "pass" or not keeps(evaluator, case):
                    break
                utilisations.append(judgement.utilisation or 0)
            else:
                rank = [
                    float(f"{max(value(evaluator, case, name) for case in cases):.10g}")
                    for name in (by, *sizes.measures)
                ]
                searched = {name: size[name] for name in size if name not in fixed}
                kind = (evaluator.program.main.id, *sorted(size.items()))
                found[kind] = ((*rank, max(utilisations)), position, searched)
    return found


def least_total(tables, count):
    tables = [{kind: own[0][0] for kind, own in table.items()} for table in tables if table]
    kinds = list({kind: None for table in tables for kind in table})
    return min(
        sum(min(table.get(kind, math.inf) for kind in choice) for table in tables)
        for choice in combinations(kinds, min(count, len(kinds)))
    )
