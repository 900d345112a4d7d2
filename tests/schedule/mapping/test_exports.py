"""Exports as analysis programs write them. The corbel's pad carries 198.04 kN."""

import pytest

from tests.schedule.schedules import checked
from tests.support import codes_of, problems_of

PAD = {"a": "130 mm", "b": "150 mm", "t": "15 mm", "rotation_across_a": "5.2 ‰"}
BY_NODE = {"set": PAD, "columns": {"F_d": "Fz"}, "group": "Node", "load_case": "Case"}
SIMPLE = "Node,Case,Fz [kN]\n1,ULS1,185\n1,ULS2,120\n2,ULS1,90\n2,ULS2,250\n"
EXPECTED = [("1", "pass", 0.93, "ULS1"), ("2", "fail", 1.26, "ULS2")]


def answers(schedule):
    return [
        (own.label, own.verdict, own.utilisation and round(own.utilisation, 2), own.load_case)
        for own in schedule.supports
    ]


def left_out(schedule):
    return {own.reason: [at + 1 for at in own.rows] for own in schedule.left_out}


def loads(content, **options):
    rows = checked(content, **{"set": PAD, **options}).rows
    return [row.case.inputs["F_d"] / 1000 if row.case else row.problems[0].code for row in rows]


def test_units_below_and_envelopes_with_two_rows():
    schedule = checked(
        """TABLE:  Joint Reactions,,,,,,
Story,Label,Output Case,Case Type,Step Type,FX,FZ
,,,,,kN,kN
Base,1,Modal,LinModEigen,Mode,0,900
Base,1,Env,Combination,Max,0,185
Base,1,Env,Combination,Min,0,20
""",
        **BY_NODE | {"group": "label", "load_case": "Output Case", "where": "Case Type=comb*"},
    )
    assert answers(schedule) == [("1", "pass", 0.93, "Env (row 5)")]
    assert left_out(schedule) == {"Case Type is 'LinModEigen'": [4]}


def test_a_long_preamble_with_markers_and_units_above():
    preamble = "".join(f"Line {n} of the preamble\n" for n in range(15))
    schedule = checked(
        f"""{preamble}START_TABLE Reactions
,,[kN],[kN],[kN]
Node,Case,Fx,Fz,|F|
1,ULS1,-676.3E-6,-185.,185.
1,ULS2,0.,-120.,120.
2,ULS1,0.,-90.,90.
2,ULS2,0.,-250.,250.
END_TABLE
""",
        **BY_NODE | {"columns": {"F_d": "-Fz"}},
    )
    assert answers(schedule) == EXPECTED
    assert left_out(schedule) == {"Titles and footers": [23]}


BLOCKS = """Floor: Roof,,,
Column , Load , Axial , Shear
Line   , Case , kN    , kN
 1     , ULS1 ,  185  , 0
       , ULS2 ,  120  , 0
Total  ,      ,  305  , 0

Floor: First,,,
Column , Load , Axial , Shear
Line   , Case , kN    , kN
 1     , ULS1 ,   90  , 0
       , ULS2 ,  250  , 0
Printed by a program,,,
"""
BY_BLOCK = BY_NODE | {
    "columns": {"F_d": "Axial"},
    "group": ["Block", "Column"],
    "load_case": "Load",
}


def test_blocks_with_titles_two_header_rows_and_blank_keys():
    schedule = checked(BLOCKS, **BY_BLOCK)
    assert answers(schedule) == [
        ("Floor: Roof / 1", "pass", 0.93, "ULS1"),
        ("Floor: First / 1", "fail", 1.26, "ULS2"),
    ]
    assert left_out(schedule) == {
        "Totals": [6],
        "Titles and footers": [8, 13],
        "Repeated headers": [9, 10],
    }


def test_a_support_in_several_blocks_is_one_and_that_is_said():
    schedule = checked(BLOCKS, **BY_BLOCK | {"group": "Column"})
    assert answers(schedule) == [("1", "fail", 1.26, "ULS2 (row 12)")]
    assert "--group Block" in schedule.notes[0]


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [
        ("kN    , kN\n 1     , ULS1 ,   90", "MN    , kN\n 1     , ULS1 ,   90", "duplicate-key"),
        (
            "First,,,\nColumn , Load , Axial , Shear",
            "First,,,\nColumn,Load,Shear,Axial",
            "duplicate-key",
        ),
        ("Floor: First", "Floor: First (loads x 1000)", "ambiguous-column"),
        ("Floor: First", "Floor: First with loads in MN", "conflicting-keys"),
    ],
)
def test_a_later_block_cannot_change_what_the_figures_mean(old, new, code):
    assert set(codes_of(checked, BLOCKS.replace(old, new), **BY_BLOCK)) == {code}


