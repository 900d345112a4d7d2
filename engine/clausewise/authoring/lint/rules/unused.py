"""A name that nothing reads often means that a formula reads the wrong one."""

import re
from collections.abc import Iterator

from clausewise.authoring.lint.own import own_entries
from clausewise.compiler.compile import Compilation
from clausewise.compiler.context import NOTHING
from clausewise.problems import Problem, quoted

_NOUNS = {
    "inputs": "input",
    "constants": "constant",
    "tables": "table",
    "functions": "function",
    "values": "value",
}
_ORDINARY_WORDS = {"a", "A", "I"}


def unused_names(compilation: Compilation) -> Iterator[Problem]:
    used = compilation.context.mentioned | _named_in_texts(compilation)
    used |= _named_in_faulty_entries(compilation)
    for entry in own_entries(compilation, *_NOUNS):
        if entry.name not in used and not any(map(entry.data.get, ("reported", "envelope"))):
            remedy = "Use it where it belongs, or remove it."
            if entry.section == "values":
                remedy += " If it is there for the user alone, add 'reported: true'."
            cause = f"nothing reads the {_NOUNS[entry.section]} {quoted(entry.name)}"
            yield entry.problem("unused-name", cause, remedy, severity="warning")
    for entry in own_entries(compilation, "functions"):
        function = compilation.program.functions.get(entry.name)
        trees = [formula.tree for formula in function.formulas()] if function else []
        read = {node.text for tree in trees for node in tree.walk() if node.kind == "parameter"}
        is_whole = trees and NOTHING.tree not in trees
        for name in (name for name in entry.data["parameters"] if is_whole and name not in read):
            cause, remedy = f"nothing reads the parameter {quoted(name)}", "Use it, or remove it."
            keys = ("parameters", name)
            yield entry.problem("unused-name", cause, remedy, *keys, severity="warning")


def _words(text: object) -> set[str]:
    return set(re.findall(r"\w+", str(text)))


def _named_in_texts(compilation: Compilation) -> set[str]:
    """What a person is told to look at is in use, though no formula reads it."""
    entries = compilation.context.entries.sound("obligations", "warnings", "checks")
    texts = [entry.text(key) for entry in entries for key in ("text", "advice")]
    return _words(" ".join(texts)) - _ORDINARY_WORDS


def _named_in_faulty_entries(compilation: Compilation) -> set[str]:
    """The compiler may have given up on an entry before it saw all that the entry reads."""
    faulty = {tuple(problem.place.path.split(".")[:2]) for problem in compilation.problems}
    names: set[str] = set()
    for entries in compilation.context.entries.sections.values():
        for entry in entries.values():
            if entry.broken or entry.path in faulty:
                written = entry.document.data[str(entry.path[0])][entry.path[1]]
                names |= _words(str(written).replace("\\n", " "))
    return names
