"""Rows that look like something else. The corbel's pad carries 198.04 kN, so 900 kN fails."""

import pytest

from clausewise.schedule.outputs.formats import schedule_bytes
from clausewise.schedule.outputs.summary import caveat_lines
from clausewise.schedule.recipe import recipe_of
from tests.schedule.mapping.test_exports import BY_NODE, PAD, SIMPLE, answers, left_out, loads
from tests.schedule.schedules import HEAD, ROW, checked, codes
from tests.support import codes_of, problems_of


@pytest.mark.parametrize(
    "first",
    ["C1,ULS1,1 kN,900 kN", "A,B,1 kN,900 kN", "N,U,n/a,failed", "N,U,NaN,Inf", "C1,X,see,note"],
)
def test_a_first_case_without_plain_figures_is_no_second_header(first):
    schedule = checked(f"Node,Case,Fx [kN],Fz [kN]\n{first}\nC2,ULS1,1,100\n", **BY_NODE)
    assert (len(schedule.rows), schedule.passed) == (2, False)


def test_a_second_row_of_headings_is_named():
    export = "Node,Case,Fx [kN],Fz [kN]\nName,Name,Shear,Axial\nC2,ULS1,1,100\n"
    assert "The header is rows 1-2." in checked(export, **BY_NODE).notes


def test_a_case_that_is_called_like_a_total_is_checked():
    assert not checked(f"{HEAD}\n{ROW}\nSum A;130;150;15;900;5,2\n").passed
    assert not checked(f"{HEAD}\n{ROW}\nTotal;130;150;15;900;5,2\n").passed
    assert loads("Case,Node,Fz [kN]\nULS1,1,100\nTotal ULS,1,900\n", **BY_NODE) == [100, 900]
    assert loads("Case,Node,Fz [kN]\nULS1,1,100\nTotal,1,100\n", **BY_NODE) == [100, 100]


def test_totals_of_a_run_and_of_all_rows_are_left_out():
    export = "Node,Case,Fz [kN]\n1,U,10\n2,U,20\nSum north,,30\n3,U,5\nSum south,,5\nSum all,,35\n"
    assert left_out(checked(export, **BY_NODE)) == {"Totals": [4, 6, 7]}
    assert left_out(checked(export.replace("35", "900"), **BY_NODE)) == {"Totals": [4, 6]}


def test_a_mark_with_no_figures_in_a_plain_schedule_is_a_case():
    schedule = checked(f"{HEAD}\n{ROW}\nCorbel north;;;;;\n\nPrinted by a program;;;;;\n")
    assert [row.verdict for row in schedule.rows] == ["pass", "incomplete"]
    assert left_out(schedule) == {"Titles and footers": [5]}


def test_a_key_holds_on_while_the_cells_to_its_left_stay_the_same():
    export = "Node,Case,Step,Fz [kN]\n1,ULS1,Max,100\n1,,Min,900\n1,SLS,Max,5\n1,,Min,6\n"
    assert loads(export, **BY_NODE, where="Case=ULS*") == [100, 900]


def test_a_filter_does_not_decide_on_a_blank():
    export = "Node,Case,Step,Fz [kN]\n1,Modal,,7\n1,Env,Max,100\n1,ULS2,,900\n"
    where = ["Step=Max", "Case!=Modal"]
    [problem] = problems_of(checked, export, **BY_NODE, where=where)
    assert (problem.code, problem.place.line) == ("missing-key", 4)
    assert loads(export, **BY_NODE, where=[*where, "Step="]) == [100, 900]
    assert loads(export, **BY_NODE, where=[*where, "Step!="]) == [100]


def test_a_line_of_one_cell_can_be_filtered_out():
    export = f"{SIMPLE}Peaks\n2,ULS2,250\n"
    assert loads(export, **BY_NODE, where=["Node!=Peaks"]) == [185, 120, 90, 250, 250]


FLOORS = (
    "Floor: Roof,,\nNode,Case,Fz [kN]\n1,U1,100\n{}Note: x,,\n1,U2,900\nFloor: First,,\n1,U1,5\n"
)


@pytest.mark.parametrize("gap", ["", "\n"])
def test_a_remark_within_a_block_takes_no_row_away_from_it(gap):
    assert loads(FLOORS.format(gap), **BY_NODE, where="Block=Floor: Roof") == [100, 900]


def test_a_remark_does_not_split_a_support():
    found = answers(checked(FLOORS.format(""), **BY_NODE | {"group": ["Block", "Node"]}))
    assert [own[:2] for own in found] == [("Floor: Roof / 1", "fail"), ("Floor: First / 1", "pass")]


