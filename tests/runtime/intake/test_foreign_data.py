"""Frames, arrays and quantities as other libraries make them."""

import datetime
from decimal import Decimal

import numpy as np
import pandas as pd
import pint
import polars as pl
import pyarrow as pa
import pytest

import clausewise
from tests.compiler.rules import rules
from tests.support import CORBEL_INPUTS, codes_of

UNITS = {"F_d": "kN", "rotation_across_b": "‰"}
FIXED = {name: text for name, text in CORBEL_INPUTS.items() if name != "F_d"}
# The corbel takes up to 198 kN.
LOADS, VERDICTS = [185, 250, None], ["pass", "fail", "incomplete"]


@pytest.fixture(scope="module")
def approval():
    return clausewise.load("Z-16.32-482", date="2026-03-02")


def verdicts(approval, columns, units=UNITS, **options):
    return approval.verify_many(columns, units, **options).verdict.tolist()


def corbels(**columns):
    return pd.DataFrame(FIXED | {"F_d": [185, 185]} | columns)


@pytest.mark.parametrize(
    "loads",
    [
        pd.Series(LOADS, dtype="category"),
        pd.Categorical(LOADS),
        pd.Categorical(["185 kN", "250 kN", None]),
        pd.array(LOADS, dtype="Int64"),
        pd.array(LOADS, dtype="Float32"),
        pd.array(LOADS, dtype="int32[pyarrow]"),
        pd.array(["185 kN", "250 kN", None], dtype="string"),
        pd.Series(LOADS, dtype="float[pyarrow]"),
        pd.Series(LOADS, dtype="Sparse[float]"),
        pd.Index(LOADS, dtype="float64"),
        pl.Series(LOADS),
        pl.Series(LOADS, dtype=pl.Decimal(5, 1)),
        pl.Series(["185 kN", "250 kN", None], dtype=pl.Categorical),
        pa.array(LOADS),
        pa.array(LOADS).dictionary_encode(),
        pa.chunked_array([[185], [250, None]]),
        pa.array(["185 kN", "250 kN", None]).dictionary_encode(),
        np.ma.masked_equal(np.array([185, 250, 0], np.float32), 0),
        [np.float32(185), Decimal(250), np.float32("nan")],
    ],
    ids=lambda loads: f"{type(loads).__name__} {getattr(loads, 'dtype', '')}",
)
def test_columns_of_every_kind_are_read(approval, loads):
    assert verdicts(approval, FIXED | {"F_d": loads}) == VERDICTS


@pytest.mark.parametrize("make", [pd.Categorical, lambda own: pd.Series(own, dtype="category")])
def test_a_categorical_choice_may_have_gaps(approval, make):
    results = approval.verify_many(CORBEL_INPUTS | {"shape": make(["rectangular", None])})
    assert results.verdict.tolist() == ["pass", "pass"]
    assert results.assumed["shape"].tolist() == [False, True]


@pytest.mark.parametrize("make", [pa.table, pa.record_batch])
def test_an_arrow_table_is_read(approval, make):
    table = make({name: [text] * 3 for name, text in FIXED.items()} | {"F_d": LOADS})
    assert verdicts(approval, table) == VERDICTS


# With 10 ‰ across b as well, the corbel fails.
@pytest.mark.parametrize(
    "move",
    [
        lambda frame: frame.set_index("rotation_across_b"),
        lambda frame: frame.assign(mark=["B1", "B2"]).set_index(["mark", "rotation_across_b"]),
        lambda frame: frame.set_index("rotation_across_b", drop=False),
        lambda frame: dict(frame.set_index("rotation_across_b").items()),
        lambda frame: pa.Table.from_pandas(frame.set_index("rotation_across_b")),
    ],
)
def test_an_input_in_the_index_is_read(approval, move):
    assert verdicts(approval, move(corbels(rotation_across_b=[0.0, 10.0]))) == ["pass", "fail"]


def test_an_index_that_is_not_clearly_a_label_is_refused(approval):
    frame = corbels(**{"Rotation across b [‰]": [0, 10]}).set_index("Rotation across b [‰]")
    assert codes_of(approval.verify_many, frame, UNITS) == ["misspelt-column"]
    frame = corbels().set_axis(pd.Index([185, 250], name="F_d"))
    assert codes_of(approval.verify_many, frame, UNITS) == ["duplicate-key"]


