"""The text of a new approval file, and of a blank case for an approval."""

import datetime
import json
import re
import textwrap
from collections.abc import Iterator
from pathlib import Path

from clausewise.library.references import is_path
from clausewise.parsing.documents.schema import load_schema
from clausewise.problems import Mistake, printable, quoted
from clausewise.program import Input, Program, Reading
from clausewise.report.phrases import accepted, need
from clausewise.resources import SCHEMAS

_APPROVAL = Path(__file__).with_name("approval.yaml")
_WIDTH = 100
_YAML_WORDS = {"yes", "no", "on", "off", "true", "false", "null"}


def approval_template(name: str) -> str:
    schema = load_schema("approval")
    if not re.fullmatch(schema["properties"]["id"]["pattern"], name) or is_path(name):
        remedy = (
            "Give the document's number, like ETA-01/2345: up to 80 letters, digits, '.', '_', '-' "
            "and '/', a letter or digit first and after each '/'. The file's name goes after -o."
        )
        raise Mistake("bad-name", f"{quoted(name)} cannot be an id", remedy)
    text = _APPROVAL.read_text("utf-8").replace("<id>", _scalar(name))
    return f"{_schema_line('approval')}\n{text}"


def case_template(program: Program, reference: str, date: datetime.date | None) -> str:
    """Every input is left empty: a default that was written in would pass for a stated value."""
    main = program.main
    lines = [
        _schema_line("case"),
        *_comment(f"A case for {main.id}, edition {main.edition}: {main.title}"),
        f"approval: {_scalar(reference)}",
        f"date:{f' {date}' if date else ''}  # selects the edition; today if empty",
        "title:",
        "project:",
        "",
        "# Write each number with its unit. An input left empty is not given: where it has a",
        "# default, the result lists that as an assumption.",
        "inputs:",
    ]
    usual = [rule for rule in program.inputs.values() if not rule.rare]
    rare = [rule for rule in program.inputs.values() if rule.rare]
    lines += [line for rule in usual for line in _input(rule)]
    if rare:
        lines += ["", "  # Seldom needed", *(line for rule in rare for line in _input(rule))]
    if open_readings := [reading for reading in program.readings.values() if reading.options]:
        lines += ["", "# To apply another reading, remove the # from its line and name the option."]
        lines += ["readings:", *(line for own in open_readings for line in _reading(own))]
    return "\n".join(lines) + "\n"


def _input(rule: Input) -> Iterator[str]:
    yield from _comment(f"{rule.description} ({rule.clause})", "  ")
    for part in rule.fields:
        yield from _comment(f"- {part.name}: {part.description}{_field_hint(part)}", "  ")
    if rule.fields:
        record = ", ".join(f"{part.name}: ... {part.unit.text}".strip() for part in rule.fields)
        yield from _comment(f"Write it like [{{{record}}}]", "  ")
    yield f"  {_scalar(rule.name)}:  # {_one_line(f'{accepted(rule)}; {need(rule)}')}"


def _field_hint(field: Input) -> str:
    return f" ({accepted(field)}; {need(field)})" if field.choices or field.default else ""


def _reading(reading: Reading) -> Iterator[str]:
    for option, text in reading.options.items():
        mark = ", the default" if option == reading.default else ""
        yield from _comment(f"Option {option}{mark}: {text}", "  ")
    yield f"  # {_scalar(reading.name)}: {_scalar(reading.default)}"


def _schema_line(kind: str) -> str:
    return f"# yaml-language-server: $schema={(SCHEMAS / f'{kind}.schema.json').as_uri()}"


def _one_line(text: str) -> str:
    """A line break of any sort would end a comment, and turn an approval's words into inputs."""
    return printable(" ".join(text.split()))


def _comment(text: str, indent: str = "") -> list[str]:
    start = f"{indent}# "
    return textwrap.wrap(
        _one_line(text),
        _WIDTH,
        initial_indent=start,
        subsequent_indent=start,
        break_on_hyphens=False,
    )


def _scalar(text: str) -> str:
    """Quoted wherever YAML might read it as anything but this text."""
    if re.fullmatch(r"[^\W\d][\w./-]*", text) and text.lower() not in _YAML_WORDS:
        return text
    return json.dumps(text, ensure_ascii=not text.isprintable())
