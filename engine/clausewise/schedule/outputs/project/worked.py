"""Which supports are worked, and their chapters."""

from collections.abc import Iterator
from dataclasses import replace

from clausewise.language import counted, phrase
from clausewise.report.blocks import Chapter, Detail, Heading, Line, Paragraph, Strong
from clausewise.report.calculation.chapters import case_chapters
from clausewise.runtime.intake.case import Case
from clausewise.runtime.outcome.model import Outcome
from clausewise.schedule.model import Basis, Support
from clausewise.schedule.outputs.project.model import ProductType, Project

MOST_TYPES = 30  # that are worked; nobody reads more, and each of the others has its line


def worked_types(project: Project) -> list[ProductType]:
    """Of too many, the worst of each document and then the worst of the rest."""
    ranked = sorted(project.types, key=lambda own: project.severity(own.members[0]), reverse=True)
    leading = {own.source: own.members[0] for own in reversed(ranked)}
    ranked.sort(key=lambda own: own.members[0] != leading[own.source])
    chosen = {own.members[0] for own in ranked[: max(MOST_TYPES, len(leading))]}
    return [own for own in project.types if own.members[0] in chosen]


def governing_chapters(project: Project, detail: Detail) -> dict[int, list[Chapter]]:
    """By the position of their support. Only its governing load case is worked."""
    chapters = {}
    for kind in worked_types(project):
        for at in _governing(project, kind):
            support = project.supports[at]
            assert support.worst.case
            name = project.name_of(support) if kind.name else support.label
            title = _title(name, support.load_case)
            if kind.name:
                title = phrase("Type {name}: {support}", name=kind.name, support=title)
            outcome = _outcome(support, support.worst.case, title)
            first, *others = case_chapters(title, outcome, f"case-{at}", detail, closing=False)
            heading, *blocks = first.blocks
            lead = Paragraph(_lead(kind, at, outcome), small=True)
            chapters[at] = [replace(first, blocks=(heading, lead, *blocks)), *others]
    return chapters


def every_chapter(project: Project) -> dict[int, list[Chapter]]:
    """Each support in full, with all of its load cases if they make one case."""
    chapters = {}
    for at, support in enumerate(project.supports):
        whole = support.case()
        if (case := whole or support.worst.case) and _is_workable(support):
            title = _title(support.label, "" if whole else support.load_case)
            outcome = _outcome(support, case, title)
            first, *others = case_chapters(title, outcome, f"case-{at}", "full")
            chapters[at] = [first, *map(_subordinate, others)]
    return chapters


def _is_workable(support: Support) -> bool:
    """A support that got no size may have rows that pass. Their pages would say PASS."""
    return support.verdict == support.worst.verdict


def _governing(project: Project, kind: ProductType) -> Iterator[int]:
    """The worst. If that has no utilisation it backs no other, so also the most utilised."""
    members = [at for at in kind.members if _is_workable(project.supports[at])]
    rated = [at for at in members if project.supports[at].utilisation is not None]
    yield from dict.fromkeys([*members[:1], *rated[:1]])


def _title(support: str, load_case: str) -> str:
    if not load_case:
        return support
    return phrase("{support}, load case {name}", support=support, name=load_case)


def _lead(kind: ProductType, at: int, outcome: Outcome) -> Line:
    rank = phrase("Of those that have a utilisation, this one has the highest.")
    if at == kind.members[0]:
        rank = phrase("This case governs.")
    count = counted("{count} support", "{count} supports", len(kind.members))
    rest = phrase("Obligations and readings stand in the front part of the report.")
    text = f"{kind.size or kind.source.id}: {count}. {rank} {rest}"
    caution = phrase(
        "Figures to design for hold here for this case alone. For the worst, see Types."
    )
    return (text, " ", Strong(caution)) if outcome.envelope else (text,)


def _outcome(support: Support, case: Case, title: str) -> Outcome:
    row, rows = support.worst, support.load_cases.values()
    assert row.evaluator
    outcome = row.evaluator.outcome(replace(case, title=title))
    # Its first page lists the defaults and overrides itself.
    unread = tuple(dict.fromkeys(own for each in rows for own in each.basis.unread))
    return replace(outcome, summary=f"{outcome.summary}{row.remark}{Basis(unread=unread)}")


def _subordinate(chapter: Chapter) -> Chapter:
    """The contents list supports, and not their load cases."""
    blocks = (replace(own, level=2) if isinstance(own, Heading) else own for own in chapter.blocks)
    return replace(chapter, blocks=tuple(blocks))
