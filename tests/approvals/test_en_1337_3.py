"""EN 1337-3 against Sétra's figures and an independent calculation."""

import random
from collections import Counter

import pytest

import clausewise
from tests.approvals.en_1337_3_reference import K_S, SETRA, calculate, typed
from tests.support import EXAMPLES

APPROVAL = clausewise.load("EN-1337-3", date="2026-03-02")
ROUND = {"shape": "round", "a": None, "b": None, "D": 550}


def verify(**changes):
    return APPROVAL.verify(typed(SETRA | changes))


def failed(result):
    return {name for name, check in result.checks.items() if check.status == "fail"}


@pytest.mark.parametrize(
    ("name", "figure", "digits"),
    [
        ("S", 9.783, 3),
        ("A_r", 188_800, 0),
        ("eps_c", 4.061, 3),
        ("eps_q", 0.833, 3),
        ("sigma_buckling", 27.253, 3),
        ("t_s_required", 3.16, 2),
        ("mu_e", 0.315, 3),
    ],
)
def test_setra_figures(name, figure, digits):
    assert round(verify().values[name].value, digits) == figure


@pytest.mark.parametrize(
    ("date", "verdict"),
    [("2006-12-31", "not_in_force"), ("2007-01-01", "pass"), ("2099-01-01", "pass")],
)
def test_the_documented_case_by_date(date, verdict):
    assert clausewise.verify(EXAMPLES / "laminated-bearing.yaml", date=date).verdict == verdict


@pytest.mark.parametrize(("ratio", "factor"), [*K_S, (20, 60.95)])
def test_printed_moment_factors(ratio, factor):
    if ratio < 1:
        value = verify(a=600 * ratio, rotation_across_b=1).values["K_s_across_b"]
    else:
        value = verify(b=400 * ratio).values["K_s"]
    assert value.value == pytest.approx(factor)


@pytest.mark.parametrize(
    ("check", "changes"),
    [
        ("total_strain", {"rotation_across_a": 24, "F_xy_d": 180}),
        ("total_strain_with_force", {"rotation_across_a": 23}),
        ("shear_strain_from_force", {"F_xy_d": -217}),
        ("shear_strain", {"v_x": 85}),
        ("plate_thickness", {"t_s": 3.16}),
        ("plate_thickness", {"F_d": 2000, "t_s": 1.99}),
        ("rotation_limit", {"F_d": 1000, "rotation_across_a": 6.9}),
        ("buckling", {"n": 7, "F_d": 4510}),
        ("sliding", {"F_xy_d": -250, "restrained": True}),
        ("permanent_pressure", {"F_d_permanent": 566}),
        ("contact_pressure", {"contact_strength": 23.8}),
    ],
)
def test_each_design_check_fails_alone(check, changes):
    _, holds = calculate(SETRA | changes)
    result = verify(**changes)
    assert {name for name in holds if not holds[name]} == {check}
    assert (result.verdict, failed(result)) == ("fail", {check})


@pytest.mark.parametrize("changes", [{"v_x": 390}, {"v_y": -900}, ROUND | {"v_x": 600}])
def test_no_check_on_pressure_passes_without_area(changes):
    result = verify(**changes)
    assert result.verdict == "fail"
    assert failed(result) >= {"reduced_area", "total_strain", "plate_thickness", "buckling"}


@pytest.mark.parametrize(
    "changes",
    [
        {"a": 601},
        {"b": 1201},
        ROUND | {"D": 1201},
        {"a": 1500, "b": 1800, "n": 3, "t_i": 40, "t_s": 8, "F_d": 30_000, "F_d_min": 10_000},
        {"side_cover": 400},
        ROUND | {"side_cover": 400},
        {"holes": [(900, 200, 300)], "v_x": 500},
        {"holes": [(40, 200, 300), (40, 200, 300)]},
        {"F_d": -1, "F_d_min": None, "anchored": True},
        {"F_d_min": -1, "anchored": True},
        {"F_d_permanent": -1, "anchored": True},
        {"F_d_min": 4501},
        {"K_L": 0.5},
        {"gamma_m": 0.5},
    ],
)
def test_out_of_scope(changes):
    assert verify(**changes).verdict == "out_of_scope"


def test_an_unloaded_bearing_slides():
    assert "sliding" in failed(verify(F_d_min=0, F_d_permanent=790))


def test_only_a_loose_bearing_needs_the_sliding_loads():
    loose = verify(F_d_min=None, F_xy_d=None)
    assert loose.verdict == "incomplete"
    assert {"F_d_min", "F_xy_d"} <= set(loose.missing)
    assert verify(F_d_min=None, F_xy_d=None, anchored=True).verdict == "pass"


def test_characteristic_loads_give_the_design_load():
    result = verify(F_d=None, G_k="2000 kN", Q_k="1200 kN")  # 2700 + 1800 = Sétra's 4500
    assert round(result.values["eps_c"].value, 3) == 4.061


