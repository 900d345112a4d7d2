"""What tests in several folders share."""

import textwrap
from pathlib import Path

import pytest

import clausewise

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "docs" / "examples"
CORBEL = EXAMPLES / "corbel.yaml"
CORBEL_INPUTS = {
    "a": "130 mm",
    "b": "150 mm",
    "t": "15 mm",
    "F_d": "185 kN",
    "rotation_across_a": "5.2 ‰",
}
HEADER = """\
format: 1
id: {id}
edition: {edition}
revision: 1
title: An invented document
source: {{issuer: Nobody, title: For tests, kind: invented}}
validity: {{from: {start}, to: {end}}}
"""


def approval_text(rules, id="T-1", edition="first", start="open", end="open"):
    """An approval file: a header of seven lines, and then `rules`."""
    return HEADER.format(id=id, edition=edition, start=start, end=end) + textwrap.dedent(rules)


def problems_of(function, *arguments, **options):
    """The problems with which the call is refused."""
    with pytest.raises(clausewise.ClausewiseError) as refusal:
        function(*arguments, **options)
    return refusal.value.problems


def codes_of(function, *arguments, **options):
    return [problem.code for problem in problems_of(function, *arguments, **options)]
