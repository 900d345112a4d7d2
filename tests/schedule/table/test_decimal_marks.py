"""A load of 1.250 kN passes if that is 1.25 kN, and fails if it is 1250 kN."""

import pytest

import clausewise
from tests.schedule.schedules import DATE, HEAD, ID, ROW, checked, codes

POINT, COMMA = "B1;130;150;15;1.250;5.2", "B1;130;150;15;1.250;5,2"


@pytest.mark.parametrize(
    ("row", "heading", "cell"),
    [
        *((POINT, "Level", own) for own in ("3,50", "+3,50", "±0,00", "1.200,50 €", "3,5 m")),
        (POINT, "# Level", "3,50"),
        (POINT, "Note", "soffit 3,50 m above ground"),
        (POINT, "Item [kg]", "3,5"),
        (POINT, "title", "Span 7,2 m"),
        (COMMA, "Level", "3.50"),
    ],
)
def test_a_number_in_any_column_puts_the_mark_in_doubt(row, heading, cell):
    schedule = checked(f"{HEAD};{heading}\n{row};{cell}")
    assert codes(schedule) == [["ambiguous-number"]]
    assert "both decimal points and decimal commas" in schedule.notes[0]
    assert "in cell G2" in schedule.notes[0]


@pytest.mark.parametrize(
    ("heading", "cells"),
    [
        *(("Cast", [own]) for own in ("02.03.2026", "2.3.26", "B1.2", "see 2.1 in part 3")),
        *((own, ["2.1"]) for own in ("Clause", "Pos.", "Drawing no", "title", "utilisation")),
        ("Rule", ["2.1", "2.1.3"]),
        ("Beam", ["2.1", "B2.2"]),
    ],
)
def test_dates_clauses_and_marks_are_no_evidence(heading, cells):
    schedule = checked("\n".join([f"{HEAD};{heading}", *(f"{COMMA};{own}" for own in cells)]))
    assert schedule.rows[0].case.inputs["F_d"] == 1_250_000


def test_only_an_input_settles_the_mark():
    unsettled = "B1;130;150;15;1.250;5"
    assert codes(checked(f"{HEAD};Level\n{unsettled};3.5")) == [["ambiguous-number"]]
    remark = checked(f"{HEAD}\n{unsettled}\nB2;130;150;15;see 2.1;5")
    assert codes(remark) == [["ambiguous-number"], ["bad-number"]]


def test_the_mark_is_named_where_it_mattered():
    schedule = checked(f"{HEAD}\n{ROW}\nB1;130;150;15;1.250;5")
    (note,) = schedule.notes
    assert all(own in note for own in ("the comma", "'5,2' in cell F2", "'1.250' in cell E3"))
    said = ["'1.250' was read with a decimal comma" in row.message for row in schedule.rows]
    assert said == [False, True]
    assert checked(f"{HEAD};Level\n{ROW};3.5").notes == ()


def test_a_stated_mark_is_taken_and_what_contradicts_it_is_named():
    schedule = checked(f"{HEAD}\n{COMMA}", decimal="point")
    assert schedule.rows[0].case.inputs["F_d"] == 1250
    assert "as was stated, in spite of '5,2'" in schedule.notes[0]


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_the_doubt_survives_a_second_check(write, tmp_path, suffix):
    source = write("s.csv", f"{HEAD};Level\n{POINT};3\nB2;130;150;15;185;5.2;3,50")
    clausewise.batch(source, approval=ID, date=DATE).save(output := tmp_path / f"out.{suffix}")
    again = clausewise.batch(output, approval=ID, date=DATE)
    assert [row.verdict for row in again] == ["error", "pass"]
