import pytest

from tests.compiler.rules import rules, value_of
from tests.support import approval_text, codes_of

XY = {"x": {"unit": "mm"}, "y": {"unit": "mm"}}
RATIO = {"parameters": {"x": "mm", "z": "cm"}, "formula": "x / z"}


def calling(formula, inputs=XY, **functions):
    return rules(inputs=inputs, functions=functions, values={"v": {"formula": formula}})


@pytest.mark.parametrize(
    ("formula", "expected"),
    [("f(x, y)", 0.25), ("f(y, x)", 4), ("f(z = x, x = y)", 4), ("f(f(y, x) * x, y)", 1)],
)
def test_a_parameter_hides_its_namesake(invent, formula, expected):
    assert value_of(invent(calling(formula, f=RATIO)), x="10 mm", y="4 cm") == expected


def test_each_call_is_traced_with_its_row_and_clause(invent):
    factor = {
        "parameters": {"grade": ["low", "high"], "wet": "yes_no"},
        "cases": [
            {"when": 'grade == "low" and wet', "then": "f(x, y)", "clause": "7"},
            {"otherwise": 1},
        ],
    }
    approval = invent(calling('g("low", x < y) + g("high", true)', f=RATIO, g=factor))
    found = approval.verify({"x": "10 mm", "y": "40 mm"}).values["v"]
    assert found.value == 1.25
    assert [(own.name, own.value, own.row, own.clause) for own in found.calls] == [
        ("f", 0.25, None, "1"),
        ("g", 0.25, 1, "7"),
        ("g", 1, 2, "1"),
    ]
    assert found.calls[0].arguments == (("x", 10, "mm"), ("z", 4, "cm"))


def test_a_table_in_a_function_is_read_at_the_parameter(invent):
    table = {"across": {"x": "mm"}, "grid": [[1, 2], ["r", "number", 10, 20]]}
    function = {"parameters": {"x": "mm"}, "formula": "t.r"}
    text = rules(
        inputs=XY, tables={"t": table}, functions={"f": function}, values={"v": {"formula": "f(y)"}}
    )
    assert value_of(invent(text), x="1 mm", y="2 mm") == 20


def test_beyond_its_ranges_a_function_puts_the_case_out_of_scope(invent):
    function = {"parameters": {"t": "mm"}, "ranges": [{"when": "t <= 5 mm", "then": 1}]}
    check = {"it": {"kind": "design", "require": "f(x) <= 2"}}
    result = invent(rules(inputs=XY, functions={"f": function}, checks=check)).verify({"x": "6 mm"})
    assert (result.verdict, result.summary) == ("out_of_scope", "f has no value for t = 6 mm (1).")


@pytest.mark.parametrize(
    ("formula", "code"),
    [
        ("f(x)", "wrong-arguments"),
        ("f(x = y)", "wrong-arguments"),
        ("f(x, 2 kN)", "dimension-mismatch"),
        ("f(x, y > x)", "wrong-kind"),
        ("f", "wrong-kind"),
        ("x(y)", "unknown-function"),
    ],
)
def test_a_call_must_fit(invent, formula, code):
    assert codes_of(invent, calling(formula, f=RATIO)) == [code]


@pytest.mark.parametrize("body", ["f{0}(p) + f{0}(p + 1)", "f{0}(p)"])
def test_functions_cannot_grow_without_limit(invent, body):
    chain = {
        f"f{n + 1}": {"parameters": {"p": "number"}, "formula": body.format(n)} for n in range(60)
    }
    first = {"parameters": {"p": "number"}, "formula": "p"}
    assert codes_of(invent, calling("f60(1)", f0=first, **chain)) == ["too-large"]


def test_diff_sees_a_change_inside_a_function(run, write):
    old = write("old.yaml", approval_text(calling("f(x, y)", f=RATIO)))
    swapped = RATIO | {"parameters": {"z": "cm", "x": "mm"}}
    done = run("diff", old, write("new.yaml", approval_text(calling("f(x, y)", f=swapped))))
    assert done.code == 1
    assert "parameters" in done.out


def test_an_argument_that_is_worked_out_is_shown_with_its_figures(invent):
    result = invent(calling("2 * f(x + y, y)", f=RATIO)).verify({"x": "10 mm", "y": "40 mm"})
    assert "= 2 · f(10 mm + 40 mm, 40 mm)\n│ = 2 · 1.25\n" in result.explain("v")


def test_a_plain_parameter_is_no_share(invent):
    limit = {"parameters": {"p": "number"}, "formula": "share <= p"}
    text = calling("f(2)", {"share": {"unit": "%"}}, f=limit)
    assert codes_of(invent, text) == ["bare-number"]


def test_a_call_on_the_records_of_a_missing_list_is_explained_in_symbols(invent):
    inputs = {**XY, "parts": {"fields": {"t": {"description": "Thickness", "unit": "mm"}}}}
    formula = "sum(f(p.t + x, y) if p.t > x else 0 for p in parts)"
    explained = invent(calling(formula, inputs, f=RATIO)).verify({"x": "1 mm"}).explain("v")
    assert "It lacks parts" in explained


@pytest.mark.parametrize(
    "part", ["small(x)", "(x <= 2 if y > 0 else x <= 3)", "(small(x) or small(3 * y))"]
)
def test_a_condition_that_may_hold_narrowly_is_named_beside_the_headline(invent, part):
    functions = {"small": {"parameters": {"z": "number"}, "formula": "z <= 2"}}
    checks = {"both": {"kind": "design", "require": f"{part} and y <= 10"}}
    approval = invent(rules(inputs={"x": {}, "y": {}}, functions=functions, checks=checks))
    record = approval.verify({"x": 1.99, "y": 1}).to_dict()
    assert (record["utilisation"], record["unrated"]) == (pytest.approx(0.1), ["both"])
