"""The shipped German translations, held against the English texts. Their sense is not tested."""

import re
from collections import Counter

import pytest

from clausewise.authoring.lint.rules.translations import translation_faults
from clausewise.authoring.subjects import compile_subject, day_in_force
from clausewise.language import speaking
from clausewise.language.po_files import read_catalogue
from clausewise.library.catalogue import Library
from clausewise.library.loading import load_edition
from clausewise.library.translations import translated, translation_note, translation_path
from tests.approvals.revisions import APPROVALS

LIBRARY = Library.open()
ENGLISH_ONLY = {"AASHTO-LRFD-14.7.5"}
FILES = [file for file in LIBRARY.files if file.header.id not in ENGLISH_ONLY]
each_file = pytest.mark.parametrize(
    "file", FILES, ids=lambda f: f"{f.header.id}-{f.header.edition}"
)

# The points in the number of a clause or a document are no decimal points.
REFERENCE = re.compile(r"(?i:section |equation |table A|Z-)\d[\d.]*\d|^[\d., ]+ and [\d.]+$")
UNIT = r"(?:N/mm²|mm²?|MN|kN|°C|%|‰)"
FIGURE = re.compile(rf"(?:(?<!\w)-|Ø)?\d+(?:[.,]\d+)*(?:\s{UNIT})?")
SYMBOL = re.compile(
    r"\w+_\w+(?:,(?:d|max)\b)?"  # F_d, α_b,d
    r"|(?<![\w'])[b-zB-Z]\b|\ba(?=[/·′])|(?<=[/·])a\b"  # a lone "a" may be the article
    r"|[α-ωΣ′²₃√∞×·=+<>≤≥]"
)
DENIAL = re.compile(r"\b(not|no|none|never|neither|nothing|without|cannot)\b", re.IGNORECASE)
GERMAN_DENIAL = re.compile(r"\b(nicht|kein|nie\b|weder|ohne|nein|fehlt|unbegrenzt)", re.IGNORECASE)


def slips(english, german):
    pieces = REFERENCE.split(english), [*REFERENCE.findall(english), ""]
    expected = "".join(
        re.sub(r"(?<=\d)\.(?=\d)", ",", text) + reference
        for text, reference in zip(*pieces, strict=True)
    )
    found = []
    if FIGURE.findall(expected) != FIGURE.findall(german):
        found.append("figures")
    if " " not in english.replace(", ", ","):
        return found  # a choice, a symbol or the names of a pair of items is translated whole
    if Counter(SYMBOL.findall(english)) != Counter(SYMBOL.findall(german)):
        found.append("symbols")
    if DENIAL.search(english) and not GERMAN_DENIAL.search(german):
        found.append("denial")
    return found


def entries(file):
    path = translation_path(file.name, "de")
    return {own.id: own.string for own in read_catalogue(path.read_bytes(), path.name) if own.id}


def test_every_file_has_its_translation_and_every_translation_its_file():
    expected = {translation_path(file.name, "de").resolve() for file in FILES}
    assert {path.resolve() for path in APPROVALS.rglob("*.po")} == expected


@each_file
def test_no_entry_is_missing_or_stale(file):
    assert [str(fault) for fault in translation_faults(compile_subject(LIBRARY, file))] == []


@each_file
def test_each_entry_keeps_its_figures_symbols_and_denials(file):
    found = {german: slips(english, german) for english, german in entries(file).items()}
    assert {german: own for german, own in found.items() if own} == {}


@each_file
def test_a_report_says_that_a_model_translated_all_of_it_and_keeps_the_hashes(file):
    english = load_edition(LIBRARY, file.name, day_in_force(file))
    with speaking("de"):
        german, note = translated(english), translation_note(english)
    assert "sind übersetzt (Übersetzung: von einem KI-Modell erstellt" in note
    assert german.program != english.program
    assert [own.sha256 for own in german.program.sources] == [
        own.sha256 for own in english.program.sources
    ]


def test_a_text_reads_the_same_in_every_file():
    known = {}
    for file in FILES:
        for english, german in entries(file).items():
            assert known.setdefault(english, german) == german, file.name


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("", "", []),
        ("2,5", "2.5", ["figures"]),
        ("2,5", "5,2", ["figures"]),
        ("3.2", "3,2", ["figures"]),
        ("‰", "%", ["figures"]),
        ("-25", "25", ["figures"]),
        ("F_d", "F_k", ["symbols"]),
        ("über b", "über a", ["symbols"]),
        ("b/a", "b", ["symbols"]),
        ("nicht ", "", ["denial"]),
    ],
)
def test_a_planted_slip_is_found(old, new, expected):
    english = "By section 3.2, F_d and b/a do not allow 2.5 ‰ across b at -25 °C."
    german = "Nach Abschnitt 3.2 lassen F_d und b/a nicht 2,5 ‰ über b bei -25 °C zu."
    assert slips(english, german.replace(old, new)) == expected
