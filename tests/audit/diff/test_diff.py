import json

import pytest

from tests.support import approval_text

RULES = """\
inputs:
  a: {description: Side, unit: mm, above: 0 mm, clause: "1"}
  b: {description: Other side, unit: mm, default: 100 mm, clause: "1"}
  grade: {description: Grade, choices: [soft, hard], default: soft, clause: "1"}
  holes: {description: Holes, fields: {d: {description: Bore, unit: mm}}, default: [], clause: "1"}
tables:
  grades:
    description: Grades
    keys: [grade]
    columns: {grade: text, depth: mm}
    rows: [[soft, 70], [hard, 20]]
    clause: Table 1
values:
  x: {description: Ratio, formula: "a / b", clause: "2"}
  depth: {description: Depth, lookup: grades.depth, unit: mm, clause: "2"}
  k:
    description: Factor
    ranges: [{when: x < 2, then: 1}, {when: x >= 2, then: x / 2}]
    clause: "3"
  first:
    description: First match
    cases: [{when: x > 1, then: 1}, {when: x > 3, then: 2}, {otherwise: 3}]
    clause: "3"
  graded:
    description: By grade
    cases: [{when: grade == "soft", then: 1}, {when: grade == "hard", then: 2}]
    clause: "3"
  curve: {description: Curve, interpolate: {over: x, points: [[0, 1], [4, 2]]}, clause: "3"}
checks:
  side: {description: Short, kind: design, when: x > 0 and k > 0, require: a <= 70 mm, clause: "4"}
obligations:
  clean: {text: Clean the seat., clause: "5"}
"""


@pytest.fixture
def diff(write, run):
    def compare(old, new, *options, **header):
        before = write("old.yaml", approval_text(old))
        after = write("new.yaml", approval_text(new, **header))
        done = run("diff", before, after, "--format", "json", *options)
        assert done.code in (0, 1), done.err
        return {"code": done.code, **json.loads(done.out)}

    return compare


def edited(old, new):
    assert old in RULES
    return RULES.replace(old, new)


@pytest.mark.parametrize(
    ("old", "new", "equal"),
    [
        ("x * (k + 2)", "2 * x + k * x", True),
        ("(x + k)^2", "k^2 + 2 * x * k + x^2", True),
        ("x / (2 * k * (x + 1))", "0.5 * x / (k * x + k)", True),
        ("x / k / first", "x / (first * k)", True),
        ("pi * x / 3", "pi / 3 * x", True),
        ("min(x, k, 2)", "min(2, min(k, x))", True),
        ("sqrt(x + k) + abs(x - k)", "abs(k - x) + (k + x)^0.5", True),
        ("sum(h.d / a for h in holes)", "sum(1 / a * bore.d for bore in holes)", True),
        ("(x + k + first + curve)^20", "(curve + first + k + x)^20", True),
        ("(x + k + first + curve)^20", "(x + k + first - curve)^20", False),
        ("x / x", "1", False),
        ("x * k / k", "x + k - k", False),
        ("x + k - k", "x", False),
        ("1 / (1 / x)", "x", False),
        ("sqrt(x^2)", "x", False),
        ("sqrt(x)^2", "x", False),
        ("sqrt(x * k)", "sqrt(x) * sqrt(k)", False),
        ("x - k", "k - x", False),
        ("x^k", "k^x", False),
        ("min(x, k)", "max(x, k)", False),
        ("min(x, max(k, 2))", "min(x, k, 2)", False),
        ("x / 3", "0.333333333333 * x", False),
        ("sum(h.d / a for h in holes)", "max(h.d / a for h in holes)", False),
    ],
)
def test_formulas_compare_by_value_and_by_where_they_have_one(diff, old, new, equal):
    rule = 'values:\n  y: {{description: Y, formula: "{}", clause: "9"}}'
    found = diff(*(edited("values:", rule.format(text)) for text in (old, new)))
    assert [(own["old"], own["new"]) for own in found["changes"]] == ([] if equal else [(old, new)])


def swapped(first, second):
    return f"{first}, {second}", f"{second}, {first}"


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("a <= 70 mm", "0.07 m >= a"),
        ("x > 0 and k > 0", "0 < k and (x > 0)"),
        swapped("[soft, 70]", "[hard, 20]"),
        swapped("{when: x < 2, then: 1}", "{when: x >= 2, then: x / 2}"),
        swapped('{when: grade == "soft", then: 1}', '{when: grade == "hard", then: 2}'),
        swapped("soft", "hard"),
        ("mm}\n    rows: [[soft, 70], [hard, 20]]", "m}\n    rows: [[soft, 0.07], [hard, 0.02]]"),
    ],
)
def test_reordering_is_no_change(diff, old, new):
    found = diff(RULES, edited(old, new))
    assert (found["code"], found["changes"], found["wording"]) == (0, [], [])


