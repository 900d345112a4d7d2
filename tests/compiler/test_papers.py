import pytest

import clausewise
from clausewise.library.catalogue import Library
from clausewise.library.loading import load_edition
from clausewise.program.papers import different_paper
from tests.support import approval_text, codes_of

BODY, ANNEX, OTHER = "ab" * 32, "cd" * 32, "ef" * 32
RULES = """
inputs:
  a: {description: Side, unit: mm, clause: 1}
checks:
  size: {description: Size, kind: scope, require: a <= 1 m, clause: 3.10}
"""
PAPERS = f"""
papers:
  - {{name: body.pdf, sha256: {BODY.upper()}, pages: {{1: 2, 3.10: 4}}}}
  - {{sha256: {ANNEX}, pages: {{1: 7}}}}
"""


def sources_of(path):
    return load_edition(Library([]), str(path), None).program.sources


def test_a_page_holds_for_its_own_paper_alone(write):
    [source] = sources_of(write("a.yaml", approval_text(RULES + PAPERS)))
    assert [source.page_of("1", paper) for paper in (BODY, ANNEX, OTHER)] == [2, 7, None]
    assert [source.page_of(clause, BODY) for clause in ("3.10", "3.1")] == [4, None]


def test_only_a_paper_that_is_not_recorded_gets_the_warning(write):
    sources = sources_of(write("a.yaml", approval_text(RULES + PAPERS)))
    assert different_paper(sources, "annex.pdf", ANNEX) is None
    warning = different_paper(sources, "other.pdf", OTHER)
    assert (warning.severity, warning.place.file) == ("warning", "other.pdf")
    assert "efefefefefef, not abababababab (body.pdf) or cdcdcdcdcdcd" in warning.cause


def test_a_file_that_records_no_paper_doubts_none(write):
    sources = sources_of(write("a.yaml", approval_text(RULES)))
    assert different_paper(sources, "other.pdf", OTHER) is None


def test_an_edition_does_not_inherit_papers(write):
    write("first.yaml", approval_text(RULES + PAPERS, end="2020-12-31"))
    later = approval_text("builds_on: first", edition="second", start="2021-01-01")
    sources = sources_of(write("second.yaml", later))
    assert [source.records(BODY) for source in sources] == [False, True]


@pytest.mark.parametrize("paper", ["{sha256: abc}", f"{{sha256: {BODY}, pages: {{1: 0}}}}"])
def test_a_short_hash_and_a_page_before_the_first_are_refused(write, paper):
    path = write("a.yaml", approval_text(f"{RULES}papers: [{paper}]"))
    assert codes_of(clausewise.load, path) == ["bad-value"]
