import pickle
import random

import numpy as np
import pandas as pd
import pint
import polars as pl
import pytest

import clausewise
from clausewise.api.approval import Approval
from clausewise.authoring.examples import run_examples
from clausewise.authoring.subjects import compile_subject
from clausewise.library.catalogue import Library
from tests.support import codes_of

LIBRARY = Library.open()
UNITS = {"a": "mm", "b": "mm", "t": "mm", "F_d": "kN", "rotation_across_a": "‰", "holes": "mm"}
CORBEL = {"a": 130, "b": 150, "t": 15, "F_d": 185.0, "rotation_across_a": 5.2}
HOLE = {"d": 20, "x": 65, "y": 75}
# On a limit, within its tolerance, just past it, and well away.
NUDGES = [1, 1, 1 + 1e-12, 1 - 1e-12, 1 + 1e-7, 1 - 1e-7, 0.7, 1.4, 0, -1, None]


@pytest.fixture(scope="module")
def approval():
    return clausewise.load("Z-16.32-482", date="2026-03-02")


def rows_near_the_examples(subject, seed):
    """The examples sit on every limit and row, so their neighbours are the boundary cases."""
    choose = random.Random(seed).choice
    for run in (run for run in run_examples(subject) if run.outcome):
        given = run.outcome.inputs.items()
        row = {name: found.value for name, found in given if found.origin == "case"}
        yield row
        numbers = [name for name, value in row.items() if type(value) in (int, float)]
        for _ in range(3 if numbers else 0):
            name, nudge = choose(numbers), choose(NUDGES)
            yield row | {name: None if nudge is None else row[name] * nudge}


@pytest.mark.parametrize("file", LIBRARY.files, ids=lambda f: f"{f.header.id}-{f.header.edition}")
def test_one_case_and_many_agree(file):
    subject = compile_subject(LIBRARY, file)
    approval, inputs = Approval(subject.evaluator()), subject.compilation.program.inputs
    units = {name: rule.unit.text for name, rule in inputs.items() if rule.unit.text}
    units |= {n: {f.name: f.unit.text for f in r.fields} for n, r in inputs.items() if r.fields}
    rows = list(rows_near_the_examples(subject, seed=1))
    many = approval.verify_many({name: [row.get(name) for row in rows] for name in inputs}, units)
    assert "pass" in many.verdict
    for position, row in enumerate(rows):
        # Without lists and gaps, and with units as text, a second call takes the shortcut.
        plain = {name: unit for name, unit in units.items() if name in row}
        row = {name: value for name, value in row.items() if value is not None}
        if many.verdict[position] == "error":
            expected = [problem.code for problem in many.errors[position].problems]
            assert codes_of(approval.verify, row, plain) == expected
            continue
        for one in (approval.verify(row, plain), approval.verify(row, plain), many[position]):
            assert one.verdict == many.verdict[position], row
            assert _same(one.utilisation, many.utilisation[position]), row
        assert one.governing == many.governing[position], row
        values = one.values
        for name, column in many.values.items():
            assert _same(values[name].value if name in values else None, column[position]), name


def _same(one, many):
    if isinstance(many, float):
        return np.isnan(many) if one is None else abs(many - one) <= 1e-11 * abs(one) + 1e-12
    return one == many


def test_many_chunks_and_shapes_keep_their_rows(approval):
    loads = np.linspace(0, 400, 50_001)
    contact = np.where(np.arange(len(loads)) % 3, "precast_concrete", "Other")
    results = approval.verify_many(CORBEL | {"F_d": loads, "contact": contact}, UNITS)
    # 10.156 N/mm² on 130 × 150 mm is 198.04 kN.
    np.testing.assert_array_equal(results.verdict == "pass", loads < 198.0443)
    loads[:] = 0
    assert results.values["E_d"][-1] == pytest.approx(400e3 / 19500)


