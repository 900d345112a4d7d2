"""A report as a Word document, with named styles, real tables and editable equations."""

from dataclasses import replace
from itertools import count

from babel.core import get_global

from clausewise.problems import Mistake
from clausewise.report.blocks import Chapter, Letterhead, Report
from clausewise.report.writers.word import markup, pages, styles
from clausewise.report.writers.word.body import Body


def to_docx(report: Report) -> bytes:
    """The same report gives the same bytes: there is no date in it."""
    try:
        import docx  # noqa: F401
    except ImportError:
        cause = "Word needs the word extra, which is not installed"
        remedy = 'Run pip install ".[word]" in the checkout.'
        raise Mistake("missing-extra", cause, remedy) from None
    from clausewise.report.writers.word import package

    report = replace(report, chapters=report.chapters or (Chapter("", "", ()),))
    head = report.letterhead or Letterhead()
    logo = package.measured(head.logo) if head.logo else None
    passing = pages.passing_words(report)
    numbers = count(1)
    body = Body(report, numbers)
    parts, contents = {}, []
    for number, (chapter, content) in enumerate(zip(report.chapters, body.chapters(), strict=True)):
        header, passes = f"header{number + 1}", chapter.running_verdict in passing
        parts[header] = pages.header_part(chapter, passes, head, logo, next(numbers))
        section = pages.section(header, None if number else head.first_page)
        contents.append(content.removesuffix(markup.GAP))
        # A section ends in its last paragraph, except for the document's last.
        if number + 1 < len(report.chapters):
            contents.append(markup.paragraph("TableGap", look=section))
        else:
            contents += [markup.paragraph("TableGap", body.ending()), section]
    parts |= {
        pages.FOOTER: pages.footer_part(report, head.first_page),
        "styles": styles.styles_part(report.compact, _proofing(report.language)),
        "numbering": styles.numbering_part(),
        "settings": _settings(has_contents=bool(body.listed_ranges)),
    }
    document = markup.part("document", f"<w:body>{''.join(contents)}</w:body>")
    return package.packed(document, parts, head.logo, report.title)


def _proofing(language: str) -> str:
    """Word chooses a dictionary by language and country. Our own spelling is British."""
    likely = "en_GB" if language == "en" else get_global("likely_subtags").get(language, language)
    tags = likely.replace("-", "_").split("_")
    return markup.escaped("-".join(tag for tag in tags if len(tag) != 4))  # without the script


def _settings(has_contents: bool) -> bytes:
    # Word asks before it updates fields, so that is kept for the page numbers of the contents.
    update = markup.setting("updateFields", "true") if has_contents else ""
    return markup.part(
        "settings",
        f'{update}<w:compat><w:compatSetting w:name="compatibilityMode"'
        ' w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>'
        '<m:mathPr><m:mathFont m:val="Cambria Math"/><m:dispDef/>'
        '<m:defJc m:val="left"/></m:mathPr>',
    )
