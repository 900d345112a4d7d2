"""A design table as one HTML file with a heat map. It needs no network and no script."""

from collections.abc import Iterator

from clausewise.design.table.display import MARKS, MEANINGS, Display
from clausewise.design.table.tabulate import Cell, DesignTable
from clausewise.program.display import figure
from clausewise.report.writers.escaping import escaped

# One hue, light enough for black text. It keeps its order in grey, and red stays for failure.
_LOW, _HIGH = (244, 249, 254), (96, 165, 220)
_STYLE = """
* { print-color-adjust: exact; -webkit-print-color-adjust: exact; }
@page { size: landscape; }
body { margin: 1.5em; color: #15181c; font: 10pt/1.4 "Segoe UI", Arial, sans-serif; }
h1 { font-size: 15pt; margin: 0 0 .5em; } h2 { font-size: 11pt; margin: 1em 0 .3em; }
dl { display: grid; grid-template-columns: max-content auto; gap: .1em 1em; }
dt { color: #555c66; } dd { margin: 0; overflow-wrap: anywhere; }
.alert { border-left: 4px solid #9c1414; padding: .2em .6em; font-weight: bold; }
.scroll { overflow-x: auto; }
table { border-collapse: collapse; font-size: 9pt; font-variant-numeric: tabular-nums; }
th, td { padding: .15em .45em; border: 1px solid #fff; text-align: right; white-space: nowrap; }
th { background: #eceef1; } tbody th { position: sticky; left: 0; }
.legend { list-style: none; padding: 0; } .legend li { margin: .25em 0; }
.key, .scale { display: inline-block; border: 1px solid #c9cdd3; vertical-align: middle; }
.key { width: 3em; text-align: center; font-weight: bold; } .scale { width: 12em; height: 1.2em; }
.out_of_scope { color: #555c66;
  background: repeating-linear-gradient(135deg, #fff 0 4px, #e2e2e2 4px 6px); }
.fail { color: #8a1010; background: #f9d3cf; } .incomplete { background: #fff4cc; }
.not_in_force { font-style: italic; }
@media print { body { margin: 0; } .scroll { overflow: visible; } table { font-size: 7pt; } }
"""


def table_html(table: DesignTable) -> str:
    return "\n".join(_lines(Display(table))) + "\n"


def _lines(display: Display) -> Iterator[str]:
    table = display.table
    heat = [own for row in table.cells for cell in row if (own := _heat(display, cell)) is not None]
    ends = (0.0, 1.0) if display.is_ratio else (min(heat, default=0), max(heat, default=0))
    yield '<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8">'
    yield '<meta name="viewport" content="width=device-width, initial-scale=1">'
    yield f"<title>{escaped(f'{table.name}, {table.approval}')}</title>"
    yield f"<style>{_STYLE}</style></head><body>\n<h1>{escaped(display.title)}</h1>"
    yield from (f'<p class="alert">{escaped(alert)}</p>' for alert in display.alerts)
    facts = (f"<dt>{label}</dt><dd>{escaped(text)}</dd>" for label, text in table.facts)
    yield f'<dl>{"".join(facts)}</dl>\n<ul class="legend">'
    if heat:
        low, high = (escaped(f"{figure(end, 4)} {table.unit}".strip()) for end in ends)
        scale = f"background: linear-gradient(90deg, {_colour(0)}, {_colour(1)})"
        yield f'<li>{low} <span class="scale" style="{scale}"></span> {high}</li>'
    for state in display.legend:
        yield f'<li><span class="key {state}">{MARKS[state]}</span> {MEANINGS[state]}</li>'
    yield '</ul>\n<div class="scroll"><table><thead><tr>'
    for heading in (display.corner, *display.column_headings):
        yield f'<th scope="col">{escaped(heading)}</th>'
    yield "</tr></thead><tbody>"
    for heading, row in zip(display.row_headings, table.cells, strict=True):
        cells = "".join(_cell(display, cell, *ends) for cell in row)
        yield f'<tr><th scope="row">{escaped(heading)}</th>{cells}</tr>'
    yield "</tbody></table></div>"
    if table.notes:
        yield f"<h2>Notes</h2><ul>{''.join(f'<li>{escaped(n)}</li>' for n in table.notes)}</ul>"
    yield "</body></html>"


def _heat(display: Display, cell: Cell) -> float | None:
    """Only a figure that may be used takes part in the heat map."""
    usable = set(display.states(cell)) <= {"not_in_force"}
    return cell.value if usable and isinstance(cell.value, float) else None


def _cell(display: Display, cell: Cell, low: float, high: float) -> str:
    states, heat, marks = display.states(cell), _heat(display, cell), display.marks(cell)
    attributes = ""
    if states:
        hint = f"{cell.verdict.replace('_', ' ')}: {cell.governing or ''}".strip(": ")
        attributes = f' class="{" ".join(states)}" title="{escaped(hint)}"'
    if heat is not None:
        share = (heat - low) / (high - low) if high > low else 0.5
        attributes += f' style="background: {_colour(min(max(share, 0), 1))}"'
    return f"<td{attributes}>{escaped(display.text(cell))}{marks and f' <b>{marks}</b>'}</td>"


def _colour(share: float) -> str:
    parts = (round(low + share * (high - low)) for low, high in zip(_LOW, _HIGH, strict=True))
    return "#" + "".join(f"{part:02x}" for part in parts)
