"""Boxes as one line of plain text."""

from clausewise.language import phrase
from clausewise.report.maths.boxes import MINUS, Box


def plain(box: Box) -> str:
    """On one line, with the brackets that a fraction bar or a raised script made needless."""
    texts = [plain(child) for child in box.children]
    match box.kind:
        case "row":
            return _plain_row(box.children, texts)
        case "fence":
            opening, closing = {"⌊⌋": ("floor(", ")"), "⌈⌉": ("ceil(", ")")}.get(
                box.text, (box.text[0], box.text[1])
            )
            return f"{opening}{texts[0]}{closing}"
        case "root":
            return f"√({texts[0]})"
        case "subscript":
            return "_".join(texts)
        case "power":
            return f"{texts[0]}^{texts[1] if not box.children[1].children else f'({texts[1]})'}"
        case "fraction":
            above, below = (_outer_signs(child) for child in box.children)
            top = f"({texts[0]})" if above - {"·"} else texts[0]
            return f"{top} / {f'({texts[1]})' if below else texts[1]}"
    return box.text


def _outer_signs(box: Box) -> set[str]:
    if box.kind == "row":
        return {sign for child in box.children for sign in _outer_signs(child)}
    if box.kind == "fraction" or (box.kind == "unit" and "/" in box.text):
        return {"/"}
    return {box.text} & {"+", MINUS, "·"} if box.kind == "operator" else set()


def _plain_row(boxes: tuple[Box, ...], texts: list[str]) -> str:
    is_call = len(boxes) == 2 and boxes[1].kind == "fence" and texts[0] != phrase("not")
    line = ""
    for position, (box, text) in enumerate(zip(boxes, texts, strict=True)):
        if box.kind == "fraction" and "·" in texts:
            text = f"({text})"
        is_close = is_call or line in ("", MINUS) or text in (",", ";") or not position
        line += text if is_close else f" {text}"
    return line
