"""The translations beside a file, held against its texts."""

from collections.abc import Iterator

from clausewise.authoring.subjects import Subject
from clausewise.language.catalogues import languages
from clausewise.language.po_files import read_catalogue
from clausewise.library.translations import translation_path
from clausewise.parsing.text import read_bytes
from clausewise.problems import Place, Problem, quoted
from clausewise.program.wording import misfit, own_texts


def translation_faults(subject: Subject) -> Iterator[Problem]:
    if subject.compilation.problems.errors():
        return  # the texts of what did not compile would all seem stale
    for language in languages():
        path = translation_path(subject.file.name, language)
        if path.is_file():
            texts = own_texts(subject.compilation.program)
            yield from _faults(texts, read_bytes(path), str(path), language)


def _faults(texts: list[str], content: bytes, name: str, language: str) -> Iterator[Problem]:
    entries = {own.id: own for own in read_catalogue(content, name) if own.id and not own.context}
    update = f"Run 'clausewise new translation' on the approval, with --language {language}."
    for text in texts:
        entry, remedy = entries.pop(text, None), "Until that is mended, the English text is shown."
        if entry is None:
            cause, remedy = f"there is no entry for {quoted(text)}", update
        elif not str(entry.string or "").strip():
            cause = f"{quoted(text)} is not translated"
        elif entry.fuzzy:
            cause = f"the translation of {quoted(text)} is marked as fuzzy"
        elif fault := misfit(text, str(entry.string)):
            cause = f"the translation of {quoted(text)} {fault}"
        else:
            continue
        place = Place(name, entry.lineno or 0, 1) if entry else Place(name)
        yield Problem("missing-translation", cause, remedy, place, severity="warning")
    for entry in entries.values():
        cause = f"the approval has no text {quoted(str(entry.id))}"
        place = Place(name, entry.lineno or 0, 1)
        yield Problem("stale-translation", cause, update, place, severity="warning")
