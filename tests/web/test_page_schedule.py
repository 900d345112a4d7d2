"""From an export to a bill of quantities, in a real Chromium."""

import csv
import json
import re

import pytest
import yaml
from playwright.sync_api import expect

from clausewise.parsing.documents.schema import load_schema
from tests.support import EXAMPLES
from tests.web.browsing import MARKUP, downloaded, field, shows

HEAD = "TABLE: Joint Reactions,,,\nLabel,Output Case,Case Type,FZ\n,,,kN\n"
ROWS = "B1,Modal,Eigen,0.1\nB1,ULS1,Combination,-185\nB1,ULS2,Combination,-120\n"
ROWS += "B2,ULS1,Combination,-120\nB2,ULS2,Combination,-230\n"
LAYOUT = {
    "format": 1,
    "approval": ["Z-16.32-482"],
    "date": "2026-03-02",
    "columns": {"F_d": "-FZ"},
    "set": {"a": "130 mm", "b": "150 mm", "t": "15 mm", "rotation_across_a": "5.2 ‰"},
    "where": ["Case Type=Combination"],
    "group": ["Label"],
    "load_case": ["Output Case"],
}


@pytest.fixture
def checked(corbel, write):
    load(corbel, write("reactions.csv", HEAD + ROWS), write("l.yaml", yaml.safe_dump(LAYOUT)))
    says(corbel, "NOT ALL PASS")
    return corbel


def load(page, export, layout):
    page.set_input_files("#schedule-file", export)
    expect(page.locator("#preview table")).to_be_visible()
    page.set_input_files("#layout-file", layout)


def says(page, words):
    expect(page.locator("#schedule-verdict > strong")).to_have_text(words)


def pair(page, name, source, typed=None):
    page.get_by_label(f"Source of {name}", exact=True).select_option(source)
    if typed:
        page.get_by_label(f"Formula or value of {name}", exact=True).fill(typed)


def labels(page):
    return page.locator("#supports tbody button")


def assert_no_result(page):
    """Looks once and does not wait: the old result must be gone already."""
    assert "PASS" not in page.inner_text("#schedule-verdict")
    assert page.locator("#checked *, #basis *, [data-output]:enabled").count() == 0


def test_an_export_is_mapped_by_hand_and_its_layout_serves_the_command(
    corbel, write, tmp_path, run
):
    export = write("reactions.csv", HEAD + ROWS)
    corbel.set_input_files("#schedule-file", export)
    expect(corbel.locator("#preview")).to_contain_text("Modal")
    expect(corbel.get_by_label("Source of F_d", exact=True)).to_have_value("")
    says(corbel, "Not checked yet")
    pair(corbel, "F_d", "formula", "-FZ")
    for name, value in LAYOUT["set"].items():
        pair(corbel, name, "fixed", value)
    corbel.get_by_text("Add filter").click()
    corbel.get_by_label("Heading to filter by").select_option("Case Type")
    offered = corbel.locator("[id^=found] option").evaluate_all("o => o.map(x => x.value)")
    assert offered == ["Eigen", "Combination"]
    corbel.get_by_label("Heading of the support").select_option("Label")
    corbel.get_by_label("Heading of the load case").select_option("Output Case")
    corbel.get_by_label("Value or pattern").fill("Combination")
    corbel.keyboard.press("Enter")
    says(corbel, "NOT ALL PASS")
    expect(labels(corbel)).to_have_text(["B2", "B1"])
    expect(corbel.locator("#basis")).to_contain_text(re.compile("Defaults taken.*Left out.*Eigen"))
    saved = downloaded(corbel, tmp_path, lambda: corbel.click("#save-layout"))
    assert yaml.safe_load(saved.read_bytes()) == LAYOUT
    record = downloaded(corbel, tmp_path, lambda: corbel.click("[data-output=json]"))
    expected = json.loads(run("batch", export, "--layout", saved, "--format", "json").out)
    assert json.loads(record.read_bytes())["groups"] == expected["groups"]


def test_a_support_opens_with_its_load_cases_and_the_table_stays(checked):
    labels(checked).first.click()
    shows(checked, "FAIL", "1.16")
    expect(checked.get_by_label("Load case 2, F_d")).to_have_value("230")
    expect(field(checked, "a")).to_have_value("130")
    checked.keyboard.press("Enter")
    expect(labels(checked).first).to_be_focused()


