import hashlib
import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import clausewise
from tests.support import CORBEL_INPUTS, EXAMPLES, ROOT

GEOMETRY = {name: value for name, value in CORBEL_INPUTS.items() if name != "F_d"}


@pytest.fixture(scope="module")
def combination():
    return clausewise.load("EN-1990", date="2026-03-02")


@pytest.fixture(scope="module")
def bearing():
    return clausewise.load("Z-16.32-482", date="2026-03-02")


def design_load(permanent, actions, gamma_g=1.35, gamma_q=1.5):
    """Equation 6.10 written out once for each leading action."""
    return gamma_g * permanent + gamma_q * max(
        sum(load if index == leader else psi * load for index, (load, psi) in enumerate(actions))
        for leader in range(len(actions))
    )


def loads(permanent, actions):
    records = [{"Q_k": f"{load} kN", "psi_0": psi} for load, psi in actions]
    return {"G_k": f"{permanent} kN", "variable_actions": records}


def test_documented_case():
    result = clausewise.verify(EXAMPLES / "load-combination.yaml")
    assert result.verdict == "pass"
    assert result.values["F_d"].value == pytest.approx(135 + 1.5 * (40 + 0.9 * 50))


@settings(max_examples=60)
@given(
    st.integers(0, 1000),
    st.lists(
        st.tuples(st.integers(0, 500), st.sampled_from([0, 0.5, 0.6, 0.7, 1])),
        min_size=1,
        max_size=5,
    ),
)
def test_each_action_leads_in_turn(combination, permanent, actions):
    result = combination.verify(loads(permanent, actions))
    assert result.verdict == "pass"
    assert result.values["F_d"].value == pytest.approx(design_load(permanent, actions))


@pytest.mark.parametrize(
    ("factors", "expected"),
    [({}, 210), ({"gamma_G": 1.2}, 195), ({"gamma_Q": 1.3}, 200)],
)
def test_factors_may_be_overridden(combination, factors, expected):
    result = combination.verify({"G_k": "100 kN", "Q_k": "50 kN"} | factors)
    assert result.values["F_d"].value == pytest.approx(expected)


@pytest.mark.parametrize(
    "inputs",
    [
        {"G_k": "-1 kN", "Q_k": "50 kN"},
        {"G_k": "100 kN", "Q_k": "-1 kN"},
        loads(100, [(20, 0.7), (-1, 0.7)]),
        loads(50, [(20, 0.7)]) | {"Q_k": "10 kN"},
    ],
)
def test_relieving_or_twice_stated_loads_are_out_of_scope(combination, bearing, inputs):
    assert combination.verify(inputs).verdict == "out_of_scope"
    assert bearing.verify(GEOMETRY | inputs).verdict == "out_of_scope"


def test_a_missing_variable_load_is_not_zero(bearing):
    result = bearing.verify(GEOMETRY | {"G_k": "100 kN"}).to_dict()
    assert (result["verdict"], result["missing"]) == ("incomplete", ["Q_k"])


@pytest.mark.parametrize(("gamma_g", "verdict"), [(1.35, "pass"), (1.6, "fail")])
def test_a_bearing_takes_its_load_from_the_combination(bearing, gamma_g, verdict):
    # The printed resistance of this bearing is 10.15 N/mm², or 198 kN; the loads are 186 and 206.
    actions = [(35, 0.9), (20, 0.5)]
    result = bearing.verify(GEOMETRY | loads(80, actions) | {"gamma_G": gamma_g})
    pressure = design_load(80, actions, gamma_g) * 1000 / (130 * 150)
    assert result.values["E_d"].value == pytest.approx(pressure)
    assert result.verdict == verdict


def test_both_documents_are_cited_only_if_both_are_used(bearing):
    own, used = (
        hashlib.sha256((ROOT / "approvals" / name).read_bytes()).hexdigest()
        for name in ["Z-16.32-482/summary.yaml", "EN-1990/equation-6.10.yaml"]
    )
    combined = json.dumps(bearing.verify(GEOMETRY | {"G_k": "80 kN", "Q_k": "9 kN"}).to_dict())
    direct = json.dumps(bearing.verify(CORBEL_INPUTS).to_dict())
    assert (own in combined, used in combined) == (True, True)
    assert (own in direct, used in direct) == (True, False)


@pytest.mark.parametrize(
    ("factors", "verdict", "warned"),
    [
        ({"gamma_G": 1, "gamma_Q": 1}, "pass", True),  # 190 kN, against a resistance of 198 kN
        ({"gamma_G": 1.2}, "fail", True),
        ({"gamma_Q": 1.35}, "fail", True),
        ({"gamma_G": 1.35, "gamma_Q": 1.6}, "fail", False),
        ({}, "fail", False),
    ],
)
def test_a_factor_below_the_recommended_one_is_warned_of(bearing, factors, verdict, warned):
    result = bearing.verify(GEOMETRY | {"G_k": "120 kN", "Q_k": "70 kN"} | factors)
    assert result.verdict == verdict
    assert any(warning.name.endswith("low_partial_factor") for warning in result.warnings) == warned
