"""How many planted slips `lint --against` catches.

    python -m tests.benchmarks.slips [FILE PAPER [MOST]]

Without arguments it takes the invented post base and its PDF. Each figure that is written in a
rule gets each kind of slip that it can have, and each check is deleted in turn; MOST draws a
sample of each kind, and the share in all is then weighted by how many there are of each. The
examples are taken out first. A slip counts as caught only by a new finding that points at it: one
of the comparison or, for a deleted check, a name that nothing reads any more.
"""

import random
import re
import sys
import tempfile
from collections import Counter
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import yaml

from clausewise.authoring.comparison.compare import compare
from clausewise.authoring.lint.rules.unused import unused_names
from clausewise.authoring.subjects import day_in_force, select_files
from clausewise.compiler.compile import compile_linked
from clausewise.compiler.entries import Edition
from clausewise.library.linking import link
from clausewise.paper.files import read_paper
from clausewise.parsing.documents.files import parse_document
from clausewise.problems import Problems
from tests.papers import write_pdf

POST_BASE = Path(__file__).parents[1] / "authoring" / "comparison" / "post-base.yaml"
SECTIONS = {"inputs", "constants", "partial_factors", "tables", "functions", "values", "checks"}
SECTIONS |= {"uses"}
KEYS = {"formula", "when", "require", "then", "otherwise", "value", "default", "points", "rows"}
KEYS |= {"grid", "one_of", "least", "greatest", "bind"}
NUMBER = re.compile(r"""(?<![\w."'])(?<!e-)\d+(?:\.\d+)?(?![\d."'])""")


class Slip(NamedTuple):
    kind: str
    text: str
    line: int  # 0 for a deleted check
    figures: set[float]  # the true ones


def without_examples(text):
    return re.sub(r"(?ms)^examples:\n.*?(?=^[a-z]|\Z)", "", text)


def scalars(node, keys=()):
    if isinstance(node, yaml.MappingNode):
        for key, value in node.value:
            yield from scalars(value, (*keys, key.value))
    elif isinstance(node, yaml.SequenceNode):
        for item in node.value:
            yield from scalars(item, keys)
    else:
        yield keys, node


def mistyped(digits, chance):
    places = [at for at, own in enumerate(digits) if own != "."]
    at = chance.choice(places)
    others = sorted(
        set("123456789" if at == 0 and len(digits) > 1 else "0123456789") - {digits[at]}
    )
    yield "a digit changed", digits[:at] + chance.choice(others) + digits[at + 1 :]
    swaps = [
        digits[:one] + digits[two] + digits[one + 1 : two] + digits[one] + digits[two + 1 :]
        for one, two in pairwise(places)
        if digits[one] != digits[two]
    ]
    if swaps := [own for own in swaps if not re.match(r"0\d", own)]:
        yield "two digits swapped", chance.choice(swaps)
    if float(digits):
        yield "a decimal point moved", f"{float(digits) * chance.choice([10, 0.1]):.10g}"


def slips(text, chance):
    tree = yaml.compose(text)
    for keys, node in scalars(tree):
        if keys[0] not in SECTIONS or not KEYS & set(keys[2:]) or keys[-1] == "clause":
            continue
        for found in NUMBER.finditer(text, node.start_mark.index, node.end_mark.index):
            line = text.count("\n", 0, found.start()) + 1
            for kind, wrong in mistyped(found[0], chance):
                changed = text[: found.start()] + wrong + text[found.end() :]
                yield Slip(kind, changed, line, {float(found[0])})
    lines = text.splitlines(keepends=True)
    checks = next((value.value for key, value in tree.value if key.value == "checks"), [])
    for name, check in checks:
        last = max(node.end_mark.line - (not node.end_mark.column) for _, node in scalars(check))
        require = next(node.value for keys, node in scalars(check) if keys == ("require",))
        figures = {float(own) for own in NUMBER.findall(require)} - {0, 1}
        kind = f"a check deleted, {'with' if figures else 'without'} a figure"
        yield Slip(kind, "".join(lines[: name.start_mark.line] + lines[last + 1 :]), 0, figures)


def points_at(problem, slip):
    if problem.code in ("unprinted-figure", "misplaced-figure"):
        return problem.place.line == slip.line
    if problem.code != "forgotten-figure":
        return problem.code in ("uncited-section", "unused-name") and not slip.line
    # Only a deleted check can leave a figure in other units or notation without a rule.
    named = re.findall(r"\d+(?:[.,]\d+)?", problem.cause.partition(", in '")[0])
    return not slip.line or bool(slip.figures & {float(own.replace(",", ".")) for own in named})


class Trial:
    """A file without its examples, linked as `lint` links it, beside its paper."""

    def __init__(self, file, paper):
        selection = select_files([file], None, Problems())
        [opened] = selection.files
        self.linked = link(selection.library.beside(opened), opened, day_in_force(opened)).parsed()
        self.name, self.papers = file.name, [read_paper(paper)]
        self.text = without_examples(file.read_text(encoding="utf-8"))
        self.alarms = {(own.code, own.cause) for own in self.findings(self.text, compiled=True)}

    def findings(self, text, compiled):
        edition = Edition(parse_document(text.encode(), self.name), "", "", "")
        linked = self.linked._replace(editions=(edition, *self.linked.editions[1:]))
        yield from compare([linked], self.papers)
        if compiled:
            yield from unused_names(compile_linked(linked))

    def catches(self, slip):
        return any(
            (own.code, own.cause) not in self.alarms and points_at(own, slip)
            for own in self.findings(slip.text, compiled=not slip.line)
        )


def measure(trial, most=None):
    """By kind: the slips that could be planted, those that were, and those caught."""
    chance = random.Random(0)
    every = list(slips(trial.text, chance))
    chance.shuffle(every)
    planted, caught = Counter(), Counter()
    for slip in every:
        if planted[slip.kind] != most:
            planted[slip.kind] += 1
            caught[slip.kind] += trial.catches(slip)
    return Counter(slip.kind for slip in every), planted, caught


def main(file=POST_BASE, paper=None, most=None):
    with tempfile.TemporaryDirectory() as name:
        trial = Trial(Path(file), Path(paper) if paper else write_pdf(Path(name) / "paper.pdf"))
    possible, planted, caught = measure(trial, most and int(most))
    print(f"Findings on the true file without its examples: {len(trial.alarms)}")
    for kind in sorted(planted):
        sample = f", drawn from {possible[kind]}" if planted[kind] < possible[kind] else ""
        print(f"{kind}: {caught[kind]} of {planted[kind]}{sample}")
    share = sum(possible[kind] * caught[kind] / planted[kind] for kind in planted)
    print(f"In all: {caught.total()} of {planted.total()}, {share / possible.total():.0%}")


if __name__ == "__main__":
    main(*sys.argv[1:])
