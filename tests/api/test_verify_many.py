import pickle

import numpy as np
import pandas as pd
import pint
import polars as pl
import pytest

import clausewise
from tests.support import codes_of

UNITS = {"a": "mm", "b": "mm", "t": "mm", "F_d": "kN", "rotation_across_a": "‰", "holes": "mm"}
CORBEL = {"a": 130, "b": 150, "t": 15, "F_d": 185.0, "rotation_across_a": 5.2}
HOLE = {"d": 20, "x": 65, "y": 75}


@pytest.fixture(scope="module")
def approval():
    return clausewise.load("Z-16.32-482", date="2026-03-02")


@pytest.mark.parametrize("threads", [0, -1, 1.5, True, "two"])
def test_threads_are_counted_in_whole_numbers(approval, threads, monkeypatch):
    assert codes_of(approval.verify_many, CORBEL, UNITS, threads=threads) == ["bad-value"]
    monkeypatch.setenv("CLAUSEWISE_THREADS", str(threads))
    assert codes_of(approval.verify_many, CORBEL, UNITS) == ["bad-value"]
    assert approval.verify_many(CORBEL, UNITS, threads=np.int64(1))


def test_one_thread_starts_none(approval, monkeypatch):
    monkeypatch.setenv("CLAUSEWISE_THREADS", "1")
    monkeypatch.delattr("clausewise.runtime.threads.Thread")
    results = approval.verify_many(CORBEL | {"F_d": np.full(200_000, 185.0)}, UNITS)
    assert set(results.verdict) == {"pass"}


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
