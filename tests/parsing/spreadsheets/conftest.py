import pytest

from tests.parsing.spreadsheets.books import Office


@pytest.fixture(scope="session")
def office(tmp_path_factory):
    return Office(tmp_path_factory)


@pytest.fixture(scope="module", params=["as written", "xlsx", "ods"])
def saved(request):
    """The BOOKS of a test module, also as LibreOffice saves them."""
    books = request.module.BOOKS
    if request.param == "as written":
        return books
    return request.getfixturevalue("office").convert(books, request.param)
