"""The workbench in a real Chromium, against `clausewise serve` on loopback."""

import json
import re

import pytest
from playwright.sync_api import expect

from tests.support import CORBEL, ROOT
from tests.web.browsing import MARKUP, downloaded, field, shows, visit

SHIPPED = sorted(folder.name for folder in (ROOT / "approvals").iterdir() if folder.is_dir())
DOWNLOADS = ("#save", "#report-pdf", "#report-docx", "#report-html", "#record")


def assert_no_result(page):
    """Looks once and does not wait: the old result must be gone already."""
    verdict, left = page.evaluate(
        """(own) => [document.getElementById("verdict").innerText, (document.querySelector(own)
            ?? document.getElementById("step").shadowRoot.querySelector(".step"))?.tagName]""",
        f"#results :is(.number, .bar, svg), :is({', '.join(DOWNLOADS)}):enabled",
    )
    assert not re.search(r"PASS|FAIL|\d", verdict) and left is None


def test_the_corbel_passes_and_a_higher_load_fails(corbel):
    expect(field(corbel, "F_d")).to_have_value("185")
    expect(corbel.locator("[data-input=F_d] sub")).to_have_text("z,max,d")
    field(corbel, "F_d").fill("")
    field(corbel, "F_d").press_sequentially("230", delay=120)
    shows(corbel, "FAIL", "1.16")  # 230 kN / 19500 mm² / 10.156 N/mm² = 1.161
    expect(corbel.locator("[data-check=pressure]")).to_contain_text("11.795 > 10.156")
    expect(field(corbel, "F_d")).to_be_focused()


def test_decimal_commas(corbel):
    field(corbel, "F_d").fill("150,5")
    expect(corbel.locator("[data-check=pressure]")).to_contain_text("7.7179")  # 150500 / 19500


@pytest.mark.parametrize("typed", ["many", "185.000", "185 mm"])
def test_a_mistake_shows_at_its_field_with_no_verdict(corbel, typed):
    field(corbel, "F_d").fill(typed)
    expect(corbel.locator("[data-input=F_d] .mistake")).to_be_visible()
    shows(corbel, "No verdict")
    assert_no_result(corbel)
    field(corbel, "F_d").fill("185")
    shows(corbel, "PASS", "0.93")
    expect(corbel.locator(".mistake, [aria-invalid]")).to_have_count(0)


def test_a_key_clears_the_result_and_a_late_answer_is_dropped(corbel):
    corbel.click("#verdict .number")
    expect(corbel.locator("#step .step")).to_be_visible()
    expect(corbel.locator("#chart svg")).to_be_visible()
    # This network cannot be aborted, and holds back the first answer until it is released.
    corbel.evaluate("""() => {
        const real = window.fetch;
        window.fetch = async (url, options) => {
            window.fetch = real;
            const answer = await (await real(url, {...options, signal: null})).json();
            await new Promise((resume) => { window.release = resume; });
            return {ok: true, json: async () => answer};
        };
    }""")
    field(corbel, "F_d").fill("100")
    assert_no_result(corbel)
    while not corbel.evaluate("'release' in window"):
        assert_no_result(corbel)
    field(corbel, "F_d").fill("230")
    shows(corbel, "FAIL")
    corbel.evaluate("() => { release(); return new Promise((done) => setTimeout(done)); }")
    assert corbel.inner_text("#verdict > strong") == "FAIL"


def test_a_server_that_is_gone_leaves_no_verdict(corbel):
    corbel.route("**/workbench/view?*", lambda route: route.abort())
    field(corbel, "F_d").fill("100")
    expect(corbel.locator("#verdict")).to_contain_text("The server does not answer")
    assert_no_result(corbel)


def test_a_derivation_opens_by_keyboard_and_leads_on(corbel):
    status = corbel.locator("[data-check=pressure] .status button")
    status.press("Enter")
    expect(corbel.locator("#step .clause")).to_contain_text("Load capacity")
    corbel.locator('#step [href="#E_d"]').first.click()
    expect(corbel.locator("#step .step")).to_contain_text("19500")
    corbel.click("#step-back")
    expect(corbel.locator("#step-name")).to_have_text("Derivation of pressure")
    corbel.keyboard.press("Escape")
    expect(corbel.locator("#derivation")).to_be_hidden()
    expect(status).to_be_focused()


