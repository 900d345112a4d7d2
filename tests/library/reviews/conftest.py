import pytest

import clausewise
from tests.library.reviews.reviewed import APPROVAL, CASE


@pytest.fixture
def approval(write):
    return write("T-1.yaml", APPROVAL)


@pytest.fixture
def case(write, approval):
    return write("case.yaml", CASE)


@pytest.fixture
def review(run, approval):
    def record(name="Your Name", date="2025-05-20", path=approval):
        return run("new", "review", path, "--by", name, "--date", date)

    return record


@pytest.fixture
def reviewers(case):
    """The names that a result gives now, for each of its documents."""

    def named():
        documents = clausewise.verify(case).to_dict()["documents"]
        return [[own["name"] for own in document["reviews"]] for document in documents]

    return named