def test_a_key_does_not_run_on_into_the_next_block():
    schedule = checked(BLOCKS.replace(" 1     , ULS1 ,   90", ", ULS1 ,   90"), **BY_BLOCK)
    assert [own.verdict for own in schedule.supports] == ["pass", "error"]


@pytest.mark.parametrize("line", ["3,,", "3,ULS1,", ",Total,999", "3,ULS1,n/a"])
def test_a_line_that_might_be_a_case_is_never_set_aside(line):
    schedule = checked(f"Node,Case,Fz [kN]\n1,ULS1,185\n{line}\n", **BY_NODE)
    assert (schedule.passed, schedule.left_out) == (False, [])


def test_a_case_to_a_column_with_a_dash_for_none():
    sheet = "Bearing,Unit,B1,B2,B3\na,mm,130,130,130\nb,mm,150,150,150\nt,mm,15,15,15\n"
    sheet += "F_d,kN,185,250,x\nrotation_across_a,‰,5.2,5.2,5.2\nrotation_across_b,‰,-,0,-\n"
    rows = checked(sheet).rows
    assert [(row.label, row.verdict) for row in rows] == [
        ("B1", "pass"),
        ("B2", "fail"),
        ("B3", "error"),
    ]
    assert "rotation_across_b = 0 ‰" in rows[0].message
    assert rows[2].message.startswith("Column E, row 5 (F_d)")
    assert str(rows[2].problems[0].place) == "s:5:5"
    assert codes_of(checked, sheet.replace("5.2,5.2,", "5,2,5.2,")) == ["bad-row"]


def test_a_plain_schedule_may_have_units_above_markers_and_a_total():
    sheet = "START_TABLE\n,[mm],[mm],[mm],[kN],[‰]\nMark,a,b,t,F_d,rotation_across_a\n"
    schedule = checked(f"{sheet}B1,130,150,15,185,5.2\nTotal,,,,185,\nEND_TABLE\n")
    assert [(row.label, round(row.utilisation, 2)) for row in schedule.rows] == [("B1", 0.93)]
    assert left_out(schedule) == {"Totals": [5], "Titles and footers": [6]}


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("Fx", 30),
        ("-FY / 2", 20),
        ("sqrt(Fx^2 + Fy^2)", 50),
        ('"Axial force" + 5 kN', 105),
        ("Axial force", 100),
        ("max(Fx, n * Fx)", 60),
    ],
)
def test_a_formula_over_headings(formula, expected):
    export = "Node,Fx [kN],Fy [N],Axial force,n\n1,30,-40000,0.1,2\n"
    units = {"Axial force": "MN", "n": "number"}
    assert loads(export, columns={"F_d": formula}, units=units) == [pytest.approx(expected)]


@pytest.mark.parametrize(
    ("options", "code"),
    [
        ({"columns": {"F_d": "Fx + Mx"}}, "dimension-mismatch"),
        ({"columns": {"F_d": "Mx"}}, "wrong-dimension"),
        ({"columns": {"F_d": "Fq"}}, "no-header"),
        ({"columns": {"F_d": "Fq"}, "group": "Node"}, "unknown-name"),
        ({"columns": {"Fd_": "Fx"}}, "unknown-name"),
        ({"columns": {"F_d": "R"}}, "missing-unit"),
        ({"columns": {"F_d": "Fx", "rotation_across_b": "sqrt(R^2)"}}, "missing-unit"),
        ({"columns": {"F_d": "Fx"}, "units": {"Fx": "N"}}, "conflicting-keys"),
        ({"columns": {"F_d": "K"}}, "ambiguous-column"),
        ({"columns": {"F_d": "Fx", "shape": "-R"}}, "wrong-kind"),
        ({"columns": {"F_d": "Fx"}, "set": {"t": "15"}}, "missing-unit"),
        ({"columns": {"F_d": "Fx"}, "load_case": "Node"}, "conflicting-keys"),
    ],
)
def test_no_unit_sign_or_name_is_guessed(options, code):
    export = "Node,Fx [kN],Mx [kNm],R,K [10³ kN]\n1,30,2,0.005,0.1\n"
    assert codes_of(loads, export, **options) == [code]