def test_the_chart_names_the_passing_range(corbel):
    corbel.select_option("#swept", "F_d")
    expect(corbel.locator("#chart p")).to_contain_text("up to 198.04 kN")  # 10.156 N/mm² × area
    expect(corbel.locator("#chart .passing")).to_have_count(1)


def test_holes_are_rows(corbel):
    corbel.locator("[data-input=holes]").get_by_text("Add row").click()
    for text in ("20", "65", "x"):
        corbel.keyboard.type(text)
        corbel.keyboard.press("Tab")
    expect(corbel.locator("[data-input=holes] .mistake")).to_contain_text("Row 1: 'x'")
    field(corbel, "holes.0.y").fill("75")
    expect(corbel.locator("#values")).to_contain_text("19186 mm²")  # 19500 - 100 π
    corbel.get_by_label("Remove row 1").click()
    shows(corbel, "PASS", "0.93")


def test_inputs_that_do_not_apply_are_hidden_and_named(corbel):
    expect(field(corbel, "D")).to_be_hidden()
    expect(field(corbel, "temperature_min")).to_be_hidden()
    expect(field(corbel, "rotation_across_b")).to_have_attribute("placeholder", "0")
    field(corbel, "shape").select_option("round")
    shows(corbel, "INCOMPLETE")
    expect(field(corbel, "a")).to_be_hidden()
    expect(corbel.locator("[data-input=D] .needed")).to_be_visible()
    expect(corbel.locator("#left-out")).to_contain_text("a, b")


def test_a_folded_mistake_is_revealed(corbel):
    corbel.get_by_text("Rare inputs").click()
    field(corbel, "temperature_min").fill("cold")
    corbel.get_by_text("Rare inputs").click()
    field(corbel, "F_d").fill("180")
    expect(corbel.locator("[data-input=temperature_min] .mistake")).to_be_visible()


def test_a_saved_case_gives_the_same_result_on_the_command_line(corbel, tmp_path, run):
    field(corbel, "F_d").fill("190,5")
    corbel.locator("summary", has_text="Readings").click()
    corbel.check('[name="readings.rotation_cap"][value=formula]')
    saved = downloaded(corbel, tmp_path, lambda: corbel.click("#save"))
    record = downloaded(corbel, tmp_path, lambda: corbel.click("#record"))
    result = json.loads(run("check", saved, "--format", "json").out)
    assert result == json.loads(record.read_bytes())
    assert result["inputs"]["F_d"]["value"] == 190.5
    assert result["case"]["readings"] == {"rotation_cap": "formula"}


def test_an_opened_case_keeps_all_its_parts(page, write, tmp_path, run):
    parts = "edition: summary\nreadings: {rotation_cap: formula}\nload_cases: {wind: {F_d: 230 kN}}"
    case = write("given.yaml", CORBEL.read_text(encoding="utf-8") + parts)
    visit(page, "T-1", "2027-01-01")
    page.set_input_files("#case-file", case)
    shows(page, "FAIL")
    page.select_option("#approval", "T-1")
    shows(page, "INCOMPLETE")
    page.select_option("#approval", "Z-16.32-482")
    shows(page, "FAIL")
    expect(page.locator("#carried")).to_contain_text("Pinned edition")
    expect(page.get_by_label("Load case 1, F_d")).to_have_value("230")
    expect(page.locator("[data-input=F_d]")).to_contain_text("Replaced in load case wind")
    saved = downloaded(page, tmp_path, lambda: page.click("#save"))
    assert run("check", saved, "--format", "json").out == run("check", case, "--format", "json").out
    page.get_by_label("Remove load case 1").click()
    shows(page, "PASS", "0.93")


def test_an_unusable_case_is_not_opened(corbel, write):
    corbel.set_input_files("#case-file", write("bad.yaml", "approval: T-1\ninputs: {G: 1 kN}"))
    expect(corbel.locator("#notice")).to_contain_text("bad.yaml could not be opened")
    expect(corbel.locator("#approval")).to_have_value("Z-16.32-482")


def test_markup_in_a_title_stays_text(corbel, write, tmp_path):
    text = CORBEL.read_text(encoding="utf-8").replace("Corbel B3", f"'{MARKUP}'")
    corbel.set_input_files("#case-file", write("a.yaml", f"{text}load_cases: {{'{MARKUP}': {{}}}}"))
    expect(corbel.locator("#title")).to_have_value(MARKUP)
    expect(corbel.locator("#notes")).to_contain_text(MARKUP)
    expect(corbel.locator("#planted")).to_have_count(0)
    report = downloaded(corbel, tmp_path, lambda: corbel.click("#report-html")).read_bytes()
    assert b"&lt;img" in report
    assert b"<img src" not in report


