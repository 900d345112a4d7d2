"""For each row of the schedule, its one partner in a second table."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from clausewise.problems import Mistake, Place, listed
from clausewise.schedule.mapping.keys import Keyed, few
from clausewise.schedule.recipe import Recipe

Pair = tuple[int, int]  # a key's column in the schedule and in the other table


class Join(NamedTuple):
    keys: list[Pair]
    partners: dict[int, int]
    spare: list[int]  # the other table's rows that no row of the schedule needs


def stated_keys(recipe: Recipe) -> list[tuple[str, str]]:
    sides = (text.partition("=") for text in recipe.on)
    return [(own.strip(), other.strip() or own.strip()) for own, _, other in sides]


def join(main: Keyed, unfiltered: Keyed, other: Keyed, recipe: Recipe, read: set[int]) -> Join:
    """`read` holds the other table's columns that give inputs."""
    choices = [keys for keys in _possible_keys(main, other, recipe, read) if keys]
    if not choices:
        cause = f"{main.export.file} and {other.export.file} share no heading to join them by"
        remedy = 'Name the key in each, like --on "Label=Node".'
        raise Mistake("unmatched-key", cause, remedy, Place(other.export.file))
    keys = next((own for own in choices if not _repeated(other, own)), choices[0])
    if repeated := _repeated(other, keys):
        cause = f"an earlier row has the same {_names(other, keys)}: {few([repeated[1]])}"
        remedy = (
            "If these rows are load cases, check this table and join the other to it."
            " Else join by a further key with --on, or keep one of the rows with --where."
        )
        raise Mistake("duplicate-key", cause, remedy, Place(other.export.file, repeated[0] + 1, 1))
    own_keys, theirs = (_folded(side, keys, at) for at, side in enumerate((main, other)))
    by_key = {key: at for at, key in theirs.items()}
    if lonely := [at for at, key in own_keys.items() if key not in by_key]:
        remedy = "Add the rows that are lacking, or check --on and --where."
        raise _unmatched(main, lonely, [own for own, _ in keys], other, remedy)
    known = set(_folded(unfiltered, keys, 0).values())
    strangers = [at for at, key in theirs.items() if key not in known]
    if strangers and not recipe.spare_rows:
        remedy = "They would go unverified. If they are no supports, add --spare-rows."
        raise _unmatched(other, strangers, [own for _, own in keys], main, remedy)
    partners = {at: by_key[key] for at, key in own_keys.items()}
    if not recipe.on:
        _require_agreement(main, other, partners, _shared_words(main, other, read))
    return Join(keys, partners, sorted(theirs.keys() - set(partners.values())))


def _possible_keys(
    main: Keyed, other: Keyed, recipe: Recipe, read: set[int]
) -> Iterator[list[Pair]]:
    """Those stated; or else the support and load case; or else all other headings shared."""
    if stated := _shared(main, other, stated_keys(recipe)):
        yield stated
        return
    yield _shared(main, other, [(own, own) for own in (*recipe.group, *recipe.load_case)])
    yield _shared_words(main, other, read)


def _shared(main: Keyed, other: Keyed, headings: Sequence[tuple[str, str]]) -> list[Pair]:
    pairs = ((main.position(own), other.position(theirs)) for own, theirs in headings)
    return list({(a, b): None for a, b in pairs if a is not None and b is not None})


def _shared_words(main: Keyed, other: Keyed, read: set[int]) -> list[Pair]:
    columns = (own for own in other.export.layout.columns if own.position not in read)
    headings = [own.heading for own in columns if own.heading and not own.unit]
    return _shared(main, other, list(zip(headings, headings, strict=True)))


def _require_agreement(
    main: Keyed, other: Keyed, partners: dict[int, int], shared: list[Pair]
) -> None:
    """Keys that nobody stated must not pair the figures of one load case with those of another."""
    for own, theirs in shared:
        here, there = main.texts(own), other.texts(theirs)
        for at, partner in partners.items():
            if here[at].casefold() != there[partner].casefold():
                cause = (
                    f"{main.heading(own)} is {few([here[at]])} here,"
                    f" and {few([there[partner]])} in its partner in {other.export.file}"
                )
                remedy = "Name the keys to join by with --on; other headings may then differ."
                raise Mistake("unmatched-key", cause, remedy, Place(main.export.file, at + 1, 1))


def _folded(table: Keyed, keys: list[Pair], side: int) -> dict[int, str]:
    found = table.keys(pair[side] for pair in keys)
    return {at: "\n".join(key).casefold() for at, key in found.items()}


def _repeated(other: Keyed, keys: list[Pair]) -> tuple[int, str] | None:
    first: dict[str, int] = {}
    for at, key in _folded(other, keys, 1).items():
        if first.setdefault(key, at) != at:
            return at, " / ".join(other.texts(own)[at] for _, own in keys)
    return None


def _names(other: Keyed, keys: list[Pair]) -> str:
    return listed(other.heading(own) for _, own in keys)


def _unmatched(
    table: Keyed, rows: list[int], positions: list[int], other: Keyed, remedy: str
) -> Mistake:
    texts = table.keys(positions)
    keys = few(list(dict.fromkeys(" / ".join(texts[at]) for at in rows)))
    cause = f"{other.export.file} has no row for {listed(map(table.heading, positions))} {keys}"
    return Mistake("unmatched-key", cause, remedy, Place(table.export.file, rows[0] + 1, 1))