def test_a_formula_needs_all_of_its_cells_and_keeps_the_range_of_its_input():
    export = "Node,A [kN],B [kN],C [mm]\n1,1,2,1\n2,1,,1\n3,1,x,1\n4,1,2,-1\n"
    columns = {"F_d": "A + B", "t": "15 * C"}
    pad = {key: own for key, own in PAD.items() if key != "t"}
    found = loads(export, columns=columns, set=pad, ignore=["A", "B"])
    assert found == [3, "bad-cell", "bad-number", "out-of-range"]


def test_a_value_is_not_both_set_and_shown_in_a_column():
    export = "Node,Fz [kN],t [mm]\n1,185,30\n"
    assert codes_of(loads, export, columns={"F_d": "Fz"}) == ["duplicate-key"]
    assert loads(export, columns={"F_d": "Fz"}, ignore="t") == [185]


@pytest.mark.parametrize(
    ("where", "expected"),
    [
        (["Case=ULS1"], [185, 90]),
        (["Case=*1", "Case=u*s*2"], [185, 120, 90, 250]),
        (["Case!=ULS1"], [120, 250]),
        (["Node=1", "Case=ULS2"], [120]),
    ],
)
def test_filters(where, expected):
    assert loads(SIMPLE, **BY_NODE, where=where) == expected


@pytest.mark.parametrize(
    ("where", "cause"),
    [
        (["Case=SLS"], "no row meets 'Case=SLS'"),
        (["Case=ULS1", "Case=USL2"], "no row meets 'Case=USL2'"),
        (["Case!=*"], "no row meets all of"),
        (["Case=ULS3"], "no row for the support '1' or '2'"),
    ],
)
def test_a_filter_that_leaves_nothing_or_loses_a_support_is_an_error(where, cause):
    [problem] = problems_of(checked, f"{SIMPLE}3,ULS3,1\n", **BY_NODE, where=where)
    assert (problem.code, cause in problem.cause) == ("no-rows", True)


def test_no_filter_drops_a_row_whose_cells_are_shifted():
    found = loads(f"{SIMPLE}2,5,ULS1,999\n", **BY_NODE, where="Case=ULS*")
    assert found[-1] == "bad-row"


MOVES = "Joint,Combo,Ry\n2,ULS2,5.2\n2,ULS1,1\n1,ULS1,5.2\n1,ULS2,2\n"
JOINED = BY_NODE | {
    "set": {"a": "130 mm", "b": "150 mm", "t": "15 mm"},
    "columns": {"F_d": "Fz", "rotation_across_a": "Ry"},
    "units": {"Ry": "mrad"},
    "on": ["Node=Joint", "Case=Combo"],
}


def test_a_join_pairs_rows_by_their_keys_and_not_their_order():
    schedule = checked(SIMPLE, **JOINED, joined={"moves.csv": MOVES})
    rotations = [row.case.inputs["rotation_across_a"] for row in schedule.rows]
    assert rotations == pytest.approx([0.0052, 0.002, 0.001, 0.0052])
    assert "rotation_across_a is column C (Ry) of moves.csv in mrad as stated" in schedule.mapping


def test_sizes_are_joined_by_the_heading_that_both_have():
    sizes = (
        "Node;a [mm];b [mm];t [mm];approval\n2;130;150;15;Z-16.32-482\n1;130;150;15;Z-16.32-482\n"
    )
    options = BY_NODE | {"set": {"rotation_across_a": "5.2 ‰"}, "approval": None}
    assert answers(checked(SIMPLE, **options, joined={"sizes.csv": sizes})) == EXPECTED


