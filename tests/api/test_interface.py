import datetime
import json
import pickle
from concurrent.futures import ThreadPoolExecutor

import jsonschema
import pytest

import clausewise
from clausewise.parsing.documents.schema import load_schema
from tests.support import CORBEL, CORBEL_INPUTS, problems_of

UNITS = {"a": "m", "b": "mm", "t": "mm", "F_d": "N", "rotation_across_a": "mrad"}
NUMBERS = {"a": 0.13, "b": 150, "t": 15.0, "F_d": 185e3, "rotation_across_a": 5.2}


@pytest.fixture(scope="module")
def approval():
    return clausewise.load("z-16.32-482", date=datetime.date(2026, 3, 2))


def test_every_way_in_gives_the_printed_result(approval):
    results = [
        clausewise.verify(CORBEL),
        clausewise.verify({"approval": "Z-16.32-482", "inputs": CORBEL_INPUTS}),
        approval.verify(CORBEL_INPUTS),
        approval.verify(NUMBERS, units=UNITS),
    ]
    for result in results:
        assert result.verdict == "pass"
        assert result.utilisation == pytest.approx(9.487 / 10.156, abs=1e-4)
        assert result.values["R_d"].value == pytest.approx(11.84, abs=0.005)


def test_a_case_without_a_date_says_that_it_took_today():
    record = clausewise.verify({"approval": "Z-16.32-482", "inputs": CORBEL_INPUTS}).to_dict()
    assert record["date_origin"] == "today"


@pytest.mark.parametrize(
    "change",
    [{}, {"F_d": None}, {"t": "60 mm"}, {"holes": [{"d": "20 mm", "x": "6 cm", "y": "7 cm"}]}],
)
def test_results_keep_their_schema_and_restate_their_case(approval, change):
    record = approval.verify(CORBEL_INPUTS | change, load_cases={"wind": {"a": "12 cm"}}).to_dict()
    jsonschema.validate(json.loads(json.dumps(record, allow_nan=False)), load_schema("result"))
    assert clausewise.verify(record["case"]).to_dict() == record


@pytest.mark.parametrize("name", ["approval", "case", "result"])
def test_the_schemas_are_schemas(name):
    assert (
        jsonschema.validators.validator_for(load_schema(name)).check_schema(load_schema(name))
        is None
    )


def test_defaults_show_as_assumptions(approval):
    inputs = approval.verify(CORBEL_INPUTS).inputs
    assert (inputs["contact"].value, inputs["contact"].origin) == ("precast_concrete", "default")
    assert (inputs["a"].value, inputs["a"].unit, inputs["a"].origin) == (130, "mm", "case")


def test_an_input_that_does_not_apply_is_named(approval):
    warnings = {
        note.name: note.text for note in approval.verify(CORBEL_INPUTS | {"D": "9 cm"}).warnings
    }
    assert warnings["unused_inputs"].endswith(": D.")


def test_all_problems_come_at_once(approval):
    problems = problems_of(approval.verify, {"a": 130, "b": "-1 mm", "t": "15 kN", "Fd": "1 kN"})
    assert {problem.place.path: problem.code for problem in problems} == {
        "inputs.a": "missing-unit",
        "inputs.b": "out-of-range",
        "inputs.t": "wrong-dimension",
        "inputs.Fd": "unknown-name",
    }
    assert "Did you mean 'F_d'?" in str(
        pickle.loads(pickle.dumps(clausewise.ClausewiseError(problems)))
    )


def test_approvals_and_results_pickle(approval):
    result = approval.verify(NUMBERS, units=UNITS)
    assert pickle.loads(pickle.dumps(result)).to_dict() == result.to_dict()
    assert pickle.loads(pickle.dumps(approval)).verify(CORBEL_INPUTS).verdict == "pass"


def test_threads_share_an_approval(approval):
    def verdict(load):
        return approval.verify(NUMBERS | {"F_d": load * 1e3}, units=UNITS).verdict

    with ThreadPoolExecutor(8) as pool:
        verdicts = list(pool.map(verdict, range(400)))
    assert verdicts == ["pass"] * 199 + ["fail"] * 201  # 10.156 N/mm² on 19 500 mm² is 198.04 kN
