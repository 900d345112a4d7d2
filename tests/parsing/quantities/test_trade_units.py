"""US loads, spans of time and degrees in compounds, against their definitions."""

import openpyxl
import pint
import pytest

import clausewise
from clausewise.compiler.formulas.registry import unit_table
from clausewise.parsing.quantities.conversion import read_quantity
from clausewise.parsing.quantities.units import read_unit
from tests.support import approval_text, codes_of

GRAVITY, FOOT = 9.80665, 0.3048
POUND_FORCE = 0.45359237 * GRAVITY
HOST = pint.UnitRegistry()
# Each in the SI unit beside it, and in the words of a host's registry.
DEFINED = [
    ("kgf", GRAVITY, "N", "kgf"),
    ("kgf/cm²", GRAVITY * 1e4, "Pa", "kgf/cm**2"),
    ("psf", POUND_FORCE / FOOT**2, "Pa", "lbf/ft**2"),
    ("KSF", 1000 * POUND_FORCE / FOOT**2, "Pa", "kip/ft**2"),
    ("plf", POUND_FORCE / FOOT, "N/m", "lbf/ft"),
    ("klf", 1000 * POUND_FORCE / FOOT, "N/m", "kip/ft"),
    ("mm/psf", FOOT**2 / POUND_FORCE, "mm/Pa", "mm*ft**2/lbf"),
    ("weeks", 7 * 86400, "s", "week"),
    ("month", 365.25 / 12 * 86400, "s", "month"),
    ("1/°C", 1, "1/K", "1/degC"),
    ("1/°F", 1.8, "1/K", "1/degF"),
    ("degF^-1", 1.8, "1/K", "1/delta_degF"),
    ("mm/(m·°C)", 1e-3, "1/K", "mm/(m*degC)"),
    ("mm/(m·deg C)", 1e-3, "1/K", "mm/m/K"),
    ("°F/h", 1 / 1.8 / 3600, "K/s", "delta_degF/hour"),
]
RULES = """\
inputs:
  x: {description: Given, unit: "%s", clause: 1}
values:
  taken: {description: Given, unit: "%s", formula: x, clause: 1}
  stated: {description: Stated, unit: "%s", formula: "3 [%s]", clause: 1}
checks:
  same: {description: Same, kind: scope, require: taken == stated, clause: 1}
"""
LOAD = """\
inputs:
  F: {unit: kN, description: Load, clause: "1"}
checks:
  load: {kind: design, require: F <= 10 kN, description: Load, clause: "2"}
"""


def read(typed, wanted):
    return read_quantity(typed, read_unit(wanted, unit_table()), unit_table())


@pytest.mark.parametrize(("unit", "factor", "si", "foreign"), DEFINED)
def test_a_unit_has_its_defined_size_at_every_door(invent, write, unit, factor, si, foreign):
    approval = invent(RULES % (unit, si, si, unit))
    for typed in (f"3 {unit}", f"{3 * factor!r} {si}", HOST.Quantity(3, foreign)):
        result = approval.verify({"x": typed})
        assert result.verdict == "pass"
        assert result.values["taken"].value == pytest.approx(3 * factor, rel=1e-12)
    assert approval.verify({"x": 3}, units={"x": HOST.Unit(foreign)})
    assert clausewise.batch(write("rows.csv", f"approval,x [{unit}]\ninvented.yaml,3\n"))


@pytest.mark.parametrize("typed", ["1.2e-5/°C", "1.2e-5 1/°C", "12e-6 °C⁻¹", "12 µm/m/degC"])
def test_spellings_of_a_coefficient_of_expansion(typed):
    assert read(typed, "1/K") == pytest.approx(1.2e-5)


def test_a_hosts_compound_may_be_built_from_the_scale_itself():
    assert read(HOST.Quantity(1, HOST.degF**-1), "1/°C") == pytest.approx(1.8)
    assert read(HOST.Quantity(20, HOST.degC), "°C") == pytest.approx(293.15)


def test_a_degree_alone_is_still_a_point():
    assert read("68 °F", "°C") == pytest.approx(293.15)
    assert codes_of(read, "20 °C", "K") == ["wrong-dimension"]


@pytest.mark.parametrize("typed", ["20 °C·m/m", "20 °C²/K", "20 Δ°C", "20 Δ°C^1"])
@pytest.mark.parametrize("wanted", ["°C", "K"])
def test_no_compound_passes_for_a_temperature(typed, wanted):
    assert codes_of(read, typed, wanted) == ["unknown-unit"]


@pytest.mark.parametrize("word", ["Week ", "Month ", "KLF"])
def test_a_number_format_still_makes_a_label(write, tmp_path, word):
    book = openpyxl.Workbook()
    book.active.append(["title", "F [kN]"])
    book.active.append([3, 5])
    book.active["A2"].number_format = f'"{word}"0'
    book.save(tmp_path / "rows.xlsx")
    approval = write("own.yaml", approval_text(LOAD))
    [row] = clausewise.batch(tmp_path / "rows.xlsx", approval=approval).rows
    assert row.label.replace(" ", "") == f"{word.strip()}3"


def test_a_span_of_time_in_a_remark_says_nothing_of_the_decimal_mark(write):
    rows = write("rows.csv", "mark;F [kN];Week;due\nA;1.250;3;in 1,5 months\nB;2.5;4;\n")
    checked = clausewise.batch(rows, approval=write("own.yaml", approval_text(LOAD)))
    assert [row.utilisation for row in checked.rows] == pytest.approx([0.125, 0.25])


def test_a_word_after_a_name_is_its_unit_only_if_it_fits(write):
    rows = write("rows.csv", "mark,F kgf,F week\nA,1000,3\n")
    checked = clausewise.batch(rows, approval=write("own.yaml", approval_text(LOAD)))
    assert checked.rows[0].utilisation == pytest.approx(GRAVITY / 10)
    assert "F week" in checked.passed_through