THIN_COVERS = {"t_cover": 2.5, "F_d": 4000, "v_x": 60}


def warned(result):
    return {warning.name for warning in result.warnings}


@pytest.mark.parametrize("anchored", [False, True])
def test_braking_shears_the_bearing_unless_a_restraint_takes_it(anchored):
    braking = THIN_COVERS | {"F_d_min": 2500, "F_xy_d": 400, "v_x": 40, "anchored": anchored}
    result = verify(**braking)
    assert (result.verdict, failed(result)) == ("fail", {"shear_strain_from_force"})
    assert result.utilisation == pytest.approx(400 / 216)
    assert result.values["v_xy_force"].value == pytest.approx(400 / 216 * 77)
    assert result.values["eps_q"].value == pytest.approx(40 / 77)
    assert verify(**braking, restrained=True).verdict == "pass"


def test_a_light_load_holds_no_more_than_the_friction_at_the_least_pressure():
    light = {"F_d_min": 100, "F_d_permanent": 790, "F_xy_d": 180, "rotation_across_a": 0.5}
    result = verify(**THIN_COVERS | light)
    assert (result.verdict, failed(result)) == ("fail", {"sliding"})
    assert result.utilisation == pytest.approx(180 / 40)
    assert result.values["mu_e"].value == pytest.approx(0.1 + 0.9 * 330 * 590 / 100e3)


def test_a_pass_on_an_assumed_permanent_load_says_so():
    case = THIN_COVERS | {"F_d_min": 1500, "F_xy_d": 200}
    assumed, stated = verify(**case), verify(**case, F_d_permanent=500)
    assert assumed.verdict == "pass"
    assert "permanent_load_assumed" in warned(assumed) - warned(stated)
    assert stated.utilisation == pytest.approx(3 * 330 * 590 / 500e3)


@pytest.mark.parametrize("changes", [{"anchored": True, "F_d_min": None}, {}])
def test_a_permanent_load_too_light_for_the_rotation_is_warned_of(changes):
    result = verify(F_d=None, G_k="900 kN", Q_k="2000 kN", rotation_across_a=6.7, **changes)
    assert result.verdict == "pass"
    assert "lighter_load_lifts" in warned(result)


def test_an_anchored_bearing_needs_no_horizontal_force():
    result = verify(anchored=True, F_d_min=None, F_xy_d=None)
    assert (result.verdict, round(result.utilisation, 2)) == ("pass", 0.87)


def bearings(shape):
    chance = random.Random(shape)
    for _ in range(80):
        a = chance.randint(200, 700)
        b = min(round(a * chance.uniform(1, chance.choice([2, 2, 6]))), 1200)
        if shape == "round":
            case, x, y, area = {"D": a}, 0, 0, 0.785 * a * a
        else:
            case, x, y, area = {"a": a, "b": b}, a / 2, b / 2, a * b
        load = round(area * chance.uniform(0.005, 0.025))
        yield case | {
            "shape": shape,
            "side_cover": chance.choice([0, 4, 5]),
            "n": chance.randint(1, 8),
            "t_i": chance.choice([8, 12, 16]),
            "t_cover": chance.choice([0, 2.5, 6, 14]),
            "t_s": chance.choice([2, 4, 6]),
            "f_y": chance.choice([235, 355]),
            "G": chance.choice([0.7, 0.9, 1.15]),
            "holes": [(30, x - 40, y), (20, x + 30, y + 20)][: chance.choice([0, 0, 1, 2])],
            "F_d": load,
            "F_d_min": round(load * chance.uniform(0.2, 1)),
            "F_xy_d": round(load * chance.uniform(-0.12, 0.12)),
            "v_x": chance.uniform(-50, 50),
            "v_y": chance.uniform(-20, 20),
            "rotation_across_a": chance.randint(-60, 60) / 10,
            "rotation_across_b": chance.choice([0, 0, 1, -1]),
            "anchored": chance.random() < 0.3,
            "restrained": chance.random() < 0.3,
            "contact": chance.choice(["precast_concrete", "in_situ_concrete", "steel", "other"]),
        }


@pytest.mark.parametrize(
    "readings", [{}, {"friction": "as_printed"}, {"force_modulus": "doubled"}], ids=str
)
@pytest.mark.parametrize("shape", ["rectangular", "round"])
def test_agrees_with_the_independent_calculation(shape, readings):
    verdicts = Counter()
    for case in bearings(shape):
        values, holds = calculate(case, **readings)
        result = APPROVAL.verify(typed(case), readings=readings)
        assert {name: result.values[name].value for name in values} == pytest.approx(values), case
        assert failed(result) == {name for name in holds if not holds[name]}, case
        assert result.verdict == ("pass" if all(holds.values()) else "fail"), case
        verdicts[result.verdict] += 1
    assert min(verdicts["pass"], verdicts["fail"]) >= 5
