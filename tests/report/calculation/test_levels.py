"""What each level of detail holds, in each language, and on how many pages."""

import re
from dataclasses import fields, is_dataclass

import pypdfium2
import pytest

import clausewise
from clausewise.language import speaking
from clausewise.report.blocks import DETAILS, Grid, Heading, Letterhead, Step
from clausewise.report.calculation.chapters import calculation_report, case_chapters
from clausewise.report.cases import cases_bytes
from clausewise.report.formats import ReportOptions
from clausewise.report.maths.boxes import Box
from clausewise.report.maths.formulas import symbol_box
from clausewise.report.maths.plain import plain
from tests.report.calculation.test_calculation import corbel, names, of_kind
from tests.support import CORBEL, EXAMPLES, approval_text

EACH_EXAMPLE = pytest.mark.parametrize(
    "path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem
)
RULES = """
inputs:
  F: {description: Load, unit: kN, clause: "1"}
  w: {description: Width, unit: mm, default: 70 mm, clause: "1"}
  T: {description: Heat, unit: °C, default: 20 °C, clause: "1"}
partial_factors:
  gamma: {description: Factor, value: 1.5, overridable: true, clause: "1"}
values:
  R:
    description: Resistance
    symbol: R_d
    unit: kN
    cases:
      - {when: capacity == "low", then: 150 kN / gamma}
      - {when: capacity == "high", then: 300 kN / gamma}
    clause: "2"
checks:
  strong: {description: Strong enough, kind: design, require: F <= R, clause: "3"}
  wide: {description: Wide enough, kind: design, require: "F / 2 [kN/mm] <= w", clause: "4"}
  mild: {description: Mild enough, kind: scope, require: -25 °C <= T <= 50 °C, clause: "5"}
warnings:
  light: {text: It may lift off., when: F < 5 kN, clause: "6"}
obligations:
  anchor: {text: Anchor it for sigma_m and F_x., when: F < 5 kN, clause: "7"}
readings:
  capacity:
    printed: Two figures are printed.
    options: {low: The lower counts., high: The higher counts.}
    default: low
    why: It is safe.
    clause: "2"
"""


def text_of(part):
    if isinstance(part, Box):
        return plain(part)
    if is_dataclass(part):
        return "\n".join(text_of(getattr(part, own.name)) for own in fields(part))
    if hasattr(part, "text"):
        return part.text
    if isinstance(part, tuple | list):
        return "".join(map(text_of, part))
    return part.replace("\u00a0", " ") if isinstance(part, str) else ""


@pytest.fixture
def outcome_of(write):
    approval = str(write("invented.yaml", approval_text(RULES)))

    def verified(inputs, **more):
        case = {"approval": approval, "date": "2026-03-02", "inputs": inputs}
        return clausewise.verify(case | more)._outcome

    return verified


def marked(chapters):
    grids = (grid for chapter in chapters for grid in of_kind(chapter, Grid))
    return [" | ".join(map(text_of, r.cells)) for grid in grids for r in grid.rows if r.marked]


@pytest.mark.parametrize("closing", [True, False])
@pytest.mark.parametrize("detail", DETAILS)
def test_no_level_drops_a_premise_or_a_reading_that_decides(outcome_of, detail, closing):
    # 130 kN lies between 150 / 1.2 = 125 kN and 300 / 1.2 = 250 kN.
    outcome = outcome_of({"F": "130 kN", "gamma": 1.2})
    chapters = case_chapters("", outcome, "case", detail, closing=closing)
    text = text_of(chapters)
    assert "Strong enough | 130 kN | ≤ 125 kN | 1.04 | FAIL | 3" in marked(chapters)
    assert "Assumed: w = 70 mm; T = 20 °C." in text
    assert "Overridden: γ = 1.2, in place of 1.5." in text
    assert "With high in its place, it would be PASS: The higher counts." in text


