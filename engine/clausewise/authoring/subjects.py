"""The approval files that an author asks about, each compiled with its problems kept."""

import datetime
from dataclasses import dataclass

from clausewise.compiler.compile import Compilation, compile_linked
from clausewise.library.catalogue import Library, Links
from clausewise.library.files import ApprovalFile
from clausewise.runtime.evaluator import Evaluator, Plans


@dataclass(frozen=True)
class Subject:
    file: ApprovalFile
    links: Links
    compilation: Compilation

    def evaluator(self) -> Evaluator:
        """Raises the compilation's errors, if it has any."""
        self.compilation.problems.raise_errors()
        standing = self.links.standing(day_in_force(self.file))
        return Evaluator(Plans(self.compilation.program), standing)


def day_in_force(file: ApprovalFile) -> datetime.date:
    """A day of the file's own period, by which the documents that it uses are chosen."""
    days = [day for day in (file.header.start, file.header.end) if day[0].isdigit()]
    return datetime.date.fromisoformat(days[0]) if days else datetime.date.today()


def compile_subject(library: Library, file: ApprovalFile) -> Subject:
    """`library` must hold `file`."""
    links = library.links_of(file, day_in_force(file))
    return Subject(file, links, compile_linked(links.parsed()))
