import pytest
import yaml

import clausewise
from clausewise.language import speaking
from clausewise.report.blocks import Heading, Paragraph, Step
from clausewise.report.proof.chapters import approval_report
from clausewise.report.writers.pdf.document import to_pdf
from tests.support import ROOT, approval_text

RULES = """
inputs:
  t: {description: Thickness, unit: mm, above: 0 mm, at_most: 2 cm, clause: "2.10"}
checks:
  thin: {kind: scope, description: Thin enough, require: t <= 15 mm, clause: "2.9"}
no_design_content:
  - {clause: "1", about: Who may sell it}
"""


def blocks_of(approval):
    (chapter,) = approval_report(approval._evaluator).chapters
    return chapter.blocks


def steps_of(approval):
    return {block.anchor: block for block in blocks_of(approval) if isinstance(block, Step)}


def test_clauses_come_in_the_order_of_the_paper(invent):
    blocks = blocks_of(invent(RULES))[2:]
    assert [block.text for block in blocks[::2]] == ["1", "2.9", "2.10"]
    assert blocks[1] == Paragraph(("No design content: Who may sell it",))
    assert [blocks[3].title[2].text, blocks[5].title[2].text] == ["thin", "t"]


def test_an_input_shows_its_bounds_and_where_it_is_written(invent):
    step = steps_of(invent(RULES))["t"]
    assert step.notes == (("Takes: mm, above 0 mm, at most 20 mm; ", "required"),)
    assert step.clause == "first, line 10"


@pytest.mark.parametrize(
    "path", sorted(ROOT.glob("approvals/*/*.yaml")), ids=lambda p: p.parent.name
)
def test_no_rule_or_table_row_of_a_shipped_file_is_left_out(path):
    written = yaml.safe_load(path.read_text(encoding="utf-8"))
    steps = steps_of(clausewise.load(path))
    shown = {anchor.split(":")[-1] for anchor in steps}
    sections = "inputs constants partial_factors values tables checks readings warnings"
    for section in [*sections.split(), "obligations", "texts"]:
        assert {name for name, rule in written.get(section, {}).items() if rule} <= shown
    for name, table in written.get("tables", {}).items():
        assert len(steps[f"Table:{name}"].grid.rows) == len(table["rows"])


def test_an_amended_edition_says_where_each_rule_came_from(write):
    write("T-1/first.yaml", approval_text(RULES, start="2020-01-01", end="2020-12-31"))
    amendment = """
    builds_on: first
    checks:
      thick: {kind: scope, description: Thick enough, require: t >= 5 mm, clause: "2.9"}
    """
    path = write("T-1/second.yaml", approval_text(amendment, edition="second", start="2021-01-01"))
    steps = steps_of(clausewise.load(path))
    assert steps["Scope check:thin"].clause == "first, line 12"
    assert steps["Scope check:thick"].clause == "second, line 11"


def test_it_can_be_set_as_pdf(invent):
    approval = invent(RULES)
    assert blocks_of(approval)[0] == Heading("T-1: An invented document", 1)
    assert to_pdf(approval_report(approval._evaluator)).startswith(b"%PDF")


def test_in_german_its_words_and_figures_are_german(invent):
    with speaking("de"):
        step = steps_of(invent(RULES.replace("2 cm", "2.05 cm")))["t"]
    assert step.notes == (("Zulässig: mm, über 0 mm, höchstens 20,5 mm; ", "erforderlich"),)
    assert (step.title[0].text, step.clause) == ("Eingabe", "first, Zeile 10")


def test_in_german_it_has_the_translated_texts_and_says_who_made_them():
    with speaking("de"):
        blocks = blocks_of(clausewise.load("Z-16.32-482"))
    assert "KI-Modell" in blocks[2].line[0]
    assert (
        next(own for own in blocks if getattr(own, "anchor", "") == "S").title[-1] == "Formfaktor"
    )