def test_no_result_outlives_its_mapping_or_its_file(checked, write):
    changes = [
        lambda: pair(checked, "F_d", "formula", "-FZ / 1"),
        lambda: checked.get_by_label("Remove heading").last.click(),
        lambda: checked.fill("#layout-date", "2026-03-03"),
    ]
    for change in changes:
        change()
        assert_no_result(checked)
        checked.click("#check")
        says(checked, "NOT ALL PASS")
    checked.set_input_files("#schedule-file", write("empty.csv", ""))
    assert_no_result(checked)
    says(checked, "No verdict")
    checked.set_input_files("#schedule-file", write("next.csv", HEAD + ROWS.replace("230", "99")))
    says(checked, "ALL PASS")


def test_a_joined_file_needs_its_units_and_sizes_are_chosen(checked, write):
    checked.set_input_files("#join-file", write("turns.csv", "Node,RX\nB1,5.2\nB2,4\n"))
    expect(checked.locator("#preview table")).to_have_count(2)
    checked.get_by_text("Add key").click()
    checked.get_by_label("Key in the export").select_option("Label")
    checked.get_by_label("Key in the joined file").select_option("Node")
    pair(checked, "rotation_across_a", "column:RX")
    checked.click("#check")
    expect(checked.locator("#schedule-verdict")).to_contain_text("states no unit")
    checked.get_by_label("Unit of RX").fill("mrad")
    checked.check("#choose-sizes")
    checked.get_by_label("Most types").fill("1")
    checked.click("#check")
    says(checked, "ALL PASS")
    expect(checked.locator("#bill")).to_contain_text("Types: 1")
    checked.get_by_label("Remove turns.csv").click()
    assert_no_result(checked)


def test_every_key_of_a_layout_survives_the_form(corbel, write, tmp_path):
    layout = LAYOUT | {
        "approval": ["Z-16.32-482", "Z-16.32-195"],
        "strict": True,
        "decimal": "point",
        "sheet": "One",
        "columns": {"F_d": "-FZ", "title": "Label"},
        "units": {"RX": "mrad"},
        "where": ["Case Type!=Eigen", "Output Case=ULS*"],
        "join": ["../model/turns.xlsx#Two"],
        "on": ["Label=Node", "Output Case"],
        "spare_rows": True,
        "dash_is_zero": True,
        "ignore": ["M*"],
        "select": True,
        "types": 3,
        "by": "height",
        "min": {"a": "100 mm"},
        "max": {"S": "9"},
    }
    assert layout.keys() == load_schema("layout")["properties"].keys()
    corbel.set_input_files("#layout-file", write("all.yaml", yaml.safe_dump(layout)))
    expect(corbel.locator("#layout .needed")).to_contain_text("The layout joins this file")
    saved = downloaded(corbel, tmp_path, lambda: corbel.click("#save-layout"))
    assert yaml.safe_load(saved.read_bytes()) == layout


def test_five_hundred_supports_sort_and_are_one_stop_for_tab(corbel, write):
    rows = "".join(f"B{n},ULS1,Combination,-{20 + n * 0.4:.1f}\n" for n in range(1, 501))
    load(corbel, write("many.csv", HEAD + rows), write("l.yaml", yaml.safe_dump(LAYOUT)))
    expect(labels(corbel)).to_have_count(500)
    expect(labels(corbel).first).to_have_text("B500")
    corbel.get_by_role("button", name="Support", exact=True).press("Enter")
    expect(labels(corbel).nth(9)).to_have_text("B10")
    labels(corbel).first.press("End")
    expect(labels(corbel).last).to_be_focused()
    assert corbel.locator('#supports tbody [tabindex="0"]').count() == 1


def test_markup_in_an_export_stays_text(corbel, write):
    quoted = '"' + MARKUP.replace('"', '""') + '"'
    export = write("marked.csv", HEAD + ROWS.replace("B2", quoted).replace("ULS2", quoted))
    load(corbel, export, write("l.yaml", yaml.safe_dump(LAYOUT)))
    expect(labels(corbel).first).to_have_text(MARKUP)
    labels(corbel).first.click()
    shows(corbel, "FAIL")
    expect(corbel.locator("#planted")).to_have_count(0)


