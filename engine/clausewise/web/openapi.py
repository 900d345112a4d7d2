"""What OpenAPI says of bodies and answers. The case and the result come from their own schemas."""

import json
from typing import Any

from fastapi import Response

from clausewise.parsing.documents.schema import load_schema
from clausewise.report.formats import REPORT_FORMATS

MEDIA_TYPES = {
    "json": "application/json",
    "html": "text/html",
    "pdf": "application/pdf",
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    "csv": "text/csv",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
_COMPONENTS = "#/components/schemas"
_REFUSALS = {
    403: "A foreign Host, or a request from another site's page.",
    404: "The library has no such id.",
    413: "Beyond a limit, which the problem names.",
    422: "Unusable input.",
    503: "Too many slow requests are waiting.",
    504: "Beyond the server's time limit. There is no verdict.",
}
Schema = dict[str, Any]


def _named(name: str) -> Schema:
    return {"$ref": f"{_COMPONENTS}/{name}"}


def _text(description: str, *others: str) -> Schema:
    return {"description": description, "type": ["string", *others] if others else "string"}


def _record(**properties: Schema) -> Schema:
    return {"type": "object", "properties": properties, "required": list(properties)}


def _list(items: Schema) -> Schema:
    return {"type": "array", "items": items}


def _object(description: str) -> Schema:
    return {"description": description, "type": "object"}


def _json(schema: Schema) -> Schema:
    return {MEDIA_TYPES["json"]: {"schema": schema}}


def _files(*formats: str) -> Schema:
    return {MEDIA_TYPES[format]: {} for format in formats}


def _operation(
    name: str, answer: Schema, refusals: tuple[int, ...], body: Schema | None = None
) -> tuple[str, Schema]:
    problems = _json(_named("Problems"))
    responses = {
        status: {"description": _REFUSALS[status], "content": problems}
        for status in (403, 422, *refusals, 504)
    }
    extra = {"requestBody": {"required": True, "content": body}} if body else None
    return name, {
        "operation_id": name,
        "response_class": Response,
        "responses": {200: answer, **responses},
        "openapi_extra": extra,
    }


def _answer(description: str, content: Schema) -> Schema:
    return {"description": description, "content": content}


_CASE = _json(_named("Case"))
_BYTES = {"type": "string", "format": "binary"}
_HEADING = {
    "heading": _BYTES | {"description": "YAML or JSON, as the schema Heading describes it."},
    "logo": _BYTES | {"description": "The heading's logo: PNG or JPEG."},
}
_CASE_FORM = {
    "type": "object",
    "properties": {"case": _BYTES | {"description": "The case, as JSON."}, **_HEADING},
    "required": ["case"],
    "additionalProperties": False,
}
_FORM = {
    "type": "object",
    "properties": {
        "file": _BYTES | {"description": "The schedule or export: CSV, XLSX or ODS."},
        "layout": _BYTES | {"description": "YAML or JSON, as the schema Layout describes it."},
        "join": _list(_BYTES) | {"description": "Further tables, each known by its file name."},
        **_HEADING,
    },
    "required": ["file"],
    "additionalProperties": False,
}
_UPLOAD = {"application/octet-stream": {"schema": _BYTES}, "multipart/form-data": {"schema": _FORM}}
_REPORTED = _CASE | {"multipart/form-data": {"schema": _CASE_FORM}}
_WARNINGS = {
    "X-Clausewise-Warnings": {
        "description": "A JSON list of problems, if any, such as a font that a PDF lacks.",
        "schema": {"type": "string"},
    }
}
_PRINTED = _answer("The document.", _files(*REPORT_FORMATS)) | {"headers": _WARNINGS}
_CHECKED = _answer(
    "The checked schedule. Each row's message names the defaults that it took.",
    _files(*MEDIA_TYPES),
) | {
    "headers": {
        "X-Clausewise-Counts": {
            "description": (
                "A JSON object with the number for each verdict that occurs: of supports if rows "
                "are grouped or sizes chosen, and else of rows. One without a size is no pass."
            ),
            "schema": {"type": "string"},
        },
        "X-Clausewise-Caveats": {
            "description": "A JSON list of the first few remarks that belong beside the verdicts.",
            "schema": {"type": "string"},
        },
        **_WARNINGS,
    }
}
OPERATIONS = dict(
    [
        _operation("listApprovals", _answer("The library.", _json(_list(_named("Entry")))), ()),
        _operation("getApproval", _answer("The edition.", _json(_named("Approval"))), (404,)),
        _operation("typesetApproval", _PRINTED, (404, 503)),
        _operation("verify", _answer("The result.", _json(_named("Result"))), (413, 503), _CASE),
        _operation("report", _PRINTED, (413, 503), _REPORTED),
        _operation("batch", _CHECKED, (413, 503), _UPLOAD),
    ]
)


def component_schemas() -> dict[str, Schema]:
    case, result = _embedded("case", "Case"), _embedded("result", "Result")
    case["properties"]["approval"]["description"] = "An id in the library, never a path."
    layout = _embedded("layout", "Layout")
    layout["properties"]["approval"]["items"]["description"] = "An id in the library, never a path."
    layout["properties"]["join"]["items"]["description"] = "A file that was sent, or FILE#SHEET."
    heading = _embedded("heading", "Heading")
    heading["properties"]["logo"]["description"] = "Stands for the part named logo, never a path."
    document = result["$defs"]["document"]["properties"]
    validity = result["properties"]["validity"]["properties"]
    position = {"type": ["integer", "null"]}
    problem = _record(
        code=_text("Stable from release to release, unlike the wording."),
        severity=_text("error or warning."),
        file=_text("The request's body, or a file by its name in its library folder.", "null"),
        line=position,
        column=position,
        path=_text("The key or parameter at fault, like inputs.holes.0.d.", "null"),
        source=_text("The line at fault.", "null"),
        clause=_text("The clause concerned.", "null"),
        cause=_text("What is wrong."),
        remedy=_text("What to do about it."),
    )
    return {
        "Case": case,
        "Result": result,
        "Layout": layout,
        "Heading": heading,
        "Problems": _record(problems=_list(problem)),
        "Entry": _record(
            **{key: document[key] for key in ("id", "title", "edition")},
            **{key: validity[key] for key in ("status", "periods", "successor")},
        ),
        "Approval": _record(
            **{key: own for key, own in document.items() if key != "role"},
            date=_text("The day for which the validity is stated."),
            validity=_record(**validity, notes=_list(_text("A remark on the validity."))),
            inputs=_object("By name: kind, description, symbol, unit, choices, default and more."),
            input_schema=_object("JSON Schema for the inputs of a case."),
            readings=_object("By name: printed, applied, options, default and clause."),
            example=_object("The inputs of a worked example, as the file writes them."),
        ),
    }


def _embedded(file: str, name: str) -> Schema:
    """A copy whose references start from its place among the components."""
    text = json.dumps(load_schema(file)).replace('"$ref": "#', f'"$ref": "{_COMPONENTS}/{name}')
    return {key: value for key, value in json.loads(text).items() if key != "$schema"}