def test_a_join_without_stated_keys_does_not_mix_load_cases():
    options = {"set": {"a": "130 mm", "b": "150 mm", "t": "15 mm"}, "group": "Node"}
    options |= {"columns": {"F_d": "Fz", "rotation_across_a": "Ry"}}
    options |= {"joined": {"r.csv": "Node,Case,Ry [mrad]\n1,SLS,1\n2,SLS,1\n"}}
    assert codes_of(checked, SIMPLE, **options) == ["unmatched-key"]
    assert len(checked(SIMPLE, **options, on="Node").rows) == 4


def test_a_unit_above_does_not_run_on_into_the_next_column():
    export = ",,Horizontal [N],,Other\nNode,Case,Fx,Fz,R\n1,U,5,900,1\n"
    assert codes_of(checked, export, **BY_NODE) == ["missing-unit"]


@pytest.mark.parametrize("heading", ["Fz kN", "Fz/kN", "Fz in kN"])
def test_a_unit_without_brackets(heading):
    export = f"Node,Case,{heading}\n1,U,900\n"
    assert loads(export, **BY_NODE) == [900]
    assert codes_of(checked, export, **BY_NODE, units={"Fz": "N"}) == ["conflicting-keys"]


@pytest.mark.parametrize("heading", ["Fz 1000 kN", "Fz/1000 kN", "Fz thousand kN", "Fz min"])
def test_what_may_be_no_unit_is_not_taken_for_one(heading):
    export = f"Node,Case,{heading}\n1,U,0.9\n"
    assert codes_of(loads, export, columns={"F_d": heading})


@pytest.mark.parametrize(("second", "expected"), [("0.13 m", []), ("260 mm", ["conflicting-keys"])])
def test_the_rows_of_a_support_have_one_size(second, expected):
    export = f"Node,Case,Fz [kN],a\n1,U1,100,130 mm\n1,U2,150,{second}\n"
    pad = {name: own for name, own in PAD.items() if name != "a"}
    assert codes(checked(export, **BY_NODE | {"set": pad})) == [[], expected]


@pytest.mark.parametrize(
    "export", ["Node,P [kN],Q [kN]\n1,30,-\n2,30,5\n", "Node,1,2\nP [kN],30,30\nQ [kN],-,5\n"]
)
def test_a_dash_is_zero_only_where_that_is_stated(export):
    assert loads(export, columns={"F_d": "P + Q"})[0] in ("bad-cell", "bad-number")
    assert loads(export, columns={"F_d": "P + Q"}, dash_is_zero=True) == [30, 35]


def test_a_case_to_a_column_with_a_heading_typed_in_full():
    export = "Bearing,B1,B2\nN [kN],185,900\nV [kN],1,2\n"
    assert loads(export, columns={"F_d": "N [kN]"}, group="Bearing") == [185, 900]


def test_a_heading_that_is_no_name_is_to_be_quoted_in_a_formula():
    export = "Node,PZ' [kN]\n1,-30\n"
    [problem] = problems_of(loads, export, columns={"F_d": "-PZ'"}, group="Node")
    assert """"PZ'".""" in problem.remedy
    assert loads(export, columns={"F_d": '-"PZ\'"'}, group="Node") == [30]


@pytest.mark.parametrize(
    ("further", "expected"),
    [
        ("Node=1", ("Case=ULS*", "Case!=ULS9", "Node=1")),
        ("case=ULS1", ("Case!=ULS9", "case=ULS1")),
        ("Case=", ("Case=ULS*", "Case!=ULS9", "Case=")),
    ],
)
def test_a_further_filter_keeps_those_of_the_layout(further, expected):
    assert recipe_of({"where": ["Case=ULS*", "Case!=ULS9"]}, {"where": further}).where == expected


def test_a_first_mark_that_reads_like_a_unit_is_a_case():
    found = answers(checked("Node,Case,Fz [kN]\nA1,,\nA2,U,100\n", **BY_NODE))
    assert [own[:2] for own in found] == [("A1", "incomplete"), ("A2", "pass")]


@pytest.mark.parametrize(
    "second", ["Node,Case,Fz [kN],Note\n2,U,100,x", "Node,Case,X,Fz [kN]\n2,U,x,100"]
)
def test_a_wider_header_further_down_hides_no_table_above_it(second):
    [problem] = problems_of(checked, f"Node,Case,Fz [kN]\n1,U,900\n\n{second}\n", **BY_NODE)
    assert (problem.code, problem.place.line) == ("duplicate-key", 1)


def test_sums_of_loads_may_stand_above_the_table():
    assert loads(f"Case,Fz [kN]\nULS1,275\n\n{SIMPLE}", **BY_NODE) == [185, 120, 90, 250]