@pytest.mark.parametrize("frames", [pd, pl], ids=["pandas", "polars"])
def test_frames_with_choices_holes_gaps_and_a_bad_row(approval, frames):
    table = {name: [value] * 5 for name, value in CORBEL.items()} | {
        "F_d": [185.0, None, 185.0, 185.0, 185.0],
        "t": [15, 15, -15, 15, 15],
        "contact": ["STEEL", None, None, "wood", None],
        "holes": [[], None, None, None, [HOLE]],
        "dynamic_load": [False, None, False, None, False],
    }
    results = approval.verify_many(frames.DataFrame(table), UNITS)
    assert list(results.verdict) == ["pass", "incomplete", "error", "error", "fail"]
    assert results.values["A_net"][4] == pytest.approx(19500 - np.pi * 100)
    assert results[1].missing == ["F_d"]
    assert codes_of(results.__getitem__, 2) == ["out-of-range"]
    frame = pickle.loads(pickle.dumps(results)).to_frame()
    assert isinstance(frame, frames.DataFrame)
    assert list(frame["verdict"]) == list(results.verdict)
    assert "wood" in frame["error"][3]
    assert not results


def test_pandas_keeps_its_index_and_its_nullable_types(approval):
    frame = pd.DataFrame([CORBEL, CORBEL | {"t": None}], index=["B1", "B2"]).convert_dtypes()
    verdicts = approval.verify_many(frame, UNITS).to_frame(["S"])["verdict"]
    assert verdicts.to_dict() == {"B1": "pass", "B2": "incomplete"}


@pytest.mark.parametrize(
    ("loads", "verdicts"),
    [
        (["185 kN", "0.2 MN", "", "tbc"], ["pass", "fail", "incomplete", "error"]),
        ([1, True, np.inf], ["pass", "error", "error"]),
        (np.array([True]), ["error"]),
        (np.ma.array([1.0, 1.0], mask=[False, True]), ["pass", "incomplete"]),
        (pint.UnitRegistry().Quantity(np.array([0.185, 0.2]), "MN"), ["pass", "fail"]),
        (np.array([]), []),
        ([185, pd.NA], ["pass", "incomplete"]),
        (np.nan, ["incomplete"]),
    ],
)
def test_kinds_of_column(approval, loads, verdicts):
    assert list(approval.verify_many(CORBEL | {"F_d": loads}, UNITS).verdict) == verdicts


def test_one_list_holds_for_all_rows(approval):
    results = approval.verify_many(CORBEL | {"F_d": [1.0, 185.0], "holes": [HOLE]}, UNITS)
    assert list(results.verdict) == ["pass", "fail"]


@pytest.mark.parametrize(
    ("change", "code"),
    [
        ({"rotation_across_b": np.array([0.0, 2.0])}, "missing-unit"),
        ({"rotation_acros_b": [0, 0]}, "unknown-name"),
        ({"a": [130, 130], "b": [150]}, "wrong-type"),
        ({"a": pd.Series([1, 2]), "b": pd.Series([1, 2], index=[1, 0])}, "wrong-type"),
        ({"a": {130, 140}}, "bad-number"),
        ({"a": np.ones((2, 2))}, "wrong-type"),
    ],
)
def test_a_mistake_in_a_whole_column_raises(approval, change, code):
    assert codes_of(approval.verify_many, CORBEL | change, UNITS) == [code]


def test_the_shortcut_skips_no_check(approval):
    units, inputs = dict(UNITS), CORBEL | {"contact": "steel", "dynamic_load": False}
    assert [approval.verify(inputs, units).verdict for _ in range(2)] == ["pass", "pass"]
    for load in (float("nan"), float("inf"), True, 10**400):
        assert codes_of(approval.verify, inputs | {"F_d": load}, units) == ["bad-number"]
    assert codes_of(approval.verify, inputs | {"t": 0.0}, units) == ["out-of-range"]
    assert codes_of(approval.verify, inputs) == ["missing-unit"] * 5
    assert approval.verify(inputs | {"F_d": None}, units).verdict == "incomplete"
    assert approval.verify(inputs | {"dynamic_load": True}, units).verdict == "out_of_scope"
    assert approval.verify(inputs, units, strict=True).verdict == "incomplete"
    units["F_d"] = "MN"
    assert approval.verify(inputs, units).verdict == "fail"
