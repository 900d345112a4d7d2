"""A heading is read as it is shown, or refused."""

import pytest

import clausewise
from tests.schedule.schedules import CORBEL, HEAD, ROW, checked, codes, workbook
from tests.support import codes_of

BARE, UNITS = "Mark;a;b;t;F_d;rotation_across_a", ";mm;mm;mm;kN;‰"
LAMINATED = (
    "F_d [kN];a [mm];b [mm];side_cover [mm];n;t_i [mm];t_cover [mm];t_s [mm];anchored;v_x [mm];"
    "rotation_across_a [mrad]",
    "4500;400;600;5;6;12;6;4;yes;70;3",
)


def refusal(content, **options):
    with pytest.raises(clausewise.ClausewiseError) as caught:
        checked(content, **options)
    return caught.value.problems[0]


@pytest.mark.parametrize(
    "form",
    [
        *("-{} [kN]", "−{} [kN]", "- {} [kN]", "{}- [kN]", "{}+ [kN]", "±{} [kN]", "|{}|"),
        *("{}/2", "{} / 2 [kN]", "{}*2", "{}·1.35 in kN", "{} x 1000", "{}x1000", "{} ×10³ kN"),
        *("1.35 {}", "1,35·{} [kN]", "2{} [kN]", "½ {}", "{}² [kN]", "({})/2", "-({}) [kN]"),
        *("{} [10³ kN]", "{} [1000 kN]", "{} [1e3 kN]", "{} [kN/1000]", "{} [-kN]", "{} (-)"),
        *("{} [kN] (x1000)", "{} (kN) (x1000)", "{} (x1000) [kN]", "{} (-) [kN]", "{} -kN"),
        *("{} [kN] x 1000", "{} in 1000 kN", "{} [kN]/2"),
    ],
)
@pytest.mark.parametrize("name", ["F_d", "Fd"])
def test_a_sign_or_a_factor_is_refused(form, name):
    # With G_k and Q_k, a column that went unread would leave a default that passes.
    head = HEAD.replace("F_d [kN]", form.format(name))
    problem = refusal(f"{head};G_k [kN];Q_k [kN]\n{ROW};10;10")
    assert (problem.code, problem.place.line, problem.place.column) == ("ambiguous-column", 1, 5)
    assert "sign or a factor" in problem.cause


@pytest.mark.parametrize(
    "heading",
    [
        *(
            "abs(gamma_G)",
            "half gamma_G",
            "abs(Gk) [kN]",
            "Gk*k",
            "_-G_k",
            "-dynamic_load",
            "gamma_G*k",
            "-rotation across b [‰]",
            "-α_a [‰]",
        ),
        *("2·α_a [‰]", "rotation_across_b [10^-3 rad]", "D/2 [mm]", "-D"),
    ],
)
def test_no_default_applies_beside_a_formula_of_its_input(heading):
    assert codes_of(checked, f"{HEAD};{heading}\n{ROW};2")
    assert checked(f"{HEAD};#{heading}\n{ROW};2").passed


@pytest.mark.parametrize("heading", ["F_d/2 [kN]", "-F_d [kN]", "a×b [mm²]", "D1 [mm]", "a-1"])
def test_a_working_column_passes_through(heading):
    schedule = checked(f"{HEAD};{heading}\n{ROW};999")
    assert (schedule.rows[0].utilisation, schedule.passed_through[1]) == (CORBEL, heading)


@pytest.mark.parametrize("heading", ["F-d [kN]", "F_d - kN", "F_d, kN", "F,d (kN)"])
def test_a_dash_between_words_is_no_sign(heading):
    assert checked(f"{HEAD.replace('F_d [kN]', heading)}\n{ROW}").rows[0].utilisation == CORBEL


@pytest.mark.parametrize(
    "lines",
    [
        *([BARE, UNITS.replace("kN", own)] for own in ("-kN", "10³ kN", "1000 kN", "kN x1000")),
        *([HEAD, f";;;;{own};"] for own in ("x1000", "× 10³", "/2", "(-)", "[10^3 kN]", "1000x")),
        [HEAD, UNITS.replace("kN", "1000 kN")],
        [BARE, UNITS, ";;;;x 1.35;"],
        [HEAD, "Factor;1;1;1;1000;1"],
        [HEAD, ROW, ";;;;x1000;"],
        [HEAD, ROW, "Loads x 1000;;;;;"],
        *([f";;;;{own};", HEAD] for own in ("x1000", "x2", "10³", "-kN", "(-)", "[1000 kN]")),
        *([own, "", HEAD] for own in ("Loads x 1000", "Loads (×10³)", "All in thousands")),
        [";;;Loads x 1.35;;", HEAD],
        ["Scale;;;;1000;", HEAD],
    ],
    ids=" | ".join,
)
def test_a_factor_in_another_row_is_refused(lines):
    assert "sign or a factor" in refusal("\n".join([*lines, ROW])).cause


