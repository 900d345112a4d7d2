"""Each limit and table boundary of ESZ type 100: just inside, on it and just outside."""

from math import pi, sqrt

import pytest

from tests.approvals.z_16_32_482_reference import APPROVAL, TABLE_1, table_1, typed

STEP = 0.001
in_mm_and_m = pytest.mark.parametrize("length", ["mm", "m"])


def pad(a=200, b=300, t=15, **others):
    return {"a": a, "b": b, "t": t, "F_d": 1, "rotation_across_a": 0, **others}


def disc(D, t, **others):
    return {"shape": "round", "D": D, "t": t, "F_d": 1, "rotation_across_a": 0, **others}


# The check, and the case that lies `over` beyond its limit.
SCOPE = [
    ("side_order", lambda over: pad(a=300 + over)),
    ("thickness_min", lambda over: pad(t=10 - over)),
    ("thickness_max", lambda over: pad(t=30 + over)),
    ("not_too_thick", lambda over: pad(a=71, t=14.2 + over)),
    ("not_too_thick", lambda over: disc(102, 20.4 + over)),
    ("not_too_thin", lambda over: pad(306, 400, 10.2 - over)),
    ("not_too_thin", lambda over: disc(306, 10.2 - over)),
    ("point_side_a", lambda over: pad(a=70 - over, t=10)),
    ("strip_side_a", lambda over: pad(a=50 - over, t=10, shape="strip")),
    ("strip_side_b", lambda over: pad(60, 100 - over, 10, shape="strip")),
    ("round_radius", lambda over: disc(80 - over, 10)),
    ("hole_diameter", lambda over: pad(holes=[(50 + over, 100, 150)])),
    ("hole_area", lambda over: pad(100, 100, 10, holes=[(sqrt(4000 / pi) + over, 50, 50)])),
    ("hole_area", lambda over: disc(150, 10, holes=[(150 * sqrt(0.1) + over, 0, 0)])),
    ("hole_edge", lambda over: pad(holes=[(20.4, 25.2 - over, 150)])),
    ("hole_edge", lambda over: pad(holes=[(20.4, 174.8 + over, 150)])),
    ("hole_edge", lambda over: pad(holes=[(20.4, 100, 25.2 - over)])),
    ("hole_edge", lambda over: pad(holes=[(20, 100, 100), (20.4, 100, 274.8 + over)])),
    ("hole_edge", lambda over: disc(200, 15, holes=[(20, -45, 60 + over)])),
    ("hole_spacing", lambda over: pad(holes=[(10, 50, 50), (25, 80, 90 - over)])),
    ("no_uplift", lambda over: pad(F_d=0 - over)),
    ("allowance_min", lambda over: pad(rotation_allowance=10 - over)),
    ("cold", lambda over: pad(temperature_min=f"{-25 - over:.4f} °C")),
    ("heat", lambda over: pad(temperature_max=f"{50 + over:.4f} °C")),
    ("short_heat", lambda over: pad(temperature_short_term=f"{70 + over:.4f} °C")),
]
# With steel contact and a = 125 mm, the allowance is 12.5 ‰.
ROTATION = [
    ("rotation_a", "tables", lambda over: pad(125, contact="steel", rotation_across_a=27.5 + over)),
    (
        "rotation_a",
        "formula",
        lambda over: pad(125, contact="steel", rotation_across_a=35.5 + over),
    ),
    (
        "rotation_a",
        "tables",
        lambda over: pad(125, t=10, contact="steel", rotation_across_a=-23.5 - over),
    ),
    ("rotation_b", "tables", lambda over: pad(125, contact="steel", rotation_across_b=10 + over)),
    (
        "rotation_resultant",  # 18 and 24 ‰ with 14 ‰ shared are 24 and 32 ‰
        "tables",
        lambda over: pad(
            200, 200, 20, rotation_across_a=18, rotation_across_b=24 + over, rotation_allowance=14
        ),
    ),
]


@in_mm_and_m
@pytest.mark.parametrize(("check", "case"), SCOPE, ids=[check for check, _ in SCOPE])
def test_a_scope_limit_includes_its_boundary(check, case, length):
    inside, on, outside = (APPROVAL.verify(typed(case(o), length)) for o in (-STEP, 0, STEP))
    # At t = a/30 the allowance alone uses up the whole resistance.
    within = "fail" if check == "not_too_thin" else "pass"
    assert (inside.verdict, on.verdict, outside.verdict) == (within, within, "out_of_scope")
    assert check in broken(outside)


def broken(result):
    return {name for name, check in result.checks.items() if check.status == "fail"}


@in_mm_and_m
def test_the_long_side_of_a_point_bearing_is_at_least_70_mm(length):
    results = [APPROVAL.verify(typed(pad(70, 70 + o, 10), length)) for o in (STEP, 0, -STEP)]
    assert [result.verdict for result in results] == ["pass", "pass", "out_of_scope"]
    assert "point_side_b" in broken(results[2])


@in_mm_and_m
@pytest.mark.parametrize(("check", "cap", "case"), ROTATION)
def test_a_rotation_limit_includes_its_boundary(check, cap, case, length):
    results = [
        APPROVAL.verify(typed(case(over), length), readings={"rotation_cap": cap})
        for over in (-STEP, 0, STEP)
    ]
    assert [result.verdict for result in results] == ["pass", "pass", "fail"]
    assert broken(results[2]) == {check}


