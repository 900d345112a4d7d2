"""A small library, to edit under a running server."""

from tests.support import approval_text

POST = """
    inputs:
      N_d: {description: Design load, unit: kN, at_least: 0 kN, clause: "3.1"}
    constants:
      R_k: {description: Resistance, value: 76.2 kN, clause: Table 1}
      gamma_M: {description: Partial factor, value: 1.35, clause: "3.1"}
    checks:
      compression:
        description: Compression
        kind: design
        require: N_d <= R_k / gamma_M
        clause: "3.1"
    obligations:
      grout: {text: Grout the gap., clause: "4"}
    examples:
      holds: {origin: derived, inputs: {N_d: 50 kN}, verdict: pass}
"""
USER = """
    uses:
      post: {document: PB-24, clause: "1"}
    examples:
      holds: {origin: derived, inputs: {N_d: 50 kN}, verdict: pass}
"""


def post_text(header="", **edition):
    return approval_text(POST, "PB-24", **edition) + header


def save(path, text):
    """By a rename, as many editors do."""
    temporary = path.with_name(f"{path.name}.tmp")
    temporary.write_text(text, encoding="utf-8")
    temporary.replace(path)
    return path


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    save(path, text.replace(old, new))
