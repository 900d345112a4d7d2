"""Our own SVG as a group of Word's shapes. An embedded SVG would need a bitmap beside it."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, fromstring

from clausewise.report.blocks import Picture
from clausewise.report.writers.word.markup import DRAWING_UNITS, ROOM, drawing, paragraph, run

_HEIGHT = 3300 * DRAWING_UNITS
_TYPE = 9 * 20 * DRAWING_UNITS  # of the style for labels
Point = tuple[float, float]


def picture_run(picture: Picture, numbers: Iterator[int]) -> str:
    svg = fromstring(re.sub("[\ud800-\udfff\ufffe\uffff]", "?", picture.svg))
    width, height = _figures(svg, "width", "height")
    scale = min(_HEIGHT / height, ROOM * DRAWING_UNITS / width)
    size = (round(width * scale), round(height * scale))
    extent = f'cx="{size[0]}" cy="{size[1]}"'
    # LibreOffice stretches a group's shapes to fill it, so an unseen one holds the margins.
    shapes = [_frame((0, 0), size) + _preset("rect") + _paint(Element("rect"), scale) + _NO_TEXT]
    shapes += [_shape(element, scale, size) for element in svg]
    group = (
        f'<wpg:wgp><wpg:cNvGrpSpPr/><wpg:grpSpPr><a:xfrm><a:off x="0" y="0"/><a:ext {extent}/>'
        f'<a:chOff x="0" y="0"/><a:chExt {extent}/></a:xfrm></wpg:grpSpPr>'
        + "".join(
            f'<wps:wsp><wps:cNvPr id="{number}" name="{number}"/><wps:cNvSpPr/>'
            f"<wps:spPr>{shape}</wps:wsp>"
            for shape, number in zip(shapes, numbers, strict=False)
        )
        + "</wpg:wgp>"
    )
    drawn = drawing(next(numbers), size, picture.caption, "wpg", group)
    choice = f'<mc:Choice Requires="wpg">{drawn}</mc:Choice>'
    return f"<w:r><mc:AlternateContent>{choice}</mc:AlternateContent></w:r>"


_NO_TEXT = "</wps:spPr><wps:bodyPr/>"


def _shape(element: Element, scale: float, whole: Point) -> str:
    match element.tag.rpartition("}")[2]:
        case "rect":
            x, y, width, height, corner = _figures(
                element, "x", "y", "width", "height", "rx", scale=scale
            )
            outline = _frame((x, y), (width, height)) + _preset("ellipse" if corner else "rect")
        case "circle":
            x, y, radius = _figures(element, "cx", "cy", "r", scale=scale)
            outline = _frame((x - radius, y - radius), (2 * radius,) * 2) + _preset("ellipse")
        case "path":
            outline = _path(element.get("d", ""), scale)
        case "text":
            return _label(element, scale, whole)
        case other:
            raise ValueError(f"no way to draw {other}")
    return outline + _paint(element, scale) + _NO_TEXT


def _label(element: Element, scale: float, whole: Point) -> str:
    x, y = _figures(element, "x", "y", scale=scale)
    text = element.text or ""
    centred = element.get("text-anchor") == "middle"
    room = 2 * min(x, whole[0] - x) if centred else whole[0] - x
    width = max(min((len(text) + 1) * 0.7 * _TYPE, room), _TYPE)
    top = max(y - 0.95 * _TYPE, 0)
    height = min(4 * _TYPE, whole[1] - top)  # a long label wraps
    content = paragraph("PictureLabel", run(text), '<w:jc w:val="center"/>' * centred)
    return (
        _frame((x - centred * width / 2, top), (width, height))
        + _preset("rect")
        + "<a:noFill/><a:ln><a:noFill/></a:ln></wps:spPr>"
        f"<wps:txbx><w:txbxContent>{content}</w:txbxContent></wps:txbx>"
        '<wps:bodyPr wrap="square" lIns="0" tIns="0" rIns="0" bIns="0"><a:noAutofit/></wps:bodyPr>'
    )


def _path(commands: str, scale: float) -> str:
    points = list(_points(commands, scale))
    xs, ys = [x for _, x, _ in points], [y for _, _, y in points]
    left, top = min(xs), min(ys)
    width, height = max(max(xs) - left, 1), max(max(ys) - top, 1)
    moves = "".join(
        f'<a:{verb}><a:pt x="{x - left}" y="{y - top}"/></a:{verb}>' for verb, x, y in points
    )
    path = f'<a:pathLst><a:path w="{width}" h="{height}">{moves}</a:path></a:pathLst>'
    return _frame((left, top), (width, height)) + f"<a:custGeom><a:avLst/>{path}</a:custGeom>"


def _points(commands: str, scale: float) -> Iterator[tuple[str, int, int]]:
    x = y = 0.0
    for letter, written in re.findall("([A-Za-z])([^A-Za-z]*)", commands):
        figures = [float(figure) for figure in written.split()]
        from_x, from_y = (x, y) if letter.islower() else (0, 0)
        match letter.upper():
            case "M" | "L":
                x, y = from_x + figures[0], from_y + figures[1]
            case "H":
                x = from_x + figures[0]
            case "V":
                y = from_y + figures[0]
            case other:
                raise ValueError(f"no way to draw {other}")
        yield "moveTo" if letter in "Mm" else "lnTo", round(x * scale), round(y * scale)


def _figures(element: Element, *names: str, scale: float = 1) -> list[float]:
    return [float(element.get(name, 0)) * scale for name in names]


def _frame(corner: Point, size: Point) -> str:
    x, y, width, height = map(round, (*corner, *size))
    return f'<a:xfrm><a:off x="{x}" y="{y}"/><a:ext cx="{width}" cy="{height}"/></a:xfrm>'


def _preset(name: str) -> str:
    return f'<a:prstGeom prst="{name}"><a:avLst/></a:prstGeom>'


def _paint(element: Element, scale: float) -> str:
    thickness = round(float(element.get("stroke-width", 1)) * scale)
    fill, stroke = (_colour(element.get(name, "none")) for name in ("fill", "stroke"))
    return f'{fill}<a:ln w="{thickness}">{stroke}</a:ln>'


def _colour(written: str) -> str:
    if written == "none":
        return "<a:noFill/>"
    digits = written[1:] if len(written) == 7 else "".join(2 * digit for digit in written[1:])
    return f'<a:solidFill><a:srgbClr val="{digits.upper()}"/></a:solidFill>'
