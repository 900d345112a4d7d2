"""The query parameters of a schedule, which are named as the flags of `clausewise batch` are."""

from dataclasses import dataclass
from typing import Annotated, Any

from fastapi import Depends, Query

from clausewise.problems import Mistake, Place, quoted
from clausewise.schedule.recipe import Recipe, recipe_of
from clausewise.web.requests import stated_day

Texts = tuple[str, ...]
Switch = bool | None  # None if the request is silent


def _about(description: str, **more: Any) -> Any:
    return Query(description=description, **more)


@dataclass(frozen=True, kw_only=True)
class BatchOptions:
    approval: Annotated[Texts, _about("The id for rows that name none. Several need select.")] = ()
    date: Annotated[str, _about("The date for rows that give none.")] = ""
    decimal: Annotated[str, _about("point or comma, if the file leaves it open.")] = ""
    sheet: Annotated[str, _about("The sheet of a workbook to read.")] = ""
    strict: Annotated[Switch, _about("Count unrecorded validity as incomplete.")] = None
    column: Annotated[Texts, _about("INPUT=HEADING, or a formula over headings.")] = ()
    unit: Annotated[Texts, _about("HEADING=UNIT, where the file states none.")] = ()
    set: Annotated[Texts, _about("INPUT=VALUE, for every row.")] = ()
    where: Annotated[Texts, _about("HEADING=PATTERN or HEADING!=PATTERN. * is any text.")] = ()
    group: Annotated[Texts, _about("The heading that names a support.")] = ()
    load_case: Annotated[Texts, _about("The heading of the load case.", alias="load-case")] = ()
    join: Annotated[Texts, _about("A file that was sent, as FILE or FILE#SHEET.")] = ()
    on: Annotated[Texts, _about("The key to join by, as HEADING or HEADING=OTHER.")] = ()
    spare_rows: Annotated[
        Switch, _about("Let a joined table hold rows that no support needs.", alias="spare-rows")
    ] = None
    dash_is_zero: Annotated[
        Switch, _about("A dash in a column of figures stands for zero.", alias="dash-is-zero")
    ] = None
    ignore: Annotated[Texts, _about("A heading or title that is not what it seems.")] = ()
    select: Annotated[Switch, _about("Give each support the least size that passes.")] = None
    types: Annotated[int | None, _about("Choose at most this many different sizes.")] = None
    by: Annotated[str, _about("The measure that is to be least.")] = ""
    min: Annotated[Texts, _about("A lower bound on the sizes, as NAME=QUANTITY.")] = ()
    max: Annotated[Texts, _about("An upper bound on the sizes, as NAME=QUANTITY.")] = ()

    def on_top_of(self, layout: Recipe) -> Recipe:
        recipe = layout.with_options(self._recipe())
        # Passed over, select=false would give the verdict of other sizes than those in the rows.
        for key in (key for key, own in vars(self).items() if own is False):
            if recipe.selects if key == "select" else getattr(recipe, key):
                name = key.replace("_", "-")
                cause = f"{name}=false contradicts the layout or another parameter"
                raise Mistake("conflicting-keys", cause, "Remove one of the two.", Place(path=name))
        return recipe

    def _recipe(self) -> Recipe:
        stated = dict(vars(self))
        stated |= {key: list(own) for key, own in stated.items() if type(own) is tuple}
        day = stated_day(self.date)
        stated |= {
            "approval": [own for own in self.approval if own],
            "date": day.isoformat() if day else "",
            "columns": _pairs("column", stated.pop("column"), "INPUT=HEADING"),
            "units": _pairs("unit", stated.pop("unit"), "HEADING=UNIT"),
            "set": _pairs("set", self.set, "INPUT=VALUE"),
            "min": _pairs("min", self.min, "NAME=QUANTITY"),
            "max": _pairs("max", self.max, "NAME=QUANTITY"),
        }
        # These two stay as typed: a sheet's name may end in a space, and a mark be in capitals.
        as_typed = Recipe(decimal=stated.pop("decimal"), sheet=stated.pop("sheet") or None)
        return recipe_of(None, stated).with_options(as_typed)


def _pairs(parameter: str, typed: Texts, form: str) -> dict[str, str]:
    found: dict[str, str] = {}
    place = Place(path=parameter)
    for text in typed:
        name, _, written = (part.strip() for part in text.partition("="))
        if not name or not written:
            cause = f"{quoted(text)} is not of the form {form}"
            raise Mistake("bad-value", cause, f"Write it like {parameter}={form}.", place)
        if name in found:
            raise Mistake("duplicate-key", f"{quoted(name)} is named twice", "Keep one.", place)
        found[name] = written
    return found


Options = Annotated[BatchOptions, Depends()]
