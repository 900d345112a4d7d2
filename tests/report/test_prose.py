import pytest

from clausewise.language import speaking
from clausewise.report.maths.boxes import Box
from clausewise.report.maths.plain import plain
from clausewise.report.prose import printed, with_symbols
from tests.support import approval_text

RULES = """
inputs:
  a: {description: A, unit: kN, clause: "1"}
  top_load: {description: B, symbol: "F_z,d", unit: kN, clause: "1"}
  is_cast: {description: C, type: yes_no, clause: "1"}
checks:
  c: {description: C, kind: design, require: a <= top_load, when: is_cast, clause: "3"}
"""


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("Design a wall for top_load.", "Design a wall for [F_z,d]."),
        ("Z_a, Z_b and F_d,max (sigma_m)", "[Z_a], [Z_b] and [F_d,max] ([σ_m])"),
        ("Set is_cast or in_situ_concrete.", "Set is_cast or in_situ_concrete."),
        ("See a_b.pdf and x.org/a_b <b>", "See a_b.pdf and x.org/a_b <b>"),
    ],
)
def test_only_symbols_are_set_as_symbols(invent, text, shown):
    line = with_symbols(invent(RULES)._evaluator.program, text)
    assert "".join(f"[{plain(own)}]" if isinstance(own, Box) else own for own in line) == shown


@pytest.mark.parametrize(
    ("text", "shown"), [("≤ 2.5", "≤ 2,5"), ("1.5, 2", "1,5; 2"), ("M2.5", "M2.5")]
)
def test_the_figures_of_a_table_get_a_decimal_comma_and_its_words_none(text, shown):
    with speaking("de"):
        assert printed(text, is_number=text != "M2.5") == shown


BOLTS = """
inputs:
  grade: {description: Class, choices: ["8.8", "10.9"], clause: "1"}
  F: {description: Load, unit: kN, clause: "1"}
tables:
  listed:
    description: Resistance
    keys: [grade]
    columns: {grade: text, steel: text, R: kN}
    rows: [["8.8", "1.4401", 12.5], ["10.9", "1.4529", 15.5]]
    clause: "2"
  gridded:
    description: Cap
    down: {F: kN}
    across: {grade: text}
    unit: kN
    grid: [["8.8", "10.9"], [<= 20.5, 30.5, 40.5]]
    clause: "3"
checks:
  load: {description: Load, kind: design, require: "F <= min(listed.R, gridded)", clause: "4"}
"""


def test_a_choice_that_looks_like_a_figure_gets_no_decimal_comma(run, write):
    approval = write("bolts.yaml", approval_text(BOLTS))
    case = write("case.yaml", 'approval: bolts.yaml\ninputs: {grade: "8.8", F: 5 kN}')
    for command in (("show", approval), ("check", case, "--detail", "full")):
        page = run(*command, "--format", "html", "--language", "de").out.partition("<body")[2]
        assert all(own in page for own in ("8.8", "12,5", "20,5", "30,5"))
        assert not any(own in page for own in ("8,8", "10,9", "1,4401"))
