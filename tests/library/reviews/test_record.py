import datetime
import json

import pytest

from tests.library.reviews.reviewed import edit


@pytest.fixture
def record(approval):
    return approval.with_suffix(".review")


@pytest.fixture
def findings(run, approval):
    def linted():
        found = json.loads(run("lint", approval, "--format", "json").out)["findings"]
        return [(own["code"], own["line"]) for own in found]

    return linted


def test_a_review_is_dated_today_unless_a_day_is_given(run, approval, record):
    before = datetime.date.today()
    done = run("new", "review", approval, "--by", "Your Name")
    assert done.code == 0 and "a statement, not a signature" in done.out
    assert any(f"date: {day}" in record.read_text() for day in (before, datetime.date.today()))


def test_several_people_are_named_once_each_and_comments_stay(review, reviewers, record):
    review("First")
    record.write_text(record.read_text().replace("\n  ", "\n") + "# Table 1 twice over")
    for name, date in (('Zoë "Z": #2', "2025-05-21"), ("First", "2025-05-22")):
        assert review(name, date).code == 0
    kept = record.read_bytes()
    assert review("First", "2025-05-22").code == 0
    assert record.read_bytes() == kept and b"# Table 1 twice over" in kept
    assert reviewers() == [["First", 'Zoë "Z": #2']]


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [
        ("F <= R", "F <= d", "dimension-mismatch"),
        ("R: 10.0 kN", "R: 11.0 kN", "failing-example"),
        ("F: 5 kN", "F: 5 mm", "wrong-dimension"),
    ],
)
def test_a_file_with_an_error_or_a_failing_example_is_refused(
    review, approval, record, old, new, code
):
    edit(approval, old, new)
    done = review()
    assert done.code == 2 and f"[{code}]" in done.err
    assert not record.exists()


@pytest.mark.parametrize(
    "options",
    [
        (),
        ("--by", " "),
        ("--by", "A\x1b[2J"),
        ("--by", "A" * 101),
        ("--by", "A", "--date", "2999-01-01"),
        ("--by", "A", "-o", "elsewhere.yaml"),
    ],
)
def test_an_unusable_name_or_date_is_refused(run, approval, record, options):
    assert run("new", "review", approval, *options).code == 2
    assert not record.exists()


def test_lint_names_a_stale_review_until_that_person_renews_it(review, approval, findings):
    review("First")
    review("Second")
    assert findings() == []
    edit(approval, "with care", "at will")
    assert findings() == [("stale-review", 6), ("stale-review", 9)]
    review("First")
    assert findings() == [("stale-review", 9)]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("2025-05-21", "soon"),
        ("2025-05-21", "2999-01-01"),
        ("    date: 2025-05-21\n", ""),
        ('"Second"', '"\\e[2J"'),
        ('"Second"', '"Second'),
        ("format: 1", "format: 2"),
        ("date: 2025-05-21", "date: 2025-05-21\n    withdrawn: true"),
    ],
)
def test_nothing_in_a_broken_record_counts_and_it_is_not_overwritten(
    review, reviewers, record, findings, old, new
):
    review("First")
    review("Second", "2025-05-21")
    edit(record, old, new)
    broken = record.read_bytes()
    assert reviewers() == [[]]
    assert [code for code, _ in findings()] == ["broken-review"]
    assert review("Third").code == 2
    assert record.read_bytes() == broken


def test_a_record_that_cannot_be_continued_is_left_as_it_is(review, record):
    record.write_text("reviews: []\nformat: 1\n")
    assert "unwritable-file" in review().err
    assert record.read_text() == "reviews: []\nformat: 1\n"


def test_a_review_ends_when_its_record_is_removed(review, reviewers, record):
    assert reviewers() == [[]]
    review()
    assert reviewers() == [["Your Name"]]
    record.unlink()
    assert reviewers() == [[]]
