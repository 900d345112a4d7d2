"""A case as the form holds it: texts as typed, beside fields that show their units."""

import re
from dataclasses import replace
from typing import Any

import yaml

from clausewise.library.cases import OpenCase, open_case
from clausewise.library.catalogue import Library
from clausewise.parsing.documents.files import parse_document
from clausewise.runtime.intake.case import Case
from clausewise.runtime.outcome.model import Outcome
from clausewise.runtime.outcome.record import case_record

_LIKE_A_THOUSAND = re.compile(r"^-?[1-9][0-9]{0,2}\.[0-9]{3}(?= |$)")


def open_form(body: bytes, library: Library) -> tuple[OpenCase, list[str]]:
    """The case less the inputs that do not apply, which the form hides, and their names."""
    opened = open_case(parse_document(body, "form.json"), library, paths=False, from_form=True)
    evaluator, case = opened.evaluator, opened.case
    every = [replace(case, inputs=given) for given in case.load_cases.values()] or [case]
    traces = [evaluator.traced(own) for own in every]
    hidden = [
        name
        for name in evaluator.program.inputs
        if all(name in trace.inapplicable for trace in traces)
    ]
    return opened._replace(case=_without(case, hidden)), hidden


def _without(case: Case, names: list[str]) -> Case:
    inputs, *load_cases = (
        {name: value for name, value in given.items() if name not in names}
        for given in (case.inputs, *case.load_cases.values())
    )
    return replace(
        case, inputs=inputs, load_cases=dict(zip(case.load_cases, load_cases, strict=True))
    )


def stated_case(opened: OpenCase, outcome: Outcome) -> dict[str, Any]:
    """The case in full, with an edition or a date only if the user gave one."""
    unstated = [key for key in ("edition", "date") if opened.document.data.get(key) is None]
    return {key: value for key, value in case_record(outcome).items() if key not in unstated}


def case_yaml(stated: dict[str, Any]) -> str:
    return yaml.safe_dump(stated, sort_keys=False, allow_unicode=True, width=1000)


def for_the_form(stated: dict[str, Any]) -> dict[str, Any]:
    """The form settles no decimal mark, so 12.345 is spelt 12.3450, which has one meaning."""

    def clear(typed: Any) -> Any:
        if isinstance(typed, dict):
            return {key: clear(value) for key, value in typed.items()}
        if isinstance(typed, list):
            return [clear(item) for item in typed]
        if isinstance(typed, str | float):
            return _LIKE_A_THOUSAND.sub(r"\g<0>0", str(typed))
        return typed

    kept = {key: value for key, value in stated.items() if key not in ("format", "decimal")}
    return kept | {key: clear(kept[key]) for key in ("inputs", "load_cases") if key in kept}