@pytest.mark.parametrize(
    "lines",
    [
        [";;;;[MN];", HEAD],
        [";;;Loads in MN;;", HEAD],
        [";;;;Loads [MN];", BARE, UNITS],
        [BARE, UNITS, ROW, UNITS.replace("kN", "MN")],
    ],
    ids=" | ".join,
)
def test_a_second_unit_is_refused(lines):
    assert codes_of(checked, "\n".join([*lines, ROW])) == ["conflicting-keys"]


@pytest.mark.parametrize(
    "title",
    [
        *("Pads 100 x 100", "Pads 100 mm x 100 mm", "Pads 130x1000", "Scale 1/100", "Scale 1:1000"),
        *("Job 24/1000", "Axis X10", "Box 10, Annex 1.2", "Hall 1E3A", "Project;1000"),
        *("Bearings - level -1", "# Loads x 1000", "Dimensions in mm", ";-;-;-;-;-", ";;;;[kN];"),
        *("Area 10 m²", "Pads up to 200 kN", "Rev. 2 * 02.03.2026"),
    ],
)
def test_an_ordinary_title_is_no_factor(title):
    assert checked(f"{title}\n{HEAD}\n{ROW}").rows[0].utilisation == CORBEL


def test_a_fault_in_a_case_stays_in_its_row():
    schedule = checked(f"{HEAD}\nB1;130;150;15;x2;5\nB2;-;-;-;-;-\n{ROW}")
    assert [row.verdict for row in schedule.rows] == ["error", "error", "pass"]


def test_a_mark_that_is_spelt_like_a_unit_is_still_a_case():
    assert [row.verdict for row in checked(f"{HEAD}\nPA;;;;;\n{ROW}").rows] == [
        "incomplete",
        "pass",
    ]


def test_merged_headings():
    def above(first, last):
        return workbook(lambda _, own: own.merge_range(0, first, 0, last, "Loads x1000"), top=1)

    def over_two_columns(_, sheet):
        sheet.merge_range(0, 6, 0, 7, "rotation_across_b [‰]")
        sheet.write_row(1, 6, [0, 10])

    def over_two_rows(_, sheet):
        sheet.merge_range(0, 6, 1, 6, "rotation_across_b [‰]")
        sheet.write(2, 6, 10)

    assert codes_of(checked, above(3, 5)) == ["ambiguous-column"]
    assert codes_of(checked, above(6, 7)) == ["ambiguous-column"]  # beside the table, a note on it
    assert codes_of(checked, workbook(over_two_columns)) == ["duplicate-key"]
    assert codes_of(checked, workbook(over_two_rows, top=1)) == ["misspelt-column"]


@pytest.mark.parametrize(
    ("head", "units", "cells"),
    [
        ("Fy [kN];f_y [MPa]", "", "20;235"),
        ("Fy kN;Fy [MPa]", "", "20;235"),
        ("Fy;f_y", "kN;MPa", "20;235"),
        ("Fy;f_y", "", "20 kN;235 MPa"),
        ("N [kN];Vy [kN];T_s [°C];f_y [MPa]", "", "20;20;20;235"),
        ("v_yy [kN];Data [kN];f_y [MPa]", "", "20;20;235"),
    ],
)
def test_a_unit_can_show_that_a_column_is_no_input(head, units, cells):
    unit_row = f"{';' * 11}{units}" if units else ""
    text = f"{LAMINATED[0]};{head}\n{unit_row}\n{LAMINATED[1]};{cells}"
    schedule = checked(text, approval="EN-1337-3")
    assert schedule.passed_through == tuple(head.split(";")[:-1])
    assert (schedule.passed, schedule.rows[0].case.inputs["f_y"]) == (True, 235)


def test_a_symbol_with_another_unit_is_named_if_its_input_has_no_column():
    text = f"{LAMINATED[0]};Fy [kN]\n{LAMINATED[1]};20"
    schedule = checked(text, approval="EN-1337-3")
    assert schedule.rows[0].verdict == "incomplete"
    assert "(Fy [kN]) does not fit f_y" in schedule.notes[0]


@pytest.mark.parametrize("heading", ["D [kN]", "Rotation across b [mm]", "g_k (min)", "G K [K N]"])
def test_a_name_with_a_wrong_unit_is_an_error(heading):
    assert codes_of(checked, f"{HEAD};{heading}\n{ROW};1") == ["wrong-dimension"]


def test_one_wrong_unit_does_not_unmake_a_column():
    head = HEAD.replace("F_d [kN]", "Fd")
    rows = [ROW.replace("185", load) for load in ("185 kNm", "185 kN")]
    assert codes(checked("\n".join([head, *rows]))) == [["wrong-dimension"], []]


def test_a_suggestion_has_the_dimension_of_the_heading():
    assert "'G_k'" in refusal(f"{HEAD};G_kk [kN]\n{ROW};1").cause
    assert checked(f"{HEAD};G_kk [mm];T_max [s]\n{ROW};1;1").passed