def test_a_case_to_a_column_under_foreign_headings(corbel, write):
    corbel.set_input_files("#schedule-file", write("t.csv", "Mark,B1,B2\nN [kN],185,230\nV,1,2\n"))
    expect(corbel.locator("#preview table")).to_be_visible()
    corbel.check("#across")
    expect(corbel.locator("#preview summary")).to_contain_text("2 columns")
    pair(corbel, "F_d", "column:N")
    for name, value in LAYOUT["set"].items():
        pair(corbel, name, "fixed", value)
    corbel.get_by_label("Heading of the support").select_option("Mark")
    corbel.click("#check")
    expect(labels(corbel)).to_have_text(["B2", "B1"])


def test_a_dropped_schedule_is_checked_at_once(corbel, tmp_path):
    transfer = corbel.evaluate_handle(
        """(text) => {
            const transfer = new DataTransfer();
            transfer.items.add(new File([text], "schedule.csv"));
            return transfer;
        }""",
        (EXAMPLES / "schedule.csv").read_text(encoding="utf-8"),
    )
    corbel.dispatch_event("main", "drop", {"dataTransfer": transfer})
    expect(corbel.locator("#schedule-verdict")).to_contain_text(re.compile("NOT ALL PASS.*4 pass"))
    checked = downloaded(corbel, tmp_path, lambda: corbel.click("[data-output=csv]"))
    rows = {row[0]: row for row in csv.reader(checked.read_text("utf-8-sig").splitlines()) if row}
    assert "pass" in map(str.lower, rows["B3"])
    assert "fail" in map(str.lower, rows["B4"])


def test_a_thousand_in_a_formula_is_not_read_as_one(checked):
    pair(checked, "F_d", "formula", "-FZ / 2 + 1.500 kN")
    checked.click("#check")
    says(checked, "No verdict")
    expect(checked.locator("#schedule-verdict")).to_contain_text("1500 with a decimal comma")


@pytest.mark.parametrize(
    "stated",
    [{"on": ["Label=Node"]}, {"max": {"a": "100 mm"}}, {"approval": ["Z-16.32-482", "T-1"]}],
    ids=["on", "max", "approval"],
)
def test_what_a_layout_states_in_vain_is_refused_and_not_dropped(corbel, write, tmp_path, stated):
    load(corbel, write("r.csv", HEAD + ROWS), write("l.yaml", yaml.safe_dump(LAYOUT | stated)))
    expect(corbel.locator("#schedule-verdict")).to_contain_text(re.compile("No verdict.*Add --"))
    saved = downloaded(corbel, tmp_path, lambda: corbel.click("#save-layout"))
    assert yaml.safe_load(saved.read_bytes()) == LAYOUT | stated


def test_a_reading_that_decides_and_the_kind_of_source_are_shown(checked):
    expect(checked.locator("#basis")).to_contain_text("a manufacturer's summary")
    pair(checked, "F_d", "formula", "-FZ / 20")
    pair(checked, "rotation_across_a", "fixed", "30 ‰")  # with its allowance, between 40 and 48
    checked.click("#check")
    says(checked, "NOT ALL PASS")
    expect(checked.locator("#schedule-verdict")).to_contain_text(
        "rotation_cap: With formula in place of tables, the verdict would be PASS for all supports"
    )


def test_a_download_with_other_verdicts_takes_the_result_away(checked):
    def changed(route):
        route.fulfill(headers={"X-Clausewise-Counts": '{"fail": 2}'}, body="")

    checked.route("**/api/batch*", changed)
    checked.click("[data-output=csv]")
    expect(checked.locator("#notice")).to_contain_text("no longer those shown")
    assert_no_result(checked)


def test_the_project_report_comes_in_the_language_and_with_the_heading(checked, tmp_path):
    checked.select_option("#language", "de")
    says(checked, "NICHT ALLE ERFÜLLT")
    expect(checked.locator("#supports")).to_contain_text("1,16")
    expect(checked.locator("#schedule-verdict")).to_contain_text("KI-Modell")
    checked.click("#show-report-options")
    checked.get_by_label("Büro").fill("Müller und Partner")
    report = downloaded(checked, tmp_path, lambda: checked.click("[data-output=html]"))
    assert all(own in report.read_text("utf-8") for own in ("Müller und", "Ausnutzung", "1,16"))
    record = downloaded(checked, tmp_path, lambda: checked.click("[data-output=json]"))
    assert "Not met" in record.read_text("utf-8")
    saved = downloaded(checked, tmp_path, lambda: checked.click("#save-layout"))
    assert yaml.safe_load(saved.read_bytes()) == LAYOUT
