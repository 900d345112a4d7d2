"""Expected values are in the internal units: N, mm, K and radians."""

import decimal
import math

import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

import clausewise
from clausewise.compiler.formulas.registry import unit_table
from clausewise.parsing.quantities.conversion import read_quantity
from clausewise.parsing.quantities.known_units import EXACT_SPELLINGS, SPELLINGS
from clausewise.parsing.quantities.units import NO_UNIT, read_unit
from tests.support import codes_of


def read(typed, wanted, mark="unstated"):
    table = unit_table()
    return read_quantity(typed, read_unit(wanted, table) if wanted else NO_UNIT, table, mark)


@pytest.mark.parametrize(
    ("typed", "wanted", "expected"),
    [
        ("1,5 mm", "mm", 1.5),
        ("185 000 N", "kN", 185_000),
        ("185'000 N", "kN", 185_000),
        ("1.000,5 kN", "kN", 1_000_500),
        ("1,000.5 kN", "kN", 1_000_500),
        ("1.000.000 N", "kN", 1e6),
        ("0.250 kN", "kN", 250),
        ("1.250e3 N", "kN", 1250),
        ("1,85E+02 kN", "kN", 185_000),
        ("1e-5", "", 1e-5),
        ("010 mm", "mm", 10),
        ("2 kNm", "Nm", 2e6),
        ("2 Nm", "kNm", 2000),
        ("2 kn", "kN", 2000),
        ("2 KN", "kN", 2000),
        ("2 MN", "kN", 2e6),
        ("2 N/mm2", "MPa", 2),
        ("2 N / mm^2", "MPa", 2),
        ("2 MN/m²", "MPa", 2),
        ("2 Mpa", "N/mm²", 2),
        ("5 1/m", "1/mm", 0.005),
        ("5 °C", "°C", 278.15),
        ("5 ° c", "°C", 278.15),
        ("5 degrees Celsius", "°C", 278.15),
        ("41 °F", "°C", 278.15),
        ("5 mm/m", "‰", 0.005),
        ("5 per mille", "‰", 0.005),
        ("180°", "‰", math.pi),
        ("0", "‰", 0),
    ],
)
def test_values(typed, wanted, expected):
    assert read(typed, wanted) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("typed", "wanted", "code"),
    [
        ("18 t", "kN", "unknown-unit"),
        ("2 mN", "kN", "unknown-unit"),
        ("2 mPa", "MPa", "unknown-unit"),
        ("2 Mm", "mm", "unknown-unit"),
        ("2 N/mm mm", "MPa", "unknown-unit"),
        ("100 + 30 mm", "mm", "unknown-unit"),
        ("5 1/2 inch", "mm", "unknown-unit"),
        ("5", "‰", "missing-unit"),
        (5, "%", "missing-unit"),
        ("0", "°C", "missing-unit"),
        ("12 5 mm", "mm", "bad-number"),
        ("1,2,3 mm", "mm", "bad-number"),
        (10**400, "", "bad-number"),
        (True, "", "bad-number"),
        ("293 deg K", "°C", "wrong-dimension"),
        ("185 kN %", "kN", "wrong-dimension"),
        ("2 kNm/rad", "kNm", "wrong-dimension"),
        ("10 °C", "K", "wrong-dimension"),
        ("2 mm", "", "wrong-dimension"),
        ("1" * 101, "", "too-large"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_refusals(typed, wanted, code):
    assert codes_of(read, typed, wanted) == [code]


def test_a_pint_temperature_is_not_taken_for_a_difference():
    quantity = pint.UnitRegistry().Quantity
    assert read(quantity(10, "delta_degC"), "K") == 10
    assert codes_of(read, quantity(10, "degC"), "K") == ["wrong-dimension"]


def test_conversion_leaves_no_noise():
    assert read("0.0102 m", "mm") == 10.2


def test_the_hosts_decimal_context_changes_nothing():
    with decimal.localcontext(prec=2):
        assert read("1.8549e2 kN", "kN") == 185_490


PIECES = [*"0159.,' -+e/^*()²·", "e999", "000", *EXACT_SPELLINGS, *SPELLINGS]


@given(
    st.text() | st.lists(st.sampled_from(PIECES), max_size=8).map(lambda p: "1" + "".join(p)),
    st.sampled_from(["", "mm", "kN", "‰", "°C"]),
    st.sampled_from(["point", "comma", "unstated", "program", "program_comma"]),
)
def test_any_text_gives_a_finite_value_or_an_error(text, wanted, mark):
    try:
        assert math.isfinite(read(text, wanted, mark))
    except clausewise.ClausewiseError as error:
        assert error.problems[0].remedy
