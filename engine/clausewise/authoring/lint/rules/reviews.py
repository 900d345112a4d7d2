"""The record of review beside a file: whether it can be read, and whether it still holds."""

from collections.abc import Iterator

from clausewise.authoring.subjects import Subject
from clausewise.library.reviews.fingerprint import fingerprint
from clausewise.library.reviews.record import read_reviews, record_beside
from clausewise.problems import ClausewiseError, Problem, quoted


def review_faults(subject: Subject) -> Iterator[Problem]:
    try:
        if (record := record_beside(subject.file)) is None:
            return
        reviews = read_reviews(record)
    except ClausewiseError as error:
        for found in error.problems:
            cause = f"no review in this file counts, since {found.cause}"
            yield Problem("broken-review", cause, found.remedy, found.place, severity="warning")
        return
    current = fingerprint(subject.links.editions)
    renewed = {review.name for review in reviews if review.fingerprint == current}
    latest = {review.name: (position, review) for position, review in enumerate(reviews)}
    rules = "the rules"
    if subject.file.header.builds_on:
        rules = "the rules, or those of an edition that they build on,"
    for position, review in (own for name, own in latest.items() if name not in renewed):
        cause = f"{rules} are not those that {quoted(review.name)} reviewed on {review.date}"
        remedy = "Check the file again and run 'clausewise new review', or remove this entry."
        place = record.place("reviews", position, "fingerprint")
        yield Problem("stale-review", cause, remedy, place, severity="warning")
