"""The options of a report and an office's heading, in a real Chromium."""

import zipfile

import yaml
from playwright.sync_api import expect

from tests.support import CORBEL
from tests.web.browsing import LOGO, MARKUP, downloaded, shows

HEADING = f"name: '{MARKUP}'\nlogo: pictures/logo.png\nposition: 3.10\nfirst_page: 12\n"


def test_a_report_is_that_of_the_command_with_the_same_options(corbel, write, tmp_path, run):
    corbel.set_input_files("#case-file", CORBEL)
    expect(corbel.locator("#title")).to_have_value("Corbel B3")
    heading, logo = write("office.yaml", HEADING), write("pictures/logo.png", LOGO)
    corbel.set_input_files("#heading-file", heading)
    expect(corbel.get_by_label("Position")).to_have_value("3.10")
    corbel.click("#report-html")
    expect(corbel.locator("#notice")).to_contain_text("logo.png, which must be chosen")
    corbel.set_input_files("#logo-file", logo)
    expect(corbel.locator("#logo .needed")).to_have_count(0)
    corbel.select_option("#detail", "summary")
    report = downloaded(corbel, tmp_path, lambda: corbel.click("#report-html"))
    saved = downloaded(corbel, tmp_path, lambda: corbel.click("#save-heading"))
    assert yaml.safe_load(saved.read_bytes())["position"] == "3.10"
    for own in (heading, saved):
        expected = run("check", CORBEL, "--format", "html", "--detail", "summary", "--heading", own)
        assert report.read_text("utf-8") == expected.out
    expect(corbel.locator("#planted")).to_have_count(0)


def test_word_and_a_heading_that_is_unusable(corbel, tmp_path):
    corbel.click("#show-report-options")
    corbel.get_by_label("First page").fill("1.500")
    corbel.click("#report-docx")
    expect(corbel.locator("#notice.alarm")).to_contain_text("first_page")
    corbel.get_by_label("First page").fill("")
    with zipfile.ZipFile(downloaded(corbel, tmp_path, lambda: corbel.click("#report-docx"))) as own:
        assert b"<m:oMath" in own.read("word/document.xml")


def test_a_lacking_font_is_told_beside_the_download(corbel, tmp_path):
    corbel.fill("#title", "B\U00016fe4")
    shows(corbel, "PASS")
    report = downloaded(corbel, tmp_path, lambda: corbel.click("#report-pdf"))
    assert report.read_bytes().startswith(b"%PDF")
    expect(corbel.locator("#notice.alarm")).to_contain_text("U+16FE4")


def test_nothing_covers_the_heading_of_a_report_on_the_screen(browser, write, run):
    heading = write("office.yaml", "name: An office\nproject: 2026-114\nposition: 3.10\n")
    with browser.new_page() as page:
        page.set_content(run("check", CORBEL, "--format", "html", "--heading", heading).out)
        last = page.locator(".letterhead span span").last.bounding_box()
        assert last["y"] + last["height"] <= page.locator(".running").bounding_box()["y"]