@pytest.mark.parametrize("detail", DETAILS)
def test_a_reading_that_the_case_chose_is_named(outcome_of, detail):
    outcome = outcome_of({"F": "50 kN"}, readings={"capacity": "high"})
    text = text_of(case_chapters("", outcome, "case", detail, closing=False))
    assert "Reading chosen by the case: capacity: high (2). The higher counts." in text


@pytest.mark.parametrize(("language", "failed"), [("en", "FAIL"), ("de", "NICHT ERFÜLLT")])
@pytest.mark.parametrize("detail", DETAILS)
def test_no_level_drops_what_a_lesser_load_case_brings(outcome_of, detail, language, failed):
    loads = {
        "hot": {"F": "20 kN", "T": "60 °C", "w": "90 mm"},
        "heavy": {"F": "400 kN", "w": "300 mm"},
        "also_heavy": {"F": "101 kN", "w": "300 mm"},
        "narrow": {"F": "90 kN", "w": "40 mm"},
        "light": {"F": "2 kN"},
    }
    with speaking(language):
        chapters = case_chapters("", outcome_of({}, load_cases=loads), "case", detail)
    text, rows = text_of(chapters), marked(chapters[:1])
    assert [row.split(" | ")[0] for row in rows[:4]] == ["hot", "heavy", "also_heavy", "narrow"]
    for row, (check, load, figures) in zip(
        rows[4:],
        [
            ("Strong enough", "heavy", "400 kN | ≤ 100 kN"),
            ("Wide enough", "narrow", "45 mm | ≤ 40 mm"),
            ("Mild enough", "hot", "−25 °C ≤ 60 °C > 50 °C"),
        ],
        strict=True,
    ):
        assert all(part in row for part in (check, f" {load})", figures, failed)), row
    assert re.search(r"w = 70 mm \((load case|Lastfall) light\)", text)
    assert "It may lift off. (6)" in text
    assert "Anchor it for σ_m and F_x. (7)" in text


@pytest.mark.parametrize("detail", DETAILS)
def test_no_level_drops_one_of_many_obligations(invent, detail):
    duties = "".join(f'  o{n}: {{text: Do task {n}., clause: "7"}}\n' for n in range(20))
    rules = RULES.replace("obligations:\n", f"obligations:\n{duties}")
    text = text_of(case_chapters("", invent(rules).verify({"F": "9 kN"})._outcome, "case", detail))
    assert re.findall(r"Do task (\d+)\. \(7\)", text) == [str(n) for n in range(20)]


def test_a_long_heading_is_cut_unless_two_would_then_be_alike(invent):
    tail = ", with every share that the document asks to be counted in it"
    for second, expected in (("Wide", ["Strong", "Wide"]), ("Strong", [f"Strong{tail}", "Strong"])):
        rules = RULES.replace("Strong enough", f'"Strong{tail}"').replace("Wide enough", second)
        (chapter,) = case_chapters("", invent(rules).verify({"F": "9 kN"})._outcome, "case")
        assert [own.text for own in of_kind(chapter, Heading) if own.level == 3] == expected


def test_the_corbel_is_worked_check_by_check_without_what_only_passes_on():
    (chapter,) = calculation_report([("", corbel())]).chapters
    working = chapter.blocks[chapter.blocks.index(Heading("Calculation")) + 1 :]
    working = working[: working.index(Heading("Readings"))]
    order = [own.anchor if isinstance(own, Step) else own.text for own in working]
    assert order == [
        *("Pressure within the resistance", "A_gross", "S", "R_table", "unevenness", "allowance"),
        *("total_rotation_across_a", "eta_2_table", "f_tRd", "sigma_rotated", "sigma_Rd", "E_d"),
        "check-pressure",
        *("Rotation across a", "rotation_ceiling", "max_rotation_across_a", "check-rotation_a"),
        *("To design for", "Z_a", "Z_b"),
        *("Further values", "R_d", "F_d_max", "max_rotation_across_b", "volume"),
    ]
    assert not any(step.grid for step in of_kind(chapter, Step))
    assert text_of(chapter).count("Thickness at most a fifth of the short side") == 1
    assert "With A_net = A." in text_of(chapter)


