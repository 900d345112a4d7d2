"""The named styles. Word translates the names of its own, such as "heading 1", for the reader."""

from clausewise.report.writers.word.markup import ROOM, borders, part, setting, shading

_BOLD = "<w:b/>"
_FRAME = ("top", "left", "bottom", "right")
_CENTRED = setting("jc", "center")
_BUILT_IN = ("Normal", "BodyText", "ListBullet", "Caption", "Header", "Footer", "Strong")


def styles_part(compact: bool, language: str) -> bytes:
    usual = 18 if compact else 20  # half points
    letters = setting("lang", language)
    defaults = f"<w:docDefaults><w:rPrDefault><w:rPr>{letters}</w:rPr></w:rPrDefault>"
    styles = [
        *_paragraph_styles(compact, usual),
        *_character_styles(usual),
        *_table_styles(compact),
    ]
    return part("styles", f"{defaults}<w:pPrDefault/></w:docDefaults>{''.join(styles)}")


def numbering_part() -> bytes:
    lists = ((1, "ListBullet", "•", ""), (2, "ListTick", "☐", _font("Segoe UI Symbol")))
    kinds = "".join(
        f'<w:abstractNum w:abstractNumId="{number}"><w:lvl w:ilvl="0">{setting("start", 1)}'
        f"{setting('numFmt', 'bullet')}{setting('pStyle', style)}{setting('lvlText', mark)}"
        f'{setting("lvlJc", "left")}<w:pPr><w:ind w:left="340" w:hanging="340"/></w:pPr>'
        f"<w:rPr>{font}</w:rPr></w:lvl></w:abstractNum>"
        for number, style, mark, font in lists
    )
    uses = (f'<w:num w:numId="{n}">{setting("abstractNumId", n)}</w:num>' for n, *_ in lists)
    return part("numbering", kinds + "".join(uses))


def _paragraph_styles(compact: bool, usual: int) -> list[str]:
    gap = 50 if compact else 110
    heading = "<w:keepNext/><w:keepLines/>" + _spacing(2 * gap, gap)
    right = f'<w:tabs><w:tab w:val="right" w:pos="{ROOM}"/></w:tabs>'
    dotted = right.replace("w:pos", 'w:leader="dot" w:pos')
    ruled = f"<w:pBdr>{borders('bottom', eighths=4, gap=4)}</w:pBdr>"
    indent = "" if compact else '<w:ind w:left="220"/>'
    hanging = '<w:ind w:left="220" w:hanging="220"/>' if compact else indent
    low = f'<w:spacing w:line="{gap}" w:lineRule="exact"/>'
    sizes = (28, 20, 18, 18) if compact else (34, 24, 21, 20)
    listed = _size(16) if compact else ""
    styles = {
        "Body Text": (_spacing(0, gap), ""),
        "Small Text": (_spacing(0, gap), _size(usual - 2)),
        "List Bullet": (f"<w:numPr>{setting('numId', 1)}</w:numPr>{_spacing(0, gap - 30)}", listed),
        "List Tick": (f"<w:numPr>{setting('numId', 2)}</w:numPr>{_spacing(0, gap - 30)}", listed),
        "Fact": ("", ""),
        "Table Text": ("", _size(usual - 2)),
        "Table Number": (setting("jc", "right"), _size(usual - 2)),
        "Table Gap": (low, _size(2)),
        "Step Title": ("", _size(16) if compact else ""),
        "Equation": (_spacing(*(0, 0) if compact else (40, 40)) + hanging, ""),
        "Step Note": (_spacing(20, 20) + indent, _size(usual - 2)),
        "Clause": ("", _size(usual - 4)),
        "Verdict": ("", _BOLD + _size(36)),
        "Verdict Detail": ("", _size(usual + 1)),
        "Picture": ("<w:keepNext/>" + _CENTRED, ""),
        "Picture Label": ("", _size(18)),
        "caption": (_spacing(0, gap) + _CENTRED, _size(17)),
        "TOC Heading": (heading, _BOLD + _size(sizes[1])),
        "toc 1": (dotted + _spacing(0, 50), ""),
        "header": (ruled + right + _spacing(0, 160), _size(17)),
        "footer": (right, _size(16)),
        "Letterhead Name": ("", _BOLD + _size(22)),
        "Letterhead Fact": (setting("jc", "right"), _size(17)),
    }
    for level, size in enumerate(sizes):
        styles[f"heading {level + 1}"] = (
            heading + setting("outlineLvl", level),
            _BOLD + _size(size),
        )
    # As the document's defaults, these would override character styles in LibreOffice's tables.
    normal = f"<w:rPr>{_font('Times New Roman')}{_size(usual)}</w:rPr>"
    return [
        _style("paragraph", "Normal", f"<w:pPr><w:widowControl/></w:pPr>{normal}", base=""),
        *(
            _style("paragraph", name, f"<w:pPr>{lines}</w:pPr><w:rPr>{letters}</w:rPr>", "Normal")
            for name, (lines, letters) in styles.items()
        ),
    ]


