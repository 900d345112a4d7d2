import datetime
import json
import shutil
from dataclasses import replace

import pytest

from clausewise.authoring.subjects import day_in_force
from clausewise.language import speaking, term
from clausewise.language.po_files import new_catalogue, read_catalogue, updated
from clausewise.library.catalogue import Library
from clausewise.library.folders import open_path
from clausewise.library.loading import load_edition
from clausewise.library.translations import translated, translation_note, translation_path
from clausewise.program.wording import own_texts, terms
from clausewise.report.maths.formulas import formula_box
from clausewise.report.maths.plain import plain
from clausewise.runtime.intake.case import Case, read_case
from clausewise.runtime.intake.inputs import InputReader
from clausewise.runtime.outcome.record import to_record
from tests.support import ROOT, approval_text, codes_of

RULES = """
inputs:
  F: {unit: kN, description: Load, clause: Table 1}
  grade: {choices: [soft, hard], default: soft, description: Grade, clause: "2.1"}
checks:
  load:
    description: Load on the pad
    kind: design
    require: F <= 10.5 kN
    advice: Take a larger pad.
    clause: Table 1
texts:
  order: {title: Order, text: "Pad, {grade}, for {F}", clause: "3"}
"""
GERMAN = {
    "Load on the pad": "Last auf dem Lager",
    "Table 1": "Tabelle 1",
    "soft": "weich",
    "Pad, {grade}, for {F}": "Lager für {F}, {grade}",
}
DAY = datetime.date(2024, 3, 1)


@pytest.fixture
def approval(tmp_path):
    path = tmp_path / "first.yaml"
    path.write_text(approval_text(RULES, end="2024-05-31"), encoding="utf-8")
    return path


def translate(approval, texts, fuzzy=()):
    catalogue = new_catalogue("de", "T-1", "first")
    catalogue.last_translator = "A model"
    for text, wording in texts.items():
        catalogue.add(text, wording, flags=["fuzzy"] * (text in fuzzy))
    path = translation_path(str(approval), "de")
    path.write_bytes(updated(catalogue, texts))
    return path


def loaded(approval):
    return load_edition(Library([]), str(approval), DAY)


def in_german(approval, force):
    with speaking("de"):
        return translated(loaded(approval)).outcome(Case({"F": force}))


def test_a_result_is_worded_in_german(approval):
    translate(approval, GERMAN)
    outcome = in_german(approval, 12500.0)
    assert outcome.summary == (
        "Nicht erfüllt: Last auf dem Lager, F <= 10.5 kN (Tabelle 1). Take a larger pad."
    )
    assert outcome.texts[0].text == "Lager für 12,5 kN, weich"
    assert "endet am 31.05.2024" in outcome.warnings[0].text


def test_english_is_untouched_by_what_was_loaded_in_german(approval):
    before = to_record(loaded(approval).outcome(Case({"F": 1.0})))
    translate(approval, GERMAN)
    with speaking("de"):
        german = translated(loaded(approval))
        assert translated(german).plans is german.plans
    assert to_record(translated(german).outcome(Case({"F": 1.0}))) == before


@pytest.mark.parametrize("wording", ["", " ", "Lager {F}", "{F} {grade} {x}", "{F}\n{grade}"])
def test_an_entry_that_does_not_fit_gives_way_to_english(approval, wording):
    translate(approval, {"Pad, {grade}, for {F}": wording})
    assert in_german(approval, 1000.0).texts[0].text == "Pad, soft, for 1 kN"


def test_a_fuzzy_entry_gives_way_to_english(approval):
    translate(approval, GERMAN, fuzzy=["Table 1"])
    assert in_german(approval, 1.0).checks["load"].clause == "Table 1"


def test_two_choices_never_read_alike(approval):
    translate(approval, {"soft": "hard"})
    with speaking("de"):
        translated(loaded(approval))
        assert (term("soft"), term("hard")) == ("soft", "hard")


def test_the_note_names_the_translator_or_says_that_there_is_none(approval):
    evaluator = loaded(approval)
    assert translation_note(evaluator) == ""
    with speaking("de"):
        assert "nicht übersetzt" in translation_note(evaluator)
        translate(approval, GERMAN)
        assert "teilweise übersetzt (Übersetzung: A model)" in translation_note(evaluator)
        translate(approval, {text: f"{text}!" for text in own_texts(evaluator.program)})
        assert "sind übersetzt" in translation_note(translated(evaluator))
        assert "nicht übersetzt" in translation_note(replace(evaluator, files={}))


@pytest.mark.parametrize(
    "content", [b'msgid "a"\nmsgstr "b\n', b"\xff", b"a", b'"a"', b'msgstr "a"']
)
def test_a_broken_file_is_an_error(approval, content):
    translation_path(str(approval), "de").write_bytes(content)
    assert codes_of(in_german, approval, 1.0) == ["bad-translation"]


def test_bringing_a_file_up_to_date_loses_no_translation(approval, run):
    path, original = translate(approval, GERMAN), approval.read_text(encoding="utf-8")
    for text in (original.replace("Load on the pad", "Force"), original):
        approval.write_text(text, encoding="utf-8")
        assert run("new", "translation", approval, "--language", "de").code == 0
    held = {own.id: own.string for own in read_catalogue(path.read_bytes(), "") if own.id}
    assert {text: wording for text, wording in held.items() if wording} == GERMAN
    assert {"grade", "hard", "Order"} < held.keys() and "2.1" not in held


