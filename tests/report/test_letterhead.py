import pytest

from clausewise.report.blocks import Letterhead
from clausewise.report.letterhead import LOGO_BYTES, read_letterhead
from tests.support import codes_of, png

JPEG = b"\xff\xd8\xff\xe0\x00\x02\xff\xc0\x00\x08\x08\x00\x10\x00\x20\x01\xff\xd9"


def heading(folder, text, logo=b""):
    (folder / "logo").write_bytes(logo)
    (folder / "office.yaml").write_text(text, encoding="utf-8")
    return folder / "office.yaml"


@pytest.mark.parametrize("logo", [png(4, 2), JPEG], ids=["png", "jpeg"])
def test_figures_stay_as_they_are_written(logo, tmp_path):
    text = "name: Müller\nlogo: logo\nproject: 0815\nposition: 3.10\nfirst_page: 41\n"
    facts = (("Project no.", "0815"), ("Position", "3.10"))
    assert read_letterhead(heading(tmp_path, text, logo)) == Letterhead("Müller", logo, facts, 41)


def test_every_key_is_optional(tmp_path):
    assert read_letterhead(heading(tmp_path, "name: A")) == Letterhead("A")


@pytest.mark.parametrize(
    ("text", "logo", "code"),
    [
        ("nmae: A", b"", "unknown-key"),
        ("first_page: 0", b"", "bad-value"),
        ("- name", b"", "wrong-type"),
        ("logo: other.png", b"", "unreadable-file"),
        ("logo: logo", b"<svg/>", "unreadable-file"),
        ("logo: logo", png(4, 2)[:-9], "unreadable-file"),
        ("logo: logo", JPEG[:-2], "unreadable-file"),
        ("logo: logo", png(4001, 4000), "too-large"),
        ("logo: logo", bytes(LOGO_BYTES + 1), "too-large"),
    ],
    ids=lambda own: own if isinstance(own, str) else "",
)
def test_what_cannot_be_used_is_refused(text, logo, code, tmp_path):
    assert codes_of(read_letterhead, heading(tmp_path, text, logo)) == [code]
