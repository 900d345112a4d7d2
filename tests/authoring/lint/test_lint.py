import json

import pytest
import yaml

from clausewise.authoring.lint.run import lint_paths
from tests.compiler.rules import rules
from tests.support import CORBEL, ROOT, approval_text

BAD = ROOT / "tests" / "authoring" / "lint" / "bad"
CHECK = "checks: {always: {description: D, kind: scope, require: true, clause: 1}}\n"
INPUTS = {
    "x": {},
    "y": {},
    "shape": {"choices": ["round", "square"]},
    "holed": {"type": "yes_no"},
}


def codes(*paths, library=None):
    return [problem.code for problem in lint_paths(list(paths), library).problems]


@pytest.fixture
def findings(write):
    """What lint says of these values, leaving aside the inputs that they do not read."""

    def lint_values(check=CHECK, **values):
        sections = {
            section: {name: {"description": "D", "clause": 7, **own} for name, own in part.items()}
            for section, part in (("inputs", INPUTS), ("values", values))
        }
        path = write("own.yaml", approval_text(check + yaml.safe_dump(sections)))
        return [found for found in lint_paths([path]).problems if found.code != "unused-name"]

    return lint_values


def two_ranges(lower, upper, over="x", **more):
    rows = [{"when": f"{over} < 2", "then": lower}, {"when": f"{over} >= 2", "then": upper, **more}]
    return {"ranges": rows}


def cases(*conditions, **more):
    rows = [{"when": own, "then": 1} if own else {"otherwise": 1} for own in conditions]
    return {"cases": rows, **more}


def test_the_shipped_library_is_clean(run):
    result = run("lint")
    count = len(list((ROOT / "approvals").rglob("*.yaml")))
    assert (result.code, result.out) == (0, f"{count} files: 0 errors, 0 warnings.\n")


def test_a_finding_shows_place_source_clause_and_remedy(run):
    result = run("lint", BAD / "range-jump.yaml")
    assert (result.code, result.err) == (0, "")
    # 2 · 5 = 10 against 1.1 · 5 + 5 = 10.5, and 0.5 / 10.5 = 4.76 %
    assert "range-jump.yaml:20:33: warning [range-jump]" in result.out
    assert "4.76 % at a = 5 mm, from 10 mm to 10.5 mm" in result.out
    assert "^" * len("1.1 * a + 5 mm") in result.out
    assert "Clause: 3" in result.out and "'step:'" in result.out


@pytest.mark.parametrize(
    ("value", "jumps"),
    [
        (two_ranges("499 * x", "1000"), False),
        (two_ranges("498.9 * x", "1000"), True),
        (two_ranges("1", "2", step="Two classes."), False),
        (two_ranges("x * y", "2 * y"), False),
        (two_ranges("x * y", "2.1 * y"), True),
        (two_ranges("x - 2", "0"), False),
        (two_ranges("double", "4"), False),
        (two_ranges("double", "5"), True),
        (two_ranges("x", "2 * y", over="ratio"), False),
        (two_ranges("x", "2.1 * y", over="ratio"), True),
        (two_ranges("1 / (2 - x)", "1"), False),
    ],
)
def test_jumps(findings, value, jumps):
    found = findings(v=value, double={"formula": "2 * x"}, ratio={"formula": "x / y"})
    assert [problem.code for problem in found] == ["range-jump"] * jumps


@pytest.mark.parametrize(
    ("value", "expected"),
    [
        (cases('shape == "round"', 'shape != "round"'), None),
        (cases('shape == "round"', when="is_round"), None),
        (cases("x > y", "x > 1"), None),
        (cases("x < 1", "x > 1", None), None),
        (cases("is_round"), 'covers shape == "square"'),
        (cases("holed"), "covers not holed"),
        (cases("is_round", "holed"), 'covers shape == "square" and not holed'),
        (cases("x < 1", "1 <= x", None), "never taken"),
        (cases('shape in ["round", "square"]', None), "never taken"),
        (cases("x > y", "x > y and holed", None), "never taken"),
        (cases("x > 2 and x < 1", None), "never taken"),
    ],
)
def test_cases(findings, value, expected):
    found = findings(v=value, is_round={"formula": 'shape == "round"'})
    assert [expected in problem.cause for problem in found] == [True] * bool(expected)


def test_a_choice_that_is_out_of_scope_needs_no_row(findings):
    check = CHECK.replace("true", "not holed")
    assert findings(check, v=cases("not holed")) == []
    assert len(findings(check.replace("scope", "design"), v=cases("not holed"))) == 1