@EACH_EXAMPLE
def test_a_standard_calculation_defines_every_symbol_that_it_uses(path):
    outcome = clausewise.verify(path)._outcome
    (chapter,) = calculation_report([("", outcome)]).chapters
    steps, program = of_kind(chapter, Step), outcome.program
    defined = [step.subject for step in steps if step.subject]
    defined += [r.cells[0][0] for grid in of_kind(chapter, Grid) for r in grid.rows if r.anchor]
    for note in (note for step in steps for note in step.notes):
        if note[0] in ("With ", "Terms with "):
            defined += [part.children[0] for part in note if isinstance(part, Box)]
    used = names(tuple(step.lines for step in steps))
    assert {plain(symbol_box(program, name)) for name in used} <= set(map(text_of, defined))


def pdf_of(path, **options):
    result = clausewise.verify(path)._outcome
    approval = clausewise.load(result.program.main.id, date=result.standing.date)
    cases = [("", approval._evaluator, result.case)]
    return pypdfium2.PdfDocument(cases_bytes(cases, "pdf", ReportOptions(**options)))


@pytest.mark.parametrize("language", ["en", "de"])
def test_the_corbel_takes_at_most_three_pages(language):
    assert len(pdf_of(CORBEL, language=language, letterhead=Letterhead("An office"))) <= 3
    assert len(pdf_of(CORBEL, language=language, detail="full")) > 3


@EACH_EXAMPLE
@pytest.mark.parametrize("language", ["en", "de"])
def test_the_summary_of_an_example_takes_one_page(path, language):
    assert len(pdf_of(path, language=language, detail="summary")) == 1


@pytest.mark.parametrize("detail", ["standard", "full"])
def test_the_corbel_in_german(detail):
    pages = pdf_of(CORBEL, language="de", detail=detail)
    text = " ".join(page.get_textpage().get_text_range() for page in pages)
    terms = ("Nachweis", "Ausnutzung 0,93", "Formfaktor", "Verdrehung", "Querzugkraft")
    assert [own for own in (*terms, "02.03.2026", "KI-Modell") if own not in text] == []
    assert re.findall(r"\b(?:the|and|of|for|with|is|not|given|assumed|pass)\b", text, re.I) == []
    # Apart from the date, the version and the number of the approval
    assert re.findall(r"(?<![-.\d])\d+\.\d+(?![.\d])", text) == []


def test_a_condition_that_varies_says_whose_figures_it_shows(outcome_of):
    def text(heat):
        loads = {"heavy": {"F": "90 kN"}, "other": {"F": "10 kN", "T": heat}}
        return text_of(case_chapters("", outcome_of({}, load_cases=loads), "case"))

    assert "need not be the closest" in text("49 °C")
    assert "need not be the closest" not in text("20 °C")


def test_the_first_page_has_words_for_an_edition_and_a_check_with_no_ratio():
    outcome = clausewise.verify(EXAMPLES / "laminated-bearing.yaml")._outcome
    with speaking("de"):
        assert "AusgabeZusammenfassung;" in text_of(case_chapters("", outcome, "case"))
    text = text_of(case_chapters("", outcome, "case"))
    assert "does not cover “Some area still bears after the displacement”" in text


def test_the_terminal_has_a_german_date_for_an_edition(run):
    said = run("check", EXAMPLES / "pyramid.yaml", "--language", "de").out
    assert "Ausgabe 29.03.2021," in said
    assert "2021-03-29" not in said  # nor in the warning that it ends soon
    lapsed = ("check", EXAMPLES / "bridge-bearing-2006.yaml", "--date", "2026-03-02")
    assert "Ausgabe Zusammenfassung, 01.01.1985" in " ".join(
        run(*lapsed, "--language", "de").out.split()
    )
