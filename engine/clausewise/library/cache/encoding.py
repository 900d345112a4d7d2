"""Frozen dataclasses and named tuples to JSON and back, led by their annotations.

An entry names no class. The only ones built are those that the annotations of the type asked for
lead to, and every value must be of exactly its declared type: text cannot pose as a number.
"""

import json
from collections.abc import Callable, Mapping
from dataclasses import fields, is_dataclass
from functools import cache
from types import NoneType, UnionType
from typing import Any, TypeVar, Union, get_args, get_origin, get_type_hints

T = TypeVar("T")
Decoder = Callable[[Any], Any]
_SCALARS = (str, float, int, bool, NoneType)


def encoded(value: object) -> bytes:
    return json.dumps(value, default=_field_values, separators=(",", ":")).encode()


def decoded(kind: type[T], body: bytes) -> T:
    """Raises TypeError or ValueError unless `body` is a `kind` throughout."""
    wanted: Any = kind
    value: T = _decoder(wanted)(json.loads(body))
    return value


def _field_values(value: Any) -> list[Any]:
    return [getattr(value, field.name) for field in fields(value)]


def _exactly(kind: type, data: Any) -> Any:
    if type(data) is not kind:
        raise TypeError(f"not a {kind.__name__}")
    return data


def _each(decoders: list[Decoder], data: Any) -> list[Any]:
    return [decode(item) for decode, item in zip(decoders, _exactly(list, data), strict=True)]


@cache
def _decoder(kind: Any) -> Decoder:
    origin, arguments = get_origin(kind), get_args(kind)
    if kind is Any:
        return lambda data: data
    if kind in _SCALARS:
        return lambda data: data if type(data) is kind else _exactly(kind, data)
    if origin in (Union, UnionType):
        scalars = [option for option in arguments if option in _SCALARS]
        others = [option for option in arguments if option not in _SCALARS] or scalars
        other = _decoder(others[0])
        return lambda data: data if type(data) in scalars else other(data)
    if origin is list or (origin is tuple and arguments[-1] is ...):
        item = _decoder(arguments[0])
        return lambda data: origin(map(item, _exactly(list, data)))
    if origin is tuple:
        items = [_decoder(argument) for argument in arguments]
        return lambda data: tuple(_each(items, data))
    if origin in (dict, Mapping) and arguments[0] is str:
        entry = _decoder(arguments[1])
        return lambda data: {key: entry(own) for key, own in _exactly(dict, data).items()}
    if is_dataclass(kind) or hasattr(kind, "_fields"):
        return lambda data: _record(kind, data)  # looked up late, since a Node holds Nodes
    raise TypeError(f"{kind} has no encoding")


def _record(kind: Any, data: Any) -> Any:
    names, decoders = _layout(kind)
    values = _each(decoders, data)
    if issubclass(kind, tuple):
        return kind(*values)
    return kind(**dict(zip(names, values, strict=True)))


@cache
def _layout(kind: Any) -> tuple[list[str], list[Decoder]]:
    hints = get_type_hints(kind)
    names = [field.name for field in fields(kind)] if is_dataclass(kind) else list(kind._fields)
    return names, [_decoder(hints[name]) for name in names]