def test_the_pdf_report_and_the_typeset_approval(corbel, tmp_path):
    report = downloaded(corbel, tmp_path, lambda: corbel.click("#report-pdf"))
    assert report.read_bytes().startswith(b"%PDF")
    with corbel.expect_popup() as popup:
        corbel.click("#typeset")
    expect(popup.value.locator("body")).to_contain_text("Boreholes")


def test_load_cases_are_added_edited_and_removed(corbel):
    corbel.click("#add-load-case")
    corbel.select_option("#vary", "F_d")
    corbel.get_by_text("Add column").click()
    corbel.get_by_label("Load case 1, F_d").fill("230")
    assert_no_result(corbel)
    shows(corbel, "FAIL", "1.16")
    corbel.click("#add-load-case")
    corbel.get_by_label("Load case 2, name").fill("LC1")
    shows(corbel, "No verdict")  # and not the pass of the second alone
    expect(corbel.locator("#load-cases .mistake")).to_contain_text("Two load cases")
    corbel.get_by_label("Load case 2, name").fill("snow 1.5")
    corbel.get_by_label("Load case 2, F_d").fill("much")
    expect(corbel.get_by_label("Load case 2, F_d")).to_have_attribute("aria-invalid", "true")
    corbel.get_by_label("Load case 2, F_d").fill("")
    shows(corbel, "FAIL", "1.16")
    corbel.get_by_label("Remove load case 1").click()
    shows(corbel, "PASS", "0.93")


def test_a_size_is_selected_as_the_command_selects_it(corbel, run, write):
    field(corbel, "F_d").fill("230")
    shows(corbel, "FAIL")
    corbel.click("#select")
    case = write("heavy.yaml", CORBEL.read_text(encoding="utf-8").replace("185", "230"))
    best = json.loads(run("select", case, "--format", "json").out)["ranking"][0]
    corbel.locator("#ranking button").first.click()
    shows(corbel, "PASS")
    for name, size in best["sizes"].items():
        assert float(field(corbel, name).input_value()) == size["value"]
    expect(corbel.locator("#ranking")).to_be_empty()


@pytest.mark.parametrize("approval", SHIPPED)
def test_every_shipped_form_works(page, approval):
    visit(page, approval)
    expect(page.locator("#save")).to_be_enabled()
    if page.locator("#standing .alarm").count():
        shows(page, "NOT IN FORCE")
        page.get_by_role("button", name="Go to").click()
    shows(page, "PASS")
    page.locator("#values .number").last.click()
    expect(page.locator("#step .step")).to_be_visible()
    if page.is_visible("#sweep"):
        expect(page.locator("#chart svg")).to_be_visible()


def test_a_users_own_document_through_its_editions(page):
    visit(page, "T-1", "2019-06-01")
    expect(page.locator("#standing")).to_contain_text("Not yet valid")
    page.get_by_role("button", name="Go to 2020-01-01").click()
    shows(page, "INCOMPLETE")
    field(page, "F").fill("12")
    shows(page, "FAIL", "1.20")
    expect(page.locator("#planted")).to_have_count(0)
    page.fill("#date", "2026-03-02")
    expect(field(page, "F")).to_have_value("12 kN")  # not 12 N, which would pass
    shows(page, "FAIL", "1.20")
    page.fill("#date", "")
    shows(page, "No verdict")


def test_the_page_starts_on_the_corbel_and_keeps_the_choice(page):
    page.goto("/?date=2026-03-02")
    shows(page, "PASS", "0.93")
    expect(page.locator("#approval")).to_have_value("Z-16.32-482")
    page.select_option("#approval", "T-1")
    page.reload()
    expect(page.locator("#approval")).to_have_value("T-1")
    page.goto("/?approval=T-9")
    shows(page, "No verdict")


def test_nothing_overflows_at_tablet_width(page):
    page.set_viewport_size({"width": 820, "height": 1100})
    visit(page, "EN-1337-3")
    expect(page.locator("#chart svg")).to_be_visible()
    for part in ("html", "#form", "#results"):
        assert page.locator(part).evaluate("(node) => node.scrollWidth <= node.clientWidth")
