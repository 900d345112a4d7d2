import pytest

from clausewise.paper.files import parse_paper
from clausewise.paper.passages import cite, passage
from tests.papers import pdf_bytes

TEXT = """Hook H-1, valid until 2030

1 Use 2
2 Loads 2
3 Fixing 3

I GENERAL TERMS

- 1 Keep this paper.
- 2 Copy it whole.
- 3 It may be withdrawn.

Page 2 of 3

II SPECIAL TERMS

1 Use

Indoors only.

2 Loads

| d | F |
|---|---|
| 6 | 3 |

Table 1: Loads by size

3 Fixing

Drill first. (3.1)
"""


@pytest.fixture(scope="module")
def paper():
    return parse_paper(pdf_bytes(), "base.pdf")


def test_headers_footers_and_contents_are_no_sections(paper):
    numbered = [own.label for own in paper.sections if own.kind == "numbered"]
    assert numbered == ["1", "2", "2.1", "2.2", "3", "3.1", "3.2", "3.3", "3.4", "4"]


@pytest.mark.parametrize(
    ("clause", "inside", "outside"),
    [
        ("3.2", "end grain", "Inclination"),
        ("Section 2", "Each base", "Compression"),
        ("3", "end grain", "Invented Products Board"),
        ("3.3(2)", "45 ‰", "end grain"),
        ("3.2 to 3.4", "45 ‰", "Installation"),
        ("Table 1", "171,8", "125 000"),
        ("Annex C2", "540", "grouted"),
        ("Annex C", "540", "grouted"),
        ("Tables 1 and C1", "540", "end grain"),
        ("4", "grouted", "540"),
        ("Inclination", "45 ‰", "end grain"),
        ("Tension and shear", "0,92", "45 ‰"),
        ("Field of use", "65 °C", "135 mm"),
        ("2.2, 3.3", "45 ‰", "end grain"),
        ("1, first sentence", "65 °C", "135 mm"),
        ("Title page", "13 March 2031", "Subject"),
    ],
)
def test_a_clause_is_found_as_authors_cite_it(paper, clause, inside, outside):
    text = passage(paper, clause).text
    assert inside in text and outside not in text
    assert cite(paper, clause).lacking == []


@pytest.mark.parametrize("clause", ["3.5", "7", "Table 2", "Annex B", "Fire", "", ",", "3 to 9"])
def test_a_clause_that_the_paper_lacks_has_no_passage(paper, clause):
    assert passage(paper, clause) is None


def test_the_lacking_part_of_a_clause_is_named(paper):
    assert cite(paper, "3.2, 3.9").lacking == ["3.9"]


def test_a_section_over_two_pages_has_a_span_on_each(paper):
    assert [span.page for span in passage(paper, "3").spans] == [3, 4]


def test_a_page_stands_in_for_words_that_head_nothing(paper):
    assert passage(paper, "Torques for the nut", page=5).heading == "Page 5"


@pytest.mark.parametrize(
    ("clause", "text"),
    [
        ("1", "1 Use\n\nIndoors only."),
        ("I.3", "- 3 It may be withdrawn."),
        ("General terms 1 and 2", "- 1 Keep this paper.\n- 2 Copy it whole."),
        ("Table 1", "| d | F |\n|---|---|\n| 6 | 3 |\n\nTable 1: Loads by size"),
        ("Equation 3.1", "3 Fixing\n\nDrill first. (3.1)"),
        ("Cover", "Hook H-1, valid until 2030"),
    ],
)
def test_plain_text_has_sections_too(clause, text):
    assert passage(parse_paper(TEXT.encode(), "hook.txt"), clause).text == text
