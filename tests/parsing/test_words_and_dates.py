import datetime

import pytest

from clausewise.parsing.dates import read_date
from clausewise.parsing.words import read_choice, read_yes_no
from tests.support import codes_of

DAY = datetime.date(2026, 3, 2)


@pytest.mark.parametrize(
    "typed",
    [
        "2026-03-02",
        "02.03.2026",
        "2. 3. 2026",
        "2026-03-02T23:00:00Z",
        DAY,
        datetime.datetime(2026, 3, 2, 23, 59, 1, 5, datetime.UTC),
    ],
)
def test_dates(typed):
    assert read_date(typed) == DAY


@pytest.mark.parametrize("typed", ["02/03/2026", "02.03.26", "30.02.2026", 46083, "", "NaT"])
def test_doubtful_dates(typed):
    assert codes_of(read_date, typed) == ["bad-date"]


def test_choices_that_differ_only_in_case_are_never_mixed_up():
    assert read_choice("AB", ["ab", "AB"]) == "AB"
    assert codes_of(read_choice, "Ab", ["ab", "AB"]) == ["unknown-choice"]


def test_a_number_is_not_rounded_to_a_choice():
    assert read_choice(2.0, ["1", "2"]) == "2"
    assert codes_of(read_choice, 2.0000001, ["1", "2"]) == ["unknown-choice"]


@pytest.mark.parametrize("typed", ["maybe", 2, float("nan")])
def test_what_is_neither_yes_nor_no(typed):
    assert codes_of(read_yes_no, typed) == ["unknown-choice"]
