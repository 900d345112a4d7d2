"""What makes two sizes the same type: the document and all size figures, fixed ones too."""

from collections.abc import Hashable, Iterable
from typing import NamedTuple

from clausewise.design.select.axes import Size
from clausewise.design.select.question import rounded
from clausewise.design.sizing.answer import Chosen
from clausewise.design.sizing.contender import Contender


class Family(NamedTuple):
    """The types of one contender, which differ only in the sizes that are searched."""

    document: tuple[str, str]
    fixed: tuple[tuple[str, Hashable], ...]

    def type_of(self, size: Size) -> Hashable:
        figures = dict(self.fixed) | {name: _plain(figure) for name, figure in size.items()}
        names = sorted(figures)
        return self.document, *names, *(figures[name] for name in names)


def family_of(contender: Contender) -> Family:
    source = contender.entrant.evaluator.program.main
    cases = [case for group in contender.judge.groups for case in group.cases]
    searched = contender.judge.grid.size(0)
    fixed = []
    for name in (name for name in contender.entrant.sizes.names if name not in searched):
        # Load cases may disagree on a size, and are then a type of their own.
        given = frozenset(map(_plain, {case.inputs.get(name) for case in cases}))
        fixed.append((name, given if len(given) > 1 else next(iter(given))))
    return Family((source.id, source.edition), tuple(fixed))


def count_types(supports: Iterable[tuple[Iterable[Contender], Chosen]]) -> int:
    return len(
        {
            family_of(contender).type_of(chosen.size)
            for contenders, chosen in supports
            for contender in contenders
            if contender.offer == chosen.offer
        }
    )


def _plain(figure: Hashable) -> Hashable:
    """The unit in which a figure was typed must not make another type of it."""
    return rounded(figure) if isinstance(figure, float) else figure
