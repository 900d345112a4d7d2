"""An input that nothing reads must not slip by beside a pass."""

import pytest

import clausewise
from tests.compiler.rules import rules
from tests.support import CORBEL, CORBEL_INPUTS, approval_text, codes_of

HEADER = "a [mm],b [mm],t [mm],F_d [kN],rotation_across_a [‰]"
PARTS = {"G_k": "220 kN", "Q_k": "100 kN"}


def test_a_load_case_cannot_be_overruled_by_the_common_inputs():
    verify = clausewise.load("Z-16.32-482").verify
    assert codes_of(verify, CORBEL_INPUTS, load_cases={"wind": PARTS}) == ["conflicting-keys"] * 2
    apart = {"wind": PARTS, "usual": {"F_d": "185 kN"}}
    assert verify(CORBEL_INPUTS | {"F_d": None}, load_cases=apart).verdict == "fail"


@pytest.mark.parametrize("default", ["factored(1.35)", "twice(1.35)", "on_line", "named"])
def test_nor_where_a_function_or_a_point_reads_the_load(invent, default):
    functions = {
        "factored": {"parameters": {"factor": "number"}, "formula": "factor * G"},
        "twice": {"parameters": {"factor": "number"}, "formula": "2 * factored(factor)"},
    }
    values = {
        "on_line": {"interpolate": {"over": "0.5", "points": [[0, 0], [1, "G"]]}},
        "named": {"formula": "factored(1)"},
    }
    inputs = {"G": {"optional": True}, "F": {"default": default}}
    checks = {"load": {"kind": "design", "require": "F <= 10"}}
    verify = invent(rules(inputs=inputs, functions=functions, values=values, checks=checks)).verify
    assert codes_of(verify, {"F": 1}, load_cases={"heavy": {"G": 100}}) == ["conflicting-keys"]


def test_an_input_of_a_method_has_a_range_though_a_default_reads_it_too(write):
    inputs = {"F": {"at_least": 0}, "F_lasting": {"default": "F"}}
    checks = {"load": {"kind": "design", "require": "F + F_lasting <= 10"}}
    write("method.yaml", approval_text(rules(inputs=inputs, checks=checks), id="M"))
    product = write("product.yaml", approval_text(rules(uses={"m": {"document": "M"}})))
    case = {"approval": str(product), "inputs": {"F_lasting": 4}}
    assert clausewise.solve(case, "F").max == 6
    assert clausewise.verify(case | {"load_cases": {"heavy": {"F": 7}}}).verdict == "fail"
    checks = {"load": {"kind": "design", "require": "F_lasting <= 10"}}
    write("method.yaml", approval_text(rules(inputs=inputs, checks=checks), id="M"))
    assert codes_of(clausewise.solve, case, "F") == ["conflicting-keys"]


def test_a_pass_names_unread_inputs_in_its_summary():
    assert "G_k and Q_k" in clausewise.load("Z-16.32-482").verify(CORBEL_INPUTS | PARTS).summary


def test_an_unread_input_has_no_range():
    assert codes_of(clausewise.solve, CORBEL, "G_k") == ["conflicting-keys"]


@pytest.mark.parametrize(
    "heading", ["v_x [mm]", "α_a [‰]", "alpha_a [‰]", "T_max [°C]", "hole diameter [mm]"]
)
def test_a_column_that_means_an_input_stops_a_schedule(write, heading):
    def check(name):
        path = write("s.csv", f"{HEADER},{name}\n130,150,15,185,5.2,45\n")
        return clausewise.batch(path, approval="Z-16.32-482")

    assert codes_of(check, heading) == ["misspelt-column"]
    assert check(f"#{heading}")


def test_each_row_beyond_a_table_is_told_its_own_figure(write):
    rows = "".join(f'round,{size},20,10,0,"d=10 mm, x=0 mm, y=0 mm"\n' for size in (100, 102))
    path = write("s.csv", f"shape,D [mm],t [mm],F_d [kN],rotation_across_a [‰],holes\n{rows}")
    messages = [row.message for row in clausewise.batch(path, approval="Z-16.32-482").rows]
    # S = (D - d) / (4 · √2 · t)
    assert ["S = 0.795" in messages[0], "S = 0.813" in messages[1]] == [True, True]