def _character_styles(usual: int) -> list[str]:
    bar = _font("Courier New") + "<w:noProof/>" + setting("w", 25) + _size(14)
    styles = {
        "Strong": _BOLD,
        "Symbol": "<w:i/><w:noProof/>",
        "Symbol Index": "<w:noProof/>" + setting("vertAlign", "subscript"),
        "Code": _font("Courier New") + "<w:noProof/>" + _size(usual - 3),
        "Hyperlink": setting("color", "1A3E72"),
        "Stamp Pass": _BOLD + borders("bdr", eighths=4),
        "Stamp Other": _BOLD + setting("color", "FFFFFF") + shading("000000"),
        "Bar": bar,
        "Bar Holds": bar + shading("8C8C8C"),
        "Bar Fails": bar + shading("000000"),
        "Bar Spare": bar + shading("D9D9D9"),
    }
    return [
        _style("character", "Default Paragraph Font", "", base=""),
        *(
            _style("character", name, f"<w:rPr>{letters}</w:rPr>", "DefaultParagraphFont")
            for name, letters in styles.items()
        ),
    ]


def _table_styles(compact: bool) -> list[str]:
    rules = borders("bottom", "insideH", eighths=2, colour="AAAAAA")
    header = (
        f'<w:tblStylePr w:type="firstRow"><w:rPr>{_BOLD}</w:rPr><w:tcPr><w:tcBorders>'
        f"{borders('bottom', eighths=6)}</w:tcBorders></w:tcPr></w:tblStylePr>"
    )
    styles = {
        "Report Table": _table_look(rules, 20 if compact else 35) + header,
        "Steps": _table_look(borders("insideV", eighths=2, colour="969696"), 70),
        "Compact Steps": _table_look(rules, 30),
        "Facts": _table_look("", 10 if compact else 25, side=0),
        "Verdict Box": _table_look(borders(*_FRAME, eighths=8), 60 if compact else 110, side=140),
        "Signatures": _table_look(borders(*_FRAME, "insideH", "insideV", eighths=4), 30),
    }
    return [
        _style("table", "Normal Table", _table_look("", 0), base=""),
        *(_style("table", name, look, "NormalTable") for name, look in styles.items()),
    ]


def _table_look(rules: str, above: int, side: int = 90) -> str:
    lengths = zip(_FRAME, (above, side, above, max(side, 90)), strict=True)
    margins = "".join(f'<w:{edge} w:w="{length}" w:type="dxa"/>' for edge, length in lengths)
    look = f"<w:tblBorders>{rules}</w:tblBorders><w:tblCellMar>{margins}</w:tblCellMar>"
    return f"<w:tblPr>{look}</w:tblPr>"


def _style(kind: str, name: str, look: str, base: str) -> str:
    """A style with no base is the default of its kind."""
    key = name.title().replace(" ", "").replace("Toc", "TOC")
    built_in = key in _BUILT_IN or key.startswith(("Heading", "TOC", "Hyperlink"))
    standing = "" if built_in else ' w:customStyle="1"'
    following = setting("next", "BodyText") if "Heading" in key else ""
    opening = f'<w:style w:type="{kind}" w:styleId="{key}"' + (
        standing if base else ' w:default="1"'
    )
    parent = setting("basedOn", base) if base else ""
    return f"{opening}>{setting('name', name)}{parent}{following}<w:qFormat/>{look}</w:style>"


def _font(name: str) -> str:
    return f'<w:rFonts w:ascii="{name}" w:hAnsi="{name}" w:cs="{name}"/>'


def _size(half_points: int) -> str:
    return setting("sz", half_points) + setting("szCs", half_points)


def _spacing(before: int, after: int) -> str:
    return f'<w:spacing w:before="{before}" w:after="{after}"/>'
