"""All that the user says about how a table is read. In a file, this is a layout."""

import os
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, fields, replace
from pathlib import Path
from typing import Any

import yaml

from clausewise.library.references import is_path
from clausewise.parsing.documents.document import Document
from clausewise.parsing.documents.files import read_document
from clausewise.parsing.documents.schema import schema_faults
from clausewise.problems import Mistake, Problems
from clausewise.schedule.filters import with_further

_FORMAT = 1
_NO_TEXT = ("strict", "spare_rows", "dash_is_zero", "select", "types")


@dataclass(frozen=True, kw_only=True)
class Recipe:
    """Its fields are the keys of schemas/layout.schema.json."""

    approval: tuple[str, ...] = ()
    date: str = ""
    strict: bool = False
    decimal: str = ""
    sheet: str | None = None
    columns: Mapping[str, str] = field(default_factory=dict)
    units: Mapping[str, str] = field(default_factory=dict)
    set: Mapping[str, str] = field(default_factory=dict)
    where: tuple[str, ...] = ()
    group: tuple[str, ...] = ()
    load_case: tuple[str, ...] = ()
    join: tuple[str, ...] = ()
    on: tuple[str, ...] = ()
    spare_rows: bool = False
    ignore: tuple[str, ...] = ()
    dash_is_zero: bool = False
    select: bool = False
    types: int | None = None
    by: str = ""
    min: Mapping[str, str] = field(default_factory=dict)
    max: Mapping[str, str] = field(default_factory=dict)

    @property
    def maps(self) -> bool:
        """Whether it says anything of headings, so that the table need not be a plain schedule."""
        named = (self.columns, self.units, self.where, self.group, self.load_case, self.ignore)
        return any((*named, self.set, self.join, self.dash_is_zero))

    @property
    def selects(self) -> bool:
        return self.select or self.types is not None

    def stated(self) -> dict[str, Any]:
        usual = Recipe()
        values = {own.name: getattr(self, own.name) for own in fields(self)}
        return {key: own for key, own in values.items() if own != getattr(usual, key)}

    def to_dict(self) -> dict[str, Any]:
        stated = self.stated().items()
        return {"format": _FORMAT} | {k: list(v) if isinstance(v, tuple) else v for k, v in stated}

    def with_options(self, options: "Recipe") -> "Recipe":
        """An option adds to the layout's inputs, units, filters and bounds, and replaces others."""
        given = {*options.columns, *options.set}
        kept = replace(
            self,
            columns={name: own for name, own in self.columns.items() if name not in given},
            set={name: own for name, own in self.set.items() if name not in given},
        )
        changes: dict[str, Any] = {
            key: {**getattr(kept, key), **own} if isinstance(own, Mapping) else own
            for key, own in options.stated().items()
        }
        changes["where"] = with_further(self.where, options.where)
        return replace(kept, **changes)

    def require_consistent(self) -> None:
        needs = {
            "Several approvals are there to choose from": (self.approval[1:], "select"),
            "'by', 'min' and 'max' steer the choice of sizes": (
                self.by or self.min or self.max,
                "select",
            ),
            "Load cases belong to a support": (self.load_case, "group"),
            "'on' and 'spare_rows' are about a second table": (self.on or self.spare_rows, "join"),
        }
        for cause, (stated, other) in needs.items():
            if stated and not (self.selects if other == "select" else getattr(self, other)):
                cause = cause[0].lower() + cause[1:]
                raise Mistake("conflicting-keys", cause, f"Add --{other}.")
        for name in (name for name in self.columns if name in self.set):
            cause = f"{name} is both taken from a column and set"
            raise Mistake("duplicate-key", cause, "Keep one of the two.")


def read_recipe(document: Document) -> Recipe:
    Problems(problem for _, problem in schema_faults(document, "layout")).raise_errors()
    usual, values = Recipe(), dict[str, Any]()
    for key, stated in document.data.items():
        if isinstance(stated, dict):
            values[key] = {name.strip(): _text(own) for name, own in stated.items()}
        elif isinstance(getattr(usual, key, None), tuple):
            values[key] = tuple(map(_text, stated if isinstance(stated, list) else [stated]))
        elif key != "format":
            values[key] = stated if key in _NO_TEXT else _text(stated)
    return Recipe(**values)


def _text(stated: object) -> str:
    return ("yes" if stated else "no") if isinstance(stated, bool) else str(stated).strip()


def recipe_of(layout: Path | Mapping[str, Any] | None, options: Mapping[str, Any]) -> Recipe:
    """A layout, as a file or as its data, with the options on top that are not left empty."""
    stated = {key: own for key, own in options.items() if own or type(own) is int}
    on_top = read_recipe(Document("", stated))
    if isinstance(layout, Path):
        stored = read_recipe(read_document(layout))
        here = _with_paths(stored, lambda path: os.path.normpath(layout.parent / path))
        return here.with_options(on_top)
    return read_recipe(Document("layout", dict(layout or {}))).with_options(on_top)


def recipe_yaml(recipe: Recipe, folder: Path | None = None) -> str:
    """For a file in `folder`, from which its paths then start."""

    def seen_from_there(path: str) -> str:
        try:
            return Path(os.path.relpath(path, folder)).as_posix()
        except ValueError:  # on another drive
            return str(Path(path).absolute())

    data = (_with_paths(recipe, seen_from_there) if folder else recipe).to_dict()
    return yaml.safe_dump(data, sort_keys=False, allow_unicode=True, width=1000)


def _with_paths(recipe: Recipe, moved: Callable[[str], str]) -> Recipe:
    approval = tuple(moved(own) if is_path(own) else own for own in recipe.approval)
    return replace(recipe, approval=approval, join=tuple(map(moved, recipe.join)))
