import json

import pytest

import clausewise
from tests.compiler.rules import rules
from tests.support import approval_text, codes_of, problems_of

METHOD = rules(
    inputs={
        "R": {"unit": "kN", "above": "0 kN", "at_most": "50 kN", "clause": "M1"},
        "F": {"unit": "kN", "at_least": "0 kN"},
        "c": {"unit": "mm", "optional": True},
        "grade": {"choices": ["low", "high"], "default": "low"},
    },
    partial_factors={"gamma": {"value": 2, "overridable": True}},
    values={"k": {"formula": '(0.5 if given(c) else 1) * (1 if grade == "high" else 0.8)'}},
    checks={"load": {"kind": "design", "require": "F <= k * R / gamma"}},
)
OWN = {"size": {"unit": "mm"}, "edge": {"unit": "mm", "optional": True}}


@pytest.fixture
def product(write, invent):
    def build(bind, method=METHOD, inputs=OWN, **uses):
        write("method.yaml", approval_text(method, id="M"))
        binds = {"m": bind, **uses}.items()
        used = {name: {"document": "M", "bind": own, "clause": "P1"} for name, own in binds}
        return invent(rules(uses=used, inputs=inputs))

    return build


def test_a_bound_input_is_no_input_and_no_assumption_and_has_both_clauses(product):
    approval = product({"R": {"formula": "20 kN", "clause": "P7"}, "gamma": 1, "grade": "high"})
    assert set(approval.inputs) == {"size", "edge", "F", "c"}
    result = approval.verify({"F": "10 kN"})
    assert (result.utilisation, list(result.inputs), result.overridden) == (0.5, ["F"], [])
    found = result.values["m.R"]
    assert (found.document, found.clause) == ("T-1", "P7")
    assert (found.binds.document, found.binds.clause) == ("M", "M1")


@pytest.mark.parametrize("name", ["R", "m.R", "gamma"])
def test_no_case_can_overwrite_it(product, name):
    approval = product({"R": "20 kN", "gamma": 1})
    assert codes_of(approval.verify, {"F": "10 kN", name: 1}) == ["unknown-name"]
    assert codes_of(approval.verify_many, {"F": "10 kN", name: [1]}) == ["unknown-name"]


def test_it_keeps_the_methods_bounds(product):
    assert codes_of(product, {"R": "51 kN"}) == ["out-of-range"]
    approval = product({"R": "size * 1 kN/mm"})
    verdicts = [approval.verify({"F": "1 kN", "size": f"{n} mm"}).verdict for n in (50, 51, 0)]
    assert verdicts == ["pass", "out_of_scope", "out_of_scope"]


@pytest.mark.parametrize(
    ("binding", "inputs", "expected"),
    [
        ("edge", {}, 1),
        ("edge", {"edge": "5 mm"}, 0.5),
        ("size", {}, 0.5),
        ("2 * edge", {}, 0.5),
        ("5 mm", {}, 0.5),
        ("-", {}, 1),
    ],
)
def test_it_is_given_unless_it_hands_on_an_optional_input(product, binding, inputs, expected):
    approval = product({"c": binding, "grade": "high"})
    assert approval.verify(inputs).values["m.k"].value == expected


def test_one_method_serves_twice(product):
    result = product({"R": "20 kN"}, other={"R": "10 kN"}).verify({"F": "5 kN"})
    ratios = {name: check.utilisation for name, check in result.checks.items()}
    assert ratios == {"always": None, "m.load": 0.625, "other.load": 1.25}
    assert [own["id"] for own in result.to_dict()["documents"]] == ["T-1", "M"]


def test_a_shared_default_cannot_follow_one_of_two_bindings(product):
    method = METHOD.replace('"at_least": "0 kN"', '"default": "k * 1 kN"')
    assert codes_of(product, {"c": "edge"}, method, other={"c": "size"}) == ["unbound-input"]
    assert product({"R": "20 kN"}, method, other={"R": "10 kN"}).verify({}).verdict == "pass"


def test_a_binding_reaches_through_a_method_that_uses_another(write, invent):
    write("method.yaml", approval_text(METHOD, id="M"))
    write("between.yaml", approval_text(rules(uses={"m": {"document": "M"}}), id="B"))
    approval = invent(rules(uses={"b": {"document": "B", "bind": {"R": "20 kN"}}}))
    assert "R" not in approval.inputs
    assert approval.verify({"F": "4 kN"}).utilisation == 0.5


@pytest.mark.parametrize(
    ("bind", "code", "remedy"),
    [
        ({"Rr": "1 kN"}, "unknown-name", "Did you mean 'R'?"),
        ({"k": 1}, "unknown-name", "Only its inputs can be bound."),
        ({"R": "1 mm"}, "dimension-mismatch", "Check the formula"),
        ({"grade": "hihg"}, "unknown-choice", "Did you mean 'high'?"),
        ({"grade": '"low" if size > 1 mm else "other"'}, "unknown-choice", "low or high"),
        ({"R": "m.k * m.R"}, "cycle", "Rewrite"),
    ],
)
def test_a_binding_must_fit(product, bind, code, remedy):
    [problem] = problems_of(product, bind)
    assert (problem.code, problem.place.file.endswith("invented.yaml")) == (code, True)
    assert remedy in problem.remedy


def test_a_value_named_like_the_methods_input_is_pointed_to_bind(write, invent):
    write("method.yaml", approval_text(METHOD, id="M"))
    text = rules(uses={"m": {"document": "M"}}, constants={"R": {"value": "20 kN"}})
    [problem] = problems_of(invent, text)
    assert problem.cause == "'R' is also an input of M, which is used"
    assert "add R: R under 'bind' in the use m" in problem.remedy


@pytest.mark.parametrize(
    ("bounds", "lost"),
    [
        ({}, "above: 0 kN and at_most: 50 kN"),
        ({"at_least": "0 kN", "below": "50 kN"}, "above: 0 kN"),
        ({"at_least": "1 kN", "at_most": "0.05 MN"}, None),
        ({"one_of": ["5 kN", "60 kN"]}, "at_most: 50 kN"),
    ],
)
def test_lint_warns_of_bounds_that_are_lost_and_the_file_loads(write, run, bounds, lost):
    write("method.yaml", approval_text(METHOD, id="M"))
    text = rules(uses={"m": {"document": "M"}}, inputs={"R": {"unit": "kN", **bounds}})
    path = write("product.yaml", approval_text(text))
    causes = [
        own["cause"] for own in json.loads(run("lint", path, "--format", "json").out)["findings"]
    ]
    assert causes == ([f"M declares 'R' with {lost}, which is lost here"] if lost else [])
    assert "R" in clausewise.load(path).inputs


def test_bounds_hold_though_no_check_reads_the_figure(product):
    method = METHOD.replace('"require": "F <=', '"when": "given(c)", "require": "F <=')
    result = product({"R": "size * 1 kN/mm"}, method).verify({"size": "51 mm"})
    assert result.verdict == "out_of_scope"
    assert "M allows: above 0 kN, at most 50 kN (M1)" in result.summary


def test_given_follows_a_chain_of_bindings(product):
    approval = product({"c": "longer.c", "grade": "high"}, longer={"c": "edge"})
    assert approval.verify({}).values["m.k"].value == 1


def test_a_products_name_does_not_leak_into_the_key_of_a_methods_table(product):
    table = {"across": {"size": "kN"}, "grid": [[5], [7]]}
    method = rules(
        inputs={"R": {"unit": "kN"}}, tables={"t": table}, values={"v": {"formula": "t(R)"}}
    )
    assert product({"R": "5 kN"}, method).verify({}).values["m.v"].value == 7
