import hashlib

import pytest

from clausewise.library.files import open_approval
from clausewise.library.reviews.fingerprint import fingerprint
from tests.library.reviews.reviewed import APPROVAL, edit
from tests.support import approval_text

RULES = {
    "formula": ("k * screws.wall", "k * screws.wall * 2"),
    "figure": ("value: 0.5", "value: 0.6"),
    "cell": ("20, 30", "20, 31"),
    "bound": ("at_least: 0 kN", "above: 0 kN"),
    "default": ("default: 8 mm", "default: 0.8 cm"),
    "condition": ("when: F > 0 kN", "when: F > 1 kN"),
    "reading": ("The diameter.", "The length."),
    "clause": ("clause: 3}", "clause: 3.0}"),
    "obligation": ("with care", "at will"),
    "validity": ("to: open", "to: 2099-01-01"),
    "description": ("description: Diameter", "description: Radius"),
    "kind of source": ("kind: invented", "kind: document"),
    "transcription": ("Nobody has", "Everybody has"),
    "order of columns": ("steel: kN, wall: kN", "wall: kN, steel: kN"),
    "order of alternatives": (
        "steel: k * screws.steel\n      wall: k * screws.wall",
        "wall: k * screws.wall\n      steel: k * screws.steel",
    ),
    "lines of a text": ("text: |", "text: >"),
}
LAYOUT = {
    "comment": ("checks:\n", "# As printed.\n\nchecks:  # all of them\n"),
    "quotation marks": ("clause: 3}", 'clause: "3"}'),
    "block": (
        "k: {description: Factor, value: 0.5, clause: 2}",
        "k:\n       clause: 2\n       value: 0.5\n       description: Factor",
    ),
    "folded formula": ("wall: k * screws.wall", "wall: |\n        k  *\n        screws.wall"),
    "aligned cells": ("[8, 20, 30]", "[ 8,   20,   30 ]"),
    "example": ("F: 5 kN", "F: 6 kN"),
    "order of sections": ("format: 1\nid: T-1", "id: T-1\nformat: 1"),
}


@pytest.mark.parametrize("change", RULES)
def test_a_changed_rule_ends_the_review_at_once(review, reviewers, approval, change):
    review()
    assert reviewers() == [["Your Name"]]
    edit(approval, *RULES[change])
    assert reviewers() == [[]]


@pytest.mark.parametrize("change", LAYOUT)
def test_layout_and_examples_leave_it_standing(review, reviewers, approval, change):
    review()
    edit(approval, *LAYOUT[change])
    assert reviewers() == [["Your Name"]]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_line_ends_and_encoding_leave_it_standing(review, reviewers, approval, encoding):
    review()
    approval.write_bytes(APPROVAL.replace("\n", "\r\n").encode(encoding))
    assert reviewers() == [["Your Name"]]


def test_the_recipe_is_fixed_since_users_keep_its_result():
    text = "validity: {to: open, from: open}\nid: A\nedition: 1\nexamples: {}"
    rules = '{"edition":"1","id":"A","validity":{"from":"open","to":"open"}}'
    listed = f'["{hashlib.sha256(rules.encode()).hexdigest()}"]'
    expected = hashlib.sha256(listed.encode()).hexdigest()
    assert fingerprint([open_approval(text.encode(), "a.yaml")]) == expected


def test_a_review_ends_with_a_rule_of_the_edition_built_on(
    write, review, reviewers, case, approval
):
    edit(approval, "to: open", "to: 2024-12-31")
    renewal = write("new.yaml", approval_text("builds_on: first", "T-1", "new", "2025-01-01"))
    edit(case, "T-1.yaml", "new.yaml")
    review(path=renewal)
    assert reviewers() == [["Your Name"], []]
    edit(approval, "with care", "at will")
    assert reviewers() == [[], []]
    review()
    assert reviewers() == [[], ["Your Name"]]
