import pytest

import clausewise
from tests.support import EXAMPLES

COLUMNS = ["joint_type", "movement_capacity", "length", "width", "thickness", "bolt_centres"]
COLUMNS += ["weight", "box_out_A", "box_out_B", "box_out_C_min", "box_out_C_max", "box_out_D"]
PRINTED = [
    (50, 51, 1100, 270, 44, 212, 24, 370, 49, 25, 76, 25),
    (75, 75, 1100, 410, 55, 340, 42, 610, 59, 35, 110, 30),
    (100, 101, 1100, 580, 60, 492, 61, 780, 64, 25, 127, 35),
    (165, 165, 1100, 710, 84, 614, 98, 910, 90, 38, 203, 40),
]


def verify(movement):
    return clausewise.load("GUMBA-BJ", date="2026-03-02").verify({"movement": f"{movement} mm"})


def test_documented_case():
    result = clausewise.verify(EXAMPLES / "movement-joint.yaml")
    assert (result.verdict, result.values["joint_type"].value) == ("pass", 75)


@pytest.mark.parametrize("movement", [0, 51, 51.01, 75, 75.01, -90, 101, 101.01, 165])
def test_the_smallest_joint_with_its_printed_row(movement):
    row = next(row for row in PRINTED if abs(movement) <= row[1])
    result = verify(movement)
    assert result.verdict == "pass"
    assert [result.values[name].value for name in COLUMNS] == pytest.approx(row)
    assert result.utilisation == pytest.approx(abs(movement) / row[1])


@pytest.mark.parametrize("movement", [165.01, -166])
def test_no_joint_beyond_the_largest(movement):
    result = verify(movement).to_dict()
    assert result["verdict"] == "out_of_scope"
    assert result["values"].get("joint_type", {}).get("value") is None
