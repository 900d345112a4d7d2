"""What tests in several folders share."""

import textwrap
import zlib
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


def png(width, height):
    def chunk(content):
        checksum = zlib.crc32(content).to_bytes(4)
        return (len(content) - 4).to_bytes(4) + content + checksum

    header = b"IHDR" + width.to_bytes(4) + height.to_bytes(4) + bytes([8, 0, 0, 0, 0])
    picture = b"IDAT" + zlib.compress(bytes((width + 1) * height))
    return b"\x89PNG\r\n\x1a\n" + chunk(header) + chunk(picture) + chunk(b"IEND")
