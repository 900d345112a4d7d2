"""What the first lines must say beside a pass, since it may not mean what the reader thinks."""

from collections.abc import Iterable, Sequence

from clausewise.language import enumerated, later, phrase
from clausewise.runtime.standing import Note

_BESIDE_A_PASS = ("ambiguous_number", "bare_figure", "unused_inputs")


def with_caveats(summary: str, unrated: Sequence[str], warnings: Iterable[Note]) -> str:
    sentences = [summary]
    if unrated:
        text = later("The utilisation does not cover {checks}: there is no ratio.")
        sentences.append(phrase(text, checks=enumerated(unrated)))
    sentences += (note.text for note in warnings if not note.clause and note.name in _BESIDE_A_PASS)
    return " ".join(sentences)
