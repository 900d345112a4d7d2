"""All findings of approval files against their papers."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from clausewise.authoring.comparison.forgotten import forgotten
from clausewise.authoring.comparison.survey import Survey
from clausewise.authoring.comparison.transcript import Transcript
from clausewise.authoring.comparison.unprinted import unprinted_dates, unprinted_figures
from clausewise.compiler.entries import Linked
from clausewise.compiler.formulas.registry import unit_table
from clausewise.paper.model import Paper
from clausewise.problems import Place, Problem, listed
from clausewise.program.papers import different_paper

UNSEEN = (
    "The comparison cannot see a right figure in a wrong place, a wrong operator or symbol, a rule "
    "that has no figure, or what the paper shows only as a picture."
)


def compare(files: Sequence[Linked], papers: Sequence[Paper]) -> Iterator[Problem]:
    """An entry with a fault in its structure is passed over: the compiler reports that."""
    if not files or not papers:
        return
    survey = _surveyed(tuple(papers))
    transcripts = [Transcript(linked, survey) for linked in files]
    sources = [source for transcript in transcripts for source in transcript.sources]
    yield from filter(None, (different_paper(sources, own.name, own.sha256) for own in papers))
    yield from (_unread(paper) for paper in papers if paper.pictures)
    for transcript in transcripts:
        yield from transcript.unfound_clauses()
        yield from transcript.wrong_pages()
        yield from unprinted_figures(transcript)
        yield from unprinted_dates(transcript)
    yield from forgotten(survey, transcripts)
    for transcript in transcripts:
        yield from transcript.accounts.idle()


def _unread(paper: Paper) -> Problem:
    pages = f"page{'s' * (len(paper.pictures) > 1)} {listed(paper.pictures)}"
    cause = f"nothing on {pages} is compared, since there is only a picture"
    remedy = "Read that by eye, or add a text layer with an OCR program."
    return Problem("unreadable-paper", cause, remedy, Place(paper.name), severity="warning")


@lru_cache(maxsize=2)
def _surveyed(papers: tuple[Paper, ...]) -> Survey:
    """An author saves a file many times against the same papers."""
    return Survey(papers, unit_table())
