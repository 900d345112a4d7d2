import pytest

from clausewise.report.blocks import Grid, Heading
from clausewise.report.maths.formulas import spelt_symbol
from clausewise.report.writers.html import block_html
from clausewise.report.writers.titles import heading_line, tied, title_line


@pytest.mark.parametrize("symbol", ["Q_k", "psi_0", "F_z,max,d", "E_⊥d", "α_b,stat"])
def test_a_symbol_in_a_title_is_set_as_one(symbol):
    assert title_line(f"{symbol} [kN]") == (spelt_symbol(symbol), " [kN]")


@pytest.mark.parametrize("text", ["rotation_across_a", "a_1.csv", "Load case"])
def test_a_name_stays_as_typed(text):
    assert title_line(text) == (text,)


def test_the_name_of_a_support_is_no_symbol():
    assert heading_line(Heading("B_1", 1)) == ("B_1",)
    assert heading_line(Heading("B_1", 3)) == (spelt_symbol("B_1"),)


def test_a_header_has_its_index_lowered():
    assert "<msub>" in block_html(Grid(("Q_k: Load",), "w", ()))


def test_a_last_letter_stays_with_its_word():
    assert tied(("Rotation of a pad across a",)) == ("Rotation of a pad across\u00a0a",)
    assert tied(()) == ()
