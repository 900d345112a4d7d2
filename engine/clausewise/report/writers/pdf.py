"""A report as PDF. Typst gets a fixed template and the blocks as data, so no text is markup."""

import json
from dataclasses import fields, is_dataclass
from pathlib import Path
from typing import Any

from clausewise.problems import Mistake, printable
from clausewise.report.blocks import Report

_TEMPLATES = Path(__file__).parent / "typst_templates"


def to_pdf(report: Report) -> bytes:
    """The same report gives the same bytes: there is no date in it, and no font of the machine."""
    try:
        import typst
    except ImportError:
        cause = "PDF needs the pdf extra, which is not installed"
        raise Mistake("missing-extra", cause, 'Run pip install ".[pdf]" in the checkout.') from None
    return typst.compile(
        str(_TEMPLATES / "report.typ"),
        root=str(_TEMPLATES),
        ignore_system_fonts=True,
        sys_inputs={"report": json.dumps(_plain(report))},
    )


def _plain(item: Any) -> Any:
    """As JSON holds it, with the name of each class under `is`."""
    if isinstance(item, str):
        return printable(item)
    if isinstance(item, float):
        return item if abs(item) < 1e9 else 1e9  # only a bar's length; JSON has no infinity
    if is_dataclass(item):
        names = [field.name for field in fields(item)]
    elif hasattr(item, "_fields"):
        names = item._fields
    else:
        return [_plain(part) for part in item] if isinstance(item, tuple | list) else item
    return {"is": type(item).__name__} | {name: _plain(getattr(item, name)) for name in names}
