import itertools

import pytest

import clausewise
from tests.support import EXAMPLES

WAYS = ["fixed", "deforming", "sliding"]
# Along the bridge, across it, and whether there is vertical load.
SYMBOLS = {
    ("deforming", "deforming", True): "V2 1.1",
    ("deforming", "fixed", True): "V1 1.2",
    ("fixed", "deforming", True): "V1 1.2",
    ("fixed", "fixed", True): "V 1.6",
    ("sliding", "sliding", True): "VG2 1.4",
    ("sliding", "fixed", True): "VG1 1.3",
    ("sliding", "deforming", True): "VGE2 1.5",
    ("fixed", "fixed", False): "H 8.1",
    ("fixed", "sliding", False): "H1 8.2",
    ("sliding", "fixed", False): "H1 8.2",
    ("fixed", "deforming", False): "H1 8.2",
    ("deforming", "fixed", False): "H1 8.2",
}


def verify(along, across, loaded, uplift=False, **case):
    inputs = {
        "longitudinal": along,
        "transverse": across,
        "vertical_load": loaded,
        "uplift": uplift,
    }
    return clausewise.verify(
        {"approval": "GUMBA-bearing-kinds", "date": "2026-03-02", "inputs": inputs, **case}
    )


def test_documented_case():
    result = clausewise.verify(EXAMPLES / "bearing-kind.yaml")
    assert (result.verdict, result.values["symbol"].value) == ("pass", "VG1 1.3")


@pytest.mark.parametrize("duty", list(itertools.product(WAYS, WAYS, [True, False])))
def test_every_duty(duty):
    result = verify(*duty)
    assert result.verdict == ("pass" if duty in SYMBOLS else "out_of_scope")
    if duty in SYMBOLS:
        assert result.values["symbol"].value == SYMBOLS[duty]
    assert "no design rules" in str(result.to_dict()["obligations"])


@pytest.mark.parametrize(("along", "symbol"), [("fixed", "VG1 1.3"), ("deforming", "VGE2 1.5")])
def test_a_case_may_turn_a_sliding_bearing(along, symbol):
    result = verify(along, "sliding", True, readings={"sliding_across": "turned"})
    assert (result.verdict, result.values["symbol"].value) == ("pass", symbol)


def test_uplift_never_passes():
    assert verify("fixed", "fixed", True, uplift=True).verdict == "out_of_scope"
