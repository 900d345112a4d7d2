"""One approval file beside the papers: its figures, and the lines that each clause names."""

from collections.abc import Iterator

from clausewise.authoring.comparison.accounts import Accounts
from clausewise.authoring.comparison.stated import scalars, stated_figures
from clausewise.authoring.comparison.survey import Spot, Survey
from clausewise.compiler.entries import SECTIONS, Linked, gather_entries
from clausewise.paper.passages import cite
from clausewise.problems import Place, Problem, Problems, listed, nearest, quoted

_WITH_FIGURES = (
    "uses", "inputs", "constants", "partial_factors", "tables", "functions", "values", "checks",
    "warnings", "obligations",
)  # fmt: skip


class Transcript:
    """Entries that the file inherits count as transcribed. Those that it uses have other papers."""

    def __init__(self, linked: Linked, survey: Survey) -> None:
        self.document, self.survey = linked.editions[0].document, survey
        gathered = gather_entries(linked, Problems())
        self.entries = [entry for entry in gathered.sound(*SECTIONS) if not entry.use]
        self.sources = [source for source in gathered.sources if not source.use]
        self.without_rules = [clause for clause, _ in gathered.no_design_content]
        self.accounts = Accounts(self.entries, survey.units)
        self.stated = [
            stated
            for entry in self.entries
            if entry.section in _WITH_FIGURES
            for stated in stated_figures(entry, survey.units)
        ]
        self._spots: dict[str, frozenset[Spot]] = {}

    def spots(self, *clauses: str) -> frozenset[Spot]:
        for clause in set(clauses) - self._spots.keys():
            others = [
                own.entry.text("look_in") for own in self.accounts.accepted if own.clause == clause
            ]
            self._spots[clause] = frozenset(
                spot for name in (clause, *filter(None, others)) for spot in self._cite(name)[0]
            )
        if len(clauses) == 1:
            return self._spots[clauses[0]]
        return frozenset().union(*(self._spots[clause] for clause in clauses))

    def rule_clauses(self) -> set[str]:
        """What the rules, the readings, the examples and the validity cite."""
        blocks = [entry.data for entry in self.entries if entry.section != "accepted"]
        blocks.append(self.document.data.get("validity"))
        return {clauses[0] for _, _, clauses in scalars(blocks, (), ()) if clauses}

    def unfound_clauses(self) -> Iterator[Problem]:
        """Each is named once, where the file first cites it."""
        places: dict[str, Place] = {}
        for path, text, _ in scalars(self.document.data, (), ()):
            if path[-1] == "look_in" or (path[-1] == "clause" and path[0] != "accepted"):
                places.setdefault(" ".join(text.split()), self.document.place(*path))
        for clause, place in places.items():
            lacking = self._cite(clause)[1]
            explained = [
                account.explains("unfound")
                for account in self.accounts.accepted
                if account.clause == clause and (lacking or "look_in" in account.entry.data)
            ]
            if lacking and not any(explained):
                cause = f"the paper has no {listed(map(quoted, lacking), 'or')}"
                remedy = self._remedy(lacking[0])
                yield Problem("unfound-clause", cause, remedy, place, clause, "warning")

    def wrong_pages(self) -> Iterator[Problem]:
        """A page is easily taken from the paper's own numbering, which may skip its cover."""
        remedy = "Count the pages from 1 at the start of the paper, whatever is printed on them."
        for position, recorded in enumerate(self.sources[0].papers):
            for paper in (own for own in self.survey.papers if own.sha256 == recorded.sha256):
                for clause, page in recorded.pages:
                    found = cite(paper, clause, page).found
                    pages = sorted({paper.lines[at].span.page for own in found for at in own.lines})
                    # Text without form feeds has no pages to go by.
                    if pages and page not in pages and len(paper.pages) > 1:
                        cause = (
                            f"{quoted(clause)} starts on page {pages[0]}, and is not on page {page}"
                        )
                        place = self.document.place("papers", position, "pages", clause)
                        yield Problem("unfound-clause", cause, remedy, place, clause, "warning")

    def _remedy(self, clause: str) -> str:
        headings = [own.heading for paper in self.survey.papers for own in paper.sections]
        close = nearest(clause, headings)
        guess = f"Did you mean {quoted(close[0])}? " if close else ""
        return f"{guess}Cite it as the paper does, or say under 'accepted' where to look."

    def _cite(self, clause: str) -> tuple[list[Spot], list[str]]:
        """Its lines in all the papers, and the parts of it that none has."""
        spots: list[Spot] = []
        lacking: list[list[str]] = []
        for number, paper in enumerate(self.survey.papers):
            pages = (source.page_of(clause, paper.sha256) for source in self.sources)
            citation = cite(paper, clause, next(filter(None, pages), None))
            spots += [Spot(number, line) for found in citation.found for line in found.lines]
            lacking.append(citation.lacking)
        return spots, [part for part in lacking[0] if all(part in own for own in lacking)]
