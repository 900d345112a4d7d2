"""The plan of a part, to scale, as SVG."""

from html import escape
from typing import NamedTuple

from clausewise.language import phrase, term
from clausewise.problems import printable
from clausewise.program import Drawing, Input, Value
from clausewise.program.display import quantity
from clausewise.report.blocks import Picture
from clausewise.runtime.outcome.model import Outcome

_WIDTH, _HEIGHT = 300.0, 190.0  # the room for the part itself
_MARGIN = 40.0
_THIN = 'stroke="#444" stroke-width="0.6" fill="none"'


class Hole(NamedTuple):
    diameter: float
    x: float
    y: float


def plan_picture(outcome: Outcome, only_with_holes: bool = False) -> Picture | None:
    """None if the file draws nothing for this case, or the case lacks a length."""
    drawings = outcome.program.drawings
    drawing = next((drawings[n] for n in drawings if ("drawings", n) in outcome.applying), None)
    if drawing is None:
        return None
    names = (drawing.along_x or drawing.diameter, drawing.along_y or drawing.diameter)
    (width, across), (height, along) = (_length(outcome, name) for name in names)
    holes = _holes(outcome, drawing)
    if width <= 0 or height <= 0 or (only_with_holes and not holes):
        return None
    if drawing.diameter:
        holes = [Hole(diameter, x + width / 2, y + height / 2) for diameter, x, y in holes]
    canvas = _Canvas(width, height, holes)
    canvas.outline(round_one=bool(drawing.diameter))
    canvas.dimension_below(across)
    if not drawing.diameter:
        canvas.dimension_beside(along)
    for number, hole in enumerate(holes, 1):
        canvas.hole(number, *hole)
    if holes:
        canvas.axes(*((width / 2, height / 2) if drawing.diameter else (0, 0)))
    if holes:
        return Picture(canvas.svg(), phrase("Plan, to scale, with the holes numbered as listed."))
    return Picture(canvas.svg(), phrase("Plan, to scale."))


def _length(outcome: Outcome, name: str) -> tuple[float, str]:
    """The internal length, 0 if there is none, and its label."""
    rule: Input | Value = outcome.program.inputs.get(name) or outcome.program.values[name]
    found = outcome.inputs.get(name) or outcome.values.get(name)
    if found is None or found.value is None:
        return 0.0, ""
    label = f"{term(rule.symbol or name)} = {quantity(found.value, found.unit)}"
    return found.value * rule.unit.factor, label


def _holes(outcome: Outcome, drawing: Drawing) -> list[Hole]:
    if not drawing.holes or drawing.holes[0] not in outcome.inputs:
        return []
    name, *parts = drawing.holes
    factors = {field.name: field.unit.factor for field in outcome.program.inputs[name].fields}
    lengths = ([one[part] * factors[part] for part in parts] for one in outcome.inputs[name].value)
    return [Hole(abs(diameter), x, y) for diameter, x, y in lengths]


class _Canvas:
    """Takes internal lengths with y upward. It widens to show a hole that misses the part."""

    def __init__(self, width: float, height: float, holes: list[Hole]) -> None:
        self.width, self.height = width, height
        xs = [0, width, *(x + side * d / 2 for d, x, _ in holes for side in (-1, 1))]
        ys = [0, height, *(y + side * d / 2 for d, _, y in holes for side in (-1, 1))]
        self.left, self.top = min(xs), max(ys)
        self.scale = min(_WIDTH / (max(xs) - self.left), _HEIGHT / (self.top - min(ys)))
        self.size = (self.x(max(xs)) + 2.6 * _MARGIN, self.y(min(ys)) + _MARGIN)
        self.parts: list[str] = []

    def x(self, x: float) -> float:
        return _MARGIN + (x - self.left) * self.scale

    def y(self, y: float) -> float:
        return _MARGIN / 3 + (self.top - y) * self.scale

    def outline(self, round_one: bool) -> None:
        width, height = self.width * self.scale, self.height * self.scale
        self.parts.append(
            f'<rect x="{self.x(0):.1f}" y="{self.y(self.height):.1f}" width="{width:.1f}"'
            f' height="{height:.1f}" rx="{width / 2 * round_one:.1f}" fill="#e6e8eb"'
            ' stroke="#111" stroke-width="1.3"/>'
        )

    def dimension_below(self, label: str) -> None:
        start, end, y = self.x(0), self.x(self.width), self.y(0) + 16
        self.path(f"M{start:.1f} {y:.1f}H{end:.1f}", start, y, end, y)
        self.text((start + end) / 2, y + 14, label)

    def dimension_beside(self, label: str) -> None:
        start, end, x = self.y(0), self.y(self.height), self.x(self.width) + 16
        self.path(f"M{x:.1f} {start:.1f}V{end:.1f}", x, start, x, end)
        self.text(x + 6, (start + end) / 2 + 4, label, "start")

    def path(self, line: str, *ends: float) -> None:
        points = zip(ends[::2], ends[1::2], strict=True)
        ticks = "".join(f"M{x - 3:.1f} {y + 3:.1f}l6 -6" for x, y in points)
        self.parts.append(f'<path d="{line}{ticks}" {_THIN}/>')

    def hole(self, number: int, diameter: float, x: float, y: float) -> None:
        radius, left, down = diameter / 2 * self.scale, self.x(x), self.y(y)
        self.parts.append(
            f'<circle cx="{left:.1f}" cy="{down:.1f}" r="{radius:.1f}" fill="#fff" stroke="#111"/>'
        )
        self.path(f"M{left - 3:.1f} {down:.1f}h6m-3 -3v6")
        self.text(left + radius * 0.75 + 3, down - radius * 0.75 - 1, str(number), "start")

    def axes(self, x: float, y: float) -> None:
        left, down = self.x(x), self.y(y)
        arrows = (
            f"M{left:.1f} {down:.1f}h26l-5 -2.5v5l5 -2.5M{left:.1f} {down:.1f}v-26l-2.5 5h5l-2.5 -5"
        )
        self.parts.append(f'<path d="{arrows}" stroke="#111" stroke-width="1" fill="#111"/>')
        self.text(left + 26, down + 11, "x")
        self.text(left - 8, down - 20, "y")

    def text(self, x: float, y: float, text: str, anchor: str = "middle") -> None:
        self.parts.append(
            f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">{escape(printable(text))}</text>'
        )

    def svg(self) -> str:
        width, height = (f"{side:.0f}" for side in self.size)
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}"'
            f' viewBox="0 0 {width} {height}" role="img" font-size="12"'
            f' aria-label="{escape(phrase("Plan"))}"'
            f' font-family="Libertinus Serif, Georgia, serif">{"".join(self.parts)}</svg>'
        )
