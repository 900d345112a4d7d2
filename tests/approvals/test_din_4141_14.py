"""DIN 4141-14 against GUMBA's printed catalogue, and against figures worked out from its rules."""

import csv
import math
from pathlib import Path

import pytest

import clausewise
from tests.support import EXAMPLES

APPROVAL = clausewise.load("DIN-4141-14", date="2006-06-01")
TYPICAL = {
    "a": "200 mm",
    "b": "300 mm",
    "n": 4,
    "bearing_type": "1",
    "F_k": "600 kN",
    "F_k_min": "300 kN",
    "v_x": "20 mm",
    "rotation_across_a": "5 ‰",
}
# The printed columns of each type: displacement, height, elastomer thickness.
COLUMNS = {
    "1": ("v_1", "height_1", "T_1"),
    "2": ("v_2_5", "height_2", "T_2_5"),
    "5": ("v_2_5", "height_5", "T_2_5"),
    "1/2": ("v_half", "height_half", "T_half"),
}
# Sizes whose label is lost or misprinted, by their load.
RELABELLED = {"3.60": "Ø550", "5.00": "Ø650", "6.60": "Ø750", "8.50": "Ø850", "9.50": "Ø900"}


def read(name):
    path = Path(__file__).parent / "data" / f"din_4141_14_{name}.csv"
    return list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))


LAYERS, MISPRINTS = read("layers"), read("misprints")
SIZES = {RELABELLED.get(size["load"], size["label"]): size for size in read("sizes")}
each_size = pytest.mark.parametrize("label", SIZES)


def verify(readings=None, **changes):
    inputs = {name: value for name, value in (TYPICAL | changes).items() if value is not None}
    return APPROVAL.verify(inputs, readings=readings)


def plan(label):
    if label.startswith("Ø"):
        return {"shape": "round", "a": None, "b": None, "D": f"{label[1:]} mm"}
    a, b = label.split("x")
    return {"a": f"{a} mm", "b": f"{b} mm"}


def rows_of(label):
    return {int(row["n"]): row for row in LAYERS if row["block"] == SIZES[label]["block"]}


def failed(result):
    return {name for name, check in result.checks.items() if check.status == "fail"}


def test_the_data_holds_the_whole_catalogue():
    assert (len(SIZES), len(LAYERS), len(MISPRINTS)) == (31, 148, 14)
    assert {row["block"] for row in LAYERS} == {size["block"] for size in SIZES.values()}


@each_size
def test_the_misprints_are_the_only_differences_from_the_printed_cells(label):
    differences = {}
    for n, row in rows_of(label).items():
        for bearing_type, (displacement, height, thickness) in COLUMNS.items():
            if not row[height]:
                continue
            result = verify(**plan(label), n=n, bearing_type=bearing_type)
            assert result.verdict in ("pass", "fail")
            rotation = "rotation_round" if "Ø" in label else "rotation_rectangular"
            for name, column, rounding in (
                ("v_perm", displacement, 0.5),
                ("height", height, 0),
                ("T", thickness, 0),
                ("max_rotation_across_a", rotation, 0.5),
            ):
                found = result.values[name].value
                if abs(found - float(row[column])) > rounding + 1e-9:
                    differences[n, column] = (row[column], round(found, 3))
    assert differences == {
        (int(cell["n"]), cell["column"]): (cell["printed"], float(cell["by_rule"]))
        for cell in MISPRINTS
        if cell["block"] == SIZES[label]["block"]
    }


@each_size
def test_the_printed_option_gives_every_printed_displacement(label):
    readings = {"displacement_limit": "printed", "between_sizes": "formula"}
    for n, row in rows_of(label).items():
        for bearing_type, (displacement, _, _) in COLUMNS.items():
            if row[displacement]:
                result = verify(readings, **plan(label), n=n, bearing_type=bearing_type)
                assert result.values["v_perm"].value == int(row[displacement]), (n, bearing_type)


@each_size
def test_blank_cells_and_unprinted_layer_counts_are_out_of_scope(label):
    rows = rows_of(label)
    for bearing_type, (_, height, _) in COLUMNS.items():
        for n in range(1, max(rows) + 2):
            if n not in rows or not rows[n][height]:
                result = verify(**plan(label), n=n, bearing_type=bearing_type)
                assert result.verdict == "out_of_scope", (n, bearing_type)


@each_size
def test_the_load_is_the_lower_of_the_printed_one_and_pressure_times_area(label):
    if "Ø" in label:
        area = math.pi * int(label[1:]) ** 2 / 4
    else:
        area = math.prod(map(int, label.split("x")))
    pressure = 10 if area < 50_000 else 12.5 if area < 120_000 else 15
    printed = float(SIZES[label]["load"]) * 1000
    values = verify(**plan(label)).values
    assert values["F_listed"].value == pytest.approx(printed)
    assert values["F_perm"].value == pytest.approx(min(printed, pressure * area / 1000))


