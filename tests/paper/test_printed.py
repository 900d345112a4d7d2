import datetime

import pytest

from clausewise.compiler.formulas.registry import unit_table
from clausewise.paper.printed.dates import dates_in
from clausewise.paper.printed.figures import figures_in


def figures(text):
    return [own for own in figures_in(text, unit_table()) if not own.secondary]


@pytest.mark.parametrize(
    ("text", "value", "unit"),
    [
        ("2,45 kN", 2.45, "kN"),
        ("125 000 N", 125000, "N"),
        ("1.250,5 mm", 1250.5, "mm"),
        ("1,250,000 N", 1250000, "N"),
        ("12'500 N", 12500, "N"),
        ("22.5 N/mm<sup>2</sup>", 22.5, "N/mm²"),
        ("22.5 N/mm2", 22.5, "N/mm²"),
        (r"$2\frac{N}{mm^2}$", 2, "N/mm²"),
        (r"$\mathbf{1}, \mathbf{5} \cdot F_{1}$", 1.5, ""),
        (r"$0{,}65\,\text{kN}$", 0.65, "kN"),
        (r"$45 \%_0$", 45, "‰"),
        (r"$60^\circ C$", 60, "°C"),
        (r"$4.7 \cdot 10^{-4}$", 0.00047, ""),
        ("4,7 × 10⁻⁴", 0.00047, ""),
        ("at 8 in the morning", 8, ""),
        ("6 ℃", 6, "°C"),
        (r"$12~\mathrm{cm}$", 12, "cm"),
        (r"$\SI{12}{cm}$", 12, "cm"),
        ("12&#160;cm", 12, "cm"),
        ("n ≤ .75", 0.75, ""),
        ("at least 4 in. thick", 4, "inch"),
        ("3 K_f", 3, ""),
    ],
)
def test_a_figure_is_read_in_any_notation(text, value, unit):
    [figure] = figures(text)
    assert (figure.values[0], figure.unit.text) == (pytest.approx(value), unit)


@pytest.mark.parametrize(
    "text", ["Section 2.1", "Table 6 of EN 1990:2010-12", "d_1 and d₂", "3 May 2020", "Z-1.2-34"]
)
def test_a_number_that_names_something_is_no_figure(text):
    assert figures(text) == []


def test_cells_are_not_grouped_digits():
    assert [own.values for own in figures("Torque 82 155 270")] == [(82,), (155,), (270,)]


def test_a_formula_does_not_join_the_figure_before_it():
    assert [own.values for own in figures("40$1.54$")] == [(40,), (1.54,)]


def test_a_figure_keeps_its_place_in_latex():
    text = r"so $a \geq 50 \text{ mm}$ here"
    [figure] = figures(text)
    assert text[figure.start : figure.end] == r"50 \text{ mm}"


@pytest.mark.parametrize(
    ("text", "limit"),
    [("a ≥ 5", "lower"), ("5 < a", "lower"), ("a <= 5", "upper"), ("up to 5", "upper"), ("5", "")],
)
def test_a_limit_has_a_side(text, limit):
    assert [own.limit for own in figures(text)] == [limit]


@pytest.mark.parametrize(
    "text", ["14 March 2026", "14. März 2026", "March 14th, 2026", "14.03.2026", "2026-03-14"]
)
def test_a_date_is_read_in_any_notation(text):
    assert list(dates_in(text)) == [datetime.date(2026, 3, 14)]


@pytest.mark.parametrize(
    "text", ["−25 °C ≤ T", "Cold\n−25 °C", "Range: −25 °C", "für −25 °C", "T ≥ – 25 °C"]
)
def test_a_minus_is_a_sign_where_it_can_be_nothing_else(text):
    assert [own.negative for own in figures(text)] == [True]


@pytest.mark.parametrize("text", ["a - 25 mm", "10-25 mm", "- 25 mm", "Use:\n- 25 mm"])
def test_a_dash_may_be_no_sign(text):
    assert not figures(text)[-1].negative


@pytest.mark.parametrize("text", ["10 to 30 cm", "10 bis 30 cm", "10–30 cm"])
def test_both_ends_of_a_range_have_its_unit(text):
    assert [own.text for own in figures(text)] == ["10 cm", "30 cm"]


@pytest.mark.parametrize(
    ("text", "limit"),
    [
        ("darf 60 mm nicht überschreiten", "upper"),
        ("darf 30 mm nicht unterschreiten", "lower"),
        ("darf nicht\ngrößer als 3 sein", "upper"),
        ("a \uf0b3 5", "lower"),
    ],
)
def test_a_limit_has_a_side_in_german_and_in_the_font_symbol(text, limit):
    assert [own.limit for own in figures(text)] == [limit]
