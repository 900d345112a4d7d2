import pytest

from tests.support import codes_of

HOOK = """
inputs:
  load: {description: Load, unit: kN, clause: "1"}
  size: {description: Size, unit: mm, clause: "1"}
  angle: {description: Angle, unit: ‰, default: 0 ‰, clause: "1"}
values:
  capacity:
    description: Capacity
    unit: kN
    ranges:
      - {when: 10 mm <= size < 20 mm, then: 1 kN/mm * (size - 12 mm)}
      - {when: 20 mm <= size <= 50 mm, then: 8 kN}
    clause: "2"
checks:
  strength: {description: Strength, kind: design, require: load <= capacity, clause: "3"}
  tilt: {description: Tilt, kind: design, require: 10 ‰ >= angle, clause: "4"}
  light: {description: Light loads, kind: scope, require: load < 100 kN, clause: "5"}
"""


def one_check(require, inputs="x: {description: X, clause: '1'}", kind="design"):
    return f"""
inputs: {{{inputs}}}
checks:
  only: {{description: Only, kind: {kind}, require: '{require}', clause: "2"}}
"""


@pytest.mark.parametrize(
    ("inputs", "verdict", "utilisation", "governing"),
    [
        ({"load": "4 kN", "size": "30 mm"}, "pass", 0.5, "strength"),
        ({"load": "4 kN", "size": "30 mm", "angle": "9 ‰"}, "pass", 0.9, "tilt"),
        ({"load": "8 kN", "size": "0.05 m"}, "pass", 1.0, "strength"),
        ({"load": "10 kN", "size": "30 mm"}, "fail", 1.25, "strength"),
        ({"load": "0 kN", "size": "12 mm"}, "fail", None, "strength"),
        ({"load": "1 kN", "size": "11 mm", "angle": "20 ‰"}, "fail", None, "strength"),
        ({"size": "30 mm", "angle": "20 ‰"}, "fail", 2.0, "tilt"),
        ({"size": "30 mm"}, "incomplete", None, "strength"),
        ({"load": "100 kN", "size": "30 mm"}, "out_of_scope", None, "light"),
        ({"load": "1 kN", "size": "51 mm"}, "out_of_scope", None, "strength"),
        ({"size": "9 mm"}, "out_of_scope", None, "strength"),
    ],
)
def test_first_match_wins(invent, inputs, verdict, utilisation, governing):
    result = invent(HOOK).verify(inputs)
    assert (result.verdict, result.governing) == (verdict, governing)
    assert result.utilisation == pytest.approx(utilisation)
    assert result.to_dict()["verdict"] == verdict
    assert bool(result) is (verdict == "pass")


def test_missing_names_every_input_at_once(invent):
    assert invent(HOOK).verify({}).missing == ["load", "size"]


def test_missing_looks_past_an_undecided_condition(invent):
    rules = """
    inputs: {x: {description: X, clause: "1"}, y: {description: Y, clause: "1"}}
    checks:
      only: {description: Only, kind: design, when: x > 1, require: y <= 1, clause: "2"}
    """
    approval = invent(rules)
    assert approval.verify({}).missing == ["x", "y"]
    assert approval.verify({"x": 0}).checks["only"].status == "not_applicable"


def test_an_expired_edition_is_still_computed(invent):
    result = invent(HOOK, end="2026-03-01").verify({"load": "4 kN", "size": "30 mm"})
    assert (result.verdict, result.values["capacity"].value) == ("not_in_force", 8)


def test_unrecorded_validity_warns_and_strict_bars_only_a_pass(invent):
    approval = invent(HOOK, end="unrecorded")
    inputs = {"load": "4 kN", "size": "30 mm"}
    assert [note.name for note in approval.verify(inputs).warnings] == ["validity_unrecorded"]
    assert approval.verify(inputs, strict=True).verdict == "incomplete"
    assert approval.verify(inputs | {"load": "9 kN"}, strict=True).verdict == "fail"


@pytest.mark.parametrize(
    "require",
    [
        "min(1 / x, 14) <= 20",
        "1 <= 1 / x",
        "1 / (1 / x) <= 1",
        "sqrt(x - 1) <= 1",
        "not sqrt(x - 1) > 1",
        "ln(x) <= 1",
        "(x - 8)^(1 / 3) <= 1",
        "sqrt(x - 1)^x <= 2",
        "x / x <= 2",
        "1 <= exp(x + 1000)",
        "x * (1 / x) != 5",
    ],
)
def test_what_is_undefined_never_passes(invent, require):
    result = invent(one_check(require)).verify({"x": 0})
    assert (result.verdict, result.utilisation) == ("fail", None)
    assert "no defined" in result.summary


def test_a_condition_needs_only_what_decides_it(invent):
    assert invent(one_check("x == 0 or 1 / x < 1")).verify({"x": 0}).verdict == "pass"


def test_a_negative_demand_gives_no_negative_utilisation(invent):
    assert invent(one_check("x <= 2")).verify({"x": -1}).utilisation == 0


def test_load_cases_take_the_worst_of_each_check(invent):
    result = invent(HOOK).verify(
        {"size": "30 mm", "load": "2 kN"},
        load_cases={"wind": {"angle": "8 ‰"}, "snow": {"load": "12 kN"}},
    )
    assert (result.verdict, result.utilisation) == ("fail", 1.5)
    assert [result.checks[name].load_case for name in ("strength", "tilt")] == ["snow", "wind"]
    assert result.checks["tilt"].utilisation == pytest.approx(0.8)
    assert result.load_cases["wind"].verdict == "pass"
    assert result.to_dict()["load_cases"]["wind"]["inputs"]["load"]["value"] == 2


def test_a_load_case_that_lacks_an_input_is_not_passed_over(invent):
    result = invent(HOOK).verify({"size": "30 mm"}, load_cases={"a": {"load": "1 kN"}, "b": {}})
    assert (result.verdict, result.missing) == ("incomplete", ["load"])


def test_a_misspelt_name_is_refused_wherever_it_stands(invent):
    verify = invent(HOOK).verify
    assert codes_of(verify, {}, load_cases={"wind": {"laod": "1 kN"}}) == ["unknown-name"]
    assert codes_of(verify, {}, units={"laod": "kN"}) == ["unknown-name"]
    assert codes_of(verify, {}, readings={"cap": "low"}) == ["unknown-name"]


def test_an_empty_input_in_a_load_case_is_refused(invent):
    inputs = {"size": "30 mm", "load": "2 kN"}
    assert codes_of(invent(HOOK).verify, inputs, load_cases={"wind": {"load": None}}) == [
        "wrong-type"
    ]


def test_no_check_at_all_is_no_pass(invent):
    result = invent("checks: {}\n").verify({})
    assert (result.verdict, result.summary) == ("incomplete", "No check applies to this case.")


@pytest.mark.parametrize("rule", ["one_of: [1, 2]", "type: integer", "at_least: 2"])
def test_a_computed_default_keeps_the_rules_of_its_input(invent, rule):
    common = "description: A number, clause: '1'"
    inputs = f"y: {{{common}}}, x: {{{common}, {rule}, default: y / 2}}"
    approval = invent(one_check("x <= 10", inputs))
    assert [approval.verify({"y": y}).verdict for y in (3, 4)] == ["out_of_scope", "pass"]
