from tests.docs.library_page import PAGE, page


def test_the_page_restates_the_files():
    assert PAGE.read_text("utf-8") == page(), "run: python -m tests.docs.library_page"
