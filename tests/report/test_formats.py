import os
from pathlib import Path

import pytest

from clausewise.report.formats import chosen_format
from tests.support import problems_of

OFFERED = ("text", "pdf", "docx")


@pytest.mark.parametrize(
    ("stated", "name", "chosen"),
    [
        (None, "a.DOCX", "docx"),
        ("pdf", "a.doc", "pdf"),
        (None, "a", "text"),
        (None, os.devnull, "text"),
    ],
)
def test_a_format_is_stated_implied_or_the_first(stated, name, chosen):
    assert chosen_format(stated, Path(name), OFFERED) == chosen


def test_an_unknown_ending_is_refused():
    (problem,) = problems_of(chosen_format, None, Path("a.doc"), OFFERED)
    assert ".txt, .pdf or .docx" in problem.remedy