class Measured(np.ndarray):
    """An array with a unit of its own, as astropy and unyt have them."""

    @classmethod
    def of(cls, numbers, **unit):
        array = np.array(numbers, float).view(cls)
        vars(array).update(unit)
        return array


def with_attributes(series, **attributes):
    series.attrs.update(attributes)
    return series


@pytest.mark.parametrize(
    "loads",
    [
        Measured.of([0.185, 0.25], unit="MN"),
        Measured.of([0.185, 0.25], units="MN"),
        pint.UnitRegistry().Quantity([0.185, 0.25], "MN"),
    ],
)
def test_the_unit_that_an_array_carries_wins(approval, loads):
    assert verdicts(approval, FIXED | {"F_d": loads}) == ["pass", "fail"]


def labelled():
    return with_attributes(corbels(F_d=[0.185, 0.25]), units={"F_d": "MN"})


def arrow_with_metadata():
    table = pa.table({name: [text] * 2 for name, text in FIXED.items()})
    field = pa.field("F_d", pa.float64(), metadata={"unit": "MN"})
    return table.append_column(field, [[0.185, 0.25]])


@pytest.mark.parametrize(
    "make",
    [
        labelled,
        lambda: labelled().set_index("F_d"),
        lambda: FIXED | {"F_d": with_attributes(pd.Series([0.185, 0.25]), units="MN")},
        arrow_with_metadata,
    ],
)
def test_a_label_is_taken_unless_units_say_otherwise(approval, make):
    assert verdicts(approval, make(), None) == ["pass", "fail"]
    assert codes_of(approval.verify_many, make(), UNITS) == ["conflicting-keys"]


def test_what_is_no_unit_and_no_input_is_left_alone(approval):
    frame = with_attributes(corbels(), units="SI").set_axis(pd.Index(["x", "y"], name="t"))
    assert verdicts(approval, frame) == ["pass", "pass"]
    table = pa.Table.from_pandas(frame.rename_axis("mark")).drop_columns("mark")
    assert verdicts(approval, table) == ["pass", "pass"]


def test_a_quantity_without_a_dimension_does_not_take_the_stated_unit(approval):
    make = pint.UnitRegistry().Quantity
    for turn in (make(0.03, ""), make([0.03], ""), Measured.of([0.03], unit="")):
        inputs = CORBEL_INPUTS | {"rotation_across_b": turn}
        assert codes_of(approval.verify_many, inputs, UNITS) == ["missing-unit"]


def test_a_frame_of_results_has_the_remarks(approval):
    results = approval.verify_many(corbels(rotation_across_b=["1.000 ‰", None]), UNITS)
    first, second = results.to_frame([])["remarks"]
    assert "ambiguous_number" in first and "rotation_across_b" not in first
    assert "assumed rotation_across_b" in second and "ambiguous_number" not in second


def test_a_carried_unit_that_does_not_fit_is_refused(approval):
    for unit, code in (("mm", "wrong-dimension"), ("dyn", "unknown-unit")):
        loads = Measured.of([1, 2], unit=unit)
        assert codes_of(approval.verify_many, FIXED | {"F_d": loads}, UNITS) == [code]
    assert approval.verify(FIXED | {"F_d": Measured.of(0.25, unit="MN")}, UNITS).verdict == "fail"


@pytest.mark.parametrize(
    "loads",
    [
        np.array([185], "datetime64[ns]"),
        np.array([185], "timedelta64[ns]"),
        pd.Series(pd.to_timedelta([185])),
        pd.Series(pd.to_datetime([185])).dt.tz_localize("UTC"),
        pl.Series([datetime.date(2026, 3, 2)]),
        pa.array([185], pa.duration("ns")),
        np.timedelta64(185, "ns"),
        np.array(185, "datetime64[ns]"),
    ],
    ids=lambda loads: type(loads).__name__,
)
def test_dates_are_no_numbers(approval, loads):
    with pytest.raises(clausewise.ClausewiseError, match="date"):
        approval.verify_many(FIXED | {"F_d": loads}, UNITS)


