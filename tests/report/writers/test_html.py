from html.parser import HTMLParser

import clausewise
from clausewise.report.blocks import (
    Bar,
    Chapter,
    Contents,
    Grid,
    GridRow,
    Heading,
    Letterhead,
    Paragraph,
    Report,
    Step,
)
from clausewise.report.calculation.chapters import calculation_report
from clausewise.report.maths.boxes import Box
from clausewise.report.writers.html import block_html, step_html, to_html
from tests.support import CORBEL, CORBEL_INPUTS, png

MARKUP = '</style></title><script>"&amp;\\'


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed(html)

    def handle_starttag(self, tag, attrs):
        self.tags.append((tag, dict(attrs)))

    def handle_data(self, data):
        self.text += data

    def every(self, attribute):
        return [own[attribute] for _, own in self.tags if attribute in own]


def test_every_link_stays_in_the_file_and_in_its_case():
    outcome = clausewise.verify(CORBEL)._outcome
    page = Page(to_html(calculation_report([("a", outcome), ("b", outcome)])))
    ids, links = page.every("id"), page.every("href")
    assert len(ids) == len(set(ids))
    assert set(links) <= {f"#{own}" for own in ids}
    assert links.count("#case-1.t") == links.count("#case-2.t") > 0
    assert not page.every("src")


def test_text_from_a_case_stays_text():
    case = {"approval": "Z-16.32-482", "title": MARKUP, "project": MARKUP, "inputs": CORBEL_INPUTS}
    outcome = clausewise.verify(case | {"load_cases": {MARKUP: {}}})._outcome
    html = to_html(calculation_report([("", outcome), (MARKUP, outcome)]))
    assert "<script" not in html
    assert html.count("</style>") == html.count("</title>") == 1
    assert f"Load case {MARKUP}" in Page(html).text


def test_a_step_alone_links_only_to_what_the_page_has():
    symbols = (Box("symbol", "a", name="a"), Box("word", MARKUP, name="b"))
    step = Step("c", (MARKUP,), "4.2", Box("symbol", "c"), (Box("fraction", children=symbols),))
    page = Page(step_html(step, {"a": "field-a"}))
    assert (page.every("id"), page.every("href")) == (["c"], ["#field-a"])
    assert page.text.count(MARKUP) == 2


def test_a_bar_is_to_scale_and_stays_in_its_track():
    bars = Paragraph((Bar(1, "1.00", True), Bar(9, "9.00", False)))
    assert Page(block_html(bars)).every("style") == ["width: 80.0%", "width: 100.0%"]


def test_contents_letterhead_and_language():
    chapter = Chapter("A", "", (Heading("Cover", 1), Contents("Inhalt"), Heading(MARKUP, 1)))
    office = Letterhead(MARKUP, png(4, 2), ((MARKUP, MARKUP),), 41)
    html = to_html(Report("T", (chapter,), "", True, office, "de", page="Seite {page}"))
    page = Page(html)
    assert page.every("lang") == ["de"]
    assert page.every("href") == [f"#{page.every('id')[-1]}"]
    assert '"Seite " counter(page);' in html
    assert "<script" not in html
    assert html.count("</style>") == 1


def test_left_columns_wrap_only_where_the_table_would_be_too_wide():
    def classes(text):
        row = GridRow((("B1",), (text,), ("1.0",)))
        return Page(block_html(Grid(("", "", ""), "llr", (row,)))).every("class")

    assert classes("some words " * 2) == ["l", "l", "r"]
    assert classes("some words " * 9) == ["l", "w", "r"]
