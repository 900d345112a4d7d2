import json

import pytest

import clausewise
from clausewise.api.solve import solve
from clausewise.design.solve.ranges import sweep
from clausewise.library.cases import case_document, open_case
from clausewise.library.catalogue import Library
from tests.support import CORBEL, CORBEL_INPUTS, approval_text, codes_of

RULES = """
inputs:
  x: {description: Length, unit: mm, above: 0 mm, clause: "1"}
  y: {description: Other length, unit: mm, default: 777.7 mm, clause: "1"}
  n: {description: Count, type: integer, at_least: 1, default: 2, clause: "1"}
  s: {description: Size, unit: mm, one_of: [5 mm, 8 mm, 12 mm], default: 8 mm, clause: "1"}
  wet: {description: Wet, type: yes_no, default: no, clause: "1"}
checks:
  bands:
    description: Bands
    kind: scope
    require: x <= 4 mm or x == 10.8 mm or (x > 20 mm and x <= 90 mm) or 3 * x == y
    clause: "2"
  load: {description: Load, kind: design, require: n * x <= 100 * s, clause: "3"}
  dry: {description: Dry, kind: design, require: not wet, clause: "4"}
"""


@pytest.fixture
def case(write):
    path = write("invented.yaml", approval_text(RULES))
    return lambda load_cases=None, **inputs: {
        "approval": str(path),
        "inputs": inputs,
        **({"load_cases": load_cases} if load_cases else {}),
    }


def ends(found):
    return [(own.min, own.max) for own in found.ranges]


def test_corbel_carries_the_published_load(run):
    done = run("solve", CORBEL, "--for", "F_d", "--format", "json")
    found = json.loads(done.out)
    assert (done.code, found["max"], found["unit"]) == (0, 198.04, "kN")
    assert found["max_bound"]["check"] == "pressure"
    assert found == solve(CORBEL, "F_d").to_dict()
    assert "to 198.04 kN" in run("solve", CORBEL, "--for", "F_d", "--min", "-5kN").out


@pytest.mark.parametrize(
    ("name", "unit", "values"),
    [
        ("a", "mm", range(1, 400, 2)),
        ("b", "mm", range(5, 2000, 10)),
        ("t", "mm", [step / 4 for step in range(1, 160)]),
        ("rotation_across_a", "‰", range(-60, 60)),
    ],
)
def test_corbel_agrees_with_brute_force(name, unit, values):
    approval, found = clausewise.load("Z-16.32-482", "2026-03-02"), ends(solve(CORBEL, name))
    assert found
    for value in [*values, *(end for pair in found for end in pair)]:
        verdict = approval.verify({**CORBEL_INPUTS, name: f"{value} {unit}"}).verdict
        assert (verdict == "pass") == any(low <= value <= high for low, high in found), value


def test_several_ranges_and_isolated_points(case):
    found = solve(case(x="30 mm"), "x")
    assert ends(found)[:3] == [(1e-6, 4), (10.8, 10.8), (20.001, 90)]
    assert ends(found)[3:] == [pytest.approx((777.7 / 3, 777.7 / 3), rel=2e-9)]
    assert (found.min, found.max) == (20.001, 90)
    assert found.ranges[0].min_bound.kind == "physical_range"
    assert (found.range.max_bound.check, found.range.max_bound.verdict) == ("bands", "out_of_scope")
    for value in [step / 5 for step in range(1, 500, 1) if step < 110 or step > 440]:
        passes = clausewise.verify(case(x=f"{value} mm")).verdict == "pass"
        assert passes == any(low <= value <= high for low, high in ends(found))


def test_omitted_input_within_the_users_ends(case):
    found = solve(case(), "x", min="3 cm", max="50 mm")
    assert (ends(found), found.given, found.range.max_bound.kind) == ([(30, 50)], None, "search")


def test_integers_figures_and_words(case):
    assert ends(solve(case(x="30 mm"), "n")) == [(1, 800 // 30)]
    assert ends(solve(case(x="30 mm", n=20), "s")) == [(8, 8), (12, 12)]
    options = solve(case(x="30 mm"), "wet").options
    assert [(own.value, own.verdict) for own in options] == [(False, "pass"), (True, "fail")]
    shapes = {own.value: own for own in solve(CORBEL, "shape").options}
    assert (shapes["rectangular"].verdict, shapes["round"].missing) == ("pass", ("D",))


def test_the_input_holds_in_every_load_case(case):
    loaded = case({"light": {"n": 10}, "heavy": {"n": 30}}, x="25 mm")
    found = solve(loaded, "x")
    assert (found.max, found.range.max_bound.load_case) == (26.666, "heavy")
    assert codes_of(solve, loaded, "n") == ["set-by-load-case"]
    assert codes_of(solve, case({"same": {"n": 3}}, x="25 mm", n=3), "n") == ["set-by-load-case"]


@pytest.mark.parametrize(
    ("inputs", "code", "reason"),
    [({"x": "30 mm", "wet": "yes"}, 1, "dry"), ({}, 3, "Missing: x"), ({"x": "5 mm"}, 3, "bands")],
)
def test_nothing_passes(case, write, run, inputs, code, reason):
    path = write("case.json", json.dumps(case(**inputs)))
    done, found = run("solve", path, "--for", "n"), solve(path, "n")
    assert (done.code, found.ranges, found.max) == (code, (), None)
    assert "No value of n" in done.out
    assert reason in f"{found.nearest.governing} {found.nearest.summary}"


def test_unusable_requests():
    assert codes_of(solve, CORBEL, "Fd") == ["unknown-name"]
    assert codes_of(solve, CORBEL, "holes") == ["wrong-type"]
    assert codes_of(solve, CORBEL, "shape", min="1") == ["wrong-type"]
    assert codes_of(solve, CORBEL, "a", max="5 kN") == ["wrong-dimension"]
    assert codes_of(solve, CORBEL, "a", min="9 mm", max="5 mm") == ["out-of-range"]


def test_sweep_leaves_out_impossible_values(case):
    opened = open_case(case_document(case(n=20)), Library.open(None))
    points = sweep(opened.evaluator, opened.case, "x", 0, 60, 5)
    assert [(own.value, own.verdict) for own in points] == [
        (15, "out_of_scope"),
        (30, "pass"),
        (45, "fail"),
        (60, "fail"),
    ]
    assert points[1].utilisation == pytest.approx(20 * 30 / 800)