@in_mm_and_m
def test_the_pressure_may_reach_the_cap_of_14(length):
    cases = [pad(F_d=14 * 200 * 300 / 1000 + over) for over in (-STEP, 0, STEP)]
    assert [APPROVAL.verify(typed(c, length)).verdict for c in cases] == ["pass", "pass", "fail"]


@pytest.mark.parametrize(("count", "verdict"), [(3, "pass"), (4, "pass"), (5, "out_of_scope")])
def test_up_to_four_holes(count, verdict):
    holes = [(10, 100, 50 * (index + 1)) for index in range(count)]
    assert APPROVAL.verify(typed(pad(holes=holes))).verdict == verdict


@pytest.mark.parametrize(
    ("name", "check"), [("dynamic_load", "static_load"), ("permanent_shear", "no_permanent_shear")]
)
def test_excluded_loading_is_out_of_scope(name, check):
    result = APPROVAL.verify(typed(pad(**{name: True})))
    assert (result.verdict, result.governing) == ("out_of_scope", check)


def test_an_allowance_below_obliqueness_needs_its_reading():
    result = APPROVAL.verify(
        typed(pad(rotation_allowance=4)), readings={"allowance_floor": "waived"}
    )
    assert result.verdict == "pass"
    assert result.values["total_rotation_across_a"].value == pytest.approx(4)


@in_mm_and_m
@pytest.mark.parametrize("t", [10, 10.2, 15, 17.3, 30])
@pytest.mark.parametrize(
    ("S", "lower_row", "upper_row"),
    [
        (2.33, lambda S: 5.3805 * S - 0.6536, lambda S: 10.635 * S - 12.89),
        (2.5, lambda S: 10.635 * S - 12.89, lambda S: 8.4004 * S - 7.3293),
        (5, lambda S: 8.4004 * S - 7.3293, lambda S: 34.7),
    ],
)
def test_a_boundary_of_table_2_belongs_to_the_upper_row(S, lower_row, upper_row, t, length):
    for over, row in [(-STEP, lower_row), (0, upper_row), (STEP, upper_row)]:
        side = round(4 * t * S + over, 6)
        result = APPROVAL.verify(typed(pad(side, side, t), length))
        assert result.values["R_table"].value == pytest.approx(row(side / (4 * t)), rel=1e-9)
        assert ("table_boundaries" in [reading.name for reading in result.readings]) == (over == 0)


@in_mm_and_m
def test_table_2_starts_at_a_shape_factor_of_0_83(length):
    # Only holes bring S this low. A disc with one hole has S = (D - d) / (4·√2·t).
    d = 100 - 0.83 * 4 * sqrt(2) * 20
    cases = [disc(100, 20, holes=[(d + over, 0, 0)]) for over in (-STEP, 0, STEP)]
    verdicts = [APPROVAL.verify(typed(case, length)).verdict for case in cases]
    assert verdicts == ["pass", "pass", "out_of_scope"]


@in_mm_and_m
@pytest.mark.parametrize(("ratio", "printed"), TABLE_1.items())
def test_table_1_at_and_beside_each_point(ratio, printed, length):
    def eta(b):
        return APPROVAL.verify(typed(pad(102, b), length)).values["eta_2"].value

    b = 102 * ratio
    assert eta(b) == pytest.approx(printed, rel=1e-9)
    assert eta(b + 0.5) == pytest.approx(table_1((b + 0.5) / 102), rel=1e-9)
    if ratio > 1:
        assert eta(b - 0.5) == pytest.approx(table_1((b - 0.5) / 102), rel=1e-9)


@pytest.mark.parametrize(("b", "expected"), [(2000, 0.323), (100_000, 0.3328)])
def test_table_1_is_linear_in_a_over_b_beyond_10(b, expected):
    result = APPROVAL.verify(typed(pad(100, b, shape="strip")))
    assert result.values["eta_2"].value == pytest.approx(expected)


@in_mm_and_m
@pytest.mark.parametrize("t", [10, 12, 15, 20, 25, 29.9, 30])
def test_a_thickness_that_is_not_delivered_gets_a_warning(t, length):
    warnings = [note.name for note in APPROVAL.verify(typed(pad(t=t), length)).warnings]
    assert ("thickness_not_delivered" in warnings) == (t in (12, 29.9))


@pytest.mark.parametrize(
    ("given", "changed"),
    [
        ({"contact": "steel"}, {"steel_margin"}),
        ({"rotation_allowance": 12}, {"own_allowance"}),
        ({"temperature_min": "0 °C", "temperature_max": "30 °C"}, set()),
        (
            {f"temperature_{kind}": "20 °C" for kind in ("min", "max", "short_term")},
            {"temperatures"},
        ),
    ],
)
def test_obligations_follow_the_case(given, changed):
    plain, other = (
        {note.name for note in APPROVAL.verify(typed(case)).obligations}
        for case in (pad(), pad(**given))
    )
    assert "temperatures" in plain
    assert plain ^ other == changed
