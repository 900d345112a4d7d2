import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.compiler.rules import rules

INPUTS = {
    "N": {"unit": "kN"},
    "V": {"unit": "kN"},
    "held": {"type": "yes_no"},
    "bolts": {"fields": {"F": {"description": "Load", "unit": "kN"}}, "default": []},
}
CASE = {"N": "8 kN", "V": "5 kN", "held": True, "bolts": [{"F": "3 kN"}, {"F": "9 kN"}]}
UNITS = {"N": "kN", "V": "kN"}


def checked(invent, *required):
    checks = {f"c{at}": {"kind": "design", "require": own} for at, own in enumerate(required)}
    return invent(rules(inputs=INPUTS, checks=checks))


@pytest.mark.parametrize(
    ("required", "verdict", "utilisation"),
    [
        ("N <= 10 kN and V <= 10 kN", "pass", 0.8),
        ("N <= 10 kN or V <= 10 kN", "pass", 0.5),
        ("N <= 4 kN or 10 kN >= V", "pass", 0.5),
        ("N <= 4 kN or V <= 4 kN", "fail", 1.25),
        ("N <= 4 kN and V <= 4 kN", "fail", 2),
        ("(N <= 4 kN or V <= 20 kN) and N <= 16 kN", "pass", 0.5),
        ("not N > 10 kN", "pass", 0.8),
        ("not (N > 10 kN or V > 20 kN)", "pass", 0.8),
        ("not (N > 10 kN and V > 20 kN)", "pass", 0.25),
        ("2 kN <= N <= 16 kN", "pass", 0.5),
        ("6 kN <= N <= 16 kN", "pass", 0.75),
        ("held and N <= 10 kN", "pass", 0.8),
        ("not held and N <= 10 kN", "fail", None),
        ("held or N <= 4 kN", "pass", None),
        ("not held or N <= 4 kN", "fail", 2),
        ("(held or N <= 4 kN) and V <= 10 kN", "pass", 0.5),
        ("N <= V - 5 kN and V <= 10 kN", "fail", None),
        ("N / (V - 5 kN) <= 1 or V <= 10 kN", "pass", 0.5),
        ("all(b.F <= 10 kN for b in bolts)", "pass", 0.9),
        ("all(b.F <= 6 kN for b in bolts if b.F < 5 kN)", "pass", 0.5),
        ("all(b.F <= 6 kN for b in bolts if b.F < 1 kN)", "pass", 0),
        ("any(b.F <= 6 kN for b in bolts)", "pass", 0.5),
        ("any(b.F <= 6 kN for b in bolts if b.F > 5 kN)", "fail", 1.5),
        ("not any(b.F > 6 kN for b in bolts)", "fail", 1.5),
        ("all(p.F + q.F <= 16 kN for p, q in pairs(bolts))", "pass", 0.75),
    ],
)
def test_the_ratio_of_a_check_of_several_parts(invent, required, verdict, utilisation):
    approval = checked(invent, required)
    one = approval.verify(CASE)
    assert (one.verdict, one.utilisation) == (verdict, pytest.approx(utilisation))
    many = approval.verify_many(CASE | {"N": np.array([8.0, 8.0])}, UNITS)
    expected = np.nan if utilisation is None else utilisation
    assert many.utilisation.tolist() == pytest.approx([expected] * 2, nan_ok=True)


def test_an_interaction_that_holds_narrowly_governs(invent):
    both = "(N / 10 kN)^1.5 + (V / 10 kN)^1.5 <= 1 or N / 10 kN + V / 10 kN <= 1.2"
    result = checked(invent, "N <= 10 kN", both).verify({"N": "6.2 kN", "V": "6.2 kN"})
    assert (result.governing, result.utilisation) == ("c1", pytest.approx(2 * 0.62**1.5))
    assert "ratios 0.98 and 1.03" in " ".join(result.explain("c1").split())


def test_the_utilisation_never_contradicts_the_verdict(invent):
    approval = checked(invent, "(held or N <= V) and (V <= 3 kN or not N > 2 kN and N >= V - 4 kN)")

    @given(st.integers(-3, 8), st.integers(-3, 8), st.booleans())
    def holds(tension, shear, held):
        result = approval.verify({"N": tension, "V": shear, "held": held}, UNITS)
        expected = (held or tension <= shear) and (shear <= 3 or shear - 4 <= tension <= 2)
        assert bool(result) == expected
        assert result.utilisation is None or (result.utilisation <= 1) == expected

    holds()


def test_the_headline_names_a_design_check_without_a_ratio(invent, write, run):
    approval = checked(invent, "N <= 10 kN", "N - V >= 0 kN")
    assert approval.verify(CASE).to_dict()["unrated"] == ["c1"]
    loads = "load_cases: {one: {N: 8 kN}, other: {N: 6 kN}}"
    case = write("case.yaml", f"approval: invented.yaml\ninputs: {{V: 5 kN}}\n{loads}")
    assert run("check", case).out.startswith("PASS, utilisation 0.80 (c0), no ratio for c1")
    assert "does not cover “Invented”" in run("check", case, "--format", "html").out


def test_a_named_condition_has_the_ratio_of_its_formula(invent):
    checks = {"c": {"kind": "design", "require": "fits and V <= 100 kN"}}
    approval = invent(
        rules(inputs=INPUTS, values={"fits": {"formula": "N <= 10 kN"}}, checks=checks)
    )
    assert (approval.verify(CASE).utilisation, approval.verify(CASE).unrated) == (0.8, [])


def test_a_margin_without_a_ratio_is_named_though_another_part_has_one(invent):
    approval = checked(invent, "N <= 100 kN and N - 8.01 kN <= 0 kN", "0 kN <= N <= 100 kN")
    assert approval.verify(CASE).unrated == ["c0"]