@pytest.mark.parametrize(
    "first", ["North,Wind,1 kN,900 kN", "North,Wind,ca. 5,ca. 900", "N,W,tbc,high"]
)
def test_a_first_case_is_no_header_though_its_first_cell_is_blank(first):
    export = f"Id,Node,Case,Fx [kN],Fz [kN]\n,{first}\n,South,Dead,1,100\n"
    schedule = checked(export, **BY_NODE)
    assert (len(schedule.rows), schedule.passed) == (2, False)


@pytest.mark.parametrize("row", ["End_A,U,", "END_A,,>900", "End of span,,failed", "End_A,,"])
def test_a_support_that_is_called_like_a_marker_is_checked(row):
    schedule = checked(f"Node,Case,Fz [kN]\n1,U,100\n{row}\n", **BY_NODE)
    assert (len(schedule.rows), schedule.passed) == (2, False)


@pytest.mark.parametrize("rule", ["-,-,-", "----,----,-------"])
@pytest.mark.parametrize("is_zero", [False, True])
def test_a_line_across_the_table_is_no_support(rule, is_zero):
    export = f"Node,Case,Fz [kN]\n{rule}\n1,U,100\n"
    assert loads(export, **BY_NODE, dash_is_zero=is_zero) == [100]


def test_a_dash_in_a_repeated_row_of_units_is_no_zero():
    export = "Node,Case,Fz,k\n,,kN,-\n1,U,100,2\n" * 2
    assert loads(
        export,
        **BY_NODE | {"columns": {"F_d": "Fz * k"}, "units": {"k": "number"}},
        dash_is_zero=True,
    ) == [
        200,
        200,
    ]


@pytest.mark.parametrize("title", ["Page 2", "ULS (continued)", "Tower project - page 2 of 3"])
def test_a_block_runs_on_over_a_page(title):
    head = "Node,Case,Fz [kN]"
    export = f"ULS,,\n{head}\n1,U1,100\n{title},,\n{head}\n1,U2,900\nSLS,,\n{head}\n1,S,5\n"
    assert loads(export, **BY_NODE, where="Block=ULS") == [100, 900]


def test_a_remark_that_starts_like_the_title_takes_no_row_away():
    export = (
        "Load case ULS,,\nNode,Case,Fz [kN]\n1,U1,100\nLoad includes snow drift,,\n1,U2,900\n"
        "Load case SLS,,\n1,S,5\n"
    )
    assert loads(export, **BY_NODE, where="Block=*ULS") == [100, 900]


@pytest.mark.parametrize("first", ["round,,,200", "strip,100,1000,"])
def test_the_rows_of_a_support_have_one_shape(first):
    export = f"Node,Case,Fz [kN],shape,a [mm],b [mm],D [mm]\n1,U1,50,{first}\n1,U2,50,,100,1000,\n"
    fixed = {"t": "15 mm", "rotation_across_a": "1 ‰"}
    assert codes(checked(export, **BY_NODE | {"set": fixed})) == [[], ["conflicting-keys"]]


def test_a_support_with_two_sizes_counts_towards_neither_total_nor_types():
    """Support 2 takes 100 mm × 100 mm × 10 mm, the least with b >= a."""
    export = "Node,Case,Fz [kN],a [mm]\n1,U1,10,200\n1,U2,10,100\n2,U1,10,100\n"
    schedule = checked(export, **BY_NODE | {"set": {"rotation_across_a": "1 ‰"}}, types=1)
    assert [own.verdict for own in schedule.supports] == ["error", "pass"]
    assert schedule.sized.total == pytest.approx(100)


@pytest.mark.parametrize("format", ["csv", "xlsx"])
def test_a_total_is_still_one_when_the_checked_file_is_checked_again(format):
    first = checked(f"{HEAD}\n{ROW}\n{ROW}\nTotal;;;;370;\nSum A;130;150;15;900;5,2\n")
    again = checked(schedule_bytes(first, format))
    assert left_out(again) == left_out(first) == {"Totals": [4]}
    assert [row.verdict for row in again.rows] == ["pass", "pass", "fail"]


def test_a_flag_on_one_row_does_not_drop_the_rows_below_it():
    export = "Skip,Node,Case,Fz [kN]\n,1,U1,100\nx,1,U2,5\n,1,U3,900\n"
    assert loads(export, **BY_NODE, where="Skip!=x") == [100, 900]


def test_a_blank_is_no_ditto_in_a_column_that_repeats_its_texts():
    export = "Node,Type,Case,Fz [kN]\n1,ULS,U1,100\n1,,U2,7\n1,SLS,S1,5\n1,SLS,S2,5\n1,,U3,900\n"
    [problem] = problems_of(checked, export, **BY_NODE, where="Type=ULS")
    assert (problem.code, problem.place.line) == ("missing-key", 6)
    assert loads(export, **BY_NODE, where=["Type=ULS", "Type="]) == [100, 7, 900]
    assert loads(export, **BY_NODE, where=["Type=ULS", "Type!="]) == [100, 7]