def test_lint_names_what_is_missing_or_stale(approval, run):
    texts = {text: text for text in own_texts(loaded(approval).program) if text != "Order"}
    translate(approval, texts | {"Gone": "Fort"})
    findings = json.loads(run("lint", approval, "--format", "json").out)["findings"]
    codes = [own["code"] for own in findings if own["code"].endswith("translation")]
    assert sorted(codes) == ["missing-translation", "stale-translation"]


def test_no_translation_changes_a_verdict_or_hash_in_the_library(tmp_path):
    shutil.copytree(ROOT / "approvals", tmp_path / "approvals")
    library = Library(map(open_path, sorted(tmp_path.glob("approvals/*/*.yaml"))))
    evaluators = [load_edition(library, file.name, day_in_force(file)) for file in library.files]
    for file, evaluator in zip(library.files, evaluators, strict=True):
        translate(file.name, {text: text.swapcase() for text in own_texts(evaluator.program)})
    for evaluator in evaluators:
        with speaking("de"):
            german = translated(evaluator)
        assert german.program != evaluator.program
        assert [own.sha256 for own in german.program.sources] == [
            own.sha256 for own in evaluator.program.sources
        ]
        case = read_case(InputReader(evaluator.program), {"inputs": evaluator.program.example})
        assert german.judge(case) == evaluator.judge(case)
        with speaking("de"):
            values = {name: own.value for name, own in german.outcome(case).values.items()}
        assert values == {name: own.value for name, own in evaluator.outcome(case).values.items()}


def test_a_translation_cannot_change_a_figure_or_a_clause(approval, run):
    approval.write_text(approval.read_text("utf-8").replace("larger", "12.5 mm"), "utf-8")
    advice = "Take a 12.5 mm pad."
    translate(approval, {advice: "Lager mit 125 mm wählen.", "Table 1": "Tabelle 2"})
    check = in_german(approval, 12500.0).checks["load"]
    assert (check.note, check.clause) == (advice, "Table 1")
    findings = json.loads(run("lint", approval, "--format", "json").out)["findings"]
    assert sum("has other figures" in own["cause"] for own in findings) == 2
    translate(approval, {advice: "Lager mit 12,5 mm wählen."})
    assert in_german(approval, 12500.0).checks["load"].note == "Lager mit 12,5 mm wählen."


def test_one_document_does_not_word_the_choices_of_another(approval):
    other = approval.with_name("other.yaml")
    other.write_text(approval_text(RULES, id="T-2"), encoding="utf-8")
    translate(approval, {"soft": "weich", "hard": "fest"})
    translate(other, {"soft": "fest", "hard": "hart"})
    with speaking("de"):
        for path in (approval, other, approval):
            translated(loaded(path))
        assert (term("soft"), term("hard")) == ("soft", "hard")


@pytest.mark.parametrize("ending", [b"\r", b"\r\n"])
def test_any_line_ending_is_read(approval, ending):
    path = translate(approval, GERMAN)
    path.write_bytes(b"# A comment" + ending + path.read_bytes().replace(b"\n", ending))
    assert in_german(approval, 1.0).checks["load"].clause == "Tabelle 1"


SYMBOLS = """
inputs:
  F: {unit: kN, description: Load, clause: "1"}
  gamma_F: {description: Factor, default: 1, clause: "1"}
  studs:
    description: Studs
    clause: "1"
    fields: {d: {unit: mm, description: Diameter}}
values:
  width: {unit: mm, description: Width, formula: sum(stud.d for stud in studs), clause: "2"}
  R: {symbol: R_shear, unit: kN, description: Resistance, formula: width * 1 kN/mm, clause: "2"}
  cap: {symbol: R_max, unit: kN, description: Cap, formula: 2 * R, clause: "2"}
checks:
  load: {description: Load, kind: design, require: gamma_F * F <= R, clause: "3"}
"""


def formulas_in_german(approval, texts):
    approval.write_text(approval_text(SYMBOLS), encoding="utf-8")
    translate(approval, texts)
    with speaking("de"):
        program = translated(loaded(approval)).program
        trees = (own.rows[0].then.tree for own in program.values.values())
        return [plain(formula_box(program, tree)) for tree in trees]


def test_a_symbol_that_holds_a_word_is_translated(approval):
    texts = {"width": "Breite", "R_shear": "R_Schub", "stud": "i"}
    assert formulas_in_german(approval, texts) == [
        "Σ(d_i für i in studs)",
        "Breite · 1 kN/mm",
        "2 · R_Schub",
    ]
    offered = {*own_texts(loaded(approval).program)}
    assert {*texts} <= offered and offered.isdisjoint(("F", "gamma_F", "R_max"))


def test_two_symbols_never_read_alike(approval):
    assert formulas_in_german(approval, {"R_shear": "R_max"})[-1] == "2 · R_shear"


@pytest.mark.parametrize("path", sorted(ROOT.glob("approvals/*/*.de.po")), ids=lambda own: own.name)
def test_no_shipped_word_stays_in_english_for_reading_like_another(path):
    file = open_path(path.with_name(path.name.replace(".de.po", ".yaml")))
    evaluator = load_edition(Library.open(), file.name, day_in_force(file))
    texts = {own.id: own.string for own in read_catalogue(path.read_bytes(), "")}
    words = [word for source, word in terms(evaluator.program) if source == 0]
    with speaking("de"):
        translated(evaluator)
        assert [term(word) for word in words] == [texts[word] for word in words]
