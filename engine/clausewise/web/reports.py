"""What a request says of its report, and the report as an answer."""

import json
import re
from dataclasses import dataclass, field
from typing import Annotated

from fastapi import Depends, Query, Response

from clausewise import limits
from clausewise.language import speaking
from clausewise.parsing.documents.files import parse_document
from clausewise.parsing.text import require_size
from clausewise.problems import Mistake, Place, Problem, Problems, listed, quoted
from clausewise.report.blocks import Detail, Letterhead
from clausewise.report.formats import REPORT_FORMATS, Limits, ReportOptions
from clausewise.report.letterhead import LOGO_BYTES, letterhead_of
from clausewise.web.multipart import Part
from clausewise.web.openapi import MEDIA_TYPES

HEADING_PARTS = ("heading", "logo")
PDF_MEGABYTES = 1000

Language = Annotated[str, Query(description="Such as de. JSON and errors stay in English.")]


@dataclass(frozen=True, kw_only=True)
class Presentation:
    detail: Annotated[
        Detail | None, Query(description="How much of the working is shown. By default standard.")
    ] = None
    language: Language = ""


Presented = Annotated[Presentation, Depends()]


@dataclass
class Order:
    """One file that is to be written. It gathers the warnings that go with it."""

    format: str
    detail: Detail = "standard"
    language: str | None = None
    letterhead: Letterhead | None = None
    warnings: list[Problem] = field(default_factory=list)

    def options(self) -> ReportOptions:
        """Ask just before writing: a PDF gets the time that the request has left."""
        return ReportOptions(
            detail=self.detail,
            language=self.language,
            letterhead=self.letterhead,
            limits=Limits(limits.seconds_left(), PDF_MEGABYTES),
            warn=self.warnings.append,
        )

    def answer(self, content: bytes, name: str) -> Response:
        response = Response(content, media_type=MEDIA_TYPES[self.format])
        stem = re.sub(r"[^A-Za-z0-9._-]+", "-", name).strip(".-")[:100] or "clausewise"
        response.headers["Content-Disposition"] = f'inline; filename="{stem}.{self.format}"'
        if self.warnings:
            warnings = [own.to_dict() for own in self.warnings]
            response.headers["X-Clausewise-Warnings"] = json.dumps(warnings)
        return response


def read_order(format: str, stated: Presentation, parts: list[Part]) -> Order:
    sent = {own.field: own for own in parts if own.field in HEADING_PARTS}
    for name in [*sent, *(["detail"] if stated.detail else [])]:
        if format not in REPORT_FORMATS:
            cause = f"the {name} is for a report, and this would write {format}"
            remedy = f"Ask for the format {listed(REPORT_FORMATS, 'or')}, or leave it out."
            raise Mistake("bad-value", cause, remedy, Place(path=name))
    language, problems = stated.language or None, Problems()
    with problems.gather(Place(path="language")), speaking(language):
        pass  # which refuses one that is not known
    problems.raise_errors()
    with speaking(language):
        letterhead = _letterhead(sent.get("heading"), sent.get("logo")) if sent else None
    return Order(format, stated.detail or "standard", language, letterhead)


def _letterhead(heading: Part | None, logo: Part | None) -> Letterhead:
    """Whatever path the heading names, its logo is the part that was sent."""
    name = heading.label if heading else ""
    content = heading.content if heading else b"{}"
    require_size(len(content), limits.FILE_BYTES, name or "heading.yaml")
    document = parse_document(content, name or "heading.yaml")
    if isinstance(document.data, dict):
        if logo:
            require_size(len(logo.content), LOGO_BYTES, logo.label or "logo")
            document.data.setdefault("logo", logo.label or "logo")
        elif "logo" in document.data:
            cause = f"the heading's logo {quoted(str(document.data['logo']))} was not sent"
            remedy = "Send it as the part named logo. No file is read from the server's disk."
            raise Mistake("unreadable-file", cause, remedy, document.place("logo"))
    return letterhead_of(document, lambda _: logo.content if logo else b"")