def test_the_documented_case_passes_with_the_figures_of_the_formulas():
    result = clausewise.verify(EXAMPLES / "bridge-bearing-2006.yaml")
    moment = 200**5 * 300 * 0.005 / (50 * 8**3 * 4)
    modulus = 3 * (200 / 8) ** 2 * 0.196
    expected = {
        "V_R": 20 * 200 * 300 / 37 / 1000,
        "M": moment / 1e6,
        "e": moment / 300_000,
        "E_i": modulus,
        "f": 10 / modulus * 37,
    }
    assert result.verdict == "pass"
    assert {name: result.values[name].value for name in expected} == pytest.approx(expected)


@pytest.mark.parametrize(
    ("check", "changes"),
    [
        ("load", {"F_k": "751 kN"}),
        ("load", {"F_k": None, "G_k": "400 kN", "Q_k": "351 kN"}),
        ("load", plan("Ø250") | {"F_k": "491 kN"}),
        ("displacement", {"v_x": "-26 mm"}),
        ("displacement", {"v_y": "17 mm"}),
        ("rotation", {"rotation_across_a": "-12.1 ‰", "F_k_min": "400 kN"}),
        (
            "rotation",
            plan("250x400")
            | {"n": 5, "rotation_across_a": "13 ‰", "F_k": "1200 kN", "F_k_min": "1000 kN"},
        ),
        ("rotation", plan("Ø200") | {"F_k": "300 kN", "rotation_across_b": "15.3 ‰"}),
        ("closed_joint", {"bearing_type": "2", "F_k_min": "140 kN"}),
        ("slip", {"F_k_min": "179 kN"}),
    ],
)
def test_each_design_check_fails_alone(check, changes):
    result = verify(**changes)
    assert (result.verdict, failed(result)) == ("fail", {check})


@pytest.mark.parametrize(
    "changes",
    [
        plan("200x350"),
        plan("300x200"),
        plan("Ø150"),
        {"rotation_across_b": "0.1 ‰"},
        {"F_k": "-10 kN"},
        {"bearing_type": "2", "F_k_min": "-1 kN", "rotation_across_a": "0 ‰"},
        {"F_k": None, "G_k": "900 kN", "Q_k": "-300 kN"},
    ],
)
def test_what_the_catalogue_does_not_cover_is_out_of_scope(changes):
    assert verify(**changes).verdict == "out_of_scope"


@pytest.mark.parametrize("name", TYPICAL)
def test_a_missing_input_leaves_the_case_incomplete(name):
    result = verify(**{name: None})
    assert result.verdict == "incomplete"
    assert name in str(result.to_dict()["missing"])


def test_half_of_the_load_is_not_taken_for_the_whole():
    assert verify(F_k=None, G_k="400 kN").verdict == "incomplete"


def test_a_size_on_a_class_boundary_keeps_its_class_in_other_units():
    values = verify(a="0.3 m", b="40 cm").values
    assert (values["sigma_perm"].value, values["sigma_required"].value) == pytest.approx((15, 3))


def test_the_standard_gives_way_to_its_successor_in_2007():
    case = {"approval": "DIN-4141-14", "inputs": TYPICAL}
    assert clausewise.verify(case | {"date": "2006-12-31"}).verdict == "pass"
    late = clausewise.verify(case | {"date": "2007-01-01"})
    assert late.verdict == "not_in_force"
    assert "EN-1337-3" in str(late.to_dict())


@pytest.mark.parametrize(
    ("date", "verdict"), [("1984-12-31", "not_in_force"), ("1985-01-01", "pass")]
)
def test_the_edition_is_of_1985(date, verdict):
    case = {"approval": "DIN-4141-14", "date": date, "inputs": TYPICAL}
    assert clausewise.verify(case).verdict == verdict


@pytest.mark.parametrize(("across_a", "across_b"), [(2, 0), (0, 2), (0, -2), (-1.5, 0.5)])
def test_a_square_rotates_about_either_axis(across_a, across_b):
    result = verify(
        **plan("800x800"),
        F_k="8000 kN",
        F_k_min="6000 kN",
        rotation_across_a=f"{across_a} ‰",
        rotation_across_b=f"{across_b} ‰",
    )
    assert result.verdict == "pass"
    assert result.checks["rotation"].utilisation == pytest.approx(2 / 8)
    assert result.values["M"].value == pytest.approx(800**6 * 0.002 / (50 * 18**3 * 4) / 1e6)
