"""An open page follows the files, in a real Chromium: the desk, a case and a schedule."""

from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from tests.papers import write_pdf
from tests.support import approval_text
from tests.web.browsing import MARKUP, field, served, shows, visit
from tests.web.desk.editing import USER, edit, post_text, save


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("desk")


@pytest.fixture(scope="module")
def address(browser, folder):
    with served("--library", folder) as own:
        yield own


@pytest.fixture(autouse=True)
def post(folder):
    for path in folder.iterdir():
        path.unlink()
    return save(folder / "post.yaml", post_text())


def says(page, text):
    expect(page.locator("#desk-status")).to_contain_text(text)


def rule(page, name):
    return page.locator(f'[data-rule="{name}"]')


def open_desk(page, file="post.yaml"):
    page.goto(f"/desk?file=1/{file}")
    says(page, "examples agree")


def test_a_save_updates_the_rules_and_the_examples(page, post):
    open_desk(page)
    says(page, "1 of 1 examples agree")
    edit(post, "76.2", "48.6")
    expect(rule(page, "R_k")).to_contain_text("48.6")
    says(page, "1 example does not agree")
    expect(page.locator("[data-example=holds] tr.differs")).to_have_text("verdictpass✕ fail")


def test_a_broken_file_shows_its_errors_and_no_example(page, post):
    open_desk(page)
    edit(post, "/ gamma_M", "/ gama_M")
    expect(rule(page, "Design check:compression").locator(".finding")).to_contain_text("gama_M")
    says(page, "No example is run")
    assert page.locator("[data-example]").count() == 0
    save(post, "id: [")
    expect(page.locator("#loose .finding")).to_contain_text("post.yaml, line 1")
    assert page.locator("[data-rule], [data-example]").count() == 0
    save(post, post_text())
    says(page, "No findings")


def test_new_used_and_deleted_files_show(page, post):
    open_desk(page)
    save(post.with_name("user.yaml"), approval_text(USER))
    page.select_option("#desk-file", "1/user.yaml")
    expect(rule(page, "post.R_k")).to_contain_text("76.2")
    edit(post, "76.2", "48.6")
    says(page, "1 example does not agree")
    post.with_name("user.yaml").unlink()
    expect(page.locator("#desk-findings")).to_contain_text("has no file 'user.yaml'")
    assert page.locator("[data-rule], [data-example]").count() == 0


def test_the_desk_of_an_empty_folder_turns_to_its_first_file(page, post):
    post.unlink()
    page.goto("/desk")
    says(page, "examples agree")
    save(post, post_text())
    expect(page.locator("#desk-file")).to_have_value("1/post.yaml")


def test_the_rule_at_the_top_keeps_its_place_through_a_broken_save(page, post):
    rows = "".join(f'  c{n}: {{description: C, value: {n}, clause: "5"}}\n' for n in range(60))
    text = post_text().replace("constants:\n", f"constants:\n{rows}")
    save(post, text)
    open_desk(page)
    rule(page, "c30").evaluate("node => node.scrollIntoView()")
    before = rule(page, "c30").bounding_box()["y"]
    save(post, "id: [")
    says(page, "No example is run")
    save(post, text.replace("  c3: ", "  # c3: "))
    says(page, "59 warnings")
    assert rule(page, "c30").bounding_box()["y"] == pytest.approx(before, abs=2)


def test_a_translation_shows_as_it_is_saved(page, post):
    page.goto("/desk?language=de")
    says(page, "1 von 1 Beispielen")
    header = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=utf-8\\n"\n\n'
    save(post.with_suffix(".de.po"), f'{header}msgid "Resistance"\nmsgstr "Widerstand"\n')
    expect(rule(page, "R_k")).to_contain_text("Widerstand")


def test_a_finding_against_the_paper_leads_to_its_rule_and_its_page(page, post):
    edit(post, "1.35", "1.53")
    page.goto("/desk")
    says(page, "Not held against a paper")
    write_pdf(post.with_suffix(".pdf"))
    expect(rule(page, "gamma_M").locator(".finding")).to_contain_text("1.35")
    page.locator("#desk-findings li", has_text="1.53").get_by_role("button").click()
    expect(page.locator("#desk-paper")).to_contain_text("Page 3 of 5")
    expect(page.locator("#desk-paper mark").first).to_be_in_viewport()
    assert page.locator("#desk-paper img").evaluate("own => own.decode().then(() => own.width)")
    page.locator("#desk-paper").get_by_label("Next page").click()
    expect(page.locator("#desk-paper mark")).to_have_count(0)


def test_a_finding_in_the_paper_opens_its_own_page(page, post):
    body = "= Use\nAny.\n#pagebreak()\n= Design\nSee overleaf.\n#pagebreak()\nKeep 77 mm clear."
    write_pdf(post.with_suffix(".pdf"), body)
    edit(post, 'clause: "4"', 'clause: "2"')
    page.goto("/desk")
    says(page, "cannot show a right figure in a wrong place")
    page.locator("#desk-findings li", has_text="no rule holds 77 mm").get_by_role("button").click()
    expect(page.locator("#desk-paper")).to_contain_text("Page 3 of 3")


def test_a_chosen_paper_and_a_file_stay_text(page, post):
    paper = save(post.with_name("notes.md"), f"# Notes\n\n## 3.1 Compression\n\n{MARKUP}\n")
    edit(post, "description: Partial factor", f"description: '{MARKUP}'")
    edit(post, "value: 76.2 kN", f"value: '{MARKUP}'")
    page.goto("/desk")
    page.locator("#desk-paper select").select_option("1/notes.md")
    rule(page, "gamma_M").get_by_role("button").click()
    expect(page.locator("#desk-paper mark")).to_contain_text(MARKUP)
    expect(rule(page, "gamma_M")).to_contain_text(MARKUP)
    expect(page.locator("#desk-rules .finding.error")).to_contain_text("<img")
    assert page.locator("#planted").count() == 0
    edit(paper, "Compression", "Thrust")
    expect(page.locator("#desk-paper mark")).to_contain_text("Thrust")


