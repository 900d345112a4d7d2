"""Which approval file each paper belongs to. Every document has a clause 3, so none is guessed."""

import os
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from clausewise.paper.files import read_paper
from clausewise.paper.model import Paper
from clausewise.paper.passages import passage
from clausewise.problems import Mistake, Place, Problem, listed, quoted, suggestion
from clausewise.program import Program, Source
from clausewise.program.papers import different_paper
from clausewise.runtime.evaluator import SourceFile


@dataclass
class Shelf:
    papers: dict[str, dict[str, Paper]] = field(default_factory=dict)  # by the hashes of both
    warnings: list[Problem] = field(default_factory=list)

    def of(self, source: Source) -> list[Paper]:
        return list(self.papers.get(source.sha256, {}).values())


def shelve(typed: Iterable[str], program: Program, files: Mapping[str, SourceFile]) -> Shelf:
    """Each paper is typed as PATH, ID=PATH or ID@EDITION=PATH."""
    sources, shelf = list({own.sha256: own for own in program.sources}.values()), Shelf()
    for argument in dict.fromkeys(typed):
        label, equals, path = argument.partition("=")
        named = _named(label, sources) if equals and not os.path.lexists(argument) else None
        paper = read_paper(Path(path if named else argument))
        owners = [own for own in sources if own.records(paper.sha256)]
        if named and owners and named not in owners:
            cause = f"this is recorded as the paper of {_label(owners[0], sources)}"
            raise Mistake("bad-value", cause, f"Leave out '{label}='.", Place(paper.name))
        owners = owners or ([named] if named else _evident(paper, sources, files))
        if warning := different_paper(owners or sources, paper.name, paper.sha256):
            shelf.warnings.append(warning)
        if not owners:
            shelf.warnings.append(_unplaced(paper, sources))
        for owner in owners:
            shelf.papers.setdefault(owner.sha256, {}).setdefault(paper.sha256, paper)
    return shelf


def _label(source: Source, sources: list[Source]) -> str:
    alone = sum(own.id.casefold() == source.id.casefold() for own in sources) == 1
    return source.id if alone else f"{source.id}@{source.edition}"


def _named(label: str, sources: list[Source]) -> Source:
    for own in sources:
        names = (_label(own, sources), f"{own.id}@{own.edition}")
        if label.strip().casefold() in map(str.casefold, names):
            return own
    cause = f"--paper names {quoted(label)}, which is not one approval file of this case"
    labels = [_label(own, sources) for own in sources]
    editions = [own for own in labels if own.casefold().startswith(f"{label.casefold()}@")]
    remedy = f"Choose from {listed(editions, 'or')}." if editions else suggestion(label, labels)
    raise Mistake("unknown-name", cause, remedy)


def _evident(paper: Paper, sources: list[Source], files: Mapping[str, SourceFile]) -> list[Source]:
    """The file of the same name beside it, or else the case's own document if it is named."""
    place = Path(paper.name).resolve().with_suffix("")
    for own in sources:
        file = files.get(own.sha256)
        if file and Path(file.path or file.name).resolve().with_suffix("") == place:
            return [own]
    # A product's paper names its method too, and an amendment the edition that it amends.
    main = sources[0]
    return [main] if _label(main, sources) == main.id and _is_headed(paper, main.id) else []


def _is_headed(paper: Paper, name: str) -> bool:
    front = passage(paper, "Title page")
    spelling = r"[\W_]{1,3}".join(re.findall(r"[A-Za-z0-9]+", name))
    whole = rf"(?<!\w){spelling}(?![-./]?\w)"
    return bool(front and re.search(whole, front.text, re.IGNORECASE))


def _unplaced(paper: Paper, sources: list[Source]) -> Problem:
    cause = "it is not clear which approval file this paper belongs to, so it is not quoted"
    labels = listed((_label(own, sources) for own in sources), "or")
    remedy = f"Record it under 'papers', or give it as --paper ID=PATH, with {labels} for ID."
    return Problem("unplaced-paper", cause, remedy, Place(paper.name), severity="warning")
