"""A schedule as it is sent, with its layout and joined files. Their names are only labels."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from clausewise.library.catalogue import Library
from clausewise.parsing.documents.files import parse_document
from clausewise.problems import Mistake, Place, quoted
from clausewise.schedule.check import check_schedule, file_and_sheet
from clausewise.schedule.model import Schedule
from clausewise.schedule.recipe import Recipe, read_recipe
from clausewise.web.multipart import Part, label_of
from clausewise.web.requests import UPLOAD_LIMITS
from clausewise.web.time_limit import stop_if_late

SCHEDULE_PARTS = ("file", "layout", "join")


class Sent(NamedTuple):
    name: str
    content: bytes
    recipe: Recipe
    joined: dict[str, bytes]

    def checked(self, library: Library) -> Schedule:
        name, content, recipe, joined = self
        return check_schedule(
            content, name, library, recipe, joined, progress=stop_if_late, limits=UPLOAD_LIMITS
        )


def read_sent(
    parts: list[Part], on_top: Callable[[Recipe], Recipe] | None = None, name: str = ""
) -> Sent:
    """`on_top` puts the request's options on its layout."""
    files, layouts, joins = (
        [own for own in parts if own.field == field] for field in SCHEDULE_PARTS
    )
    name, content = label_of(name or files[0].file) or "schedule", files[0].content
    recipe = Recipe()
    for layout in layouts:
        recipe = read_recipe(parse_document(layout.content, layout.label or "layout.yaml"))
    recipe, joined = on_top(recipe) if on_top else recipe, _by_name(joins)
    references = _references(recipe, joined)
    if any(file == name and sheet for file, sheet in map(file_and_sheet, references)):
        joined.setdefault(name, content)  # another sheet of the same workbook
    return Sent(name, content, replace(recipe, join=references), joined)


def _by_name(joins: list[Part]) -> dict[str, bytes]:
    joined = {own.label: own.content for own in joins}
    if "" in joined or len(joined) < len(joins):
        cause = "each joined file needs a name of its own"
        raise Mistake("bad-request", cause, "Name or rename the files.", Place(path="join"))
    return joined


def _references(recipe: Recipe, joined: dict[str, bytes]) -> tuple[str, ...]:
    """A path in a layout stands for the file of that name. No file that was sent goes unread."""
    paths: dict[str, str] = {}
    references = []
    for path, sheet in map(file_and_sheet, recipe.join):
        if paths.setdefault(label_of(path), path) != path:
            cause = f"two joined files are named {quoted(label_of(path))}, and folders do not count"
            raise Mistake("bad-request", cause, "Rename one of them.", Place(path="join"))
        references.append(label_of(path) + (f"#{sheet}" if sheet else ""))
    return (*references, *(name for name in joined if name not in paths))
