"""A dict whose entries are made only when they are asked for."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any, NoReturn, TypeVar

T = TypeVar("T")

UNMADE: Any = object()


class OnDemand(dict[str, T]):
    """A lookup makes one entry, and whatever else needs entries makes them all.

    It is a dict, and no mere Mapping, since callers hand it to `json` and the like. A library
    that reads a dict's storage unannounced needs `dict(entries)`.
    """

    __slots__ = ("_make",)

    _make: Callable[[str], T]

    def __getitem__(self, name: str) -> T:
        entry = dict.__getitem__(self, name)
        if entry is UNMADE:
            entry = self[name] = self._make(name)
        return entry

    def get(self, name: str, default: Any = None) -> Any:
        return self[name] if name in self else default  # noqa: SIM401 (this is `get`)

    def __iter__(self) -> Iterator[str]:
        # Overriding this makes dict(), ** and | ask for each entry, and not copy the storage.
        return super().__iter__()

    def __reduce__(self) -> tuple[Any, ...]:
        return dict, (dict(self),)

    @property
    def __pydantic_serializer__(self) -> NoReturn:
        """pydantic asks for this, and on finding none it reads the storage, which is then whole."""
        self.update(dict(self))
        raise AttributeError("__pydantic_serializer__")


def on_demand(unmade: Mapping[str, Any], make: Callable[[str], T]) -> OnDemand[T]:
    """`unmade` has UNMADE under each name. The class is called as a dict is, by `asdict` too."""
    entries: OnDemand[T] = OnDemand(unmade)
    entries._make = make
    return entries


def _on_the_whole(method: str) -> Callable[..., Any]:
    def whole(*arguments: Any) -> Any:
        for own in arguments:
            if isinstance(own, OnDemand):
                own.update(dict(own))
        return getattr(dict, method)(*arguments)

    return whole


for _method in ("items", "values", "pop", "popitem", "setdefault", "__eq__", "__ne__", "__repr__"):
    setattr(OnDemand, _method, _on_the_whole(_method))
