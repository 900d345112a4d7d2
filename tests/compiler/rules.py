"""Short ways to write the rules of an invented approval."""

import json

ALWAYS = {"always": {"kind": "scope", "require": True}}


def rules(**sections):
    """The sections as YAML, one entry a line, each with a description and a clause."""
    lines = []
    for section, entries in {"checks": ALWAYS, **sections}.items():
        lines.append(f"{section}:")
        for name, entry in entries.items():
            whole = {"description": "Invented", "clause": "1", **entry}
            lines.append(f"  {name}: {json.dumps(whole, ensure_ascii=False)}")
    return "\n".join(lines) + "\n"


def formula(text, unit=None, inputs=None):
    """Rules with the one value v, by default over the plain numbers x and y."""
    value = {"formula": text, **({"unit": unit} if unit else {})}
    return rules(inputs=inputs or {"x": {}, "y": {}}, values={"v": value})


def value_of(approval, name="v", **inputs):
    found = approval.verify(inputs).values.get(name)
    return found and found.value
