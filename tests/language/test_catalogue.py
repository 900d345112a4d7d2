from string import Formatter

import pytest

from clausewise.language import enumerated, speaking
from clausewise.language.catalogues import FOLDER
from clausewise.problems import listed
from tests.language.catalogue import phrases, read

EACH = pytest.mark.parametrize("path", sorted(FOLDER.glob("*.po")), ids=lambda path: path.stem)


def forms(text):
    return [text] if isinstance(text, str) else list(text)


def places(text):
    return {name for _, name, *_ in Formatter().parse(text) if name is not None}


@EACH
def test_a_catalogue_has_the_phrases_of_the_engine_and_no_others(path):
    held = {entry.id for entry in read(path) if entry.id}
    assert held == set(phrases()), "Run python -m tests.language.catalogue"


@EACH
def test_each_phrase_is_translated_with_the_same_places(path):
    for entry in (own for own in read(path) if own.id):
        assert not entry.fuzzy, entry.id
        for text in forms(entry.string):
            assert text and places(text) == places(forms(entry.id)[-1]), entry.id


@pytest.mark.parametrize("words", [[], ["a"], ["a", 2], ["a", "{b}", "c"]])
@pytest.mark.parametrize("last", ["and", "or"])
def test_in_english_words_are_enumerated_as_in_errors(words, last):
    assert enumerated(words, last) == listed(words, last)


def test_words_are_enumerated_in_german():
    with speaking("de"):
        assert enumerated("abc", "or") == "a, b oder c"
