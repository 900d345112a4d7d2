import itertools
import math

import pytest

import clausewise
from tests.support import EXAMPLES


def verify(**changes):
    inputs = {"a": "100 mm", "b": "200 mm", "F_k": "240 kN", "v_x": "3 mm"} | changes
    given = {name: value for name, value in inputs.items() if value is not None}
    return clausewise.load("GUMBA-assembly", date="2026-03-02").verify(given).to_dict()


def failed(result):
    return {name for name, check in result["checks"].items() if check["status"] == "fail"}


def test_documented_case():
    result = clausewise.verify(EXAMPLES / "assembly-bearing.yaml")
    assert result.verdict == "pass"
    assert result.utilisation == pytest.approx(12 / 15)


@pytest.mark.parametrize(
    ("load", "shift"), list(itertools.product([0, 300, 301], [(0, 0), (-5.6, 0), (4, -4)]))
)
def test_against_the_two_limits(load, shift):
    ratios = {"pressure": load * 1000 / 20_000 / 15, "displacement": math.hypot(*shift) / 5.6}
    result = verify(F_k=f"{load} kN", v_x=f"{shift[0]} mm", v_y=f"{shift[1]} mm")
    assert failed(result) == {name for name, ratio in ratios.items() if ratio > 1}
    assert result["utilisation"] == pytest.approx(max(ratios.values()))
    assert result["verdict"] == ("fail" if max(ratios.values()) > 1 else "pass")


def test_a_hole_takes_away_area():
    result = verify(F_k="300 kN", holes=[{"d": "30 mm", "x": "50 mm", "y": "100 mm"}])
    assert failed(result) == {"pressure"}
    assert result["utilisation"] == pytest.approx(20_000 / (20_000 - math.pi * 15**2))


def test_loads_add_without_factors():
    result = verify(F_k=None, G_k="180 kN", Q_k="90 kN")
    assert result["utilisation"] == pytest.approx(270 / 300)


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"F_k": "-1 kN"}, "no_uplift"),
        ({"a": "201 mm"}, "side_order"),
        ({"F_k": None, "G_k": "350 kN", "Q_k": "-100 kN"}, "loads_unfavourable"),
        ({"holes": [{"d": "300 mm", "x": "50 mm", "y": "100 mm"}]}, "holes_inside"),
        ({"holes": [{"d": "20 mm", "x": "50 mm", "y": "100 mm"}] * 2}, "holes_apart"),
    ],
)
def test_out_of_scope(changes, check):
    result = verify(**changes)
    assert result["verdict"] == "out_of_scope"
    assert check in failed(result)


@pytest.mark.parametrize(
    ("changes", "missing"),
    [({"F_k": None}, "F_k"), ({"v_x": None}, "v_x"), ({"F_k": None, "G_k": "9 kN"}, "Q_k")],
)
def test_a_missing_input_is_not_zero(changes, missing):
    result = verify(**changes)
    assert (result["verdict"], result["missing"]) == ("incomplete", [missing])