def test_a_name_in_a_text_or_a_broken_formula_is_not_unused(write):
    rules = """\
    inputs:
      x: {description: D, clause: 1}
      gap: {description: D, clause: 1}
    partial_factors:
      gamma: {description: D, value: 1.5, clause: 1}
    checks:
      size: {description: D, kind: scope, require: x <, clause: 2}
    obligations:
      drawing: {text: Put gap on the drawing., clause: 3}
    """
    assert codes(write("own.yaml", approval_text(rules))) == ["formula-syntax"]


@pytest.mark.parametrize(
    ("sound", "faulty", "code"),
    [
        ("id: T-1\n", "", "missing-key"),
        ("from: open", "from: 2026-02-30", "bad-date"),
        ("{from: open, to: open}", "always", "wrong-type"),
        ("revision: 1", "revision: 1\nbuilds_on: nothing", "unknown-edition"),
    ],
)
def test_a_faulty_header_hides_nothing(write, sound, faulty, code):
    text = (BAD / "range-jump.yaml").read_text(encoding="utf-8").replace(sound, faulty)
    path = write("own.yaml", text.replace("1 m,", "1 kN,"))
    assert codes(path) == [code, "dimension-mismatch", "range-jump"]


def test_editions_are_compared_with_the_library_and_each_other(write):
    shelf = write("shelf/first.yaml", approval_text(CHECK)).parent
    draft = write("drafts/first.yaml", approval_text(CHECK, end="2020-01-01"))
    later = write("drafts/later.yaml", approval_text(CHECK, edition="later", start="2021-01-01"))
    assert codes(later, library=[shelf]) == ["period-conflict"]
    assert codes(draft, later, library=[shelf]) == []
    assert codes(draft, shelf) == ["duplicate-edition"]


def test_a_renewal_finds_its_base_beside_it(write):
    write("first.yaml", approval_text(CHECK, end="2020-01-01"))
    text = approval_text("builds_on: first", edition="later", start="2021-01-01")
    assert codes(write("later.yaml", text)) == []


def test_a_path_without_an_approval_is_an_error(run, tmp_path):
    assert codes(tmp_path) == codes(tmp_path / "absent.yaml") == ["unreadable-file"]
    result = run("lint", CORBEL, "--format", "json")
    assert (result.code, json.loads(result.out)["errors"]) == (2, 1)


def test_a_broken_input_that_is_bound_is_reported(write):
    write("method.yaml", approval_text("inputs: {k: wrong}\n" + CHECK, id="M-1"))
    use = "uses: {m: {document: M-1, bind: {k: 1}, clause: 1}}\n"
    found = lint_paths([write("own.yaml", approval_text(use + CHECK))]).problems
    assert ("wrong-type", "inputs.k") in [(own.code, own.place.path) for own in found]


@pytest.mark.parametrize(
    "reader", ["k(first)", "k(grade = first)", "of(first)", "sum(k(own.of) for own in layers)"]
)
def test_a_grid_is_held_against_the_choices_that_it_is_read_with(write, reader):
    grades, body = ["C24", "C30"], "k" if reader == "of(first)" else "1"
    layers = {"fields": {"of": {"description": "D", "choices": grades}}}
    text = rules(
        inputs={"first": {"choices": grades}, "layers": layers},
        tables={"k": {"across": {"grade": "text"}, "grid": [["C24", "c30"], [1, 2]]}},
        functions={"of": {"parameters": {"grade": grades}, "formula": body}},
        checks={"some": {"kind": "design", "require": f"1 <= {reader}"}},
    )
    problems = lint_paths([write("own.yaml", approval_text(text))]).problems
    gaps = [problem.cause for problem in problems if problem.code == "table-gap"]
    assert gaps == ["no heading of grade is 'C30'"]


@pytest.mark.parametrize(("figure", "expected"), [(0.5, ["lost-bounds"]), (1.2, [])])
def test_a_fixed_factor_in_place_of_a_methods_own_is_held_to_its_bounds(write, figure, expected):
    factor = {"gamma": {"value": 1.5, "overridable": True, "at_least": 1}}
    checks = {"load": {"kind": "design", "require": "gamma <= 2"}}
    write("method.yaml", approval_text(rules(partial_factors=factor, checks=checks), id="M"))
    text = rules(uses={"m": {"document": "M"}}, partial_factors={"gamma": {"value": figure}})
    assert codes(write("product.yaml", approval_text(text))) == expected
