"""A report as one HTML file, which needs no network and no script."""

import re
from base64 import b64encode
from collections.abc import Iterator, Mapping
from functools import cache
from importlib.resources import files
from typing import Any
from urllib.parse import quote

import jinja2
from markupsafe import Markup

from clausewise.report.blocks import Block, Chapter, Grid, Report, Step
from clausewise.report.maths.boxes import Box
from clausewise.report.writers.columns import column_classes
from clausewise.report.writers.contents import first_page, heading_id, listed_after, page_words
from clausewise.report.writers.escaping import escaped
from clausewise.report.writers.mathml import to_mathml
from clausewise.report.writers.pictures import pixels
from clausewise.report.writers.titles import heading_line, tied, title_line

_FULL_BAR = 1.25  # the utilisation at which a bar is full


def to_html(report: Report) -> str:
    names = [chapter.anchor or f"chapter-{n}" for n, chapter in enumerate(report.chapters, 1)]
    everywhere = {name: _id(name) for name in names}
    chapters = [
        (chapter, everywhere[name], everywhere | _own_links(chapter, everywhere[name]))
        for name, chapter in zip(names, report.chapters, strict=True)
    ]
    template = _environment().get_template("report.html.jinja")
    return template.render(
        report=report,
        chapters=chapters,
        style=Markup(stylesheet()),
        page_number=_page_number(report),
        first_page=first_page(report),
        logo=_logo_address(report.letterhead.logo) if report.letterhead else "",
        logo_size=_logo_size(report.letterhead.logo) if report.letterhead else "",
        listed_after=listed_after,
    )


def block_html(block: Block, links: Mapping[str, str] | None = None) -> str:
    """One block, for a page that includes `stylesheet()`. `links` gives each anchor's id."""
    own = {anchor: _id(anchor) for anchor in _anchors(block)}
    macros: Any = _environment().get_template("blocks.html.jinja").module
    return str(macros.block(block, own | dict(links or {})))


def step_html(step: Step, links: Mapping[str, str] | None = None) -> str:
    return block_html(step, links)


def stylesheet() -> str:
    return _resource("report.css")


def _resource(name: str) -> str:
    return (files("clausewise.report.writers") / "html_templates" / name).read_text(
        encoding="utf-8"
    )


def _id(anchor: str) -> str:
    return quote(anchor, safe="")


def _own_links(chapter: Chapter, prefix: str) -> dict[str, str]:
    anchors = (anchor for block in chapter.blocks for anchor in _anchors(block))
    return {anchor: f"{prefix}.{_id(anchor)}" for anchor in anchors}


def _anchors(block: Block | None) -> Iterator[str]:
    if isinstance(block, Step):
        yield from filter(None, [block.anchor])
        yield from _anchors(block.grid)
    elif isinstance(block, Grid):
        yield from (row.anchor for row in block.rows if row.anchor)


def _maths(box: Box, links: Mapping[str, str]) -> Markup:
    return Markup(to_mathml(box, links))


def _css_string(text: str) -> Markup:
    """Text for a page's margin, in which nothing can end the string or the style element."""
    return Markup("".join(c if c.isalnum() or c == " " else f"\\{ord(c):06x} " for c in text))


def _page_number(report: Report) -> Markup:
    counters = {"{page}": "counter(page)", "{pages}": "counter(pages)"}
    parts = filter(None, re.split(r"(\{pages?\})", page_words(report)))
    return Markup(" ".join(counters.get(part) or f'"{_css_string(part)}"' for part in parts))


def _logo_address(logo: bytes) -> str:
    kind = "png" if logo.startswith(b"\x89PNG") else "jpeg"
    return f"data:image/{kind};base64,{b64encode(logo).decode()}" if logo else ""


def _logo_size(logo: bytes) -> str:
    """As large as fits 24 mm by 9 mm."""
    width, height = pixels(logo) or (1, 1)
    return "24mm auto" if width * 9 > height * 24 else "auto 9mm"


def _as_text(value: object) -> object:
    return value if isinstance(value, Markup) else Markup(escaped(str(value)))


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FunctionLoader(_resource),
        autoescape=True,
        finalize=_as_text,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {
        "kind": lambda part: type(part).__name__,
        "maths": _maths,
        "column_classes": column_classes,
        "heading_id": heading_id,
        "heading_line": heading_line,
        "title_line": title_line,
        "tied": tied,
        "css_string": _css_string,
        "bar_width": lambda used: f"{100 * min(max(used, 0) / _FULL_BAR, 1):.1f}%",
    }
    return environment