@pytest.mark.parametrize(
    ("moves", "changes", "code"),
    [
        (MOVES.replace("1,ULS2,2\n", ""), {}, "unmatched-key"),
        (f"{MOVES}9,ULS1,1\n", {}, "unmatched-key"),
        (f"{MOVES}1,ULS1,9\n", {}, "duplicate-key"),
        (MOVES, {"on": "Node=Joint"}, "duplicate-key"),
        (MOVES, {"on": []}, "unmatched-key"),
        (MOVES, {"on": "Node=Knot"}, "unknown-name"),
    ],
)
def test_every_key_needs_exactly_one_partner(moves, changes, code):
    assert codes_of(checked, SIMPLE, **JOINED | changes, joined={"moves.csv": moves}) == [code]


def test_spare_rows_are_named_and_a_fault_is_placed_in_its_own_file():
    moves = f"{MOVES}9,ULS1,1\n".replace("2,ULS1,1", "2,ULS1,x")
    schedule = checked(SIMPLE, **JOINED, spare_rows=True, joined={"moves.csv": moves})
    assert left_out(schedule) == {"Not needed by any row": [6]}
    assert schedule.rows[2].message.startswith("Row 3 of moves.csv, column C (Ry)")


@pytest.mark.parametrize("formula", ["P + 1.5 N", "P + 1.5N", "P + 15e-1 N", "2 N", "P * pi"])
def test_a_heading_in_a_formula_is_not_taken_for_a_unit_or_a_constant(formula):
    export = "Node,P [kN],N [kN],pi\n1,100,500,9\n"
    assert codes_of(loads, export, columns={"F_d": formula}) == ["ambiguous-column"]
    assert loads(
        export, columns={"F_d": 'P + 1.5 * N + 2000 [N] * "pi"'}, units={"pi": "number"}
    ) == [868]


def test_the_extremes_that_a_program_repeats_below_its_table():
    schedule = checked(f"{SIMPLE}Maxima\n2,ULS2,250\nMinima\n2,ULS1,90\n", **BY_NODE)
    assert [own[:3] for own in answers(schedule)] == [own[:3] for own in EXPECTED]
    assert left_out(schedule) == {"Titles and footers": [6, 8]}


@pytest.mark.parametrize(
    "export",
    [
        "Node,Fz,,Fx\n,min,max,max\n,kN,kN,kN\n1,100,900,1\n2,100,800,1\n",
        "Node,,,1,2\nFz,min,kN,100,100\n,max,kN,900,800\nFx,max,kN,1,1\n",
    ],
)
def test_a_heading_over_min_and_max_is_neither_of_them(export):
    assert codes_of(loads, export, columns={"F_d": "Fz"}, group="Node") == ["ambiguous-column"]
    assert loads(export, columns={"F_d": "Fz max"}, group="Node") == [900, 800]


def test_a_heading_over_two_columns_does_not_mean_the_first():
    export = "Node,Fz [kN],\n,dead,total\n1,100,900\n2,100,800\n"
    assert codes_of(loads, export, columns={"F_d": "Fz"}, group="Node") == ["ambiguous-column"]
    assert codes_of(loads, export.replace("Fz", "F_d"), group="Node") == ["ambiguous-column"]


def test_a_heading_with_none_below_it_stays_in_its_column():
    assert loads("Node,,Fx [kN],Fz [kN]\n,Case,Shear,Axial\n1,U,0,9\n2,U,0,8\n", **BY_NODE) == [
        9,
        8,
    ]


def test_a_column_without_a_heading_goes_by_its_letter():
    export = "Node,,Forces,\nNo.,,PX [kN],PZ [kN]\n1,CO1,0,185\n,LC1,0,900\n"
    options = {"columns": {"F_d": "PZ"}, "load_case": "column B", "where": "column B=CO*"}
    assert answers(checked(export, **BY_NODE | options)) == [("1", "pass", 0.93, "CO1")]


@pytest.mark.parametrize("marks", ["ABCD", "AABB"])
def test_lettered_supports_do_not_turn_the_table(marks):
    export = "Node,Fz [kN]\n" + "".join(f"{mark},100\n" for mark in marks)
    assert loads(export, columns={"F_d": "Fz"}) == [100] * 4


def test_a_case_to_a_column_is_named_by_its_mark_and_not_by_the_title():
    export = "Bearing schedule,,\nMark,B1,B2\nN [kN],185,90\nR [mrad],1,2\n"
    options = {"columns": {"F_d": "N", "rotation_across_b": "R"}, "set": PAD}
    assert [row.label for row in checked(export, **options).rows] == ["B1", "B2"]
