"""An approval's texts in the language at hand, from the gettext file beside each of its files."""

import os
from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from clausewise.language import current, enumerated, phrase
from clausewise.language.speech import ENGLISH
from clausewise.library.editions import validity_notes
from clausewise.library.files import ApprovalFile
from clausewise.parsing.text import read_bytes
from clausewise.problems import Mistake
from clausewise.program.wording import misfit, reworded, symbols, terms
from clausewise.runtime.evaluator import Evaluator, Plans, SourceFile
from clausewise.runtime.standing import Standing


@dataclass(frozen=True, eq=False)
class _Translation:
    texts: Mapping[str, str]
    translator: str = ""


_NONE = _Translation({})


class _Worded(NamedTuple):
    plans: Plans
    terms: dict[str, str]
    translators: tuple[str, ...]
    is_whole: bool


@dataclass(frozen=True, kw_only=True)
class _Translated(Evaluator):
    original: Evaluator = field(repr=False)


def translated(evaluator: Evaluator) -> Evaluator:
    """The same rules, hashes and standing, worded in the language at hand, English included."""
    original = _original(evaluator)
    if current().code == ENGLISH:
        return original
    worded = _worded(original)
    known = current().terms
    for word, own in worded.terms.items():
        # One report may hold several documents, and none may put its words into another's mouth.
        known[word] = own if known.get(word, own) == own else word
    return _Translated(worded.plans, _standing(original), original.files, original=original)


def translation_note(evaluator: Evaluator) -> str:
    """What a report must say of the texts that it shows. In English there is nothing to say."""
    if current().code == ENGLISH:
        return ""
    worded = _worded(_original(evaluator))
    if not worded.translators:
        return phrase("The texts of the approval file are not translated, and stand in English.")
    names = enumerated(name or phrase("not named") for name in worded.translators)
    if worded.is_whole:
        return phrase(
            "The texts of the approval file are translated (translator: {names});"
            " the wording of the original document governs.",
            names=names,
        )
    return phrase(
        "The texts of the approval file are translated in part (translator: {names});"
        " the wording of the original document governs.",
        names=names,
    )


def translated_title(title: str, files: Iterable[ApprovalFile]) -> str:
    """For a list of documents, which compiles none of them."""
    stating = [own for own in files if own.header.title == title and current().code != ENGLISH]
    return next(filter(None, (_beside(own).texts.get(title) for own in stating)), title)


def translation_path(approval: str, code: str) -> Path:
    return Path(approval).with_suffix(f".{code}.po")


def _original(evaluator: Evaluator) -> Evaluator:
    return evaluator.original if isinstance(evaluator, _Translated) else evaluator


def _standing(evaluator: Evaluator) -> Standing:
    standing = evaluator.standing
    names = {own.id.casefold(): own.id for own in reversed(evaluator.program.sources)}
    documents = {
        key: own._replace(notes=validity_notes(names.get(key, key), own, standing.date))
        for key, own in standing.documents.items()
    }
    return replace(standing, documents=documents)


def _worded(evaluator: Evaluator) -> _Worded:
    files = (evaluator.files.get(source.sha256) for source in evaluator.program.sources)
    return _applied(evaluator.plans, tuple(map(_beside, files)))


def _beside(file: SourceFile | ApprovalFile | None) -> _Translation:
    if file is None or not os.path.isfile(file.path or file.name):  # noqa: PTH113 (may be no path)
        return _NONE
    path = translation_path(file.path or file.name, current().code)
    if not os.path.lexists(path):
        return _NONE
    name = str(translation_path(file.name, current().code))
    try:
        return _parsed(read_bytes(path), name)
    except Mistake as mistake:
        found = mistake.problems[0]
        place = replace(found.place, file=name)
        raise Mistake(found.code, found.cause, found.remedy, place) from None


@lru_cache(maxsize=64)
def _parsed(content: bytes, name: str) -> _Translation:
    from clausewise.language.po_files import read_catalogue, translator_of  # Babel is slow

    catalogue = read_catalogue(content, name)
    pairs = ((own.id, own.string) for own in catalogue if not own.fuzzy and not own.context)
    texts = {
        text: wording
        for text, wording in pairs
        if isinstance(text, str) and isinstance(wording, str)
        if text and wording.strip() and not misfit(text, wording)
    }
    return _Translation(texts, translator_of(catalogue))


@lru_cache(maxsize=64)
def _applied(plans: Plans, translations: tuple[_Translation, ...]) -> _Worded:
    """`translations` has one for each source."""
    used: dict[str, None] = {}
    lacking = []

    def wording(source: int, text: str) -> str:
        translation = translations[source]
        if text not in translation.texts:
            lacking.append(text)
            return text
        used[translation.translator] = None
        return translation.texts[text]

    program = reworded(plans.program, wording)
    words: dict[str, str] = {}
    for source, word in sorted(terms(program), key=lambda own: own[0]):
        if words.get(word, word) == word:
            words[word] = wording(source, word)
    words = _distinct(words, program.words)
    words = _distinct(words, {own for _, own in symbols(program)})
    return _Worded(Plans(program) if used else plans, words, tuple(used), not lacking)


def _distinct(words: dict[str, str], choices: Collection[str]) -> dict[str, str]:
    """Two choices or symbols that read alike could be taken for each other."""
    counts = Counter(words.get(choice, choice) for choice in choices)
    alike = {choice for choice in choices if counts[words.get(choice, choice)] > 1}
    return {word: word if word in alike else own for word, own in words.items()}
