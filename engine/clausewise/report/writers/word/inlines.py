"""What stands within a line."""

from clausewise.report.blocks import Bar, Code, Inline, Line, Link, Strong
from clausewise.report.maths.boxes import MINUS, Box
from clausewise.report.maths.formulas import RELATIONS
from clausewise.report.writers.word.bookmarks import Targets
from clausewise.report.writers.word.formulas.breaking import broken
from clausewise.report.writers.word.formulas.equations import equation
from clausewise.report.writers.word.markup import NO_WIDTH, hyperlink, run

BAR_WIDTH = 1400  # enough in a compact table too, where the type shrinks and the bar does not
_TO_THE_MARK, _BEYOND = 40, 10  # narrow spaces, which are shaded


def inlines(line: Line, targets: Targets, room: float) -> str:
    return "".join(_inline(part, targets, room) for part in line)


def formula(box: Box, room: float) -> str:
    # The text after an equation lets the line break, and keeps Word from displaying it apart.
    return "".join(equation(part) + run(NO_WIDTH) for part in broken(box, room))


def _inline(part: Inline, targets: Targets, room: float) -> str:
    match part:
        case Strong():
            return run(part.text, "Strong")
        case Code():
            return run(part.text, "Code")
        case Bar():
            return _bar(part)
        case Link():
            bookmark = targets.find(part.anchor)
            return hyperlink(bookmark, run(part.text, "Hyperlink")) if bookmark else run(part.text)
        case Box():
            # As text it wraps, and has the size of its line in LibreOffice too.
            content = _as_text(part) if is_flat(part) else formula(part, room)
            known = part.name in targets.own
            return hyperlink(targets.find(part.name), content) if known else content
    return run(part)


def is_flat(box: Box, depth: int = 2) -> bool:
    """Whether it is a symbol, a figure or a word, or no more than a comparison of such."""
    if box.kind == "subscript":
        return not any(child.children for child in box.children)
    if box.kind == "operator":
        return box.text in (*RELATIONS.values(), MINUS)
    if box.kind == "row":
        return depth > 0 and all(is_flat(own, depth - 1) for own in box.children)
    return not box.children


def _as_text(box: Box) -> str:
    if box.kind == "subscript":
        base, index = box.children
        return _as_text(base) + run(index.text, "SymbolIndex")
    if box.kind == "row":
        parts = [
            run("\u00a0" if own.kind == "unit" else " ") + _as_text(own) for own in box.children
        ]
        close = 2 if box.children[0].text == MINUS else 1  # a sign stands close to its figure
        return "".join([*map(_as_text, box.children[:close]), *parts[close:]])
    return run(box.text, "Symbol" if box.kind == "symbol" else "")


def _bar(bar: Bar) -> str:
    """Shaded text, since thousands of drawings make a word processor crawl."""
    most = _TO_THE_MARK + _BEYOND
    share = bar.utilisation * _TO_THE_MARK
    filled = 0 if share <= 0 else round(share) if share < most else most
    within, beyond = min(filled, _TO_THE_MARK), max(filled - _TO_THE_MARK, 0)
    fill = "BarHolds" if bar.holds else "BarFails"
    stretches = (
        (within, fill),
        (_TO_THE_MARK - within, "BarSpare"),
        (2, "Bar" if filled >= _TO_THE_MARK and not bar.holds else "BarFails"),
        (beyond, fill),
        (_BEYOND - beyond + 3, "Bar"),
    )
    drawn = "".join(run("\u00a0" * length, style) for length, style in stretches)
    return drawn + run(bar.text, "" if bar.holds else "Strong")
