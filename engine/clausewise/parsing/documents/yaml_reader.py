"""YAML to a Document, built from the parser's events so that nothing is guessed or run.

A scalar stays the text that was typed, except for plain whole numbers, true, false and null.
So clause 3.10 keeps its zero, and the key `no` is a word.
"""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import yaml

from clausewise import limits
from clausewise.parsing.documents.document import Document, KeyPath, Span
from clausewise.problems import Mistake

Event = Any  # PyYAML's own types do not tell which attributes each kind has

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_WHOLE = re.compile(r"0|-?[1-9][0-9]{0,14}")
_WORDS = {"true": True, "false": False, "null": None, "~": None, "": None}
_MERGE = "<<"
_DECIMAL_COMMA = re.compile(r"[0-9],[0-9]")
# Pasted from a word processor, these would pass for indentation and change the structure.
_ODD_SPACES = str.maketrans("\u00a0\u202f\u2009\u0085\u2028\u2029", "      ")


def read_yaml(text: str, name: str) -> Document:
    document = Document(name, text=text.translate(_ODD_SPACES), syntax="yaml")
    try:
        _Builder(document).build()
    except (yaml.YAMLError, UnicodeError) as error:
        raise _syntax_mistake(document, error) from None
    return document


def _syntax_mistake(document: Document, error: Exception) -> Mistake:
    mark = getattr(error, "problem_mark", None)
    unprintable = yaml.reader.Reader.NON_PRINTABLE.search(document.text)
    start = mark.index if mark else unprintable.start() if unprintable else 0
    place = document.place_of(Span(start, start + 1))
    remedy = "Check indentation and brackets. Quote text that holds ': ' or starts with % or *."
    if "\t" in place.source:
        remedy = "Indent with spaces, not tabs."
    elif place.source.startswith("```"):
        remedy = "Remove the lines of ``` around the text."
    reason = getattr(error, "problem", None) or getattr(error, "reason", "")
    if "nesting depth" in str(reason):  # the scanner reads ahead, and has a limit of its own
        document.require_within_limits(limits.NESTING + 1, 0, Span(start, start + 1))
    return Mistake("syntax", f"this is not valid YAML: {reason}", remedy, place)


def _span(event: Event) -> Span:
    return Span(event.start_mark.index, event.end_mark.index)


class _Anchor(NamedTuple):
    data: Any
    path: KeyPath
    items: int
    height: int


class _Builder:
    def __init__(self, document: Document) -> None:
        self.document = document
        self.events: Iterator[Event] = iter(yaml.parse(document.text, Loader=_LOADER))
        self.anchors: dict[str, _Anchor] = {}
        self.origins: dict[KeyPath, KeyPath] = {}  # from each alias to its anchor
        self.items = 0
        self.deepest = 0

    def build(self) -> None:
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                root = next(self.events)
                if _span(root).start == _span(root).end and isinstance(root, yaml.ScalarEvent):
                    continue  # a stray --- with nothing after it
                if self.items:
                    raise self.refusal(event, "the file holds a second document", "Split it.")
                self.document.data = self.value(root, (), in_brackets=False)

    def value(self, event: Event, path: KeyPath, in_brackets: bool) -> Any:
        before, outer_deepest = self.items, self.deepest
        self.deepest = 0
        self.document.values[path] = _span(event)
        self.count(event, 1, len(path))
        data: Any
        if isinstance(event, yaml.AliasEvent):
            data = self.alias(event, path)
        elif event.tag:
            raise self.refusal(event, "YAML tags are not read", "Remove the tag: the word with !.")
        elif isinstance(event, yaml.ScalarEvent):
            data = self.scalar(event, in_brackets)
        else:
            data = self.collection(event, path)
        if event.anchor and not isinstance(event, yaml.AliasEvent):
            self.anchors[event.anchor] = _Anchor(
                data, path, self.items - before, self.deepest - len(path)
            )
        self.deepest = max(self.deepest, outer_deepest)
        return data

    def count(self, event: Event, items: int, depth: int) -> None:
        self.items += items
        self.deepest = max(self.deepest, depth)
        self.document.require_within_limits(depth, self.items, _span(event))

    def alias(self, event: Event, path: KeyPath) -> Any:
        if event.anchor not in self.anchors:
            cause = f"the alias *{event.anchor} has no finished anchor before it"
            raise self.refusal(event, cause, "Define it first, or quote the text.")
        anchor = self.anchors[event.anchor]
        self.origins[path] = anchor.path
        self.count(event, anchor.items, len(path) + anchor.height)
        return anchor.data

    def scalar(self, event: Event, in_brackets: bool) -> Any:
        if event.style:
            self.items += len(event.value) // 50  # long text is costly to repeat, too
            return event.value
        end = event.end_mark.index
        if in_brackets and _DECIMAL_COMMA.match(self.document.text, end - 1):
            raise Mistake(
                "split-number",
                "inside brackets, YAML would split this number at its comma",
                "Quote the value, use a decimal point, or put a space after a separating comma.",
                self.document.place_of(Span(event.start_mark.index, end + 2)),
            )
        if _WHOLE.fullmatch(event.value):
            return int(event.value)
        self.items += len(event.value) // 50
        return _WORDS.get(event.value.lower(), event.value)

    def collection(self, opening: Event, path: KeyPath) -> Any:
        is_mapping = isinstance(opening, yaml.MappingStartEvent)
        in_brackets = bool(opening.flow_style)
        items: dict[str | int, Any] = {}
        merges = False
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            key: str | int = len(items)
            if is_mapping:
                if not isinstance(event, yaml.ScalarEvent) or event.tag:
                    raise self.refusal(event, "a key must be a plain name", "Write name: value.")
                key = event.value
                merges = merges or (key == _MERGE and not event.style)
                self.items += len(event.value) // 50
                self.document.note_key((*path, key), _span(event))
                event = next(self.events)
            items[key] = self.value(event, (*path, key), in_brackets)
        self.document.values[path] = Span(_span(opening).start, _span(event).end)
        if merges:
            return self.merged(items, path)
        return items if is_mapping else list(items.values())

    def merged(self, items: dict[str | int, Any], path: KeyPath) -> dict[str | int, Any]:
        """The block's own keys win over those after <<, and there an earlier block over a later."""
        document, merge = self.document, (*path, _MERGE)
        given = items.pop(_MERGE)
        blocks = {merge: given}
        if isinstance(given, list):
            blocks = {(*self.origins.get(merge, merge), at): own for at, own in enumerate(given)}
        taken: dict[str | int, Any] = {}
        for source, block in blocks.items():
            if not isinstance(block, dict):
                cause, remedy = "<< merges blocks alone", "Write <<: *name, or <<: [*one, *other]."
                raise Mistake("syntax", cause, remedy, document.place(*merge))
            origin = self.origins.get(source, source)
            for key in (key for key in block if key not in taken):
                taken[key] = block[key]
                for spans in (document.keys, document.values):
                    if key not in items and (*origin, key) in spans:
                        spans[(*path, key)] = spans[(*origin, key)]
        return taken | items

    def refusal(self, event: Event, cause: str, remedy: str) -> Mistake:
        return Mistake("syntax", cause, remedy, self.document.place_of(_span(event)))
