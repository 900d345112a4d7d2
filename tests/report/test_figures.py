import pytest

from clausewise.program.display import figure
from clausewise.report.figures import utilisation_text


@pytest.mark.parametrize(
    ("utilisation", "text"),
    [
        (0.934, "0.93"),
        (1.0, "1.00"),
        (1.000001, "1.01"),
        (1.0049, "1.01"),
        (1.26, "1.26"),
        (None, "-"),
    ],
)
def test_above_one_never_shows_as_one(utilisation, text):
    assert utilisation_text(utilisation) == text


@pytest.mark.parametrize(
    ("number", "text"),
    [(10.15571, "10.156"), (188800.4, "188800"), (0.000015, "0.000015"), (-0.0, "0"), (40.0, "40")],
)
def test_figures(number, text):
    assert figure(number) == text
