"""Rewrites what the library's page restates of the files: python -m tests.docs.library_page"""

from clausewise.authoring.subjects import compile_subject
from clausewise.library.catalogue import Library
from clausewise.library.editions import period_text
from clausewise.report.phrases import SOURCE_KINDS
from tests.support import ROOT

PAGE = ROOT / "docs" / "reference" / "library.md"
MARK = "<!-- From here on, written by: python -m tests.docs.library_page -->\n"


def _cell(text):
    return text.replace("|", "\\|").replace("*", "\\*")


def _document(library, name):
    editions = library.editions(name)
    program = compile_subject(library, editions.files[-1]).compilation.program
    main = program.main
    periods = "; ".join(f"`{p.edition}`, {period_text(p)}" for p in editions.periods.values())
    successor = f"; then {main.successor}" if main.successor else ""
    own = [check for check in program.checks.values() if not check.use]
    design = "; ".join(check.description for check in own if check.kind == "design")
    lines = [
        f"## {name}",
        "",
        f"{main.title}.",
        "",
        f"- **Source:** {main.issuer}, {main.document_title} ({SOURCE_KINDS[main.kind]}).",
        f"- **Editions:** {periods}{successor}.",
        f"- **Design checks:** {design or 'none; it gives values within its scope'}.",
    ]
    readings = [reading for reading in program.readings.values() if not reading.use]
    if readings:
        lines += ["", "| Reading | The document | Applied | Why |", "|---|---|---|---|"]
    for reading in readings:
        options = (
            f"`{option}`{' (default)' * (option == reading.default)}: {text}"
            for option, text in reading.options.items()
        )
        applied = reading.applied or " ".join(options)
        cells = (f"`{reading.name}`", reading.printed, applied, reading.why)
        lines.append(f"| {' | '.join(map(_cell, cells))} |")
    return "\n".join(lines)


def page():
    library = Library.open()
    introduction = PAGE.read_text("utf-8").partition(MARK)[0]
    return introduction + MARK + "".join(f"\n{_document(library, name)}\n" for name in library.ids)


if __name__ == "__main__":
    PAGE.write_text(page(), "utf-8")
