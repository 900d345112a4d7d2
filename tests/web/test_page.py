"""The workbench in a real Chromium, against `clausewise serve` on loopback."""

import csv
import json
import os
import re
import shutil
import subprocess
import sys

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.support import CORBEL, EXAMPLES, ROOT, approval_text

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
PATIENCE = 30_000  # milliseconds; only a failing test waits so long
SHIPPED = sorted(folder.name for folder in (ROOT / "approvals").iterdir() if folder.is_dir())
DOWNLOADS = ("#save", "#report-pdf", "#report-html", "#record")
MARKUP = '<img src="x" id="planted"><b>B3</b>'
HOOK = """
    inputs:
      F: {description: '<b id="planted">Load</b>', unit: UNIT, at_least: 0 kN, clause: "1"}
    checks:
      load: {description: '<b id="planted">Held</b>', kind: design, require: F <= 10 kN, clause: A}
"""


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium")
    if not chromium:
        leave = pytest.fail if "CLAUSEWISE_REQUIRE_BROWSER" in os.environ else pytest.skip
        leave("the page's tests need 'chromium' on PATH")
    expect.set_options(timeout=PATIENCE)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=QUIET)


@pytest.fixture(scope="module")
def address(browser, tmp_path_factory):
    """A server whose library also holds a user's document, with editions in different units."""
    folder = tmp_path_factory.mktemp("library")
    editions = {
        "first": ("kN", "2020-01-01", "2024-12-31"),
        "second": ("N", "2025-01-01", "2030-12-31"),
    }
    for edition, (unit, start, end) in editions.items():
        text = approval_text(HOOK.replace("UNIT", unit), "T-1", edition, start, end)
        (folder / f"{edition}.yaml").write_text(text, encoding="utf-8")
    command = [sys.executable, "-m", "clausewise", "serve", "--port", "0", "--library", folder]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
        finally:
            server.terminate()


@pytest.fixture
def page(browser, address):
    """Every test also shows that no script fails, and that nothing is loaded from elsewhere."""
    faults, requested = [], []
    with browser.new_context(base_url=address, viewport={"width": 1400, "height": 900}) as context:
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(error))
        page.on("request", lambda request: requested.append(request.url))
        yield page
    assert not faults
    assert all(url.removeprefix("blob:").startswith(address) for url in requested)


@pytest.fixture
def corbel(page):
    visit(page, "Z-16.32-482")
    shows(page, "PASS", "0.93")
    return page


def visit(page, approval, date="2026-03-02"):
    page.goto(f"/?approval={approval}&date={date}")
    expect(page.locator("#form h2").first).to_be_visible()


def field(page, name):
    return page.locator(f'[id="inputs.{name}"]')


def shows(page, verdict, utilisation=None):
    expect(page.locator("#verdict > strong")).to_have_text(verdict)
    if utilisation:
        expect(page.locator("#verdict .number")).to_have_text(utilisation)


def downloaded(page, folder, action):
    with page.expect_download() as download:
        action()
    path = folder / download.value.suggested_filename
    download.value.save_as(path)
    return path


def assert_no_result(page):
    """Looks once and does not wait: the old result must be gone already."""
    assert not re.search(r"PASS|FAIL|\d", page.inner_text("#verdict"))
    assert page.locator("#results :is(.number, .bar, svg), #step .step").count() == 0
    assert all(page.is_disabled(button) for button in DOWNLOADS)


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
    corbel.route("**/workbench/view", lambda route: route.abort())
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
    expect(page.locator("#carried")).to_contain_text(re.compile("Pinned edition.*wind.*230 kN"))
    expect(page.locator("[data-input=F_d]")).to_contain_text("Replaced in load case wind")
    saved = downloaded(page, tmp_path, lambda: page.click("#save"))
    assert run("check", saved, "--format", "json").out == run("check", case, "--format", "json").out
    page.get_by_label("Remove: Load case wind").click()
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


def test_a_dropped_schedule_comes_back_checked(corbel, tmp_path):
    transfer = corbel.evaluate_handle(
        """(text) => {
            const transfer = new DataTransfer();
            transfer.items.add(new File([text], "schedule.csv"));
            return transfer;
        }""",
        (EXAMPLES / "schedule.csv").read_text(encoding="utf-8"),
    )
    checked = downloaded(
        corbel, tmp_path, lambda: corbel.dispatch_event("main", "drop", {"dataTransfer": transfer})
    )
    expect(corbel.locator("#notice")).to_contain_text(re.compile("NOT ALL PASS.*4 pass"))
    rows = {row[0]: row for row in csv.reader(checked.read_text("utf-8-sig").splitlines()) if row}
    assert "pass" in map(str.lower, rows["B3"])
    assert "fail" in map(str.lower, rows["B4"])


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


def test_the_page_starts_on_a_usable_document_and_keeps_the_choice(page):
    page.goto("/")
    shows(page, "PASS")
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