@pytest.mark.parametrize("limit", [10.2, 0.3, 1234.567, 8.58997e9])
@pytest.mark.parametrize(
    "make",
    [
        np.float32,
        lambda x: np.array([x], np.float32),
        lambda x: pd.array([x], dtype="Float32"),
        lambda x: pl.Series([x], dtype=pl.Float32),
        lambda x: pa.array([x], pa.float32()),
    ],
)
def test_float32_on_a_limit_is_on_it(invent, make, limit):
    checks = {"exact": {"kind": "scope", "require": f"x == {limit:f}"}}
    approval = invent(rules(inputs={"x": {}}, checks=checks))
    assert verdicts(approval, {"x": make(limit)}, None) == ["pass"]
    assert verdicts(approval, {"x": make(limit * 1.000002)}, None) == ["out_of_scope"]


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"force_ndarray": True},
        {"force_ndarray_like": True},
        {"non_int_type": Decimal},
        {"system": "US"},
    ],
    ids=str,
)
def test_pint_quantities_of_any_registry(approval, options):
    registry = pint.UnitRegistry(**options)
    number = options.get("non_int_type", float)
    inputs = {
        "a": registry.Quantity(number("0.13"), "m"),
        "F_d": registry.Quantity(number("0.185"), "MN"),
        "rotation_across_a": registry.Quantity(number("0.52"), "percent"),
        "temperature_max": registry.Quantity(number("30"), "degC"),
    }
    expected = approval.verify(CORBEL_INPUTS).utilisation
    assert approval.verify(CORBEL_INPUTS | inputs).utilisation == pytest.approx(expected)
    assert approval.verify_many(CORBEL_INPUTS | inputs).utilisation == pytest.approx([expected])


def test_cycles_and_radians_per_second_are_never_taken_for_each_other(invent):
    approval = invent(rules(inputs={"omega": {"unit": "rad/s"}, "f": {"unit": "Hz"}}))
    make = pint.UnitRegistry().Quantity
    wrong = [("omega", "5 Hz"), ("omega", "300 1/min"), ("omega", make(5, "Hz"))]
    wrong += [("f", "5 rad/s"), ("f", make(300, "rpm")), ("f", make([5.0], "rad/s"))]
    for name, given in wrong:
        assert codes_of(approval.verify_many, {name: given}) == ["wrong-dimension"]
    assert codes_of(approval.verify, {"omega": 5}, {"omega": "Hz"}) == ["wrong-dimension"]
    right = approval.verify({"omega": make(300, "rpm"), "f": "300 1/min"}).inputs
    assert (right["omega"].value, right["f"].value) == pytest.approx((10 * np.pi, 5))


@pytest.mark.parametrize(
    ("columns", "units"),
    [
        (5, None),
        ({"F_d": object()}, None),
        ({"F_d": [[1]]}, "kN"),
        ({5: [1]}, None),
        (pd.Series([1]), None),
    ],
)
def test_whatever_is_refused_is_our_own_error(approval, columns, units):
    assert codes_of(approval.verify_many, columns, units)


GROUPED = FIXED | {"F_d": "250.000 N"}


def test_a_point_that_may_group_thousands_is_named_with_both_meanings(approval):
    case = {"approval": approval.id, "inputs": GROUPED}
    in_a_load_case = approval.verify(FIXED, load_cases={"one": {"F_d": "250.000 N"}})
    many = approval.verify_many(FIXED | {"F_d": ["1 kN", "250.000 N"]})
    for result in (approval.verify(GROUPED), clausewise.verify(case), in_a_load_case, many[1]):
        assert result.inputs["F_d"].value == 0.25
        (note,) = (own for own in result.warnings if own.name == "ambiguous_number")
        assert "250 N with a decimal point and 250000 N with a decimal comma" in note.text
        assert note.text in result.summary
    assert many.warned["ambiguous_number"].tolist() == [False, True]
    assert "ambiguous_number" in repr(many)
    assert "ambiguous_number" in [own.name for own in clausewise.solve(case, "t").warnings]


def test_a_stated_decimal_mark_settles_it(approval):
    case = {"approval": approval.id, "inputs": GROUPED}
    for result in (
        approval.verify(GROUPED, decimal="point"),
        approval.verify_many(GROUPED, decimal="point")[0],
        clausewise.verify(case, decimal="point"),
        clausewise.solve(case, "t", decimal="point"),
    ):
        assert "ambiguous_number" not in [own.name for own in result.warnings]
    assert approval.verify(FIXED | {"F_d": "250,000 kN"}, decimal="comma").verdict == "fail"
    assert codes_of(approval.verify, GROUPED, decimal="comma") == ["ambiguous-number"]
    assert codes_of(approval.verify, GROUPED, decimal="dot") == ["bad-value"]