def test_a_chosen_paper_outlasts_a_reload_and_holds_for_its_edition_alone(page, post):
    save(post.with_name("notes.md"), "# Notes\n\n## 3.1 Compression\n\nThe factor is 1.35.\n")
    second = post_text("replaces: first\n", edition="second", start="2025-01-01")
    save(post.with_name("second.yaml"), second)
    open_desk(page)
    page.locator("#desk-paper select").select_option("1/notes.md")
    says(page, "Held against notes.md")
    page.select_option("#desk-file", "1/second.yaml")
    says(page, "Not held against a paper")
    open_desk(page)
    says(page, "Held against notes.md")
    expect(page.locator("#desk-paper")).to_contain_text("The factor is")


def test_a_clause_of_a_case_opens_the_paper(page, post):
    write_pdf(post.with_suffix(".pdf"))
    visit(page, "PB-24")
    page.click("[data-check=compression] .status button")
    page.click("#step .cites")
    expect(page.locator("#case-paper")).to_contain_text("Page 3 of 5")
    expect(page.locator("#case-paper mark").first).to_be_in_viewport()
    page.click("#step-close")
    page.click("#notes .cites")
    expect(page.locator("#case-paper")).to_contain_text("Page 4 of 5")
    page.click("#paper-close")
    expect(page.locator("#case-paper")).to_be_hidden()


def test_an_open_case_follows_its_file_and_keeps_what_was_typed(page, post):
    visit(page, "PB-24")
    field(page, "N_d").fill("55")
    shows(page, "PASS", "0.97")
    save(post, "id: [")
    shows(page, "No verdict")
    expect(page.locator("#verdict")).to_contain_text("post.yaml, line 1")
    expect(page.locator("#report-html")).to_be_disabled()
    save(post, post_text().replace("76.2", "48.6").replace("unit: kN", "unit: N"))
    shows(page, "FAIL", "1.53")
    expect(field(page, "N_d")).to_have_value("55 kN")


def test_a_new_unit_in_a_used_file_does_not_change_what_a_figure_means(page, post):
    save(post.with_name("user.yaml"), approval_text(USER))
    visit(page, "T-1")
    field(page, "N_d").fill("70")
    shows(page, "FAIL", "1.24")
    edit(post, "unit: kN", "unit: N")
    expect(field(page, "N_d")).to_have_value("70 kN")
    shows(page, "FAIL", "1.24")


def test_a_page_that_opens_on_a_broken_library_recovers(page, post):
    save(post, "id: [")
    page.goto("/?approval=PB-24")
    shows(page, "No verdict")
    save(post, post_text())
    shows(page, "PASS")


def test_a_case_says_when_another_edition_takes_over(page, post):
    second = post_text("replaces: first\n", edition="second", start="2025-01-01")
    file = save(post.with_name("second.yaml"), second.replace("76.2", "48.6"))
    visit(page, "PB-24")
    shows(page, "FAIL")
    file.unlink()
    expect(page.locator("#notice")).to_contain_text("first now applies, in place of second")


def test_a_schedule_and_a_hidden_case_follow_their_file(page, post, write):
    visit(page, "PB-24")
    shows(page, "PASS")
    page.set_input_files("#schedule-file", write("posts.csv", "N_d [kN]\n50\n"))
    verdict = page.locator("#schedule-verdict")
    expect(verdict.locator("> strong")).to_have_text("ALL PASS")
    edit(post, "/ gamma_M", "/ gama_M")
    expect(verdict).to_contain_text("gama_M")
    assert page.locator("#checked *, [data-output]:enabled").count() == 0
    assert "PASS" not in page.text_content("#verdict")
    save(post, post_text().replace("76.2", "48.6"))
    expect(verdict.locator("> strong")).to_have_text("NOT ALL PASS")
    page.click("#show-case")
    shows(page, "FAIL")


def test_a_review_shows_until_a_rule_changes(page, post, run):
    open_desk(page)
    expect(page.locator("#desk-review")).to_have_text("Not reviewed")
    assert run("new", "review", post, "--by", "Ada Example").code == 0
    expect(page.locator("#desk-review")).to_contain_text("reviewed by Ada Example")
    page.click("#show-case")
    page.select_option("#approval", "PB-24")
    expect(page.locator("#standing .review")).to_have_text("Reviewed")
    expect(page.locator("#source")).to_contain_text("Ada Example")
    edit(post, "76.2", "76.3")
    expect(page.locator("#standing .review")).to_have_text("Review is stale")
    assert "Ada Example" not in page.inner_text("#source")
    page.click("#show-desk")
    expect(page.locator("#desk-review")).to_contain_text("Review is stale")


def test_a_page_says_that_its_server_is_gone_and_follows_the_next(browser, post):
    with browser.new_context() as context:
        case, desk = context.new_page(), context.new_page()
        with served("--library", post.parent) as address:
            case.goto(f"{address}?approval=PB-24")
            desk.goto(f"{address}desk")
            shows(case, "PASS")
            says(desk, "1 of 1 examples agree")
        for page in (case, desk):
            expect(page.locator("#lost")).to_contain_text("lost its server")
        shows(case, "No verdict")
        assert desk.locator("[data-example]").count() == 0
        save(post, "id: [")
        with served("--library", post.parent, port=urlsplit(address).port):
            says(desk, "No example is run")
            save(post, post_text().replace("76.2", "48.6"))
            shows(case, "FAIL")
            expect(case.locator("#lost")).to_be_hidden()
