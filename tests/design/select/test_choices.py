"""Sizes that are choices, against arithmetic done here."""

import json
from itertools import product

import pytest

import clausewise
from tests.support import approval_text, codes_of, problems_of

RULES = """\
inputs:
  size: {description: Thread, choices: [M8, M10, M12], clause: 1}
  grade: {description: Grade, choices: ["5.8", "8.8"], default: "5.8", clause: 1}
  h: {description: Depth, unit: mm, above: 0 mm, clause: 1}
  F: {description: Load, unit: kN, clause: 1}
tables:
  threads:
    description: Threads
    clause: 2
    keys: [size]
    columns: {size: text, d: mm}
    rows: [[M8, 8], [M10, 10], [M12, 12]]
  stock:
    description: In stock
    clause: 2
    keys: [size, h]
    columns: {size: text, h: mm}
    rows: [[M8, 60], [M8, 100], [M10, 80], [M12, 60], [M12, 100]]
values:
  d: {description: Diameter, unit: mm, lookup: threads.d, clause: 2}
  f:
    description: Strength
    unit: MPa
    clause: 2
    cases: [{when: grade == "5.8", then: 150 MPa}, {when: grade == "8.8", then: 240 MPa}]
  bulk: {description: Bulk, unit: mm³, formula: d^2 * h, clause: 3}
checks:
  steel: {description: Steel, kind: design, require: F <= f * d^2, clause: 3}
  bond: {description: Bond, kind: design, require: F <= 20 MPa * d * h, clause: 3}
sizes:
  all: {%s, measures: [bulk], clause: 4}
"""
VARY = "vary: {h: [60 mm, 80 mm, 100 mm], size: [M8, m10, M12], grade: [5.8, 8.8]}"
ROWS = "rows_of: stock, vary: {grade: [5.8, 8.8]}"
STRENGTHS = {"5.8": 150, "8.8": 240}
EVERY = list(product(("M8", "M10", "M12"), (60, 80, 100)))
STOCK = [("M8", 60), ("M8", 100), ("M10", 80), ("M12", 60), ("M12", 100)]


@pytest.fixture
def case(write):
    def make(declared, **inputs):
        write("anchor.yaml", approval_text(RULES % declared))
        return write("case.json", json.dumps({"approval": "anchor.yaml", "inputs": inputs}))

    return make


def ranked(selection):
    return [tuple(own.value for own in one.sizes.values()) for one in selection.ranking]


@pytest.mark.parametrize(("declared", "pairs"), [(VARY, EVERY), (ROWS, STOCK)])
@pytest.mark.parametrize("fixed", [{}, {"size": "M12"}, {"grade": "8.8"}, {"h": "100 mm"}])
@pytest.mark.parametrize("load", [9, 15.5, 23, 40])
def test_the_ranking_is_that_of_brute_force(case, declared, pairs, fixed, load):
    tried = [
        (size, grade, h)
        for (size, h), grade in product(pairs, STRENGTHS)
        if fixed.items() <= {"size": size, "grade": grade, "h": f"{h} mm"}.items()
    ]
    passing = [
        (size, grade, h)
        for size, grade, h in tried
        if load * 1000 <= min(STRENGTHS[grade] * (d := int(size[1:])) ** 2, 20 * d * h)
    ]
    found = clausewise.select(case(declared, F=f"{load} kN", **fixed), top=100)
    assert sorted(ranked(found)) == sorted(passing)
    assert found.searched[0].tried == len(tried)
    bulks = [int(size[1:]) ** 2 * h for size, _, h in ranked(found)]
    assert bulks == sorted(bulks)
    assert bool(found.nearest_miss) == (not passing)


def test_the_command_varies_one_choice(case, run):
    path = case(VARY, F="14 kN", size="M8", h="80 mm")
    shown = run("select", path, "--vary", "size")
    assert shown.code == 0
    assert ["1", "M10", "5.8", "80", "8000"] in [own.split()[:5] for own in shown.out.splitlines()]
    answer = json.loads(run("select", path, "--vary", "size", "--format", "json").out)
    assert answer["ranking"][0]["sizes"]["size"] == {"value": "M10", "unit": ""}
    assert answer["replaced"] == ["size"]


def test_diff_compares_the_choices_in_any_order(write, run):
    old, same, fewer = (
        write(f"{at}.yaml", approval_text(RULES % f"vary: {{size: [{sizes}]}}"))
        for at, sizes in enumerate(("M8, M10, M12", "M12, m10, M8", "M8, M10"))
    )
    assert [run("diff", old, new).code for new in (same, fewer)] == [0, 1]


def test_a_choice_takes_no_bound(case):
    path = case(VARY, F="9 kN")
    assert codes_of(clausewise.select, path, max={"size": "M10"}) == ["unknown-name"]


@pytest.mark.parametrize(
    ("declared", "code", "remedy"),
    [
        ("vary: {size: [M8, M11]}", "unknown-choice", "M1"),
        ("vary: {size: {from: M8, to: M12, step: 2}}", "wrong-kind", "[M8, M10, M12]"),
        ("when: size == 'M8', rows_of: stock", "wrong-kind", "out of 'when'"),
    ],
)
def test_a_faulty_declaration_is_refused(case, declared, code, remedy):
    [problem] = problems_of(clausewise.select, case(declared, F="9 kN"))
    assert problem.code == code and remedy in problem.remedy


def test_too_many_combinations_of_choices_are_refused(case, monkeypatch):
    monkeypatch.setattr("clausewise.limits.CHOICE_SETS", 5)
    assert codes_of(clausewise.select, case(VARY, F="9 kN")) == ["too-large"]
    assert clausewise.select(case(VARY, F="9 kN", grade="5.8"))
