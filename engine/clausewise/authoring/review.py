"""Recording that a person has checked an approval file."""

import datetime
import json
from pathlib import Path

from clausewise.authoring.examples import run_examples
from clausewise.authoring.lint.run import lint_file
from clausewise.authoring.subjects import Subject, compile_subject, select_files
from clausewise.library.folders import Folders, open_path
from clausewise.library.reviews.fingerprint import fingerprint
from clausewise.library.reviews.record import (
    read_reviews,
    record_beside,
    review_date,
    review_path,
    reviewer_name,
)
from clausewise.parsing.documents.document import Document
from clausewise.parsing.documents.files import parse_document
from clausewise.problems import ClausewiseError, Mistake, Place, Problem, Problems, quoted
from clausewise.program.whole import Review
from clausewise.report.files import write_whole

_HEAD = """\
# Who has checked the approval file of the same name. A statement, not a signature.
format: 1
reviews:
"""


def record_review(path: Path, name: str, date: str | None, folders: Folders) -> Review:
    """Add a review to the record beside `path`. Whatever that holds already is kept."""
    name = reviewer_name(name)
    day = review_date(datetime.date.today() if date is None else date)
    subject = _sound_subject(path, folders)
    review = Review(name, day, fingerprint(subject.links.editions))
    record, target = record_beside(subject.file), review_path(str(path))
    if record is None:
        write_whole(target, (_HEAD + _entry(review, "  ")).encode())
    elif review not in read_reviews(record):
        write_whole(target, _extended(record, review))
    return review


def _sound_subject(path: Path, folders: Folders) -> Subject:
    file, problems = open_path(path), Problems()
    library = select_files([path], folders, problems).library
    problems += lint_file(library, file)
    if not problems.errors():
        subject = compile_subject(library.beside(file), file)
        for run in run_examples(subject):
            problems += run.problems
            for one in (one for one in run.comparisons if not one.agrees):
                cause = (
                    f"in the example {quoted(run.entry.name)},"
                    f" {one.name} comes to {one.computed}, not {one.expected}"
                )
                remedy = "Correct the rule or the example. 'clausewise test' shows all figures."
                problems.append(Problem("failing-example", cause, remedy, one.place))
        if not problems.errors():
            return subject
    cause = "no review is recorded for a file with errors or failing examples"
    refusal = Problem("bad-value", cause, "Mend those above first.", Place(str(path)))
    raise ClausewiseError([*problems.errors(), refusal])


def _entry(review: Review, indent: str) -> str:
    return (
        f"{indent}- name: {json.dumps(review.name, ensure_ascii=False)}\n"
        f"{indent}  date: {review.date}\n"
        f"{indent}  fingerprint: {review.fingerprint}\n"
    )


def _extended(record: Document, review: Review) -> bytes:
    """By adding lines, so that people's comments stay."""
    reviews = read_reviews(record)
    dash = record.place_of(record.values["reviews",]).column - 1
    text = record.text.rstrip("\n")
    content = f"{text}\n{_entry(review, ' ' * dash)}".encode()
    try:
        if read_reviews(parse_document(content, record.name)) == [*reviews, review]:
            return content
    except ClausewiseError:
        pass
    cause = "a review cannot be added, since the file does not end with its list of reviews"
    remedy = "Put 'reviews' last, with a dash before each entry, or remove a file that lists none."
    raise Mistake("unwritable-file", cause, remedy, record.place("reviews", key=True))
