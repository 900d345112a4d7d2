"""LaTeX, HTML and Markdown to plain signs, with the way back to each character's place."""

import re
import unicodedata
from collections.abc import Callable
from typing import NamedTuple

from clausewise.paper.model import FILLER, SOFT_HYPHEN

_COMMANDS = {
    **dict.fromkeys(("le", "leq", "leqslant"), "≤"),
    **dict.fromkeys(("ge", "geq", "geqslant"), "≥"),
    **dict.fromkeys(("permil", "textperthousand"), "‰"),
    **dict.fromkeys(("circ", "degree", "textdegree"), "°"),
    **dict.fromkeys(("cdot", "times"), "·"),
    **dict.fromkeys(("quad", "qquad", "left", "right", "varnothing"), " "),
    **dict.fromkeys(("frac", "dfrac", "tfrac", "sqrt"), "·"),
    "lt": "<",
    "gt": ">",
    "mu": "µ",
}
_ENTITIES = {"le": "≤", "ge": "≥", "lt": "<", "gt": ">", "deg": "°", "permil": "‰", "minus": "-"}
_PLAIN_SIGNS = str.maketrans("−–⋅×∙⩽⩾≦≧\u00a0", "--···≤≥≤≥ ")
# Word leaves what is set in the font Symbol at that font's own codes.
_PLAIN_SIGNS |= str.maketrans(
    "\uf020\uf02b\uf02d\uf03c\uf03d\uf03e\uf06d\uf0a3\uf0b0\uf0b1\uf0b3\uf0b4\uf0c6\uf0d7",
    " +-<=>µ≤°±≥·Ø·",
)
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_STYLE = r"\\(?:text|math|bold|operator)[a-z]*"

_Replacement = str | Callable[[re.Match[str]], str]
_STEPS: tuple[tuple[str, _Replacement], ...] = (
    (rf"[{FILLER}{SOFT_HYPHEN}]|\*\*|</?(?:b|i|u|em|strong)>", ""),
    (r"\$+", " "),
    (r"~|&#(?:160|8201|8239|x[aA]0);", " "),
    (r"\\(?:SI|qty) ?\{([^{}]{1,30})\} ?\{([^{}]{1,30})\}", r"\1 \2"),
    (r"&([a-z]{2,6});", lambda found: _ENTITIES.get(found[1], " ")),
    (r" ?<sup>([^<]{0,20})</sup>", r"^\1 "),
    (r"<sub>[^<]{0,40}</sub>", "_"),
    (r"</?[a-z]{1,6} ?/?>|<?https?://\S+|<!--.{0,200}?-->", " "),
    (r"\\?%(?:_0|_\{0\}|₀|o\b)|\bo/oo", "‰"),
    (r"\\%", "%"),
    (r"\{([,.])\}", r"\1"),
    (r"\\[,;:!]", "\u202f"),
    (rf"{_STYLE} ?\{{([^{{}}]{{0,80}})\}}", r"\1"),
    (_STYLE, ""),
    (r"\\(?:frac|dfrac) ?\{ ?([A-Za-z]{1,3}) ?\}\{ ?([a-z]{1,2}(?:\^2)?) ?\}", r" \1/\2"),
    (r"\\([A-Za-z]+)", lambda found: _COMMANDS.get(found[1], f" {found[1]}")),
    (r"\\", " "),
    (r"_\{[^{}]{0,40}\}|_[^\W_]{1,3}", lambda found: "_" + re.sub(r"[\W\d_]", "", found[0])),
    (r"\^ ?\{? ?°\}? ?", "°"),
    (r"\^ ?\{([^{}]{0,20})\}", lambda found: f"^{found[1].strip()} "),
    (r"\s{0,3}[⁻⁰¹²³⁴-⁹]+(?:[.,][⁰¹²³⁴-⁹]+)?", lambda found: f"^{_lowered(found[0])} "),
    (r"[℃℉㎜㎡㎟]", lambda found: unicodedata.normalize("NFKC", found[0])),
    (r"<=", "≤"),
    (r">=", "≥"),
)


class Plain(NamedTuple):
    """`origins` has, for each character of `text`, its offset in the text as it was."""

    text: str
    origins: list[int]


def plain(text: str) -> Plain:
    result = Plain(text.translate(_PLAIN_SIGNS), list(range(len(text))))
    for pattern, replacement in _STEPS:
        result = _replaced(result, pattern, replacement)
    return result


def _replaced(source: Plain, pattern: str, replacement: _Replacement) -> Plain:
    pieces, origins, end = [], [], 0
    for found in re.finditer(pattern, source.text):
        new = found.expand(replacement) if isinstance(replacement, str) else replacement(found)
        pieces += [source.text[end : found.start()], new]
        origins += source.origins[end : found.start()]
        origins += [source.origins[found.start()]] * len(new[:-1])
        origins += [source.origins[found.end() - 1]] * len(new[-1:])
        end = found.end()
    return Plain("".join([*pieces, source.text[end:]]), origins + source.origins[end:])


def _lowered(exponent: str) -> str:
    return exponent.strip().translate(_RAISED)