def test_a_title_that_may_be_a_case_keeps_the_rows_below_it():
    export = (
        "Combination: ULS 1,,\nNode,Case,Fz [kN]\n1,U,100\nCombination: SLS 1,,\n1,S,50\n"
        "ULS 2,with wind,\n1,W,900\n"
    )
    rows = checked(export, set=PAD, columns={"F_d": "Fz"}, where="Block=*ULS*").rows
    assert [row.verdict for row in rows] == ["pass", "incomplete", "fail"]


def test_a_table_of_nothing_but_a_total_has_no_case():
    [problem] = problems_of(checked, "Node,Case,Fz [kN]\nTotal,,5\n", **BY_NODE)
    assert problem.cause == "no row below the header is a case"


@pytest.mark.parametrize("group", [(), "Node"])
@pytest.mark.parametrize(
    "second", ["Node,Case,Fx,Fz [MN]", ",Combo,Px,Pz [MN]", "Joint,Combo,Fz,Fx", "No,LC,H,V MN"]
)
def test_a_filter_hides_no_second_header(second, group):
    export = f"Node,Case,Fx [kN],Fz [kN]\n1,ULS1,0,100\n\n{second}\n2,ULS1,900,0.9\n"
    options = {"columns": {"F_d": "Fz"}, "where": "Case=ULS*", "group": group}
    [problem] = problems_of(loads, export, **options)
    assert (problem.code, problem.place.line) == ("duplicate-key", 4)


def test_a_header_that_was_sorted_down_hides_no_case_above_it():
    export = "A1,ULS1,900\nNode,Case,Fz [kN]\nP1,ULS1,100\n"
    [problem] = problems_of(checked, export, **BY_NODE)
    assert (problem.code, problem.place.line) == ("bad-row", 1)
    assert loads(export, **BY_NODE, ignore="A1") == [100]
    for harmless in ("1,2,3", "Job:,Tower,2026"):
        assert loads(export.replace("A1,ULS1,900", harmless), **BY_NODE) == [100]


@pytest.mark.parametrize(
    ("title", "code"),
    [
        ("Loads x 1000,,", "ambiguous-column"),
        ("All loads in MN,,", "conflicting-keys"),
        (',"Units: MN, m",', "conflicting-keys"),
    ],
)
def test_a_title_cannot_change_the_figures_of_a_case_to_a_column(title, code):
    table = "Node,B1,B2\nFz [kN],0.9,0.1\nFx [MN],-,-\n"
    options = {"columns": {"F_d": "Fz"}, "group": "Node"}
    for export, line in ((f"{title}\n{table}", 1), (f"{table}{title}\n", 4)):
        [problem] = problems_of(loads, export, **options)
        assert (problem.code, problem.place.line) == (code, line)
    assert loads(f"Level 2,,\n{table}", **options) == [0.9, 0.1]


def test_blocks_that_are_load_cases_need_not_be_told_apart():
    schedule = checked(FLOORS.format(""), **BY_NODE | {"load_case": "Block"})
    assert not any("--group Block" in note for note in schedule.notes)


@pytest.mark.parametrize("select", [False, True])
@pytest.mark.parametrize(
    ("heading", "cell", "usual"),
    [("holes", "d=40 mm; x=65 mm; y=75 mm", "none"), ("dynamic_load", "yes", "no")],
)
def test_what_only_the_first_row_of_a_support_gives_is_not_taken_for_none(
    heading, cell, usual, select
):
    def second_row(first, second):
        export = f"Node,Case,Fz [kN],{heading}\n1,U1,50,{first}\n,U2,190,{second}\n"
        return codes(checked(export, **BY_NODE, select=select))[1]

    assert second_row(cell, "") == ["conflicting-keys"]
    assert second_row(cell, usual) == second_row(usual, "") == []


def test_an_envelope_of_several_figures_has_a_caution_beside_its_verdict():
    """195 kN may well occur with the 20 mrad, and the pad then fails."""
    export = "Node,Case,Step,Fz [kN],Ry [mrad]\n1,U,,5,2\n1,Env,Max,195,1\n1,Env,Min,20,-20\n"
    options = BY_NODE | {"columns": {"F_d": "Fz", "rotation_across_a": "Ry"}}
    options["set"] = {name: PAD[name] for name in "abt"}
    schedule = checked(export, **options)
    [caution] = caveat_lines(schedule)
    assert caution.startswith("Max and Min rows")
    assert caution.endswith("(rows 3-4).")
    assert ["Max and Min rows" in row.message for row in schedule.rows] == [False, True, True]
    assert caveat_lines(checked(export.replace("-20", "1"), **options)) == []
