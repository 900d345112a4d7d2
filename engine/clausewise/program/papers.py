"""Whether a paper at hand is one that an approval file was written from."""

from collections.abc import Iterable

from clausewise.problems import Place, Problem, listed
from clausewise.program.whole import Source


def different_paper(sources: Iterable[Source], name: str, sha256: str) -> Problem | None:
    """The warning for the paper `name`, if these files record papers and it is none of them."""
    recording = [source for source in sources if source.papers]
    if not recording or any(source.records(sha256) for source in recording):
        return None
    documents = listed(dict.fromkeys(source.id for source in recording))
    recorded = dict.fromkeys(
        f"{paper.sha256[:12]} ({paper.name})" if paper.name else paper.sha256[:12]
        for source in recording
        for paper in source.papers
    )
    cause = (
        f"this is not the paper recorded for {documents}:"
        f" its SHA-256 starts with {sha256[:12]}, not {listed(recorded, 'or')}"
    )
    remedy = "It may be another edition. Use the recorded paper, or add this one under 'papers'."
    return Problem("different-paper", cause, remedy, Place(name), severity="warning")