@pytest.mark.parametrize(
    ("old", "new", "name", "aspect", "clause"),
    [
        ("a <= 70 mm", "a < 70 mm", "side", "requirement", "4"),
        ("a <= 70 mm", "a + 1 mm <= 71 mm", "side", "requirement", "4"),
        ("0 and k", "0 or k", "side", "condition", "4"),
        ("above: 0 mm", "above: 1 mm", "a", "above", "1"),
        ("100 mm", "90 mm", "b", "default", "1"),
        ("default: soft", "default: hard", "grade", "default", "1"),
        ("Bore, unit: mm", "Bore, unit: kN", "holes", "field d, unit", "1"),
        ("hard, 20", "hard, 21", "grades", "row grade = hard", "Table 1"),
        ("x / 2", "x / 3", "k", "row x >= 2", "3"),
        ("[4, 2]", "[4, 3]", "curve", "point 4", "3"),
        ("Clean the", "Never clean the", "clean", "text", "5"),
        (
            *swapped("{when: x > 1, then: 1}", "{when: x > 3, then: 2}"),
            "first",
            "order of cases",
            "3",
        ),
    ],
)
def test_a_change_is_named_with_its_clause(diff, old, new, name, aspect, clause):
    found = diff(RULES, edited(old, new))
    named = [(own["name"], own["aspect"], own["new_clause"]) for own in found["changes"]]
    assert (found["code"], named) == (1, [(name, aspect, clause)])


def test_rules_come_and_go_and_dates_move(diff):
    found = diff(RULES, edited("  side:", "  edge:"), end="2030-01-01")
    assert [(own["kind"], own["name"], own["aspect"]) for own in found["changes"]] == [
        ("changed", "T-1", "valid to"),
        ("added", "edge", None),
        ("withdrawn", "side", None),
    ]


def test_a_design_check_turned_into_scope_loses_its_utilisation(diff):
    changes = diff(RULES, edited("design", "scope"))["changes"]
    assert [(own["old"], own["new"]) for own in changes] == [("design", "scope"), ("yes", None)]


def test_wording_is_listed_apart(diff):
    found = diff(RULES, edited("Short", "Brief"))
    assert (found["code"], found["changes"]) == (0, [])
    assert [(own["old"], own["new"]) for own in found["wording"]] == [("Short", "Brief")]


def test_cases_that_move_are_listed_though_the_edition_has_expired(diff, write, run, tmp_path):
    for name, inputs in {"fails": "a: 63 mm", "idle": "b: 1 mm", "small": "a: 1 mm"}.items():
        write(f"cases/{name}.yaml", f"approval: T-1\nedition: other\ninputs: {{{inputs}}}")
    write("cases/broken.yaml", "approval: [")
    write("cases/other.yaml", "approval: EN-1990\ninputs: {}")
    loads = "{light: {a: 7 mm}, heavy: {a: 63 mm}}"
    write("cases/loads.yaml", f"approval: ../old.yaml\ninputs: {{}}\nload_cases: {loads}")
    new = edited("70 mm", "60 mm").replace("above: 0 mm", "above: 2 mm")
    cases = diff(RULES, new, "--cases", tmp_path / "cases", end="2001-01-01")["cases"]
    assert [own["file"] for own in cases["moved"]] == ["fails.yaml", "loads.yaml"]
    for own in cases["moved"]:
        assert (own["old"]["verdict"], own["old"]["utilisation"]) == ("pass", pytest.approx(0.9))
        assert (own["new"]["verdict"], own["new"]["utilisation"]) == ("fail", pytest.approx(1.05))
    assert [own["file"] for own in cases["unmoved"]] == ["idle.yaml"]
    unread = [(own["file"], own["old"]["verdict"]) for own in cases["unreadable"]]
    assert unread == [("broken.yaml", None), ("small.yaml", "pass")]
    assert cases["skipped"] == ["other.yaml"]
    text = run("diff", tmp_path / "old.yaml", tmp_path / "new.yaml", "--cases", tmp_path / "cases")
    assert "new: FAIL, utilisation 1.05 (side)" in text.out
    assert "+ a <= 60 mm" in text.out


def test_editions_are_named_in_a_library(write, run):
    write("own/one.yaml", approval_text(RULES, end="2000-12-31"))
    folder = write("own/two.yaml", approval_text(RULES, edition="next", start="2001-01-01")).parent
    assert run("diff", "T-1@first", "T-1", "--library", folder).code == 1
    assert run("diff", "T-1@next", "T-1", "--library", folder).code == 0
    for arguments in (["T-1@third"], ["T-1@"], ["T-9"], ["T-1", "--cases", folder / "none"]):
        assert run("diff", "T-1", *arguments, "--library", folder).code == 2


def test_the_order_of_sizes_is_part_of_the_meaning(write, run):
    head = """
inputs: {a: {description: Side, unit: mm, clause: 1}}
values: {size: {description: Size, unit: mm, formula: a, clause: 1}}
checks: {small: {description: Small, kind: scope, require: a < 5 mm, clause: 1}}
sizes:
"""
    entries = [f"  s{n}: {{vary: {{a: [{n} mm]}}, measures: [size], clause: 1}}\n" for n in (1, 9)]
    old = write("old.yaml", approval_text(head + "".join(entries)))
    new = write("new.yaml", approval_text(head + "".join(reversed(entries))))
    done = run("diff", old, new)
    assert (done.code, "s9, s1" in done.out) == (1, True)
