import re

import pytest

import clausewise
from clausewise.audit.explain import write_explanation
from clausewise.report.terminal.screen import Screen
from tests.report.library_examples import example_outcomes
from tests.support import CORBEL, ROOT


def test_everything_in_the_library_traces_to_a_clause_and_ends_in_inputs_or_constants():
    assert len(example_outcomes()) > 50
    for outcome in example_outcomes():
        program, traced = outcome.program, {**outcome.inputs, **outcome.values}
        for name, found in {**traced, **outcome.checks}.items():
            assert found.clause, name
            assert set(found.uses) <= set(traced), name
        for name, found in outcome.values.items():
            earlier = program.order[: program.order.index(name)]
            assert set(found.uses) <= set(earlier), name
            if not found.uses and found.value is not None:
                formula = program.values[name].rows[(found.row or 1) - 1].then
                assert set(formula.tree.references()) <= set(program.readings), name


def test_the_governing_check_of_every_example_fits_a_windows_terminal():
    for outcome in example_outcomes():
        name, screen = outcome.governing or next(iter(outcome.checks)), Screen("cp850")
        write_explanation(screen, outcome, name, {})
        text = str(screen)
        assert max(map(len, text.splitlines())) < 80
        assert b"?" not in text.encode("cp850")
        assert all(source in text for source in outcome.checks[name].uses)


def test_each_node_is_derived_once_and_points_at_its_rule(run):
    result = clausewise.verify(CORBEL)
    done = run("explain", CORBEL, result.governing)
    assert (done.code, done.out) == (0, result.explain(result.governing))
    assert done.out.count("a = 130 mm (input, given)\n") == 1
    assert "a = 130 mm (input, given), see above" in done.out
    file, line = re.search(r"(\S+\.yaml):(\d+)", result.explain("F_d")).groups()
    assert "F_d:" in (ROOT / "approvals" / file).read_text("utf-8").splitlines()[int(line) - 1]


@pytest.mark.parametrize(
    ("arguments", "remedy"),
    [(["R_dd"], "Did you mean"), (["R_d", "--load-case", "wind"], "no load case")],
)
def test_a_wrong_name_is_refused(run, arguments, remedy):
    done = run("explain", CORBEL, *arguments)
    assert (done.code, done.out) == (2, "")
    assert remedy in done.err


def test_load_cases(run, write):
    loads = "load_cases: {light: {F_d: 10 kN}, heavy: {F_d: 900 kN}}\n"
    case = write("case.yaml", CORBEL.read_text("utf-8") + loads)
    assert "F_d = 900 kN" in run("explain", case, "F_d").out
    assert "F_d = 10 kN" in run("explain", case, "F_d", "--load-case", "light").out


def test_rejected_cases_and_missing_inputs_are_shown(invent):
    approval = invent("""
        inputs:
          a: {description: A, unit: mm, clause: "1"}
          b: {description: B, unit: mm, clause: "1"}
        values:
          x:
            description: X
            unit: mm
            clause: "2"
            cases: [{when: a < 5 mm, then: a}, {otherwise: 2 * b}]
        checks:
          c: {description: C, kind: design, require: x <= 9 mm, clause: "3"}
        """)
    text = approval.verify({"a": "7 mm"}).explain("c")
    assert "Row 1 does not apply: it needs a < 5 mm; here a = 7 mm." in text
    assert "b: missing (input)" in text
