"""The clause of a rule, as a report cites it."""

from clausewise.language import edition_text, phrase
from clausewise.program import Program, Rule, Value


def citation(program: Program, rule: Rule, clause: str) -> str:
    """The clause, with its document or edition where that is not the one on the first page."""
    source = program.sources[rule.source]
    if source.id != program.main.id:
        clause = f"{source.id} ({edition_text(source.edition)}), {clause}"
    elif any(own.role == "base" and own.id == source.id for own in program.sources):
        clause = phrase(
            "{clause} (edition {edition})", clause=clause, edition=edition_text(source.edition)
        )
    if isinstance(rule, Value) and rule.binds:
        bound = citation(program, rule.binds, rule.binds.clause)
        return phrase("{clause}; for {bound}", clause=clause, bound=bound)
    return clause
