"""The workbench in German, in a real Chromium."""

import json
import re

import pytest
from playwright.sync_api import expect

from tests.support import EXAMPLES
from tests.web.browsing import downloaded, field, shows, visit

SHOWN = """() => [...document.querySelectorAll("body, body :not(noscript)")].flatMap((own) => [
    ...[...own.childNodes].filter((node) => node.nodeType === 3).map((node) => node.nodeValue),
    ...["aria-label", "placeholder"].map((name) => own.getAttribute(name) ?? "")])"""


@pytest.fixture
def german(corbel):
    corbel.select_option("#language", "de")
    shows(corbel, "ERFÜLLT", "0,93")
    return corbel


def test_the_english_page_says_which_day_the_date_field_means(corbel):
    expect(corbel.locator("#day")).to_have_text("2026-03-02")


def test_the_page_has_the_terms_figures_and_dates_of_the_language(german):
    expect(german.locator("html")).to_have_attribute("lang", "de")
    for term in ("Nachweise", "Ausnutzung", "Formfaktor", "Verdrehung", "Querzugkraft"):
        expect(german.locator("#results")).to_contain_text(term)
    expect(german.locator("[data-check=pressure]")).to_contain_text("9,4872 ≤ 10,156")
    expect(field(german, "rotation_across_a")).to_have_value("5,2")
    expect(german.locator("#day")).to_have_text("02.03.2026")
    expect(german.locator("#standing")).to_contain_text("Ausgabe Zusammenfassung")
    expect(german.locator("#source .translated")).to_contain_text("KI-Modell")
    german.select_option("#swept", "F_d")
    expect(german.locator("#chart p")).to_contain_text("bis 198,04 kN")
    german.click("#verdict .number")
    expect(german.locator("#step .step")).to_contain_text("9,4872")
    german.reload()
    shows(german, "ERFÜLLT")


def test_the_form_and_the_values_have_the_symbols_of_the_calculation(german):
    expect(german.locator("[data-input=order_quantity] var")).to_have_text("nLager")
    expect(german.locator("#results var", has_text="αuneben")).to_have_count(1)


@pytest.mark.parametrize("typed", ["150,5", "150.5", "150.500,0 N", "150 500 N"])
def test_a_figure_with_one_meaning_keeps_it_through_the_switch(german, typed):
    field(german, "F_d").fill(typed)
    expect(german.locator("[data-check=pressure]")).to_contain_text("7,7179")  # 150500 / 19500
    german.select_option("#language", "en")
    expect(german.locator("[data-check=pressure]")).to_contain_text("7.7179")


@pytest.mark.parametrize("typed", ["1.500", "1,500"])
def test_a_figure_with_two_meanings_is_refused_in_both_languages(german, typed):
    field(german, "F_d").fill(typed)
    shows(german, "Kein Ergebnis")
    german.select_option("#language", "en")
    shows(german, "No verdict")
    expect(german.locator("[data-input=F_d] .mistake")).to_contain_text("1500")


def test_files_hold_names_and_not_their_translations(german, tmp_path, run):
    field(german, "contact").select_option(label="Stahl")
    field(german, "F_d").fill("190,5")
    saved = downloaded(german, tmp_path, lambda: german.click("#save"))
    record = json.loads(downloaded(german, tmp_path, lambda: german.click("#record")).read_bytes())
    assert record == json.loads(run("check", saved, "--format", "json").out)
    given = record["case"]["inputs"]
    assert (given["contact"], given["F_d"]) == ("steel", "190.5 kN")


def test_the_switch_loses_no_load_case_that_cannot_be_sent_yet(corbel):
    for _ in range(2):
        corbel.click("#add-load-case")
    corbel.get_by_label("Load case 2, name").fill("LC1")
    corbel.select_option("#language", "de")
    shows(corbel, "Kein Ergebnis")
    corbel.get_by_label("Load case 2, name").fill("Schnee")
    shows(corbel, "ERFÜLLT")
    expect(corbel.get_by_label("Lastfall 2, Name")).to_have_value("Schnee")


def test_a_document_without_a_translation_says_so(page):
    visit(page, "T-1", "2019-06-01")
    page.select_option("#language", "de")
    expect(page.locator("#source")).to_contain_text("nicht übersetzt")
    page.get_by_role("button", name="Zum 01.01.2020").click()
    shows(page, "UNVOLLSTÄNDIG")


def test_no_wording_of_the_page_stays_in_english(corbel):
    def wordings(verdict):
        expect(corbel.locator("#schedule-verdict > strong")).to_have_text(verdict)
        expect(corbel.locator("#chart p")).to_be_attached()
        return {own.strip() for own in corbel.evaluate(SHOWN)}

    corbel.click("#add-load-case")
    corbel.set_input_files("#schedule-file", EXAMPLES / "schedule.csv")
    english = wordings("NOT ALL PASS")
    corbel.select_option("#language", "de")
    common = english & wordings("NICHT ALLE ERFÜLLT")
    # What may stay: names, errors, and the titles of documents that have no translation.
    left = {own for own in common if re.search(r"\b[A-Z][a-z]+ [a-z]+\b|\b(the|of|is|not)\b", own)}
    assert {own for own in left if " · " not in own and not own.startswith("Row ")} == set()


def test_a_long_verdict_fits_at_tablet_width(german):
    german.set_viewport_size({"width": 820, "height": 1100})
    field(german, "t").fill("40")
    shows(german, "AUSSERHALB DES ANWENDUNGSBEREICHS")
    for part in ("html", "#form", "#results", "#verdict > strong"):
        assert german.locator(part).evaluate("(node) => node.scrollWidth <= node.clientWidth")


def test_the_rules_are_read_in_the_language_of_the_page(german):
    expect(german.locator("#typeset")).to_have_attribute("href", re.compile("language=de"))
