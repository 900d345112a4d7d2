import datetime

import pytest

import clausewise
from clausewise.parsing.dates import read_date
from clausewise.parsing.documents.yaml_reader import read_yaml
from tests.compiler.rules import rules
from tests.support import CORBEL_INPUTS, codes_of, problems_of

KIP_FOOT = 4.4482216152605 * 0.3048


@pytest.fixture
def approval(invent):
    return invent(rules(inputs={"M": {"unit": "kN·m"}}))


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("4974. kN-m", 4974),
        ("-4974.kN.m", -4974),
        ("4.E3 kN-m", 4000),
        ("1,250. kN-m", 1250),
        ("2 kip-ft", 2 * KIP_FOOT),
        ("24 in-kips", 2 * KIP_FOOT),
        ("2 Kip-ft", 2 * KIP_FOOT),
        ("2e6 N-mm", 2),
        ("3 kN-m² m-1", 3),
    ],
)
def test_numbers_and_moments_as_programs_write_them(approval, typed, expected):
    assert approval.verify({"M": typed}).inputs["M"].value == pytest.approx(expected)


@pytest.mark.parametrize("typed", ["4.2. kN-m", "4.. kN-m", "4. 5 kN-m", "4 kN/m-m", "4 kN-"])
def test_their_neighbours_are_still_refused(approval, typed):
    assert codes_of(approval.verify, {"M": typed})


@pytest.mark.parametrize(
    "typed",
    [
        "2 Mar 2026",
        "02-MAR-2026",
        "2nd March 2026",
        "March 2, 2026",
        "Monday, Mar. 2, 2026",
        "2. März 2026",
        "2026-Mar-02 10:00",
    ],
)
def test_a_month_may_have_its_name(typed):
    assert read_date(typed) == datetime.date(2026, 3, 2)


@pytest.mark.parametrize("typed", ["02-Mar-26", "2 Ma 2026", "31 Feb 2026", "2 Mars 2026x"])
def test_a_date_with_doubt_is_refused(typed):
    assert codes_of(read_date, typed) == ["bad-date"]


def test_merge_keys_follow_yaml():
    text = "a: &a {x: 1, y: 2}\nb: &b {y: 3, z: 4}\nc: {x: 5, <<: [*a, *b]}\nd: {'<<': *a}"
    data = read_yaml(text, "file").data
    assert data["c"] == {"x": 5, "y": 2, "z": 4}
    assert (data["a"], list(data["d"])) == ({"x": 1, "y": 2}, ["<<"])
    assert codes_of(read_yaml, "a: {<<: 5}", "file") == ["syntax"]


def test_a_fault_in_a_merged_key_is_shown_where_it_was_written(write):
    text = "approval: Z-16.32-482\nload_cases:\n  one: &s\n    F_d: 5 mm\n  two:\n    <<: *s\n"
    problems = problems_of(clausewise.verify, write("case.yaml", text))
    assert {(own.code, own.place.line) for own in problems} == {("wrong-dimension", 4)}


def remedy(inputs, units=None):
    (problem,) = problems_of(clausewise.load("Z-16.32-482").verify, CORBEL_INPUTS | inputs, units)
    return problem.remedy


def test_no_suggestion_has_the_wrong_dimension():
    assert remedy({"H_d": "20 kN"}).startswith("Choose from shape, a, b")
    assert remedy({}, {"H_d": "kN"}).startswith("Choose from")
    assert remedy({"Fd": "20 kN"}) == "Did you mean 'F_d'?"
    assert remedy({"F_d": "20 kNN"}) == "Did you mean 'kN'?"
    assert remedy({"a": "20 kNN"}).startswith("Give it in mm")
    assert "multiplied by a length" in remedy({"F_d": "500 kN/m"})
    assert "gravity" in remedy({"F_d": "500 kg"})


@pytest.mark.parametrize("unit", ["‰²", "% ‰", "rad-3", "‰-%"])
def test_a_power_of_a_ratio_is_no_ratio(unit):
    assert remedy({"rotation_across_a": f"50 {unit}"}).startswith("Give it in ‰")
